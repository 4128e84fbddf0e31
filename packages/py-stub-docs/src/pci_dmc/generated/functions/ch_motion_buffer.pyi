# Generated from spec/functions/motion-buffer.yaml. Do not edit: change the spec and run `generate`.

from ctypes import Array, c_double, c_int32, c_uint16

from ..._native.functions import LazyFunctions

class MotionBufferDriver(LazyFunctions):
    """The motion buffer: beyond the manual."""

    def _DMC_01_MotionBuf_Set_Crd_Parameters(
        self,
        CardNo: int,
        TableNo: int,
        AxisNum: int,
        AxisArray: Array[c_uint16],
        SycMaxVel: int,
        SycMaxAcc: int,
        S_Curve_Time: int,
        Max_IO_Advance_Time: int,
        SetOriginFlag: int,
        OriginPos: Array[c_int32],
        /,
    ) -> int:
        """Joins nodes into a coordinate system, and sets its limits. Call it before any segment.
        (no section in the manual)

        `AxisArray`: Length: `axis_count`.
        `OriginPos`: Length: `axis_count`.
        """

    def _DMC_01_MotionBuf_Get_Crd_Parameters(
        self,
        CardNo: int,
        TableNo: int,
        AxisNum: Array[c_uint16],
        AxisArray: Array[c_uint16],
        SycMaxVel: Array[c_int32],
        SycMaxAcc: Array[c_int32],
        S_Curve_Time: Array[c_uint16],
        Max_IO_Advance_Time: Array[c_uint16],
        SetOriginFlag: Array[c_uint16],
        OriginPos: Array[c_int32],
        /,
    ) -> int:
        """Gives the axes and limits of a coordinate system. (no section in the manual)

        `AxisNum`: Length: 1.
        `AxisArray`: Length: 12.
        `SycMaxVel`: Length: 1.
        `SycMaxAcc`: Length: 1.
        `S_Curve_Time`: Length: 1.
        `Max_IO_Advance_Time`: Length: 1.
        `SetOriginFlag`: Length: 1.
        `OriginPos`: Length: 12.
        """

    def _DMC_01_MotionBuf_Clear_Crd(self, CardNo: int, TableNo: int, FifoNo: int, /) -> int:
        """Breaks a coordinate system up. (no section in the manual)"""

    def _DMC_01_MotionBuf_Line_MultiAxis(
        self,
        CardNo: int,
        TableNo: int,
        TargetPosition: Array[c_int32],
        SynTargetVel: int,
        SynEndVel: int,
        SynAcc: int,
        AbsMode: int,
        FifoNo: int,
        /,
    ) -> int:
        """Adds a line on all axes. (no section in the manual)

        `TargetPosition`: Length: 12, of which the library may read fewer.
        """

    def _DMC_01_MotionBuf_Line_MultiAxis_G00(
        self,
        CardNo: int,
        TableNo: int,
        TargetPosition: Array[c_int32],
        SynTargetVel: int,
        SynAcc: int,
        AbsMode: int,
        FifoNo: int,
        /,
    ) -> int:
        """Adds a rapid line on all axes. It takes no end speed. (no section in the manual)

        `TargetPosition`: Length: 12, of which the library may read fewer.
        """

    def _DMC_01_MotionBuf_Line_MultiAxis2(
        self,
        CardNo: int,
        TableNo: int,
        AxisNum: int,
        Line_Axis: Array[c_uint16],
        TargetPosition: Array[c_int32],
        SynTargetVel: int,
        SynEndVel: int,
        SynAcc: int,
        AbsMode: int,
        FifoNo: int,
        /,
    ) -> int:
        """Adds a line on chosen axes. (no section in the manual)

        `Line_Axis`: Length: `axis_count`.
        `TargetPosition`: Length: `axis_count`.
        """

    def _DMC_01_MotionBuf_Line_MultiAxis2_G00(
        self,
        CardNo: int,
        TableNo: int,
        AxisNum: int,
        Line_Axis: Array[c_uint16],
        TargetPosition: Array[c_int32],
        SynTargetVel: int,
        SynAcc: int,
        AbsMode: int,
        FifoNo: int,
        /,
    ) -> int:
        """Adds a rapid line on chosen axes. (no section in the manual)

        `Line_Axis`: Length: `axis_count`.
        `TargetPosition`: Length: `axis_count`.
        """

    def _DMC_01_MotionBuf_Arc_Radius(
        self,
        CardNo: int,
        TableNo: int,
        Arc_Axis: Array[c_uint16],
        Arc_TargetPosition: Array[c_int32],
        Radius: int,
        CircleDir: int,
        SynTargetVel: int,
        SynEndVel: int,
        SynAcc: int,
        AbsMode: int,
        FifoNo: int,
        /,
    ) -> int:
        """Adds an arc of a radius to an end point. (no section in the manual)

        `Arc_Axis`: Length: 2.
        `Arc_TargetPosition`: Length: 2.
        """

    def _DMC_01_MotionBuf_Arc_CenterPos(
        self,
        CardNo: int,
        TableNo: int,
        Arc_Axis: Array[c_uint16],
        TargetPosition: Array[c_int32],
        CenterPos: Array[c_int32],
        CircleDir: int,
        SynTargetVel: int,
        SynEndVel: int,
        SynAcc: int,
        AbsMode: int,
        FifoNo: int,
        /,
    ) -> int:
        """Adds an arc round a centre to an end point. (no section in the manual)

        `Arc_Axis`: Length: 2.
        `TargetPosition`: Length: 2.
        `CenterPos`: Length: 2.
        """

    def _DMC_01_MotionBuf_Arc_MidPos(
        self,
        CardNo: int,
        TableNo: int,
        Arc_Axis: Array[c_uint16],
        Arc_TargetPosition: Array[c_int32],
        Arc_MidTargetPosition: Array[c_int32],
        SynTargetVel: int,
        SynEndVel: int,
        SynAcc: int,
        AbsMode: int,
        FifoNo: int,
        /,
    ) -> int:
        """Adds an arc through one point to another. (no section in the manual)

        `Arc_Axis`: Length: unknown.
        `Arc_TargetPosition`: Length: unknown.
        `Arc_MidTargetPosition`: Length: unknown.
        """

    def _DMC_01_MotionBuf_Helix(
        self,
        CardNo: int,
        TableNo: int,
        Helix_Axis: Array[c_uint16],
        CenterPos: Array[c_int32],
        Depth: int,
        Pitch: int,
        HelixDir: int,
        SynTargetVel: int,
        SynEndVel: int,
        SynAcc: int,
        AbsMode: int,
        FifoNo: int,
        /,
    ) -> int:
        """Adds a helix. (no section in the manual)

        `Helix_Axis`: Length: 3.
        `CenterPos`: Length: 2.
        """

    def _DMC_01_MotionBuf_MultiAxis_Arc1(
        self,
        CardNo: int,
        TableNo: int,
        FollowAxisNum: int,
        Axis_Array: Array[c_uint16],
        CenterPos: Array[c_int32],
        Angle: float,
        CircleDir: int,
        Follow_TargetPosition: Array[c_int32],
        SynTargetVel: int,
        SynEndVel: int,
        SynAcc: int,
        SpeedMode: int,
        AbsMode: int,
        FifoNo: int,
        /,
    ) -> int:
        """Adds an arc through an angle round a centre, while other axes run a line. (no section in
        the manual)

        `Axis_Array`: Length: unknown.
        `CenterPos`: Length: 2.
        `Follow_TargetPosition`: Length: `follower_count`.
        """

    def _DMC_01_MotionBuf_MultiAxis_Arc2(
        self,
        CardNo: int,
        TableNo: int,
        FollowAxisNum: int,
        Axis_Array: Array[c_uint16],
        Arc_TargetPosition: Array[c_int32],
        Angle: float,
        CircleDir: int,
        Follow_TargetPosition: Array[c_int32],
        SynTargetVel: int,
        SynEndVel: int,
        SynAcc: int,
        SpeedMode: int,
        AbsMode: int,
        FifoNo: int,
        /,
    ) -> int:
        """Adds an arc through an angle to an end point, while other axes run a line. (no section in
        the manual)

        `Axis_Array`: Length: unknown.
        `Arc_TargetPosition`: Length: 2.
        `Follow_TargetPosition`: Length: `follower_count`.
        """

    def _DMC_01_MotionBuf_MultiAxis_Arc3(
        self,
        CardNo: int,
        TableNo: int,
        FollowAxisNum: int,
        Axis_Array: Array[c_uint16],
        Arc_TargetPosition: Array[c_int32],
        CenterPos: Array[c_int32],
        CircleDir: int,
        Follow_TargetPosition: Array[c_int32],
        SynTargetVel: int,
        SynEndVel: int,
        SynAcc: int,
        SpeedMode: int,
        AbsMode: int,
        FifoNo: int,
        /,
    ) -> int:
        """Adds an arc round a centre to an end point, while other axes run a line. (no section in
        the manual)

        `Axis_Array`: Length: unknown.
        `Arc_TargetPosition`: Length: 2.
        `CenterPos`: Length: 2.
        `Follow_TargetPosition`: Length: `follower_count`.
        """

    def _DMC_01_MotionBuf_MultiAxis_Arc4(
        self,
        CardNo: int,
        TableNo: int,
        FollowAxisNum: int,
        Axis_Array: Array[c_uint16],
        Arc_TargetPosition: Array[c_int32],
        Arc_MidPosition: Array[c_int32],
        Follow_TargetPosition: Array[c_int32],
        SynTargetVel: int,
        SynEndVel: int,
        SynAcc: int,
        SpeedMode: int,
        AbsMode: int,
        FifoNo: int,
        /,
    ) -> int:
        """Adds an arc through one point to another, while other axes run a line. (no section in the
        manual)

        `Axis_Array`: Length: unknown.
        `Arc_TargetPosition`: Length: unknown.
        `Arc_MidPosition`: Length: unknown.
        `Follow_TargetPosition`: Length: `follower_count`.
        """

    def _DMC_01_MotionBuf_Arc_follow(
        self,
        CardNo: int,
        TableNo: int,
        AxesNum: int,
        AxisArray: Array[c_uint16],
        ArcMode: int,
        Arc_Axis_index: Array[c_uint16],
        master_axis_index: int,
        CenterPoint: Array[c_int32],
        EndPoint: Array[c_int32],
        Angle: float,
        Dir: int,
        SynTargetVel: int,
        SynEndVel: int,
        SynAcc: int,
        AbsMode: int,
        FifoNo: int,
        /,
    ) -> int:
        """Adds an arc, with an axis that probably keeps a tool on its tangent. (no section in the
        manual)

        `AxisArray`: Length: `axis_count`.
        `Arc_Axis_index`: Length: 2.
        `CenterPoint`: Length: 2.
        `EndPoint`: Length: 2.
        """

    def _DMC_01_MotionBuf_BufMove(
        self,
        CardNo: int,
        TableNo: int,
        AxisNo: int,
        Distance: int,
        TargetVel: int,
        Acceleration: int,
        AbsMode: int,
        BufMove_Mode: int,
        FifoNo: int,
        /,
    ) -> int:
        """Adds a move of an axis outside the coordinate system. (no section in the manual)"""

    def _DMC_01_MotionBuf_BufGear(
        self, CardNo: int, TableNo: int, GearAxisNo: int, Distance: int, FifoNo: int, /
    ) -> int:
        """Has an axis outside the coordinate system travel in step with the next segment. (no
        section in the manual)
        """

    def _DMC_01_MotionBuf_IOControl(
        self,
        CardNo: int,
        TableNo: int,
        IO_Control_Num: int,
        IO_Array: Array[c_uint16],
        FifoNo: int,
        /,
    ) -> int:
        """Switches outputs when the path gets here. Their module must be active. (no section in the
        manual)

        `IO_Array`: Length: `switch_count` entries of 4 numbers.
        """

    def _DMC_01_MotionBuf_Advanced_IOControl(
        self,
        CardNo: int,
        TableNo: int,
        IO_Control_Num: int,
        IO_Array: Array[c_uint16],
        Time: int,
        Mode: int,
        FifoNo: int,
        /,
    ) -> int:
        """Switches outputs some time away from when the path gets here. (no section in the manual)

        `IO_Array`: Length: `switch_count` entries of 4 numbers.
        """

    def _DMC_01_MotionBuf_Delay(
        self, CardNo: int, TableNo: int, DelayTime: float, FifoNo: int, /
    ) -> int:
        """Adds a wait. (no section in the manual)"""

    def _DMC_01_MotionBuf_SoftLimit_On(
        self, CardNo: int, TableNo: int, CD_AxisNo: int, LimitType: int, Mode: int, FifoNo: int, /
    ) -> int:
        """Turns a software limit on when the path gets here. (no section in the manual)"""

    def _DMC_01_MotionBuf_SoftLimit_Off(
        self, CardNo: int, TableNo: int, CD_AxisNo: int, LimitType: int, FifoNo: int, /
    ) -> int:
        """Turns a software limit off when the path gets here. (no section in the manual)"""

    def _DMC_01_MotionBuf_SetUserSegNum(
        self, CardNo: int, TableNo: int, SegNum: int, FifoNo: int, /
    ) -> int:
        """Tags the segments that are added from now on. (no section in the manual)"""

    def _DMC_01_MotionBuf_GetUserSegNum(
        self, CardNo: int, TableNo: int, SegNum: Array[c_int32], FifoNo: int, /
    ) -> int:
        """Gives the tag of the running segment. (no section in the manual)

        `SegNum`: Length: 1.
        """

    def _DMC_01_MotionBuf_Set_LookAhead_Parameters(
        self,
        CardNo: int,
        TableNo: int,
        RefSwerveSpd: int,
        ArcSpdModify: int,
        ArcRefSpeed: int,
        ArcRefRadius: int,
        FifoNo: int,
        /,
    ) -> int:
        """Sets how fast corners and arcs are taken. Delta's demo calls it after the segments. (no
        section in the manual)
        """

    def _DMC_01_MotionBuf_Start(self, CardNo: int, TableNo: int, FifoNo: int, /) -> int:
        """Runs the segments of a queue. (no section in the manual)"""

    def _DMC_01_MotionBuf_Stop(self, CardNo: int, TableNo: int, FifoNo: int, Mode: int, /) -> int:
        """Stops the segments of a queue. (no section in the manual)"""

    def _DMC_01_MotionBuf_Single_Step(
        self, CardNo: int, TableNo: int, FifoNo: int, Enable: int, /
    ) -> int:
        """Makes a queue run one segment at a time, or no longer. (no section in the manual)"""

    def _DMC_01_MotionBuf_Clear_Buffer(self, CardNo: int, TableNo: int, FifoNo: int, /) -> int:
        """Drops the segments of a queue. (no section in the manual)"""

    def _DMC_01_MotionBuf_Disable(self, CardNo: int, TableNo: int, FifoNo: int, /) -> int:
        """Shuts a queue down. (no section in the manual)"""

    def _DMC_01_MotionBuf_Set_Stop_Deceleration(
        self, CardNo: int, TableNo: int, DecSmoothStop: int, DecAbruptStop: int, /
    ) -> int:
        """Sets how hard the two stops brake. (no section in the manual)"""

    def _DMC_01_MotionBuf_Get_Stop_Deceleration(
        self,
        CardNo: int,
        TableNo: int,
        DecSmoothStop: Array[c_int32],
        DecAbruptStop: Array[c_int32],
        /,
    ) -> int:
        """Gives how hard the two stops brake. (no section in the manual)

        `DecSmoothStop`: Length: 1.
        `DecAbruptStop`: Length: 1.
        """

    def _DMC_01_MotionBuf_Feedrate_Override(
        self, CardNo: int, TableNo: int, SynVelRatio: float, /
    ) -> int:
        """Overrides the speed along the path. (no section in the manual)"""

    def _DMC_01_MotionBuf_Get_Feedrate_Override(
        self, CardNo: int, TableNo: int, SynVelRatio: Array[c_double], /
    ) -> int:
        """Gives the override of the speed along the path. (no section in the manual)

        `SynVelRatio`: Length: 1.
        """

    def _DMC_01_MotionBuf_Get_Motion_Status(
        self,
        CardNo: int,
        TableNo: int,
        Status: Array[c_uint16],
        MD_BlockNum: Array[c_int32],
        FifoNo: int,
        /,
    ) -> int:
        """Gives the state of a queue. (no section in the manual)

        `Status`: Length: 1.
        `MD_BlockNum`: Length: 1.
        """

    def _DMC_01_MotionBuf_Get_Remain_Buffer_Size(
        self, CardNo: int, TableNo: int, RemainBufSize: Array[c_int32], FifoNo: int, /
    ) -> int:
        """Gives the free places of a queue. (no section in the manual)

        `RemainBufSize`: Length: 1.
        """

    def _DMC_01_MotionBuf_Get_Position(
        self,
        CardNo: int,
        TableNo: int,
        Now_Position: Array[c_int32],
        Now_Position_org: Array[c_int32],
        /,
    ) -> int:
        """Gives where the axes of a coordinate system are. (no section in the manual)

        `Now_Position`: Length: 12.
        `Now_Position_org`: Length: 12.
        """

    def _DMC_01_MotionBuf_TargetPos(
        self, CardNo: int, TableNo: int, Target_Position: Array[c_int32], FifoNo: int, /
    ) -> int:
        """Gives the targets of a queue's axes. (no section in the manual)

        `Target_Position`: Length: 12.
        """

    def _DMC_01_MotionBuf_Get_Velocity(
        self, CardNo: int, TableNo: int, CurrentSpeed: Array[c_int32], /
    ) -> int:
        """Gives the speed along the path. (no section in the manual)

        `CurrentSpeed`: Length: 1.
        """

    def _DMC_01_MotionBuf_IOControl_Status(
        self, CardNo: int, IO_Control_Num: Array[c_uint16], IO_Array: Array[c_uint16], /
    ) -> int:
        """Lists the outputs that wait to be switched. (no section in the manual)

        `IO_Control_Num`: Length: 1.
        `IO_Array`: Length: unknown.
        """

    def _DMC_01_MotionBuf_Set_G00_Check(
        self,
        CardNo: int,
        TableNo: int,
        Check_Time: int,
        Error_Range: Array[c_int32],
        Enable: int,
        /,
    ) -> int:
        """Holds the path after a rapid line until its axes are near enough. (no section in the
        manual)

        `Error_Range`: Length: unknown.
        """

    def _DMC_01_MotionBuf_Get_G00_Check(
        self,
        CardNo: int,
        TableNo: int,
        Check_Time: Array[c_uint16],
        Error_Range: Array[c_int32],
        Enable: Array[c_uint16],
        /,
    ) -> int:
        """Gives what the path waits for after a rapid line. (no section in the manual)

        `Check_Time`: Length: 1.
        `Error_Range`: Length: unknown.
        `Enable`: Length: 1.
        """

    def _DMC_01_MotionBuf_Get_G00_Check_Flag(
        self, CardNo: int, TableNo: int, Check_G00_Flag: Array[c_uint16], /
    ) -> int:
        """Gives the state of the wait after a rapid line. (no section in the manual)

        `Check_G00_Flag`: Length: 1.
        """

    def _DMC_01_MotionBuf_Get_G00_Check_match(
        self, CardNo: int, TableNo: int, feedback: Array[c_int32], /
    ) -> int:
        """Gives the positions at which the wait after a rapid line ended. (no section in the
        manual)

        `feedback`: Length: unknown.
        """
