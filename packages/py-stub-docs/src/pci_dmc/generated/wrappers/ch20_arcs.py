# Generated from spec/functions/20-arcs.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from collections.abc import Sequence

from ..._address import Address
from ..._calls.call import Call, Wrappers
from ..._calls.checks import I32_MAX, I32_MIN, INFINITY, U32_MAX
from ..enums import ArcDirection, Curve, Positioning


class ArcsApi(Wrappers):
    """Arcs and spirals: chapter 20 of the manual."""

    def start_tr_arc_xy(
        self,
        addresses: Sequence[Address],
        *,
        center_x: int,
        center_y: int,
        angle: float,
        start_velocity: int,
        max_velocity: int,
        accel_time: float,
        decel_time: float,
    ) -> None:
        """Turns through an angle round a relative centre, with trapezoidal ramps.

        C: `_DMC_01_start_tr_arc_xy`, manual 20.1. Devices: servo, pulseMode2.

        Args:
            addresses: 2 different axes of one card.
            center_x: A relative move counts the centre from its start. Unit: pulse. In C: `I32
                Center_X`.
            center_y: A relative move counts the centre from its start. Unit: pulse. In C: `I32
                Center_Y`.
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
        """
        call = Call(self._driver, "start_tr_arc_xy", "_DMC_01_start_tr_arc_xy")
        card, nodes, slots = call.axes(addresses, 2, 2)
        c_center_x = call.integer("center_x", center_x, I32_MIN, I32_MAX)
        c_center_y = call.integer("center_y", center_y, I32_MIN, I32_MAX)
        c_angle = call.number("angle", angle, -INFINITY, INFINITY)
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
            c_angle,
            c_start_velocity,
            c_max_velocity,
            c_accel_time,
            c_decel_time,
        )

    def start_sr_arc_xy(
        self,
        addresses: Sequence[Address],
        *,
        center_x: int,
        center_y: int,
        angle: float,
        start_velocity: int,
        max_velocity: int,
        accel_time: float,
        decel_time: float,
    ) -> None:
        """Turns through an angle round a relative centre, with S-curve ramps.

        C: `_DMC_01_start_sr_arc_xy`, manual 20.2. Devices: servo, pulseMode2.

        Args:
            addresses: 2 different axes of one card.
            center_x: A relative move counts the centre from its start. Unit: pulse. In C: `I32
                Center_X`.
            center_y: A relative move counts the centre from its start. Unit: pulse. In C: `I32
                Center_Y`.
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
        """
        call = Call(self._driver, "start_sr_arc_xy", "_DMC_01_start_sr_arc_xy")
        card, nodes, slots = call.axes(addresses, 2, 2)
        c_center_x = call.integer("center_x", center_x, I32_MIN, I32_MAX)
        c_center_y = call.integer("center_y", center_y, I32_MIN, I32_MAX)
        c_angle = call.number("angle", angle, -INFINITY, INFINITY)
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
            c_angle,
            c_start_velocity,
            c_max_velocity,
            c_accel_time,
            c_decel_time,
        )

    def start_ta_arc_xy(
        self,
        addresses: Sequence[Address],
        *,
        center_x: int,
        center_y: int,
        angle: float,
        start_velocity: int,
        max_velocity: int,
        accel_time: float,
        decel_time: float,
    ) -> None:
        """Turns through an angle round an absolute centre, with trapezoidal ramps.

        C: `_DMC_01_start_ta_arc_xy`, manual 20.3. Devices: servo, pulseMode2.

        Args:
            addresses: 2 different axes of one card.
            center_x: A relative move counts the centre from its start. Unit: pulse. In C: `I32
                Center_X`.
            center_y: A relative move counts the centre from its start. Unit: pulse. In C: `I32
                Center_Y`.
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
        """
        call = Call(self._driver, "start_ta_arc_xy", "_DMC_01_start_ta_arc_xy")
        card, nodes, slots = call.axes(addresses, 2, 2)
        c_center_x = call.integer("center_x", center_x, I32_MIN, I32_MAX)
        c_center_y = call.integer("center_y", center_y, I32_MIN, I32_MAX)
        c_angle = call.number("angle", angle, -INFINITY, INFINITY)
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
            c_angle,
            c_start_velocity,
            c_max_velocity,
            c_accel_time,
            c_decel_time,
        )

    def start_sa_arc_xy(
        self,
        addresses: Sequence[Address],
        *,
        center_x: int,
        center_y: int,
        angle: float,
        start_velocity: int,
        max_velocity: int,
        accel_time: float,
        decel_time: float,
    ) -> None:
        """Turns through an angle round an absolute centre, with S-curve ramps.

        C: `_DMC_01_start_sa_arc_xy`, manual 20.4. Devices: servo, pulseMode2.

        Args:
            addresses: 2 different axes of one card.
            center_x: A relative move counts the centre from its start. Unit: pulse. In C: `I32
                Center_X`.
            center_y: A relative move counts the centre from its start. Unit: pulse. In C: `I32
                Center_Y`.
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
        """
        call = Call(self._driver, "start_sa_arc_xy", "_DMC_01_start_sa_arc_xy")
        card, nodes, slots = call.axes(addresses, 2, 2)
        c_center_x = call.integer("center_x", center_x, I32_MIN, I32_MAX)
        c_center_y = call.integer("center_y", center_y, I32_MIN, I32_MAX)
        c_angle = call.number("angle", angle, -INFINITY, INFINITY)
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
            c_angle,
            c_start_velocity,
            c_max_velocity,
            c_accel_time,
            c_decel_time,
        )

    def start_tr_arc2_xy(
        self,
        addresses: Sequence[Address],
        *,
        end_x: int,
        end_y: int,
        angle: float,
        start_velocity: int,
        max_velocity: int,
        accel_time: float,
        decel_time: float,
    ) -> None:
        """Turns through an angle to a relative end point, with trapezoidal ramps.

        C: `_DMC_01_start_tr_arc2_xy`, manual 20.5. Devices: servo, pulseMode2.

        Args:
            addresses: 2 different axes of one card.
            end_x: A relative move counts the end from its start. Unit: pulse. In C: `I32 End_X`.
            end_y: A relative move counts the end from its start. Unit: pulse. In C: `I32 End_Y`.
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
        """
        call = Call(self._driver, "start_tr_arc2_xy", "_DMC_01_start_tr_arc2_xy")
        card, nodes, slots = call.axes(addresses, 2, 2)
        c_end_x = call.integer("end_x", end_x, I32_MIN, I32_MAX)
        c_end_y = call.integer("end_y", end_y, I32_MIN, I32_MAX)
        c_angle = call.number("angle", angle, -INFINITY, INFINITY)
        c_start_velocity = call.integer("start_velocity", start_velocity, 0, I32_MAX)
        c_max_velocity = call.integer("max_velocity", max_velocity, 1, I32_MAX)
        c_accel_time = call.number("accel_time", accel_time, 0, 1000)
        c_decel_time = call.number("decel_time", decel_time, 0, 1000)
        call.not_multiple("angle", c_angle, 360)
        call.at_most("start_velocity", c_start_velocity, "max_velocity", c_max_velocity)
        call.command(
            card,
            nodes,
            slots,
            c_end_x,
            c_end_y,
            c_angle,
            c_start_velocity,
            c_max_velocity,
            c_accel_time,
            c_decel_time,
        )

    def start_sr_arc2_xy(
        self,
        addresses: Sequence[Address],
        *,
        end_x: int,
        end_y: int,
        angle: float,
        start_velocity: int,
        max_velocity: int,
        accel_time: float,
        decel_time: float,
    ) -> None:
        """Turns through an angle to a relative end point, with S-curve ramps.

        C: `_DMC_01_start_sr_arc2_xy`, manual 20.6. Devices: servo, pulseMode2.

        Args:
            addresses: 2 different axes of one card.
            end_x: A relative move counts the end from its start. Unit: pulse. In C: `I32 End_X`.
            end_y: A relative move counts the end from its start. Unit: pulse. In C: `I32 End_Y`.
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
        """
        call = Call(self._driver, "start_sr_arc2_xy", "_DMC_01_start_sr_arc2_xy")
        card, nodes, slots = call.axes(addresses, 2, 2)
        c_end_x = call.integer("end_x", end_x, I32_MIN, I32_MAX)
        c_end_y = call.integer("end_y", end_y, I32_MIN, I32_MAX)
        c_angle = call.number("angle", angle, -INFINITY, INFINITY)
        c_start_velocity = call.integer("start_velocity", start_velocity, 0, I32_MAX)
        c_max_velocity = call.integer("max_velocity", max_velocity, 1, I32_MAX)
        c_accel_time = call.number("accel_time", accel_time, 0, 1000)
        c_decel_time = call.number("decel_time", decel_time, 0, 1000)
        call.not_multiple("angle", c_angle, 360)
        call.at_most("start_velocity", c_start_velocity, "max_velocity", c_max_velocity)
        call.command(
            card,
            nodes,
            slots,
            c_end_x,
            c_end_y,
            c_angle,
            c_start_velocity,
            c_max_velocity,
            c_accel_time,
            c_decel_time,
        )

    def start_ta_arc2_xy(
        self,
        addresses: Sequence[Address],
        *,
        end_x: int,
        end_y: int,
        angle: float,
        start_velocity: int,
        max_velocity: int,
        accel_time: float,
        decel_time: float,
    ) -> None:
        """Turns through an angle to an absolute end point, with trapezoidal ramps.

        C: `_DMC_01_start_ta_arc2_xy`, manual 20.7. Devices: servo, pulseMode2.

        Args:
            addresses: 2 different axes of one card.
            end_x: A relative move counts the end from its start. Unit: pulse. In C: `I32 End_X`.
            end_y: A relative move counts the end from its start. Unit: pulse. In C: `I32 End_Y`.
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
        """
        call = Call(self._driver, "start_ta_arc2_xy", "_DMC_01_start_ta_arc2_xy")
        card, nodes, slots = call.axes(addresses, 2, 2)
        c_end_x = call.integer("end_x", end_x, I32_MIN, I32_MAX)
        c_end_y = call.integer("end_y", end_y, I32_MIN, I32_MAX)
        c_angle = call.number("angle", angle, -INFINITY, INFINITY)
        c_start_velocity = call.integer("start_velocity", start_velocity, 0, I32_MAX)
        c_max_velocity = call.integer("max_velocity", max_velocity, 1, I32_MAX)
        c_accel_time = call.number("accel_time", accel_time, 0, 1000)
        c_decel_time = call.number("decel_time", decel_time, 0, 1000)
        call.not_multiple("angle", c_angle, 360)
        call.at_most("start_velocity", c_start_velocity, "max_velocity", c_max_velocity)
        call.command(
            card,
            nodes,
            slots,
            c_end_x,
            c_end_y,
            c_angle,
            c_start_velocity,
            c_max_velocity,
            c_accel_time,
            c_decel_time,
        )

    def start_sa_arc2_xy(
        self,
        addresses: Sequence[Address],
        *,
        end_x: int,
        end_y: int,
        angle: float,
        start_velocity: int,
        max_velocity: int,
        accel_time: float,
        decel_time: float,
    ) -> None:
        """Turns through an angle to an absolute end point, with S-curve ramps.

        C: `_DMC_01_start_sa_arc2_xy`, manual 20.8. Devices: servo, pulseMode2.

        Args:
            addresses: 2 different axes of one card.
            end_x: A relative move counts the end from its start. Unit: pulse. In C: `I32 End_X`.
            end_y: A relative move counts the end from its start. Unit: pulse. In C: `I32 End_Y`.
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
        """
        call = Call(self._driver, "start_sa_arc2_xy", "_DMC_01_start_sa_arc2_xy")
        card, nodes, slots = call.axes(addresses, 2, 2)
        c_end_x = call.integer("end_x", end_x, I32_MIN, I32_MAX)
        c_end_y = call.integer("end_y", end_y, I32_MIN, I32_MAX)
        c_angle = call.number("angle", angle, -INFINITY, INFINITY)
        c_start_velocity = call.integer("start_velocity", start_velocity, 0, I32_MAX)
        c_max_velocity = call.integer("max_velocity", max_velocity, 1, I32_MAX)
        c_accel_time = call.number("accel_time", accel_time, 0, 1000)
        c_decel_time = call.number("decel_time", decel_time, 0, 1000)
        call.not_multiple("angle", c_angle, 360)
        call.at_most("start_velocity", c_start_velocity, "max_velocity", c_max_velocity)
        call.command(
            card,
            nodes,
            slots,
            c_end_x,
            c_end_y,
            c_angle,
            c_start_velocity,
            c_max_velocity,
            c_accel_time,
            c_decel_time,
        )

    def start_tr_arc3_xy(
        self,
        addresses: Sequence[Address],
        *,
        center_x: int,
        center_y: int,
        end_x: int,
        end_y: int,
        direction: ArcDirection,
        start_velocity: int,
        max_velocity: int,
        accel_time: float,
        decel_time: float,
    ) -> None:
        """Turns round a relative centre to a relative end point, with trapezoidal ramps.

        C: `_DMC_01_start_tr_arc3_xy`, manual 20.9. Devices: servo, pulseMode2.

        Args:
            addresses: 2 different axes of one card.
            center_x: A relative move counts the centre from its start. Unit: pulse. In C: `I32
                Center_X`.
            center_y: A relative move counts the centre from its start. Unit: pulse. In C: `I32
                Center_Y`.
            end_x: A relative move counts the end from its start. Unit: pulse. In C: `I32 End_X`.
            end_y: A relative move counts the end from its start. Unit: pulse. In C: `I32 End_Y`.
            direction: The sense of an arc or a spiral, with X to the right and Y up. In C: `I16
                Dir`.
            start_velocity: The speed at which the move sets off. Unit: pulse/s. Range: 0 or more.
                At most `max_velocity`. In C: `I32 StrVel`.
            max_velocity: The top speed along the path. Unit: pulse/s. Range: 1 or more. In C: `I32
                MaxVel`.
            accel_time: The time from start speed to top speed. Unit: s. Range: 0 to 1000. In C:
                `F64 Tacc`.
            decel_time: The time from top speed to the stop. Unit: s. Range: 0 to 1000. In C: `F64
                Tdec`.
        """
        call = Call(self._driver, "start_tr_arc3_xy", "_DMC_01_start_tr_arc3_xy")
        card, nodes, slots = call.axes(addresses, 2, 2)
        c_center_x = call.integer("center_x", center_x, I32_MIN, I32_MAX)
        c_center_y = call.integer("center_y", center_y, I32_MIN, I32_MAX)
        c_end_x = call.integer("end_x", end_x, I32_MIN, I32_MAX)
        c_end_y = call.integer("end_y", end_y, I32_MIN, I32_MAX)
        c_direction = call.member("direction", direction, ArcDirection)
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
            c_end_x,
            c_end_y,
            c_direction,
            c_start_velocity,
            c_max_velocity,
            c_accel_time,
            c_decel_time,
        )

    def start_sr_arc3_xy(
        self,
        addresses: Sequence[Address],
        *,
        center_x: int,
        center_y: int,
        end_x: int,
        end_y: int,
        direction: ArcDirection,
        start_velocity: int,
        max_velocity: int,
        accel_time: float,
        decel_time: float,
    ) -> None:
        """Turns round a relative centre to a relative end point, with S-curve ramps.

        C: `_DMC_01_start_sr_arc3_xy`, manual 20.10. Devices: servo, pulseMode2.

        Args:
            addresses: 2 different axes of one card.
            center_x: A relative move counts the centre from its start. Unit: pulse. In C: `I32
                Center_X`.
            center_y: A relative move counts the centre from its start. Unit: pulse. In C: `I32
                Center_Y`.
            end_x: A relative move counts the end from its start. Unit: pulse. In C: `I32 End_X`.
            end_y: A relative move counts the end from its start. Unit: pulse. In C: `I32 End_Y`.
            direction: The sense of an arc or a spiral, with X to the right and Y up. In C: `I16
                Dir`.
            start_velocity: The speed at which the move sets off. Unit: pulse/s. Range: 0 or more.
                At most `max_velocity`. In C: `I32 StrVel`.
            max_velocity: The top speed along the path. Unit: pulse/s. Range: 1 or more. In C: `I32
                MaxVel`.
            accel_time: The time from start speed to top speed. Unit: s. Range: 0 to 1000. In C:
                `F64 Tacc`.
            decel_time: The time from top speed to the stop. Unit: s. Range: 0 to 1000. In C: `F64
                Tdec`.
        """
        call = Call(self._driver, "start_sr_arc3_xy", "_DMC_01_start_sr_arc3_xy")
        card, nodes, slots = call.axes(addresses, 2, 2)
        c_center_x = call.integer("center_x", center_x, I32_MIN, I32_MAX)
        c_center_y = call.integer("center_y", center_y, I32_MIN, I32_MAX)
        c_end_x = call.integer("end_x", end_x, I32_MIN, I32_MAX)
        c_end_y = call.integer("end_y", end_y, I32_MIN, I32_MAX)
        c_direction = call.member("direction", direction, ArcDirection)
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
            c_end_x,
            c_end_y,
            c_direction,
            c_start_velocity,
            c_max_velocity,
            c_accel_time,
            c_decel_time,
        )

    def start_ta_arc3_xy(
        self,
        addresses: Sequence[Address],
        *,
        center_x: int,
        center_y: int,
        end_x: int,
        end_y: int,
        direction: ArcDirection,
        start_velocity: int,
        max_velocity: int,
        accel_time: float,
        decel_time: float,
    ) -> None:
        """Turns round an absolute centre to an absolute end point, with trapezoidal ramps.

        C: `_DMC_01_start_ta_arc3_xy`, manual 20.11. Devices: servo, pulseMode2.

        Args:
            addresses: 2 different axes of one card.
            center_x: A relative move counts the centre from its start. Unit: pulse. In C: `I32
                Center_X`.
            center_y: A relative move counts the centre from its start. Unit: pulse. In C: `I32
                Center_Y`.
            end_x: A relative move counts the end from its start. Unit: pulse. In C: `I32 End_X`.
            end_y: A relative move counts the end from its start. Unit: pulse. In C: `I32 End_Y`.
            direction: The sense of an arc or a spiral, with X to the right and Y up. In C: `I16
                Dir`.
            start_velocity: The speed at which the move sets off. Unit: pulse/s. Range: 0 or more.
                At most `max_velocity`. In C: `I32 StrVel`.
            max_velocity: The top speed along the path. Unit: pulse/s. Range: 1 or more. In C: `I32
                MaxVel`.
            accel_time: The time from start speed to top speed. Unit: s. Range: 0 to 1000. In C:
                `F64 Tacc`.
            decel_time: The time from top speed to the stop. Unit: s. Range: 0 to 1000. In C: `F64
                Tdec`.
        """
        call = Call(self._driver, "start_ta_arc3_xy", "_DMC_01_start_ta_arc3_xy")
        card, nodes, slots = call.axes(addresses, 2, 2)
        c_center_x = call.integer("center_x", center_x, I32_MIN, I32_MAX)
        c_center_y = call.integer("center_y", center_y, I32_MIN, I32_MAX)
        c_end_x = call.integer("end_x", end_x, I32_MIN, I32_MAX)
        c_end_y = call.integer("end_y", end_y, I32_MIN, I32_MAX)
        c_direction = call.member("direction", direction, ArcDirection)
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
            c_end_x,
            c_end_y,
            c_direction,
            c_start_velocity,
            c_max_velocity,
            c_accel_time,
            c_decel_time,
        )

    def start_sa_arc3_xy(
        self,
        addresses: Sequence[Address],
        *,
        center_x: int,
        center_y: int,
        end_x: int,
        end_y: int,
        direction: ArcDirection,
        start_velocity: int,
        max_velocity: int,
        accel_time: float,
        decel_time: float,
    ) -> None:
        """Turns round an absolute centre to an absolute end point, with S-curve ramps.

        C: `_DMC_01_start_sa_arc3_xy`, manual 20.12. Devices: servo, pulseMode2.

        Args:
            addresses: 2 different axes of one card.
            center_x: A relative move counts the centre from its start. Unit: pulse. In C: `I32
                Center_X`.
            center_y: A relative move counts the centre from its start. Unit: pulse. In C: `I32
                Center_Y`.
            end_x: A relative move counts the end from its start. Unit: pulse. In C: `I32 End_X`.
            end_y: A relative move counts the end from its start. Unit: pulse. In C: `I32 End_Y`.
            direction: The sense of an arc or a spiral, with X to the right and Y up. In C: `I16
                Dir`.
            start_velocity: The speed at which the move sets off. Unit: pulse/s. Range: 0 or more.
                At most `max_velocity`. In C: `I32 StrVel`.
            max_velocity: The top speed along the path. Unit: pulse/s. Range: 1 or more. In C: `I32
                MaxVel`.
            accel_time: The time from start speed to top speed. Unit: s. Range: 0 to 1000. In C:
                `F64 Tacc`.
            decel_time: The time from top speed to the stop. Unit: s. Range: 0 to 1000. In C: `F64
                Tdec`.
        """
        call = Call(self._driver, "start_sa_arc3_xy", "_DMC_01_start_sa_arc3_xy")
        card, nodes, slots = call.axes(addresses, 2, 2)
        c_center_x = call.integer("center_x", center_x, I32_MIN, I32_MAX)
        c_center_y = call.integer("center_y", center_y, I32_MIN, I32_MAX)
        c_end_x = call.integer("end_x", end_x, I32_MIN, I32_MAX)
        c_end_y = call.integer("end_y", end_y, I32_MIN, I32_MAX)
        c_direction = call.member("direction", direction, ArcDirection)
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
            c_end_x,
            c_end_y,
            c_direction,
            c_start_velocity,
            c_max_velocity,
            c_accel_time,
            c_decel_time,
        )

    def start_spiral_xy(
        self,
        addresses: Sequence[Address],
        *,
        center_x: int,
        center_y: int,
        interval: int,
        angle: int,
        start_velocity: int,
        max_velocity: int,
        accel_time: float,
        decel_time: float,
        curve: Curve,
        positioning: Positioning,
    ) -> None:
        """Winds through an angle round a centre, at a changing radius.

        Assumed: A spiral's angle is in degrees, clockwise when positive, and its radius grows by
        the interval in each turn. A spiral to a point makes its whole turns and then what is left
        to reach the point.

        C: `_DMC_01_start_spiral_xy`, manual 20.13. Devices: servo, pulseMode2.

        Args:
            addresses: 2 different axes of one card.
            center_x: A relative move counts the centre from its start. Unit: pulse. In C: `I32
                Center_X`.
            center_y: A relative move counts the centre from its start. Unit: pulse. In C: `I32
                Center_Y`.
            interval: The change of radius in one turn. Unit: pulse. In C: `I32 spiral_interval`.
            angle: How far it winds; clockwise when positive. Unit: degree. In C: `I32
                spiral_angle`.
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
        call = Call(self._driver, "start_spiral_xy", "_DMC_01_start_spiral_xy")
        card, nodes, slots = call.axes(addresses, 2, 2)
        c_center_x = call.integer("center_x", center_x, I32_MIN, I32_MAX)
        c_center_y = call.integer("center_y", center_y, I32_MIN, I32_MAX)
        c_interval = call.integer("interval", interval, I32_MIN, I32_MAX)
        c_angle = call.integer("angle", angle, I32_MIN, I32_MAX)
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
            c_center_x,
            c_center_y,
            c_interval,
            c_angle,
            c_start_velocity,
            c_max_velocity,
            c_accel_time,
            c_decel_time,
            c_curve,
            c_positioning,
        )

    def start_spiral2_xy(
        self,
        addresses: Sequence[Address],
        *,
        center_x: int,
        center_y: int,
        end_x: int,
        end_y: int,
        direction: ArcDirection,
        turns: int,
        start_velocity: int,
        max_velocity: int,
        accel_time: float,
        decel_time: float,
        curve: Curve,
        positioning: Positioning,
    ) -> None:
        """Winds round a centre to an end point.

        Assumed: A spiral's angle is in degrees, clockwise when positive, and its radius grows by
        the interval in each turn. A spiral to a point makes its whole turns and then what is left
        to reach the point.

        C: `_DMC_01_start_spiral2_xy`, manual 20.14. Devices: servo, pulseMode2.

        Args:
            addresses: 2 different axes of one card.
            center_x: The centre, on the first axis. Unit: pulse. In C: `I32 center_x`.
            center_y: The centre, on the second axis. Unit: pulse. In C: `I32 center_y`.
            end_x: The end, on the first axis. Unit: pulse. In C: `I32 end_x`.
            end_y: The end, on the second axis. Unit: pulse. In C: `I32 end_y`.
            direction: The sense of an arc or a spiral, with X to the right and Y up. In C: `U16
                dir`.
            turns: Whole turns made before the last part of a turn. It rests on the assumption
                `spiralArguments`. In C: `U16 circlenum`.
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
        call = Call(self._driver, "start_spiral2_xy", "_DMC_01_start_spiral2_xy")
        card, nodes, slots = call.axes(addresses, 2, 2)
        c_center_x = call.integer("center_x", center_x, I32_MIN, I32_MAX)
        c_center_y = call.integer("center_y", center_y, I32_MIN, I32_MAX)
        c_end_x = call.integer("end_x", end_x, I32_MIN, I32_MAX)
        c_end_y = call.integer("end_y", end_y, I32_MIN, I32_MAX)
        c_direction = call.member("direction", direction, ArcDirection)
        c_turns = call.integer("turns", turns, 0, 65535)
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
            c_center_x,
            c_center_y,
            c_end_x,
            c_end_y,
            c_direction,
            c_turns,
            c_start_velocity,
            c_max_velocity,
            c_accel_time,
            c_decel_time,
            c_curve,
            c_positioning,
        )

    def start_v3_arc_xy(
        self,
        addresses: Sequence[Address],
        *,
        center_x: int,
        center_y: int,
        angle: float,
        start_velocity: int,
        cruise_velocity: int,
        end_velocity: int,
        first_ramp_time: float,
        second_ramp_time: float,
        curve: Curve,
        positioning: Positioning,
    ) -> None:
        """Turns through an angle round a centre, with its own start, cruise and end speeds.

        C: `_DMC_01_start_v3_arc_xy`, manual 20.15. Devices: servo, pulseMode2.

        Args:
            addresses: 2 different axes of one card.
            center_x: A relative move counts the centre from its start. Unit: pulse. In C: `I32
                Center_X`.
            center_y: A relative move counts the centre from its start. Unit: pulse. In C: `I32
                Center_Y`.
            angle: Positive is clockwise, with X to the right and Y up. Unit: degree. In C: `F64
                Angle`.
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
        call = Call(self._driver, "start_v3_arc_xy", "_DMC_01_start_v3_arc_xy")
        card, nodes, slots = call.axes(addresses, 2, 2)
        c_center_x = call.integer("center_x", center_x, I32_MIN, I32_MAX)
        c_center_y = call.integer("center_y", center_y, I32_MIN, I32_MAX)
        c_angle = call.number("angle", angle, -INFINITY, INFINITY)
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
            c_angle,
            c_start_velocity,
            c_cruise_velocity,
            c_end_velocity,
            c_first_ramp_time,
            c_second_ramp_time,
            c_curve,
            c_positioning,
        )

    def start_v3_arc2_xy(
        self,
        addresses: Sequence[Address],
        *,
        end_x: int,
        end_y: int,
        angle: float,
        start_velocity: int,
        cruise_velocity: int,
        end_velocity: int,
        first_ramp_time: float,
        second_ramp_time: float,
        curve: Curve,
        positioning: Positioning,
    ) -> None:
        """Turns through an angle to an end point, with its own start, cruise and end speeds.

        C: `_DMC_01_start_v3_arc2_xy`, manual 20.16. Devices: servo, pulseMode2.

        Args:
            addresses: 2 different axes of one card.
            end_x: A relative move counts the end from its start. Unit: pulse. In C: `I32 End_X`.
            end_y: A relative move counts the end from its start. Unit: pulse. In C: `I32 End_Y`.
            angle: Positive is clockwise, with X to the right and Y up. Unit: degree. Not a multiple
                of 360. In C: `F64 Angle`.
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
        call = Call(self._driver, "start_v3_arc2_xy", "_DMC_01_start_v3_arc2_xy")
        card, nodes, slots = call.axes(addresses, 2, 2)
        c_end_x = call.integer("end_x", end_x, I32_MIN, I32_MAX)
        c_end_y = call.integer("end_y", end_y, I32_MIN, I32_MAX)
        c_angle = call.number("angle", angle, -INFINITY, INFINITY)
        c_start_velocity = call.integer("start_velocity", start_velocity, 0, I32_MAX)
        c_cruise_velocity = call.integer("cruise_velocity", cruise_velocity, 1, I32_MAX)
        c_end_velocity = call.integer("end_velocity", end_velocity, 0, I32_MAX)
        c_first_ramp_time = call.number("first_ramp_time", first_ramp_time, 0, 1000)
        c_second_ramp_time = call.number("second_ramp_time", second_ramp_time, 0, 1000)
        c_curve = call.member("curve", curve, Curve)
        c_positioning = call.member("positioning", positioning, Positioning)
        call.not_multiple("angle", c_angle, 360)
        call.command(
            card,
            nodes,
            slots,
            c_end_x,
            c_end_y,
            c_angle,
            c_start_velocity,
            c_cruise_velocity,
            c_end_velocity,
            c_first_ramp_time,
            c_second_ramp_time,
            c_curve,
            c_positioning,
        )

    def start_v3_arc3_xy(
        self,
        addresses: Sequence[Address],
        *,
        center_x: int,
        center_y: int,
        end_x: int,
        end_y: int,
        direction: ArcDirection,
        start_velocity: int,
        cruise_velocity: int,
        end_velocity: int,
        first_ramp_time: float,
        second_ramp_time: float,
        curve: Curve,
        positioning: Positioning,
    ) -> None:
        """Turns round a centre to an end point, with its own start, cruise and end speeds.

        C: `_DMC_01_start_v3_arc3_xy`, manual 20.17. Devices: servo, pulseMode2.

        Args:
            addresses: 2 different axes of one card.
            center_x: A relative move counts the centre from its start. Unit: pulse. In C: `I32
                Center_X`.
            center_y: A relative move counts the centre from its start. Unit: pulse. In C: `I32
                Center_Y`.
            end_x: The end, on the first axis. Unit: pulse. In C: `I32 End_x`.
            end_y: The end, on the second axis. Unit: pulse. In C: `I32 End_y`.
            direction: The sense of an arc or a spiral, with X to the right and Y up. In C: `I16
                Dir`.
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
        call = Call(self._driver, "start_v3_arc3_xy", "_DMC_01_start_v3_arc3_xy")
        card, nodes, slots = call.axes(addresses, 2, 2)
        c_center_x = call.integer("center_x", center_x, I32_MIN, I32_MAX)
        c_center_y = call.integer("center_y", center_y, I32_MIN, I32_MAX)
        c_end_x = call.integer("end_x", end_x, I32_MIN, I32_MAX)
        c_end_y = call.integer("end_y", end_y, I32_MIN, I32_MAX)
        c_direction = call.member("direction", direction, ArcDirection)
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
            c_end_x,
            c_end_y,
            c_direction,
            c_start_velocity,
            c_cruise_velocity,
            c_end_velocity,
            c_first_ramp_time,
            c_second_ramp_time,
            c_curve,
            c_positioning,
        )

    def start_v3_spiral_xy(
        self,
        addresses: Sequence[Address],
        *,
        center_x: int,
        center_y: int,
        interval: int,
        angle: int,
        start_velocity: int,
        cruise_velocity: int,
        end_velocity: int,
        first_ramp_time: float,
        second_ramp_time: float,
        curve: Curve,
        positioning: Positioning,
    ) -> None:
        """Winds through an angle round a centre, with its own start, cruise and end speeds.

        Assumed: A spiral's angle is in degrees, clockwise when positive, and its radius grows by
        the interval in each turn. A spiral to a point makes its whole turns and then what is left
        to reach the point.

        C: `_DMC_01_start_v3_spiral_xy`, manual 20.18. Devices: servo, pulseMode2.

        Args:
            addresses: 2 different axes of one card.
            center_x: A relative move counts the centre from its start. Unit: pulse. In C: `I32
                Center_X`.
            center_y: A relative move counts the centre from its start. Unit: pulse. In C: `I32
                Center_Y`.
            interval: The change of radius in one turn. Unit: pulse. In C: `I32 spiral_interval`.
            angle: How far it winds; clockwise when positive. Unit: degree. In C: `U32
                spiral_angle`.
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
        call = Call(self._driver, "start_v3_spiral_xy", "_DMC_01_start_v3_spiral_xy")
        card, nodes, slots = call.axes(addresses, 2, 2)
        c_center_x = call.integer("center_x", center_x, I32_MIN, I32_MAX)
        c_center_y = call.integer("center_y", center_y, I32_MIN, I32_MAX)
        c_interval = call.integer("interval", interval, I32_MIN, I32_MAX)
        c_angle = call.integer("angle", angle, 0, U32_MAX)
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
            c_interval,
            c_angle,
            c_start_velocity,
            c_cruise_velocity,
            c_end_velocity,
            c_first_ramp_time,
            c_second_ramp_time,
            c_curve,
            c_positioning,
        )

    def start_v3_spiral2_xy(
        self,
        addresses: Sequence[Address],
        *,
        center_x: int,
        center_y: int,
        end_x: int,
        end_y: int,
        direction: ArcDirection,
        turns: int,
        start_velocity: int,
        cruise_velocity: int,
        end_velocity: int,
        first_ramp_time: float,
        second_ramp_time: float,
        curve: Curve,
        positioning: Positioning,
    ) -> None:
        """Winds round a centre to an end point, with its own start, cruise and end speeds.

        Assumed: A spiral's angle is in degrees, clockwise when positive, and its radius grows by
        the interval in each turn. A spiral to a point makes its whole turns and then what is left
        to reach the point.

        C: `_DMC_01_start_v3_spiral2_xy`, manual 20.19. Devices: servo, pulseMode2.

        Args:
            addresses: 2 different axes of one card.
            center_x: The centre, on the first axis. Unit: pulse. In C: `I32 center_x`.
            center_y: The centre, on the second axis. Unit: pulse. In C: `I32 center_y`.
            end_x: The end, on the first axis. Unit: pulse. In C: `I32 end_x`.
            end_y: The end, on the second axis. Unit: pulse. In C: `I32 end_y`.
            direction: The sense of an arc or a spiral, with X to the right and Y up. In C: `U16
                dir`.
            turns: Whole turns made before the last part of a turn. It rests on the assumption
                `spiralArguments`. In C: `U16 circlenum`.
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
        call = Call(self._driver, "start_v3_spiral2_xy", "_DMC_01_start_v3_spiral2_xy")
        card, nodes, slots = call.axes(addresses, 2, 2)
        c_center_x = call.integer("center_x", center_x, I32_MIN, I32_MAX)
        c_center_y = call.integer("center_y", center_y, I32_MIN, I32_MAX)
        c_end_x = call.integer("end_x", end_x, I32_MIN, I32_MAX)
        c_end_y = call.integer("end_y", end_y, I32_MIN, I32_MAX)
        c_direction = call.member("direction", direction, ArcDirection)
        c_turns = call.integer("turns", turns, 0, 65535)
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
            c_end_x,
            c_end_y,
            c_direction,
            c_turns,
            c_start_velocity,
            c_cruise_velocity,
            c_end_velocity,
            c_first_ramp_time,
            c_second_ramp_time,
            c_curve,
            c_positioning,
        )
