# Generated from spec/functions/pvt.yaml. Do not edit: change the spec and run `generate`.

from ctypes import Array, c_double, c_uint16, c_uint32

from ..._native.functions import LazyFunctions

class PvtDriver(LazyFunctions):
    """Moves by position, speed and time: beyond the manual."""

    def _DMC_01_Start_PVT(
        self,
        CardNo: int,
        NodeID: int,
        SlotID: int,
        Position: Array[c_double],
        Time: Array[c_double],
        Velocity: Array[c_double],
        MotionCnt: int,
        m_r_a: int,
        /,
    ) -> int:
        """Passes points at given times and speeds. (no section in the manual)

        `Position`: Length: `point_count`.
        `Time`: Length: `point_count`.
        `Velocity`: Length: `point_count`.
        """

    def _DMC_01_Start_PVTComplete(
        self,
        CardNo: int,
        NodeID: int,
        SlotID: int,
        Position: Array[c_double],
        Time: Array[c_double],
        Str_Vel: float,
        End_Vel: float,
        MotionCnt: int,
        m_r_a: int,
        /,
    ) -> int:
        """Passes points at given times. The card works out the speeds between the ends. (no section
        in the manual)

        `Position`: Length: `point_count`.
        `Time`: Length: `point_count`.
        """

    def _DMC_01_Start_PVT_Enable(
        self, CardNo: int, AxisNum: int, AxisArray: Array[c_uint16], /
    ) -> int:
        """Probably releases the PVT moves of several axes in one cycle. (no section in the manual)

        `AxisArray`: Length: `axis_count`.
        """

    def _DMC_01_get_PVT_cnt(
        self, CardNo: int, NodeID: int, SlotID: int, count: Array[c_uint32], /
    ) -> int:
        """Counts the points of a PVT move. (no section in the manual)

        `count`: Length: 1.
        """
