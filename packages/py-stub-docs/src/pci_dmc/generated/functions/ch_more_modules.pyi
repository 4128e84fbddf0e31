# Generated from spec/functions/more-modules.yaml. Do not edit: change the spec and run `generate`.

from ctypes import Array, c_uint16, c_uint32, c_uint8

from ..._native.functions import LazyFunctions

class MoreModulesDriver(LazyFunctions):
    """More on pulse and analog modules: beyond the manual."""

    def _DMC_01_set_01ph_alm_polarity(
        self, CardNo: int, NodeID: int, SlotID: int, polarity: int, /
    ) -> int:
        """Sets the level at which a GE01PH sees an alarm. (no section in the manual)"""

    def _DMC_01_set_01ph_org_polarity(
        self, CardNo: int, NodeID: int, SlotID: int, polarity: int, /
    ) -> int:
        """Sets the level at which a GE01PH sees its home switch. (no section in the manual)"""

    def _DMC_01_set_01_ph_inposition(
        self, CardNo: int, NodeID: int, SlotID: int, poswindow_time: int, poswindow: int, /
    ) -> int:
        """Sets when a GE01PH takes its axis to be in position. (no section in the manual)"""

    def _DMC_01_get_01_ph_inposition(
        self,
        CardNo: int,
        NodeID: int,
        SlotID: int,
        poswindow_time: Array[c_uint16],
        poswindow: Array[c_uint32],
        /,
    ) -> int:
        """Gives when a GE01PH takes its axis to be in position. (no section in the manual)

        `poswindow_time`: Length: 1.
        `poswindow`: Length: 1.
        """

    def _DMC_01_Set_Stepping_Move_rate(
        self, CardNo: int, NodeID: int, SlotID: int, MoveRatio: int, /
    ) -> int:
        """Sets the pulse factor of a stepper. (no section in the manual)"""

    def _DMC_01_Get_Stepping_Move_rate(
        self, CardNo: int, NodeID: int, SlotID: int, MoveRatio: Array[c_uint8], /
    ) -> int:
        """Gives the pulse factor of a stepper. (no section in the manual)

        `MoveRatio`: Length: 1.
        """

    def _DMC_01_set_04pi_org_polarity(
        self, CardNo: int, NodeID: int, SlotID: int, polarity: int, /
    ) -> int:
        """Sets the level at which an RM04PI sees its home switch. (no section in the manual)"""

    def _DMC_01_set_rm_04pi_md2_feedback_mode(
        self, CardNo: int, NodeID: int, SlotID: int, mode: int, /
    ) -> int:
        """Says whether a channel of an RM04PI in mode 2 has an encoder. (no section in the manual)
        """

    def _DMC_01_set_rm_04pi_home_config_Tdec(
        self, CardNo: int, NodeID: int, SlotID: int, Tdec: int, enable: int, /
    ) -> int:
        """Sets a separate ramp for the stops of an RM04PI's homing. (no section in the manual)"""

    def _DMC_01_get_rm_04pi_home_config_Tdec(
        self,
        CardNo: int,
        NodeID: int,
        SlotID: int,
        Tdec: Array[c_uint16],
        enable: Array[c_uint16],
        /,
    ) -> int:
        """Gives the separate ramp for the stops of an RM04PI's homing. (no section in the manual)

        `Tdec`: Length: 1.
        `enable`: Length: 1.
        """

    def _DMC_01_set_rm_04pi_Home_counter_Delay_time(
        self, CardNo: int, NodeID: int, SlotID: int, Delay_time: int, /
    ) -> int:
        """Probably delays the zeroing of an RM04PI's counters at home. (no section in the manual)
        """

    def _DMC_01_04pi_md1_get_mc_error_code(
        self, CardNo: int, NodeID: int, SlotID: int, error_code: Array[c_uint16], /
    ) -> int:
        """Gives the cause of a channel's motion alarm. It seems to be the twin of
        `rm_04pi_md1_get_mc_error_code`. (no section in the manual)

        `error_code`: Length: 1.
        """

    def _DMC_01_get_04da_Output_range(
        self, CardNo: int, NodeID: int, SlotID: int, channelno: int, range: Array[c_uint16], /
    ) -> int:
        """Gives the range of an RM04DA's channel. (no section in the manual)

        `range`: Length: 1.
        """

    def _DMC_01_rm_04da_read_control_register(
        self,
        CardNo: int,
        NodeID: int,
        SlotID: int,
        channelno: int,
        control_register_data: Array[c_uint16],
        /,
    ) -> int:
        """Gives the control word of the converter behind an RM04DA's channel. (no section in the
        manual)

        `control_register_data`: Length: 1.
        """
