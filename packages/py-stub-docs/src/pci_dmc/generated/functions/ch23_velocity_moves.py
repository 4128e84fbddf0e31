# Generated from spec/functions/23-velocity-moves.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._native.functions import Function, LazyFunctions


class VelocityMovesDriver(LazyFunctions):
    """Endless moves: chapter 23 of the manual."""

    _DMC_01_tv_move = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "StrVel": "I32",
            "MaxVel": "I32",
            "Tacc": "F64",
            "Dir": "I16",
        },
    )
    _DMC_01_sv_move = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "StrVel": "I32",
            "MaxVel": "I32",
            "Tacc": "F64",
            "Dir": "I16",
        },
    )
