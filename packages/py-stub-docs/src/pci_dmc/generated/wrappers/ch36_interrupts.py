# Generated from spec/functions/36-interrupts.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._address import Address
from ..._calls.buffers import allocate
from ..._calls.call import Call, Wrappers
from ..._facts import InterruptCallback
from ..bit_fields import InterruptCauses


class InterruptsApi(Wrappers):
    """Interrupts: chapter 36 of the manual."""

    def set_int_factor(self, address: Address, *, causes: InterruptCauses) -> None:
        """Chooses the events of a node that raise an interrupt.

        C: `_DMC_01_set_int_factor`, manual 36.1. Devices: servo, pulseMode1, pulseMode2.

        Args:
            causes: The events of a node that can raise an interrupt. In C: `U16 int_factor`.
        """
        call = Call(self._driver, "set_int_factor", "_DMC_01_set_int_factor")
        card, node = call.node(address)
        c_causes = call.bits("causes", causes, InterruptCauses)
        call.command(card, node, c_causes)

    def int_enable(self, address: Address) -> None:
        """Turns a node's interrupts on.

        C: `_DMC_01_int_enable`, manual 36.2. Devices: servo, pulseMode1, pulseMode2.
        """
        call = Call(self._driver, "int_enable", "_DMC_01_int_enable")
        card, node = call.node(address)
        call.command(card, node)

    def int_disable(self, address: Address) -> None:
        """Turns a node's interrupts off.

        C: `_DMC_01_int_disable`, manual 36.3 (number inferred). Devices: servo, pulseMode1,
        pulseMode2.
        """
        call = Call(self._driver, "int_disable", "_DMC_01_int_disable")
        card, node = call.node(address)
        call.command(card, node)

    def get_int_count(self, address: Address) -> int:
        """Counts a node's interrupts.

        C: `_DMC_01_get_int_count`, manual 36.4. Devices: servo, pulseMode1, pulseMode2.

        Returns:
            The interrupts so far.
        """
        call = Call(self._driver, "get_int_count", "_DMC_01_get_int_count")
        card, node = call.node(address)
        c_count = allocate("U16")
        call.read(card, node, c_count)
        return c_count[0]

    def get_int_status(self, address: Address) -> InterruptCauses:
        """Tells which events have raised a node's interrupt.

        C: `_DMC_01_get_int_status`, manual 36.5. Devices: servo, pulseMode1, pulseMode2.

        Returns:
            The events of a node that can raise an interrupt.
        """
        call = Call(self._driver, "get_int_status", "_DMC_01_get_int_status")
        card, node = call.node(address)
        c_causes = allocate("U16")
        call.read(card, node, c_causes)
        return InterruptCauses(c_causes[0])

    def link_interrupt(self, card: int, *, handler: InterruptCallback | None) -> None:
        """Sets the function that a card's interrupts call.

        C: `_DMC_01_link_interrupt`, manual 36.6.

        Args:
            handler: Gets the card and the node; None removes the handler. In C: `CALLBACK
                callbackAddr`.
        """
        call = Call(self._driver, "link_interrupt", "_DMC_01_link_interrupt")
        card = call.card(card)
        c_handler = call.callback("handler", handler)
        call.command(card, c_handler)
