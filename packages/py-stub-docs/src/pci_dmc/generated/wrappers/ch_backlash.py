# Generated from spec/functions/backlash.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._address import Address
from ..._calls.call import Call, Wrappers


class BacklashApi(Wrappers):
    """Backlash: beyond the manual."""

    def set_backlash_info(
        self,
        address: Address,
        *,
        backlash: int,
        accel_steps: int,
        cruise_steps: int,
        decel_steps: int,
    ) -> None:
        """Describes an axis's play, and how fast it is taken up. The three counts must add up to
        less than 100.

        Assumed: At each reversal the motor runs the backlash further, in pulses, on a trapezoid
        whose three steps are cycles. The first move after enabling takes up nothing. The position
        counter shows the take-up, and the command counter does not.

        C: `_DMC_01_set_backlash_info`, no section in the manual. Devices: servo, pulseMode2. It
        needs Delta's library of 2017 or later.

        Args:
            backlash: The play. Unit: pulse. In C: `I16 backlash`.
            accel_steps: The steps in which the take-up gains speed. Range: 0 to 99. In C: `U16
                accstep`.
            cruise_steps: The steps at its top speed. Range: 0 to 99. In C: `U16 contstep`.
            decel_steps: The steps in which it slows. Range: 0 to 99. In C: `U16 decstep`.
        """
        call = Call(self._driver, "set_backlash_info", "_DMC_01_set_backlash_info")
        card, node, slot = call.slot(address)
        c_backlash = call.integer("backlash", backlash, -32768, 32767)
        c_accel_steps = call.integer("accel_steps", accel_steps, 0, 99)
        c_cruise_steps = call.integer("cruise_steps", cruise_steps, 0, 99)
        c_decel_steps = call.integer("decel_steps", decel_steps, 0, 99)
        call.command(card, node, slot, c_backlash, c_accel_steps, c_cruise_steps, c_decel_steps)

    def set_backlash(self, address: Address, *, enabled: bool) -> None:
        """Switches the take-up of play on or off. The axis must stand, with an empty buffer.

        Assumed: At each reversal the motor runs the backlash further, in pulses, on a trapezoid
        whose three steps are cycles. The first move after enabling takes up nothing. The position
        counter shows the take-up, and the command counter does not.

        C: `_DMC_01_set_backlash`, no section in the manual. Devices: servo, pulseMode2. It needs
        Delta's library of 2017 or later.

        Args:
            enabled: True turns it on. In C: `I16 enable`.
        """
        call = Call(self._driver, "set_backlash", "_DMC_01_set_backlash")
        card, node, slot = call.slot(address)
        c_enabled = call.flag("enabled", enabled)
        call.command(card, node, slot, c_enabled)
