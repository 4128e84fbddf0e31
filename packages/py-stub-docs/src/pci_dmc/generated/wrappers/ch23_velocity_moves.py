# Generated from spec/functions/23-velocity-moves.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._address import Address
from ..._calls.call import Call, Wrappers
from ..._calls.checks import I32_MAX
from ..enums import Direction


class VelocityMovesApi(Wrappers):
    """Endless moves: chapter 23 of the manual."""

    def tv_move(
        self,
        address: Address,
        *,
        start_velocity: int,
        max_velocity: int,
        accel_time: float,
        direction: Direction,
    ) -> None:
        """Runs an axis until it is stopped, with a trapezoidal ramp.

        Assumed: Dir 0 of a velocity move runs in the positive direction, as Delta's header says.

        C: `_DMC_01_tv_move`, manual 23.1. Devices: servo, pulseMode2.

        Args:
            start_velocity: The speed at which the move sets off. Unit: pulse/s. Range: 0 or more.
                At most `max_velocity`. In C: `I32 StrVel`.
            max_velocity: The top speed along the path. Unit: pulse/s. Range: 1 or more. In C: `I32
                MaxVel`.
            accel_time: The time from start speed to top speed. Unit: s. Range: 0 to 1000. In C:
                `F64 Tacc`.
            direction: A direction along an axis. It rests on the assumption `jogDirection`. In C:
                `I16 Dir`.
        """
        call = Call(self._driver, "tv_move", "_DMC_01_tv_move")
        card, node, slot = call.slot(address)
        c_start_velocity = call.integer("start_velocity", start_velocity, 0, I32_MAX)
        c_max_velocity = call.integer("max_velocity", max_velocity, 1, I32_MAX)
        c_accel_time = call.number("accel_time", accel_time, 0, 1000)
        c_direction = call.member("direction", direction, Direction)
        call.at_most("start_velocity", c_start_velocity, "max_velocity", c_max_velocity)
        call.command(card, node, slot, c_start_velocity, c_max_velocity, c_accel_time, c_direction)

    def sv_move(
        self,
        address: Address,
        *,
        start_velocity: int,
        max_velocity: int,
        accel_time: float,
        direction: Direction,
    ) -> None:
        """Runs an axis until it is stopped, with an S-curve ramp.

        Assumed: Dir 0 of a velocity move runs in the positive direction, as Delta's header says.

        C: `_DMC_01_sv_move`, manual 23.2. Devices: servo, pulseMode2.

        Args:
            start_velocity: The speed at which the move sets off. Unit: pulse/s. Range: 0 or more.
                At most `max_velocity`. In C: `I32 StrVel`.
            max_velocity: The top speed along the path. Unit: pulse/s. Range: 1 or more. In C: `I32
                MaxVel`.
            accel_time: The time from start speed to top speed. Unit: s. Range: 0 to 1000. In C:
                `F64 Tacc`.
            direction: A direction along an axis. It rests on the assumption `jogDirection`. In C:
                `I16 Dir`.
        """
        call = Call(self._driver, "sv_move", "_DMC_01_sv_move")
        card, node, slot = call.slot(address)
        c_start_velocity = call.integer("start_velocity", start_velocity, 0, I32_MAX)
        c_max_velocity = call.integer("max_velocity", max_velocity, 1, I32_MAX)
        c_accel_time = call.number("accel_time", accel_time, 0, 1000)
        c_direction = call.member("direction", direction, Direction)
        call.at_most("start_velocity", c_start_velocity, "max_velocity", c_max_velocity)
        call.command(card, node, slot, c_start_velocity, c_max_velocity, c_accel_time, c_direction)
