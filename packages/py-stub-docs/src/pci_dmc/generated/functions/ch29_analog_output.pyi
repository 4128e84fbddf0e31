# Generated from spec/functions/29-analog-output.yaml. Do not edit: change the spec and run `generate`.

from ctypes import Array, c_int16, c_uint16

from ..._native.functions import LazyFunctions

class AnalogOutputDriver(LazyFunctions):
    """RM04DA analog outputs: chapter 29 of the manual."""

    def _DMC_01_rm_04da_set_output_value(
        self, CardNo: int, NodeID: int, SlotID: int, channelno: int, value: int, /
    ) -> int:
        """Sets the level of a channel. (manual 29.1)"""

    def _DMC_01_rm_04da_get_output_value(
        self, CardNo: int, NodeID: int, SlotID: int, channelno: int, value: Array[c_uint16], /
    ) -> int:
        """Reads back the level of a channel, its offset included. (manual 29.2)

        `value`: Length: 1.
        """

    def _DMC_01_rm_04da_get_return_code(
        self, CardNo: int, NodeID: int, SlotID: int, channelno: int, returncode: Array[c_uint16], /
    ) -> int:
        """Reads the settings of a channel. (manual 29.3)

        `returncode`: Length: 1.
        """

    def _DMC_01_rm_04da_set_output_range(
        self, CardNo: int, NodeID: int, SlotID: int, channelno: int, range: int, /
    ) -> int:
        """Sets the range of a channel. Disable the channel first. (manual 29.4)"""

    def _DMC_01_rm_04da_set_output_enable(
        self, CardNo: int, NodeID: int, SlotID: int, channelno: int, enable: int, /
    ) -> int:
        """Enables or disables a channel. (manual 29.5)"""

    def _DMC_01_rm_04da_set_output_overrange(
        self, CardNo: int, NodeID: int, SlotID: int, channelno: int, on_off: int, /
    ) -> int:
        """Stretches a channel's voltage range by a tenth. (manual 29.6)"""

    def _DMC_01_rm_04da_set_output_error_clear(
        self, CardNo: int, NodeID: int, SlotID: int, channelno: int, on_off: int, /
    ) -> int:
        """Clears the error state of a channel. (manual 29.7)"""

    def _DMC_01_rm_04da_read_data(
        self, CardNo: int, NodeID: int, SlotID: int, channelno: int, data: Array[c_uint16], /
    ) -> int:
        """Reads the count that a channel's converter holds. (manual 29.8)

        `data`: Length: 1.
        """

    def _DMC_01_rm_04da_set_output_error_handle(
        self, CardNo: int, NodeID: int, SlotID: int, channelno: int, on_off: int, /
    ) -> int:
        """Chooses whether a channel keeps its level when the link is lost. (manual 29.9)"""

    def _DMC_01_rm_04da_set_output_offset_value(
        self, CardNo: int, NodeID: int, SlotID: int, channelno: int, value: int, /
    ) -> int:
        """Sets the trim that is added to a channel's level. (manual 29.10)"""

    def _DMC_01_rm_04da_get_output_offset_value(
        self, CardNo: int, NodeID: int, SlotID: int, channelno: int, value: Array[c_int16], /
    ) -> int:
        """Reads the trim of a channel. (manual 29.11)

        `value`: Length: 1.
        """
