# Generated from spec/functions/card-options.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from collections.abc import Sequence

from ..._calls.call import Call, Wrappers
from ..._calls.checks import U32_MAX


class CardOptionsApi(Wrappers):
    """Options of the card, and its watchdog: beyond the manual."""

    def set_mc_fifo_mode(self, card: int, *, mode: int) -> None:
        """Picks a variant of the queue between the computer and the card.

        C: `_DMC_01_set_mc_fifo_mode`, no section in the manual. It needs Delta's library of 2017 or
        later. It is not simulated.

        Args:
            mode: Its values are unknown. In C: `U16 mode`.
        """
        call = Call(self._driver, "set_mc_fifo_mode", "_DMC_01_set_mc_fifo_mode")
        card = call.card(card)
        c_mode = call.integer("mode", mode, 0, 65535)
        call.command(card, c_mode)

    def set_function_time(self, card: int, *, time: int) -> None:
        """Tunes the card's timing. It has an effect only after `set_mc_fifo_mode` with 2.

        C: `_DMC_01_set_function_time`, no section in the manual. It needs Delta's library of 2017
        or later. It is not simulated.

        Args:
            time: It is 600 at first. Unit: unknown. Range: 390 to 800. In C: `U32 ms1000`.
        """
        call = Call(self._driver, "set_function_time", "_DMC_01_set_function_time")
        card = call.card(card)
        c_time = call.integer("time", time, 390, 800)
        call.command(card, c_time)

    def set_mc_buffer(self, card: int, *, status: int) -> None:
        """Leaves the motion buffer always on.

        C: `_DMC_01_set_mc_buffer`, no section in the manual. It needs Delta's library of 2017 or
        later. It is not simulated.

        Args:
            status: Its values are unknown. In C: `U16 status`.
        """
        call = Call(self._driver, "set_mc_buffer", "_DMC_01_set_mc_buffer")
        card = call.card(card)
        c_status = call.integer("status", status, 0, 65535)
        call.command(card, c_status)

    def set_dmc_cycle_int_count(self, card: int, *, cycles: int) -> None:
        """Probably thins out the interrupt at the start of a cycle.

        C: `_DMC_01_set_dmc_cycle_int_count`, no section in the manual. It needs Delta's library of
        2017 or later. It is not simulated.

        Args:
            cycles: Probably the cycles from one interrupt to the next. In C: `U16 count`.
        """
        call = Call(self._driver, "set_dmc_cycle_int_count", "_DMC_01_set_dmc_cycle_int_count")
        card = call.card(card)
        c_cycles = call.integer("cycles", cycles, 0, 65535)
        call.command(card, c_cycles)

    def set_node_actmotion(self, card: int, *, nodes: Sequence[int]) -> None:
        """Probably names the only nodes that the card works out motion for.

        C: `_DMC_01_set_node_actmotion`, no section in the manual. It needs Delta's library of 2017
        or later. It is not simulated.

        Args:
            nodes: Their IDs. Range: 1 to 32. Length: `node_count`. In C: `U16* NodeID`.
        """
        call = Call(self._driver, "set_node_actmotion", "_DMC_01_set_node_actmotion")
        card = call.card(card)
        c_node_count = call.length("nodes", nodes, 1, 32)
        c_nodes = call.copy_list(
            "nodes", nodes, call.padded_input("NodeID", "U16", c_node_count), c_node_count, 1, 32
        )
        call.command(card, c_nodes, c_node_count)

    def enable_switch_buffer(self, card: int, *, enabled: bool) -> None:
        """Switches something of the card's buffers. What is unknown.

        C: `_DMC_01_enable_switch_buffer`, no section in the manual. It needs Delta's library of
        2017 or later. It is not simulated.

        Args:
            enabled: True turns it on. In C: `U16 enable`.
        """
        call = Call(self._driver, "enable_switch_buffer", "_DMC_01_enable_switch_buffer")
        card = call.card(card)
        c_enabled = call.flag("enabled", enabled)
        call.command(card, c_enabled)

    def enable_axis_mode(self, card: int, *, enabled: bool) -> None:
        """Switches something of the card's axes. What is unknown.

        C: `_DMC_01_enable_axis_mode`, no section in the manual. It needs Delta's library of 2017 or
        later. It is not simulated.

        Args:
            enabled: True turns it on. In C: `U16 enable`.
        """
        call = Call(self._driver, "enable_axis_mode", "_DMC_01_enable_axis_mode")
        card = call.card(card)
        c_enabled = call.flag("enabled", enabled)
        call.command(card, c_enabled)

    def enable_6x_mode(self, card: int, *, enabled: bool) -> None:
        """Switches something of the card, perhaps a mode for six axes.

        C: `_DMC_01_enable_6x_mode`, no section in the manual. It needs Delta's library of 2017 or
        later. It is not simulated.

        Args:
            enabled: True turns it on. In C: `U16 enable`.
        """
        call = Call(self._driver, "enable_6x_mode", "_DMC_01_enable_6x_mode")
        card = call.card(card)
        c_enabled = call.flag("enabled", enabled)
        call.command(card, c_enabled)

    def ssss(self, card: int, *, error_node: int) -> None:
        """Has no known purpose, and looks like a slip in the header.

        C: `_DMC_01_ssss`, no section in the manual. It needs Delta's library of 2020 or later. The
        known dispatchers do not export it; the card DLL does. It is not simulated.

        Args:
            error_node: Its meaning is unknown. In C: `U16 ErrorNode`.
        """
        call = Call(self._driver, "ssss", "_DMC_01_ssss")
        card = call.card(card)
        c_error_node = call.integer("error_node", error_node, 0, 65535)
        call.command(card, c_error_node)

    def set_watchdog_value(self, card: int, *, value: int) -> None:
        """Sets the watchdog's value.

        C: `_DMC_01_set_watchdog_value`, no section in the manual. It needs Delta's library of 2017
        or later. It is not simulated.

        Args:
            value: Probably the count at which it expires. What happens then is unknown. Unit:
                unknown. In C: `U32 watchdog_value`.
        """
        call = Call(self._driver, "set_watchdog_value", "_DMC_01_set_watchdog_value")
        card = call.card(card)
        c_value = call.integer("value", value, 0, U32_MAX)
        call.command(card, c_value)

    def get_watchdog_value(self, card: int) -> int:
        """Gives the watchdog's value.

        C: `_DMC_01_get_watchdog_value`, no section in the manual. It needs Delta's library of 2017
        or later. It is not simulated.

        Returns:
            Probably the count at which it expires. What happens then is unknown. Unit: unknown.
        """
        call = Call(self._driver, "get_watchdog_value", "_DMC_01_get_watchdog_value")
        card = call.card(card)
        c_value = call.padded_output("watchdog_value", "U32", 1)
        call.read(card, c_value)
        return c_value[0]

    def set_watchdog_cnt(self, card: int, *, count: int) -> None:
        """Overwrites the watchdog's count. That may be the way to keep it quiet.

        C: `_DMC_01_set_watchdog_cnt`, no section in the manual. It needs Delta's library of 2017 or
        later. It is not simulated.

        Args:
            count: The count. Unit: unknown. In C: `U32 watchdog_cnt`.
        """
        call = Call(self._driver, "set_watchdog_cnt", "_DMC_01_set_watchdog_cnt")
        card = call.card(card)
        c_count = call.integer("count", count, 0, U32_MAX)
        call.command(card, c_count)

    def get_watchdog_cnt(self, card: int) -> int:
        """Gives the watchdog's count.

        C: `_DMC_01_get_watchdog_cnt`, no section in the manual. It needs Delta's library of 2017 or
        later. It is not simulated.

        Returns:
            The count. Unit: unknown.
        """
        call = Call(self._driver, "get_watchdog_cnt", "_DMC_01_get_watchdog_cnt")
        card = call.card(card)
        c_count = call.padded_output("watchdog_cnt", "U32", 1)
        call.read(card, c_count)
        return c_count[0]
