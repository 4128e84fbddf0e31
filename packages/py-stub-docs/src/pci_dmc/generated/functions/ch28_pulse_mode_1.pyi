# Generated from spec/functions/28-pulse-mode-1.yaml. Do not edit: change the spec and run `generate`.

from ctypes import Array, c_int32, c_uint16

from ..._native.functions import LazyFunctions

class PulseMode1Driver(LazyFunctions):
    """RM04PI moves in mode 1: chapter 28 of the manual."""

    def _DMC_01_rm_04pi_md1_start_move(
        self,
        CardNo: int,
        NodeID: int,
        SlotID: int,
        Dist: int,
        StrVel: int,
        MaxVel: int,
        Tacc: float,
        Tdec: float,
        m_curve: int,
        m_r_a: int,
        /,
    ) -> int:
        """Moves one channel. (manual 28.1)"""

    def _DMC_01_rm_04pi_md1_v_move(
        self,
        CardNo: int,
        NodeID: int,
        SlotID: int,
        StrVel: int,
        MaxVel: int,
        Tacc: float,
        dir: int,
        m_curve: int,
        /,
    ) -> int:
        """Runs one channel until it is stopped. (manual 28.2)"""

    def _DMC_01_rm_04pi_md1_start_line2(
        self,
        CardNo: int,
        NodeID: int,
        SlotID: Array[c_uint16],
        Dist: Array[c_int32],
        StrVel: int,
        MaxVel: int,
        Tacc: float,
        Tdec: float,
        m_curve: int,
        m_r_a: int,
        /,
    ) -> int:
        """Moves two channels along a line. (manual 28.3)

        `Dist`: Length: 2.
        """

    def _DMC_01_rm_04pi_md1_start_line3(
        self,
        CardNo: int,
        NodeID: int,
        SlotID: Array[c_uint16],
        Dist: Array[c_int32],
        StrVel: int,
        MaxVel: int,
        Tacc: float,
        Tdec: float,
        m_curve: int,
        m_r_a: int,
        /,
    ) -> int:
        """Moves three channels along a line. (manual 28.4)

        `Dist`: Length: 3.
        """

    def _DMC_01_rm_04pi_md1_start_line4(
        self,
        CardNo: int,
        NodeID: int,
        SlotID: Array[c_uint16],
        Dist: Array[c_int32],
        StrVel: int,
        MaxVel: int,
        Tacc: float,
        Tdec: float,
        m_curve: int,
        m_r_a: int,
        /,
    ) -> int:
        """Moves four channels along a line. (manual 28.5)

        `Dist`: Length: 4.
        """

    def _DMC_01_rm_04pi_md1_start_arc(
        self,
        CardNo: int,
        NodeID: int,
        SlotID: Array[c_uint16],
        Center: Array[c_int32],
        Angle: float,
        StrVel: int,
        MaxVel: int,
        Tacc: float,
        Tdec: float,
        m_curve: int,
        m_r_a: int,
        /,
    ) -> int:
        """Turns two channels through an angle round a centre. (manual 28.6)

        `Center`: Length: 2.
        """

    def _DMC_01_rm_04pi_md1_start_arc2(
        self,
        CardNo: int,
        NodeID: int,
        SlotID: Array[c_uint16],
        End: Array[c_int32],
        Angle: float,
        StrVel: int,
        MaxVel: int,
        Tacc: float,
        Tdec: float,
        m_curve: int,
        m_r_a: int,
        /,
    ) -> int:
        """Turns two channels through an angle to an end point. (manual 28.7 (number inferred))

        `End`: Length: 2.
        """

    def _DMC_01_rm_04pi_md1_start_arc3(
        self,
        CardNo: int,
        NodeID: int,
        SlotID: Array[c_uint16],
        Center: Array[c_int32],
        End: Array[c_int32],
        dir: int,
        StrVel: int,
        MaxVel: int,
        Tacc: float,
        Tdec: float,
        m_curve: int,
        m_r_a: int,
        /,
    ) -> int:
        """Turns two channels round a centre to an end point. (manual 28.8 (number inferred))

        `Center`: Length: 2.
        `End`: Length: 2.
        """

    def _DMC_01_rm_04pi_md1_start_heli(
        self,
        CardNo: int,
        NodeID: int,
        SlotID: Array[c_uint16],
        Center: Array[c_int32],
        Depth: int,
        Pitch: int,
        dir: int,
        StrVel: int,
        MaxVel: int,
        Tacc: float,
        Tdec: float,
        m_curve: int,
        m_r_a: int,
        /,
    ) -> int:
        """Circles a centre with two channels while the third travels. (manual 28.9)

        `Center`: Length: 3.
        """

    def _DMC_01_rm_04pi_md1_p_change(
        self, CardNo: int, NodeID: int, SlotID: int, NewPos: int, /
    ) -> int:
        """Gives a channel's running move a new target. (manual 28.10)"""

    def _DMC_01_rm_04pi_md1_v_change(
        self, CardNo: int, NodeID: int, SlotID: int, NewSpeed: int, sec: float, /
    ) -> int:
        """Gives a channel's running move a new speed. (manual 28.11)"""

    def _DMC_01_rm_04pi_md1_set_gear(
        self,
        CardNo: int,
        NodeID: int,
        SlotID: int,
        numerator: int,
        denominator: int,
        Enable: int,
        /,
    ) -> int:
        """Scales a channel's output pulses, as a servo's electronic gear does. (manual 28.12)"""

    def _DMC_01_rm_04pi_md1_set_soft_limit(
        self, CardNo: int, NodeID: int, SlotID: int, PLimit: int, NLimit: int, Enable: int, /
    ) -> int:
        """Sets a channel's software limits and turns them on or off. (manual 28.13)"""

    def _DMC_01_rm_04pi_md1_get_soft_limit_status(
        self,
        CardNo: int,
        NodeID: int,
        SlotID: int,
        NLimit_status: Array[c_uint16],
        PLimit_status: Array[c_uint16],
        /,
    ) -> int:
        """Lists the slots that have touched each software limit. The negative limit comes first.
        (manual 28.14)

        `NLimit_status`: Length: 1.
        `PLimit_status`: Length: 1.
        """

    def _DMC_01_rm_04pi_md1_set_sld(
        self, CardNo: int, NodeID: int, SlotID: int, enable: int, sd_logic: int, mode: int, /
    ) -> int:
        """Sets what a channel's SLD input does. (manual 28.15)"""

    def _DMC_01_rm_04pi_md1_get_mc_error_code(
        self, CardNo: int, NodeID: int, SlotID: int, error_code: Array[c_uint16], /
    ) -> int:
        """Gives the cause of a channel's motion alarm. (manual 28.16)

        `error_code`: Length: 1.
        """

    def _DMC_01_set_rm_04pi_ref_counter(
        self, CardNo: int, NodeID: int, SlotID: int, mode: int, /
    ) -> int:
        """Chooses the counter that a channel resumes from after its link returns. (manual 28.17)"""
