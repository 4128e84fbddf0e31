# Generated from spec/functions/09-drive-moves.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._native.functions import Function, LazyFunctions


class DriveMovesDriver(LazyFunctions):
    """Moves run by the drive: chapter 9 of the manual."""

    _DMC_01_set_sdo_driver_speed_profile = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "MaxVel": "U32",
            "acc": "F64",
            "dec": "F64",
        },
    )
    _DMC_01_start_sdo_driver_r_move = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "Distance": "I32"}
    )
    _DMC_01_start_sdo_driver_a_move = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "Position": "I32"}
    )
    _DMC_01_start_sdo_driver_new_position_move = Function(
        "I16",
        {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "Position": "I32", "abs_rel": "U16"},
    )
