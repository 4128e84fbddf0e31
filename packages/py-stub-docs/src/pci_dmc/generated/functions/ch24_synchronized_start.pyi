# Generated from spec/functions/24-synchronized-start.yaml. Do not edit: change the spec and run `generate`.

from ..._native.functions import LazyFunctions

class SynchronizedStartDriver(LazyFunctions):
    """Synchronised start: chapter 24 of the manual."""

    def _DMC_01_sync_move(self, CardNo: int, /) -> int:
        """Releases all held moves in the same cycle. (manual 24.1)"""

    def _DMC_01_sync_move_config(
        self, CardNo: int, NodeID: int, SlotID: int, enable: int, /
    ) -> int:
        """Holds the next moves of an axis until the synchronised start, or ends that. (manual 24.2)
        """
