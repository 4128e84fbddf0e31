import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { readParameters } from '../src/files/parameters.js';
import { dmc, scratchFiles } from './workplace.js';

const file = scratchFiles();
const params = (...args: string[]) => ['--sim', 'params', ...args];
const HEAD = '# dmc-parameters version=1 device=ServoA2\nparameter,value\n';
const TUNED = `${HEAD}P1-44,128\nP1-45,1\nP2-00,35\n`;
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
  ])('reads the same with %s', (_, contents) => {
    const { device, values } = readParameters(file('p.csv', contents));
    expect([device, Object.fromEntries(values)]).toEqual([
      'ServoA2',
      { 'P1-44': 128, 'P1-45': 1, 'P2-00': 35 },
    ]);
  });

  it.each([
    [`${HEAD}P1-44,1.280`, /:3: P1-44 must be a whole number/],
    [`${HEAD}P1-44,"1,280"`, /:3: .*thousands separators/],
    [`${HEAD}P1-44,1,280`, /:3: The row has more than/],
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
