# Generated from spec/functions/17-soft-limits.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._native.functions import Function, LazyFunctions


class SoftLimitsDriver(LazyFunctions):
    """Software limits: chapter 17 of the manual."""

    _DMC_01_set_soft_limit = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "PLimit": "I32", "NLimit": "I32"}
    )
    _DMC_01_enable_soft_limit = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "Action": "I16"}
    )
    _DMC_01_disable_soft_limit = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16"}
    )
    _DMC_01_get_soft_limit_status = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "PLimit_sts": "U16*",
            "NLimit_sts": "U16*",
        },
    )
