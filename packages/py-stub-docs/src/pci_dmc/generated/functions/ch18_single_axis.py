# Generated from spec/functions/18-single-axis.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._native.functions import Function, LazyFunctions


class SingleAxisDriver(LazyFunctions):
    """Single-axis moves: chapter 18 of the manual."""

    _DMC_01_start_tr_move = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "Dist": "I32",
            "StrVel": "I32",
            "MaxVel": "I32",
            "Tacc": "F64",
            "Tdec": "F64",
        },
    )
    _DMC_01_start_sr_move = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "Dist": "I32",
            "StrVel": "I32",
            "MaxVel": "I32",
            "Tacc": "F64",
            "Tdec": "F64",
        },
    )
    _DMC_01_start_ta_move = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "Dist": "I32",
            "StrVel": "I32",
            "MaxVel": "I32",
            "Tacc": "F64",
            "Tdec": "F64",
        },
    )
    _DMC_01_start_sa_move = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "Dist": "I32",
            "StrVel": "I32",
            "MaxVel": "I32",
            "Tacc": "F64",
            "Tdec": "F64",
        },
    )
    _DMC_01_p_change = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "NewPos": "I32"}
    )
    _DMC_01_v_change = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "NewSpeed": "I32", "sec": "F64"}
    )
    _DMC_01_start_tr_move_2seg = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "Dist": "I32",
            "Dist2": "I32",
            "StrVel": "I32",
            "MaxVel": "I32",
            "MaxVel2": "I32",
            "Tacc": "F64",
            "Tsec": "F64",
            "Tdec": "F64",
        },
    )
    _DMC_01_start_sr_move_2seg = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "Dist": "I32",
            "Dist2": "I32",
            "StrVel": "I32",
            "MaxVel": "I32",
            "MaxVel2": "I32",
            "Tacc": "F64",
            "Tsec": "F64",
            "Tdec": "F64",
        },
    )
    _DMC_01_start_ta_move_2seg = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "Dist": "I32",
            "Dist2": "I32",
            "StrVel": "I32",
            "MaxVel": "I32",
            "MaxVel2": "I32",
            "Tacc": "F64",
            "Tsec": "F64",
            "Tdec": "F64",
        },
    )
    _DMC_01_start_sa_move_2seg = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "Dist": "I32",
            "Dist2": "I32",
            "StrVel": "I32",
            "MaxVel": "I32",
            "MaxVel2": "I32",
            "Tacc": "F64",
            "Tsec": "F64",
            "Tdec": "F64",
        },
    )
    _DMC_01_start_tr_move_2seg2 = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "Dist": "I32",
            "Dist2": "I32",
            "StrVel": "I32",
            "MaxVel": "I32",
            "MaxVel2": "I32",
            "Tacc": "F64",
            "Tsec": "F64",
            "Tdec": "F64",
        },
    )
    _DMC_01_start_sr_move_2seg2 = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "Dist": "I32",
            "Dist2": "I32",
            "StrVel": "I32",
            "MaxVel": "I32",
            "MaxVel2": "I32",
            "Tacc": "F64",
            "Tsec": "F64",
            "Tdec": "F64",
        },
    )
    _DMC_01_start_ta_move_2seg2 = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "Dist": "I32",
            "Dist2": "I32",
            "StrVel": "I32",
            "MaxVel": "I32",
            "MaxVel2": "I32",
            "Tacc": "F64",
            "Tsec": "F64",
            "Tdec": "F64",
        },
    )
    _DMC_01_start_sa_move_2seg2 = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "Dist": "I32",
            "Dist2": "I32",
            "StrVel": "I32",
            "MaxVel": "I32",
            "MaxVel2": "I32",
            "Tacc": "F64",
            "Tsec": "F64",
            "Tdec": "F64",
        },
    )
    _DMC_01_feedrate_overwrite = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "Mode": "U16",
            "New_Speed": "I32",
            "sec": "F64",
        },
    )
    _DMC_01_start_v3_move = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "Dist": "I32",
            "StrVel": "I32",
            "ConstVel": "I32",
            "EndVel": "I32",
            "Tphase1": "F64",
            "Tphase2": "F64",
            "m_curve": "U16",
            "m_r_a": "U16",
        },
    )
