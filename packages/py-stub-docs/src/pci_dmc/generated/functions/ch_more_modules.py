# Generated from spec/functions/more-modules.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._native.functions import Function, LazyFunctions


class MoreModulesDriver(LazyFunctions):
    """More on pulse and analog modules: beyond the manual."""

    _DMC_01_set_01ph_alm_polarity = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "polarity": "U16"}, since=2017
    )
    _DMC_01_set_01ph_org_polarity = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "polarity": "U16"}, since=2017
    )
    _DMC_01_set_01_ph_inposition = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "poswindow_time": "U16",
            "poswindow": "U32",
        },
        since=2017,
    )
    _DMC_01_get_01_ph_inposition = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "poswindow_time": "U16*",
            "poswindow": "U32*",
        },
        since=2017,
    )
    _DMC_01_Set_Stepping_Move_rate = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "MoveRatio": "U8"}, since=2017
    )
    _DMC_01_Get_Stepping_Move_rate = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "MoveRatio": "U8*"}, since=2017
    )
    _DMC_01_set_04pi_org_polarity = Function(
        "I16",
        {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "polarity": "U16"},
        only_in="cardLibrary",
        since=2020,
    )
    _DMC_01_set_rm_04pi_md2_feedback_mode = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "mode": "U16"}, since=2017
    )
    _DMC_01_set_rm_04pi_home_config_Tdec = Function(
        "I16",
        {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "Tdec": "U32", "enable": "U32"},
        since=2017,
    )
    _DMC_01_get_rm_04pi_home_config_Tdec = Function(
        "I16",
        {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "Tdec": "U16*", "enable": "U16*"},
        since=2017,
    )
    _DMC_01_set_rm_04pi_Home_counter_Delay_time = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "Delay_time": "U16"}, since=2017
    )
    _DMC_01_04pi_md1_get_mc_error_code = Function(
        "I16",
        {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "error_code": "U16*"},
        only_in="cardLibrary",
        since=2020,
    )
    _DMC_01_get_04da_Output_range = Function(
        "I16",
        {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "channelno": "U16", "range": "U16*"},
        since=2017,
    )
    _DMC_01_rm_04da_read_control_register = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "channelno": "U16",
            "control_register_data": "U16*",
        },
        since=2017,
    )
