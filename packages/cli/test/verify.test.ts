import { readFileSync } from 'node:fs';
import { loadMachineFile } from '@pci-dmc/core/machine-file';
import { ASSUMPTIONS, SETTABLE_ASSUMPTIONS } from '@pci-dmc/ffi/internal';
import { describe, expect, it } from 'vitest';
import { randomAssumptions } from '../../sim/test/fixtures/random-card.js';
import { writeAssumptions } from '../src/files/machine-edit.js';
import { file, machineText, verify } from './verify-rig.js';

const CARDS = Number(process.env.VERIFY_CARDS ?? 20);
const XYZ = ['x', 'y', 'z', '--json'];
/** What no card shows unless someone pulls a cable, presses a switch or wires a module. */
const BY_HAND = [
  ...['alarmNumbers', 'limitRecovery', 'jogPanel', 'levelTableOrder', 'analogInputSettleMs'],
  ...['linkLossFailures', 'linkCountResets', 'lostLink', 'resetClearsOutputs', 'ddaWraps'],
];
const GEARS = [
  undefined,
  [
    [128, 10],
    [128, 1],
    [1, 1],
  ],
  [
    [3200, 9],
    [1, 20],
    [640, 1],
  ],
] as const;

const NEED_A_MASK = ['ddaOthersMove', 'ddaMaskChanges'];

describe('on a random card', () => {
  it.each(Array.from({ length: CARDS }, (_, seed) => seed))(
    'finds exactly the differences of card %i, within two turns and 60 rpm',
    async (seed) => {
      const card = randomAssumptions(seed);
      const run = await verify(XYZ, { card, gears: GEARS[seed % 3] });
      const unmeasured = [...BY_HAND, ...(card.ddaMask === false ? NEED_A_MASK : [])];
      const { targetReachedLagMs, ...differences } = Object.fromEntries(
        Object.entries(card).filter(([id]) => !unmeasured.includes(id)),
      );
      // A coarse gear hides the last half pulse, which takes up to 2 ms here.
      const lag = (ms) => ms >= targetReachedLagMs && ms <= targetReachedLagMs + (seed % 3);
      expect(run.differs, run.stderr).toEqual({
        ...differences,
        ...(targetReachedLagMs && { targetReachedLagMs: expect.toSatisfy(lag) }),
      });
      const skipped = SETTABLE_ASSUMPTIONS.map(({ id }) => id).filter((id) => id in run.skipped);
      expect(skipped.sort()).toEqual(unmeasured.toSorted());
      for (const { low, high, end, rpm } of run.shafts) {
        expect(Math.max(-low, high)).toBeLessThan(0.15);
        expect(Math.abs(end)).toBeLessThan(0.001);
        expect(rpm).toBeLessThan(60);
      }
      expect(run.sim.clock.now()).toBeLessThan(90_000);
    },
  );
});

describe('verify', () => {
  it('only reads if no axis is named, and gives a line for every assumption', async () => {
    const run = await verify(['--json'], {
      card: { linkStatus: false, jogDirection: false },
      simulator: { logCalls: true },
    });
    const upToClosing = run.calls.slice(
      0,
      run.calls.findLastIndex((call) => /^get_/.test(call)),
    );
    const acting = /svon|move|_mode|write_|set_(position|command|velocity|torque|home)/;
    expect(upToClosing.filter((call) => acting.test(call))).toEqual([]);
    expect(run.differs).toEqual({ linkStatus: false });
    expect(run.verdicts.map(({ assumption }) => assumption).sort()).toEqual(
      ASSUMPTIONS.map(({ id }) => id).sort(),
    );
    expect(run.verdicts.find(({ assumption }) => assumption === 'lostLink')).toMatchObject({
      result: 'skipped',
      check: expect.stringContaining('cable'),
    });
  });

  it('settles over 40 with one axis, and moves no other', async () => {
    const run = await verify(['y', '--json'], { card: { ddaMask: false } });
    expect(run.differs).toEqual({ ddaMask: false });
    expect(Object.keys(run.holds).length).toBeGreaterThan(40);
    expect(run.shafts.map(({ rpm }) => rpm > 0)).toEqual([false, true, false]);
  });

  it('goes by the card and not by the file, and mends the file', async () => {
    const wrong = 'assumptions:\n  jogDirection: false # seen?\n  homeSpeedUnit: 0.1\n# The end\n';
    const machine = file('m.yaml', machineText({ x: '' }, wrong));
    const card = { jogDirection: true, homeSpeedUnit: 10, homeOffsetSign: -1, busyFlagMs: 3500 };
    const run = await verify(['x', '--json', '--yes'], { machine, card });
    expect([run.code, run.holds.jogDirection]).toEqual([0, true]);
    const busyFlagMs = expect.closeTo(3500, -1);
    expect(run.differs).toEqual({ homeSpeedUnit: 10, homeOffsetSign: -1, busyFlagMs });
    expect(loadMachineFile(machine).assumptions).toEqual({ ...card, busyFlagMs });
    expect(readFileSync(machine, 'utf8')).toMatch(/jogDirection: true # seen\?\n[^]*# The end\n$/);
  });

  it.each([
    ['y\n', [], 0, { sdoChannel: false }],
    ['n\n', [], 4, undefined],
    [undefined, [], 4, undefined],
    [undefined, ['--yes', '--no-write'], 4, undefined],
  ])('writes only on a yes: %j %j', async (typed, flags, code, written) => {
    const machine = file('m.yaml', machineText());
    const run = await verify(flags, { machine, typed, card: { sdoChannel: false } });
    expect([run.code, loadMachineFile(machine).assumptions]).toEqual([code, written]);
    expect(run.stdout).toMatch(/sdoChannel +differs +false[^]*assumptions:\n {2}sdoChannel: false/);
  });

  it('has nothing to write where the file says what the card does', async () => {
    const text = machineText(undefined, 'assumptions: { monitorLatencyMs: 30 }');
    const machine = file('m.yaml', text);
    const run = await verify(['--json', '--yes'], { machine });
    expect([run.code, run.differs]).toEqual([0, { monitorLatencyMs: 30 }]);
    expect(readFileSync(machine, 'utf8')).toBe(text);
  });

  it('notices differences that the simulator has no reading for', async () => {
    const run = await verify(['x', 'y', '--json'], {
      arrange({ driver }) {
        const real = { ...driver };
        const thrice = (...[card, node, slot, count]) =>
          real._DMC_01_buf_dwell(card, node, slot, 3 * count + 10);
        Object.assign(driver, {
          _DMC_01_buf_dwell: thrice,
          _DMC_01_start_tr_move_2seg: real._DMC_01_start_tr_move_2seg2,
          _DMC_01_liner_speed_master: () => 0,
          _DMC_01_send_message3: () => 0,
          _DMC_01_get_canopen_ret: () => 0,
          _DMC_01_get_rm_input_value: () => 0,
          _DMC_01_get_devicetype(...args) {
            const status = real._DMC_01_get_devicetype(...args);
            return ((args[4][0] = 7), status);
          },
          _DMC_01_enable_soft_limit: (...args) =>
            real._DMC_01_enable_soft_limit(...args.with(3, 1)),
          _DMC_01_feedrate_overwrite: (...args) =>
            real._DMC_01_feedrate_overwrite(...args.with(3, args[3] || 1)),
          _DMC_01_set_command: (...args) =>
            real._DMC_01_set_position(...args) || real._DMC_01_set_command(...args),
          // The sign of the speed turns the move round.
          _DMC_01_start_tr_move: (...args) =>
            real._DMC_01_start_tr_move(...args.with(3, args[3] * Math.sign(args[5]))),
          _DMC_01_read_servo_parameter(...args) {
            const status = real._DMC_01_read_servo_parameter(...args);
            if (args[4] === 35) args[5][0] = 3_840_000;
            return status;
          },
        });
      },
    });
    expect(run.differs, run.stderr).toEqual({
      ...{ dwellMsPerCount: 6, dwellBaseMs: 22, identityObject: 7, stallErrorPulses: 3_840_000 },
      ...{ twoSegmentForms: false, speedMasterMode: false, broadcastSdo: false, sdoFrame: false },
      ...{ wrongDevice: false, softLimitStops: false, feedOverrideScope: false },
      ...{ separateCounters: false, speedSignIgnored: 'other' },
    });
  });

  it('stays slow on a card that takes a negative speed for a huge one', async () => {
    const run = await verify(['x', '--json'], {
      arrange({ driver }) {
        const start = driver._DMC_01_start_tr_move;
        driver._DMC_01_start_tr_move = (...args) =>
          start(...(args[5] < 0 ? args.with(5, 2 ** 31 - 1) : args));
      },
    });
    expect([run.code, run.differs]).toEqual([0, { speedSignIgnored: 'other' }]);
    expect(run.shafts[0]!.rpm).toBeLessThan(60);
  });

  it('saves a report with versions, latencies and readings', async () => {
    const run = await verify(['x'], { card: { jogDirection: false } });
    const report = JSON.parse(readFileSync(run.report, 'utf8'));
    expect(report).toMatchObject({ format: 'dmc-verify', version: 1, dmc: '1.2.3' });
    expect(report.cards[0].nodes[0].firmware).toBeGreaterThan(0);
    expect(report.latenciesUs.getPosition.longest).toBeGreaterThan(0);
    const jog = report.assumptions.find(({ assumption }) => assumption === 'jogDirection');
    expect(jog.readings.at(-1)[report.readingColumns.indexOf('command')]).toBeLessThan(0);
    expect(run.stdout).toMatch(/x: -0.14 to \+0.14 turns[^]*\d+% +homeSpeedUnit/);
  });
});

describe('writing assumptions', () => {
  const HEAD = 'version: 1\ncards: [{ id: 0, nodes: [] }]';
  const NEW = 'assumptions:\n  blending: false\n  stageLagMs: 20\n';
  const big5 = (text: string) =>
    Buffer.from(text.replace('NAME', '\xa4\xc9\xad\xb0\xa5\x5c'), 'latin1');
  const utf16be = (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16();
  const crlf = (text: string) => text.replaceAll('\n', '\r\n');

  it.each([
    ['no last line end', HEAD, `${HEAD}\n\n${NEW}`],
    ['a last comment', `${HEAD}\n  # a\n`, `${HEAD}\n  # a\n\n${NEW}`],
    ['an end mark', `---\n${HEAD}\n...\n`, `---\n${HEAD}\n\n${NEW}...\n`],
    [
      'a block above',
      `assumptions: # a\n    # b\n    stageLagMs: 5 # c\n\n# d\n${HEAD}`,
      `assumptions: # a\n    # b\n    stageLagMs: 20 # c\n    blending: false\n\n# d\n${HEAD}`,
    ],
    [
      'a block that ends the file',
      `${HEAD}\nassumptions:\n  stageLagMs: 5`,
      `${HEAD}\nassumptions:\n  stageLagMs: 20\n  blending: false\n`,
    ],
    [
      'braces',
      `${HEAD}\nassumptions: {}`,
      `${HEAD}\nassumptions: { blending: false, stageLagMs: 20 }`,
    ],
    [
      'JSON',
      '{ "version": 1 }',
      '{ "assumptions": { "blending": false, "stageLagMs": 20 }, "version": 1 }',
    ],
    [
      'Big5 and CRLF',
      big5(crlf(`name: NAME\nassumptions: { stageLagMs: 5 } # NAME\n${HEAD}`)),
      big5(crlf(`name: NAME\nassumptions: { blending: false, stageLagMs: 20 } # NAME\n${HEAD}`)),
    ],
    ['UTF-16', utf16be(crlf(`# 軸😀\n${HEAD}\n`)), utf16be(crlf(`# 軸😀\n${HEAD}\n\n${NEW}`))],
  ])('keeps every other byte of a file with %s', (_, before, after) => {
    const path = file('m.yaml', before);
    writeAssumptions({ path }, { blending: false, stageLagMs: 20 });
    expect(readFileSync(path, 'latin1')).toBe(Buffer.from(after).toString('latin1'));
  });

  it('leaves a file alone in which the edit would change something else', () => {
    const text = 'assumptions: { stageLagMs: &five 5 }\naxes: [{ node: *five }]';
    const path = file('m.yaml', text);
    expect(() => writeAssumptions({ path }, { stageLagMs: 20 })).toThrow(/by hand/);
    expect(readFileSync(path, 'utf8')).toBe(text);
  });
});
