/**
 * Each folder of fixtures/ holds files as the first release of that format wrote or read them.
 * Never edit them: every later release must open them whole.
 */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Curve, DeviceType, HomeMethod, openSystem } from '@pci-dmc/core';
import { loadMachineFile } from '@pci-dmc/core/machine-file';
import { createSimulator } from '@pci-dmc/sim';
import { describe, expect, it } from 'vitest';
import { generate } from '../../codegen/src/generate.js';
import { readSpecFiles } from '../../codegen/src/spec/files.js';
import { loadModel } from '../../codegen/src/model/load.js';
import { LogReader } from '../../packages/cli/src/files/log.js';
import { readParameters } from '../../packages/cli/src/files/parameters.js';
import { readRecording } from '../../packages/cli/src/files/recording.js';

describe('format 1', () => {
  const folder = fileURLToPath(new URL('./fixtures/1', import.meta.url));

  it("of the log gives every key, and its black box's recording every column", () => {
    const entries = [...new LogReader(join(folder, 'log'), () => expect.unreachable()).news()];
    const failure = entries.find(({ kind }) => kind === 'motion-failed')!;
    expect(entries.map(({ count }) => count ?? 1).join('')).toBe('11111111111133111');
    expect(entries[1]).toMatchObject({ kind: 'enabled', axis: 'x', by: 'program' });
    expect(failure).toEqual({
      version: 1,
      time: '2026-12-21T05:21:22.883Z',
      kind: 'motion-failed',
      message: expect.stringContaining('AL006'),
      axis: 'y 軸',
      reason: 'alarm',
      positions: { x: 0.805, 'y 軸': 0.358 },
      recording: 'fault-20261221T052122.844Z.csv',
    });
    readRecording(join(folder, 'log', failure.recording!), ({ series, ignored, rows, events }) => {
      const atAlarm = Array.from(rows, (row) => [...row])[6];
      expect(atAlarm).toEqual([0.06, 0.805, 0.736, 257, 0.358, 0.358, 1569, 0, 1, 0]);
      expect([series.at(-2), ignored]).toEqual([
        { axis: '安全門', signal: 'input', unit: '0/1' },
        [],
      ]);
      expect(events[1]).toEqual({ time: 0.06, text: expect.stringMatching(/^alarm: y 軸/) });
    });
  });

  it('of the machine file gives a gantry, a screw table, a camera and the wiring', () => {
    const { axes, inputs } = loadMachineFile(join(folder, 'cell/machine.yaml'));
    expect(axes).toMatchObject([
      {
        backlash: 0.03,
        screwErrors: [
          [0, 0],
          [100, 0.02],
          [200, 0.01],
          [300, 0.045],
        ],
        compare: { encoder: 0, countsPerUnit: 2000 },
      },
      { gantry: { node: 3, maxSkew: 0.5, homeOffset: 0.12 } },
      { name: 'z' },
      { pulse: { output: 3, inverted: ['positiveLimit', 'negativeLimit'] } },
    ]);
    expect(inputs).toMatchObject([{ node: 0, bit: 0 }]);
  });

  it('of the machine file gives every key, and opens a system', async () => {
    const machine = loadMachineFile(join(folder, 'machine.yaml'));
    const mechanics = {
      position: 1234,
      limits: { negative: -500_000, positive: 4_000_000 },
      homeSwitch: { from: -100, to: 200 },
    };
    expect(machine).toMatchObject({
      name: 'Glue table (點膠機)',
      cards: [
        {
          id: 0,
          model: 'B01',
          nodes: [
            { id: 1, type: DeviceType.ServoA2, ...mechanics },
            { id: 2, type: DeviceType.ServoA2, limits: false, homeSwitch: false },
            { id: 5, type: DeviceType.RM32MN, wiredTo: 6 },
            { id: 6, type: DeviceType.RM32NT },
          ],
        },
        { id: 3, model: 'A01', nodes: [{ id: 9, type: DeviceType.RM04PIMode1 }] },
      ],
    });

    const sim = createSimulator({ machine, time: 'fast' });
    await using system = await openSystem({ ...sim, machine, stopOnExit: false });
    const settings = {
      unit: 'mm',
      pulsesPerUnit: 10_000,
      velocity: 100,
      maxVelocity: 250,
      accelTime: 0.02,
      decelTime: 0.03,
      curve: Curve.SCurve,
      tolerance: 0.005,
      homing: {
        method: HomeMethod.NegativeLimit,
        position: -5,
        searchRpm: 120,
        creepRpm: 12,
        accelTime: 0.05,
      },
    };
    const opened = ['x', 'y 軸', 'feeder'].map((name) => system.axis(name));
    expect(opened[1].softLimits).toEqual({ min: -10, max: 300 });
    expect(opened.map(({ address, settings }) => ({ address, settings }))).toMatchObject([
      { address: { card: 0, node: 1 }, settings },
      { address: { card: 0, node: 2 }, settings },
      {
        address: { card: 3, node: 9, slot: 2 },
        settings: {
          unit: 'deg',
          pulsesPerUnit: 8.8889,
          encoder: false,
          homing: { searchVelocity: 90, creepVelocity: 9 },
        },
      },
    ]);
  });

  it('of the parameter file gives every value', () => {
    const { device, source, values } = readParameters(join(folder, 'parameters.csv'));
    expect([device, source]).toEqual(['ServoA2', 'hardware']);
    expect(Object.fromEntries(values)).toEqual({
      'P1-44': 128,
      'P1-45': 10,
      'P1-55': 3000,
      'P2-10': 0x101,
      'P1-12': 2 ** 16 - 5,
      'P5-09': 2 ** 32 - 5,
    });
  });

  it('of the recording gives every column and row', () => {
    const path = join(folder, 'recording.csv');
    const lines = readFileSync(path, 'utf8').trim().split('\n').slice(2);
    const units = {
      position: 'mm',
      command: 'mm',
      velocity: 'mm/s',
      followingError: 'mm',
      rpm: 'rpm',
      torque: '%',
    };
    const read = readRecording(path, ({ rows, ...head }) => ({
      ...head,
      rows: Array.from(rows, (row) => [...row]),
    }));
    expect(lines).toHaveLength(11);
    expect(read).toMatchObject({
      source: 'simulator',
      periodMs: 20,
      ignored: [],
      series: ['x', 'y 軸'].flatMap((axis) =>
        Object.entries(units).map(([signal, unit]) => ({ axis, signal, unit })),
      ),
      rows: lines.map((line) => line.split(',').map(Number)),
    });
  });

  it('of the spec gives every fact, and can be generated from', async () => {
    const model = loadModel(readSpecFiles(folder));
    const address = [{ c: 'CardNo' }, { c: 'NodeID' }, { c: 'SlotID' }];
    const way = { name: 'Way', members: [{ value: 0, formerly: ['Ahead'] }, { name: 'Back' }] };
    const fields = [
      { name: 'running', mask: 1 },
      { name: 'way', bit: 4, width: 2, enum: way },
    ];
    expect(model.chapters[0].declared).toMatchObject([
      {
        name: 'runBelt',
        section: '1.1',
        cards: ['B01'],
        devices: ['servo'],
        remarks: true,
        formerly: ['_DMC_01_start_belt'],
        assumes: [{ id: 'settleMs', value: 40, check: 'Time it.' }],
        erratum: { harm: 'value', types: { Dir: 'I16' } },
        params: [
          ...address,
          { name: 'way', meaning: { enum: way } },
          { name: 'startVelocity', unit: 'pulse/s', atMost: 'maxVelocity' },
          { name: 'maxVelocity', meaning: { min: 1 }, doc: 'The top speed.' },
          { name: 'brake', meaning: { kind: 'flag' } },
        ],
        examples: [{}],
      },
      {
        name: 'getBeltState',
        sectionInferred: true,
        sideEffect: 'Clears the latch.',
        onlyIn: 'cardLibrary',
        outputs: [{ meaning: { bits: { fields } } }],
      },
      {
        pythonName: 'load_parcel_gaps',
        cards: ['A01', 'B01'],
        prototypeFrom: 'manual',
        inputs: [{ name: 'gaps', length: { kind: 'counted', param: 'gapCount' } }],
        outputs: [{ name: 'log', length: { kind: 'unknown', count: 4 } }],
      },
      { symbol: '_DMC_01_unreviewed', draft: true },
    ]);

    const text = JSON.stringify(await generate(model, ['reference']));
    for (const fact of ['Clear it.', 'A belt drive.', "The motor's heat.", 'No alarm.'])
      expect(text).toContain(fact);
  });
});
