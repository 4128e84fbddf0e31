# Generated from spec/functions/card-options.yaml. Do not edit: change the spec and run `generate`.

from ctypes import Array, c_uint16, c_uint32

from ..._native.functions import LazyFunctions

class CardOptionsDriver(LazyFunctions):
    """Options of the card, and its watchdog: beyond the manual."""

    def _DMC_01_set_mc_fifo_mode(self, CardNo: int, mode: int, /) -> int:
        """Picks a variant of the queue between the computer and the card. (no section in the
        manual)
        """

    def _DMC_01_set_function_time(self, CardNo: int, ms1000: int, /) -> int:
        """Tunes the card's timing. It has an effect only after `set_mc_fifo_mode` with 2. (no
        section in the manual)
        """

    def _DMC_01_set_mc_buffer(self, CardNo: int, status: int, /) -> int:
        """Leaves the motion buffer always on. (no section in the manual)"""

    def _DMC_01_set_dmc_cycle_int_count(self, CardNo: int, count: int, /) -> int:
        """Probably thins out the interrupt at the start of a cycle. (no section in the manual)"""

    def _DMC_01_set_node_actmotion(self, CardNo: int, NodeID: Array[c_uint16], num: int, /) -> int:
        """Probably names the only nodes that the card works out motion for. (no section in the
        manual)

        `NodeID`: Length: `node_count`.
        """

    def _DMC_01_enable_switch_buffer(self, CardNo: int, enable: int, /) -> int:
        """Switches something of the card's buffers. What is unknown. (no section in the manual)"""

    def _DMC_01_enable_axis_mode(self, CardNo: int, enable: int, /) -> int:
        """Switches something of the card's axes. What is unknown. (no section in the manual)"""

    def _DMC_01_enable_6x_mode(self, CardNo: int, enable: int, /) -> int:
        """Switches something of the card, perhaps a mode for six axes. (no section in the manual)
        """

    def _DMC_01_ssss(self, CardNo: int, ErrorNode: int, /) -> int:
        """Has no known purpose, and looks like a slip in the header. (no section in the manual)"""

    def _DMC_01_set_watchdog_value(self, CardNo: int, watchdog_value: int, /) -> int:
        """Sets the watchdog's value. (no section in the manual)"""

    def _DMC_01_get_watchdog_value(self, CardNo: int, watchdog_value: Array[c_uint32], /) -> int:
        """Gives the watchdog's value. (no section in the manual)

        `watchdog_value`: Length: 1.
        """

    def _DMC_01_set_watchdog_cnt(self, CardNo: int, watchdog_cnt: int, /) -> int:
        """Overwrites the watchdog's count. That may be the way to keep it quiet. (no section in the
        manual)
        """

    def _DMC_01_get_watchdog_cnt(self, CardNo: int, watchdog_cnt: Array[c_uint32], /) -> int:
        """Gives the watchdog's count. (no section in the manual)

        `watchdog_cnt`: Length: 1.
        """
