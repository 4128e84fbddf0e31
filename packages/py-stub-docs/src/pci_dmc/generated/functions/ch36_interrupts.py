# Generated from spec/functions/36-interrupts.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._native.functions import Function, LazyFunctions


class InterruptsDriver(LazyFunctions):
    """Interrupts: chapter 36 of the manual."""

    _DMC_01_set_int_factor = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "int_factor": "U16"}
    )
    _DMC_01_int_enable = Function("I16", {"CardNo": "U16", "NodeID": "U16"})
    _DMC_01_int_disable = Function("I16", {"CardNo": "U16", "NodeID": "U16"})
    _DMC_01_get_int_count = Function("I16", {"CardNo": "U16", "NodeID": "U16", "count": "U16*"})
    _DMC_01_get_int_status = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "event_int_status": "U16*"}
    )
    _DMC_01_link_interrupt = Function("I16", {"CardNo": "U16", "callbackAddr": "CALLBACK"})
