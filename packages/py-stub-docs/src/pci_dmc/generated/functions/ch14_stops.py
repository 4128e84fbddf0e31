# Generated from spec/functions/14-stops.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._native.functions import Function, LazyFunctions


class StopsDriver(LazyFunctions):
    """Stops: chapter 14 of the manual."""

    _DMC_01_emg_stop = Function("I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16"})
    _DMC_01_sd_stop = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "Tdec": "F64"}
    )
    _DMC_01_sd_abort = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "Tdec": "F64"}
    )
    _DMC_01_set_sd_mode = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "mode": "U16"}
    )
