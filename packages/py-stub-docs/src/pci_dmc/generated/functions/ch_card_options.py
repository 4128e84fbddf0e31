# Generated from spec/functions/card-options.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._native.functions import Function, LazyFunctions


class CardOptionsDriver(LazyFunctions):
    """Options of the card, and its watchdog: beyond the manual."""

    _DMC_01_set_mc_fifo_mode = Function("I16", {"CardNo": "U16", "mode": "U16"}, since=2017)
    _DMC_01_set_function_time = Function("I16", {"CardNo": "U16", "ms1000": "U32"}, since=2017)
    _DMC_01_set_mc_buffer = Function("I16", {"CardNo": "U16", "status": "U16"}, since=2017)
    _DMC_01_set_dmc_cycle_int_count = Function("I16", {"CardNo": "U16", "count": "U16"}, since=2017)
    _DMC_01_set_node_actmotion = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16*", "num": "U16"}, since=2017
    )
    _DMC_01_enable_switch_buffer = Function("I16", {"CardNo": "U16", "enable": "U16"}, since=2017)
    _DMC_01_enable_axis_mode = Function("I16", {"CardNo": "U16", "enable": "U16"}, since=2017)
    _DMC_01_enable_6x_mode = Function("I16", {"CardNo": "U16", "enable": "U16"}, since=2017)
    _DMC_01_ssss = Function(
        "I16", {"CardNo": "U16", "ErrorNode": "U16"}, only_in="cardLibrary", since=2020
    )
    _DMC_01_set_watchdog_value = Function(
        "I16", {"CardNo": "U16", "watchdog_value": "U32"}, since=2017
    )
    _DMC_01_get_watchdog_value = Function(
        "I16", {"CardNo": "U16", "watchdog_value": "U32*"}, since=2017
    )
    _DMC_01_set_watchdog_cnt = Function("I16", {"CardNo": "U16", "watchdog_cnt": "U32"}, since=2017)
    _DMC_01_get_watchdog_cnt = Function(
        "I16", {"CardNo": "U16", "watchdog_cnt": "U32*"}, since=2017
    )
