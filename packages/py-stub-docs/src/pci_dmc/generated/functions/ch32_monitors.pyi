# Generated from spec/functions/32-monitors.yaml. Do not edit: change the spec and run `generate`.

from ctypes import Array, c_int32, c_uint16, c_uint32

from ..._native.functions import LazyFunctions

class MonitorsDriver(LazyFunctions):
    """Monitors: chapter 32 of the manual."""

    def _DMC_01_set_monitor(self, CardNo: int, NodeID: int, SlotID: int, monitorw: int, /) -> int:
        """Chooses the value that a device reports. Wait 20 ms before reading it. (manual 32.1)"""

    def _DMC_01_get_monitor(
        self, CardNo: int, NodeID: int, SlotID: int, value: Array[c_uint32], /
    ) -> int:
        """Reads the chosen monitor as 32 raw bits. (manual 32.2)

        `value`: Length: 1.
        """

    def _DMC_01_get_servo_command(
        self, CardNo: int, NodeID: int, SlotID: int, servo_cmd: Array[c_int32], /
    ) -> int:
        """Gives the position command as the drive has it. (manual 32.3)

        `servo_cmd`: Length: 1.
        """

    def _DMC_01_get_servo_DI(
        self, CardNo: int, NodeID: int, SlotID: int, servo_DI: Array[c_uint16], /
    ) -> int:
        """Reads the input terminals of a drive. On some machines the home input reads 1 until the
        switch is reached. (manual 32.4)

        `servo_DI`: Length: 1.
        """

    def _DMC_01_get_servo_DO(
        self, CardNo: int, NodeID: int, SlotID: int, servo_DO: Array[c_uint16], /
    ) -> int:
        """Reads the output terminals of a drive. (manual 32.5)

        `servo_DO`: Length: 1.
        """
