# Generated from spec/functions/27-pulse-module.yaml. Do not edit: change the spec and run `generate`.

from ctypes import Array, c_uint16

from ..._native.functions import LazyFunctions

class PulseModuleDriver(LazyFunctions):
    """RM04PI settings: chapter 27 of the manual."""

    def _DMC_01_set_rm_04pi_ipulser_mode(
        self, CardNo: int, NodeID: int, SlotID: int, mode: int, /
    ) -> int:
        """Sets the signal form of a channel's encoder input. (manual 27.1)"""

    def _DMC_01_set_rm_04pi_opulser_mode(
        self, CardNo: int, NodeID: int, SlotID: int, mode: int, /
    ) -> int:
        """Sets the signal form of a channel's pulse output. (manual 27.2)"""

    def _DMC_01_set_rm_04pi_svon_polarity(
        self, CardNo: int, NodeID: int, SlotID: int, polarity: int, /
    ) -> int:
        """Sets the level of a channel's servo-on output. (manual 27.3)"""

    def _DMC_01_set_rm_04pi_DO2(self, CardNo: int, NodeID: int, SlotID: int, ON_OFF: int, /) -> int:
        """Switches a channel's second output. (manual 27.4)"""

    def _DMC_01_set_rm_04pi_homing_ratio(
        self, CardNo: int, NodeID: int, SlotID: int, ratio: int, /
    ) -> int:
        """Sets the factor that multiplies a channel's homing speeds. (manual 27.5)"""

    def _DMC_01_04pi_set_poweron(
        self, CardNo: int, NodeID: int, SlotID: int, ON_OFF: int, /
    ) -> int:
        """Switches a channel's servo-on output. (manual 27.6)"""

    def _DMC_01_rm_04PI_get_buffer(
        self, CardNo: int, NodeID: int, SlotID: int, bufferLength: Array[c_uint16], /
    ) -> int:
        """Counts the moves that wait in a channel's buffer. (manual 27.7)

        `bufferLength`: Length: 1.
        """
