import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { CompareSource, openSystem, PulseInputMode, PulseOutputMode } from '@pci-dmc/core';
import { loadMachineFile, parseMachineFile } from '@pci-dmc/core/machine-file';
import { createSimulator } from '@pci-dmc/sim';
import { afterAll, describe, expect, it, vi } from 'vitest';

const folder = mkdtempSync(join(tmpdir(), 'pci-dmc-'));
afterAll(() => rmSync(folder, { recursive: true }));

const fileWith = (rest, card = '') => `version: 1
cards:
  - id: 0${card}
    nodes:
      - { id: 1, type: ServoA2, simulation: { backlash: 30, screwErrors: [[0, 0], [100000, 200]] } }
      - { id: 2, type: ServoA2, simulation: { gear: { numerator: 128, denominator: 10 } } }
      - { id: 3, type: ServoA2 }
      - { id: 4, type: RM04PIMode2, simulation: { normallyClosed: [positiveLimit, home] } }
      - { id: 5, type: GE01PH, simulation: { normallyClosed: [alarm] } }
      - { id: 6, type: RM32NT }
${rest}
`;
const axisWith = (keys, node = 1) =>
  fileWith(`axes:\n  - { name: x, node: ${node}, pulsesPerUnit: 1000, velocity: 100, ${keys} }`);

async function open(text) {
  const machine = parseMachineFile(text);
  const sim = createSimulator({ time: 'manual', machine });
  const system = await sim.run(openSystem({ ...sim, machine, stopOnExit: false }));
  return { sim, system, run: (promise) => sim.run(promise) };
}

describe('a screw table in a CSV file', () => {
  function rowsOf(contents) {
    writeFileSync(join(folder, 'screw.csv'), contents);
    writeFileSync(join(folder, 'machine.yaml'), axisWith('screwErrors: screw.csv'));
    return loadMachineFile(pathToFileURL(join(folder, 'machine.yaml'))).axes[0].screwErrors;
  }

  it.each([
    ['no header', '0,0\n500,-0.012\n1250,0.02'],
    [
      'a title and empty cells',
      '\ufeffX axis,,\r\n,,\r\n,position,error\r\n,0,0\r\n,500,-0.012\r\n,1250,2.00E-02\r\n,,\r\n',
    ],
    ['decimal commas', 'sep=;\nPosition;Fehler\n0;0\n500;\u22120,012\n1.250;0,02\n'],
    ['named columns', 'no,error,position,note\n1,0,0,home\n2,-0.012,500,\n3,0.02,1250,end'],
    ['thousands', '0,0\n500,-0.012\n"1,250",0.02\n'],
    ['quoted decimal commas', '0,0\n500,"-0,012"\n1 250,"0,02"\n'],
    [
      'Unicode text',
      Buffer.from('\ufeff位置\t誤差\r\n0\t0\r\n500\t-0.012\r\n1250\t0.02\r\n', 'utf16le'),
    ],
    [
      'Big5',
      Buffer.from('\xa6\xec\xb8\x6d,\xbb\x7e\xae\x74\n0,0\n500,-0.012\n1250,0.02', 'latin1'),
    ],
  ])('is read with %s', (_, contents) => {
    expect(rowsOf(contents)).toEqual([
      [0, 0],
      [500, -0.012],
      [1250, 0.02],
    ]);
  });

  it.each([
    ['at,error\n0,0\n\n50,0\n40,0\n', 'row 5 is at 40, after 50'],
    ['at,error\n0,0\n10,12\n', 'row 3 changes the error by 12 within 10'],
    ['at (mm),error (µm)\n0,0\n100,2\n', 'row 1 names micrometres'],
    ['0,0\n10,0,02\n', 'row 2 must have 2 values, a position and an error, but has 3'],
    ['position,error,note\n0,0,a\n10,0,02\n', 'row 3 must have 2 values'],
    ['position,error\n#VALUE!,0\n10,0\n', 'row 2 has "#VALUE!"'],
    ['0,0\n10,\n', 'row 2 must have 2 values'],
    ['0,O\n10,0\n', 'row 1 has "O", which is no number'],
    ['0;0\n1.250;1\n', 'row 2 has "1.250", which may be thousands or a fraction'],
    ['0;0,5\n100;0.5\n', 'row 2 has "0.5", but the table\'s decimal mark is ","'],
    ['at,error\n', 'no row has numbers'],
    ['PK\x03\x04\0\0\x01\x02\0\0\0\0', 'is "screw.csv", but'],
  ])('is refused for %j', (contents, message) => {
    expect(() => rowsOf(contents)).toThrow(message);
  });
});

it.each([
  [axisWith('screwErrors: [[0, 0], [0, 1]]'), ':12: axes[0].screwErrors[1] is at 0, after 0'],
  [axisWith('screwErrors: [[0, 0, 5]]'), 'must be [position, error], but has 3 entries'],
  [axisWith('screwErrors: none.csv'), 'it cannot be read'],
  [axisWith('gantry: { node: 1, maxSkew: 1 }'), "the axis's own node"],
  [axisWith('gantry: { node: 9, maxSkew: 1 }'), 'no node of card 0'],
  [axisWith('gantry: { node: 4, maxSkew: 1 }'), 'another kind of drive'],
  [axisWith('gantry: { node: 2 }'), 'lacks the key maxSkew'],
  [axisWith('gantry: { node: 2, maxSkew: 1 }, modulo: 360'), 'gantry cannot go with a modulo'],
  [`${axisWith('gantry: { node: 2, maxSkew: 1 }')}  - { name: y, node: 2 }`, 'which is the axis y'],
  [axisWith('pulse: { output: CwCcw }'), 'pulse suits a pulse module'],
  [axisWith('pulse: { inverted: [alarm] }', 4), 'only a GE01PH'],
  [fileWith('', '\n    simulation: { encoders: [6] }'), 'encoders[0] must be an axis'],
  [fileWith('inputs: [{ name: a, node: card, bit: 1 }]'), "the card's own pin is bit 0"],
  [fileWith('outputs: [{ name: a, node: 6, bit: 0, safe:false }]'), 'write "safe: false"'],
  [
    fileWith('outputs:\n  - name: a\n    safe:false\n    node: 6\n    bit: 0'),
    /:13: .*write "safe: false"/,
  ],
  [fileWith('outputs: [{ name: a, node: 6, bit: 0, invert: true }]'), 'Did you mean inverted?'],
  [axisWith('invert: true'), 'Did you mean reversed?'],
  [fileWith('input: []'), 'Did you mean inputs?'],
  [axisWith('break: { output: a }'), 'Did you mean brake?'],
])('mistake %# is explained', (text, message) => {
  expect(() => parseMachineFile(text)).toThrow(message);
});

it('a block whose entries are all commented out is empty', () => {
  const text = fileWith('assumptions:\n  # ddaMask: true\ninputs:\n  # - { name: a }');
  expect(parseMachineFile(text)).toMatchObject({ assumptions: {}, inputs: [] });
});

it('seconds where milliseconds belong get a warning', () => {
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => undefined);
  const text = axisWith('brake: { output: b, engageMs: 0.08, releaseMs: 0 }');
  parseMachineFile(`${text}outputs: [{ name: b, node: 6, bit: 0 }]`, 'm.yaml');
  expect(warn.mock.calls.map(([message]) => message)).toEqual([
    'm.yaml:12: axes[0].brake.engageMs is 0.08, less than a millisecond. For 0.08 seconds, write 80.',
  ]);
  warn.mockRestore();
});

describe('a machine from a file', () => {
  it('fires its camera where the load is, from either side, at other counts', async () => {
    const { sim, system, run } = await open(
      axisWith(
        'backlash: 0.03, screwErrors: [[0, 0], [100, 0.2]], compare: { encoder: Qep2, countsPerUnit: 4000, reversed: true }',
      ),
    );
    const x = system.axis('x');
    await run(x.enable());
    const shots = x.triggerAt([50.1, 75.15, 25.05]);
    await run(x.moveTo(90));
    await run(x.moveTo(10));
    // The load goes 0.2% farther than the nut, which the motor leads by the slack on its way back.
    expect(sim.card(0).compareTriggers.map(({ position }) => position / 4000)).toEqual([
      50, 75, 24.97,
    ]);
    expect(shots.fired).toBe(3);
    expect(sim.axis('x').loadPosition).toBeCloseTo(10_000, 0);
  });

  it('has the gear and the encoders that its simulation gives', async () => {
    const card = '\n    simulation: { encoders: [3, { node: 2, countsPerPulse: -0.5 }] }';
    const { system, run } = await open(fileWith('', card));
    const axis = system.card(0).axis(2);
    await run(axis.enable().then(() => axis.moveTo(1000, { velocity: 10_000, tolerance: 0 })));
    expect(system.card(0).compare.position(CompareSource.Qep2)).toBe(-500);
    expect([axis.readParameter('P1-44'), axis.readParameter('P1-45')]).toEqual([128, 10]);
  });

  it("sets a pulse axis's modes, and names its inverted limit by the axis's direction", async () => {
    const switches = async (keys) => {
      const { sim, system, run } = await open(axisWith(`reversed: true, ${keys}`, 4));
      return { ...(await run(system.axis('x').readSwitches())), ...sim.axis('x').pulseModes };
    };
    // The axis stands on its home switch.
    expect(await switches('')).toMatchObject({ negativeLimit: true, home: false });
    expect(
      await switches(
        'pulse: { output: StepDirectionHigh, encoder: CwCcw, inverted: [negativeLimit, home] }',
      ),
    ).toMatchObject({
      negativeLimit: false,
      positiveLimit: false,
      home: true,
      output: PulseOutputMode.StepDirectionHigh,
      input: PulseInputMode.CwCcw,
    });
  });

  it('inverts an alarm, and sends the wiring again before each enable', async () => {
    const { sim, system, run } = await open(axisWith('pulse: { inverted: [alarm] }', 5));
    const x = system.axis('x');
    expect(x.alarm).toBeUndefined();
    system.api.set01phAlmPolarity(x.address, { polarity: 0 });
    expect(x.alarm).toBeDefined();
    await run(x.enable());
    expect(sim.axis('x').servoOn).toBe(true);
  });

  it("uses the card's own pins as an interlock, a safe output and along a path", async () => {
    const { sim, system, run } = await open(
      fileWith(`inputs: [{ name: door, node: card, bit: 0, inverted: true }]
outputs: [{ name: lamp, node: card, bit: 0, safe: false }]
interlocks: [{ input: door, action: emergencyStop }]`),
    );
    const axes = [2, 3].map((node) => system.card(0).axis(node));
    const group = system.group(
      axes.map((axis) => axis.configure({ velocity: 10_000, maxAcceleration: 1e6 })),
    );
    const lamp = system.output('lamp');
    await run(group.enable());
    const path = [
      { kind: 'line', to: [500, 0] },
      { kind: 'output', output: lamp, value: true },
      { kind: 'line', to: [900, 0] },
    ];
    await run(group.follow(path, { deviation: 5 }));
    expect([sim.card(0).output, lamp.value, system.input('door').value]).toEqual([
      true,
      true,
      false,
    ]);
    sim.card(0).setInput(false);
    await sim.advanceAsync(2);
    expect([sim.output('lamp').value, system.input('door').value]).toEqual([false, true]);
  });
});
