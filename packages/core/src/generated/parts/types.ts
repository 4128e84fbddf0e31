// Generated from spec/. Do not edit: change the spec and run `generate`.
import type {
  ArcDirection,
  CompareChannel,
  CompareSource,
  Curve,
  HandwheelPulses,
  HelixDirection,
  Positioning,
  SdoReply,
} from '@pci-dmc/ffi';

/** A terminal of an output module, and what it is switched to. In C: `IO_Set`. */
export interface OutputSwitch {
  /** The module's node. Range: 1 to 32. In C: `U16 node`. */
  readonly node: number;
  /** Its slot. Range: 0 to 3. In C: `U16 slot`. */
  readonly slot: number;
  /** The terminal, counted on through the ports. Range: 0 to 63. In C: `U16 bit`. */
  readonly bit: number;
  /** 1 for on and 0 for off. Range: 0 to 1. In C: `U16 value`. */
  readonly value: number;
}

/** The values of the spec's group `parameterNumber`. */
export interface ParameterNumberGroup {
  /** The 1 of P1-44. Range: 0 to 15. In C: `U16 group`. */
  readonly group: number;
  /** The 44 of P1-44. Range: 0 to 255. In C: `U16 idx`. */
  readonly index: number;
}

/** The values of the spec's group `sdoObject`. */
export interface SdoObjectGroup {
  /** The object's index in the dictionary. In C: `U16 Index`. */
  readonly index: number;
  /** The entry within the object. Range: 0 to 255. In C: `U16 SubIdx`. */
  readonly subIndex: number;
}

/** The values of the spec's group `sdoReplyHead`. */
export interface SdoReplyHeadGroup {
  /**
   * The command byte of an SDO reply. It rests on the assumption `sdoReplyHead`. In C: `U16*
   * Cmd`.
   */
  readonly command: SdoReply;
  /**
   * The object that the reply is about. It rests on the assumption `sdoReplyHead`. In C: `U16*
   * COBID`.
   */
  readonly objectIndex: number;
}

/** The values of the spec's group `sdoReplyBytes`. */
export interface SdoReplyBytesGroup {
  /** The lowest data byte. In C: `U16* Value0`. */
  readonly byte0: number;
  /** The second data byte. In C: `U16* Value1`. */
  readonly byte1: number;
  /** The third data byte. In C: `U16* Value2`. */
  readonly byte2: number;
  /** The highest data byte. In C: `U16* Value3`. */
  readonly byte3: number;
}

/** The values of the spec's group `softLimits`. */
export interface SoftLimitsGroup {
  /** The highest position allowed. Unit: pulse. In C: `I32 PLimit`. */
  readonly positive: number;
  /** The lowest position allowed. Unit: pulse. At most `positive`. In C: `I32 NLimit`. */
  readonly negative: number;
}

/** The values of the spec's group `rampUp`. */
export interface RampUpGroup {
  /**
   * The speed at which the move sets off. Unit: pulse/s. Range: 0 or more. At most
   * `maxVelocity`. In C: `I32 StrVel`.
   */
  readonly startVelocity: number;
  /** The top speed along the path. Unit: pulse/s. Range: 1 or more. In C: `I32 MaxVel`. */
  readonly maxVelocity: number;
  /** The time from start speed to top speed. Unit: s. Range: 0 to 1000. In C: `F64 Tacc`. */
  readonly accelTime: number;
}

/** The values of the spec's group `ramp`. */
export interface RampGroup extends RampUpGroup {
  /** The time from top speed to the stop. Unit: s. Range: 0 to 1000. In C: `F64 Tdec`. */
  readonly decelTime: number;
}

/** The values of the spec's group `speedChange`. */
export interface SpeedChangeGroup {
  /** The new top speed. Unit: pulse/s. Range: 0 or more. In C: `I32 NewSpeed`. */
  readonly velocity: number;
  /** The time taken to reach it. Unit: s. Range: 0 to 1000. In C: `F64 sec`. */
  readonly changeTime: number;
}

/** The values of the spec's group `twoDistances`. */
export interface TwoDistancesGroup {
  /** The length of the first segment. Unit: pulse. In C: `I32 Dist`. */
  readonly distance: number;
  /**
   * The length of the second segment. It must have the sign of the first. Unit: pulse. In C:
   * `I32 Dist2`.
   */
  readonly distance2: number;
}

/** The values of the spec's group `twoSpeedRamp`. */
export interface TwoSpeedRampGroup {
  /**
   * The speed at which the move sets off. Unit: pulse/s. Range: 0 or more. At most
   * `maxVelocity`. In C: `I32 StrVel`.
   */
  readonly startVelocity: number;
  /** The top speed of the first segment. Unit: pulse/s. Range: 1 or more. In C: `I32 MaxVel`. */
  readonly maxVelocity: number;
  /** The top speed of the second segment. Unit: pulse/s. Range: 1 or more. In C: `I32 MaxVel2`. */
  readonly maxVelocity2: number;
  /**
   * The time from start speed to the first top speed. Unit: s. Range: 0 to 1000. In C: `F64
   * Tacc`.
   */
  readonly accelTime: number;
  /** The time from one top speed to the other. Unit: s. Range: 0 to 1000. In C: `F64 Tsec`. */
  readonly changeTime: number;
  /** The time from the second top speed to the stop. Unit: s. Range: 0 to 1000. In C: `F64 Tdec`. */
  readonly decelTime: number;
}

/** The values of the spec's group `twoPositions`. */
export interface TwoPositionsGroup {
  /** Where the first segment ends. Unit: pulse. In C: `I32 Dist`. */
  readonly position: number;
  /** Where the second segment ends. It must lie further along. Unit: pulse. In C: `I32 Dist2`. */
  readonly position2: number;
}

/** The values of the spec's group `threeSpeeds`. */
export interface ThreeSpeedsGroup {
  /**
   * The speed at which the move sets off. It may exceed the cruise speed. Unit: pulse/s. Range:
   * 0 or more. In C: `I32 StrVel`.
   */
  readonly startVelocity: number;
  /** The speed between the two ramps. Unit: pulse/s. Range: 1 or more. In C: `I32 ConstVel`. */
  readonly cruiseVelocity: number;
  /**
   * The speed on arrival. It may exceed the cruise speed. Unit: pulse/s. Range: 0 or more. In C:
   * `I32 EndVel`.
   */
  readonly endVelocity: number;
}

/** The values of the spec's group `phases`. */
export interface PhasesGroup {
  /** The time from start speed to cruise speed. Unit: s. Range: 0 to 1000. In C: `F64 Tphase1`. */
  readonly firstRampTime: number;
  /** The time from cruise speed to end speed. Unit: s. Range: 0 to 1000. In C: `F64 Tphase2`. */
  readonly secondRampTime: number;
}

/** The values of the spec's group `style`. */
export interface StyleGroup {
  /** The shape of a speed ramp. In C: `U16 m_curve`. */
  readonly curve: Curve;
  /**
   * How coordinates are counted. The manual's examples in 34.1, 40.3 and 40.4 have the two the
   * wrong way round. In C: `U16 m_r_a`.
   */
  readonly positioning: Positioning;
}

/** The values of the spec's group `v3Profile`. */
export interface V3ProfileGroup extends ThreeSpeedsGroup, PhasesGroup, StyleGroup {}

/** The values of the spec's group `distanceXy`. */
export interface DistanceXyGroup {
  /** The travel of the first axis. Unit: pulse. In C: `I32 DisX`. */
  readonly distanceX: number;
  /** The travel of the second axis. Unit: pulse. In C: `I32 DisY`. */
  readonly distanceY: number;
}

/** The values of the spec's group `positionXy`. */
export interface PositionXyGroup {
  /** Where the first axis ends. Unit: pulse. In C: `I32 DisX`. */
  readonly positionX: number;
  /** Where the second axis ends. Unit: pulse. In C: `I32 DisY`. */
  readonly positionY: number;
}

/** The values of the spec's group `targetXy`. */
export interface TargetXyGroup {
  /** A distance or a position, as `positioning` says. Unit: pulse. In C: `I32 DisX`. */
  readonly targetX: number;
  /** A distance or a position, as `positioning` says. Unit: pulse. In C: `I32 DisY`. */
  readonly targetY: number;
}

/** The values of the spec's group `center`. */
export interface CenterGroup {
  /** A relative move counts the centre from its start. Unit: pulse. In C: `I32 Center_X`. */
  readonly centerX: number;
  /** A relative move counts the centre from its start. Unit: pulse. In C: `I32 Center_Y`. */
  readonly centerY: number;
}

/** The values of the spec's group `angle`. */
export interface AngleGroup {
  /** Positive is clockwise, with X to the right and Y up. Unit: degree. In C: `F64 Angle`. */
  readonly angle: number;
}

/** The values of the spec's group `end`. */
export interface EndGroup {
  /** A relative move counts the end from its start. Unit: pulse. In C: `I32 End_X`. */
  readonly endX: number;
  /** A relative move counts the end from its start. Unit: pulse. In C: `I32 End_Y`. */
  readonly endY: number;
}

/** The values of the spec's group `chordAngle`. */
export interface ChordAngleGroup {
  /**
   * Positive is clockwise, with X to the right and Y up. Unit: degree. Not a multiple of 360. In
   * C: `F64 Angle`.
   */
  readonly angle: number;
}

/** The values of the spec's group `spiralToPoint`. */
export interface SpiralToPointGroup {
  /** The centre, on the first axis. Unit: pulse. In C: `I32 center_x`. */
  readonly centerX: number;
  /** The centre, on the second axis. Unit: pulse. In C: `I32 center_y`. */
  readonly centerY: number;
  /** The end, on the first axis. Unit: pulse. In C: `I32 end_x`. */
  readonly endX: number;
  /** The end, on the second axis. Unit: pulse. In C: `I32 end_y`. */
  readonly endY: number;
  /** The sense of an arc or a spiral, with X to the right and Y up. In C: `U16 dir`. */
  readonly direction: ArcDirection;
  /**
   * Whole turns made before the last part of a turn. It rests on the assumption
   * `spiralArguments`. In C: `U16 circlenum`.
   */
  readonly turns: number;
}

/** The values of the spec's group `distanceXyz`. */
export interface DistanceXyzGroup extends DistanceXyGroup {
  /** The travel of the third axis. Unit: pulse. In C: `I32 DisZ`. */
  readonly distanceZ: number;
}

/** The values of the spec's group `positionXyz`. */
export interface PositionXyzGroup extends PositionXyGroup {
  /** Where the third axis ends. Unit: pulse. In C: `I32 DisZ`. */
  readonly positionZ: number;
}

/** The values of the spec's group `helixRise`. */
export interface HelixRiseGroup {
  /**
   * The travel of the third axis, with its sign. Unit: pulse. It rests on the assumption
   * `helixDepth`. In C: `I32 Depth`.
   */
  readonly depth: number;
  /** The travel of the third axis in one turn. Unit: pulse. Range: 1 or more. In C: `I32 Pitch`. */
  readonly pitch: number;
}

/** The values of the spec's group `helix`. */
export interface HelixGroup extends CenterGroup, HelixRiseGroup {
  /**
   * The sense of a helix, with X to the right and Y up. The numbers are the opposite of those in
   * manual 22.1. In C: `I16 Dir`.
   */
  readonly direction: HelixDirection;
}

/** The values of the spec's group `port`. */
export interface PortGroup {
  /** A bank of 16 terminals. Range: 0 to 3. In C: `U16 port`. */
  readonly port: number;
}

/** The values of the spec's group `panelAxes`. */
export interface PanelAxesGroup {
  /**
   * The node at each position of the axis selector; 0 where there is none. Range: 0 to 32.
   * Length: 4. In C: `U16* NodeID`.
   */
  readonly nodes: readonly [number, number, number, number];
  /**
   * The slot at each position of the axis selector. Range: 0 to 3. Length: 4. In C: `U16*
   * SlotID`.
   */
  readonly slots: readonly [number, number, number, number];
  /** True turns it on. In C: `U16 enable`. */
  readonly enabled: boolean;
}

/** The values of the spec's group `handwheel`. */
export interface HandwheelGroup extends PanelAxesGroup {
  /** Pulses that the handwheel gives for one click. In C: `U16 pulser_ratio`. */
  readonly pulsesPerClick: HandwheelPulses;
  /** Motor turns for one turn of the handwheel. Length: 4. In C: `U32* ratio`. */
  readonly ratios: readonly [number, number, number, number];
  /**
   * How sharply each axis follows. It rests on the assumption `handwheelSlope`. Length: 4. In C:
   * `U32* slop`.
   */
  readonly slopes: readonly [number, number, number, number];
}

/** The values of the spec's group `channel`. */
export interface ChannelGroup {
  /** The channel of the module. Range: 0 to 3. In C: `U16 channelno`. */
  readonly channel: number;
}

/** The values of the spec's group `encoderChannel`. */
export interface EncoderChannelGroup {
  /** An encoder input of the B01. In C: `U16 compare_channel`. */
  readonly encoder: CompareSource;
}

/** The values of the spec's group `compareChannel`. */
export interface CompareChannelGroup {
  /** A position compare output. In C: `U16 compare_channel`. */
  readonly channel: CompareChannel;
}

/** The values of the spec's group `followerOutputs`. */
export interface FollowerOutputsGroup {
  /** Probably the number of the encoder input. In C: `U16* CompareChannel`. */
  readonly encoder: number;
  /** The node of the axis. In C: `U16* NodeID`. */
  readonly followerNode: number;
  /** Its slot. In C: `U16* SlotID`. */
  readonly followerSlot: number;
  /** True while it is on. In C: `U16* enable`. */
  readonly enabled: boolean;
  /** Probably the pulses of one click. Unit: unknown. In C: `U16* pulser_ratio`. */
  readonly pulsesPerClick: number;
  /** Probably how far the axis follows. Unit: unknown. In C: `U32* ratio`. */
  readonly ratio: number;
  /** Probably how sharply it follows. Unit: unknown. In C: `U32* slop`. */
  readonly slope: number;
}

/** The values of the spec's group `coordinateSystem`. */
export interface CoordinateSystemGroup {
  /** The number of the coordinate system. Delta's demo offers 0 to 6. In C: `U16 TableNo`. */
  readonly system: number;
}

/** The values of the spec's group `queue`. */
export interface QueueGroup {
  /** The number of its queue. Delta's demo offers 0 and 1. In C: `U16 FifoNo`. */
  readonly queue: number;
}

/** The values of the spec's group `segment`. */
export interface SegmentGroup {
  /** The speed along the path. Unit: pulse/s. Range: 1 or more. In C: `I32 SynTargetVel`. */
  readonly velocity: number;
  /**
   * The speed at its end. Delta's demo always passes 0. Unit: pulse/s. Range: 0 or more. In C:
   * `I32 SynEndVel`.
   */
  readonly endVelocity: number;
  /** The acceleration along the path. Unit: pulse/s². Range: 1 or more. In C: `I32 SynAcc`. */
  readonly acceleration: number;
}

/** The values of the spec's group `rapidSegment`. */
export interface RapidSegmentGroup {
  /** The speed along the path. Unit: pulse/s. Range: 1 or more. In C: `I32 SynTargetVel`. */
  readonly velocity: number;
  /** The acceleration along the path. Unit: pulse/s². Range: 1 or more. In C: `I32 SynAcc`. */
  readonly acceleration: number;
}

/** The values of the spec's group `motionTable`. */
export interface MotionTableGroup {
  /**
   * The number of the table. A program in the field uses 0 and 1. Range: 0 or more. In C: `I16
   * TableNo`.
   */
  readonly table: number;
}
