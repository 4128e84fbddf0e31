# Generated from spec/functions/21-lines-xyz.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._native.functions import Function, LazyFunctions


class LinesXyzDriver(LazyFunctions):
    """Lines on three axes: chapter 21 of the manual."""

    _DMC_01_start_tr_move_xyz = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "DisX": "I32",
            "DisY": "I32",
            "DisZ": "I32",
            "StrVel": "I32",
            "MaxVel": "I32",
            "Tacc": "F64",
            "Tdec": "F64",
        },
    )
    _DMC_01_start_sr_move_xyz = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "DisX": "I32",
            "DisY": "I32",
            "DisZ": "I32",
            "StrVel": "I32",
            "MaxVel": "I32",
            "Tacc": "F64",
            "Tdec": "F64",
        },
    )
    _DMC_01_start_ta_move_xyz = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "DisX": "I32",
            "DisY": "I32",
            "DisZ": "I32",
            "StrVel": "I32",
            "MaxVel": "I32",
            "Tacc": "F64",
            "Tdec": "F64",
        },
    )
    _DMC_01_start_sa_move_xyz = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "DisX": "I32",
            "DisY": "I32",
            "DisZ": "I32",
            "StrVel": "I32",
            "MaxVel": "I32",
            "Tacc": "F64",
            "Tdec": "F64",
        },
    )
    _DMC_01_start_v3_move_xyz = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "DisX": "I32",
            "DisY": "I32",
            "DisZ": "I32",
            "StrVel": "I32",
            "ConstVel": "I32",
            "EndVel": "I32",
            "Tphase1": "F64",
            "Tphase2": "F64",
            "m_curve": "U16",
            "m_r_a": "U16",
        },
    )
