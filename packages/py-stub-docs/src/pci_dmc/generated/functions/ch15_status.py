# Generated from spec/functions/15-status.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._native.functions import Function, LazyFunctions


class StatusDriver(LazyFunctions):
    """Motion status: chapter 15 of the manual."""

    _DMC_01_motion_done = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "MC_status": "U16*"}
    )
    _DMC_01_motion_status = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "MC_status": "U32*"}
    )
