# Generated from spec/functions/18-single-axis.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._address import Address
from ..._calls.call import Call, Wrappers
from ..._calls.checks import I32_MAX, I32_MIN
from ..enums import Curve, ErrorCode, FeedOverrideMode, Positioning


class SingleAxisApi(Wrappers):
    """Single-axis moves: chapter 18 of the manual."""

    def start_tr_move(
        self,
        address: Address,
        *,
        distance: int,
        start_velocity: int,
        max_velocity: int,
        accel_time: float,
        decel_time: float,
    ) -> None:
        """Moves an axis by a distance, with trapezoidal ramps.

        C: `_DMC_01_start_tr_move`, manual 18.1. Devices: servo, pulseMode2.

        Args:
            distance: The travel, with its sign. Unit: pulse. In C: `I32 Dist`.
            start_velocity: The speed at which the move sets off. Unit: pulse/s. Range: 0 or more.
                At most `max_velocity`. In C: `I32 StrVel`.
            max_velocity: The top speed along the path. Unit: pulse/s. Range: 1 or more. In C: `I32
                MaxVel`.
            accel_time: The time from start speed to top speed. Unit: s. Range: 0 to 1000. In C:
                `F64 Tacc`.
            decel_time: The time from top speed to the stop. Unit: s. Range: 0 to 1000. In C: `F64
                Tdec`.
        """
        call = Call(self._driver, "start_tr_move", "_DMC_01_start_tr_move")
        card, node, slot = call.slot(address)
        c_distance = call.integer("distance", distance, I32_MIN, I32_MAX)
        c_start_velocity = call.integer("start_velocity", start_velocity, 0, I32_MAX)
        c_max_velocity = call.integer("max_velocity", max_velocity, 1, I32_MAX)
        c_accel_time = call.number("accel_time", accel_time, 0, 1000)
        c_decel_time = call.number("decel_time", decel_time, 0, 1000)
        call.at_most("start_velocity", c_start_velocity, "max_velocity", c_max_velocity)
        call.command(
            card,
            node,
            slot,
            c_distance,
            c_start_velocity,
            c_max_velocity,
            c_accel_time,
            c_decel_time,
        )

    def start_sr_move(
        self,
        address: Address,
        *,
        distance: int,
        start_velocity: int,
        max_velocity: int,
        accel_time: float,
        decel_time: float,
    ) -> None:
        """Moves an axis by a distance, with S-curve ramps.

        C: `_DMC_01_start_sr_move`, manual 18.2. Devices: servo, pulseMode2.

        Args:
            distance: The travel, with its sign. Unit: pulse. In C: `I32 Dist`.
            start_velocity: The speed at which the move sets off. Unit: pulse/s. Range: 0 or more.
                At most `max_velocity`. In C: `I32 StrVel`.
            max_velocity: The top speed along the path. Unit: pulse/s. Range: 1 or more. In C: `I32
                MaxVel`.
            accel_time: The time from start speed to top speed. Unit: s. Range: 0 to 1000. In C:
                `F64 Tacc`.
            decel_time: The time from top speed to the stop. Unit: s. Range: 0 to 1000. In C: `F64
                Tdec`.
        """
        call = Call(self._driver, "start_sr_move", "_DMC_01_start_sr_move")
        card, node, slot = call.slot(address)
        c_distance = call.integer("distance", distance, I32_MIN, I32_MAX)
        c_start_velocity = call.integer("start_velocity", start_velocity, 0, I32_MAX)
        c_max_velocity = call.integer("max_velocity", max_velocity, 1, I32_MAX)
        c_accel_time = call.number("accel_time", accel_time, 0, 1000)
        c_decel_time = call.number("decel_time", decel_time, 0, 1000)
        call.at_most("start_velocity", c_start_velocity, "max_velocity", c_max_velocity)
        call.command(
            card,
            node,
            slot,
            c_distance,
            c_start_velocity,
            c_max_velocity,
            c_accel_time,
            c_decel_time,
        )

    def start_ta_move(
        self,
        address: Address,
        *,
        position: int,
        start_velocity: int,
        max_velocity: int,
        accel_time: float,
        decel_time: float,
    ) -> None:
        """Moves an axis to a position, with trapezoidal ramps.

        C: `_DMC_01_start_ta_move`, manual 18.3. Devices: servo, pulseMode2.

        Args:
            position: Where it ends. Unit: pulse. In C: `I32 Dist`.
            start_velocity: The speed at which the move sets off. Unit: pulse/s. Range: 0 or more.
                At most `max_velocity`. In C: `I32 StrVel`.
            max_velocity: The top speed along the path. Unit: pulse/s. Range: 1 or more. In C: `I32
                MaxVel`.
            accel_time: The time from start speed to top speed. Unit: s. Range: 0 to 1000. In C:
                `F64 Tacc`.
            decel_time: The time from top speed to the stop. Unit: s. Range: 0 to 1000. In C: `F64
                Tdec`.
        """
        call = Call(self._driver, "start_ta_move", "_DMC_01_start_ta_move")
        card, node, slot = call.slot(address)
        c_position = call.integer("position", position, I32_MIN, I32_MAX)
        c_start_velocity = call.integer("start_velocity", start_velocity, 0, I32_MAX)
        c_max_velocity = call.integer("max_velocity", max_velocity, 1, I32_MAX)
        c_accel_time = call.number("accel_time", accel_time, 0, 1000)
        c_decel_time = call.number("decel_time", decel_time, 0, 1000)
        call.at_most("start_velocity", c_start_velocity, "max_velocity", c_max_velocity)
        call.command(
            card,
            node,
            slot,
            c_position,
            c_start_velocity,
            c_max_velocity,
            c_accel_time,
            c_decel_time,
        )

    def start_sa_move(
        self,
        address: Address,
        *,
        position: int,
        start_velocity: int,
        max_velocity: int,
        accel_time: float,
        decel_time: float,
    ) -> None:
        """Moves an axis to a position, with S-curve ramps.

        C: `_DMC_01_start_sa_move`, manual 18.4 (number inferred). Devices: servo, pulseMode2.

        Args:
            position: Where it ends. Unit: pulse. In C: `I32 Dist`.
            start_velocity: The speed at which the move sets off. Unit: pulse/s. Range: 0 or more.
                At most `max_velocity`. In C: `I32 StrVel`.
            max_velocity: The top speed along the path. Unit: pulse/s. Range: 1 or more. In C: `I32
                MaxVel`.
            accel_time: The time from start speed to top speed. Unit: s. Range: 0 to 1000. In C:
                `F64 Tacc`.
            decel_time: The time from top speed to the stop. Unit: s. Range: 0 to 1000. In C: `F64
                Tdec`.
        """
        call = Call(self._driver, "start_sa_move", "_DMC_01_start_sa_move")
        card, node, slot = call.slot(address)
        c_position = call.integer("position", position, I32_MIN, I32_MAX)
        c_start_velocity = call.integer("start_velocity", start_velocity, 0, I32_MAX)
        c_max_velocity = call.integer("max_velocity", max_velocity, 1, I32_MAX)
        c_accel_time = call.number("accel_time", accel_time, 0, 1000)
        c_decel_time = call.number("decel_time", decel_time, 0, 1000)
        call.at_most("start_velocity", c_start_velocity, "max_velocity", c_max_velocity)
        call.command(
            card,
            node,
            slot,
            c_position,
            c_start_velocity,
            c_max_velocity,
            c_accel_time,
            c_decel_time,
        )

    def p_change(self, address: Address, *, position: int) -> None:
        """Gives the running move a new target. The buffer must be empty.

        C: `_DMC_01_p_change`, manual 18.5. Devices: servo, pulseMode2.

        Args:
            position: The new target. Unit: pulse. In C: `I32 NewPos`.
        """
        call = Call(self._driver, "p_change", "_DMC_01_p_change")
        card, node, slot = call.slot(address)
        c_position = call.integer("position", position, I32_MIN, I32_MAX)
        call.command(card, node, slot, c_position)

    def v_change(self, address: Address, *, velocity: int, change_time: float) -> ErrorCode | None:
        """Gives the running move a new speed. For an interpolated move, address its first axis.

        C: `_DMC_01_v_change`, manual 18.6. Devices: servo, pulseMode2.

        Args:
            velocity: The new top speed. Unit: pulse/s. Range: 0 or more. In C: `I32 NewSpeed`.
            change_time: The time taken to reach it. Unit: s. Range: 0 to 1000. In C: `F64 sec`.

        Returns:
            The remark with which the card accepted the call, if any.
        """
        call = Call(self._driver, "v_change", "_DMC_01_v_change")
        card, node, slot = call.slot(address)
        c_velocity = call.integer("velocity", velocity, 0, I32_MAX)
        c_change_time = call.number("change_time", change_time, 0, 1000)
        return call.command(card, node, slot, c_velocity, c_change_time)

    def start_tr_move_2seg(
        self,
        address: Address,
        *,
        distance: int,
        distance2: int,
        start_velocity: int,
        max_velocity: int,
        max_velocity2: int,
        accel_time: float,
        change_time: float,
        decel_time: float,
    ) -> None:
        """Moves an axis by two distances at two speeds, with trapezoidal ramps. The speed changes
        after the first.

        Assumed: The 2seg moves begin to change speed where the first segment ends. The 2seg2 moves
        have finished changing there.

        C: `_DMC_01_start_tr_move_2seg`, manual 18.7. Devices: servo, pulseMode2.

        Args:
            distance: The length of the first segment. Unit: pulse. In C: `I32 Dist`.
            distance2: The length of the second segment. It must have the sign of the first. Unit:
                pulse. In C: `I32 Dist2`.
            start_velocity: The speed at which the move sets off. Unit: pulse/s. Range: 0 or more.
                At most `max_velocity`. In C: `I32 StrVel`.
            max_velocity: The top speed of the first segment. Unit: pulse/s. Range: 1 or more. In C:
                `I32 MaxVel`.
            max_velocity2: The top speed of the second segment. Unit: pulse/s. Range: 1 or more. In
                C: `I32 MaxVel2`.
            accel_time: The time from start speed to the first top speed. Unit: s. Range: 0 to 1000.
                In C: `F64 Tacc`.
            change_time: The time from one top speed to the other. Unit: s. Range: 0 to 1000. In C:
                `F64 Tsec`.
            decel_time: The time from the second top speed to the stop. Unit: s. Range: 0 to 1000.
                In C: `F64 Tdec`.
        """
        call = Call(self._driver, "start_tr_move_2seg", "_DMC_01_start_tr_move_2seg")
        card, node, slot = call.slot(address)
        c_distance = call.integer("distance", distance, I32_MIN, I32_MAX)
        c_distance2 = call.integer("distance2", distance2, I32_MIN, I32_MAX)
        c_start_velocity = call.integer("start_velocity", start_velocity, 0, I32_MAX)
        c_max_velocity = call.integer("max_velocity", max_velocity, 1, I32_MAX)
        c_max_velocity2 = call.integer("max_velocity2", max_velocity2, 1, I32_MAX)
        c_accel_time = call.number("accel_time", accel_time, 0, 1000)
        c_change_time = call.number("change_time", change_time, 0, 1000)
        c_decel_time = call.number("decel_time", decel_time, 0, 1000)
        call.at_most("start_velocity", c_start_velocity, "max_velocity", c_max_velocity)
        call.command(
            card,
            node,
            slot,
            c_distance,
            c_distance2,
            c_start_velocity,
            c_max_velocity,
            c_max_velocity2,
            c_accel_time,
            c_change_time,
            c_decel_time,
        )

    def start_sr_move_2seg(
        self,
        address: Address,
        *,
        distance: int,
        distance2: int,
        start_velocity: int,
        max_velocity: int,
        max_velocity2: int,
        accel_time: float,
        change_time: float,
        decel_time: float,
    ) -> None:
        """Moves an axis by two distances at two speeds, with S-curve ramps. The speed changes after
        the first.

        Assumed: The 2seg moves begin to change speed where the first segment ends. The 2seg2 moves
        have finished changing there.

        C: `_DMC_01_start_sr_move_2seg`, manual 18.8. Devices: servo, pulseMode2.

        Args:
            distance: The length of the first segment. Unit: pulse. In C: `I32 Dist`.
            distance2: The length of the second segment. It must have the sign of the first. Unit:
                pulse. In C: `I32 Dist2`.
            start_velocity: The speed at which the move sets off. Unit: pulse/s. Range: 0 or more.
                At most `max_velocity`. In C: `I32 StrVel`.
            max_velocity: The top speed of the first segment. Unit: pulse/s. Range: 1 or more. In C:
                `I32 MaxVel`.
            max_velocity2: The top speed of the second segment. Unit: pulse/s. Range: 1 or more. In
                C: `I32 MaxVel2`.
            accel_time: The time from start speed to the first top speed. Unit: s. Range: 0 to 1000.
                In C: `F64 Tacc`.
            change_time: The time from one top speed to the other. Unit: s. Range: 0 to 1000. In C:
                `F64 Tsec`.
            decel_time: The time from the second top speed to the stop. Unit: s. Range: 0 to 1000.
                In C: `F64 Tdec`.
        """
        call = Call(self._driver, "start_sr_move_2seg", "_DMC_01_start_sr_move_2seg")
        card, node, slot = call.slot(address)
        c_distance = call.integer("distance", distance, I32_MIN, I32_MAX)
        c_distance2 = call.integer("distance2", distance2, I32_MIN, I32_MAX)
        c_start_velocity = call.integer("start_velocity", start_velocity, 0, I32_MAX)
        c_max_velocity = call.integer("max_velocity", max_velocity, 1, I32_MAX)
        c_max_velocity2 = call.integer("max_velocity2", max_velocity2, 1, I32_MAX)
        c_accel_time = call.number("accel_time", accel_time, 0, 1000)
        c_change_time = call.number("change_time", change_time, 0, 1000)
        c_decel_time = call.number("decel_time", decel_time, 0, 1000)
        call.at_most("start_velocity", c_start_velocity, "max_velocity", c_max_velocity)
        call.command(
            card,
            node,
            slot,
            c_distance,
            c_distance2,
            c_start_velocity,
            c_max_velocity,
            c_max_velocity2,
            c_accel_time,
            c_change_time,
            c_decel_time,
        )

    def start_ta_move_2seg(
        self,
        address: Address,
        *,
        position: int,
        position2: int,
        start_velocity: int,
        max_velocity: int,
        max_velocity2: int,
        accel_time: float,
        change_time: float,
        decel_time: float,
    ) -> None:
        """Moves an axis through two positions at two speeds, with trapezoidal ramps. The speed
        changes after the first.

        Assumed: The 2seg moves begin to change speed where the first segment ends. The 2seg2 moves
        have finished changing there.

        C: `_DMC_01_start_ta_move_2seg`, manual 18.9. Devices: servo, pulseMode2.

        Args:
            position: Where the first segment ends. Unit: pulse. In C: `I32 Dist`.
            position2: Where the second segment ends. It must lie further along. Unit: pulse. In C:
                `I32 Dist2`.
            start_velocity: The speed at which the move sets off. Unit: pulse/s. Range: 0 or more.
                At most `max_velocity`. In C: `I32 StrVel`.
            max_velocity: The top speed of the first segment. Unit: pulse/s. Range: 1 or more. In C:
                `I32 MaxVel`.
            max_velocity2: The top speed of the second segment. Unit: pulse/s. Range: 1 or more. In
                C: `I32 MaxVel2`.
            accel_time: The time from start speed to the first top speed. Unit: s. Range: 0 to 1000.
                In C: `F64 Tacc`.
            change_time: The time from one top speed to the other. Unit: s. Range: 0 to 1000. In C:
                `F64 Tsec`.
            decel_time: The time from the second top speed to the stop. Unit: s. Range: 0 to 1000.
                In C: `F64 Tdec`.
        """
        call = Call(self._driver, "start_ta_move_2seg", "_DMC_01_start_ta_move_2seg")
        card, node, slot = call.slot(address)
        c_position = call.integer("position", position, I32_MIN, I32_MAX)
        c_position2 = call.integer("position2", position2, I32_MIN, I32_MAX)
        c_start_velocity = call.integer("start_velocity", start_velocity, 0, I32_MAX)
        c_max_velocity = call.integer("max_velocity", max_velocity, 1, I32_MAX)
        c_max_velocity2 = call.integer("max_velocity2", max_velocity2, 1, I32_MAX)
        c_accel_time = call.number("accel_time", accel_time, 0, 1000)
        c_change_time = call.number("change_time", change_time, 0, 1000)
        c_decel_time = call.number("decel_time", decel_time, 0, 1000)
        call.at_most("start_velocity", c_start_velocity, "max_velocity", c_max_velocity)
        call.command(
            card,
            node,
            slot,
            c_position,
            c_position2,
            c_start_velocity,
            c_max_velocity,
            c_max_velocity2,
            c_accel_time,
            c_change_time,
            c_decel_time,
        )

    def start_sa_move_2seg(
        self,
        address: Address,
        *,
        position: int,
        position2: int,
        start_velocity: int,
        max_velocity: int,
        max_velocity2: int,
        accel_time: float,
        change_time: float,
        decel_time: float,
    ) -> None:
        """Moves an axis through two positions at two speeds, with S-curve ramps. The speed changes
        after the first.

        Assumed: The 2seg moves begin to change speed where the first segment ends. The 2seg2 moves
        have finished changing there.

        C: `_DMC_01_start_sa_move_2seg`, manual 18.10. Devices: servo, pulseMode2.

        Args:
            position: Where the first segment ends. Unit: pulse. In C: `I32 Dist`.
            position2: Where the second segment ends. It must lie further along. Unit: pulse. In C:
                `I32 Dist2`.
            start_velocity: The speed at which the move sets off. Unit: pulse/s. Range: 0 or more.
                At most `max_velocity`. In C: `I32 StrVel`.
            max_velocity: The top speed of the first segment. Unit: pulse/s. Range: 1 or more. In C:
                `I32 MaxVel`.
            max_velocity2: The top speed of the second segment. Unit: pulse/s. Range: 1 or more. In
                C: `I32 MaxVel2`.
            accel_time: The time from start speed to the first top speed. Unit: s. Range: 0 to 1000.
                In C: `F64 Tacc`.
            change_time: The time from one top speed to the other. Unit: s. Range: 0 to 1000. In C:
                `F64 Tsec`.
            decel_time: The time from the second top speed to the stop. Unit: s. Range: 0 to 1000.
                In C: `F64 Tdec`.
        """
        call = Call(self._driver, "start_sa_move_2seg", "_DMC_01_start_sa_move_2seg")
        card, node, slot = call.slot(address)
        c_position = call.integer("position", position, I32_MIN, I32_MAX)
        c_position2 = call.integer("position2", position2, I32_MIN, I32_MAX)
        c_start_velocity = call.integer("start_velocity", start_velocity, 0, I32_MAX)
        c_max_velocity = call.integer("max_velocity", max_velocity, 1, I32_MAX)
        c_max_velocity2 = call.integer("max_velocity2", max_velocity2, 1, I32_MAX)
        c_accel_time = call.number("accel_time", accel_time, 0, 1000)
        c_change_time = call.number("change_time", change_time, 0, 1000)
        c_decel_time = call.number("decel_time", decel_time, 0, 1000)
        call.at_most("start_velocity", c_start_velocity, "max_velocity", c_max_velocity)
        call.command(
            card,
            node,
            slot,
            c_position,
            c_position2,
            c_start_velocity,
            c_max_velocity,
            c_max_velocity2,
            c_accel_time,
            c_change_time,
            c_decel_time,
        )

    def start_tr_move_2seg2(
        self,
        address: Address,
        *,
        distance: int,
        distance2: int,
        start_velocity: int,
        max_velocity: int,
        max_velocity2: int,
        accel_time: float,
        change_time: float,
        decel_time: float,
    ) -> None:
        """Moves an axis by two distances at two speeds, with trapezoidal ramps. The speed changes
        within the first.

        Assumed: The 2seg moves begin to change speed where the first segment ends. The 2seg2 moves
        have finished changing there.

        C: `_DMC_01_start_tr_move_2seg2`, manual 18.11. Devices: servo, pulseMode2.

        Args:
            distance: The length of the first segment. Unit: pulse. In C: `I32 Dist`.
            distance2: The length of the second segment. It must have the sign of the first. Unit:
                pulse. In C: `I32 Dist2`.
            start_velocity: The speed at which the move sets off. Unit: pulse/s. Range: 0 or more.
                At most `max_velocity`. In C: `I32 StrVel`.
            max_velocity: The top speed of the first segment. Unit: pulse/s. Range: 1 or more. In C:
                `I32 MaxVel`.
            max_velocity2: The top speed of the second segment. Unit: pulse/s. Range: 1 or more. In
                C: `I32 MaxVel2`.
            accel_time: The time from start speed to the first top speed. Unit: s. Range: 0 to 1000.
                In C: `F64 Tacc`.
            change_time: The time from one top speed to the other. Unit: s. Range: 0 to 1000. In C:
                `F64 Tsec`.
            decel_time: The time from the second top speed to the stop. Unit: s. Range: 0 to 1000.
                In C: `F64 Tdec`.
        """
        call = Call(self._driver, "start_tr_move_2seg2", "_DMC_01_start_tr_move_2seg2")
        card, node, slot = call.slot(address)
        c_distance = call.integer("distance", distance, I32_MIN, I32_MAX)
        c_distance2 = call.integer("distance2", distance2, I32_MIN, I32_MAX)
        c_start_velocity = call.integer("start_velocity", start_velocity, 0, I32_MAX)
        c_max_velocity = call.integer("max_velocity", max_velocity, 1, I32_MAX)
        c_max_velocity2 = call.integer("max_velocity2", max_velocity2, 1, I32_MAX)
        c_accel_time = call.number("accel_time", accel_time, 0, 1000)
        c_change_time = call.number("change_time", change_time, 0, 1000)
        c_decel_time = call.number("decel_time", decel_time, 0, 1000)
        call.at_most("start_velocity", c_start_velocity, "max_velocity", c_max_velocity)
        call.command(
            card,
            node,
            slot,
            c_distance,
            c_distance2,
            c_start_velocity,
            c_max_velocity,
            c_max_velocity2,
            c_accel_time,
            c_change_time,
            c_decel_time,
        )

    def start_sr_move_2seg2(
        self,
        address: Address,
        *,
        distance: int,
        distance2: int,
        start_velocity: int,
        max_velocity: int,
        max_velocity2: int,
        accel_time: float,
        change_time: float,
        decel_time: float,
    ) -> None:
        """Moves an axis by two distances at two speeds, with S-curve ramps. The speed changes
        within the first.

        Assumed: The 2seg moves begin to change speed where the first segment ends. The 2seg2 moves
        have finished changing there.

        C: `_DMC_01_start_sr_move_2seg2`, manual 18.12. Devices: servo, pulseMode2.

        Args:
            distance: The length of the first segment. Unit: pulse. In C: `I32 Dist`.
            distance2: The length of the second segment. It must have the sign of the first. Unit:
                pulse. In C: `I32 Dist2`.
            start_velocity: The speed at which the move sets off. Unit: pulse/s. Range: 0 or more.
                At most `max_velocity`. In C: `I32 StrVel`.
            max_velocity: The top speed of the first segment. Unit: pulse/s. Range: 1 or more. In C:
                `I32 MaxVel`.
            max_velocity2: The top speed of the second segment. Unit: pulse/s. Range: 1 or more. In
                C: `I32 MaxVel2`.
            accel_time: The time from start speed to the first top speed. Unit: s. Range: 0 to 1000.
                In C: `F64 Tacc`.
            change_time: The time from one top speed to the other. Unit: s. Range: 0 to 1000. In C:
                `F64 Tsec`.
            decel_time: The time from the second top speed to the stop. Unit: s. Range: 0 to 1000.
                In C: `F64 Tdec`.
        """
        call = Call(self._driver, "start_sr_move_2seg2", "_DMC_01_start_sr_move_2seg2")
        card, node, slot = call.slot(address)
        c_distance = call.integer("distance", distance, I32_MIN, I32_MAX)
        c_distance2 = call.integer("distance2", distance2, I32_MIN, I32_MAX)
        c_start_velocity = call.integer("start_velocity", start_velocity, 0, I32_MAX)
        c_max_velocity = call.integer("max_velocity", max_velocity, 1, I32_MAX)
        c_max_velocity2 = call.integer("max_velocity2", max_velocity2, 1, I32_MAX)
        c_accel_time = call.number("accel_time", accel_time, 0, 1000)
        c_change_time = call.number("change_time", change_time, 0, 1000)
        c_decel_time = call.number("decel_time", decel_time, 0, 1000)
        call.at_most("start_velocity", c_start_velocity, "max_velocity", c_max_velocity)
        call.command(
            card,
            node,
            slot,
            c_distance,
            c_distance2,
            c_start_velocity,
            c_max_velocity,
            c_max_velocity2,
            c_accel_time,
            c_change_time,
            c_decel_time,
        )

    def start_ta_move_2seg2(
        self,
        address: Address,
        *,
        position: int,
        position2: int,
        start_velocity: int,
        max_velocity: int,
        max_velocity2: int,
        accel_time: float,
        change_time: float,
        decel_time: float,
    ) -> None:
        """Moves an axis through two positions at two speeds, with trapezoidal ramps. The speed
        changes before the first.

        Assumed: The 2seg moves begin to change speed where the first segment ends. The 2seg2 moves
        have finished changing there.

        C: `_DMC_01_start_ta_move_2seg2`, manual 18.13. Devices: servo, pulseMode2.

        Args:
            position: Where the first segment ends. Unit: pulse. In C: `I32 Dist`.
            position2: Where the second segment ends. It must lie further along. Unit: pulse. In C:
                `I32 Dist2`.
            start_velocity: The speed at which the move sets off. Unit: pulse/s. Range: 0 or more.
                At most `max_velocity`. In C: `I32 StrVel`.
            max_velocity: The top speed of the first segment. Unit: pulse/s. Range: 1 or more. In C:
                `I32 MaxVel`.
            max_velocity2: The top speed of the second segment. Unit: pulse/s. Range: 1 or more. In
                C: `I32 MaxVel2`.
            accel_time: The time from start speed to the first top speed. Unit: s. Range: 0 to 1000.
                In C: `F64 Tacc`.
            change_time: The time from one top speed to the other. Unit: s. Range: 0 to 1000. In C:
                `F64 Tsec`.
            decel_time: The time from the second top speed to the stop. Unit: s. Range: 0 to 1000.
                In C: `F64 Tdec`.
        """
        call = Call(self._driver, "start_ta_move_2seg2", "_DMC_01_start_ta_move_2seg2")
        card, node, slot = call.slot(address)
        c_position = call.integer("position", position, I32_MIN, I32_MAX)
        c_position2 = call.integer("position2", position2, I32_MIN, I32_MAX)
        c_start_velocity = call.integer("start_velocity", start_velocity, 0, I32_MAX)
        c_max_velocity = call.integer("max_velocity", max_velocity, 1, I32_MAX)
        c_max_velocity2 = call.integer("max_velocity2", max_velocity2, 1, I32_MAX)
        c_accel_time = call.number("accel_time", accel_time, 0, 1000)
        c_change_time = call.number("change_time", change_time, 0, 1000)
        c_decel_time = call.number("decel_time", decel_time, 0, 1000)
        call.at_most("start_velocity", c_start_velocity, "max_velocity", c_max_velocity)
        call.command(
            card,
            node,
            slot,
            c_position,
            c_position2,
            c_start_velocity,
            c_max_velocity,
            c_max_velocity2,
            c_accel_time,
            c_change_time,
            c_decel_time,
        )

    def start_sa_move_2seg2(
        self,
        address: Address,
        *,
        position: int,
        position2: int,
        start_velocity: int,
        max_velocity: int,
        max_velocity2: int,
        accel_time: float,
        change_time: float,
        decel_time: float,
    ) -> None:
        """Moves an axis through two positions at two speeds, with S-curve ramps. The speed changes
        before the first.

        Assumed: The 2seg moves begin to change speed where the first segment ends. The 2seg2 moves
        have finished changing there.

        C: `_DMC_01_start_sa_move_2seg2`, manual 18.14. Devices: servo, pulseMode2.

        Args:
            position: Where the first segment ends. Unit: pulse. In C: `I32 Dist`.
            position2: Where the second segment ends. It must lie further along. Unit: pulse. In C:
                `I32 Dist2`.
            start_velocity: The speed at which the move sets off. Unit: pulse/s. Range: 0 or more.
                At most `max_velocity`. In C: `I32 StrVel`.
            max_velocity: The top speed of the first segment. Unit: pulse/s. Range: 1 or more. In C:
                `I32 MaxVel`.
            max_velocity2: The top speed of the second segment. Unit: pulse/s. Range: 1 or more. In
                C: `I32 MaxVel2`.
            accel_time: The time from start speed to the first top speed. Unit: s. Range: 0 to 1000.
                In C: `F64 Tacc`.
            change_time: The time from one top speed to the other. Unit: s. Range: 0 to 1000. In C:
                `F64 Tsec`.
            decel_time: The time from the second top speed to the stop. Unit: s. Range: 0 to 1000.
                In C: `F64 Tdec`.
        """
        call = Call(self._driver, "start_sa_move_2seg2", "_DMC_01_start_sa_move_2seg2")
        card, node, slot = call.slot(address)
        c_position = call.integer("position", position, I32_MIN, I32_MAX)
        c_position2 = call.integer("position2", position2, I32_MIN, I32_MAX)
        c_start_velocity = call.integer("start_velocity", start_velocity, 0, I32_MAX)
        c_max_velocity = call.integer("max_velocity", max_velocity, 1, I32_MAX)
        c_max_velocity2 = call.integer("max_velocity2", max_velocity2, 1, I32_MAX)
        c_accel_time = call.number("accel_time", accel_time, 0, 1000)
        c_change_time = call.number("change_time", change_time, 0, 1000)
        c_decel_time = call.number("decel_time", decel_time, 0, 1000)
        call.at_most("start_velocity", c_start_velocity, "max_velocity", c_max_velocity)
        call.command(
            card,
            node,
            slot,
            c_position,
            c_position2,
            c_start_velocity,
            c_max_velocity,
            c_max_velocity2,
            c_accel_time,
            c_change_time,
            c_decel_time,
        )

    def feedrate_overwrite(
        self, address: Address, *, mode: FeedOverrideMode, value: int, change_time: float
    ) -> ErrorCode | None:
        """Overrides the speed of running, buffered or future moves.

        C: `_DMC_01_feedrate_overwrite`, manual 18.15. Devices: servo, pulseMode2.

        Args:
            mode: What a feed override changes. In C: `U16 Mode`.
            value: Pulses a second, or a percentage in Percent mode. Range: 0 or more. In C: `I32
                New_Speed`.
            change_time: The time taken to reach the new speed. Unit: s. Range: 0 to 1000. In C:
                `F64 sec`.

        Returns:
            The remark with which the card accepted the call, if any.
        """
        call = Call(self._driver, "feedrate_overwrite", "_DMC_01_feedrate_overwrite")
        card, node, slot = call.slot(address)
        c_mode = call.member("mode", mode, FeedOverrideMode)
        c_value = call.integer("value", value, 0, I32_MAX)
        c_change_time = call.number("change_time", change_time, 0, 1000)
        return call.command(card, node, slot, c_mode, c_value, c_change_time)

    def start_v3_move(
        self,
        address: Address,
        *,
        target: int,
        start_velocity: int,
        cruise_velocity: int,
        end_velocity: int,
        first_ramp_time: float,
        second_ramp_time: float,
        curve: Curve,
        positioning: Positioning,
    ) -> None:
        """Moves an axis with its own start, cruise and end speeds.

        C: `_DMC_01_start_v3_move`, manual 18.16. Devices: servo, pulseMode2.

        Args:
            target: A distance or a position, as `positioning` says. Unit: pulse. In C: `I32 Dist`.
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
        call = Call(self._driver, "start_v3_move", "_DMC_01_start_v3_move")
        card, node, slot = call.slot(address)
        c_target = call.integer("target", target, I32_MIN, I32_MAX)
        c_start_velocity = call.integer("start_velocity", start_velocity, 0, I32_MAX)
        c_cruise_velocity = call.integer("cruise_velocity", cruise_velocity, 1, I32_MAX)
        c_end_velocity = call.integer("end_velocity", end_velocity, 0, I32_MAX)
        c_first_ramp_time = call.number("first_ramp_time", first_ramp_time, 0, 1000)
        c_second_ramp_time = call.number("second_ramp_time", second_ramp_time, 0, 1000)
        c_curve = call.member("curve", curve, Curve)
        c_positioning = call.member("positioning", positioning, Positioning)
        call.command(
            card,
            node,
            slot,
            c_target,
            c_start_velocity,
            c_cruise_velocity,
            c_end_velocity,
            c_first_ramp_time,
            c_second_ramp_time,
            c_curve,
            c_positioning,
        )
