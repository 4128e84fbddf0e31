import {
  AnalogAveraging,
  AnalogBandwidth,
  AnalogInputRange,
  AnalogOutputRange,
  CompareChannel,
  CompareOutputMode,
  CompareSource,
  CONSTANTS,
  Curve,
  decodePulseInputs,
  DeviceType,
  Direction,
  HandwheelPulses,
  HomeMethod,
  JogMode,
  MonitorIndex,
  Positioning,
  PulseInputMode,
  PulseOutputMode,
  SdoRequest,
} from '@pci-dmc/ffi';
import { expect, test } from 'vitest';
import { between } from '../conformance/matchers.js';
import { startWorkbench } from '../conformance/workbench.js';
import { CARD, RAMP, X, XY } from './machine.js';

const node = (id: number) => ({ card: 0, node: id });
const PANEL = node(1);
const PANEL_AXES = [node(2), node(3)];
const SELECTOR = { nodes: [2, 3, 0, 0], slots: [0, 0, 0, 0] } as const;
const WHEEL = {
  ...SELECTOR,
  pulsesPerClick: HandwheelPulses.Four,
  ratios: [1, 2, 0, 0],
  slopes: [1000, 1000, 0, 0],
} as const;
const TURN = CONSTANTS.encoderPulsesPerTurn;

test('3.19 copies filtered inputs to outputs, and ignores a glitch', () => {
  const { api, sim } = startWorkbench('ring');
  const [inputs, outputs] = [DeviceType.RM32MN, DeviceType.RM32NT].map((type) =>
    api
      .getNodeTable(CARD)
      .map(node)
      .find((at) => api.getDevicetype(at).type === type)!,
  );
  api.setRmInputFilter(inputs, { port: 0, level: 4 });
  api.setRmInputFilterEnable(inputs, { port: 0, mask: 0xffff });
  api.setRmOutputActive(outputs, { active: true });
  const copyAfter = (ms: number, value: number) => {
    sim.digital(inputs).setInputs(0, value);
    sim.advance(ms);
    api.setRmOutputValue(outputs, { port: 1, value: api.getRmInputValue(inputs, { port: 0 }) });
    sim.advance(1);
    return sim.digital(outputs).outputs(1);
  };
  expect(copyAfter(10, 0x8007)).toBe(0x8007);
  expect(copyAfter(2, 0)).toBe(0x8007);
  expect(copyAfter(10, 0x8001)).toBe(0x8001);
});

test('3.20 follows the handwheel at a whole and a fractional ratio, until it is turned off', () => {
  const { api, sim, expectTravel } = startWorkbench('panel');
  api.setRmMpgAxesEnable(PANEL, { ...WHEEL, enabled: true });
  sim.digital(PANEL).turnHandwheel(100);
  expectTravel(PANEL_AXES, { end: [TURN, 0] });

  api.setRmMpgAxesEnable2(PANEL, { ...WHEEL, enabled: true, denominators: [4, 1, 1, 1] });
  sim.digital(PANEL).turnHandwheel(-100);
  expectTravel(PANEL_AXES, { end: [0.75 * TURN, 0] });

  api.setRmMpgAxesEnable(PANEL, { ...WHEEL, enabled: false });
  sim.digital(PANEL).turnHandwheel(100);
  expectTravel(PANEL_AXES, { end: [0.75 * TURN, 0], ms: 0 });
});

test('3.21 moves the selected axis by the handwheel, and then by the jog buttons', () => {
  const { api, sim, expectTravel } = startWorkbench('panel');
  const panel = sim.digital(PANEL);
  panel.selectAxis(1);
  api.setRmMpgAxesEnable(PANEL, { ...WHEEL, enabled: true });
  panel.turnHandwheel(1);
  expectTravel(PANEL_AXES, { end: [0, 25_600] });
  api.setRmMpgAxesEnable(PANEL, { ...WHEEL, enabled: false });

  const speeds = { velocities: [5000, 10_000, 0, 0], accelTimes: [0.1, 0.1, 0, 0] } as const;
  api.setRmJogAxesEnable(PANEL, {
    ...SELECTOR,
    ...speeds,
    enabled: true,
    mode: JogMode.AxisSelector,
  });
  panel.pressJog('x', -1);
  sim.advance(1000);
  panel.releaseJog('x');
  sim.advance(500);
  expect(PANEL_AXES.map(api.getPosition)).toEqual([0, between(15_590, 15_610)]);
});

test('3.22 homes a channel in mode 1, changes its move, and stops it at a software limit', () => {
  const { api, sim, expectTravel } = startWorkbench('pulseModule');
  const channel = { card: 0, node: 1, slot: 2 };
  const method = HomeMethod.ForwardPastSwitch;
  api.setHomeConfig(channel, { method, offset: 0, lowSpeed: 500, highSpeed: 5000, accelTime: 0.1 });
  api.setHomeMove(channel);
  expectTravel([channel], { end: [0] });
  expect(sim.axis(channel).position).toEqual(between(10_000, 10_002));

  const style = { ...RAMP, curve: Curve.SCurve, positioning: Positioning.Absolute };
  api.rm04piMd1SetSoftLimit(channel, { positive: 30_000, negative: -1000, enabled: true });
  api.rm04piMd1StartMove(channel, { target: 20_000, ...style });
  sim.advance(500);
  api.rm04piMd1VChange(channel, { velocity: 20_000, changeTime: 0.1 });
  sim.advance(200);
  expect(api.getCurrentSpeed(channel)).toBe(20_000);
  api.rm04piMd1PChange(channel, { position: 50_000 });
  expectTravel([channel], { end: [30_000] });
  expect(api.rm04piMd1GetSoftLimitStatus(channel)).toEqual({
    negativeSlots: [],
    positiveSlots: [2],
  });
});

test('3.23 moves a channel in mode 2 like a servo, and watches its terminals', () => {
  const rig = { id: 0, nodes: [{ id: 1, type: DeviceType.RM04PIMode2 }] };
  const { api, sim, expectTravel } = startWorkbench({ given: 'ring', rig });
  const monitor = (index: MonitorIndex) => {
    api.setMonitor(X, { index });
    sim.advance(CONSTANTS.monitorSwitchMs);
    return api.getMonitor(X);
  };
  api.setRm04piIpulserMode(X, { mode: PulseInputMode.CwCcw });
  api.setRm04piOpulserMode(X, { mode: PulseOutputMode.StepDirectionLow });
  api.ipoSetSvon(X, { on: true });
  expect(decodePulseInputs(monitor(MonitorIndex.DigitalInputs)).home).toBe(true);
  api.startSaMove(X, { position: 15_000, ...RAMP });
  expectTravel([X], { end: [15_000], ms: 1600 });
  expect(decodePulseInputs(monitor(MonitorIndex.DigitalInputs)).home).toBe(false);

  const output2 = {
    index: CONSTANTS.pulseOutput2Object,
    subIndex: 0,
    command: SdoRequest.Write1Byte,
  };
  api.sendMessage(X, { ...output2, byte0: 1, byte1: 0, byte2: 0, byte3: 0 });
  expect(monitor(MonitorIndex.DigitalOutputs)).toBe(0b11);
});

test('3.27 reads back, on an analog input, the voltage that an analog output gives', () => {
  const { api, sim } = startWorkbench('ring');
  const [output, input, channel] = [node(7), node(8), 3];
  api.rm04daSetOutputOffsetValue(output, { channel, offset: 0 });
  api.rm04daSetOutputEnable(output, { channel, enabled: false });
  api.rm04daSetOutputRange(output, { channel, range: AnalogOutputRange.Volts0To5 });
  api.rm04daSetOutputEnable(output, { channel, enabled: true });
  api.setRmOutputActive(output, { active: true });
  api.set04adConversionTime(input, { bandwidth: AnalogBandwidth.Hz1300 });
  api.set04adInputEnable(input, { channel, enabled: true });
  api.set04adInputRange(input, { channel, range: AnalogInputRange.VoltsPlusMinus10 });
  api.set04adAverageMode(input, { channel, averaging: AnalogAveraging.Samples4 });

  for (const volts of [0, 1, 5]) {
    api.rm04daSetOutputValue(output, { channel, value: (volts / 5) * 65_535 });
    sim.advance(50);
    expect((api.get04adData(input, { channel }) / 65_536) * 20 - 10).toBeCloseTo(volts, 3);
  }
});

test('3.29 fires one channel at even distances and the other from a table', () => {
  const { api, sim, expectTravel } = startWorkbench('servos');
  api.setCompareChannelSource(CARD, {
    channel: CompareChannel.Interval,
    source: CompareSource.Qep1,
  });
  api.setCompareChannelSource(CARD, { channel: CompareChannel.Table, source: CompareSource.Qep2 });
  api.setCompareChannelDirection(CARD, { encoder: CompareSource.Qep2, inverted: true });
  api.channel0PositionCmp(CARD, {
    start: 500,
    direction: Direction.Positive,
    interval: 1000,
    count: 0,
  });
  api.channel1OutputMode(CARD, { mode: CompareOutputMode.Pulse });
  api.channel1PositionCompareTable(CARD, { positions: [1000, 3000, 9000] });
  api.channel1OutputEnable(CARD, { enabled: true });
  api.startTrMoveXy(XY, { distanceX: 3000, distanceY: -4000, ...RAMP });
  expectTravel(XY, { end: [3000, -4000] });

  const fired = sim.card(0).compareTriggers.map(({ channel, position }) => [channel, position]);
  expect(fired).toEqual([
    [0, 500],
    [1, 1000],
    [0, 1500],
    [1, 3000],
    [0, 2500],
  ]);
  expect(api.channel1PositionCompareTableCnt(CARD)).toBe(2);
});
