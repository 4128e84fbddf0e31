# Generated from spec/functions/more-handwheels.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from collections.abc import Sequence

from ..._address import Address
from ..._calls.call import Call, Wrappers
from ..._calls.checks import U32_MAX
from ..enums import HandwheelPulses


class MoreHandwheelsApi(Wrappers):
    """More on handwheels: beyond the manual."""

    def set_rm_mpg_axes_enable3(
        self,
        address: Address,
        *,
        nodes: Sequence[int],
        slots: Sequence[int],
        enabled: bool,
        pulses_per_click: HandwheelPulses,
        ratios: Sequence[int],
        slopes: Sequence[int],
        denominators: Sequence[int],
    ) -> None:
        """Lets a handwheel on an RM64MN drive up to four axes, at fractions with wider
        denominators.

        Assumed: The unit of the handwheel's slope is unknown; programs pass 500 or 1000.

        C: `_DMC_01_set_rm_mpg_axes_enable3`, no section in the manual. It needs Delta's library of
        2020 or later. It is not simulated.

        Args:
            nodes: The node at each position of the axis selector; 0 where there is none. Range: 0
                to 32. Length: 4. In C: `U16* NodeID`.
            slots: The slot at each position of the axis selector. Range: 0 to 3. Length: 4. In C:
                `U16* SlotID`.
            enabled: True turns it on. In C: `U16 enable`.
            pulses_per_click: Pulses that the handwheel gives for one click. In C: `U16
                pulser_ratio`.
            ratios: Motor turns for one turn of the handwheel. Length: 4. In C: `U32* ratio`.
            slopes: How sharply each axis follows. It rests on the assumption `handwheelSlope`.
                Length: 4. In C: `U32* slop`.
            denominators: What each ratio is divided by. Range: 1 or more. Length: 4. In C: `U32*
                denominator`.
        """
        call = Call(self._driver, "set_rm_mpg_axes_enable3", "_DMC_01_set_rm_mpg_axes_enable3")
        card, node, slot = call.slot(address)
        c_nodes = call.copy_list("nodes", nodes, call.padded_input("NodeID", "U16", 4), 4, 0, 32)
        c_slots = call.copy_list("slots", slots, call.padded_input("SlotID", "U16", 4), 4, 0, 3)
        c_enabled = call.flag("enabled", enabled)
        c_pulses_per_click = call.member("pulses_per_click", pulses_per_click, HandwheelPulses)
        c_ratios = call.copy_list(
            "ratios", ratios, call.padded_input("ratio", "U32", 4), 4, 0, U32_MAX
        )
        c_slopes = call.copy_list(
            "slopes", slopes, call.padded_input("slop", "U32", 4), 4, 0, U32_MAX
        )
        c_denominators = call.copy_list(
            "denominators", denominators, call.padded_input("denominator", "U32", 4), 4, 1, U32_MAX
        )
        call.command(
            card,
            node,
            slot,
            c_nodes,
            c_slots,
            c_enabled,
            c_pulses_per_click,
            c_ratios,
            c_slopes,
            c_denominators,
        )

    def set_rm_mpg_axes_amf_enable(
        self,
        address: Address,
        *,
        nodes: Sequence[int],
        slots: Sequence[int],
        enabled: bool,
        pulses_per_click: HandwheelPulses,
        ratios: Sequence[int],
        slopes: Sequence[int],
        denominators: Sequence[int],
    ) -> None:
        """Lets a handwheel on an RM64MN drive up to four axes, smoothed by a filter.

        Assumed: The unit of the handwheel's slope is unknown; programs pass 500 or 1000.

        C: `_DMC_01_set_rm_mpg_axes_amf_enable`, no section in the manual. It needs Delta's library
        of 2020 or later. It is not simulated.

        Args:
            nodes: The node at each position of the axis selector; 0 where there is none. Range: 0
                to 32. Length: 4. In C: `U16* NodeID`.
            slots: The slot at each position of the axis selector. Range: 0 to 3. Length: 4. In C:
                `U16* SlotID`.
            enabled: True turns it on. In C: `U16 enable`.
            pulses_per_click: Pulses that the handwheel gives for one click. In C: `U16
                pulser_ratio`.
            ratios: Motor turns for one turn of the handwheel. Length: 4. In C: `U32* ratio`.
            slopes: How sharply each axis follows. It rests on the assumption `handwheelSlope`.
                Length: 4. In C: `U32* slop`.
            denominators: What each ratio is divided by. Range: 1 or more. Length: 4. In C: `U32*
                denominator`.
        """
        call = Call(
            self._driver, "set_rm_mpg_axes_amf_enable", "_DMC_01_set_rm_mpg_axes_amf_enable"
        )
        card, node, slot = call.slot(address)
        c_nodes = call.copy_list("nodes", nodes, call.padded_input("NodeID", "U16", 4), 4, 0, 32)
        c_slots = call.copy_list("slots", slots, call.padded_input("SlotID", "U16", 4), 4, 0, 3)
        c_enabled = call.flag("enabled", enabled)
        c_pulses_per_click = call.member("pulses_per_click", pulses_per_click, HandwheelPulses)
        c_ratios = call.copy_list(
            "ratios", ratios, call.padded_input("ratio", "U32", 4), 4, 0, U32_MAX
        )
        c_slopes = call.copy_list(
            "slopes", slopes, call.padded_input("slop", "U32", 4), 4, 0, U32_MAX
        )
        c_denominators = call.copy_list(
            "denominators", denominators, call.padded_input("denominator", "U32", 4), 4, 1, U32_MAX
        )
        call.command(
            card,
            node,
            slot,
            c_nodes,
            c_slots,
            c_enabled,
            c_pulses_per_click,
            c_ratios,
            c_slopes,
            c_denominators,
        )

    def set_mpg_amf(
        self, card: int, *, filter: int, stages: int, length: int, enabled: bool
    ) -> None:
        """Describes the filter that smooths a handwheel.

        C: `_DMC_01_Set_MPG_AMF`, no section in the manual. It needs Delta's library of 2018 or
        later. It is not simulated.

        Args:
            filter: Probably the number of the filter. In C: `I16 AMFNo`.
            stages: Probably its stages. In C: `I16 AMFNum`.
            length: Probably its length. Unit: unknown. In C: `U16 FilterNum`.
            enabled: True turns it on. In C: `U16 Enable`.
        """
        call = Call(self._driver, "set_mpg_amf", "_DMC_01_Set_MPG_AMF")
        card = call.card(card)
        c_filter = call.integer("filter", filter, -32768, 32767)
        c_stages = call.integer("stages", stages, -32768, 32767)
        c_length = call.integer("length", length, 0, 65535)
        c_enabled = call.flag("enabled", enabled)
        call.command(card, c_filter, c_stages, c_length, c_enabled)
