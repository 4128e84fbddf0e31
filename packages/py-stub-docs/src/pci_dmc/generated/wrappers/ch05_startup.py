# Generated from spec/functions/05-startup.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._calls.buffers import allocate
from ..._calls.call import Call, Wrappers


class StartupApi(Wrappers):
    """Opening the library: chapter 5 of the manual."""

    def open(self) -> int:
        """Starts the library and counts the cards. It can succeed and find none, and the dispatcher
        reports any failure as 904.

        C: `_DMC_01_open`, manual 5.1.

        Returns:
            The cards found.
        """
        call = Call(self._driver, "open", "_DMC_01_open")
        c_card_count = allocate("I16")
        call.read(c_card_count)
        return c_card_count[0]

    def close(self) -> None:
        """Shuts the library down and frees what it holds. The dispatcher closes the card DLL once
        more when the process ends.

        C: `_DMC_01_close`, manual 5.2.
        """
        call = Call(self._driver, "close", "_DMC_01_close")
        call.command()

    def get_cardno_seq(self, *, sequence: int) -> int:
        """Gives the number of the card at a place in the computer's list.

        C: `_DMC_01_get_CardNo_seq`, manual 5.3.

        Args:
            sequence: The place in the list, from 0. Range: 0 to 15. In C: `U16 CardNo_seq`.

        Returns:
            The number set on that card's DIP switch.
        """
        call = Call(self._driver, "get_cardno_seq", "_DMC_01_get_CardNo_seq")
        c_sequence = call.integer("sequence", sequence, 0, 15)
        c_card = allocate("U16")
        call.read(c_sequence, c_card)
        return c_card[0]

    def pci_initial(self, card: int) -> None:
        """Boots a card. Every other call on it needs this first.

        C: `_DMC_01_pci_initial`, manual 5.4.
        """
        call = Call(self._driver, "pci_initial", "_DMC_01_pci_initial")
        card = call.card(card)
        call.command(card)

    def get_card_version(self, card: int) -> int:
        """Gives the version of a card; 0x70 to 0x7F is a B01.

        C: `_DMC_01_get_card_version`, manual 5.5.

        Returns:
            Its upper four bits tell the model.
        """
        call = Call(self._driver, "get_card_version", "_DMC_01_get_card_version")
        card = call.card(card)
        c_version = allocate("U16")
        call.read(card, c_version)
        return c_version[0]
