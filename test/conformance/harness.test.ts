import { ErrorCode, libraryInfo } from '@pci-dmc/ffi';
import { createSimulator } from '@pci-dmc/sim';
import { describe, expect, test } from 'vitest';
import { hasCompiler } from '../native/compile.js';
import { loadForwardingLibrary } from './forwarding-driver.js';
import { between, failure, refusal } from './matchers.js';
import { describeOnEachRoute } from './routes.js';
import { startWorkbench } from './workbench.js';

const X = { card: 0, node: 1 };

describe('the checks of an example', () => {
  // The set-up leaves 9,100 ms of a move that has passed 9,500 on its way to 100,000.
  test.each([
    ['the commanded end', { end: [100_001] }],
    ['the time taken', { end: [100_000], ms: 9105 }],
    ['a point that the path missed', { end: [100_000], via: [[9000]] }],
    ['a point that the path missed', { end: [100_000], via: [[60_000], [50_000]] }],
  ])('fail on %s in %j', (message, travel) => {
    expect(() => startWorkbench('cruising').expectTravel([X], travel)).toThrow(message);
  });

  test('tell one error from another', () => {
    const { api } = startWorkbench('ring');
    const absent = () => api.emgStop({ card: 0, node: 10 });
    const impossible = () => api.emgStop({ card: 0, node: 0 });
    expect(() => expect(absent).toThrow(failure(ErrorCode.SlotId))).toThrow();
    expect(() => expect(absent).toThrow(refusal('node'))).toThrow();
    expect(() => expect(impossible).toThrow(refusal('slot'))).toThrow();
  });

  test.each([0, 3, NaN, '1', null])('do not take %j for a number from 1 to 2', (value) => {
    expect(value).not.toEqual(between(1, 2));
  });
});

describeOnEachRoute('a smoke test', (route) => {
  test('sees what reaches the driver', () => {
    const { api, received } = route.record('_DMC_01_set_dda_data');
    const positions = Array.from({ length: 12 }, (_, i) => -i - 1);
    api.setDdaData({ card: 3 }, { positions });
    expect(received).toHaveBeenCalledExactlyOnceWith(3, Int32Array.from(positions));
  });
});

test.skipIf(!hasCompiler())(
  'the native route takes a call through the loader and through C',
  () => {
    const sim = createSimulator({ time: 'manual', logCalls: true });
    const driver = loadForwardingLibrary()(sim.driver);
    expect(libraryInfo(driver)?.path).toContain('forwarding-library');
    expect(driver._DMC_01_emg_stop(0, 1, 2)).toBe(ErrorCode.NoCardFound);
    expect(sim.calls).toMatchObject([{ symbol: '_DMC_01_emg_stop', args: [0, 1, 2] }]);
  },
);
