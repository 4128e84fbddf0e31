# Generated from spec/functions/move-options.yaml. Do not edit: change the spec and run `generate`.

from ctypes import Array, c_uint16

from ..._native.functions import LazyFunctions

class MoveOptionsDriver(LazyFunctions):
    """Ramps, filters and coupled buffers: beyond the manual."""

    def _DMC_01_set_scurve_rate(
        self, CardNo: int, NodeID: int, SlotID: int, scurve_rate: int, /
    ) -> int:
        """Sets the shape of an axis's S-curves. (no section in the manual)"""

    def _DMC_01_set_acc_dec_2_slop(self, CardNo: int, time_slop_enable: int, /) -> int:
        """Probably has ramps given as accelerations, in place of times. (no section in the manual)
        """

    def _DMC_01_set_normalamf_enable(self, CardNo: int, afteramf_Num: int, enable: int, /) -> int:
        """Smooths the commands of all axes, or no longer. (no section in the manual)"""

    def _DMC_01_set_axis_normalamf_enable(
        self, CardNo: int, NodeID: int, SlotID: int, filterTime: int, enable: int, /
    ) -> int:
        """Smooths the command of one axis, or no longer. (no section in the manual)"""

    def _DMC_01_ROUNDING(self, CardNo: int, Enable: int, /) -> int:
        """Lets a move end one cycle sooner when less than a pulse is left, or not. (no section in
        the manual)
        """

    def _DMC_01_set_cv_mode(
        self, CardNo: int, NodeID: int, SlotID: int, flag_const_v: int, flag_dec_c: int, /
    ) -> int:
        """Sets how evenly an axis cruises, and how it passes the end of a move. (no section in the
        manual)
        """

    def _DMC_01_set_interrutp_buffer(self, CardNo: int, NodeID: int, SlotID: int, /) -> int:
        """Probably puts an interrupt among an axis's buffered moves. (no section in the manual)"""

    def _DMC_01_reference_pos_move_config(
        self,
        CardNo: int,
        MasterNodeID: int,
        MasterSlotID: int,
        SlaveNodeID: int,
        SlaveSlotID: int,
        ReferencePos: int,
        Dir: int,
        /,
    ) -> int:
        """Probably makes a second axis wait until this one has passed a position. (no section in
        the manual)
        """

    def _DMC_01_buffer_correlation_master_slave(
        self,
        CardNo: int,
        Slave_Node_Num: int,
        Master_NodeID: int,
        Slave_NodeID: Array[c_uint16],
        Slave_SlotID: int,
        Enable: int,
        /,
    ) -> int:
        """Couples the buffers of some nodes to a leader's. (no section in the manual)

        `Slave_NodeID`: Length: `follower_count`.
        """

    def _DMC_01_buffer_correlation_master(
        self, CardNo: int, NodeID: int, SlotID: int, Enable: int, /
    ) -> int:
        """Makes an axis the leader of coupled buffers, or no longer. (no section in the manual)"""

    def _DMC_01_buffer_correlation(
        self, CardNo: int, NodeID: int, SlotID: int, Enable: int, /
    ) -> int:
        """Makes an axis follow the leader of coupled buffers, or no longer. (no section in the
        manual)
        """

    def _DMC_01_buffer_correlation_status(
        self,
        CardNo: int,
        Master_NodeID: Array[c_uint16],
        correlation_NodeID: Array[c_uint16],
        correlation_enable: Array[c_uint16],
        /,
    ) -> int:
        """Lists the coupled buffers. (no section in the manual)

        `Master_NodeID`: Length: unknown.
        `correlation_NodeID`: Length: unknown.
        `correlation_enable`: Length: unknown.
        """
