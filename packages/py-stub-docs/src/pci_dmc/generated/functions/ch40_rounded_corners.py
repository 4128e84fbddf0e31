# Generated from spec/functions/40-rounded-corners.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._native.functions import Function, LazyFunctions


class RoundedCornersDriver(LazyFunctions):
    """Rounded corners: chapter 40 of the manual."""

    _DMC_01_start_rline_xy = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "pos1_x": "I32",
            "pos1_y": "I32",
            "pos2_x": "I32",
            "pos2_y": "I32",
            "mode": "U16",
            "param": "F64",
            "StrVel": "I32",
            "MaxVel": "I32",
            "Tacc": "F64",
            "Tdec": "F64",
            "m_curve": "U16",
            "m_r_a": "U16",
        },
        only_in="cardLibrary",
    )
    _DMC_01_start_rline_xyz = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "pos1_x": "I32",
            "pos1_y": "I32",
            "pos1_z": "I32",
            "pos2_x": "I32",
            "pos2_y": "I32",
            "pos2_z": "I32",
            "mode": "U16",
            "param": "F64",
            "StrVel": "I32",
            "MaxVel": "I32",
            "Tacc": "F64",
            "Tdec": "F64",
            "m_curve": "U16",
            "m_r_a": "U16",
        },
        only_in="cardLibrary",
    )
    _DMC_01_start_v3_rline_xy = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "Target_Pos1_X": "I32",
            "Target_Pos1_Y": "I32",
            "Target_Pos2_X": "I32",
            "Target_Pos2_Y": "I32",
            "Mode": "U16",
            "Parameter": "F64",
            "StrVel": "I32",
            "ConstVel": "I32",
            "EndVel": "I32",
            "Tacc": "F64",
            "Tdec": "F64",
            "Curve_Mode": "U16",
            "R_A_Mode": "U16",
        },
    )
    _DMC_01_start_v3_rline_xyz = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "Target_Pos1_X": "I32",
            "Target_Pos1_Y": "I32",
            "Target_Pos1_Z": "I32",
            "Target_Pos2_X": "I32",
            "Target_Pos2_Y": "I32",
            "Target_Pos2_Z": "I32",
            "Mode": "U16",
            "Parameter": "F64",
            "StrVel": "I32",
            "ConstVel": "I32",
            "EndVel": "I32",
            "Tacc": "F64",
            "Tdec": "F64",
            "Curve_Mode": "U16",
            "R_A_Mode": "U16",
        },
    )
