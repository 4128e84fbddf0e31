# Generated from spec/functions/gears-and-cams.yaml. Do not edit: change the spec and run `generate`.

from ctypes import Array, c_double, c_int16, c_uint16

from ..._native.functions import LazyFunctions

class GearsAndCamsDriver(LazyFunctions):
    """Gears and cams: beyond the manual."""

    def _DMC_01_set_gear(
        self,
        CardNo: int,
        NodeID: int,
        SlotID: int,
        numerator: int,
        denominator: int,
        Enable: int,
        /,
    ) -> int:
        """Gears an axis by a fraction of whole numbers, or no longer. (no section in the manual)"""

    def _DMC_01_get_gear(
        self,
        CardNo: int,
        NodeID: int,
        SlotID: int,
        numerator: Array[c_int16],
        denominator: Array[c_int16],
        Enable: Array[c_uint16],
        /,
    ) -> int:
        """Gives the gear of an axis, in whole numbers. (no section in the manual)

        `numerator`: Length: 1.
        `denominator`: Length: 1.
        `Enable`: Length: 1.
        """

    def _DMC_01_set_gear2(
        self,
        CardNo: int,
        NodeID: int,
        SlotID: int,
        numerator: float,
        denominator: float,
        Enable: int,
        /,
    ) -> int:
        """Gears an axis by a fraction of any numbers, or no longer. (no section in the manual)"""

    def _DMC_01_get_gear2(
        self,
        CardNo: int,
        NodeID: int,
        SlotID: int,
        numerator: Array[c_double],
        denominator: Array[c_double],
        Enable: Array[c_uint16],
        /,
    ) -> int:
        """Gives the gear of an axis, with fractions. (no section in the manual)

        `numerator`: Length: 1.
        `denominator`: Length: 1.
        `Enable`: Length: 1.
        """

    def _DMC_01_set_gear_rate(
        self, CardNo: int, NodeID: int, SlotID: int, GearRate: float, /
    ) -> int:
        """Gears an axis by a single factor. (no section in the manual)"""

    def _DMC_01_get_gear_rate(
        self, CardNo: int, NodeID: int, SlotID: int, GearRatio: Array[c_double], /
    ) -> int:
        """Gives the gear of an axis as a single factor. (no section in the manual)

        `GearRatio`: Length: 1.
        """

    def _DMC_01_enable_electcam(
        self, CardNo: int, NodeID: int, SlotID: int, enable: int, axisbit: int, mode: int, /
    ) -> int:
        """Couples axes to this one as an electronic cam, or uncouples them. (no section in the
        manual)
        """

    def _DMC_01_Get_electcam_status(
        self,
        CardNo: int,
        NodeID: int,
        SlotID: int,
        enable: Array[c_uint16],
        axisbit: Array[c_uint16],
        mode: Array[c_uint16],
        /,
    ) -> int:
        """Gives how an electronic cam is coupled. (no section in the manual)

        `enable`: Length: 1.
        `axisbit`: Length: 1.
        `mode`: Length: 1.
        """

    def _DMC_01_set_ecam_repeat(
        self, CardNo: int, NodeID: int, SlotID: int, start_pos: int, end_pos: int, enable: int, /
    ) -> int:
        """Has an electronic cam go round a stretch again and again, or no longer. (no section in
        the manual)
        """
