// Generated from spec/examples/ and spec/functions/39-position-compare.yaml. Do not edit: change the spec and run `generate`.
import { CompareChannel, CompareOutputMode, CompareSource, Direction, PulseInputMode } from '@pci-dmc/ffi';
import { expect, test } from 'vitest';
import { describeOnEachRoute } from '../routes.js';

describeOnEachRoute('39. Position compare', (route) => {
  // The motors at nodes 1 and 2 turn the two encoder inputs of the default rig.
  test('setCompareChannelPosition shows in getCompareChannelPosition [derived]', () => {
    const { api, expectTravel } = route.start('servos');
    api.setCompareChannelPosition({ card: 0 }, {
      encoder: CompareSource.Qep2,
      position: -100_000,
    });
    api.startTaMove({ card: 0, node: 2 }, {
      position: 4000,
      startVelocity: 0,
      maxVelocity: 10_000,
      accelTime: 0.1,
      decelTime: 0.1,
    });
    expectTravel([{ card: 0, node: 2 }], { end: [4000] });
    expect(api.getCompareChannelPosition({ card: 0 }, { encoder: CompareSource.Qep2 })).toEqual(-96_000);
  });

  test('getCompareChannelPosition gives -4000 [derived]', () => {
    const { api, expectTravel } = route.start('servos');
    api.startTaMove({ card: 0, node: 1 }, {
      position: -4000,
      startVelocity: 0,
      maxVelocity: 10_000,
      accelTime: 0.1,
      decelTime: 0.1,
    });
    expectTravel([{ card: 0, node: 1 }], { end: [-4000] });
    expect(api.getCompareChannelPosition({ card: 0 }, { encoder: CompareSource.Qep1 })).toEqual(-4000);
    expect(api.getCompareChannelPosition({ card: 0 }, { encoder: CompareSource.Qep2 })).toEqual(0);
  });

  // The rig's quadrature encoder counts nothing in this mode.
  test('setCompareIpulserMode shows in getCompareChannelPosition [derived]', () => {
    const { api, expectTravel } = route.start('servos');
    api.setCompareIpulserMode({ card: 0 }, { mode: PulseInputMode.CwCcw });
    api.startTaMove({ card: 0, node: 1 }, {
      position: 4000,
      startVelocity: 0,
      maxVelocity: 10_000,
      accelTime: 0.1,
      decelTime: 0.1,
    });
    expectTravel([{ card: 0, node: 1 }], { end: [4000] });
    expect(api.getCompareChannelPosition({ card: 0 }, { encoder: CompareSource.Qep1 })).toEqual(0);
  });

  test('setCompareChannelDirection shows in getCompareChannelPosition [derived]', () => {
    const { api, expectTravel } = route.start('servos');
    api.setCompareChannelDirection({ card: 0 }, {
      encoder: CompareSource.Qep2,
      inverted: true,
    });
    api.startTaMove({ card: 0, node: 2 }, {
      position: 4000,
      startVelocity: 0,
      maxVelocity: 10_000,
      accelTime: 0.1,
      decelTime: 0.1,
    });
    expectTravel([{ card: 0, node: 2 }], { end: [4000] });
    expect(api.getCompareChannelPosition({ card: 0 }, { encoder: CompareSource.Qep2 })).toEqual(-4000);
  });

  test('setCompareChannelTriggerTime shows in card.compareTriggers [derived]', () => {
    const { api, sim } = route.start('ring');
    api.setCompareChannelTriggerTime({ card: 0 }, {
      channel: CompareChannel.Table,
      duration: 70_000,
    });
    api.setCompareChannelOneShot({ card: 0 }, { channel: CompareChannel.Table });
    expect(sim.card(0).compareTriggers).toMatchObject([{ channel: 1, durationUs: 70_000 }]);
  });

  test('setCompareChannelOneShot shows in card.compareTriggers [derived]', () => {
    const { api, sim } = route.start('ring');
    api.setCompareChannelOneShot({ card: 0 }, { channel: CompareChannel.Interval });
    expect(sim.card(0).compareTriggers).toMatchObject([{ channel: 0, level: true }]);
  });

  test('setCompareChannelSource shows in card.compareTriggers [derived]', () => {
    const { api, expectTravel, sim } = route.start('servos');
    api.setCompareChannelSource({ card: 0 }, {
      channel: CompareChannel.Interval,
      source: CompareSource.Qep2,
    });
    api.channel0PositionCmp({ card: 0 }, {
      start: 1000,
      direction: Direction.Positive,
      interval: 500,
      count: 1,
    });
    api.startTaMove({ card: 0, node: 2 }, {
      position: 4000,
      startVelocity: 0,
      maxVelocity: 10_000,
      accelTime: 0.1,
      decelTime: 0.1,
    });
    expectTravel([{ card: 0, node: 2 }], { end: [4000] });
    expect(sim.card(0).compareTriggers).toMatchObject([{ channel: 0, position: 1000 }]);
  });

  test('channel0PositionCmp shows in card.compareTriggers [derived]', () => {
    const { api, expectTravel, sim } = route.start('servos');
    api.channel0PositionCmp({ card: 0 }, {
      start: -1000,
      direction: Direction.Negative,
      interval: 700,
      count: 3,
    });
    api.startTaMove({ card: 0, node: 1 }, {
      position: -4000,
      startVelocity: 0,
      maxVelocity: 10_000,
      accelTime: 0.1,
      decelTime: 0.1,
    });
    expectTravel([{ card: 0, node: 1 }], { end: [-4000] });
    expect(sim.card(0).compareTriggers).toMatchObject([{ position: -1000 }, { position: -1700 }, { position: -2400 }]);
  });

  test('channel1OutputEnable shows in card.compareTriggers [derived]', () => {
    const { api, expectTravel, sim } = route.start('pulseTable');
    api.channel1OutputEnable({ card: 0 }, { enabled: false });
    api.startTaMove({ card: 0, node: 2 }, {
      position: 1500,
      startVelocity: 0,
      maxVelocity: 10_000,
      accelTime: 0.1,
      decelTime: 0.1,
    });
    expectTravel([{ card: 0, node: 2 }], { end: [1500] });
    api.channel1OutputEnable({ card: 0 }, { enabled: true });
    api.startTaMove({ card: 0, node: 2 }, {
      position: 4000,
      startVelocity: 0,
      maxVelocity: 10_000,
      accelTime: 0.1,
      decelTime: 0.1,
    });
    expectTravel([{ card: 0, node: 2 }], { end: [4000] });
    expect(sim.card(0).compareTriggers).toMatchObject([{ position: 2500 }]);
  });

  // In pulse mode the output would go high at both positions.
  test('channel1OutputMode shows in card.compareTriggers [derived]', () => {
    const { api, expectTravel, sim } = route.start('pulseTable');
    api.channel1OutputMode({ card: 0 }, { mode: CompareOutputMode.Level });
    api.channel1PositionCompareTableLevel({ card: 0 }, {
      positions: [1000, 2500],
      levels: [1],
    });
    api.startTaMove({ card: 0, node: 2 }, {
      position: 4000,
      startVelocity: 0,
      maxVelocity: 10_000,
      accelTime: 0.1,
      decelTime: 0.1,
    });
    expectTravel([{ card: 0, node: 2 }], { end: [4000] });
    expect(sim.card(0).compareTriggers).toMatchObject([{ position: 1000, level: true }, { position: 2500, level: false }]);
  });

  test('channel1GetIoStatus gives 1 [derived]', () => {
    const { api, expectTravel } = route.start('levelTable');
    api.startTaMove({ card: 0, node: 2 }, {
      position: 1500,
      startVelocity: 0,
      maxVelocity: 10_000,
      accelTime: 0.1,
      decelTime: 0.1,
    });
    expectTravel([{ card: 0, node: 2 }], { end: [1500] });
    expect(api.channel1GetIoStatus({ card: 0 })).toEqual(1);
    api.startTaMove({ card: 0, node: 2 }, {
      position: 4000,
      startVelocity: 0,
      maxVelocity: 10_000,
      accelTime: 0.1,
      decelTime: 0.1,
    });
    expectTravel([{ card: 0, node: 2 }], { end: [4000] });
    expect(api.channel1GetIoStatus({ card: 0 })).toEqual(0);
  });

  test('channel1SetGpioOut shows in channel1GetIoStatus [derived]', () => {
    const { api } = route.start('ring');
    api.channel1SetGpioOut({ card: 0 }, { on: true });
    expect(api.channel1GetIoStatus({ card: 0 })).toEqual(1);
  });

  test('channel1PositionCompareTable shows in card.compareTriggers [derived]', () => {
    const { api, expectTravel, sim } = route.start('pulseTable');
    api.channel1PositionCompareTable({ card: 0 }, { positions: [-300, -1200, -3999] });
    api.startTaMove({ card: 0, node: 2 }, {
      position: -4000,
      startVelocity: 0,
      maxVelocity: 10_000,
      accelTime: 0.1,
      decelTime: 0.1,
    });
    expectTravel([{ card: 0, node: 2 }], { end: [-4000] });
    expect(sim.card(0).compareTriggers).toMatchObject([{ channel: 1, position: -300 }, { position: -1200 }, { position: -3999 }]);
  });

  // The first position is assumed to take the lowest bit.
  test('channel1PositionCompareTableLevel shows in card.compareTriggers [derived]', () => {
    const { api, expectTravel, sim } = route.start('levelTable');
    api.channel1PositionCompareTableLevel({ card: 0 }, {
      positions: [300, 1200, 3000],
      levels: [6],
    });
    api.startTaMove({ card: 0, node: 2 }, {
      position: 4000,
      startVelocity: 0,
      maxVelocity: 10_000,
      accelTime: 0.1,
      decelTime: 0.1,
    });
    expectTravel([{ card: 0, node: 2 }], { end: [4000] });
    expect(sim.card(0).compareTriggers).toMatchObject([{ position: 300, level: false }, { position: 1200, level: true }, { position: 3000, level: true }]);
  });

  test('channel1PositionCompareTableCnt gives 1 [derived]', () => {
    const { api, expectTravel } = route.start('pulseTable');
    api.startTaMove({ card: 0, node: 2 }, {
      position: 1500,
      startVelocity: 0,
      maxVelocity: 10_000,
      accelTime: 0.1,
      decelTime: 0.1,
    });
    expectTravel([{ card: 0, node: 2 }], { end: [1500] });
    expect(api.channel1PositionCompareTableCnt({ card: 0 })).toEqual(1);
  });

  test('setCompareChannelPolarity shows in card.compareTriggers [derived]', () => {
    const { api, sim } = route.start('ring');
    api.setCompareChannelPolarity({ card: 0 }, { inverted: true });
    api.setCompareChannelOneShot({ card: 0 }, { channel: CompareChannel.Interval });
    expect(sim.card(0).compareTriggers).toMatchObject([{ level: false }]);
  });

  // The input comes on at 1,500.
  test('channel0PositionCmpByGpio shows in card.compareTriggers [derived]', () => {
    const { api, expectTravel, sim } = route.start('servos');
    api.channel0PositionCmpByGpio({ card: 0 }, {
      direction: Direction.Positive,
      interval: 700,
      count: 2,
    });
    api.startTaMove({ card: 0, node: 1 }, {
      position: 1500,
      startVelocity: 0,
      maxVelocity: 10_000,
      accelTime: 0.1,
      decelTime: 0.1,
    });
    expectTravel([{ card: 0, node: 1 }], { end: [1500] });
    sim.card(0).setInput(true);
    api.startTaMove({ card: 0, node: 1 }, {
      position: 4000,
      startVelocity: 0,
      maxVelocity: 10_000,
      accelTime: 0.1,
      decelTime: 0.1,
    });
    expectTravel([{ card: 0, node: 1 }], { end: [4000] });
    expect(sim.card(0).compareTriggers).toMatchObject([{ position: 2200 }, { position: 2900 }]);
  });

  test('channel1PositionReCompareTable shows in card.compareTriggers [manual 39.18]', () => {
    const { api, expectTravel, sim } = route.start('pulseTable');
    api.startTaMove({ card: 0, node: 2 }, {
      position: 4000,
      startVelocity: 0,
      maxVelocity: 10_000,
      accelTime: 0.1,
      decelTime: 0.1,
    });
    expectTravel([{ card: 0, node: 2 }], { end: [4000] });
    api.startTaMove({ card: 0, node: 2 }, {
      position: 0,
      startVelocity: 0,
      maxVelocity: 10_000,
      accelTime: 0.1,
      decelTime: 0.1,
    });
    expectTravel([{ card: 0, node: 2 }], { end: [0] });
    api.channel1PositionReCompareTable({ card: 0 });
    api.startTaMove({ card: 0, node: 2 }, {
      position: 1500,
      startVelocity: 0,
      maxVelocity: 10_000,
      accelTime: 0.1,
      decelTime: 0.1,
    });
    expectTravel([{ card: 0, node: 2 }], { end: [1500] });
    expect(sim.card(0).compareTriggers).toMatchObject([{ position: 1000 }, { position: 2500 }, { position: 1000 }]);
  });

  test('channel1PositionReCompareTableLevel shows in card.compareTriggers [derived]', () => {
    const { api, expectTravel, sim } = route.start('levelTable');
    api.startTaMove({ card: 0, node: 2 }, {
      position: 4000,
      startVelocity: 0,
      maxVelocity: 10_000,
      accelTime: 0.1,
      decelTime: 0.1,
    });
    expectTravel([{ card: 0, node: 2 }], { end: [4000] });
    api.startTaMove({ card: 0, node: 2 }, {
      position: 0,
      startVelocity: 0,
      maxVelocity: 10_000,
      accelTime: 0.1,
      decelTime: 0.1,
    });
    expectTravel([{ card: 0, node: 2 }], { end: [0] });
    api.channel1PositionReCompareTableLevel({ card: 0 });
    api.startTaMove({ card: 0, node: 2 }, {
      position: 1500,
      startVelocity: 0,
      maxVelocity: 10_000,
      accelTime: 0.1,
      decelTime: 0.1,
    });
    expectTravel([{ card: 0, node: 2 }], { end: [1500] });
    expect(sim.card(0).compareTriggers).toMatchObject([{ level: true }, { level: false }, { position: 1000, level: true }]);
  });
});
