import {
  Curve,
  ErrorCode,
  FeedOverrideMode,
  FUNCTIONS,
  OperatingMode,
  Positioning,
} from '@pci-dmc/ffi';
import { describe, expect, it, vi } from 'vitest';
import { ArgumentError, createApi, DmcError } from '../src/index.js';

const axis = { card: 0, node: 3 };
const other = { card: 0, node: 4 };
const ramp = { startVelocity: 0, maxVelocity: 20_000, accelTime: 0.1, decelTime: 0.2 };
const move = { distance: 5000, ...ramp };
const style = { curve: Curve.SCurve, positioning: Positioning.Absolute };

function spied(behaviour = {}) {
  const calls = [];
  const record =
    (symbol) =>
    (...args) => (calls.push([symbol, ...args]), behaviour[symbol]?.(...args) ?? 0);
  const driver = Object.fromEntries(
    Object.keys(FUNCTIONS).map((symbol) => [symbol, record(symbol)]),
  );
  return { api: createApi(driver), calls };
}

function thrownBy(call) {
  try {
    call();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown.');
}

describe('the wrappers', () => {
  it('exist for every reviewed function', () => {
    const names = Object.values(FUNCTIONS).flatMap(({ name, draft, raw }) =>
      draft || raw ? [] : name,
    );
    expect(names.length).toBeGreaterThanOrEqual(263 + 277);
    expect(Object.keys(spied().api)).toEqual(expect.arrayContaining(names));
  });

  it("pass arguments in C's order, whatever their order in the object", () => {
    const { api, calls } = spied();
    api.startTrMove(axis, { ...ramp, distance: -5 });
    api.multiAxesMove([other, axis], { targets: [7, -8], ...ramp, ...style });
    expect(calls).toEqual([
      ['_DMC_01_start_tr_move', 0, 3, 0, -5, 0, 20_000, 0.1, 0.2],
      [
        '_DMC_01_multi_axes_move',
        0,
        2,
        Uint16Array.of(4, 3),
        Uint16Array.of(0, 0),
        Int32Array.of(7, -8),
        0,
        20_000,
        0.1,
        0.2,
        2,
        1,
      ],
    ]);
  });

  it('send the DDA nodes as a mask, and the older flag as all nodes or none', () => {
    const { api, calls } = spied();
    const forms = [{ nodes: [1, 2] }, { nodes: [12, 3] }, { nodes: [] }, { enabled: true }];
    for (const params of [...forms, { enabled: false }]) api.enableDdaMode({ card: 0 }, params);
    expect(calls.map((call) => call[2])).toEqual([0b11, 0x804, 0, 0xfff, 0]);
  });

  it('decode bit fields, flags and node lists', () => {
    const { api } = spied({
      _DMC_01_motion_status: (...args) => void (args[3][0] = 0x1506),
      _DMC_01_get_node_table: (_card, words) => void (words[0] = 0x8001_0005),
      _DMC_01_get_soft_limit_status: (...args) => void (args[4][0] = 2),
    });
    expect(api.motionStatus(axis)).toMatchObject({
      mode: OperatingMode.Homing,
      servoOn: true,
      targetReached: true,
      homed: true,
      alarm: false,
    });
    expect(api.getNodeTable(axis)).toEqual([1, 3, 17, 32]);
    expect(api.getSoftLimitStatus(axis)).toEqual({ positive: false, negative: true });
  });

  it('size buffers from the spec, and generously where the length is unknown', () => {
    const { api, calls } = spied();
    api.getNodeTable(axis);
    api.channel1PositionCompareTableLevel(axis, { positions: Array(33).fill(1), levels: [1, 1] });
    expect(api.getCanopenRet(axis).frame).toHaveLength(8);
    expect(calls[0][2]).toHaveLength(4);
    expect(calls[1][4]).toBe(33);
    expect(calls[2][3].length).toBeGreaterThanOrEqual(256);
  });

  it("never return an earlier call's value", () => {
    const { api } = spied({
      _DMC_01_get_position: (_card, node, _slot, out) => void (node === 3 && (out[0] = 99)),
    });
    expect([api.getPosition(axis), api.getPosition(other)]).toEqual([99, 0]);
  });
});

describe('a bad argument', () => {
  it.each([
    ...[NaN, Infinity, 1.5, 2 ** 31, -(2 ** 31) - 1, '5', null, 5n, true].map((distance) => [
      (api) => api.startTrMove(axis, { ...move, distance }),
      'distance',
      'must be an integer from -2147483648 to 2147483647',
    ]),
    [
      (api) => api.startTrMove(axis, { ...move, accelTime: NaN }),
      'accelTime',
      'from 0 to 1000, not NaN',
    ],
    [(api) => api.startTrMove(axis, { ...move, decelTime: 1001 }), 'decelTime', 'from 0 to 1000'],
    [(api) => api.startTrMove(axis, { ...move, maxVelocity: -1 }), 'maxVelocity', 'from 1 to'],
    [
      (api) => api.startTrMove(axis, { ...move, startVelocity: 20_001 }),
      'startVelocity',
      'at most maxVelocity',
    ],
    [(api) => api.startTrMove(axis, ramp), 'distance', 'is missing'],
    [
      (api) => api.startTrMove(axis, { ...ramp, distanse: 1 }),
      'distanse',
      'is unknown; use distance,',
    ],
    [(api) => api.startTrMove(axis, { ...move, curve: 2 }), 'curve', 'is unknown'],
    [(api) => api.startTrMove(axis), 'params', 'is missing'],
    [(api) => api.getPosition({ card: 16, node: 1 }), 'card', 'from 0 to 15, not 16'],
    [(api) => api.pciInitial({ card: -1 }), 'card', 'from 0 to 15'],
    [(api) => api.pciInitial(0), 'address', 'must be an object'],
    [(api) => api.getPosition({ card: 0, node: 0 }), 'node', 'from 1 to'],
    [(api) => api.getPosition({ card: 0, node: 9, solt: 2 }), 'address.solt', 'is unknown'],
    [(api) => api.getPosition({ card: 0, node: 9, slot: null }), 'slot', 'not null'],
    [(api) => api.ipoSetSvon(axis, { on: 1 }), 'on', 'true or false'],
    [(api) => api.setMonitor(axis, { index: 99 }), 'index', 'a member of MonitorIndex'],
    [
      (api) =>
        api.tvMove(axis, { startVelocity: 0, maxVelocity: 1, accelTime: 0, direction: 'Positive' }),
      'direction',
      'Positive (0), Negative (1)',
    ],
    [
      (api) =>
        api.startTrMoveXyz([axis, other], { distanceX: 1, distanceY: 1, distanceZ: 1, ...ramp }),
      'addresses',
      'a list of 3, not a list of 2',
    ],
    [
      (api) => api.setGroup([axis, axis], { enabled: true }),
      'addresses[1]',
      'repeats card 0, node 3',
    ],
    [
      (api) => api.setGroup([axis, { card: 1, node: 1 }], { enabled: true }),
      'addresses[1].card',
      'the card of the first axis',
    ],
    [
      (api) => api.rm04piMd1StartLine2([axis, other], { targets: [1, 2], ...ramp, ...style }),
      'addresses[1].node',
      'the node of the first',
    ],
    [
      (api) => api.multiAxesMove([axis, other], { targets: [1], ...ramp, ...style }),
      'targets',
      'a list of 2',
    ],
    [
      (api) => api.multiAxesMove([axis, other], { targets: [1, NaN], ...ramp, ...style }),
      'targets[1]',
      'not NaN',
    ],
    [(api) => api.enableDdaMode(axis, { nodes: [1, 13] }), 'nodes[1]', 'from 1 to 12'],
    [(api) => api.enableDdaMode(axis, { nodes: 3 }), 'nodes', 'a list'],
    [(api) => api.enableDdaMode(axis, { nodes: [1], enabled: true }), 'enabled', 'use nodes'],
    [(api) => api.setDdaData(axis, { positions: Array(12) }), 'positions[0]', 'is missing'],
    [
      (api) =>
        api.channel1PositionCompareTableLevel(axis, { positions: Array(33).fill(1), levels: [1] }),
      'levels',
      'a list of 2',
    ],
    [
      (api) => api.setIntFactor(axis, { causes: { normalStp: true } }),
      'causes.normalStp',
      'is unknown',
    ],
    [(api) => api.openRecordDebugingFile(axis, { path: 'a\0b', open: true }), 'path', 'NUL'],
    ...[0, 360, -720].map((angle) => [
      (api) => api.appGetCircleCenterPoint({ startX: 0, startY: 0, endX: 1, endY: 1, angle }),
      'angle',
      'multiple of 360',
    ]),
  ])('is refused before the driver is called (%#)', (call, parameter, text) => {
    const { api, calls } = spied();
    const error = thrownBy(() => call(api));
    expect(error).toBeInstanceOf(ArgumentError);
    expect(error.parameter).toBe(parameter);
    expect(error.message).toContain(text);
    expect(calls).toEqual([]);
  });
});

describe('a status', () => {
  it('that fails says what was asked, what happened and what to do', () => {
    const { api } = spied({ _DMC_01_start_tr_move: () => 14 });
    const error = thrownBy(() => api.startTrMove(axis, move));
    expect(error).toBeInstanceOf(DmcError);
    expect(error).toMatchObject({
      code: 14,
      codeName: 'ERR_Servo_on_first',
      symbol: '_DMC_01_start_tr_move',
    });
    expect(String(error)).toBe(
      'DmcError: startTrMove on card 0, node 3 failed: the servo is off (ERR_Servo_on_first, 14). Enable the axis first.',
    );
  });

  it('of 904 is resolved through a buffer of two words', () => {
    const { api } = spied({
      _DMC_01_emg_stop: () => 904,
      _DMC_01_get_cardtype_errorcode: (codes) => codes.set([26, 77]),
    });
    expect(thrownBy(() => api.emgStop(axis)).code).toBe(26);
  });

  it('of 904 stays when the library cannot resolve it', () => {
    const missing = vi.fn(() => {
      throw new Error('absent');
    });
    const { api } = spied({ _DMC_01_emg_stop: () => 904, _DMC_01_get_cardtype_errorcode: missing });
    expect(thrownBy(() => api.emgStop(axis)).code).toBe(904);
  });

  it.each([4242, -1])('of %i keeps its number', (code) => {
    const { api } = spied({ _DMC_01_emg_stop: () => code });
    expect(thrownBy(() => api.emgStop(axis))).toMatchObject({ code, codeName: 'UNKNOWN' });
  });

  it.each([ErrorCode.OverrideDeferred, ErrorCode.OverrideUnchanged])(
    'of %i is a remark on a command, but fails a read',
    (code) => {
      const { api } = spied({
        _DMC_01_feedrate_overwrite: () => code,
        _DMC_01_get_position: () => code,
      });
      expect(
        api.feedrateOverwrite(axis, { mode: FeedOverrideMode.Percent, value: 50, changeTime: 0 }),
      ).toBe(code);
      expect(() => api.getPosition(axis)).toThrow(DmcError);
    },
  );
});
