# Generated from spec/functions/22-helices.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._native.functions import Function, LazyFunctions


class HelicesDriver(LazyFunctions):
    """Helices: chapter 22 of the manual."""

    _DMC_01_start_tr_heli_xy = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "Center_X": "I32",
            "Center_Y": "I32",
            "Depth": "I32",
            "Pitch": "I32",
            "Dir": "I16",
            "StrVel": "I32",
            "MaxVel": "I32",
            "Tacc": "F64",
            "Tdec": "F64",
        },
    )
    _DMC_01_start_sr_heli_xy = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "Center_X": "I32",
            "Center_Y": "I32",
            "Depth": "I32",
            "Pitch": "I32",
            "Dir": "I16",
            "StrVel": "I32",
            "MaxVel": "I32",
            "Tacc": "F64",
            "Tdec": "F64",
        },
    )
    _DMC_01_start_ta_heli_xy = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "Center_X": "I32",
            "Center_Y": "I32",
            "Depth": "I32",
            "Pitch": "I32",
            "Dir": "I16",
            "StrVel": "I32",
            "MaxVel": "I32",
            "Tacc": "F64",
            "Tdec": "F64",
        },
    )
    _DMC_01_start_sa_heli_xy = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "Center_X": "I32",
            "Center_Y": "I32",
            "Depth": "I32",
            "Pitch": "I32",
            "Dir": "I16",
            "StrVel": "I32",
            "MaxVel": "I32",
            "Tacc": "F64",
            "Tdec": "F64",
        },
    )
    _DMC_01_start_v3_heli_xy = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "Center_X": "I32",
            "Center_Y": "I32",
            "Depth": "I32",
            "Pitch": "I32",
            "Dir": "I16",
            "StrVel": "I32",
            "ConstVel": "I32",
            "EndVel": "I32",
            "Tphase1": "F64",
            "Tphase2": "F64",
            "m_curve": "U16",
            "m_r_a": "U16",
        },
    )
