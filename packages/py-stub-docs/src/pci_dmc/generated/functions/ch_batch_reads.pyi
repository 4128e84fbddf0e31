# Generated from spec/functions/batch-reads.yaml. Do not edit: change the spec and run `generate`.

from ctypes import Array, c_int16, c_int32, c_uint16, c_uint32

from ..._native.functions import LazyFunctions

class BatchReadsDriver(LazyFunctions):
    """Batch reads: beyond the manual."""

    def _DMC_01_motion_done_multi_axes(
        self,
        CardNo: int,
        AxisNum: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        MC_status: Array[c_uint16],
        /,
    ) -> int:
        """Gives the stage of several axes at once. (no section in the manual)

        `NodeID`: Length: `axis_count`.
        `SlotID`: Length: `axis_count`.
        `MC_status`: Length: `axis_count`.
        """

    def _DMC_01_motion_status_multi_axes(
        self,
        CardNo: int,
        AxisNum: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        MC_status: Array[c_uint32],
        /,
    ) -> int:
        """Gives the status word of several axes at once. (no section in the manual)

        `NodeID`: Length: `axis_count`.
        `SlotID`: Length: `axis_count`.
        `MC_status`: Length: `axis_count`.
        """

    def _DMC_01_get_command_multi_axes(
        self,
        CardNo: int,
        AxisNum: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        cmd: Array[c_int32],
        /,
    ) -> int:
        """Gives the command counter of several axes at once. (no section in the manual)

        `NodeID`: Length: `axis_count`.
        `SlotID`: Length: `axis_count`.
        `cmd`: Length: `axis_count`.
        """

    def _DMC_01_get_position_multi_axes(
        self,
        CardNo: int,
        AxisNum: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        pos: Array[c_int32],
        /,
    ) -> int:
        """Gives the feedback counter of several axes at once. (no section in the manual)

        `NodeID`: Length: `axis_count`.
        `SlotID`: Length: `axis_count`.
        `pos`: Length: `axis_count`.
        """

    def _DMC_01_get_target_pos_multi_axes(
        self,
        CardNo: int,
        AxisNum: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        pos: Array[c_int32],
        /,
    ) -> int:
        """Gives the positions at which the moves of several axes will end. (no section in the
        manual)

        `NodeID`: Length: `axis_count`.
        `SlotID`: Length: `axis_count`.
        `pos`: Length: `axis_count`.
        """

    def _DMC_01_get_torque_multi_axes(
        self,
        CardNo: int,
        AxisNum: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        torque: Array[c_int16],
        /,
    ) -> int:
        """Gives the torque of several motors at once, with its sign. (no section in the manual)

        `NodeID`: Length: `axis_count`.
        `SlotID`: Length: `axis_count`.
        `torque`: Length: `axis_count`.
        """

    def _DMC_01_get_current_speed_multi_axes(
        self,
        CardNo: int,
        AxisNum: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        speed: Array[c_int32],
        /,
    ) -> int:
        """Gives the speed of several axes at once. (no section in the manual)

        `NodeID`: Length: `axis_count`.
        `SlotID`: Length: `axis_count`.
        `speed`: Length: `axis_count`.
        """

    def _DMC_01_get_current_speed_rpm_multi_axes(
        self,
        CardNo: int,
        AxisNum: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        rpm: Array[c_int32],
        /,
    ) -> int:
        """Gives the speed of several shafts at once. (no section in the manual)

        `NodeID`: Length: `axis_count`.
        `SlotID`: Length: `axis_count`.
        `rpm`: Length: `axis_count`.
        """

    def _DMC_01_get_buffer_length_multi_axes(
        self,
        CardNo: int,
        AxisNum: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        bufferLength: Array[c_uint16],
        /,
    ) -> int:
        """Counts the commands that wait in the buffers of several axes. (no section in the manual)

        `NodeID`: Length: `axis_count`.
        `SlotID`: Length: `axis_count`.
        `bufferLength`: Length: `axis_count`.
        """

    def _DMC_01_get_rm_input_value_multi_axes(
        self,
        CardNo: int,
        NodeID: int,
        SlotID: int,
        port0: Array[c_uint16],
        port1: Array[c_uint16],
        port2: Array[c_uint16],
        port3: Array[c_uint16],
        /,
    ) -> int:
        """Gives the four input ports of a single module, despite its name. (no section in the
        manual)

        `port0`: Length: 1.
        `port1`: Length: 1.
        `port2`: Length: 1.
        `port3`: Length: 1.
        """

    def _DMC_01_get_04ad_data_multi_axes(
        self,
        CardNo: int,
        NodeID: int,
        SlotID: int,
        value0: Array[c_uint16],
        value1: Array[c_uint16],
        value2: Array[c_uint16],
        value3: Array[c_uint16],
        /,
    ) -> int:
        """Gives the four channels of a single RM04AD, despite its name. (no section in the manual)

        `value0`: Length: 1.
        `value1`: Length: 1.
        `value2`: Length: 1.
        `value3`: Length: 1.
        """
