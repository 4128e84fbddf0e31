// Generated from spec/examples/ and spec/functions/32-monitors.yaml. Do not edit: change the spec and run `generate`.
import { MonitorIndex } from '@pci-dmc/ffi';
import { expect, test } from 'vitest';
import { describeOnEachRoute } from '../routes.js';

describeOnEachRoute('32. Monitors', (route) => {
  test('setMonitor shows in getMonitor [derived]', () => {
    const { api, sim } = route.start('spinning');
    api.setMonitor({ card: 0, node: 4 }, { index: MonitorIndex.MotorSpeed });
    sim.advance(20);
    expect(api.getMonitor({ card: 0, node: 4 })).toEqual(1200);
  });

  // A position of -20,000 arrives as its two's complement.
  test('getMonitor gives 4_294_947_296 [derived]', () => {
    const { api, sim } = route.start('offOrigin');
    api.setMonitor({ card: 0, node: 2 }, { index: MonitorIndex.FeedbackPosition });
    sim.advance(20);
    expect(api.getMonitor({ card: 0, node: 2 })).toEqual(4_294_947_296);
  });

  test('getServoCommand gives -20_000 [derived]', () => {
    const { api } = route.start('offOrigin');
    expect(api.getServoCommand({ card: 0, node: 2 })).toEqual(-20_000);
  });

  // The axis stands on its home switch, which is bit 4, and DI2 is bit 1.
  test('getServoDI gives 18 [derived]', () => {
    const { api, sim } = route.start('ring');
    sim.axis({ card: 0, node: 1 }).setInput('di2', true);
    expect(api.getServoDI({ card: 0, node: 1 })).toEqual(18);
  });

  // On a pulse channel, DO1 is the servo-on output and DO2 is free.
  test('getServoDO gives 3 [derived]', () => {
    const { api } = route.start('pulseModule');
    api.setRm04piDO2({ card: 0, node: 1, slot: 3 }, { on: true });
    expect(api.getServoDO({ card: 0, node: 1, slot: 3 })).toEqual(3);
  });
});
