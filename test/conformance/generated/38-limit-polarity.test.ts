// Generated from spec/examples/ and spec/functions/38-limit-polarity.yaml. Do not edit: change the spec and run `generate`.
import { expect, test } from 'vitest';
import { describeOnEachRoute } from '../routes.js';

describeOnEachRoute('38. RM04PI limit polarity', (route) => {
  // Inverted, a switch that is not pressed reads as pressed.
  test('rm04piSetMELPolarity shows in motionStatus [derived]', () => {
    const { api, sim } = route.start('pulseModule');
    api.rm04piSetMELPolarity({ card: 0, node: 1, slot: 2 }, { inverted: true });
    sim.advance(2);
    expect(api.motionStatus({ card: 0, node: 1, slot: 2 })).toMatchObject({ positiveLimit: false, negativeLimit: true });
  });

  test('rm04piGetMELPolarity gives true [derived]', () => {
    const { api } = route.start('pulseRing');
    api.rm04piSetMELPolarity({ card: 0, node: 1, slot: 2 }, { inverted: true });
    expect(api.rm04piGetMELPolarity({ card: 0, node: 1, slot: 2 })).toEqual(true);
    expect(api.rm04piGetPELPolarity({ card: 0, node: 1, slot: 2 })).toEqual(false);
  });

  // Inverted, a switch that is not pressed reads as pressed.
  test('rm04piSetPELPolarity shows in motionStatus [derived]', () => {
    const { api, sim } = route.start('pulseModule');
    api.rm04piSetPELPolarity({ card: 0, node: 1, slot: 2 }, { inverted: true });
    sim.advance(2);
    expect(api.motionStatus({ card: 0, node: 1, slot: 2 })).toMatchObject({ positiveLimit: true, negativeLimit: false });
  });

  test('rm04piGetPELPolarity gives true [derived]', () => {
    const { api } = route.start('pulseRing');
    api.rm04piSetPELPolarity({ card: 0, node: 1, slot: 2 }, { inverted: true });
    expect(api.rm04piGetPELPolarity({ card: 0, node: 1, slot: 2 })).toEqual(true);
    expect(api.rm04piGetMELPolarity({ card: 0, node: 1, slot: 2 })).toEqual(false);
  });
});
