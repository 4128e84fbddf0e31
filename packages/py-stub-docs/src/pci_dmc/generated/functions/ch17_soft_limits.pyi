# Generated from spec/functions/17-soft-limits.yaml. Do not edit: change the spec and run `generate`.

from ctypes import Array, c_uint16

from ..._native.functions import LazyFunctions

class SoftLimitsDriver(LazyFunctions):
    """Software limits: chapter 17 of the manual."""

    def _DMC_01_set_soft_limit(
        self, CardNo: int, NodeID: int, SlotID: int, PLimit: int, NLimit: int, /
    ) -> int:
        """Sets the positions that an axis must stay between. (manual 17.1)"""

    def _DMC_01_enable_soft_limit(
        self, CardNo: int, NodeID: int, SlotID: int, Action: int, /
    ) -> int:
        """Turns the software limits on. (manual 17.2)"""

    def _DMC_01_disable_soft_limit(self, CardNo: int, NodeID: int, SlotID: int, /) -> int:
        """Turns the software limits off. (manual 17.3 (number inferred))"""

    def _DMC_01_get_soft_limit_status(
        self,
        CardNo: int,
        NodeID: int,
        SlotID: int,
        PLimit_sts: Array[c_uint16],
        NLimit_sts: Array[c_uint16],
        /,
    ) -> int:
        """Tells which software limit an axis has touched. (manual 17.4)

        `PLimit_sts`: Length: 1.
        `NLimit_sts`: Length: 1.
        """
