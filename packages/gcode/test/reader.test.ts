import { describe, expect, it } from 'vitest';
import { read } from './reading.js';

const PLAIN = 'G21\nG0 X1 Y2 (note)\nG1 Z-0.5 F60\nM2\n';
const ENDS = [
  [1, 2, 0],
  [1, 2, -0.5],
];
const around = (bytes: number[]) => {
  const [before, after] = PLAIN.split('note');
  return Buffer.concat([Buffer.from(before!), Buffer.from(bytes), Buffer.from(after!)]);
};

describe('spellings', () => {
  it.each<[string, string | Buffer]>([
    ['CR LF', PLAIN.replaceAll('\n', '\r\n')],
    ['CR alone', PLAIN.replaceAll('\n', '\r')],
    ['no ending after M2', PLAIN.trimEnd()],
    ['a Ctrl-Z at the end', `${PLAIN}\x1a`],
    ['lower case and no spaces', PLAIN.toLowerCase().replaceAll(' ', '')],
    ['extra spaces and zeros', 'G21\n\tG 00  X +1.  Y 02.000 \nG01 Z- .5 F60\nM02'],
    ['percent signs and a program number', '%\nN1 G0 X1 Y2;\nG1 Z-.5 F60;\n%\n'],
    ['a program number', 'O0001 (PART)\nG0 X1 Y2\nG1 Z-.5 F60\nM30\n%\n'],
    ['a safety line', ':12\nG0 G17 G40 G49 G80 G90 X1 Y2\nG1 Z-.5 F60\nM30'],
    ['a G1 with no move before any F', 'G1\nG0 X1 Y2\nG1 Z-.5 F60\nM30'],
    ['brackets within a comment', PLAIN.replace('note', 'tool (6 mm); X9')],
    ['a mark of UTF-8', `\ufeff${PLAIN}`],
    ['UTF-16', Buffer.from(`\ufeff${PLAIN.replace('note', '鑽孔⤩')}`, 'utf16le')],
    ['UTF-16 with no mark', Buffer.from(PLAIN, 'utf16le').swap16()],
    ['a comment in Big5', around([0xb3, 0x5c, 0xa5, 0x5c])],
    ['a comment in Latin-1', around([0xd8, 0x36])],
  ])('takes %s', (_, text) => {
    const { ends, moves, problems, warnings } = read(text);
    expect({ ends, problems, warnings }).toEqual({ ends: ENDS, problems: [], warnings: [] });
    expect(moves.map(({ line }) => line)).toEqual([2, 3]);
  });

  it('runs a line with a slash, unless block delete is on', () => {
    expect(read('/G0 X1\nG0 Y1').ends.at(-1)).toEqual([1, 1, 0]);
    expect(read('/G0 X1\nG0 Y1', { blockDelete: true }).ends).toEqual([[0, 1, 0]]);
  });
});

describe('meaning', () => {
  it('takes K0 on an arc in G17', () => {
    const { moves } = read('G2 X10 I5 J0 K0.000 F60');
    expect(moves).toMatchObject([
      { arc: { angle: -Math.PI, radius: 5 }, seconds: expect.closeTo(5 * Math.PI) },
    ]);
  });

  it('makes a half circle of an R that rounding has left short', () => {
    expect(read('G3 X7.072 Y7.072 R5 F60').moves[0]!.arc!.angle).toBeCloseTo(Math.PI);
  });

  it('reads F in the unit of its own line, and keeps its speed when the unit changes', () => {
    expect(read('G20 G1 X1 F60\nG21 X0').moves.map(({ seconds }) => seconds)).toEqual([1, 1]);
  });

  it("begins in the machine's unit", () => {
    expect(read('G0 X1', { mmPerUnit: 25.4 }).ends).toEqual([[25.4, 0, 0]]);
  });

  it('takes all axes home on a bare G28, and only the named ones otherwise', () => {
    const home = [1, 2, 3, 0, 0, 0];
    expect(read('G0 X9 Y9\nG91 G28 Z0\nG28', { home }).ends).toEqual([
      [9, 9, 0],
      [9, 9, 3],
      [1, 2, 3],
    ]);
    expect(read('G28 X5\nM2', { home, codes: { G28: 'ignore' } })).toMatchObject({
      ends: [],
      problems: [],
      warnings: [],
    });
  });

  it('repeats an incremental cycle, and keeps its words for the next line', () => {
    const { moves } = read('G91 G81 X2 Z-3 R-1 L2 F60\nY1');
    const bottoms = moves.filter(({ seconds }) => seconds).map(({ to }) => to.slice(0, 3));
    expect(bottoms).toEqual([
      [2, 0, -4],
      [4, 0, -4],
      [4, 1, -4],
    ]);
  });

  it('orders a line: speed, tool change, outputs, move, stop', () => {
    const { steps } = read('M0 G0 X1 M3 M6 T2 S100\nG43 H2 Z5\nM30');
    expect(steps).toMatchObject([
      { kind: 'speed', speed: 100 },
      { kind: 'pause', code: 'M6', tool: 2 },
      { kind: 'output', value: true },
      { kind: 'move' },
      { kind: 'pause', code: 'M0' },
      { kind: 'move', to: [1, 0, 5, 0, 0, 0] },
      { kind: 'output', value: false, line: 3 },
    ]);
  });

  it('pauses at M1, unless the machine ignores it', () => {
    expect(read('M1', { codes: {} }).steps).toMatchObject([{ kind: 'pause' }]);
    expect(read('M1', { codes: { M1: 'ignore' } }).steps).toEqual([]);
  });
});

describe('refusals', () => {
  it.each([
    ['G1 X1', /no feed rate/],
    ['G1 X1 F0', /no feed rate/],
    ['G93 G1 X1', /F of its own/],
    ['G1 X1 F0.0000001', /more than a day/],
    ['G0 X1,5', /1\.5, not 1,5/],
    ['G0 X1 X2', /X is given twice/],
    ['G0 G00 X1', /G0 is given twice/],
    ['G0 G1 X1 F1', /G0 and G1 cannot share/],
    ['G0 X1.2.3', /"\." is not G-code/],
    ['G0 X1e3', /Nothing on this line uses E/],
    ['G0 X', /X has no number/],
    ['G0 X--1', /X has no number/],
    [`G0 X${'9'.repeat(400)}`, /too large/],
    ['G0 X１', /full-width digit/],
    ['G0\u00a0X1', /special space/],
    ['G0 X1 \x1b[2J', /byte 0x1b/],
    ['G0 X1 (open', /not closed/],
    ['Made by CAM', /"Made" is not G-code/],
    ['$H', /"\$" is not G-code/],
    ['X1', /Add G0 or G1/],
    ['#1=5', /expressions/],
    ['G0 X[1+2]', /expressions/],
    ['G0 X#1', /expressions/],
    ['o100 sub', /Subroutines/],
    ['o<probe> call', /Subroutines/],
    ['M98 P1', /Subroutines/],
    ['G41 D1', /Cutter compensation/],
    ['M8', /M8 has no meaning.*gcode\.codes.*"M8: \{ coolant: true \}"/],
    ['G44 H1', /"G44: ignore"/],
    ['G56', /gcode\.offsets/],
    ['M3 M5', /both on and off/],
    ['G4 X2', /G4 needs P/],
    ['G1 X1 I2 F1', /uses I/],
    ['G2 X1 F1', /either R, or I and J/],
    ['G2 X2 I1 R1 F1', /either R/],
    ['G2 X2 I1 K1 F1', /not K/],
    ['G2 X10 I4 F60', /starts 4 from its centre and ends 6/],
    ['G2 X10 R4 F60', /R is too small/],
    ['G2 R4 F60', /full circle/],
    ['G2 I0 F60', /no radius/],
    ['G2 I1 P0.5 F60', /number of turns/],
    ['G90.1 G2 X2 I1 F60', /both I and J/],
    ['G91 G53 G0 X1', /G53 needs G90/],
    ['G92', /needs an axis word/],
    ['G1 G92 X0', /both want the axis words/],
    ['G81 X1 Z-1 F60', /needs R/],
    ['G81 Z1 R0 F60', /R is below/],
    ['G83 Z-1 R1 F60', /needs Q/],
    ['G83 Z-9 R1 Q0.00001 F60', /plunge more than/],
    ['S-1', /cannot be negative/],
    [`(${'x'.repeat(70_000)})`, /longer than 65536 bytes/],
  ])('refuses %.30s', (line, message) => {
    expect(read(`G21\n${line}\nM2\n`).problems).toEqual([
      { line: 2, message: expect.stringMatching(message) },
    ]);
  });

  it('does not let a machine ignore a code that would change the path', () => {
    const codes = { G41: 'ignore', G30: 'ignore' } as const;
    const { problems, ends } = read('G0 X1\nG41\nG30 Z0\nM2', { codes });
    expect([problems.map(({ line }) => line), ends]).toEqual([[2, 3], [[1, 0, 0]]]);
  });

  it('lists several problems, each kind once, and at most twenty', () => {
    const { problems } = read('M8\nG0 X1,5\nM8\nM8\nG41\nM2');
    expect(problems.map(({ line }) => line)).toEqual([1, 2, 5]);
    expect(problems[0]!.message).toContain('And on 2 more lines');
    expect(
      read(Array.from({ length: 99 }, (_, i) => `M${100 + i}`).join('\n')).problems,
    ).toHaveLength(20);
  });

  it('does not blame the next arc for a line that it could not read', () => {
    expect(read('G1 X10,0 F60\nG2 X20 I5 F60\nM2').problems.map(({ line }) => line)).toEqual([1]);
  });

  it('refuses a file with no code', () => {
    for (const text of ['', '%\n(only a note)\n'])
      expect(read(text).problems[0]!.message).toMatch(/no G-code/);
  });
});

describe('warnings', () => {
  it.each([
    ['G0 X1\nG0 X2\n', /ends with no M2/],
    ['G0 X1\nG0 X2', /in the middle of a line/],
    ['G0 X1\nM2\nG0 X2', /not run/],
    ['G0 X1\nG0 X1 0\nM2', /space in it/],
    ['G0 X1\nG4 P500\nM2', /not milliseconds/],
  ])('warns of %j', (text, message) => {
    expect(read(text)).toMatchObject({
      problems: [],
      warnings: [{ line: 2, message: expect.stringMatching(message) }],
    });
  });
});
