// Generated from spec/functions/more-paths.yaml. Do not edit: change the spec and run `generate`.
import type { FunctionInfo } from '../../facts/functions.js';

/** More paths: beyond the manual. */
export interface MorePathsDriver {
  /**
   * Moves three axes on the circle through their start and two more points.
   *
   * The lengths of its pointers are inferred from a related function.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param pos1_x The first point, on the first axis. Unit: pulse.
   * @param pos1_y The first point, on the second axis. Unit: pulse.
   * @param pos1_z The first point, on the third axis. Unit: pulse.
   * @param pos2_x The second point, on the first axis. Unit: pulse.
   * @param pos2_y The second point, on the second axis. Unit: pulse.
   * @param pos2_z The second point, on the third axis. Unit: pulse.
   * @param StrVel The speed at which the move sets off. Unit: pulse/s. Range: 0 or more.
   * @param MaxVel The top speed. Unit: pulse/s. Range: 1 or more.
   * @param EndVel The speed on arrival. Unit: pulse/s. Range: 0 or more.
   * @param Tacc The time from start speed to top speed. Unit: s. Range: 0 to 1000.
   * @param Tdec The time from top speed to the end. Unit: s. Range: 0 to 1000.
   * @param m_curve See `Curve`. The shape of a speed ramp.
   * @param m_r_a See `Positioning`. How coordinates are counted. The manual's examples in 34.1,
   * 40.3 and 40.4 have the two the wrong way round.
   */
  _DMC_01_start_v3_sphere_xyz?(
    CardNo: number,
    NodeID: Uint16Array,
    SlotID: Uint16Array,
    pos1_x: number,
    pos1_y: number,
    pos1_z: number,
    pos2_x: number,
    pos2_y: number,
    pos2_z: number,
    StrVel: number,
    MaxVel: number,
    EndVel: number,
    Tacc: number,
    Tdec: number,
    m_curve: number,
    m_r_a: number,
  ): number;
  /**
   * Moves up to 12 axes along two lines, rounding the corner between them.
   *
   * The lengths of its pointers are inferred from Delta's sample.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. A C# binding in
   * the field passes 18 arguments for the header's 19. So a 32-bit process refuses the call. It
   * is not simulated.
   *
   * @param NodeID Length: `axisCount`.
   * @param SlotID Length: `axisCount`.
   * @param ArcNodeBit Its meaning is unknown. Delta's demo passes 0.
   * @param DistArray Length: `axisCount`. Where the lines meet, for each axis. Unit: pulse.
   * @param DistArray2 Length: `axisCount`. Where the second line ends, for each axis. Unit:
   * pulse.
   * @param Mode Probably a `CornerMode`. Delta's demo passes 0.
   * @param Parameter Probably the size of the rounding, as `mode` measures it. Unit: unknown.
   * @param SpdRatio Its meaning is unknown. Delta's demo passes 1.
   * @param Angle1 Its meaning is unknown. Delta's demo passes 0.
   * @param Angle2 Its meaning is unknown. Delta's demo passes 0.
   * @param StrVel The speed at which the move sets off. It may exceed the cruise speed. Unit:
   * pulse/s. Range: 0 or more.
   * @param ConstVel The speed between the two ramps. Unit: pulse/s. Range: 1 or more.
   * @param EndVel The speed on arrival. It may exceed the cruise speed. Unit: pulse/s. Range: 0
   * or more.
   * @param Tphase1 The time from start speed to cruise speed. Unit: s. Range: 0 to 1000.
   * @param Tphase2 The time from cruise speed to end speed. Unit: s. Range: 0 to 1000.
   * @param m_curve See `Curve`. The shape of a speed ramp.
   * @param m_r_a See `Positioning`. How coordinates are counted. The manual's examples in 34.1,
   * 40.3 and 40.4 have the two the wrong way round.
   */
  _DMC_01_start_v3_msbrline_move?(
    CardNo: number,
    AxisNum: number,
    NodeID: Uint16Array,
    SlotID: Uint16Array,
    ArcNodeBit: number,
    DistArray: Int32Array,
    DistArray2: Int32Array,
    Mode: number,
    Parameter: number,
    SpdRatio: number,
    Angle1: number,
    Angle2: number,
    StrVel: number,
    ConstVel: number,
    EndVel: number,
    Tphase1: number,
    Tphase2: number,
    m_curve: number,
    m_r_a: number,
  ): number;
  /**
   * Runs a chain of moves on one axis, with a speed and a ramp for each.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param Dist Length: `moveCount`. Distances or positions, as `positioning` says. Unit: pulse.
   * @param StrVel The speed at which the move sets off. Unit: pulse/s. Range: 0 or more.
   * @param ConstVel Length: `moveCount`. The speed of each move. Unit: pulse/s. Range: 1 or
   * more.
   * @param EndVel The speed on arrival. Unit: pulse/s. Range: 0 or more.
   * @param Tphase Length: `moveCount`. The time that each takes to reach its speed. Unit: s.
   * Range: 0 to 1000.
   * @param Tdec The time from top speed to the end. Unit: s. Range: 0 to 1000.
   * @param m_curve See `Curve`. The shape of a speed ramp.
   * @param m_r_a See `Positioning`. How coordinates are counted. The manual's examples in 34.1,
   * 40.3 and 40.4 have the two the wrong way round.
   */
  _DMC_01_multi_table_V3_move?(
    CardNo: number,
    MotionNum: number,
    NodeID: number,
    SlotID: number,
    Dist: Int32Array,
    StrVel: number,
    ConstVel: Int32Array,
    EndVel: number,
    Tphase: Float64Array,
    Tdec: number,
    m_curve: number,
    m_r_a: number,
  ): number;
  /**
   * Turns through an angle round a centre, on more than two axes too.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param NodeID Length: `axisCount`.
   * @param SlotID Length: `axisCount`.
   * @param Center_X The centre, on the first axis. Unit: pulse.
   * @param Center_Y The centre, on the second axis. Unit: pulse.
   * @param Angle How far it turns. Which sign is clockwise is unknown. Unit: unknown.
   * @param StrVel The speed at which the move sets off. It may exceed the cruise speed. Unit:
   * pulse/s. Range: 0 or more.
   * @param ConstVel The speed between the two ramps. Unit: pulse/s. Range: 1 or more.
   * @param EndVel The speed on arrival. It may exceed the cruise speed. Unit: pulse/s. Range: 0
   * or more.
   * @param Tphase1 The time from start speed to cruise speed. Unit: s. Range: 0 to 1000.
   * @param Tphase2 The time from cruise speed to end speed. Unit: s. Range: 0 to 1000.
   * @param m_curve See `Curve`. The shape of a speed ramp.
   * @param m_r_a See `Positioning`. How coordinates are counted. The manual's examples in 34.1,
   * 40.3 and 40.4 have the two the wrong way round.
   */
  _DMC_01_start_v3_multi_axes_arc?(
    CardNo: number,
    AxisNum: number,
    NodeID: Uint16Array,
    SlotID: Uint16Array,
    Center_X: number,
    Center_Y: number,
    Angle: number,
    StrVel: number,
    ConstVel: number,
    EndVel: number,
    Tphase1: number,
    Tphase2: number,
    m_curve: number,
    m_r_a: number,
  ): number;
  /**
   * Takes what `startV3MultiAxesArc` takes. What else it does is unknown.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param NodeID Length: `axisCount`.
   * @param SlotID Length: `axisCount`.
   * @param Center_X The centre, on the first axis. Unit: pulse.
   * @param Center_Y The centre, on the second axis. Unit: pulse.
   * @param Angle How far it turns. Which sign is clockwise is unknown. Unit: unknown.
   * @param StrVel The speed at which the move sets off. It may exceed the cruise speed. Unit:
   * pulse/s. Range: 0 or more.
   * @param ConstVel The speed between the two ramps. Unit: pulse/s. Range: 1 or more.
   * @param EndVel The speed on arrival. It may exceed the cruise speed. Unit: pulse/s. Range: 0
   * or more.
   * @param Tphase1 The time from start speed to cruise speed. Unit: s. Range: 0 to 1000.
   * @param Tphase2 The time from cruise speed to end speed. Unit: s. Range: 0 to 1000.
   * @param m_curve See `Curve`. The shape of a speed ramp.
   * @param m_r_a See `Positioning`. How coordinates are counted. The manual's examples in 34.1,
   * 40.3 and 40.4 have the two the wrong way round.
   */
  _DMC_01_start_prov_multi_axes_arc?(
    CardNo: number,
    AxisNum: number,
    NodeID: Uint16Array,
    SlotID: Uint16Array,
    Center_X: number,
    Center_Y: number,
    Angle: number,
    StrVel: number,
    ConstVel: number,
    EndVel: number,
    Tphase1: number,
    Tphase2: number,
    m_curve: number,
    m_r_a: number,
  ): number;
  /**
   * Winds a helix on three axes while the others run a line.
   *
   * It has no wrapper, since the length of a pointer is unknown.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param NodeID Length: `axisCount`.
   * @param SlotID Length: `axisCount`.
   * @param Center_X The centre, on the first axis. Unit: pulse.
   * @param Center_Y The centre, on the second axis. Unit: pulse.
   * @param Dist Length: unknown. Probably a distance or a position for each of the others. Unit:
   * pulse.
   * @param Depth The travel of the third axis. Unit: pulse.
   * @param Pitch The travel of the third axis in one turn. Unit: pulse.
   * @param Dir Its values are unknown.
   * @param StrVel The speed at which the move sets off. It may exceed the cruise speed. Unit:
   * pulse/s. Range: 0 or more.
   * @param ConstVel The speed between the two ramps. Unit: pulse/s. Range: 1 or more.
   * @param EndVel The speed on arrival. It may exceed the cruise speed. Unit: pulse/s. Range: 0
   * or more.
   * @param Tphase1 The time from start speed to cruise speed. Unit: s. Range: 0 to 1000.
   * @param Tphase2 The time from cruise speed to end speed. Unit: s. Range: 0 to 1000.
   * @param m_curve See `Curve`. The shape of a speed ramp.
   * @param m_r_a See `Positioning`. How coordinates are counted. The manual's examples in 34.1,
   * 40.3 and 40.4 have the two the wrong way round.
   */
  _DMC_01_start_v3_heli_multi_axes_move?(
    CardNo: number,
    AxisNum: number,
    NodeID: Uint16Array,
    SlotID: Uint16Array,
    Center_X: number,
    Center_Y: number,
    Dist: Int32Array,
    Depth: number,
    Pitch: number,
    Dir: number,
    StrVel: number,
    ConstVel: number,
    EndVel: number,
    Tphase1: number,
    Tphase2: number,
    m_curve: number,
    m_r_a: number,
  ): number;
  /**
   * Turns an arc or winds a helix, on axes that are picked by masks.
   *
   * It has no wrapper, since the length of a pointer is unknown.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param NodeID Length: `axisCount`.
   * @param SlotID Length: `axisCount`.
   * @param ArcBit Probably a mask of the two turning axes.
   * @param HelixBit Probably a mask of the rising axis.
   * @param ArcMode Probably which of centre, end and angle fix the arc. Its values are unknown.
   * @param CenterPoint Length: unknown. The centre of the arc. Unit: pulse.
   * @param EndPoint Length: unknown. The end of the arc. Unit: pulse.
   * @param Angle How far it turns. Which sign is clockwise is unknown. Unit: unknown.
   * @param StrVel The speed at which the move sets off. It may exceed the cruise speed. Unit:
   * pulse/s. Range: 0 or more.
   * @param ConstVel The speed between the two ramps. Unit: pulse/s. Range: 1 or more.
   * @param EndVel The speed on arrival. It may exceed the cruise speed. Unit: pulse/s. Range: 0
   * or more.
   * @param Tacc The time from start speed to top speed. Unit: s. Range: 0 to 1000.
   * @param Tdec The time from top speed to the end. Unit: s. Range: 0 to 1000.
   * @param Curve_mode Probably 1 for straight ramps and 2 for S-curves.
   * @param AbsMode Probably 0 for distances and 1 for positions.
   */
  _DMC_01_start_multiarc?(
    CardNo: number,
    AxesNum: number,
    NodeID: Uint16Array,
    SlotID: Uint16Array,
    ArcBit: number,
    HelixBit: number,
    ArcMode: number,
    CenterPoint: Int32Array,
    EndPoint: Int32Array,
    Angle: number,
    StrVel: number,
    ConstVel: number,
    EndVel: number,
    Tacc: number,
    Tdec: number,
    Curve_mode: number,
    AbsMode: number,
  ): number;
  /**
   * Turns an arc on two axes while the others run a line.
   *
   * It has no wrapper, since the length of a pointer is unknown.
   *
   * It has no section in the manual. It needs Delta's library of 2020 or later. It is not
   * simulated.
   *
   * @param AxisArray Length: `axisCount`.
   * @param SlotID Length: `axisCount`.
   * @param DistArray Length: `axisCount`. A distance or a position for each axis. Unit: pulse.
   * @param SpeedMode Probably what the speed is measured along. Its values are unknown.
   * @param ArcMode Probably which of centre, end and angle fix the arc. Its values are unknown.
   * @param Axis_index Length: unknown. Probably the places of the arc's two axes in the list.
   * @param CenterPoint Length: 2. The centre of the arc. Unit: pulse.
   * @param EndPoint Length: 2. The end of the arc. Unit: pulse.
   * @param Angle How far it turns. Which sign is clockwise is unknown. Unit: unknown.
   * @param Dir Its values are unknown.
   * @param StrVel The speed at which the move sets off. It may exceed the cruise speed. Unit:
   * pulse/s. Range: 0 or more.
   * @param ConstVel The speed between the two ramps. Unit: pulse/s. Range: 1 or more.
   * @param EndVel The speed on arrival. It may exceed the cruise speed. Unit: pulse/s. Range: 0
   * or more.
   * @param Tacc The time from start speed to top speed. Unit: s. Range: 0 to 1000.
   * @param Tdec The time from top speed to the end. Unit: s. Range: 0 to 1000.
   * @param Curve_mode Probably 1 for straight ramps and 2 for S-curves.
   * @param AbsMode Probably 0 for distances and 1 for positions.
   */
  _DMC_01_Start_Multi_Arc?(
    CardNo: number,
    AxesNum: number,
    AxisArray: Uint16Array,
    SlotID: Uint16Array,
    DistArray: Int32Array,
    SpeedMode: number,
    ArcMode: number,
    Axis_index: Uint16Array,
    CenterPoint: Int32Array,
    EndPoint: Int32Array,
    Angle: number,
    Dir: number,
    StrVel: number,
    ConstVel: number,
    EndVel: number,
    Tacc: number,
    Tdec: number,
    Curve_mode: number,
    AbsMode: number,
  ): number;
  /**
   * Turns an arc, with an axis that probably keeps a tool on its tangent.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2020 or later. It is not
   * simulated.
   *
   * @param AxisArray Length: `axisCount`.
   * @param SlotID Length: `axisCount`.
   * @param ArcMode Probably which of centre, end and angle fix the arc. Its values are unknown.
   * @param Arc_Axis_index Length: 2. Probably the places of the arc's two axes in the list.
   * @param master_axis_index Probably a place in the list of axes. Its role is unknown.
   * @param CenterPoint Length: 2. The centre of the arc. Unit: pulse.
   * @param EndPoint Length: 2. The end of the arc. Unit: pulse.
   * @param Angle How far it turns. Which sign is clockwise is unknown. Unit: unknown.
   * @param Dir Its values are unknown.
   * @param StrVel The speed at which the move sets off. It may exceed the cruise speed. Unit:
   * pulse/s. Range: 0 or more.
   * @param ConstVel The speed between the two ramps. Unit: pulse/s. Range: 1 or more.
   * @param EndVel The speed on arrival. It may exceed the cruise speed. Unit: pulse/s. Range: 0
   * or more.
   * @param Tacc The time from start speed to top speed. Unit: s. Range: 0 to 1000.
   * @param Tdec The time from top speed to the end. Unit: s. Range: 0 to 1000.
   * @param Curve_mode Probably 1 for straight ramps and 2 for S-curves.
   * @param AbsMode Probably 0 for distances and 1 for positions.
   */
  _DMC_01_Start_Arc_follow?(
    CardNo: number,
    AxesNum: number,
    AxisArray: Uint16Array,
    SlotID: Uint16Array,
    ArcMode: number,
    Arc_Axis_index: Uint16Array,
    master_axis_index: number,
    CenterPoint: Int32Array,
    EndPoint: Int32Array,
    Angle: number,
    Dir: number,
    StrVel: number,
    ConstVel: number,
    EndVel: number,
    Tacc: number,
    Tdec: number,
    Curve_mode: number,
    AbsMode: number,
  ): number;
  /**
   * Winds through an angle round a centre, and probably closes with a whole circle.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2018 or later. It is not
   * simulated.
   *
   * @param center_x The centre, on the first axis. Unit: pulse.
   * @param center_y The centre, on the second axis. Unit: pulse.
   * @param spiral_interval How much the radius grows in each turn. Unit: pulse.
   * @param spiral_angle How far it winds. Unit: unknown.
   * @param StrVel The speed at which the move sets off. Unit: pulse/s. Range: 0 or more.
   * @param MaxVel The top speed. Unit: pulse/s. Range: 1 or more.
   * @param EndVel The speed on arrival. Unit: pulse/s. Range: 0 or more.
   * @param Tacc The time from start speed to top speed. Unit: s. Range: 0 to 1000.
   * @param Tdec The time from top speed to the end. Unit: s. Range: 0 to 1000.
   * @param Curve_mode Probably 1 for straight ramps and 2 for S-curves.
   * @param m_r_a See `Positioning`. How coordinates are counted. The manual's examples in 34.1,
   * 40.3 and 40.4 have the two the wrong way round.
   */
  _DMC_01_Start_Move_Spiral_Circle?(
    CardNo: number,
    NodeID: Uint16Array,
    SlotID: Uint16Array,
    center_x: number,
    center_y: number,
    spiral_interval: number,
    spiral_angle: number,
    StrVel: number,
    MaxVel: number,
    EndVel: number,
    Tacc: number,
    Tdec: number,
    Curve_mode: number,
    m_r_a: number,
  ): number;
  /**
   * Winds round a centre to an end point, and probably closes with a whole circle.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2018 or later. It is not
   * simulated.
   *
   * @param center_x The centre, on the first axis. Unit: pulse.
   * @param center_y The centre, on the second axis. Unit: pulse.
   * @param end_x The end, on the first axis. Unit: pulse.
   * @param end_y The end, on the second axis. Unit: pulse.
   * @param dir Its values are unknown.
   * @param circlenum The number of turns.
   * @param StrVel The speed at which the move sets off. Unit: pulse/s. Range: 0 or more.
   * @param MaxVel The top speed. Unit: pulse/s. Range: 1 or more.
   * @param EndVel The speed on arrival. Unit: pulse/s. Range: 0 or more.
   * @param Tacc The time from start speed to top speed. Unit: s. Range: 0 to 1000.
   * @param Tdec The time from top speed to the end. Unit: s. Range: 0 to 1000.
   * @param Curve_mode Probably 1 for straight ramps and 2 for S-curves.
   * @param m_r_a See `Positioning`. How coordinates are counted. The manual's examples in 34.1,
   * 40.3 and 40.4 have the two the wrong way round.
   */
  _DMC_01_Start_Move_Spiral2_Circle?(
    CardNo: number,
    NodeID: Uint16Array,
    SlotID: Uint16Array,
    center_x: number,
    center_y: number,
    end_x: number,
    end_y: number,
    dir: number,
    circlenum: number,
    StrVel: number,
    MaxVel: number,
    EndVel: number,
    Tacc: number,
    Tdec: number,
    Curve_mode: number,
    m_r_a: number,
  ): number;
  /**
   * Works out a centre and a radius from three points. They are not always those of the circle
   * through them.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param x0 The first point's X.
   * @param y0 The first point's Y.
   * @param x1 The second point's X.
   * @param y1 The second point's Y.
   * @param x2 The third point's X.
   * @param y2 The third point's Y.
   * @param center_x Output. Length: 1. The centre's X.
   * @param center_y Output. Length: 1. The centre's Y.
   * @param radius Output. Length: 1. In the unit of the points.
   */
  _misc_app_get_ellipse_para?(
    x0: number,
    y0: number,
    x1: number,
    y1: number,
    x2: number,
    y2: number,
    center_x: Float64Array,
    center_y: Float64Array,
    radius: Float64Array,
  ): number;
  /**
   * Works out where a spiral ends.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2020 or later. The known
   * dispatchers do not export it; the card DLL does. It is not simulated.
   *
   * @param start_X The start's X. Unit: pulse.
   * @param start_Y The start's Y. Unit: pulse.
   * @param center_X The centre's X. Unit: pulse.
   * @param center_Y The centre's Y. Unit: pulse.
   * @param spiral_interval How much the radius grows in each turn. Unit: pulse.
   * @param spiral_angle How far it winds. Unit: unknown.
   * @param end_x Output. Length: 1. The end's X. Unit: pulse.
   * @param end_y Output. Length: 1. The end's Y. Unit: pulse.
   */
  _misc_app_get_spiral_endpoint?(
    start_X: number,
    start_Y: number,
    center_X: number,
    center_Y: number,
    spiral_interval: number,
    spiral_angle: number,
    end_x: Int32Array,
    end_y: Int32Array,
  ): number;
}

export const MORE_PATHS_FUNCTIONS: Record<keyof MorePathsDriver, FunctionInfo> = {
  _DMC_01_start_v3_sphere_xyz: {
    name: 'startV3SphereXyz',
    summary: 'Moves three axes on the circle through their start and two more points.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16*', role: 'node', length: 3 },
      { c: 'SlotID', type: 'U16*', role: 'slot', length: 3 },
      { c: 'pos1_x', type: 'I32', role: 'input' },
      { c: 'pos1_y', type: 'I32', role: 'input' },
      { c: 'pos1_z', type: 'I32', role: 'input' },
      { c: 'pos2_x', type: 'I32', role: 'input' },
      { c: 'pos2_y', type: 'I32', role: 'input' },
      { c: 'pos2_z', type: 'I32', role: 'input' },
      { c: 'StrVel', type: 'I32', role: 'input' },
      { c: 'MaxVel', type: 'I32', role: 'input' },
      { c: 'EndVel', type: 'I32', role: 'input' },
      { c: 'Tacc', type: 'F64', role: 'input' },
      { c: 'Tdec', type: 'F64', role: 'input' },
      { c: 'm_curve', type: 'U16', role: 'input' },
      { c: 'm_r_a', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    since: 2017,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_01_start_v3_msbrline_move: {
    name: 'startV3MsbrlineMove',
    summary: 'Moves up to 12 axes along two lines, rounding the corner between them.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'AxisNum', type: 'U16', role: 'count' },
      { c: 'NodeID', type: 'U16*', role: 'node', length: { param: 'AxisNum', per: 1 } },
      { c: 'SlotID', type: 'U16*', role: 'slot', length: { param: 'AxisNum', per: 1 } },
      { c: 'ArcNodeBit', type: 'U16', role: 'input' },
      { c: 'DistArray', type: 'I32*', role: 'input', length: { param: 'AxisNum', per: 1 } },
      { c: 'DistArray2', type: 'I32*', role: 'input', length: { param: 'AxisNum', per: 1 } },
      { c: 'Mode', type: 'U16', role: 'input' },
      { c: 'Parameter', type: 'F64', role: 'input' },
      { c: 'SpdRatio', type: 'F64', role: 'input' },
      { c: 'Angle1', type: 'F64', role: 'input' },
      { c: 'Angle2', type: 'F64', role: 'input' },
      { c: 'StrVel', type: 'I32', role: 'input' },
      { c: 'ConstVel', type: 'I32', role: 'input' },
      { c: 'EndVel', type: 'I32', role: 'input' },
      { c: 'Tphase1', type: 'F64', role: 'input' },
      { c: 'Tphase2', type: 'F64', role: 'input' },
      { c: 'm_curve', type: 'U16', role: 'input' },
      { c: 'm_r_a', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    argumentsDisputed: true,
    since: 2017,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_01_multi_table_V3_move: {
    name: 'multiTableV3Move',
    summary: 'Runs a chain of moves on one axis, with a speed and a ramp for each.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'MotionNum', type: 'U16', role: 'length' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'Dist', type: 'I32*', role: 'input', length: { param: 'MotionNum', per: 1 } },
      { c: 'StrVel', type: 'I32', role: 'input' },
      { c: 'ConstVel', type: 'I32*', role: 'input', length: { param: 'MotionNum', per: 1 } },
      { c: 'EndVel', type: 'I32', role: 'input' },
      { c: 'Tphase', type: 'F64*', role: 'input', length: { param: 'MotionNum', per: 1 } },
      { c: 'Tdec', type: 'F64', role: 'input' },
      { c: 'm_curve', type: 'U16', role: 'input' },
      { c: 'm_r_a', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    since: 2017,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_01_start_v3_multi_axes_arc: {
    name: 'startV3MultiAxesArc',
    summary: 'Turns through an angle round a centre, on more than two axes too.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'AxisNum', type: 'U16', role: 'count' },
      { c: 'NodeID', type: 'U16*', role: 'node', length: { param: 'AxisNum', per: 1 } },
      { c: 'SlotID', type: 'U16*', role: 'slot', length: { param: 'AxisNum', per: 1 } },
      { c: 'Center_X', type: 'I32', role: 'input' },
      { c: 'Center_Y', type: 'I32', role: 'input' },
      { c: 'Angle', type: 'F64', role: 'input' },
      { c: 'StrVel', type: 'I32', role: 'input' },
      { c: 'ConstVel', type: 'I32', role: 'input' },
      { c: 'EndVel', type: 'I32', role: 'input' },
      { c: 'Tphase1', type: 'F64', role: 'input' },
      { c: 'Tphase2', type: 'F64', role: 'input' },
      { c: 'm_curve', type: 'U16', role: 'input' },
      { c: 'm_r_a', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    since: 2017,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_01_start_prov_multi_axes_arc: {
    name: 'startProvMultiAxesArc',
    summary: 'Takes what `startV3MultiAxesArc` takes. What else it does is unknown.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'AxisNum', type: 'U16', role: 'count' },
      { c: 'NodeID', type: 'U16*', role: 'node', length: { param: 'AxisNum', per: 1 } },
      { c: 'SlotID', type: 'U16*', role: 'slot', length: { param: 'AxisNum', per: 1 } },
      { c: 'Center_X', type: 'I32', role: 'input' },
      { c: 'Center_Y', type: 'I32', role: 'input' },
      { c: 'Angle', type: 'F64', role: 'input' },
      { c: 'StrVel', type: 'I32', role: 'input' },
      { c: 'ConstVel', type: 'I32', role: 'input' },
      { c: 'EndVel', type: 'I32', role: 'input' },
      { c: 'Tphase1', type: 'F64', role: 'input' },
      { c: 'Tphase2', type: 'F64', role: 'input' },
      { c: 'm_curve', type: 'U16', role: 'input' },
      { c: 'm_r_a', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    since: 2017,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_01_start_v3_heli_multi_axes_move: {
    name: 'startV3HeliMultiAxesMove',
    summary: 'Winds a helix on three axes while the others run a line.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'AxisNum', type: 'U16', role: 'count' },
      { c: 'NodeID', type: 'U16*', role: 'node', length: { param: 'AxisNum', per: 1 } },
      { c: 'SlotID', type: 'U16*', role: 'slot', length: { param: 'AxisNum', per: 1 } },
      { c: 'Center_X', type: 'I32', role: 'input' },
      { c: 'Center_Y', type: 'I32', role: 'input' },
      { c: 'Dist', type: 'I32*', role: 'input', lengthUnknown: true },
      { c: 'Depth', type: 'I32', role: 'input' },
      { c: 'Pitch', type: 'I32', role: 'input' },
      { c: 'Dir', type: 'I16', role: 'input' },
      { c: 'StrVel', type: 'I32', role: 'input' },
      { c: 'ConstVel', type: 'I32', role: 'input' },
      { c: 'EndVel', type: 'I32', role: 'input' },
      { c: 'Tphase1', type: 'F64', role: 'input' },
      { c: 'Tphase2', type: 'F64', role: 'input' },
      { c: 'm_curve', type: 'U16', role: 'input' },
      { c: 'm_r_a', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    since: 2017,
    lengthsInferred: true,
    raw: true,
    simulated: false,
  },
  _DMC_01_start_multiarc: {
    name: 'startMultiarc',
    summary: 'Turns an arc or winds a helix, on axes that are picked by masks.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'AxesNum', type: 'U16', role: 'count' },
      { c: 'NodeID', type: 'U16*', role: 'node', length: { param: 'AxesNum', per: 1 } },
      { c: 'SlotID', type: 'U16*', role: 'slot', length: { param: 'AxesNum', per: 1 } },
      { c: 'ArcBit', type: 'U16', role: 'input' },
      { c: 'HelixBit', type: 'U16', role: 'input' },
      { c: 'ArcMode', type: 'U16', role: 'input' },
      { c: 'CenterPoint', type: 'I32*', role: 'input', lengthUnknown: true },
      { c: 'EndPoint', type: 'I32*', role: 'input', lengthUnknown: true },
      { c: 'Angle', type: 'F64', role: 'input' },
      { c: 'StrVel', type: 'I32', role: 'input' },
      { c: 'ConstVel', type: 'I32', role: 'input' },
      { c: 'EndVel', type: 'I32', role: 'input' },
      { c: 'Tacc', type: 'F64', role: 'input' },
      { c: 'Tdec', type: 'F64', role: 'input' },
      { c: 'Curve_mode', type: 'U16', role: 'input' },
      { c: 'AbsMode', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    since: 2017,
    lengthsInferred: true,
    raw: true,
    simulated: false,
  },
  _DMC_01_Start_Multi_Arc: {
    name: 'startMultiArc',
    summary: 'Turns an arc on two axes while the others run a line.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'AxesNum', type: 'U16', role: 'count' },
      { c: 'AxisArray', type: 'U16*', role: 'node', length: { param: 'AxesNum', per: 1 } },
      { c: 'SlotID', type: 'U16*', role: 'slot', length: { param: 'AxesNum', per: 1 } },
      { c: 'DistArray', type: 'I32*', role: 'input', length: { param: 'AxesNum', per: 1 } },
      { c: 'SpeedMode', type: 'U16', role: 'input' },
      { c: 'ArcMode', type: 'U16', role: 'input' },
      { c: 'Axis_index', type: 'U16*', role: 'input', lengthUnknown: true },
      { c: 'CenterPoint', type: 'I32*', role: 'input', length: 2 },
      { c: 'EndPoint', type: 'I32*', role: 'input', length: 2 },
      { c: 'Angle', type: 'F64', role: 'input' },
      { c: 'Dir', type: 'U16', role: 'input' },
      { c: 'StrVel', type: 'I32', role: 'input' },
      { c: 'ConstVel', type: 'I32', role: 'input' },
      { c: 'EndVel', type: 'I32', role: 'input' },
      { c: 'Tacc', type: 'F64', role: 'input' },
      { c: 'Tdec', type: 'F64', role: 'input' },
      { c: 'Curve_mode', type: 'U16', role: 'input' },
      { c: 'AbsMode', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    since: 2020,
    lengthsInferred: true,
    raw: true,
    simulated: false,
  },
  _DMC_01_Start_Arc_follow: {
    name: 'startArcFollow',
    summary: 'Turns an arc, with an axis that probably keeps a tool on its tangent.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'AxesNum', type: 'U16', role: 'count' },
      { c: 'AxisArray', type: 'U16*', role: 'node', length: { param: 'AxesNum', per: 1 } },
      { c: 'SlotID', type: 'U16*', role: 'slot', length: { param: 'AxesNum', per: 1 } },
      { c: 'ArcMode', type: 'U16', role: 'input' },
      { c: 'Arc_Axis_index', type: 'U16*', role: 'input', length: 2 },
      { c: 'master_axis_index', type: 'U16', role: 'input' },
      { c: 'CenterPoint', type: 'I32*', role: 'input', length: 2 },
      { c: 'EndPoint', type: 'I32*', role: 'input', length: 2 },
      { c: 'Angle', type: 'F64', role: 'input' },
      { c: 'Dir', type: 'U16', role: 'input' },
      { c: 'StrVel', type: 'I32', role: 'input' },
      { c: 'ConstVel', type: 'I32', role: 'input' },
      { c: 'EndVel', type: 'I32', role: 'input' },
      { c: 'Tacc', type: 'F64', role: 'input' },
      { c: 'Tdec', type: 'F64', role: 'input' },
      { c: 'Curve_mode', type: 'U16', role: 'input' },
      { c: 'AbsMode', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    since: 2020,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_01_Start_Move_Spiral_Circle: {
    name: 'startMoveSpiralCircle',
    summary: 'Winds through an angle round a centre, and probably closes with a whole circle.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16*', role: 'node', length: 2 },
      { c: 'SlotID', type: 'U16*', role: 'slot', length: 2 },
      { c: 'center_x', type: 'I32', role: 'input' },
      { c: 'center_y', type: 'I32', role: 'input' },
      { c: 'spiral_interval', type: 'I32', role: 'input' },
      { c: 'spiral_angle', type: 'U32', role: 'input' },
      { c: 'StrVel', type: 'I32', role: 'input' },
      { c: 'MaxVel', type: 'I32', role: 'input' },
      { c: 'EndVel', type: 'I32', role: 'input' },
      { c: 'Tacc', type: 'F64', role: 'input' },
      { c: 'Tdec', type: 'F64', role: 'input' },
      { c: 'Curve_mode', type: 'I16', role: 'input' },
      { c: 'm_r_a', type: 'I16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    since: 2018,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_01_Start_Move_Spiral2_Circle: {
    name: 'startMoveSpiral2Circle',
    summary: 'Winds round a centre to an end point, and probably closes with a whole circle.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16*', role: 'node', length: 2 },
      { c: 'SlotID', type: 'U16*', role: 'slot', length: 2 },
      { c: 'center_x', type: 'I32', role: 'input' },
      { c: 'center_y', type: 'I32', role: 'input' },
      { c: 'end_x', type: 'I32', role: 'input' },
      { c: 'end_y', type: 'I32', role: 'input' },
      { c: 'dir', type: 'U16', role: 'input' },
      { c: 'circlenum', type: 'U16', role: 'input' },
      { c: 'StrVel', type: 'I32', role: 'input' },
      { c: 'MaxVel', type: 'I32', role: 'input' },
      { c: 'EndVel', type: 'I32', role: 'input' },
      { c: 'Tacc', type: 'F64', role: 'input' },
      { c: 'Tdec', type: 'F64', role: 'input' },
      { c: 'Curve_mode', type: 'I16', role: 'input' },
      { c: 'm_r_a', type: 'I16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    since: 2018,
    lengthsInferred: true,
    simulated: false,
  },
  _misc_app_get_ellipse_para: {
    name: 'appGetEllipsePara',
    summary:
      'Works out a centre and a radius from three points. They are not always those of the circle through them.',
    returns: 'I16',
    params: [
      { c: 'x0', type: 'F64', role: 'input' },
      { c: 'y0', type: 'F64', role: 'input' },
      { c: 'x1', type: 'F64', role: 'input' },
      { c: 'y1', type: 'F64', role: 'input' },
      { c: 'x2', type: 'F64', role: 'input' },
      { c: 'y2', type: 'F64', role: 'input' },
      { c: 'center_x', type: 'F64*', role: 'output', length: 1 },
      { c: 'center_y', type: 'F64*', role: 'output', length: 1 },
      { c: 'radius', type: 'F64*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2017,
    lengthsInferred: true,
    simulated: false,
  },
  _misc_app_get_spiral_endpoint: {
    name: 'appGetSpiralEndpoint',
    summary: 'Works out where a spiral ends.',
    returns: 'I16',
    params: [
      { c: 'start_X', type: 'I32', role: 'input' },
      { c: 'start_Y', type: 'I32', role: 'input' },
      { c: 'center_X', type: 'I32', role: 'input' },
      { c: 'center_Y', type: 'I32', role: 'input' },
      { c: 'spiral_interval', type: 'I32', role: 'input' },
      { c: 'spiral_angle', type: 'I32', role: 'input' },
      { c: 'end_x', type: 'I32*', role: 'output', length: 1 },
      { c: 'end_y', type: 'I32*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    onlyIn: 'cardLibrary',
    since: 2020,
    lengthsInferred: true,
    simulated: false,
  },
};
