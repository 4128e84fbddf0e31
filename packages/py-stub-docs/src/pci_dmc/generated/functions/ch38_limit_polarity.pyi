# Generated from spec/functions/38-limit-polarity.yaml. Do not edit: change the spec and run `generate`.

from ctypes import Array, c_uint16

from ..._native.functions import LazyFunctions

class LimitPolarityDriver(LazyFunctions):
    """RM04PI limit polarity: chapter 38 of the manual."""

    def _DMC_01_rm_04pi_set_MEL_polarity(
        self, CardNo: int, NodeID: int, SlotID: int, inverse: int, /
    ) -> int:
        """Inverts a channel's negative limit input, or not. (manual 38.1)"""

    def _DMC_01_rm_04pi_get_MEL_polarity(
        self, CardNo: int, NodeID: int, SlotID: int, data: Array[c_uint16], /
    ) -> int:
        """Tells whether a channel's negative limit input is inverted. (manual 38.2)

        `data`: Length: 1.
        """

    def _DMC_01_rm_04pi_set_PEL_polarity(
        self, CardNo: int, NodeID: int, SlotID: int, inverse: int, /
    ) -> int:
        """Inverts a channel's positive limit input, or not. (manual 38.3)"""

    def _DMC_01_rm_04pi_get_PEL_polarity(
        self, CardNo: int, NodeID: int, SlotID: int, data: Array[c_uint16], /
    ) -> int:
        """Tells whether a channel's positive limit input is inverted. (manual 38.4)

        `data`: Length: 1.
        """
