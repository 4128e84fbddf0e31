# Generated from spec/functions/diagnostics.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from dataclasses import dataclass

from ..._address import Address
from ..._calls.call import Call, Wrappers
from ..._calls.checks import U32_MAX


@dataclass(frozen=True)
class GetDspTimeResult:
    """The result of `get_dsp_time`."""

    buffer_time1: int
    """The first mark of the work on buffers. Unit: unknown. In C: `I32* t1_buf_work`."""
    buffer_time2: int
    """The second. Unit: unknown. In C: `I32* t2_buf_work`."""
    interpolation_time1: int
    """The first mark of the interpolation. Unit: unknown. In C: `I32* t1_interpolation`."""
    interpolation_time2: int
    """The second. Unit: unknown. In C: `I32* t2_interpolation`."""
    position_time1: int
    """The first mark of the work on positions. Unit: unknown. In C: `I32* t1_cal_pos`."""
    position_time2: int
    """The second. Unit: unknown. In C: `I32* t2_cal_pos`."""


@dataclass(frozen=True)
class GetDspIntext4cntResult:
    """The result of `get_dsp_intext4cnt`."""

    count0: int
    """The first count. In C: `U32* tm0`."""
    count1: int
    """The second count. In C: `U32* tm1`."""
    count2: int
    """The third count. In C: `U32* tm2`."""
    count3: int
    """The fourth count. In C: `U32* tm3`."""


@dataclass(frozen=True)
class GetEnableRecordModeResult:
    """The result of `get_enable_record_mode`."""

    enabled: bool
    """True while it is on. In C: `U16* enable`."""
    mode: int
    """Its values are unknown. In C: `U16* mode`."""


class DiagnosticsApi(Wrappers):
    """Diagnostics: beyond the manual."""

    def get_motion_error_code(self, address: Address) -> int:
        """Gives the last error of an axis's moves.

        C: `_DMC_01_get_motion_error_code`, no section in the manual. It needs Delta's library of
        2017 or later. It is not simulated.

        Returns:
            Probably an `ErrorCode`.
        """
        call = Call(self._driver, "get_motion_error_code", "_DMC_01_get_motion_error_code")
        card, node, slot = call.slot(address)
        c_code = call.padded_output("error_code", "I16", 1)
        call.read(card, node, slot, c_code)
        return c_code[0]

    def get_motion_error_cnt(self, address: Address) -> int:
        """Counts the errors of an axis's moves.

        C: `_DMC_01_get_motion_error_cnt`, no section in the manual. It needs Delta's library of
        2017 or later. It is not simulated.

        Returns:
            The errors so far.
        """
        call = Call(self._driver, "get_motion_error_cnt", "_DMC_01_get_motion_error_cnt")
        card, node, slot = call.slot(address)
        c_count = call.padded_output("error_cnt", "I16", 1)
        call.read(card, node, slot, c_count)
        return c_count[0]

    def get_dda_error_global(self, card: int) -> int:
        """Gives the error word of the card's interpolation.

        C: `_DMC_01_get_dda_error_global`, no section in the manual. It needs Delta's library of
        2017 or later. It is not simulated.

        Returns:
            Its bits are unknown.
        """
        call = Call(self._driver, "get_dda_error_global", "_DMC_01_get_dda_error_global")
        card = call.card(card)
        c_errors = call.padded_output("error_global", "U32", 1)
        call.read(card, c_errors)
        return c_errors[0]

    def get_nrline_status(self, address: Address) -> int:
        """Probably gives the state of a move with rounded corners.

        C: `_DMC_01_get_nrline_status`, no section in the manual. It needs Delta's library of 2017
        or later. It is not simulated.

        Returns:
            Its values are unknown.
        """
        call = Call(self._driver, "get_nrline_status", "_DMC_01_get_nrline_status")
        card, node, slot = call.slot(address)
        c_status = call.padded_output("nrline_sts", "U16", 1)
        call.read(card, node, slot, c_status)
        return c_status[0]

    def get_passed_count(self, address: Address) -> float:
        """Gives a measure of how far an axis has got.

        C: `_DMC_01_get_passed_count`, no section in the manual. It needs Delta's library of 2020 or
        later. The known dispatchers do not export it; the card DLL does. It is not simulated.

        Returns:
            What it counts is unknown. Unit: unknown.
        """
        call = Call(self._driver, "get_passed_count", "_DMC_01_get_passed_count")
        card, node, slot = call.slot(address)
        c_progress = call.padded_output("passed_count_", "F64", 1)
        call.read(card, node, slot, c_progress)
        return c_progress[0]

    def get_module_mode(self, address: Address) -> int:
        """Gives the mode that a module runs in.

        C: `_DMC_01_get_module_mode`, no section in the manual. It needs Delta's library of 2017 or
        later. It is not simulated.

        Returns:
            Its values are unknown.
        """
        call = Call(self._driver, "get_module_mode", "_DMC_01_get_module_mode")
        card, node, slot = call.slot(address)
        c_mode = call.padded_output("MC_Mode", "U32", 1)
        call.read(card, node, slot, c_mode)
        return c_mode[0]

    def get_fifo_cnt(self, card: int) -> int:
        """Counts the commands between the computer and the card.

        C: `_DMC_01_get_fifo_cnt`, no section in the manual. It needs Delta's library of 2017 or
        later. The dispatcher answers 902; load the card DLL itself. It is not simulated.

        Returns:
            The commands that wait.
        """
        call = Call(self._driver, "get_fifo_cnt", "_DMC_01_get_fifo_cnt")
        card = call.card(card)
        c_count = call.padded_output("fifo_cnt", "U16", 1)
        call.read(card, c_count)
        return c_count[0]

    def set_dsp_time(self, card: int) -> None:
        """Starts the stopwatches of the card's processor. It is for Delta's own use.

        C: `_DMC_01_set_dsp_time`, no section in the manual. It needs Delta's library of 2018 or
        later. It is not simulated.
        """
        call = Call(self._driver, "set_dsp_time", "_DMC_01_set_dsp_time")
        card = call.card(card)
        call.command(card)

    def get_dsp_time(self, card: int) -> GetDspTimeResult:
        """Gives the stopwatches of the card's processor. It is for Delta's own use.

        C: `_DMC_01_get_dsp_time`, no section in the manual. It needs Delta's library of 2018 or
        later. It is not simulated.
        """
        call = Call(self._driver, "get_dsp_time", "_DMC_01_get_dsp_time")
        card = call.card(card)
        c_buffer_time1 = call.padded_output("t1_buf_work", "I32", 1)
        c_buffer_time2 = call.padded_output("t2_buf_work", "I32", 1)
        c_interpolation_time1 = call.padded_output("t1_interpolation", "I32", 1)
        c_interpolation_time2 = call.padded_output("t2_interpolation", "I32", 1)
        c_position_time1 = call.padded_output("t1_cal_pos", "I32", 1)
        c_position_time2 = call.padded_output("t2_cal_pos", "I32", 1)
        call.read(
            card,
            c_buffer_time1,
            c_buffer_time2,
            c_interpolation_time1,
            c_interpolation_time2,
            c_position_time1,
            c_position_time2,
        )
        return GetDspTimeResult(
            buffer_time1=c_buffer_time1[0],
            buffer_time2=c_buffer_time2[0],
            interpolation_time1=c_interpolation_time1[0],
            interpolation_time2=c_interpolation_time2[0],
            position_time1=c_position_time1[0],
            position_time2=c_position_time2[0],
        )

    def get_dsp_intext4cnt(self, card: int) -> GetDspIntext4cntResult:
        """Counts four kinds of interrupt in the card's processor.

        C: `_DMC_01_get_dsp_intext4cnt`, no section in the manual. It needs Delta's library of 2017
        or later. It is not simulated.
        """
        call = Call(self._driver, "get_dsp_intext4cnt", "_DMC_01_get_dsp_intext4cnt")
        card = call.card(card)
        c_count0 = call.padded_output("tm0", "U32", 1)
        c_count1 = call.padded_output("tm1", "U32", 1)
        c_count2 = call.padded_output("tm2", "U32", 1)
        c_count3 = call.padded_output("tm3", "U32", 1)
        call.read(card, c_count0, c_count1, c_count2, c_count3)
        return GetDspIntext4cntResult(
            count0=c_count0[0], count1=c_count1[0], count2=c_count2[0], count3=c_count3[0]
        )

    def enable_record_mode(self, card: int, *, enabled: bool, mode: int) -> None:
        """Has the card record its moves, or no longer.

        C: `_DMC_01_enable_record_mode`, no section in the manual. It needs Delta's library of 2017
        or later. It is not simulated.

        Args:
            enabled: True turns it on. In C: `U16 enable`.
            mode: Its values are unknown. In C: `U16 mode`.
        """
        call = Call(self._driver, "enable_record_mode", "_DMC_01_enable_record_mode")
        card = call.card(card)
        c_enabled = call.flag("enabled", enabled)
        c_mode = call.integer("mode", mode, 0, 65535)
        call.command(card, c_enabled, c_mode)

    def get_enable_record_mode(self, card: int) -> GetEnableRecordModeResult:
        """Gives what `enable_record_mode` was last told.

        C: `_DMC_01_get_enable_record_mode`, no section in the manual. It needs Delta's library of
        2020 or later. It is not simulated.
        """
        call = Call(self._driver, "get_enable_record_mode", "_DMC_01_get_enable_record_mode")
        card = call.card(card)
        c_enabled = call.padded_output("enable", "U16", 1)
        c_mode = call.padded_output("mode", "U16", 1)
        call.read(card, c_enabled, c_mode)
        return GetEnableRecordModeResult(enabled=c_enabled[0] != 0, mode=c_mode[0])

    def get_record_cnt(self, card: int) -> int:
        """Counts the records that the card holds.

        C: `_DMC_01_get_record_cnt`, no section in the manual. It needs Delta's library of 2017 or
        later. It is not simulated.

        Returns:
            Probably those not fetched yet.
        """
        call = Call(self._driver, "get_record_cnt", "_DMC_01_get_record_cnt")
        card = call.card(card)
        c_count = call.padded_output("Record_Cnt", "U16", 1)
        call.read(card, c_count)
        return c_count[0]

    def word_read(self, card: int, *, location: int) -> int:
        """Peeks at 16 bits inside the card.

        C: `_DMC_01_word_read`, no section in the manual. It needs Delta's library of 2020 or later.
        It is not simulated.

        Args:
            location: An address inside the card. In C: `U32 addr`.

        Returns:
            Its raw bits.
        """
        call = Call(self._driver, "word_read", "_DMC_01_word_read")
        card = call.card(card)
        c_location = call.integer("location", location, 0, U32_MAX)
        c_value = call.padded_output("value", "U16", 1)
        call.read(card, c_location, c_value)
        return c_value[0]

    def word_write(self, card: int, *, location: int, value: int) -> None:
        """Pokes 16 bits into the card. Nothing checks where they land.

        C: `_DMC_01_word_write`, no section in the manual. It needs Delta's library of 2020 or
        later. It is not simulated.

        Args:
            location: An address inside the card. In C: `U32 addr`.
            value: Its raw bits. In C: `U16 value`.
        """
        call = Call(self._driver, "word_write", "_DMC_01_word_write")
        card = call.card(card)
        c_location = call.integer("location", location, 0, U32_MAX)
        c_value = call.integer("value", value, 0, 65535)
        call.command(card, c_location, c_value)

    def dword_read(self, card: int, *, location: int) -> int:
        """Peeks at 32 bits inside the card.

        C: `_DMC_01_dword_read`, no section in the manual. It needs Delta's library of 2020 or
        later. It is not simulated.

        Args:
            location: An address inside the card. In C: `U32 addr`.

        Returns:
            Its raw bits.
        """
        call = Call(self._driver, "dword_read", "_DMC_01_dword_read")
        card = call.card(card)
        c_location = call.integer("location", location, 0, U32_MAX)
        c_value = call.padded_output("value", "U32", 1)
        call.read(card, c_location, c_value)
        return c_value[0]

    def dword_write(self, card: int, *, location: int, value: int) -> None:
        """Pokes 32 bits into the card. Nothing checks where they land.

        C: `_DMC_01_dword_write`, no section in the manual. It needs Delta's library of 2020 or
        later. It is not simulated.

        Args:
            location: An address inside the card. In C: `U32 addr`.
            value: Its raw bits. In C: `U32 value`.
        """
        call = Call(self._driver, "dword_write", "_DMC_01_dword_write")
        card = call.card(card)
        c_location = call.integer("location", location, 0, U32_MAX)
        c_value = call.integer("value", value, 0, U32_MAX)
        call.command(card, c_location, c_value)
