# Generated from spec/functions/more-handwheels.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._native.functions import Function, LazyFunctions


class MoreHandwheelsDriver(LazyFunctions):
    """More on handwheels: beyond the manual."""

    _DMC_01_set_rm_mpg_axes_enable3 = Function(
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
            "denominator": "U32*",
        },
        since=2020,
    )
    _DMC_01_set_rm_mpg_axes_amf_enable = Function(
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
            "denominator": "U32*",
        },
        since=2020,
    )
    _DMC_01_Set_MPG_AMF = Function(
        "I16",
        {"CardNo": "U16", "AMFNo": "I16", "AMFNum": "I16", "FilterNum": "U16", "Enable": "U16"},
        since=2018,
    )
