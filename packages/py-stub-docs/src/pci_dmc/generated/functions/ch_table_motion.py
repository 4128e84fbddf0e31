# Generated from spec/functions/table-motion.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._native.functions import Function, LazyFunctions


class TableMotionDriver(LazyFunctions):
    """Table motion: beyond the manual."""

    _DMC_01_start_tablemotion = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "TableNo": "I16",
            "PositionData": "I32*",
            "DataSize": "I32",
            "AxisNum": "I16",
            "MaxVel": "I32",
            "Tacc_Tdec": "F64",
            "AMFNum": "U16",
            "cycle": "U16",
            "Motion_No": "U32*",
            "IOCtl": "I32*",
        },
        since=2017,
    )
    _DMC_01_start_tablemotion2 = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "TableNo": "I16",
            "PositionData": "I32*",
            "MaxVelocity": "I32*",
            "DataSize": "I32",
            "AxisNum": "I16",
            "Tacc_Tdec": "F64",
            "AMFNum": "U16",
            "cycle": "U16",
            "Motion_No": "U32*",
            "IOCtl": "I32*",
        },
        since=2017,
    )
    _DMC_01_start_tablemotion3 = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "TableNo": "I16",
            "PositionData": "I32*",
            "Ref_Absolute_Pos": "I32*",
            "MaxVelocity": "I32*",
            "DataSize": "I32",
            "AxisNum": "I16",
            "Tacc_Tdec": "F64",
            "AMFNum": "U16",
            "cycle": "U16",
            "ArcBit": "U32*",
            "Motion_No": "U32*",
            "Delay_CycleCount": "F64*",
            "Abs_Mode": "U16",
            "IOCtl": "I32*",
        },
        since=2018,
        disputed=True,
    )
    _DMC_01_start_tablemotion_cyclemode = Function(
        "I16", {"CardNo": "U16", "TableNo": "I16"}, since=2017
    )
    _DMC_01_start_tablemotion_buffer = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "TableNo": "I16",
            "PositionData": "I32*",
            "DataSize": "I32",
            "AxisNum": "I16",
            "MaxVel": "I32",
            "Tacc_Tdec": "F64",
            "Single_Step_Enable": "U16",
            "Motion_No": "U32*",
            "AMFNum": "U16",
            "IOCtl": "I32*",
        },
        since=2017,
    )
    _DMC_01_start_tablemotion_buffer2 = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "TableNo": "I16",
            "PositionData": "I32*",
            "MaxVelocity": "I32*",
            "DataSize": "I32",
            "AxisNum": "I16",
            "Tacc_Tdec": "F64",
            "Single_Step_Enable": "U16",
            "Motion_No": "U32*",
            "AMFNum": "U16",
            "IOCtl": "I32*",
        },
        since=2017,
    )
    _DMC_01_start_tablemotion_buffer3 = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "TableNo": "I16",
            "PositionData": "I32*",
            "Ref_Absolute_Pos": "I32*",
            "MaxVelocity": "I32*",
            "DataSize": "I32",
            "AxisNum": "I16",
            "Tacc_Tdec": "F64",
            "Single_Step_Enable": "U16",
            "ArcBit": "U32*",
            "Motion_No": "U32*",
            "Delay_CycleCount": "F64*",
            "AMFNum": "U16",
            "Abs_Mode": "U16",
            "IOCtl": "I32*",
        },
        since=2018,
    )
    _DMC_01_start_tablemotion_profile_planning = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "TableNo": "I16",
            "AccDec": "I32*",
            "PositionData": "I32*",
            "DataSize": "I32",
            "AxisNum": "I16",
            "MaxVel": "I32*",
            "InitialVel_Ratio": "F64",
            "IOCtl": "I32*",
            "Motion_No": "U32*",
        },
        since=2017,
    )
    _DMC_01_start_tablemotion_profile_planning2 = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "TableNo": "I16",
            "AccDec": "I32*",
            "PositionData": "I32*",
            "Ref_Absolute_Pos": "I32*",
            "DataSize": "I32",
            "AxisNum": "I16",
            "MaxVel": "I32*",
            "InitialVel_Ratio": "F64",
            "IOCtl": "I32*",
            "ArcBit": "U32*",
            "Motion_No": "U32*",
            "Delay_CycleCount": "F64*",
            "Abs_Mode": "U16",
        },
        since=2018,
        disputed=True,
    )
    _DMC_01_start_tablemotion_profile_planning_para = Function(
        "I16",
        {
            "CardNo": "U16",
            "TableNo": "I16",
            "NanoSmoothDecectionLength": "I32",
            "RefTurnOnSpd": "I32",
            "CurveDecectionFlag": "I16",
            "CurveDecectionLength": "I32",
            "CurveDecectionAngle": "F64",
            "ArcRefSpeed": "I32",
            "ArcRefRadius": "I32",
        },
        since=2017,
    )
    _DMC_01_start_tablemotion_profilemode = Function(
        "I16", {"CardNo": "U16", "TableNo": "I16"}, since=2017
    )
    _DMC_01_start_tableMotion_profileMode_data_flying_photography = Function(
        "I16",
        {
            "CardNo": "U16",
            "TableNo": "I16",
            "PositionData": "I32*",
            "DataSize": "I32",
            "AxisArray": "U16*",
            "SlotArray": "U16*",
            "MaxVel": "I32*",
            "AccDecLimit": "I32*",
            "Remain_Dist": "I32",
            "Stage2_Velocity": "I32",
            "InitialVel_Ratio": "F64",
            "IOControl": "I32*",
        },
        since=2020,
    )
    _DMC_01_start_tableMotion_profileMode_data_flying_position = Function(
        "I16",
        {"CardNo": "U16", "TableNo": "I16", "DataSize": "I32*", "PositionData": "I32*"},
        since=2020,
    )
    _DMC_01_tablemotion_feedrate_overwrite = Function(
        "I16", {"CardNo": "U16", "TableNo": "I16", "ratio": "I32", "sec": "F64"}, since=2017
    )
    _DMC_01_tablemotion_feedhold = Function(
        "I16", {"CardNo": "U16", "TableNo": "I16", "On_Off": "U16", "sec": "F64"}, since=2017
    )
    _DMC_01_set_tablemotion_blending_ratio = Function(
        "I16", {"CardNo": "U16", "TableNo": "I16", "Ratio": "U32"}, since=2017
    )
    _DMC_01_set_tablemotion_ioctl_mapping = Function(
        "I16",
        {
            "CardNo": "U16",
            "TableNo": "I16",
            "ionum": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "iobit": "U16",
        },
        since=2017,
    )
    _DMC_01_TableMotion_Single_Step = Function(
        "I16", {"CardNo": "U16", "TableNo": "I16", "Enable": "U16"}, since=2018
    )
    _DMC_01_Execute_Single_Step = Function("I16", {"CardNo": "U16", "TableNo": "I16"}, since=2018)
    _DMC_01_get_tablemotion_length = Function(
        "I16", {"CardNo": "U16", "TableNo": "I16", "cnt": "I32*"}, since=2017
    )
    _DMC_01_get_tablemotion_cycle = Function(
        "I16", {"CardNo": "U16", "TableNo": "I16", "cycle": "I32*"}, since=2017
    )
    _DMC_01_get_tablemotion_feedrate = Function(
        "I16", {"CardNo": "U16", "TableNo": "I16", "feedrate": "I16*"}, since=2017
    )
    _DMC_01_get_tablemotion_current_speed = Function(
        "I16", {"CardNo": "U16", "TableNo": "I16", "CurrentSpeed": "I32*"}, since=2017
    )
    _DMC_01_get_tablemotion_vector_speed = Function(
        "I16", {"CardNo": "U16", "TableNo": "I16", "vectorspeed": "F64*"}, since=2017
    )
    _DMC_01_Get_TableMotion_Now_MotionNo = Function(
        "I16", {"CardNo": "U16", "TableNo": "I16", "MotionNo": "U32*"}, since=2018
    )
