# Generated from spec/functions/card-io.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._native.functions import Function, LazyFunctions


class CardIoDriver(LazyFunctions):
    """The card's own I/O: beyond the manual."""

    _DMC_01_set_dio_single_output = Function(
        "I16", {"CardNo": "U16", "bitno": "U16", "On_Off": "U16"}, since=2017
    )
    _DMC_01_get_dio_single_output = Function(
        "I16", {"CardNo": "U16", "bitno": "U16", "On_Off": "U16*"}, since=2017
    )
    _DMC_01_get_dio_single_input = Function(
        "I16", {"CardNo": "U16", "bitno": "U16", "On_Off": "U16*"}, since=2017
    )
    _DMC_01_set_dio_input_trigger_mode = Function(
        "I16", {"CardNo": "U16", "trigger_mode": "U16"}, since=2018
    )
    _DMC_01_set_dio_input_int_enable = Function(
        "I16", {"CardNo": "U16", "Enable": "U16"}, since=2018
    )
    _DMC_01_get_dio_input_int_counter = Function(
        "I16", {"CardNo": "U16", "counter": "U16*"}, since=2018
    )
    _DMC_01_set_dio_input_int_counter_clear = Function("I16", {"CardNo": "U16"}, since=2018)
    _DMC_01_get_dio_input_int_status = Function(
        "I16", {"CardNo": "U16", "status": "U16*"}, since=2018
    )
    _DMC_01_get_dio_input_int_flag = Function(
        "I16", {"CardNo": "U16", "DI_int_flag": "U16*"}, only_in="cardLibrary", since=2020
    )
    _DMC_01_set_dio_input_int_flag_clear = Function(
        "I16", {"CardNo": "U16"}, only_in="cardLibrary", since=2020
    )
    _DMC_01_set_dio_input_level_emg = Function(
        "I16", {"CardNo": "U16", "Enable": "U16"}, since=2018
    )
    _DMC_01_set_dio_input_trigger_level = Function(
        "I16", {"CardNo": "U16", "level_mode": "U16"}, since=2018
    )
    _DMC_01_get_dio_input_level_emg_status = Function(
        "I16", {"CardNo": "U16", "status": "U16*"}, since=2018
    )
    _DMC_01_set_dio_input_level_emg_clear = Function("I16", {"CardNo": "U16"}, since=2018)
