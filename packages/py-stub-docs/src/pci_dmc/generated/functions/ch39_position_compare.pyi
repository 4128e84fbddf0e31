# Generated from spec/functions/39-position-compare.yaml. Do not edit: change the spec and run `generate`.

from ctypes import Array, c_int32, c_uint16, c_uint32

from ..._native.functions import LazyFunctions

class PositionCompareDriver(LazyFunctions):
    """Position compare: chapter 39 of the manual."""

    def _DMC_01_set_compare_channel_position(
        self, CardNo: int, compare_channel: int, position: int, /
    ) -> int:
        """Overwrites the counter of an encoder input. (manual 39.1)"""

    def _DMC_01_get_compare_channel_position(
        self, CardNo: int, compare_channel: int, position: Array[c_int32], /
    ) -> int:
        """Reads the counter of an encoder input. (manual 39.2)

        `position`: Length: 1.
        """

    def _DMC_01_set_compare_ipulser_mode(self, CardNo: int, mode: int, /) -> int:
        """Sets the signal form of the encoder inputs. (manual 39.3)"""

    def _DMC_01_set_compare_channel_direction(
        self, CardNo: int, compare_channel: int, dir: int, /
    ) -> int:
        """Makes an encoder input count the other way, or not. (manual 39.4)"""

    def _DMC_01_set_compare_channel_trigger_time(
        self, CardNo: int, compare_channel: int, time_us: int, /
    ) -> int:
        """Sets the length of a channel's pulses. (manual 39.5)"""

    def _DMC_01_set_compare_channel_one_shot(self, CardNo: int, compare_channel: int, /) -> int:
        """Fires a channel once, now. (manual 39.6)"""

    def _DMC_01_set_compare_channel_source(
        self, CardNo: int, compare_channel: int, source: int, /
    ) -> int:
        """Chooses the encoder input that a channel watches. (manual 39.7)"""

    def _DMC_01_channel0_position_cmp(
        self, CardNo: int, start: int, dir: int, interval: int, trigger_cnt: int, /
    ) -> int:
        """Fires the interval channel at even distances from a start position. (manual 39.8)"""

    def _DMC_01_channel1_output_enable(self, CardNo: int, on_off: int, /) -> int:
        """Enables or disables the table channel. (manual 39.9)"""

    def _DMC_01_channel1_output_mode(self, CardNo: int, mode: int, /) -> int:
        """Chooses between pulses and levels on the table channel. (manual 39.10)"""

    def _DMC_01_channel1_get_io_status(self, CardNo: int, io_status: Array[c_uint16], /) -> int:
        """Reads the state of the table channel. (manual 39.11)

        `io_status`: Length: 1.
        """

    def _DMC_01_channel1_set_gpio_out(self, CardNo: int, on_off: int, /) -> int:
        """Switches the table channel's output by hand. (manual 39.12)"""

    def _DMC_01_channel1_position_compare_table(
        self, CardNo: int, pos_table: Array[c_int32], table_size: int, /
    ) -> int:
        """Loads the positions at which the table channel pulses. (manual 39.13)

        `pos_table`: Length: `table_size`.
        """

    def _DMC_01_channel1_position_compare_table_level(
        self,
        CardNo: int,
        pos_table: Array[c_int32],
        level_table: Array[c_uint32],
        table_size: int,
        /,
    ) -> int:
        """Loads positions, and the level that the table channel takes at each. (manual 39.14)

        `pos_table`: Length: `table_size`.
        `level_table`: Length: `table_size` / 32, rounded up.
        """

    def _DMC_01_channel1_position_compare_table_cnt(
        self, CardNo: int, cnt: Array[c_uint32], /
    ) -> int:
        """Counts the positions that the table channel has passed. (manual 39.15)

        `cnt`: Length: 1.
        """

    def _DMC_01_set_compare_channel_polarity(self, CardNo: int, inverse: int, /) -> int:
        """Inverts the compare outputs, or not. (manual 39.16)"""

    def _DMC_01_channel0_position_cmp_by_gpio(
        self, CardNo: int, dir: int, interval: int, trigger_cnt: int, /
    ) -> int:
        """Fires the interval channel at even distances once the card's input pin comes on. (manual
        39.17)
        """

    def _DMC_01_channel1_position_re_compare_table(self, CardNo: int, /) -> int:
        """Arms the last table of pulses again. (manual 39.18)"""

    def _DMC_01_channel1_position_re_compare_table_level(self, CardNo: int, /) -> int:
        """Arms the last table of levels again. (manual 39.19 (number inferred))"""
