// Generated from spec/examples/. Do not edit: change the spec and run `generate`.
import { AnalogBandwidth, AnalogInputRange, AnalogOutputRange, BusProtocol, CompareOutputMode, Curve, DeviceType, Direction, Positioning, SdoRequest } from '@pci-dmc/ffi';
import type { Setup } from '../workbench.js';

export const SETUPS: Record<string, Setup> = {
  // The library is open.
  opened: {
    prepare({ api }) {
      api.open();
    },
  },
  // The card has been booted.
  booted: {
    given: 'opened',
    prepare({ api }) {
      api.pciInitial({ card: 0 });
    },
  },
  // The ring is running.
  ring: {
    given: 'booted',
    prepare({ api }) {
      api.initialBus({ card: 0 });
      api.startRing({ card: 0 }, { ring: 0 });
    },
  },
  // The ring is running, and the servos at nodes 1-4 are on.
  servos: {
    given: 'ring',
    prepare({ api }) {
      api.ipoSetSvon({ card: 0, node: 1 }, { on: true });
      api.ipoSetSvon({ card: 0, node: 2 }, { on: true });
      api.ipoSetSvon({ card: 0, node: 3 }, { on: true });
      api.ipoSetSvon({ card: 0, node: 4 }, { on: true });
    },
  },
  // The servos are on, and nodes 1-3 stand at (10000, -20000, 5000), where relative and absolute
  // moves differ.
  offOrigin: {
    given: 'servos',
    prepare({ api }) {
      api.setPosition({ card: 0, node: 1 }, { position: 10_000 });
      api.setCommand({ card: 0, node: 1 }, { command: 10_000 });
      api.setPosition({ card: 0, node: 2 }, { position: -20_000 });
      api.setCommand({ card: 0, node: 2 }, { command: -20_000 });
      api.setPosition({ card: 0, node: 3 }, { position: 5000 });
      api.setCommand({ card: 0, node: 3 }, { command: 5000 });
    },
  },
  // The servos are on, and nodes 1 and 2 stand at (50000, 0), on the circle of the manual's arcs.
  onCircle: {
    given: 'servos',
    prepare({ api }) {
      api.setPosition({ card: 0, node: 1 }, { position: 50_000 });
      api.setCommand({ card: 0, node: 1 }, { command: 50_000 });
    },
  },
  // Node 1 passes 9,500 at 10,000 pulses a second, on its way to 100,000.
  cruising: {
    given: 'servos',
    prepare({ api, sim }) {
      api.startTaMove({ card: 0, node: 1 }, {
        position: 100_000,
        startVelocity: 0,
        maxVelocity: 10_000,
        accelTime: 0.1,
        decelTime: 0.1,
      });
      sim.advance(1000);
    },
  },
  // The ring is running, with an RM04PI in mode 1 at node 1.
  pulseRing: {
    given: 'ring',
    rig: {
      id: 0,
      model: 'B01',
      nodes: [
        { id: 1, type: DeviceType.RM04PIMode1 },
      ],
    },
  },
  // The ring is running, with a GE01PH at node 1 and an RM04PI in mode 2 at node 2.
  pulseNodes: {
    given: 'ring',
    rig: {
      id: 0,
      model: 'B01',
      nodes: [
        { id: 1, type: DeviceType.GE01PH },
        { id: 2, type: DeviceType.RM04PIMode2 },
      ],
    },
  },
  // The four channels of an RM04PI in mode 1 at node 1 are on.
  pulseModule: {
    given: 'pulseRing',
    prepare({ api }) {
      api.ipoSetSvon({ card: 0, node: 1, slot: 0 }, { on: true });
      api.ipoSetSvon({ card: 0, node: 1, slot: 1 }, { on: true });
      api.ipoSetSvon({ card: 0, node: 1, slot: 2 }, { on: true });
      api.ipoSetSvon({ card: 0, node: 1, slot: 3 }, { on: true });
    },
  },
  // The channels of the RM04PI at node 1 are on, and slots 0 and 1 stand at (1000, -2000).
  pulseOffOrigin: {
    given: 'pulseModule',
    prepare({ api }) {
      api.setPosition({ card: 0, node: 1, slot: 0 }, { position: 1000 });
      api.setCommand({ card: 0, node: 1, slot: 0 }, { command: 1000 });
      api.setPosition({ card: 0, node: 1, slot: 1 }, { position: -2000 });
      api.setCommand({ card: 0, node: 1, slot: 1 }, { command: -2000 });
    },
  },
  // Slot 1 of the RM04PI at node 1 passes 9,500 at 10,000 pulses a second, on its way to 100,000.
  pulseCruising: {
    given: 'pulseModule',
    prepare({ api, sim }) {
      api.rm04piMd1StartMove({ card: 0, node: 1, slot: 1 }, {
        target: 100_000,
        startVelocity: 0,
        maxVelocity: 10_000,
        accelTime: 0.1,
        decelTime: 0.1,
        curve: Curve.Trapezoid,
        positioning: Positioning.Absolute,
      });
      sim.advance(1000);
    },
  },
  // Node 1 passes 9,500 on its way to 100,000, and moves to 1,000 and 3,000 wait in its buffer.
  queued: {
    given: 'cruising',
    prepare({ api }) {
      api.startTaMove({ card: 0, node: 1 }, {
        position: 1000,
        startVelocity: 0,
        maxVelocity: 10_000,
        accelTime: 0.1,
        decelTime: 0.1,
      });
      api.startTaMove({ card: 0, node: 1 }, {
        position: 3000,
        startVelocity: 0,
        maxVelocity: 10_000,
        accelTime: 0.1,
        decelTime: 0.1,
      });
    },
  },
  // The drive at node 1 stands at 10,000 in SDO mode, ready to run moves at 10,000 pulses a
  // second.
  sdoServo: {
    given: 'offOrigin',
    prepare({ api }) {
      api.setPdoMode({ card: 0, node: 1 }, { protocol: BusProtocol.Sdo });
      api.setSdoDriverSpeedProfile({ card: 0, node: 1 }, {
        maxVelocity: 10_000,
        accelTime: 0.1,
        decelTime: 0.1,
      });
    },
  },
  // The rotary servo at node 4 turns at 120 rpm in velocity mode.
  spinning: {
    given: 'servos',
    prepare({ api, sim }) {
      api.setVelocityMode({ card: 0, node: 4 }, { accelTime: 0.1, decelTime: 0.1 });
      api.setVelocity({ card: 0, node: 4 }, { speed: 1200 });
      sim.advance(300);
    },
  },
  // The rotary servo at node 4 pulls backwards with a tenth of its rated torque.
  pulling: {
    given: 'servos',
    prepare({ api, sim }) {
      api.setTorqueMode({ card: 0, node: 4 }, { slope: 100 });
      api.setTorque({ card: 0, node: 4 }, { torque: -100 });
      sim.advance(20);
    },
  },
  // Node 1 has software limits at -3,000 and 5,000, which are not yet on.
  fenced: {
    given: 'servos',
    prepare({ api }) {
      api.setSoftLimit({ card: 0, node: 1 }, { positive: 5000, negative: -3000 });
    },
  },
  // The drive at node 2 has stopped on an overload.
  overloaded: {
    given: 'servos',
    prepare({ sim }) {
      sim.axis({ card: 0, node: 2 }).raiseAlarm(6);
      sim.advance(2);
    },
  },
  // Node 2 sets off on a move of half a second, and interrupts when it brakes and when it stops.
  interrupting: {
    given: 'servos',
    prepare({ api }) {
      api.intEnable({ card: 0, node: 2 });
      api.setIntFactor({ card: 0, node: 2 }, {
        causes: { normalStop: true, decelerationStart: true },
      });
      api.startTrMove({ card: 0, node: 2 }, {
        distance: 4000,
        startVelocity: 0,
        maxVelocity: 10_000,
        accelTime: 0.1,
        decelTime: 0.1,
      });
    },
  },
  // The output module at node 6 is active, with 0x00a5 on port 0 and 0x8100 on port 1.
  outputs: {
    given: 'ring',
    prepare({ api, sim }) {
      api.setRmOutputActive({ card: 0, node: 6 }, { active: true });
      api.setRmOutputValue({ card: 0, node: 6 }, { port: 0, value: 165 });
      api.setRmOutputValue({ card: 0, node: 6 }, { port: 1, value: 33_024 });
      sim.advance(2);
    },
  },
  // Channel 2 of the RM04DA at node 7 gives -6 V, in its range of ±10 V.
  analogOut: {
    given: 'ring',
    prepare({ api, sim }) {
      api.rm04daSetOutputRange({ card: 0, node: 7 }, {
        channel: 2,
        range: AnalogOutputRange.VoltsPlusMinus10,
      });
      api.rm04daSetOutputEnable({ card: 0, node: 7 }, { channel: 2, enabled: true });
      api.setRmOutputActive({ card: 0, node: 7 }, { active: true });
      api.rm04daSetOutputValue({ card: 0, node: 7 }, { channel: 2, value: 13_107 });
      sim.advance(100);
    },
  },
  // Channel 1 of an RM04AD at node 1 sees 2.5 V, in its range of 0 to 10 V.
  analogIn: {
    given: 'ring',
    rig: {
      id: 0,
      model: 'B01',
      nodes: [
        { id: 1, type: DeviceType.RM04AD },
      ],
    },
    prepare({ api, sim }) {
      api.set04adConversionTime({ card: 0, node: 1 }, { bandwidth: AnalogBandwidth.Hz1300 });
      api.set04adInputRange({ card: 0, node: 1 }, {
        channel: 1,
        range: AnalogInputRange.Volts0To10,
      });
      api.set04adInputEnable({ card: 0, node: 1 }, { channel: 1, enabled: true });
      sim.analog({ card: 0, node: 1 }).setInput(1, 2.5);
      sim.advance(20);
    },
  },
  // The library is open, and the only card has 5 on its DIP switch.
  cardFive: {
    given: 'opened',
    rig: {
      id: 5,
      model: 'B01',
      nodes: [
        { id: 1, type: DeviceType.ServoA2 },
      ],
    },
  },
  // The ring is running, with nodes 2, 16 and 32.
  sparseRing: {
    given: 'ring',
    rig: {
      id: 0,
      model: 'B01',
      nodes: [
        { id: 2, type: DeviceType.ServoA2 },
        { id: 16, type: DeviceType.RM32MN },
        { id: 32, type: DeviceType.RM32NT },
      ],
    },
  },
  // The drive at node 3 has answered a read of object 0x2300, which holds its node ID.
  sdoAnswered: {
    given: 'ring',
    prepare({ api }) {
      api.sendMessage({ card: 0, node: 3 }, {
        index: 8960,
        subIndex: 0,
        command: SdoRequest.Read,
        byte0: 0,
        byte1: 0,
        byte2: 0,
        byte3: 0,
      });
    },
  },
  // The SDO channel is stuck on a request to node 1, whose link is down.
  sdoChoked: {
    given: 'ring',
    prepare({ api, sim }) {
      sim.node({ card: 0, node: 1 }).loseLink();
      api.sendMessage3({ card: 0 }, {
        indices: [8960, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0],
        subIndices: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0],
        commands: [64, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0],
        bytes0: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0],
        bytes1: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0],
        bytes2: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0],
        bytes3: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0],
      });
      sim.advance(10);
    },
  },
  // An RM64MN at node 1 has a handwheel and jog buttons, and the servos at nodes 2 and 3 are on.
  panel: {
    given: 'ring',
    rig: {
      id: 0,
      model: 'B01',
      nodes: [
        { id: 1, type: DeviceType.RM64MN },
        { id: 2, type: DeviceType.ServoA2 },
        { id: 3, type: DeviceType.ServoA2 },
      ],
    },
    prepare({ api }) {
      api.ipoSetSvon({ card: 0, node: 2 }, { on: true });
      api.ipoSetSvon({ card: 0, node: 3 }, { on: true });
    },
  },
  // The card has accepted its factory password.
  cardLoggedIn: {
    given: 'ring',
    prepare({ api }) {
      api.checkUserpassword({ card: 0 }, { password: [4_294_967_295, 4_294_967_295] });
    },
  },
  // The card has accepted its password, and its security memory can be written.
  cardWritable: {
    given: 'cardLoggedIn',
    prepare({ api }) {
      api.writeSecurityStatus({ card: 0 }, { writable: true });
    },
  },
  // The RM04PI at node 9 has accepted its factory password.
  moduleLoggedIn: {
    given: 'ring',
    prepare({ api }) {
      api.slaveCheckUserpassword({ card: 0, node: 9 }, {
        password: [4_294_967_295, 4_294_967_295],
      });
    },
  },
  // The table channel watches node 2, and will pulse at 1,000 and 2,500.
  pulseTable: {
    given: 'servos',
    prepare({ api }) {
      api.channel1PositionCompareTable({ card: 0 }, { positions: [1000, 2500] });
      api.channel1OutputEnable({ card: 0 }, { enabled: true });
    },
  },
  // The table channel watches node 2, and will go high at 1,000 and low at 2,500.
  levelTable: {
    given: 'servos',
    prepare({ api }) {
      api.channel1OutputMode({ card: 0 }, { mode: CompareOutputMode.Level });
      api.channel1PositionCompareTableLevel({ card: 0 }, {
        positions: [1000, 2500],
        levels: [1],
      });
      api.channel1OutputEnable({ card: 0 }, { enabled: true });
    },
  },
  // Node 1 is on, with speed continue.
  blending: {
    given: 'servos',
    prepare({ api }) {
      api.speedContinue({ card: 0, node: 1 }, { enabled: true });
    },
  },
  // DDA mode is on, and three rows that move node 2 are about to be played.
  ddaLoaded: {
    given: 'servos',
    prepare({ api }) {
      api.enableDdaMode({ card: 0 }, { nodes: [1, 2] });
      api.setDdaData({ card: 0 }, { positions: [0, -10, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0] });
      api.setDdaData({ card: 0 }, { positions: [0, -20, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0] });
      api.setDdaData({ card: 0 }, { positions: [0, -30, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0] });
    },
  },
  // Node 1 passes 9,500 at 10,000 pulses a second with two moves waiting, and node 3 stands at
  // -700.
  oneOfTwoCruising: {
    given: 'queued',
    prepare({ api }) {
      api.setPosition({ card: 0, node: 3 }, { position: -690 });
      api.setCommand({ card: 0, node: 3 }, { command: -700 });
    },
  },
  // Node 1 is on, with pitch compensation enabled for points 1,000 pulses apart.
  pitchReady: {
    given: 'servos',
    prepare({ api }) {
      api.setCamEnable({ card: 0, node: 1 }, { enabled: true });
      api.setCamPitch({ card: 0, node: 1 }, { pitch: 1000 });
    },
  },
  // In positive travel, node 1 is corrected by 0, 10 and 40 pulses at 0, 1,000 and 2,000.
  pitchLoaded: {
    given: 'pitchReady',
    prepare({ api }) {
      api.setCamTable2({ card: 0, node: 1 }, {
        direction: Direction.Positive,
        values: [0, 1010, 2040],
      });
    },
  },
  // Nodes 1-3 form coordinate system 0, and stand at (10000, -20000, 5000).
  coordinates: {
    given: 'offOrigin',
    prepare({ api }) {
      api.motionBufSetCrdParameters({ card: 0 }, {
        system: 0,
        nodes: [1, 2, 3],
        maxVelocity: 100_000,
        maxAcceleration: 1_000_000,
        smoothingTime: 0,
        maxOutputLead: 0,
        useOrigin: false,
        origin: [0, 0, 0],
      });
    },
  },
  // Two lines of 10,000 pulses along node 1 wait in queue 0. Each takes 1.1 s alone.
  linesQueued: {
    given: 'coordinates',
    prepare({ api }) {
      api.motionBufLineMultiAxis({ card: 0 }, {
        system: 0,
        targets: [10_000, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0],
        velocity: 10_000,
        endVelocity: 0,
        acceleration: 100_000,
        positioning: Positioning.Relative,
        queue: 0,
      });
      api.motionBufLineMultiAxis({ card: 0 }, {
        system: 0,
        targets: [10_000, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0],
        velocity: 10_000,
        endVelocity: 0,
        acceleration: 100_000,
        positioning: Positioning.Relative,
        queue: 0,
      });
    },
  },
  // The first of the two lines has covered 4,500 pulses, at 10,000 pulses a second.
  linesRunning: {
    given: 'linesQueued',
    prepare({ api, sim }) {
      api.motionBufStart({ card: 0 }, { system: 0, queue: 0 });
      sim.advance(500);
    },
  },
};
