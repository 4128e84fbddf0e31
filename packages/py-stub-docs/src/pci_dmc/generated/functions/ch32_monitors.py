# Generated from spec/functions/32-monitors.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._native.functions import Function, LazyFunctions


class MonitorsDriver(LazyFunctions):
    """Monitors: chapter 32 of the manual."""

    _DMC_01_set_monitor = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "monitorw": "U16"}
    )
    _DMC_01_get_monitor = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "value": "U32*"}
    )
    _DMC_01_get_servo_command = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "servo_cmd": "I32*"}
    )
    _DMC_01_get_servo_DI = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "servo_DI": "U16*"}
    )
    _DMC_01_get_servo_DO = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "servo_DO": "U16*"}
    )
