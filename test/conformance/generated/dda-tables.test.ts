// Generated from spec/examples/ and spec/functions/dda-tables.yaml. Do not edit: change the spec and run `generate`.
import { expect, test } from 'vitest';
import { describeOnEachRoute } from '../routes.js';

describeOnEachRoute('More on DDA tables', (route) => {
  // One of the three rows has been played.
  test('clearDdaData shows in getDdaCnt and getCommand [derived]', () => {
    const { api, sim } = route.start('ddaLoaded');
    sim.advance(1);
    api.clearDdaData({ card: 0 });
    expect(api.getDdaCnt({ card: 0 })).toEqual(0);
    sim.advance(10);
    expect(api.getCommand({ card: 0, node: 2 })).toEqual(-10);
  });

  test('enableDdaModeGroup passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_enable_dda_mode_group');
    api.enableDdaModeGroup({ card: 0 }, { group: 1, nodes: [1] });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 1);
  });

  test('setDdaDataGroup passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_set_dda_data_group');
    api.setDdaDataGroup({ card: 0 }, {
      group: 1,
      positions: [1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1],
    });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, expect.any(Uint32Array));
  });

  test('getDdaCntGroup passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_get_dda_cnt_group');
    api.getDdaCntGroup({ card: 0 }, { group: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, expect.any(Uint16Array));
  });

  test('clearDdaDataGroup passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_clear_dda_data_group');
    api.clearDdaDataGroup({ card: 0 }, { group: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1);
  });
});
