# Generated from spec/functions/more-homing.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._native.functions import Function, LazyFunctions


class MoreHomingDriver(LazyFunctions):
    """More ways of homing, remote limits and probes: beyond the manual."""

    _DMC_01_set_home_config2 = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "Mode": "U16",
            "offset": "I32",
            "lowSpeed": "U16",
            "highSpeed": "U16",
            "acc": "F64",
        },
        since=2017,
    )
    _DMC_01_set_home_config_offset2 = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "offset": "I32"}, since=2017
    )
    _DMC_01_set_home_move2 = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "Mode": "U16"}, since=2017
    )
    _DMC_01_set_home_config_by_torque_limit = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "Mode": "U16",
            "offset": "I32",
            "lowSpeed": "U16",
            "highSpeed": "U16",
            "acc": "F64",
            "torque_ratio": "U16",
            "qualified_ms": "U16",
            "max_torque_ratio": "U16",
        },
        since=2017,
    )
    _DMC_01_Home_Axis_Config = Function(
        "I16",
        {
            "CardNo": "U16",
            "HomeNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "Mode": "U16",
            "Offset": "I32",
            "FirstVel": "U32",
            "SecondVel": "U32",
            "Tacc": "F64",
            "Dir": "U16",
            "Shift": "I32",
        },
        since=2020,
    )
    _DMC_01_Home_Move = Function(
        "I16", {"CardNo": "U16", "HomeNo": "U16", "u16_LimitNo": "U16", "Enable": "U16"}, since=2020
    )
    _DMC_01_Home_Status = Function(
        "I16", {"CardNo": "U16", "HomeNo": "U16", "Status": "U16*"}, since=2020
    )
    _DMC_01_Remote_Limit_Config = Function(
        "I16",
        {
            "CardNo": "U16",
            "LimitNo": "U16",
            "AxisNodeID": "U16",
            "AxisSlotID": "U16",
            "DINodeID": "U16",
            "DISlotID": "U16",
            "PELBitNo": "U16",
            "NELBitNo": "U16",
            "ORGBitNo": "U16",
        },
        since=2020,
    )
    _DMC_01_Remote_Limit_Edge_Trigger_Level = Function(
        "I16",
        {
            "CardNo": "U16",
            "LimitNo": "U16",
            "PositiveLimt": "U16",
            "NegativeLimit": "U16",
            "HomeSensor": "U16",
        },
        since=2020,
    )
    _DMC_01_Remote_Limit_Enable = Function(
        "I16", {"CardNo": "U16", "LimitNo": "U16", "Enable": "U16"}, since=2020
    )
    _DMC_01_Remote_Limit_Status = Function(
        "I16",
        {
            "CardNo": "U16",
            "LimitNo": "U16",
            "PEL_Trigger_sts": "U16*",
            "NEL_Trigger_sts": "U16*",
            "ORG_Trigger_sts": "U16*",
            "Motion_Dir": "I16*",
            "Limit_Status": "U16*",
        },
        since=2020,
    )
    _DMC_01_G31_Set_Info = Function(
        "I16",
        {
            "CardNo": "U16",
            "u16_Group": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "u16_DiPolarity": "U16",
            "u16_DiBitNo": "U16",
            "f64_McDec": "F64",
            "enable": "U16",
        },
        since=2020,
    )
    _DMC_01_start_g31 = Function(
        "I16",
        {
            "CardNo": "U16",
            "u16_Group": "U16",
            "AxisNum": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "DistArrary": "I32*",
            "StrVel": "I32",
            "ConstVel": "I32",
            "EndVel": "I32",
            "Tphase1": "F64",
            "Tphase2": "F64",
            "m_curve": "U16",
            "m_r_a": "U16",
        },
        since=2020,
    )
    _DMC_01_G31_Get_Fbk = Function(
        "I16",
        {
            "CardNo": "U16",
            "u16_Group": "U16",
            "pu16_State": "U16*",
            "pi32_Fbk": "I32*",
            "enable": "U16*",
        },
        since=2020,
    )
