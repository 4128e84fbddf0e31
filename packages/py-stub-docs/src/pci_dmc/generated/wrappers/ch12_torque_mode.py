# Generated from spec/functions/12-torque-mode.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._address import Address
from ..._calls.call import Call, Wrappers
from ..._calls.checks import I32_MAX, I32_MIN, U32_MAX


class TorqueModeApi(Wrappers):
    """Torque mode: chapter 12 of the manual."""

    def set_torque_mode(self, address: Address, *, slope: int) -> None:
        """Puts a drive in torque mode and sets its ramp.

        C: `_DMC_01_set_torque_mode`, manual 12.1. Devices: servo.

        Args:
            slope: The time from no torque to rated torque. Unit: ms. In C: `U32 slope`.
        """
        call = Call(self._driver, "set_torque_mode", "_DMC_01_set_torque_mode")
        card, node, slot = call.slot(address)
        c_slope = call.integer("slope", slope, 0, U32_MAX)
        call.command(card, node, slot, c_slope)

    def set_torque(self, address: Address, *, torque: int) -> None:
        """Has a drive in torque mode apply a torque.

        C: `_DMC_01_set_torque`, manual 12.2. Devices: servo.

        Args:
            torque: The sign gives the direction. Unit: 0.1% of rated torque. In C: `I32 ratio`.
        """
        call = Call(self._driver, "set_torque", "_DMC_01_set_torque")
        card, node, slot = call.slot(address)
        c_torque = call.integer("torque", torque, I32_MIN, I32_MAX)
        call.command(card, node, slot, c_torque)

    def set_torque_stop(self, address: Address, *, stop: bool) -> None:
        """Stops a drive in torque mode.

        C: `_DMC_01_set_torque_stop`, manual 12.3. Devices: servo.

        Args:
            stop: False leaves the drive as it is. In C: `U16 stop`.
        """
        call = Call(self._driver, "set_torque_stop", "_DMC_01_set_torque_stop")
        card, node, slot = call.slot(address)
        c_stop = call.flag("stop", stop)
        call.command(card, node, slot, c_stop)

    def set_torque_velocity_limit(self, address: Address, *, speed_limit: int) -> None:
        """Caps the speed in torque mode.

        Assumed: One count of the speed limit of torque mode is 1 rpm. Were it less, the motor would
        run slower than asked, which is the safer error.

        C: `_DMC_01_set_torque_velocity_limit`, manual 12.4. Devices: servo.

        Args:
            speed_limit: The highest speed allowed. Unit: rpm. It rests on the assumption
                `velocityLimitUnit`. In C: `U32 velocity_limit`.
        """
        call = Call(self._driver, "set_torque_velocity_limit", "_DMC_01_set_torque_velocity_limit")
        card, node, slot = call.slot(address)
        c_speed_limit = call.integer("speed_limit", speed_limit, 0, U32_MAX)
        call.command(card, node, slot, c_speed_limit)
