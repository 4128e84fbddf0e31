# Generated from spec/functions/more-paths.yaml. Do not edit: change the spec and run `generate`.

from ctypes import Array, c_double, c_int32, c_uint16

from ..._native.functions import LazyFunctions

class MorePathsDriver(LazyFunctions):
    """More paths: beyond the manual."""

    def _DMC_01_start_v3_sphere_xyz(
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
        StrVel: int,
        MaxVel: int,
        EndVel: int,
        Tacc: float,
        Tdec: float,
        m_curve: int,
        m_r_a: int,
        /,
    ) -> int:
        """Moves three axes on the circle through their start and two more points. (no section in
        the manual)
        """

    def _DMC_01_start_v3_msbrline_move(
        self,
        CardNo: int,
        AxisNum: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        ArcNodeBit: int,
        DistArray: Array[c_int32],
        DistArray2: Array[c_int32],
        Mode: int,
        Parameter: float,
        SpdRatio: float,
        Angle1: float,
        Angle2: float,
        StrVel: int,
        ConstVel: int,
        EndVel: int,
        Tphase1: float,
        Tphase2: float,
        m_curve: int,
        m_r_a: int,
        /,
    ) -> int:
        """Moves up to 12 axes along two lines, rounding the corner between them. (no section in the
        manual)

        `NodeID`: Length: `axis_count`.
        `SlotID`: Length: `axis_count`.
        `DistArray`: Length: `axis_count`.
        `DistArray2`: Length: `axis_count`.
        """

    def _DMC_01_multi_table_V3_move(
        self,
        CardNo: int,
        MotionNum: int,
        NodeID: int,
        SlotID: int,
        Dist: Array[c_int32],
        StrVel: int,
        ConstVel: Array[c_int32],
        EndVel: int,
        Tphase: Array[c_double],
        Tdec: float,
        m_curve: int,
        m_r_a: int,
        /,
    ) -> int:
        """Runs a chain of moves on one axis, with a speed and a ramp for each. (no section in the
        manual)

        `Dist`: Length: `move_count`.
        `ConstVel`: Length: `move_count`.
        `Tphase`: Length: `move_count`.
        """

    def _DMC_01_start_v3_multi_axes_arc(
        self,
        CardNo: int,
        AxisNum: int,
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
        """Turns through an angle round a centre, on more than two axes too. (no section in the
        manual)

        `NodeID`: Length: `axis_count`.
        `SlotID`: Length: `axis_count`.
        """

    def _DMC_01_start_prov_multi_axes_arc(
        self,
        CardNo: int,
        AxisNum: int,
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
        """Takes what `start_v3_multi_axes_arc` takes. What else it does is unknown. (no section in
        the manual)

        `NodeID`: Length: `axis_count`.
        `SlotID`: Length: `axis_count`.
        """

    def _DMC_01_start_v3_heli_multi_axes_move(
        self,
        CardNo: int,
        AxisNum: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        Center_X: int,
        Center_Y: int,
        Dist: Array[c_int32],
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
        """Winds a helix on three axes while the others run a line. (no section in the manual)

        `NodeID`: Length: `axis_count`.
        `SlotID`: Length: `axis_count`.
        `Dist`: Length: unknown.
        """

    def _DMC_01_start_multiarc(
        self,
        CardNo: int,
        AxesNum: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        ArcBit: int,
        HelixBit: int,
        ArcMode: int,
        CenterPoint: Array[c_int32],
        EndPoint: Array[c_int32],
        Angle: float,
        StrVel: int,
        ConstVel: int,
        EndVel: int,
        Tacc: float,
        Tdec: float,
        Curve_mode: int,
        AbsMode: int,
        /,
    ) -> int:
        """Turns an arc or winds a helix, on axes that are picked by masks. (no section in the
        manual)

        `NodeID`: Length: `axis_count`.
        `SlotID`: Length: `axis_count`.
        `CenterPoint`: Length: unknown.
        `EndPoint`: Length: unknown.
        """

    def _DMC_01_Start_Multi_Arc(
        self,
        CardNo: int,
        AxesNum: int,
        AxisArray: Array[c_uint16],
        SlotID: Array[c_uint16],
        DistArray: Array[c_int32],
        SpeedMode: int,
        ArcMode: int,
        Axis_index: Array[c_uint16],
        CenterPoint: Array[c_int32],
        EndPoint: Array[c_int32],
        Angle: float,
        Dir: int,
        StrVel: int,
        ConstVel: int,
        EndVel: int,
        Tacc: float,
        Tdec: float,
        Curve_mode: int,
        AbsMode: int,
        /,
    ) -> int:
        """Turns an arc on two axes while the others run a line. (no section in the manual)

        `AxisArray`: Length: `axis_count`.
        `SlotID`: Length: `axis_count`.
        `DistArray`: Length: `axis_count`.
        `Axis_index`: Length: unknown.
        `CenterPoint`: Length: 2.
        `EndPoint`: Length: 2.
        """

    def _DMC_01_Start_Arc_follow(
        self,
        CardNo: int,
        AxesNum: int,
        AxisArray: Array[c_uint16],
        SlotID: Array[c_uint16],
        ArcMode: int,
        Arc_Axis_index: Array[c_uint16],
        master_axis_index: int,
        CenterPoint: Array[c_int32],
        EndPoint: Array[c_int32],
        Angle: float,
        Dir: int,
        StrVel: int,
        ConstVel: int,
        EndVel: int,
        Tacc: float,
        Tdec: float,
        Curve_mode: int,
        AbsMode: int,
        /,
    ) -> int:
        """Turns an arc, with an axis that probably keeps a tool on its tangent. (no section in the
        manual)

        `AxisArray`: Length: `axis_count`.
        `SlotID`: Length: `axis_count`.
        `Arc_Axis_index`: Length: 2.
        `CenterPoint`: Length: 2.
        `EndPoint`: Length: 2.
        """

    def _DMC_01_Start_Move_Spiral_Circle(
        self,
        CardNo: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        center_x: int,
        center_y: int,
        spiral_interval: int,
        spiral_angle: int,
        StrVel: int,
        MaxVel: int,
        EndVel: int,
        Tacc: float,
        Tdec: float,
        Curve_mode: int,
        m_r_a: int,
        /,
    ) -> int:
        """Winds through an angle round a centre, and probably closes with a whole circle. (no
        section in the manual)
        """

    def _DMC_01_Start_Move_Spiral2_Circle(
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
        EndVel: int,
        Tacc: float,
        Tdec: float,
        Curve_mode: int,
        m_r_a: int,
        /,
    ) -> int:
        """Winds round a centre to an end point, and probably closes with a whole circle. (no
        section in the manual)
        """

    def _misc_app_get_ellipse_para(
        self,
        x0: float,
        y0: float,
        x1: float,
        y1: float,
        x2: float,
        y2: float,
        center_x: Array[c_double],
        center_y: Array[c_double],
        radius: Array[c_double],
        /,
    ) -> int:
        """Works out a centre and a radius from three points. They are not always those of the
        circle through them. (no section in the manual)

        `center_x`: Length: 1.
        `center_y`: Length: 1.
        `radius`: Length: 1.
        """

    def _misc_app_get_spiral_endpoint(
        self,
        start_X: int,
        start_Y: int,
        center_X: int,
        center_Y: int,
        spiral_interval: int,
        spiral_angle: int,
        end_x: Array[c_int32],
        end_y: Array[c_int32],
        /,
    ) -> int:
        """Works out where a spiral ends. (no section in the manual)

        `end_x`: Length: 1.
        `end_y`: Length: 1.
        """
