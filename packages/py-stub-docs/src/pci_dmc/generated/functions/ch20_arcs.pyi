# Generated from spec/functions/20-arcs.yaml. Do not edit: change the spec and run `generate`.

from ctypes import Array, c_uint16

from ..._native.functions import LazyFunctions

class ArcsDriver(LazyFunctions):
    """Arcs and spirals: chapter 20 of the manual."""

    def _DMC_01_start_tr_arc_xy(
        self,
        CardNo: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        Center_X: int,
        Center_Y: int,
        Angle: float,
        StrVel: int,
        MaxVel: int,
        Tacc: float,
        Tdec: float,
        /,
    ) -> int:
        """Turns through an angle round a relative centre, with trapezoidal ramps. (manual 20.1)"""

    def _DMC_01_start_sr_arc_xy(
        self,
        CardNo: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        Center_X: int,
        Center_Y: int,
        Angle: float,
        StrVel: int,
        MaxVel: int,
        Tacc: float,
        Tdec: float,
        /,
    ) -> int:
        """Turns through an angle round a relative centre, with S-curve ramps. (manual 20.2)"""

    def _DMC_01_start_ta_arc_xy(
        self,
        CardNo: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        Center_X: int,
        Center_Y: int,
        Angle: float,
        StrVel: int,
        MaxVel: int,
        Tacc: float,
        Tdec: float,
        /,
    ) -> int:
        """Turns through an angle round an absolute centre, with trapezoidal ramps. (manual 20.3)"""

    def _DMC_01_start_sa_arc_xy(
        self,
        CardNo: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        Center_X: int,
        Center_Y: int,
        Angle: float,
        StrVel: int,
        MaxVel: int,
        Tacc: float,
        Tdec: float,
        /,
    ) -> int:
        """Turns through an angle round an absolute centre, with S-curve ramps. (manual 20.4)"""

    def _DMC_01_start_tr_arc2_xy(
        self,
        CardNo: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        End_X: int,
        End_Y: int,
        Angle: float,
        StrVel: int,
        MaxVel: int,
        Tacc: float,
        Tdec: float,
        /,
    ) -> int:
        """Turns through an angle to a relative end point, with trapezoidal ramps. (manual 20.5)"""

    def _DMC_01_start_sr_arc2_xy(
        self,
        CardNo: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        End_X: int,
        End_Y: int,
        Angle: float,
        StrVel: int,
        MaxVel: int,
        Tacc: float,
        Tdec: float,
        /,
    ) -> int:
        """Turns through an angle to a relative end point, with S-curve ramps. (manual 20.6)"""

    def _DMC_01_start_ta_arc2_xy(
        self,
        CardNo: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        End_X: int,
        End_Y: int,
        Angle: float,
        StrVel: int,
        MaxVel: int,
        Tacc: float,
        Tdec: float,
        /,
    ) -> int:
        """Turns through an angle to an absolute end point, with trapezoidal ramps. (manual 20.7)"""

    def _DMC_01_start_sa_arc2_xy(
        self,
        CardNo: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        End_X: int,
        End_Y: int,
        Angle: float,
        StrVel: int,
        MaxVel: int,
        Tacc: float,
        Tdec: float,
        /,
    ) -> int:
        """Turns through an angle to an absolute end point, with S-curve ramps. (manual 20.8)"""

    def _DMC_01_start_tr_arc3_xy(
        self,
        CardNo: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        Center_X: int,
        Center_Y: int,
        End_X: int,
        End_Y: int,
        Dir: int,
        StrVel: int,
        MaxVel: int,
        Tacc: float,
        Tdec: float,
        /,
    ) -> int:
        """Turns round a relative centre to a relative end point, with trapezoidal ramps. (manual
        20.9)
        """

    def _DMC_01_start_sr_arc3_xy(
        self,
        CardNo: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        Center_X: int,
        Center_Y: int,
        End_X: int,
        End_Y: int,
        Dir: int,
        StrVel: int,
        MaxVel: int,
        Tacc: float,
        Tdec: float,
        /,
    ) -> int:
        """Turns round a relative centre to a relative end point, with S-curve ramps. (manual 20.10)
        """

    def _DMC_01_start_ta_arc3_xy(
        self,
        CardNo: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        Center_X: int,
        Center_Y: int,
        End_X: int,
        End_Y: int,
        Dir: int,
        StrVel: int,
        MaxVel: int,
        Tacc: float,
        Tdec: float,
        /,
    ) -> int:
        """Turns round an absolute centre to an absolute end point, with trapezoidal ramps. (manual
        20.11)
        """

    def _DMC_01_start_sa_arc3_xy(
        self,
        CardNo: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        Center_X: int,
        Center_Y: int,
        End_X: int,
        End_Y: int,
        Dir: int,
        StrVel: int,
        MaxVel: int,
        Tacc: float,
        Tdec: float,
        /,
    ) -> int:
        """Turns round an absolute centre to an absolute end point, with S-curve ramps. (manual
        20.12)
        """

    def _DMC_01_start_spiral_xy(
        self,
        CardNo: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        Center_X: int,
        Center_Y: int,
        spiral_interval: int,
        spiral_angle: int,
        StrVel: int,
        MaxVel: int,
        Tacc: float,
        Tdec: float,
        m_curve: int,
        m_r_a: int,
        /,
    ) -> int:
        """Winds through an angle round a centre, at a changing radius. (manual 20.13)"""

    def _DMC_01_start_spiral2_xy(
        self,
        CardNo: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        center_x: int,
        center_y: int,
        end_x: int,
        end_y: int,
        dir: int,
        circlenum: int,
        StrVel: int,
        MaxVel: int,
        Tacc: float,
        Tdec: float,
        m_curve: int,
        m_r_a: int,
        /,
    ) -> int:
        """Winds round a centre to an end point. (manual 20.14)"""

    def _DMC_01_start_v3_arc_xy(
        self,
        CardNo: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        Center_X: int,
        Center_Y: int,
        Angle: float,
        StrVel: int,
        ConstVel: int,
        EndVel: int,
        Tphase1: float,
        Tphase2: float,
        m_curve: int,
        m_r_a: int,
        /,
    ) -> int:
        """Turns through an angle round a centre, with its own start, cruise and end speeds. (manual
        20.15)
        """

    def _DMC_01_start_v3_arc2_xy(
        self,
        CardNo: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        End_X: int,
        End_Y: int,
        Angle: float,
        StrVel: int,
        ConstVel: int,
        EndVel: int,
        Tphase1: float,
        Tphase2: float,
        m_curve: int,
        m_r_a: int,
        /,
    ) -> int:
        """Turns through an angle to an end point, with its own start, cruise and end speeds.
        (manual 20.16)
        """

    def _DMC_01_start_v3_arc3_xy(
        self,
        CardNo: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        Center_X: int,
        Center_Y: int,
        End_x: int,
        End_y: int,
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
        """Turns round a centre to an end point, with its own start, cruise and end speeds. (manual
        20.17)
        """

    def _DMC_01_start_v3_spiral_xy(
        self,
        CardNo: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        Center_X: int,
        Center_Y: int,
        spiral_interval: int,
        spiral_angle: int,
        StrVel: int,
        ConstVel: int,
        EndVel: int,
        Tphase1: float,
        Tphase2: float,
        m_curve: int,
        m_r_a: int,
        /,
    ) -> int:
        """Winds through an angle round a centre, with its own start, cruise and end speeds. (manual
        20.18)
        """

    def _DMC_01_start_v3_spiral2_xy(
        self,
        CardNo: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        center_x: int,
        center_y: int,
        end_x: int,
        end_y: int,
        dir: int,
        circlenum: int,
        StrVel: int,
        ConstVel: int,
        EndVel: int,
        Tphase1: float,
        Tphase2: float,
        m_curve: int,
        m_r_a: int,
        /,
    ) -> int:
        """Winds round a centre to an end point, with its own start, cruise and end speeds. (manual
        20.19)
        """
