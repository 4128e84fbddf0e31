# Generated from spec/functions/14-stops.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._address import Address
from ..._calls.call import Call, Wrappers


class StopsApi(Wrappers):
    """Stops: chapter 14 of the manual."""

    def emg_stop(self, address: Address) -> None:
        """Stops an axis with no ramp and empties its buffer.

        C: `_DMC_01_emg_stop`, manual 14.1. Devices: servo, pulseMode1, pulseMode2.
        """
        call = Call(self._driver, "emg_stop", "_DMC_01_emg_stop")
        card, node, slot = call.slot(address)
        call.command(card, node, slot)

    def sd_stop(self, address: Address, *, decel_time: float) -> None:
        """Stops an axis on a ramp and empties its buffer. New moves are refused until it stands.

        C: `_DMC_01_sd_stop`, manual 14.2. Devices: servo, pulseMode1, pulseMode2.

        Args:
            decel_time: The length of the ramp. Unit: s. Range: 0 to 1000. In C: `F64 Tdec`.
        """
        call = Call(self._driver, "sd_stop", "_DMC_01_sd_stop")
        card, node, slot = call.slot(address)
        c_decel_time = call.number("decel_time", decel_time, 0, 1000)
        call.command(card, node, slot, c_decel_time)

    def sd_abort(self, address: Address, *, decel_time: float) -> None:
        """Ends the running move on a ramp. Buffered moves then go on.

        C: `_DMC_01_sd_abort`, manual 14.3. Devices: servo, pulseMode2.

        Args:
            decel_time: The length of the ramp. Unit: s. Range: 0 to 1000. In C: `F64 Tdec`.
        """
        call = Call(self._driver, "sd_abort", "_DMC_01_sd_abort")
        card, node, slot = call.slot(address)
        c_decel_time = call.number("decel_time", decel_time, 0, 1000)
        call.command(card, node, slot, c_decel_time)

    def set_sd_mode(self, address: Address, *, mode: int) -> None:
        """Chooses a variant of the ramped stop.

        Assumed: The meaning of set_sd_mode's argument is unknown; the manual's example passes 1.

        C: `_DMC_01_set_sd_mode`, manual 14.4. Devices: servo, pulseMode2. The dispatcher answers
        902; load the card DLL itself.

        Args:
            mode: Its values are unknown. The manual's example passes 1. It rests on the assumption
                `stopMode`. In C: `U16 mode`.
        """
        call = Call(self._driver, "set_sd_mode", "_DMC_01_set_sd_mode")
        card, node, slot = call.slot(address)
        c_mode = call.integer("mode", mode, 0, 65535)
        call.command(card, node, slot, c_mode)
