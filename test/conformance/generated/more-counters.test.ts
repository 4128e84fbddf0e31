// Generated from spec/examples/ and spec/functions/more-counters.yaml. Do not edit: change the spec and run `generate`.
import { expect, test } from 'vitest';
import { describeOnEachRoute } from '../routes.js';

describeOnEachRoute('More on counters', (route) => {
  test('setTargetPos passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_set_target_pos');
    api.setTargetPos({ card: 0, node: 1, slot: 0 }, { position: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0, 1);
  });

  test('setRefCounter passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_set_ref_counter');
    api.setRefCounter({ card: 0, node: 1, slot: 0 }, { counter: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0, 1);
  });

  test('setPositionRefSource passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_set_position_ref_source');
    api.setPositionRefSource({ card: 0, node: 1, slot: 0 }, { source: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0, 1);
  });

  test('getPositionRefSource passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_get_position_ref_source');
    api.getPositionRefSource({ card: 0, node: 1, slot: 0 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0, expect.any(Int16Array));
  });

  test('enableExPosition passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_enable_ex_position');
    api.enableExPosition({ card: 0, node: 1, slot: 0 }, { enabled: true });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0, 1);
  });

  test('setVirtualCommand passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_set_virtual_command');
    api.setVirtualCommand({ card: 0, node: 1, slot: 0 }, { command: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0, 1);
  });

  test('getVirtualCommand passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_get_virtual_command');
    api.getVirtualCommand({ card: 0, node: 1, slot: 0 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0, expect.any(Int32Array));
  });

  test('setVirtualPosition passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_set_virtual_position');
    api.setVirtualPosition({ card: 0, node: 1, slot: 0 }, { position: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0, 1);
  });

  test('disableVirtualPos passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_disable_virtual_pos');
    api.disableVirtualPos({ card: 0, node: 1, slot: 0 }, { value: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0, 1);
  });

  test('setCommandMapping passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_set_command_mapping');
    api.setCommandMapping({ card: 0, node: 1, slot: 0 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0);
  });
});
