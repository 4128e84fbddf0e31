# Generated from spec/functions/encoder-following.yaml. Do not edit: change the spec and run `generate`.

from ctypes import Array, c_int32, c_uint16, c_uint32, c_uint8

from ..._native.functions import LazyFunctions

class EncoderFollowingDriver(LazyFunctions):
    """Following the B01's encoder inputs: beyond the manual."""

    def _DMC_Qep_set_axis_command_enable(
        self,
        CardNo: int,
        CompareChannel: int,
        NodeID: int,
        SlotID: int,
        enable: int,
        pulser_ratio: int,
        ratio: int,
        slop: int,
        denominator: int,
        /,
    ) -> int:
        """Lets an axis follow an encoder on one of the card's inputs. (no section in the manual)"""

    def _DMC_Qep_get_axis_command_enable(
        self,
        CardNo: int,
        CompareChannel: Array[c_uint16],
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        enable: Array[c_uint16],
        pulser_ratio: Array[c_uint16],
        ratio: Array[c_uint32],
        slop: Array[c_uint32],
        denominator: Array[c_uint32],
        /,
    ) -> int:
        """Tells how an axis follows an encoder. (no section in the manual)

        `CompareChannel`: Length: 1.
        `NodeID`: Length: 1.
        `SlotID`: Length: 1.
        `enable`: Length: 1.
        `pulser_ratio`: Length: 1.
        `ratio`: Length: 1.
        `slop`: Length: 1.
        `denominator`: Length: 1.
        """

    def _DMC_Qep_set_mpg_axis_enable(
        self,
        CardNo: int,
        CompareChannel: int,
        NodeID: int,
        SlotID: int,
        enable: int,
        pulser_ratio: int,
        ratio: int,
        slop: int,
        denominator: int,
        /,
    ) -> int:
        """Lets an axis follow a handwheel on one of the card's encoder inputs. (no section in the
        manual)
        """

    def _DMC_Qep_get_mpg_axis_enable(
        self,
        CardNo: int,
        CompareChannel: Array[c_uint16],
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        enable: Array[c_uint16],
        pulser_ratio: Array[c_uint16],
        ratio: Array[c_uint32],
        slop: Array[c_uint32],
        denominator: Array[c_uint16],
        /,
    ) -> int:
        """Tells how an axis follows a handwheel on an encoder input. (no section in the manual)

        `CompareChannel`: Length: 1.
        `NodeID`: Length: 1.
        `SlotID`: Length: 1.
        `enable`: Length: 1.
        `pulser_ratio`: Length: 1.
        `ratio`: Length: 1.
        `slop`: Length: 1.
        `denominator`: Length: 1.
        """

    def _DMC_Qep_get_mpg_axis_cnt(
        self, CardNo: int, compare_channel: int, cnt: Array[c_int32], /
    ) -> int:
        """Reads the counter of a handwheel on an encoder input. (no section in the manual)

        `cnt`: Length: 1.
        """

    def _DMC_Qep_set_mpg_clear(self, CardNo: int, compare_channel: int, /) -> int:
        """Probably clears the counter of a handwheel on an encoder input. (no section in the
        manual)
        """

    def _DMC_MP1_set_mpg_axis_enable(
        self,
        CardNo: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        enable: int,
        pulser_ratio: int,
        ratio: Array[c_uint32],
        slop: Array[c_uint32],
        denominator: Array[c_uint32],
        /,
    ) -> int:
        """Lets several axes follow the card's own handwheel. (no section in the manual)

        `NodeID`: Length: unknown.
        `SlotID`: Length: unknown.
        `ratio`: Length: unknown.
        `slop`: Length: unknown.
        `denominator`: Length: unknown.
        """

    def _DMC_MP1_get_mpg_axis_enable(
        self,
        CardNo: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        enable: Array[c_uint16],
        pulser_ratio: Array[c_uint16],
        ratio: Array[c_uint32],
        slop: Array[c_uint32],
        denominator: Array[c_uint32],
        /,
    ) -> int:
        """Tells how axes follow the card's own handwheel. (no section in the manual)

        `NodeID`: Length: unknown.
        `SlotID`: Length: unknown.
        `enable`: Length: unknown.
        `pulser_ratio`: Length: unknown.
        `ratio`: Length: unknown.
        `slop`: Length: unknown.
        `denominator`: Length: unknown.
        """

    def _DMC_MP1_get_mpg_axis_cnt(self, CardNo: int, cnt: Array[c_int32], /) -> int:
        """Reads the counter of the card's own handwheel. (no section in the manual)

        `cnt`: Length: 1.
        """

    def _DMC_MP1_set_mpg_axis_clear(self, CardNo: int, /) -> int:
        """Probably clears the counter of the card's own handwheel. (no section in the manual)"""

    def _DMC_MP1_mpg_axis_get_io_state(self, CardNo: int, nState: Array[c_uint8], /) -> int:
        """Probably reads the axis selector of the card's own handwheel. (no section in the manual)

        `nState`: Length: 1.
        """

    def _DMC_MP1_mpg_axis_get_ratio_state(self, CardNo: int, nState: Array[c_uint8], /) -> int:
        """Probably reads the ratio selector of the card's own handwheel. (no section in the manual)

        `nState`: Length: 1.
        """
