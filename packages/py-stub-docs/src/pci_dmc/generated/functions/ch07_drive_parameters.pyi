# Generated from spec/functions/07-drive-parameters.yaml. Do not edit: change the spec and run `generate`.

from ctypes import Array, c_uint32

from ..._native.functions import LazyFunctions

class DriveParametersDriver(LazyFunctions):
    """Drive parameters: chapter 7 of the manual."""

    def _DMC_01_read_servo_parameter(
        self, CardNo: int, NodeID: int, SlotID: int, group: int, idx: int, data: Array[c_uint32], /
    ) -> int:
        """Reads a parameter of a drive. (manual 7.1)

        `data`: Length: 1.
        """

    def _DMC_01_write_servo_parameter(
        self, CardNo: int, NodeID: int, SlotID: int, group: int, idx: int, data: int, /
    ) -> int:
        """Writes a parameter of a drive. (manual 7.2)"""
