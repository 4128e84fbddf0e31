// Generated from spec/functions/table-motion.yaml. Do not edit: change the spec and run `generate`.
import type { FunctionInfo } from '../../facts/functions.js';

/** Table motion: beyond the manual. */
export interface TableMotionDriver {
  /**
   * Loads points that are passed at one speed. The sources differ on whether it also starts
   * them.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param NodeID Length: `axisCount`.
   * @param SlotID Length: `axisCount`.
   * @param TableNo The number of the table. A program in the field uses 0 and 1. Range: 0 or
   * more.
   * @param PositionData Length: `pointCount` × `axisCount`. Point by point, an entry for each
   * axis. Whether they are absolute is unknown. Unit: pulse.
   * @param MaxVel The top speed. Unit: pulse/s. Range: 1 or more.
   * @param Tacc_Tdec The time of both ramps. Unit: s. Range: 0 to 1000.
   * @param AMFNum The stages of the smoothing filter. The sources allow 1 and 2, and differ on
   * 0.
   * @param cycle How often it runs. Unless this is 1, the path must end at its start.
   * @param Motion_No Length: `pointCount`. A number of your own for each point.
   * @param IOCtl Length: `pointCount`. For each point, probably a mask of the table's four
   * outputs.
   */
  _DMC_01_start_tablemotion?(
    CardNo: number,
    NodeID: Uint16Array,
    SlotID: Uint16Array,
    TableNo: number,
    PositionData: Int32Array,
    DataSize: number,
    AxisNum: number,
    MaxVel: number,
    Tacc_Tdec: number,
    AMFNum: number,
    cycle: number,
    Motion_No: Uint32Array,
    IOCtl: Int32Array,
  ): number;
  /**
   * Loads points with a speed for each.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param NodeID Length: `axisCount`.
   * @param SlotID Length: `axisCount`.
   * @param TableNo The number of the table. A program in the field uses 0 and 1. Range: 0 or
   * more.
   * @param PositionData Length: `pointCount` × `axisCount`. Point by point, an entry for each
   * axis. Whether they are absolute is unknown. Unit: pulse.
   * @param MaxVelocity Length: `pointCount`. The speed at each point. Unit: pulse/s.
   * @param Tacc_Tdec The time of both ramps. Unit: s. Range: 0 to 1000.
   * @param AMFNum The stages of the smoothing filter. The sources allow 1 and 2, and differ on
   * 0.
   * @param cycle How often it runs. Unless this is 1, the path must end at its start.
   * @param Motion_No Length: `pointCount`. A number of your own for each point.
   * @param IOCtl Length: `pointCount`. For each point, probably a mask of the table's four
   * outputs.
   */
  _DMC_01_start_tablemotion2?(
    CardNo: number,
    NodeID: Uint16Array,
    SlotID: Uint16Array,
    TableNo: number,
    PositionData: Int32Array,
    MaxVelocity: Int32Array,
    DataSize: number,
    AxisNum: number,
    Tacc_Tdec: number,
    AMFNum: number,
    cycle: number,
    Motion_No: Uint32Array,
    IOCtl: Int32Array,
  ): number;
  /**
   * Loads points with a speed, an arc mark and a wait for each.
   *
   * It has no wrapper, since the length of a pointer is unknown.
   *
   * It has no section in the manual. It needs Delta's library of 2018 or later. A C# binding in
   * the field passes 15 arguments for the header's 17. So a 32-bit process refuses the call. It
   * is not simulated.
   *
   * @param NodeID Length: `axisCount`.
   * @param SlotID Length: `axisCount`.
   * @param TableNo The number of the table. A program in the field uses 0 and 1. Range: 0 or
   * more.
   * @param PositionData Length: `pointCount` × `axisCount`. Point by point, an entry for each
   * axis. Whether they are absolute is unknown. Unit: pulse.
   * @param Ref_Absolute_Pos Length: unknown. Probably a position for each axis. Unit: pulse.
   * @param MaxVelocity Length: `pointCount`. The speed at each point. Unit: pulse/s.
   * @param Tacc_Tdec The time of both ramps. Unit: s. Range: 0 to 1000.
   * @param AMFNum The stages of the smoothing filter. The sources allow 1 and 2, and differ on
   * 0.
   * @param cycle How often it runs. Unless this is 1, the path must end at its start.
   * @param ArcBit Length: `pointCount`. Marks the points of arcs. Its values are unknown.
   * @param Motion_No Length: `pointCount`. A number of your own for each point.
   * @param Delay_CycleCount Length: `pointCount`. Probably the cycles to wait at each point.
   * @param Abs_Mode Probably 0 for distances and 1 for positions.
   * @param IOCtl Length: `pointCount`. For each point, probably a mask of the table's four
   * outputs.
   */
  _DMC_01_start_tablemotion3?(
    CardNo: number,
    NodeID: Uint16Array,
    SlotID: Uint16Array,
    TableNo: number,
    PositionData: Int32Array,
    Ref_Absolute_Pos: Int32Array,
    MaxVelocity: Int32Array,
    DataSize: number,
    AxisNum: number,
    Tacc_Tdec: number,
    AMFNum: number,
    cycle: number,
    ArcBit: Uint32Array,
    Motion_No: Uint32Array,
    Delay_CycleCount: Float64Array,
    Abs_Mode: number,
    IOCtl: Int32Array,
  ): number;
  /**
   * Probably starts the points that were loaded.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param TableNo The number of the table. A program in the field uses 0 and 1. Range: 0 or
   * more.
   */
  _DMC_01_start_tablemotion_cyclemode?(CardNo: number, TableNo: number): number;
  /**
   * Feeds a running table with points that are passed at one speed.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param NodeID Length: `axisCount`.
   * @param SlotID Length: `axisCount`.
   * @param TableNo The number of the table. A program in the field uses 0 and 1. Range: 0 or
   * more.
   * @param PositionData Length: `pointCount` × `axisCount`. Point by point, an entry for each
   * axis. Whether they are absolute is unknown. Unit: pulse.
   * @param MaxVel The top speed. Unit: pulse/s. Range: 1 or more.
   * @param Tacc_Tdec The time of both ramps. Unit: s. Range: 0 to 1000.
   * @param Single_Step_Enable 1 or 0. True runs one point at a time.
   * @param Motion_No Length: `pointCount`. A number of your own for each point.
   * @param AMFNum The stages of the smoothing filter. The sources allow 1 and 2, and differ on
   * 0.
   * @param IOCtl Length: `pointCount`. For each point, probably a mask of the table's four
   * outputs.
   */
  _DMC_01_start_tablemotion_buffer?(
    CardNo: number,
    NodeID: Uint16Array,
    SlotID: Uint16Array,
    TableNo: number,
    PositionData: Int32Array,
    DataSize: number,
    AxisNum: number,
    MaxVel: number,
    Tacc_Tdec: number,
    Single_Step_Enable: number,
    Motion_No: Uint32Array,
    AMFNum: number,
    IOCtl: Int32Array,
  ): number;
  /**
   * Feeds a running table with points and a speed for each.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param NodeID Length: `axisCount`.
   * @param SlotID Length: `axisCount`.
   * @param TableNo The number of the table. A program in the field uses 0 and 1. Range: 0 or
   * more.
   * @param PositionData Length: `pointCount` × `axisCount`. Point by point, an entry for each
   * axis. Whether they are absolute is unknown. Unit: pulse.
   * @param MaxVelocity Length: `pointCount`. The speed at each point. Unit: pulse/s.
   * @param Tacc_Tdec The time of both ramps. Unit: s. Range: 0 to 1000.
   * @param Single_Step_Enable 1 or 0. True runs one point at a time.
   * @param Motion_No Length: `pointCount`. A number of your own for each point.
   * @param AMFNum The stages of the smoothing filter. The sources allow 1 and 2, and differ on
   * 0.
   * @param IOCtl Length: `pointCount`. For each point, probably a mask of the table's four
   * outputs.
   */
  _DMC_01_start_tablemotion_buffer2?(
    CardNo: number,
    NodeID: Uint16Array,
    SlotID: Uint16Array,
    TableNo: number,
    PositionData: Int32Array,
    MaxVelocity: Int32Array,
    DataSize: number,
    AxisNum: number,
    Tacc_Tdec: number,
    Single_Step_Enable: number,
    Motion_No: Uint32Array,
    AMFNum: number,
    IOCtl: Int32Array,
  ): number;
  /**
   * Feeds a running table with points, and a speed, an arc mark and a wait for each.
   *
   * It has no wrapper, since the length of a pointer is unknown.
   *
   * It has no section in the manual. It needs Delta's library of 2018 or later. It is not
   * simulated.
   *
   * @param NodeID Length: `axisCount`.
   * @param SlotID Length: `axisCount`.
   * @param TableNo The number of the table. A program in the field uses 0 and 1. Range: 0 or
   * more.
   * @param PositionData Length: `pointCount` × `axisCount`. Point by point, an entry for each
   * axis. Whether they are absolute is unknown. Unit: pulse.
   * @param Ref_Absolute_Pos Length: unknown. Probably a position for each axis. Unit: pulse.
   * @param MaxVelocity Length: `pointCount`. The speed at each point. Unit: pulse/s.
   * @param Tacc_Tdec The time of both ramps. Unit: s. Range: 0 to 1000.
   * @param Single_Step_Enable 1 or 0. True runs one point at a time.
   * @param ArcBit Length: `pointCount`. Marks the points of arcs. Its values are unknown.
   * @param Motion_No Length: `pointCount`. A number of your own for each point.
   * @param Delay_CycleCount Length: `pointCount`. Probably the cycles to wait at each point.
   * @param AMFNum The stages of the smoothing filter. The sources allow 1 and 2, and differ on
   * 0.
   * @param Abs_Mode Probably 0 for distances and 1 for positions.
   * @param IOCtl Length: `pointCount`. For each point, probably a mask of the table's four
   * outputs.
   */
  _DMC_01_start_tablemotion_buffer3?(
    CardNo: number,
    NodeID: Uint16Array,
    SlotID: Uint16Array,
    TableNo: number,
    PositionData: Int32Array,
    Ref_Absolute_Pos: Int32Array,
    MaxVelocity: Int32Array,
    DataSize: number,
    AxisNum: number,
    Tacc_Tdec: number,
    Single_Step_Enable: number,
    ArcBit: Uint32Array,
    Motion_No: Uint32Array,
    Delay_CycleCount: Float64Array,
    AMFNum: number,
    Abs_Mode: number,
    IOCtl: Int32Array,
  ): number;
  /**
   * Loads points whose speeds the library works out.
   *
   * It has no wrapper, since the length of a pointer is unknown.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param NodeID Length: `axisCount`.
   * @param SlotID Length: `axisCount`.
   * @param TableNo The number of the table. A program in the field uses 0 and 1. Range: 0 or
   * more.
   * @param AccDec Length: unknown. Whether there is one for each axis or each point is unknown.
   * Unit: unknown.
   * @param PositionData Length: `pointCount` × `axisCount`. Point by point, an entry for each
   * axis. Whether they are absolute is unknown. Unit: pulse.
   * @param MaxVel Length: unknown. Whether there is one for each axis or each point is unknown.
   * Unit: pulse/s.
   * @param InitialVel_Ratio Probably the start speed, as a share of the top speed.
   * @param IOCtl Length: `pointCount`. For each point, probably a mask of the table's four
   * outputs.
   * @param Motion_No Length: `pointCount`. A number of your own for each point.
   */
  _DMC_01_start_tablemotion_profile_planning?(
    CardNo: number,
    NodeID: Uint16Array,
    SlotID: Uint16Array,
    TableNo: number,
    AccDec: Int32Array,
    PositionData: Int32Array,
    DataSize: number,
    AxisNum: number,
    MaxVel: Int32Array,
    InitialVel_Ratio: number,
    IOCtl: Int32Array,
    Motion_No: Uint32Array,
  ): number;
  /**
   * Loads points whose speeds the library works out, with an arc mark and a wait for each.
   *
   * It has no wrapper, since the length of a pointer is unknown.
   *
   * It has no section in the manual. It needs Delta's library of 2018 or later. A C# binding in
   * the field passes 14 arguments for the header's 16. So a 32-bit process refuses the call. It
   * is not simulated.
   *
   * @param NodeID Length: `axisCount`.
   * @param SlotID Length: `axisCount`.
   * @param TableNo The number of the table. A program in the field uses 0 and 1. Range: 0 or
   * more.
   * @param AccDec Length: unknown. Whether there is one for each axis or each point is unknown.
   * Unit: unknown.
   * @param PositionData Length: `pointCount` × `axisCount`. Point by point, an entry for each
   * axis. Whether they are absolute is unknown. Unit: pulse.
   * @param Ref_Absolute_Pos Length: unknown. Probably a position for each axis. Unit: pulse.
   * @param MaxVel Length: unknown. Whether there is one for each axis or each point is unknown.
   * Unit: pulse/s.
   * @param InitialVel_Ratio Probably the start speed, as a share of the top speed.
   * @param IOCtl Length: `pointCount`. For each point, probably a mask of the table's four
   * outputs.
   * @param ArcBit Length: `pointCount`. Marks the points of arcs. Its values are unknown.
   * @param Motion_No Length: `pointCount`. A number of your own for each point.
   * @param Delay_CycleCount Length: `pointCount`. Probably the cycles to wait at each point.
   * @param Abs_Mode Probably 0 for distances and 1 for positions.
   */
  _DMC_01_start_tablemotion_profile_planning2?(
    CardNo: number,
    NodeID: Uint16Array,
    SlotID: Uint16Array,
    TableNo: number,
    AccDec: Int32Array,
    PositionData: Int32Array,
    Ref_Absolute_Pos: Int32Array,
    DataSize: number,
    AxisNum: number,
    MaxVel: Int32Array,
    InitialVel_Ratio: number,
    IOCtl: Int32Array,
    ArcBit: Uint32Array,
    Motion_No: Uint32Array,
    Delay_CycleCount: Float64Array,
    Abs_Mode: number,
  ): number;
  /**
   * Sets how the library finds corners and curves when it works speeds out.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param TableNo The number of the table. A program in the field uses 0 and 1. Range: 0 or
   * more.
   * @param NanoSmoothDecectionLength Probably the length below which segments are smoothed.
   * Unit: unknown.
   * @param RefTurnOnSpd Probably the speed in a corner. Unit: unknown.
   * @param CurveDecectionFlag Probably 1 to look for curves.
   * @param CurveDecectionLength Probably the longest segment of a curve. Unit: unknown.
   * @param CurveDecectionAngle Probably the sharpest bend of a curve. Unit: unknown.
   * @param ArcRefSpeed Probably the speed allowed at `arcRadius`. Unit: unknown.
   * @param ArcRefRadius The radius that goes with `arcVelocity`. Unit: unknown.
   */
  _DMC_01_start_tablemotion_profile_planning_para?(
    CardNo: number,
    TableNo: number,
    NanoSmoothDecectionLength: number,
    RefTurnOnSpd: number,
    CurveDecectionFlag: number,
    CurveDecectionLength: number,
    CurveDecectionAngle: number,
    ArcRefSpeed: number,
    ArcRefRadius: number,
  ): number;
  /**
   * Starts points whose speeds the library has worked out.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param TableNo The number of the table. A program in the field uses 0 and 1. Range: 0 or
   * more.
   */
  _DMC_01_start_tablemotion_profilemode?(CardNo: number, TableNo: number): number;
  /**
   * Loads a planned path whose last stretch has a speed of its own, so that a camera can shoot
   * in passing.
   *
   * It has no wrapper, since the length of a pointer is unknown.
   *
   * It has no section in the manual. It needs Delta's library of 2020 or later. It is not
   * simulated.
   *
   * @param TableNo The number of the table. A program in the field uses 0 and 1. Range: 0 or
   * more.
   * @param PositionData Length: unknown. Point by point, an entry for each axis. Whether they
   * are absolute is unknown. Unit: pulse.
   * @param AxisArray Length: unknown. Probably the node of each axis. No argument counts them.
   * @param SlotArray Length: unknown. Probably the slot of each axis.
   * @param MaxVel Length: unknown. Whether there is one for each axis or each point is unknown.
   * Unit: pulse/s.
   * @param AccDecLimit Length: unknown. Whether there is one for each axis or each point is
   * unknown. Unit: unknown.
   * @param Remain_Dist Probably the length of the last stretch. Unit: unknown.
   * @param Stage2_Velocity Probably the speed on the last stretch. Unit: unknown.
   * @param InitialVel_Ratio Probably the start speed, as a share of the top speed.
   * @param IOControl Length: `pointCount`. For each point, probably a mask of the table's four
   * outputs.
   */
  _DMC_01_start_tableMotion_profileMode_data_flying_photography?(
    CardNo: number,
    TableNo: number,
    PositionData: Int32Array,
    DataSize: number,
    AxisArray: Uint16Array,
    SlotArray: Uint16Array,
    MaxVel: Int32Array,
    AccDecLimit: Int32Array,
    Remain_Dist: number,
    Stage2_Velocity: number,
    InitialVel_Ratio: number,
    IOControl: Int32Array,
  ): number;
  /**
   * Probably gives the points of the path for a camera.
   *
   * It has no wrapper, since the length of a pointer is unknown.
   *
   * It has no section in the manual. It needs Delta's library of 2020 or later. It is not
   * simulated.
   *
   * @param TableNo The number of the table. A program in the field uses 0 and 1. Range: 0 or
   * more.
   * @param DataSize Output. Length: 1. Probably the number of points. Who writes it is unknown.
   * @param PositionData Output. Length: unknown. Probably the points. Who writes them is
   * unknown.
   */
  _DMC_01_start_tableMotion_profileMode_data_flying_position?(
    CardNo: number,
    TableNo: number,
    DataSize: Int32Array,
    PositionData: Int32Array,
  ): number;
  /**
   * Overrides the speed of a table.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param TableNo The number of the table. A program in the field uses 0 and 1. Range: 0 or
   * more.
   * @param ratio Its range is unknown. Unit: %.
   * @param sec The time that the change takes. Unit: s. Range: 0 to 1000.
   */
  _DMC_01_tablemotion_feedrate_overwrite?(
    CardNo: number,
    TableNo: number,
    ratio: number,
    sec: number,
  ): number;
  /**
   * Holds a table on its path, or lets it go on.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param TableNo The number of the table. A program in the field uses 0 and 1. Range: 0 or
   * more.
   * @param On_Off 1 or 0. Probably true to hold and false to go on.
   * @param sec The time that the change takes. Unit: s. Range: 0 to 1000.
   */
  _DMC_01_tablemotion_feedhold?(
    CardNo: number,
    TableNo: number,
    On_Off: number,
    sec: number,
  ): number;
  /**
   * Sets how much a table's segments run into each other.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param TableNo The number of the table. A program in the field uses 0 and 1. Range: 0 or
   * more.
   * @param Ratio The overlap. Unit: unknown.
   */
  _DMC_01_set_tablemotion_blending_ratio?(CardNo: number, TableNo: number, Ratio: number): number;
  /**
   * Wires one of a table's four outputs to a terminal of a module.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param TableNo The number of the table. A program in the field uses 0 and 1. Range: 0 or
   * more.
   * @param ionum The table's output. Range: 0 to 3.
   * @param iobit The terminal.
   */
  _DMC_01_set_tablemotion_ioctl_mapping?(
    CardNo: number,
    TableNo: number,
    ionum: number,
    NodeID: number,
    SlotID: number,
    iobit: number,
  ): number;
  /**
   * Makes a table run one point at a time, or no longer.
   *
   * It has no section in the manual. It needs Delta's library of 2018 or later. It is not
   * simulated.
   *
   * @param TableNo The number of the table. A program in the field uses 0 and 1. Range: 0 or
   * more.
   * @param Enable 1 or 0. True turns it on.
   */
  _DMC_01_TableMotion_Single_Step?(CardNo: number, TableNo: number, Enable: number): number;
  /**
   * Lets a table that runs one point at a time take the next.
   *
   * It has no section in the manual. It needs Delta's library of 2018 or later. It is not
   * simulated.
   *
   * @param TableNo The number of the table. A program in the field uses 0 and 1. Range: 0 or
   * more.
   */
  _DMC_01_Execute_Single_Step?(CardNo: number, TableNo: number): number;
  /**
   * Counts the points of a table.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param TableNo The number of the table. A program in the field uses 0 and 1. Range: 0 or
   * more.
   * @param cnt Output. Length: 1. Probably those that have not run yet.
   */
  _DMC_01_get_tablemotion_length?(CardNo: number, TableNo: number, cnt: Int32Array): number;
  /**
   * Counts the rounds of a table.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param TableNo The number of the table. A program in the field uses 0 and 1. Range: 0 or
   * more.
   * @param cycle Output. Length: 1. Whether they are done or to come is unknown.
   */
  _DMC_01_get_tablemotion_cycle?(CardNo: number, TableNo: number, cycle: Int32Array): number;
  /**
   * Gives the override of a table's speed.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param TableNo The number of the table. A program in the field uses 0 and 1. Range: 0 or
   * more.
   * @param feedrate Output. Length: 1. The present override. Unit: %.
   */
  _DMC_01_get_tablemotion_feedrate?(CardNo: number, TableNo: number, feedrate: Int16Array): number;
  /**
   * Gives the speed of a table.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param TableNo The number of the table. A program in the field uses 0 and 1. Range: 0 or
   * more.
   * @param CurrentSpeed Output. Length: 1. The present speed. Unit: unknown.
   */
  _DMC_01_get_tablemotion_current_speed?(
    CardNo: number,
    TableNo: number,
    CurrentSpeed: Int32Array,
  ): number;
  /**
   * Gives the speed along a table's path, with a fraction.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param TableNo The number of the table. A program in the field uses 0 and 1. Range: 0 or
   * more.
   * @param vectorspeed Output. Length: 1. The present speed. Unit: unknown.
   */
  _DMC_01_get_tablemotion_vector_speed?(
    CardNo: number,
    TableNo: number,
    vectorspeed: Float64Array,
  ): number;
  /**
   * Gives the label of a table's running point.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2018 or later. It is not
   * simulated.
   *
   * @param TableNo The number of the table. A program in the field uses 0 and 1. Range: 0 or
   * more.
   * @param MotionNo Output. Length: 1. The number that you gave it.
   */
  _DMC_01_Get_TableMotion_Now_MotionNo?(
    CardNo: number,
    TableNo: number,
    MotionNo: Uint32Array,
  ): number;
}

export const TABLE_MOTION_FUNCTIONS: Record<keyof TableMotionDriver, FunctionInfo> = {
  _DMC_01_start_tablemotion: {
    name: 'startTablemotion',
    summary:
      'Loads points that are passed at one speed. The sources differ on whether it also starts them.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16*', role: 'node', length: { param: 'AxisNum', per: 1 } },
      { c: 'SlotID', type: 'U16*', role: 'slot', length: { param: 'AxisNum', per: 1 } },
      { c: 'TableNo', type: 'I16', role: 'input' },
      {
        c: 'PositionData',
        type: 'I32*',
        role: 'input',
        length: { param: 'DataSize', times: 'AxisNum', per: 1 },
      },
      { c: 'DataSize', type: 'I32', role: 'length' },
      { c: 'AxisNum', type: 'I16', role: 'count' },
      { c: 'MaxVel', type: 'I32', role: 'input' },
      { c: 'Tacc_Tdec', type: 'F64', role: 'input' },
      { c: 'AMFNum', type: 'U16', role: 'input' },
      { c: 'cycle', type: 'U16', role: 'input' },
      { c: 'Motion_No', type: 'U32*', role: 'input', length: { param: 'DataSize', per: 1 } },
      { c: 'IOCtl', type: 'I32*', role: 'input', length: { param: 'DataSize', per: 1 } },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    since: 2017,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_01_start_tablemotion2: {
    name: 'startTablemotion2',
    summary: 'Loads points with a speed for each.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16*', role: 'node', length: { param: 'AxisNum', per: 1 } },
      { c: 'SlotID', type: 'U16*', role: 'slot', length: { param: 'AxisNum', per: 1 } },
      { c: 'TableNo', type: 'I16', role: 'input' },
      {
        c: 'PositionData',
        type: 'I32*',
        role: 'input',
        length: { param: 'DataSize', times: 'AxisNum', per: 1 },
      },
      { c: 'MaxVelocity', type: 'I32*', role: 'input', length: { param: 'DataSize', per: 1 } },
      { c: 'DataSize', type: 'I32', role: 'length' },
      { c: 'AxisNum', type: 'I16', role: 'count' },
      { c: 'Tacc_Tdec', type: 'F64', role: 'input' },
      { c: 'AMFNum', type: 'U16', role: 'input' },
      { c: 'cycle', type: 'U16', role: 'input' },
      { c: 'Motion_No', type: 'U32*', role: 'input', length: { param: 'DataSize', per: 1 } },
      { c: 'IOCtl', type: 'I32*', role: 'input', length: { param: 'DataSize', per: 1 } },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    since: 2017,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_01_start_tablemotion3: {
    name: 'startTablemotion3',
    summary: 'Loads points with a speed, an arc mark and a wait for each.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16*', role: 'node', length: { param: 'AxisNum', per: 1 } },
      { c: 'SlotID', type: 'U16*', role: 'slot', length: { param: 'AxisNum', per: 1 } },
      { c: 'TableNo', type: 'I16', role: 'input' },
      {
        c: 'PositionData',
        type: 'I32*',
        role: 'input',
        length: { param: 'DataSize', times: 'AxisNum', per: 1 },
      },
      { c: 'Ref_Absolute_Pos', type: 'I32*', role: 'input', lengthUnknown: true },
      { c: 'MaxVelocity', type: 'I32*', role: 'input', length: { param: 'DataSize', per: 1 } },
      { c: 'DataSize', type: 'I32', role: 'length' },
      { c: 'AxisNum', type: 'I16', role: 'count' },
      { c: 'Tacc_Tdec', type: 'F64', role: 'input' },
      { c: 'AMFNum', type: 'U16', role: 'input' },
      { c: 'cycle', type: 'U16', role: 'input' },
      { c: 'ArcBit', type: 'U32*', role: 'input', length: { param: 'DataSize', per: 1 } },
      { c: 'Motion_No', type: 'U32*', role: 'input', length: { param: 'DataSize', per: 1 } },
      { c: 'Delay_CycleCount', type: 'F64*', role: 'input', length: { param: 'DataSize', per: 1 } },
      { c: 'Abs_Mode', type: 'U16', role: 'input' },
      { c: 'IOCtl', type: 'I32*', role: 'input', length: { param: 'DataSize', per: 1 } },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    argumentsDisputed: true,
    since: 2018,
    lengthsInferred: true,
    raw: true,
    simulated: false,
  },
  _DMC_01_start_tablemotion_cyclemode: {
    name: 'startTablemotionCyclemode',
    summary: 'Probably starts the points that were loaded.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'TableNo', type: 'I16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2017,
    simulated: false,
  },
  _DMC_01_start_tablemotion_buffer: {
    name: 'startTablemotionBuffer',
    summary: 'Feeds a running table with points that are passed at one speed.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16*', role: 'node', length: { param: 'AxisNum', per: 1 } },
      { c: 'SlotID', type: 'U16*', role: 'slot', length: { param: 'AxisNum', per: 1 } },
      { c: 'TableNo', type: 'I16', role: 'input' },
      {
        c: 'PositionData',
        type: 'I32*',
        role: 'input',
        length: { param: 'DataSize', times: 'AxisNum', per: 1 },
      },
      { c: 'DataSize', type: 'I32', role: 'length' },
      { c: 'AxisNum', type: 'I16', role: 'count' },
      { c: 'MaxVel', type: 'I32', role: 'input' },
      { c: 'Tacc_Tdec', type: 'F64', role: 'input' },
      { c: 'Single_Step_Enable', type: 'U16', role: 'input' },
      { c: 'Motion_No', type: 'U32*', role: 'input', length: { param: 'DataSize', per: 1 } },
      { c: 'AMFNum', type: 'U16', role: 'input' },
      { c: 'IOCtl', type: 'I32*', role: 'input', length: { param: 'DataSize', per: 1 } },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    since: 2017,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_01_start_tablemotion_buffer2: {
    name: 'startTablemotionBuffer2',
    summary: 'Feeds a running table with points and a speed for each.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16*', role: 'node', length: { param: 'AxisNum', per: 1 } },
      { c: 'SlotID', type: 'U16*', role: 'slot', length: { param: 'AxisNum', per: 1 } },
      { c: 'TableNo', type: 'I16', role: 'input' },
      {
        c: 'PositionData',
        type: 'I32*',
        role: 'input',
        length: { param: 'DataSize', times: 'AxisNum', per: 1 },
      },
      { c: 'MaxVelocity', type: 'I32*', role: 'input', length: { param: 'DataSize', per: 1 } },
      { c: 'DataSize', type: 'I32', role: 'length' },
      { c: 'AxisNum', type: 'I16', role: 'count' },
      { c: 'Tacc_Tdec', type: 'F64', role: 'input' },
      { c: 'Single_Step_Enable', type: 'U16', role: 'input' },
      { c: 'Motion_No', type: 'U32*', role: 'input', length: { param: 'DataSize', per: 1 } },
      { c: 'AMFNum', type: 'U16', role: 'input' },
      { c: 'IOCtl', type: 'I32*', role: 'input', length: { param: 'DataSize', per: 1 } },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    since: 2017,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_01_start_tablemotion_buffer3: {
    name: 'startTablemotionBuffer3',
    summary: 'Feeds a running table with points, and a speed, an arc mark and a wait for each.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16*', role: 'node', length: { param: 'AxisNum', per: 1 } },
      { c: 'SlotID', type: 'U16*', role: 'slot', length: { param: 'AxisNum', per: 1 } },
      { c: 'TableNo', type: 'I16', role: 'input' },
      {
        c: 'PositionData',
        type: 'I32*',
        role: 'input',
        length: { param: 'DataSize', times: 'AxisNum', per: 1 },
      },
      { c: 'Ref_Absolute_Pos', type: 'I32*', role: 'input', lengthUnknown: true },
      { c: 'MaxVelocity', type: 'I32*', role: 'input', length: { param: 'DataSize', per: 1 } },
      { c: 'DataSize', type: 'I32', role: 'length' },
      { c: 'AxisNum', type: 'I16', role: 'count' },
      { c: 'Tacc_Tdec', type: 'F64', role: 'input' },
      { c: 'Single_Step_Enable', type: 'U16', role: 'input' },
      { c: 'ArcBit', type: 'U32*', role: 'input', length: { param: 'DataSize', per: 1 } },
      { c: 'Motion_No', type: 'U32*', role: 'input', length: { param: 'DataSize', per: 1 } },
      { c: 'Delay_CycleCount', type: 'F64*', role: 'input', length: { param: 'DataSize', per: 1 } },
      { c: 'AMFNum', type: 'U16', role: 'input' },
      { c: 'Abs_Mode', type: 'U16', role: 'input' },
      { c: 'IOCtl', type: 'I32*', role: 'input', length: { param: 'DataSize', per: 1 } },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    since: 2018,
    lengthsInferred: true,
    raw: true,
    simulated: false,
  },
  _DMC_01_start_tablemotion_profile_planning: {
    name: 'startTablemotionProfilePlanning',
    summary: 'Loads points whose speeds the library works out.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16*', role: 'node', length: { param: 'AxisNum', per: 1 } },
      { c: 'SlotID', type: 'U16*', role: 'slot', length: { param: 'AxisNum', per: 1 } },
      { c: 'TableNo', type: 'I16', role: 'input' },
      { c: 'AccDec', type: 'I32*', role: 'input', lengthUnknown: true },
      {
        c: 'PositionData',
        type: 'I32*',
        role: 'input',
        length: { param: 'DataSize', times: 'AxisNum', per: 1 },
      },
      { c: 'DataSize', type: 'I32', role: 'length' },
      { c: 'AxisNum', type: 'I16', role: 'count' },
      { c: 'MaxVel', type: 'I32*', role: 'input', lengthUnknown: true },
      { c: 'InitialVel_Ratio', type: 'F64', role: 'input' },
      { c: 'IOCtl', type: 'I32*', role: 'input', length: { param: 'DataSize', per: 1 } },
      { c: 'Motion_No', type: 'U32*', role: 'input', length: { param: 'DataSize', per: 1 } },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    since: 2017,
    lengthsInferred: true,
    raw: true,
    simulated: false,
  },
  _DMC_01_start_tablemotion_profile_planning2: {
    name: 'startTablemotionProfilePlanning2',
    summary:
      'Loads points whose speeds the library works out, with an arc mark and a wait for each.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16*', role: 'node', length: { param: 'AxisNum', per: 1 } },
      { c: 'SlotID', type: 'U16*', role: 'slot', length: { param: 'AxisNum', per: 1 } },
      { c: 'TableNo', type: 'I16', role: 'input' },
      { c: 'AccDec', type: 'I32*', role: 'input', lengthUnknown: true },
      {
        c: 'PositionData',
        type: 'I32*',
        role: 'input',
        length: { param: 'DataSize', times: 'AxisNum', per: 1 },
      },
      { c: 'Ref_Absolute_Pos', type: 'I32*', role: 'input', lengthUnknown: true },
      { c: 'DataSize', type: 'I32', role: 'length' },
      { c: 'AxisNum', type: 'I16', role: 'count' },
      { c: 'MaxVel', type: 'I32*', role: 'input', lengthUnknown: true },
      { c: 'InitialVel_Ratio', type: 'F64', role: 'input' },
      { c: 'IOCtl', type: 'I32*', role: 'input', length: { param: 'DataSize', per: 1 } },
      { c: 'ArcBit', type: 'U32*', role: 'input', length: { param: 'DataSize', per: 1 } },
      { c: 'Motion_No', type: 'U32*', role: 'input', length: { param: 'DataSize', per: 1 } },
      { c: 'Delay_CycleCount', type: 'F64*', role: 'input', length: { param: 'DataSize', per: 1 } },
      { c: 'Abs_Mode', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    argumentsDisputed: true,
    since: 2018,
    lengthsInferred: true,
    raw: true,
    simulated: false,
  },
  _DMC_01_start_tablemotion_profile_planning_para: {
    name: 'startTablemotionProfilePlanningPara',
    summary: 'Sets how the library finds corners and curves when it works speeds out.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'TableNo', type: 'I16', role: 'input' },
      { c: 'NanoSmoothDecectionLength', type: 'I32', role: 'input' },
      { c: 'RefTurnOnSpd', type: 'I32', role: 'input' },
      { c: 'CurveDecectionFlag', type: 'I16', role: 'input' },
      { c: 'CurveDecectionLength', type: 'I32', role: 'input' },
      { c: 'CurveDecectionAngle', type: 'F64', role: 'input' },
      { c: 'ArcRefSpeed', type: 'I32', role: 'input' },
      { c: 'ArcRefRadius', type: 'I32', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2017,
    simulated: false,
  },
  _DMC_01_start_tablemotion_profilemode: {
    name: 'startTablemotionProfilemode',
    summary: 'Starts points whose speeds the library has worked out.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'TableNo', type: 'I16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2017,
    simulated: false,
  },
  _DMC_01_start_tableMotion_profileMode_data_flying_photography: {
    name: 'startTableMotionProfileModeDataFlyingPhotography',
    summary:
      'Loads a planned path whose last stretch has a speed of its own, so that a camera can shoot in passing.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'TableNo', type: 'I16', role: 'input' },
      { c: 'PositionData', type: 'I32*', role: 'input', lengthUnknown: true },
      { c: 'DataSize', type: 'I32', role: 'length' },
      { c: 'AxisArray', type: 'U16*', role: 'input', lengthUnknown: true },
      { c: 'SlotArray', type: 'U16*', role: 'input', lengthUnknown: true },
      { c: 'MaxVel', type: 'I32*', role: 'input', lengthUnknown: true },
      { c: 'AccDecLimit', type: 'I32*', role: 'input', lengthUnknown: true },
      { c: 'Remain_Dist', type: 'I32', role: 'input' },
      { c: 'Stage2_Velocity', type: 'I32', role: 'input' },
      { c: 'InitialVel_Ratio', type: 'F64', role: 'input' },
      { c: 'IOControl', type: 'I32*', role: 'input', length: { param: 'DataSize', per: 1 } },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2020,
    lengthsInferred: true,
    raw: true,
    simulated: false,
  },
  _DMC_01_start_tableMotion_profileMode_data_flying_position: {
    name: 'startTableMotionProfileModeDataFlyingPosition',
    summary: 'Probably gives the points of the path for a camera.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'TableNo', type: 'I16', role: 'input' },
      { c: 'DataSize', type: 'I32*', role: 'output', length: 1 },
      { c: 'PositionData', type: 'I32*', role: 'output', lengthUnknown: true },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2020,
    lengthsInferred: true,
    raw: true,
    simulated: false,
  },
  _DMC_01_tablemotion_feedrate_overwrite: {
    name: 'tablemotionFeedrateOverwrite',
    summary: 'Overrides the speed of a table.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'TableNo', type: 'I16', role: 'input' },
      { c: 'ratio', type: 'I32', role: 'input' },
      { c: 'sec', type: 'F64', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2017,
    simulated: false,
  },
  _DMC_01_tablemotion_feedhold: {
    name: 'tablemotionFeedhold',
    summary: 'Holds a table on its path, or lets it go on.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'TableNo', type: 'I16', role: 'input' },
      { c: 'On_Off', type: 'U16', role: 'input' },
      { c: 'sec', type: 'F64', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2017,
    simulated: false,
  },
  _DMC_01_set_tablemotion_blending_ratio: {
    name: 'setTablemotionBlendingRatio',
    summary: "Sets how much a table's segments run into each other.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'TableNo', type: 'I16', role: 'input' },
      { c: 'Ratio', type: 'U32', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2017,
    simulated: false,
  },
  _DMC_01_set_tablemotion_ioctl_mapping: {
    name: 'setTablemotionIoctlMapping',
    summary: "Wires one of a table's four outputs to a terminal of a module.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'TableNo', type: 'I16', role: 'input' },
      { c: 'ionum', type: 'U16', role: 'input' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'iobit', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    since: 2017,
    simulated: false,
  },
  _DMC_01_TableMotion_Single_Step: {
    name: 'tableMotionSingleStep',
    summary: 'Makes a table run one point at a time, or no longer.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'TableNo', type: 'I16', role: 'input' },
      { c: 'Enable', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2018,
    simulated: false,
  },
  _DMC_01_Execute_Single_Step: {
    name: 'executeSingleStep',
    summary: 'Lets a table that runs one point at a time take the next.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'TableNo', type: 'I16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2018,
    simulated: false,
  },
  _DMC_01_get_tablemotion_length: {
    name: 'getTablemotionLength',
    summary: 'Counts the points of a table.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'TableNo', type: 'I16', role: 'input' },
      { c: 'cnt', type: 'I32*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2017,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_01_get_tablemotion_cycle: {
    name: 'getTablemotionCycle',
    summary: 'Counts the rounds of a table.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'TableNo', type: 'I16', role: 'input' },
      { c: 'cycle', type: 'I32*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2017,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_01_get_tablemotion_feedrate: {
    name: 'getTablemotionFeedrate',
    summary: "Gives the override of a table's speed.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'TableNo', type: 'I16', role: 'input' },
      { c: 'feedrate', type: 'I16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2017,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_01_get_tablemotion_current_speed: {
    name: 'getTablemotionCurrentSpeed',
    summary: 'Gives the speed of a table.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'TableNo', type: 'I16', role: 'input' },
      { c: 'CurrentSpeed', type: 'I32*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2017,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_01_get_tablemotion_vector_speed: {
    name: 'getTablemotionVectorSpeed',
    summary: "Gives the speed along a table's path, with a fraction.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'TableNo', type: 'I16', role: 'input' },
      { c: 'vectorspeed', type: 'F64*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2017,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_01_Get_TableMotion_Now_MotionNo: {
    name: 'getTableMotionNowMotionNo',
    summary: "Gives the label of a table's running point.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'TableNo', type: 'I16', role: 'input' },
      { c: 'MotionNo', type: 'U32*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2018,
    lengthsInferred: true,
    simulated: false,
  },
};
