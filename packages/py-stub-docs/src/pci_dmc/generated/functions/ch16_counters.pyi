# Generated from spec/functions/16-counters.yaml. Do not edit: change the spec and run `generate`.

from ctypes import Array, c_int16, c_int32

from ..._native.functions import LazyFunctions

class CountersDriver(LazyFunctions):
    """Counters: chapter 16 of the manual."""

    def _DMC_01_get_command(
        self, CardNo: int, NodeID: int, SlotID: int, cmd: Array[c_int32], /
    ) -> int:
        """Gives the position that the card commands. (manual 16.1)

        `cmd`: Length: 1.
        """

    def _DMC_01_set_command(self, CardNo: int, NodeID: int, SlotID: int, cmd: int, /) -> int:
        """Overwrites the command counter. Set the feedback counter first. (manual 16.2 (number
        inferred))
        """

    def _DMC_01_get_position(
        self, CardNo: int, NodeID: int, SlotID: int, pos: Array[c_int32], /
    ) -> int:
        """Gives the position that the encoder reports. (manual 16.3)

        `pos`: Length: 1.
        """

    def _DMC_01_set_position(self, CardNo: int, NodeID: int, SlotID: int, pos: int, /) -> int:
        """Overwrites the feedback counter. The command counter may follow or not, so set it next.
        (manual 16.4 (number inferred))
        """

    def _DMC_01_get_target_pos(
        self, CardNo: int, NodeID: int, SlotID: int, pos: Array[c_int32], /
    ) -> int:
        """Gives the position at which the move will end. (manual 16.5)

        `pos`: Length: 1.
        """

    def _DMC_01_get_torque(
        self, CardNo: int, NodeID: int, SlotID: int, torque: Array[c_int16], /
    ) -> int:
        """Gives the torque of the motor. Recordings of a real card show that it has a sign. (manual
        16.6)

        `torque`: Length: 1.
        """

    def _DMC_01_get_current_speed(
        self, CardNo: int, NodeID: int, SlotID: int, speed: Array[c_int32], /
    ) -> int:
        """Gives the speed of an axis. (manual 16.7)

        `speed`: Length: 1.
        """

    def _DMC_01_get_current_speed_rpm(
        self, CardNo: int, NodeID: int, SlotID: int, rpm: Array[c_int32], /
    ) -> int:
        """Gives the speed of the shaft. (manual 16.8)

        `rpm`: Length: 1.
        """
