# Generated from spec/functions/34-multi-axis.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from collections.abc import Sequence

from ..._address import Address
from ..._calls.buffers import allocate
from ..._calls.call import Call, Wrappers
from ..._calls.checks import I32_MAX, I32_MIN
from ..enums import Curve, Positioning


class MultiAxisApi(Wrappers):
    """Lines on many axes: chapter 34 of the manual."""

    def multi_axes_move(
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
        """Moves up to 12 axes along a line.

        C: `_DMC_01_multi_axes_move`, manual 34.1. Devices: servo, pulseMode2.

        Args:
            addresses: 2 to 12 different axes of one card.
            targets: Distances or positions, as `positioning` says. Unit: pulse. Length:
                `axis_count`. In C: `I32* DistArrary`.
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
        call = Call(self._driver, "multi_axes_move", "_DMC_01_multi_axes_move")
        card, nodes, slots = call.axes(addresses, 2, 12)
        c_axis_count = len(slots)
        c_targets = call.copy_list(
            "targets", targets, allocate("I32", c_axis_count), c_axis_count, I32_MIN, I32_MAX
        )
        c_start_velocity = call.integer("start_velocity", start_velocity, 0, I32_MAX)
        c_max_velocity = call.integer("max_velocity", max_velocity, 1, I32_MAX)
        c_accel_time = call.number("accel_time", accel_time, 0, 1000)
        c_decel_time = call.number("decel_time", decel_time, 0, 1000)
        c_curve = call.member("curve", curve, Curve)
        c_positioning = call.member("positioning", positioning, Positioning)
        call.at_most("start_velocity", c_start_velocity, "max_velocity", c_max_velocity)
        call.command(
            card,
            c_axis_count,
            nodes,
            slots,
            c_targets,
            c_start_velocity,
            c_max_velocity,
            c_accel_time,
            c_decel_time,
            c_curve,
            c_positioning,
        )

    def liner_speed_master(self, address: Address, *, mode: int) -> None:
        """Chooses how the speed of a line is measured.

        Assumed: With mode 1 the speed of a line is that of its longest axis; with 0 it is the speed
        along the path.

        C: `_DMC_01_liner_speed_master`, manual 34.2 (number inferred). Devices: servo, pulseMode2.

        Args:
            mode: Taken to be 0 for along the path, and 1 for along the longest axis. It rests on
                the assumption `speedMasterMode`. In C: `U16 Mode`.
        """
        call = Call(self._driver, "liner_speed_master", "_DMC_01_liner_speed_master")
        card, node, slot = call.slot(address)
        c_mode = call.integer("mode", mode, 0, 65535)
        call.command(card, node, slot, c_mode)

    def start_v3_multi_axes(
        self,
        addresses: Sequence[Address],
        *,
        targets: Sequence[int],
        start_velocity: int,
        cruise_velocity: int,
        end_velocity: int,
        first_ramp_time: float,
        second_ramp_time: float,
        curve: Curve,
        positioning: Positioning,
    ) -> None:
        """Moves up to 12 axes along a line with its own start, cruise and end speeds.

        C: `_DMC_01_start_v3_multi_axes`, manual 34.3. Devices: servo, pulseMode2.

        Args:
            addresses: 2 to 12 different axes of one card.
            targets: Distances or positions, as `positioning` says. Unit: pulse. Length:
                `axis_count`. In C: `I32* DistArrary`.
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
        call = Call(self._driver, "start_v3_multi_axes", "_DMC_01_start_v3_multi_axes")
        card, nodes, slots = call.axes(addresses, 2, 12)
        c_axis_count = len(slots)
        c_targets = call.copy_list(
            "targets", targets, allocate("I32", c_axis_count), c_axis_count, I32_MIN, I32_MAX
        )
        c_start_velocity = call.integer("start_velocity", start_velocity, 0, I32_MAX)
        c_cruise_velocity = call.integer("cruise_velocity", cruise_velocity, 1, I32_MAX)
        c_end_velocity = call.integer("end_velocity", end_velocity, 0, I32_MAX)
        c_first_ramp_time = call.number("first_ramp_time", first_ramp_time, 0, 1000)
        c_second_ramp_time = call.number("second_ramp_time", second_ramp_time, 0, 1000)
        c_curve = call.member("curve", curve, Curve)
        c_positioning = call.member("positioning", positioning, Positioning)
        call.command(
            card,
            c_axis_count,
            nodes,
            slots,
            c_targets,
            c_start_velocity,
            c_cruise_velocity,
            c_end_velocity,
            c_first_ramp_time,
            c_second_ramp_time,
            c_curve,
            c_positioning,
        )
