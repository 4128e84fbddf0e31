# Generated from spec/functions/card-io.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._calls.call import Call, Wrappers


class CardIoApi(Wrappers):
    """The card's own I/O: beyond the manual."""

    def set_dio_single_output(self, card: int, *, bit: int, on: bool) -> None:
        """Writes one of the card's output pins, by its number.

        Assumed: The card's own I/O is a word of 32 bits each way, whose bit 0 is the pin that the
        manual describes. An A01 or B01 may have no other points.

        C: `_DMC_01_set_dio_single_output`, no section in the manual. It needs Delta's library of
        2017 or later.

        Args:
            bit: The number of the terminal. In C: `U16 bitno`.
            on: True for on. In C: `U16 On_Off`.
        """
        call = Call(self._driver, "set_dio_single_output", "_DMC_01_set_dio_single_output")
        card = call.card(card)
        c_bit = call.integer("bit", bit, 0, 65535)
        c_on = call.flag("on", on)
        call.command(card, c_bit, c_on)

    def get_dio_single_output(self, card: int, *, bit: int) -> bool:
        """Tells what was last written to one of the card's output pins.

        Assumed: The card's own I/O is a word of 32 bits each way, whose bit 0 is the pin that the
        manual describes. An A01 or B01 may have no other points.

        C: `_DMC_01_get_dio_single_output`, no section in the manual. It needs Delta's library of
        2017 or later.

        Args:
            bit: The number of the terminal. In C: `U16 bitno`.

        Returns:
            True for on.
        """
        call = Call(self._driver, "get_dio_single_output", "_DMC_01_get_dio_single_output")
        card = call.card(card)
        c_bit = call.integer("bit", bit, 0, 65535)
        c_on = call.padded_output("On_Off", "U16", 1)
        call.read(card, c_bit, c_on)
        return c_on[0] != 0

    def get_dio_single_input(self, card: int, *, bit: int) -> bool:
        """Tells whether one of the card's input pins is on.

        Assumed: The card's own I/O is a word of 32 bits each way, whose bit 0 is the pin that the
        manual describes. An A01 or B01 may have no other points.

        C: `_DMC_01_get_dio_single_input`, no section in the manual. It needs Delta's library of
        2017 or later.

        Args:
            bit: The number of the terminal. In C: `U16 bitno`.

        Returns:
            True for on.
        """
        call = Call(self._driver, "get_dio_single_input", "_DMC_01_get_dio_single_input")
        card = call.card(card)
        c_bit = call.integer("bit", bit, 0, 65535)
        c_on = call.padded_output("On_Off", "U16", 1)
        call.read(card, c_bit, c_on)
        return c_on[0] != 0

    def set_dio_input_trigger_mode(self, card: int, *, trigger_mode: int) -> None:
        """Picks the edge of the input pin that interrupts.

        C: `_DMC_01_set_dio_input_trigger_mode`, no section in the manual. It needs Delta's library
        of 2018 or later. It is not simulated.

        Args:
            trigger_mode: Its values are unknown. In C: `U16 trigger_mode`.
        """
        call = Call(
            self._driver, "set_dio_input_trigger_mode", "_DMC_01_set_dio_input_trigger_mode"
        )
        card = call.card(card)
        c_trigger_mode = call.integer("trigger_mode", trigger_mode, 0, 65535)
        call.command(card, c_trigger_mode)

    def set_dio_input_int_enable(self, card: int, *, enabled: bool) -> None:
        """Allows or forbids interrupts from the input pin.

        C: `_DMC_01_set_dio_input_int_enable`, no section in the manual. It needs Delta's library of
        2018 or later. It is not simulated.

        Args:
            enabled: True turns it on. In C: `U16 Enable`.
        """
        call = Call(self._driver, "set_dio_input_int_enable", "_DMC_01_set_dio_input_int_enable")
        card = call.card(card)
        c_enabled = call.flag("enabled", enabled)
        call.command(card, c_enabled)

    def get_dio_input_int_counter(self, card: int) -> int:
        """Counts the interrupts from the input pin.

        C: `_DMC_01_get_dio_input_int_counter`, no section in the manual. It needs Delta's library
        of 2018 or later. It is not simulated.

        Returns:
            The interrupts since it was cleared.
        """
        call = Call(self._driver, "get_dio_input_int_counter", "_DMC_01_get_dio_input_int_counter")
        card = call.card(card)
        c_count = call.padded_output("counter", "U16", 1)
        call.read(card, c_count)
        return c_count[0]

    def set_dio_input_int_counter_clear(self, card: int) -> None:
        """Starts the count of the input pin's interrupts again.

        C: `_DMC_01_set_dio_input_int_counter_clear`, no section in the manual. It needs Delta's
        library of 2018 or later. It is not simulated.
        """
        call = Call(
            self._driver,
            "set_dio_input_int_counter_clear",
            "_DMC_01_set_dio_input_int_counter_clear",
        )
        card = call.card(card)
        call.command(card)

    def get_dio_input_int_status(self, card: int) -> int:
        """Gives the state of the input pin's interrupt.

        C: `_DMC_01_get_dio_input_int_status`, no section in the manual. It needs Delta's library of
        2018 or later. It is not simulated.

        Returns:
            Its values are unknown.
        """
        call = Call(self._driver, "get_dio_input_int_status", "_DMC_01_get_dio_input_int_status")
        card = call.card(card)
        c_status = call.padded_output("status", "U16", 1)
        call.read(card, c_status)
        return c_status[0]

    def get_dio_input_int_flag(self, card: int) -> int:
        """Gives the flag behind the input pin's interrupt. It is for Delta's own use.

        C: `_DMC_01_get_dio_input_int_flag`, no section in the manual. It needs Delta's library of
        2020 or later. The known dispatchers do not export it; the card DLL does. It is not
        simulated.

        Returns:
            Its values are unknown.
        """
        call = Call(self._driver, "get_dio_input_int_flag", "_DMC_01_get_dio_input_int_flag")
        card = call.card(card)
        c_flag = call.padded_output("DI_int_flag", "U16", 1)
        call.read(card, c_flag)
        return c_flag[0]

    def set_dio_input_int_flag_clear(self, card: int) -> None:
        """Resets the flag behind the input pin's interrupt. It is for Delta's own use.

        C: `_DMC_01_set_dio_input_int_flag_clear`, no section in the manual. It needs Delta's
        library of 2020 or later. The known dispatchers do not export it; the card DLL does. It is
        not simulated.
        """
        call = Call(
            self._driver, "set_dio_input_int_flag_clear", "_DMC_01_set_dio_input_int_flag_clear"
        )
        card = call.card(card)
        call.command(card)

    def set_dio_input_level_emg(self, card: int, *, enabled: bool) -> None:
        """Uses the input pin as an emergency stop, or no longer.

        C: `_DMC_01_set_dio_input_level_emg`, no section in the manual. It needs Delta's library of
        2018 or later. It is not simulated.

        Args:
            enabled: True turns it on. In C: `U16 Enable`.
        """
        call = Call(self._driver, "set_dio_input_level_emg", "_DMC_01_set_dio_input_level_emg")
        card = call.card(card)
        c_enabled = call.flag("enabled", enabled)
        call.command(card, c_enabled)

    def set_dio_input_trigger_level(self, card: int, *, level: int) -> None:
        """Picks the level of the input pin that means an emergency.

        C: `_DMC_01_set_dio_input_trigger_level`, no section in the manual. It needs Delta's library
        of 2018 or later. It is not simulated.

        Args:
            level: Its values are unknown. In C: `U16 level_mode`.
        """
        call = Call(
            self._driver, "set_dio_input_trigger_level", "_DMC_01_set_dio_input_trigger_level"
        )
        card = call.card(card)
        c_level = call.integer("level", level, 0, 65535)
        call.command(card, c_level)

    def get_dio_input_level_emg_status(self, card: int) -> int:
        """Gives the state of the emergency stop on the input pin.

        C: `_DMC_01_get_dio_input_level_emg_status`, no section in the manual. It needs Delta's
        library of 2018 or later. It is not simulated.

        Returns:
            Its values are unknown.
        """
        call = Call(
            self._driver, "get_dio_input_level_emg_status", "_DMC_01_get_dio_input_level_emg_status"
        )
        card = call.card(card)
        c_status = call.padded_output("status", "U16", 1)
        call.read(card, c_status)
        return c_status[0]

    def set_dio_input_level_emg_clear(self, card: int) -> None:
        """Resets the emergency stop on the input pin.

        C: `_DMC_01_set_dio_input_level_emg_clear`, no section in the manual. It needs Delta's
        library of 2018 or later. It is not simulated.
        """
        call = Call(
            self._driver, "set_dio_input_level_emg_clear", "_DMC_01_set_dio_input_level_emg_clear"
        )
        card = call.card(card)
        call.command(card)
