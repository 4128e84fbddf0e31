# Generated from spec/functions/pitch-compensation.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._native.functions import Function, LazyFunctions


class PitchCompensationDriver(LazyFunctions):
    """Pitch compensation: beyond the manual."""

    _DMC_01_set_cam_enable = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "on_off": "U16"}, since=2017
    )
    _DMC_01_set_cam_mode = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "Mode": "U16"}, since=2017
    )
    _DMC_01_set_cam_pitch = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "pitch": "I32"}, since=2017
    )
    _DMC_01_set_cam_org = Function(
        "I16",
        {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "Dir": "I16", "orgpos": "I32"},
        since=2017,
    )
    _DMC_01_set_cam_table = Function(
        "I16",
        {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "Dir": "I16", "table": "I32*"},
        since=2017,
    )
    _DMC_01_set_cam_table2 = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "Dir": "I16",
            "table": "I32*",
            "Num": "I32",
        },
        since=2017,
    )
    _DMC_01_get_position_without_Compensation = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "pos": "I32*"}, since=2020
    )
