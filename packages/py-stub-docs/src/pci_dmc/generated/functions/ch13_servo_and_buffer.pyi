# Generated from spec/functions/13-servo-and-buffer.yaml. Do not edit: change the spec and run `generate`.

from ctypes import Array, c_uint16

from ..._native.functions import LazyFunctions

class ServoAndBufferDriver(LazyFunctions):
    """Servo power, buffer and groups: chapter 13 of the manual."""

    def _DMC_01_ipo_set_svon(self, CardNo: int, NodeID: int, SlotID: int, ON_OFF: int, /) -> int:
        """Turns the motor's power on or off. (manual 13.1)"""

    def _DMC_01_get_buffer_length(
        self, CardNo: int, NodeID: int, SlotID: int, bufferLength: Array[c_uint16], /
    ) -> int:
        """Counts the commands that wait in an axis's buffer. (manual 13.2)

        `bufferLength`: Length: 1.
        """

    def _DMC_01_command_buf_clear(self, CardNo: int, NodeID: int, SlotID: int, /) -> int:
        """Clears the dwell counter of an axis. (manual 13.3)"""

    def _DMC_01_buf_dwell(self, CardNo: int, NodeID: int, SlotID: int, dwell_cnt: int, /) -> int:
        """Queues a pause between two moves. (manual 13.4)"""

    def _DMC_01_set_group(
        self,
        CardNo: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        NodeID_Num: int,
        enable: int,
        /,
    ) -> int:
        """Joins axes into a group, or dissolves it. A card holds six groups. (manual 13.5)

        `NodeID`: Length: `axis_count`.
        `SlotID`: Length: `axis_count`.
        """
