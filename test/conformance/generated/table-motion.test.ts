// Generated from spec/examples/ and spec/functions/table-motion.yaml. Do not edit: change the spec and run `generate`.
import { expect, test } from 'vitest';
import { describeOnEachRoute } from '../routes.js';

describeOnEachRoute('Table motion', (route) => {
  test('startTablemotion passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_start_tablemotion');
    api.startTablemotion([{ card: 0, node: 1, slot: 0 }], {
      table: 1,
      positions: [1],
      maxVelocity: 1,
      rampTime: 1,
      filterStages: 1,
      cycles: 1,
      labels: [1],
      outputs: [1],
    });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, expect.any(Uint16Array), expect.any(Uint16Array), 1, expect.any(Int32Array), 1, 1, 1, 1, 1, 1, expect.any(Uint32Array), expect.any(Int32Array));
  });

  test('startTablemotion2 passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_start_tablemotion2');
    api.startTablemotion2([{ card: 0, node: 1, slot: 0 }], {
      table: 1,
      positions: [1],
      velocities: [1],
      rampTime: 1,
      filterStages: 1,
      cycles: 1,
      labels: [1],
      outputs: [1],
    });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, expect.any(Uint16Array), expect.any(Uint16Array), 1, expect.any(Int32Array), expect.any(Int32Array), 1, 1, 1, 1, 1, expect.any(Uint32Array), expect.any(Int32Array));
  });

  test('startTablemotionCyclemode passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_start_tablemotion_cyclemode');
    api.startTablemotionCyclemode({ card: 0 }, { table: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1);
  });

  test('startTablemotionBuffer passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_start_tablemotion_buffer');
    api.startTablemotionBuffer([{ card: 0, node: 1, slot: 0 }], {
      table: 1,
      positions: [1],
      maxVelocity: 1,
      rampTime: 1,
      singleStep: true,
      labels: [1],
      filterStages: 1,
      outputs: [1],
    });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, expect.any(Uint16Array), expect.any(Uint16Array), 1, expect.any(Int32Array), 1, 1, 1, 1, 1, expect.any(Uint32Array), 1, expect.any(Int32Array));
  });

  test('startTablemotionBuffer2 passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_start_tablemotion_buffer2');
    api.startTablemotionBuffer2([{ card: 0, node: 1, slot: 0 }], {
      table: 1,
      positions: [1],
      velocities: [1],
      rampTime: 1,
      singleStep: true,
      labels: [1],
      filterStages: 1,
      outputs: [1],
    });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, expect.any(Uint16Array), expect.any(Uint16Array), 1, expect.any(Int32Array), expect.any(Int32Array), 1, 1, 1, 1, expect.any(Uint32Array), 1, expect.any(Int32Array));
  });

  test('startTablemotionProfilePlanningPara passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_start_tablemotion_profile_planning_para');
    api.startTablemotionProfilePlanningPara({ card: 0 }, {
      table: 1,
      smoothingLength: 1,
      cornerVelocity: 1,
      findCurves: 1,
      curveLength: 1,
      curveAngle: 1,
      arcVelocity: 1,
      arcRadius: 1,
    });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 1, 1, 1, 1, 1, 1, 1);
  });

  test('startTablemotionProfilemode passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_start_tablemotion_profilemode');
    api.startTablemotionProfilemode({ card: 0 }, { table: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1);
  });

  test('tablemotionFeedrateOverwrite passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_tablemotion_feedrate_overwrite');
    api.tablemotionFeedrateOverwrite({ card: 0 }, { table: 1, percent: 1, changeTime: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 1, 1);
  });

  test('tablemotionFeedhold passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_tablemotion_feedhold');
    api.tablemotionFeedhold({ card: 0 }, { table: 1, hold: true, changeTime: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 1, 1);
  });

  test('setTablemotionBlendingRatio passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_set_tablemotion_blending_ratio');
    api.setTablemotionBlendingRatio({ card: 0 }, { table: 1, ratio: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 1);
  });

  test('setTablemotionIoctlMapping passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_set_tablemotion_ioctl_mapping');
    api.setTablemotionIoctlMapping({ card: 0, node: 1, slot: 0 }, {
      table: 1,
      output: 1,
      bit: 1,
    });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 1, 1, 0, 1);
  });

  test('tableMotionSingleStep passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_TableMotion_Single_Step');
    api.tableMotionSingleStep({ card: 0 }, { table: 1, enabled: true });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 1);
  });

  test('executeSingleStep passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_Execute_Single_Step');
    api.executeSingleStep({ card: 0 }, { table: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1);
  });

  test('getTablemotionLength passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_get_tablemotion_length');
    api.getTablemotionLength({ card: 0 }, { table: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, expect.any(Int32Array));
  });

  test('getTablemotionCycle passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_get_tablemotion_cycle');
    api.getTablemotionCycle({ card: 0 }, { table: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, expect.any(Int32Array));
  });

  test('getTablemotionFeedrate passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_get_tablemotion_feedrate');
    api.getTablemotionFeedrate({ card: 0 }, { table: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, expect.any(Int16Array));
  });

  test('getTablemotionCurrentSpeed passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_get_tablemotion_current_speed');
    api.getTablemotionCurrentSpeed({ card: 0 }, { table: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, expect.any(Int32Array));
  });

  test('getTablemotionVectorSpeed passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_get_tablemotion_vector_speed');
    api.getTablemotionVectorSpeed({ card: 0 }, { table: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, expect.any(Float64Array));
  });

  test('getTableMotionNowMotionNo passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_Get_TableMotion_Now_MotionNo');
    api.getTableMotionNowMotionNo({ card: 0 }, { table: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, expect.any(Uint32Array));
  });
});
