# Generated from spec/functions/19-lines-xy.yaml. Do not edit: change the spec and run `generate`.

from ctypes import Array, c_uint16

from ..._native.functions import LazyFunctions

class LinesXyDriver(LazyFunctions):
    """Lines on two axes: chapter 19 of the manual."""

    def _DMC_01_start_tr_move_xy(
        self,
        CardNo: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        DisX: int,
        DisY: int,
        StrVel: int,
        MaxVel: int,
        Tacc: float,
        Tdec: float,
        /,
    ) -> int:
        """Moves two axes along a line by given distances, with trapezoidal ramps. (manual 19.1)"""

    def _DMC_01_start_sr_move_xy(
        self,
        CardNo: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        DisX: int,
        DisY: int,
        StrVel: int,
        MaxVel: int,
        Tacc: float,
        Tdec: float,
        /,
    ) -> int:
        """Moves two axes along a line by given distances, with S-curve ramps. (manual 19.2)"""

    def _DMC_01_start_ta_move_xy(
        self,
        CardNo: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        DisX: int,
        DisY: int,
        StrVel: int,
        MaxVel: int,
        Tacc: float,
        Tdec: float,
        /,
    ) -> int:
        """Moves two axes along a line to a point, with trapezoidal ramps. (manual 19.3)"""

    def _DMC_01_start_sa_move_xy(
        self,
        CardNo: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        DisX: int,
        DisY: int,
        StrVel: int,
        MaxVel: int,
        Tacc: float,
        Tdec: float,
        /,
    ) -> int:
        """Moves two axes along a line to a point, with S-curve ramps. (manual 19.4)"""

    def _DMC_01_start_v3_move_xy(
        self,
        CardNo: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        DisX: int,
        DisY: int,
        StrVel: int,
        ConstVel: int,
        EndVel: int,
        Tphase1: float,
        Tphase2: float,
        m_curve: int,
        m_r_a: int,
        /,
    ) -> int:
        """Moves two axes along a line with its own start, cruise and end speeds. (manual 19.5)"""
