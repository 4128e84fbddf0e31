// Generated from spec/examples/ and spec/functions/42-other.yaml. Do not edit: change the spec and run `generate`.
import { ErrorCode } from '@pci-dmc/ffi';
import { expect, test } from 'vitest';
import { failure } from '../matchers.js';
import { describeOnEachRoute } from '../routes.js';

describeOnEachRoute('42. Circle helpers, debug log and DDA table', (route) => {
  // Delta's library gave this answer.
  test('appGetCircleEndpoint gives endX, endY [derived]', () => {
    const { api } = route.start();
    expect(api.appGetCircleEndpoint({
      startX: -5383,
      startY: 4891,
      centerX: -4861,
      centerY: 7279,
      angle: -324.02,
    })).toMatchObject({ endX: -6686, endY: 5653 });
  });

  // Delta's library gave this answer.
  test('appGetCircleCenterPoint gives centerX, centerY [derived]', () => {
    const { api } = route.start();
    expect(api.appGetCircleCenterPoint({
      startX: 603,
      startY: -532,
      endX: 5219,
      endY: -1423,
      angle: 59.84,
    })).toMatchObject({ centerX: 2137, centerY: -4988 });
  });

  test('setRecordDebuging shows in dmc.log [manual 42.3]', () => {
    const { api, readScratchFile, scratchFile } = route.start('ring');
    api.openRecordDebugingFile({ card: 0 }, { path: scratchFile('dmc.log'), open: true });
    api.setRecordDebuging({ enabled: true });
    api.emgStop({ card: 0, node: 1 });
    api.openRecordDebugingFile({ card: 0 }, { path: scratchFile('dmc.log'), open: false });
    expect(readScratchFile('dmc.log')).toContain('_DMC_01_emg_stop');
  });

  test('openRecordDebugingFile shows in dmc.log [derived]', () => {
    const { api, readScratchFile, scratchFile } = route.start('ring');
    api.setRecordDebuging({ enabled: true });
    api.openRecordDebugingFile({ card: 0 }, { path: scratchFile('dmc.log'), open: true });
    api.getPosition({ card: 0, node: 1 });
    api.openRecordDebugingFile({ card: 0 }, { path: scratchFile('dmc.log'), open: false });
    expect(readScratchFile('dmc.log')).toContain('_DMC_01_get_position');
  });

  // Node 2 is not in the mask, so its entry is ignored.
  test('enableDdaMode ends on (0, 0, 25) [derived]', () => {
    const { api, expectTravel, sim } = route.start('servos');
    api.enableDdaMode({ card: 0 }, { nodes: [1, 3] });
    api.setDdaData({ card: 0 }, { positions: [0, 70, 25, 0, 0, 0, 0, 0, 0, 0, 0, 0] });
    sim.advance(1);
    expectTravel([{ card: 0, node: 1 }, { card: 0, node: 2 }, { card: 0, node: 3 }], {
      end: [0, 0, 25],
    });
  });

  // The manual turns the mode on with 1, which as a mask is node 1 alone.
  test('setDdaData ends on (1000, 2000, 0) [manual 42.6]', () => {
    const { api, expectTravel, sim } = route.start('servos');
    api.enableDdaMode({ card: 0 }, { nodes: [1, 2] });
    api.setDdaData({ card: 0 }, { positions: [1000, 2000, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0] });
    sim.advance(1);
    expectTravel([{ card: 0, node: 1 }, { card: 0, node: 2 }, { card: 0, node: 3 }], {
      end: [1000, 2000, 0],
    });
  });

  // The card is assumed to play one row in each cycle.
  test('getDdaCnt gives 3 [derived]', () => {
    const { api, sim } = route.start('ddaLoaded');
    expect(api.getDdaCnt({ card: 0 })).toEqual(3);
    sim.advance(2);
    expect(api.getDdaCnt({ card: 0 })).toEqual(1);
    expect(api.getCommand({ card: 0, node: 2 })).toEqual(-20);
  });

  // The simulator keeps the code of the card's last failure, whether a status of 904 hid it or
  // not.
  test('getCardtypeErrorcode gives [26, 0] [derived]', () => {
    const { api } = route.start('ring');
    expect(() => api.emgStop({ card: 0, node: 10 })).toThrow(failure(ErrorCode.NodeId));
    expect(api.getCardtypeErrorcode()).toEqual([26, 0]);
  });

  test('clearCardtypeErrorcode shows in getCardtypeErrorcode [derived]', () => {
    const { api } = route.start('ring');
    expect(() => api.emgStop({ card: 0, node: 10 })).toThrow(failure(ErrorCode.NodeId));
    api.clearCardtypeErrorcode();
    expect(api.getCardtypeErrorcode()).toEqual([0, 0]);
  });
});
