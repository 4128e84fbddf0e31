# Generated from spec/functions/22-helices.yaml. Do not edit: change the spec and run `generate`.

from ctypes import Array, c_uint16

from ..._native.functions import LazyFunctions

class HelicesDriver(LazyFunctions):
    """Helices: chapter 22 of the manual."""

    def _DMC_01_start_tr_heli_xy(
        self,
        CardNo: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        Center_X: int,
        Center_Y: int,
        Depth: int,
        Pitch: int,
        Dir: int,
        StrVel: int,
        MaxVel: int,
        Tacc: float,
        Tdec: float,
        /,
    ) -> int:
        """Circles a relative centre while the third axis travels, with trapezoidal ramps. (manual
        22.1)
        """

    def _DMC_01_start_sr_heli_xy(
        self,
        CardNo: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        Center_X: int,
        Center_Y: int,
        Depth: int,
        Pitch: int,
        Dir: int,
        StrVel: int,
        MaxVel: int,
        Tacc: float,
        Tdec: float,
        /,
    ) -> int:
        """Circles a relative centre while the third axis travels, with S-curve ramps. (manual 22.2)
        """

    def _DMC_01_start_ta_heli_xy(
        self,
        CardNo: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        Center_X: int,
        Center_Y: int,
        Depth: int,
        Pitch: int,
        Dir: int,
        StrVel: int,
        MaxVel: int,
        Tacc: float,
        Tdec: float,
        /,
    ) -> int:
        """Circles an absolute centre while the third axis travels, with trapezoidal ramps. (manual
        22.3)
        """

    def _DMC_01_start_sa_heli_xy(
        self,
        CardNo: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        Center_X: int,
        Center_Y: int,
        Depth: int,
        Pitch: int,
        Dir: int,
        StrVel: int,
        MaxVel: int,
        Tacc: float,
        Tdec: float,
        /,
    ) -> int:
        """Circles an absolute centre while the third axis travels, with S-curve ramps. (manual
        22.4)
        """

    def _DMC_01_start_v3_heli_xy(
        self,
        CardNo: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        Center_X: int,
        Center_Y: int,
        Depth: int,
        Pitch: int,
        Dir: int,
        StrVel: int,
        ConstVel: int,
        EndVel: int,
        Tphase1: float,
        Tphase2: float,
        m_curve: int,
        m_r_a: int,
        /,
    ) -> int:
        """Runs a helix with its own start, cruise and end speeds. (manual 22.5)"""
