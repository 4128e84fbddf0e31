# Generated from spec/functions/39-position-compare.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from collections.abc import Sequence

from ..._calls.buffers import allocate
from ..._calls.call import Call, Wrappers
from ..._calls.checks import I32_MAX, I32_MIN, U32_MAX
from ..enums import CompareChannel, CompareOutputMode, CompareSource, Direction, PulseInputMode


class PositionCompareApi(Wrappers):
    """Position compare: chapter 39 of the manual."""

    def set_compare_channel_position(
        self, card: int, *, encoder: CompareSource, position: int
    ) -> None:
        """Overwrites the counter of an encoder input.

        C: `_DMC_01_set_compare_channel_position`, manual 39.1. B01 only.

        Args:
            encoder: An encoder input of the B01. In C: `U16 compare_channel`.
            position: What it is to read. Unit: pulse. In C: `I32 position`.
        """
        call = Call(
            self._driver, "set_compare_channel_position", "_DMC_01_set_compare_channel_position"
        )
        card = call.card(card)
        c_encoder = call.member("encoder", encoder, CompareSource)
        c_position = call.integer("position", position, I32_MIN, I32_MAX)
        call.command(card, c_encoder, c_position)

    def get_compare_channel_position(self, card: int, *, encoder: CompareSource) -> int:
        """Reads the counter of an encoder input.

        C: `_DMC_01_get_compare_channel_position`, manual 39.2. B01 only.

        Args:
            encoder: An encoder input of the B01. In C: `U16 compare_channel`.

        Returns:
            The count. Unit: pulse.
        """
        call = Call(
            self._driver, "get_compare_channel_position", "_DMC_01_get_compare_channel_position"
        )
        card = call.card(card)
        c_encoder = call.member("encoder", encoder, CompareSource)
        c_position = allocate("I32")
        call.read(card, c_encoder, c_position)
        return c_position[0]

    def set_compare_ipulser_mode(self, card: int, *, mode: PulseInputMode) -> None:
        """Sets the signal form of the encoder inputs.

        C: `_DMC_01_set_compare_ipulser_mode`, manual 39.3. B01 only.

        Args:
            mode: The signal form at an encoder input. In C: `U16 mode`.
        """
        call = Call(self._driver, "set_compare_ipulser_mode", "_DMC_01_set_compare_ipulser_mode")
        card = call.card(card)
        c_mode = call.member("mode", mode, PulseInputMode)
        call.command(card, c_mode)

    def set_compare_channel_direction(
        self, card: int, *, encoder: CompareSource, inverted: bool
    ) -> None:
        """Makes an encoder input count the other way, or not.

        C: `_DMC_01_set_compare_channel_direction`, manual 39.4. B01 only.

        Args:
            encoder: An encoder input of the B01. In C: `U16 compare_channel`.
            inverted: True if the sense is reversed. In C: `U16 dir`.
        """
        call = Call(
            self._driver, "set_compare_channel_direction", "_DMC_01_set_compare_channel_direction"
        )
        card = call.card(card)
        c_encoder = call.member("encoder", encoder, CompareSource)
        c_inverted = call.flag("inverted", inverted)
        call.command(card, c_encoder, c_inverted)

    def set_compare_channel_trigger_time(
        self, card: int, *, channel: CompareChannel, duration: int
    ) -> None:
        """Sets the length of a channel's pulses.

        C: `_DMC_01_set_compare_channel_trigger_time`, manual 39.5. B01 only.

        Args:
            channel: A position compare output. In C: `U16 compare_channel`.
            duration: How long each pulse lasts. Unit: µs. In C: `U32 time_us`.
        """
        call = Call(
            self._driver,
            "set_compare_channel_trigger_time",
            "_DMC_01_set_compare_channel_trigger_time",
        )
        card = call.card(card)
        c_channel = call.member("channel", channel, CompareChannel)
        c_duration = call.integer("duration", duration, 0, U32_MAX)
        call.command(card, c_channel, c_duration)

    def set_compare_channel_one_shot(self, card: int, *, channel: CompareChannel) -> None:
        """Fires a channel once, now.

        C: `_DMC_01_set_compare_channel_one_shot`, manual 39.6. B01 only.

        Args:
            channel: A position compare output. In C: `U16 compare_channel`.
        """
        call = Call(
            self._driver, "set_compare_channel_one_shot", "_DMC_01_set_compare_channel_one_shot"
        )
        card = call.card(card)
        c_channel = call.member("channel", channel, CompareChannel)
        call.command(card, c_channel)

    def set_compare_channel_source(
        self, card: int, *, channel: CompareChannel, source: CompareSource
    ) -> None:
        """Chooses the encoder input that a channel watches.

        C: `_DMC_01_set_compare_channel_source`, manual 39.7. B01 only.

        Args:
            channel: A position compare output. In C: `U16 compare_channel`.
            source: An encoder input of the B01. In C: `U16 source`.
        """
        call = Call(
            self._driver, "set_compare_channel_source", "_DMC_01_set_compare_channel_source"
        )
        card = call.card(card)
        c_channel = call.member("channel", channel, CompareChannel)
        c_source = call.member("source", source, CompareSource)
        call.command(card, c_channel, c_source)

    def channel0_position_cmp(
        self, card: int, *, start: int, direction: Direction, interval: int, count: int
    ) -> None:
        """Fires the interval channel at even distances from a start position.

        C: `_DMC_01_channel0_position_cmp`, manual 39.8. B01 only.

        Args:
            start: The position of the first pulse. Unit: pulse. In C: `I32 start`.
            direction: A direction along an axis. In C: `U16 dir`.
            interval: The distance from one pulse to the next. Unit: pulse. Range: 1 or more. In C:
                `U16 interval`.
            count: How many times to fire; 0 is without end. In C: `U32 trigger_cnt`.
        """
        call = Call(self._driver, "channel0_position_cmp", "_DMC_01_channel0_position_cmp")
        card = call.card(card)
        c_start = call.integer("start", start, I32_MIN, I32_MAX)
        c_direction = call.member("direction", direction, Direction)
        c_interval = call.integer("interval", interval, 1, 65535)
        c_count = call.integer("count", count, 0, U32_MAX)
        call.command(card, c_start, c_direction, c_interval, c_count)

    def channel1_output_enable(self, card: int, *, enabled: bool) -> None:
        """Enables or disables the table channel.

        C: `_DMC_01_channel1_output_enable`, manual 39.9. B01 only.

        Args:
            enabled: True turns it on. In C: `U16 on_off`.
        """
        call = Call(self._driver, "channel1_output_enable", "_DMC_01_channel1_output_enable")
        card = call.card(card)
        c_enabled = call.flag("enabled", enabled)
        call.command(card, c_enabled)

    def channel1_output_mode(self, card: int, *, mode: CompareOutputMode) -> None:
        """Chooses between pulses and levels on the table channel.

        C: `_DMC_01_channel1_output_mode`, manual 39.10. B01 only.

        Args:
            mode: What the table channel does at a listed position. In C: `U16 mode`.
        """
        call = Call(self._driver, "channel1_output_mode", "_DMC_01_channel1_output_mode")
        card = call.card(card)
        c_mode = call.member("mode", mode, CompareOutputMode)
        call.command(card, c_mode)

    def channel1_get_io_status(self, card: int) -> int:
        """Reads the state of the table channel.

        Assumed: Bit 0 of the table channel's status is the level of its output.

        C: `_DMC_01_channel1_get_io_status`, manual 39.11. B01 only.

        Returns:
            Its bits are in no source. It rests on the assumption `compareStatus`.
        """
        call = Call(self._driver, "channel1_get_io_status", "_DMC_01_channel1_get_io_status")
        card = call.card(card)
        c_status = allocate("U16")
        call.read(card, c_status)
        return c_status[0]

    def channel1_set_gpio_out(self, card: int, *, on: bool) -> None:
        """Switches the table channel's output by hand.

        C: `_DMC_01_channel1_set_gpio_out`, manual 39.12. B01 only.

        Args:
            on: True for on. In C: `U16 on_off`.
        """
        call = Call(self._driver, "channel1_set_gpio_out", "_DMC_01_channel1_set_gpio_out")
        card = call.card(card)
        c_on = call.flag("on", on)
        call.command(card, c_on)

    def channel1_position_compare_table(self, card: int, *, positions: Sequence[int]) -> None:
        """Loads the positions at which the table channel pulses.

        C: `_DMC_01_channel1_position_compare_table`, manual 39.13. B01 only.

        Args:
            positions: In the order in which they are passed. Unit: pulse. Length: `table_size`. In
                C: `I32* pos_table`.
        """
        call = Call(
            self._driver,
            "channel1_position_compare_table",
            "_DMC_01_channel1_position_compare_table",
        )
        card = call.card(card)
        c_table_size = call.length("positions", positions, 1, U32_MAX)
        c_positions = call.copy_list(
            "positions", positions, allocate("I32", c_table_size), c_table_size, I32_MIN, I32_MAX
        )
        call.command(card, c_positions, c_table_size)

    def channel1_position_compare_table_level(
        self, card: int, *, positions: Sequence[int], levels: Sequence[int]
    ) -> None:
        """Loads positions, and the level that the table channel takes at each.

        Assumed: The first point of a compare table takes the lowest bit of the level table.

        C: `_DMC_01_channel1_position_compare_table_level`, manual 39.14. B01 only.

        Args:
            positions: In the order in which they are passed. Unit: pulse. Length: `table_size`. In
                C: `I32* pos_table`.
            levels: One bit for each position, 32 to a word. It rests on the assumption
                `levelTableOrder`. Length: `table_size` / 32, rounded up. In C: `U32* level_table`.
        """
        call = Call(
            self._driver,
            "channel1_position_compare_table_level",
            "_DMC_01_channel1_position_compare_table_level",
        )
        card = call.card(card)
        c_table_size = call.length("positions", positions, 1, U32_MAX)
        c_positions = call.copy_list(
            "positions", positions, allocate("I32", c_table_size), c_table_size, I32_MIN, I32_MAX
        )
        c_levels = call.copy_list(
            "levels",
            levels,
            allocate("U32", (c_table_size + 31) // 32),
            (c_table_size + 31) // 32,
            0,
            U32_MAX,
        )
        call.command(card, c_positions, c_levels, c_table_size)

    def channel1_position_compare_table_cnt(self, card: int) -> int:
        """Counts the positions that the table channel has passed.

        C: `_DMC_01_channel1_position_compare_table_cnt`, manual 39.15. B01 only.

        Returns:
            The positions passed so far.
        """
        call = Call(
            self._driver,
            "channel1_position_compare_table_cnt",
            "_DMC_01_channel1_position_compare_table_cnt",
        )
        card = call.card(card)
        c_count = allocate("U32")
        call.read(card, c_count)
        return c_count[0]

    def set_compare_channel_polarity(self, card: int, *, inverted: bool) -> None:
        """Inverts the compare outputs, or not.

        C: `_DMC_01_set_compare_channel_polarity`, manual 39.16. B01 only.

        Args:
            inverted: True if the sense is reversed. In C: `U16 inverse`.
        """
        call = Call(
            self._driver, "set_compare_channel_polarity", "_DMC_01_set_compare_channel_polarity"
        )
        card = call.card(card)
        c_inverted = call.flag("inverted", inverted)
        call.command(card, c_inverted)

    def channel0_position_cmp_by_gpio(
        self, card: int, *, direction: Direction, interval: int, count: int
    ) -> None:
        """Fires the interval channel at even distances once the card's input pin comes on.

        C: `_DMC_01_channel0_position_cmp_by_gpio`, manual 39.17. B01 only.

        Args:
            direction: A direction along an axis. In C: `U16 dir`.
            interval: The distance from one pulse to the next. Unit: pulse. Range: 1 or more. In C:
                `U16 interval`.
            count: How many times to fire; 0 is without end. Range: 0 or more. In C: `I32
                trigger_cnt`.
        """
        call = Call(
            self._driver, "channel0_position_cmp_by_gpio", "_DMC_01_channel0_position_cmp_by_gpio"
        )
        card = call.card(card)
        c_direction = call.member("direction", direction, Direction)
        c_interval = call.integer("interval", interval, 1, 65535)
        c_count = call.integer("count", count, 0, I32_MAX)
        call.command(card, c_direction, c_interval, c_count)

    def channel1_position_re_compare_table(self, card: int) -> None:
        """Arms the last table of pulses again.

        C: `_DMC_01_channel1_position_re_compare_table`, manual 39.18. B01 only.
        """
        call = Call(
            self._driver,
            "channel1_position_re_compare_table",
            "_DMC_01_channel1_position_re_compare_table",
        )
        card = call.card(card)
        call.command(card)

    def channel1_position_re_compare_table_level(self, card: int) -> None:
        """Arms the last table of levels again.

        C: `_DMC_01_channel1_position_re_compare_table_level`, manual 39.19 (number inferred). B01
        only.
        """
        call = Call(
            self._driver,
            "channel1_position_re_compare_table_level",
            "_DMC_01_channel1_position_re_compare_table_level",
        )
        card = call.card(card)
        call.command(card)
