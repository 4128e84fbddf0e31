# Generated from spec/functions/40-rounded-corners.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from collections.abc import Sequence

from ..._address import Address
from ..._calls.call import Call, Wrappers
from ..._calls.checks import I32_MAX, I32_MIN, INFINITY
from ..enums import CornerMode, Curve, Positioning


class RoundedCornersApi(Wrappers):
    """Rounded corners: chapter 40 of the manual."""

    def start_rline_xy(
        self,
        addresses: Sequence[Address],
        *,
        corner_x: int,
        corner_y: int,
        end_x: int,
        end_y: int,
        mode: CornerMode,
        size: float,
        start_velocity: int,
        max_velocity: int,
        accel_time: float,
        decel_time: float,
        curve: Curve,
        positioning: Positioning,
    ) -> None:
        """Moves two axes along two lines, rounding the corner between them.

        C: `_DMC_01_start_rline_xy`, manual 40.1. Devices: servo, pulseMode2. The known dispatchers
        do not export it; the card DLL does.

        Args:
            addresses: 2 different axes of one card.
            corner_x: Where the two lines meet, on the first axis. Unit: pulse. In C: `I32 pos1_x`.
            corner_y: Where the two lines meet, on the second axis. Unit: pulse. In C: `I32 pos1_y`.
            end_x: The end, on the first axis. Unit: pulse. In C: `I32 pos2_x`.
            end_y: The end, on the second axis. Unit: pulse. In C: `I32 pos2_y`.
            mode: What the size of a rounded corner measures. In C: `U16 mode`.
            size: What the mode measures. Unit: pulse. Range: 0 or more. In C: `F64 param`.
            start_velocity: The speed at which the move sets off. Unit: pulse/s. Range: 0 or more.
                At most `max_velocity`. In C: `I32 StrVel`.
            max_velocity: The top speed along the path. Unit: pulse/s. Range: 1 or more. In C: `I32
                MaxVel`.
            accel_time: The time from start speed to top speed. Unit: s. Range: 0 to 1000. In C:
                `F64 Tacc`.
            decel_time: The time from top speed to the stop. Unit: s. Range: 0 to 1000. In C: `F64
                Tdec`.
            curve: The shape of a speed ramp. In C: `U16 m_curve`.
            positioning: How coordinates are counted. The manual's examples in 34.1, 40.3 and 40.4
                have the two the wrong way round. In C: `U16 m_r_a`.
        """
        call = Call(self._driver, "start_rline_xy", "_DMC_01_start_rline_xy")
        card, nodes, slots = call.axes(addresses, 2, 2)
        c_corner_x = call.integer("corner_x", corner_x, I32_MIN, I32_MAX)
        c_corner_y = call.integer("corner_y", corner_y, I32_MIN, I32_MAX)
        c_end_x = call.integer("end_x", end_x, I32_MIN, I32_MAX)
        c_end_y = call.integer("end_y", end_y, I32_MIN, I32_MAX)
        c_mode = call.member("mode", mode, CornerMode)
        c_size = call.number("size", size, 0, INFINITY)
        c_start_velocity = call.integer("start_velocity", start_velocity, 0, I32_MAX)
        c_max_velocity = call.integer("max_velocity", max_velocity, 1, I32_MAX)
        c_accel_time = call.number("accel_time", accel_time, 0, 1000)
        c_decel_time = call.number("decel_time", decel_time, 0, 1000)
        c_curve = call.member("curve", curve, Curve)
        c_positioning = call.member("positioning", positioning, Positioning)
        call.at_most("start_velocity", c_start_velocity, "max_velocity", c_max_velocity)
        call.command(
            card,
            nodes,
            slots,
            c_corner_x,
            c_corner_y,
            c_end_x,
            c_end_y,
            c_mode,
            c_size,
            c_start_velocity,
            c_max_velocity,
            c_accel_time,
            c_decel_time,
            c_curve,
            c_positioning,
        )

    def start_rline_xyz(
        self,
        addresses: Sequence[Address],
        *,
        corner_x: int,
        corner_y: int,
        corner_z: int,
        end_x: int,
        end_y: int,
        end_z: int,
        mode: CornerMode,
        size: float,
        start_velocity: int,
        max_velocity: int,
        accel_time: float,
        decel_time: float,
        curve: Curve,
        positioning: Positioning,
    ) -> None:
        """Moves three axes along two lines, rounding the corner between them.

        C: `_DMC_01_start_rline_xyz`, manual 40.2 (number inferred). Devices: servo, pulseMode2. The
        known dispatchers do not export it; the card DLL does.

        Args:
            addresses: 3 different axes of one card.
            corner_x: Where the two lines meet, on the first axis. Unit: pulse. In C: `I32 pos1_x`.
            corner_y: Where the two lines meet, on the second axis. Unit: pulse. In C: `I32 pos1_y`.
            corner_z: Where the two lines meet, on the third axis. Unit: pulse. In C: `I32 pos1_z`.
            end_x: The end, on the first axis. Unit: pulse. In C: `I32 pos2_x`.
            end_y: The end, on the second axis. Unit: pulse. In C: `I32 pos2_y`.
            end_z: The end, on the third axis. Unit: pulse. In C: `I32 pos2_z`.
            mode: What the size of a rounded corner measures. In C: `U16 mode`.
            size: What the mode measures. Unit: pulse. Range: 0 or more. In C: `F64 param`.
            start_velocity: The speed at which the move sets off. Unit: pulse/s. Range: 0 or more.
                At most `max_velocity`. In C: `I32 StrVel`.
            max_velocity: The top speed along the path. Unit: pulse/s. Range: 1 or more. In C: `I32
                MaxVel`.
            accel_time: The time from start speed to top speed. Unit: s. Range: 0 to 1000. In C:
                `F64 Tacc`.
            decel_time: The time from top speed to the stop. Unit: s. Range: 0 to 1000. In C: `F64
                Tdec`.
            curve: The shape of a speed ramp. In C: `U16 m_curve`.
            positioning: How coordinates are counted. The manual's examples in 34.1, 40.3 and 40.4
                have the two the wrong way round. In C: `U16 m_r_a`.
        """
        call = Call(self._driver, "start_rline_xyz", "_DMC_01_start_rline_xyz")
        card, nodes, slots = call.axes(addresses, 3, 3)
        c_corner_x = call.integer("corner_x", corner_x, I32_MIN, I32_MAX)
        c_corner_y = call.integer("corner_y", corner_y, I32_MIN, I32_MAX)
        c_corner_z = call.integer("corner_z", corner_z, I32_MIN, I32_MAX)
        c_end_x = call.integer("end_x", end_x, I32_MIN, I32_MAX)
        c_end_y = call.integer("end_y", end_y, I32_MIN, I32_MAX)
        c_end_z = call.integer("end_z", end_z, I32_MIN, I32_MAX)
        c_mode = call.member("mode", mode, CornerMode)
        c_size = call.number("size", size, 0, INFINITY)
        c_start_velocity = call.integer("start_velocity", start_velocity, 0, I32_MAX)
        c_max_velocity = call.integer("max_velocity", max_velocity, 1, I32_MAX)
        c_accel_time = call.number("accel_time", accel_time, 0, 1000)
        c_decel_time = call.number("decel_time", decel_time, 0, 1000)
        c_curve = call.member("curve", curve, Curve)
        c_positioning = call.member("positioning", positioning, Positioning)
        call.at_most("start_velocity", c_start_velocity, "max_velocity", c_max_velocity)
        call.command(
            card,
            nodes,
            slots,
            c_corner_x,
            c_corner_y,
            c_corner_z,
            c_end_x,
            c_end_y,
            c_end_z,
            c_mode,
            c_size,
            c_start_velocity,
            c_max_velocity,
            c_accel_time,
            c_decel_time,
            c_curve,
            c_positioning,
        )

    def start_v3_rline_xy(
        self,
        addresses: Sequence[Address],
        *,
        corner_x: int,
        corner_y: int,
        end_x: int,
        end_y: int,
        mode: CornerMode,
        size: float,
        start_velocity: int,
        cruise_velocity: int,
        end_velocity: int,
        first_ramp_time: float,
        second_ramp_time: float,
        curve: Curve,
        positioning: Positioning,
    ) -> None:
        """Rounds a corner on two axes, with its own start, cruise and end speeds.

        C: `_DMC_01_start_v3_rline_xy`, manual 40.3. Devices: servo, pulseMode2.

        Args:
            addresses: 2 different axes of one card.
            corner_x: Where the two lines meet, on the first axis. Unit: pulse. In C: `I32
                Target_Pos1_X`.
            corner_y: Where the two lines meet, on the second axis. Unit: pulse. In C: `I32
                Target_Pos1_Y`.
            end_x: The end, on the first axis. Unit: pulse. In C: `I32 Target_Pos2_X`.
            end_y: The end, on the second axis. Unit: pulse. In C: `I32 Target_Pos2_Y`.
            mode: What the size of a rounded corner measures. In C: `U16 Mode`.
            size: What the mode measures. Unit: pulse. Range: 0 or more. In C: `F64 Parameter`.
            start_velocity: The speed at which the move sets off. It may exceed the cruise speed.
                Unit: pulse/s. Range: 0 or more. In C: `I32 StrVel`.
            cruise_velocity: The speed between the two ramps. Unit: pulse/s. Range: 1 or more. In C:
                `I32 ConstVel`.
            end_velocity: The speed on arrival. It may exceed the cruise speed. Unit: pulse/s.
                Range: 0 or more. In C: `I32 EndVel`.
            first_ramp_time: The time from start speed to cruise speed. Unit: s. Range: 0 to 1000.
                In C: `F64 Tacc`.
            second_ramp_time: The time from cruise speed to end speed. Unit: s. Range: 0 to 1000. In
                C: `F64 Tdec`.
            curve: The shape of a speed ramp. In C: `U16 Curve_Mode`.
            positioning: How coordinates are counted. The manual's examples in 34.1, 40.3 and 40.4
                have the two the wrong way round. In C: `U16 R_A_Mode`.
        """
        call = Call(self._driver, "start_v3_rline_xy", "_DMC_01_start_v3_rline_xy")
        card, nodes, slots = call.axes(addresses, 2, 2)
        c_corner_x = call.integer("corner_x", corner_x, I32_MIN, I32_MAX)
        c_corner_y = call.integer("corner_y", corner_y, I32_MIN, I32_MAX)
        c_end_x = call.integer("end_x", end_x, I32_MIN, I32_MAX)
        c_end_y = call.integer("end_y", end_y, I32_MIN, I32_MAX)
        c_mode = call.member("mode", mode, CornerMode)
        c_size = call.number("size", size, 0, INFINITY)
        c_start_velocity = call.integer("start_velocity", start_velocity, 0, I32_MAX)
        c_cruise_velocity = call.integer("cruise_velocity", cruise_velocity, 1, I32_MAX)
        c_end_velocity = call.integer("end_velocity", end_velocity, 0, I32_MAX)
        c_first_ramp_time = call.number("first_ramp_time", first_ramp_time, 0, 1000)
        c_second_ramp_time = call.number("second_ramp_time", second_ramp_time, 0, 1000)
        c_curve = call.member("curve", curve, Curve)
        c_positioning = call.member("positioning", positioning, Positioning)
        call.command(
            card,
            nodes,
            slots,
            c_corner_x,
            c_corner_y,
            c_end_x,
            c_end_y,
            c_mode,
            c_size,
            c_start_velocity,
            c_cruise_velocity,
            c_end_velocity,
            c_first_ramp_time,
            c_second_ramp_time,
            c_curve,
            c_positioning,
        )

    def start_v3_rline_xyz(
        self,
        addresses: Sequence[Address],
        *,
        corner_x: int,
        corner_y: int,
        corner_z: int,
        end_x: int,
        end_y: int,
        end_z: int,
        mode: CornerMode,
        size: float,
        start_velocity: int,
        cruise_velocity: int,
        end_velocity: int,
        first_ramp_time: float,
        second_ramp_time: float,
        curve: Curve,
        positioning: Positioning,
    ) -> None:
        """Rounds a corner on three axes, with its own start, cruise and end speeds.

        C: `_DMC_01_start_v3_rline_xyz`, manual 40.4. Devices: servo, pulseMode2.

        Args:
            addresses: 3 different axes of one card.
            corner_x: Where the two lines meet, on the first axis. Unit: pulse. In C: `I32
                Target_Pos1_X`.
            corner_y: Where the two lines meet, on the second axis. Unit: pulse. In C: `I32
                Target_Pos1_Y`.
            corner_z: Where the two lines meet, on the third axis. Unit: pulse. In C: `I32
                Target_Pos1_Z`.
            end_x: The end, on the first axis. Unit: pulse. In C: `I32 Target_Pos2_X`.
            end_y: The end, on the second axis. Unit: pulse. In C: `I32 Target_Pos2_Y`.
            end_z: The end, on the third axis. Unit: pulse. In C: `I32 Target_Pos2_Z`.
            mode: What the size of a rounded corner measures. In C: `U16 Mode`.
            size: What the mode measures. Unit: pulse. Range: 0 or more. In C: `F64 Parameter`.
            start_velocity: The speed at which the move sets off. It may exceed the cruise speed.
                Unit: pulse/s. Range: 0 or more. In C: `I32 StrVel`.
            cruise_velocity: The speed between the two ramps. Unit: pulse/s. Range: 1 or more. In C:
                `I32 ConstVel`.
            end_velocity: The speed on arrival. It may exceed the cruise speed. Unit: pulse/s.
                Range: 0 or more. In C: `I32 EndVel`.
            first_ramp_time: The time from start speed to cruise speed. Unit: s. Range: 0 to 1000.
                In C: `F64 Tacc`.
            second_ramp_time: The time from cruise speed to end speed. Unit: s. Range: 0 to 1000. In
                C: `F64 Tdec`.
            curve: The shape of a speed ramp. In C: `U16 Curve_Mode`.
            positioning: How coordinates are counted. The manual's examples in 34.1, 40.3 and 40.4
                have the two the wrong way round. In C: `U16 R_A_Mode`.
        """
        call = Call(self._driver, "start_v3_rline_xyz", "_DMC_01_start_v3_rline_xyz")
        card, nodes, slots = call.axes(addresses, 3, 3)
        c_corner_x = call.integer("corner_x", corner_x, I32_MIN, I32_MAX)
        c_corner_y = call.integer("corner_y", corner_y, I32_MIN, I32_MAX)
        c_corner_z = call.integer("corner_z", corner_z, I32_MIN, I32_MAX)
        c_end_x = call.integer("end_x", end_x, I32_MIN, I32_MAX)
        c_end_y = call.integer("end_y", end_y, I32_MIN, I32_MAX)
        c_end_z = call.integer("end_z", end_z, I32_MIN, I32_MAX)
        c_mode = call.member("mode", mode, CornerMode)
        c_size = call.number("size", size, 0, INFINITY)
        c_start_velocity = call.integer("start_velocity", start_velocity, 0, I32_MAX)
        c_cruise_velocity = call.integer("cruise_velocity", cruise_velocity, 1, I32_MAX)
        c_end_velocity = call.integer("end_velocity", end_velocity, 0, I32_MAX)
        c_first_ramp_time = call.number("first_ramp_time", first_ramp_time, 0, 1000)
        c_second_ramp_time = call.number("second_ramp_time", second_ramp_time, 0, 1000)
        c_curve = call.member("curve", curve, Curve)
        c_positioning = call.member("positioning", positioning, Positioning)
        call.command(
            card,
            nodes,
            slots,
            c_corner_x,
            c_corner_y,
            c_corner_z,
            c_end_x,
            c_end_y,
            c_end_z,
            c_mode,
            c_size,
            c_start_velocity,
            c_cruise_velocity,
            c_end_velocity,
            c_first_ramp_time,
            c_second_ramp_time,
            c_curve,
            c_positioning,
        )
