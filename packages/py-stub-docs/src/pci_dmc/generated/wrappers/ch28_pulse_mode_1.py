# Generated from spec/functions/28-pulse-mode-1.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ..._address import Address
from ..._calls.buffers import allocate, set_bits
from ..._calls.call import Call, Wrappers
from ..._calls.checks import I32_MAX, I32_MIN, INFINITY
from ..enums import (
    ArcDirection,
    Curve,
    Direction,
    ErrorCode,
    HelixDirection,
    Positioning,
    ReferenceCounter,
    SlowDownAction,
)


@dataclass(frozen=True)
class Rm04piMd1GetSoftLimitStatusResult:
    """The result of `rm_04pi_md1_get_soft_limit_status`."""

    negative_slots: list[int]
    """Those at the lower limit. Range: 0 to 15. In C: `U16* NLimit_status`."""
    positive_slots: list[int]
    """Those at the upper limit. Range: 0 to 15. In C: `U16* PLimit_status`."""


class PulseMode1Api(Wrappers):
    """RM04PI moves in mode 1: chapter 28 of the manual."""

    def rm_04pi_md1_start_move(
        self,
        address: Address,
        *,
        target: int,
        start_velocity: int,
        max_velocity: int,
        accel_time: float,
        decel_time: float,
        curve: Curve,
        positioning: Positioning,
    ) -> None:
        """Moves one channel.

        C: `_DMC_01_rm_04pi_md1_start_move`, manual 28.1. Devices: pulseMode1.

        Args:
            target: A distance or a position, as `positioning` says. Unit: pulse. In C: `I32 Dist`.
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
        call = Call(self._driver, "rm_04pi_md1_start_move", "_DMC_01_rm_04pi_md1_start_move")
        card, node, slot = call.slot(address)
        c_target = call.integer("target", target, I32_MIN, I32_MAX)
        c_start_velocity = call.integer("start_velocity", start_velocity, 0, I32_MAX)
        c_max_velocity = call.integer("max_velocity", max_velocity, 1, I32_MAX)
        c_accel_time = call.number("accel_time", accel_time, 0, 1000)
        c_decel_time = call.number("decel_time", decel_time, 0, 1000)
        c_curve = call.member("curve", curve, Curve)
        c_positioning = call.member("positioning", positioning, Positioning)
        call.at_most("start_velocity", c_start_velocity, "max_velocity", c_max_velocity)
        call.command(
            card,
            node,
            slot,
            c_target,
            c_start_velocity,
            c_max_velocity,
            c_accel_time,
            c_decel_time,
            c_curve,
            c_positioning,
        )

    def rm_04pi_md1_v_move(
        self,
        address: Address,
        *,
        start_velocity: int,
        max_velocity: int,
        accel_time: float,
        direction: Direction,
        curve: Curve,
    ) -> None:
        """Runs one channel until it is stopped.

        C: `_DMC_01_rm_04pi_md1_v_move`, manual 28.2. Devices: pulseMode1.

        Args:
            start_velocity: The speed at which the move sets off. Unit: pulse/s. Range: 0 or more.
                At most `max_velocity`. In C: `I32 StrVel`.
            max_velocity: The top speed along the path. Unit: pulse/s. Range: 1 or more. In C: `I32
                MaxVel`.
            accel_time: The time from start speed to top speed. Unit: s. Range: 0 to 1000. In C:
                `F64 Tacc`.
            direction: A direction along an axis. In C: `I16 dir`.
            curve: The shape of a speed ramp. In C: `U16 m_curve`.
        """
        call = Call(self._driver, "rm_04pi_md1_v_move", "_DMC_01_rm_04pi_md1_v_move")
        card, node, slot = call.slot(address)
        c_start_velocity = call.integer("start_velocity", start_velocity, 0, I32_MAX)
        c_max_velocity = call.integer("max_velocity", max_velocity, 1, I32_MAX)
        c_accel_time = call.number("accel_time", accel_time, 0, 1000)
        c_direction = call.member("direction", direction, Direction)
        c_curve = call.member("curve", curve, Curve)
        call.at_most("start_velocity", c_start_velocity, "max_velocity", c_max_velocity)
        call.command(
            card, node, slot, c_start_velocity, c_max_velocity, c_accel_time, c_direction, c_curve
        )

    def rm_04pi_md1_start_line2(
        self,
        addresses: Sequence[Address],
        *,
        targets: Sequence[int],
        start_velocity: int,
        max_velocity: int,
        accel_time: float,
        decel_time: float,
        curve: Curve,
        positioning: Positioning,
    ) -> None:
        """Moves two channels along a line.

        C: `_DMC_01_rm_04pi_md1_start_line2`, manual 28.3. Devices: pulseMode1.

        Args:
            addresses: 2 different axes of one node.
            targets: Distances or positions, as `positioning` says. Unit: pulse. Length: 2. In C:
                `I32* Dist`.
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
        call = Call(self._driver, "rm_04pi_md1_start_line2", "_DMC_01_rm_04pi_md1_start_line2")
        card, node, slots = call.slots(addresses, 2, 2)
        c_targets = call.copy_list("targets", targets, allocate("I32", 2), 2, I32_MIN, I32_MAX)
        c_start_velocity = call.integer("start_velocity", start_velocity, 0, I32_MAX)
        c_max_velocity = call.integer("max_velocity", max_velocity, 1, I32_MAX)
        c_accel_time = call.number("accel_time", accel_time, 0, 1000)
        c_decel_time = call.number("decel_time", decel_time, 0, 1000)
        c_curve = call.member("curve", curve, Curve)
        c_positioning = call.member("positioning", positioning, Positioning)
        call.at_most("start_velocity", c_start_velocity, "max_velocity", c_max_velocity)
        call.command(
            card,
            node,
            slots,
            c_targets,
            c_start_velocity,
            c_max_velocity,
            c_accel_time,
            c_decel_time,
            c_curve,
            c_positioning,
        )

    def rm_04pi_md1_start_line3(
        self,
        addresses: Sequence[Address],
        *,
        targets: Sequence[int],
        start_velocity: int,
        max_velocity: int,
        accel_time: float,
        decel_time: float,
        curve: Curve,
        positioning: Positioning,
    ) -> None:
        """Moves three channels along a line.

        C: `_DMC_01_rm_04pi_md1_start_line3`, manual 28.4. Devices: pulseMode1.

        Args:
            addresses: 3 different axes of one node.
            targets: Distances or positions, as `positioning` says. Unit: pulse. Length: 3. In C:
                `I32* Dist`.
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
        call = Call(self._driver, "rm_04pi_md1_start_line3", "_DMC_01_rm_04pi_md1_start_line3")
        card, node, slots = call.slots(addresses, 3, 3)
        c_targets = call.copy_list("targets", targets, allocate("I32", 3), 3, I32_MIN, I32_MAX)
        c_start_velocity = call.integer("start_velocity", start_velocity, 0, I32_MAX)
        c_max_velocity = call.integer("max_velocity", max_velocity, 1, I32_MAX)
        c_accel_time = call.number("accel_time", accel_time, 0, 1000)
        c_decel_time = call.number("decel_time", decel_time, 0, 1000)
        c_curve = call.member("curve", curve, Curve)
        c_positioning = call.member("positioning", positioning, Positioning)
        call.at_most("start_velocity", c_start_velocity, "max_velocity", c_max_velocity)
        call.command(
            card,
            node,
            slots,
            c_targets,
            c_start_velocity,
            c_max_velocity,
            c_accel_time,
            c_decel_time,
            c_curve,
            c_positioning,
        )

    def rm_04pi_md1_start_line4(
        self,
        addresses: Sequence[Address],
        *,
        targets: Sequence[int],
        start_velocity: int,
        max_velocity: int,
        accel_time: float,
        decel_time: float,
        curve: Curve,
        positioning: Positioning,
    ) -> None:
        """Moves four channels along a line.

        C: `_DMC_01_rm_04pi_md1_start_line4`, manual 28.5. Devices: pulseMode1.

        Args:
            addresses: 4 different axes of one node.
            targets: Distances or positions, as `positioning` says. Unit: pulse. Length: 4. In C:
                `I32* Dist`.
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
        call = Call(self._driver, "rm_04pi_md1_start_line4", "_DMC_01_rm_04pi_md1_start_line4")
        card, node, slots = call.slots(addresses, 4, 4)
        c_targets = call.copy_list("targets", targets, allocate("I32", 4), 4, I32_MIN, I32_MAX)
        c_start_velocity = call.integer("start_velocity", start_velocity, 0, I32_MAX)
        c_max_velocity = call.integer("max_velocity", max_velocity, 1, I32_MAX)
        c_accel_time = call.number("accel_time", accel_time, 0, 1000)
        c_decel_time = call.number("decel_time", decel_time, 0, 1000)
        c_curve = call.member("curve", curve, Curve)
        c_positioning = call.member("positioning", positioning, Positioning)
        call.at_most("start_velocity", c_start_velocity, "max_velocity", c_max_velocity)
        call.command(
            card,
            node,
            slots,
            c_targets,
            c_start_velocity,
            c_max_velocity,
            c_accel_time,
            c_decel_time,
            c_curve,
            c_positioning,
        )

    def rm_04pi_md1_start_arc(
        self,
        addresses: Sequence[Address],
        *,
        center: Sequence[int],
        angle: float,
        start_velocity: int,
        max_velocity: int,
        accel_time: float,
        decel_time: float,
        curve: Curve,
        positioning: Positioning,
    ) -> None:
        """Turns two channels through an angle round a centre.

        C: `_DMC_01_rm_04pi_md1_start_arc`, manual 28.6. Devices: pulseMode1.

        Args:
            addresses: 2 different axes of one node.
            center: The centre, on each of the two channels. Unit: pulse. Length: 2. In C: `I32*
                Center`.
            angle: Positive is clockwise, with X to the right and Y up. Unit: degree. In C: `F64
                Angle`.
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
        call = Call(self._driver, "rm_04pi_md1_start_arc", "_DMC_01_rm_04pi_md1_start_arc")
        card, node, slots = call.slots(addresses, 2, 2)
        c_center = call.copy_list("center", center, allocate("I32", 2), 2, I32_MIN, I32_MAX)
        c_angle = call.number("angle", angle, -INFINITY, INFINITY)
        c_start_velocity = call.integer("start_velocity", start_velocity, 0, I32_MAX)
        c_max_velocity = call.integer("max_velocity", max_velocity, 1, I32_MAX)
        c_accel_time = call.number("accel_time", accel_time, 0, 1000)
        c_decel_time = call.number("decel_time", decel_time, 0, 1000)
        c_curve = call.member("curve", curve, Curve)
        c_positioning = call.member("positioning", positioning, Positioning)
        call.at_most("start_velocity", c_start_velocity, "max_velocity", c_max_velocity)
        call.command(
            card,
            node,
            slots,
            c_center,
            c_angle,
            c_start_velocity,
            c_max_velocity,
            c_accel_time,
            c_decel_time,
            c_curve,
            c_positioning,
        )

    def rm_04pi_md1_start_arc2(
        self,
        addresses: Sequence[Address],
        *,
        end: Sequence[int],
        angle: float,
        start_velocity: int,
        max_velocity: int,
        accel_time: float,
        decel_time: float,
        curve: Curve,
        positioning: Positioning,
    ) -> None:
        """Turns two channels through an angle to an end point.

        C: `_DMC_01_rm_04pi_md1_start_arc2`, manual 28.7 (number inferred). Devices: pulseMode1.

        Args:
            addresses: 2 different axes of one node.
            end: The end, on each of the two channels. Unit: pulse. Length: 2. In C: `I32* End`.
            angle: Positive is clockwise, with X to the right and Y up. Unit: degree. Not a multiple
                of 360. In C: `F64 Angle`.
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
        call = Call(self._driver, "rm_04pi_md1_start_arc2", "_DMC_01_rm_04pi_md1_start_arc2")
        card, node, slots = call.slots(addresses, 2, 2)
        c_end = call.copy_list("end", end, allocate("I32", 2), 2, I32_MIN, I32_MAX)
        c_angle = call.number("angle", angle, -INFINITY, INFINITY)
        c_start_velocity = call.integer("start_velocity", start_velocity, 0, I32_MAX)
        c_max_velocity = call.integer("max_velocity", max_velocity, 1, I32_MAX)
        c_accel_time = call.number("accel_time", accel_time, 0, 1000)
        c_decel_time = call.number("decel_time", decel_time, 0, 1000)
        c_curve = call.member("curve", curve, Curve)
        c_positioning = call.member("positioning", positioning, Positioning)
        call.not_multiple("angle", c_angle, 360)
        call.at_most("start_velocity", c_start_velocity, "max_velocity", c_max_velocity)
        call.command(
            card,
            node,
            slots,
            c_end,
            c_angle,
            c_start_velocity,
            c_max_velocity,
            c_accel_time,
            c_decel_time,
            c_curve,
            c_positioning,
        )

    def rm_04pi_md1_start_arc3(
        self,
        addresses: Sequence[Address],
        *,
        center: Sequence[int],
        end: Sequence[int],
        direction: ArcDirection,
        start_velocity: int,
        max_velocity: int,
        accel_time: float,
        decel_time: float,
        curve: Curve,
        positioning: Positioning,
    ) -> None:
        """Turns two channels round a centre to an end point.

        C: `_DMC_01_rm_04pi_md1_start_arc3`, manual 28.8 (number inferred). Devices: pulseMode1.

        Args:
            addresses: 2 different axes of one node.
            center: The centre, on each of the two channels. Unit: pulse. Length: 2. In C: `I32*
                Center`.
            end: The end, on each of the two channels. Unit: pulse. Length: 2. In C: `I32* End`.
            direction: The sense of an arc or a spiral, with X to the right and Y up. In C: `I16
                dir`.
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
        call = Call(self._driver, "rm_04pi_md1_start_arc3", "_DMC_01_rm_04pi_md1_start_arc3")
        card, node, slots = call.slots(addresses, 2, 2)
        c_center = call.copy_list("center", center, allocate("I32", 2), 2, I32_MIN, I32_MAX)
        c_end = call.copy_list("end", end, allocate("I32", 2), 2, I32_MIN, I32_MAX)
        c_direction = call.member("direction", direction, ArcDirection)
        c_start_velocity = call.integer("start_velocity", start_velocity, 0, I32_MAX)
        c_max_velocity = call.integer("max_velocity", max_velocity, 1, I32_MAX)
        c_accel_time = call.number("accel_time", accel_time, 0, 1000)
        c_decel_time = call.number("decel_time", decel_time, 0, 1000)
        c_curve = call.member("curve", curve, Curve)
        c_positioning = call.member("positioning", positioning, Positioning)
        call.at_most("start_velocity", c_start_velocity, "max_velocity", c_max_velocity)
        call.command(
            card,
            node,
            slots,
            c_center,
            c_end,
            c_direction,
            c_start_velocity,
            c_max_velocity,
            c_accel_time,
            c_decel_time,
            c_curve,
            c_positioning,
        )

    def rm_04pi_md1_start_heli(
        self,
        addresses: Sequence[Address],
        *,
        center: Sequence[int],
        depth: int,
        pitch: int,
        direction: HelixDirection,
        start_velocity: int,
        max_velocity: int,
        accel_time: float,
        decel_time: float,
        curve: Curve,
        positioning: Positioning,
    ) -> None:
        """Circles a centre with two channels while the third travels.

        Assumed: A helix's depth is the travel of the third axis in absolute moves too.

        C: `_DMC_01_rm_04pi_md1_start_heli`, manual 28.9. Devices: pulseMode1.

        Args:
            addresses: 3 different axes of one node.
            center: X and Y, and a third entry that the manual's example passes too. Unit: pulse.
                Length: 3. In C: `I32* Center`.
            depth: The travel of the third axis, with its sign. Unit: pulse. It rests on the
                assumption `helixDepth`. In C: `I32 Depth`.
            pitch: The travel of the third axis in one turn. Unit: pulse. Range: 1 or more. In C:
                `I32 Pitch`.
            direction: The sense of a helix, with X to the right and Y up. The numbers are the
                opposite of those in manual 22.1. In C: `I16 dir`.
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
        call = Call(self._driver, "rm_04pi_md1_start_heli", "_DMC_01_rm_04pi_md1_start_heli")
        card, node, slots = call.slots(addresses, 3, 3)
        c_center = call.copy_list("center", center, allocate("I32", 3), 3, I32_MIN, I32_MAX)
        c_depth = call.integer("depth", depth, I32_MIN, I32_MAX)
        c_pitch = call.integer("pitch", pitch, 1, I32_MAX)
        c_direction = call.member("direction", direction, HelixDirection)
        c_start_velocity = call.integer("start_velocity", start_velocity, 0, I32_MAX)
        c_max_velocity = call.integer("max_velocity", max_velocity, 1, I32_MAX)
        c_accel_time = call.number("accel_time", accel_time, 0, 1000)
        c_decel_time = call.number("decel_time", decel_time, 0, 1000)
        c_curve = call.member("curve", curve, Curve)
        c_positioning = call.member("positioning", positioning, Positioning)
        call.at_most("start_velocity", c_start_velocity, "max_velocity", c_max_velocity)
        call.command(
            card,
            node,
            slots,
            c_center,
            c_depth,
            c_pitch,
            c_direction,
            c_start_velocity,
            c_max_velocity,
            c_accel_time,
            c_decel_time,
            c_curve,
            c_positioning,
        )

    def rm_04pi_md1_p_change(self, address: Address, *, position: int) -> None:
        """Gives a channel's running move a new target.

        C: `_DMC_01_rm_04pi_md1_p_change`, manual 28.10. Devices: pulseMode1.

        Args:
            position: The new target. Unit: pulse. In C: `I32 NewPos`.
        """
        call = Call(self._driver, "rm_04pi_md1_p_change", "_DMC_01_rm_04pi_md1_p_change")
        card, node, slot = call.slot(address)
        c_position = call.integer("position", position, I32_MIN, I32_MAX)
        call.command(card, node, slot, c_position)

    def rm_04pi_md1_v_change(
        self, address: Address, *, velocity: int, change_time: float
    ) -> ErrorCode | None:
        """Gives a channel's running move a new speed.

        C: `_DMC_01_rm_04pi_md1_v_change`, manual 28.11. Devices: pulseMode1.

        Args:
            velocity: The new top speed. Unit: pulse/s. Range: 0 or more. In C: `I32 NewSpeed`.
            change_time: The time taken to reach it. Unit: s. Range: 0 to 1000. In C: `F64 sec`.

        Returns:
            The remark with which the card accepted the call, if any.
        """
        call = Call(self._driver, "rm_04pi_md1_v_change", "_DMC_01_rm_04pi_md1_v_change")
        card, node, slot = call.slot(address)
        c_velocity = call.integer("velocity", velocity, 0, I32_MAX)
        c_change_time = call.number("change_time", change_time, 0, 1000)
        return call.command(card, node, slot, c_velocity, c_change_time)

    def rm_04pi_md1_set_gear(
        self, address: Address, *, numerator: int, denominator: int, enabled: bool
    ) -> None:
        """Scales a channel's output pulses, as a servo's electronic gear does.

        C: `_DMC_01_rm_04pi_md1_set_gear`, manual 28.12. Devices: pulseMode1.

        Args:
            numerator: The upper term of the ratio. In C: `I16 numerator`.
            denominator: The lower term of the ratio. In C: `I16 denominator`.
            enabled: True turns it on. In C: `U16 Enable`.
        """
        call = Call(self._driver, "rm_04pi_md1_set_gear", "_DMC_01_rm_04pi_md1_set_gear")
        card, node, slot = call.slot(address)
        c_numerator = call.integer("numerator", numerator, -32768, 32767)
        c_denominator = call.integer("denominator", denominator, -32768, 32767)
        c_enabled = call.flag("enabled", enabled)
        call.command(card, node, slot, c_numerator, c_denominator, c_enabled)

    def rm_04pi_md1_set_soft_limit(
        self, address: Address, *, positive: int, negative: int, enabled: bool
    ) -> None:
        """Sets a channel's software limits and turns them on or off.

        C: `_DMC_01_rm_04pi_md1_set_soft_limit`, manual 28.13. Devices: pulseMode1.

        Args:
            positive: The highest position allowed. Unit: pulse. In C: `I32 PLimit`.
            negative: The lowest position allowed. Unit: pulse. At most `positive`. In C: `I32
                NLimit`.
            enabled: True turns it on. In C: `U16 Enable`.
        """
        call = Call(
            self._driver, "rm_04pi_md1_set_soft_limit", "_DMC_01_rm_04pi_md1_set_soft_limit"
        )
        card, node, slot = call.slot(address)
        c_positive = call.integer("positive", positive, I32_MIN, I32_MAX)
        c_negative = call.integer("negative", negative, I32_MIN, I32_MAX)
        c_enabled = call.flag("enabled", enabled)
        call.at_most("negative", c_negative, "positive", c_positive)
        call.command(card, node, slot, c_positive, c_negative, c_enabled)

    def rm_04pi_md1_get_soft_limit_status(
        self, address: Address
    ) -> Rm04piMd1GetSoftLimitStatusResult:
        """Lists the slots that have touched each software limit. The negative limit comes first.

        C: `_DMC_01_rm_04pi_md1_get_soft_limit_status`, manual 28.14. Devices: pulseMode1.
        """
        call = Call(
            self._driver,
            "rm_04pi_md1_get_soft_limit_status",
            "_DMC_01_rm_04pi_md1_get_soft_limit_status",
        )
        card, node, slot = call.slot(address)
        c_negative_slots = allocate("U16")
        c_positive_slots = allocate("U16")
        call.read(card, node, slot, c_negative_slots, c_positive_slots)
        return Rm04piMd1GetSoftLimitStatusResult(
            negative_slots=set_bits(c_negative_slots[0], 0),
            positive_slots=set_bits(c_positive_slots[0], 0),
        )

    def rm_04pi_md1_set_sld(
        self, address: Address, *, enabled: bool, inverted: bool, action: SlowDownAction
    ) -> None:
        """Sets what a channel's SLD input does.

        Assumed: The SLD modes of an RM04PI in mode 1 are those of the related set_sld_mode, and
        sd_logic is the input's polarity.

        C: `_DMC_01_rm_04pi_md1_set_sld`, manual 28.15. Devices: pulseMode1.

        Args:
            enabled: True turns it on. In C: `I16 enable`.
            inverted: True if the sense is reversed. It rests on the assumption `slowDownInput`. In
                C: `I16 sd_logic`.
            action: What the SLD input does to a move. In C: `I16 mode`.
        """
        call = Call(self._driver, "rm_04pi_md1_set_sld", "_DMC_01_rm_04pi_md1_set_sld")
        card, node, slot = call.slot(address)
        c_enabled = call.flag("enabled", enabled)
        c_inverted = call.flag("inverted", inverted)
        c_action = call.member("action", action, SlowDownAction)
        call.command(card, node, slot, c_enabled, c_inverted, c_action)

    def rm_04pi_md1_get_mc_error_code(self, address: Address) -> int:
        """Gives the cause of a channel's motion alarm.

        Assumed: The RM04PI alarm that the manual calls 299 is 0x299, and its motion error is one of
        the library's return codes.

        C: `_DMC_01_rm_04pi_md1_get_mc_error_code`, manual 28.16. Devices: pulseMode1.

        Returns:
            Taken to be one of the library's return codes. It rests on the assumption
                `pulseModuleErrors`.
        """
        call = Call(
            self._driver, "rm_04pi_md1_get_mc_error_code", "_DMC_01_rm_04pi_md1_get_mc_error_code"
        )
        card, node, slot = call.slot(address)
        c_code = allocate("U16")
        call.read(card, node, slot, c_code)
        return c_code[0]

    def set_rm_04pi_ref_counter(self, address: Address, *, counter: ReferenceCounter) -> None:
        """Chooses the counter that a channel resumes from after its link returns.

        C: `_DMC_01_set_rm_04pi_ref_counter`, manual 28.17. Devices: pulseMode1.

        Args:
            counter: The counter that an RM04PI trusts after its link returns. In C: `U16 mode`.
        """
        call = Call(self._driver, "set_rm_04pi_ref_counter", "_DMC_01_set_rm_04pi_ref_counter")
        card, node, slot = call.slot(address)
        c_counter = call.member("counter", counter, ReferenceCounter)
        call.command(card, node, slot, c_counter)
