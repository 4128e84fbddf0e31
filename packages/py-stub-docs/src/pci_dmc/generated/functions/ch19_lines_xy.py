# Generated from spec/functions/19-lines-xy.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._native.functions import Function, LazyFunctions


class LinesXyDriver(LazyFunctions):
    """Lines on two axes: chapter 19 of the manual."""

    _DMC_01_start_tr_move_xy = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "DisX": "I32",
            "DisY": "I32",
            "StrVel": "I32",
            "MaxVel": "I32",
            "Tacc": "F64",
            "Tdec": "F64",
        },
    )
    _DMC_01_start_sr_move_xy = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "DisX": "I32",
            "DisY": "I32",
            "StrVel": "I32",
            "MaxVel": "I32",
            "Tacc": "F64",
            "Tdec": "F64",
        },
    )
    _DMC_01_start_ta_move_xy = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "DisX": "I32",
            "DisY": "I32",
            "StrVel": "I32",
            "MaxVel": "I32",
            "Tacc": "F64",
            "Tdec": "F64",
        },
    )
    _DMC_01_start_sa_move_xy = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "DisX": "I32",
            "DisY": "I32",
            "StrVel": "I32",
            "MaxVel": "I32",
            "Tacc": "F64",
            "Tdec": "F64",
        },
    )
    _DMC_01_start_v3_move_xy = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "DisX": "I32",
            "DisY": "I32",
            "StrVel": "I32",
            "ConstVel": "I32",
            "EndVel": "I32",
            "Tphase1": "F64",
            "Tphase2": "F64",
            "m_curve": "U16",
            "m_r_a": "U16",
        },
    )
