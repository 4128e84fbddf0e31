# Generated from spec/functions/compare-channels.yaml. Do not edit: change the spec and run `generate`.

from ctypes import Array, c_uint16

from ..._native.functions import LazyFunctions

class CompareChannelsDriver(LazyFunctions):
    """More on position compare: beyond the manual."""

    def _DMC_01_set_compare_channel_enable(
        self, CardNo: int, compare_channel: int, enable: int, /
    ) -> int:
        """Arms or disarms a compare channel. (no section in the manual)"""

    def _DMC_01_get_compare_channel_direction(
        self, CardNo: int, compare_channel: int, dir: Array[c_uint16], /
    ) -> int:
        """Tells whether an encoder input counts the other way. (no section in the manual)

        `dir`: Length: 1.
        """

    def _DMC_01_channel1_get_fifo_status(self, CardNo: int, fifo_status: Array[c_uint16], /) -> int:
        """Gives the state of the table channel's queue of positions. (no section in the manual)

        `fifo_status`: Length: 1.
        """

    def _DMC_01_channel1_get_fifo_counter(self, CardNo: int, fifo_cnt: Array[c_uint16], /) -> int:
        """Counts the positions in the table channel's queue. (no section in the manual)

        `fifo_cnt`: Length: 1.
        """
