import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { formatParameters, readParameters } from '../src/files/parameters.js';
import { dmc, scratchFiles } from './workplace.js';

const file = scratchFiles();
const params = (...args: string[]) => ['--sim', 'params', ...args];
const HEAD = '# dmc-parameters version=1 device=ServoA2\nparameter,value\n';
const TUNED = `${HEAD}P1-44,128\nP1-45,1\nP2-00,35\n`;
const NOTED = HEAD.replace('value', 'value,notes');
const withNotes = (bytes: string) =>
  Buffer.from(TUNED.replace(/(?<=value|,\d+)\n/g, `,${bytes}\r\n`), 'latin1');
const writesOf = ({ sim }) =>
  sim.calls
    .filter(({ symbol }) => symbol.endsWith('write_servo_parameter'))
    .map(({ args }) => args.slice(3));

describe('params', () => {
  it('reads parameters', async () => {
    // P3-00 is the node ID.
    const { json } = await dmc(params('get', '3', 'p3-0', 'P1-44', '--json'));
    expect(json.values).toEqual({ 'P3-00': 3, 'P1-44': 1 });
  });

  it.each([
    ['0x80', 128],
    ['-2', 0xfffffffe],
  ])('writes %s', async (text, bits) => {
    const result = await dmc(params('set', '1', 'P2-10', text));
    expect([result.code, writesOf(result)]).toEqual([0, [[2, 10, bits]]]);
    expect(result.stdout).toContain(`P2-10 was 0, and is now ${text}.`);
  });

  it.each([
    ['P2-10', '0101', /displays P2-10 in hexadecimal. Write 0x0101 .* or 0x0065 for decimal 101/],
    ['P2-10', '101', /displays P2-10 in hexadecimal/],
    ['P3-00', '12', /displays P3-00 in hexadecimal/],
    ['P1-01', '010B', /If that is hexadecimal, write 0x010B/],
    ['P1-44', '0128', /leading zeros. Write 0x0128 .* or 128 for decimal/],
    ['P1-55', '3,000', /thousands separators/],
    ['P1-55', '３，０００', /thousands separators/],
    ['P1-55', '3.000', /thousands separators/],
  ])('refuses to set %s to %s', async (name, text, message) => {
    const { code, stderr, sim } = await dmc(params('set', '1', name, text));
    expect([code, stderr, sim]).toEqual([2, expect.stringMatching(message), undefined]);
  });

  it.each([
    ['P2-10', '0x0101', 257],
    // The drive cannot display 0257 there, so this is a decimal.
    ['P2-10', '257', 257],
    ['P2-10', '0007', 7],
    ['Ｐ１－５５', '３０００', 3000],
  ])('sets %s to %s', async (name, text, value) => {
    expect(writesOf(await dmc(params('set', '1', name, text)))[0]![2]).toBe(value);
  });

  it('saves in hex what the drive displays in hex', () => {
    const values = new Map([['P2-10', 0x65] as const, ['P2-09', 101] as const]);
    const text = formatParameters({ device: 'ServoA2', values }, 'hardware');
    expect(text).toContain('P2-10,0x0065\nP2-09,101\n');
    expect(readParameters(file('p.csv', text)).values).toEqual(values);
  });

  it('saves a set that the drive then matches', async () => {
    const path = file('saved.csv');
    await dmc(params('save', '2', path, 'P3-00', 'P1'));
    expect(readFileSync(path, 'utf8')).toMatch(
      /^# dmc-parameters version=1 .*\nparameter,value\nP3-00,2\nP1-00,/,
    );
    expect((await dmc(params('compare', '2', path))).code).toBe(0);
    const { code, json } = await dmc(params('compare', '1', path, '--json'));
    expect([code, json.compared]).toEqual([4, 101]);
    expect(json.differences).toEqual([{ parameter: 'P3-00', drive: 1, wanted: 2 }]);
  });

  it('lists what a group lacks, but fails on a named parameter or a lost link', async () => {
    expect((await dmc(params('get', '1', 'P1-44', 'P9', '--json'))).json.unreadable).toHaveLength(
      100,
    );
    expect(await dmc(params('get', '1', 'P9-00'))).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('P9-00'),
    });
    const path = file('partial.csv');
    const { code } = await dmc(params('save', '1', path), {
      arrange(sim) {
        const { _DMC_01_read_servo_parameter: read } = sim.driver;
        sim.failCall('_DMC_01_read_servo_parameter', 26, { after: 10 });
        Object.assign(sim.driver, {
          _DMC_01_read_servo_parameter(...args: Parameters<typeof read>) {
            if (args[4] === 10) sim.node({ card: 0, node: 1 }).loseLink();
            return read(...args);
          },
        });
      },
    });
    expect([code, existsSync(path)]).toEqual([1, false]);
  });

  it('restores only what differs', async () => {
    const result = await dmc(params('restore', '1', file('tuned.csv', TUNED)));
    expect([result.code, writesOf(result)]).toEqual([
      0,
      [
        [1, 44, 128],
        [2, 0, 35],
      ],
    ]);
  });

  it('says how far a restore got, with the earlier values', async () => {
    const { code, stderr } = await dmc(
      params('restore', '1', file('zero.csv', TUNED.replace('P1-45,1', 'P1-45,0'))),
    );
    expect(code).toBe(1);
    expect(stderr).toMatch(/Stopped at P1-45: .*\nWritten so far: P1-44 \(was 1\)/);
  });

  it('notices a write that did not take', async () => {
    const { code, stderr } = await dmc(params('set', '1', 'P2-00', '7'), {
      arrange: (sim) => Object.assign(sim.driver, { _DMC_01_write_servo_parameter: () => 0 }),
    });
    expect([code, stderr]).toEqual([1, expect.stringContaining('was sent 7, but reads 0')]);
  });

  it("restores another type's file only with --force", async () => {
    const path = file('other.csv', TUNED.replace('ServoA2', 'ServoM'));
    const refused = await dmc(params('restore', '1', path));
    expect([refused.code, writesOf(refused)]).toEqual([2, []]);
    expect((await dmc(params('restore', '1', path, '--force'))).code).toBe(0);
  });

  it('refuses an axis that is no servo', async () => {
    expect(await dmc(params('get', '9.1', 'P1-44'))).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('Only servos'),
    });
  });
});

describe('a parameter file', () => {
  it.each([
    ['UTF-16 with tabs', Buffer.from(`\ufeff${TUNED.replaceAll(',', '\t')}`, 'utf16le')],
    ['semicolons, CRLF and empty rows', TUNED.replaceAll(',', ';').replaceAll('\n', ';\r\n;;\r\n')],
    ['quotes and spaces', TUNED.replace(/[^,\n]+/g, ' "$&" ')],
    [
      'notes and other spellings',
      `${HEAD.replace('value', 'Value,note')}P1-44,0x80,"gear, top"\np1-45,1.00\nP2-0,+35`,
    ],
    ['line breaks in notes', withNotes('"a, ""b""\n\nc"')],
    ['Big5 notes', withNotes('\xb3\x5c\xa5\x5c\xbb\x5c')],
    ['notes that could be Big5 or GBK', withNotes('\xb6\x62')],
    ['full-width digits in GBK', Buffer.from(TUNED.replace(',35', ',\xa3\xb3\xa3\xb5'), 'latin1')],
    ['full-width digits in Big5', Buffer.from(TUNED.replace(',35', ',\xa2\xb2\xa2\xb4'), 'latin1')],
    ['a column of earlier values', `${NOTED}P1-44,128,100\nP1-45,1,10\nP2-00,35,0`],
    [
      'notes that begin with a number',
      `${NOTED}P1-44,128,"100"\nP1-45,1, 100\nP2-00,35,100 was too high`,
    ],
  ])('reads the same with %s', (_, contents) => {
    const { device, values } = readParameters(file('p.csv', contents));
    expect([device, Object.fromEntries(values)]).toEqual([
      'ServoA2',
      { 'P1-44': 128, 'P1-45': 1, 'P2-00': 35 },
    ]);
  });

  it('keeps the decimals that were saved for parameters displayed in hex', () => {
    const { values } = readParameters(
      file('p.csv', `${HEAD}P1-01,11\nP2-10,257\nP2-15,34\nP3-00,12`),
    );
    expect([...values.values()]).toEqual([11, 257, 34, 12]);
  });

  it.each([
    [`${HEAD}P1-01,0100`, /:3: "0100" is ambiguous .* in hexadecimal/],
    [`${HEAD}P2-15,0022`, /:3: "0022" is ambiguous/],
    // A spreadsheet has dropped the zero, and the drive cannot hold 0x0065.
    [`${HEAD}P2-10,101`, /:3: "101" is ambiguous/],
    [`${NOTED}P1-55,3,000`, /:3: 3,000 is ambiguous .*thousands separator/],
    [`${NOTED}P1-44,1,\nP1-55,3,500 rpm`, /:4: 3,500 is ambiguous/],
    [`${NOTED}P1-44,1,12\nP1-55,-3,000`, /:4: -3,000 is ambiguous/],
    [`${HEAD.replace('value', 'value,a,b,c')}P2-35,3,840,000,why`, /:3: 3,840,000 is ambiguous/],
    [`${NOTED}P1-44,1,"a\nP1-45,2,b"`, /:3: The quotes of cell 3/],
    [`${HEAD}P1-44，128`, /:3: .*full-width comma/],
    [HEAD.replace(',', '，'), /:2: .*full-width comma/],
    [`${HEAD}P1-44,1.280`, /:3: P1-44 must be a whole number/],
    [`${HEAD}P1-44,"1,280"`, /:3: .*thousands separators/],
    [`${HEAD}P1-44,1,280`, /:3: The row has more than .*thousands separators/],
    [`${HEAD}P1-44,1.28E+06`, /:3: /],
    [`${HEAD}P1-44,4294967296`, /:3: .*32 bits/],
    [`${HEAD}P1-44,`, /:3: .*but is ""/],
    [`${HEAD}\nQ1-44,1`, /:4: "Q1-44" is not a parameter/],
    [`${HEAD}P1-04,1\nP1-4,2`, /:4: P1-04 is repeated/],
    [HEAD, /:2: No parameter/],
    [TUNED.replace('version=1', 'version=2'), /:1: This is version 2/],
    ['parameter,value\nP1-44,1', /must begin with "# dmc-parameters version=1"/],
    ['PK\x03\x04', /workbook/],
  ])('%j is refused with its cause', (contents, message) => {
    expect(() => readParameters(file('p.csv', contents))).toThrow(message);
  });
});
