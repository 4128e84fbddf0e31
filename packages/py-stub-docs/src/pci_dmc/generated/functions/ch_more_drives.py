# Generated from spec/functions/more-drives.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._native.functions import Function, LazyFunctions


class MoreDrivesDriver(LazyFunctions):
    """More on drives and their alarms: beyond the manual."""

    _DMC_01_set_dmc_mode = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16"}, since=2017
    )
    _DMC_01_set_pr_mode = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16"}, since=2017
    )
    _DMC_01_set_svon_mode_of_operation = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "Mode": "U16"}, since=2018
    )
    _DMC_01_set_torque_velocity_feed_forward = Function(
        "I16",
        {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "velocity_feed_forward": "U32"},
        since=2017,
    )
    _DMC_01_set_velocity_torque_feed_forward = Function(
        "I16",
        {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "torque_feed_forward": "U32"},
        since=2017,
    )
    _DMC_01_set_tl = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "Enable": "U16"}, since=2020
    )
    _DMC_01_set_ralm_servo_all = Function("I16", {"CardNo": "U16"}, since=2017)
    _DMC_01_set_ralm_retry = Function(
        "I16",
        {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "retryCount": "U16"},
        only_in="cardLibrary",
        since=2020,
    )
    _DMC_01_set_limit_auto_ralm = Function("I16", {"CardNo": "U16", "enable": "U16"}, since=2017)
    _DMC_01_set_connect_alm_reset = Function(
        "I16", {"CardNo": "U16", "Enable": "U16"}, only_in="cardLibrary", since=2020
    )
    _DMC_01_get_monitor_I32 = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "value": "I32*"}, since=2018
    )
    _DMC_01_enable_always_monitorid = Function(
        "I16", {"CardNo": "U16", "enable": "U16"}, since=2017
    )
