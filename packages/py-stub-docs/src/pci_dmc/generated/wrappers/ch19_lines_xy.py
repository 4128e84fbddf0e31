# Generated from spec/functions/19-lines-xy.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from collections.abc import Sequence

from ..._address import Address
from ..._calls.call import Call, Wrappers
from ..._calls.checks import I32_MAX, I32_MIN
from ..enums import Curve, Positioning


class LinesXyApi(Wrappers):
    """Lines on two axes: chapter 19 of the manual."""

    def start_tr_move_xy(
        self,
        addresses: Sequence[Address],
        *,
        distance_x: int,
        distance_y: int,
        start_velocity: int,
        max_velocity: int,
        accel_time: float,
        decel_time: float,
    ) -> None:
        """Moves two axes along a line by given distances, with trapezoidal ramps.

        C: `_DMC_01_start_tr_move_xy`, manual 19.1. Devices: servo, pulseMode2.

        Args:
            addresses: 2 different axes of one card.
            distance_x: The travel of the first axis. Unit: pulse. In C: `I32 DisX`.
            distance_y: The travel of the second axis. Unit: pulse. In C: `I32 DisY`.
            start_velocity: The speed at which the move sets off. Unit: pulse/s. Range: 0 or more.
                At most `max_velocity`. In C: `I32 StrVel`.
            max_velocity: The top speed along the path. Unit: pulse/s. Range: 1 or more. In C: `I32
                MaxVel`.
            accel_time: The time from start speed to top speed. Unit: s. Range: 0 to 1000. In C:
                `F64 Tacc`.
            decel_time: The time from top speed to the stop. Unit: s. Range: 0 to 1000. In C: `F64
                Tdec`.
        """
        call = Call(self._driver, "start_tr_move_xy", "_DMC_01_start_tr_move_xy")
        card, nodes, slots = call.axes(addresses, 2, 2)
        c_distance_x = call.integer("distance_x", distance_x, I32_MIN, I32_MAX)
        c_distance_y = call.integer("distance_y", distance_y, I32_MIN, I32_MAX)
        c_start_velocity = call.integer("start_velocity", start_velocity, 0, I32_MAX)
        c_max_velocity = call.integer("max_velocity", max_velocity, 1, I32_MAX)
        c_accel_time = call.number("accel_time", accel_time, 0, 1000)
        c_decel_time = call.number("decel_time", decel_time, 0, 1000)
        call.at_most("start_velocity", c_start_velocity, "max_velocity", c_max_velocity)
        call.command(
            card,
            nodes,
            slots,
            c_distance_x,
            c_distance_y,
            c_start_velocity,
            c_max_velocity,
            c_accel_time,
            c_decel_time,
        )

    def start_sr_move_xy(
        self,
        addresses: Sequence[Address],
        *,
        distance_x: int,
        distance_y: int,
        start_velocity: int,
        max_velocity: int,
        accel_time: float,
        decel_time: float,
    ) -> None:
        """Moves two axes along a line by given distances, with S-curve ramps.

        C: `_DMC_01_start_sr_move_xy`, manual 19.2. Devices: servo, pulseMode2.

        Args:
            addresses: 2 different axes of one card.
            distance_x: The travel of the first axis. Unit: pulse. In C: `I32 DisX`.
            distance_y: The travel of the second axis. Unit: pulse. In C: `I32 DisY`.
            start_velocity: The speed at which the move sets off. Unit: pulse/s. Range: 0 or more.
                At most `max_velocity`. In C: `I32 StrVel`.
            max_velocity: The top speed along the path. Unit: pulse/s. Range: 1 or more. In C: `I32
                MaxVel`.
            accel_time: The time from start speed to top speed. Unit: s. Range: 0 to 1000. In C:
                `F64 Tacc`.
            decel_time: The time from top speed to the stop. Unit: s. Range: 0 to 1000. In C: `F64
                Tdec`.
        """
        call = Call(self._driver, "start_sr_move_xy", "_DMC_01_start_sr_move_xy")
        card, nodes, slots = call.axes(addresses, 2, 2)
        c_distance_x = call.integer("distance_x", distance_x, I32_MIN, I32_MAX)
        c_distance_y = call.integer("distance_y", distance_y, I32_MIN, I32_MAX)
        c_start_velocity = call.integer("start_velocity", start_velocity, 0, I32_MAX)
        c_max_velocity = call.integer("max_velocity", max_velocity, 1, I32_MAX)
        c_accel_time = call.number("accel_time", accel_time, 0, 1000)
        c_decel_time = call.number("decel_time", decel_time, 0, 1000)
        call.at_most("start_velocity", c_start_velocity, "max_velocity", c_max_velocity)
        call.command(
            card,
            nodes,
            slots,
            c_distance_x,
            c_distance_y,
            c_start_velocity,
            c_max_velocity,
            c_accel_time,
            c_decel_time,
        )

    def start_ta_move_xy(
        self,
        addresses: Sequence[Address],
        *,
        position_x: int,
        position_y: int,
        start_velocity: int,
        max_velocity: int,
        accel_time: float,
        decel_time: float,
    ) -> None:
        """Moves two axes along a line to a point, with trapezoidal ramps.

        C: `_DMC_01_start_ta_move_xy`, manual 19.3. Devices: servo, pulseMode2.

        Args:
            addresses: 2 different axes of one card.
            position_x: Where the first axis ends. Unit: pulse. In C: `I32 DisX`.
            position_y: Where the second axis ends. Unit: pulse. In C: `I32 DisY`.
            start_velocity: The speed at which the move sets off. Unit: pulse/s. Range: 0 or more.
                At most `max_velocity`. In C: `I32 StrVel`.
            max_velocity: The top speed along the path. Unit: pulse/s. Range: 1 or more. In C: `I32
                MaxVel`.
            accel_time: The time from start speed to top speed. Unit: s. Range: 0 to 1000. In C:
                `F64 Tacc`.
            decel_time: The time from top speed to the stop. Unit: s. Range: 0 to 1000. In C: `F64
                Tdec`.
        """
        call = Call(self._driver, "start_ta_move_xy", "_DMC_01_start_ta_move_xy")
        card, nodes, slots = call.axes(addresses, 2, 2)
        c_position_x = call.integer("position_x", position_x, I32_MIN, I32_MAX)
        c_position_y = call.integer("position_y", position_y, I32_MIN, I32_MAX)
        c_start_velocity = call.integer("start_velocity", start_velocity, 0, I32_MAX)
        c_max_velocity = call.integer("max_velocity", max_velocity, 1, I32_MAX)
        c_accel_time = call.number("accel_time", accel_time, 0, 1000)
        c_decel_time = call.number("decel_time", decel_time, 0, 1000)
        call.at_most("start_velocity", c_start_velocity, "max_velocity", c_max_velocity)
        call.command(
            card,
            nodes,
            slots,
            c_position_x,
            c_position_y,
            c_start_velocity,
            c_max_velocity,
            c_accel_time,
            c_decel_time,
        )

    def start_sa_move_xy(
        self,
        addresses: Sequence[Address],
        *,
        position_x: int,
        position_y: int,
        start_velocity: int,
        max_velocity: int,
        accel_time: float,
        decel_time: float,
    ) -> None:
        """Moves two axes along a line to a point, with S-curve ramps.

        C: `_DMC_01_start_sa_move_xy`, manual 19.4. Devices: servo, pulseMode2.

        Args:
            addresses: 2 different axes of one card.
            position_x: Where the first axis ends. Unit: pulse. In C: `I32 DisX`.
            position_y: Where the second axis ends. Unit: pulse. In C: `I32 DisY`.
            start_velocity: The speed at which the move sets off. Unit: pulse/s. Range: 0 or more.
                At most `max_velocity`. In C: `I32 StrVel`.
            max_velocity: The top speed along the path. Unit: pulse/s. Range: 1 or more. In C: `I32
                MaxVel`.
            accel_time: The time from start speed to top speed. Unit: s. Range: 0 to 1000. In C:
                `F64 Tacc`.
            decel_time: The time from top speed to the stop. Unit: s. Range: 0 to 1000. In C: `F64
                Tdec`.
        """
        call = Call(self._driver, "start_sa_move_xy", "_DMC_01_start_sa_move_xy")
        card, nodes, slots = call.axes(addresses, 2, 2)
        c_position_x = call.integer("position_x", position_x, I32_MIN, I32_MAX)
        c_position_y = call.integer("position_y", position_y, I32_MIN, I32_MAX)
        c_start_velocity = call.integer("start_velocity", start_velocity, 0, I32_MAX)
        c_max_velocity = call.integer("max_velocity", max_velocity, 1, I32_MAX)
        c_accel_time = call.number("accel_time", accel_time, 0, 1000)
        c_decel_time = call.number("decel_time", decel_time, 0, 1000)
        call.at_most("start_velocity", c_start_velocity, "max_velocity", c_max_velocity)
        call.command(
            card,
            nodes,
            slots,
            c_position_x,
            c_position_y,
            c_start_velocity,
            c_max_velocity,
            c_accel_time,
            c_decel_time,
        )

    def start_v3_move_xy(
        self,
        addresses: Sequence[Address],
        *,
        target_x: int,
        target_y: int,
        start_velocity: int,
        cruise_velocity: int,
        end_velocity: int,
        first_ramp_time: float,
        second_ramp_time: float,
        curve: Curve,
        positioning: Positioning,
    ) -> None:
        """Moves two axes along a line with its own start, cruise and end speeds.

        C: `_DMC_01_start_v3_move_xy`, manual 19.5. Devices: servo, pulseMode2.

        Args:
            addresses: 2 different axes of one card.
            target_x: A distance or a position, as `positioning` says. Unit: pulse. In C: `I32
                DisX`.
            target_y: A distance or a position, as `positioning` says. Unit: pulse. In C: `I32
                DisY`.
            start_velocity: The speed at which the move sets off. It may exceed the cruise speed.
                Unit: pulse/s. Range: 0 or more. In C: `I32 StrVel`.
            cruise_velocity: The speed between the two ramps. Unit: pulse/s. Range: 1 or more. In C:
                `I32 ConstVel`.
            end_velocity: The speed on arrival. It may exceed the cruise speed. Unit: pulse/s.
                Range: 0 or more. In C: `I32 EndVel`.
            first_ramp_time: The time from start speed to cruise speed. Unit: s. Range: 0 to 1000.
                In C: `F64 Tphase1`.
            second_ramp_time: The time from cruise speed to end speed. Unit: s. Range: 0 to 1000. In
                C: `F64 Tphase2`.
            curve: The shape of a speed ramp. In C: `U16 m_curve`.
            positioning: How coordinates are counted. The manual's examples in 34.1, 40.3 and 40.4
                have the two the wrong way round. In C: `U16 m_r_a`.
        """
        call = Call(self._driver, "start_v3_move_xy", "_DMC_01_start_v3_move_xy")
        card, nodes, slots = call.axes(addresses, 2, 2)
        c_target_x = call.integer("target_x", target_x, I32_MIN, I32_MAX)
        c_target_y = call.integer("target_y", target_y, I32_MIN, I32_MAX)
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
            c_target_x,
            c_target_y,
            c_start_velocity,
            c_cruise_velocity,
            c_end_velocity,
            c_first_ramp_time,
            c_second_ramp_time,
            c_curve,
            c_positioning,
        )
