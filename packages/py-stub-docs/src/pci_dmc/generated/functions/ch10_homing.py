# Generated from spec/functions/10-homing.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._native.functions import Function, LazyFunctions


class HomingDriver(LazyFunctions):
    """Homing: chapter 10 of the manual."""

    _DMC_01_set_home_config = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "Mode": "U16",
            "offset": "I32",
            "lowSpeed": "U16",
            "highSpeed": "U16",
            "acc": "F64",
        },
    )
    _DMC_01_set_home_move = Function("I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16"})
    _DMC_01_escape_home_move = Function("I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16"})
