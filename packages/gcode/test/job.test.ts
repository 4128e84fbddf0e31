import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ArgumentError, MotionError, openSystem } from '@pci-dmc/core';
import { parseMachineFile } from '@pci-dmc/core/machine-file';
import { connect, serve } from '@pci-dmc/host';
import { createSimulator } from '@pci-dmc/sim';
import { describe, expect, it } from 'vitest';
import { scratchFolder } from '../../../test/native/application.js';
import { GcodeError, loadGcode, parseGcode, type JobPause } from '../src/index.js';
import { MILL, openMill, WITH_SPEED } from './mill.js';
import { randomProgram } from './random-programs.js';
import { pathLength } from './strokes.js';

const folder = scratchFolder();
const job = (...lines: string[]) => parseGcode([...lines, 'M2'].join('\n'), { name: 'part.nc' });
const near = (value: number, digits = 6) => expect.closeTo(value, digits);

describe('check', () => {
  it('gives length, bounds and time, and moves nothing', async () => {
    const { system, where } = await openMill();
    const summary = await job('G0 X10', 'G3 I-10 Z-3 F600', 'G4 P2').check(system);
    const feedLength = Math.hypot(20 * Math.PI, 3);
    expect(summary).toMatchObject({
      feedLength: near(feedLength),
      rapidLength: 10,
      end: { x: 10, y: 0, z: -3, table: 0 },
      min: { x: -10, y: -10, z: -3 },
      max: { x: 10, y: 10, z: 0 },
      warnings: [],
    });
    // The rapid is all ramps: 2 * sqrt(10 / 4000) = 0.1 s.
    expect(summary.seconds).toBeCloseTo(0.1 + feedLength / 10 + 2, 1);
    expect(where()).toEqual([0, 0, 0, 0]);
  });

  it("counts G54 from the axes' work offsets, and the others from the machine's zero", async () => {
    const { system } = await openMill();
    system.axis('x').setWorkOffset(100);
    const ends = await Promise.all(
      ['G0 X1', 'G55 G0 X1', 'G53 G0 X1', 'G28 X50'].map((line) => job(line).check(system)),
    );
    expect(ends.map(({ end }) => end.x)).toEqual([1, -89, -99, -100]);
  });

  it('refuses the bulge of an arc beyond a limit, with the other problems, before anything moves', async () => {
    const { system, where, sim } = await openMill();
    const error = await job('M3 G0 X195', 'G3 Y20 J10 F600', 'M7', 'G0 B1')
      .run(system)
      .catch((error) => error);
    expect(error).toBeInstanceOf(GcodeError);
    expect(error.message.split('\n')).toEqual([
      expect.stringMatching(
        /^part\.nc:2: X takes x to the machine position 205 mm, beyond its soft limit, 200\./,
      ),
      expect.stringMatching(/^part\.nc:3: M7 has no meaning/),
      expect.stringMatching(/^part\.nc:4: The machine has no B axis/),
    ]);
    expect([where(), sim.output('spindle').value]).toEqual([[0, 0, 0, 0], false]);
  });

  it('takes a move onto a limit, and one from outside towards the limits', async () => {
    const { system, where } = await openMill();
    system.axis('x').setSoftLimits({ min: 5, max: 25.4 });
    await job('G0 X2', 'G20 X1').run(system);
    expect(where()[0]).toBe(25.4);
  });

  it.each([
    [
      'unit: mm, pulsesPerUnit: 2000',
      'unit: cm, pulsesPerUnit: 2000',
      /:2: Z is the axis z, whose unit is cm/,
    ],
    [
      '2000, maxVelocity: 200, maxAcceleration: 4000',
      '2000, maxVelocity: 200',
      /:2: .*maxAcceleration of z/,
    ],
    ['2000, maxVelocity: 200,', '2000,', /:2: A rapid needs the maxVelocity of z/],
  ])('names what an axis lacks, only if it is used: %#', async (given, lacking, message) => {
    const { system } = await openMill(MILL.replace(given, lacking));
    await expect(job('G0 X1', 'Z1').check(system)).rejects.toThrow(message);
    await job('G0 X1').run(system);
  });

  it('warns of a feed that an axis cannot reach', async () => {
    const { system } = await openMill();
    const { warnings } = await job('G1 X100 F12000', 'X0 F13000').check(system);
    expect(warnings).toEqual([{ line: 2, message: expect.stringContaining('maxVelocity of x') }]);
  });

  it('refuses wrong arguments and unreadable files', async () => {
    const { system } = await openMill();
    await expect(job().run(system, { fromline: 2 })).rejects.toThrow(ArgumentError);
    await expect(job().check(system, { fromLine: 1.5 })).rejects.toThrow(ArgumentError);
    await expect(loadGcode(join(folder, 'none.nc'))).rejects.toThrow(
      /none\.nc:1: There is no such file/,
    );
    await expect(loadGcode(folder)).rejects.toThrow(/not an ordinary file/);
  });
});

describe('run', () => {
  it.each([1, 2])(
    'passes each point of random program %i, in the time that check gave',
    async (seed) => {
      const { system, trail, watch } = await openMill();
      const { text, strokes } = randomProgram(seed, { length: 25, letters: 'XYZ', reach: 8 });
      watch();
      const lines: number[] = [];
      const { seconds, feedLength } = await parseGcode(text).run(system, {
        onProgress: ({ line }) => lines.push(line),
      });
      let [row, from, length] = [0, [0, 0, 0, 0, 0, 0], 0];
      for (const stroke of strokes) {
        // Half a cycle at 350 mm/s, and the deviation.
        const passes = ({ at }: { at: number[] }) =>
          Math.hypot(...at.map((value, i) => value - stroke.to[i]!)) < 0.2;
        while (row < trail.length && !passes(trail[row]!)) row++;
        if (stroke.seconds) length += pathLength(from, stroke);
        from = stroke.to;
      }
      expect(row).toBeLessThan(trail.length);
      expect(trail.at(-1)!.at).toEqual(from.slice(0, 3).map((value) => near(value, 2)));
      expect(feedLength).toBeCloseTo(length, 4);
      expect(Math.abs(trail.length / 1000 - seconds)).toBeLessThan(0.2);
      expect(lines).toEqual([...new Set(lines)].sort((a, b) => a - b));
    },
  );

  it.each([
    ['G17 G2 X20 I10', [10, 10, 0]],
    ['G18 G2 X20 I10', [10, 0, -10]],
    ['G19 G3 Y20 J10', [0, 10, -10]],
  ])('takes %s by way of %j', async (line, point) => {
    const { system, trail, watch } = await openMill();
    watch();
    await job(`${line} F3000`).run(system);
    expect(
      Math.min(...trail.map(({ at }) => Math.hypot(...at.map((value, i) => value - point[i]!)))),
    ).toBeLessThan(0.05);
  });

  it('draws a round circle on one axis in millimetres and one in inches', async () => {
    const { system, trail, watch } = await openMill(
      MILL.replace('unit: mm, pulsesPerUnit: 1000,', 'unit: in, pulsesPerUnit: 25400,'),
    );
    watch();
    const { seconds } = await job('G2 I10 F4800').run(system);
    expect(
      Math.max(...trail.map(({ at: [x, y] }) => Math.abs(Math.hypot(x! - 10, y! * 25.4) - 10))),
    ).toBeLessThan(0.02);
    expect(seconds).toBeCloseTo(Math.PI / 4 + 0.02, 1);
  });

  it('meets a corner in G61, and cuts it by no more than the P of G64', async () => {
    const cut = async (mode: string) => {
      const { system, trail, watch } = await openMill();
      watch();
      await job(mode, 'G1 X10 F6000', 'Y10').run(system);
      return Math.min(...trail.map(({ at: [x, y] }) => Math.hypot(x! - 10, y!)));
    };
    expect(await cut('G61')).toBeLessThan(0.001);
    expect(await cut('G64')).toBeLessThan(0.021);
    expect(await cut('G64 P0.5')).toSatisfy((by: number) => by > 0.1 && by < 0.501);
    expect(await cut('G64 P0.000001')).toBeLessThan(0.002);
  });

  it('turns a table as written, also across a pause, at a feed in degrees', async () => {
    const { system, sim } = await openMill();
    const { seconds } = await job('G1 A725 F21600', 'M0', 'G1 A1080 X10 F600').run(system, {
      onPause: () => system.resume(),
    });
    expect(sim.axis('table').position).toBeCloseTo(108_000, -1.5);
    expect(seconds).toBeCloseTo(725 / 360 + 1 + 0.08, 1);
  });

  it.each([0, 0.0001, 0.001, 1])(
    'takes the time of G93 when a table turns and X goes %f mm',
    async (x) => {
      const { system } = await openMill();
      const { seconds } = await job(`G93 G1 X${x} A90 F60`).check(system);
      expect(seconds).toBeCloseTo(1, 1);
    },
  );

  it('ends the job if its handler of a pause fails', async () => {
    const { system } = await openMill();
    const onPause = () => Promise.reject(new Error('No tool.'));
    await expect(job('M6', 'G0 X1').run(system, { onPause })).rejects.toMatchObject({
      reason: 'interrupted',
    });
  });

  it('switches outputs on the path, and off at the end', async () => {
    const { system, sim, trail, watch } = await openMill();
    watch();
    await job('G0 X5', 'M3 M8', 'G1 X10 F600').run(system);
    expect(trail.find(({ spindle }) => spindle)!.at[0]).toBeCloseTo(5, 1);
    expect([sim.output('spindle').value, sim.output('coolant').value]).toEqual([false, false]);
  });

  it('waits at M6 until the system is resumed, with later outputs held back', async () => {
    const { system, sim, where } = await openMill();
    let running!: Promise<unknown>;
    const pause = await new Promise<JobPause>(
      (onPause) => (running = job('G0 X5', 'T3 M6 (drill)', 'M3', 'X9').run(system, { onPause })),
    );
    await sim.clock.sleep(500);
    expect(pause).toEqual({ line: 2, code: 'M6', tool: 3, text: 'T3 M6 (drill)' });
    expect([system.paused, where()[0], sim.output('spindle').value]).toEqual([true, 5, false]);
    await system.resume();
    await running;
    expect(where()[0]).toBe(9);
  });

  it.each(['stop', 'emergencyStop'] as const)(
    'does not go on after %s during its pause',
    async (stop) => {
      const { system, where } = await openMill();
      const onPause = async () => {
        await system[stop]();
        await system.resume();
      };
      await expect(job('G0 X5', 'M0', 'X9').run(system, { onPause })).rejects.toThrow(
        /^part\.nc:2: /,
      );
      expect(where()[0]).toBe(5);
    },
  );

  it.each([
    ['the system', 'stop'],
    ['the system', 'emergencyStop'],
    ['x', 'stop'],
    ['x', 'emergencyStop'],
    ['x', 'pause'],
  ])('does not set off after a call on %s of %s while it was checking', async (name, stop) => {
    const { system, where } = await openMill();
    const running = job('G0 X5')
      .run(system)
      .catch((error) => error);
    await (name === 'x' ? system.axis(name) : system)[stop]();
    expect(await running).toMatchObject({ reason: 'interrupted' });
    expect(where()[0]).toBe(0);
  });

  it('goes on after a stop of an axis that it does not move', async () => {
    const { system, where } = await openMill();
    await Promise.all([job('G0 X5').run(system), system.axis('table').stop()]);
    expect(where()[0]).toBe(5);
  });

  it('is ended by a stop between two of its paths', async () => {
    const { system, where } = await openMill(WITH_SPEED);
    const x = system.axis('x');
    const leave = system.onMotionEnd(
      () => x.command > 4 && (queueMicrotask(() => x.stop()), leave()),
    );
    const failure = await job('G0 X5', 'S1000', 'G0 X9')
      .run(system)
      .catch((error) => error);
    expect([failure.reason, where()[0]]).toEqual(['interrupted', 5]);
  });

  it('is not started by an interlock that clears while it is checking', async () => {
    const mill = MILL.replace('outputs:', '      - { id: 8, type: RM32MN }\noutputs:');
    const door = 'inputs: [{ name: door, node: 8, bit: 0 }]';
    const interlock = 'interlocks: [{ input: door, action: stop }]';
    const { sim, system, where } = await openMill(`${mill}${door}\n${interlock}\n`);
    sim.input('door').set(true);
    expect(system.interlocks[0].active).toBe(true);
    await system.clock.sleep(5);
    const running = job('G0 X5').run(system);
    sim.input('door').set(false);
    await expect(running).rejects.toThrow(MotionError);
    expect(where()[0]).toBe(0);
  });

  it('refuses to run if an offset was changed while it was checking', async () => {
    const { system, where } = await openMill();
    const running = job('G0 X5').run(system);
    system.axis('x').setWorkOffset(1);
    await expect(running).rejects.toThrow(/changed while/);
    expect(where()[0]).toBe(-1);
  });

  it('names the line of a fault, and switches off what earlier paths switched on', async () => {
    const { system, sim } = await openMill(WITH_SPEED);
    const running = job('M3 M8', 'S10000', 'G1 X5 F600', 'Y50', 'X0').run(system, {
      onProgress: ({ line }) => line === 4 && sim.axis('y').raiseAlarm(6),
    });
    const error = await running.catch((error) => error);
    expect(error).toBeInstanceOf(MotionError);
    expect([error.reason, error.message]).toEqual([
      'alarm',
      expect.stringMatching(/^part\.nc:4: /),
    ]);
    expect([
      sim.output('spindle').value,
      sim.output('coolant').value,
      system.card(0).analogOutput(7).output(1),
    ]).toEqual([false, false, 0]);
  });

  it('stops on the path when it is aborted', async () => {
    const { system, where } = await openMill();
    const stop = new AbortController();
    const running = job('G0 X10', 'G3 I-10 P5 F3000').run(system, {
      signal: stop.signal,
      onProgress: ({ line }) => line === 2 && system.clock.sleep(200).then(() => stop.abort()),
    });
    await expect(running).rejects.toMatchObject({
      reason: 'interrupted',
      message: expect.stringMatching(/^part\.nc:2: /),
    });
    expect(Math.hypot(...where())).toBeCloseTo(10, 1);
  });

  it('leaves a running job alone when a second is started', async () => {
    const { system, sim } = await openMill(WITH_SPEED);
    let first!: Promise<unknown>;
    await new Promise((onPause) => (first = job('S10000 M3', 'M0').run(system, { onPause })));
    await expect(job('S5 M3', 'G0 X1').run(system)).rejects.toMatchObject({ reason: 'busy' });
    expect([sim.output('spindle').value, system.card(0).analogOutput(7).output(1)]).toEqual([
      true,
      near(5, 2),
    ]);
    await system.resume();
    await first;
  });

  it('drives an analog output by S, and refuses an S beyond it', async () => {
    const { system } = await openMill(WITH_SPEED);
    const volts: number[] = [];
    const read = () => volts.push(system.card(0).analogOutput(7).output(1));
    await job('S5000', 'M0', 'S20000', 'M0').run(system, {
      onPause: () => (read(), system.resume()),
    });
    read();
    expect(volts).toEqual([near(2.5, 3), near(10, 3), 0]);
    await expect(job('S20001').check(system)).rejects.toThrow(/:1: S20001 is above/);
  });

  it('tells the time that is left', async () => {
    const { system } = await openMill();
    const left = new Map<string, number>();
    await job('G1 X10 F600', 'X30', 'G4 P1').run(system, {
      onProgress: ({ text, secondsLeft }) => left.set(text, secondsLeft),
    });
    expect([left.get('G1 X10 F600'), left.get('X30'), left.get('G4 P1')]).toEqual([
      near(4, 1),
      near(3, 1),
      near(1, 1),
    ]);
  });

  it('reads a large file in pieces, and never runs a piece that has changed', async () => {
    const { system, where } = await openMill();
    const path = join(folder, 'large.nc');
    const text = `G0 X1\r\nM0\r\n${`(${'-'.repeat(4092)})\r\n`.repeat(1100)}X2\r\nM2\r\n`;
    writeFileSync(path, text);
    const large = await loadGcode(path);
    const lines: number[] = [];
    await large.check(system, { onPoint: ({ line }) => lines.push(line) });
    expect(lines).toEqual([1, 1, 1103]);
    const onPause = () => (writeFileSync(path, text.replace('X2', 'X3')), system.resume());
    await expect(large.run(system, { onPause })).rejects.toThrow(/has changed since/);
    expect(where()[0]).toBe(1);
  });

  it("runs on a host's client, with the host's gcode block", async () => {
    const machine = parseMachineFile(WITH_SPEED);
    const sim = createSimulator({ machine });
    await using served = await openSystem({ ...sim, machine });
    await using host = await serve(served);
    await using system = await openSystem({ ...(await connect({ name: host.name })), machine });
    await system.group(['x', 'y']).enable();
    let spindle = false;
    await job('S100 M3', 'G2 X2 I1 F3000', 'M0', 'G0 Y1').run(system, {
      onPause: () => ((spindle = sim.output('spindle').value), system.resume()),
    });
    expect([spindle, served.axis('x').command, served.axis('y').command]).toEqual([true, 2, 1]);
  });
});

describe('fromLine', () => {
  const PROGRAM = ['G20 G55', 'T2 M6', 'M3', 'G0 X1 Z1', 'G1 Z-0.1 F200', 'G91 X0.5 F400', 'Y0.5'];

  it('goes up, across and down, with the modes and outputs of that line', async () => {
    const { system, trail, watch, where } = await openMill();
    watch();
    const { approach, feedLength } = await job(...PROGRAM).run(system, { fromLine: 7 });
    expect(approach).toEqual([
      'The last tool that was named is T2. It is not changed.',
      'Up to z = 20.4 mm, as a rapid.',
      'Across to x = 48.1 mm, as a rapid.',
      'Switch spindle on.',
      'Down to z = -7.54 mm, at 5080 mm/min.',
    ]);
    expect(where()).toEqual([48.1, 12.7, -7.54, 0]);
    expect(feedLength).toBeCloseTo(27.94 + 12.7);
    const crossing = trail.filter(({ at: [x] }) => x! > 0.03 && x! < 48.07);
    expect(
      crossing.length > 0 && crossing.every(({ at, spindle }) => at[2] === 20.4 && !spindle),
    ).toBe(true);
    expect(trail.filter(({ at }) => at[2]! < 0).at(0)!.spindle).toBe(true);
  });

  it('does not wind a table through the turns that were skipped', async () => {
    const { system, sim } = await openMill();
    await job('G0 A3610', 'A3620').run(system, { fromLine: 2 });
    expect(sim.axis('table').position).toBeCloseTo(2000, -1.5);
  });

  it.each([
    [['G91 G0 X5', 'X5'], 2, /:2: .*counts X from wherever/],
    [['G92 Y0', 'G0 Y5', 'Y9'], 3, /:3: .*counts Y from wherever/],
    [['G0 X5'], 3, /:2: The program ends here/],
    [['G0 X1,5', 'G0 X1'], 2, /:1: A comma/],
  ])('refuses %j from line %i', async (lines, fromLine, message) => {
    const { system } = await openMill();
    await expect(job(...lines).run(system, { fromLine })).rejects.toThrow(message);
  });
});

describe('the gcode block', () => {
  it.each([{ codes: { M6: 'pasue' } }, { offsets: { G55: { x: 5 } } }])(
    'refuses %j in a machine that a program built',
    async (gcode) => {
      const machine = { ...parseMachineFile(MILL), gcode };
      await using system = await openSystem({
        ...createSimulator({ machine, time: 'fast' }),
        machine,
      });
      await expect(job().check(system)).rejects.toThrow(ArgumentError);
    },
  );

  it.each([
    ['A: table', 'A: tabel', /gcode\.axes\.A is "tabel", which is not under axes/],
    ['A: table', 'A: table, B: table', /is the axis of A already/],
    ['M6: pause', 'M06: pause', /no leading zero/],
    ['M6: pause', 'M6: wait', /one of pause, ignore/],
    ['{ coolant: true }', '{ mist: true }', /gcode\.codes\.M8\.mist is not under outputs/],
    ['reversed: true', 'brake: { output: coolant }', /is a brake/],
    ['node: 7, channel', 'node: 6, channel', /no analog output module/],
  ])('refuses %s as %s', (right, wrong, message) => {
    expect(() => parseMachineFile(WITH_SPEED.replace(right, wrong))).toThrow(message);
  });
});
