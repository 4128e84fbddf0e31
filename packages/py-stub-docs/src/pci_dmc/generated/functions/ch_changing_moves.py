# Generated from spec/functions/changing-moves.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._native.functions import Function, LazyFunctions


class ChangingMovesDriver(LazyFunctions):
    """Changing and stopping moves: beyond the manual."""

    _DMC_01_p_change_multi_axes = Function(
        "I16",
        {
            "CardNo": "U16",
            "AxisNum": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "position": "I32*",
            "MaxVel": "I32",
            "EndVel": "I32",
            "Tacc": "F64",
            "Tdec": "F64",
            "Curve_mode": "I16",
        },
        since=2017,
    )
    _DMC_01_change_pos_and_vel = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "i32_TargetPos": "I32",
            "i32_TargetVel": "I32",
            "f64_TransTime": "F64",
        },
        since=2020,
    )
    _DMC_01_get_v_change = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "New_Speed": "I32*"}, since=2017
    )
    _DMC_01_feedrate_overwrite2 = Function(
        "I16",
        {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "Mode": "U16", "New_Speed": "I32"},
        since=2020,
    )
    _DMC_01_get_feedrate_overwrite = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "New_Speed": "I32*"}, since=2017
    )
    _DMC_01_feedrate_overwrite_read = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "Mode": "U16*",
            "New_Speed": "I32*",
            "sec": "F64*",
        },
        since=2018,
    )
    _DMC_01_set_feedrate_overwrite_rate = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "feedrate": "F64"}, since=2017
    )
    _DMC_01_emg_stop2 = Function(
        "I16",
        {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16"},
        only_in="cardLibrary",
        since=2020,
    )
    _DMC_01_sd_stop_and_feedhold = Function(
        "I16",
        {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "Tdec": "F64", "Mode": "U16"},
        since=2018,
    )
    _DMC_01_sd_buffer_link = Function(
        "I16",
        {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "Tdec": "F64"},
        only_in="cardLibrary",
        since=2020,
    )
    _DMC_01_set_sd_time = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "sd_dec": "F64"}, since=2017
    )
    _DMC_01_set_dec_acceleration = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "pss": "F64"}, since=2017
    )
    _DMC_01_set_sld_stop = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "enable": "U16"}, since=2017
    )
    _DMC_01_set_sld_mode = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "mode": "U16"}, since=2017
    )
