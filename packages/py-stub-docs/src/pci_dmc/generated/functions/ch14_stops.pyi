# Generated from spec/functions/14-stops.yaml. Do not edit: change the spec and run `generate`.

from ..._native.functions import LazyFunctions

class StopsDriver(LazyFunctions):
    """Stops: chapter 14 of the manual."""

    def _DMC_01_emg_stop(self, CardNo: int, NodeID: int, SlotID: int, /) -> int:
        """Stops an axis with no ramp and empties its buffer. (manual 14.1)"""

    def _DMC_01_sd_stop(self, CardNo: int, NodeID: int, SlotID: int, Tdec: float, /) -> int:
        """Stops an axis on a ramp and empties its buffer. New moves are refused until it stands.
        (manual 14.2)
        """

    def _DMC_01_sd_abort(self, CardNo: int, NodeID: int, SlotID: int, Tdec: float, /) -> int:
        """Ends the running move on a ramp. Buffered moves then go on. (manual 14.3)"""

    def _DMC_01_set_sd_mode(self, CardNo: int, NodeID: int, SlotID: int, mode: int, /) -> int:
        """Chooses a variant of the ramped stop. (manual 14.4)"""
