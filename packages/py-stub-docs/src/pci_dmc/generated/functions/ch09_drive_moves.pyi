# Generated from spec/functions/09-drive-moves.yaml. Do not edit: change the spec and run `generate`.

from ..._native.functions import LazyFunctions

class DriveMovesDriver(LazyFunctions):
    """Moves run by the drive: chapter 9 of the manual."""

    def _DMC_01_set_sdo_driver_speed_profile(
        self, CardNo: int, NodeID: int, SlotID: int, MaxVel: int, acc: float, dec: float, /
    ) -> int:
        """Sets the speed and ramps of moves that the drive runs itself. (manual 9.1)"""

    def _DMC_01_start_sdo_driver_r_move(
        self, CardNo: int, NodeID: int, SlotID: int, Distance: int, /
    ) -> int:
        """Has the drive move by a distance. (manual 9.2)"""

    def _DMC_01_start_sdo_driver_a_move(
        self, CardNo: int, NodeID: int, SlotID: int, Position: int, /
    ) -> int:
        """Has the drive move to a position. (manual 9.3)"""

    def _DMC_01_start_sdo_driver_new_position_move(
        self, CardNo: int, NodeID: int, SlotID: int, Position: int, abs_rel: int, /
    ) -> int:
        """Gives the drive a target that replaces its present one. (manual 9.4)"""
