# Generated from spec/functions/more-counters.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._address import Address
from ..._calls.call import Call, Wrappers
from ..._calls.checks import I32_MAX, I32_MIN


class MoreCountersApi(Wrappers):
    """More on counters: beyond the manual."""

    def set_target_pos(self, address: Address, *, position: int) -> None:
        """Overwrites the position at which the card thinks the move ends.

        C: `_DMC_01_set_target_pos`, no section in the manual. It needs Delta's library of 2017 or
        later. It is not simulated.

        Args:
            position: The new value. Unit: pulse. In C: `I32 pos`.
        """
        call = Call(self._driver, "set_target_pos", "_DMC_01_set_target_pos")
        card, node, slot = call.slot(address)
        c_position = call.integer("position", position, I32_MIN, I32_MAX)
        call.command(card, node, slot, c_position)

    def set_ref_counter(self, address: Address, *, counter: int) -> None:
        """Says which of its two counters an axis goes by.

        C: `_DMC_01_set_ref_counter`, no section in the manual. It needs Delta's library of 2017 or
        later. It is not simulated.

        Args:
            counter: Probably a `ReferenceCounter`. In C: `U16 mode`.
        """
        call = Call(self._driver, "set_ref_counter", "_DMC_01_set_ref_counter")
        card, node, slot = call.slot(address)
        c_counter = call.integer("counter", counter, 0, 65535)
        call.command(card, node, slot, c_counter)

    def set_position_ref_source(self, address: Address, *, source: int) -> None:
        """Says where an axis takes its position from.

        C: `_DMC_01_set_position_ref_source`, no section in the manual. It needs Delta's library of
        2017 or later. It is not simulated.

        Args:
            source: Its values are unknown. In C: `I16 ref_source`.
        """
        call = Call(self._driver, "set_position_ref_source", "_DMC_01_set_position_ref_source")
        card, node, slot = call.slot(address)
        c_source = call.integer("source", source, -32768, 32767)
        call.command(card, node, slot, c_source)

    def get_position_ref_source(self, address: Address) -> int:
        """Tells where an axis takes its position from.

        C: `_DMC_01_get_position_ref_source`, no section in the manual. It needs Delta's library of
        2017 or later. It is not simulated.

        Returns:
            Its values are unknown.
        """
        call = Call(self._driver, "get_position_ref_source", "_DMC_01_get_position_ref_source")
        card, node, slot = call.slot(address)
        c_source = call.padded_output("ref_source", "I16", 1)
        call.read(card, node, slot, c_source)
        return c_source[0]

    def enable_ex_position(self, address: Address, *, enabled: bool) -> None:
        """Probably feeds the feedback counter from an encoder outside the motor.

        C: `_DMC_01_enable_ex_position`, no section in the manual. It needs Delta's library of 2017
        or later. It is not simulated.

        Args:
            enabled: True turns it on. In C: `U16 enable`.
        """
        call = Call(self._driver, "enable_ex_position", "_DMC_01_enable_ex_position")
        card, node, slot = call.slot(address)
        c_enabled = call.flag("enabled", enabled)
        call.command(card, node, slot, c_enabled)

    def set_virtual_command(self, address: Address, *, command: int) -> None:
        """Overwrites the command in a second, virtual frame.

        C: `_DMC_01_set_virtual_command`, no section in the manual. It needs Delta's library of 2017
        or later. It is not simulated.

        Args:
            command: The new value. Unit: pulse. In C: `I32 virtual_command`.
        """
        call = Call(self._driver, "set_virtual_command", "_DMC_01_set_virtual_command")
        card, node, slot = call.slot(address)
        c_command = call.integer("command", command, I32_MIN, I32_MAX)
        call.command(card, node, slot, c_command)

    def get_virtual_command(self, address: Address) -> int:
        """Gives the command in the virtual frame.

        C: `_DMC_01_get_virtual_command`, no section in the manual. It needs Delta's library of 2017
        or later. It is not simulated.

        Returns:
            Its present value. Unit: pulse.
        """
        call = Call(self._driver, "get_virtual_command", "_DMC_01_get_virtual_command")
        card, node, slot = call.slot(address)
        c_command = call.padded_output("virtual_command", "I32", 1)
        call.read(card, node, slot, c_command)
        return c_command[0]

    def set_virtual_position(self, address: Address, *, position: int) -> None:
        """Overwrites the feedback in the virtual frame.

        C: `_DMC_01_set_virtual_position`, no section in the manual. It needs Delta's library of
        2017 or later. It is not simulated.

        Args:
            position: The new value. Unit: pulse. In C: `I32 virtual_Position`.
        """
        call = Call(self._driver, "set_virtual_position", "_DMC_01_set_virtual_position")
        card, node, slot = call.slot(address)
        c_position = call.integer("position", position, I32_MIN, I32_MAX)
        call.command(card, node, slot, c_position)

    def disable_virtual_pos(self, address: Address, *, value: int) -> None:
        """Switches the virtual frame.

        C: `_DMC_01_disable_virtual_pos`, no section in the manual. It needs Delta's library of 2017
        or later. It is not simulated.

        Args:
            value: Whether 1 means on or off is unknown. In C: `U16 on_off`.
        """
        call = Call(self._driver, "disable_virtual_pos", "_DMC_01_disable_virtual_pos")
        card, node, slot = call.slot(address)
        c_value = call.integer("value", value, 0, 65535)
        call.command(card, node, slot, c_value)

    def set_command_mapping(self, address: Address) -> None:
        """Does something unknown to the command counter.

        C: `_DMC_01_set_command_mapping`, no section in the manual. It needs Delta's library of 2017
        or later. It is not simulated.
        """
        call = Call(self._driver, "set_command_mapping", "_DMC_01_set_command_mapping")
        card, node, slot = call.slot(address)
        call.command(card, node, slot)
