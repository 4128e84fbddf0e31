# Generated from spec/functions/10-homing.yaml. Do not edit: change the spec and run `generate`.

from ..._native.functions import LazyFunctions

class HomingDriver(LazyFunctions):
    """Homing: chapter 10 of the manual."""

    def _DMC_01_set_home_config(
        self,
        CardNo: int,
        NodeID: int,
        SlotID: int,
        Mode: int,
        offset: int,
        lowSpeed: int,
        highSpeed: int,
        acc: float,
        /,
    ) -> int:
        """Sets how an axis finds its home. (manual 10.1)"""

    def _DMC_01_set_home_move(self, CardNo: int, NodeID: int, SlotID: int, /) -> int:
        """Starts homing. The stage may take a moment to show it. (manual 10.2)"""

    def _DMC_01_escape_home_move(self, CardNo: int, NodeID: int, SlotID: int, /) -> int:
        """Abandons homing. (manual 10.3)"""
