# Generated from spec/functions/encoder-following.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._native.functions import Function, LazyFunctions


class EncoderFollowingDriver(LazyFunctions):
    """Following the B01's encoder inputs: beyond the manual."""

    _DMC_Qep_set_axis_command_enable = Function(
        "I16",
        {
            "CardNo": "U16",
            "CompareChannel": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "enable": "U16",
            "pulser_ratio": "U16",
            "ratio": "U32",
            "slop": "U32",
            "denominator": "U32",
        },
        since=2020,
    )
    _DMC_Qep_get_axis_command_enable = Function(
        "I16",
        {
            "CardNo": "U16",
            "CompareChannel": "U16*",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "enable": "U16*",
            "pulser_ratio": "U16*",
            "ratio": "U32*",
            "slop": "U32*",
            "denominator": "U32*",
        },
        since=2020,
    )
    _DMC_Qep_set_mpg_axis_enable = Function(
        "I16",
        {
            "CardNo": "U16",
            "CompareChannel": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "enable": "U16",
            "pulser_ratio": "U16",
            "ratio": "U32",
            "slop": "U32",
            "denominator": "U16",
        },
        since=2020,
    )
    _DMC_Qep_get_mpg_axis_enable = Function(
        "I16",
        {
            "CardNo": "U16",
            "CompareChannel": "U16*",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "enable": "U16*",
            "pulser_ratio": "U16*",
            "ratio": "U32*",
            "slop": "U32*",
            "denominator": "U16*",
        },
        since=2020,
    )
    _DMC_Qep_get_mpg_axis_cnt = Function(
        "I16", {"CardNo": "U16", "compare_channel": "U16", "cnt": "I32*"}, since=2020
    )
    _DMC_Qep_set_mpg_clear = Function(
        "I16", {"CardNo": "U16", "compare_channel": "U16"}, since=2020
    )
    _DMC_MP1_set_mpg_axis_enable = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "enable": "U16",
            "pulser_ratio": "U16",
            "ratio": "U32*",
            "slop": "U32*",
            "denominator": "U32*",
        },
        since=2020,
    )
    _DMC_MP1_get_mpg_axis_enable = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "enable": "U16*",
            "pulser_ratio": "U16*",
            "ratio": "U32*",
            "slop": "U32*",
            "denominator": "U32*",
        },
        since=2020,
    )
    _DMC_MP1_get_mpg_axis_cnt = Function("I16", {"CardNo": "U16", "cnt": "I32*"}, since=2020)
    _DMC_MP1_set_mpg_axis_clear = Function("I16", {"CardNo": "U16"}, since=2020)
    _DMC_MP1_mpg_axis_get_io_state = Function("I16", {"CardNo": "U16", "nState": "U8*"}, since=2020)
    _DMC_MP1_mpg_axis_get_ratio_state = Function(
        "I16", {"CardNo": "U16", "nState": "U8*"}, since=2020
    )
