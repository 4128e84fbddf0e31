// Generated from spec/examples/ and spec/functions/06-bus.yaml. Do not edit: change the spec and run `generate`.
import { ErrorCode } from '@pci-dmc/ffi';
import { expect, test } from 'vitest';
import { between, failure } from '../matchers.js';
import { describeOnEachRoute } from '../routes.js';

describeOnEachRoute('6. The bus and the card', (route) => {
  test('initialBus shows in getMasterConnectStatus [manual 6.1]', () => {
    const { api } = route.start('booted');
    expect(() => api.startRing({ card: 0 }, { ring: 0 })).toThrow(failure(ErrorCode.BusNotReady));
    api.initialBus({ card: 0 });
    api.startRing({ card: 0 }, { ring: 0 });
    expect(api.getMasterConnectStatus({ card: 0 })).toEqual(1);
  });

  test('startRing shows in getNodeTable [derived]', () => {
    const { api } = route.start('booted');
    api.initialBus({ card: 0 });
    expect(() => api.getPosition({ card: 0, node: 1 })).toThrow(failure(ErrorCode.StartRingFirst));
    api.startRing({ card: 0 }, { ring: 0 });
    expect(api.getNodeTable({ card: 0 })).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9]);
  });

  // Its 16 bits cannot show node 32.
  test('getDeviceTable gives [2, 16] [manual 6.3]', () => {
    const { api } = route.start('sparseRing');
    expect(api.getDeviceTable({ card: 0 })).toEqual([2, 16]);
  });

  test('getNodeTable gives [2, 16, 32] [derived]', () => {
    const { api } = route.start('sparseRing');
    expect(api.getNodeTable({ card: 0 })).toEqual([2, 16, 32]);
  });

  test('checkCardRunning gives false [manual 6.5]', () => {
    const { api } = route.start('opened');
    expect(api.checkCardRunning({ card: 0 })).toEqual(false);
    api.pciInitial({ card: 0 });
    expect(api.checkCardRunning({ card: 0 })).toEqual(true);
  });

  test('resetCard shows in checkCardRunning and axis.servoOn [derived]', () => {
    const { api, sim } = route.start('servos');
    api.resetCard({ card: 0 });
    expect(api.checkCardRunning({ card: 0 })).toEqual(false);
    expect(sim.axis({ card: 0, node: 1 }).servoOn).toEqual(false);
  });

  test('checkNodeno gives true [derived]', () => {
    const { api } = route.start('ring');
    expect(api.checkNodeno({ card: 0, node: 9, slot: 3 })).toEqual(true);
    expect(api.checkNodeno({ card: 0, node: 3, slot: 1 })).toEqual(false);
    expect(api.checkNodeno({ card: 0, node: 10 })).toEqual(false);
  });

  test('getMasterConnectStatus gives 1 [derived]', () => {
    const { api, sim } = route.start('ring');
    expect(api.getMasterConnectStatus({ card: 0 })).toEqual(1);
    sim.node({ card: 0, node: 3 }).loseLink();
    sim.advance(10);
    expect(api.getMasterConnectStatus({ card: 0 })).toEqual(0);
  });

  test('getMailboxError gives 1 [derived]', () => {
    const { api, sim } = route.start('ring');
    sim.failCall('_DMC_01_emg_stop', ErrorCode.Mailbox, { times: 1 });
    expect(() => api.emgStop({ card: 0, node: 1 })).toThrow(failure(ErrorCode.Mailbox));
    expect(api.getMailboxError({ card: 0 })).toEqual(1);
  });

  // The set-up has sent four servo-on commands, and perhaps a few more to start the ring.
  test('getMailboxCnt gives sent, taken [derived]', () => {
    const { api } = route.start('servos');
    expect(api.getMailboxCnt({ card: 0 })).toMatchObject({ sent: between(4, 8), taken: between(4, 8) });
  });

  // The processor is interrupted once in each cycle, and loops at least as often.
  test('getDspCnt gives interrupts, loops [derived]', () => {
    const { api, sim } = route.start('booted');
    sim.advance(250);
    expect(api.getDspCnt({ card: 0 })).toMatchObject({ interrupts: 250, loops: between(250, Infinity) });
  });

  test('setDioOutput shows in card.output [manual 6.12]', () => {
    const { api, sim } = route.start('ring');
    api.setDioOutput({ card: 0 }, { on: true });
    expect(sim.card(0).output).toEqual(true);
  });

  test('getDioOutput gives false [derived]', () => {
    const { api } = route.start('ring');
    expect(api.getDioOutput({ card: 0 })).toEqual(false);
    api.setDioOutput({ card: 0 }, { on: true });
    expect(api.getDioOutput({ card: 0 })).toEqual(true);
  });

  test('getDioInput gives false [manual 6.14]', () => {
    const { api, sim } = route.start('ring');
    expect(api.getDioInput({ card: 0 })).toEqual(false);
    sim.card(0).setInput(true);
    expect(api.getDioInput({ card: 0 })).toEqual(true);
  });

  // The work must fit into the cycle of 1 ms.
  test('getCycleTime gives 1 to 999 [derived]', () => {
    const { api } = route.start('cruising');
    expect(api.getCycleTime({ card: 0 })).toEqual(between(1, 999));
  });

  test('initialBus2 shows in getMasterConnectStatus [manual 6.16]', () => {
    const { api } = route.start('booted');
    api.initialBus2();
    api.startRing({ card: 0 }, { ring: 0 });
    expect(api.getMasterConnectStatus({ card: 0 })).toEqual(1);
  });

  test('motionCnt gives sent, taken [derived]', () => {
    const { api } = route.start('queued');
    expect(api.motionCnt({ card: 0, node: 1 })).toMatchObject({ sent: 3, taken: 3 });
  });
});
