# Generated from spec/functions/gears-and-cams.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._native.functions import Function, LazyFunctions


class GearsAndCamsDriver(LazyFunctions):
    """Gears and cams: beyond the manual."""

    _DMC_01_set_gear = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "numerator": "I16",
            "denominator": "I16",
            "Enable": "U16",
        },
        since=2017,
    )
    _DMC_01_get_gear = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "numerator": "I16*",
            "denominator": "I16*",
            "Enable": "U16*",
        },
        since=2017,
    )
    _DMC_01_set_gear2 = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "numerator": "F64",
            "denominator": "F64",
            "Enable": "U16",
        },
        since=2017,
    )
    _DMC_01_get_gear2 = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "numerator": "F64*",
            "denominator": "F64*",
            "Enable": "U16*",
        },
        only_in="cardLibrary",
        since=2020,
    )
    _DMC_01_set_gear_rate = Function(
        "I16",
        {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "GearRate": "F64"},
        only_in="cardLibrary",
        since=2020,
    )
    _DMC_01_get_gear_rate = Function(
        "I16",
        {"CardNo": "I16", "NodeID": "U16", "SlotID": "U16", "GearRatio": "F64*"},
        only_in="cardLibrary",
        since=2020,
    )
    _DMC_01_enable_electcam = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "enable": "U16",
            "axisbit": "U16",
            "mode": "U16",
        },
        since=2017,
    )
    _DMC_01_Get_electcam_status = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "enable": "U16*",
            "axisbit": "U16*",
            "mode": "U16*",
        },
        since=2020,
    )
    _DMC_01_set_ecam_repeat = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "start_pos": "I32",
            "end_pos": "I32",
            "enable": "U16",
        },
        since=2017,
    )
