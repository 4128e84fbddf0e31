# Generated from spec/functions/24-synchronized-start.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._native.functions import Function, LazyFunctions


class SynchronizedStartDriver(LazyFunctions):
    """Synchronised start: chapter 24 of the manual."""

    _DMC_01_sync_move = Function("I16", {"CardNo": "U16"})
    _DMC_01_sync_move_config = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "enable": "I16"}
    )
