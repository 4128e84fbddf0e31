# Generated from spec/functions/motion-buffer.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._native.functions import Function, LazyFunctions


class MotionBufferDriver(LazyFunctions):
    """The motion buffer: beyond the manual."""

    _DMC_01_MotionBuf_Set_Crd_Parameters = Function(
        "I16",
        {
            "CardNo": "U16",
            "TableNo": "U16",
            "AxisNum": "U16",
            "AxisArray": "U16*",
            "SycMaxVel": "I32",
            "SycMaxAcc": "I32",
            "S_Curve_Time": "U16",
            "Max_IO_Advance_Time": "U16",
            "SetOriginFlag": "U16",
            "OriginPos": "I32*",
        },
        since=2018,
    )
    _DMC_01_MotionBuf_Get_Crd_Parameters = Function(
        "I16",
        {
            "CardNo": "U16",
            "TableNo": "U16",
            "AxisNum": "U16*",
            "AxisArray": "U16*",
            "SycMaxVel": "I32*",
            "SycMaxAcc": "I32*",
            "S_Curve_Time": "U16*",
            "Max_IO_Advance_Time": "U16*",
            "SetOriginFlag": "U16*",
            "OriginPos": "I32*",
        },
        since=2018,
    )
    _DMC_01_MotionBuf_Clear_Crd = Function(
        "I16", {"CardNo": "U16", "TableNo": "U16", "FifoNo": "U16"}, since=2020
    )
    _DMC_01_MotionBuf_Line_MultiAxis = Function(
        "I16",
        {
            "CardNo": "U16",
            "TableNo": "U16",
            "TargetPosition": "I32*",
            "SynTargetVel": "I32",
            "SynEndVel": "I32",
            "SynAcc": "I32",
            "AbsMode": "U16",
            "FifoNo": "U16",
        },
        since=2018,
    )
    _DMC_01_MotionBuf_Line_MultiAxis_G00 = Function(
        "I16",
        {
            "CardNo": "U16",
            "TableNo": "U16",
            "TargetPosition": "I32*",
            "SynTargetVel": "I32",
            "SynAcc": "I32",
            "AbsMode": "U16",
            "FifoNo": "U16",
        },
        since=2018,
    )
    _DMC_01_MotionBuf_Line_MultiAxis2 = Function(
        "I16",
        {
            "CardNo": "U16",
            "TableNo": "U16",
            "AxisNum": "U16",
            "Line_Axis": "U16*",
            "TargetPosition": "I32*",
            "SynTargetVel": "I32",
            "SynEndVel": "I32",
            "SynAcc": "I32",
            "AbsMode": "U16",
            "FifoNo": "U16",
        },
        since=2020,
    )
    _DMC_01_MotionBuf_Line_MultiAxis2_G00 = Function(
        "I16",
        {
            "CardNo": "U16",
            "TableNo": "U16",
            "AxisNum": "U16",
            "Line_Axis": "U16*",
            "TargetPosition": "I32*",
            "SynTargetVel": "I32",
            "SynAcc": "I32",
            "AbsMode": "U16",
            "FifoNo": "U16",
        },
        since=2020,
    )
    _DMC_01_MotionBuf_Arc_Radius = Function(
        "I16",
        {
            "CardNo": "U16",
            "TableNo": "U16",
            "Arc_Axis": "U16*",
            "Arc_TargetPosition": "I32*",
            "Radius": "I32",
            "CircleDir": "U16",
            "SynTargetVel": "I32",
            "SynEndVel": "I32",
            "SynAcc": "I32",
            "AbsMode": "U16",
            "FifoNo": "U16",
        },
        since=2018,
    )
    _DMC_01_MotionBuf_Arc_CenterPos = Function(
        "I16",
        {
            "CardNo": "U16",
            "TableNo": "U16",
            "Arc_Axis": "U16*",
            "TargetPosition": "I32*",
            "CenterPos": "I32*",
            "CircleDir": "U16",
            "SynTargetVel": "I32",
            "SynEndVel": "I32",
            "SynAcc": "I32",
            "AbsMode": "U16",
            "FifoNo": "U16",
        },
        since=2018,
    )
    _DMC_01_MotionBuf_Arc_MidPos = Function(
        "I16",
        {
            "CardNo": "U16",
            "TableNo": "U16",
            "Arc_Axis": "U16*",
            "Arc_TargetPosition": "I32*",
            "Arc_MidTargetPosition": "I32*",
            "SynTargetVel": "I32",
            "SynEndVel": "I32",
            "SynAcc": "I32",
            "AbsMode": "U16",
            "FifoNo": "U16",
        },
        since=2020,
    )
    _DMC_01_MotionBuf_Helix = Function(
        "I16",
        {
            "CardNo": "U16",
            "TableNo": "U16",
            "Helix_Axis": "U16*",
            "CenterPos": "I32*",
            "Depth": "I32",
            "Pitch": "I32",
            "HelixDir": "I16",
            "SynTargetVel": "I32",
            "SynEndVel": "I32",
            "SynAcc": "I32",
            "AbsMode": "U16",
            "FifoNo": "U16",
        },
        since=2020,
    )
    _DMC_01_MotionBuf_MultiAxis_Arc1 = Function(
        "I16",
        {
            "CardNo": "U16",
            "TableNo": "U16",
            "FollowAxisNum": "U16",
            "Axis_Array": "U16*",
            "CenterPos": "I32*",
            "Angle": "F64",
            "CircleDir": "U16",
            "Follow_TargetPosition": "I32*",
            "SynTargetVel": "I32",
            "SynEndVel": "I32",
            "SynAcc": "I32",
            "SpeedMode": "U16",
            "AbsMode": "U16",
            "FifoNo": "U16",
        },
        since=2020,
    )
    _DMC_01_MotionBuf_MultiAxis_Arc2 = Function(
        "I16",
        {
            "CardNo": "U16",
            "TableNo": "U16",
            "FollowAxisNum": "U16",
            "Axis_Array": "U16*",
            "Arc_TargetPosition": "I32*",
            "Angle": "F64",
            "CircleDir": "U16",
            "Follow_TargetPosition": "I32*",
            "SynTargetVel": "I32",
            "SynEndVel": "I32",
            "SynAcc": "I32",
            "SpeedMode": "U16",
            "AbsMode": "U16",
            "FifoNo": "U16",
        },
        since=2020,
    )
    _DMC_01_MotionBuf_MultiAxis_Arc3 = Function(
        "I16",
        {
            "CardNo": "U16",
            "TableNo": "U16",
            "FollowAxisNum": "U16",
            "Axis_Array": "U16*",
            "Arc_TargetPosition": "I32*",
            "CenterPos": "I32*",
            "CircleDir": "U16",
            "Follow_TargetPosition": "I32*",
            "SynTargetVel": "I32",
            "SynEndVel": "I32",
            "SynAcc": "I32",
            "SpeedMode": "U16",
            "AbsMode": "U16",
            "FifoNo": "U16",
        },
        since=2020,
    )
    _DMC_01_MotionBuf_MultiAxis_Arc4 = Function(
        "I16",
        {
            "CardNo": "U16",
            "TableNo": "U16",
            "FollowAxisNum": "U16",
            "Axis_Array": "U16*",
            "Arc_TargetPosition": "I32*",
            "Arc_MidPosition": "I32*",
            "Follow_TargetPosition": "I32*",
            "SynTargetVel": "I32",
            "SynEndVel": "I32",
            "SynAcc": "I32",
            "SpeedMode": "U16",
            "AbsMode": "U16",
            "FifoNo": "U16",
        },
        since=2020,
    )
    _DMC_01_MotionBuf_Arc_follow = Function(
        "I16",
        {
            "CardNo": "U16",
            "TableNo": "U16",
            "AxesNum": "U16",
            "AxisArray": "U16*",
            "ArcMode": "U16",
            "Arc_Axis_index": "U16*",
            "master_axis_index": "U16",
            "CenterPoint": "I32*",
            "EndPoint": "I32*",
            "Angle": "F64",
            "Dir": "U16",
            "SynTargetVel": "I32",
            "SynEndVel": "I32",
            "SynAcc": "I32",
            "AbsMode": "U16",
            "FifoNo": "U16",
        },
        since=2020,
    )
    _DMC_01_MotionBuf_BufMove = Function(
        "I16",
        {
            "CardNo": "U16",
            "TableNo": "U16",
            "AxisNo": "U16",
            "Distance": "I32",
            "TargetVel": "I32",
            "Acceleration": "I32",
            "AbsMode": "U16",
            "BufMove_Mode": "U16",
            "FifoNo": "U16",
        },
        since=2018,
    )
    _DMC_01_MotionBuf_BufGear = Function(
        "I16",
        {"CardNo": "U16", "TableNo": "U16", "GearAxisNo": "U16", "Distance": "I32", "FifoNo": "U16"},
        since=2018,
    )
    _DMC_01_MotionBuf_IOControl = Function(
        "I16",
        {
            "CardNo": "U16",
            "TableNo": "U16",
            "IO_Control_Num": "U16",
            "IO_Array": "U16*",
            "FifoNo": "U16",
        },
        since=2018,
    )
    _DMC_01_MotionBuf_Advanced_IOControl = Function(
        "I16",
        {
            "CardNo": "U16",
            "TableNo": "U16",
            "IO_Control_Num": "U16",
            "IO_Array": "U16*",
            "Time": "U16",
            "Mode": "U16",
            "FifoNo": "U16",
        },
        since=2018,
    )
    _DMC_01_MotionBuf_Delay = Function(
        "I16", {"CardNo": "U16", "TableNo": "U16", "DelayTime": "F64", "FifoNo": "U16"}, since=2018
    )
    _DMC_01_MotionBuf_SoftLimit_On = Function(
        "I16",
        {
            "CardNo": "U16",
            "TableNo": "U16",
            "CD_AxisNo": "U16",
            "LimitType": "I16",
            "Mode": "U16",
            "FifoNo": "U16",
        },
        since=2018,
    )
    _DMC_01_MotionBuf_SoftLimit_Off = Function(
        "I16",
        {"CardNo": "U16", "TableNo": "U16", "CD_AxisNo": "U16", "LimitType": "I16", "FifoNo": "U16"},
        since=2018,
    )
    _DMC_01_MotionBuf_SetUserSegNum = Function(
        "I16", {"CardNo": "U16", "TableNo": "U16", "SegNum": "I32", "FifoNo": "U16"}, since=2018
    )
    _DMC_01_MotionBuf_GetUserSegNum = Function(
        "I16", {"CardNo": "U16", "TableNo": "U16", "SegNum": "I32*", "FifoNo": "U16"}, since=2018
    )
    _DMC_01_MotionBuf_Set_LookAhead_Parameters = Function(
        "I16",
        {
            "CardNo": "U16",
            "TableNo": "U16",
            "RefSwerveSpd": "I32",
            "ArcSpdModify": "U16",
            "ArcRefSpeed": "I32",
            "ArcRefRadius": "I32",
            "FifoNo": "U16",
        },
        since=2018,
    )
    _DMC_01_MotionBuf_Start = Function(
        "I16", {"CardNo": "U16", "TableNo": "U16", "FifoNo": "U16"}, since=2018
    )
    _DMC_01_MotionBuf_Stop = Function(
        "I16", {"CardNo": "U16", "TableNo": "U16", "FifoNo": "U16", "Mode": "U16"}, since=2018
    )
    _DMC_01_MotionBuf_Single_Step = Function(
        "I16", {"CardNo": "U16", "TableNo": "U16", "FifoNo": "U16", "Enable": "U16"}, since=2018
    )
    _DMC_01_MotionBuf_Clear_Buffer = Function(
        "I16", {"CardNo": "U16", "TableNo": "U16", "FifoNo": "U16"}, since=2018
    )
    _DMC_01_MotionBuf_Disable = Function(
        "I16", {"CardNo": "U16", "TableNo": "U16", "FifoNo": "U16"}, since=2020
    )
    _DMC_01_MotionBuf_Set_Stop_Deceleration = Function(
        "I16",
        {"CardNo": "U16", "TableNo": "U16", "DecSmoothStop": "I32", "DecAbruptStop": "I32"},
        since=2018,
    )
    _DMC_01_MotionBuf_Get_Stop_Deceleration = Function(
        "I16",
        {"CardNo": "U16", "TableNo": "U16", "DecSmoothStop": "I32*", "DecAbruptStop": "I32*"},
        since=2018,
    )
    _DMC_01_MotionBuf_Feedrate_Override = Function(
        "I16", {"CardNo": "U16", "TableNo": "U16", "SynVelRatio": "F64"}, since=2018
    )
    _DMC_01_MotionBuf_Get_Feedrate_Override = Function(
        "I16", {"CardNo": "U16", "TableNo": "U16", "SynVelRatio": "F64*"}, since=2020
    )
    _DMC_01_MotionBuf_Get_Motion_Status = Function(
        "I16",
        {
            "CardNo": "U16",
            "TableNo": "U16",
            "Status": "U16*",
            "MD_BlockNum": "I32*",
            "FifoNo": "U16",
        },
        since=2018,
    )
    _DMC_01_MotionBuf_Get_Remain_Buffer_Size = Function(
        "I16",
        {"CardNo": "U16", "TableNo": "U16", "RemainBufSize": "I32*", "FifoNo": "U16"},
        since=2018,
    )
    _DMC_01_MotionBuf_Get_Position = Function(
        "I16",
        {"CardNo": "U16", "TableNo": "U16", "Now_Position": "I32*", "Now_Position_org": "I32*"},
        since=2018,
    )
    _DMC_01_MotionBuf_TargetPos = Function(
        "I16",
        {"CardNo": "U16", "TableNo": "U16", "Target_Position": "I32*", "FifoNo": "U16"},
        only_in="cardLibrary",
        since=2020,
    )
    _DMC_01_MotionBuf_Get_Velocity = Function(
        "I16", {"CardNo": "U16", "TableNo": "U16", "CurrentSpeed": "I32*"}, since=2018
    )
    _DMC_01_MotionBuf_IOControl_Status = Function(
        "I16",
        {"CardNo": "U16", "IO_Control_Num": "U16*", "IO_Array": "U16*"},
        only_in="cardLibrary",
        since=2020,
    )
    _DMC_01_MotionBuf_Set_G00_Check = Function(
        "I16",
        {
            "CardNo": "U16",
            "TableNo": "U16",
            "Check_Time": "U16",
            "Error_Range": "I32*",
            "Enable": "U16",
        },
        since=2020,
    )
    _DMC_01_MotionBuf_Get_G00_Check = Function(
        "I16",
        {
            "CardNo": "U16",
            "TableNo": "U16",
            "Check_Time": "U16*",
            "Error_Range": "I32*",
            "Enable": "U16*",
        },
        since=2020,
    )
    _DMC_01_MotionBuf_Get_G00_Check_Flag = Function(
        "I16", {"CardNo": "U16", "TableNo": "U16", "Check_G00_Flag": "U16*"}, since=2020
    )
    _DMC_01_MotionBuf_Get_G00_Check_match = Function(
        "I16", {"CardNo": "U16", "TableNo": "U16", "feedback": "I32*"}, since=2020
    )
