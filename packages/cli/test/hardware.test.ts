/** The paths for real hardware, on the C library that stands in for Delta's. */
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { openSystem } from '@pci-dmc/core';
import { serve } from '@pci-dmc/host';
import { createSimulator } from '@pci-dmc/sim';
import { beforeAll, describe, expect, it, vi } from 'vitest';
import { hasCompiler } from '../../../test/native/compile.js';
import { buildStandInCard } from '../../../test/native/libraries.js';
import { Session } from '../src/machine/session.js';
import { dmc, GANTRY, scratchFiles, type Scene } from './workplace.js';

const file = scratchFiles();
const MOVE = ['move', '1', '500', '--velocity', '50000'];

it.skipIf(process.platform === 'win32')('never falls back to the simulator', async () => {
  const { code, stderr, sim } = await dmc([...MOVE, '--yes']);
  expect([code, sim]).toEqual([3, undefined]);
  expect(stderr).toMatch(/only on Windows.*add --sim/);
  const { json } = await dmc(['doctor', '--json']);
  expect(json.checks[0]).toMatchObject({
    name: 'platform',
    result: 'failed',
    remedy: expect.stringContaining('--sim'),
  });
});

it('names a running host in doctor, and does not verify beside it', async () => {
  await using system = await openSystem(createSimulator({ time: 'fast' }));
  await using host = await serve(system);
  const named = {
    name: 'host',
    detail: expect.stringContaining(`"${host.name}" (process ${process.pid}) has a simulator`),
  };
  for (const flags of [['--sim'], []])
    expect((await dmc(['doctor', '--json', ...flags])).json.checks.at(-1)).toMatchObject(named);
  expect(await dmc(['--sim', 'verify', '1', '-o', file('v.json')])).toMatchObject({
    code: 3,
    stderr: expect.stringContaining('needs the card to itself'),
  });
});

it('says what verify will move, and turns no servo on after a no', async () => {
  // The C library has no drive parameters.
  const { driver, calls } = createSimulator({ logCalls: true });
  vi.spyOn(Session.prototype, 'loadLibrary').mockReturnValueOnce(driver);
  const { code, stdout, stderr } = await dmc(['verify', '1', '-o', file('v.json')], {
    typed: 'n\n',
  });
  expect([code, stderr]).toEqual([5, expect.stringMatching(/of 0:1 uncoupled.*\[y\/N\]/)]);
  expect(stdout).toContain('0:1: -0.14 to +0.14 turns');
  const switched = calls.filter(({ symbol }) => symbol.endsWith('svon')).map(({ args }) => args[3]);
  expect(new Set(switched)).toEqual(new Set([0]));
});

describe.skipIf(!hasCompiler())('on a native library', () => {
  let library: string;
  const real = (args: string[], scene?: Scene) => dmc(['--library', library, ...args], scene);
  beforeAll(() => void (library = buildStandInCard()));

  it('says that it is real, and looks without asking', async () => {
    const { code, stdout } = await real(['status']);
    expect(code).toBe(0);
    expect(stdout).toContain(`Real hardware, through ${library}`);
    expect(stdout).toMatch(/0:2 +Disabled/);
    expect((await real(['stop', '--json'])).json).toMatchObject({
      source: 'hardware',
      stopped: [{ node: 1 }, { node: 2 }],
    });
  });

  it.each([
    MOVE,
    ['home', '1', '--method', 'NegativeLimit'],
    ['record', '-o', file('r.csv'), '--move', ...MOVE.slice(1)],
    ['params', 'set', '1', 'P1-44', '2'],
    ['verify', '1', '-o', file('v.json')],
    [
      'params',
      'restore',
      '1',
      file('p.csv', '# dmc-parameters version=1\nparameter,value\nP1-44,2'),
    ],
  ])('refuses %s without a terminal or --yes', async (...args) => {
    expect(await real(args)).toMatchObject({ code: 5, stderr: expect.stringContaining('--yes') });
  });

  it.each(['n\n', '\n', 'yesterday\n', ''])('takes %j for no', async (typed) => {
    const { code, stdout, stderr } = await real(MOVE, { typed });
    expect(code).toBe(5);
    expect(stderr).toContain('move axis 1 to 500 pulses at 50000 pulses/s? [y/N]');
    expect(stdout).not.toContain('Moving');
  });

  it('moves after a yes, or with --yes', async () => {
    expect((await real([...MOVE, '--json'], { typed: 'y\n' })).json.axes[0].position).toBe(500);
    const { json, stderr } = await real([...MOVE, '--json', '--yes']);
    expect([json.axes[0].position, stderr]).toEqual([500, '']);
  });

  it('verifies what a library with few functions lets it, and names that in the report', async () => {
    const path = file('v.json');
    const { stdout } = await real(['verify', '-o', path]);
    expect(stdout).toMatch(/sdoFrame: .*does not export/);
    expect(JSON.parse(readFileSync(path, 'utf8')).library).toMatchObject({
      file: basename(library),
      sha256: expect.stringMatching(/^\w{64}$/),
    });
  });

  it("keeps the simulator's parameters off a real drive", async () => {
    const path = file('sim.csv');
    await dmc(['--sim', 'params', 'save', '1', path]);
    expect(await real(['params', 'restore', '1', path, '--yes'])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('saved from the simulator'),
    });
  });

  it('records a move on the sampling thread, and accounts for every period', async () => {
    const path = file('move.csv');
    const { json } = await real([
      'record',
      '-o',
      path,
      '--json',
      '--yes',
      '--move',
      ...MOVE.slice(1),
    ]);
    const rows = readFileSync(path, 'utf8')
      .trim()
      .split('\n')
      .slice(2)
      .map((row) => row.split(',').map(Number));
    expect([rows.length, rows[0]![1]]).toEqual([json.rows, 0]);
    const periods = rows.reduce((sum, row) => sum + 1 + row.at(-1)!, 0);
    expect(Math.abs(periods - rows.at(-1)![0]! * 1000)).toBeLessThanOrEqual(2);
    expect((await dmc(['plot', path])).code).toBe(0);
  });

  it('refuses a ring that differs from the machine file, except to stop it', async () => {
    const { code, stderr } = await real(['-m', GANTRY, 'move', 'x', '1', '--yes']);
    expect([code, stderr]).toEqual([4, expect.stringMatching(/node 3 \(ServoA2\) is missing/)]);
    expect((await real(['-m', GANTRY, 'stop'])).code).toBe(0);
  });

  describe('doctor', () => {
    const checksOf = async (...args: string[]) => {
      const { code, json } = await dmc(['doctor', '--json', ...args]);
      return { code, ...Object.fromEntries(json.checks.map((check) => [check.name, check])) };
    };
    const failed = (remedy: RegExp) => ({
      result: 'failed',
      remedy: expect.stringMatching(remedy),
    });

    it('finds the library and the card, and lists missing exports', async () => {
      const checks = await checksOf('--library', library);
      expect(checks).toMatchObject({
        code: 0,
        library: { detail: library },
        cards: { result: 'ok' },
        exports: { result: 'warning' },
      });
      expect(checks.exports.missing).toContain('_DMC_01_get_04ad_data');
      expect(checks.exports.missing).not.toContain('_DMC_01_get_position');
    });

    it("does not take the drop-in library for Delta's", async () => {
      const dropIn = buildStandInCard({ flags: ['-Wl,--defsym=pci_dmc_drop_in=_DMC_01_open'] });
      expect(await checksOf('--library', dropIn)).toMatchObject({
        code: 3,
        library: { result: 'failed', detail: expect.stringContaining('drop-in') },
        cards: { result: 'skipped' },
      });
    });

    it('gives a remedy for each failure', async () => {
      expect(await checksOf('--library', file('none.so'))).toMatchObject({
        code: 3,
        library: failed(/with --library/),
        cards: { result: 'skipped' },
      });
      expect(await checksOf('--library', file('text.so', 'text'))).toMatchObject({
        code: 3,
        library: failed(/\w/),
      });
      const empty = buildStandInCard({ flags: ['-DCARDS=0'] });
      expect(await checksOf('--library', empty)).toMatchObject({
        code: 3,
        cards: failed(/seated/),
      });
      const elsewhere = file('m.yaml', 'version: 1\ncards: [{ id: 7, nodes: [] }]');
      expect(await checksOf('--library', library, '-m', elsewhere)).toMatchObject({
        code: 3,
        cards: failed(/DIP switch/),
      });
      expect(await checksOf('--library', library, '-m', file('bad.yaml', '['))).toMatchObject({
        code: 2,
        'machine file': failed(/dmc scan/),
      });
    });
  });
});
