# Generated from spec/functions/30-analog-input.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._native.functions import Function, LazyFunctions


class AnalogInputDriver(LazyFunctions):
    """RM04AD analog inputs: chapter 30 of the manual."""

    _DMC_01_set_04ad_input_range = Function(
        "I16",
        {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "channelno": "U16", "range": "U16"},
    )
    _DMC_01_get_04ad_input_range = Function(
        "I16",
        {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "channelno": "U16", "range": "U16*"},
    )
    _DMC_01_set_04ad_zero_scale = Function(
        "I16",
        {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "channelno": "U16"},
        only_in="cardLibrary",
        until=2015,
    )
    _DMC_01_get_04ad_zero_scale_status = Function(
        "I16",
        {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "channelno": "U16", "status": "U16*"},
        only_in="cardLibrary",
        until=2015,
    )
    _DMC_01_set_04ad_full_scale = Function(
        "I16",
        {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "channelno": "U16"},
        only_in="cardLibrary",
        until=2015,
    )
    _DMC_01_get_04ad_full_scale_status = Function(
        "I16",
        {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "channelno": "U16", "status": "U16*"},
        only_in="cardLibrary",
        until=2015,
    )
    _DMC_01_set_04ad_conversion_time = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "mode": "U16"}
    )
    _DMC_01_get_04ad_conversion_time = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "mode": "U16*"}
    )
    _DMC_01_get_04ad_data = Function(
        "I16",
        {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "channelno": "U16", "value": "U16*"},
    )
    _DMC_01_set_04ad_average_mode = Function(
        "I16",
        {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "channelno": "U16", "mode": "U16"},
    )
    _DMC_01_get_04ad_average_mode = Function(
        "I16",
        {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "channelno": "U16", "mode": "U16*"},
    )
    _DMC_01_set_04ad_input_enable = Function(
        "I16",
        {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "channelno": "U16", "ON_OFF": "U16"},
    )
