# Generated from spec/functions/22-helices.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from collections.abc import Sequence

from ..._address import Address
from ..._calls.call import Call, Wrappers
from ..._calls.checks import I32_MAX, I32_MIN
from ..enums import Curve, HelixDirection, Positioning


class HelicesApi(Wrappers):
    """Helices: chapter 22 of the manual."""

    def start_tr_heli_xy(
        self,
        addresses: Sequence[Address],
        *,
        center_x: int,
        center_y: int,
        depth: int,
        pitch: int,
        direction: HelixDirection,
        start_velocity: int,
        max_velocity: int,
        accel_time: float,
        decel_time: float,
    ) -> None:
        """Circles a relative centre while the third axis travels, with trapezoidal ramps.

        Assumed: A helix's depth is the travel of the third axis in absolute moves too.

        C: `_DMC_01_start_tr_heli_xy`, manual 22.1. Devices: servo, pulseMode2.

        Args:
            addresses: 3 different axes of one card.
            center_x: A relative move counts the centre from its start. Unit: pulse. In C: `I32
                Center_X`.
            center_y: A relative move counts the centre from its start. Unit: pulse. In C: `I32
                Center_Y`.
            depth: The travel of the third axis, with its sign. Unit: pulse. It rests on the
                assumption `helixDepth`. In C: `I32 Depth`.
            pitch: The travel of the third axis in one turn. Unit: pulse. Range: 1 or more. In C:
                `I32 Pitch`.
            direction: The sense of a helix, with X to the right and Y up. The numbers are the
                opposite of those in manual 22.1. In C: `I16 Dir`.
            start_velocity: The speed at which the move sets off. Unit: pulse/s. Range: 0 or more.
                At most `max_velocity`. In C: `I32 StrVel`.
            max_velocity: The top speed along the path. Unit: pulse/s. Range: 1 or more. In C: `I32
                MaxVel`.
            accel_time: The time from start speed to top speed. Unit: s. Range: 0 to 1000. In C:
                `F64 Tacc`.
            decel_time: The time from top speed to the stop. Unit: s. Range: 0 to 1000. In C: `F64
                Tdec`.
        """
        call = Call(self._driver, "start_tr_heli_xy", "_DMC_01_start_tr_heli_xy")
        card, nodes, slots = call.axes(addresses, 3, 3)
        c_center_x = call.integer("center_x", center_x, I32_MIN, I32_MAX)
        c_center_y = call.integer("center_y", center_y, I32_MIN, I32_MAX)
        c_depth = call.integer("depth", depth, I32_MIN, I32_MAX)
        c_pitch = call.integer("pitch", pitch, 1, I32_MAX)
        c_direction = call.member("direction", direction, HelixDirection)
        c_start_velocity = call.integer("start_velocity", start_velocity, 0, I32_MAX)
        c_max_velocity = call.integer("max_velocity", max_velocity, 1, I32_MAX)
        c_accel_time = call.number("accel_time", accel_time, 0, 1000)
        c_decel_time = call.number("decel_time", decel_time, 0, 1000)
        call.at_most("start_velocity", c_start_velocity, "max_velocity", c_max_velocity)
        call.command(
            card,
            nodes,
            slots,
            c_center_x,
            c_center_y,
            c_depth,
            c_pitch,
            c_direction,
            c_start_velocity,
            c_max_velocity,
            c_accel_time,
            c_decel_time,
        )

    def start_sr_heli_xy(
        self,
        addresses: Sequence[Address],
        *,
        center_x: int,
        center_y: int,
        depth: int,
        pitch: int,
        direction: HelixDirection,
        start_velocity: int,
        max_velocity: int,
        accel_time: float,
        decel_time: float,
    ) -> None:
        """Circles a relative centre while the third axis travels, with S-curve ramps.

        Assumed: A helix's depth is the travel of the third axis in absolute moves too.

        C: `_DMC_01_start_sr_heli_xy`, manual 22.2. Devices: servo, pulseMode2.

        Args:
            addresses: 3 different axes of one card.
            center_x: A relative move counts the centre from its start. Unit: pulse. In C: `I32
                Center_X`.
            center_y: A relative move counts the centre from its start. Unit: pulse. In C: `I32
                Center_Y`.
            depth: The travel of the third axis, with its sign. Unit: pulse. It rests on the
                assumption `helixDepth`. In C: `I32 Depth`.
            pitch: The travel of the third axis in one turn. Unit: pulse. Range: 1 or more. In C:
                `I32 Pitch`.
            direction: The sense of a helix, with X to the right and Y up. The numbers are the
                opposite of those in manual 22.1. In C: `I16 Dir`.
            start_velocity: The speed at which the move sets off. Unit: pulse/s. Range: 0 or more.
                At most `max_velocity`. In C: `I32 StrVel`.
            max_velocity: The top speed along the path. Unit: pulse/s. Range: 1 or more. In C: `I32
                MaxVel`.
            accel_time: The time from start speed to top speed. Unit: s. Range: 0 to 1000. In C:
                `F64 Tacc`.
            decel_time: The time from top speed to the stop. Unit: s. Range: 0 to 1000. In C: `F64
                Tdec`.
        """
        call = Call(self._driver, "start_sr_heli_xy", "_DMC_01_start_sr_heli_xy")
        card, nodes, slots = call.axes(addresses, 3, 3)
        c_center_x = call.integer("center_x", center_x, I32_MIN, I32_MAX)
        c_center_y = call.integer("center_y", center_y, I32_MIN, I32_MAX)
        c_depth = call.integer("depth", depth, I32_MIN, I32_MAX)
        c_pitch = call.integer("pitch", pitch, 1, I32_MAX)
        c_direction = call.member("direction", direction, HelixDirection)
        c_start_velocity = call.integer("start_velocity", start_velocity, 0, I32_MAX)
        c_max_velocity = call.integer("max_velocity", max_velocity, 1, I32_MAX)
        c_accel_time = call.number("accel_time", accel_time, 0, 1000)
        c_decel_time = call.number("decel_time", decel_time, 0, 1000)
        call.at_most("start_velocity", c_start_velocity, "max_velocity", c_max_velocity)
        call.command(
            card,
            nodes,
            slots,
            c_center_x,
            c_center_y,
            c_depth,
            c_pitch,
            c_direction,
            c_start_velocity,
            c_max_velocity,
            c_accel_time,
            c_decel_time,
        )

    def start_ta_heli_xy(
        self,
        addresses: Sequence[Address],
        *,
        center_x: int,
        center_y: int,
        depth: int,
        pitch: int,
        direction: HelixDirection,
        start_velocity: int,
        max_velocity: int,
        accel_time: float,
        decel_time: float,
    ) -> None:
        """Circles an absolute centre while the third axis travels, with trapezoidal ramps.

        Assumed: A helix's depth is the travel of the third axis in absolute moves too.

        C: `_DMC_01_start_ta_heli_xy`, manual 22.3. Devices: servo, pulseMode2.

        Args:
            addresses: 3 different axes of one card.
            center_x: A relative move counts the centre from its start. Unit: pulse. In C: `I32
                Center_X`.
            center_y: A relative move counts the centre from its start. Unit: pulse. In C: `I32
                Center_Y`.
            depth: The travel of the third axis, with its sign. Unit: pulse. It rests on the
                assumption `helixDepth`. In C: `I32 Depth`.
            pitch: The travel of the third axis in one turn. Unit: pulse. Range: 1 or more. In C:
                `I32 Pitch`.
            direction: The sense of a helix, with X to the right and Y up. The numbers are the
                opposite of those in manual 22.1. In C: `I16 Dir`.
            start_velocity: The speed at which the move sets off. Unit: pulse/s. Range: 0 or more.
                At most `max_velocity`. In C: `I32 StrVel`.
            max_velocity: The top speed along the path. Unit: pulse/s. Range: 1 or more. In C: `I32
                MaxVel`.
            accel_time: The time from start speed to top speed. Unit: s. Range: 0 to 1000. In C:
                `F64 Tacc`.
            decel_time: The time from top speed to the stop. Unit: s. Range: 0 to 1000. In C: `F64
                Tdec`.
        """
        call = Call(self._driver, "start_ta_heli_xy", "_DMC_01_start_ta_heli_xy")
        card, nodes, slots = call.axes(addresses, 3, 3)
        c_center_x = call.integer("center_x", center_x, I32_MIN, I32_MAX)
        c_center_y = call.integer("center_y", center_y, I32_MIN, I32_MAX)
        c_depth = call.integer("depth", depth, I32_MIN, I32_MAX)
        c_pitch = call.integer("pitch", pitch, 1, I32_MAX)
        c_direction = call.member("direction", direction, HelixDirection)
        c_start_velocity = call.integer("start_velocity", start_velocity, 0, I32_MAX)
        c_max_velocity = call.integer("max_velocity", max_velocity, 1, I32_MAX)
        c_accel_time = call.number("accel_time", accel_time, 0, 1000)
        c_decel_time = call.number("decel_time", decel_time, 0, 1000)
        call.at_most("start_velocity", c_start_velocity, "max_velocity", c_max_velocity)
        call.command(
            card,
            nodes,
            slots,
            c_center_x,
            c_center_y,
            c_depth,
            c_pitch,
            c_direction,
            c_start_velocity,
            c_max_velocity,
            c_accel_time,
            c_decel_time,
        )

    def start_sa_heli_xy(
        self,
        addresses: Sequence[Address],
        *,
        center_x: int,
        center_y: int,
        depth: int,
        pitch: int,
        direction: HelixDirection,
        start_velocity: int,
        max_velocity: int,
        accel_time: float,
        decel_time: float,
    ) -> None:
        """Circles an absolute centre while the third axis travels, with S-curve ramps.

        Assumed: A helix's depth is the travel of the third axis in absolute moves too.

        C: `_DMC_01_start_sa_heli_xy`, manual 22.4. Devices: servo, pulseMode2.

        Args:
            addresses: 3 different axes of one card.
            center_x: A relative move counts the centre from its start. Unit: pulse. In C: `I32
                Center_X`.
            center_y: A relative move counts the centre from its start. Unit: pulse. In C: `I32
                Center_Y`.
            depth: The travel of the third axis, with its sign. Unit: pulse. It rests on the
                assumption `helixDepth`. In C: `I32 Depth`.
            pitch: The travel of the third axis in one turn. Unit: pulse. Range: 1 or more. In C:
                `I32 Pitch`.
            direction: The sense of a helix, with X to the right and Y up. The numbers are the
                opposite of those in manual 22.1. In C: `I16 Dir`.
            start_velocity: The speed at which the move sets off. Unit: pulse/s. Range: 0 or more.
                At most `max_velocity`. In C: `I32 StrVel`.
            max_velocity: The top speed along the path. Unit: pulse/s. Range: 1 or more. In C: `I32
                MaxVel`.
            accel_time: The time from start speed to top speed. Unit: s. Range: 0 to 1000. In C:
                `F64 Tacc`.
            decel_time: The time from top speed to the stop. Unit: s. Range: 0 to 1000. In C: `F64
                Tdec`.
        """
        call = Call(self._driver, "start_sa_heli_xy", "_DMC_01_start_sa_heli_xy")
        card, nodes, slots = call.axes(addresses, 3, 3)
        c_center_x = call.integer("center_x", center_x, I32_MIN, I32_MAX)
        c_center_y = call.integer("center_y", center_y, I32_MIN, I32_MAX)
        c_depth = call.integer("depth", depth, I32_MIN, I32_MAX)
        c_pitch = call.integer("pitch", pitch, 1, I32_MAX)
        c_direction = call.member("direction", direction, HelixDirection)
        c_start_velocity = call.integer("start_velocity", start_velocity, 0, I32_MAX)
        c_max_velocity = call.integer("max_velocity", max_velocity, 1, I32_MAX)
        c_accel_time = call.number("accel_time", accel_time, 0, 1000)
        c_decel_time = call.number("decel_time", decel_time, 0, 1000)
        call.at_most("start_velocity", c_start_velocity, "max_velocity", c_max_velocity)
        call.command(
            card,
            nodes,
            slots,
            c_center_x,
            c_center_y,
            c_depth,
            c_pitch,
            c_direction,
            c_start_velocity,
            c_max_velocity,
            c_accel_time,
            c_decel_time,
        )

    def start_v3_heli_xy(
        self,
        addresses: Sequence[Address],
        *,
        center_x: int,
        center_y: int,
        depth: int,
        pitch: int,
        direction: HelixDirection,
        start_velocity: int,
        cruise_velocity: int,
        end_velocity: int,
        first_ramp_time: float,
        second_ramp_time: float,
        curve: Curve,
        positioning: Positioning,
    ) -> None:
        """Runs a helix with its own start, cruise and end speeds.

        Assumed: A helix's depth is the travel of the third axis in absolute moves too.

        C: `_DMC_01_start_v3_heli_xy`, manual 22.5. Devices: servo, pulseMode2.

        Args:
            addresses: 3 different axes of one card.
            center_x: A relative move counts the centre from its start. Unit: pulse. In C: `I32
                Center_X`.
            center_y: A relative move counts the centre from its start. Unit: pulse. In C: `I32
                Center_Y`.
            depth: The travel of the third axis, with its sign. Unit: pulse. It rests on the
                assumption `helixDepth`. In C: `I32 Depth`.
            pitch: The travel of the third axis in one turn. Unit: pulse. Range: 1 or more. In C:
                `I32 Pitch`.
            direction: The sense of a helix, with X to the right and Y up. The numbers are the
                opposite of those in manual 22.1. In C: `I16 Dir`.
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
        call = Call(self._driver, "start_v3_heli_xy", "_DMC_01_start_v3_heli_xy")
        card, nodes, slots = call.axes(addresses, 3, 3)
        c_center_x = call.integer("center_x", center_x, I32_MIN, I32_MAX)
        c_center_y = call.integer("center_y", center_y, I32_MIN, I32_MAX)
        c_depth = call.integer("depth", depth, I32_MIN, I32_MAX)
        c_pitch = call.integer("pitch", pitch, 1, I32_MAX)
        c_direction = call.member("direction", direction, HelixDirection)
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
            c_center_x,
            c_center_y,
            c_depth,
            c_pitch,
            c_direction,
            c_start_velocity,
            c_cruise_velocity,
            c_end_velocity,
            c_first_ramp_time,
            c_second_ramp_time,
            c_curve,
            c_positioning,
        )
