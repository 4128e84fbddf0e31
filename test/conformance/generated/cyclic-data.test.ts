// Generated from spec/examples/ and spec/functions/cyclic-data.yaml. Do not edit: change the spec and run `generate`.
import { SdoRequest } from '@pci-dmc/ffi';
import { expect, test } from 'vitest';
import { describeOnEachRoute } from '../routes.js';

describeOnEachRoute('Cyclic data and the link\'s health', (route) => {
  test('sendMessage2 passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_send_message2');
    api.sendMessage2({ card: 0, node: 1, slot: 0 }, {
      index: 1,
      subIndex: 1,
      request: SdoRequest.Write4Bytes,
      byte0: 1,
      byte1: 1,
      byte2: 1,
      byte3: 1,
    });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0, 1, 1, 35, 1, 1, 1, 1);
  });

  test('pdoWriteServoParameter passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_pdo_write_servo_parameter');
    api.pdoWriteServoParameter({ card: 0, node: 1, slot: 0 }, { group: 1, index: 1, value: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0, 1, 1, 1);
  });

  test('pdoCheckServoStatus passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_pdo_check_servo_status');
    api.pdoCheckServoStatus({ card: 0, node: 1, slot: 0 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0, expect.any(Uint16Array));
  });

  test('setPdoWdata passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_set_pdo_Wdata');
    api.setPdoWdata({ card: 0, node: 1, slot: 0 }, { word0: 1, word1: 1, word2: 1, word3: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0, 1, 1, 1, 1);
  });

  test('getPdoWdata passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_get_pdo_Wdata');
    api.getPdoWdata({ card: 0, node: 1, slot: 0 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0, expect.any(Uint16Array), expect.any(Uint16Array), expect.any(Uint16Array), expect.any(Uint16Array));
  });

  test('setPdoDWdata passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_set_pdo_DWdata');
    api.setPdoDWdata({ card: 0, node: 1, slot: 0 }, { word0: 1, word1: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0, 1, 1);
  });

  test('getPdoDWdata passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_get_pdo_DWdata');
    api.getPdoDWdata({ card: 0, node: 1, slot: 0 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0, expect.any(Uint32Array), expect.any(Uint32Array));
  });

  test('getPdoData16 passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_get_pdo_data16');
    api.getPdoData16({ card: 0, node: 1, slot: 0 }, { index: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0, 1, expect.any(Uint16Array));
  });

  test('getPdoData32 passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_get_pdo_data32');
    api.getPdoData32({ card: 0, node: 1, slot: 0 }, { index: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0, 1, expect.any(Uint32Array));
  });

  test('setFrDWdata passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_set_fr_DWdata');
    api.setFrDWdata({ card: 0, node: 1 }, { value: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 1);
  });

  test('pdoRxError passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_pdo_Rx_error');
    api.pdoRxError({ card: 0, node: 1, slot: 0 }, { first: 1, second: 1, access: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0, expect.any(Uint32Array), expect.any(Uint32Array), 1);
  });

  test('pdoTxError passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_pdo_Tx_error');
    api.pdoTxError({ card: 0, node: 1, slot: 0 }, { count: 1, access: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0, expect.any(Uint32Array), 1);
  });

  test('pdoChannelError passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_pdo_Channel_error');
    api.pdoChannelError({ card: 0, node: 1, slot: 0 }, { channelA: 1, channelB: 1, access: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0, expect.any(Uint32Array), expect.any(Uint32Array), 1);
  });

  test('setSlaveErrorValue passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_set_slave_error_value');
    api.setSlaveErrorValue({ card: 0 }, { failures: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1);
  });

  test('getLastErrorNodeNo passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_get_last_error_node_no');
    api.getLastErrorNodeNo({ card: 0 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, expect.any(Uint16Array));
  });

  test('setAdjointStatus passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_set_adjoint_status');
    api.setAdjointStatus({ card: 0 }, { value: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1);
  });

  test('getAdjointStatus passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_get_adjoint_status');
    api.getAdjointStatus({ card: 0 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, expect.any(Uint32Array));
  });
});
