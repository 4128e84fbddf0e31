# Generated from spec/functions/25-digital-io.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._address import Address
from ..._calls.buffers import allocate
from ..._calls.call import Call, Wrappers


class DigitalIoApi(Wrappers):
    """Digital modules: chapter 25 of the manual."""

    def get_rm_input_value(self, address: Address, *, port: int) -> int:
        """Reads a port of inputs.

        C: `_DMC_01_get_rm_input_value`, manual 25.1. Devices: digitalInput, digitalMixed.

        Args:
            port: A bank of 16 terminals. Range: 0 to 3. In C: `U16 port`.

        Returns:
            One bit for each terminal.
        """
        call = Call(self._driver, "get_rm_input_value", "_DMC_01_get_rm_input_value")
        card, node, slot = call.slot(address)
        c_port = call.integer("port", port, 0, 3)
        c_value = allocate("U16")
        call.read(card, node, slot, c_port, c_value)
        return c_value[0]

    def set_rm_input_filter(self, address: Address, *, port: int, level: int) -> None:
        """Sets how long the inputs of a port must be steady.

        C: `_DMC_01_set_rm_input_filter`, manual 25.2. Devices: digitalInput, digitalMixed.

        Args:
            port: A bank of 16 terminals. Range: 0 to 3. In C: `U16 port`.
            level: The filter lasts level + 1 ms. In C: `U16 value`.
        """
        call = Call(self._driver, "set_rm_input_filter", "_DMC_01_set_rm_input_filter")
        card, node, slot = call.slot(address)
        c_port = call.integer("port", port, 0, 3)
        c_level = call.integer("level", level, 0, 65535)
        call.command(card, node, slot, c_port, c_level)

    def set_rm_input_filter_enable(self, address: Address, *, port: int, mask: int) -> None:
        """Chooses the inputs of a port that are filtered.

        C: `_DMC_01_set_rm_input_filter_enable`, manual 25.3. Devices: digitalInput, digitalMixed.

        Args:
            port: A bank of 16 terminals. Range: 0 to 3. In C: `U16 port`.
            mask: One bit for each terminal. In C: `U16 enable`.
        """
        call = Call(
            self._driver, "set_rm_input_filter_enable", "_DMC_01_set_rm_input_filter_enable"
        )
        card, node, slot = call.slot(address)
        c_port = call.integer("port", port, 0, 3)
        c_mask = call.integer("mask", mask, 0, 65535)
        call.command(card, node, slot, c_port, c_mask)

    def set_rm_output_value(self, address: Address, *, port: int, value: int) -> None:
        """Writes a port of outputs. The terminals follow once the module is active.

        C: `_DMC_01_set_rm_output_value`, manual 25.4. Devices: digitalOutput, digitalMixed.

        Args:
            port: A bank of 16 terminals. Range: 0 to 3. In C: `U16 port`.
            value: One bit for each terminal. In C: `U16 value`.
        """
        call = Call(self._driver, "set_rm_output_value", "_DMC_01_set_rm_output_value")
        card, node, slot = call.slot(address)
        c_port = call.integer("port", port, 0, 3)
        c_value = call.integer("value", value, 0, 65535)
        call.command(card, node, slot, c_port, c_value)

    def set_rm_output_value_error_handle(self, address: Address, *, port: int, hold: bool) -> None:
        """Chooses what a port does when the link is lost.

        C: `_DMC_01_set_rm_output_value_error_handle`, manual 25.5. Devices: digitalOutput,
        digitalMixed.

        Args:
            port: A bank of 16 terminals. Range: 0 to 3. In C: `U16 port`.
            hold: True keeps the outputs; false clears them. In C: `U16 value`.
        """
        call = Call(
            self._driver,
            "set_rm_output_value_error_handle",
            "_DMC_01_set_rm_output_value_error_handle",
        )
        card, node, slot = call.slot(address)
        c_port = call.integer("port", port, 0, 3)
        c_hold = call.flag("hold", hold)
        call.command(card, node, slot, c_port, c_hold)

    def get_rm_output_value(self, address: Address, *, port: int) -> int:
        """Reads back what was written to a port.

        C: `_DMC_01_get_rm_output_value`, manual 25.6. Devices: digitalOutput, digitalMixed.

        Args:
            port: A bank of 16 terminals. Range: 0 to 3. In C: `U16 port`.

        Returns:
            One bit for each terminal.
        """
        call = Call(self._driver, "get_rm_output_value", "_DMC_01_get_rm_output_value")
        card, node, slot = call.slot(address)
        c_port = call.integer("port", port, 0, 3)
        c_value = allocate("U16")
        call.read(card, node, slot, c_port, c_value)
        return c_value[0]

    def get_rm_output_value_error_handle(self, address: Address, *, port: int) -> bool:
        """Tells whether a port keeps its outputs when the link is lost.

        C: `_DMC_01_get_rm_output_value_error_handle`, manual 25.7. Devices: digitalOutput,
        digitalMixed.

        Args:
            port: A bank of 16 terminals. Range: 0 to 3. In C: `U16 port`.

        Returns:
            True if it keeps them.
        """
        call = Call(
            self._driver,
            "get_rm_output_value_error_handle",
            "_DMC_01_get_rm_output_value_error_handle",
        )
        card, node, slot = call.slot(address)
        c_port = call.integer("port", port, 0, 3)
        c_hold = allocate("U16")
        call.read(card, node, slot, c_port, c_hold)
        return c_hold[0] != 0

    def set_rm_output_active(self, address: Address, *, active: bool) -> None:
        """Connects or disconnects a module's outputs. They start disconnected.

        C: `_DMC_01_set_rm_output_active`, manual 25.8. Devices: digitalOutput, digitalMixed,
        analogOutput.

        Args:
            active: True connects them. In C: `U16 Enable`.
        """
        call = Call(self._driver, "set_rm_output_active", "_DMC_01_set_rm_output_active")
        card, node, slot = call.slot(address)
        c_active = call.flag("active", active)
        call.command(card, node, slot, c_active)
