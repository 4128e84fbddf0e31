// Generated from spec/examples/ and spec/functions/27-pulse-module.yaml. Do not edit: change the spec and run `generate`.
import { ActiveLevel, Curve, HomeMethod, Positioning, PulseInputMode, PulseOutputMode } from '@pci-dmc/ffi';
import { expect, test } from 'vitest';
import { describeOnEachRoute } from '../routes.js';

describeOnEachRoute('27. RM04PI settings', (route) => {
  test('setRm04piIpulserMode shows in axis.pulseModes [derived]', () => {
    const { api, sim } = route.start('pulseRing');
    api.setRm04piIpulserMode({ card: 0, node: 1, slot: 2 }, { mode: PulseInputMode.CwCcw });
    expect(sim.axis({ card: 0, node: 1, slot: 2 }).pulseModes).toMatchObject({ input: 1, output: 0 });
  });

  test('setRm04piOpulserMode shows in axis.pulseModes [derived]', () => {
    const { api, sim } = route.start('pulseRing');
    api.setRm04piOpulserMode({ card: 0, node: 1, slot: 2 }, {
      mode: PulseOutputMode.StepDirectionHigh,
    });
    expect(sim.axis({ card: 0, node: 1, slot: 2 }).pulseModes).toMatchObject({ input: 0, output: 3 });
  });

  // DO1, the lowest bit, is the servo-on output.
  test('setRm04piSvonPolarity shows in getServoDO [derived]', () => {
    const { api } = route.start('pulseModule');
    expect(api.getServoDO({ card: 0, node: 1, slot: 2 })).toEqual(1);
    api.setRm04piSvonPolarity({ card: 0, node: 1, slot: 2 }, { level: ActiveLevel.Low });
    expect(api.getServoDO({ card: 0, node: 1, slot: 2 })).toEqual(0);
  });

  test('setRm04piDO2 shows in getServoDO [derived]', () => {
    const { api } = route.start('pulseRing');
    api.setRm04piDO2({ card: 0, node: 1, slot: 2 }, { on: true });
    expect(api.getServoDO({ card: 0, node: 1, slot: 2 })).toEqual(2);
    expect(api.getServoDO({ card: 0, node: 1, slot: 1 })).toEqual(0);
  });

  test('setRm04piHomingRatio shows in getCurrentSpeed [derived]', () => {
    const { api, sim } = route.start('pulseModule');
    api.setRm04piHomingRatio({ card: 0, node: 1, slot: 2 }, { ratio: 20 });
    api.setHomeConfig({ card: 0, node: 1, slot: 2 }, {
      method: HomeMethod.PositiveLimit,
      offset: 0,
      lowSpeed: 100,
      highSpeed: 1000,
      accelTime: 0.1,
    });
    api.setHomeMove({ card: 0, node: 1, slot: 2 });
    sim.advance(500);
    expect(api.getCurrentSpeed({ card: 0, node: 1, slot: 2 })).toEqual(20_000);
  });

  test('04piSetPoweron shows in getServoDO [derived]', () => {
    const { api } = route.start('pulseRing');
    api['04piSetPoweron']({ card: 0, node: 1, slot: 2 }, { on: true });
    expect(api.getServoDO({ card: 0, node: 1, slot: 2 })).toEqual(1);
  });

  test('rm04PIGetBuffer gives 2 [derived]', () => {
    const { api } = route.start('pulseCruising');
    api.rm04piMd1StartMove({ card: 0, node: 1, slot: 1 }, {
      target: 0,
      startVelocity: 0,
      maxVelocity: 10_000,
      accelTime: 0.1,
      decelTime: 0.1,
      curve: Curve.Trapezoid,
      positioning: Positioning.Absolute,
    });
    api.rm04piMd1StartMove({ card: 0, node: 1, slot: 1 }, {
      target: 500,
      startVelocity: 0,
      maxVelocity: 10_000,
      accelTime: 0.1,
      decelTime: 0.1,
      curve: Curve.Trapezoid,
      positioning: Positioning.Absolute,
    });
    expect(api.rm04PIGetBuffer({ card: 0, node: 1, slot: 1 })).toEqual(2);
  });
});
