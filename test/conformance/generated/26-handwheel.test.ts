// Generated from spec/examples/ and spec/functions/26-handwheel.yaml. Do not edit: change the spec and run `generate`.
import { HandwheelPulses, JogMode } from '@pci-dmc/ffi';
import { expect, test } from 'vitest';
import { between } from '../matchers.js';
import { describeOnEachRoute } from '../routes.js';

describeOnEachRoute('26. Handwheel and jog panel', (route) => {
  // From the manual; we completed `slopes`.
  // A hundred clicks turn a motor once, which is 1,280,000 pulses.
  test('setRmMpgAxesEnable ends on (128000, -64000) [manual 26.1]', () => {
    const { api, expectTravel, sim } = route.start('panel');
    api.setRmMpgAxesEnable({ card: 0, node: 1, slot: 0 }, {
      nodes: [2, 3, 0, 0],
      slots: [0, 0, 0, 0],
      enabled: true,
      pulsesPerClick: HandwheelPulses.Four,
      ratios: [1, 1, 0, 0],
      slopes: [1000, 1000, 0, 0],
    });
    sim.digital({ card: 0, node: 1, slot: 0 }).turnHandwheel(10);
    sim.digital({ card: 0, node: 1, slot: 0 }).selectAxis(1);
    sim.digital({ card: 0, node: 1, slot: 0 }).turnHandwheel(-5);
    expectTravel([{ card: 0, node: 2 }, { card: 0, node: 3 }], { end: [128_000, -64_000] });
  });

  // With the ratio of 10 / 36 from manual 26.2, a click is one degree, and nine are 32,000 pulses.
  test('setRmMpgAxesEnable2 ends on (0, 32000) [derived]', () => {
    const { api, expectTravel, sim } = route.start('panel');
    api.setRmMpgAxesEnable2({ card: 0, node: 1 }, {
      nodes: [3, 2, 0, 0],
      slots: [0, 0, 0, 0],
      enabled: true,
      pulsesPerClick: HandwheelPulses.Four,
      ratios: [10, 1, 0, 0],
      slopes: [1000, 1000, 0, 0],
      denominators: [36, 1, 1, 1],
    });
    sim.digital({ card: 0, node: 1 }).turnHandwheel(9);
    expectTravel([{ card: 0, node: 2 }, { card: 0, node: 3 }], { end: [0, 32_000] });
  });

  test('setRmJogAxesEnable shows in getCurrentSpeed and getCommand [derived]', () => {
    const { api, sim } = route.start('panel');
    api.setRmJogAxesEnable({ card: 0, node: 1 }, {
      nodes: [2, 3, 0, 0],
      slots: [0, 0, 0, 0],
      enabled: true,
      mode: JogMode.DirectionButtons,
      velocities: [5000, 20_000, 0, 0],
      accelTimes: [0.1, 0.4, 0, 0],
    });
    sim.digital({ card: 0, node: 1 }).pressJog('y', -1);
    sim.advance(200);
    expect(api.getCurrentSpeed({ card: 0, node: 3 })).toEqual(between(-10_100, -9900));
    sim.advance(300);
    expect(api.getCurrentSpeed({ card: 0, node: 3 })).toEqual(-20_000);
    expect(api.getCommand({ card: 0, node: 2 })).toEqual(0);
  });
});
