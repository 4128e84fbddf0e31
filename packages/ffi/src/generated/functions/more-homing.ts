// Generated from spec/functions/more-homing.yaml. Do not edit: change the spec and run `generate`.
import type { FunctionInfo } from '../../facts/functions.js';

/** More ways of homing, remote limits and probes: beyond the manual. */
export interface MoreHomingDriver {
  /**
   * Sets how an axis finds its home with `setHomeMove2`.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param Mode Probably a `HomeMethod`.
   * @param offset Probably what the counters read at home. Unit: pulse.
   * @param lowSpeed The speed of the last approach. Unit: unknown.
   * @param highSpeed The speed of the search. Unit: unknown.
   * @param acc The time to reach a speed. Unit: s. Range: 0 to 1000.
   */
  _DMC_01_set_home_config2?(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    Mode: number,
    offset: number,
    lowSpeed: number,
    highSpeed: number,
    acc: number,
  ): number;
  /**
   * Sets the offset of `setHomeMove2` alone.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param offset Probably what the counters read at home. Unit: pulse.
   */
  _DMC_01_set_home_config_offset2?(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    offset: number,
  ): number;
  /**
   * Starts another form of homing. How it differs is unknown.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param Mode Its values are unknown.
   */
  _DMC_01_set_home_move2?(CardNo: number, NodeID: number, SlotID: number, Mode: number): number;
  /**
   * Sets an axis to home against a hard stop, which it knows by a lasting torque.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param Mode Its values are unknown.
   * @param offset Probably what the counters read at home. Unit: pulse.
   * @param lowSpeed The speed of the last approach. Unit: unknown.
   * @param highSpeed The speed of the search. Unit: unknown.
   * @param acc The time to reach a speed. Unit: s. Range: 0 to 1000.
   * @param torque_ratio The torque that shows the stop: the drive's P1-87. Unit: %. Range: 1 to
   * 300.
   * @param qualified_ms How long it must last: P1-88. Unit: ms. Range: 2 to 2000.
   * @param max_torque_ratio The drive's P2-42. Unit: %. Range: 0 to 10.
   */
  _DMC_01_set_home_config_by_torque_limit?(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    Mode: number,
    offset: number,
    lowSpeed: number,
    highSpeed: number,
    acc: number,
    torque_ratio: number,
    qualified_ms: number,
    max_torque_ratio: number,
  ): number;
  /**
   * Describes how an axis homes on switches that are wired to an input module.
   *
   * It has no section in the manual. It needs Delta's library of 2020 or later. It is not
   * simulated.
   *
   * @param HomeNo The number of a homing job.
   * @param Mode Its values are unknown.
   * @param Offset Probably what the counters read at home. Unit: pulse.
   * @param FirstVel Probably the speed of the search. Unit: unknown.
   * @param SecondVel Probably the speed of the last approach. Unit: unknown.
   * @param Tacc The time from start speed to top speed. Unit: s. Range: 0 to 1000.
   * @param Dir Its values are unknown.
   * @param Shift Probably a travel after home is found. Unit: unknown.
   */
  _DMC_01_Home_Axis_Config?(
    CardNo: number,
    HomeNo: number,
    NodeID: number,
    SlotID: number,
    Mode: number,
    Offset: number,
    FirstVel: number,
    SecondVel: number,
    Tacc: number,
    Dir: number,
    Shift: number,
  ): number;
  /**
   * Begins or abandons a homing job.
   *
   * It has no section in the manual. It needs Delta's library of 2020 or later. It is not
   * simulated.
   *
   * @param HomeNo The number of a homing job.
   * @param u16_LimitNo The number of a set of remote switches.
   * @param Enable 1 or 0. Probably true to begin.
   */
  _DMC_01_Home_Move?(CardNo: number, HomeNo: number, u16_LimitNo: number, Enable: number): number;
  /**
   * Gives the state of a homing job.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2020 or later. It is not
   * simulated.
   *
   * @param HomeNo The number of a homing job.
   * @param Status Output. Length: 1. Its values are unknown.
   */
  _DMC_01_Home_Status?(CardNo: number, HomeNo: number, Status: Uint16Array): number;
  /**
   * Wires the limit and home switches of an axis to terminals of an input module.
   *
   * It has no section in the manual. It needs Delta's library of 2020 or later. It is not
   * simulated.
   *
   * @param LimitNo The number of a set of remote switches.
   * @param DINodeID The module's node. Range: 1 to 32.
   * @param DISlotID Its slot. Range: 0 to 3.
   * @param PELBitNo The terminal of the positive limit.
   * @param NELBitNo The terminal of the negative limit.
   * @param ORGBitNo The terminal of the home switch.
   */
  _DMC_01_Remote_Limit_Config?(
    CardNo: number,
    LimitNo: number,
    AxisNodeID: number,
    AxisSlotID: number,
    DINodeID: number,
    DISlotID: number,
    PELBitNo: number,
    NELBitNo: number,
    ORGBitNo: number,
  ): number;
  /**
   * Sets the level at which each remote switch counts as pressed.
   *
   * It has no section in the manual. It needs Delta's library of 2020 or later. It is not
   * simulated.
   *
   * @param LimitNo The number of a set of remote switches.
   * @param PositiveLimt That of the positive limit. Its values are unknown.
   * @param NegativeLimit That of the negative limit. Its values are unknown.
   * @param HomeSensor That of the home switch. Its values are unknown.
   */
  _DMC_01_Remote_Limit_Edge_Trigger_Level?(
    CardNo: number,
    LimitNo: number,
    PositiveLimt: number,
    NegativeLimit: number,
    HomeSensor: number,
  ): number;
  /**
   * Makes an axis obey its remote switches, or ignore them.
   *
   * It has no section in the manual. It needs Delta's library of 2020 or later. It is not
   * simulated.
   *
   * @param LimitNo The number of a set of remote switches.
   * @param Enable 1 or 0. True turns it on.
   */
  _DMC_01_Remote_Limit_Enable?(CardNo: number, LimitNo: number, Enable: number): number;
  /**
   * Gives the state of a set of remote switches.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2020 or later. It is not
   * simulated.
   *
   * @param LimitNo The number of a set of remote switches.
   * @param PEL_Trigger_sts Output. Length: 1. The positive limit. Its values are unknown.
   * @param NEL_Trigger_sts Output. Length: 1. The negative limit. Its values are unknown.
   * @param ORG_Trigger_sts Output. Length: 1. The home switch. Its values are unknown.
   * @param Motion_Dir Output. Length: 1. The direction of travel. Its values are unknown.
   * @param Limit_Status Output. Length: 1. Its values are unknown.
   */
  _DMC_01_Remote_Limit_Status?(
    CardNo: number,
    LimitNo: number,
    PEL_Trigger_sts: Uint16Array,
    NEL_Trigger_sts: Uint16Array,
    ORG_Trigger_sts: Uint16Array,
    Motion_Dir: Int16Array,
    Limit_Status: Uint16Array,
  ): number;
  /**
   * Wires a probe to a terminal, and sets how its moves stop.
   *
   * It has no section in the manual. It needs Delta's library of 2020 or later. It is not
   * simulated.
   *
   * @param u16_Group The number of a probe group.
   * @param u16_DiPolarity Which value means which level is unknown.
   * @param u16_DiBitNo The probe's terminal.
   * @param f64_McDec The ramp once the probe has touched. Unit: unknown. Range: 0 or more.
   * @param enable 1 or 0. True turns it on.
   */
  _DMC_01_G31_Set_Info?(
    CardNo: number,
    u16_Group: number,
    NodeID: number,
    SlotID: number,
    u16_DiPolarity: number,
    u16_DiBitNo: number,
    f64_McDec: number,
    enable: number,
  ): number;
  /**
   * Moves axes along a line until a probe touches.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2020 or later. It is not
   * simulated.
   *
   * @param u16_Group The number of a probe group.
   * @param NodeID Length: `axisCount`.
   * @param SlotID Length: `axisCount`.
   * @param DistArrary Length: `axisCount`. Distances or positions, as `positioning` says. Unit:
   * pulse.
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
  _DMC_01_start_g31?(
    CardNo: number,
    u16_Group: number,
    AxisNum: number,
    NodeID: Uint16Array,
    SlotID: Uint16Array,
    DistArrary: Int32Array,
    StrVel: number,
    ConstVel: number,
    EndVel: number,
    Tphase1: number,
    Tphase2: number,
    m_curve: number,
    m_r_a: number,
  ): number;
  /**
   * Tells whether a probe has touched, and where.
   *
   * It has no wrapper, since the length of a pointer is unknown.
   *
   * It has no section in the manual. It needs Delta's library of 2020 or later. It is not
   * simulated.
   *
   * @param u16_Group The number of a probe group.
   * @param pu16_State Output. Length: 1. Its values are unknown.
   * @param pi32_Fbk Output. Length: unknown. Perhaps one for each axis of the move. Unit: pulse.
   * @param enable Output. Length: 1. 1 or 0. True while it is on.
   */
  _DMC_01_G31_Get_Fbk?(
    CardNo: number,
    u16_Group: number,
    pu16_State: Uint16Array,
    pi32_Fbk: Int32Array,
    enable: Uint16Array,
  ): number;
}

export const MORE_HOMING_FUNCTIONS: Record<keyof MoreHomingDriver, FunctionInfo> = {
  _DMC_01_set_home_config2: {
    name: 'setHomeConfig2',
    summary: 'Sets how an axis finds its home with `setHomeMove2`.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'Mode', type: 'U16', role: 'input' },
      { c: 'offset', type: 'I32', role: 'input' },
      { c: 'lowSpeed', type: 'U16', role: 'input' },
      { c: 'highSpeed', type: 'U16', role: 'input' },
      { c: 'acc', type: 'F64', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    since: 2017,
    simulated: false,
  },
  _DMC_01_set_home_config_offset2: {
    name: 'setHomeConfigOffset2',
    summary: 'Sets the offset of `setHomeMove2` alone.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'offset', type: 'I32', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    since: 2017,
    simulated: false,
  },
  _DMC_01_set_home_move2: {
    name: 'setHomeMove2',
    summary: 'Starts another form of homing. How it differs is unknown.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'Mode', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    since: 2017,
    simulated: false,
  },
  _DMC_01_set_home_config_by_torque_limit: {
    name: 'setHomeConfigByTorqueLimit',
    summary: 'Sets an axis to home against a hard stop, which it knows by a lasting torque.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'Mode', type: 'U16', role: 'input' },
      { c: 'offset', type: 'I32', role: 'input' },
      { c: 'lowSpeed', type: 'U16', role: 'input' },
      { c: 'highSpeed', type: 'U16', role: 'input' },
      { c: 'acc', type: 'F64', role: 'input' },
      { c: 'torque_ratio', type: 'U16', role: 'input' },
      { c: 'qualified_ms', type: 'U16', role: 'input' },
      { c: 'max_torque_ratio', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    since: 2017,
    simulated: false,
  },
  _DMC_01_Home_Axis_Config: {
    name: 'homeAxisConfig',
    summary: 'Describes how an axis homes on switches that are wired to an input module.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'HomeNo', type: 'U16', role: 'input' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'Mode', type: 'U16', role: 'input' },
      { c: 'Offset', type: 'I32', role: 'input' },
      { c: 'FirstVel', type: 'U32', role: 'input' },
      { c: 'SecondVel', type: 'U32', role: 'input' },
      { c: 'Tacc', type: 'F64', role: 'input' },
      { c: 'Dir', type: 'U16', role: 'input' },
      { c: 'Shift', type: 'I32', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    since: 2020,
    simulated: false,
  },
  _DMC_01_Home_Move: {
    name: 'homeMove',
    summary: 'Begins or abandons a homing job.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'HomeNo', type: 'U16', role: 'input' },
      { c: 'u16_LimitNo', type: 'U16', role: 'input' },
      { c: 'Enable', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2020,
    simulated: false,
  },
  _DMC_01_Home_Status: {
    name: 'homeStatus',
    summary: 'Gives the state of a homing job.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'HomeNo', type: 'U16', role: 'input' },
      { c: 'Status', type: 'U16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2020,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_01_Remote_Limit_Config: {
    name: 'remoteLimitConfig',
    summary: 'Wires the limit and home switches of an axis to terminals of an input module.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'LimitNo', type: 'U16', role: 'input' },
      { c: 'AxisNodeID', type: 'U16', role: 'node' },
      { c: 'AxisSlotID', type: 'U16', role: 'slot' },
      { c: 'DINodeID', type: 'U16', role: 'input' },
      { c: 'DISlotID', type: 'U16', role: 'input' },
      { c: 'PELBitNo', type: 'U16', role: 'input' },
      { c: 'NELBitNo', type: 'U16', role: 'input' },
      { c: 'ORGBitNo', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    since: 2020,
    simulated: false,
  },
  _DMC_01_Remote_Limit_Edge_Trigger_Level: {
    name: 'remoteLimitEdgeTriggerLevel',
    summary: 'Sets the level at which each remote switch counts as pressed.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'LimitNo', type: 'U16', role: 'input' },
      { c: 'PositiveLimt', type: 'U16', role: 'input' },
      { c: 'NegativeLimit', type: 'U16', role: 'input' },
      { c: 'HomeSensor', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2020,
    simulated: false,
  },
  _DMC_01_Remote_Limit_Enable: {
    name: 'remoteLimitEnable',
    summary: 'Makes an axis obey its remote switches, or ignore them.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'LimitNo', type: 'U16', role: 'input' },
      { c: 'Enable', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2020,
    simulated: false,
  },
  _DMC_01_Remote_Limit_Status: {
    name: 'remoteLimitStatus',
    summary: 'Gives the state of a set of remote switches.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'LimitNo', type: 'U16', role: 'input' },
      { c: 'PEL_Trigger_sts', type: 'U16*', role: 'output', length: 1 },
      { c: 'NEL_Trigger_sts', type: 'U16*', role: 'output', length: 1 },
      { c: 'ORG_Trigger_sts', type: 'U16*', role: 'output', length: 1 },
      { c: 'Motion_Dir', type: 'I16*', role: 'output', length: 1 },
      { c: 'Limit_Status', type: 'U16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2020,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_01_G31_Set_Info: {
    name: 'g31SetInfo',
    summary: 'Wires a probe to a terminal, and sets how its moves stop.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'u16_Group', type: 'U16', role: 'input' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'u16_DiPolarity', type: 'U16', role: 'input' },
      { c: 'u16_DiBitNo', type: 'U16', role: 'input' },
      { c: 'f64_McDec', type: 'F64', role: 'input' },
      { c: 'enable', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    since: 2020,
    simulated: false,
  },
  _DMC_01_start_g31: {
    name: 'startG31',
    summary: 'Moves axes along a line until a probe touches.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'u16_Group', type: 'U16', role: 'input' },
      { c: 'AxisNum', type: 'U16', role: 'count' },
      { c: 'NodeID', type: 'U16*', role: 'node', length: { param: 'AxisNum', per: 1 } },
      { c: 'SlotID', type: 'U16*', role: 'slot', length: { param: 'AxisNum', per: 1 } },
      { c: 'DistArrary', type: 'I32*', role: 'input', length: { param: 'AxisNum', per: 1 } },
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
    since: 2020,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_01_G31_Get_Fbk: {
    name: 'g31GetFbk',
    summary: 'Tells whether a probe has touched, and where.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'u16_Group', type: 'U16', role: 'input' },
      { c: 'pu16_State', type: 'U16*', role: 'output', length: 1 },
      { c: 'pi32_Fbk', type: 'I32*', role: 'output', lengthUnknown: true },
      { c: 'enable', type: 'U16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2020,
    lengthsInferred: true,
    raw: true,
    simulated: false,
  },
};
