# Generated from spec/functions/remote-bits.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._address import Address
from ..._calls.buffers import allocate
from ..._calls.call import Call, Wrappers


class RemoteBitsApi(Wrappers):
    """Remote I/O by bit: beyond the manual."""

    def get_rm_input_single_value(self, address: Address, *, port: int, bit: int) -> bool:
        """Tells whether a terminal of a module's inputs is on.

        C: `_DMC_01_get_rm_input_single_value`, no section in the manual. Devices: digitalInput,
        digitalMixed. It needs Delta's library of 2017 or later.

        Args:
            port: A bank of 16 terminals. Range: 0 to 3. In C: `U16 port`.
            bit: The terminal within the port. Range: 0 to 15. In C: `U16 bitno`.

        Returns:
            True for on.
        """
        call = Call(self._driver, "get_rm_input_single_value", "_DMC_01_get_rm_input_single_value")
        card, node, slot = call.slot(address)
        c_port = call.integer("port", port, 0, 3)
        c_bit = call.integer("bit", bit, 0, 15)
        c_on = allocate("U16")
        call.read(card, node, slot, c_port, c_bit, c_on)
        return c_on[0] != 0

    def get_rm_output_single_value(self, address: Address, *, port: int, bit: int) -> bool:
        """Tells what was last written to a terminal of a module's outputs.

        C: `_DMC_01_get_rm_output_single_value`, no section in the manual. Devices: digitalOutput,
        digitalMixed. It needs Delta's library of 2017 or later.

        Args:
            port: A bank of 16 terminals. Range: 0 to 3. In C: `U16 port`.
            bit: The terminal within the port. Range: 0 to 15. In C: `U16 bitno`.

        Returns:
            True for on.
        """
        call = Call(
            self._driver, "get_rm_output_single_value", "_DMC_01_get_rm_output_single_value"
        )
        card, node, slot = call.slot(address)
        c_port = call.integer("port", port, 0, 3)
        c_bit = call.integer("bit", bit, 0, 15)
        c_on = allocate("U16")
        call.read(card, node, slot, c_port, c_bit, c_on)
        return c_on[0] != 0

    def set_rm_output_single_value(
        self, address: Address, *, port: int, bit: int, on: bool
    ) -> None:
        """Writes a single terminal of a port. It follows once the module is active.

        C: `_DMC_01_set_rm_output_single_value`, no section in the manual. Devices: digitalOutput,
        digitalMixed. It needs Delta's library of 2017 or later.

        Args:
            port: A bank of 16 terminals. Range: 0 to 3. In C: `U16 port`.
            bit: The terminal within the port. Range: 0 to 15. In C: `U16 bitno`.
            on: True for on. In C: `U16 value`.
        """
        call = Call(
            self._driver, "set_rm_output_single_value", "_DMC_01_set_rm_output_single_value"
        )
        card, node, slot = call.slot(address)
        c_port = call.integer("port", port, 0, 3)
        c_bit = call.integer("bit", bit, 0, 15)
        c_on = call.flag("on", on)
        call.command(card, node, slot, c_port, c_bit, c_on)
