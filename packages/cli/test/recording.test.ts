import { readFileSync, writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { formatHead } from '@pci-dmc/core/internal';
import { describe, expect, it } from 'vitest';
import { CommandError } from '../src/failures.js';
import { readRecording } from '../src/files/recording.js';
import { packBlock, unpackBlock } from '../src/plot/payload.js';
import { dmc, GANTRY, scratchFiles } from './workplace.js';

const file = scratchFiles();
const read = (path: string) =>
  readRecording(path, (recording) => ({
    ...recording,
    rows: Array.from(recording.rows, (row) => [...row]),
  }));
const record = (path: string, line: string) => [
  '--sim',
  '-m',
  GANTRY,
  'record',
  '-o',
  path,
  ...line.split(' '),
];

describe('record', () => {
  it('takes each period of its duration', async () => {
    const path = file('idle.csv');
    const { json } = await dmc(record(path, 'table -s torque,velocity --period 10 -d 0.07 --json'));
    expect(json).toMatchObject({ source: 'simulator', rows: 7, missed: 0 });
    const { series, rows } = read(path);
    expect(series).toEqual([
      { axis: 'table', signal: 'torque', unit: '%' },
      { axis: 'table', signal: 'velocity', unit: 'deg/s' },
    ]);
    expect(rows.map(([time]) => time)).toEqual([0, 0.01, 0.02, 0.03, 0.04, 0.05, 0.06]);
  });

  it('covers a move from rest to rest', async () => {
    const path = file('move.csv');
    expect((await dmc(record(path, '--move x 30 y 40 --velocity 50'))).code).toBe(0);
    const { rows } = read(path);
    expect(rows[0]!.slice(1)).toEqual([0, 0, 0, 0, 0, 0, 0]);
    expect(rows.at(-1)!.slice(1)).toEqual([30, 0, 0, 40, 0, 0, 0]);
    const [, , speedX, , , speedY] = rows[650]!;
    expect([speedX, speedY]).toEqual([expect.closeTo(30, 0), expect.closeTo(40, 0)]);
  });

  it('keeps the rows of an interrupted move, with its ramp', async () => {
    const path = file('cut.csv');
    const { code } = await dmc(record(path, '--move x 300'), {
      arrange: (sim, interrupt) => sim.clock.after(1000, interrupt),
    });
    const { rows } = read(path);
    expect(code).toBe(130);
    expect(rows.length).toBeGreaterThan(1150);
    expect(rows.at(-1)![2]).toBeLessThan(5);
  });

  it.each([
    ['x', 0],
    ['x -d 5', 130],
  ])('"%s" ends at Ctrl-C with %d', async (line, expected) => {
    const path = file('open.csv');
    const { code } = await dmc(record(path, line), {
      arrange: (sim, interrupt) => sim.clock.after(333, interrupt),
    });
    expect(code).toBe(expected);
    expect(read(path).rows.length).toBeCloseTo(333, -1);
  });

  it('fails when a lost link leaves old values in the rows', async () => {
    const { code, stderr } = await dmc(record(file('lost.csv'), '-d 1'), {
      arrange: (sim) => sim.clock.after(500, () => sim.node({ card: 0, node: 2 }).loseLink()),
    });
    expect([code, stderr]).toEqual([
      1,
      expect.stringMatching(/link to y first failed at 0\.(49|50)/),
    ]);
  });

  it('keeps an earlier recording when it is refused', async () => {
    const path = file('old.csv', 'precious');
    for (const line of [
      '-d 1',
      '--force -s speed',
      '--force --velocity 5',
      '--force z',
      '--force 5',
    ])
      expect((await dmc(record(path, line))).code).toBe(2);
    expect(readFileSync(path, 'utf8')).toBe('precious');
  });
});

describe('a recording', () => {
  const PLAIN = `# dmc-recording version=1 periodMs=1 source=hardware
time [s],position [µm] x,missed
0.001,-1.250,0
0.004,1234.5,2
`;
  const GERMAN = PLAIN.replaceAll(',', ';').replaceAll('.', ',');

  it.each([
    ['nothing special', PLAIN],
    ['a byte-order mark and CRLF', `\ufeff${PLAIN.replaceAll('\n', '\r\n')}`],
    ['CR', PLAIN.replaceAll('\n', '\r')],
    ['UTF-16 and tabs', Buffer.from(`\ufeff${PLAIN.replaceAll(',', '\t')}`, 'utf16le')],
    ['big-endian UTF-16', Buffer.from(PLAIN, 'utf16le').swap16()],
    ['semicolons and decimal commas', `sep=;\n${GERMAN}`],
    ['quoted decimal commas', GERMAN.replace(/[^;\n]+/g, '"$&"').replaceAll(';', ',')],
    ['empty rows and columns', GERMAN.replaceAll('\n', ';;\n\n;;;\n')],
    ['no last line end', PLAIN.trimEnd()],
    ['half a last row', `${PLAIN}0.005,12`],
  ])('reads the same with %s', (_, contents) => {
    expect(read(file('r.csv', contents))).toEqual({
      events: [],
      source: 'hardware',
      periodMs: 1,
      series: [{ axis: 'x', signal: 'position', unit: 'µm' }],
      ignored: [],
      rows: [
        [0.001, -1.25, 0],
        [0.004, 1234.5, 2],
      ],
    });
  });

  it.each([
    [Buffer.from(PLAIN, 'latin1'), /:2: .*CSV UTF-8/],
    [GERMAN.replace('1234,5', '1.234'), /:4: 1.234 has another decimal mark than 0,001 on line 3/],
    [GERMAN.replace('1234,5', '1.234,5'), /:4: .*thousands separators/],
    [
      GERMAN.replace(/0,00/g, '').replace('1234,5', '7'),
      /:3: -1,250 can be a fraction or thousands/,
    ],
    [PLAIN.replace('-1.250', '-1,250'), /:3: .*need a decimal point/],
    [PLAIN.replace('-1.250', ''), /:3: .*but is empty/],
    [PLAIN.replace('-1.250', '1e999'), /:3: .*too large/],
    [PLAIN.replace('-1.250', '"1'), /:3: The quotes of cell 2/],
    [PLAIN.replace('0.001', '#DIV/0!'), /:3: .*#DIV/],
    [PLAIN.replace('0.004', '0.001'), /:4: .*Sort the rows/],
    [PLAIN.replace(',2\n', '\n'), /:4: "missed" .*empty/],
    [PLAIN.replace('time [s]', 't'), /:2: .*"time \[s\]"/],
    [PLAIN + '0'.repeat(2 ** 21), /:5: .*1 MiB/],
  ])('is refused with the cause (%#)', (contents, message) => {
    expect(() => read(file('r.csv', contents))).toThrow(message);
  });

  it('keeps any axis name, and starts no formula whichever separator splits it', () => {
    const pieces = fc.constantFrom(...`=+-@"',; []<>&x1軸`);
    const names = fc.string({ unit: pieces, minLength: 1 }).filter((name) => name === name.trim());
    const path = file('names.csv');
    fc.assert(
      fc.property(names, (axis) => {
        const series = [{ axis, signal: 'position', unit: 'mm' }];
        const head = formatHead({ source: 'simulator', periodMs: 1, series });
        expect(head).not.toMatch(/[\n,;][" ]*[=+\-@]/);
        writeFileSync(path, head);
        expect(read(path).series).toEqual(series);
      }),
      { seed: 9, numRuns: 300 },
    );
  });

  it('gives finite numbers or a message, however it is damaged', () => {
    const path = file('damaged.csv');
    fc.assert(
      fc.property(
        fc.nat(PLAIN.length),
        fc.nat(5),
        fc.string({ maxLength: 3 }),
        (at, cut, added) => {
          writeFileSync(path, PLAIN.slice(0, at) + added + PLAIN.slice(at + cut));
          let values: number[];
          try {
            values = read(path).rows.flat();
          } catch (error) {
            return void expect(error).toBeInstanceOf(CommandError);
          }
          expect(values.every(Number.isFinite)).toBe(true);
        },
      ),
      { seed: 9, numRuns: 300 },
    );
  });

  it('reaches the page without loss', () => {
    const counts = fc.array(fc.integer({ min: -(2 ** 40), max: 2 ** 40 }), { minLength: 1 });
    fc.assert(
      fc.property(counts, fc.nat(9), (wholes, decimals) => {
        const column = Float64Array.from(wholes, (whole) => Number(`${whole}e-${decimals}`));
        const copies = [column, column].map(({ length }) => new Float64Array(length));
        unpackBlock(packBlock([column, column], column.length), copies, 0);
        expect(copies).toEqual([column, column]);
      }),
      { seed: 9 },
    );
  });
});
