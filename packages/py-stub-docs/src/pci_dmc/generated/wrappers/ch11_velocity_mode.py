# Generated from spec/functions/11-velocity-mode.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._address import Address
from ..._calls.buffers import allocate
from ..._calls.call import Call, Wrappers
from ..._calls.checks import I32_MAX, I32_MIN, U32_MAX


class VelocityModeApi(Wrappers):
    """Velocity mode: chapter 11 of the manual."""

    def set_velocity_mode(self, address: Address, *, accel_time: float, decel_time: float) -> None:
        """Puts a drive in velocity mode and sets its ramps.

        C: `_DMC_01_set_velocity_mode`, manual 11.1. Devices: servo.

        Args:
            accel_time: The time to gain speed. Unit: s. Range: 0 to 1000. In C: `F64 Tacc`.
            decel_time: The time to lose speed. Unit: s. Range: 0 to 1000. In C: `F64 Tdec`.
        """
        call = Call(self._driver, "set_velocity_mode", "_DMC_01_set_velocity_mode")
        card, node, slot = call.slot(address)
        c_accel_time = call.number("accel_time", accel_time, 0, 1000)
        c_decel_time = call.number("decel_time", decel_time, 0, 1000)
        call.command(card, node, slot, c_accel_time, c_decel_time)

    def set_velocity(self, address: Address, *, speed: int) -> None:
        """Runs a drive in velocity mode at a speed.

        C: `_DMC_01_set_velocity`, manual 11.2. Devices: servo.

        Args:
            speed: The sign gives the direction; 0 holds still. Unit: 0.1 rpm. In C: `I32 rpm`.
        """
        call = Call(self._driver, "set_velocity", "_DMC_01_set_velocity")
        card, node, slot = call.slot(address)
        c_speed = call.integer("speed", speed, I32_MIN, I32_MAX)
        call.command(card, node, slot, c_speed)

    def set_velocity_stop(self, address: Address, *, stop: bool) -> None:
        """Stops a drive in velocity mode.

        C: `_DMC_01_set_velocity_stop`, manual 11.3. Devices: servo.

        Args:
            stop: False leaves the drive as it is. In C: `U16 stop`.
        """
        call = Call(self._driver, "set_velocity_stop", "_DMC_01_set_velocity_stop")
        card, node, slot = call.slot(address)
        c_stop = call.flag("stop", stop)
        call.command(card, node, slot, c_stop)

    def set_velocity_torque_limit(self, address: Address, *, torque_limit: int) -> None:
        """Caps the torque in velocity mode.

        Assumed: The torque limit of velocity mode is in thousandths of rated torque.

        C: `_DMC_01_set_velocity_torque_limit`, manual 11.4. Devices: servo.

        Args:
            torque_limit: The most torque allowed. Unit: 0.1% of rated torque. It rests on the
                assumption `torqueLimitUnit`. In C: `U32 torque_limit`.
        """
        call = Call(self._driver, "set_velocity_torque_limit", "_DMC_01_set_velocity_torque_limit")
        card, node, slot = call.slot(address)
        c_torque_limit = call.integer("torque_limit", torque_limit, 0, U32_MAX)
        call.command(card, node, slot, c_torque_limit)

    def get_rpm(self, address: Address) -> int:
        """Gives the speed of the shaft, up to 3276.7 rpm. On a real card it agreed with a separate
        sensor.

        C: `_DMC_01_get_rpm`, no section in the manual. Devices: servo.

        Returns:
            Its sign gives the direction. Unit: 0.1 rpm.
        """
        call = Call(self._driver, "get_rpm", "_DMC_01_get_rpm")
        card, node, slot = call.slot(address)
        c_speed = allocate("I16")
        call.read(card, node, slot, c_speed)
        return c_speed[0]
