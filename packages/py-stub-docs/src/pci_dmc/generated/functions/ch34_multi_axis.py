# Generated from spec/functions/34-multi-axis.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._native.functions import Function, LazyFunctions


class MultiAxisDriver(LazyFunctions):
    """Lines on many axes: chapter 34 of the manual."""

    _DMC_01_multi_axes_move = Function(
        "I16",
        {
            "CardNo": "U16",
            "AxisNum": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "DistArrary": "I32*",
            "StrVel": "I32",
            "MaxVel": "I32",
            "Tacc": "F64",
            "Tdec": "F64",
            "m_curve": "U16",
            "m_r_a": "U16",
        },
    )
    _DMC_01_liner_speed_master = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "Mode": "U16"}
    )
    _DMC_01_start_v3_multi_axes = Function(
        "I16",
        {
            "CardNo": "U16",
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
    )
