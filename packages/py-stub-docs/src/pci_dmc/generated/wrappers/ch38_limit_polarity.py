# Generated from spec/functions/38-limit-polarity.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._address import Address
from ..._calls.buffers import allocate
from ..._calls.call import Call, Wrappers


class LimitPolarityApi(Wrappers):
    """RM04PI limit polarity: chapter 38 of the manual."""

    def rm_04pi_set_mel_polarity(self, address: Address, *, inverted: bool) -> None:
        """Inverts a channel's negative limit input, or not.

        C: `_DMC_01_rm_04pi_set_MEL_polarity`, manual 38.1. Devices: pulseMode1, pulseMode2.

        Args:
            inverted: True if the sense is reversed. In C: `U16 inverse`.
        """
        call = Call(self._driver, "rm_04pi_set_mel_polarity", "_DMC_01_rm_04pi_set_MEL_polarity")
        card, node, slot = call.slot(address)
        c_inverted = call.flag("inverted", inverted)
        call.command(card, node, slot, c_inverted)

    def rm_04pi_get_mel_polarity(self, address: Address) -> bool:
        """Tells whether a channel's negative limit input is inverted.

        C: `_DMC_01_rm_04pi_get_MEL_polarity`, manual 38.2. Devices: pulseMode1, pulseMode2.

        Returns:
            True if the sense is reversed.
        """
        call = Call(self._driver, "rm_04pi_get_mel_polarity", "_DMC_01_rm_04pi_get_MEL_polarity")
        card, node, slot = call.slot(address)
        c_inverted = allocate("U16")
        call.read(card, node, slot, c_inverted)
        return c_inverted[0] != 0

    def rm_04pi_set_pel_polarity(self, address: Address, *, inverted: bool) -> None:
        """Inverts a channel's positive limit input, or not.

        C: `_DMC_01_rm_04pi_set_PEL_polarity`, manual 38.3. Devices: pulseMode1, pulseMode2.

        Args:
            inverted: True if the sense is reversed. In C: `U16 inverse`.
        """
        call = Call(self._driver, "rm_04pi_set_pel_polarity", "_DMC_01_rm_04pi_set_PEL_polarity")
        card, node, slot = call.slot(address)
        c_inverted = call.flag("inverted", inverted)
        call.command(card, node, slot, c_inverted)

    def rm_04pi_get_pel_polarity(self, address: Address) -> bool:
        """Tells whether a channel's positive limit input is inverted.

        C: `_DMC_01_rm_04pi_get_PEL_polarity`, manual 38.4. Devices: pulseMode1, pulseMode2.

        Returns:
            True if the sense is reversed.
        """
        call = Call(self._driver, "rm_04pi_get_pel_polarity", "_DMC_01_rm_04pi_get_PEL_polarity")
        card, node, slot = call.slot(address)
        c_inverted = allocate("U16")
        call.read(card, node, slot, c_inverted)
        return c_inverted[0] != 0
