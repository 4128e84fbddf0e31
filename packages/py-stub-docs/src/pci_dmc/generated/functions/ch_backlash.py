# Generated from spec/functions/backlash.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._native.functions import Function, LazyFunctions


class BacklashDriver(LazyFunctions):
    """Backlash: beyond the manual."""

    _DMC_01_set_backlash_info = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "backlash": "I16",
            "accstep": "U16",
            "contstep": "U16",
            "decstep": "U16",
        },
        since=2017,
    )
    _DMC_01_set_backlash = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "enable": "I16"}, since=2017
    )
