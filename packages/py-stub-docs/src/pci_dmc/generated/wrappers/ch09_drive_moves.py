# Generated from spec/functions/09-drive-moves.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._address import Address
from ..._calls.call import Call, Wrappers
from ..._calls.checks import I32_MAX, I32_MIN, U32_MAX
from ..enums import DrivePositioning


class DriveMovesApi(Wrappers):
    """Moves run by the drive: chapter 9 of the manual."""

    def set_sdo_driver_speed_profile(
        self, address: Address, *, max_velocity: int, accel_time: float, decel_time: float
    ) -> None:
        """Sets the speed and ramps of moves that the drive runs itself.

        C: `_DMC_01_set_sdo_driver_speed_profile`, manual 9.1. Devices: servo.

        Args:
            max_velocity: The top speed. Unit: pulse/s. Range: 1 or more. In C: `U32 MaxVel`.
            accel_time: The time to reach top speed. Unit: s. Range: 0 to 1000. In C: `F64 acc`.
            decel_time: The time from top speed to the stop. Unit: s. Range: 0 to 1000. In C: `F64
                dec`.
        """
        call = Call(
            self._driver, "set_sdo_driver_speed_profile", "_DMC_01_set_sdo_driver_speed_profile"
        )
        card, node, slot = call.slot(address)
        c_max_velocity = call.integer("max_velocity", max_velocity, 1, U32_MAX)
        c_accel_time = call.number("accel_time", accel_time, 0, 1000)
        c_decel_time = call.number("decel_time", decel_time, 0, 1000)
        call.command(card, node, slot, c_max_velocity, c_accel_time, c_decel_time)

    def start_sdo_driver_r_move(self, address: Address, *, distance: int) -> None:
        """Has the drive move by a distance.

        C: `_DMC_01_start_sdo_driver_r_move`, manual 9.2. Devices: servo.

        Args:
            distance: The travel, with its sign. Unit: pulse. In C: `I32 Distance`.
        """
        call = Call(self._driver, "start_sdo_driver_r_move", "_DMC_01_start_sdo_driver_r_move")
        card, node, slot = call.slot(address)
        c_distance = call.integer("distance", distance, I32_MIN, I32_MAX)
        call.command(card, node, slot, c_distance)

    def start_sdo_driver_a_move(self, address: Address, *, position: int) -> None:
        """Has the drive move to a position.

        C: `_DMC_01_start_sdo_driver_a_move`, manual 9.3. Devices: servo.

        Args:
            position: Where it ends. Unit: pulse. In C: `I32 Position`.
        """
        call = Call(self._driver, "start_sdo_driver_a_move", "_DMC_01_start_sdo_driver_a_move")
        card, node, slot = call.slot(address)
        c_position = call.integer("position", position, I32_MIN, I32_MAX)
        call.command(card, node, slot, c_position)

    def start_sdo_driver_new_position_move(
        self, address: Address, *, target: int, positioning: DrivePositioning
    ) -> None:
        """Gives the drive a target that replaces its present one.

        C: `_DMC_01_start_sdo_driver_new_position_move`, manual 9.4. Devices: servo.

        Args:
            target: A distance or a position, as `positioning` says. Unit: pulse. In C: `I32
                Position`.
            positioning: How the drive counts a new target. In C: `U16 abs_rel`.
        """
        call = Call(
            self._driver,
            "start_sdo_driver_new_position_move",
            "_DMC_01_start_sdo_driver_new_position_move",
        )
        card, node, slot = call.slot(address)
        c_target = call.integer("target", target, I32_MIN, I32_MAX)
        c_positioning = call.member("positioning", positioning, DrivePositioning)
        call.command(card, node, slot, c_target, c_positioning)
