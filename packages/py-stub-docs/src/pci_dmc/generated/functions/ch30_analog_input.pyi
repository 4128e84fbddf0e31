# Generated from spec/functions/30-analog-input.yaml. Do not edit: change the spec and run `generate`.

from ctypes import Array, c_uint16

from ..._native.functions import LazyFunctions

class AnalogInputDriver(LazyFunctions):
    """RM04AD analog inputs: chapter 30 of the manual."""

    def _DMC_01_set_04ad_input_range(
        self, CardNo: int, NodeID: int, SlotID: int, channelno: int, range: int, /
    ) -> int:
        """Sets the range of a channel. (manual 30.1)"""

    def _DMC_01_get_04ad_input_range(
        self, CardNo: int, NodeID: int, SlotID: int, channelno: int, range: Array[c_uint16], /
    ) -> int:
        """Reads the range of a channel. (manual 30.2)

        `range`: Length: 1.
        """

    def _DMC_01_set_04ad_zero_scale(
        self, CardNo: int, NodeID: int, SlotID: int, channelno: int, /
    ) -> int:
        """Calibrates a channel's zero to the present input. (manual 30.3)"""

    def _DMC_01_get_04ad_zero_scale_status(
        self, CardNo: int, NodeID: int, SlotID: int, channelno: int, status: Array[c_uint16], /
    ) -> int:
        """Tells whether the zero calibration has finished. (manual 30.4)

        `status`: Length: 1.
        """

    def _DMC_01_set_04ad_full_scale(
        self, CardNo: int, NodeID: int, SlotID: int, channelno: int, /
    ) -> int:
        """Calibrates a channel's full scale to the present input. (manual 30.5)"""

    def _DMC_01_get_04ad_full_scale_status(
        self, CardNo: int, NodeID: int, SlotID: int, channelno: int, status: Array[c_uint16], /
    ) -> int:
        """Tells whether the full-scale calibration has finished. (manual 30.6)

        `status`: Length: 1.
        """

    def _DMC_01_set_04ad_conversion_time(
        self, CardNo: int, NodeID: int, SlotID: int, mode: int, /
    ) -> int:
        """Sets how fast the whole module converts. (manual 30.7)"""

    def _DMC_01_get_04ad_conversion_time(
        self, CardNo: int, NodeID: int, SlotID: int, mode: Array[c_uint16], /
    ) -> int:
        """Reads how fast the module converts. (manual 30.8)

        `mode`: Length: 1.
        """

    def _DMC_01_get_04ad_data(
        self, CardNo: int, NodeID: int, SlotID: int, channelno: int, value: Array[c_uint16], /
    ) -> int:
        """Reads the level at an enabled channel. (manual 30.9)

        `value`: Length: 1.
        """

    def _DMC_01_set_04ad_average_mode(
        self, CardNo: int, NodeID: int, SlotID: int, channelno: int, mode: int, /
    ) -> int:
        """Sets how many conversions a channel averages. (manual 30.10)"""

    def _DMC_01_get_04ad_average_mode(
        self, CardNo: int, NodeID: int, SlotID: int, channelno: int, mode: Array[c_uint16], /
    ) -> int:
        """Reads how many conversions a channel averages. (manual 30.11)

        `mode`: Length: 1.
        """

    def _DMC_01_set_04ad_input_enable(
        self, CardNo: int, NodeID: int, SlotID: int, channelno: int, ON_OFF: int, /
    ) -> int:
        """Enables or disables a channel. (manual 30.12)"""
