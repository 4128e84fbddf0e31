// Generated from spec/examples/ and spec/functions/more-paths.yaml. Do not edit: change the spec and run `generate`.
import { Curve, Positioning } from '@pci-dmc/ffi';
import { expect, test } from 'vitest';
import { describeOnEachRoute } from '../routes.js';

describeOnEachRoute('More paths', (route) => {
  test('startV3SphereXyz passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_start_v3_sphere_xyz');
    api.startV3SphereXyz([{ card: 0, node: 1, slot: 0 }, { card: 0, node: 2, slot: 0 }, { card: 0, node: 3, slot: 0 }], {
      firstX: 1,
      firstY: 1,
      firstZ: 1,
      secondX: 1,
      secondY: 1,
      secondZ: 1,
      startVelocity: 1,
      maxVelocity: 1,
      endVelocity: 1,
      accelTime: 1,
      decelTime: 1,
      curve: Curve.Trapezoid,
      positioning: Positioning.Relative,
    });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, expect.any(Uint16Array), expect.any(Uint16Array), 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 0);
  });

  test('startV3MsbrlineMove passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_start_v3_msbrline_move');
    api.startV3MsbrlineMove([{ card: 0, node: 1, slot: 0 }, { card: 0, node: 2, slot: 0 }], {
      arcBits: 1,
      corner: [1, 1],
      end: [1, 1],
      mode: 1,
      size: 1,
      speedRatio: 1,
      angle1: 1,
      angle2: 1,
      startVelocity: 1,
      cruiseVelocity: 1,
      endVelocity: 1,
      firstRampTime: 1,
      secondRampTime: 1,
      curve: Curve.Trapezoid,
      positioning: Positioning.Relative,
    });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 2, expect.any(Uint16Array), expect.any(Uint16Array), 1, expect.any(Int32Array), expect.any(Int32Array), 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 0);
  });

  test('multiTableV3Move passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_multi_table_V3_move');
    api.multiTableV3Move({ card: 0, node: 1, slot: 0 }, {
      targets: [1],
      startVelocity: 1,
      cruiseVelocities: [1],
      endVelocity: 1,
      rampTimes: [1],
      decelTime: 1,
      curve: Curve.Trapezoid,
      positioning: Positioning.Relative,
    });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 1, 0, expect.any(Int32Array), 1, expect.any(Int32Array), 1, expect.any(Float64Array), 1, 1, 0);
  });

  test('startV3MultiAxesArc passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_start_v3_multi_axes_arc');
    api.startV3MultiAxesArc([{ card: 0, node: 1, slot: 0 }, { card: 0, node: 2, slot: 0 }], {
      centerX: 1,
      centerY: 1,
      angle: 1,
      startVelocity: 1,
      cruiseVelocity: 1,
      endVelocity: 1,
      firstRampTime: 1,
      secondRampTime: 1,
      curve: Curve.Trapezoid,
      positioning: Positioning.Relative,
    });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 2, expect.any(Uint16Array), expect.any(Uint16Array), 1, 1, 1, 1, 1, 1, 1, 1, 1, 0);
  });

  test('startProvMultiAxesArc passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_start_prov_multi_axes_arc');
    api.startProvMultiAxesArc([{ card: 0, node: 1, slot: 0 }, { card: 0, node: 2, slot: 0 }], {
      centerX: 1,
      centerY: 1,
      angle: 1,
      startVelocity: 1,
      cruiseVelocity: 1,
      endVelocity: 1,
      firstRampTime: 1,
      secondRampTime: 1,
      curve: Curve.Trapezoid,
      positioning: Positioning.Relative,
    });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 2, expect.any(Uint16Array), expect.any(Uint16Array), 1, 1, 1, 1, 1, 1, 1, 1, 1, 0);
  });

  test('startArcFollow passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_Start_Arc_follow');
    api.startArcFollow([{ card: 0, node: 1, slot: 0 }, { card: 0, node: 2, slot: 0 }], {
      arcMode: 1,
      arcAxes: [1, 1],
      masterAxis: 1,
      center: [1, 1],
      end: [1, 1],
      angle: 1,
      direction: 1,
      startVelocity: 1,
      cruiseVelocity: 1,
      endVelocity: 1,
      accelTime: 1,
      decelTime: 1,
      curve: 1,
      positioning: 1,
    });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, 2, expect.any(Uint16Array), expect.any(Uint16Array), 1, expect.any(Uint16Array), 1, expect.any(Int32Array), expect.any(Int32Array), 1, 1, 1, 1, 1, 1, 1, 1, 1);
  });

  test('startMoveSpiralCircle passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_Start_Move_Spiral_Circle');
    api.startMoveSpiralCircle([{ card: 0, node: 1, slot: 0 }, { card: 0, node: 2, slot: 0 }], {
      centerX: 1,
      centerY: 1,
      interval: 1,
      angle: 1,
      startVelocity: 1,
      maxVelocity: 1,
      endVelocity: 1,
      accelTime: 1,
      decelTime: 1,
      curve: 1,
      positioning: Positioning.Relative,
    });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, expect.any(Uint16Array), expect.any(Uint16Array), 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 0);
  });

  test('startMoveSpiral2Circle passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_DMC_01_Start_Move_Spiral2_Circle');
    api.startMoveSpiral2Circle([{ card: 0, node: 1, slot: 0 }, { card: 0, node: 2, slot: 0 }], {
      centerX: 1,
      centerY: 1,
      endX: 1,
      endY: 1,
      direction: 1,
      turns: 1,
      startVelocity: 1,
      maxVelocity: 1,
      endVelocity: 1,
      accelTime: 1,
      decelTime: 1,
      curve: 1,
      positioning: Positioning.Relative,
    });
    expect(received).toHaveBeenCalledExactlyOnceWith(0, expect.any(Uint16Array), expect.any(Uint16Array), 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 0);
  });

  test('appGetEllipsePara passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_misc_app_get_ellipse_para');
    api.appGetEllipsePara({ x0: 1, y0: 1, x1: 1, y1: 1, x2: 1, y2: 1 });
    expect(received).toHaveBeenCalledExactlyOnceWith(1, 1, 1, 1, 1, 1, expect.any(Float64Array), expect.any(Float64Array), expect.any(Float64Array));
  });

  test('appGetSpiralEndpoint passes its arguments on [smoke test]', () => {
    const { api, received } = route.record('_misc_app_get_spiral_endpoint');
    api.appGetSpiralEndpoint({
      startX: 1,
      startY: 1,
      centerX: 1,
      centerY: 1,
      interval: 1,
      angle: 1,
    });
    expect(received).toHaveBeenCalledExactlyOnceWith(1, 1, 1, 1, 1, 1, expect.any(Int32Array), expect.any(Int32Array));
  });
});
