# Generated from spec/functions/changing-moves.yaml. Do not edit: change the spec and run `generate`.

from ctypes import Array, c_double, c_int32, c_uint16

from ..._native.functions import LazyFunctions

class ChangingMovesDriver(LazyFunctions):
    """Changing and stopping moves: beyond the manual."""

    def _DMC_01_p_change_multi_axes(
        self,
        CardNo: int,
        AxisNum: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        position: Array[c_int32],
        MaxVel: int,
        EndVel: int,
        Tacc: float,
        Tdec: float,
        Curve_mode: int,
        /,
    ) -> int:
        """Sends the running move of several axes to another target, at other speeds. (no section in
        the manual)

        `NodeID`: Length: `axis_count`.
        `SlotID`: Length: `axis_count`.
        `position`: Length: `axis_count`.
        """

    def _DMC_01_change_pos_and_vel(
        self,
        CardNo: int,
        NodeID: int,
        SlotID: int,
        i32_TargetPos: int,
        i32_TargetVel: int,
        f64_TransTime: float,
        /,
    ) -> int:
        """Changes both the target and the speed of the running move. (no section in the manual)"""

    def _DMC_01_get_v_change(
        self, CardNo: int, NodeID: int, SlotID: int, New_Speed: Array[c_int32], /
    ) -> int:
        """Gives the speed that was last set on the fly. (no section in the manual)

        `New_Speed`: Length: 1.
        """

    def _DMC_01_feedrate_overwrite2(
        self, CardNo: int, NodeID: int, SlotID: int, Mode: int, New_Speed: int, /
    ) -> int:
        """Overrides the speed, with no time given for the change. (no section in the manual)"""

    def _DMC_01_get_feedrate_overwrite(
        self, CardNo: int, NodeID: int, SlotID: int, New_Speed: Array[c_int32], /
    ) -> int:
        """Gives the number that the feed override was set to. (no section in the manual)

        `New_Speed`: Length: 1.
        """

    def _DMC_01_feedrate_overwrite_read(
        self,
        CardNo: int,
        NodeID: int,
        SlotID: int,
        Mode: Array[c_uint16],
        New_Speed: Array[c_int32],
        sec: Array[c_double],
        /,
    ) -> int:
        """Gives all that the feed override was set to. (no section in the manual)

        `Mode`: Length: 1.
        `New_Speed`: Length: 1.
        `sec`: Length: 1.
        """

    def _DMC_01_set_feedrate_overwrite_rate(
        self, CardNo: int, NodeID: int, SlotID: int, feedrate: float, /
    ) -> int:
        """Scales the percentages of the feed override. (no section in the manual)"""

    def _DMC_01_emg_stop2(self, CardNo: int, NodeID: int, SlotID: int, /) -> int:
        """Stops an axis with no ramp. What sets it apart from `emg_stop` is unknown. (no section in
        the manual)
        """

    def _DMC_01_sd_stop_and_feedhold(
        self, CardNo: int, NodeID: int, SlotID: int, Tdec: float, Mode: int, /
    ) -> int:
        """Stops an axis on a ramp and holds it. No header has a call that lets it go on. (no
        section in the manual)
        """

    def _DMC_01_sd_buffer_link(self, CardNo: int, NodeID: int, SlotID: int, Tdec: float, /) -> int:
        """Leaves the running one of several blended moves on a ramp, and goes on with the next. (no
        section in the manual)
        """

    def _DMC_01_set_sd_time(self, CardNo: int, NodeID: int, SlotID: int, sd_dec: float, /) -> int:
        """Sets how long an axis takes to slow down for a stop. (no section in the manual)"""

    def _DMC_01_set_dec_acceleration(
        self, CardNo: int, NodeID: int, SlotID: int, pss: float, /
    ) -> int:
        """Sets how hard an axis brakes. (no section in the manual)"""

    def _DMC_01_set_sld_stop(self, CardNo: int, NodeID: int, SlotID: int, enable: int, /) -> int:
        """Makes an axis obey its SLD input, or ignore it. (no section in the manual)"""

    def _DMC_01_set_sld_mode(self, CardNo: int, NodeID: int, SlotID: int, mode: int, /) -> int:
        """Sets what an axis's SLD input does. (no section in the manual)"""
