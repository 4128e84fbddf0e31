# Generated from spec/functions/more-handwheels.yaml. Do not edit: change the spec and run `generate`.

from ctypes import Array, c_uint16, c_uint32

from ..._native.functions import LazyFunctions

class MoreHandwheelsDriver(LazyFunctions):
    """More on handwheels: beyond the manual."""

    def _DMC_01_set_rm_mpg_axes_enable3(
        self,
        CardNo: int,
        MasterNodeID: int,
        MasterSlotID: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        enable: int,
        pulser_ratio: int,
        ratio: Array[c_uint32],
        slop: Array[c_uint32],
        denominator: Array[c_uint32],
        /,
    ) -> int:
        """Lets a handwheel on an RM64MN drive up to four axes, at fractions with wider
        denominators. (no section in the manual)

        `NodeID`: Length: 4.
        `SlotID`: Length: 4.
        `ratio`: Length: 4.
        `slop`: Length: 4.
        `denominator`: Length: 4.
        """

    def _DMC_01_set_rm_mpg_axes_amf_enable(
        self,
        CardNo: int,
        MasterNodeID: int,
        MasterSlotID: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        enable: int,
        pulser_ratio: int,
        ratio: Array[c_uint32],
        slop: Array[c_uint32],
        denominator: Array[c_uint32],
        /,
    ) -> int:
        """Lets a handwheel on an RM64MN drive up to four axes, smoothed by a filter. (no section in
        the manual)

        `NodeID`: Length: 4.
        `SlotID`: Length: 4.
        `ratio`: Length: 4.
        `slop`: Length: 4.
        `denominator`: Length: 4.
        """

    def _DMC_01_Set_MPG_AMF(
        self, CardNo: int, AMFNo: int, AMFNum: int, FilterNum: int, Enable: int, /
    ) -> int:
        """Describes the filter that smooths a handwheel. (no section in the manual)"""
