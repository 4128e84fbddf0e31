// Generated from spec/examples/ and spec/functions/08-sdo.yaml. Do not edit: change the spec and run `generate`.
import { BusProtocol, ErrorCode, SdoReply, SdoRequest } from '@pci-dmc/ffi';
import { expect, test } from 'vitest';
import { between, failure } from '../matchers.js';
import { describeOnEachRoute } from '../routes.js';

describeOnEachRoute('8. SDO messages', (route) => {
  test('checkCanopenLock gives true [derived]', () => {
    const { api } = route.start('sdoChoked');
    expect(api.checkCanopenLock({ card: 0 })).toEqual(true);
    api.resetSdoChoke({ card: 0 });
    expect(api.checkCanopenLock({ card: 0 })).toEqual(false);
  });

  // CANopen answers from 0x580 plus the node ID, with the command, the index, the sub-index and
  // the data.
  test('getCanopenRet gives cobId, frame [derived]', () => {
    const { api } = route.start('sdoAnswered');
    expect(api.getCanopenRet({ card: 0 })).toMatchObject({ cobId: 1411, frame: [75, 0, 35, 0, 3, 0, 0, 0] });
  });

  // The card cannot drive an axis by SDO.
  test('setPdoMode ends on (4000) [derived]', () => {
    const { api, expectTravel } = route.start('servos');
    api.setPdoMode({ card: 0, node: 1 }, { protocol: BusProtocol.Sdo });
    expect(() => api.startTrMove({ card: 0, node: 1 }, {
      distance: 4000,
      startVelocity: 0,
      maxVelocity: 10_000,
      accelTime: 0.1,
      decelTime: 0.1,
    })).toThrow(failure(ErrorCode.PdoModeFirst));
    api.setPdoMode({ card: 0, node: 1 }, { protocol: BusProtocol.Pdo });
    api.startTrMove({ card: 0, node: 1 }, {
      distance: 4000,
      startVelocity: 0,
      maxVelocity: 10_000,
      accelTime: 0.1,
      decelTime: 0.1,
    });
    expectTravel([{ card: 0, node: 1 }], { end: [4000] });
  });

  test('sendMessage shows in readMessage and readServoParameter [derived]', () => {
    const { api } = route.start('ring');
    api.sendMessage({ card: 0, node: 2 }, {
      index: 8492,
      subIndex: 0,
      command: SdoRequest.Write4Bytes,
      byte0: 1,
      byte1: 2,
      byte2: 3,
      byte3: 4,
    });
    expect(api.readMessage({ card: 0 })).toMatchObject({ command: SdoReply.Written, objectIndex: 8492 });
    expect(api.readServoParameter({ card: 0, node: 2 }, { group: 1, index: 44 })).toEqual(67_305_985);
  });

  // The second entry is assumed to go to node 2.
  test('sendMessage3 shows in readServoParameter [derived]', () => {
    const { api, sim } = route.start('ring');
    api.sendMessage3({ card: 0 }, {
      indices: [0, 8492, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0],
      subIndices: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0],
      commands: [0, 35, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0],
      bytes0: [0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0],
      bytes1: [0, 2, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0],
      bytes2: [0, 3, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0],
      bytes3: [0, 4, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0],
    });
    sim.advance(10);
    expect(api.readServoParameter({ card: 0, node: 2 }, { group: 1, index: 44 })).toEqual(67_305_985);
  });

  test('readMessage gives command, objectIndex, objectSubIndex, byte0, byte1, byte2, byte3 [derived]', () => {
    const { api } = route.start('sdoAnswered');
    expect(api.readMessage({ card: 0 })).toMatchObject({ command: SdoReply.Read2Bytes, objectIndex: 8960, objectSubIndex: 0, byte0: 3, byte1: 0, byte2: 0, byte3: 0 });
  });

  // The reply of node 3 outlasts a later one from node 2.
  test('readMessage2 gives command, objectIndex, byte0, count [derived]', () => {
    const { api } = route.start('sdoAnswered');
    api.readServoParameter({ card: 0, node: 2 }, { group: 3, index: 0 });
    expect(api.readMessage2({ card: 0, node: 3 })).toMatchObject({ command: SdoReply.Read2Bytes, objectIndex: 8960, byte0: 3, count: 1 });
  });

  test('getMessage gives command, objectIndex, objectSubIndex, byte0, byte1 [derived]', () => {
    const { api } = route.start('sdoAnswered');
    expect(api.getMessage({ card: 0, node: 3 }, { index: 8960, subIndex: 0 })).toMatchObject({ command: SdoReply.Read2Bytes, objectIndex: 8960, objectSubIndex: 0, byte0: 3, byte1: 0 });
  });

  test('resetSdoChoke shows in readServoParameter [manual 8.10]', () => {
    const { api } = route.start('sdoChoked');
    expect(() => api.readServoParameter({ card: 0, node: 3 }, { group: 3, index: 0 })).toThrow(failure(ErrorCode.SdoChoked));
    api.resetSdoChoke({ card: 0 });
    expect(api.readServoParameter({ card: 0, node: 3 }, { group: 3, index: 0 })).toEqual(3);
  });

  test('getSdoRetryHistory gives 1 or more [derived]', () => {
    const { api } = route.start('sdoChoked');
    expect(api.getSdoRetryHistory({ card: 0 })).toEqual(between(1, Infinity));
  });
});
