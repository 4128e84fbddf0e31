// Generated from spec/examples/ and spec/functions/36-interrupts.yaml. Do not edit: change the spec and run `generate`.
import { expect, test } from 'vitest';
import { describeOnEachRoute } from '../routes.js';

describeOnEachRoute('36. Interrupts', (route) => {
  test('setIntFactor shows in getIntCount and getIntStatus [derived]', () => {
    const { api, expectTravel, sim } = route.start('servos');
    api.intEnable({ card: 0, node: 1 });
    api.setIntFactor({ card: 0, node: 1 }, { causes: { accelerationEnd: true } });
    api.startTrMove({ card: 0, node: 1 }, {
      distance: 4000,
      startVelocity: 0,
      maxVelocity: 10_000,
      accelTime: 0.1,
      decelTime: 0.1,
    });
    sim.advance(150);
    expect(api.getIntCount({ card: 0, node: 1 })).toEqual(1);
    expectTravel([{ card: 0, node: 1 }], { end: [4000] });
    expect(api.getIntStatus({ card: 0, node: 1 })).toMatchObject({ normalStop: false, accelerationEnd: true });
  });

  test('intEnable shows in getIntCount [manual 36.2]', () => {
    const { api, expectTravel } = route.start('servos');
    api.intEnable({ card: 0, node: 1 });
    api.setIntFactor({ card: 0, node: 1 }, { causes: { normalStop: true } });
    api.startTrMove({ card: 0, node: 1 }, {
      distance: 4000,
      startVelocity: 0,
      maxVelocity: 10_000,
      accelTime: 0.1,
      decelTime: 0.1,
    });
    expectTravel([{ card: 0, node: 1 }], { end: [4000] });
    expect(api.getIntCount({ card: 0, node: 1 })).toEqual(1);
  });

  test('intDisable shows in getIntCount [derived]', () => {
    const { api, expectTravel } = route.start('interrupting');
    api.intDisable({ card: 0, node: 2 });
    expectTravel([{ card: 0, node: 2 }], { end: [4000] });
    expect(api.getIntCount({ card: 0, node: 2 })).toEqual(0);
  });

  // One for the start of braking, and one for the stop.
  test('getIntCount gives 2 [derived]', () => {
    const { api, expectTravel } = route.start('interrupting');
    expectTravel([{ card: 0, node: 2 }], { end: [4000] });
    expect(api.getIntCount({ card: 0, node: 2 })).toEqual(2);
  });

  // Reading is assumed to clear the causes.
  test('getIntStatus gives normalStop, accelerationEnd, decelerationStart [derived]', () => {
    const { api, sim } = route.start('interrupting');
    sim.advance(450);
    expect(api.getIntStatus({ card: 0, node: 2 })).toMatchObject({ normalStop: false, accelerationEnd: false, decelerationStart: true });
    expect(api.getIntStatus({ card: 0, node: 2 })).toMatchObject({ decelerationStart: false });
  });

  test('linkInterrupt shows in the interrupt handler [derived]', async () => {
    const { api, expectInterrupts, expectTravel, handler } = route.start('interrupting');
    api.linkInterrupt({ card: 0 }, { handler: handler });
    expectTravel([{ card: 0, node: 2 }], { end: [4000] });
    await expectInterrupts([2, 2]);
  });
});
