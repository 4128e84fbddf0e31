# Generated from spec/functions/35-triggered-buffer.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._address import Address
from ..._calls.call import Call, Wrappers


class TriggeredBufferApi(Wrappers):
    """Triggered buffer: chapter 35 of the manual."""

    def set_trigger_buf_function(self, address: Address, *, enabled: bool) -> None:
        """Makes buffered moves wait for the drive's input DI3 (SLD).

        C: `_DMC_01_set_trigger_buf_function`, manual 35.1. Devices: servo, pulseMode2.

        Args:
            enabled: True turns it on. In C: `U16 enable`.
        """
        call = Call(self._driver, "set_trigger_buf_function", "_DMC_01_set_trigger_buf_function")
        card, node, slot = call.slot(address)
        c_enabled = call.flag("enabled", enabled)
        call.command(card, node, slot, c_enabled)
