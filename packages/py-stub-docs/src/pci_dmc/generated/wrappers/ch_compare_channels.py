# Generated from spec/functions/compare-channels.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._calls.call import Call, Wrappers
from ..enums import CompareChannel, CompareSource


class CompareChannelsApi(Wrappers):
    """More on position compare: beyond the manual."""

    def set_compare_channel_enable(
        self, card: int, *, channel: CompareChannel, enabled: bool
    ) -> None:
        """Arms or disarms a compare channel.

        Assumed: Both compare channels are enabled at power-on. A disabled one passes its points
        without firing, and still fires a single shot.

        C: `_DMC_01_set_compare_channel_enable`, no section in the manual. B01 only. It needs
        Delta's library of 2017 or later.

        Args:
            channel: A position compare output. In C: `U16 compare_channel`.
            enabled: True lets the counter fire it. In C: `U16 enable`.
        """
        call = Call(
            self._driver, "set_compare_channel_enable", "_DMC_01_set_compare_channel_enable"
        )
        card = call.card(card)
        c_channel = call.member("channel", channel, CompareChannel)
        c_enabled = call.flag("enabled", enabled)
        call.command(card, c_channel, c_enabled)

    def get_compare_channel_direction(self, card: int, *, encoder: CompareSource) -> bool:
        """Tells whether an encoder input counts the other way.

        C: `_DMC_01_get_compare_channel_direction`, no section in the manual. B01 only. It needs
        Delta's library of 2017 or later. It is not simulated.

        Args:
            encoder: An encoder input of the B01. In C: `U16 compare_channel`.

        Returns:
            True if it does.
        """
        call = Call(
            self._driver, "get_compare_channel_direction", "_DMC_01_get_compare_channel_direction"
        )
        card = call.card(card)
        c_encoder = call.member("encoder", encoder, CompareSource)
        c_inverted = call.padded_output("dir", "U16", 1)
        call.read(card, c_encoder, c_inverted)
        return c_inverted[0] != 0

    def channel1_get_fifo_status(self, card: int) -> int:
        """Gives the state of the table channel's queue of positions.

        C: `_DMC_01_channel1_get_fifo_status`, no section in the manual. B01 only. It needs Delta's
        library of 2017 or later. It is not simulated.

        Returns:
            Its values are unknown.
        """
        call = Call(self._driver, "channel1_get_fifo_status", "_DMC_01_channel1_get_fifo_status")
        card = call.card(card)
        c_status = call.padded_output("fifo_status", "U16", 1)
        call.read(card, c_status)
        return c_status[0]

    def channel1_get_fifo_counter(self, card: int) -> int:
        """Counts the positions in the table channel's queue.

        C: `_DMC_01_channel1_get_fifo_counter`, no section in the manual. B01 only. It needs Delta's
        library of 2017 or later. It is not simulated.

        Returns:
            The positions that wait.
        """
        call = Call(self._driver, "channel1_get_fifo_counter", "_DMC_01_channel1_get_fifo_counter")
        card = call.card(card)
        c_count = call.padded_output("fifo_cnt", "U16", 1)
        call.read(card, c_count)
        return c_count[0]
