# Generated from spec/functions/41-speed-continue.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._native.functions import Function, LazyFunctions


class SpeedContinueDriver(LazyFunctions):
    """Speed continue: chapter 41 of the manual."""

    _DMC_01_speed_continue = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "enable": "U16"}
    )
    _DMC_01_speed_continue_mode = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "mode": "U16"}
    )
    _DMC_01_speed_continue_combine_ratio = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "ratio": "U16"}
    )
