import { execFileSync } from 'node:child_process';
import { describe, expect, it, vi, afterEach } from 'vitest';
import { createSimulator } from '../src/index.js';
import { startedCard } from './fixtures/raw-card.js';

describe('manual time', () => {
  it('runs timers in their own cycles, in the order they were set', () => {
    const sim = createSimulator({ time: 'manual' });
    const fired = [];
    const note = (name) => () => fired.push(`${name}@${sim.clock.now()}`);
    sim.clock.after(5, note('a'));
    sim.clock.after(5, note('b'));
    sim.clock.after(0, note('soon'));
    sim.clock.after(4, note('cancelled'))();
    sim.clock.after(Infinity, note('never'));
    const cancel = sim.clock.every(2.5, note('tick'));
    sim.advance(8);
    cancel();
    sim.advance(100);
    expect(fired).toEqual(['soon@1', 'tick@3', 'a@5', 'b@5', 'tick@5', 'tick@8']);
  });

  it('adds parts of a cycle up', () => {
    const sim = createSimulator({ time: 'manual' });
    for (let i = 0; i < 30; i++) sim.advance(0.1);
    expect(sim.clock.now()).toBe(3);
  });

  it.each([-1, NaN, Infinity, '5'])('refuses to advance by %s', (ms) => {
    expect(() => createSimulator({ time: 'manual' }).advance(ms)).toThrow(/finite time/);
  });

  it('finishes the time and the other timers before it throws what a timer threw', () => {
    const sim = createSimulator({ time: 'manual' });
    let ticks = 0;
    sim.clock.after(1, () => JSON.parse('{'));
    sim.clock.every(1, () => ticks++);
    expect(() => sim.advance(10)).toThrow(SyntaxError);
    sim.advance(1);
    expect([ticks, sim.clock.now()]).toEqual([11, 11]);
    sim.clock.every(1, () => JSON.parse('{'));
    expect(() => sim.advance(2)).toThrow(AggregateError);
  });

  it('lets a timer advance time without entering itself', () => {
    const sim = createSimulator({ time: 'manual' });
    const times = [];
    sim.clock.every(1, () => (times.push(sim.clock.now()), sim.advance(3)));
    sim.advance(8);
    expect(times).toEqual([1, 5]);
  });

  it('continues awaiting code in the cycle of its timer', async () => {
    const sim = createSimulator({ time: 'manual' });
    const times = [];
    void (async () => {
      for (;;) times.push(await sim.clock.sleep(4).then(async () => sim.clock.now()));
    })();
    await sim.advanceAsync(13);
    expect([times, sim.clock.now()]).toEqual([[4, 8, 12], 13]);
  });

  it('runs until a promise settles, and no further', async () => {
    const sim = createSimulator({ time: 'manual' });
    expect(await sim.run(sim.clock.sleep(70).then(() => 'done'))).toBe('done');
    expect(sim.clock.now()).toBe(70);
    await expect(sim.run(sim.clock.sleep(1).then(() => JSON.parse('{')))).rejects.toThrow(
      SyntaxError,
    );
    await expect(sim.run(sim.clock.sleep(500), { limitMs: 100 })).rejects.toThrow(/after 100 ms/);
    expect(sim.clock.now()).toBe(171);
  });

  it('waits for real I/O in run, and gives up on a promise that nothing settles', async () => {
    const sim = createSimulator({ time: 'manual' });
    expect(await sim.run(new Promise((resolve) => setImmediate(resolve, 7)))).toBe(7);
    await expect(sim.run(new Promise(() => {}), { limitMs: 5 })).rejects.toThrow(/still pending/);
  });

  it('ends a sleep with the reason of its signal', async () => {
    const sim = createSimulator({ time: 'manual' });
    await expect(sim.clock.sleep(9, AbortSignal.abort('enough'))).rejects.toBe('enough');
  });
});

describe('fast time', () => {
  it('jumps to the timer that the program waits for, and stands still for background ones', async () => {
    const { clock } = createSimulator({ time: 'fast' });
    let ticks = 0;
    clock.every(1000, () => ticks++, { background: true });
    await clock.sleep(3_600_000);
    for (let turn = 0; turn < 5; turn++) await new Promise(setImmediate);
    expect([clock.now(), ticks]).toEqual([3_600_000, 3600]);
  });

  it('runs a long chain of continuations before the next cycle', async () => {
    const { clock } = createSimulator({ time: 'fast' });
    const cancel = clock.every(1, () => {});
    await clock.sleep(10);
    for (let i = 0; i < 1000; i++) await null;
    expect(clock.now()).toBe(10);
    cancel();
  });

  it('gives the event loop turns while a timer repeats for ever', async () => {
    const { clock } = createSimulator({ time: 'fast' });
    const cancel = clock.every(1, () => {});
    await clock.sleep(1);
    await new Promise((resolve) => setTimeout(resolve, 1));
    cancel();
    expect(clock.now()).toBeGreaterThan(1);
  });
});

describe('real time', () => {
  afterEach(() => void vi.useRealTimers());

  /** A moving axis, and a wall clock that can run on while Node's timers cannot. */
  function moving() {
    vi.useFakeTimers();
    const now = performance.now.bind(performance);
    let blocked = 0;
    vi.spyOn(performance, 'now').mockImplementation(() => now() + blocked);
    const card = startedCard(undefined, { time: 'real' });
    card.at(4).call('tv_move', 1000, 1000, 0, 0);
    return { card, clock: card.sim.clock, axis: card.at(4), block: (ms) => (blocked += ms) };
  }

  it('catches up in a driver call, but runs no timer there', () => {
    const { clock, axis, block } = moving();
    const fired = vi.fn();
    clock.every(10, fired);
    block(250);
    expect(axis.command()).toBe(250);
    expect(fired).not.toHaveBeenCalled();
    vi.advanceTimersByTime(10);
    // Once for all the periods that it missed, and once at 260 ms.
    expect(fired).toHaveBeenCalledTimes(2);
  });

  it('catches up when a test looks at the machine', () => {
    const { card, block } = moving();
    const machine = card.sim.axis({ card: 0, node: 4 });
    block(1000);
    expect(machine.position).toBeGreaterThan(990);
  });

  it('waits for an exact timer, which then sees every cycle', () => {
    const { clock, axis, block } = moving();
    const seen = [];
    clock.every(1, () => seen.push(axis.command()), { exact: true });
    block(50);
    expect(axis.command()).toBe(1);
    vi.advanceTimersByTime(1);
    expect(seen).toEqual(Array.from({ length: 51 }, (_, i) => i + 1));
  });

  it('carries on from wherever advance has taken it', () => {
    const { card, axis, block } = moving();
    card.sim.advance(500);
    block(20);
    expect(axis.command()).toBe(520);
  });

  it('delivers interrupts although no timer is set', () => {
    const { card, axis } = moving();
    const handler = vi.fn();
    card.call('set_int_factor', 4, 1);
    card.call('int_enable', 4);
    card.call('link_interrupt', handler);
    axis.call('v_change', 2000, 0);
    vi.advanceTimersByTime(5);
    axis.call('sd_stop', 0.01);
    vi.advanceTimersByTime(20);
    expect(handler.mock.calls).toEqual([[0, 4]]);
  });

  it('keeps the process alive for an awaited timer only, and reports a timer that throws', () => {
    const script = `
      const { clock } = (await import(process.argv[1])).createSimulator();
      process.on('uncaughtException', (error) => console.log(error.message));
      clock.every(1, () => {}, { background: true });
      clock.after(5, () => { throw new Error('thrown'); });
      clock.after(3_600_000, () => {})();
      clock.after(30, () => console.log('awaited'));`;
    const built = new URL('../dist/index.js', import.meta.url).href;
    const output = execFileSync(process.execPath, ['--input-type=module', '-e', script, built], {
      timeout: 100_000,
    });
    expect(String(output).trim().split(/\s+/).sort()).toEqual(['awaited', 'thrown']);
  });
});
