# Generated from spec/functions/backlash.yaml. Do not edit: change the spec and run `generate`.

from ..._native.functions import LazyFunctions

class BacklashDriver(LazyFunctions):
    """Backlash: beyond the manual."""

    def _DMC_01_set_backlash_info(
        self,
        CardNo: int,
        NodeID: int,
        SlotID: int,
        backlash: int,
        accstep: int,
        contstep: int,
        decstep: int,
        /,
    ) -> int:
        """Describes an axis's play, and how fast it is taken up. The three counts must add up to
        less than 100. (no section in the manual)
        """

    def _DMC_01_set_backlash(self, CardNo: int, NodeID: int, SlotID: int, enable: int, /) -> int:
        """Switches the take-up of play on or off. The axis must stand, with an empty buffer. (no
        section in the manual)
        """
