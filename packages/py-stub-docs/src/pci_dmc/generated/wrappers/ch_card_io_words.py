# Generated from spec/functions/card-io-words.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from dataclasses import dataclass

from ..._calls.buffers import allocate
from ..._calls.call import Call, Wrappers
from ..._calls.checks import INFINITY, U32_MAX


@dataclass(frozen=True)
class GetDioSingleOutputDWTriggerStatusResult:
    """The result of `get_dio_single_output_dw_trigger_status`."""

    bit: int
    """The number of the terminal. In C: `U16* bitno`."""
    duration: float
    """The length of a pulse. Unit: s. In C: `F64* time_s`."""
    fired: int
    """Probably not 0 after a pulse. In C: `U16* trigger_flag`."""
    enabled: bool
    """True while it is on. In C: `U16* Enable`."""


@dataclass(frozen=True)
class GetDioSingleInputDWTriggerModeResult:
    """The result of `get_dio_single_input_dw_trigger_mode`."""

    input_bit: int
    """The input that is watched. In C: `U16* DI_bitno`."""
    output_bit: int
    """The output that answers. In C: `U16* DO_bitno`."""
    output_polarity: int
    """Which value means which level is unknown. In C: `U16* DO_polarity`."""
    trigger_mode: int
    """Its values are unknown. In C: `U16* trigger_mode`."""
    enabled: bool
    """True while it is on. In C: `U16* Enable`."""


class CardIoWordsApi(Wrappers):
    """The card's own I/O in 32 bits: beyond the manual."""

    def set_dio_output_dw(self, card: int, *, value: int) -> None:
        """Writes the card's output word. It may be for the A02 alone.

        Assumed: The card's own I/O is a word of 32 bits each way, whose bit 0 is the pin that the
        manual describes. An A01 or B01 may have no other points.

        C: `_DMC_01_set_dio_output_DW`, no section in the manual. It needs Delta's library of 2017
        or later.

        Args:
            value: One bit for each terminal. In C: `U32 On_Off`.
        """
        call = Call(self._driver, "set_dio_output_dw", "_DMC_01_set_dio_output_DW")
        card = call.card(card)
        c_value = call.integer("value", value, 0, U32_MAX)
        call.command(card, c_value)

    def get_dio_output_dw(self, card: int) -> int:
        """Gives what was last written to the card's output word.

        Assumed: The card's own I/O is a word of 32 bits each way, whose bit 0 is the pin that the
        manual describes. An A01 or B01 may have no other points.

        C: `_DMC_01_get_dio_output_DW`, no section in the manual. It needs Delta's library of 2017
        or later.

        Returns:
            One bit for each terminal.
        """
        call = Call(self._driver, "get_dio_output_dw", "_DMC_01_get_dio_output_DW")
        card = call.card(card)
        c_value = allocate("U32")
        call.read(card, c_value)
        return c_value[0]

    def get_dio_input_dw(self, card: int) -> int:
        """Gives the card's input word.

        Assumed: The card's own I/O is a word of 32 bits each way, whose bit 0 is the pin that the
        manual describes. An A01 or B01 may have no other points.

        C: `_DMC_01_get_dio_input_DW`, no section in the manual. It needs Delta's library of 2017 or
        later.

        Returns:
            One bit for each terminal.
        """
        call = Call(self._driver, "get_dio_input_dw", "_DMC_01_get_dio_input_DW")
        card = call.card(card)
        c_value = allocate("U32")
        call.read(card, c_value)
        return c_value[0]

    def set_dio_single_output_dw(self, card: int, *, bit: int, on: bool) -> None:
        """Writes a single terminal of the card's output word.

        Assumed: The card's own I/O is a word of 32 bits each way, whose bit 0 is the pin that the
        manual describes. An A01 or B01 may have no other points.

        C: `_DMC_01_set_dio_single_output_DW`, no section in the manual. It needs Delta's library of
        2017 or later.

        Args:
            bit: The number of the terminal. Range: 0 to 31. In C: `U16 bitno`.
            on: True for on. In C: `U32 On_Off`.
        """
        call = Call(self._driver, "set_dio_single_output_dw", "_DMC_01_set_dio_single_output_DW")
        card = call.card(card)
        c_bit = call.integer("bit", bit, 0, 31)
        c_on = call.flag("on", on)
        call.command(card, c_bit, c_on)

    def get_dio_single_output_dw(self, card: int, *, bit: int) -> bool:
        """Tells what was last written to a terminal of the card's output word.

        Assumed: The card's own I/O is a word of 32 bits each way, whose bit 0 is the pin that the
        manual describes. An A01 or B01 may have no other points.

        C: `_DMC_01_get_dio_single_output_DW`, no section in the manual. It needs Delta's library of
        2017 or later.

        Args:
            bit: The number of the terminal. Range: 0 to 31. In C: `U16 bitno`.

        Returns:
            True for on.
        """
        call = Call(self._driver, "get_dio_single_output_dw", "_DMC_01_get_dio_single_output_DW")
        card = call.card(card)
        c_bit = call.integer("bit", bit, 0, 31)
        c_on = call.padded_output("On_Off", "U32", 1)
        call.read(card, c_bit, c_on)
        return c_on[0] != 0

    def get_dio_single_input_dw(self, card: int, *, bit: int) -> bool:
        """Tells whether a terminal of the card's input word is on.

        Assumed: The card's own I/O is a word of 32 bits each way, whose bit 0 is the pin that the
        manual describes. An A01 or B01 may have no other points.

        C: `_DMC_01_get_dio_single_input_DW`, no section in the manual. It needs Delta's library of
        2017 or later.

        Args:
            bit: The number of the terminal. Range: 0 to 31. In C: `U16 bitno`.

        Returns:
            True for on.
        """
        call = Call(self._driver, "get_dio_single_input_dw", "_DMC_01_get_dio_single_input_DW")
        card = call.card(card)
        c_bit = call.integer("bit", bit, 0, 31)
        c_on = call.padded_output("On_Off", "U32", 1)
        call.read(card, c_bit, c_on)
        return c_on[0] != 0

    def set_dio_output_dw_error_handle(self, card: int, *, behaviour: int) -> None:
        """Sets how the output word behaves on a fault.

        C: `_DMC_01_set_dio_output_DW_error_handle`, no section in the manual. It needs Delta's
        library of 2017 or later. It is not simulated.

        Args:
            behaviour: Its values are unknown. In C: `U16 value`.
        """
        call = Call(
            self._driver, "set_dio_output_dw_error_handle", "_DMC_01_set_dio_output_DW_error_handle"
        )
        card = call.card(card)
        c_behaviour = call.integer("behaviour", behaviour, 0, 65535)
        call.command(card, c_behaviour)

    def get_dio_output_dw_error_handle(self, card: int) -> int:
        """Gives how the output word behaves on a fault.

        C: `_DMC_01_get_dio_output_DW_error_handle`, no section in the manual. It needs Delta's
        library of 2017 or later. It is not simulated.

        Returns:
            Its values are unknown.
        """
        call = Call(
            self._driver, "get_dio_output_dw_error_handle", "_DMC_01_get_dio_output_DW_error_handle"
        )
        card = call.card(card)
        c_behaviour = call.padded_output("value", "U16", 1)
        call.read(card, c_behaviour)
        return c_behaviour[0]

    def set_dio_single_output_dw_trigger_time(
        self, card: int, *, bit: int, duration: float, enabled: bool
    ) -> None:
        """Sets which output gives timed pulses, and for how long.

        C: `_DMC_01_set_dio_single_output_DW_trigger_time`, no section in the manual. It needs
        Delta's library of 2018 or later. It is not simulated.

        Args:
            bit: The number of the terminal. Range: 0 to 31. In C: `U32 bitno`.
            duration: The length of a pulse. Unit: s. Range: 0 or more. In C: `F64 time_s`.
            enabled: True turns it on. In C: `U16 Enable`.
        """
        call = Call(
            self._driver,
            "set_dio_single_output_dw_trigger_time",
            "_DMC_01_set_dio_single_output_DW_trigger_time",
        )
        card = call.card(card)
        c_bit = call.integer("bit", bit, 0, 31)
        c_duration = call.number("duration", duration, 0, INFINITY)
        c_enabled = call.flag("enabled", enabled)
        call.command(card, c_bit, c_duration, c_enabled)

    def set_dio_single_output_dw_one_shot(self, card: int) -> None:
        """Gives one timed pulse, now.

        C: `_DMC_01_set_dio_single_output_DW_one_shot`, no section in the manual. It needs Delta's
        library of 2018 or later. It is not simulated.
        """
        call = Call(
            self._driver,
            "set_dio_single_output_dw_one_shot",
            "_DMC_01_set_dio_single_output_DW_one_shot",
        )
        card = call.card(card)
        call.command(card)

    def get_dio_single_output_dw_trigger_status(
        self, card: int
    ) -> GetDioSingleOutputDWTriggerStatusResult:
        """Gives the settings of the timed pulse, and whether it has come.

        C: `_DMC_01_get_dio_single_output_DW_trigger_status`, no section in the manual. It needs
        Delta's library of 2018 or later. It is not simulated.
        """
        call = Call(
            self._driver,
            "get_dio_single_output_dw_trigger_status",
            "_DMC_01_get_dio_single_output_DW_trigger_status",
        )
        card = call.card(card)
        c_bit = call.padded_output("bitno", "U16", 1)
        c_duration = call.padded_output("time_s", "F64", 1)
        c_fired = call.padded_output("trigger_flag", "U16", 1)
        c_enabled = call.padded_output("Enable", "U16", 1)
        call.read(card, c_bit, c_duration, c_fired, c_enabled)
        return GetDioSingleOutputDWTriggerStatusResult(
            bit=c_bit[0], duration=c_duration[0], fired=c_fired[0], enabled=c_enabled[0] != 0
        )

    def set_dio_single_output_dw_trigger_cycle(
        self, card: int, *, bit: int, on_time: int, off_time: int, count: int, trigger_mode: int
    ) -> None:
        """Sets up a run of pulses on one output.

        C: `_DMC_01_set_dio_single_output_DW_trigger_cycle`, no section in the manual. It needs
        Delta's library of 2020 or later. It is not simulated.

        Args:
            bit: The number of the terminal. Range: 0 to 31. In C: `U32 bitno`.
            on_time: How long each pulse lasts. Unit: unknown. In C: `U16 On_time`.
            off_time: The gap between two pulses. Unit: unknown. In C: `U16 Off_time`.
            count: The number of pulses. In C: `U16 times`.
            trigger_mode: Its values are unknown. In C: `U16 trigger_mode`.
        """
        call = Call(
            self._driver,
            "set_dio_single_output_dw_trigger_cycle",
            "_DMC_01_set_dio_single_output_DW_trigger_cycle",
        )
        card = call.card(card)
        c_bit = call.integer("bit", bit, 0, 31)
        c_on_time = call.integer("on_time", on_time, 0, 65535)
        c_off_time = call.integer("off_time", off_time, 0, 65535)
        c_count = call.integer("count", count, 0, 65535)
        c_trigger_mode = call.integer("trigger_mode", trigger_mode, 0, 65535)
        call.command(card, c_bit, c_on_time, c_off_time, c_count, c_trigger_mode)

    def set_dio_single_output_dw_trigger_enable(self, card: int, *, enabled: bool) -> None:
        """Begins or ends the run of pulses.

        C: `_DMC_01_set_dio_single_output_DW_trigger_enable`, no section in the manual. It needs
        Delta's library of 2020 or later. It is not simulated.

        Args:
            enabled: True turns it on. In C: `U16 enable`.
        """
        call = Call(
            self._driver,
            "set_dio_single_output_dw_trigger_enable",
            "_DMC_01_set_dio_single_output_DW_trigger_enable",
        )
        card = call.card(card)
        c_enabled = call.flag("enabled", enabled)
        call.command(card, c_enabled)

    def set_dio_single_input_dw_trigger_mode(
        self,
        card: int,
        *,
        input_bit: int,
        output_bit: int,
        output_polarity: int,
        trigger_mode: int,
        enabled: bool,
    ) -> None:
        """Has an output of the card answer a change of one of its inputs.

        C: `_DMC_01_set_dio_single_input_DW_trigger_mode`, no section in the manual. It needs
        Delta's library of 2018 or later. It is not simulated.

        Args:
            input_bit: The input that is watched. In C: `U16 DI_bitno`.
            output_bit: The output that answers. In C: `U16 DO_bitno`.
            output_polarity: Which value means which level is unknown. In C: `U16 DO_polarity`.
            trigger_mode: Its values are unknown. In C: `U16 trigger_mode`.
            enabled: True turns it on. In C: `U16 Enable`.
        """
        call = Call(
            self._driver,
            "set_dio_single_input_dw_trigger_mode",
            "_DMC_01_set_dio_single_input_DW_trigger_mode",
        )
        card = call.card(card)
        c_input_bit = call.integer("input_bit", input_bit, 0, 65535)
        c_output_bit = call.integer("output_bit", output_bit, 0, 65535)
        c_output_polarity = call.integer("output_polarity", output_polarity, 0, 65535)
        c_trigger_mode = call.integer("trigger_mode", trigger_mode, 0, 65535)
        c_enabled = call.flag("enabled", enabled)
        call.command(card, c_input_bit, c_output_bit, c_output_polarity, c_trigger_mode, c_enabled)

    def get_dio_single_input_dw_trigger_mode(
        self, card: int
    ) -> GetDioSingleInputDWTriggerModeResult:
        """Gives which output answers which input, and how.

        C: `_DMC_01_get_dio_single_input_DW_trigger_mode`, no section in the manual. It needs
        Delta's library of 2018 or later. It is not simulated.
        """
        call = Call(
            self._driver,
            "get_dio_single_input_dw_trigger_mode",
            "_DMC_01_get_dio_single_input_DW_trigger_mode",
        )
        card = call.card(card)
        c_input_bit = call.padded_output("DI_bitno", "U16", 1)
        c_output_bit = call.padded_output("DO_bitno", "U16", 1)
        c_output_polarity = call.padded_output("DO_polarity", "U16", 1)
        c_trigger_mode = call.padded_output("trigger_mode", "U16", 1)
        c_enabled = call.padded_output("Enable", "U16", 1)
        call.read(card, c_input_bit, c_output_bit, c_output_polarity, c_trigger_mode, c_enabled)
        return GetDioSingleInputDWTriggerModeResult(
            input_bit=c_input_bit[0],
            output_bit=c_output_bit[0],
            output_polarity=c_output_polarity[0],
            trigger_mode=c_trigger_mode[0],
            enabled=c_enabled[0] != 0,
        )

    def get_dio_single_input_dw_trigger_flag(self, card: int) -> int:
        """Shows whether the watched input has switched its output.

        C: `_DMC_01_get_dio_single_input_DW_trigger_flag`, no section in the manual. It needs
        Delta's library of 2018 or later. It is not simulated.

        Returns:
            Probably not 0 once it has.
        """
        call = Call(
            self._driver,
            "get_dio_single_input_dw_trigger_flag",
            "_DMC_01_get_dio_single_input_DW_trigger_flag",
        )
        card = call.card(card)
        c_fired = call.padded_output("DI_trigger_flag", "U16", 1)
        call.read(card, c_fired)
        return c_fired[0]
