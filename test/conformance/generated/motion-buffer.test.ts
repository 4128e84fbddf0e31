// Generated from spec/examples/ and spec/functions/motion-buffer.yaml. Do not edit: change the spec and run `generate`.
import { BufferArcDirection, Positioning } from '@pci-dmc/ffi';
import { expect, test } from 'vitest';
import { describeOnEachRoute } from '../routes.js';

describeOnEachRoute('The motion buffer', (route) => {
  test('motionBufSetCrdParameters passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_MotionBuf_Set_Crd_Parameters');
    api.motionBufSetCrdParameters({ card: 0 }, {
      system: 1,
      nodes: [1],
      maxVelocity: 1,
      maxAcceleration: 1,
      smoothingTime: 1,
      maxOutputLead: 1,
      useOrigin: true,
      origin: [1],
    });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 1, expect.any(Uint16Array), 1, 1, 1, 1, 1, expect.any(Int32Array));
  });

  test('motionBufGetCrdParameters passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_MotionBuf_Get_Crd_Parameters');
    api.motionBufGetCrdParameters({ card: 0 }, { system: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, expect.any(Uint16Array), expect.any(Uint16Array), expect.any(Int32Array), expect.any(Int32Array), expect.any(Uint16Array), expect.any(Uint16Array), expect.any(Uint16Array), expect.any(Int32Array));
  });

  test('motionBufClearCrd passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_MotionBuf_Clear_Crd');
    api.motionBufClearCrd({ card: 0 }, { system: 1, queue: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 1);
  });

  test('motionBufLineMultiAxis passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_MotionBuf_Line_MultiAxis');
    api.motionBufLineMultiAxis({ card: 0 }, {
      system: 1,
      targets: [1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1],
      velocity: 1,
      endVelocity: 1,
      acceleration: 1,
      positioning: Positioning.Relative,
      queue: 1,
    });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, expect.any(Int32Array), 1, 1, 1, 0, 1);
  });

  test('motionBufLineMultiAxisG00 passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_MotionBuf_Line_MultiAxis_G00');
    api.motionBufLineMultiAxisG00({ card: 0 }, {
      system: 1,
      targets: [1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1],
      velocity: 1,
      acceleration: 1,
      positioning: Positioning.Relative,
      queue: 1,
    });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, expect.any(Int32Array), 1, 1, 0, 1);
  });

  test('motionBufLineMultiAxis2 passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_MotionBuf_Line_MultiAxis2');
    api.motionBufLineMultiAxis2({ card: 0 }, {
      system: 1,
      axes: [1],
      targets: [1],
      velocity: 1,
      endVelocity: 1,
      acceleration: 1,
      positioning: Positioning.Relative,
      queue: 1,
    });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 1, expect.any(Uint16Array), expect.any(Int32Array), 1, 1, 1, 0, 1);
  });

  test('motionBufLineMultiAxis2G00 passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_MotionBuf_Line_MultiAxis2_G00');
    api.motionBufLineMultiAxis2G00({ card: 0 }, {
      system: 1,
      axes: [1],
      targets: [1],
      velocity: 1,
      acceleration: 1,
      positioning: Positioning.Relative,
      queue: 1,
    });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 1, expect.any(Uint16Array), expect.any(Int32Array), 1, 1, 0, 1);
  });

  test('motionBufArcRadius passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_MotionBuf_Arc_Radius');
    api.motionBufArcRadius({ card: 0 }, {
      system: 1,
      axes: [1, 1],
      end: [1, 1],
      radius: 1,
      direction: BufferArcDirection.Clockwise,
      velocity: 1,
      endVelocity: 1,
      acceleration: 1,
      positioning: Positioning.Relative,
      queue: 1,
    });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, expect.any(Uint16Array), expect.any(Int32Array), 1, 0, 1, 1, 1, 0, 1);
  });

  test('motionBufArcCenterPos passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_MotionBuf_Arc_CenterPos');
    api.motionBufArcCenterPos({ card: 0 }, {
      system: 1,
      axes: [1, 1],
      end: [1, 1],
      center: [1, 1],
      direction: BufferArcDirection.Clockwise,
      velocity: 1,
      endVelocity: 1,
      acceleration: 1,
      positioning: Positioning.Relative,
      queue: 1,
    });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, expect.any(Uint16Array), expect.any(Int32Array), expect.any(Int32Array), 0, 1, 1, 1, 0, 1);
  });

  test('motionBufHelix passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_MotionBuf_Helix');
    api.motionBufHelix({ card: 0 }, {
      system: 1,
      axes: [1, 1, 1],
      center: [1, 1],
      depth: 1,
      pitch: 1,
      direction: BufferArcDirection.Clockwise,
      velocity: 1,
      endVelocity: 1,
      acceleration: 1,
      positioning: Positioning.Relative,
      queue: 1,
    });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, expect.any(Uint16Array), expect.any(Int32Array), 1, 1, 0, 1, 1, 1, 0, 1);
  });

  test('motionBufArcFollow passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_MotionBuf_Arc_follow');
    api.motionBufArcFollow({ card: 0 }, {
      system: 1,
      axes: [1],
      arcMode: 1,
      arcAxes: [1, 1],
      masterAxis: 1,
      center: [1, 1],
      end: [1, 1],
      angle: 1,
      direction: 1,
      velocity: 1,
      endVelocity: 1,
      acceleration: 1,
      positioning: Positioning.Relative,
      queue: 1,
    });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 1, expect.any(Uint16Array), 1, expect.any(Uint16Array), 1, expect.any(Int32Array), expect.any(Int32Array), 1, 1, 1, 1, 1, 0, 1);
  });

  test('motionBufBufMove passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_MotionBuf_BufMove');
    api.motionBufBufMove({ card: 0 }, {
      system: 1,
      axisNode: 1,
      target: 1,
      velocity: 1,
      acceleration: 1,
      positioning: Positioning.Relative,
      mode: 1,
      queue: 1,
    });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 1, 1, 1, 1, 0, 1, 1);
  });

  test('motionBufBufGear passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_MotionBuf_BufGear');
    api.motionBufBufGear({ card: 0 }, { system: 1, axisNode: 1, distance: 1, queue: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 1, 1, 1);
  });

  test('motionBufIOControl passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_MotionBuf_IOControl');
    api.motionBufIOControl({ card: 0 }, {
      system: 1,
      switches: [{ node: 1, slot: 1, bit: 1, value: 1 }],
      queue: 1,
    });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 1, expect.any(Uint16Array), 1);
  });

  test('motionBufAdvancedIOControl passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_MotionBuf_Advanced_IOControl');
    api.motionBufAdvancedIOControl({ card: 0 }, {
      system: 1,
      switches: [{ node: 1, slot: 1, bit: 1, value: 1 }],
      time: 1,
      mode: 1,
      queue: 1,
    });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 1, expect.any(Uint16Array), 1, 1, 1);
  });

  test('motionBufDelay passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_MotionBuf_Delay');
    api.motionBufDelay({ card: 0 }, { system: 1, time: 1, queue: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 1, 1);
  });

  test('motionBufSoftLimitOn passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_MotionBuf_SoftLimit_On');
    api.motionBufSoftLimitOn({ card: 0 }, { system: 1, axis: 1, limit: 1, mode: 1, queue: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 1, 1, 1, 1);
  });

  test('motionBufSoftLimitOff passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_MotionBuf_SoftLimit_Off');
    api.motionBufSoftLimitOff({ card: 0 }, { system: 1, axis: 1, limit: 1, queue: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 1, 1, 1);
  });

  test('motionBufSetUserSegNum passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_MotionBuf_SetUserSegNum');
    api.motionBufSetUserSegNum({ card: 0 }, { system: 1, label: 1, queue: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 1, 1);
  });

  test('motionBufGetUserSegNum passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_MotionBuf_GetUserSegNum');
    api.motionBufGetUserSegNum({ card: 0 }, { system: 1, queue: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, expect.any(Int32Array), 1);
  });

  test('motionBufSetLookAheadParameters passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_MotionBuf_Set_LookAhead_Parameters');
    api.motionBufSetLookAheadParameters({ card: 0 }, {
      system: 1,
      cornerVelocity: 1,
      slowInArcs: 1,
      arcVelocity: 1,
      arcRadius: 1,
      queue: 1,
    });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 1, 1, 1, 1, 1);
  });

  test('motionBufStart passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_MotionBuf_Start');
    api.motionBufStart({ card: 0 }, { system: 1, queue: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 1);
  });

  test('motionBufStop passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_MotionBuf_Stop');
    api.motionBufStop({ card: 0 }, { system: 1, queue: 1, mode: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 1, 1);
  });

  test('motionBufSingleStep passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_MotionBuf_Single_Step');
    api.motionBufSingleStep({ card: 0 }, { system: 1, queue: 1, enabled: true });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 1, 1);
  });

  test('motionBufClearBuffer passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_MotionBuf_Clear_Buffer');
    api.motionBufClearBuffer({ card: 0 }, { system: 1, queue: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 1);
  });

  test('motionBufDisable passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_MotionBuf_Disable');
    api.motionBufDisable({ card: 0 }, { system: 1, queue: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 1);
  });

  test('motionBufSetStopDeceleration passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_MotionBuf_Set_Stop_Deceleration');
    api.motionBufSetStopDeceleration({ card: 0 }, {
      system: 1,
      smoothDeceleration: 1,
      abruptDeceleration: 1,
    });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 1, 1);
  });

  test('motionBufGetStopDeceleration passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_MotionBuf_Get_Stop_Deceleration');
    api.motionBufGetStopDeceleration({ card: 0 }, { system: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, expect.any(Int32Array), expect.any(Int32Array));
  });

  test('motionBufFeedrateOverride passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_MotionBuf_Feedrate_Override');
    api.motionBufFeedrateOverride({ card: 0 }, { system: 1, ratio: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 1);
  });

  test('motionBufGetFeedrateOverride passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_MotionBuf_Get_Feedrate_Override');
    api.motionBufGetFeedrateOverride({ card: 0 }, { system: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, expect.any(Float64Array));
  });

  test('motionBufGetMotionStatus passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_MotionBuf_Get_Motion_Status');
    api.motionBufGetMotionStatus({ card: 0 }, { system: 1, queue: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, expect.any(Uint16Array), expect.any(Int32Array), 1);
  });

  test('motionBufGetRemainBufferSize passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_MotionBuf_Get_Remain_Buffer_Size');
    api.motionBufGetRemainBufferSize({ card: 0 }, { system: 1, queue: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, expect.any(Int32Array), 1);
  });

  test('motionBufGetPosition passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_MotionBuf_Get_Position');
    api.motionBufGetPosition({ card: 0 }, { system: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, expect.any(Int32Array), expect.any(Int32Array));
  });

  test('motionBufTargetPos passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_MotionBuf_TargetPos');
    api.motionBufTargetPos({ card: 0 }, { system: 1, queue: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, expect.any(Int32Array), 1);
  });

  test('motionBufGetVelocity passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_MotionBuf_Get_Velocity');
    api.motionBufGetVelocity({ card: 0 }, { system: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, expect.any(Int32Array));
  });

  test('motionBufGetG00CheckFlag passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_MotionBuf_Get_G00_Check_Flag');
    api.motionBufGetG00CheckFlag({ card: 0 }, { system: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, expect.any(Uint16Array));
  });
});
