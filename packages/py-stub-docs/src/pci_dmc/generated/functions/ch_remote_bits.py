# Generated from spec/functions/remote-bits.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._native.functions import Function, LazyFunctions


class RemoteBitsDriver(LazyFunctions):
    """Remote I/O by bit: beyond the manual."""

    _DMC_01_get_rm_input_single_value = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "port": "U16",
            "bitno": "U16",
            "value": "U16*",
        },
        since=2017,
    )
    _DMC_01_get_rm_output_single_value = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "port": "U16",
            "bitno": "U16",
            "value": "U16*",
        },
        since=2017,
    )
    _DMC_01_set_rm_output_single_value = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "port": "U16",
            "bitno": "U16",
            "value": "U16",
        },
        since=2017,
    )
