# Generated from spec/functions/15-status.yaml. Do not edit: change the spec and run `generate`.

from ctypes import Array, c_uint16, c_uint32

from ..._native.functions import LazyFunctions

class StatusDriver(LazyFunctions):
    """Motion status: chapter 15 of the manual."""

    def _DMC_01_motion_done(
        self, CardNo: int, NodeID: int, SlotID: int, MC_status: Array[c_uint16], /
    ) -> int:
        """Gives the stage of an axis's move. A move is over at Stopped with targetReached set.
        (manual 15.1)

        `MC_status`: Length: 1.
        """

    def _DMC_01_motion_status(
        self, CardNo: int, NodeID: int, SlotID: int, MC_status: Array[c_uint32], /
    ) -> int:
        """Gives the status word of an axis. (manual 15.2)

        `MC_status`: Length: 1.
        """
