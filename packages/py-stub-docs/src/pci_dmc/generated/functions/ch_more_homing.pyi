# Generated from spec/functions/more-homing.yaml. Do not edit: change the spec and run `generate`.

from ctypes import Array, c_int16, c_int32, c_uint16

from ..._native.functions import LazyFunctions

class MoreHomingDriver(LazyFunctions):
    """More ways of homing, remote limits and probes: beyond the manual."""

    def _DMC_01_set_home_config2(
        self,
        CardNo: int,
        NodeID: int,
        SlotID: int,
        Mode: int,
        offset: int,
        lowSpeed: int,
        highSpeed: int,
        acc: float,
        /,
    ) -> int:
        """Sets how an axis finds its home with `set_home_move2`. (no section in the manual)"""

    def _DMC_01_set_home_config_offset2(
        self, CardNo: int, NodeID: int, SlotID: int, offset: int, /
    ) -> int:
        """Sets the offset of `set_home_move2` alone. (no section in the manual)"""

    def _DMC_01_set_home_move2(self, CardNo: int, NodeID: int, SlotID: int, Mode: int, /) -> int:
        """Starts another form of homing. How it differs is unknown. (no section in the manual)"""

    def _DMC_01_set_home_config_by_torque_limit(
        self,
        CardNo: int,
        NodeID: int,
        SlotID: int,
        Mode: int,
        offset: int,
        lowSpeed: int,
        highSpeed: int,
        acc: float,
        torque_ratio: int,
        qualified_ms: int,
        max_torque_ratio: int,
        /,
    ) -> int:
        """Sets an axis to home against a hard stop, which it knows by a lasting torque. (no section
        in the manual)
        """

    def _DMC_01_Home_Axis_Config(
        self,
        CardNo: int,
        HomeNo: int,
        NodeID: int,
        SlotID: int,
        Mode: int,
        Offset: int,
        FirstVel: int,
        SecondVel: int,
        Tacc: float,
        Dir: int,
        Shift: int,
        /,
    ) -> int:
        """Describes how an axis homes on switches that are wired to an input module. (no section in
        the manual)
        """

    def _DMC_01_Home_Move(self, CardNo: int, HomeNo: int, u16_LimitNo: int, Enable: int, /) -> int:
        """Begins or abandons a homing job. (no section in the manual)"""

    def _DMC_01_Home_Status(self, CardNo: int, HomeNo: int, Status: Array[c_uint16], /) -> int:
        """Gives the state of a homing job. (no section in the manual)

        `Status`: Length: 1.
        """

    def _DMC_01_Remote_Limit_Config(
        self,
        CardNo: int,
        LimitNo: int,
        AxisNodeID: int,
        AxisSlotID: int,
        DINodeID: int,
        DISlotID: int,
        PELBitNo: int,
        NELBitNo: int,
        ORGBitNo: int,
        /,
    ) -> int:
        """Wires the limit and home switches of an axis to terminals of an input module. (no section
        in the manual)
        """

    def _DMC_01_Remote_Limit_Edge_Trigger_Level(
        self, CardNo: int, LimitNo: int, PositiveLimt: int, NegativeLimit: int, HomeSensor: int, /
    ) -> int:
        """Sets the level at which each remote switch counts as pressed. (no section in the manual)
        """

    def _DMC_01_Remote_Limit_Enable(self, CardNo: int, LimitNo: int, Enable: int, /) -> int:
        """Makes an axis obey its remote switches, or ignore them. (no section in the manual)"""

    def _DMC_01_Remote_Limit_Status(
        self,
        CardNo: int,
        LimitNo: int,
        PEL_Trigger_sts: Array[c_uint16],
        NEL_Trigger_sts: Array[c_uint16],
        ORG_Trigger_sts: Array[c_uint16],
        Motion_Dir: Array[c_int16],
        Limit_Status: Array[c_uint16],
        /,
    ) -> int:
        """Gives the state of a set of remote switches. (no section in the manual)

        `PEL_Trigger_sts`: Length: 1.
        `NEL_Trigger_sts`: Length: 1.
        `ORG_Trigger_sts`: Length: 1.
        `Motion_Dir`: Length: 1.
        `Limit_Status`: Length: 1.
        """

    def _DMC_01_G31_Set_Info(
        self,
        CardNo: int,
        u16_Group: int,
        NodeID: int,
        SlotID: int,
        u16_DiPolarity: int,
        u16_DiBitNo: int,
        f64_McDec: float,
        enable: int,
        /,
    ) -> int:
        """Wires a probe to a terminal, and sets how its moves stop. (no section in the manual)"""

    def _DMC_01_start_g31(
        self,
        CardNo: int,
        u16_Group: int,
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
        """Moves axes along a line until a probe touches. (no section in the manual)

        `NodeID`: Length: `axis_count`.
        `SlotID`: Length: `axis_count`.
        `DistArrary`: Length: `axis_count`.
        """

    def _DMC_01_G31_Get_Fbk(
        self,
        CardNo: int,
        u16_Group: int,
        pu16_State: Array[c_uint16],
        pi32_Fbk: Array[c_int32],
        enable: Array[c_uint16],
        /,
    ) -> int:
        """Tells whether a probe has touched, and where. (no section in the manual)

        `pu16_State`: Length: 1.
        `pi32_Fbk`: Length: unknown.
        `enable`: Length: 1.
        """
