# Generated from spec/functions/12-torque-mode.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._native.functions import Function, LazyFunctions


class TorqueModeDriver(LazyFunctions):
    """Torque mode: chapter 12 of the manual."""

    _DMC_01_set_torque_mode = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "slope": "U32"}
    )
    _DMC_01_set_torque = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "ratio": "I32"}
    )
    _DMC_01_set_torque_stop = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "stop": "U16"}
    )
    _DMC_01_set_torque_velocity_limit = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "velocity_limit": "U32"}
    )
