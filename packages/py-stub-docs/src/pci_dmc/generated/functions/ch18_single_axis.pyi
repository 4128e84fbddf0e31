# Generated from spec/functions/18-single-axis.yaml. Do not edit: change the spec and run `generate`.

from ..._native.functions import LazyFunctions

class SingleAxisDriver(LazyFunctions):
    """Single-axis moves: chapter 18 of the manual."""

    def _DMC_01_start_tr_move(
        self,
        CardNo: int,
        NodeID: int,
        SlotID: int,
        Dist: int,
        StrVel: int,
        MaxVel: int,
        Tacc: float,
        Tdec: float,
        /,
    ) -> int:
        """Moves an axis by a distance, with trapezoidal ramps. (manual 18.1)"""

    def _DMC_01_start_sr_move(
        self,
        CardNo: int,
        NodeID: int,
        SlotID: int,
        Dist: int,
        StrVel: int,
        MaxVel: int,
        Tacc: float,
        Tdec: float,
        /,
    ) -> int:
        """Moves an axis by a distance, with S-curve ramps. (manual 18.2)"""

    def _DMC_01_start_ta_move(
        self,
        CardNo: int,
        NodeID: int,
        SlotID: int,
        Dist: int,
        StrVel: int,
        MaxVel: int,
        Tacc: float,
        Tdec: float,
        /,
    ) -> int:
        """Moves an axis to a position, with trapezoidal ramps. (manual 18.3)"""

    def _DMC_01_start_sa_move(
        self,
        CardNo: int,
        NodeID: int,
        SlotID: int,
        Dist: int,
        StrVel: int,
        MaxVel: int,
        Tacc: float,
        Tdec: float,
        /,
    ) -> int:
        """Moves an axis to a position, with S-curve ramps. (manual 18.4 (number inferred))"""

    def _DMC_01_p_change(self, CardNo: int, NodeID: int, SlotID: int, NewPos: int, /) -> int:
        """Gives the running move a new target. The buffer must be empty. (manual 18.5)"""

    def _DMC_01_v_change(
        self, CardNo: int, NodeID: int, SlotID: int, NewSpeed: int, sec: float, /
    ) -> int:
        """Gives the running move a new speed. For an interpolated move, address its first axis.
        (manual 18.6)
        """

    def _DMC_01_start_tr_move_2seg(
        self,
        CardNo: int,
        NodeID: int,
        SlotID: int,
        Dist: int,
        Dist2: int,
        StrVel: int,
        MaxVel: int,
        MaxVel2: int,
        Tacc: float,
        Tsec: float,
        Tdec: float,
        /,
    ) -> int:
        """Moves an axis by two distances at two speeds, with trapezoidal ramps. The speed changes
        after the first. (manual 18.7)
        """

    def _DMC_01_start_sr_move_2seg(
        self,
        CardNo: int,
        NodeID: int,
        SlotID: int,
        Dist: int,
        Dist2: int,
        StrVel: int,
        MaxVel: int,
        MaxVel2: int,
        Tacc: float,
        Tsec: float,
        Tdec: float,
        /,
    ) -> int:
        """Moves an axis by two distances at two speeds, with S-curve ramps. The speed changes after
        the first. (manual 18.8)
        """

    def _DMC_01_start_ta_move_2seg(
        self,
        CardNo: int,
        NodeID: int,
        SlotID: int,
        Dist: int,
        Dist2: int,
        StrVel: int,
        MaxVel: int,
        MaxVel2: int,
        Tacc: float,
        Tsec: float,
        Tdec: float,
        /,
    ) -> int:
        """Moves an axis through two positions at two speeds, with trapezoidal ramps. The speed
        changes after the first. (manual 18.9)
        """

    def _DMC_01_start_sa_move_2seg(
        self,
        CardNo: int,
        NodeID: int,
        SlotID: int,
        Dist: int,
        Dist2: int,
        StrVel: int,
        MaxVel: int,
        MaxVel2: int,
        Tacc: float,
        Tsec: float,
        Tdec: float,
        /,
    ) -> int:
        """Moves an axis through two positions at two speeds, with S-curve ramps. The speed changes
        after the first. (manual 18.10)
        """

    def _DMC_01_start_tr_move_2seg2(
        self,
        CardNo: int,
        NodeID: int,
        SlotID: int,
        Dist: int,
        Dist2: int,
        StrVel: int,
        MaxVel: int,
        MaxVel2: int,
        Tacc: float,
        Tsec: float,
        Tdec: float,
        /,
    ) -> int:
        """Moves an axis by two distances at two speeds, with trapezoidal ramps. The speed changes
        within the first. (manual 18.11)
        """

    def _DMC_01_start_sr_move_2seg2(
        self,
        CardNo: int,
        NodeID: int,
        SlotID: int,
        Dist: int,
        Dist2: int,
        StrVel: int,
        MaxVel: int,
        MaxVel2: int,
        Tacc: float,
        Tsec: float,
        Tdec: float,
        /,
    ) -> int:
        """Moves an axis by two distances at two speeds, with S-curve ramps. The speed changes
        within the first. (manual 18.12)
        """

    def _DMC_01_start_ta_move_2seg2(
        self,
        CardNo: int,
        NodeID: int,
        SlotID: int,
        Dist: int,
        Dist2: int,
        StrVel: int,
        MaxVel: int,
        MaxVel2: int,
        Tacc: float,
        Tsec: float,
        Tdec: float,
        /,
    ) -> int:
        """Moves an axis through two positions at two speeds, with trapezoidal ramps. The speed
        changes before the first. (manual 18.13)
        """

    def _DMC_01_start_sa_move_2seg2(
        self,
        CardNo: int,
        NodeID: int,
        SlotID: int,
        Dist: int,
        Dist2: int,
        StrVel: int,
        MaxVel: int,
        MaxVel2: int,
        Tacc: float,
        Tsec: float,
        Tdec: float,
        /,
    ) -> int:
        """Moves an axis through two positions at two speeds, with S-curve ramps. The speed changes
        before the first. (manual 18.14)
        """

    def _DMC_01_feedrate_overwrite(
        self, CardNo: int, NodeID: int, SlotID: int, Mode: int, New_Speed: int, sec: float, /
    ) -> int:
        """Overrides the speed of running, buffered or future moves. (manual 18.15)"""

    def _DMC_01_start_v3_move(
        self,
        CardNo: int,
        NodeID: int,
        SlotID: int,
        Dist: int,
        StrVel: int,
        ConstVel: int,
        EndVel: int,
        Tphase1: float,
        Tphase2: float,
        m_curve: int,
        m_r_a: int,
        /,
    ) -> int:
        """Moves an axis with its own start, cruise and end speeds. (manual 18.16)"""
