# Generated from spec/functions/diagnostics.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._native.functions import Function, LazyFunctions


class DiagnosticsDriver(LazyFunctions):
    """Diagnostics: beyond the manual."""

    _DMC_01_get_motion_error_code = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "error_code": "I16*"}, since=2017
    )
    _DMC_01_get_motion_error_cnt = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "error_cnt": "I16*"}, since=2017
    )
    _DMC_01_get_dda_error_global = Function(
        "I16", {"CardNo": "U16", "error_global": "U32*"}, since=2017
    )
    _DMC_01_get_nrline_status = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "nrline_sts": "U16*"}, since=2017
    )
    _DMC_01_get_passed_count = Function(
        "I16",
        {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "passed_count_": "F64*"},
        only_in="cardLibrary",
        since=2020,
    )
    _DMC_01_get_module_mode = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "MC_Mode": "U32*"}, since=2017
    )
    _DMC_01_get_fifo_cnt = Function("I16", {"CardNo": "U16", "fifo_cnt": "U16*"}, since=2017)
    _DMC_01_set_dsp_time = Function("I16", {"CardNo": "U16"}, since=2018)
    _DMC_01_get_dsp_time = Function(
        "I16",
        {
            "CardNo": "U16",
            "t1_buf_work": "I32*",
            "t2_buf_work": "I32*",
            "t1_interpolation": "I32*",
            "t2_interpolation": "I32*",
            "t1_cal_pos": "I32*",
            "t2_cal_pos": "I32*",
        },
        since=2018,
    )
    _DMC_01_get_dsp_intext4cnt = Function(
        "I16",
        {"CardNo": "U16", "tm0": "U32*", "tm1": "U32*", "tm2": "U32*", "tm3": "U32*"},
        since=2017,
    )
    _DMC_01_enable_record_mode = Function(
        "I16", {"CardNo": "U16", "enable": "U16", "mode": "U16"}, since=2017
    )
    _DMC_01_get_enable_record_mode = Function(
        "I16", {"CardNo": "U16", "enable": "U16*", "mode": "U16*"}, since=2020
    )
    _DMC_01_get_record_cnt = Function("I16", {"CardNo": "U16", "Record_Cnt": "U16*"}, since=2017)
    _DMC_01_get_record_data = Function("I16", {"CardNo": "U16", "record_data": "U32*"}, since=2017)
    _DMC_01_word_read = Function(
        "I16", {"CardNo": "U16", "addr": "U32", "value": "U16*"}, since=2020
    )
    _DMC_01_word_write = Function(
        "I16", {"CardNo": "U16", "addr": "U32", "value": "U16"}, since=2020
    )
    _DMC_01_dword_read = Function(
        "I16", {"CardNo": "U16", "addr": "U32", "value": "U32*"}, since=2020
    )
    _DMC_01_dword_write = Function(
        "I16", {"CardNo": "U16", "addr": "U32", "value": "U32"}, since=2020
    )
