# Generated from spec/functions/28-pulse-mode-1.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._native.functions import Function, LazyFunctions


class PulseMode1Driver(LazyFunctions):
    """RM04PI moves in mode 1: chapter 28 of the manual."""

    _DMC_01_rm_04pi_md1_start_move = Function(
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
            "m_curve": "U16",
            "m_r_a": "U16",
        },
    )
    _DMC_01_rm_04pi_md1_v_move = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "StrVel": "I32",
            "MaxVel": "I32",
            "Tacc": "F64",
            "dir": "I16",
            "m_curve": "U16",
        },
    )
    _DMC_01_rm_04pi_md1_start_line2 = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16*",
            "Dist": "I32*",
            "StrVel": "I32",
            "MaxVel": "I32",
            "Tacc": "F64",
            "Tdec": "F64",
            "m_curve": "U16",
            "m_r_a": "U16",
        },
    )
    _DMC_01_rm_04pi_md1_start_line3 = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16*",
            "Dist": "I32*",
            "StrVel": "I32",
            "MaxVel": "I32",
            "Tacc": "F64",
            "Tdec": "F64",
            "m_curve": "U16",
            "m_r_a": "U16",
        },
    )
    _DMC_01_rm_04pi_md1_start_line4 = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16*",
            "Dist": "I32*",
            "StrVel": "I32",
            "MaxVel": "I32",
            "Tacc": "F64",
            "Tdec": "F64",
            "m_curve": "U16",
            "m_r_a": "U16",
        },
    )
    _DMC_01_rm_04pi_md1_start_arc = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16*",
            "Center": "I32*",
            "Angle": "F64",
            "StrVel": "I32",
            "MaxVel": "I32",
            "Tacc": "F64",
            "Tdec": "F64",
            "m_curve": "U16",
            "m_r_a": "U16",
        },
    )
    _DMC_01_rm_04pi_md1_start_arc2 = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16*",
            "End": "I32*",
            "Angle": "F64",
            "StrVel": "I32",
            "MaxVel": "I32",
            "Tacc": "F64",
            "Tdec": "F64",
            "m_curve": "U16",
            "m_r_a": "U16",
        },
    )
    _DMC_01_rm_04pi_md1_start_arc3 = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16*",
            "Center": "I32*",
            "End": "I32*",
            "dir": "I16",
            "StrVel": "I32",
            "MaxVel": "I32",
            "Tacc": "F64",
            "Tdec": "F64",
            "m_curve": "U16",
            "m_r_a": "U16",
        },
    )
    _DMC_01_rm_04pi_md1_start_heli = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16*",
            "Center": "I32*",
            "Depth": "I32",
            "Pitch": "I32",
            "dir": "I16",
            "StrVel": "I32",
            "MaxVel": "I32",
            "Tacc": "F64",
            "Tdec": "F64",
            "m_curve": "U16",
            "m_r_a": "U16",
        },
    )
    _DMC_01_rm_04pi_md1_p_change = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "NewPos": "I32"}
    )
    _DMC_01_rm_04pi_md1_v_change = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "NewSpeed": "I32", "sec": "F64"}
    )
    _DMC_01_rm_04pi_md1_set_gear = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "numerator": "I16",
            "denominator": "I16",
            "Enable": "U16",
        },
    )
    _DMC_01_rm_04pi_md1_set_soft_limit = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "PLimit": "I32",
            "NLimit": "I32",
            "Enable": "U16",
        },
    )
    _DMC_01_rm_04pi_md1_get_soft_limit_status = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "NLimit_status": "U16*",
            "PLimit_status": "U16*",
        },
    )
    _DMC_01_rm_04pi_md1_set_sld = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "enable": "I16",
            "sd_logic": "I16",
            "mode": "I16",
        },
    )
    _DMC_01_rm_04pi_md1_get_mc_error_code = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "error_code": "U16*"}
    )
    _DMC_01_set_rm_04pi_ref_counter = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "mode": "U16"}
    )
