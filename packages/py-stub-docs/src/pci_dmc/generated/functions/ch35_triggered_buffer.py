# Generated from spec/functions/35-triggered-buffer.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._native.functions import Function, LazyFunctions


class TriggeredBufferDriver(LazyFunctions):
    """Triggered buffer: chapter 35 of the manual."""

    _DMC_01_set_trigger_buf_function = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "enable": "U16"}
    )
