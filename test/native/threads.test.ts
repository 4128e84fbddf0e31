import { setImmediate as nextTurn } from 'node:timers/promises';
import { loadDriver } from '@pci-dmc/ffi';
import { callOffThread, interceptCalls } from '@pci-dmc/ffi/internal';
import { beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { hasCompiler } from './compile.js';
import { buildStandInCard } from './libraries.js';
import { loadControls } from './probe.js';

const NOT_OPEN = 905;

describe('a driver that is not native', () => {
  it('is simply called by callOffThread', async () => {
    const driver = { _DMC_01_pci_initial: (card) => card + 1 };
    expect(await callOffThread(driver, '_DMC_01_pci_initial', 4)).toBe(5);
  });

  it('cannot be intercepted', () => {
    expect(() => interceptCalls({}, (call) => call())).toThrow(/loadDriver/);
  });
});

describe.skipIf(!hasCompiler())('a native driver', () => {
  let driver, holdBoot, overlaps;
  const position = new Int32Array(1);
  const read = () => driver._DMC_01_get_position(0, 1, 0, position);
  const boot = () => callOffThread(driver, '_DMC_01_pci_initial', 0);

  beforeAll(() => {
    const library = buildStandInCard({ flags: ['-DCOUNT_OVERLAPS', '-DCARDS=3'] });
    driver = loadDriver({ library });
    holdBoot = loadControls(library).func('void stand_in_hold_boot(int32_t)');
    overlaps = loadControls(library).func('int32_t stand_in_overlaps()');
  });
  beforeEach(() => void driver._DMC_01_open(new Int16Array(1)));

  it('gives the status and the outputs of an off-thread call', async () => {
    const count = new Int16Array(1);
    expect(await callOffThread(driver, '_DMC_01_open', count)).toBe(0);
    expect(count[0]).toBe(3);
    expect(await callOffThread(driver, '_DMC_01_pci_initial', 9)).toBe(NOT_OPEN);
  });

  it('lets the event loop run during a slow call, and turns synchronous calls away', async () => {
    read();
    const bare = driver._DMC_01_get_position;
    holdBoot(100_000);
    const booting = boot();
    expect(read).toThrow(/_DMC_01_get_position was not called, because _DMC_01_pci_initial/);
    await nextTurn();
    expect(read).toThrow(expect.objectContaining({ reason: 'busy' }));
    holdBoot(0);
    expect(await booting).toBe(0);
    expect(driver._DMC_01_get_position).toBe(bare);
  });

  it('runs off-thread calls one at a time, in order', async () => {
    const order = [];
    holdBoot(20);
    await Promise.all([...Array(300).keys()].map((index) => boot().then(() => order.push(index))));
    expect(order).toEqual([...Array(300).keys()]);
    expect(overlaps()).toBe(0);
  });

  it('makes a synchronous close wait for the slow call', async () => {
    holdBoot(20);
    const booting = boot();
    driver._DMC_01_close();
    expect([await booting, await boot()]).toEqual([0, NOT_OPEN]);
    expect(overlaps()).toBe(0);
  });

  it('is free again after an off-thread call fails', async () => {
    await expect(callOffThread(driver, '_DMC_01_pci_initial', 'one')).rejects.toThrow(TypeError);
    await expect(callOffThread(driver, '_DMC_01_initial_bus2')).rejects.toThrow(/does not export/);
    expect(read()).toBe(0);
  });

  it('routes bound and unbound functions through an interceptor until it is removed', () => {
    read();
    const bare = driver._DMC_01_get_position;
    const seen = [];
    const remove = interceptCalls(driver, (call, symbol) => (seen.push(symbol), call()));
    expect([read(), driver._DMC_01_emg_stop(7, 1, 0), read()]).toEqual([0, NOT_OPEN, 0]);
    remove();
    read();
    expect(seen).toEqual(['_DMC_01_get_position', '_DMC_01_emg_stop', '_DMC_01_get_position']);
    expect(driver._DMC_01_get_position).toBe(bare);
  });

  it('keeps one interceptor when another is removed, even twice', () => {
    let passes = 0;
    const around = (call) => (passes++, call());
    const [first, second] = [interceptCalls(driver, around), interceptCalls(driver, around)];
    read();
    first();
    first();
    read();
    second();
    expect(passes).toBe(3);
  });

  it('runs a whole slow call inside the interceptor, whose lock must cover it', async () => {
    const statuses = [];
    const remove = interceptCalls(driver, (call) => statuses[statuses.push(call()) - 1]);
    expect(await callOffThread(driver, '_DMC_01_pci_initial', 9)).toBe(NOT_OPEN);
    remove();
    expect(statuses).toEqual([NOT_OPEN]);
  });
});
