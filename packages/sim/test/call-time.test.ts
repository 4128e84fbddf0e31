import { describe, expect, it } from 'vitest';
import { createSimulator } from '../src/index.js';
import { startedCard, STEADY } from './fixtures/raw-card.js';

const SERVO = [{ id: 1, type: 'ServoA2' }];
const call = (sim) => sim.driver._DMC_01_open(new Int16Array(1));

describe('calls that take time', () => {
  it.each(['manual', 'fast'])('adds fractions of a cycle up on %s time', (time) => {
    const sim = createSimulator({ time, callMs: 0.1 });
    for (let i = 0; i < 29; i++) call(sim);
    expect(sim.clock.now()).toBe(2);
    call(sim);
    expect(sim.clock.now()).toBe(3);
  });

  it('takes the time of the wall clock on real time, in a timer too', async () => {
    const sim = createSimulator({ callMs: 2.5 });
    const timeFourCalls = () => {
      const [wall, simulated] = [performance.now(), sim.clock.now()];
      for (let i = 0; i < 4; i++) call(sim);
      return Math.min(performance.now() - wall, sim.clock.now() - simulated);
    };
    expect(timeFourCalls()).toBeGreaterThanOrEqual(10);
    const inTimer = await new Promise((done) => sim.clock.after(1, () => done(timeFourCalls())));
    expect(inTimer).toBeGreaterThanOrEqual(10);
  });

  it('lets calls that fit between two polls delay neither', () => {
    const sim = createSimulator({ time: 'manual', callMs: 0.3 });
    const polls = [];
    sim.clock.every(1, () => polls.push([call(sim), call(sim), sim.clock.now()][2]));
    sim.advance(4);
    expect(polls).toEqual([1, 2, 3, 4]);
  });

  it('moves the motors on during a call, and runs timers only after it', () => {
    const card = startedCard(SERVO, { callMs: 10 });
    const [{ sim }, x] = [card, card.at(1)];
    x.call('start_tr_move', 100_000, ...STEADY);
    let fired = 0;
    sim.clock.every(1, () => fired++);
    const before = x.command();
    expect(x.command() - before).toBe(STEADY[1] / 100);
    expect(fired).toBe(0);
    sim.advance(0);
    expect(fired).toBe(1);
  });

  it('serves every timer although one overruns its period, and makes up no period', () => {
    const sim = createSimulator({ time: 'manual', callMs: 3 });
    const fired = [];
    sim.clock.every(1, () => call(sim));
    sim.clock.every(1, () => fired.push(sim.clock.now()));
    sim.advance(10);
    expect(fired.length).toBeGreaterThan(1);
    expect(new Set(fired).size).toBe(fired.length);
  });

  it.each([-1, NaN, Infinity, '1'])('refuses a callMs of %s', (callMs) => {
    expect(() => createSimulator({ callMs })).toThrow(/callMs needs a finite time/);
  });
});

describe('onCycle', () => {
  it('sees every cycle, idle ones and those inside a call too, until it is removed', () => {
    const sim = createSimulator({ time: 'manual', callMs: 2 });
    const seen = [];
    const remove = sim.onCycle(() => seen.push(sim.clock.now()));
    call(sim);
    sim.advance(2);
    remove();
    sim.advance(2);
    expect(seen).toEqual([1, 2, 3, 4]);
  });

  it('refuses a listener that calls the driver', () => {
    const sim = createSimulator({ time: 'manual' });
    sim.onCycle(() => call(sim));
    expect(() => sim.advance(1)).toThrow(/must not call the driver/);
  });
});
