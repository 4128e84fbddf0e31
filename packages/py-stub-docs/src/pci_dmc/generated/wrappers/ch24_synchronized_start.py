# Generated from spec/functions/24-synchronized-start.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._address import Address
from ..._calls.call import Call, Wrappers


class SynchronizedStartApi(Wrappers):
    """Synchronised start: chapter 24 of the manual."""

    def sync_move(self, card: int) -> None:
        """Releases all held moves in the same cycle.

        C: `_DMC_01_sync_move`, manual 24.1.
        """
        call = Call(self._driver, "sync_move", "_DMC_01_sync_move")
        card = call.card(card)
        call.command(card)

    def sync_move_config(self, address: Address, *, hold: bool) -> None:
        """Holds the next moves of an axis until the synchronised start, or ends that.

        C: `_DMC_01_sync_move_config`, manual 24.2. Devices: servo, pulseMode2.

        Args:
            hold: True holds them. In C: `I16 enable`.
        """
        call = Call(self._driver, "sync_move_config", "_DMC_01_sync_move_config")
        card, node, slot = call.slot(address)
        c_hold = call.flag("hold", hold)
        call.command(card, node, slot, c_hold)
