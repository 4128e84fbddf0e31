# Generated from spec/functions/41-speed-continue.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._address import Address
from ..._calls.call import Call, Wrappers
from ..enums import ShortMoveMode


class SpeedContinueApi(Wrappers):
    """Speed continue: chapter 41 of the manual."""

    def speed_continue(self, address: Address, *, enabled: bool) -> None:
        """Blends the buffered moves of an axis into each other. On axes 1-6 it claims axes 7-12.

        C: `_DMC_01_speed_continue`, manual 41.1. Devices: servo, pulseMode2.

        Args:
            enabled: True turns it on. In C: `U16 enable`.
        """
        call = Call(self._driver, "speed_continue", "_DMC_01_speed_continue")
        card, node, slot = call.slot(address)
        c_enabled = call.flag("enabled", enabled)
        call.command(card, node, slot, c_enabled)

    def speed_continue_mode(self, address: Address, *, mode: ShortMoveMode) -> None:
        """Chooses how a blended move that is too short for its ramps is run.

        C: `_DMC_01_speed_continue_mode`, manual 41.2. Devices: servo, pulseMode2.

        Args:
            mode: What speed continue does with a move too short for its ramps. In C: `U16 mode`.
        """
        call = Call(self._driver, "speed_continue_mode", "_DMC_01_speed_continue_mode")
        card, node, slot = call.slot(address)
        c_mode = call.member("mode", mode, ShortMoveMode)
        call.command(card, node, slot, c_mode)

    def speed_continue_combine_ratio(self, address: Address, *, ratio: int) -> None:
        """Sets how far blended moves overlap.

        C: `_DMC_01_speed_continue_combine_ratio`, manual 41.3. Devices: servo, pulseMode2.

        Args:
            ratio: The overlap. Unit: %. Range: 0 to 100. In C: `U16 ratio`.
        """
        call = Call(
            self._driver, "speed_continue_combine_ratio", "_DMC_01_speed_continue_combine_ratio"
        )
        card, node, slot = call.slot(address)
        c_ratio = call.integer("ratio", ratio, 0, 100)
        call.command(card, node, slot, c_ratio)
