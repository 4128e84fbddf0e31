# Generated from spec/functions/26-handwheel.yaml. Do not edit: change the spec and run `generate`.

from ctypes import Array, c_double, c_int32, c_uint16, c_uint32

from ..._native.functions import LazyFunctions

class HandwheelDriver(LazyFunctions):
    """Handwheel and jog panel: chapter 26 of the manual."""

    def _DMC_01_set_rm_mpg_axes_enable(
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
        /,
    ) -> int:
        """Lets the handwheel on an RM64MN move up to four axes. (manual 26.1)

        `NodeID`: Length: 4.
        `SlotID`: Length: 4.
        `ratio`: Length: 4.
        `slop`: Length: 4.
        """

    def _DMC_01_set_rm_mpg_axes_enable2(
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
        denominator: Array[c_uint16],
        /,
    ) -> int:
        """Lets the handwheel on an RM64MN move up to four axes, at fractional ratios. (manual 26.2)

        `NodeID`: Length: 4.
        `SlotID`: Length: 4.
        `ratio`: Length: 4.
        `slop`: Length: 4.
        `denominator`: Length: 4.
        """

    def _DMC_01_set_rm_jog_axes_enable(
        self,
        CardNo: int,
        MasterNodeID: int,
        MasterSlotID: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        enable: int,
        jog_mode: int,
        jog_speed: Array[c_int32],
        sec: Array[c_double],
        /,
    ) -> int:
        """Lets the buttons on an RM64MN jog up to four axes. (manual 26.3)

        `NodeID`: Length: 4.
        `SlotID`: Length: 4.
        `jog_speed`: Length: 4.
        `sec`: Length: 4.
        """
