/** What the wrappers of the functions beyond the manual add to the others. */
import { FUNCTIONS, MotionStage } from '@pci-dmc/ffi';
import { describe, expect, it, vi } from 'vitest';
import { createApi } from '../src/index.js';

const card = { card: 0 };
const [x, y] = [1, 2].map((node) => ({ card: 0, node }));

function apiWith(symbol, behaviour = (..._args) => {}) {
  const received = vi.fn((...args) => (behaviour(...args), 0));
  return { api: createApi({ [`_DMC_01_${symbol}`]: received }), received };
}

const overrun = (text) =>
  expect.objectContaining({ reason: 'buffer-overrun', message: expect.stringContaining(text) });

describe('a buffer whose length is only inferred', () => {
  it.each([0, -1, 7])('shows when the library writes %i past it', (value) => {
    const { api } = apiWith('get_position_multi_axes', (...args) => args[4].fill(value, 0, 12));
    expect(() => api.getPositionMultiAxes([x, y])).toThrow(
      overrun('wrote 12 elements or more to pos, whose length was inferred to be 2'),
    );
  });

  it('shows a write to an input too, whose padding is 0', () => {
    const { api, received } = apiWith('set_node_actmotion', (_card, nodes) => (nodes[2] = 9));
    expect(() => api.setNodeActmotion(card, { nodes: [3, 4] })).toThrow(overrun('NodeID'));
    expect([...received.mock.calls[0][1].subarray(0, 5)]).toEqual([3, 4, 0, 0, 0]);
  });

  it('is whole again for the next call, where it is shared', () => {
    let written = [5, 6];
    const { api } = apiWith('get_watchdog_cnt', (_card, out) => out.set(written));
    expect(() => api.getWatchdogCnt(card)).toThrow(overrun('watchdog_cnt'));
    written = [8];
    expect(api.getWatchdogCnt(card)).toBe(8);
  });
});

describe('a wrapper', () => {
  it('gives one decoded value for each axis of a batch', () => {
    const status = apiWith('motion_status_multi_axes', (...args) => args[4].set([0x100, 0x400]));
    expect(status.api.motionStatusMultiAxes([x, y])).toMatchObject([
      { servoOn: true, targetReached: false },
      { servoOn: false, targetReached: true },
    ]);
    const stage = apiWith('motion_done_multi_axes', (...args) => args[4].set([12]));
    expect(stage.api.motionDoneMultiAxes([y])).toEqual([MotionStage.Homing]);
  });

  it('lays structs out field by field, and checks each', () => {
    const { api, received } = apiWith('MotionBuf_IOControl');
    const send = (...switches) => api.motionBufIOControl(card, { system: 0, queue: 1, switches });
    const valve = { value: 1, bit: 63, slot: 0, node: 6 };
    send(valve, { node: 7, slot: 0, bit: 2, value: 0 });
    const [, , count, words] = received.mock.calls[0];
    expect([count, ...words.subarray(0, 8)]).toEqual([2, 6, 0, 63, 1, 7, 0, 2, 0]);
    expect(() => send(valve, { ...valve, bit: 64 })).toThrow('switches[1].bit must be');
    expect(() => send({ ...valve, port: 1 })).toThrow('switches[0].port is unknown');
    expect(() => send(null)).toThrow('switches[0] must be an object');
    expect(received).toHaveBeenCalledOnce();
  });

  it("wants an entry for each axis of each of a table's points", () => {
    const { api, received } = apiWith('start_tablemotion');
    const settings = { table: 0, maxVelocity: 9, rampTime: 0.1, filterStages: 2, cycles: 1 };
    const table = { ...settings, labels: [1, 2, 3], outputs: [0, 0, 0] };
    expect(() => api.startTablemotion([x, y], { ...table, positions: [1, 2, 3] })).toThrow(
      'positions must be a list of 6, not a list of 3',
    );
    api.startTablemotion([x, y], { ...table, positions: [1, 2, 3, 4, 5, 6] });
    expect(received.mock.calls[0].slice(5, 7)).toEqual([3, 2]);
  });

  it('reads text up to its NUL', () => {
    const { api } = apiWith('get_DLL_version', (text) => text.set(Buffer.from('3302.64\0left')));
    expect(api.getDLLVersion().version).toBe('3302.64');
  });

  it('passes a value that the library both reads and writes', () => {
    const { api } = apiWith('pdo_Tx_error', (...args) => args[3][0]++);
    expect(api.pdoTxError(x, { count: 41, access: 0 })).toBe(42);
  });

  it('names the function that an older driver lacks', () => {
    expect(() => createApi({}).clearDdaData(card)).toThrow(
      'clearDdaData calls _DMC_01_clear_dda_data, which this driver does not have.',
    );
  });

  it('is there exactly where no pointer has an unknown length', () => {
    const later = Object.values(FUNCTIONS).filter(({ since }) => since);
    const api = createApi({});
    expect(later.length).toBeGreaterThanOrEqual(298);
    expect(later.filter(({ name }) => !(name in api))).toEqual(
      later.filter(({ params }) => params.some(({ lengthUnknown }) => lengthUnknown)),
    );
  });
});
