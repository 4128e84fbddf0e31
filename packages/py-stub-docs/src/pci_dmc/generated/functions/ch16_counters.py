# Generated from spec/functions/16-counters.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._native.functions import Function, LazyFunctions


class CountersDriver(LazyFunctions):
    """Counters: chapter 16 of the manual."""

    _DMC_01_get_command = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "cmd": "I32*"}
    )
    _DMC_01_set_command = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "cmd": "I32"}
    )
    _DMC_01_get_position = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "pos": "I32*"}
    )
    _DMC_01_set_position = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "pos": "I32"}
    )
    _DMC_01_get_target_pos = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "pos": "I32*"}
    )
    _DMC_01_get_torque = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "torque": "I16*"}
    )
    _DMC_01_get_current_speed = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "speed": "I32*"}
    )
    _DMC_01_get_current_speed_rpm = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "rpm": "I32*"}
    )
