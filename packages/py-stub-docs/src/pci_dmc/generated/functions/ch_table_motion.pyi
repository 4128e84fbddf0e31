# Generated from spec/functions/table-motion.yaml. Do not edit: change the spec and run `generate`.

from ctypes import Array, c_double, c_int16, c_int32, c_uint16, c_uint32

from ..._native.functions import LazyFunctions

class TableMotionDriver(LazyFunctions):
    """Table motion: beyond the manual."""

    def _DMC_01_start_tablemotion(
        self,
        CardNo: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        TableNo: int,
        PositionData: Array[c_int32],
        DataSize: int,
        AxisNum: int,
        MaxVel: int,
        Tacc_Tdec: float,
        AMFNum: int,
        cycle: int,
        Motion_No: Array[c_uint32],
        IOCtl: Array[c_int32],
        /,
    ) -> int:
        """Loads points that are passed at one speed. The sources differ on whether it also starts
        them. (no section in the manual)

        `NodeID`: Length: `axis_count`.
        `SlotID`: Length: `axis_count`.
        `PositionData`: Length: `point_count` × `axis_count`.
        `Motion_No`: Length: `point_count`.
        `IOCtl`: Length: `point_count`.
        """

    def _DMC_01_start_tablemotion2(
        self,
        CardNo: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        TableNo: int,
        PositionData: Array[c_int32],
        MaxVelocity: Array[c_int32],
        DataSize: int,
        AxisNum: int,
        Tacc_Tdec: float,
        AMFNum: int,
        cycle: int,
        Motion_No: Array[c_uint32],
        IOCtl: Array[c_int32],
        /,
    ) -> int:
        """Loads points with a speed for each. (no section in the manual)

        `NodeID`: Length: `axis_count`.
        `SlotID`: Length: `axis_count`.
        `PositionData`: Length: `point_count` × `axis_count`.
        `MaxVelocity`: Length: `point_count`.
        `Motion_No`: Length: `point_count`.
        `IOCtl`: Length: `point_count`.
        """

    def _DMC_01_start_tablemotion3(
        self,
        CardNo: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        TableNo: int,
        PositionData: Array[c_int32],
        Ref_Absolute_Pos: Array[c_int32],
        MaxVelocity: Array[c_int32],
        DataSize: int,
        AxisNum: int,
        Tacc_Tdec: float,
        AMFNum: int,
        cycle: int,
        ArcBit: Array[c_uint32],
        Motion_No: Array[c_uint32],
        Delay_CycleCount: Array[c_double],
        Abs_Mode: int,
        IOCtl: Array[c_int32],
        /,
    ) -> int:
        """Loads points with a speed, an arc mark and a wait for each. (no section in the manual)

        `NodeID`: Length: `axis_count`.
        `SlotID`: Length: `axis_count`.
        `PositionData`: Length: `point_count` × `axis_count`.
        `Ref_Absolute_Pos`: Length: unknown.
        `MaxVelocity`: Length: `point_count`.
        `ArcBit`: Length: `point_count`.
        `Motion_No`: Length: `point_count`.
        `Delay_CycleCount`: Length: `point_count`.
        `IOCtl`: Length: `point_count`.
        """

    def _DMC_01_start_tablemotion_cyclemode(self, CardNo: int, TableNo: int, /) -> int:
        """Probably starts the points that were loaded. (no section in the manual)"""

    def _DMC_01_start_tablemotion_buffer(
        self,
        CardNo: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        TableNo: int,
        PositionData: Array[c_int32],
        DataSize: int,
        AxisNum: int,
        MaxVel: int,
        Tacc_Tdec: float,
        Single_Step_Enable: int,
        Motion_No: Array[c_uint32],
        AMFNum: int,
        IOCtl: Array[c_int32],
        /,
    ) -> int:
        """Feeds a running table with points that are passed at one speed. (no section in the
        manual)

        `NodeID`: Length: `axis_count`.
        `SlotID`: Length: `axis_count`.
        `PositionData`: Length: `point_count` × `axis_count`.
        `Motion_No`: Length: `point_count`.
        `IOCtl`: Length: `point_count`.
        """

    def _DMC_01_start_tablemotion_buffer2(
        self,
        CardNo: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        TableNo: int,
        PositionData: Array[c_int32],
        MaxVelocity: Array[c_int32],
        DataSize: int,
        AxisNum: int,
        Tacc_Tdec: float,
        Single_Step_Enable: int,
        Motion_No: Array[c_uint32],
        AMFNum: int,
        IOCtl: Array[c_int32],
        /,
    ) -> int:
        """Feeds a running table with points and a speed for each. (no section in the manual)

        `NodeID`: Length: `axis_count`.
        `SlotID`: Length: `axis_count`.
        `PositionData`: Length: `point_count` × `axis_count`.
        `MaxVelocity`: Length: `point_count`.
        `Motion_No`: Length: `point_count`.
        `IOCtl`: Length: `point_count`.
        """

    def _DMC_01_start_tablemotion_buffer3(
        self,
        CardNo: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        TableNo: int,
        PositionData: Array[c_int32],
        Ref_Absolute_Pos: Array[c_int32],
        MaxVelocity: Array[c_int32],
        DataSize: int,
        AxisNum: int,
        Tacc_Tdec: float,
        Single_Step_Enable: int,
        ArcBit: Array[c_uint32],
        Motion_No: Array[c_uint32],
        Delay_CycleCount: Array[c_double],
        AMFNum: int,
        Abs_Mode: int,
        IOCtl: Array[c_int32],
        /,
    ) -> int:
        """Feeds a running table with points, and a speed, an arc mark and a wait for each. (no
        section in the manual)

        `NodeID`: Length: `axis_count`.
        `SlotID`: Length: `axis_count`.
        `PositionData`: Length: `point_count` × `axis_count`.
        `Ref_Absolute_Pos`: Length: unknown.
        `MaxVelocity`: Length: `point_count`.
        `ArcBit`: Length: `point_count`.
        `Motion_No`: Length: `point_count`.
        `Delay_CycleCount`: Length: `point_count`.
        `IOCtl`: Length: `point_count`.
        """

    def _DMC_01_start_tablemotion_profile_planning(
        self,
        CardNo: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        TableNo: int,
        AccDec: Array[c_int32],
        PositionData: Array[c_int32],
        DataSize: int,
        AxisNum: int,
        MaxVel: Array[c_int32],
        InitialVel_Ratio: float,
        IOCtl: Array[c_int32],
        Motion_No: Array[c_uint32],
        /,
    ) -> int:
        """Loads points whose speeds the library works out. (no section in the manual)

        `NodeID`: Length: `axis_count`.
        `SlotID`: Length: `axis_count`.
        `AccDec`: Length: unknown.
        `PositionData`: Length: `point_count` × `axis_count`.
        `MaxVel`: Length: unknown.
        `IOCtl`: Length: `point_count`.
        `Motion_No`: Length: `point_count`.
        """

    def _DMC_01_start_tablemotion_profile_planning2(
        self,
        CardNo: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        TableNo: int,
        AccDec: Array[c_int32],
        PositionData: Array[c_int32],
        Ref_Absolute_Pos: Array[c_int32],
        DataSize: int,
        AxisNum: int,
        MaxVel: Array[c_int32],
        InitialVel_Ratio: float,
        IOCtl: Array[c_int32],
        ArcBit: Array[c_uint32],
        Motion_No: Array[c_uint32],
        Delay_CycleCount: Array[c_double],
        Abs_Mode: int,
        /,
    ) -> int:
        """Loads points whose speeds the library works out, with an arc mark and a wait for each.
        (no section in the manual)

        `NodeID`: Length: `axis_count`.
        `SlotID`: Length: `axis_count`.
        `AccDec`: Length: unknown.
        `PositionData`: Length: `point_count` × `axis_count`.
        `Ref_Absolute_Pos`: Length: unknown.
        `MaxVel`: Length: unknown.
        `IOCtl`: Length: `point_count`.
        `ArcBit`: Length: `point_count`.
        `Motion_No`: Length: `point_count`.
        `Delay_CycleCount`: Length: `point_count`.
        """

    def _DMC_01_start_tablemotion_profile_planning_para(
        self,
        CardNo: int,
        TableNo: int,
        NanoSmoothDecectionLength: int,
        RefTurnOnSpd: int,
        CurveDecectionFlag: int,
        CurveDecectionLength: int,
        CurveDecectionAngle: float,
        ArcRefSpeed: int,
        ArcRefRadius: int,
        /,
    ) -> int:
        """Sets how the library finds corners and curves when it works speeds out. (no section in
        the manual)
        """

    def _DMC_01_start_tablemotion_profilemode(self, CardNo: int, TableNo: int, /) -> int:
        """Starts points whose speeds the library has worked out. (no section in the manual)"""

    def _DMC_01_start_tableMotion_profileMode_data_flying_photography(
        self,
        CardNo: int,
        TableNo: int,
        PositionData: Array[c_int32],
        DataSize: int,
        AxisArray: Array[c_uint16],
        SlotArray: Array[c_uint16],
        MaxVel: Array[c_int32],
        AccDecLimit: Array[c_int32],
        Remain_Dist: int,
        Stage2_Velocity: int,
        InitialVel_Ratio: float,
        IOControl: Array[c_int32],
        /,
    ) -> int:
        """Loads a planned path whose last stretch has a speed of its own, so that a camera can
        shoot in passing. (no section in the manual)

        `PositionData`: Length: unknown.
        `AxisArray`: Length: unknown.
        `SlotArray`: Length: unknown.
        `MaxVel`: Length: unknown.
        `AccDecLimit`: Length: unknown.
        `IOControl`: Length: `point_count`.
        """

    def _DMC_01_start_tableMotion_profileMode_data_flying_position(
        self, CardNo: int, TableNo: int, DataSize: Array[c_int32], PositionData: Array[c_int32], /
    ) -> int:
        """Probably gives the points of the path for a camera. (no section in the manual)

        `DataSize`: Length: 1.
        `PositionData`: Length: unknown.
        """

    def _DMC_01_tablemotion_feedrate_overwrite(
        self, CardNo: int, TableNo: int, ratio: int, sec: float, /
    ) -> int:
        """Overrides the speed of a table. (no section in the manual)"""

    def _DMC_01_tablemotion_feedhold(
        self, CardNo: int, TableNo: int, On_Off: int, sec: float, /
    ) -> int:
        """Holds a table on its path, or lets it go on. (no section in the manual)"""

    def _DMC_01_set_tablemotion_blending_ratio(
        self, CardNo: int, TableNo: int, Ratio: int, /
    ) -> int:
        """Sets how much a table's segments run into each other. (no section in the manual)"""

    def _DMC_01_set_tablemotion_ioctl_mapping(
        self, CardNo: int, TableNo: int, ionum: int, NodeID: int, SlotID: int, iobit: int, /
    ) -> int:
        """Wires one of a table's four outputs to a terminal of a module. (no section in the manual)
        """

    def _DMC_01_TableMotion_Single_Step(self, CardNo: int, TableNo: int, Enable: int, /) -> int:
        """Makes a table run one point at a time, or no longer. (no section in the manual)"""

    def _DMC_01_Execute_Single_Step(self, CardNo: int, TableNo: int, /) -> int:
        """Lets a table that runs one point at a time take the next. (no section in the manual)"""

    def _DMC_01_get_tablemotion_length(
        self, CardNo: int, TableNo: int, cnt: Array[c_int32], /
    ) -> int:
        """Counts the points of a table. (no section in the manual)

        `cnt`: Length: 1.
        """

    def _DMC_01_get_tablemotion_cycle(
        self, CardNo: int, TableNo: int, cycle: Array[c_int32], /
    ) -> int:
        """Counts the rounds of a table. (no section in the manual)

        `cycle`: Length: 1.
        """

    def _DMC_01_get_tablemotion_feedrate(
        self, CardNo: int, TableNo: int, feedrate: Array[c_int16], /
    ) -> int:
        """Gives the override of a table's speed. (no section in the manual)

        `feedrate`: Length: 1.
        """

    def _DMC_01_get_tablemotion_current_speed(
        self, CardNo: int, TableNo: int, CurrentSpeed: Array[c_int32], /
    ) -> int:
        """Gives the speed of a table. (no section in the manual)

        `CurrentSpeed`: Length: 1.
        """

    def _DMC_01_get_tablemotion_vector_speed(
        self, CardNo: int, TableNo: int, vectorspeed: Array[c_double], /
    ) -> int:
        """Gives the speed along a table's path, with a fraction. (no section in the manual)

        `vectorspeed`: Length: 1.
        """

    def _DMC_01_Get_TableMotion_Now_MotionNo(
        self, CardNo: int, TableNo: int, MotionNo: Array[c_uint32], /
    ) -> int:
        """Gives the label of a table's running point. (no section in the manual)

        `MotionNo`: Length: 1.
        """
