# Generated from spec/functions/11-velocity-mode.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._native.functions import Function, LazyFunctions


class VelocityModeDriver(LazyFunctions):
    """Velocity mode: chapter 11 of the manual."""

    _DMC_01_set_velocity_mode = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "Tacc": "F64", "Tdec": "F64"}
    )
    _DMC_01_set_velocity = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "rpm": "I32"}
    )
    _DMC_01_set_velocity_stop = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "stop": "U16"}
    )
    _DMC_01_set_velocity_torque_limit = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "torque_limit": "U32"}
    )
    _DMC_01_get_rpm = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "rpm": "I16*"}
    )
