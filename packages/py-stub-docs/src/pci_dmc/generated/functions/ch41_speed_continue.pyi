# Generated from spec/functions/41-speed-continue.yaml. Do not edit: change the spec and run `generate`.

from ..._native.functions import LazyFunctions

class SpeedContinueDriver(LazyFunctions):
    """Speed continue: chapter 41 of the manual."""

    def _DMC_01_speed_continue(self, CardNo: int, NodeID: int, SlotID: int, enable: int, /) -> int:
        """Blends the buffered moves of an axis into each other. On axes 1-6 it claims axes 7-12.
        (manual 41.1)
        """

    def _DMC_01_speed_continue_mode(
        self, CardNo: int, NodeID: int, SlotID: int, mode: int, /
    ) -> int:
        """Chooses how a blended move that is too short for its ramps is run. (manual 41.2)"""

    def _DMC_01_speed_continue_combine_ratio(
        self, CardNo: int, NodeID: int, SlotID: int, ratio: int, /
    ) -> int:
        """Sets how far blended moves overlap. (manual 41.3)"""
