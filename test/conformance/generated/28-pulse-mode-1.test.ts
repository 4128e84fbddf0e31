// Generated from spec/examples/ and spec/functions/28-pulse-mode-1.yaml. Do not edit: change the spec and run `generate`.
import { ArcDirection, Curve, Direction, ErrorCode, HelixDirection, MotionStage, Positioning, ReferenceCounter, SlowDownAction } from '@pci-dmc/ffi';
import { expect, test } from 'vitest';
import { between, failure } from '../matchers.js';
import { describeOnEachRoute } from '../routes.js';

describeOnEachRoute('28. RM04PI moves in mode 1', (route) => {
  // From the manual; we completed `decelTime`, `curve`, `positioning`.
  test('rm04piMd1StartMove ends on (1281000) [manual 28.1]', () => {
    const { api, expectTravel, sim } = route.start('pulseOffOrigin');
    api.rm04piMd1StartMove({ card: 0, node: 1, slot: 0 }, {
      target: 1_280_000,
      startVelocity: 1000,
      maxVelocity: 12_800,
      accelTime: 0.1,
      decelTime: 0.1,
      curve: Curve.Trapezoid,
      positioning: Positioning.Relative,
    });
    sim.advance(50);
    expect(api.getCommand({ card: 0, node: 1, slot: 0 })).toEqual(between(1190, 1205));
    expectTravel([{ card: 0, node: 1, slot: 0 }], { end: [1_281_000], ms: 100_042 });
  });

  test('rm04piMd1VMove shows in getCurrentSpeed and getCommand [derived]', () => {
    const { api, sim } = route.start('pulseModule');
    api.rm04piMd1VMove({ card: 0, node: 1, slot: 2 }, {
      startVelocity: 1000,
      maxVelocity: 21_000,
      accelTime: 0.2,
      direction: Direction.Negative,
      curve: Curve.Trapezoid,
    });
    sim.advance(1000);
    expect(api.getCurrentSpeed({ card: 0, node: 1, slot: 2 })).toEqual(-21_000);
    expect(api.getCommand({ card: 0, node: 1, slot: 2 })).toEqual(between(-19_025, -18_975));
  });

  // From the manual; we completed `decelTime`, `curve`, `positioning`.
  test('rm04piMd1StartLine2 ends on (31000, 38000) [manual 28.3]', () => {
    const { api, expectTravel } = route.start('pulseOffOrigin');
    api.rm04piMd1StartLine2([{ card: 0, node: 1, slot: 0 }, { card: 0, node: 1, slot: 1 }], {
      targets: [30_000, 40_000],
      startVelocity: 0,
      maxVelocity: 3000,
      accelTime: 0.1,
      decelTime: 0.1,
      curve: Curve.Trapezoid,
      positioning: Positioning.Relative,
    });
    expectTravel([{ card: 0, node: 1, slot: 0 }, { card: 0, node: 1, slot: 1 }], {
      via: [[16_000, 18_000]],
      end: [31_000, 38_000],
      ms: 16_767,
    });
  });

  // From the manual; we completed `decelTime`, `curve`, `positioning`.
  test('rm04piMd1StartLine3 ends on (10000, 20000, 30000) [manual 28.4]', () => {
    const { api, expectTravel } = route.start('pulseOffOrigin');
    api.rm04piMd1StartLine3([{ card: 0, node: 1, slot: 0 }, { card: 0, node: 1, slot: 1 }, { card: 0, node: 1, slot: 2 }], {
      targets: [10_000, 20_000, 30_000],
      startVelocity: 0,
      maxVelocity: 3000,
      accelTime: 0.1,
      decelTime: 0.1,
      curve: Curve.Trapezoid,
      positioning: Positioning.Absolute,
    });
    expectTravel([{ card: 0, node: 1, slot: 0 }, { card: 0, node: 1, slot: 1 }, { card: 0, node: 1, slot: 2 }], {
      via: [[5500, 9000, 15_000]],
      end: [10_000, 20_000, 30_000],
      ms: 12_858,
    });
  });

  // From the manual; we completed `decelTime`, `curve`, `positioning`.
  test('rm04piMd1StartLine4 ends on (11000, 18000, 30000, 40000) [manual 28.5]', () => {
    const { api, expectTravel } = route.start('pulseOffOrigin');
    api.rm04piMd1StartLine4([{ card: 0, node: 1, slot: 0 }, { card: 0, node: 1, slot: 1 }, { card: 0, node: 1, slot: 2 }, { card: 0, node: 1, slot: 3 }], {
      targets: [10_000, 20_000, 30_000, 40_000],
      startVelocity: 0,
      maxVelocity: 3000,
      accelTime: 0.1,
      decelTime: 0.1,
      curve: Curve.Trapezoid,
      positioning: Positioning.Relative,
    });
    expectTravel([{ card: 0, node: 1, slot: 0 }, { card: 0, node: 1, slot: 1 }, { card: 0, node: 1, slot: 2 }, { card: 0, node: 1, slot: 3 }], {
      via: [[6000, 8000, 15_000, 20_000]],
      end: [11_000, 18_000, 30_000, 40_000],
      ms: 18_357,
    });
  });

  // From the manual; we completed `angle`, `decelTime`, `curve`, `positioning`.
  test('rm04piMd1StartArc ends on (1000, 8000) [manual 28.6]', () => {
    const { api, expectTravel } = route.start('pulseOffOrigin');
    api.rm04piMd1StartArc([{ card: 0, node: 1, slot: 0 }, { card: 0, node: 1, slot: 1 }], {
      center: [5000, 5000],
      angle: 90,
      startVelocity: 0,
      maxVelocity: 1000,
      accelTime: 0.1,
      decelTime: 0.1,
      curve: Curve.Trapezoid,
      positioning: Positioning.Relative,
    });
    expectTravel([{ card: 0, node: 1, slot: 0 }, { card: 0, node: 1, slot: 1 }], {
      via: [[-1071, 3000]],
      end: [1000, 8000],
      ms: 11_207,
    });
  });

  test('rm04piMd1StartArc ends on (15000, 0) [derived]', () => {
    const { api, expectTravel, sim } = route.start('pulseOffOrigin');
    api.rm04piMd1StartArc([{ card: 0, node: 1, slot: 0 }, { card: 0, node: 1, slot: 1 }], {
      center: [7000, 6000],
      angle: -90,
      startVelocity: 0,
      maxVelocity: 40_000,
      accelTime: 0.1,
      decelTime: 0.2,
      curve: Curve.SCurve,
      positioning: Positioning.Absolute,
    });
    sim.advance(50);
    expect(api.getCommand({ card: 0, node: 1, slot: 0 })).toEqual(between(1201, 1346));
    expectTravel([{ card: 0, node: 1, slot: 0 }, { card: 0, node: 1, slot: 1 }], {
      via: [[8414, -3899]],
      end: [15_000, 0],
      ms: 493,
    });
  });

  // From the manual; we completed `angle`, `decelTime`, `curve`, `positioning`.
  test('rm04piMd1StartArc2 ends on (6000, 3000) [manual 28.7]', () => {
    const { api, expectTravel } = route.start('pulseOffOrigin');
    api.rm04piMd1StartArc2([{ card: 0, node: 1, slot: 0 }, { card: 0, node: 1, slot: 1 }], {
      end: [5000, 5000],
      angle: 90,
      startVelocity: 0,
      maxVelocity: 1000,
      accelTime: 0.1,
      decelTime: 0.1,
      curve: Curve.Trapezoid,
      positioning: Positioning.Relative,
    });
    expectTravel([{ card: 0, node: 1, slot: 0 }, { card: 0, node: 1, slot: 1 }], {
      via: [[2464, 1536]],
      end: [6000, 3000],
      ms: 7954,
    });
  });

  test('rm04piMd1StartArc2 ends on (15000, 0) [derived]', () => {
    const { api, expectTravel, sim } = route.start('pulseOffOrigin');
    api.rm04piMd1StartArc2([{ card: 0, node: 1, slot: 0 }, { card: 0, node: 1, slot: 1 }], {
      end: [15_000, 0],
      angle: 90,
      startVelocity: 0,
      maxVelocity: 40_000,
      accelTime: 0.1,
      decelTime: 0.2,
      curve: Curve.SCurve,
      positioning: Positioning.Absolute,
    });
    sim.advance(50);
    expect(api.getCommand({ card: 0, node: 1, slot: 1 })).toEqual(between(-1802, -1665));
    expectTravel([{ card: 0, node: 1, slot: 0 }, { card: 0, node: 1, slot: 1 }], {
      via: [[7586, 1899]],
      end: [15_000, 0],
      ms: 493,
    });
  });

  // From the manual; we completed `decelTime`.
  test('rm04piMd1StartArc3 ends on (10000, 5000) [manual 28.8]', () => {
    const { api, expectTravel } = route.start('pulseModule');
    api.rm04piMd1StartArc3([{ card: 0, node: 1, slot: 0 }, { card: 0, node: 1, slot: 1 }], {
      center: [5000, 2500],
      end: [10_000, 5000],
      direction: ArcDirection.Clockwise,
      startVelocity: 0,
      maxVelocity: 1000,
      accelTime: 0.1,
      decelTime: 0.1,
      curve: Curve.Trapezoid,
      positioning: Positioning.Absolute,
    });
    expectTravel([{ card: 0, node: 1, slot: 0 }, { card: 0, node: 1, slot: 1 }], {
      via: [[2500, 7500]],
      end: [10_000, 5000],
      ms: 17_662,
    });
  });

  // From the manual; we completed `decelTime`.
  // The manual calls direction 1 clockwise. The assumption helixDirection says that it is not.
  test('rm04piMd1StartHeli ends on (1000, -2000, 2500) [manual 28.9]', () => {
    const { api, expectTravel } = route.start('pulseOffOrigin');
    api.rm04piMd1StartHeli([{ card: 0, node: 1, slot: 0 }, { card: 0, node: 1, slot: 1 }, { card: 0, node: 1, slot: 2 }], {
      center: [5000, 2500, 2500],
      depth: 2500,
      pitch: 500,
      direction: HelixDirection.CounterClockwise,
      startVelocity: 0,
      maxVelocity: 1000,
      accelTime: 0.1,
      decelTime: 0.1,
      curve: Curve.Trapezoid,
      positioning: Positioning.Absolute,
    });
    expectTravel([{ card: 0, node: 1, slot: 0 }, { card: 0, node: 1, slot: 1 }, { card: 0, node: 1, slot: 2 }], {
      via: [[9500, -1500, 125], [9000, 7000, 250]],
      end: [1000, -2000, 2500],
      ms: 189_265,
    });
  });

  test('rm04piMd1PChange ends on (14500) [derived]', () => {
    const { api, expectTravel } = route.start('pulseCruising');
    api.rm04piMd1PChange({ card: 0, node: 1, slot: 1 }, { position: 14_500 });
    expectTravel([{ card: 0, node: 1, slot: 1 }], { end: [14_500], ms: 550 });
  });

  test('rm04piMd1VChange ends on (100000) [derived]', () => {
    const { api, expectTravel, sim } = route.start('pulseCruising');
    api.rm04piMd1VChange({ card: 0, node: 1, slot: 1 }, { velocity: 30_000, changeTime: 0.2 });
    sim.advance(100);
    expect(api.getCurrentSpeed({ card: 0, node: 1, slot: 1 })).toEqual(between(19_800, 20_200));
    sim.advance(110);
    expect(api.getCurrentSpeed({ card: 0, node: 1, slot: 1 })).toEqual(30_000);
    expectTravel([{ card: 0, node: 1, slot: 1 }], { end: [100_000] });
  });

  // The motor gets three pulses for every two that are commanded.
  test('rm04piMd1SetGear shows in getCommand and axis.position [derived]', () => {
    const { api, sim } = route.start('pulseModule');
    api.rm04piMd1SetGear({ card: 0, node: 1, slot: 2 }, {
      numerator: 3,
      denominator: 2,
      enabled: true,
    });
    api.rm04piMd1StartMove({ card: 0, node: 1, slot: 2 }, {
      target: 4000,
      startVelocity: 0,
      maxVelocity: 10_000,
      accelTime: 0.1,
      decelTime: 0.1,
      curve: Curve.Trapezoid,
      positioning: Positioning.Absolute,
    });
    sim.advance(600);
    expect(api.getCommand({ card: 0, node: 1, slot: 2 })).toEqual(4000);
    expect(sim.axis({ card: 0, node: 1, slot: 2 }).position).toEqual(6000);
  });

  test('rm04piMd1SetSoftLimit ends on (20000) [derived]', () => {
    const { api, expectTravel } = route.start('pulseCruising');
    api.rm04piMd1SetSoftLimit({ card: 0, node: 1, slot: 1 }, {
      positive: 20_000,
      negative: -3000,
      enabled: true,
    });
    expectTravel([{ card: 0, node: 1, slot: 1 }], { end: [20_000], ms: 1050 });
  });

  test('rm04piMd1GetSoftLimitStatus gives negativeSlots, positiveSlots [derived]', () => {
    const { api, sim } = route.start('pulseModule');
    api.rm04piMd1SetSoftLimit({ card: 0, node: 1, slot: 1 }, {
      positive: 1000,
      negative: -1000,
      enabled: true,
    });
    api.rm04piMd1SetSoftLimit({ card: 0, node: 1, slot: 3 }, {
      positive: 1000,
      negative: -1000,
      enabled: true,
    });
    api.rm04piMd1StartMove({ card: 0, node: 1, slot: 1 }, {
      target: 5000,
      startVelocity: 0,
      maxVelocity: 10_000,
      accelTime: 0.1,
      decelTime: 0.1,
      curve: Curve.Trapezoid,
      positioning: Positioning.Absolute,
    });
    api.rm04piMd1StartMove({ card: 0, node: 1, slot: 3 }, {
      target: -5000,
      startVelocity: 0,
      maxVelocity: 10_000,
      accelTime: 0.1,
      decelTime: 0.1,
      curve: Curve.Trapezoid,
      positioning: Positioning.Absolute,
    });
    sim.advance(1000);
    expect(api.rm04piMd1GetSoftLimitStatus({ card: 0, node: 1, slot: 0 })).toMatchObject({ negativeSlots: [3], positiveSlots: [1] });
  });

  // Braking on the move's own ramp covers 500 pulses.
  test('rm04piMd1SetSld shows in motionDone and getCommand [derived]', () => {
    const { api, sim } = route.start('pulseCruising');
    api.rm04piMd1SetSld({ card: 0, node: 1, slot: 1 }, {
      enabled: true,
      inverted: false,
      action: SlowDownAction.Decelerate,
    });
    sim.axis({ card: 0, node: 1, slot: 1 }).setInput('slowDown', true);
    sim.advance(200);
    expect(api.motionDone({ card: 0, node: 1, slot: 1 })).toEqual(MotionStage.Stopped);
    expect(api.getCommand({ card: 0, node: 1, slot: 1 })).toEqual(between(9990, 10_020));
  });

  // The code is assumed to be one of the library's, here that of an arc with no radius.
  test('rm04piMd1GetMcErrorCode gives 146 [derived]', () => {
    const { api } = route.start('pulseModule');
    expect(() => api.rm04piMd1StartArc([{ card: 0, node: 1, slot: 0 }, { card: 0, node: 1, slot: 1 }], {
      center: [0, 0],
      angle: 90,
      startVelocity: 0,
      maxVelocity: 10_000,
      accelTime: 0.1,
      decelTime: 0.1,
      curve: Curve.Trapezoid,
      positioning: Positioning.Absolute,
    })).toThrow(failure(ErrorCode.ArcRadius));
    expect(api.rm04piMd1GetMcErrorCode({ card: 0, node: 1, slot: 0 })).toEqual(146);
  });

  // The counters differ when the link returns, and the feedback wins.
  test('setRm04piRefCounter shows in getCommand [derived]', () => {
    const { api, sim } = route.start('pulseModule');
    api.setPosition({ card: 0, node: 1, slot: 2 }, { position: 700 });
    api.setCommand({ card: 0, node: 1, slot: 2 }, { command: 0 });
    api.setRm04piRefCounter({ card: 0, node: 1, slot: 2 }, {
      counter: ReferenceCounter.Feedback,
    });
    sim.node({ card: 0, node: 1 }).loseLink();
    sim.advance(10);
    sim.node({ card: 0, node: 1 }).restoreLink();
    sim.advance(10);
    expect(api.getCommand({ card: 0, node: 1, slot: 2 })).toEqual(700);
  });
});
