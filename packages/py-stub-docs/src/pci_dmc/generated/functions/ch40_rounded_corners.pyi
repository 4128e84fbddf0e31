# Generated from spec/functions/40-rounded-corners.yaml. Do not edit: change the spec and run `generate`.

from ctypes import Array, c_uint16

from ..._native.functions import LazyFunctions

class RoundedCornersDriver(LazyFunctions):
    """Rounded corners: chapter 40 of the manual."""

    def _DMC_01_start_rline_xy(
        self,
        CardNo: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        pos1_x: int,
        pos1_y: int,
        pos2_x: int,
        pos2_y: int,
        mode: int,
        param: float,
        StrVel: int,
        MaxVel: int,
        Tacc: float,
        Tdec: float,
        m_curve: int,
        m_r_a: int,
        /,
    ) -> int:
        """Moves two axes along two lines, rounding the corner between them. (manual 40.1)"""

    def _DMC_01_start_rline_xyz(
        self,
        CardNo: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        pos1_x: int,
        pos1_y: int,
        pos1_z: int,
        pos2_x: int,
        pos2_y: int,
        pos2_z: int,
        mode: int,
        param: float,
        StrVel: int,
        MaxVel: int,
        Tacc: float,
        Tdec: float,
        m_curve: int,
        m_r_a: int,
        /,
    ) -> int:
        """Moves three axes along two lines, rounding the corner between them. (manual 40.2 (number
        inferred))
        """

    def _DMC_01_start_v3_rline_xy(
        self,
        CardNo: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        Target_Pos1_X: int,
        Target_Pos1_Y: int,
        Target_Pos2_X: int,
        Target_Pos2_Y: int,
        Mode: int,
        Parameter: float,
        StrVel: int,
        ConstVel: int,
        EndVel: int,
        Tacc: float,
        Tdec: float,
        Curve_Mode: int,
        R_A_Mode: int,
        /,
    ) -> int:
        """Rounds a corner on two axes, with its own start, cruise and end speeds. (manual 40.3)"""

    def _DMC_01_start_v3_rline_xyz(
        self,
        CardNo: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        Target_Pos1_X: int,
        Target_Pos1_Y: int,
        Target_Pos1_Z: int,
        Target_Pos2_X: int,
        Target_Pos2_Y: int,
        Target_Pos2_Z: int,
        Mode: int,
        Parameter: float,
        StrVel: int,
        ConstVel: int,
        EndVel: int,
        Tacc: float,
        Tdec: float,
        Curve_Mode: int,
        R_A_Mode: int,
        /,
    ) -> int:
        """Rounds a corner on three axes, with its own start, cruise and end speeds. (manual 40.4)
        """
