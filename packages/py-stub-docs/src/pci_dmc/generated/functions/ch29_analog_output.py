# Generated from spec/functions/29-analog-output.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._native.functions import Function, LazyFunctions


class AnalogOutputDriver(LazyFunctions):
    """RM04DA analog outputs: chapter 29 of the manual."""

    _DMC_01_rm_04da_set_output_value = Function(
        "I16",
        {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "channelno": "U16", "value": "U16"},
    )
    _DMC_01_rm_04da_get_output_value = Function(
        "I16",
        {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "channelno": "U16", "value": "U16*"},
    )
    _DMC_01_rm_04da_get_return_code = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "channelno": "U16",
            "returncode": "U16*",
        },
    )
    _DMC_01_rm_04da_set_output_range = Function(
        "I16",
        {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "channelno": "U16", "range": "U16"},
    )
    _DMC_01_rm_04da_set_output_enable = Function(
        "I16",
        {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "channelno": "U16", "enable": "U16"},
    )
    _DMC_01_rm_04da_set_output_overrange = Function(
        "I16",
        {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "channelno": "U16", "on_off": "U16"},
    )
    _DMC_01_rm_04da_set_output_error_clear = Function(
        "I16",
        {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "channelno": "U16", "on_off": "U16"},
    )
    _DMC_01_rm_04da_read_data = Function(
        "I16",
        {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "channelno": "U16", "data": "U16*"},
    )
    _DMC_01_rm_04da_set_output_error_handle = Function(
        "I16",
        {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "channelno": "U16", "on_off": "U16"},
    )
    _DMC_01_rm_04da_set_output_offset_value = Function(
        "I16",
        {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "channelno": "U16", "value": "I16"},
    )
    _DMC_01_rm_04da_get_output_offset_value = Function(
        "I16",
        {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "channelno": "U16", "value": "I16*"},
    )
