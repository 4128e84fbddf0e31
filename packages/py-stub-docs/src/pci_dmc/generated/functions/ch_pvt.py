# Generated from spec/functions/pvt.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._native.functions import Function, LazyFunctions


class PvtDriver(LazyFunctions):
    """Moves by position, speed and time: beyond the manual."""

    _DMC_01_Start_PVT = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "Position": "F64*",
            "Time": "F64*",
            "Velocity": "F64*",
            "MotionCnt": "I32",
            "m_r_a": "U16",
        },
        since=2017,
    )
    _DMC_01_Start_PVTComplete = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "Position": "F64*",
            "Time": "F64*",
            "Str_Vel": "F64",
            "End_Vel": "F64",
            "MotionCnt": "I32",
            "m_r_a": "U16",
        },
        since=2017,
    )
    _DMC_01_Start_PVT_Enable = Function(
        "I16",
        {"CardNo": "U16", "AxisNum": "U16", "AxisArray": "U16*"},
        only_in="cardLibrary",
        since=2020,
    )
    _DMC_01_get_PVT_cnt = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "count": "U32*"}, since=2017
    )
