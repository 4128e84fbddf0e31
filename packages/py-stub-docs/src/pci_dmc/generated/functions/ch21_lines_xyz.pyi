# Generated from spec/functions/21-lines-xyz.yaml. Do not edit: change the spec and run `generate`.

from ctypes import Array, c_uint16

from ..._native.functions import LazyFunctions

class LinesXyzDriver(LazyFunctions):
    """Lines on three axes: chapter 21 of the manual."""

    def _DMC_01_start_tr_move_xyz(
        self,
        CardNo: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        DisX: int,
        DisY: int,
        DisZ: int,
        StrVel: int,
        MaxVel: int,
        Tacc: float,
        Tdec: float,
        /,
    ) -> int:
        """Moves three axes along a line by given distances, with trapezoidal ramps. (manual 21.1)
        """

    def _DMC_01_start_sr_move_xyz(
        self,
        CardNo: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        DisX: int,
        DisY: int,
        DisZ: int,
        StrVel: int,
        MaxVel: int,
        Tacc: float,
        Tdec: float,
        /,
    ) -> int:
        """Moves three axes along a line by given distances, with S-curve ramps. (manual 21.2)"""

    def _DMC_01_start_ta_move_xyz(
        self,
        CardNo: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        DisX: int,
        DisY: int,
        DisZ: int,
        StrVel: int,
        MaxVel: int,
        Tacc: float,
        Tdec: float,
        /,
    ) -> int:
        """Moves three axes along a line to a point, with trapezoidal ramps. (manual 21.3)"""

    def _DMC_01_start_sa_move_xyz(
        self,
        CardNo: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        DisX: int,
        DisY: int,
        DisZ: int,
        StrVel: int,
        MaxVel: int,
        Tacc: float,
        Tdec: float,
        /,
    ) -> int:
        """Moves three axes along a line to a point, with S-curve ramps. (manual 21.4)"""

    def _DMC_01_start_v3_move_xyz(
        self,
        CardNo: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        DisX: int,
        DisY: int,
        DisZ: int,
        StrVel: int,
        ConstVel: int,
        EndVel: int,
        Tphase1: float,
        Tphase2: float,
        m_curve: int,
        m_r_a: int,
        /,
    ) -> int:
        """Moves three axes along a line with its own start, cruise and end speeds. (manual 21.5)"""
