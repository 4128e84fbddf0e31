# Generated from spec/functions/26-handwheel.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._native.functions import Function, LazyFunctions


class HandwheelDriver(LazyFunctions):
    """Handwheel and jog panel: chapter 26 of the manual."""

    _DMC_01_set_rm_mpg_axes_enable = Function(
        "I16",
        {
            "CardNo": "U16",
            "MasterNodeID": "U16",
            "MasterSlotID": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "enable": "U16",
            "pulser_ratio": "U16",
            "ratio": "U32*",
            "slop": "U32*",
        },
    )
    _DMC_01_set_rm_mpg_axes_enable2 = Function(
        "I16",
        {
            "CardNo": "U16",
            "MasterNodeID": "U16",
            "MasterSlotID": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "enable": "U16",
            "pulser_ratio": "U16",
            "ratio": "U32*",
            "slop": "U32*",
            "denominator": "U16*",
        },
    )
    _DMC_01_set_rm_jog_axes_enable = Function(
        "I16",
        {
            "CardNo": "U16",
            "MasterNodeID": "U16",
            "MasterSlotID": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "enable": "U16",
            "jog_mode": "U16",
            "jog_speed": "I32*",
            "sec": "F64*",
        },
    )
