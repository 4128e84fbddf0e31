# Generated from spec/functions/34-multi-axis.yaml. Do not edit: change the spec and run `generate`.

from ctypes import Array, c_int32, c_uint16

from ..._native.functions import LazyFunctions

class MultiAxisDriver(LazyFunctions):
    """Lines on many axes: chapter 34 of the manual."""

    def _DMC_01_multi_axes_move(
        self,
        CardNo: int,
        AxisNum: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        DistArrary: Array[c_int32],
        StrVel: int,
        MaxVel: int,
        Tacc: float,
        Tdec: float,
        m_curve: int,
        m_r_a: int,
        /,
    ) -> int:
        """Moves up to 12 axes along a line. (manual 34.1)

        `NodeID`: Length: `axis_count`.
        `SlotID`: Length: `axis_count`.
        `DistArrary`: Length: `axis_count`.
        """

    def _DMC_01_liner_speed_master(
        self, CardNo: int, NodeID: int, SlotID: int, Mode: int, /
    ) -> int:
        """Chooses how the speed of a line is measured. (manual 34.2 (number inferred))"""

    def _DMC_01_start_v3_multi_axes(
        self,
        CardNo: int,
        AxisNum: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        DistArrary: Array[c_int32],
        StrVel: int,
        ConstVel: int,
        EndVel: int,
        Tphase1: float,
        Tphase2: float,
        m_curve: int,
        m_r_a: int,
        /,
    ) -> int:
        """Moves up to 12 axes along a line with its own start, cruise and end speeds. (manual 34.3)

        `NodeID`: Length: `axis_count`.
        `SlotID`: Length: `axis_count`.
        `DistArrary`: Length: `axis_count`.
        """
