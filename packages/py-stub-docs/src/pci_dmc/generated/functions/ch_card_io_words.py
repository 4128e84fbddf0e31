# Generated from spec/functions/card-io-words.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._native.functions import Function, LazyFunctions


class CardIoWordsDriver(LazyFunctions):
    """The card's own I/O in 32 bits: beyond the manual."""

    _DMC_01_set_dio_output_DW = Function("I16", {"CardNo": "U16", "On_Off": "U32"}, since=2017)
    _DMC_01_get_dio_output_DW = Function("I16", {"CardNo": "U16", "On_Off": "U32*"}, since=2017)
    _DMC_01_get_dio_input_DW = Function("I16", {"CardNo": "U16", "On_Off": "U32*"}, since=2017)
    _DMC_01_set_dio_single_output_DW = Function(
        "I16", {"CardNo": "U16", "bitno": "U16", "On_Off": "U32"}, since=2017
    )
    _DMC_01_get_dio_single_output_DW = Function(
        "I16", {"CardNo": "U16", "bitno": "U16", "On_Off": "U32*"}, since=2017
    )
    _DMC_01_get_dio_single_input_DW = Function(
        "I16", {"CardNo": "U16", "bitno": "U16", "On_Off": "U32*"}, since=2017
    )
    _DMC_01_set_dio_output_DW_error_handle = Function(
        "I16", {"CardNo": "U16", "value": "U16"}, since=2017
    )
    _DMC_01_get_dio_output_DW_error_handle = Function(
        "I16", {"CardNo": "U16", "value": "U16*"}, since=2017
    )
    _DMC_01_set_dio_single_output_DW_trigger_time = Function(
        "I16", {"CardNo": "U16", "bitno": "U32", "time_s": "F64", "Enable": "U16"}, since=2018
    )
    _DMC_01_set_dio_single_output_DW_one_shot = Function("I16", {"CardNo": "U16"}, since=2018)
    _DMC_01_get_dio_single_output_DW_trigger_status = Function(
        "I16",
        {
            "CardNo": "U16",
            "bitno": "U16*",
            "time_s": "F64*",
            "trigger_flag": "U16*",
            "Enable": "U16*",
        },
        since=2018,
    )
    _DMC_01_set_dio_single_output_DW_trigger_cycle = Function(
        "I16",
        {
            "CardNo": "U16",
            "bitno": "U32",
            "On_time": "U16",
            "Off_time": "U16",
            "times": "U16",
            "trigger_mode": "U16",
        },
        since=2020,
    )
    _DMC_01_set_dio_single_output_DW_trigger_enable = Function(
        "I16", {"CardNo": "U16", "enable": "U16"}, since=2020
    )
    _DMC_01_set_dio_single_input_DW_trigger_mode = Function(
        "I16",
        {
            "CardNo": "U16",
            "DI_bitno": "U16",
            "DO_bitno": "U16",
            "DO_polarity": "U16",
            "trigger_mode": "U16",
            "Enable": "U16",
        },
        since=2018,
    )
    _DMC_01_get_dio_single_input_DW_trigger_mode = Function(
        "I16",
        {
            "CardNo": "U16",
            "DI_bitno": "U16*",
            "DO_bitno": "U16*",
            "DO_polarity": "U16*",
            "trigger_mode": "U16*",
            "Enable": "U16*",
        },
        since=2018,
    )
    _DMC_01_get_dio_single_input_DW_trigger_flag = Function(
        "I16", {"CardNo": "U16", "DI_trigger_flag": "U16*"}, since=2018
    )
