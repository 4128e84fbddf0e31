// Generated from spec/functions/motion-buffer.yaml. Do not edit: change the spec and run `generate`.
import { BufferArcDirection, type CardAddress, type Driver, Positioning } from '@pci-dmc/ffi';
import { addressParts, checkCard } from '../../calls/addresses.js';
import {
  I32_MAX,
  I32_MIN,
  type Signature,
  checkEnum,
  checkFlag,
  checkInteger,
  checkNumber,
  hasKeyCount,
  isI32,
  isWithin,
  lengthOf,
  namedParams,
} from '../../calls/checks.js';
import { copyList, copyStructs } from '../../calls/marshal.js';
import {
  PADDING,
  checkInputPadding,
  checkOutputPadding,
  markPadding,
} from '../../calls/padding.js';
import { failure, lacking, remarkOrThrow } from '../../calls/status.js';
import type {
  CoordinateSystemGroup,
  OutputSwitch,
  QueueGroup,
  RapidSegmentGroup,
  SegmentGroup,
} from '../parts/types.js';

/** The parameters of `motionBufSetCrdParameters`. */
export interface MotionBufSetCrdParametersParams extends CoordinateSystemGroup {
  /**
   * The node of each axis. Segments name an axis by its place here. Range: 1 to 32. Length:
   * `axisCount`. In C: `U16* AxisArray`.
   */
  readonly nodes: readonly number[];
  /** The top speed along any path. Unit: pulse/s. In C: `I32 SycMaxVel`. */
  readonly maxVelocity: number;
  /** The most acceleration along any path. Unit: pulse/s². In C: `I32 SycMaxAcc`. */
  readonly maxAcceleration: number;
  /** Probably in ms. Delta's demo passes 0, 1 and 20. Unit: unknown. In C: `U16 S_Curve_Time`. */
  readonly smoothingTime: number;
  /**
   * Probably how early an output may be switched. Unit: unknown. In C: `U16
   * Max_IO_Advance_Time`.
   */
  readonly maxOutputLead: number;
  /** True if the origin counts. In C: `U16 SetOriginFlag`. */
  readonly useOrigin: boolean;
  /** A position for each axis. Unit: pulse. Length: `axisCount`. In C: `I32* OriginPos`. */
  readonly origin: readonly number[];
}

/** The parameters of `motionBufGetCrdParameters`. */
export interface MotionBufGetCrdParametersParams extends CoordinateSystemGroup {}

/** The result of `motionBufGetCrdParameters`. */
export interface MotionBufGetCrdParametersResult {
  /** The entries of the two lists that count. In C: `U16* AxisNum`. */
  readonly axisCount: number;
  /** The node of each axis. Length: 12. In C: `U16* AxisArray`. */
  readonly nodes: number[];
  /** The top speed along any path. Unit: pulse/s. In C: `I32* SycMaxVel`. */
  readonly maxVelocity: number;
  /** The most acceleration along any path. Unit: pulse/s². In C: `I32* SycMaxAcc`. */
  readonly maxAcceleration: number;
  /** Probably in ms. Delta's demo passes 0, 1 and 20. Unit: unknown. In C: `U16* S_Curve_Time`. */
  readonly smoothingTime: number;
  /**
   * Probably how early an output may be switched. Unit: unknown. In C: `U16*
   * Max_IO_Advance_Time`.
   */
  readonly maxOutputLead: number;
  /** True if the origin counts. In C: `U16* SetOriginFlag`. */
  readonly useOrigin: boolean;
  /** A position for each axis. Unit: pulse. Length: 12. In C: `I32* OriginPos`. */
  readonly origin: number[];
}

/** The parameters of `motionBufClearCrd`. */
export interface MotionBufClearCrdParams extends CoordinateSystemGroup, QueueGroup {}

/** The parameters of `motionBufLineMultiAxis`. */
export interface MotionBufLineMultiAxisParams
  extends CoordinateSystemGroup, SegmentGroup, QueueGroup {
  /**
   * A distance or a position for each axis of the coordinate system. Entries beyond its axes are
   * not read. Unit: pulse. Length: 12, of which the library may read fewer. In C: `I32*
   * TargetPosition`.
   */
  readonly targets: readonly number[];
  /**
   * How coordinates are counted. The manual's examples in 34.1, 40.3 and 40.4 have the two the
   * wrong way round. In C: `U16 AbsMode`.
   */
  readonly positioning: Positioning;
}

/** The parameters of `motionBufLineMultiAxisG00`. */
export interface MotionBufLineMultiAxisG00Params
  extends CoordinateSystemGroup, RapidSegmentGroup, QueueGroup {
  /**
   * A distance or a position for each axis of the coordinate system. Entries beyond its axes are
   * not read. Unit: pulse. Length: 12, of which the library may read fewer. In C: `I32*
   * TargetPosition`.
   */
  readonly targets: readonly number[];
  /**
   * How coordinates are counted. The manual's examples in 34.1, 40.3 and 40.4 have the two the
   * wrong way round. In C: `U16 AbsMode`.
   */
  readonly positioning: Positioning;
}

/** The parameters of `motionBufLineMultiAxis2`. */
export interface MotionBufLineMultiAxis2Params
  extends CoordinateSystemGroup, SegmentGroup, QueueGroup {
  /**
   * Probably places in the coordinate system, from 0. Length: `axisCount`. In C: `U16*
   * Line_Axis`.
   */
  readonly axes: readonly number[];
  /**
   * A distance or a position for each of them. Unit: pulse. Length: `axisCount`. In C: `I32*
   * TargetPosition`.
   */
  readonly targets: readonly number[];
  /**
   * How coordinates are counted. The manual's examples in 34.1, 40.3 and 40.4 have the two the
   * wrong way round. In C: `U16 AbsMode`.
   */
  readonly positioning: Positioning;
}

/** The parameters of `motionBufLineMultiAxis2G00`. */
export interface MotionBufLineMultiAxis2G00Params
  extends CoordinateSystemGroup, RapidSegmentGroup, QueueGroup {
  /**
   * Probably places in the coordinate system, from 0. Length: `axisCount`. In C: `U16*
   * Line_Axis`.
   */
  readonly axes: readonly number[];
  /**
   * A distance or a position for each of them. Unit: pulse. Length: `axisCount`. In C: `I32*
   * TargetPosition`.
   */
  readonly targets: readonly number[];
  /**
   * How coordinates are counted. The manual's examples in 34.1, 40.3 and 40.4 have the two the
   * wrong way round. In C: `U16 AbsMode`.
   */
  readonly positioning: Positioning;
}

/** The parameters of `motionBufArcRadius`. */
export interface MotionBufArcRadiusParams extends CoordinateSystemGroup, SegmentGroup, QueueGroup {
  /**
   * The places of the arc's axes in the coordinate system, from 0. Range: 0 to 11. Length: 2. In
   * C: `U16* Arc_Axis`.
   */
  readonly axes: readonly [number, number];
  /** The end of the arc. Unit: pulse. Length: 2. In C: `I32* Arc_TargetPosition`. */
  readonly end: readonly [number, number];
  /** What its sign means is unknown. Unit: pulse. In C: `I32 Radius`. */
  readonly radius: number;
  /**
   * The sense of an arc in the motion buffer, with X to the right and Y up. The numbers are the
   * opposite of those of ArcDirection. In C: `U16 CircleDir`.
   */
  readonly direction: BufferArcDirection;
  /**
   * How coordinates are counted. The manual's examples in 34.1, 40.3 and 40.4 have the two the
   * wrong way round. In C: `U16 AbsMode`.
   */
  readonly positioning: Positioning;
}

/** The parameters of `motionBufArcCenterPos`. */
export interface MotionBufArcCenterPosParams
  extends CoordinateSystemGroup, SegmentGroup, QueueGroup {
  /**
   * The places of the arc's axes in the coordinate system, from 0. Range: 0 to 11. Length: 2. In
   * C: `U16* Arc_Axis`.
   */
  readonly axes: readonly [number, number];
  /** The end of the arc. Unit: pulse. Length: 2. In C: `I32* TargetPosition`. */
  readonly end: readonly [number, number];
  /**
   * Counted from the start of the segment, in an absolute one too. Unit: pulse. Length: 2. In C:
   * `I32* CenterPos`.
   */
  readonly center: readonly [number, number];
  /**
   * The sense of an arc in the motion buffer, with X to the right and Y up. The numbers are the
   * opposite of those of ArcDirection. In C: `U16 CircleDir`.
   */
  readonly direction: BufferArcDirection;
  /**
   * How coordinates are counted. The manual's examples in 34.1, 40.3 and 40.4 have the two the
   * wrong way round. In C: `U16 AbsMode`.
   */
  readonly positioning: Positioning;
}

/** The parameters of `motionBufHelix`. */
export interface MotionBufHelixParams extends CoordinateSystemGroup, SegmentGroup, QueueGroup {
  /**
   * The places of the two turning axes and the rising one in the coordinate system, from 0.
   * Range: 0 to 11. Length: 3. In C: `U16* Helix_Axis`.
   */
  readonly axes: readonly [number, number, number];
  /**
   * Counted from the start of the segment, in an absolute one too. Unit: pulse. Length: 2. In C:
   * `I32* CenterPos`.
   */
  readonly center: readonly [number, number];
  /** The travel of the third axis, in an absolute segment too. Unit: pulse. In C: `I32 Depth`. */
  readonly depth: number;
  /** The travel of the third axis in one turn. Unit: pulse. Range: 1 or more. In C: `I32 Pitch`. */
  readonly pitch: number;
  /** Taken to be as in an arc. In C: `I16 HelixDir`. */
  readonly direction: BufferArcDirection;
  /**
   * How coordinates are counted. The manual's examples in 34.1, 40.3 and 40.4 have the two the
   * wrong way round. In C: `U16 AbsMode`.
   */
  readonly positioning: Positioning;
}

/** The parameters of `motionBufArcFollow`. */
export interface MotionBufArcFollowParams extends CoordinateSystemGroup, SegmentGroup, QueueGroup {
  /**
   * Whether these are nodes or places in the coordinate system is unknown. Length: `axisCount`.
   * In C: `U16* AxisArray`.
   */
  readonly axes: readonly number[];
  /**
   * Probably which of centre, end and angle fix the arc. Its values are unknown. In C: `U16
   * ArcMode`.
   */
  readonly arcMode: number;
  /**
   * Probably the places of the arc's two axes in the list. Length: 2. In C: `U16*
   * Arc_Axis_index`.
   */
  readonly arcAxes: readonly [number, number];
  /** Probably a place in the list of axes. Its role is unknown. In C: `U16 master_axis_index`. */
  readonly masterAxis: number;
  /** The centre of the arc. Unit: pulse. Length: 2. In C: `I32* CenterPoint`. */
  readonly center: readonly [number, number];
  /** The end of the arc. Unit: pulse. Length: 2. In C: `I32* EndPoint`. */
  readonly end: readonly [number, number];
  /** How far it turns. Which sign is clockwise is unknown. Unit: unknown. In C: `F64 Angle`. */
  readonly angle: number;
  /** Its values are unknown. In C: `U16 Dir`. */
  readonly direction: number;
  /**
   * How coordinates are counted. The manual's examples in 34.1, 40.3 and 40.4 have the two the
   * wrong way round. In C: `U16 AbsMode`.
   */
  readonly positioning: Positioning;
}

/** The parameters of `motionBufBufMove`. */
export interface MotionBufBufMoveParams extends CoordinateSystemGroup, QueueGroup {
  /** The node of that axis. Range: 1 to 32. In C: `U16 AxisNo`. */
  readonly axisNode: number;
  /** A distance or a position, as `positioning` says. Unit: pulse. In C: `I32 Distance`. */
  readonly target: number;
  /** Its top speed. Unit: pulse/s. Range: 1 or more. In C: `I32 TargetVel`. */
  readonly velocity: number;
  /** Its acceleration. Unit: pulse/s². Range: 1 or more. In C: `I32 Acceleration`. */
  readonly acceleration: number;
  /**
   * How coordinates are counted. The manual's examples in 34.1, 40.3 and 40.4 have the two the
   * wrong way round. In C: `U16 AbsMode`.
   */
  readonly positioning: Positioning;
  /** Delta's demo passes 0 and 1. What they do is unknown. In C: `U16 BufMove_Mode`. */
  readonly mode: number;
}

/** The parameters of `motionBufBufGear`. */
export interface MotionBufBufGearParams extends CoordinateSystemGroup, QueueGroup {
  /** Probably the node of that axis. In C: `U16 GearAxisNo`. */
  readonly axisNode: number;
  /** Its travel. Unit: pulse. In C: `I32 Distance`. */
  readonly distance: number;
}

/** The parameters of `motionBufIOControl`. */
export interface MotionBufIOControlParams extends CoordinateSystemGroup, QueueGroup {
  /**
   * A terminal of an output module, and what it is switched to. Length: `switchCount` entries of
   * 4 numbers. In C: `IO_Set* IO_Array`.
   */
  readonly switches: readonly OutputSwitch[];
}

/** The parameters of `motionBufAdvancedIOControl`. */
export interface MotionBufAdvancedIOControlParams extends CoordinateSystemGroup, QueueGroup {
  /**
   * A terminal of an output module, and what it is switched to. Length: `switchCount` entries of
   * 4 numbers. In C: `IO_Set* IO_Array`.
   */
  readonly switches: readonly OutputSwitch[];
  /** Probably how much earlier. Unit: unknown. In C: `U16 Time`. */
  readonly time: number;
  /** Its values are unknown. In C: `U16 Mode`. */
  readonly mode: number;
}

/** The parameters of `motionBufDelay`. */
export interface MotionBufDelayParams extends CoordinateSystemGroup, QueueGroup {
  /** Delta's demo starts with 1. Unit: unknown. Range: 0 or more. In C: `F64 DelayTime`. */
  readonly time: number;
}

/** The parameters of `motionBufSoftLimitOn`. */
export interface MotionBufSoftLimitOnParams extends CoordinateSystemGroup, QueueGroup {
  /** Probably a place in the coordinate system, from 0. In C: `U16 CD_AxisNo`. */
  readonly axis: number;
  /** Probably which end it is. Its values are unknown. In C: `I16 LimitType`. */
  readonly limit: number;
  /** Its values are unknown. In C: `U16 Mode`. */
  readonly mode: number;
}

/** The parameters of `motionBufSoftLimitOff`. */
export interface MotionBufSoftLimitOffParams extends CoordinateSystemGroup, QueueGroup {
  /** Probably a place in the coordinate system, from 0. In C: `U16 CD_AxisNo`. */
  readonly axis: number;
  /** Probably which end it is. Its values are unknown. In C: `I16 LimitType`. */
  readonly limit: number;
}

/** The parameters of `motionBufSetUserSegNum`. */
export interface MotionBufSetUserSegNumParams extends CoordinateSystemGroup, QueueGroup {
  /** A number of your own. In C: `I32 SegNum`. */
  readonly label: number;
}

/** The parameters of `motionBufGetUserSegNum`. */
export interface MotionBufGetUserSegNumParams extends CoordinateSystemGroup, QueueGroup {}

/** The parameters of `motionBufSetLookAheadParameters`. */
export interface MotionBufSetLookAheadParametersParams extends CoordinateSystemGroup, QueueGroup {
  /** The speed in a corner. Unit: pulse/s. Range: 0 or more. In C: `I32 RefSwerveSpd`. */
  readonly cornerVelocity: number;
  /** Probably 1 to lower the speed in tight arcs. In C: `U16 ArcSpdModify`. */
  readonly slowInArcs: number;
  /**
   * Probably the speed allowed at `arcRadius`. Unit: pulse/s. Range: 0 or more. In C: `I32
   * ArcRefSpeed`.
   */
  readonly arcVelocity: number;
  /**
   * The radius that goes with `arcVelocity`. Unit: pulse. Range: 0 or more. In C: `I32
   * ArcRefRadius`.
   */
  readonly arcRadius: number;
}

/** The parameters of `motionBufStart`. */
export interface MotionBufStartParams extends CoordinateSystemGroup, QueueGroup {}

/** The parameters of `motionBufStop`. */
export interface MotionBufStopParams extends CoordinateSystemGroup, QueueGroup {
  /** Delta's demo passes 0 and 1. Which is the gentle stop is unknown. In C: `U16 Mode`. */
  readonly mode: number;
}

/** The parameters of `motionBufSingleStep`. */
export interface MotionBufSingleStepParams extends CoordinateSystemGroup, QueueGroup {
  /** True turns it on. In C: `U16 Enable`. */
  readonly enabled: boolean;
}

/** The parameters of `motionBufClearBuffer`. */
export interface MotionBufClearBufferParams extends CoordinateSystemGroup, QueueGroup {}

/** The parameters of `motionBufDisable`. */
export interface MotionBufDisableParams extends CoordinateSystemGroup, QueueGroup {}

/** The parameters of `motionBufSetStopDeceleration`. */
export interface MotionBufSetStopDecelerationParams extends CoordinateSystemGroup {
  /** That of the gentle stop. Unit: pulse/s². In C: `I32 DecSmoothStop`. */
  readonly smoothDeceleration: number;
  /** That of the hard stop. Unit: pulse/s². In C: `I32 DecAbruptStop`. */
  readonly abruptDeceleration: number;
}

/** The parameters of `motionBufGetStopDeceleration`. */
export interface MotionBufGetStopDecelerationParams extends CoordinateSystemGroup {}

/** The result of `motionBufGetStopDeceleration`. */
export interface MotionBufGetStopDecelerationResult {
  /** That of the gentle stop. Unit: pulse/s². In C: `I32* DecSmoothStop`. */
  readonly smoothDeceleration: number;
  /** That of the hard stop. Unit: pulse/s². In C: `I32* DecAbruptStop`. */
  readonly abruptDeceleration: number;
}

/** The parameters of `motionBufFeedrateOverride`. */
export interface MotionBufFeedrateOverrideParams extends CoordinateSystemGroup {
  /** Whether full speed is 1 or 100 is unknown. Unit: unknown. In C: `F64 SynVelRatio`. */
  readonly ratio: number;
}

/** The parameters of `motionBufGetFeedrateOverride`. */
export interface MotionBufGetFeedrateOverrideParams extends CoordinateSystemGroup {}

/** The parameters of `motionBufGetMotionStatus`. */
export interface MotionBufGetMotionStatusParams extends CoordinateSystemGroup, QueueGroup {}

/** The result of `motionBufGetMotionStatus`. */
export interface MotionBufGetMotionStatusResult {
  /** Its values are unknown. In C: `U16* Status`. */
  readonly status: number;
  /** A count of segments, probably those that have run. In C: `I32* MD_BlockNum`. */
  readonly segments: number;
}

/** The parameters of `motionBufGetRemainBufferSize`. */
export interface MotionBufGetRemainBufferSizeParams extends CoordinateSystemGroup, QueueGroup {}

/** The parameters of `motionBufGetPosition`. */
export interface MotionBufGetPositionParams extends CoordinateSystemGroup {}

/** The result of `motionBufGetPosition`. */
export interface MotionBufGetPositionResult {
  /**
   * One for each axis, probably from the origin. The rest are 0. Unit: pulse. Length: 12. In C:
   * `I32* Now_Position`.
   */
  readonly positions: number[];
  /**
   * The same, probably as the counters have them. Unit: pulse. Length: 12. In C: `I32*
   * Now_Position_org`.
   */
  readonly machinePositions: number[];
}

/** The parameters of `motionBufTargetPos`. */
export interface MotionBufTargetPosParams extends CoordinateSystemGroup, QueueGroup {}

/** The parameters of `motionBufGetVelocity`. */
export interface MotionBufGetVelocityParams extends CoordinateSystemGroup {}

/** The parameters of `motionBufGetG00CheckFlag`. */
export interface MotionBufGetG00CheckFlagParams extends CoordinateSystemGroup {}

/** The motion buffer: beyond the manual. */
export interface MotionBufferApi {
  /**
   * Joins nodes into a coordinate system, and sets its limits. Call it before any segment.
   *
   * Assumed: In the motion buffer, a positive radius gives the short arc and a negative one the
   * long. A helix with direction 1 turns counter-clockwise, as an arc does. With the origin
   * flag, absolute coordinates count from the origin, and the position is read first in them and
   * then as counters.
   *
   * C: `_DMC_01_MotionBuf_Set_Crd_Parameters`, no section in the manual. It needs Delta's
   * library of 2018 or later.
   */
  motionBufSetCrdParameters(address: CardAddress, params: MotionBufSetCrdParametersParams): void;
  /**
   * Gives the axes and limits of a coordinate system.
   *
   * C: `_DMC_01_MotionBuf_Get_Crd_Parameters`, no section in the manual. It needs Delta's
   * library of 2018 or later. It is not simulated.
   */
  motionBufGetCrdParameters(
    address: CardAddress,
    params: MotionBufGetCrdParametersParams,
  ): MotionBufGetCrdParametersResult;
  /**
   * Breaks a coordinate system up.
   *
   * C: `_DMC_01_MotionBuf_Clear_Crd`, no section in the manual. It needs Delta's library of 2020
   * or later. It is not simulated.
   */
  motionBufClearCrd(address: CardAddress, params: MotionBufClearCrdParams): void;
  /**
   * Adds a line on all axes.
   *
   * Assumed: In the motion buffer, a positive radius gives the short arc and a negative one the
   * long. A helix with direction 1 turns counter-clockwise, as an arc does. With the origin
   * flag, absolute coordinates count from the origin, and the position is read first in them and
   * then as counters.
   *
   * C: `_DMC_01_MotionBuf_Line_MultiAxis`, no section in the manual. It needs Delta's library of
   * 2018 or later.
   */
  motionBufLineMultiAxis(address: CardAddress, params: MotionBufLineMultiAxisParams): void;
  /**
   * Adds a rapid line on all axes. It takes no end speed.
   *
   * C: `_DMC_01_MotionBuf_Line_MultiAxis_G00`, no section in the manual. It needs Delta's
   * library of 2018 or later. It is not simulated.
   */
  motionBufLineMultiAxisG00(address: CardAddress, params: MotionBufLineMultiAxisG00Params): void;
  /**
   * Adds a line on chosen axes.
   *
   * C: `_DMC_01_MotionBuf_Line_MultiAxis2`, no section in the manual. It needs Delta's library
   * of 2020 or later. It is not simulated.
   */
  motionBufLineMultiAxis2(address: CardAddress, params: MotionBufLineMultiAxis2Params): void;
  /**
   * Adds a rapid line on chosen axes.
   *
   * C: `_DMC_01_MotionBuf_Line_MultiAxis2_G00`, no section in the manual. It needs Delta's
   * library of 2020 or later. It is not simulated.
   */
  motionBufLineMultiAxis2G00(address: CardAddress, params: MotionBufLineMultiAxis2G00Params): void;
  /**
   * Adds an arc of a radius to an end point.
   *
   * Assumed: In the motion buffer, a positive radius gives the short arc and a negative one the
   * long. A helix with direction 1 turns counter-clockwise, as an arc does. With the origin
   * flag, absolute coordinates count from the origin, and the position is read first in them and
   * then as counters.
   *
   * C: `_DMC_01_MotionBuf_Arc_Radius`, no section in the manual. It needs Delta's library of
   * 2018 or later.
   */
  motionBufArcRadius(address: CardAddress, params: MotionBufArcRadiusParams): void;
  /**
   * Adds an arc round a centre to an end point.
   *
   * Assumed: In the motion buffer, a positive radius gives the short arc and a negative one the
   * long. A helix with direction 1 turns counter-clockwise, as an arc does. With the origin
   * flag, absolute coordinates count from the origin, and the position is read first in them and
   * then as counters.
   *
   * C: `_DMC_01_MotionBuf_Arc_CenterPos`, no section in the manual. It needs Delta's library of
   * 2018 or later.
   */
  motionBufArcCenterPos(address: CardAddress, params: MotionBufArcCenterPosParams): void;
  /**
   * Adds a helix.
   *
   * Assumed: In the motion buffer, a positive radius gives the short arc and a negative one the
   * long. A helix with direction 1 turns counter-clockwise, as an arc does. With the origin
   * flag, absolute coordinates count from the origin, and the position is read first in them and
   * then as counters.
   *
   * C: `_DMC_01_MotionBuf_Helix`, no section in the manual. It needs Delta's library of 2020 or
   * later.
   */
  motionBufHelix(address: CardAddress, params: MotionBufHelixParams): void;
  /**
   * Adds an arc, with an axis that probably keeps a tool on its tangent.
   *
   * C: `_DMC_01_MotionBuf_Arc_follow`, no section in the manual. It needs Delta's library of
   * 2020 or later. It is not simulated.
   */
  motionBufArcFollow(address: CardAddress, params: MotionBufArcFollowParams): void;
  /**
   * Adds a move of an axis outside the coordinate system.
   *
   * Assumed: A motion buffer's status is 1 while it runs and 0 otherwise, with the count of
   * finished entries. Stop mode 0 is the smooth one. Both modes keep to the path and leave the
   * rest for the next start, while any other stop empties the queue. A delay is in milliseconds.
   * The path waits for an outside move in mode 1 only.
   *
   * C: `_DMC_01_MotionBuf_BufMove`, no section in the manual. It needs Delta's library of 2018
   * or later.
   */
  motionBufBufMove(address: CardAddress, params: MotionBufBufMoveParams): void;
  /**
   * Has an axis outside the coordinate system travel in step with the next segment.
   *
   * C: `_DMC_01_MotionBuf_BufGear`, no section in the manual. It needs Delta's library of 2018
   * or later. It is not simulated.
   */
  motionBufBufGear(address: CardAddress, params: MotionBufBufGearParams): void;
  /**
   * Switches outputs when the path gets here. Their module must be active.
   *
   * Assumed: A motion buffer's status is 1 while it runs and 0 otherwise, with the count of
   * finished entries. Stop mode 0 is the smooth one. Both modes keep to the path and leave the
   * rest for the next start, while any other stop empties the queue. A delay is in milliseconds.
   * The path waits for an outside move in mode 1 only.
   *
   * C: `_DMC_01_MotionBuf_IOControl`, no section in the manual. It needs Delta's library of 2018
   * or later.
   */
  motionBufIOControl(address: CardAddress, params: MotionBufIOControlParams): void;
  /**
   * Switches outputs some time away from when the path gets here.
   *
   * C: `_DMC_01_MotionBuf_Advanced_IOControl`, no section in the manual. It needs Delta's
   * library of 2018 or later. It is not simulated.
   */
  motionBufAdvancedIOControl(address: CardAddress, params: MotionBufAdvancedIOControlParams): void;
  /**
   * Adds a wait.
   *
   * Assumed: A motion buffer's status is 1 while it runs and 0 otherwise, with the count of
   * finished entries. Stop mode 0 is the smooth one. Both modes keep to the path and leave the
   * rest for the next start, while any other stop empties the queue. A delay is in milliseconds.
   * The path waits for an outside move in mode 1 only.
   *
   * C: `_DMC_01_MotionBuf_Delay`, no section in the manual. It needs Delta's library of 2018 or
   * later.
   */
  motionBufDelay(address: CardAddress, params: MotionBufDelayParams): void;
  /**
   * Turns a software limit on when the path gets here.
   *
   * C: `_DMC_01_MotionBuf_SoftLimit_On`, no section in the manual. It needs Delta's library of
   * 2018 or later. It is not simulated.
   */
  motionBufSoftLimitOn(address: CardAddress, params: MotionBufSoftLimitOnParams): void;
  /**
   * Turns a software limit off when the path gets here.
   *
   * C: `_DMC_01_MotionBuf_SoftLimit_Off`, no section in the manual. It needs Delta's library of
   * 2018 or later. It is not simulated.
   */
  motionBufSoftLimitOff(address: CardAddress, params: MotionBufSoftLimitOffParams): void;
  /**
   * Tags the segments that are added from now on.
   *
   * Assumed: A motion buffer's status is 1 while it runs and 0 otherwise, with the count of
   * finished entries. Stop mode 0 is the smooth one. Both modes keep to the path and leave the
   * rest for the next start, while any other stop empties the queue. A delay is in milliseconds.
   * The path waits for an outside move in mode 1 only.
   *
   * C: `_DMC_01_MotionBuf_SetUserSegNum`, no section in the manual. It needs Delta's library of
   * 2018 or later.
   */
  motionBufSetUserSegNum(address: CardAddress, params: MotionBufSetUserSegNumParams): void;
  /**
   * Gives the tag of the running segment.
   *
   * Assumed: A motion buffer's status is 1 while it runs and 0 otherwise, with the count of
   * finished entries. Stop mode 0 is the smooth one. Both modes keep to the path and leave the
   * rest for the next start, while any other stop empties the queue. A delay is in milliseconds.
   * The path waits for an outside move in mode 1 only.
   *
   * C: `_DMC_01_MotionBuf_GetUserSegNum`, no section in the manual. It needs Delta's library of
   * 2018 or later.
   *
   * @returns A number of your own.
   */
  motionBufGetUserSegNum(address: CardAddress, params: MotionBufGetUserSegNumParams): number;
  /**
   * Sets how fast corners and arcs are taken. Delta's demo calls it after the segments.
   *
   * Assumed: Segments of the motion buffer join at their end speed, or at the corner speed once
   * look-ahead is set. The simulator ignores the S-curve time and the arc speeds. It refuses to
   * start a queue whose axes have left its beginning.
   *
   * C: `_DMC_01_MotionBuf_Set_LookAhead_Parameters`, no section in the manual. It needs Delta's
   * library of 2018 or later.
   */
  motionBufSetLookAheadParameters(
    address: CardAddress,
    params: MotionBufSetLookAheadParametersParams,
  ): void;
  /**
   * Runs the segments of a queue.
   *
   * Assumed: A motion buffer's status is 1 while it runs and 0 otherwise, with the count of
   * finished entries. Stop mode 0 is the smooth one. Both modes keep to the path and leave the
   * rest for the next start, while any other stop empties the queue. A delay is in milliseconds.
   * The path waits for an outside move in mode 1 only.
   *
   * C: `_DMC_01_MotionBuf_Start`, no section in the manual. It needs Delta's library of 2018 or
   * later.
   */
  motionBufStart(address: CardAddress, params: MotionBufStartParams): void;
  /**
   * Stops the segments of a queue.
   *
   * Assumed: A motion buffer's status is 1 while it runs and 0 otherwise, with the count of
   * finished entries. Stop mode 0 is the smooth one. Both modes keep to the path and leave the
   * rest for the next start, while any other stop empties the queue. A delay is in milliseconds.
   * The path waits for an outside move in mode 1 only.
   *
   * C: `_DMC_01_MotionBuf_Stop`, no section in the manual. It needs Delta's library of 2018 or
   * later.
   */
  motionBufStop(address: CardAddress, params: MotionBufStopParams): void;
  /**
   * Makes a queue run one segment at a time, or no longer.
   *
   * C: `_DMC_01_MotionBuf_Single_Step`, no section in the manual. It needs Delta's library of
   * 2018 or later. It is not simulated.
   */
  motionBufSingleStep(address: CardAddress, params: MotionBufSingleStepParams): void;
  /**
   * Drops the segments of a queue.
   *
   * Assumed: A motion buffer's status is 1 while it runs and 0 otherwise, with the count of
   * finished entries. Stop mode 0 is the smooth one. Both modes keep to the path and leave the
   * rest for the next start, while any other stop empties the queue. A delay is in milliseconds.
   * The path waits for an outside move in mode 1 only.
   *
   * C: `_DMC_01_MotionBuf_Clear_Buffer`, no section in the manual. It needs Delta's library of
   * 2018 or later.
   */
  motionBufClearBuffer(address: CardAddress, params: MotionBufClearBufferParams): void;
  /**
   * Shuts a queue down.
   *
   * C: `_DMC_01_MotionBuf_Disable`, no section in the manual. It needs Delta's library of 2020
   * or later. It is not simulated.
   */
  motionBufDisable(address: CardAddress, params: MotionBufDisableParams): void;
  /**
   * Sets how hard the two stops brake.
   *
   * Assumed: A motion buffer's status is 1 while it runs and 0 otherwise, with the count of
   * finished entries. Stop mode 0 is the smooth one. Both modes keep to the path and leave the
   * rest for the next start, while any other stop empties the queue. A delay is in milliseconds.
   * The path waits for an outside move in mode 1 only.
   *
   * C: `_DMC_01_MotionBuf_Set_Stop_Deceleration`, no section in the manual. It needs Delta's
   * library of 2018 or later.
   */
  motionBufSetStopDeceleration(
    address: CardAddress,
    params: MotionBufSetStopDecelerationParams,
  ): void;
  /**
   * Gives how hard the two stops brake.
   *
   * Assumed: A motion buffer's status is 1 while it runs and 0 otherwise, with the count of
   * finished entries. Stop mode 0 is the smooth one. Both modes keep to the path and leave the
   * rest for the next start, while any other stop empties the queue. A delay is in milliseconds.
   * The path waits for an outside move in mode 1 only.
   *
   * C: `_DMC_01_MotionBuf_Get_Stop_Deceleration`, no section in the manual. It needs Delta's
   * library of 2018 or later.
   */
  motionBufGetStopDeceleration(
    address: CardAddress,
    params: MotionBufGetStopDecelerationParams,
  ): MotionBufGetStopDecelerationResult;
  /**
   * Overrides the speed along the path.
   *
   * C: `_DMC_01_MotionBuf_Feedrate_Override`, no section in the manual. It needs Delta's library
   * of 2018 or later. It is not simulated.
   */
  motionBufFeedrateOverride(address: CardAddress, params: MotionBufFeedrateOverrideParams): void;
  /**
   * Gives the override of the speed along the path.
   *
   * C: `_DMC_01_MotionBuf_Get_Feedrate_Override`, no section in the manual. It needs Delta's
   * library of 2020 or later. It is not simulated.
   *
   * @returns Whether full speed is 1 or 100 is unknown. Unit: unknown.
   */
  motionBufGetFeedrateOverride(
    address: CardAddress,
    params: MotionBufGetFeedrateOverrideParams,
  ): number;
  /**
   * Gives the state of a queue.
   *
   * Assumed: A motion buffer's status is 1 while it runs and 0 otherwise, with the count of
   * finished entries. Stop mode 0 is the smooth one. Both modes keep to the path and leave the
   * rest for the next start, while any other stop empties the queue. A delay is in milliseconds.
   * The path waits for an outside move in mode 1 only.
   *
   * C: `_DMC_01_MotionBuf_Get_Motion_Status`, no section in the manual. It needs Delta's library
   * of 2018 or later.
   */
  motionBufGetMotionStatus(
    address: CardAddress,
    params: MotionBufGetMotionStatusParams,
  ): MotionBufGetMotionStatusResult;
  /**
   * Gives the free places of a queue.
   *
   * Assumed: A queue of the motion buffer holds 4096 entries.
   *
   * C: `_DMC_01_MotionBuf_Get_Remain_Buffer_Size`, no section in the manual. It needs Delta's
   * library of 2018 or later.
   *
   * @returns How many it has when empty is unknown.
   */
  motionBufGetRemainBufferSize(
    address: CardAddress,
    params: MotionBufGetRemainBufferSizeParams,
  ): number;
  /**
   * Gives where the axes of a coordinate system are.
   *
   * Assumed: In the motion buffer, a positive radius gives the short arc and a negative one the
   * long. A helix with direction 1 turns counter-clockwise, as an arc does. With the origin
   * flag, absolute coordinates count from the origin, and the position is read first in them and
   * then as counters.
   *
   * C: `_DMC_01_MotionBuf_Get_Position`, no section in the manual. It needs Delta's library of
   * 2018 or later.
   */
  motionBufGetPosition(
    address: CardAddress,
    params: MotionBufGetPositionParams,
  ): MotionBufGetPositionResult;
  /**
   * Gives the targets of a queue's axes.
   *
   * C: `_DMC_01_MotionBuf_TargetPos`, no section in the manual. It needs Delta's library of 2020
   * or later. The known dispatchers do not export it; the card DLL does. It is not simulated.
   *
   * @returns One for each axis. The rest are 0. Unit: pulse. Length: 12.
   */
  motionBufTargetPos(address: CardAddress, params: MotionBufTargetPosParams): number[];
  /**
   * Gives the speed along the path.
   *
   * Assumed: A motion buffer's status is 1 while it runs and 0 otherwise, with the count of
   * finished entries. Stop mode 0 is the smooth one. Both modes keep to the path and leave the
   * rest for the next start, while any other stop empties the queue. A delay is in milliseconds.
   * The path waits for an outside move in mode 1 only.
   *
   * C: `_DMC_01_MotionBuf_Get_Velocity`, no section in the manual. It needs Delta's library of
   * 2018 or later.
   *
   * @returns The present speed. Unit: pulse/s.
   */
  motionBufGetVelocity(address: CardAddress, params: MotionBufGetVelocityParams): number;
  /**
   * Gives the state of the wait after a rapid line.
   *
   * C: `_DMC_01_MotionBuf_Get_G00_Check_Flag`, no section in the manual. It needs Delta's
   * library of 2020 or later. It is not simulated.
   *
   * @returns Its values are unknown.
   */
  motionBufGetG00CheckFlag(address: CardAddress, params: MotionBufGetG00CheckFlagParams): number;
}

const MOTION_BUF_SET_CRD_PARAMETERS = {
  name: 'motionBufSetCrdParameters',
  symbol: '_DMC_01_MotionBuf_Set_Crd_Parameters',
  params: [
    'system',
    'nodes',
    'maxVelocity',
    'maxAcceleration',
    'smoothingTime',
    'maxOutputLead',
    'useOrigin',
    'origin',
  ],
};
const MOTION_BUF_GET_CRD_PARAMETERS = {
  name: 'motionBufGetCrdParameters',
  symbol: '_DMC_01_MotionBuf_Get_Crd_Parameters',
  params: ['system'],
};
const MOTION_BUF_CLEAR_CRD = {
  name: 'motionBufClearCrd',
  symbol: '_DMC_01_MotionBuf_Clear_Crd',
  params: ['system', 'queue'],
};
const MOTION_BUF_LINE_MULTI_AXIS = {
  name: 'motionBufLineMultiAxis',
  symbol: '_DMC_01_MotionBuf_Line_MultiAxis',
  params: ['system', 'targets', 'velocity', 'endVelocity', 'acceleration', 'positioning', 'queue'],
};
const MOTION_BUF_LINE_MULTI_AXIS_G00 = {
  name: 'motionBufLineMultiAxisG00',
  symbol: '_DMC_01_MotionBuf_Line_MultiAxis_G00',
  params: ['system', 'targets', 'velocity', 'acceleration', 'positioning', 'queue'],
};
const MOTION_BUF_LINE_MULTI_AXIS2 = {
  name: 'motionBufLineMultiAxis2',
  symbol: '_DMC_01_MotionBuf_Line_MultiAxis2',
  params: [
    'system',
    'axes',
    'targets',
    'velocity',
    'endVelocity',
    'acceleration',
    'positioning',
    'queue',
  ],
};
const MOTION_BUF_LINE_MULTI_AXIS2_G00 = {
  name: 'motionBufLineMultiAxis2G00',
  symbol: '_DMC_01_MotionBuf_Line_MultiAxis2_G00',
  params: ['system', 'axes', 'targets', 'velocity', 'acceleration', 'positioning', 'queue'],
};
const MOTION_BUF_ARC_RADIUS = {
  name: 'motionBufArcRadius',
  symbol: '_DMC_01_MotionBuf_Arc_Radius',
  params: [
    'system',
    'axes',
    'end',
    'radius',
    'direction',
    'velocity',
    'endVelocity',
    'acceleration',
    'positioning',
    'queue',
  ],
};
const MOTION_BUF_ARC_CENTER_POS = {
  name: 'motionBufArcCenterPos',
  symbol: '_DMC_01_MotionBuf_Arc_CenterPos',
  params: [
    'system',
    'axes',
    'end',
    'center',
    'direction',
    'velocity',
    'endVelocity',
    'acceleration',
    'positioning',
    'queue',
  ],
};
const MOTION_BUF_HELIX = {
  name: 'motionBufHelix',
  symbol: '_DMC_01_MotionBuf_Helix',
  params: [
    'system',
    'axes',
    'center',
    'depth',
    'pitch',
    'direction',
    'velocity',
    'endVelocity',
    'acceleration',
    'positioning',
    'queue',
  ],
};
const MOTION_BUF_ARC_FOLLOW = {
  name: 'motionBufArcFollow',
  symbol: '_DMC_01_MotionBuf_Arc_follow',
  params: [
    'system',
    'axes',
    'arcMode',
    'arcAxes',
    'masterAxis',
    'center',
    'end',
    'angle',
    'direction',
    'velocity',
    'endVelocity',
    'acceleration',
    'positioning',
    'queue',
  ],
};
const MOTION_BUF_BUF_MOVE = {
  name: 'motionBufBufMove',
  symbol: '_DMC_01_MotionBuf_BufMove',
  params: [
    'system',
    'axisNode',
    'target',
    'velocity',
    'acceleration',
    'positioning',
    'mode',
    'queue',
  ],
};
const MOTION_BUF_BUF_GEAR = {
  name: 'motionBufBufGear',
  symbol: '_DMC_01_MotionBuf_BufGear',
  params: ['system', 'axisNode', 'distance', 'queue'],
};
const MOTION_BUF_IO_CONTROL = {
  name: 'motionBufIOControl',
  symbol: '_DMC_01_MotionBuf_IOControl',
  params: ['system', 'switches', 'queue'],
};
const MOTION_BUF_ADVANCED_IO_CONTROL = {
  name: 'motionBufAdvancedIOControl',
  symbol: '_DMC_01_MotionBuf_Advanced_IOControl',
  params: ['system', 'switches', 'time', 'mode', 'queue'],
};
const MOTION_BUF_DELAY = {
  name: 'motionBufDelay',
  symbol: '_DMC_01_MotionBuf_Delay',
  params: ['system', 'time', 'queue'],
};
const MOTION_BUF_SOFT_LIMIT_ON = {
  name: 'motionBufSoftLimitOn',
  symbol: '_DMC_01_MotionBuf_SoftLimit_On',
  params: ['system', 'axis', 'limit', 'mode', 'queue'],
};
const MOTION_BUF_SOFT_LIMIT_OFF = {
  name: 'motionBufSoftLimitOff',
  symbol: '_DMC_01_MotionBuf_SoftLimit_Off',
  params: ['system', 'axis', 'limit', 'queue'],
};
const MOTION_BUF_SET_USER_SEG_NUM = {
  name: 'motionBufSetUserSegNum',
  symbol: '_DMC_01_MotionBuf_SetUserSegNum',
  params: ['system', 'label', 'queue'],
};
const MOTION_BUF_GET_USER_SEG_NUM = {
  name: 'motionBufGetUserSegNum',
  symbol: '_DMC_01_MotionBuf_GetUserSegNum',
  params: ['system', 'queue'],
};
const MOTION_BUF_SET_LOOK_AHEAD_PARAMETERS = {
  name: 'motionBufSetLookAheadParameters',
  symbol: '_DMC_01_MotionBuf_Set_LookAhead_Parameters',
  params: ['system', 'cornerVelocity', 'slowInArcs', 'arcVelocity', 'arcRadius', 'queue'],
};
const MOTION_BUF_START = {
  name: 'motionBufStart',
  symbol: '_DMC_01_MotionBuf_Start',
  params: ['system', 'queue'],
};
const MOTION_BUF_STOP = {
  name: 'motionBufStop',
  symbol: '_DMC_01_MotionBuf_Stop',
  params: ['system', 'queue', 'mode'],
};
const MOTION_BUF_SINGLE_STEP = {
  name: 'motionBufSingleStep',
  symbol: '_DMC_01_MotionBuf_Single_Step',
  params: ['system', 'queue', 'enabled'],
};
const MOTION_BUF_CLEAR_BUFFER = {
  name: 'motionBufClearBuffer',
  symbol: '_DMC_01_MotionBuf_Clear_Buffer',
  params: ['system', 'queue'],
};
const MOTION_BUF_DISABLE = {
  name: 'motionBufDisable',
  symbol: '_DMC_01_MotionBuf_Disable',
  params: ['system', 'queue'],
};
const MOTION_BUF_SET_STOP_DECELERATION = {
  name: 'motionBufSetStopDeceleration',
  symbol: '_DMC_01_MotionBuf_Set_Stop_Deceleration',
  params: ['system', 'smoothDeceleration', 'abruptDeceleration'],
};
const MOTION_BUF_GET_STOP_DECELERATION = {
  name: 'motionBufGetStopDeceleration',
  symbol: '_DMC_01_MotionBuf_Get_Stop_Deceleration',
  params: ['system'],
};
const MOTION_BUF_FEEDRATE_OVERRIDE = {
  name: 'motionBufFeedrateOverride',
  symbol: '_DMC_01_MotionBuf_Feedrate_Override',
  params: ['system', 'ratio'],
};
const MOTION_BUF_GET_FEEDRATE_OVERRIDE = {
  name: 'motionBufGetFeedrateOverride',
  symbol: '_DMC_01_MotionBuf_Get_Feedrate_Override',
  params: ['system'],
};
const MOTION_BUF_GET_MOTION_STATUS = {
  name: 'motionBufGetMotionStatus',
  symbol: '_DMC_01_MotionBuf_Get_Motion_Status',
  params: ['system', 'queue'],
};
const MOTION_BUF_GET_REMAIN_BUFFER_SIZE = {
  name: 'motionBufGetRemainBufferSize',
  symbol: '_DMC_01_MotionBuf_Get_Remain_Buffer_Size',
  params: ['system', 'queue'],
};
const MOTION_BUF_GET_POSITION = {
  name: 'motionBufGetPosition',
  symbol: '_DMC_01_MotionBuf_Get_Position',
  params: ['system'],
};
const MOTION_BUF_TARGET_POS = {
  name: 'motionBufTargetPos',
  symbol: '_DMC_01_MotionBuf_TargetPos',
  params: ['system', 'queue'],
};
const MOTION_BUF_GET_VELOCITY = {
  name: 'motionBufGetVelocity',
  symbol: '_DMC_01_MotionBuf_Get_Velocity',
  params: ['system'],
};
const MOTION_BUF_GET_G00_CHECK_FLAG = {
  name: 'motionBufGetG00CheckFlag',
  symbol: '_DMC_01_MotionBuf_Get_G00_Check_Flag',
  params: ['system'],
};

// Reused, because a new typed array costs more than the call that it is passed to.
const U16_PADDED = markPadding(new Uint16Array(1 + PADDING));
const I32_PADDED = markPadding(new Int32Array(1 + PADDING));
const I32_PADDED_2 = markPadding(new Int32Array(1 + PADDING));
const U16_PADDED_3 = markPadding(new Uint16Array(1 + PADDING));
const U16_PADDED_4 = markPadding(new Uint16Array(1 + PADDING));
const U16_PADDED_5 = markPadding(new Uint16Array(1 + PADDING));
const F64_PADDED = markPadding(new Float64Array(1 + PADDING));

function checkMotionBufClearCrdParams(
  CALL: Signature,
  params: object,
  system: number,
  queue: number,
): void {
  namedParams(CALL, params);
  checkInteger(CALL, 'system', system, 0, 65535);
  checkInteger(CALL, 'queue', queue, 0, 65535);
}

function checkMotionBufBufGearParams(
  CALL: Signature,
  params: object,
  system: number,
  axisNode: number,
  distance: number,
  queue: number,
): void {
  namedParams(CALL, params);
  checkInteger(CALL, 'system', system, 0, 65535);
  checkInteger(CALL, 'axisNode', axisNode, 0, 65535);
  checkInteger(CALL, 'distance', distance, I32_MIN, I32_MAX);
  checkInteger(CALL, 'queue', queue, 0, 65535);
}

function checkMotionBufDelayParams(
  CALL: Signature,
  params: object,
  system: number,
  time: number,
  queue: number,
): void {
  namedParams(CALL, params);
  checkInteger(CALL, 'system', system, 0, 65535);
  checkNumber(CALL, 'time', time, 0, Infinity);
  checkInteger(CALL, 'queue', queue, 0, 65535);
}

function checkMotionBufSoftLimitOnParams(
  CALL: Signature,
  params: object,
  system: number,
  axis: number,
  limit: number,
  mode: number,
  queue: number,
): void {
  namedParams(CALL, params);
  checkInteger(CALL, 'system', system, 0, 65535);
  checkInteger(CALL, 'axis', axis, 0, 65535);
  checkInteger(CALL, 'limit', limit, -32768, 32767);
  checkInteger(CALL, 'mode', mode, 0, 65535);
  checkInteger(CALL, 'queue', queue, 0, 65535);
}

function checkMotionBufSoftLimitOffParams(
  CALL: Signature,
  params: object,
  system: number,
  axis: number,
  limit: number,
  queue: number,
): void {
  namedParams(CALL, params);
  checkInteger(CALL, 'system', system, 0, 65535);
  checkInteger(CALL, 'axis', axis, 0, 65535);
  checkInteger(CALL, 'limit', limit, -32768, 32767);
  checkInteger(CALL, 'queue', queue, 0, 65535);
}

function checkMotionBufSetUserSegNumParams(
  CALL: Signature,
  params: object,
  system: number,
  label: number,
  queue: number,
): void {
  namedParams(CALL, params);
  checkInteger(CALL, 'system', system, 0, 65535);
  checkInteger(CALL, 'label', label, I32_MIN, I32_MAX);
  checkInteger(CALL, 'queue', queue, 0, 65535);
}

function checkMotionBufSetLookAheadParametersParams(
  CALL: Signature,
  params: object,
  system: number,
  cornerVelocity: number,
  slowInArcs: number,
  arcVelocity: number,
  arcRadius: number,
  queue: number,
): void {
  namedParams(CALL, params);
  checkInteger(CALL, 'system', system, 0, 65535);
  checkInteger(CALL, 'cornerVelocity', cornerVelocity, 0, I32_MAX);
  checkInteger(CALL, 'slowInArcs', slowInArcs, 0, 65535);
  checkInteger(CALL, 'arcVelocity', arcVelocity, 0, I32_MAX);
  checkInteger(CALL, 'arcRadius', arcRadius, 0, I32_MAX);
  checkInteger(CALL, 'queue', queue, 0, 65535);
}

function checkMotionBufStopParams(
  CALL: Signature,
  params: object,
  system: number,
  queue: number,
  mode: number,
): void {
  namedParams(CALL, params);
  checkInteger(CALL, 'system', system, 0, 65535);
  checkInteger(CALL, 'queue', queue, 0, 65535);
  checkInteger(CALL, 'mode', mode, 0, 65535);
}

function checkMotionBufSetStopDecelerationParams(
  CALL: Signature,
  params: object,
  system: number,
  smoothDeceleration: number,
  abruptDeceleration: number,
): void {
  namedParams(CALL, params);
  checkInteger(CALL, 'system', system, 0, 65535);
  checkInteger(CALL, 'smoothDeceleration', smoothDeceleration, I32_MIN, I32_MAX);
  checkInteger(CALL, 'abruptDeceleration', abruptDeceleration, I32_MIN, I32_MAX);
}

function checkMotionBufFeedrateOverrideParams(
  CALL: Signature,
  params: object,
  system: number,
  ratio: number,
): void {
  namedParams(CALL, params);
  checkInteger(CALL, 'system', system, 0, 65535);
  checkNumber(CALL, 'ratio', ratio, -Infinity, Infinity);
}

export function createMotionBufferApi(driver: Driver): MotionBufferApi {
  return {
    motionBufSetCrdParameters(address, params) {
      const { card } = addressParts(MOTION_BUF_SET_CRD_PARAMETERS, address);
      checkCard(MOTION_BUF_SET_CRD_PARAMETERS, card);
      const {
        system,
        nodes,
        maxVelocity,
        maxAcceleration,
        smoothingTime,
        maxOutputLead,
        useOrigin,
        origin,
      } = namedParams(MOTION_BUF_SET_CRD_PARAMETERS, params);
      const axisCount = lengthOf(MOTION_BUF_SET_CRD_PARAMETERS, 'nodes', nodes, 1, 12);
      checkInteger(MOTION_BUF_SET_CRD_PARAMETERS, 'system', system, 0, 65535);
      const nodesIn = copyList(
        MOTION_BUF_SET_CRD_PARAMETERS,
        'nodes',
        nodes,
        new Uint16Array(axisCount + PADDING),
        axisCount,
        1,
        32,
      );
      checkInteger(MOTION_BUF_SET_CRD_PARAMETERS, 'maxVelocity', maxVelocity, I32_MIN, I32_MAX);
      checkInteger(
        MOTION_BUF_SET_CRD_PARAMETERS,
        'maxAcceleration',
        maxAcceleration,
        I32_MIN,
        I32_MAX,
      );
      checkInteger(MOTION_BUF_SET_CRD_PARAMETERS, 'smoothingTime', smoothingTime, 0, 65535);
      checkInteger(MOTION_BUF_SET_CRD_PARAMETERS, 'maxOutputLead', maxOutputLead, 0, 65535);
      checkFlag(MOTION_BUF_SET_CRD_PARAMETERS, 'useOrigin', useOrigin);
      const originIn = copyList(
        MOTION_BUF_SET_CRD_PARAMETERS,
        'origin',
        origin,
        new Int32Array(axisCount + PADDING),
        axisCount,
        I32_MIN,
        I32_MAX,
      );
      if (!driver._DMC_01_MotionBuf_Set_Crd_Parameters)
        throw lacking(MOTION_BUF_SET_CRD_PARAMETERS);
      const returned = driver._DMC_01_MotionBuf_Set_Crd_Parameters(
        card,
        system,
        axisCount,
        nodesIn,
        maxVelocity,
        maxAcceleration,
        smoothingTime,
        maxOutputLead,
        useOrigin ? 1 : 0,
        originIn,
      );
      checkInputPadding(MOTION_BUF_SET_CRD_PARAMETERS, 'AxisArray', nodesIn);
      checkInputPadding(MOTION_BUF_SET_CRD_PARAMETERS, 'OriginPos', originIn);
      if (returned !== 0) remarkOrThrow(driver, MOTION_BUF_SET_CRD_PARAMETERS, returned, address);
    },

    motionBufGetCrdParameters(address, params) {
      const { card } = addressParts(MOTION_BUF_GET_CRD_PARAMETERS, address);
      checkCard(MOTION_BUF_GET_CRD_PARAMETERS, card);
      const { system } = namedParams(MOTION_BUF_GET_CRD_PARAMETERS, params);
      checkInteger(MOTION_BUF_GET_CRD_PARAMETERS, 'system', system, 0, 65535);
      U16_PADDED[0] = 0;
      const nodesOut = markPadding(new Uint16Array(12 + PADDING));
      I32_PADDED[0] = 0;
      I32_PADDED_2[0] = 0;
      U16_PADDED_3[0] = 0;
      U16_PADDED_4[0] = 0;
      U16_PADDED_5[0] = 0;
      const originOut = markPadding(new Int32Array(12 + PADDING));
      if (!driver._DMC_01_MotionBuf_Get_Crd_Parameters)
        throw lacking(MOTION_BUF_GET_CRD_PARAMETERS);
      const returned = driver._DMC_01_MotionBuf_Get_Crd_Parameters(
        card,
        system,
        U16_PADDED,
        nodesOut,
        I32_PADDED,
        I32_PADDED_2,
        U16_PADDED_3,
        U16_PADDED_4,
        U16_PADDED_5,
        originOut,
      );
      checkOutputPadding(MOTION_BUF_GET_CRD_PARAMETERS, 'AxisNum', U16_PADDED);
      checkOutputPadding(MOTION_BUF_GET_CRD_PARAMETERS, 'AxisArray', nodesOut);
      checkOutputPadding(MOTION_BUF_GET_CRD_PARAMETERS, 'SycMaxVel', I32_PADDED);
      checkOutputPadding(MOTION_BUF_GET_CRD_PARAMETERS, 'SycMaxAcc', I32_PADDED_2);
      checkOutputPadding(MOTION_BUF_GET_CRD_PARAMETERS, 'S_Curve_Time', U16_PADDED_3);
      checkOutputPadding(MOTION_BUF_GET_CRD_PARAMETERS, 'Max_IO_Advance_Time', U16_PADDED_4);
      checkOutputPadding(MOTION_BUF_GET_CRD_PARAMETERS, 'SetOriginFlag', U16_PADDED_5);
      checkOutputPadding(MOTION_BUF_GET_CRD_PARAMETERS, 'OriginPos', originOut);
      if (returned !== 0) throw failure(driver, MOTION_BUF_GET_CRD_PARAMETERS, returned, address);
      return {
        axisCount: U16_PADDED[0]!,
        nodes: [...nodesOut.subarray(0, 12)],
        maxVelocity: I32_PADDED[0]!,
        maxAcceleration: I32_PADDED_2[0]!,
        smoothingTime: U16_PADDED_3[0]!,
        maxOutputLead: U16_PADDED_4[0]!,
        useOrigin: U16_PADDED_5[0] !== 0,
        origin: [...originOut.subarray(0, 12)],
      };
    },

    motionBufClearCrd(address, params) {
      const { system, queue } = params ?? {};
      const { card } = addressParts(MOTION_BUF_CLEAR_CRD, address);
      checkCard(MOTION_BUF_CLEAR_CRD, card);
      if (!(
        isI32(system) &&
        system >= 0 &&
        system <= 65535 &&
        isI32(queue) &&
        queue >= 0 &&
        queue <= 65535 &&
        hasKeyCount(params, 2)
      ))
        checkMotionBufClearCrdParams(MOTION_BUF_CLEAR_CRD, params, system, queue);
      if (!driver._DMC_01_MotionBuf_Clear_Crd) throw lacking(MOTION_BUF_CLEAR_CRD);
      const returned = driver._DMC_01_MotionBuf_Clear_Crd(card, system, queue);
      if (returned !== 0) remarkOrThrow(driver, MOTION_BUF_CLEAR_CRD, returned, address);
    },

    motionBufLineMultiAxis(address, params) {
      const { card } = addressParts(MOTION_BUF_LINE_MULTI_AXIS, address);
      checkCard(MOTION_BUF_LINE_MULTI_AXIS, card);
      const { system, targets, velocity, endVelocity, acceleration, positioning, queue } =
        namedParams(MOTION_BUF_LINE_MULTI_AXIS, params);
      checkInteger(MOTION_BUF_LINE_MULTI_AXIS, 'system', system, 0, 65535);
      const targetsIn = copyList(
        MOTION_BUF_LINE_MULTI_AXIS,
        'targets',
        targets,
        new Int32Array(12 + PADDING),
        12,
        I32_MIN,
        I32_MAX,
      );
      checkInteger(MOTION_BUF_LINE_MULTI_AXIS, 'velocity', velocity, 1, I32_MAX);
      checkInteger(MOTION_BUF_LINE_MULTI_AXIS, 'endVelocity', endVelocity, 0, I32_MAX);
      checkInteger(MOTION_BUF_LINE_MULTI_AXIS, 'acceleration', acceleration, 1, I32_MAX);
      checkEnum(MOTION_BUF_LINE_MULTI_AXIS, 'positioning', positioning, Positioning, 'Positioning');
      checkInteger(MOTION_BUF_LINE_MULTI_AXIS, 'queue', queue, 0, 65535);
      if (!driver._DMC_01_MotionBuf_Line_MultiAxis) throw lacking(MOTION_BUF_LINE_MULTI_AXIS);
      const returned = driver._DMC_01_MotionBuf_Line_MultiAxis(
        card,
        system,
        targetsIn,
        velocity,
        endVelocity,
        acceleration,
        positioning,
        queue,
      );
      checkInputPadding(MOTION_BUF_LINE_MULTI_AXIS, 'TargetPosition', targetsIn);
      if (returned !== 0) remarkOrThrow(driver, MOTION_BUF_LINE_MULTI_AXIS, returned, address);
    },

    motionBufLineMultiAxisG00(address, params) {
      const { card } = addressParts(MOTION_BUF_LINE_MULTI_AXIS_G00, address);
      checkCard(MOTION_BUF_LINE_MULTI_AXIS_G00, card);
      const { system, targets, velocity, acceleration, positioning, queue } = namedParams(
        MOTION_BUF_LINE_MULTI_AXIS_G00,
        params,
      );
      checkInteger(MOTION_BUF_LINE_MULTI_AXIS_G00, 'system', system, 0, 65535);
      const targetsIn = copyList(
        MOTION_BUF_LINE_MULTI_AXIS_G00,
        'targets',
        targets,
        new Int32Array(12 + PADDING),
        12,
        I32_MIN,
        I32_MAX,
      );
      checkInteger(MOTION_BUF_LINE_MULTI_AXIS_G00, 'velocity', velocity, 1, I32_MAX);
      checkInteger(MOTION_BUF_LINE_MULTI_AXIS_G00, 'acceleration', acceleration, 1, I32_MAX);
      checkEnum(
        MOTION_BUF_LINE_MULTI_AXIS_G00,
        'positioning',
        positioning,
        Positioning,
        'Positioning',
      );
      checkInteger(MOTION_BUF_LINE_MULTI_AXIS_G00, 'queue', queue, 0, 65535);
      if (!driver._DMC_01_MotionBuf_Line_MultiAxis_G00)
        throw lacking(MOTION_BUF_LINE_MULTI_AXIS_G00);
      const returned = driver._DMC_01_MotionBuf_Line_MultiAxis_G00(
        card,
        system,
        targetsIn,
        velocity,
        acceleration,
        positioning,
        queue,
      );
      checkInputPadding(MOTION_BUF_LINE_MULTI_AXIS_G00, 'TargetPosition', targetsIn);
      if (returned !== 0) remarkOrThrow(driver, MOTION_BUF_LINE_MULTI_AXIS_G00, returned, address);
    },

    motionBufLineMultiAxis2(address, params) {
      const { card } = addressParts(MOTION_BUF_LINE_MULTI_AXIS2, address);
      checkCard(MOTION_BUF_LINE_MULTI_AXIS2, card);
      const { system, axes, targets, velocity, endVelocity, acceleration, positioning, queue } =
        namedParams(MOTION_BUF_LINE_MULTI_AXIS2, params);
      const axisCount = lengthOf(MOTION_BUF_LINE_MULTI_AXIS2, 'axes', axes, 1, 12);
      checkInteger(MOTION_BUF_LINE_MULTI_AXIS2, 'system', system, 0, 65535);
      const axesIn = copyList(
        MOTION_BUF_LINE_MULTI_AXIS2,
        'axes',
        axes,
        new Uint16Array(axisCount + PADDING),
        axisCount,
        0,
        65535,
      );
      const targetsIn = copyList(
        MOTION_BUF_LINE_MULTI_AXIS2,
        'targets',
        targets,
        new Int32Array(axisCount + PADDING),
        axisCount,
        I32_MIN,
        I32_MAX,
      );
      checkInteger(MOTION_BUF_LINE_MULTI_AXIS2, 'velocity', velocity, 1, I32_MAX);
      checkInteger(MOTION_BUF_LINE_MULTI_AXIS2, 'endVelocity', endVelocity, 0, I32_MAX);
      checkInteger(MOTION_BUF_LINE_MULTI_AXIS2, 'acceleration', acceleration, 1, I32_MAX);
      checkEnum(
        MOTION_BUF_LINE_MULTI_AXIS2,
        'positioning',
        positioning,
        Positioning,
        'Positioning',
      );
      checkInteger(MOTION_BUF_LINE_MULTI_AXIS2, 'queue', queue, 0, 65535);
      if (!driver._DMC_01_MotionBuf_Line_MultiAxis2) throw lacking(MOTION_BUF_LINE_MULTI_AXIS2);
      const returned = driver._DMC_01_MotionBuf_Line_MultiAxis2(
        card,
        system,
        axisCount,
        axesIn,
        targetsIn,
        velocity,
        endVelocity,
        acceleration,
        positioning,
        queue,
      );
      checkInputPadding(MOTION_BUF_LINE_MULTI_AXIS2, 'Line_Axis', axesIn);
      checkInputPadding(MOTION_BUF_LINE_MULTI_AXIS2, 'TargetPosition', targetsIn);
      if (returned !== 0) remarkOrThrow(driver, MOTION_BUF_LINE_MULTI_AXIS2, returned, address);
    },

    motionBufLineMultiAxis2G00(address, params) {
      const { card } = addressParts(MOTION_BUF_LINE_MULTI_AXIS2_G00, address);
      checkCard(MOTION_BUF_LINE_MULTI_AXIS2_G00, card);
      const { system, axes, targets, velocity, acceleration, positioning, queue } = namedParams(
        MOTION_BUF_LINE_MULTI_AXIS2_G00,
        params,
      );
      const axisCount = lengthOf(MOTION_BUF_LINE_MULTI_AXIS2_G00, 'axes', axes, 1, 12);
      checkInteger(MOTION_BUF_LINE_MULTI_AXIS2_G00, 'system', system, 0, 65535);
      const axesIn = copyList(
        MOTION_BUF_LINE_MULTI_AXIS2_G00,
        'axes',
        axes,
        new Uint16Array(axisCount + PADDING),
        axisCount,
        0,
        65535,
      );
      const targetsIn = copyList(
        MOTION_BUF_LINE_MULTI_AXIS2_G00,
        'targets',
        targets,
        new Int32Array(axisCount + PADDING),
        axisCount,
        I32_MIN,
        I32_MAX,
      );
      checkInteger(MOTION_BUF_LINE_MULTI_AXIS2_G00, 'velocity', velocity, 1, I32_MAX);
      checkInteger(MOTION_BUF_LINE_MULTI_AXIS2_G00, 'acceleration', acceleration, 1, I32_MAX);
      checkEnum(
        MOTION_BUF_LINE_MULTI_AXIS2_G00,
        'positioning',
        positioning,
        Positioning,
        'Positioning',
      );
      checkInteger(MOTION_BUF_LINE_MULTI_AXIS2_G00, 'queue', queue, 0, 65535);
      if (!driver._DMC_01_MotionBuf_Line_MultiAxis2_G00)
        throw lacking(MOTION_BUF_LINE_MULTI_AXIS2_G00);
      const returned = driver._DMC_01_MotionBuf_Line_MultiAxis2_G00(
        card,
        system,
        axisCount,
        axesIn,
        targetsIn,
        velocity,
        acceleration,
        positioning,
        queue,
      );
      checkInputPadding(MOTION_BUF_LINE_MULTI_AXIS2_G00, 'Line_Axis', axesIn);
      checkInputPadding(MOTION_BUF_LINE_MULTI_AXIS2_G00, 'TargetPosition', targetsIn);
      if (returned !== 0) remarkOrThrow(driver, MOTION_BUF_LINE_MULTI_AXIS2_G00, returned, address);
    },

    motionBufArcRadius(address, params) {
      const { card } = addressParts(MOTION_BUF_ARC_RADIUS, address);
      checkCard(MOTION_BUF_ARC_RADIUS, card);
      const {
        system,
        axes,
        end,
        radius,
        direction,
        velocity,
        endVelocity,
        acceleration,
        positioning,
        queue,
      } = namedParams(MOTION_BUF_ARC_RADIUS, params);
      checkInteger(MOTION_BUF_ARC_RADIUS, 'system', system, 0, 65535);
      const axesIn = copyList(
        MOTION_BUF_ARC_RADIUS,
        'axes',
        axes,
        new Uint16Array(2 + PADDING),
        2,
        0,
        11,
      );
      const endIn = copyList(
        MOTION_BUF_ARC_RADIUS,
        'end',
        end,
        new Int32Array(2 + PADDING),
        2,
        I32_MIN,
        I32_MAX,
      );
      checkInteger(MOTION_BUF_ARC_RADIUS, 'radius', radius, I32_MIN, I32_MAX);
      checkEnum(
        MOTION_BUF_ARC_RADIUS,
        'direction',
        direction,
        BufferArcDirection,
        'BufferArcDirection',
      );
      checkInteger(MOTION_BUF_ARC_RADIUS, 'velocity', velocity, 1, I32_MAX);
      checkInteger(MOTION_BUF_ARC_RADIUS, 'endVelocity', endVelocity, 0, I32_MAX);
      checkInteger(MOTION_BUF_ARC_RADIUS, 'acceleration', acceleration, 1, I32_MAX);
      checkEnum(MOTION_BUF_ARC_RADIUS, 'positioning', positioning, Positioning, 'Positioning');
      checkInteger(MOTION_BUF_ARC_RADIUS, 'queue', queue, 0, 65535);
      if (!driver._DMC_01_MotionBuf_Arc_Radius) throw lacking(MOTION_BUF_ARC_RADIUS);
      const returned = driver._DMC_01_MotionBuf_Arc_Radius(
        card,
        system,
        axesIn,
        endIn,
        radius,
        direction,
        velocity,
        endVelocity,
        acceleration,
        positioning,
        queue,
      );
      checkInputPadding(MOTION_BUF_ARC_RADIUS, 'Arc_Axis', axesIn);
      checkInputPadding(MOTION_BUF_ARC_RADIUS, 'Arc_TargetPosition', endIn);
      if (returned !== 0) remarkOrThrow(driver, MOTION_BUF_ARC_RADIUS, returned, address);
    },

    motionBufArcCenterPos(address, params) {
      const { card } = addressParts(MOTION_BUF_ARC_CENTER_POS, address);
      checkCard(MOTION_BUF_ARC_CENTER_POS, card);
      const {
        system,
        axes,
        end,
        center,
        direction,
        velocity,
        endVelocity,
        acceleration,
        positioning,
        queue,
      } = namedParams(MOTION_BUF_ARC_CENTER_POS, params);
      checkInteger(MOTION_BUF_ARC_CENTER_POS, 'system', system, 0, 65535);
      const axesIn = copyList(
        MOTION_BUF_ARC_CENTER_POS,
        'axes',
        axes,
        new Uint16Array(2 + PADDING),
        2,
        0,
        11,
      );
      const endIn = copyList(
        MOTION_BUF_ARC_CENTER_POS,
        'end',
        end,
        new Int32Array(2 + PADDING),
        2,
        I32_MIN,
        I32_MAX,
      );
      const centerIn = copyList(
        MOTION_BUF_ARC_CENTER_POS,
        'center',
        center,
        new Int32Array(2 + PADDING),
        2,
        I32_MIN,
        I32_MAX,
      );
      checkEnum(
        MOTION_BUF_ARC_CENTER_POS,
        'direction',
        direction,
        BufferArcDirection,
        'BufferArcDirection',
      );
      checkInteger(MOTION_BUF_ARC_CENTER_POS, 'velocity', velocity, 1, I32_MAX);
      checkInteger(MOTION_BUF_ARC_CENTER_POS, 'endVelocity', endVelocity, 0, I32_MAX);
      checkInteger(MOTION_BUF_ARC_CENTER_POS, 'acceleration', acceleration, 1, I32_MAX);
      checkEnum(MOTION_BUF_ARC_CENTER_POS, 'positioning', positioning, Positioning, 'Positioning');
      checkInteger(MOTION_BUF_ARC_CENTER_POS, 'queue', queue, 0, 65535);
      if (!driver._DMC_01_MotionBuf_Arc_CenterPos) throw lacking(MOTION_BUF_ARC_CENTER_POS);
      const returned = driver._DMC_01_MotionBuf_Arc_CenterPos(
        card,
        system,
        axesIn,
        endIn,
        centerIn,
        direction,
        velocity,
        endVelocity,
        acceleration,
        positioning,
        queue,
      );
      checkInputPadding(MOTION_BUF_ARC_CENTER_POS, 'Arc_Axis', axesIn);
      checkInputPadding(MOTION_BUF_ARC_CENTER_POS, 'TargetPosition', endIn);
      checkInputPadding(MOTION_BUF_ARC_CENTER_POS, 'CenterPos', centerIn);
      if (returned !== 0) remarkOrThrow(driver, MOTION_BUF_ARC_CENTER_POS, returned, address);
    },

    motionBufHelix(address, params) {
      const { card } = addressParts(MOTION_BUF_HELIX, address);
      checkCard(MOTION_BUF_HELIX, card);
      const {
        system,
        axes,
        center,
        depth,
        pitch,
        direction,
        velocity,
        endVelocity,
        acceleration,
        positioning,
        queue,
      } = namedParams(MOTION_BUF_HELIX, params);
      checkInteger(MOTION_BUF_HELIX, 'system', system, 0, 65535);
      const axesIn = copyList(
        MOTION_BUF_HELIX,
        'axes',
        axes,
        new Uint16Array(3 + PADDING),
        3,
        0,
        11,
      );
      const centerIn = copyList(
        MOTION_BUF_HELIX,
        'center',
        center,
        new Int32Array(2 + PADDING),
        2,
        I32_MIN,
        I32_MAX,
      );
      checkInteger(MOTION_BUF_HELIX, 'depth', depth, I32_MIN, I32_MAX);
      checkInteger(MOTION_BUF_HELIX, 'pitch', pitch, 1, I32_MAX);
      checkEnum(MOTION_BUF_HELIX, 'direction', direction, BufferArcDirection, 'BufferArcDirection');
      checkInteger(MOTION_BUF_HELIX, 'velocity', velocity, 1, I32_MAX);
      checkInteger(MOTION_BUF_HELIX, 'endVelocity', endVelocity, 0, I32_MAX);
      checkInteger(MOTION_BUF_HELIX, 'acceleration', acceleration, 1, I32_MAX);
      checkEnum(MOTION_BUF_HELIX, 'positioning', positioning, Positioning, 'Positioning');
      checkInteger(MOTION_BUF_HELIX, 'queue', queue, 0, 65535);
      if (!driver._DMC_01_MotionBuf_Helix) throw lacking(MOTION_BUF_HELIX);
      const returned = driver._DMC_01_MotionBuf_Helix(
        card,
        system,
        axesIn,
        centerIn,
        depth,
        pitch,
        direction,
        velocity,
        endVelocity,
        acceleration,
        positioning,
        queue,
      );
      checkInputPadding(MOTION_BUF_HELIX, 'Helix_Axis', axesIn);
      checkInputPadding(MOTION_BUF_HELIX, 'CenterPos', centerIn);
      if (returned !== 0) remarkOrThrow(driver, MOTION_BUF_HELIX, returned, address);
    },

    motionBufArcFollow(address, params) {
      const { card } = addressParts(MOTION_BUF_ARC_FOLLOW, address);
      checkCard(MOTION_BUF_ARC_FOLLOW, card);
      const {
        system,
        axes,
        arcMode,
        arcAxes,
        masterAxis,
        center,
        end,
        angle,
        direction,
        velocity,
        endVelocity,
        acceleration,
        positioning,
        queue,
      } = namedParams(MOTION_BUF_ARC_FOLLOW, params);
      const axisCount = lengthOf(MOTION_BUF_ARC_FOLLOW, 'axes', axes, 1, 12);
      checkInteger(MOTION_BUF_ARC_FOLLOW, 'system', system, 0, 65535);
      const axesIn = copyList(
        MOTION_BUF_ARC_FOLLOW,
        'axes',
        axes,
        new Uint16Array(axisCount + PADDING),
        axisCount,
        0,
        65535,
      );
      checkInteger(MOTION_BUF_ARC_FOLLOW, 'arcMode', arcMode, 0, 65535);
      const arcAxesIn = copyList(
        MOTION_BUF_ARC_FOLLOW,
        'arcAxes',
        arcAxes,
        new Uint16Array(2 + PADDING),
        2,
        0,
        65535,
      );
      checkInteger(MOTION_BUF_ARC_FOLLOW, 'masterAxis', masterAxis, 0, 65535);
      const centerIn = copyList(
        MOTION_BUF_ARC_FOLLOW,
        'center',
        center,
        new Int32Array(2 + PADDING),
        2,
        I32_MIN,
        I32_MAX,
      );
      const endIn = copyList(
        MOTION_BUF_ARC_FOLLOW,
        'end',
        end,
        new Int32Array(2 + PADDING),
        2,
        I32_MIN,
        I32_MAX,
      );
      checkNumber(MOTION_BUF_ARC_FOLLOW, 'angle', angle, -Infinity, Infinity);
      checkInteger(MOTION_BUF_ARC_FOLLOW, 'direction', direction, 0, 65535);
      checkInteger(MOTION_BUF_ARC_FOLLOW, 'velocity', velocity, 1, I32_MAX);
      checkInteger(MOTION_BUF_ARC_FOLLOW, 'endVelocity', endVelocity, 0, I32_MAX);
      checkInteger(MOTION_BUF_ARC_FOLLOW, 'acceleration', acceleration, 1, I32_MAX);
      checkEnum(MOTION_BUF_ARC_FOLLOW, 'positioning', positioning, Positioning, 'Positioning');
      checkInteger(MOTION_BUF_ARC_FOLLOW, 'queue', queue, 0, 65535);
      if (!driver._DMC_01_MotionBuf_Arc_follow) throw lacking(MOTION_BUF_ARC_FOLLOW);
      const returned = driver._DMC_01_MotionBuf_Arc_follow(
        card,
        system,
        axisCount,
        axesIn,
        arcMode,
        arcAxesIn,
        masterAxis,
        centerIn,
        endIn,
        angle,
        direction,
        velocity,
        endVelocity,
        acceleration,
        positioning,
        queue,
      );
      checkInputPadding(MOTION_BUF_ARC_FOLLOW, 'AxisArray', axesIn);
      checkInputPadding(MOTION_BUF_ARC_FOLLOW, 'Arc_Axis_index', arcAxesIn);
      checkInputPadding(MOTION_BUF_ARC_FOLLOW, 'CenterPoint', centerIn);
      checkInputPadding(MOTION_BUF_ARC_FOLLOW, 'EndPoint', endIn);
      if (returned !== 0) remarkOrThrow(driver, MOTION_BUF_ARC_FOLLOW, returned, address);
    },

    motionBufBufMove(address, params) {
      const { card } = addressParts(MOTION_BUF_BUF_MOVE, address);
      checkCard(MOTION_BUF_BUF_MOVE, card);
      const { system, axisNode, target, velocity, acceleration, positioning, mode, queue } =
        namedParams(MOTION_BUF_BUF_MOVE, params);
      checkInteger(MOTION_BUF_BUF_MOVE, 'system', system, 0, 65535);
      checkInteger(MOTION_BUF_BUF_MOVE, 'axisNode', axisNode, 1, 32);
      checkInteger(MOTION_BUF_BUF_MOVE, 'target', target, I32_MIN, I32_MAX);
      checkInteger(MOTION_BUF_BUF_MOVE, 'velocity', velocity, 1, I32_MAX);
      checkInteger(MOTION_BUF_BUF_MOVE, 'acceleration', acceleration, 1, I32_MAX);
      checkEnum(MOTION_BUF_BUF_MOVE, 'positioning', positioning, Positioning, 'Positioning');
      checkInteger(MOTION_BUF_BUF_MOVE, 'mode', mode, 0, 65535);
      checkInteger(MOTION_BUF_BUF_MOVE, 'queue', queue, 0, 65535);
      if (!driver._DMC_01_MotionBuf_BufMove) throw lacking(MOTION_BUF_BUF_MOVE);
      const returned = driver._DMC_01_MotionBuf_BufMove(
        card,
        system,
        axisNode,
        target,
        velocity,
        acceleration,
        positioning,
        mode,
        queue,
      );
      if (returned !== 0) remarkOrThrow(driver, MOTION_BUF_BUF_MOVE, returned, address);
    },

    motionBufBufGear(address, params) {
      const { system, axisNode, distance, queue } = params ?? {};
      const { card } = addressParts(MOTION_BUF_BUF_GEAR, address);
      checkCard(MOTION_BUF_BUF_GEAR, card);
      if (!(
        isI32(system) &&
        system >= 0 &&
        system <= 65535 &&
        isI32(axisNode) &&
        axisNode >= 0 &&
        axisNode <= 65535 &&
        isI32(distance) &&
        isI32(queue) &&
        queue >= 0 &&
        queue <= 65535 &&
        hasKeyCount(params, 4)
      ))
        checkMotionBufBufGearParams(MOTION_BUF_BUF_GEAR, params, system, axisNode, distance, queue);
      if (!driver._DMC_01_MotionBuf_BufGear) throw lacking(MOTION_BUF_BUF_GEAR);
      const returned = driver._DMC_01_MotionBuf_BufGear(card, system, axisNode, distance, queue);
      if (returned !== 0) remarkOrThrow(driver, MOTION_BUF_BUF_GEAR, returned, address);
    },

    motionBufIOControl(address, params) {
      const { card } = addressParts(MOTION_BUF_IO_CONTROL, address);
      checkCard(MOTION_BUF_IO_CONTROL, card);
      const { system, switches, queue } = namedParams(MOTION_BUF_IO_CONTROL, params);
      const switchCount = lengthOf(MOTION_BUF_IO_CONTROL, 'switches', switches, 1, 65535);
      checkInteger(MOTION_BUF_IO_CONTROL, 'system', system, 0, 65535);
      const switchesIn = copyStructs(
        MOTION_BUF_IO_CONTROL,
        'switches',
        switches,
        new Uint16Array(switchCount * 4 + PADDING),
        switchCount,
        { node: [1, 32], slot: [0, 3], bit: [0, 63], value: [0, 1] },
      );
      checkInteger(MOTION_BUF_IO_CONTROL, 'queue', queue, 0, 65535);
      if (!driver._DMC_01_MotionBuf_IOControl) throw lacking(MOTION_BUF_IO_CONTROL);
      const returned = driver._DMC_01_MotionBuf_IOControl(
        card,
        system,
        switchCount,
        switchesIn,
        queue,
      );
      checkInputPadding(MOTION_BUF_IO_CONTROL, 'IO_Array', switchesIn);
      if (returned !== 0) remarkOrThrow(driver, MOTION_BUF_IO_CONTROL, returned, address);
    },

    motionBufAdvancedIOControl(address, params) {
      const { card } = addressParts(MOTION_BUF_ADVANCED_IO_CONTROL, address);
      checkCard(MOTION_BUF_ADVANCED_IO_CONTROL, card);
      const { system, switches, time, mode, queue } = namedParams(
        MOTION_BUF_ADVANCED_IO_CONTROL,
        params,
      );
      const switchCount = lengthOf(MOTION_BUF_ADVANCED_IO_CONTROL, 'switches', switches, 1, 65535);
      checkInteger(MOTION_BUF_ADVANCED_IO_CONTROL, 'system', system, 0, 65535);
      const switchesIn = copyStructs(
        MOTION_BUF_ADVANCED_IO_CONTROL,
        'switches',
        switches,
        new Uint16Array(switchCount * 4 + PADDING),
        switchCount,
        { node: [1, 32], slot: [0, 3], bit: [0, 63], value: [0, 1] },
      );
      checkInteger(MOTION_BUF_ADVANCED_IO_CONTROL, 'time', time, 0, 65535);
      checkInteger(MOTION_BUF_ADVANCED_IO_CONTROL, 'mode', mode, 0, 65535);
      checkInteger(MOTION_BUF_ADVANCED_IO_CONTROL, 'queue', queue, 0, 65535);
      if (!driver._DMC_01_MotionBuf_Advanced_IOControl)
        throw lacking(MOTION_BUF_ADVANCED_IO_CONTROL);
      const returned = driver._DMC_01_MotionBuf_Advanced_IOControl(
        card,
        system,
        switchCount,
        switchesIn,
        time,
        mode,
        queue,
      );
      checkInputPadding(MOTION_BUF_ADVANCED_IO_CONTROL, 'IO_Array', switchesIn);
      if (returned !== 0) remarkOrThrow(driver, MOTION_BUF_ADVANCED_IO_CONTROL, returned, address);
    },

    motionBufDelay(address, params) {
      const { system, time, queue } = params ?? {};
      const { card } = addressParts(MOTION_BUF_DELAY, address);
      checkCard(MOTION_BUF_DELAY, card);
      if (!(
        isI32(system) &&
        system >= 0 &&
        system <= 65535 &&
        isWithin(time, 0, 1.7976931348623157e308) &&
        isI32(queue) &&
        queue >= 0 &&
        queue <= 65535 &&
        hasKeyCount(params, 3)
      ))
        checkMotionBufDelayParams(MOTION_BUF_DELAY, params, system, time, queue);
      if (!driver._DMC_01_MotionBuf_Delay) throw lacking(MOTION_BUF_DELAY);
      const returned = driver._DMC_01_MotionBuf_Delay(card, system, time, queue);
      if (returned !== 0) remarkOrThrow(driver, MOTION_BUF_DELAY, returned, address);
    },

    motionBufSoftLimitOn(address, params) {
      const { system, axis, limit, mode, queue } = params ?? {};
      const { card } = addressParts(MOTION_BUF_SOFT_LIMIT_ON, address);
      checkCard(MOTION_BUF_SOFT_LIMIT_ON, card);
      if (!(
        isI32(system) &&
        system >= 0 &&
        system <= 65535 &&
        isI32(axis) &&
        axis >= 0 &&
        axis <= 65535 &&
        isI32(limit) &&
        limit >= -32768 &&
        limit <= 32767 &&
        isI32(mode) &&
        mode >= 0 &&
        mode <= 65535 &&
        isI32(queue) &&
        queue >= 0 &&
        queue <= 65535 &&
        hasKeyCount(params, 5)
      ))
        checkMotionBufSoftLimitOnParams(
          MOTION_BUF_SOFT_LIMIT_ON,
          params,
          system,
          axis,
          limit,
          mode,
          queue,
        );
      if (!driver._DMC_01_MotionBuf_SoftLimit_On) throw lacking(MOTION_BUF_SOFT_LIMIT_ON);
      const returned = driver._DMC_01_MotionBuf_SoftLimit_On(
        card,
        system,
        axis,
        limit,
        mode,
        queue,
      );
      if (returned !== 0) remarkOrThrow(driver, MOTION_BUF_SOFT_LIMIT_ON, returned, address);
    },

    motionBufSoftLimitOff(address, params) {
      const { system, axis, limit, queue } = params ?? {};
      const { card } = addressParts(MOTION_BUF_SOFT_LIMIT_OFF, address);
      checkCard(MOTION_BUF_SOFT_LIMIT_OFF, card);
      if (!(
        isI32(system) &&
        system >= 0 &&
        system <= 65535 &&
        isI32(axis) &&
        axis >= 0 &&
        axis <= 65535 &&
        isI32(limit) &&
        limit >= -32768 &&
        limit <= 32767 &&
        isI32(queue) &&
        queue >= 0 &&
        queue <= 65535 &&
        hasKeyCount(params, 4)
      ))
        checkMotionBufSoftLimitOffParams(
          MOTION_BUF_SOFT_LIMIT_OFF,
          params,
          system,
          axis,
          limit,
          queue,
        );
      if (!driver._DMC_01_MotionBuf_SoftLimit_Off) throw lacking(MOTION_BUF_SOFT_LIMIT_OFF);
      const returned = driver._DMC_01_MotionBuf_SoftLimit_Off(card, system, axis, limit, queue);
      if (returned !== 0) remarkOrThrow(driver, MOTION_BUF_SOFT_LIMIT_OFF, returned, address);
    },

    motionBufSetUserSegNum(address, params) {
      const { system, label, queue } = params ?? {};
      const { card } = addressParts(MOTION_BUF_SET_USER_SEG_NUM, address);
      checkCard(MOTION_BUF_SET_USER_SEG_NUM, card);
      if (!(
        isI32(system) &&
        system >= 0 &&
        system <= 65535 &&
        isI32(label) &&
        isI32(queue) &&
        queue >= 0 &&
        queue <= 65535 &&
        hasKeyCount(params, 3)
      ))
        checkMotionBufSetUserSegNumParams(
          MOTION_BUF_SET_USER_SEG_NUM,
          params,
          system,
          label,
          queue,
        );
      if (!driver._DMC_01_MotionBuf_SetUserSegNum) throw lacking(MOTION_BUF_SET_USER_SEG_NUM);
      const returned = driver._DMC_01_MotionBuf_SetUserSegNum(card, system, label, queue);
      if (returned !== 0) remarkOrThrow(driver, MOTION_BUF_SET_USER_SEG_NUM, returned, address);
    },

    motionBufGetUserSegNum(address, params) {
      const { system, queue } = params ?? {};
      const { card } = addressParts(MOTION_BUF_GET_USER_SEG_NUM, address);
      checkCard(MOTION_BUF_GET_USER_SEG_NUM, card);
      if (!(
        isI32(system) &&
        system >= 0 &&
        system <= 65535 &&
        isI32(queue) &&
        queue >= 0 &&
        queue <= 65535 &&
        hasKeyCount(params, 2)
      ))
        checkMotionBufClearCrdParams(MOTION_BUF_GET_USER_SEG_NUM, params, system, queue);
      I32_PADDED[0] = 0;
      if (!driver._DMC_01_MotionBuf_GetUserSegNum) throw lacking(MOTION_BUF_GET_USER_SEG_NUM);
      const returned = driver._DMC_01_MotionBuf_GetUserSegNum(card, system, I32_PADDED, queue);
      checkOutputPadding(MOTION_BUF_GET_USER_SEG_NUM, 'SegNum', I32_PADDED);
      if (returned !== 0) throw failure(driver, MOTION_BUF_GET_USER_SEG_NUM, returned, address);
      return I32_PADDED[0]!;
    },

    motionBufSetLookAheadParameters(address, params) {
      const { system, cornerVelocity, slowInArcs, arcVelocity, arcRadius, queue } = params ?? {};
      const { card } = addressParts(MOTION_BUF_SET_LOOK_AHEAD_PARAMETERS, address);
      checkCard(MOTION_BUF_SET_LOOK_AHEAD_PARAMETERS, card);
      if (!(
        isI32(system) &&
        system >= 0 &&
        system <= 65535 &&
        isI32(cornerVelocity) &&
        cornerVelocity >= 0 &&
        isI32(slowInArcs) &&
        slowInArcs >= 0 &&
        slowInArcs <= 65535 &&
        isI32(arcVelocity) &&
        arcVelocity >= 0 &&
        isI32(arcRadius) &&
        arcRadius >= 0 &&
        isI32(queue) &&
        queue >= 0 &&
        queue <= 65535 &&
        hasKeyCount(params, 6)
      ))
        checkMotionBufSetLookAheadParametersParams(
          MOTION_BUF_SET_LOOK_AHEAD_PARAMETERS,
          params,
          system,
          cornerVelocity,
          slowInArcs,
          arcVelocity,
          arcRadius,
          queue,
        );
      if (!driver._DMC_01_MotionBuf_Set_LookAhead_Parameters)
        throw lacking(MOTION_BUF_SET_LOOK_AHEAD_PARAMETERS);
      const returned = driver._DMC_01_MotionBuf_Set_LookAhead_Parameters(
        card,
        system,
        cornerVelocity,
        slowInArcs,
        arcVelocity,
        arcRadius,
        queue,
      );
      if (returned !== 0)
        remarkOrThrow(driver, MOTION_BUF_SET_LOOK_AHEAD_PARAMETERS, returned, address);
    },

    motionBufStart(address, params) {
      const { system, queue } = params ?? {};
      const { card } = addressParts(MOTION_BUF_START, address);
      checkCard(MOTION_BUF_START, card);
      if (!(
        isI32(system) &&
        system >= 0 &&
        system <= 65535 &&
        isI32(queue) &&
        queue >= 0 &&
        queue <= 65535 &&
        hasKeyCount(params, 2)
      ))
        checkMotionBufClearCrdParams(MOTION_BUF_START, params, system, queue);
      if (!driver._DMC_01_MotionBuf_Start) throw lacking(MOTION_BUF_START);
      const returned = driver._DMC_01_MotionBuf_Start(card, system, queue);
      if (returned !== 0) remarkOrThrow(driver, MOTION_BUF_START, returned, address);
    },

    motionBufStop(address, params) {
      const { system, queue, mode } = params ?? {};
      const { card } = addressParts(MOTION_BUF_STOP, address);
      checkCard(MOTION_BUF_STOP, card);
      if (!(
        isI32(system) &&
        system >= 0 &&
        system <= 65535 &&
        isI32(queue) &&
        queue >= 0 &&
        queue <= 65535 &&
        isI32(mode) &&
        mode >= 0 &&
        mode <= 65535 &&
        hasKeyCount(params, 3)
      ))
        checkMotionBufStopParams(MOTION_BUF_STOP, params, system, queue, mode);
      if (!driver._DMC_01_MotionBuf_Stop) throw lacking(MOTION_BUF_STOP);
      const returned = driver._DMC_01_MotionBuf_Stop(card, system, queue, mode);
      if (returned !== 0) remarkOrThrow(driver, MOTION_BUF_STOP, returned, address);
    },

    motionBufSingleStep(address, params) {
      const { card } = addressParts(MOTION_BUF_SINGLE_STEP, address);
      checkCard(MOTION_BUF_SINGLE_STEP, card);
      const { system, queue, enabled } = namedParams(MOTION_BUF_SINGLE_STEP, params);
      checkInteger(MOTION_BUF_SINGLE_STEP, 'system', system, 0, 65535);
      checkInteger(MOTION_BUF_SINGLE_STEP, 'queue', queue, 0, 65535);
      checkFlag(MOTION_BUF_SINGLE_STEP, 'enabled', enabled);
      if (!driver._DMC_01_MotionBuf_Single_Step) throw lacking(MOTION_BUF_SINGLE_STEP);
      const returned = driver._DMC_01_MotionBuf_Single_Step(card, system, queue, enabled ? 1 : 0);
      if (returned !== 0) remarkOrThrow(driver, MOTION_BUF_SINGLE_STEP, returned, address);
    },

    motionBufClearBuffer(address, params) {
      const { system, queue } = params ?? {};
      const { card } = addressParts(MOTION_BUF_CLEAR_BUFFER, address);
      checkCard(MOTION_BUF_CLEAR_BUFFER, card);
      if (!(
        isI32(system) &&
        system >= 0 &&
        system <= 65535 &&
        isI32(queue) &&
        queue >= 0 &&
        queue <= 65535 &&
        hasKeyCount(params, 2)
      ))
        checkMotionBufClearCrdParams(MOTION_BUF_CLEAR_BUFFER, params, system, queue);
      if (!driver._DMC_01_MotionBuf_Clear_Buffer) throw lacking(MOTION_BUF_CLEAR_BUFFER);
      const returned = driver._DMC_01_MotionBuf_Clear_Buffer(card, system, queue);
      if (returned !== 0) remarkOrThrow(driver, MOTION_BUF_CLEAR_BUFFER, returned, address);
    },

    motionBufDisable(address, params) {
      const { system, queue } = params ?? {};
      const { card } = addressParts(MOTION_BUF_DISABLE, address);
      checkCard(MOTION_BUF_DISABLE, card);
      if (!(
        isI32(system) &&
        system >= 0 &&
        system <= 65535 &&
        isI32(queue) &&
        queue >= 0 &&
        queue <= 65535 &&
        hasKeyCount(params, 2)
      ))
        checkMotionBufClearCrdParams(MOTION_BUF_DISABLE, params, system, queue);
      if (!driver._DMC_01_MotionBuf_Disable) throw lacking(MOTION_BUF_DISABLE);
      const returned = driver._DMC_01_MotionBuf_Disable(card, system, queue);
      if (returned !== 0) remarkOrThrow(driver, MOTION_BUF_DISABLE, returned, address);
    },

    motionBufSetStopDeceleration(address, params) {
      const { system, smoothDeceleration, abruptDeceleration } = params ?? {};
      const { card } = addressParts(MOTION_BUF_SET_STOP_DECELERATION, address);
      checkCard(MOTION_BUF_SET_STOP_DECELERATION, card);
      if (!(
        isI32(system) &&
        system >= 0 &&
        system <= 65535 &&
        isI32(smoothDeceleration) &&
        isI32(abruptDeceleration) &&
        hasKeyCount(params, 3)
      ))
        checkMotionBufSetStopDecelerationParams(
          MOTION_BUF_SET_STOP_DECELERATION,
          params,
          system,
          smoothDeceleration,
          abruptDeceleration,
        );
      if (!driver._DMC_01_MotionBuf_Set_Stop_Deceleration)
        throw lacking(MOTION_BUF_SET_STOP_DECELERATION);
      const returned = driver._DMC_01_MotionBuf_Set_Stop_Deceleration(
        card,
        system,
        smoothDeceleration,
        abruptDeceleration,
      );
      if (returned !== 0)
        remarkOrThrow(driver, MOTION_BUF_SET_STOP_DECELERATION, returned, address);
    },

    motionBufGetStopDeceleration(address, params) {
      const { card } = addressParts(MOTION_BUF_GET_STOP_DECELERATION, address);
      checkCard(MOTION_BUF_GET_STOP_DECELERATION, card);
      const { system } = namedParams(MOTION_BUF_GET_STOP_DECELERATION, params);
      checkInteger(MOTION_BUF_GET_STOP_DECELERATION, 'system', system, 0, 65535);
      I32_PADDED[0] = 0;
      I32_PADDED_2[0] = 0;
      if (!driver._DMC_01_MotionBuf_Get_Stop_Deceleration)
        throw lacking(MOTION_BUF_GET_STOP_DECELERATION);
      const returned = driver._DMC_01_MotionBuf_Get_Stop_Deceleration(
        card,
        system,
        I32_PADDED,
        I32_PADDED_2,
      );
      checkOutputPadding(MOTION_BUF_GET_STOP_DECELERATION, 'DecSmoothStop', I32_PADDED);
      checkOutputPadding(MOTION_BUF_GET_STOP_DECELERATION, 'DecAbruptStop', I32_PADDED_2);
      if (returned !== 0)
        throw failure(driver, MOTION_BUF_GET_STOP_DECELERATION, returned, address);
      return { smoothDeceleration: I32_PADDED[0]!, abruptDeceleration: I32_PADDED_2[0]! };
    },

    motionBufFeedrateOverride(address, params) {
      const { system, ratio } = params ?? {};
      const { card } = addressParts(MOTION_BUF_FEEDRATE_OVERRIDE, address);
      checkCard(MOTION_BUF_FEEDRATE_OVERRIDE, card);
      if (!(
        isI32(system) &&
        system >= 0 &&
        system <= 65535 &&
        isWithin(ratio, -1.7976931348623157e308, 1.7976931348623157e308) &&
        hasKeyCount(params, 2)
      ))
        checkMotionBufFeedrateOverrideParams(MOTION_BUF_FEEDRATE_OVERRIDE, params, system, ratio);
      if (!driver._DMC_01_MotionBuf_Feedrate_Override) throw lacking(MOTION_BUF_FEEDRATE_OVERRIDE);
      const returned = driver._DMC_01_MotionBuf_Feedrate_Override(card, system, ratio);
      if (returned !== 0) remarkOrThrow(driver, MOTION_BUF_FEEDRATE_OVERRIDE, returned, address);
    },

    motionBufGetFeedrateOverride(address, params) {
      const { card } = addressParts(MOTION_BUF_GET_FEEDRATE_OVERRIDE, address);
      checkCard(MOTION_BUF_GET_FEEDRATE_OVERRIDE, card);
      const { system } = namedParams(MOTION_BUF_GET_FEEDRATE_OVERRIDE, params);
      checkInteger(MOTION_BUF_GET_FEEDRATE_OVERRIDE, 'system', system, 0, 65535);
      F64_PADDED[0] = 0;
      if (!driver._DMC_01_MotionBuf_Get_Feedrate_Override)
        throw lacking(MOTION_BUF_GET_FEEDRATE_OVERRIDE);
      const returned = driver._DMC_01_MotionBuf_Get_Feedrate_Override(card, system, F64_PADDED);
      checkOutputPadding(MOTION_BUF_GET_FEEDRATE_OVERRIDE, 'SynVelRatio', F64_PADDED);
      if (returned !== 0)
        throw failure(driver, MOTION_BUF_GET_FEEDRATE_OVERRIDE, returned, address);
      return F64_PADDED[0]!;
    },

    motionBufGetMotionStatus(address, params) {
      const { system, queue } = params ?? {};
      const { card } = addressParts(MOTION_BUF_GET_MOTION_STATUS, address);
      checkCard(MOTION_BUF_GET_MOTION_STATUS, card);
      if (!(
        isI32(system) &&
        system >= 0 &&
        system <= 65535 &&
        isI32(queue) &&
        queue >= 0 &&
        queue <= 65535 &&
        hasKeyCount(params, 2)
      ))
        checkMotionBufClearCrdParams(MOTION_BUF_GET_MOTION_STATUS, params, system, queue);
      U16_PADDED[0] = 0;
      I32_PADDED[0] = 0;
      if (!driver._DMC_01_MotionBuf_Get_Motion_Status) throw lacking(MOTION_BUF_GET_MOTION_STATUS);
      const returned = driver._DMC_01_MotionBuf_Get_Motion_Status(
        card,
        system,
        U16_PADDED,
        I32_PADDED,
        queue,
      );
      checkOutputPadding(MOTION_BUF_GET_MOTION_STATUS, 'Status', U16_PADDED);
      checkOutputPadding(MOTION_BUF_GET_MOTION_STATUS, 'MD_BlockNum', I32_PADDED);
      if (returned !== 0) throw failure(driver, MOTION_BUF_GET_MOTION_STATUS, returned, address);
      return { status: U16_PADDED[0]!, segments: I32_PADDED[0]! };
    },

    motionBufGetRemainBufferSize(address, params) {
      const { system, queue } = params ?? {};
      const { card } = addressParts(MOTION_BUF_GET_REMAIN_BUFFER_SIZE, address);
      checkCard(MOTION_BUF_GET_REMAIN_BUFFER_SIZE, card);
      if (!(
        isI32(system) &&
        system >= 0 &&
        system <= 65535 &&
        isI32(queue) &&
        queue >= 0 &&
        queue <= 65535 &&
        hasKeyCount(params, 2)
      ))
        checkMotionBufClearCrdParams(MOTION_BUF_GET_REMAIN_BUFFER_SIZE, params, system, queue);
      I32_PADDED[0] = 0;
      if (!driver._DMC_01_MotionBuf_Get_Remain_Buffer_Size)
        throw lacking(MOTION_BUF_GET_REMAIN_BUFFER_SIZE);
      const returned = driver._DMC_01_MotionBuf_Get_Remain_Buffer_Size(
        card,
        system,
        I32_PADDED,
        queue,
      );
      checkOutputPadding(MOTION_BUF_GET_REMAIN_BUFFER_SIZE, 'RemainBufSize', I32_PADDED);
      if (returned !== 0)
        throw failure(driver, MOTION_BUF_GET_REMAIN_BUFFER_SIZE, returned, address);
      return I32_PADDED[0]!;
    },

    motionBufGetPosition(address, params) {
      const { card } = addressParts(MOTION_BUF_GET_POSITION, address);
      checkCard(MOTION_BUF_GET_POSITION, card);
      const { system } = namedParams(MOTION_BUF_GET_POSITION, params);
      checkInteger(MOTION_BUF_GET_POSITION, 'system', system, 0, 65535);
      const positionsOut = markPadding(new Int32Array(12 + PADDING));
      const machinePositionsOut = markPadding(new Int32Array(12 + PADDING));
      if (!driver._DMC_01_MotionBuf_Get_Position) throw lacking(MOTION_BUF_GET_POSITION);
      const returned = driver._DMC_01_MotionBuf_Get_Position(
        card,
        system,
        positionsOut,
        machinePositionsOut,
      );
      checkOutputPadding(MOTION_BUF_GET_POSITION, 'Now_Position', positionsOut);
      checkOutputPadding(MOTION_BUF_GET_POSITION, 'Now_Position_org', machinePositionsOut);
      if (returned !== 0) throw failure(driver, MOTION_BUF_GET_POSITION, returned, address);
      return {
        positions: [...positionsOut.subarray(0, 12)],
        machinePositions: [...machinePositionsOut.subarray(0, 12)],
      };
    },

    motionBufTargetPos(address, params) {
      const { system, queue } = params ?? {};
      const { card } = addressParts(MOTION_BUF_TARGET_POS, address);
      checkCard(MOTION_BUF_TARGET_POS, card);
      if (!(
        isI32(system) &&
        system >= 0 &&
        system <= 65535 &&
        isI32(queue) &&
        queue >= 0 &&
        queue <= 65535 &&
        hasKeyCount(params, 2)
      ))
        checkMotionBufClearCrdParams(MOTION_BUF_TARGET_POS, params, system, queue);
      const targetsOut = markPadding(new Int32Array(12 + PADDING));
      if (!driver._DMC_01_MotionBuf_TargetPos) throw lacking(MOTION_BUF_TARGET_POS);
      const returned = driver._DMC_01_MotionBuf_TargetPos(card, system, targetsOut, queue);
      checkOutputPadding(MOTION_BUF_TARGET_POS, 'Target_Position', targetsOut);
      if (returned !== 0) throw failure(driver, MOTION_BUF_TARGET_POS, returned, address);
      return [...targetsOut.subarray(0, 12)];
    },

    motionBufGetVelocity(address, params) {
      const { card } = addressParts(MOTION_BUF_GET_VELOCITY, address);
      checkCard(MOTION_BUF_GET_VELOCITY, card);
      const { system } = namedParams(MOTION_BUF_GET_VELOCITY, params);
      checkInteger(MOTION_BUF_GET_VELOCITY, 'system', system, 0, 65535);
      I32_PADDED[0] = 0;
      if (!driver._DMC_01_MotionBuf_Get_Velocity) throw lacking(MOTION_BUF_GET_VELOCITY);
      const returned = driver._DMC_01_MotionBuf_Get_Velocity(card, system, I32_PADDED);
      checkOutputPadding(MOTION_BUF_GET_VELOCITY, 'CurrentSpeed', I32_PADDED);
      if (returned !== 0) throw failure(driver, MOTION_BUF_GET_VELOCITY, returned, address);
      return I32_PADDED[0]!;
    },

    motionBufGetG00CheckFlag(address, params) {
      const { card } = addressParts(MOTION_BUF_GET_G00_CHECK_FLAG, address);
      checkCard(MOTION_BUF_GET_G00_CHECK_FLAG, card);
      const { system } = namedParams(MOTION_BUF_GET_G00_CHECK_FLAG, params);
      checkInteger(MOTION_BUF_GET_G00_CHECK_FLAG, 'system', system, 0, 65535);
      U16_PADDED[0] = 0;
      if (!driver._DMC_01_MotionBuf_Get_G00_Check_Flag)
        throw lacking(MOTION_BUF_GET_G00_CHECK_FLAG);
      const returned = driver._DMC_01_MotionBuf_Get_G00_Check_Flag(card, system, U16_PADDED);
      checkOutputPadding(MOTION_BUF_GET_G00_CHECK_FLAG, 'Check_G00_Flag', U16_PADDED);
      if (returned !== 0) throw failure(driver, MOTION_BUF_GET_G00_CHECK_FLAG, returned, address);
      return U16_PADDED[0]!;
    },
  };
}
