# Generated from spec/functions/31-identification.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._native.functions import Function, LazyFunctions


class IdentificationDriver(LazyFunctions):
    """Identifying devices: chapter 31 of the manual."""

    _DMC_01_get_devicetype = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "DeviceType": "U32*",
            "IdentityObject": "U32*",
        },
    )
    _DMC_01_get_slave_version = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "version": "U16*"}
    )
