import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createSimulator } from '@pci-dmc/sim';
import { describe, expect, it, vi } from 'vitest';
import { HUNG_AFTER_MS, scratchFolder } from '../../../test/native/application.js';
import { AlarmCode, DeviceType, openSystem, type MachineEvent } from '../src/index.js';
import { appendLine, saveRecording } from '../src/log/files.js';
import { recordingName } from '../src/log/format.js';

const scratch = scratchFolder();
const PATIENTLY = { timeout: HUNG_AFTER_MS, interval: 10 };
let made = 0;
const newFolder = () => join(scratch, `${made++}`);

const MACHINE = {
  cards: [
    {
      id: 0,
      nodes: [
        ...[1, 2, 3].map((id) => ({ id, type: DeviceType.ServoA2 })),
        { id: 5, type: DeviceType.RM32MN },
        { id: 6, type: DeviceType.RM32NT },
      ],
    },
  ],
  axes: ['x', 'y', 'z'].map((name, i) => ({
    name,
    card: 0,
    node: i + 1,
    unit: 'mm',
    pulsesPerUnit: 1000,
  })),
  inputs: [{ name: 'door', card: 0, node: 5, bit: 17, inverted: true }],
  outputs: [{ name: 'valve', card: 0, node: 6, bit: 3 }],
};

const entriesIn = (folder: string) =>
  readFileSync(join(folder, 'events.jsonl'), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

/** A recording's columns by their titles. No cell before the event has a comma. */
function columnsOf(path: string): Record<string, string[]> {
  const [, titles, ...rows] = readFileSync(path, 'utf8')
    .trim()
    .split('\n')
    .map((line) => line.split(','));
  const cell = (row: string[], i: number) =>
    i === titles!.length - 1 ? row.slice(i).join() : row[i]!;
  return Object.fromEntries(titles!.map((title, i) => [title, rows.map((row) => cell(row, i))]));
}

async function logging(folder = newFolder()) {
  const sim = createSimulator({ machine: MACHINE, time: 'manual', logCalls: true });
  const system = await sim.run(
    openSystem({ ...sim, machine: MACHINE, log: folder, stopOnExit: false }),
  );
  const events: MachineEvent[] = [];
  system.onEvent((event) => events.push(event));
  return { sim, system, folder, events, close: () => sim.run(system.close()) };
}

describe('the log', () => {
  it('has the events in order, between its opening and its closing', async () => {
    const { sim, system, folder, events, close } = await logging();
    await sim.run(system.axis('x').enable());
    sim.axis('y').raiseAlarm(AlarmCode.Overload);
    await sim.advanceAsync(20);
    await close();
    const [opened, enabled, alarm, ...rest] = entriesIn(folder);
    expect([opened.kind, rest.at(-1).kind]).toEqual(['opened', 'closed']);
    expect(enabled).toEqual({
      version: 1,
      time: new Date(events[0]!.time).toISOString(),
      kind: 'enabled',
      message: events[0]!.message,
      axis: 'x',
      by: 'program',
    });
    expect(alarm).toMatchObject({
      kind: 'alarm',
      axis: 'y',
      message: expect.stringContaining('AL006'),
    });
    expect(join(folder, alarm.recording)).toBe(events[1]!.recording);
  });

  it('folds a link that flaps into counts, ends on its true state, and keeps the first recording', async () => {
    const { sim, folder, events, close } = await logging();
    for (let flap = 0; flap < 150; flap++) {
      sim.node({ card: 0, node: 5 }).loseLink();
      await sim.advanceAsync(50);
      sim.node({ card: 0, node: 5 }).restoreLink();
      await sim.advanceAsync(50);
    }
    await sim.advanceAsync(1300);
    const total = (kind: string) =>
      entriesIn(folder).reduce(
        (sum, entry) => sum + (entry.kind === kind ? (entry.count ?? 1) : 0),
        0,
      );
    await vi.waitFor(
      () => expect([total('link-lost'), total('link-restored')]).toEqual([150, 150]),
      PATIENTLY,
    );
    expect(entriesIn(folder).length).toBeLessThan(20);
    expect(entriesIn(folder).at(-1).kind).toBe('link-restored');
    await close();
    expect(readdirSync(folder).filter((name) => name.endsWith('.csv'))).toHaveLength(1);
    expect(statSync(events[0]!.recording!).isFile()).toBe(true);
  });

  it('stays within five files of 2 MB and 20 recordings, and loses only the oldest', () => {
    const folder = newFolder();
    for (let i = 0; i < 130; i++) appendLine(folder, `${i}`.padEnd(100_000));
    const names = [4, 3, 2, 1].map((age) => `events.${age}.jsonl`).concat('events.jsonl');
    expect(readdirSync(folder).sort()).toEqual(names.toSorted());
    const texts = names.map((name) => readFileSync(join(folder, name), 'utf8'));
    expect(Math.max(...texts.map(({ length }) => length))).toBeLessThanOrEqual(2e6);
    // 19 lines fit in a file, so the seventh file has 16 and the first two are gone.
    expect(texts.join('').trim().split('\n').map(Number)).toEqual(
      Array.from({ length: 92 }, (_, i) => 38 + i),
    );

    const recordings = Array.from({ length: 25 }, (_, i) => recordingName(i * 1000));
    writeFileSync(join(folder, 'fault-mine.csv'), '');
    for (const name of recordings) saveRecording(folder, name, '');
    expect(
      readdirSync(folder)
        .filter((name) => name.endsWith('.csv'))
        .sort(),
    ).toEqual([...recordings.slice(5), 'fault-mine.csv']);
  });

  it('starts a new line after one that was cut off', () => {
    const folder = newFolder();
    mkdirSync(folder);
    writeFileSync(join(folder, 'events.jsonl'), '{"vers');
    appendLine(folder, '{}');
    expect(readFileSync(join(folder, 'events.jsonl'), 'utf8')).toBe('{"vers\n{}\n');
  });

  it('lets the machine run while it cannot be written, warns once, and then says what it lacks', async () => {
    const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => undefined);
    const folder = newFolder();
    writeFileSync(folder, 'a file is in the way');
    const { sim, system, events, close } = await logging(folder);
    await sim.run(system.axis('x').enable());
    await sim.run(system.axis('x').moveTo(1, { velocity: 100 }));
    await vi.waitFor(() => expect(events.map(({ kind }) => kind)).toContain('warning'), PATIENTLY);
    rmSync(folder);
    await close();
    expect(warn.mock.calls).toEqual([
      [expect.stringContaining('cannot be written'), 'PciDmcWarning'],
    ]);
    warn.mockRestore();
    expect(entriesIn(folder)[0].message).toMatch(/the log lacks [1-3] of its lines/);
  });

  it.skipIf(process.platform === 'win32')(
    'lets the machine run while the disk hangs, and then catches up',
    async () => {
      const { sim, system, folder, close } = await logging();
      await vi.waitFor(() => entriesIn(folder), PATIENTLY);
      // Whoever writes to a named pipe waits until it has a reader.
      const draft = join(folder, `fault-${process.pid}.tmp`);
      execFileSync('mkfifo', [draft]);
      sim.axis('y').raiseAlarm(AlarmCode.Overload);
      await sim.advanceAsync(20);
      await sim.run(system.axis('x').enable());
      await sim.run(system.axis('x').moveTo(1, { velocity: 100 }));
      expect(entriesIn(folder).map(({ kind }) => kind)).not.toContain('enabled');
      readFileSync(draft);
      await close();
      expect(entriesIn(folder).map(({ kind }) => kind)).toEqual([
        'opened',
        'alarm',
        'enabled',
        'closed',
      ]);
    },
  );

  it('has a fault and what led to it when the program then hangs and is killed', async () => {
    const folder = newFolder();
    const built = (name: string) =>
      JSON.stringify(new URL(`../../${name}/dist/index.js`, import.meta.url));
    const program = `
      import { openSystem } from ${built('core')};
      import { createSimulator } from ${built('sim')};
      const machine = ${JSON.stringify(MACHINE)};
      const sim = createSimulator({ machine, time: 'manual' });
      await sim.run(openSystem({ ...sim, machine, log: ${JSON.stringify(folder)} }));
      sim.advance(500);
      for (const name of ['x', 'y', 'z']) sim.axis(name).raiseAlarm(6);
      sim.advance(5);
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);`;
    const child = spawn(process.execPath, ['--input-type=module', '-e', program], {
      stdio: 'inherit',
    });
    await vi
      .waitFor(() => expect(readdirSync(folder).join()).toContain('.csv'), PATIENTLY)
      .finally(() => child.kill('SIGKILL'));
    await once(child, 'exit');
    const [, ...alarms] = entriesIn(folder);
    expect(alarms.map(({ axis }) => axis)).toEqual(['x', 'y', 'z']);
    expect(columnsOf(join(folder, alarms[0].recording))['time [s]']).toHaveLength(51);
  });

  it("of a simulator is kept apart from a real card's", async () => {
    const system = await openSystem({ ...createSimulator({ time: 'fast' }), log: true });
    await system.close();
    const folder = join(
      process.env.PCI_DMC_STATE_DIR!,
      'simulator-logs',
      process.env.PCI_DMC_HOST ?? 'default',
    );
    expect(entriesIn(folder)[0].message).toContain('the simulator');
  });

  it('is refused unless it is a flag or a path', async () => {
    const sim = createSimulator({ time: 'fast' });
    for (const log of ['', 1 as never])
      await expect(openSystem({ ...sim, log })).rejects.toThrow(/log must be/);
  });
});

describe('the black box', () => {
  it('saves five seconds before a fault and one after, of the axes concerned and the named I/O', async () => {
    const { sim, system, events, close } = await logging();
    const x = system.axis('x');
    await sim.run(x.enable());
    x.setWorkOffset(1000);
    const jog = await sim.run(x.jog(10));
    jog.ended.catch(() => undefined);
    await sim.advanceAsync(6000);
    system.output('valve').set(true);
    sim.input('door').set(false);
    await sim.advanceAsync(500);
    const atFault = sim.axis('x').position / 1000;
    sim.axis('z').raiseAlarm(AlarmCode.Overload);
    await sim.advanceAsync(2000);
    await close();

    const columns = columnsOf(events.find(({ kind }) => kind === 'alarm')!.recording!);
    expect(Object.keys(columns)).toEqual([
      'time [s]',
      ...['x', 'z'].flatMap((axis) => [
        `command [mm] ${axis}`,
        `position [mm] ${axis}`,
        `status [bits] ${axis}`,
      ]),
      'input [0/1] door',
      'output [0/1] valve',
      'missed',
      'event',
    ]);
    const numbers = (title: string) => columns[title]!.map(Number);
    const times = numbers('time [s]');
    const row = columns.event!.findIndex((text) => text.startsWith('alarm: z has alarm AL006'));
    const near = (value: number) => expect.closeTo(value, 1);
    expect([times[row], times.at(-1), times.length / 100]).toEqual([near(5), near(6), near(6)]);
    const positions = numbers('position [mm] x');
    expect([positions[row], (positions[row]! - positions[0]!) / times[row]!]).toEqual([
      near(atFault),
      near(10),
    ]);
    const firstChange = (title: string) =>
      times[numbers(title).findIndex((value, _, all) => value !== all[0])];
    expect(['status [bits] z', 'input [0/1] door', 'output [0/1] valve'].map(firstChange)).toEqual([
      times[row],
      near(4.5),
      near(4.5),
    ]);
    expect([columns['input [0/1] door']![0], columns['output [0/1] valve']![0]]).toEqual([
      '1',
      '0',
    ]);
    expect(new Set(columns.missed)).toEqual(new Set(['0']));
  });

  it('keeps within 8 calls a cycle with 12 moving axes and five ports of named I/O', async () => {
    const machine = {
      cards: [
        {
          id: 0,
          nodes: [
            ...[1, 2, 3, 4, 5, 6, 7, 8].map((id) => ({ id, type: DeviceType.ServoA2 })),
            { id: 9, type: DeviceType.RM04PIMode1 },
            { id: 10, type: DeviceType.RM64MN },
            { id: 11, type: DeviceType.RM32MN },
          ],
        },
      ],
      axes: [],
      inputs: [0, 16, 32, 48, 64].map((bit) => ({
        name: `${bit}`,
        card: 0,
        node: bit < 64 ? 10 : 11,
        bit: bit % 64,
      })),
    };
    const sim = createSimulator({ machine, time: 'manual', logCalls: true });
    const system = await sim.run(openSystem({ ...sim, machine, log: newFolder() }));
    await sim.run(Promise.all(system.axes.map((axis) => axis.enable())));
    const moves = Promise.all(system.axes.map((axis) => axis.moveBy(1000, { velocity: 1000 })));
    await sim.advanceAsync(300);
    const calls = Array.from({ length: 100 }, () => {
      sim.calls.length = 0;
      sim.advance(1);
      return sim.calls.length;
    });
    expect([system.axes.length, Math.min(...calls) > 0]).toEqual([12, true]);
    expect(Math.max(...calls)).toBeLessThanOrEqual(8);
    await sim.run(moves.then(() => system.close()));
  });

  it('has both motors of a gantry', async () => {
    const machine = {
      ...MACHINE,
      axes: [{ ...MACHINE.axes[0]!, gantry: { node: 2, maxSkew: 1 } }],
    };
    const sim = createSimulator({ machine, time: 'manual' });
    const system = await sim.run(openSystem({ ...sim, machine, log: newFolder() }));
    const events: MachineEvent[] = [];
    system.onEvent((event) => events.push(event));
    sim.axis({ card: 0, node: 2 }).raiseAlarm(AlarmCode.Overload);
    await sim.advanceAsync(50);
    await sim.run(system.close());
    const titles = Object.keys(columnsOf(events[0]!.recording!));
    expect(titles.filter((title) => title.includes('position [mm]'))).toHaveLength(2);
  });

  it('takes nothing for a stop that was asked for', async () => {
    const { sim, system, folder, close } = await logging();
    const x = system.axis('x');
    await sim.run(x.enable());
    const move = x.moveTo(100, { velocity: 10 }).catch(() => undefined);
    await sim.advanceAsync(100);
    await sim.run(Promise.all([x.stop(), move]));
    await close();
    expect(entriesIn(folder)[2]).toMatchObject({ kind: 'motion-stopped', reason: 'interrupted' });
    expect(readdirSync(folder)).toEqual(['events.jsonl']);
  });
});
