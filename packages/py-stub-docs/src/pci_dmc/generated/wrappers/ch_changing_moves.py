# Generated from spec/functions/changing-moves.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ..._address import Address
from ..._calls.call import Call, Wrappers
from ..._calls.checks import I32_MAX, I32_MIN, INFINITY
from ..enums import SlowDownAction


@dataclass(frozen=True)
class FeedrateOverwriteReadResult:
    """The result of `feedrate_overwrite_read`."""

    mode: int
    """Probably a `FeedOverrideMode`. In C: `U16* Mode`."""
    speed: int
    """A speed or a percentage, as the override's mode says. In C: `I32* New_Speed`."""
    change_time: float
    """The time that the change takes. Unit: s. In C: `F64* sec`."""


class ChangingMovesApi(Wrappers):
    """Changing and stopping moves: beyond the manual."""

    def p_change_multi_axes(
        self,
        addresses: Sequence[Address],
        *,
        positions: Sequence[int],
        max_velocity: int,
        end_velocity: int,
        accel_time: float,
        decel_time: float,
        curve: int,
    ) -> None:
        """Sends the running move of several axes to another target, at other speeds.

        C: `_DMC_01_p_change_multi_axes`, no section in the manual. It needs Delta's library of 2017
        or later. It is not simulated.

        Args:
            addresses: 2 to 12 different axes of one card.
            positions: The new target of each axis. Unit: pulse. Length: `axis_count`. In C: `I32*
                position`.
            max_velocity: The top speed. Unit: pulse/s. Range: 1 or more. In C: `I32 MaxVel`.
            end_velocity: The speed on arrival. Unit: pulse/s. Range: 0 or more. In C: `I32 EndVel`.
            accel_time: The time from start speed to top speed. Unit: s. Range: 0 to 1000. In C:
                `F64 Tacc`.
            decel_time: The time from top speed to the end. Unit: s. Range: 0 to 1000. In C: `F64
                Tdec`.
            curve: Probably 1 for straight ramps and 2 for S-curves. In C: `I16 Curve_mode`.
        """
        call = Call(self._driver, "p_change_multi_axes", "_DMC_01_p_change_multi_axes")
        card, nodes, slots = call.axes(addresses, 2, 12)
        c_axis_count = len(slots)
        nodes = call.padded_copy("NodeID", nodes)
        slots = call.padded_copy("SlotID", slots)
        c_positions = call.copy_list(
            "positions",
            positions,
            call.padded_input("position", "I32", c_axis_count),
            c_axis_count,
            I32_MIN,
            I32_MAX,
        )
        c_max_velocity = call.integer("max_velocity", max_velocity, 1, I32_MAX)
        c_end_velocity = call.integer("end_velocity", end_velocity, 0, I32_MAX)
        c_accel_time = call.number("accel_time", accel_time, 0, 1000)
        c_decel_time = call.number("decel_time", decel_time, 0, 1000)
        c_curve = call.integer("curve", curve, -32768, 32767)
        call.command(
            card,
            c_axis_count,
            nodes,
            slots,
            c_positions,
            c_max_velocity,
            c_end_velocity,
            c_accel_time,
            c_decel_time,
            c_curve,
        )

    def change_pos_and_vel(
        self, address: Address, *, position: int, velocity: int, change_time: float
    ) -> None:
        """Changes both the target and the speed of the running move.

        C: `_DMC_01_change_pos_and_vel`, no section in the manual. It needs Delta's library of 2020
        or later. It is not simulated.

        Args:
            position: The new target. Unit: pulse. In C: `I32 i32_TargetPos`.
            velocity: The new top speed. Unit: pulse/s. Range: 0 or more. In C: `I32 i32_TargetVel`.
            change_time: The time taken to reach it. Unit: unknown. Range: 0 or more. In C: `F64
                f64_TransTime`.
        """
        call = Call(self._driver, "change_pos_and_vel", "_DMC_01_change_pos_and_vel")
        card, node, slot = call.slot(address)
        c_position = call.integer("position", position, I32_MIN, I32_MAX)
        c_velocity = call.integer("velocity", velocity, 0, I32_MAX)
        c_change_time = call.number("change_time", change_time, 0, INFINITY)
        call.command(card, node, slot, c_position, c_velocity, c_change_time)

    def get_v_change(self, address: Address) -> int:
        """Gives the speed that was last set on the fly.

        C: `_DMC_01_get_v_change`, no section in the manual. It needs Delta's library of 2017 or
        later. It is not simulated.

        Returns:
            The speed asked for. Unit: pulse/s.
        """
        call = Call(self._driver, "get_v_change", "_DMC_01_get_v_change")
        card, node, slot = call.slot(address)
        c_velocity = call.padded_output("New_Speed", "I32", 1)
        call.read(card, node, slot, c_velocity)
        return c_velocity[0]

    def feedrate_overwrite2(self, address: Address, *, mode: int, speed: int) -> None:
        """Overrides the speed, with no time given for the change.

        C: `_DMC_01_feedrate_overwrite2`, no section in the manual. It needs Delta's library of 2020
        or later. It is not simulated.

        Args:
            mode: Probably a `FeedOverrideMode`. In C: `U16 Mode`.
            speed: A speed or a percentage, as the override's mode says. In C: `I32 New_Speed`.
        """
        call = Call(self._driver, "feedrate_overwrite2", "_DMC_01_feedrate_overwrite2")
        card, node, slot = call.slot(address)
        c_mode = call.integer("mode", mode, 0, 65535)
        c_speed = call.integer("speed", speed, I32_MIN, I32_MAX)
        call.command(card, node, slot, c_mode, c_speed)

    def get_feedrate_overwrite(self, address: Address) -> int:
        """Gives the number that the feed override was set to.

        C: `_DMC_01_get_feedrate_overwrite`, no section in the manual. It needs Delta's library of
        2017 or later. It is not simulated.

        Returns:
            A speed or a percentage, as the override's mode says.
        """
        call = Call(self._driver, "get_feedrate_overwrite", "_DMC_01_get_feedrate_overwrite")
        card, node, slot = call.slot(address)
        c_speed = call.padded_output("New_Speed", "I32", 1)
        call.read(card, node, slot, c_speed)
        return c_speed[0]

    def feedrate_overwrite_read(self, address: Address) -> FeedrateOverwriteReadResult:
        """Gives all that the feed override was set to.

        C: `_DMC_01_feedrate_overwrite_read`, no section in the manual. It needs Delta's library of
        2018 or later. It is not simulated.
        """
        call = Call(self._driver, "feedrate_overwrite_read", "_DMC_01_feedrate_overwrite_read")
        card, node, slot = call.slot(address)
        c_mode = call.padded_output("Mode", "U16", 1)
        c_speed = call.padded_output("New_Speed", "I32", 1)
        c_change_time = call.padded_output("sec", "F64", 1)
        call.read(card, node, slot, c_mode, c_speed, c_change_time)
        return FeedrateOverwriteReadResult(
            mode=c_mode[0], speed=c_speed[0], change_time=c_change_time[0]
        )

    def set_feedrate_overwrite_rate(self, address: Address, *, rate: float) -> None:
        """Scales the percentages of the feed override.

        C: `_DMC_01_set_feedrate_overwrite_rate`, no section in the manual. It needs Delta's library
        of 2017 or later. It is not simulated.

        Args:
            rate: The factor for each count. It is probably 0.01 at first. In C: `F64 feedrate`.
        """
        call = Call(
            self._driver, "set_feedrate_overwrite_rate", "_DMC_01_set_feedrate_overwrite_rate"
        )
        card, node, slot = call.slot(address)
        c_rate = call.number("rate", rate, -INFINITY, INFINITY)
        call.command(card, node, slot, c_rate)

    def emg_stop2(self, address: Address) -> None:
        """Stops an axis with no ramp. What sets it apart from `emg_stop` is unknown.

        C: `_DMC_01_emg_stop2`, no section in the manual. It needs Delta's library of 2020 or later.
        The known dispatchers do not export it; the card DLL does. It is not simulated.
        """
        call = Call(self._driver, "emg_stop2", "_DMC_01_emg_stop2")
        card, node, slot = call.slot(address)
        call.command(card, node, slot)

    def sd_stop_and_feedhold(self, address: Address, *, decel_time: float, mode: int) -> None:
        """Stops an axis on a ramp and holds it. No header has a call that lets it go on.

        C: `_DMC_01_sd_stop_and_feedhold`, no section in the manual. It needs Delta's library of
        2018 or later. It is not simulated.

        Args:
            decel_time: The time from top speed to the end. Unit: s. Range: 0 to 1000. In C: `F64
                Tdec`.
            mode: Its values are unknown. In C: `U16 Mode`.
        """
        call = Call(self._driver, "sd_stop_and_feedhold", "_DMC_01_sd_stop_and_feedhold")
        card, node, slot = call.slot(address)
        c_decel_time = call.number("decel_time", decel_time, 0, 1000)
        c_mode = call.integer("mode", mode, 0, 65535)
        call.command(card, node, slot, c_decel_time, c_mode)

    def sd_buffer_link(self, address: Address, *, decel_time: float) -> None:
        """Leaves the running one of several blended moves on a ramp, and goes on with the next.

        C: `_DMC_01_sd_buffer_link`, no section in the manual. It needs Delta's library of 2020 or
        later. The known dispatchers do not export it; the card DLL does. It is not simulated.

        Args:
            decel_time: The time from top speed to the end. Unit: s. Range: 0 to 1000. In C: `F64
                Tdec`.
        """
        call = Call(self._driver, "sd_buffer_link", "_DMC_01_sd_buffer_link")
        card, node, slot = call.slot(address)
        c_decel_time = call.number("decel_time", decel_time, 0, 1000)
        call.command(card, node, slot, c_decel_time)

    def set_sd_time(self, address: Address, *, decel_time: float) -> None:
        """Sets how long an axis takes to slow down for a stop.

        C: `_DMC_01_set_sd_time`, no section in the manual. It needs Delta's library of 2017 or
        later. It is not simulated.

        Args:
            decel_time: Probably that of the SLD input. Unit: unknown. Range: 0 or more. In C: `F64
                sd_dec`.
        """
        call = Call(self._driver, "set_sd_time", "_DMC_01_set_sd_time")
        card, node, slot = call.slot(address)
        c_decel_time = call.number("decel_time", decel_time, 0, INFINITY)
        call.command(card, node, slot, c_decel_time)

    def set_dec_acceleration(self, address: Address, *, deceleration: float) -> None:
        """Sets how hard an axis brakes.

        C: `_DMC_01_set_dec_acceleration`, no section in the manual. It needs Delta's library of
        2017 or later. It is not simulated.

        Args:
            deceleration: Probably in pulses a second squared. Unit: unknown. Range: 0 or more. In
                C: `F64 pss`.
        """
        call = Call(self._driver, "set_dec_acceleration", "_DMC_01_set_dec_acceleration")
        card, node, slot = call.slot(address)
        c_deceleration = call.number("deceleration", deceleration, 0, INFINITY)
        call.command(card, node, slot, c_deceleration)

    def set_sld_stop(self, address: Address, *, enabled: bool) -> None:
        """Makes an axis obey its SLD input, or ignore it.

        C: `_DMC_01_set_sld_stop`, no section in the manual. It needs Delta's library of 2017 or
        later. It is not simulated.

        Args:
            enabled: True turns it on. In C: `U16 enable`.
        """
        call = Call(self._driver, "set_sld_stop", "_DMC_01_set_sld_stop")
        card, node, slot = call.slot(address)
        c_enabled = call.flag("enabled", enabled)
        call.command(card, node, slot, c_enabled)

    def set_sld_mode(self, address: Address, *, action: SlowDownAction) -> None:
        """Sets what an axis's SLD input does.

        C: `_DMC_01_set_sld_mode`, no section in the manual. It needs Delta's library of 2017 or
        later. It is not simulated.

        Args:
            action: What the SLD input does to a move. In C: `U16 mode`.
        """
        call = Call(self._driver, "set_sld_mode", "_DMC_01_set_sld_mode")
        card, node, slot = call.slot(address)
        c_action = call.member("action", action, SlowDownAction)
        call.command(card, node, slot, c_action)
