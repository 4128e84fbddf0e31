# Generated from spec/functions/26-handwheel.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from collections.abc import Sequence

from ..._address import Address
from ..._calls.buffers import allocate
from ..._calls.call import Call, Wrappers
from ..._calls.checks import I32_MAX, U32_MAX
from ..enums import HandwheelPulses, JogMode


class HandwheelApi(Wrappers):
    """Handwheel and jog panel: chapter 26 of the manual."""

    def set_rm_mpg_axes_enable(
        self,
        address: Address,
        *,
        nodes: Sequence[int],
        slots: Sequence[int],
        enabled: bool,
        pulses_per_click: HandwheelPulses,
        ratios: Sequence[int],
        slopes: Sequence[int],
    ) -> None:
        """Lets the handwheel on an RM64MN move up to four axes.

        Assumed: The unit of the handwheel's slope is unknown; programs pass 500 or 1000.

        C: `_DMC_01_set_rm_mpg_axes_enable`, manual 26.1. Devices: digitalInput.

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
        """
        call = Call(self._driver, "set_rm_mpg_axes_enable", "_DMC_01_set_rm_mpg_axes_enable")
        card, node, slot = call.slot(address)
        c_nodes = call.copy_list("nodes", nodes, allocate("U16", 4), 4, 0, 32)
        c_slots = call.copy_list("slots", slots, allocate("U16", 4), 4, 0, 3)
        c_enabled = call.flag("enabled", enabled)
        c_pulses_per_click = call.member("pulses_per_click", pulses_per_click, HandwheelPulses)
        c_ratios = call.copy_list("ratios", ratios, allocate("U32", 4), 4, 0, U32_MAX)
        c_slopes = call.copy_list("slopes", slopes, allocate("U32", 4), 4, 0, U32_MAX)
        call.command(
            card, node, slot, c_nodes, c_slots, c_enabled, c_pulses_per_click, c_ratios, c_slopes
        )

    def set_rm_mpg_axes_enable2(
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
        """Lets the handwheel on an RM64MN move up to four axes, at fractional ratios.

        Assumed: The unit of the handwheel's slope is unknown; programs pass 500 or 1000.

        C: `_DMC_01_set_rm_mpg_axes_enable2`, manual 26.2. Devices: digitalInput.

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
            denominators: Each ratio is divided by its entry. Length: 4. In C: `U16* denominator`.
        """
        call = Call(self._driver, "set_rm_mpg_axes_enable2", "_DMC_01_set_rm_mpg_axes_enable2")
        card, node, slot = call.slot(address)
        c_nodes = call.copy_list("nodes", nodes, allocate("U16", 4), 4, 0, 32)
        c_slots = call.copy_list("slots", slots, allocate("U16", 4), 4, 0, 3)
        c_enabled = call.flag("enabled", enabled)
        c_pulses_per_click = call.member("pulses_per_click", pulses_per_click, HandwheelPulses)
        c_ratios = call.copy_list("ratios", ratios, allocate("U32", 4), 4, 0, U32_MAX)
        c_slopes = call.copy_list("slopes", slopes, allocate("U32", 4), 4, 0, U32_MAX)
        c_denominators = call.copy_list(
            "denominators", denominators, allocate("U16", 4), 4, 0, 65535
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

    def set_rm_jog_axes_enable(
        self,
        address: Address,
        *,
        nodes: Sequence[int],
        slots: Sequence[int],
        enabled: bool,
        mode: JogMode,
        velocities: Sequence[int],
        accel_times: Sequence[float],
    ) -> None:
        """Lets the buttons on an RM64MN jog up to four axes.

        C: `_DMC_01_set_rm_jog_axes_enable`, manual 26.3. Devices: digitalInput.

        Args:
            nodes: The node at each position of the axis selector; 0 where there is none. Range: 0
                to 32. Length: 4. In C: `U16* NodeID`.
            slots: The slot at each position of the axis selector. Range: 0 to 3. Length: 4. In C:
                `U16* SlotID`.
            enabled: True turns it on. In C: `U16 enable`.
            mode: How a jog panel is laid out. In C: `U16 jog_mode`.
            velocities: The speed of each axis. Unit: pulse/s. Range: 0 or more. Length: 4. In C:
                `I32* jog_speed`.
            accel_times: The time that each takes to reach its speed. Unit: s. Range: 0 to 1000.
                Length: 4. In C: `F64* sec`.
        """
        call = Call(self._driver, "set_rm_jog_axes_enable", "_DMC_01_set_rm_jog_axes_enable")
        card, node, slot = call.slot(address)
        c_nodes = call.copy_list("nodes", nodes, allocate("U16", 4), 4, 0, 32)
        c_slots = call.copy_list("slots", slots, allocate("U16", 4), 4, 0, 3)
        c_enabled = call.flag("enabled", enabled)
        c_mode = call.member("mode", mode, JogMode)
        c_velocities = call.copy_list("velocities", velocities, allocate("I32", 4), 4, 0, I32_MAX)
        c_accel_times = call.copy_list("accel_times", accel_times, allocate("F64", 4), 4, 0, 1000)
        call.command(
            card, node, slot, c_nodes, c_slots, c_enabled, c_mode, c_velocities, c_accel_times
        )
