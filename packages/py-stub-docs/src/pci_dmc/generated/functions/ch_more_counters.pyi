# Generated from spec/functions/more-counters.yaml. Do not edit: change the spec and run `generate`.

from ctypes import Array, c_int16, c_int32

from ..._native.functions import LazyFunctions

class MoreCountersDriver(LazyFunctions):
    """More on counters: beyond the manual."""

    def _DMC_01_set_target_pos(self, CardNo: int, NodeID: int, SlotID: int, pos: int, /) -> int:
        """Overwrites the position at which the card thinks the move ends. (no section in the
        manual)
        """

    def _DMC_01_set_ref_counter(self, CardNo: int, NodeID: int, SlotID: int, mode: int, /) -> int:
        """Says which of its two counters an axis goes by. (no section in the manual)"""

    def _DMC_01_set_position_ref_source(
        self, CardNo: int, NodeID: int, SlotID: int, ref_source: int, /
    ) -> int:
        """Says where an axis takes its position from. (no section in the manual)"""

    def _DMC_01_get_position_ref_source(
        self, CardNo: int, NodeID: int, SlotID: int, ref_source: Array[c_int16], /
    ) -> int:
        """Tells where an axis takes its position from. (no section in the manual)

        `ref_source`: Length: 1.
        """

    def _DMC_01_enable_ex_position(
        self, CardNo: int, NodeID: int, SlotID: int, enable: int, /
    ) -> int:
        """Probably feeds the feedback counter from an encoder outside the motor. (no section in the
        manual)
        """

    def _DMC_01_set_virtual_command(
        self, CardNo: int, NodeID: int, SlotID: int, virtual_command: int, /
    ) -> int:
        """Overwrites the command in a second, virtual frame. (no section in the manual)"""

    def _DMC_01_get_virtual_command(
        self, CardNo: int, NodeID: int, SlotID: int, virtual_command: Array[c_int32], /
    ) -> int:
        """Gives the command in the virtual frame. (no section in the manual)

        `virtual_command`: Length: 1.
        """

    def _DMC_01_set_virtual_position(
        self, CardNo: int, NodeID: int, SlotID: int, virtual_Position: int, /
    ) -> int:
        """Overwrites the feedback in the virtual frame. (no section in the manual)"""

    def _DMC_01_disable_virtual_pos(
        self, CardNo: int, NodeID: int, SlotID: int, on_off: int, /
    ) -> int:
        """Switches the virtual frame. (no section in the manual)"""

    def _DMC_01_set_command_mapping(self, CardNo: int, NodeID: int, SlotID: int, /) -> int:
        """Does something unknown to the command counter. (no section in the manual)"""
