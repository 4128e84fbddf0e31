# Generated from spec/functions/13-servo-and-buffer.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from collections.abc import Sequence

from ..._address import Address
from ..._calls.buffers import allocate
from ..._calls.call import Call, Wrappers
from ..._calls.checks import I32_MAX


class ServoAndBufferApi(Wrappers):
    """Servo power, buffer and groups: chapter 13 of the manual."""

    def ipo_set_svon(self, address: Address, *, on: bool) -> None:
        """Turns the motor's power on or off.

        C: `_DMC_01_ipo_set_svon`, manual 13.1. Devices: servo, pulseMode1, pulseMode2.

        Args:
            on: True for on. In C: `U16 ON_OFF`.
        """
        call = Call(self._driver, "ipo_set_svon", "_DMC_01_ipo_set_svon")
        card, node, slot = call.slot(address)
        c_on = call.flag("on", on)
        call.command(card, node, slot, c_on)

    def get_buffer_length(self, address: Address) -> int:
        """Counts the commands that wait in an axis's buffer.

        C: `_DMC_01_get_buffer_length`, manual 13.2. Devices: servo, pulseMode2.

        Returns:
            The commands that wait.
        """
        call = Call(self._driver, "get_buffer_length", "_DMC_01_get_buffer_length")
        card, node, slot = call.slot(address)
        c_length = allocate("U16")
        call.read(card, node, slot, c_length)
        return c_length[0]

    def command_buf_clear(self, address: Address) -> None:
        """Clears the dwell counter of an axis.

        C: `_DMC_01_command_buf_clear`, manual 13.3. Devices: servo, pulseMode2.
        """
        call = Call(self._driver, "command_buf_clear", "_DMC_01_command_buf_clear")
        card, node, slot = call.slot(address)
        call.command(card, node, slot)

    def buf_dwell(self, address: Address, *, count: int) -> None:
        """Queues a pause between two moves.

        Assumed: Each count of a dwell adds 2 ms.

        C: `_DMC_01_buf_dwell`, manual 13.4. Devices: servo, pulseMode2.

        Args:
            count: The length of the pause, in counts of about 2 ms. Range: 0 or more. It rests on
                the assumption `dwellMsPerCount`. In C: `I32 dwell_cnt`.
        """
        call = Call(self._driver, "buf_dwell", "_DMC_01_buf_dwell")
        card, node, slot = call.slot(address)
        c_count = call.integer("count", count, 0, I32_MAX)
        call.command(card, node, slot, c_count)

    def set_group(self, addresses: Sequence[Address], *, enabled: bool) -> None:
        """Joins axes into a group, or dissolves it. A card holds six groups.

        C: `_DMC_01_set_group`, manual 13.5. Devices: servo, pulseMode2.

        Args:
            addresses: 2 to 12 different axes of one card.
            enabled: True joins them; false dissolves the group. In C: `U16 enable`.
        """
        call = Call(self._driver, "set_group", "_DMC_01_set_group")
        card, nodes, slots = call.axes(addresses, 2, 12)
        c_axis_count = len(slots)
        c_enabled = call.flag("enabled", enabled)
        call.command(card, nodes, slots, c_axis_count, c_enabled)
