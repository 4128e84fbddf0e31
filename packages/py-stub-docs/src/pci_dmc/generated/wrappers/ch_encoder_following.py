# Generated from spec/functions/encoder-following.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from dataclasses import dataclass

from ..._address import Address
from ..._calls.call import Call, Wrappers
from ..._calls.checks import U32_MAX


@dataclass(frozen=True)
class QepGetAxisCommandEnableResult:
    """The result of `qep_get_axis_command_enable`."""

    encoder: int
    """Probably the number of the encoder input. In C: `U16* CompareChannel`."""
    follower_node: int
    """The node of the axis. In C: `U16* NodeID`."""
    follower_slot: int
    """Its slot. In C: `U16* SlotID`."""
    enabled: bool
    """True while it is on. In C: `U16* enable`."""
    pulses_per_click: int
    """Probably the pulses of one click. Unit: unknown. In C: `U16* pulser_ratio`."""
    ratio: int
    """Probably how far the axis follows. Unit: unknown. In C: `U32* ratio`."""
    slope: int
    """Probably how sharply it follows. Unit: unknown. In C: `U32* slop`."""
    denominator: int
    """Probably what the ratio is divided by. In C: `U32* denominator`."""


@dataclass(frozen=True)
class QepGetMpgAxisEnableResult:
    """The result of `qep_get_mpg_axis_enable`."""

    encoder: int
    """Probably the number of the encoder input. In C: `U16* CompareChannel`."""
    follower_node: int
    """The node of the axis. In C: `U16* NodeID`."""
    follower_slot: int
    """Its slot. In C: `U16* SlotID`."""
    enabled: bool
    """True while it is on. In C: `U16* enable`."""
    pulses_per_click: int
    """Probably the pulses of one click. Unit: unknown. In C: `U16* pulser_ratio`."""
    ratio: int
    """Probably how far the axis follows. Unit: unknown. In C: `U32* ratio`."""
    slope: int
    """Probably how sharply it follows. Unit: unknown. In C: `U32* slop`."""
    denominator: int
    """Probably what the ratio is divided by. In C: `U16* denominator`."""


class EncoderFollowingApi(Wrappers):
    """Following the B01's encoder inputs: beyond the manual."""

    def qep_set_axis_command_enable(
        self,
        address: Address,
        *,
        encoder: int,
        enabled: bool,
        pulses_per_click: int,
        ratio: int,
        slope: int,
        denominator: int,
    ) -> None:
        """Lets an axis follow an encoder on one of the card's inputs.

        C: `_DMC_Qep_set_axis_command_enable`, no section in the manual. B01 only. It needs Delta's
        library of 2020 or later. It is not simulated.

        Args:
            encoder: Probably the number of the encoder input. In C: `U16 CompareChannel`.
            enabled: True turns it on. In C: `U16 enable`.
            pulses_per_click: Probably the pulses of one click. Unit: unknown. In C: `U16
                pulser_ratio`.
            ratio: Probably how far the axis follows. Unit: unknown. In C: `U32 ratio`.
            slope: Probably how sharply it follows. Unit: unknown. In C: `U32 slop`.
            denominator: Probably what the ratio is divided by. In C: `U32 denominator`.
        """
        call = Call(self._driver, "qep_set_axis_command_enable", "_DMC_Qep_set_axis_command_enable")
        card, node, slot = call.slot(address)
        c_encoder = call.integer("encoder", encoder, 0, 65535)
        c_enabled = call.flag("enabled", enabled)
        c_pulses_per_click = call.integer("pulses_per_click", pulses_per_click, 0, 65535)
        c_ratio = call.integer("ratio", ratio, 0, U32_MAX)
        c_slope = call.integer("slope", slope, 0, U32_MAX)
        c_denominator = call.integer("denominator", denominator, 0, U32_MAX)
        call.command(
            card,
            c_encoder,
            node,
            slot,
            c_enabled,
            c_pulses_per_click,
            c_ratio,
            c_slope,
            c_denominator,
        )

    def qep_get_axis_command_enable(self, card: int) -> QepGetAxisCommandEnableResult:
        """Tells how an axis follows an encoder.

        C: `_DMC_Qep_get_axis_command_enable`, no section in the manual. B01 only. It needs Delta's
        library of 2020 or later. It is not simulated.
        """
        call = Call(self._driver, "qep_get_axis_command_enable", "_DMC_Qep_get_axis_command_enable")
        card = call.card(card)
        c_encoder = call.padded_output("CompareChannel", "U16", 1)
        c_follower_node = call.padded_output("NodeID", "U16", 1)
        c_follower_slot = call.padded_output("SlotID", "U16", 1)
        c_enabled = call.padded_output("enable", "U16", 1)
        c_pulses_per_click = call.padded_output("pulser_ratio", "U16", 1)
        c_ratio = call.padded_output("ratio", "U32", 1)
        c_slope = call.padded_output("slop", "U32", 1)
        c_denominator = call.padded_output("denominator", "U32", 1)
        call.read(
            card,
            c_encoder,
            c_follower_node,
            c_follower_slot,
            c_enabled,
            c_pulses_per_click,
            c_ratio,
            c_slope,
            c_denominator,
        )
        return QepGetAxisCommandEnableResult(
            encoder=c_encoder[0],
            follower_node=c_follower_node[0],
            follower_slot=c_follower_slot[0],
            enabled=c_enabled[0] != 0,
            pulses_per_click=c_pulses_per_click[0],
            ratio=c_ratio[0],
            slope=c_slope[0],
            denominator=c_denominator[0],
        )

    def qep_set_mpg_axis_enable(
        self,
        address: Address,
        *,
        encoder: int,
        enabled: bool,
        pulses_per_click: int,
        ratio: int,
        slope: int,
        denominator: int,
    ) -> None:
        """Lets an axis follow a handwheel on one of the card's encoder inputs.

        C: `_DMC_Qep_set_mpg_axis_enable`, no section in the manual. B01 only. It needs Delta's
        library of 2020 or later. It is not simulated.

        Args:
            encoder: Probably the number of the encoder input. In C: `U16 CompareChannel`.
            enabled: True turns it on. In C: `U16 enable`.
            pulses_per_click: Probably the pulses of one click. Unit: unknown. In C: `U16
                pulser_ratio`.
            ratio: Probably how far the axis follows. Unit: unknown. In C: `U32 ratio`.
            slope: Probably how sharply it follows. Unit: unknown. In C: `U32 slop`.
            denominator: Probably what the ratio is divided by. In C: `U16 denominator`.
        """
        call = Call(self._driver, "qep_set_mpg_axis_enable", "_DMC_Qep_set_mpg_axis_enable")
        card, node, slot = call.slot(address)
        c_encoder = call.integer("encoder", encoder, 0, 65535)
        c_enabled = call.flag("enabled", enabled)
        c_pulses_per_click = call.integer("pulses_per_click", pulses_per_click, 0, 65535)
        c_ratio = call.integer("ratio", ratio, 0, U32_MAX)
        c_slope = call.integer("slope", slope, 0, U32_MAX)
        c_denominator = call.integer("denominator", denominator, 0, 65535)
        call.command(
            card,
            c_encoder,
            node,
            slot,
            c_enabled,
            c_pulses_per_click,
            c_ratio,
            c_slope,
            c_denominator,
        )

    def qep_get_mpg_axis_enable(self, card: int) -> QepGetMpgAxisEnableResult:
        """Tells how an axis follows a handwheel on an encoder input.

        C: `_DMC_Qep_get_mpg_axis_enable`, no section in the manual. B01 only. It needs Delta's
        library of 2020 or later. It is not simulated.
        """
        call = Call(self._driver, "qep_get_mpg_axis_enable", "_DMC_Qep_get_mpg_axis_enable")
        card = call.card(card)
        c_encoder = call.padded_output("CompareChannel", "U16", 1)
        c_follower_node = call.padded_output("NodeID", "U16", 1)
        c_follower_slot = call.padded_output("SlotID", "U16", 1)
        c_enabled = call.padded_output("enable", "U16", 1)
        c_pulses_per_click = call.padded_output("pulser_ratio", "U16", 1)
        c_ratio = call.padded_output("ratio", "U32", 1)
        c_slope = call.padded_output("slop", "U32", 1)
        c_denominator = call.padded_output("denominator", "U16", 1)
        call.read(
            card,
            c_encoder,
            c_follower_node,
            c_follower_slot,
            c_enabled,
            c_pulses_per_click,
            c_ratio,
            c_slope,
            c_denominator,
        )
        return QepGetMpgAxisEnableResult(
            encoder=c_encoder[0],
            follower_node=c_follower_node[0],
            follower_slot=c_follower_slot[0],
            enabled=c_enabled[0] != 0,
            pulses_per_click=c_pulses_per_click[0],
            ratio=c_ratio[0],
            slope=c_slope[0],
            denominator=c_denominator[0],
        )

    def qep_get_mpg_axis_cnt(self, card: int, *, encoder: int) -> int:
        """Reads the counter of a handwheel on an encoder input.

        C: `_DMC_Qep_get_mpg_axis_cnt`, no section in the manual. B01 only. It needs Delta's library
        of 2020 or later. It is not simulated.

        Args:
            encoder: Probably the number of the encoder input. In C: `U16 compare_channel`.

        Returns:
            The count. Unit: unknown.
        """
        call = Call(self._driver, "qep_get_mpg_axis_cnt", "_DMC_Qep_get_mpg_axis_cnt")
        card = call.card(card)
        c_encoder = call.integer("encoder", encoder, 0, 65535)
        c_count = call.padded_output("cnt", "I32", 1)
        call.read(card, c_encoder, c_count)
        return c_count[0]

    def qep_set_mpg_clear(self, card: int, *, encoder: int) -> None:
        """Probably clears the counter of a handwheel on an encoder input.

        C: `_DMC_Qep_set_mpg_clear`, no section in the manual. B01 only. It needs Delta's library of
        2020 or later. It is not simulated.

        Args:
            encoder: Probably the number of the encoder input. In C: `U16 compare_channel`.
        """
        call = Call(self._driver, "qep_set_mpg_clear", "_DMC_Qep_set_mpg_clear")
        card = call.card(card)
        c_encoder = call.integer("encoder", encoder, 0, 65535)
        call.command(card, c_encoder)

    def mp1_get_mpg_axis_cnt(self, card: int) -> int:
        """Reads the counter of the card's own handwheel.

        C: `_DMC_MP1_get_mpg_axis_cnt`, no section in the manual. B01 only. It needs Delta's library
        of 2020 or later. It is not simulated.

        Returns:
            The count. Unit: unknown.
        """
        call = Call(self._driver, "mp1_get_mpg_axis_cnt", "_DMC_MP1_get_mpg_axis_cnt")
        card = call.card(card)
        c_count = call.padded_output("cnt", "I32", 1)
        call.read(card, c_count)
        return c_count[0]

    def mp1_set_mpg_axis_clear(self, card: int) -> None:
        """Probably clears the counter of the card's own handwheel.

        C: `_DMC_MP1_set_mpg_axis_clear`, no section in the manual. B01 only. It needs Delta's
        library of 2020 or later. It is not simulated.
        """
        call = Call(self._driver, "mp1_set_mpg_axis_clear", "_DMC_MP1_set_mpg_axis_clear")
        card = call.card(card)
        call.command(card)

    def mp1_mpg_axis_get_io_state(self, card: int) -> int:
        """Probably reads the axis selector of the card's own handwheel.

        C: `_DMC_MP1_mpg_axis_get_io_state`, no section in the manual. B01 only. It needs Delta's
        library of 2020 or later. It is not simulated.

        Returns:
            Its values are unknown.
        """
        call = Call(self._driver, "mp1_mpg_axis_get_io_state", "_DMC_MP1_mpg_axis_get_io_state")
        card = call.card(card)
        c_state = call.padded_output("nState", "U8", 1)
        call.read(card, c_state)
        return c_state[0]

    def mp1_mpg_axis_get_ratio_state(self, card: int) -> int:
        """Probably reads the ratio selector of the card's own handwheel.

        C: `_DMC_MP1_mpg_axis_get_ratio_state`, no section in the manual. B01 only. It needs Delta's
        library of 2020 or later. It is not simulated.

        Returns:
            Its values are unknown.
        """
        call = Call(
            self._driver, "mp1_mpg_axis_get_ratio_state", "_DMC_MP1_mpg_axis_get_ratio_state"
        )
        card = call.card(card)
        c_state = call.padded_output("nState", "U8", 1)
        call.read(card, c_state)
        return c_state[0]
