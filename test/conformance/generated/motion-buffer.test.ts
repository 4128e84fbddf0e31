// Generated from spec/examples/ and spec/functions/motion-buffer.yaml. Do not edit: change the spec and run `generate`.
import { BufferArcDirection, ErrorCode, Positioning } from '@pci-dmc/ffi';
import { expect, test } from 'vitest';
import { failure } from '../matchers.js';
import { describeOnEachRoute } from '../routes.js';

describeOnEachRoute('The motion buffer', (route) => {
  // Absolute targets are assumed to count from the origin. The system's top speed caps the line's.
  test('motionBufSetCrdParameters shows in motionBufGetPosition [derived]', () => {
    const { api, expectTravel } = route.start('servos');
    api.motionBufSetCrdParameters({ card: 0 }, {
      system: 6,
      nodes: [2, 1],
      maxVelocity: 5000,
      maxAcceleration: 50_000,
      smoothingTime: 0,
      maxOutputLead: 0,
      useOrigin: true,
      origin: [1000, 2000],
    });
    api.motionBufLineMultiAxis({ card: 0 }, {
      system: 6,
      targets: [2000, 2000, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0],
      velocity: 10_000,
      endVelocity: 0,
      acceleration: 100_000,
      positioning: Positioning.Absolute,
      queue: 1,
    });
    api.motionBufStart({ card: 0 }, { system: 6, queue: 1 });
    expectTravel([{ card: 0, node: 1 }, { card: 0, node: 2 }], { end: [4000, 3000], ms: 1100 });
    expect(api.motionBufGetPosition({ card: 0 }, { system: 6 })).toMatchObject({ positions: [2000, 2000, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0], machinePositions: [3000, 4000, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0] });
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

  test('motionBufLineMultiAxis ends on (12000, -17000, 11000) [derived]', () => {
    const { api, expectTravel } = route.start('coordinates');
    api.motionBufLineMultiAxis({ card: 0 }, {
      system: 0,
      targets: [2000, 3000, 6000, 0, 0, 0, 0, 0, 0, 0, 0, 0],
      velocity: 10_000,
      endVelocity: 0,
      acceleration: 100_000,
      positioning: Positioning.Relative,
      queue: 0,
    });
    api.motionBufStart({ card: 0 }, { system: 0, queue: 0 });
    expectTravel([{ card: 0, node: 1 }, { card: 0, node: 2 }, { card: 0, node: 3 }], {
      via: [[11_000, -18_500, 8000]],
      end: [12_000, -17_000, 11_000],
      ms: 800,
    });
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

  // A quarter circle round (10000, -19000).
  test('motionBufArcRadius ends on (11000, -19000) [derived]', () => {
    const { api, expectTravel } = route.start('coordinates');
    api.motionBufArcRadius({ card: 0 }, {
      system: 0,
      axes: [0, 1],
      end: [1000, 1000],
      radius: 1000,
      direction: BufferArcDirection.CounterClockwise,
      velocity: 10_000,
      endVelocity: 0,
      acceleration: 100_000,
      positioning: Positioning.Relative,
      queue: 0,
    });
    api.motionBufStart({ card: 0 }, { system: 0, queue: 0 });
    expectTravel([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      via: [[10_707, -19_707]],
      end: [11_000, -19_000],
      ms: 257,
    });
  });

  // A negative radius is assumed to give the long way, here round (11000, -20000).
  test('motionBufArcRadius ends on (11000, -19000) [derived]', () => {
    const { api, expectTravel } = route.start('coordinates');
    api.motionBufArcRadius({ card: 0 }, {
      system: 0,
      axes: [0, 1],
      end: [1000, 1000],
      radius: -1000,
      direction: BufferArcDirection.CounterClockwise,
      velocity: 10_000,
      endVelocity: 0,
      acceleration: 100_000,
      positioning: Positioning.Relative,
      queue: 0,
    });
    api.motionBufStart({ card: 0 }, { system: 0, queue: 0 });
    expectTravel([{ card: 0, node: 1 }, { card: 0, node: 2 }], {
      via: [[11_000, -21_000], [12_000, -20_000]],
      end: [11_000, -19_000],
      ms: 571,
    });
  });

  // The end is absolute, and the centre still counts from the start.
  test('motionBufArcCenterPos ends on (12000, -20000, 5000) [derived]', () => {
    const { api, expectTravel } = route.start('coordinates');
    api.motionBufArcCenterPos({ card: 0 }, {
      system: 0,
      axes: [0, 2],
      end: [12_000, 5000],
      center: [1000, 0],
      direction: BufferArcDirection.Clockwise,
      velocity: 10_000,
      endVelocity: 0,
      acceleration: 100_000,
      positioning: Positioning.Absolute,
      queue: 0,
    });
    api.motionBufStart({ card: 0 }, { system: 0, queue: 0 });
    expectTravel([{ card: 0, node: 1 }, { card: 0, node: 2 }, { card: 0, node: 3 }], {
      via: [[11_000, -20_000, 6000]],
      end: [12_000, -20_000, 5000],
      ms: 414,
    });
  });

  test('motionBufHelix ends on (12000, -20000, 3000) [derived]', () => {
    const { api, expectTravel } = route.start('coordinates');
    api.motionBufHelix({ card: 0 }, {
      system: 0,
      axes: [0, 1, 2],
      center: [1000, 0],
      depth: -2000,
      pitch: 4000,
      direction: BufferArcDirection.CounterClockwise,
      velocity: 10_000,
      endVelocity: 0,
      acceleration: 100_000,
      positioning: Positioning.Absolute,
      queue: 0,
    });
    api.motionBufStart({ card: 0 }, { system: 0, queue: 0 });
    expectTravel([{ card: 0, node: 1 }, { card: 0, node: 2 }, { card: 0, node: 3 }], {
      via: [[11_000, -21_000, 4000]],
      end: [12_000, -20_000, 3000],
      ms: 472,
    });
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

  test('motionBufBufMove ends on (-3000) [derived]', () => {
    const { api, expectTravel, sim } = route.start('coordinates');
    api.motionBufBufMove({ card: 0 }, {
      system: 0,
      axisNode: 4,
      target: -3000,
      velocity: 10_000,
      acceleration: 100_000,
      positioning: Positioning.Relative,
      mode: 0,
      queue: 0,
    });
    api.motionBufStart({ card: 0 }, { system: 0, queue: 0 });
    sim.advance(1);
    expectTravel([{ card: 0, node: 4 }], { end: [-3000], ms: 400 });
  });

  test('motionBufBufGear passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_MotionBuf_BufGear');
    api.motionBufBufGear({ card: 0 }, { system: 1, axisNode: 1, distance: 1, queue: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 1, 1, 1);
  });

  test('motionBufIOControl shows in digital.outputs [derived]', () => {
    const { api, sim } = route.start('linesQueued');
    api.setRmOutputActive({ card: 0, node: 6 }, { active: true });
    api.motionBufIOControl({ card: 0 }, {
      system: 0,
      switches: [{ node: 6, slot: 0, bit: 17, value: 1 }],
      queue: 0,
    });
    api.motionBufStart({ card: 0 }, { system: 0, queue: 0 });
    sim.advance(2190);
    expect(sim.digital({ card: 0, node: 6 }).outputs(1)).toEqual(0);
    sim.advance(20);
    expect(sim.digital({ card: 0, node: 6 }).outputs(1)).toEqual(2);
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

  test('motionBufDelay ends on (30000) [derived]', () => {
    const { api, expectTravel } = route.start('linesQueued');
    api.motionBufDelay({ card: 0 }, { system: 0, time: 300, queue: 0 });
    api.motionBufStart({ card: 0 }, { system: 0, queue: 0 });
    expectTravel([{ card: 0, node: 1 }], { end: [30_000], ms: 2500 });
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

  test('motionBufSetUserSegNum shows in motionBufGetUserSegNum [derived]', () => {
    const { api, sim } = route.start('linesQueued');
    api.motionBufSetUserSegNum({ card: 0 }, { system: 0, label: 77, queue: 0 });
    api.motionBufDelay({ card: 0 }, { system: 0, time: 100, queue: 0 });
    api.motionBufStart({ card: 0 }, { system: 0, queue: 0 });
    sim.advance(2150);
    expect(api.motionBufGetUserSegNum({ card: 0 }, { system: 0, queue: 0 })).toEqual(0);
    sim.advance(100);
    expect(api.motionBufGetUserSegNum({ card: 0 }, { system: 0, queue: 0 })).toEqual(77);
  });

  test('motionBufGetUserSegNum gives -5 [derived]', () => {
    const { api, sim } = route.start('coordinates');
    api.motionBufSetUserSegNum({ card: 0 }, { system: 0, label: -5, queue: 0 });
    api.motionBufLineMultiAxis({ card: 0 }, {
      system: 0,
      targets: [1000, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0],
      velocity: 10_000,
      endVelocity: 0,
      acceleration: 100_000,
      positioning: Positioning.Relative,
      queue: 0,
    });
    api.motionBufStart({ card: 0 }, { system: 0, queue: 0 });
    sim.advance(50);
    expect(api.motionBufGetUserSegNum({ card: 0 }, { system: 0, queue: 0 })).toEqual(-5);
  });

  // It comes after the segments, and joins them at full speed.
  test('motionBufSetLookAheadParameters ends on (30000) [derived]', () => {
    const { api, expectTravel } = route.start('linesQueued');
    api.motionBufSetLookAheadParameters({ card: 0 }, {
      system: 0,
      cornerVelocity: 10_000,
      slowInArcs: 0,
      arcVelocity: 0,
      arcRadius: 0,
      queue: 0,
    });
    api.motionBufStart({ card: 0 }, { system: 0, queue: 0 });
    expectTravel([{ card: 0, node: 1 }], { end: [30_000], ms: 2100 });
  });

  test('motionBufStart ends on (30000) [derived]', () => {
    const { api, expectTravel } = route.start('linesQueued');
    api.motionBufStart({ card: 0 }, { system: 0, queue: 0 });
    expectTravel([{ card: 0, node: 1 }], { end: [30_000], ms: 2200 });
  });

  // No coordinate system has been formed.
  test('motionBufStart fails with ControlValue [derived]', () => {
    const { api } = route.start('servos');
    expect(() => api.motionBufStart({ card: 0 }, { system: 0, queue: 0 })).toThrow(failure(ErrorCode.ControlValue));
  });

  // The rest is assumed to stay queued.
  test('motionBufStop ends on (30000) [derived]', () => {
    const { api, expectTravel } = route.start('linesRunning');
    api.motionBufStop({ card: 0 }, { system: 0, queue: 0, mode: 0 });
    expectTravel([{ card: 0, node: 1 }], { end: [14_550], ms: 10 });
    api.motionBufStart({ card: 0 }, { system: 0, queue: 0 });
    expectTravel([{ card: 0, node: 1 }], { end: [30_000] });
  });

  test('motionBufSingleStep passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_MotionBuf_Single_Step');
    api.motionBufSingleStep({ card: 0 }, { system: 1, queue: 1, enabled: true });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 1, 1);
  });

  test('motionBufClearBuffer shows in getCommand [derived]', () => {
    const { api, sim } = route.start('linesQueued');
    api.motionBufClearBuffer({ card: 0 }, { system: 0, queue: 0 });
    api.motionBufStart({ card: 0 }, { system: 0, queue: 0 });
    sim.advance(100);
    expect(api.getCommand({ card: 0, node: 1 })).toEqual(10_000);
  });

  // The queue is running.
  test('motionBufClearBuffer fails with MotionBusy [derived]', () => {
    const { api } = route.start('linesRunning');
    expect(() => api.motionBufClearBuffer({ card: 0 }, { system: 0, queue: 0 })).toThrow(failure(ErrorCode.MotionBusy));
  });

  test('motionBufDisable passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_MotionBuf_Disable');
    api.motionBufDisable({ card: 0 }, { system: 1, queue: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 1);
  });

  test('motionBufSetStopDeceleration ends on (14700) [derived]', () => {
    const { api, expectTravel } = route.start('linesRunning');
    api.motionBufSetStopDeceleration({ card: 0 }, {
      system: 0,
      smoothDeceleration: 50_000,
      abruptDeceleration: 250_000,
    });
    api.motionBufStop({ card: 0 }, { system: 0, queue: 0, mode: 1 });
    expectTravel([{ card: 0, node: 1 }], { end: [14_700], ms: 40 });
  });

  test('motionBufGetStopDeceleration gives smoothDeceleration, abruptDeceleration [derived]', () => {
    const { api } = route.start('coordinates');
    api.motionBufSetStopDeceleration({ card: 0 }, {
      system: 0,
      smoothDeceleration: 50_000,
      abruptDeceleration: 250_000,
    });
    expect(api.motionBufGetStopDeceleration({ card: 0 }, { system: 0 })).toMatchObject({ smoothDeceleration: 50_000, abruptDeceleration: 250_000 });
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

  test('motionBufGetMotionStatus gives status, segments [derived]', () => {
    const { api, expectTravel } = route.start('linesRunning');
    expect(api.motionBufGetMotionStatus({ card: 0 }, { system: 0, queue: 0 })).toMatchObject({ status: 1, segments: 0 });
    expectTravel([{ card: 0, node: 1 }], { end: [30_000] });
    expect(api.motionBufGetMotionStatus({ card: 0 }, { system: 0, queue: 0 })).toMatchObject({ status: 0, segments: 2 });
  });

  test('motionBufGetRemainBufferSize gives 4094 [derived]', () => {
    const { api } = route.start('linesQueued');
    expect(api.motionBufGetRemainBufferSize({ card: 0 }, { system: 0, queue: 0 })).toEqual(4094);
  });

  test('motionBufGetPosition gives positions [derived]', () => {
    const { api } = route.start('linesRunning');
    expect(api.motionBufGetPosition({ card: 0 }, { system: 0 })).toMatchObject({ positions: [14_500, -20_000, 5000, 0, 0, 0, 0, 0, 0, 0, 0, 0] });
  });

  test('motionBufTargetPos passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_MotionBuf_TargetPos');
    api.motionBufTargetPos({ card: 0 }, { system: 1, queue: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, expect.any(Int32Array), 1);
  });

  test('motionBufGetVelocity gives 10_000 [derived]', () => {
    const { api } = route.start('linesRunning');
    expect(api.motionBufGetVelocity({ card: 0 }, { system: 0 })).toEqual(10_000);
  });

  test('motionBufGetG00CheckFlag passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_MotionBuf_Get_G00_Check_Flag');
    api.motionBufGetG00CheckFlag({ card: 0 }, { system: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, expect.any(Uint16Array));
  });
});
