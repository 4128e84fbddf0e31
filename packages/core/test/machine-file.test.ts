import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Curve, DeviceType, HomeMethod, MachineMismatchError, openSystem } from '@pci-dmc/core';
import {
  loadMachineFile,
  MACHINE_FILE_SCHEMA,
  MachineFileError,
  parseMachineFile,
} from '@pci-dmc/core/machine-file';
import { createSimulator } from '@pci-dmc/sim';
import { Ajv } from 'ajv';
import fc from 'fast-check';
import { afterAll, describe, expect, it } from 'vitest';
import { parse } from 'yaml';

const EXAMPLE = new URL('../../../examples/machine.yaml', import.meta.url);
const SMALL = `version: 1
cards:
  - id: 2
    nodes:
      - { id: 1, type: ServoA2 }
      - { id: 5, type: RM32MN }
      - { id: 9, type: RM04PIMode1 }
axes:
  - name: y
    node: 1
    unit: µm
    pulsesPerUnit: 2.5
    velocity: 100
    curve: SCurve
    softLimits: { min: -1, max: 300 }
    homing: { method: NegativeLimit, searchRpm: 50 }
  - { name: feed, node: 9, slot: 3 }
`;

const folder = mkdtempSync(join(tmpdir(), 'pci-dmc-'));
afterAll(() => rmSync(folder, { recursive: true }));

function saved(contents: string | Buffer): string {
  const path = join(folder, 'machine.yaml');
  writeFileSync(path, contents);
  return path;
}

const fitsSchema = new Ajv().compile(MACHINE_FILE_SCHEMA);

describe('a machine file', () => {
  it('gives enums for names, and the only card to each axis', () => {
    expect(parseMachineFile(SMALL)).toEqual({
      cards: [
        {
          id: 2,
          nodes: [
            { id: 1, type: DeviceType.ServoA2 },
            { id: 5, type: DeviceType.RM32MN },
            { id: 9, type: DeviceType.RM04PIMode1 },
          ],
        },
      ],
      axes: [
        {
          name: 'y',
          card: 2,
          node: 1,
          unit: 'µm',
          pulsesPerUnit: 2.5,
          velocity: 100,
          curve: Curve.SCurve,
          softLimits: { min: -1, max: 300 },
          homing: { method: HomeMethod.NegativeLimit, searchRpm: 50 },
        },
        { name: 'feed', card: 2, node: 9, slot: 3 },
      ],
    });
  });

  it('serves both the simulator and openSystem', async () => {
    const machine = loadMachineFile(EXAMPLE);
    const sim = createSimulator({ time: 'fast', machine });
    await using system = await openSystem({ ...sim, machine });
    const x = system.axis('x');
    await x.enable();
    await x.home();
    await x.moveTo(350);
    // 355 mm from the switch at -300,000, and so past the simulator's default limit.
    expect(sim.axis(x.address).position).toBeCloseTo(3_250_000, -3);
    await expect(x.moveTo(381)).rejects.toThrow(/380/);
    expect(system.axis('y').softLimits).toEqual({ min: 0, max: 280 });
  });

  it('makes openSystem refuse another ring, with each difference', async () => {
    const opening = openSystem({
      ...createSimulator({ time: 'fast' }),
      machine: loadMachineFile(EXAMPLE),
    });
    await expect(opening).rejects.toThrow(MachineMismatchError);
    await expect(opening).rejects.toThrow(/node 4 .*\n.*node 7 /);
  });

  it.each([
    ['a byte-order mark', Buffer.from(`\ufeff${SMALL}`)],
    ['CRLF', Buffer.from(SMALL.replaceAll('\n', '\r\n'))],
    ['CR', Buffer.from(SMALL.replaceAll('\n', '\r'))],
    ['UTF-16', Buffer.from(`\ufeff${SMALL}`, 'utf16le')],
    ['UTF-16 without a mark', Buffer.from(SMALL, 'utf16le')],
    ['big-endian UTF-16', Buffer.from(`\ufeff${SMALL}`, 'utf16le').swap16()],
    ['a YAML 1.1 directive', Buffer.from(`%YAML 1.1\n---\n${SMALL}`)],
  ])('reads the same with %s', (_, bytes) => {
    expect(loadMachineFile(saved(bytes))).toEqual(parseMachineFile(SMALL));
  });

  it('fits the JSON Schema', () => {
    expect(fitsSchema(parse(SMALL))).toBe(true);
    expect(fitsSchema(parse(readFileSync(EXAMPLE, 'utf8'), { merge: true }))).toBe(true);
  });
});

describe("a machine file's I/O, brakes and assumptions", () => {
  const WIRED = `version: 1
cards: [{ id: 2, nodes: [{ id: 1, type: ServoA2 }, { id: 2, type: ServoA2 }, { id: 6, type: RM32PT }] }]
assumptions: { helixDirection: false, homeSpeedUnit: 0.1 }
inputs:
  - { name: door, node: 6, bit: 15, inverted: true }
outputs:
  - { name: valve, node: 6, bit: 3, safe: false, delayMs: -2.5 }
  - { name: z-brake, node: 6, bit: 4 }
axes:
  - { name: z, node: 1, reversed: true, maxAcceleration: 9, brake: { output: z-brake, engageMs: 8 } }
  - { name: table, node: 2, maxJerk: 7, modulo: 360, homing: { required: true, maxDistance: 400 } }
`;

  it('fit the JSON Schema, and reach the system', async () => {
    expect(fitsSchema(parse(WIRED))).toBe(true);
    const machine = parseMachineFile(WIRED);
    await using system = await openSystem({
      ...createSimulator({ machine, time: 'fast' }),
      machine,
    });
    await system.axis('z').enable();
    expect([system.input('door').value, system.output('z-brake').value]).toEqual([true, true]);
    expect(system.assumptions).toMatchObject({ helixDirection: false, homeSpeedUnit: 0.1 });
    expect(system.output('valve').delayMs).toBe(-2.5);
    expect(system.axis('table').settings).toMatchObject({
      maxJerk: 7,
      modulo: 360,
      homing: { required: true },
    });
  });

  it.each([
    ['helixDirection', 'helixDirecton', /:3: .*helixDirecton.*helixDirection/, true],
    ['0.1', 'false', /:3: assumptions.homeSpeedUnit must be a number/, true],
    ['-2.5', '-501', /delayMs must be/, true],
    ['bit: 15', 'bit: 16', /:5: .*inputs of RM32PT are 0 to 15/],
    ['node: 6, bit: 15', 'node: 1, bit: 15', /:5: .*has no inputs/],
    ['name: valve', 'name: z-brake', /:8: .*repeats "z-brake"/],
    ['bit: 4', 'bit: 3', /:8: .*second output on card 2, node 6, bit 3/],
    ['bit: 4', 'bit: 4, safe: true', /:10: .*would release the brake/],
    ['output: z-brake', 'output: brake', /:10: .*not under outputs/],
    ['modulo: 360', 'brake: { output: z-brake }', /:11: .*brake of z already/],
    [
      'modulo: 360',
      'modulo: 360, softLimits: { min: 0, max: 1 }',
      /:11: .*cannot go with a modulo/,
    ],
  ])('are refused for %j → %j', (from, to, message, byShape = false) => {
    expect(() => parseMachineFile(WIRED.replace(from, to))).toThrow(message);
    expect(fitsSchema(parse(WIRED.replace(from, to)))).toBe(!byShape);
  });
});

describe('a mistake', () => {
  const ofShape = [
    ['version: 1', 'version: 2', /:1: version is 2, but this release reads 1/],
    ['version: 1\n', '', /:1: The file lacks the key version/],
    ['ServoA2', 'ServoA3', /:5: cards\[0\].nodes\[0\].type must be one of ServoA2, /],
    ['id: 5', 'id: 33', /:6: .* from 1 to 32, but is 33/],
    ['name: y', 'name: 7', /:9: .*Put it in quotes/],
    ['name: y', 'name: "a\\nb"', /:9: .*on one line/],
    ['2.5', '2,5', /:12: .*decimal point/],
    ['pulsesPerUnit', 'pulses_per_unit', /:12: .*Did you mean pulsesPerUnit\?/],
    ['velocity: 100', 'velocity:', /:13: .*but is empty/],
    ['velocity: 100', 'velocity: 0', /:13: .*above 0/],
    ['max: 300', 'max: 300,5', /:15: .*A comma ends a value/],
    ['curve: SCurve', 'constructor: 1', /:14: .*not a known key/],
  ] as const;

  it.each([
    ...ofShape,
    ['velocity: 100', 'velocity: .inf', /:13: .*but is Infinity/],
    ['curve: SCurve', 'velocity: 5', /:14: The key velocity is repeated/],
    ['curve: SCurve', 'maxVelocity: 50', /:13: .*above maxVelocity/],
    ['    unit', '\tunit', /:11: .*Tab/i],
    ['unit: ', 'unit:\u00a0', /:11: .*special space/],
    ['name: y', 'name: *y', /:9: No anchor &y/],
    ['id: 5', 'id: 1', /:6: .*repeats node 1/],
    ['node: 1\n', 'node: 5\n', /:10: .*\(RM32MN\), which is no axis/],
    ['node: 1\n', 'node: 4\n', /:10: .*no node of card 2/],
    ['name: feed', 'name: y', /:17: .*repeats "y"/],
    ['node: 9, slot: 3', 'node: 1', /:17: .*second axis on card 2, node 1/],
    ['node: 9, slot: 3', 'node: 1, slot: 3', /:17: .*slot must be 0/],
    ['node: 9', 'card: 0, node: 9', /:17: .*not under cards/],
    ['min: -1', 'min: 301', /:15: .*min above max/],
    ['max: 300', 'max: 1e9', /:15: .*more pulses than the card can count/],
    ['searchRpm', 'searchVelocity', /:16: .*takes searchRpm/],
    ['RM32MN', 'RM32MN, simulation: { position: 1 }', /:6: .*suits an axis/],
    ['RM32MN', 'RM32MN, simulation: { wiredTo: 1 }', /:6: .*output module/],
    ['axes:', '  - { id: 3, nodes: [] }\naxes:', /:10: axes\[0\] lacks the key card/],
    ['axes:', '---\naxes:', /:8: A second YAML document/],
  ] as const)('such as %j → %j is reported with its line', (from, to, message) => {
    expect(() => parseMachineFile(SMALL.replace(from, to))).toThrow(message);
  });

  it.each(ofShape)('such as %j → %j fails the JSON Schema too', (from, to) => {
    expect(fitsSchema(parse(SMALL.replace(from, to)))).toBe(false);
  });

  it('does not hide the next one', () => {
    const text = SMALL.replace('ServoA2', 'Servo').replace('SCurve', 'S');
    expect(() => parseMachineFile(text, 'm.yaml')).toThrow(/^m.yaml:5: .*\nm.yaml:14: .*$/);
  });

  it('of encoding, size or path names its cause', () => {
    expect(() => loadMachineFile(saved(Buffer.from(SMALL, 'latin1')))).toThrow(/:11: .*as UTF-8/);
    expect(() => loadMachineFile(saved('#'.repeat(512 * 1024 + 1)))).toThrow(/than 512 KiB/);
    expect(() => loadMachineFile(join(folder, 'none.yaml'))).toThrow(/none.yaml: .*no such file/);
    expect(() => loadMachineFile(saved(''))).toThrow(/must be a mapping .* but is empty/);
  });

  it('that would exhaust the parser is refused', () => {
    const levels = Array.from({ length: 30 }, (_, i) => `a${i + 1}: &a${i + 1} [*a${i}, *a${i}]`);
    for (const text of [
      '['.repeat(50_000),
      `a0: &a0 [x]\n${levels.join('\n')}`,
      'a: &a { <<: *a }',
    ]) {
      expect(() => parseMachineFile(text)).toThrow(MachineFileError);
    }
  });

  it('anywhere gives a MachineFileError, or a machine that opens', async () => {
    const damage = fc.tuple(fc.nat(SMALL.length), fc.nat(6), fc.string({ maxLength: 3 }));
    await fc.assert(
      fc.asyncProperty(damage, async ([at, cut, added]) => {
        let machine;
        try {
          machine = parseMachineFile(SMALL.slice(0, at) + added + SMALL.slice(at + cut));
        } catch (error) {
          return void expect(error).toBeInstanceOf(MachineFileError);
        }
        const sim = createSimulator({ time: 'fast', machine });
        await (await openSystem({ ...sim, machine })).close();
      }),
      { seed: 9, numRuns: 300 },
    );
  });
});
