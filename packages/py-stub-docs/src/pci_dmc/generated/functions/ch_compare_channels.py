# Generated from spec/functions/compare-channels.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._native.functions import Function, LazyFunctions


class CompareChannelsDriver(LazyFunctions):
    """More on position compare: beyond the manual."""

    _DMC_01_set_compare_channel_enable = Function(
        "I16", {"CardNo": "U16", "compare_channel": "U16", "enable": "U16"}, since=2017
    )
    _DMC_01_get_compare_channel_direction = Function(
        "I16", {"CardNo": "U16", "compare_channel": "U16", "dir": "U16*"}, since=2017
    )
    _DMC_01_channel1_get_fifo_status = Function(
        "I16", {"CardNo": "U16", "fifo_status": "U16*"}, since=2017
    )
    _DMC_01_channel1_get_fifo_counter = Function(
        "I16", {"CardNo": "U16", "fifo_cnt": "U16*"}, since=2017
    )
