# Generated from spec/functions/39-position-compare.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._native.functions import Function, LazyFunctions


class PositionCompareDriver(LazyFunctions):
    """Position compare: chapter 39 of the manual."""

    _DMC_01_set_compare_channel_position = Function(
        "I16", {"CardNo": "U16", "compare_channel": "U16", "position": "I32"}
    )
    _DMC_01_get_compare_channel_position = Function(
        "I16", {"CardNo": "U16", "compare_channel": "U16", "position": "I32*"}
    )
    _DMC_01_set_compare_ipulser_mode = Function("I16", {"CardNo": "U16", "mode": "U16"})
    _DMC_01_set_compare_channel_direction = Function(
        "I16", {"CardNo": "U16", "compare_channel": "U16", "dir": "U16"}
    )
    _DMC_01_set_compare_channel_trigger_time = Function(
        "I16", {"CardNo": "U16", "compare_channel": "U16", "time_us": "U32"}
    )
    _DMC_01_set_compare_channel_one_shot = Function(
        "I16", {"CardNo": "U16", "compare_channel": "U16"}
    )
    _DMC_01_set_compare_channel_source = Function(
        "I16", {"CardNo": "U16", "compare_channel": "U16", "source": "U16"}
    )
    _DMC_01_channel0_position_cmp = Function(
        "I16",
        {"CardNo": "U16", "start": "I32", "dir": "U16", "interval": "U16", "trigger_cnt": "U32"},
    )
    _DMC_01_channel1_output_enable = Function("I16", {"CardNo": "U16", "on_off": "U16"})
    _DMC_01_channel1_output_mode = Function("I16", {"CardNo": "U16", "mode": "U16"})
    _DMC_01_channel1_get_io_status = Function("I16", {"CardNo": "U16", "io_status": "U16*"})
    _DMC_01_channel1_set_gpio_out = Function("I16", {"CardNo": "U16", "on_off": "U16"})
    _DMC_01_channel1_position_compare_table = Function(
        "I16", {"CardNo": "U16", "pos_table": "I32*", "table_size": "U32"}
    )
    _DMC_01_channel1_position_compare_table_level = Function(
        "I16", {"CardNo": "U16", "pos_table": "I32*", "level_table": "U32*", "table_size": "U32"}
    )
    _DMC_01_channel1_position_compare_table_cnt = Function("I16", {"CardNo": "U16", "cnt": "U32*"})
    _DMC_01_set_compare_channel_polarity = Function("I16", {"CardNo": "U16", "inverse": "U16"})
    _DMC_01_channel0_position_cmp_by_gpio = Function(
        "I16", {"CardNo": "U16", "dir": "U16", "interval": "U16", "trigger_cnt": "I32"}
    )
    _DMC_01_channel1_position_re_compare_table = Function("I16", {"CardNo": "U16"})
    _DMC_01_channel1_position_re_compare_table_level = Function("I16", {"CardNo": "U16"})
