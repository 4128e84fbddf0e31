// Generated from spec/functions/motion-buffer.yaml. Do not edit: change the spec and run `generate`.
import type { FunctionInfo } from '../../facts/functions.js';

/** The motion buffer: beyond the manual. */
export interface MotionBufferDriver {
  /**
   * Joins nodes into a coordinate system, and sets its limits. Call it before any segment.
   *
   * Assumed: In the motion buffer, a positive radius gives the short arc and a negative one the
   * long. A helix with direction 1 turns counter-clockwise, as an arc does. With the origin
   * flag, absolute coordinates count from the origin, and the position is read first in them and
   * then as counters.
   *
   * The lengths of its pointers are inferred from Delta's sample.
   *
   * It has no section in the manual. It needs Delta's library of 2018 or later.
   *
   * @param TableNo The number of the coordinate system. Delta's demo offers 0 to 6.
   * @param AxisArray Length: `axisCount`. The node of each axis. Segments name an axis by its
   * place here. Range: 1 to 32.
   * @param SycMaxVel The top speed along any path. Unit: pulse/s.
   * @param SycMaxAcc The most acceleration along any path. Unit: pulse/s².
   * @param S_Curve_Time Probably in ms. Delta's demo passes 0, 1 and 20. Unit: unknown.
   * @param Max_IO_Advance_Time Probably how early an output may be switched. Unit: unknown.
   * @param SetOriginFlag 1 or 0. True if the origin counts.
   * @param OriginPos Length: `axisCount`. A position for each axis. Unit: pulse.
   */
  _DMC_01_MotionBuf_Set_Crd_Parameters?(
    CardNo: number,
    TableNo: number,
    AxisNum: number,
    AxisArray: Uint16Array,
    SycMaxVel: number,
    SycMaxAcc: number,
    S_Curve_Time: number,
    Max_IO_Advance_Time: number,
    SetOriginFlag: number,
    OriginPos: Int32Array,
  ): number;
  /**
   * Gives the axes and limits of a coordinate system.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2018 or later. It is not
   * simulated.
   *
   * @param TableNo The number of the coordinate system. Delta's demo offers 0 to 6.
   * @param AxisNum Output. Length: 1. The entries of the two lists that count.
   * @param AxisArray Output. Length: 12. The node of each axis.
   * @param SycMaxVel Output. Length: 1. The top speed along any path. Unit: pulse/s.
   * @param SycMaxAcc Output. Length: 1. The most acceleration along any path. Unit: pulse/s².
   * @param S_Curve_Time Output. Length: 1. Probably in ms. Delta's demo passes 0, 1 and 20.
   * Unit: unknown.
   * @param Max_IO_Advance_Time Output. Length: 1. Probably how early an output may be switched.
   * Unit: unknown.
   * @param SetOriginFlag Output. Length: 1. 1 or 0. True if the origin counts.
   * @param OriginPos Output. Length: 12. A position for each axis. Unit: pulse.
   */
  _DMC_01_MotionBuf_Get_Crd_Parameters?(
    CardNo: number,
    TableNo: number,
    AxisNum: Uint16Array,
    AxisArray: Uint16Array,
    SycMaxVel: Int32Array,
    SycMaxAcc: Int32Array,
    S_Curve_Time: Uint16Array,
    Max_IO_Advance_Time: Uint16Array,
    SetOriginFlag: Uint16Array,
    OriginPos: Int32Array,
  ): number;
  /**
   * Breaks a coordinate system up.
   *
   * It has no section in the manual. It needs Delta's library of 2020 or later. It is not
   * simulated.
   *
   * @param TableNo The number of the coordinate system. Delta's demo offers 0 to 6.
   * @param FifoNo The number of its queue. Delta's demo offers 0 and 1.
   */
  _DMC_01_MotionBuf_Clear_Crd?(CardNo: number, TableNo: number, FifoNo: number): number;
  /**
   * Adds a line on all axes.
   *
   * Assumed: In the motion buffer, a positive radius gives the short arc and a negative one the
   * long. A helix with direction 1 turns counter-clockwise, as an arc does. With the origin
   * flag, absolute coordinates count from the origin, and the position is read first in them and
   * then as counters.
   *
   * The lengths of its pointers are inferred from Delta's sample.
   *
   * It has no section in the manual. It needs Delta's library of 2018 or later.
   *
   * @param TableNo The number of the coordinate system. Delta's demo offers 0 to 6.
   * @param TargetPosition Length: 12, of which the library may read fewer. A distance or a
   * position for each axis of the coordinate system. Entries beyond its axes are not read. Unit:
   * pulse.
   * @param SynTargetVel The speed along the path. Unit: pulse/s. Range: 1 or more.
   * @param SynEndVel The speed at its end. Delta's demo always passes 0. Unit: pulse/s. Range: 0
   * or more.
   * @param SynAcc The acceleration along the path. Unit: pulse/s². Range: 1 or more.
   * @param AbsMode See `Positioning`. How coordinates are counted. The manual's examples in
   * 34.1, 40.3 and 40.4 have the two the wrong way round.
   * @param FifoNo The number of its queue. Delta's demo offers 0 and 1.
   */
  _DMC_01_MotionBuf_Line_MultiAxis?(
    CardNo: number,
    TableNo: number,
    TargetPosition: Int32Array,
    SynTargetVel: number,
    SynEndVel: number,
    SynAcc: number,
    AbsMode: number,
    FifoNo: number,
  ): number;
  /**
   * Adds a rapid line on all axes. It takes no end speed.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2018 or later. It is not
   * simulated.
   *
   * @param TableNo The number of the coordinate system. Delta's demo offers 0 to 6.
   * @param TargetPosition Length: 12, of which the library may read fewer. A distance or a
   * position for each axis of the coordinate system. Entries beyond its axes are not read. Unit:
   * pulse.
   * @param SynTargetVel The speed along the path. Unit: pulse/s. Range: 1 or more.
   * @param SynAcc The acceleration along the path. Unit: pulse/s². Range: 1 or more.
   * @param AbsMode See `Positioning`. How coordinates are counted. The manual's examples in
   * 34.1, 40.3 and 40.4 have the two the wrong way round.
   * @param FifoNo The number of its queue. Delta's demo offers 0 and 1.
   */
  _DMC_01_MotionBuf_Line_MultiAxis_G00?(
    CardNo: number,
    TableNo: number,
    TargetPosition: Int32Array,
    SynTargetVel: number,
    SynAcc: number,
    AbsMode: number,
    FifoNo: number,
  ): number;
  /**
   * Adds a line on chosen axes.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2020 or later. It is not
   * simulated.
   *
   * @param TableNo The number of the coordinate system. Delta's demo offers 0 to 6.
   * @param Line_Axis Length: `axisCount`. Probably places in the coordinate system, from 0.
   * @param TargetPosition Length: `axisCount`. A distance or a position for each of them. Unit:
   * pulse.
   * @param SynTargetVel The speed along the path. Unit: pulse/s. Range: 1 or more.
   * @param SynEndVel The speed at its end. Delta's demo always passes 0. Unit: pulse/s. Range: 0
   * or more.
   * @param SynAcc The acceleration along the path. Unit: pulse/s². Range: 1 or more.
   * @param AbsMode See `Positioning`. How coordinates are counted. The manual's examples in
   * 34.1, 40.3 and 40.4 have the two the wrong way round.
   * @param FifoNo The number of its queue. Delta's demo offers 0 and 1.
   */
  _DMC_01_MotionBuf_Line_MultiAxis2?(
    CardNo: number,
    TableNo: number,
    AxisNum: number,
    Line_Axis: Uint16Array,
    TargetPosition: Int32Array,
    SynTargetVel: number,
    SynEndVel: number,
    SynAcc: number,
    AbsMode: number,
    FifoNo: number,
  ): number;
  /**
   * Adds a rapid line on chosen axes.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2020 or later. It is not
   * simulated.
   *
   * @param TableNo The number of the coordinate system. Delta's demo offers 0 to 6.
   * @param Line_Axis Length: `axisCount`. Probably places in the coordinate system, from 0.
   * @param TargetPosition Length: `axisCount`. A distance or a position for each of them. Unit:
   * pulse.
   * @param SynTargetVel The speed along the path. Unit: pulse/s. Range: 1 or more.
   * @param SynAcc The acceleration along the path. Unit: pulse/s². Range: 1 or more.
   * @param AbsMode See `Positioning`. How coordinates are counted. The manual's examples in
   * 34.1, 40.3 and 40.4 have the two the wrong way round.
   * @param FifoNo The number of its queue. Delta's demo offers 0 and 1.
   */
  _DMC_01_MotionBuf_Line_MultiAxis2_G00?(
    CardNo: number,
    TableNo: number,
    AxisNum: number,
    Line_Axis: Uint16Array,
    TargetPosition: Int32Array,
    SynTargetVel: number,
    SynAcc: number,
    AbsMode: number,
    FifoNo: number,
  ): number;
  /**
   * Adds an arc of a radius to an end point.
   *
   * Assumed: In the motion buffer, a positive radius gives the short arc and a negative one the
   * long. A helix with direction 1 turns counter-clockwise, as an arc does. With the origin
   * flag, absolute coordinates count from the origin, and the position is read first in them and
   * then as counters.
   *
   * The lengths of its pointers are inferred from Delta's sample.
   *
   * It has no section in the manual. It needs Delta's library of 2018 or later.
   *
   * @param TableNo The number of the coordinate system. Delta's demo offers 0 to 6.
   * @param Arc_Axis Length: 2. The places of the arc's axes in the coordinate system, from 0.
   * Range: 0 to 11.
   * @param Arc_TargetPosition Length: 2. The end of the arc. Unit: pulse.
   * @param Radius What its sign means is unknown. Unit: pulse.
   * @param CircleDir See `BufferArcDirection`. The sense of an arc in the motion buffer, with X
   * to the right and Y up. The numbers are the opposite of those of ArcDirection.
   * @param SynTargetVel The speed along the path. Unit: pulse/s. Range: 1 or more.
   * @param SynEndVel The speed at its end. Delta's demo always passes 0. Unit: pulse/s. Range: 0
   * or more.
   * @param SynAcc The acceleration along the path. Unit: pulse/s². Range: 1 or more.
   * @param AbsMode See `Positioning`. How coordinates are counted. The manual's examples in
   * 34.1, 40.3 and 40.4 have the two the wrong way round.
   * @param FifoNo The number of its queue. Delta's demo offers 0 and 1.
   */
  _DMC_01_MotionBuf_Arc_Radius?(
    CardNo: number,
    TableNo: number,
    Arc_Axis: Uint16Array,
    Arc_TargetPosition: Int32Array,
    Radius: number,
    CircleDir: number,
    SynTargetVel: number,
    SynEndVel: number,
    SynAcc: number,
    AbsMode: number,
    FifoNo: number,
  ): number;
  /**
   * Adds an arc round a centre to an end point.
   *
   * Assumed: In the motion buffer, a positive radius gives the short arc and a negative one the
   * long. A helix with direction 1 turns counter-clockwise, as an arc does. With the origin
   * flag, absolute coordinates count from the origin, and the position is read first in them and
   * then as counters.
   *
   * The lengths of its pointers are inferred from Delta's sample.
   *
   * It has no section in the manual. It needs Delta's library of 2018 or later.
   *
   * @param TableNo The number of the coordinate system. Delta's demo offers 0 to 6.
   * @param Arc_Axis Length: 2. The places of the arc's axes in the coordinate system, from 0.
   * Range: 0 to 11.
   * @param TargetPosition Length: 2. The end of the arc. Unit: pulse.
   * @param CenterPos Length: 2. Counted from the start of the segment, in an absolute one too.
   * Unit: pulse.
   * @param CircleDir See `BufferArcDirection`. The sense of an arc in the motion buffer, with X
   * to the right and Y up. The numbers are the opposite of those of ArcDirection.
   * @param SynTargetVel The speed along the path. Unit: pulse/s. Range: 1 or more.
   * @param SynEndVel The speed at its end. Delta's demo always passes 0. Unit: pulse/s. Range: 0
   * or more.
   * @param SynAcc The acceleration along the path. Unit: pulse/s². Range: 1 or more.
   * @param AbsMode See `Positioning`. How coordinates are counted. The manual's examples in
   * 34.1, 40.3 and 40.4 have the two the wrong way round.
   * @param FifoNo The number of its queue. Delta's demo offers 0 and 1.
   */
  _DMC_01_MotionBuf_Arc_CenterPos?(
    CardNo: number,
    TableNo: number,
    Arc_Axis: Uint16Array,
    TargetPosition: Int32Array,
    CenterPos: Int32Array,
    CircleDir: number,
    SynTargetVel: number,
    SynEndVel: number,
    SynAcc: number,
    AbsMode: number,
    FifoNo: number,
  ): number;
  /**
   * Adds an arc through one point to another.
   *
   * It has no wrapper, since the length of a pointer is unknown.
   *
   * It has no section in the manual. It needs Delta's library of 2020 or later. It is not
   * simulated.
   *
   * @param TableNo The number of the coordinate system. Delta's demo offers 0 to 6.
   * @param Arc_Axis Length: unknown. The places of the arc's axes in the coordinate system, from
   * 0. Range: 0 to 11.
   * @param Arc_TargetPosition Length: unknown. The end of the arc. Unit: pulse.
   * @param Arc_MidTargetPosition Length: unknown. A point on the arc. Unit: pulse.
   * @param SynTargetVel The speed along the path. Unit: pulse/s. Range: 1 or more.
   * @param SynEndVel The speed at its end. Delta's demo always passes 0. Unit: pulse/s. Range: 0
   * or more.
   * @param SynAcc The acceleration along the path. Unit: pulse/s². Range: 1 or more.
   * @param AbsMode See `Positioning`. How coordinates are counted. The manual's examples in
   * 34.1, 40.3 and 40.4 have the two the wrong way round.
   * @param FifoNo The number of its queue. Delta's demo offers 0 and 1.
   */
  _DMC_01_MotionBuf_Arc_MidPos?(
    CardNo: number,
    TableNo: number,
    Arc_Axis: Uint16Array,
    Arc_TargetPosition: Int32Array,
    Arc_MidTargetPosition: Int32Array,
    SynTargetVel: number,
    SynEndVel: number,
    SynAcc: number,
    AbsMode: number,
    FifoNo: number,
  ): number;
  /**
   * Adds a helix.
   *
   * Assumed: In the motion buffer, a positive radius gives the short arc and a negative one the
   * long. A helix with direction 1 turns counter-clockwise, as an arc does. With the origin
   * flag, absolute coordinates count from the origin, and the position is read first in them and
   * then as counters.
   *
   * The lengths of its pointers are inferred from Delta's sample.
   *
   * It has no section in the manual. It needs Delta's library of 2020 or later.
   *
   * @param TableNo The number of the coordinate system. Delta's demo offers 0 to 6.
   * @param Helix_Axis Length: 3. The places of the two turning axes and the rising one in the
   * coordinate system, from 0. Range: 0 to 11.
   * @param CenterPos Length: 2. Counted from the start of the segment, in an absolute one too.
   * Unit: pulse.
   * @param Depth The travel of the third axis, in an absolute segment too. Unit: pulse.
   * @param Pitch The travel of the third axis in one turn. Unit: pulse. Range: 1 or more.
   * @param HelixDir See `BufferArcDirection`. Taken to be as in an arc.
   * @param SynTargetVel The speed along the path. Unit: pulse/s. Range: 1 or more.
   * @param SynEndVel The speed at its end. Delta's demo always passes 0. Unit: pulse/s. Range: 0
   * or more.
   * @param SynAcc The acceleration along the path. Unit: pulse/s². Range: 1 or more.
   * @param AbsMode See `Positioning`. How coordinates are counted. The manual's examples in
   * 34.1, 40.3 and 40.4 have the two the wrong way round.
   * @param FifoNo The number of its queue. Delta's demo offers 0 and 1.
   */
  _DMC_01_MotionBuf_Helix?(
    CardNo: number,
    TableNo: number,
    Helix_Axis: Uint16Array,
    CenterPos: Int32Array,
    Depth: number,
    Pitch: number,
    HelixDir: number,
    SynTargetVel: number,
    SynEndVel: number,
    SynAcc: number,
    AbsMode: number,
    FifoNo: number,
  ): number;
  /**
   * Adds an arc through an angle round a centre, while other axes run a line.
   *
   * It has no wrapper, since the length of a pointer is unknown.
   *
   * It has no section in the manual. It needs Delta's library of 2020 or later. It is not
   * simulated.
   *
   * @param TableNo The number of the coordinate system. Delta's demo offers 0 to 6.
   * @param Axis_Array Length: unknown. Probably the arc's axes, then those that travel along.
   * @param CenterPos Length: 2. Counted from the start of the segment, in an absolute one too.
   * Unit: pulse.
   * @param Angle How far it turns. Which sign is clockwise is unknown. Unit: unknown.
   * @param CircleDir See `BufferArcDirection`. The sense of an arc in the motion buffer, with X
   * to the right and Y up. The numbers are the opposite of those of ArcDirection.
   * @param Follow_TargetPosition Length: `followerCount`. A distance or a position for each axis
   * that travels along. Unit: pulse.
   * @param SynTargetVel The speed along the path. Unit: pulse/s. Range: 1 or more.
   * @param SynEndVel The speed at its end. Delta's demo always passes 0. Unit: pulse/s. Range: 0
   * or more.
   * @param SynAcc The acceleration along the path. Unit: pulse/s². Range: 1 or more.
   * @param SpeedMode Probably what the speed is measured along. Its values are unknown.
   * @param AbsMode See `Positioning`. How coordinates are counted. The manual's examples in
   * 34.1, 40.3 and 40.4 have the two the wrong way round.
   * @param FifoNo The number of its queue. Delta's demo offers 0 and 1.
   */
  _DMC_01_MotionBuf_MultiAxis_Arc1?(
    CardNo: number,
    TableNo: number,
    FollowAxisNum: number,
    Axis_Array: Uint16Array,
    CenterPos: Int32Array,
    Angle: number,
    CircleDir: number,
    Follow_TargetPosition: Int32Array,
    SynTargetVel: number,
    SynEndVel: number,
    SynAcc: number,
    SpeedMode: number,
    AbsMode: number,
    FifoNo: number,
  ): number;
  /**
   * Adds an arc through an angle to an end point, while other axes run a line.
   *
   * It has no wrapper, since the length of a pointer is unknown.
   *
   * It has no section in the manual. It needs Delta's library of 2020 or later. It is not
   * simulated.
   *
   * @param TableNo The number of the coordinate system. Delta's demo offers 0 to 6.
   * @param Axis_Array Length: unknown. Probably the arc's axes, then those that travel along.
   * @param Arc_TargetPosition Length: 2. The end of the arc. Unit: pulse.
   * @param Angle How far it turns. Which sign is clockwise is unknown. Unit: unknown.
   * @param CircleDir See `BufferArcDirection`. The sense of an arc in the motion buffer, with X
   * to the right and Y up. The numbers are the opposite of those of ArcDirection.
   * @param Follow_TargetPosition Length: `followerCount`. A distance or a position for each axis
   * that travels along. Unit: pulse.
   * @param SynTargetVel The speed along the path. Unit: pulse/s. Range: 1 or more.
   * @param SynEndVel The speed at its end. Delta's demo always passes 0. Unit: pulse/s. Range: 0
   * or more.
   * @param SynAcc The acceleration along the path. Unit: pulse/s². Range: 1 or more.
   * @param SpeedMode Probably what the speed is measured along. Its values are unknown.
   * @param AbsMode See `Positioning`. How coordinates are counted. The manual's examples in
   * 34.1, 40.3 and 40.4 have the two the wrong way round.
   * @param FifoNo The number of its queue. Delta's demo offers 0 and 1.
   */
  _DMC_01_MotionBuf_MultiAxis_Arc2?(
    CardNo: number,
    TableNo: number,
    FollowAxisNum: number,
    Axis_Array: Uint16Array,
    Arc_TargetPosition: Int32Array,
    Angle: number,
    CircleDir: number,
    Follow_TargetPosition: Int32Array,
    SynTargetVel: number,
    SynEndVel: number,
    SynAcc: number,
    SpeedMode: number,
    AbsMode: number,
    FifoNo: number,
  ): number;
  /**
   * Adds an arc round a centre to an end point, while other axes run a line.
   *
   * It has no wrapper, since the length of a pointer is unknown.
   *
   * It has no section in the manual. It needs Delta's library of 2020 or later. It is not
   * simulated.
   *
   * @param TableNo The number of the coordinate system. Delta's demo offers 0 to 6.
   * @param Axis_Array Length: unknown. Probably the arc's axes, then those that travel along.
   * @param Arc_TargetPosition Length: 2. The end of the arc. Unit: pulse.
   * @param CenterPos Length: 2. Counted from the start of the segment, in an absolute one too.
   * Unit: pulse.
   * @param CircleDir See `BufferArcDirection`. The sense of an arc in the motion buffer, with X
   * to the right and Y up. The numbers are the opposite of those of ArcDirection.
   * @param Follow_TargetPosition Length: `followerCount`. A distance or a position for each axis
   * that travels along. Unit: pulse.
   * @param SynTargetVel The speed along the path. Unit: pulse/s. Range: 1 or more.
   * @param SynEndVel The speed at its end. Delta's demo always passes 0. Unit: pulse/s. Range: 0
   * or more.
   * @param SynAcc The acceleration along the path. Unit: pulse/s². Range: 1 or more.
   * @param SpeedMode Probably what the speed is measured along. Its values are unknown.
   * @param AbsMode See `Positioning`. How coordinates are counted. The manual's examples in
   * 34.1, 40.3 and 40.4 have the two the wrong way round.
   * @param FifoNo The number of its queue. Delta's demo offers 0 and 1.
   */
  _DMC_01_MotionBuf_MultiAxis_Arc3?(
    CardNo: number,
    TableNo: number,
    FollowAxisNum: number,
    Axis_Array: Uint16Array,
    Arc_TargetPosition: Int32Array,
    CenterPos: Int32Array,
    CircleDir: number,
    Follow_TargetPosition: Int32Array,
    SynTargetVel: number,
    SynEndVel: number,
    SynAcc: number,
    SpeedMode: number,
    AbsMode: number,
    FifoNo: number,
  ): number;
  /**
   * Adds an arc through one point to another, while other axes run a line.
   *
   * It has no wrapper, since the length of a pointer is unknown.
   *
   * It has no section in the manual. It needs Delta's library of 2020 or later. It is not
   * simulated.
   *
   * @param TableNo The number of the coordinate system. Delta's demo offers 0 to 6.
   * @param Axis_Array Length: unknown. Probably the arc's axes, then those that travel along.
   * @param Arc_TargetPosition Length: unknown. The end of the arc. Unit: pulse.
   * @param Arc_MidPosition Length: unknown. A point on the arc. Unit: pulse.
   * @param Follow_TargetPosition Length: `followerCount`. A distance or a position for each axis
   * that travels along. Unit: pulse.
   * @param SynTargetVel The speed along the path. Unit: pulse/s. Range: 1 or more.
   * @param SynEndVel The speed at its end. Delta's demo always passes 0. Unit: pulse/s. Range: 0
   * or more.
   * @param SynAcc The acceleration along the path. Unit: pulse/s². Range: 1 or more.
   * @param SpeedMode Probably what the speed is measured along. Its values are unknown.
   * @param AbsMode See `Positioning`. How coordinates are counted. The manual's examples in
   * 34.1, 40.3 and 40.4 have the two the wrong way round.
   * @param FifoNo The number of its queue. Delta's demo offers 0 and 1.
   */
  _DMC_01_MotionBuf_MultiAxis_Arc4?(
    CardNo: number,
    TableNo: number,
    FollowAxisNum: number,
    Axis_Array: Uint16Array,
    Arc_TargetPosition: Int32Array,
    Arc_MidPosition: Int32Array,
    Follow_TargetPosition: Int32Array,
    SynTargetVel: number,
    SynEndVel: number,
    SynAcc: number,
    SpeedMode: number,
    AbsMode: number,
    FifoNo: number,
  ): number;
  /**
   * Adds an arc, with an axis that probably keeps a tool on its tangent.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2020 or later. It is not
   * simulated.
   *
   * @param TableNo The number of the coordinate system. Delta's demo offers 0 to 6.
   * @param AxisArray Length: `axisCount`. Whether these are nodes or places in the coordinate
   * system is unknown.
   * @param ArcMode Probably which of centre, end and angle fix the arc. Its values are unknown.
   * @param Arc_Axis_index Length: 2. Probably the places of the arc's two axes in the list.
   * @param master_axis_index Probably a place in the list of axes. Its role is unknown.
   * @param CenterPoint Length: 2. The centre of the arc. Unit: pulse.
   * @param EndPoint Length: 2. The end of the arc. Unit: pulse.
   * @param Angle How far it turns. Which sign is clockwise is unknown. Unit: unknown.
   * @param Dir Its values are unknown.
   * @param SynTargetVel The speed along the path. Unit: pulse/s. Range: 1 or more.
   * @param SynEndVel The speed at its end. Delta's demo always passes 0. Unit: pulse/s. Range: 0
   * or more.
   * @param SynAcc The acceleration along the path. Unit: pulse/s². Range: 1 or more.
   * @param AbsMode See `Positioning`. How coordinates are counted. The manual's examples in
   * 34.1, 40.3 and 40.4 have the two the wrong way round.
   * @param FifoNo The number of its queue. Delta's demo offers 0 and 1.
   */
  _DMC_01_MotionBuf_Arc_follow?(
    CardNo: number,
    TableNo: number,
    AxesNum: number,
    AxisArray: Uint16Array,
    ArcMode: number,
    Arc_Axis_index: Uint16Array,
    master_axis_index: number,
    CenterPoint: Int32Array,
    EndPoint: Int32Array,
    Angle: number,
    Dir: number,
    SynTargetVel: number,
    SynEndVel: number,
    SynAcc: number,
    AbsMode: number,
    FifoNo: number,
  ): number;
  /**
   * Adds a move of an axis outside the coordinate system.
   *
   * Assumed: A motion buffer's status is 1 while it runs and 0 otherwise, with the count of
   * finished entries. Stop mode 0 is the smooth one. Both modes keep to the path and leave the
   * rest for the next start, while any other stop empties the queue. A delay is in milliseconds.
   * The path waits for an outside move in mode 1 only.
   *
   * It has no section in the manual. It needs Delta's library of 2018 or later.
   *
   * @param TableNo The number of the coordinate system. Delta's demo offers 0 to 6.
   * @param AxisNo The node of that axis. Range: 1 to 32.
   * @param Distance A distance or a position, as `positioning` says. Unit: pulse.
   * @param TargetVel Its top speed. Unit: pulse/s. Range: 1 or more.
   * @param Acceleration Its acceleration. Unit: pulse/s². Range: 1 or more.
   * @param AbsMode See `Positioning`. How coordinates are counted. The manual's examples in
   * 34.1, 40.3 and 40.4 have the two the wrong way round.
   * @param BufMove_Mode Delta's demo passes 0 and 1. What they do is unknown.
   * @param FifoNo The number of its queue. Delta's demo offers 0 and 1.
   */
  _DMC_01_MotionBuf_BufMove?(
    CardNo: number,
    TableNo: number,
    AxisNo: number,
    Distance: number,
    TargetVel: number,
    Acceleration: number,
    AbsMode: number,
    BufMove_Mode: number,
    FifoNo: number,
  ): number;
  /**
   * Has an axis outside the coordinate system travel in step with the next segment.
   *
   * It has no section in the manual. It needs Delta's library of 2018 or later. It is not
   * simulated.
   *
   * @param TableNo The number of the coordinate system. Delta's demo offers 0 to 6.
   * @param GearAxisNo Probably the node of that axis.
   * @param Distance Its travel. Unit: pulse.
   * @param FifoNo The number of its queue. Delta's demo offers 0 and 1.
   */
  _DMC_01_MotionBuf_BufGear?(
    CardNo: number,
    TableNo: number,
    GearAxisNo: number,
    Distance: number,
    FifoNo: number,
  ): number;
  /**
   * Switches outputs when the path gets here. Their module must be active.
   *
   * Assumed: A motion buffer's status is 1 while it runs and 0 otherwise, with the count of
   * finished entries. Stop mode 0 is the smooth one. Both modes keep to the path and leave the
   * rest for the next start, while any other stop empties the queue. A delay is in milliseconds.
   * The path waits for an outside move in mode 1 only.
   *
   * The lengths of its pointers are inferred from Delta's sample.
   *
   * It has no section in the manual. It needs Delta's library of 2018 or later.
   *
   * @param TableNo The number of the coordinate system. Delta's demo offers 0 to 6.
   * @param IO_Array Length: `switchCount` entries of 4 numbers. Each holds node, slot, bit,
   * value. A terminal of an output module, and what it is switched to.
   * @param FifoNo The number of its queue. Delta's demo offers 0 and 1.
   */
  _DMC_01_MotionBuf_IOControl?(
    CardNo: number,
    TableNo: number,
    IO_Control_Num: number,
    IO_Array: Uint16Array,
    FifoNo: number,
  ): number;
  /**
   * Switches outputs some time away from when the path gets here.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2018 or later. It is not
   * simulated.
   *
   * @param TableNo The number of the coordinate system. Delta's demo offers 0 to 6.
   * @param IO_Array Length: `switchCount` entries of 4 numbers. Each holds node, slot, bit,
   * value. A terminal of an output module, and what it is switched to.
   * @param Time Probably how much earlier. Unit: unknown.
   * @param Mode Its values are unknown.
   * @param FifoNo The number of its queue. Delta's demo offers 0 and 1.
   */
  _DMC_01_MotionBuf_Advanced_IOControl?(
    CardNo: number,
    TableNo: number,
    IO_Control_Num: number,
    IO_Array: Uint16Array,
    Time: number,
    Mode: number,
    FifoNo: number,
  ): number;
  /**
   * Adds a wait.
   *
   * Assumed: A motion buffer's status is 1 while it runs and 0 otherwise, with the count of
   * finished entries. Stop mode 0 is the smooth one. Both modes keep to the path and leave the
   * rest for the next start, while any other stop empties the queue. A delay is in milliseconds.
   * The path waits for an outside move in mode 1 only.
   *
   * It has no section in the manual. It needs Delta's library of 2018 or later.
   *
   * @param TableNo The number of the coordinate system. Delta's demo offers 0 to 6.
   * @param DelayTime Delta's demo starts with 1. Unit: unknown. Range: 0 or more.
   * @param FifoNo The number of its queue. Delta's demo offers 0 and 1.
   */
  _DMC_01_MotionBuf_Delay?(
    CardNo: number,
    TableNo: number,
    DelayTime: number,
    FifoNo: number,
  ): number;
  /**
   * Turns a software limit on when the path gets here.
   *
   * It has no section in the manual. It needs Delta's library of 2018 or later. It is not
   * simulated.
   *
   * @param TableNo The number of the coordinate system. Delta's demo offers 0 to 6.
   * @param CD_AxisNo Probably a place in the coordinate system, from 0.
   * @param LimitType Probably which end it is. Its values are unknown.
   * @param Mode Its values are unknown.
   * @param FifoNo The number of its queue. Delta's demo offers 0 and 1.
   */
  _DMC_01_MotionBuf_SoftLimit_On?(
    CardNo: number,
    TableNo: number,
    CD_AxisNo: number,
    LimitType: number,
    Mode: number,
    FifoNo: number,
  ): number;
  /**
   * Turns a software limit off when the path gets here.
   *
   * It has no section in the manual. It needs Delta's library of 2018 or later. It is not
   * simulated.
   *
   * @param TableNo The number of the coordinate system. Delta's demo offers 0 to 6.
   * @param CD_AxisNo Probably a place in the coordinate system, from 0.
   * @param LimitType Probably which end it is. Its values are unknown.
   * @param FifoNo The number of its queue. Delta's demo offers 0 and 1.
   */
  _DMC_01_MotionBuf_SoftLimit_Off?(
    CardNo: number,
    TableNo: number,
    CD_AxisNo: number,
    LimitType: number,
    FifoNo: number,
  ): number;
  /**
   * Tags the segments that are added from now on.
   *
   * Assumed: A motion buffer's status is 1 while it runs and 0 otherwise, with the count of
   * finished entries. Stop mode 0 is the smooth one. Both modes keep to the path and leave the
   * rest for the next start, while any other stop empties the queue. A delay is in milliseconds.
   * The path waits for an outside move in mode 1 only.
   *
   * It has no section in the manual. It needs Delta's library of 2018 or later.
   *
   * @param TableNo The number of the coordinate system. Delta's demo offers 0 to 6.
   * @param SegNum A number of your own.
   * @param FifoNo The number of its queue. Delta's demo offers 0 and 1.
   */
  _DMC_01_MotionBuf_SetUserSegNum?(
    CardNo: number,
    TableNo: number,
    SegNum: number,
    FifoNo: number,
  ): number;
  /**
   * Gives the tag of the running segment.
   *
   * Assumed: A motion buffer's status is 1 while it runs and 0 otherwise, with the count of
   * finished entries. Stop mode 0 is the smooth one. Both modes keep to the path and leave the
   * rest for the next start, while any other stop empties the queue. A delay is in milliseconds.
   * The path waits for an outside move in mode 1 only.
   *
   * The lengths of its pointers are inferred from Delta's sample.
   *
   * It has no section in the manual. It needs Delta's library of 2018 or later.
   *
   * @param TableNo The number of the coordinate system. Delta's demo offers 0 to 6.
   * @param SegNum Output. Length: 1. A number of your own.
   * @param FifoNo The number of its queue. Delta's demo offers 0 and 1.
   */
  _DMC_01_MotionBuf_GetUserSegNum?(
    CardNo: number,
    TableNo: number,
    SegNum: Int32Array,
    FifoNo: number,
  ): number;
  /**
   * Sets how fast corners and arcs are taken. Delta's demo calls it after the segments.
   *
   * Assumed: Segments of the motion buffer join at their end speed, or at the corner speed once
   * look-ahead is set. The simulator ignores the S-curve time and the arc speeds. It refuses to
   * start a queue whose axes have left its beginning.
   *
   * It has no section in the manual. It needs Delta's library of 2018 or later.
   *
   * @param TableNo The number of the coordinate system. Delta's demo offers 0 to 6.
   * @param RefSwerveSpd The speed in a corner. Unit: pulse/s. Range: 0 or more.
   * @param ArcSpdModify Probably 1 to lower the speed in tight arcs.
   * @param ArcRefSpeed Probably the speed allowed at `arcRadius`. Unit: pulse/s. Range: 0 or
   * more.
   * @param ArcRefRadius The radius that goes with `arcVelocity`. Unit: pulse. Range: 0 or more.
   * @param FifoNo The number of its queue. Delta's demo offers 0 and 1.
   */
  _DMC_01_MotionBuf_Set_LookAhead_Parameters?(
    CardNo: number,
    TableNo: number,
    RefSwerveSpd: number,
    ArcSpdModify: number,
    ArcRefSpeed: number,
    ArcRefRadius: number,
    FifoNo: number,
  ): number;
  /**
   * Runs the segments of a queue.
   *
   * Assumed: A motion buffer's status is 1 while it runs and 0 otherwise, with the count of
   * finished entries. Stop mode 0 is the smooth one. Both modes keep to the path and leave the
   * rest for the next start, while any other stop empties the queue. A delay is in milliseconds.
   * The path waits for an outside move in mode 1 only.
   *
   * It has no section in the manual. It needs Delta's library of 2018 or later.
   *
   * @param TableNo The number of the coordinate system. Delta's demo offers 0 to 6.
   * @param FifoNo The number of its queue. Delta's demo offers 0 and 1.
   */
  _DMC_01_MotionBuf_Start?(CardNo: number, TableNo: number, FifoNo: number): number;
  /**
   * Stops the segments of a queue.
   *
   * Assumed: A motion buffer's status is 1 while it runs and 0 otherwise, with the count of
   * finished entries. Stop mode 0 is the smooth one. Both modes keep to the path and leave the
   * rest for the next start, while any other stop empties the queue. A delay is in milliseconds.
   * The path waits for an outside move in mode 1 only.
   *
   * It has no section in the manual. It needs Delta's library of 2018 or later.
   *
   * @param TableNo The number of the coordinate system. Delta's demo offers 0 to 6.
   * @param FifoNo The number of its queue. Delta's demo offers 0 and 1.
   * @param Mode Delta's demo passes 0 and 1. Which is the gentle stop is unknown.
   */
  _DMC_01_MotionBuf_Stop?(CardNo: number, TableNo: number, FifoNo: number, Mode: number): number;
  /**
   * Makes a queue run one segment at a time, or no longer.
   *
   * It has no section in the manual. It needs Delta's library of 2018 or later. It is not
   * simulated.
   *
   * @param TableNo The number of the coordinate system. Delta's demo offers 0 to 6.
   * @param FifoNo The number of its queue. Delta's demo offers 0 and 1.
   * @param Enable 1 or 0. True turns it on.
   */
  _DMC_01_MotionBuf_Single_Step?(
    CardNo: number,
    TableNo: number,
    FifoNo: number,
    Enable: number,
  ): number;
  /**
   * Drops the segments of a queue.
   *
   * Assumed: A motion buffer's status is 1 while it runs and 0 otherwise, with the count of
   * finished entries. Stop mode 0 is the smooth one. Both modes keep to the path and leave the
   * rest for the next start, while any other stop empties the queue. A delay is in milliseconds.
   * The path waits for an outside move in mode 1 only.
   *
   * It has no section in the manual. It needs Delta's library of 2018 or later.
   *
   * @param TableNo The number of the coordinate system. Delta's demo offers 0 to 6.
   * @param FifoNo The number of its queue. Delta's demo offers 0 and 1.
   */
  _DMC_01_MotionBuf_Clear_Buffer?(CardNo: number, TableNo: number, FifoNo: number): number;
  /**
   * Shuts a queue down.
   *
   * It has no section in the manual. It needs Delta's library of 2020 or later. It is not
   * simulated.
   *
   * @param TableNo The number of the coordinate system. Delta's demo offers 0 to 6.
   * @param FifoNo The number of its queue. Delta's demo offers 0 and 1.
   */
  _DMC_01_MotionBuf_Disable?(CardNo: number, TableNo: number, FifoNo: number): number;
  /**
   * Sets how hard the two stops brake.
   *
   * Assumed: A motion buffer's status is 1 while it runs and 0 otherwise, with the count of
   * finished entries. Stop mode 0 is the smooth one. Both modes keep to the path and leave the
   * rest for the next start, while any other stop empties the queue. A delay is in milliseconds.
   * The path waits for an outside move in mode 1 only.
   *
   * It has no section in the manual. It needs Delta's library of 2018 or later.
   *
   * @param TableNo The number of the coordinate system. Delta's demo offers 0 to 6.
   * @param DecSmoothStop That of the gentle stop. Unit: pulse/s².
   * @param DecAbruptStop That of the hard stop. Unit: pulse/s².
   */
  _DMC_01_MotionBuf_Set_Stop_Deceleration?(
    CardNo: number,
    TableNo: number,
    DecSmoothStop: number,
    DecAbruptStop: number,
  ): number;
  /**
   * Gives how hard the two stops brake.
   *
   * Assumed: A motion buffer's status is 1 while it runs and 0 otherwise, with the count of
   * finished entries. Stop mode 0 is the smooth one. Both modes keep to the path and leave the
   * rest for the next start, while any other stop empties the queue. A delay is in milliseconds.
   * The path waits for an outside move in mode 1 only.
   *
   * The lengths of its pointers are inferred from Delta's sample.
   *
   * It has no section in the manual. It needs Delta's library of 2018 or later.
   *
   * @param TableNo The number of the coordinate system. Delta's demo offers 0 to 6.
   * @param DecSmoothStop Output. Length: 1. That of the gentle stop. Unit: pulse/s².
   * @param DecAbruptStop Output. Length: 1. That of the hard stop. Unit: pulse/s².
   */
  _DMC_01_MotionBuf_Get_Stop_Deceleration?(
    CardNo: number,
    TableNo: number,
    DecSmoothStop: Int32Array,
    DecAbruptStop: Int32Array,
  ): number;
  /**
   * Overrides the speed along the path.
   *
   * It has no section in the manual. It needs Delta's library of 2018 or later. It is not
   * simulated.
   *
   * @param TableNo The number of the coordinate system. Delta's demo offers 0 to 6.
   * @param SynVelRatio Whether full speed is 1 or 100 is unknown. Unit: unknown.
   */
  _DMC_01_MotionBuf_Feedrate_Override?(
    CardNo: number,
    TableNo: number,
    SynVelRatio: number,
  ): number;
  /**
   * Gives the override of the speed along the path.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2020 or later. It is not
   * simulated.
   *
   * @param TableNo The number of the coordinate system. Delta's demo offers 0 to 6.
   * @param SynVelRatio Output. Length: 1. Whether full speed is 1 or 100 is unknown. Unit:
   * unknown.
   */
  _DMC_01_MotionBuf_Get_Feedrate_Override?(
    CardNo: number,
    TableNo: number,
    SynVelRatio: Float64Array,
  ): number;
  /**
   * Gives the state of a queue.
   *
   * Assumed: A motion buffer's status is 1 while it runs and 0 otherwise, with the count of
   * finished entries. Stop mode 0 is the smooth one. Both modes keep to the path and leave the
   * rest for the next start, while any other stop empties the queue. A delay is in milliseconds.
   * The path waits for an outside move in mode 1 only.
   *
   * The lengths of its pointers are inferred from Delta's sample.
   *
   * It has no section in the manual. It needs Delta's library of 2018 or later.
   *
   * @param TableNo The number of the coordinate system. Delta's demo offers 0 to 6.
   * @param Status Output. Length: 1. Its values are unknown.
   * @param MD_BlockNum Output. Length: 1. A count of segments, probably those that have run.
   * @param FifoNo The number of its queue. Delta's demo offers 0 and 1.
   */
  _DMC_01_MotionBuf_Get_Motion_Status?(
    CardNo: number,
    TableNo: number,
    Status: Uint16Array,
    MD_BlockNum: Int32Array,
    FifoNo: number,
  ): number;
  /**
   * Gives the free places of a queue.
   *
   * Assumed: A queue of the motion buffer holds 4096 entries.
   *
   * The lengths of its pointers are inferred from Delta's sample.
   *
   * It has no section in the manual. It needs Delta's library of 2018 or later.
   *
   * @param TableNo The number of the coordinate system. Delta's demo offers 0 to 6.
   * @param RemainBufSize Output. Length: 1. How many it has when empty is unknown.
   * @param FifoNo The number of its queue. Delta's demo offers 0 and 1.
   */
  _DMC_01_MotionBuf_Get_Remain_Buffer_Size?(
    CardNo: number,
    TableNo: number,
    RemainBufSize: Int32Array,
    FifoNo: number,
  ): number;
  /**
   * Gives where the axes of a coordinate system are.
   *
   * Assumed: In the motion buffer, a positive radius gives the short arc and a negative one the
   * long. A helix with direction 1 turns counter-clockwise, as an arc does. With the origin
   * flag, absolute coordinates count from the origin, and the position is read first in them and
   * then as counters.
   *
   * The lengths of its pointers are inferred from Delta's sample.
   *
   * It has no section in the manual. It needs Delta's library of 2018 or later.
   *
   * @param TableNo The number of the coordinate system. Delta's demo offers 0 to 6.
   * @param Now_Position Output. Length: 12. One for each axis, probably from the origin. The
   * rest are 0. Unit: pulse.
   * @param Now_Position_org Output. Length: 12. The same, probably as the counters have them.
   * Unit: pulse.
   */
  _DMC_01_MotionBuf_Get_Position?(
    CardNo: number,
    TableNo: number,
    Now_Position: Int32Array,
    Now_Position_org: Int32Array,
  ): number;
  /**
   * Gives the targets of a queue's axes.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2020 or later. The known
   * dispatchers do not export it; the card DLL does. It is not simulated.
   *
   * @param TableNo The number of the coordinate system. Delta's demo offers 0 to 6.
   * @param Target_Position Output. Length: 12. One for each axis. The rest are 0. Unit: pulse.
   * @param FifoNo The number of its queue. Delta's demo offers 0 and 1.
   */
  _DMC_01_MotionBuf_TargetPos?(
    CardNo: number,
    TableNo: number,
    Target_Position: Int32Array,
    FifoNo: number,
  ): number;
  /**
   * Gives the speed along the path.
   *
   * Assumed: A motion buffer's status is 1 while it runs and 0 otherwise, with the count of
   * finished entries. Stop mode 0 is the smooth one. Both modes keep to the path and leave the
   * rest for the next start, while any other stop empties the queue. A delay is in milliseconds.
   * The path waits for an outside move in mode 1 only.
   *
   * The lengths of its pointers are inferred from Delta's sample.
   *
   * It has no section in the manual. It needs Delta's library of 2018 or later.
   *
   * @param TableNo The number of the coordinate system. Delta's demo offers 0 to 6.
   * @param CurrentSpeed Output. Length: 1. The present speed. Unit: pulse/s.
   */
  _DMC_01_MotionBuf_Get_Velocity?(
    CardNo: number,
    TableNo: number,
    CurrentSpeed: Int32Array,
  ): number;
  /**
   * Lists the outputs that wait to be switched.
   *
   * It has no wrapper, since the length of a pointer is unknown.
   *
   * It has no section in the manual. It needs Delta's library of 2020 or later. The known
   * dispatchers do not export it; the card DLL does. It is not simulated.
   *
   * @param IO_Control_Num Output. Length: 1. The number of outputs.
   * @param IO_Array Output. Length: unknown. Each holds node, slot, bit, value. A terminal of an
   * output module, and what it is switched to.
   */
  _DMC_01_MotionBuf_IOControl_Status?(
    CardNo: number,
    IO_Control_Num: Uint16Array,
    IO_Array: Uint16Array,
  ): number;
  /**
   * Holds the path after a rapid line until its axes are near enough.
   *
   * It has no wrapper, since the length of a pointer is unknown.
   *
   * It has no section in the manual. It needs Delta's library of 2020 or later. It is not
   * simulated.
   *
   * @param TableNo The number of the coordinate system. Delta's demo offers 0 to 6.
   * @param Check_Time Probably how long the axes must stay within their ranges. Unit: unknown.
   * @param Error_Range Length: unknown. Probably the error allowed on each axis. Unit: unknown.
   * @param Enable 1 or 0. True turns it on.
   */
  _DMC_01_MotionBuf_Set_G00_Check?(
    CardNo: number,
    TableNo: number,
    Check_Time: number,
    Error_Range: Int32Array,
    Enable: number,
  ): number;
  /**
   * Gives what the path waits for after a rapid line.
   *
   * It has no wrapper, since the length of a pointer is unknown.
   *
   * It has no section in the manual. It needs Delta's library of 2020 or later. It is not
   * simulated.
   *
   * @param TableNo The number of the coordinate system. Delta's demo offers 0 to 6.
   * @param Check_Time Output. Length: 1. Probably how long the axes must stay within their
   * ranges. Unit: unknown.
   * @param Error_Range Output. Length: unknown. Probably the error allowed on each axis. Unit:
   * unknown.
   * @param Enable Output. Length: 1. 1 or 0. True while it is on.
   */
  _DMC_01_MotionBuf_Get_G00_Check?(
    CardNo: number,
    TableNo: number,
    Check_Time: Uint16Array,
    Error_Range: Int32Array,
    Enable: Uint16Array,
  ): number;
  /**
   * Gives the state of the wait after a rapid line.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2020 or later. It is not
   * simulated.
   *
   * @param TableNo The number of the coordinate system. Delta's demo offers 0 to 6.
   * @param Check_G00_Flag Output. Length: 1. Its values are unknown.
   */
  _DMC_01_MotionBuf_Get_G00_Check_Flag?(
    CardNo: number,
    TableNo: number,
    Check_G00_Flag: Uint16Array,
  ): number;
  /**
   * Gives the positions at which the wait after a rapid line ended.
   *
   * It has no wrapper, since the length of a pointer is unknown.
   *
   * It has no section in the manual. It needs Delta's library of 2020 or later. It is not
   * simulated.
   *
   * @param TableNo The number of the coordinate system. Delta's demo offers 0 to 6.
   * @param feedback Output. Length: unknown. Probably one for each axis. Unit: pulse.
   */
  _DMC_01_MotionBuf_Get_G00_Check_match?(
    CardNo: number,
    TableNo: number,
    feedback: Int32Array,
  ): number;
}

export const MOTION_BUFFER_FUNCTIONS: Record<keyof MotionBufferDriver, FunctionInfo> = {
  _DMC_01_MotionBuf_Set_Crd_Parameters: {
    name: 'motionBufSetCrdParameters',
    summary:
      'Joins nodes into a coordinate system, and sets its limits. Call it before any segment.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'TableNo', type: 'U16', role: 'input' },
      { c: 'AxisNum', type: 'U16', role: 'length' },
      { c: 'AxisArray', type: 'U16*', role: 'input', length: { param: 'AxisNum', per: 1 } },
      { c: 'SycMaxVel', type: 'I32', role: 'input' },
      { c: 'SycMaxAcc', type: 'I32', role: 'input' },
      { c: 'S_Curve_Time', type: 'U16', role: 'input' },
      { c: 'Max_IO_Advance_Time', type: 'U16', role: 'input' },
      { c: 'SetOriginFlag', type: 'U16', role: 'input' },
      { c: 'OriginPos', type: 'I32*', role: 'input', length: { param: 'AxisNum', per: 1 } },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2018,
    lengthsInferred: true,
  },
  _DMC_01_MotionBuf_Get_Crd_Parameters: {
    name: 'motionBufGetCrdParameters',
    summary: 'Gives the axes and limits of a coordinate system.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'TableNo', type: 'U16', role: 'input' },
      { c: 'AxisNum', type: 'U16*', role: 'output', length: 1 },
      { c: 'AxisArray', type: 'U16*', role: 'output', length: 12 },
      { c: 'SycMaxVel', type: 'I32*', role: 'output', length: 1 },
      { c: 'SycMaxAcc', type: 'I32*', role: 'output', length: 1 },
      { c: 'S_Curve_Time', type: 'U16*', role: 'output', length: 1 },
      { c: 'Max_IO_Advance_Time', type: 'U16*', role: 'output', length: 1 },
      { c: 'SetOriginFlag', type: 'U16*', role: 'output', length: 1 },
      { c: 'OriginPos', type: 'I32*', role: 'output', length: 12 },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2018,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_01_MotionBuf_Clear_Crd: {
    name: 'motionBufClearCrd',
    summary: 'Breaks a coordinate system up.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'TableNo', type: 'U16', role: 'input' },
      { c: 'FifoNo', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2020,
    simulated: false,
  },
  _DMC_01_MotionBuf_Line_MultiAxis: {
    name: 'motionBufLineMultiAxis',
    summary: 'Adds a line on all axes.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'TableNo', type: 'U16', role: 'input' },
      { c: 'TargetPosition', type: 'I32*', role: 'input', length: 12, fewest: 1 },
      { c: 'SynTargetVel', type: 'I32', role: 'input' },
      { c: 'SynEndVel', type: 'I32', role: 'input' },
      { c: 'SynAcc', type: 'I32', role: 'input' },
      { c: 'AbsMode', type: 'U16', role: 'input' },
      { c: 'FifoNo', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2018,
    lengthsInferred: true,
  },
  _DMC_01_MotionBuf_Line_MultiAxis_G00: {
    name: 'motionBufLineMultiAxisG00',
    summary: 'Adds a rapid line on all axes. It takes no end speed.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'TableNo', type: 'U16', role: 'input' },
      { c: 'TargetPosition', type: 'I32*', role: 'input', length: 12, fewest: 1 },
      { c: 'SynTargetVel', type: 'I32', role: 'input' },
      { c: 'SynAcc', type: 'I32', role: 'input' },
      { c: 'AbsMode', type: 'U16', role: 'input' },
      { c: 'FifoNo', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2018,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_01_MotionBuf_Line_MultiAxis2: {
    name: 'motionBufLineMultiAxis2',
    summary: 'Adds a line on chosen axes.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'TableNo', type: 'U16', role: 'input' },
      { c: 'AxisNum', type: 'U16', role: 'length' },
      { c: 'Line_Axis', type: 'U16*', role: 'input', length: { param: 'AxisNum', per: 1 } },
      { c: 'TargetPosition', type: 'I32*', role: 'input', length: { param: 'AxisNum', per: 1 } },
      { c: 'SynTargetVel', type: 'I32', role: 'input' },
      { c: 'SynEndVel', type: 'I32', role: 'input' },
      { c: 'SynAcc', type: 'I32', role: 'input' },
      { c: 'AbsMode', type: 'U16', role: 'input' },
      { c: 'FifoNo', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2020,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_01_MotionBuf_Line_MultiAxis2_G00: {
    name: 'motionBufLineMultiAxis2G00',
    summary: 'Adds a rapid line on chosen axes.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'TableNo', type: 'U16', role: 'input' },
      { c: 'AxisNum', type: 'U16', role: 'length' },
      { c: 'Line_Axis', type: 'U16*', role: 'input', length: { param: 'AxisNum', per: 1 } },
      { c: 'TargetPosition', type: 'I32*', role: 'input', length: { param: 'AxisNum', per: 1 } },
      { c: 'SynTargetVel', type: 'I32', role: 'input' },
      { c: 'SynAcc', type: 'I32', role: 'input' },
      { c: 'AbsMode', type: 'U16', role: 'input' },
      { c: 'FifoNo', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2020,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_01_MotionBuf_Arc_Radius: {
    name: 'motionBufArcRadius',
    summary: 'Adds an arc of a radius to an end point.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'TableNo', type: 'U16', role: 'input' },
      { c: 'Arc_Axis', type: 'U16*', role: 'input', length: 2 },
      { c: 'Arc_TargetPosition', type: 'I32*', role: 'input', length: 2 },
      { c: 'Radius', type: 'I32', role: 'input' },
      { c: 'CircleDir', type: 'U16', role: 'input' },
      { c: 'SynTargetVel', type: 'I32', role: 'input' },
      { c: 'SynEndVel', type: 'I32', role: 'input' },
      { c: 'SynAcc', type: 'I32', role: 'input' },
      { c: 'AbsMode', type: 'U16', role: 'input' },
      { c: 'FifoNo', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2018,
    lengthsInferred: true,
  },
  _DMC_01_MotionBuf_Arc_CenterPos: {
    name: 'motionBufArcCenterPos',
    summary: 'Adds an arc round a centre to an end point.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'TableNo', type: 'U16', role: 'input' },
      { c: 'Arc_Axis', type: 'U16*', role: 'input', length: 2 },
      { c: 'TargetPosition', type: 'I32*', role: 'input', length: 2 },
      { c: 'CenterPos', type: 'I32*', role: 'input', length: 2 },
      { c: 'CircleDir', type: 'U16', role: 'input' },
      { c: 'SynTargetVel', type: 'I32', role: 'input' },
      { c: 'SynEndVel', type: 'I32', role: 'input' },
      { c: 'SynAcc', type: 'I32', role: 'input' },
      { c: 'AbsMode', type: 'U16', role: 'input' },
      { c: 'FifoNo', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2018,
    lengthsInferred: true,
  },
  _DMC_01_MotionBuf_Arc_MidPos: {
    name: 'motionBufArcMidPos',
    summary: 'Adds an arc through one point to another.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'TableNo', type: 'U16', role: 'input' },
      { c: 'Arc_Axis', type: 'U16*', role: 'input', lengthUnknown: true },
      { c: 'Arc_TargetPosition', type: 'I32*', role: 'input', lengthUnknown: true },
      { c: 'Arc_MidTargetPosition', type: 'I32*', role: 'input', lengthUnknown: true },
      { c: 'SynTargetVel', type: 'I32', role: 'input' },
      { c: 'SynEndVel', type: 'I32', role: 'input' },
      { c: 'SynAcc', type: 'I32', role: 'input' },
      { c: 'AbsMode', type: 'U16', role: 'input' },
      { c: 'FifoNo', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2020,
    lengthsInferred: true,
    raw: true,
    simulated: false,
  },
  _DMC_01_MotionBuf_Helix: {
    name: 'motionBufHelix',
    summary: 'Adds a helix.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'TableNo', type: 'U16', role: 'input' },
      { c: 'Helix_Axis', type: 'U16*', role: 'input', length: 3 },
      { c: 'CenterPos', type: 'I32*', role: 'input', length: 2 },
      { c: 'Depth', type: 'I32', role: 'input' },
      { c: 'Pitch', type: 'I32', role: 'input' },
      { c: 'HelixDir', type: 'I16', role: 'input' },
      { c: 'SynTargetVel', type: 'I32', role: 'input' },
      { c: 'SynEndVel', type: 'I32', role: 'input' },
      { c: 'SynAcc', type: 'I32', role: 'input' },
      { c: 'AbsMode', type: 'U16', role: 'input' },
      { c: 'FifoNo', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2020,
    lengthsInferred: true,
  },
  _DMC_01_MotionBuf_MultiAxis_Arc1: {
    name: 'motionBufMultiAxisArc1',
    summary: 'Adds an arc through an angle round a centre, while other axes run a line.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'TableNo', type: 'U16', role: 'input' },
      { c: 'FollowAxisNum', type: 'U16', role: 'length' },
      { c: 'Axis_Array', type: 'U16*', role: 'input', lengthUnknown: true },
      { c: 'CenterPos', type: 'I32*', role: 'input', length: 2 },
      { c: 'Angle', type: 'F64', role: 'input' },
      { c: 'CircleDir', type: 'U16', role: 'input' },
      {
        c: 'Follow_TargetPosition',
        type: 'I32*',
        role: 'input',
        length: { param: 'FollowAxisNum', per: 1 },
      },
      { c: 'SynTargetVel', type: 'I32', role: 'input' },
      { c: 'SynEndVel', type: 'I32', role: 'input' },
      { c: 'SynAcc', type: 'I32', role: 'input' },
      { c: 'SpeedMode', type: 'U16', role: 'input' },
      { c: 'AbsMode', type: 'U16', role: 'input' },
      { c: 'FifoNo', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2020,
    lengthsInferred: true,
    raw: true,
    simulated: false,
  },
  _DMC_01_MotionBuf_MultiAxis_Arc2: {
    name: 'motionBufMultiAxisArc2',
    summary: 'Adds an arc through an angle to an end point, while other axes run a line.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'TableNo', type: 'U16', role: 'input' },
      { c: 'FollowAxisNum', type: 'U16', role: 'length' },
      { c: 'Axis_Array', type: 'U16*', role: 'input', lengthUnknown: true },
      { c: 'Arc_TargetPosition', type: 'I32*', role: 'input', length: 2 },
      { c: 'Angle', type: 'F64', role: 'input' },
      { c: 'CircleDir', type: 'U16', role: 'input' },
      {
        c: 'Follow_TargetPosition',
        type: 'I32*',
        role: 'input',
        length: { param: 'FollowAxisNum', per: 1 },
      },
      { c: 'SynTargetVel', type: 'I32', role: 'input' },
      { c: 'SynEndVel', type: 'I32', role: 'input' },
      { c: 'SynAcc', type: 'I32', role: 'input' },
      { c: 'SpeedMode', type: 'U16', role: 'input' },
      { c: 'AbsMode', type: 'U16', role: 'input' },
      { c: 'FifoNo', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2020,
    lengthsInferred: true,
    raw: true,
    simulated: false,
  },
  _DMC_01_MotionBuf_MultiAxis_Arc3: {
    name: 'motionBufMultiAxisArc3',
    summary: 'Adds an arc round a centre to an end point, while other axes run a line.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'TableNo', type: 'U16', role: 'input' },
      { c: 'FollowAxisNum', type: 'U16', role: 'length' },
      { c: 'Axis_Array', type: 'U16*', role: 'input', lengthUnknown: true },
      { c: 'Arc_TargetPosition', type: 'I32*', role: 'input', length: 2 },
      { c: 'CenterPos', type: 'I32*', role: 'input', length: 2 },
      { c: 'CircleDir', type: 'U16', role: 'input' },
      {
        c: 'Follow_TargetPosition',
        type: 'I32*',
        role: 'input',
        length: { param: 'FollowAxisNum', per: 1 },
      },
      { c: 'SynTargetVel', type: 'I32', role: 'input' },
      { c: 'SynEndVel', type: 'I32', role: 'input' },
      { c: 'SynAcc', type: 'I32', role: 'input' },
      { c: 'SpeedMode', type: 'U16', role: 'input' },
      { c: 'AbsMode', type: 'U16', role: 'input' },
      { c: 'FifoNo', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2020,
    lengthsInferred: true,
    raw: true,
    simulated: false,
  },
  _DMC_01_MotionBuf_MultiAxis_Arc4: {
    name: 'motionBufMultiAxisArc4',
    summary: 'Adds an arc through one point to another, while other axes run a line.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'TableNo', type: 'U16', role: 'input' },
      { c: 'FollowAxisNum', type: 'U16', role: 'length' },
      { c: 'Axis_Array', type: 'U16*', role: 'input', lengthUnknown: true },
      { c: 'Arc_TargetPosition', type: 'I32*', role: 'input', lengthUnknown: true },
      { c: 'Arc_MidPosition', type: 'I32*', role: 'input', lengthUnknown: true },
      {
        c: 'Follow_TargetPosition',
        type: 'I32*',
        role: 'input',
        length: { param: 'FollowAxisNum', per: 1 },
      },
      { c: 'SynTargetVel', type: 'I32', role: 'input' },
      { c: 'SynEndVel', type: 'I32', role: 'input' },
      { c: 'SynAcc', type: 'I32', role: 'input' },
      { c: 'SpeedMode', type: 'U16', role: 'input' },
      { c: 'AbsMode', type: 'U16', role: 'input' },
      { c: 'FifoNo', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2020,
    lengthsInferred: true,
    raw: true,
    simulated: false,
  },
  _DMC_01_MotionBuf_Arc_follow: {
    name: 'motionBufArcFollow',
    summary: 'Adds an arc, with an axis that probably keeps a tool on its tangent.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'TableNo', type: 'U16', role: 'input' },
      { c: 'AxesNum', type: 'U16', role: 'length' },
      { c: 'AxisArray', type: 'U16*', role: 'input', length: { param: 'AxesNum', per: 1 } },
      { c: 'ArcMode', type: 'U16', role: 'input' },
      { c: 'Arc_Axis_index', type: 'U16*', role: 'input', length: 2 },
      { c: 'master_axis_index', type: 'U16', role: 'input' },
      { c: 'CenterPoint', type: 'I32*', role: 'input', length: 2 },
      { c: 'EndPoint', type: 'I32*', role: 'input', length: 2 },
      { c: 'Angle', type: 'F64', role: 'input' },
      { c: 'Dir', type: 'U16', role: 'input' },
      { c: 'SynTargetVel', type: 'I32', role: 'input' },
      { c: 'SynEndVel', type: 'I32', role: 'input' },
      { c: 'SynAcc', type: 'I32', role: 'input' },
      { c: 'AbsMode', type: 'U16', role: 'input' },
      { c: 'FifoNo', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2020,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_01_MotionBuf_BufMove: {
    name: 'motionBufBufMove',
    summary: 'Adds a move of an axis outside the coordinate system.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'TableNo', type: 'U16', role: 'input' },
      { c: 'AxisNo', type: 'U16', role: 'input' },
      { c: 'Distance', type: 'I32', role: 'input' },
      { c: 'TargetVel', type: 'I32', role: 'input' },
      { c: 'Acceleration', type: 'I32', role: 'input' },
      { c: 'AbsMode', type: 'U16', role: 'input' },
      { c: 'BufMove_Mode', type: 'U16', role: 'input' },
      { c: 'FifoNo', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2018,
  },
  _DMC_01_MotionBuf_BufGear: {
    name: 'motionBufBufGear',
    summary: 'Has an axis outside the coordinate system travel in step with the next segment.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'TableNo', type: 'U16', role: 'input' },
      { c: 'GearAxisNo', type: 'U16', role: 'input' },
      { c: 'Distance', type: 'I32', role: 'input' },
      { c: 'FifoNo', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2018,
    simulated: false,
  },
  _DMC_01_MotionBuf_IOControl: {
    name: 'motionBufIOControl',
    summary: 'Switches outputs when the path gets here. Their module must be active.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'TableNo', type: 'U16', role: 'input' },
      { c: 'IO_Control_Num', type: 'U16', role: 'length' },
      {
        c: 'IO_Array',
        type: 'U16*',
        struct: 'IO_Set',
        role: 'input',
        length: { param: 'IO_Control_Num', per: 0.25 },
      },
      { c: 'FifoNo', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2018,
    lengthsInferred: true,
  },
  _DMC_01_MotionBuf_Advanced_IOControl: {
    name: 'motionBufAdvancedIOControl',
    summary: 'Switches outputs some time away from when the path gets here.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'TableNo', type: 'U16', role: 'input' },
      { c: 'IO_Control_Num', type: 'U16', role: 'length' },
      {
        c: 'IO_Array',
        type: 'U16*',
        struct: 'IO_Set',
        role: 'input',
        length: { param: 'IO_Control_Num', per: 0.25 },
      },
      { c: 'Time', type: 'U16', role: 'input' },
      { c: 'Mode', type: 'U16', role: 'input' },
      { c: 'FifoNo', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2018,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_01_MotionBuf_Delay: {
    name: 'motionBufDelay',
    summary: 'Adds a wait.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'TableNo', type: 'U16', role: 'input' },
      { c: 'DelayTime', type: 'F64', role: 'input' },
      { c: 'FifoNo', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2018,
  },
  _DMC_01_MotionBuf_SoftLimit_On: {
    name: 'motionBufSoftLimitOn',
    summary: 'Turns a software limit on when the path gets here.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'TableNo', type: 'U16', role: 'input' },
      { c: 'CD_AxisNo', type: 'U16', role: 'input' },
      { c: 'LimitType', type: 'I16', role: 'input' },
      { c: 'Mode', type: 'U16', role: 'input' },
      { c: 'FifoNo', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2018,
    simulated: false,
  },
  _DMC_01_MotionBuf_SoftLimit_Off: {
    name: 'motionBufSoftLimitOff',
    summary: 'Turns a software limit off when the path gets here.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'TableNo', type: 'U16', role: 'input' },
      { c: 'CD_AxisNo', type: 'U16', role: 'input' },
      { c: 'LimitType', type: 'I16', role: 'input' },
      { c: 'FifoNo', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2018,
    simulated: false,
  },
  _DMC_01_MotionBuf_SetUserSegNum: {
    name: 'motionBufSetUserSegNum',
    summary: 'Tags the segments that are added from now on.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'TableNo', type: 'U16', role: 'input' },
      { c: 'SegNum', type: 'I32', role: 'input' },
      { c: 'FifoNo', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2018,
  },
  _DMC_01_MotionBuf_GetUserSegNum: {
    name: 'motionBufGetUserSegNum',
    summary: 'Gives the tag of the running segment.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'TableNo', type: 'U16', role: 'input' },
      { c: 'SegNum', type: 'I32*', role: 'output', length: 1 },
      { c: 'FifoNo', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2018,
    lengthsInferred: true,
  },
  _DMC_01_MotionBuf_Set_LookAhead_Parameters: {
    name: 'motionBufSetLookAheadParameters',
    summary: "Sets how fast corners and arcs are taken. Delta's demo calls it after the segments.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'TableNo', type: 'U16', role: 'input' },
      { c: 'RefSwerveSpd', type: 'I32', role: 'input' },
      { c: 'ArcSpdModify', type: 'U16', role: 'input' },
      { c: 'ArcRefSpeed', type: 'I32', role: 'input' },
      { c: 'ArcRefRadius', type: 'I32', role: 'input' },
      { c: 'FifoNo', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2018,
  },
  _DMC_01_MotionBuf_Start: {
    name: 'motionBufStart',
    summary: 'Runs the segments of a queue.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'TableNo', type: 'U16', role: 'input' },
      { c: 'FifoNo', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2018,
  },
  _DMC_01_MotionBuf_Stop: {
    name: 'motionBufStop',
    summary: 'Stops the segments of a queue.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'TableNo', type: 'U16', role: 'input' },
      { c: 'FifoNo', type: 'U16', role: 'input' },
      { c: 'Mode', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2018,
  },
  _DMC_01_MotionBuf_Single_Step: {
    name: 'motionBufSingleStep',
    summary: 'Makes a queue run one segment at a time, or no longer.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'TableNo', type: 'U16', role: 'input' },
      { c: 'FifoNo', type: 'U16', role: 'input' },
      { c: 'Enable', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2018,
    simulated: false,
  },
  _DMC_01_MotionBuf_Clear_Buffer: {
    name: 'motionBufClearBuffer',
    summary: 'Drops the segments of a queue.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'TableNo', type: 'U16', role: 'input' },
      { c: 'FifoNo', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2018,
  },
  _DMC_01_MotionBuf_Disable: {
    name: 'motionBufDisable',
    summary: 'Shuts a queue down.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'TableNo', type: 'U16', role: 'input' },
      { c: 'FifoNo', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2020,
    simulated: false,
  },
  _DMC_01_MotionBuf_Set_Stop_Deceleration: {
    name: 'motionBufSetStopDeceleration',
    summary: 'Sets how hard the two stops brake.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'TableNo', type: 'U16', role: 'input' },
      { c: 'DecSmoothStop', type: 'I32', role: 'input' },
      { c: 'DecAbruptStop', type: 'I32', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2018,
  },
  _DMC_01_MotionBuf_Get_Stop_Deceleration: {
    name: 'motionBufGetStopDeceleration',
    summary: 'Gives how hard the two stops brake.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'TableNo', type: 'U16', role: 'input' },
      { c: 'DecSmoothStop', type: 'I32*', role: 'output', length: 1 },
      { c: 'DecAbruptStop', type: 'I32*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2018,
    lengthsInferred: true,
  },
  _DMC_01_MotionBuf_Feedrate_Override: {
    name: 'motionBufFeedrateOverride',
    summary: 'Overrides the speed along the path.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'TableNo', type: 'U16', role: 'input' },
      { c: 'SynVelRatio', type: 'F64', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2018,
    simulated: false,
  },
  _DMC_01_MotionBuf_Get_Feedrate_Override: {
    name: 'motionBufGetFeedrateOverride',
    summary: 'Gives the override of the speed along the path.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'TableNo', type: 'U16', role: 'input' },
      { c: 'SynVelRatio', type: 'F64*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2020,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_01_MotionBuf_Get_Motion_Status: {
    name: 'motionBufGetMotionStatus',
    summary: 'Gives the state of a queue.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'TableNo', type: 'U16', role: 'input' },
      { c: 'Status', type: 'U16*', role: 'output', length: 1 },
      { c: 'MD_BlockNum', type: 'I32*', role: 'output', length: 1 },
      { c: 'FifoNo', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2018,
    lengthsInferred: true,
  },
  _DMC_01_MotionBuf_Get_Remain_Buffer_Size: {
    name: 'motionBufGetRemainBufferSize',
    summary: 'Gives the free places of a queue.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'TableNo', type: 'U16', role: 'input' },
      { c: 'RemainBufSize', type: 'I32*', role: 'output', length: 1 },
      { c: 'FifoNo', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2018,
    lengthsInferred: true,
  },
  _DMC_01_MotionBuf_Get_Position: {
    name: 'motionBufGetPosition',
    summary: 'Gives where the axes of a coordinate system are.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'TableNo', type: 'U16', role: 'input' },
      { c: 'Now_Position', type: 'I32*', role: 'output', length: 12 },
      { c: 'Now_Position_org', type: 'I32*', role: 'output', length: 12 },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2018,
    lengthsInferred: true,
  },
  _DMC_01_MotionBuf_TargetPos: {
    name: 'motionBufTargetPos',
    summary: "Gives the targets of a queue's axes.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'TableNo', type: 'U16', role: 'input' },
      { c: 'Target_Position', type: 'I32*', role: 'output', length: 12 },
      { c: 'FifoNo', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    onlyIn: 'cardLibrary',
    since: 2020,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_01_MotionBuf_Get_Velocity: {
    name: 'motionBufGetVelocity',
    summary: 'Gives the speed along the path.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'TableNo', type: 'U16', role: 'input' },
      { c: 'CurrentSpeed', type: 'I32*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2018,
    lengthsInferred: true,
  },
  _DMC_01_MotionBuf_IOControl_Status: {
    name: 'motionBufIOControlStatus',
    summary: 'Lists the outputs that wait to be switched.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'IO_Control_Num', type: 'U16*', role: 'output', length: 1 },
      { c: 'IO_Array', type: 'U16*', struct: 'IO_Set', role: 'output', lengthUnknown: true },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    onlyIn: 'cardLibrary',
    since: 2020,
    lengthsInferred: true,
    raw: true,
    simulated: false,
  },
  _DMC_01_MotionBuf_Set_G00_Check: {
    name: 'motionBufSetG00Check',
    summary: 'Holds the path after a rapid line until its axes are near enough.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'TableNo', type: 'U16', role: 'input' },
      { c: 'Check_Time', type: 'U16', role: 'input' },
      { c: 'Error_Range', type: 'I32*', role: 'input', lengthUnknown: true },
      { c: 'Enable', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2020,
    lengthsInferred: true,
    raw: true,
    simulated: false,
  },
  _DMC_01_MotionBuf_Get_G00_Check: {
    name: 'motionBufGetG00Check',
    summary: 'Gives what the path waits for after a rapid line.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'TableNo', type: 'U16', role: 'input' },
      { c: 'Check_Time', type: 'U16*', role: 'output', length: 1 },
      { c: 'Error_Range', type: 'I32*', role: 'output', lengthUnknown: true },
      { c: 'Enable', type: 'U16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2020,
    lengthsInferred: true,
    raw: true,
    simulated: false,
  },
  _DMC_01_MotionBuf_Get_G00_Check_Flag: {
    name: 'motionBufGetG00CheckFlag',
    summary: 'Gives the state of the wait after a rapid line.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'TableNo', type: 'U16', role: 'input' },
      { c: 'Check_G00_Flag', type: 'U16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2020,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_01_MotionBuf_Get_G00_Check_match: {
    name: 'motionBufGetG00CheckMatch',
    summary: 'Gives the positions at which the wait after a rapid line ended.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'TableNo', type: 'U16', role: 'input' },
      { c: 'feedback', type: 'I32*', role: 'output', lengthUnknown: true },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2020,
    lengthsInferred: true,
    raw: true,
    simulated: false,
  },
};
