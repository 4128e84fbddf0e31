# Generated from spec/functions/07-drive-parameters.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._native.functions import Function, LazyFunctions


class DriveParametersDriver(LazyFunctions):
    """Drive parameters: chapter 7 of the manual."""

    _DMC_01_read_servo_parameter = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "group": "U16",
            "idx": "U16",
            "data": "U32*",
        },
    )
    _DMC_01_write_servo_parameter = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "group": "U16",
            "idx": "U16",
            "data": "U32",
        },
    )
