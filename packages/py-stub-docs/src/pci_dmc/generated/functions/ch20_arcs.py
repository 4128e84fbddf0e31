# Generated from spec/functions/20-arcs.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._native.functions import Function, LazyFunctions


class ArcsDriver(LazyFunctions):
    """Arcs and spirals: chapter 20 of the manual."""

    _DMC_01_start_tr_arc_xy = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "Center_X": "I32",
            "Center_Y": "I32",
            "Angle": "F64",
            "StrVel": "I32",
            "MaxVel": "I32",
            "Tacc": "F64",
            "Tdec": "F64",
        },
    )
    _DMC_01_start_sr_arc_xy = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "Center_X": "I32",
            "Center_Y": "I32",
            "Angle": "F64",
            "StrVel": "I32",
            "MaxVel": "I32",
            "Tacc": "F64",
            "Tdec": "F64",
        },
    )
    _DMC_01_start_ta_arc_xy = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "Center_X": "I32",
            "Center_Y": "I32",
            "Angle": "F64",
            "StrVel": "I32",
            "MaxVel": "I32",
            "Tacc": "F64",
            "Tdec": "F64",
        },
    )
    _DMC_01_start_sa_arc_xy = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "Center_X": "I32",
            "Center_Y": "I32",
            "Angle": "F64",
            "StrVel": "I32",
            "MaxVel": "I32",
            "Tacc": "F64",
            "Tdec": "F64",
        },
    )
    _DMC_01_start_tr_arc2_xy = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "End_X": "I32",
            "End_Y": "I32",
            "Angle": "F64",
            "StrVel": "I32",
            "MaxVel": "I32",
            "Tacc": "F64",
            "Tdec": "F64",
        },
    )
    _DMC_01_start_sr_arc2_xy = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "End_X": "I32",
            "End_Y": "I32",
            "Angle": "F64",
            "StrVel": "I32",
            "MaxVel": "I32",
            "Tacc": "F64",
            "Tdec": "F64",
        },
    )
    _DMC_01_start_ta_arc2_xy = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "End_X": "I32",
            "End_Y": "I32",
            "Angle": "F64",
            "StrVel": "I32",
            "MaxVel": "I32",
            "Tacc": "F64",
            "Tdec": "F64",
        },
    )
    _DMC_01_start_sa_arc2_xy = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "End_X": "I32",
            "End_Y": "I32",
            "Angle": "F64",
            "StrVel": "I32",
            "MaxVel": "I32",
            "Tacc": "F64",
            "Tdec": "F64",
        },
    )
    _DMC_01_start_tr_arc3_xy = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "Center_X": "I32",
            "Center_Y": "I32",
            "End_X": "I32",
            "End_Y": "I32",
            "Dir": "I16",
            "StrVel": "I32",
            "MaxVel": "I32",
            "Tacc": "F64",
            "Tdec": "F64",
        },
    )
    _DMC_01_start_sr_arc3_xy = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "Center_X": "I32",
            "Center_Y": "I32",
            "End_X": "I32",
            "End_Y": "I32",
            "Dir": "I16",
            "StrVel": "I32",
            "MaxVel": "I32",
            "Tacc": "F64",
            "Tdec": "F64",
        },
    )
    _DMC_01_start_ta_arc3_xy = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "Center_X": "I32",
            "Center_Y": "I32",
            "End_X": "I32",
            "End_Y": "I32",
            "Dir": "I16",
            "StrVel": "I32",
            "MaxVel": "I32",
            "Tacc": "F64",
            "Tdec": "F64",
        },
    )
    _DMC_01_start_sa_arc3_xy = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "Center_X": "I32",
            "Center_Y": "I32",
            "End_X": "I32",
            "End_Y": "I32",
            "Dir": "I16",
            "StrVel": "I32",
            "MaxVel": "I32",
            "Tacc": "F64",
            "Tdec": "F64",
        },
    )
    _DMC_01_start_spiral_xy = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "Center_X": "I32",
            "Center_Y": "I32",
            "spiral_interval": "I32",
            "spiral_angle": "I32",
            "StrVel": "I32",
            "MaxVel": "I32",
            "Tacc": "F64",
            "Tdec": "F64",
            "m_curve": "U16",
            "m_r_a": "U16",
        },
    )
    _DMC_01_start_spiral2_xy = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "center_x": "I32",
            "center_y": "I32",
            "end_x": "I32",
            "end_y": "I32",
            "dir": "U16",
            "circlenum": "U16",
            "StrVel": "I32",
            "MaxVel": "I32",
            "Tacc": "F64",
            "Tdec": "F64",
            "m_curve": "U16",
            "m_r_a": "U16",
        },
    )
    _DMC_01_start_v3_arc_xy = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "Center_X": "I32",
            "Center_Y": "I32",
            "Angle": "F64",
            "StrVel": "I32",
            "ConstVel": "I32",
            "EndVel": "I32",
            "Tphase1": "F64",
            "Tphase2": "F64",
            "m_curve": "U16",
            "m_r_a": "U16",
        },
    )
    _DMC_01_start_v3_arc2_xy = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "End_X": "I32",
            "End_Y": "I32",
            "Angle": "F64",
            "StrVel": "I32",
            "ConstVel": "I32",
            "EndVel": "I32",
            "Tphase1": "F64",
            "Tphase2": "F64",
            "m_curve": "U16",
            "m_r_a": "U16",
        },
    )
    _DMC_01_start_v3_arc3_xy = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "Center_X": "I32",
            "Center_Y": "I32",
            "End_x": "I32",
            "End_y": "I32",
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
    _DMC_01_start_v3_spiral_xy = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "Center_X": "I32",
            "Center_Y": "I32",
            "spiral_interval": "I32",
            "spiral_angle": "U32",
            "StrVel": "I32",
            "ConstVel": "I32",
            "EndVel": "I32",
            "Tphase1": "F64",
            "Tphase2": "F64",
            "m_curve": "U16",
            "m_r_a": "U16",
        },
    )
    _DMC_01_start_v3_spiral2_xy = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "center_x": "I32",
            "center_y": "I32",
            "end_x": "I32",
            "end_y": "I32",
            "dir": "U16",
            "circlenum": "U16",
            "StrVel": "I32",
            "ConstVel": "I32",
            "EndVel": "I32",
            "Tphase1": "F64",
            "Tphase2": "F64",
            "m_curve": "U16",
            "m_r_a": "U16",
        },
    )
