# Generated from spec/functions/23-velocity-moves.yaml. Do not edit: change the spec and run `generate`.

from ..._native.functions import LazyFunctions

class VelocityMovesDriver(LazyFunctions):
    """Endless moves: chapter 23 of the manual."""

    def _DMC_01_tv_move(
        self,
        CardNo: int,
        NodeID: int,
        SlotID: int,
        StrVel: int,
        MaxVel: int,
        Tacc: float,
        Dir: int,
        /,
    ) -> int:
        """Runs an axis until it is stopped, with a trapezoidal ramp. (manual 23.1)"""

    def _DMC_01_sv_move(
        self,
        CardNo: int,
        NodeID: int,
        SlotID: int,
        StrVel: int,
        MaxVel: int,
        Tacc: float,
        Dir: int,
        /,
    ) -> int:
        """Runs an axis until it is stopped, with an S-curve ramp. (manual 23.2)"""
