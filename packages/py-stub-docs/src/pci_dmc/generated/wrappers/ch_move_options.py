# Generated from spec/functions/move-options.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from collections.abc import Sequence

from ..._address import Address
from ..._calls.call import Call, Wrappers
from ..._calls.checks import I32_MAX, I32_MIN


class MoveOptionsApi(Wrappers):
    """Ramps, filters and coupled buffers: beyond the manual."""

    def set_scurve_rate(self, address: Address, *, rate: int) -> None:
        """Sets the shape of an axis's S-curves.

        C: `_DMC_01_set_scurve_rate`, no section in the manual. It needs Delta's library of 2017 or
        later. It is not simulated.

        Args:
            rate: The share of a ramp that has even acceleration. Unit: unknown. In C: `U16
                scurve_rate`.
        """
        call = Call(self._driver, "set_scurve_rate", "_DMC_01_set_scurve_rate")
        card, node, slot = call.slot(address)
        c_rate = call.integer("rate", rate, 0, 65535)
        call.command(card, node, slot, c_rate)

    def set_acc_dec_2_slop(self, card: int, *, enabled: bool) -> None:
        """Probably has ramps given as accelerations, in place of times.

        C: `_DMC_01_set_acc_dec_2_slop`, no section in the manual. It needs Delta's library of 2017
        or later. It is not simulated.

        Args:
            enabled: True turns it on. In C: `U16 time_slop_enable`.
        """
        call = Call(self._driver, "set_acc_dec_2_slop", "_DMC_01_set_acc_dec_2_slop")
        card = call.card(card)
        c_enabled = call.flag("enabled", enabled)
        call.command(card, c_enabled)

    def set_normalamf_enable(self, card: int, *, stages: int, enabled: bool) -> None:
        """Smooths the commands of all axes, or no longer.

        C: `_DMC_01_set_normalamf_enable`, no section in the manual. It needs Delta's library of
        2017 or later. It is not simulated.

        Args:
            stages: Probably the stages of the filter. In C: `U16 afteramf_Num`.
            enabled: True turns it on. In C: `U16 enable`.
        """
        call = Call(self._driver, "set_normalamf_enable", "_DMC_01_set_normalamf_enable")
        card = call.card(card)
        c_stages = call.integer("stages", stages, 0, 65535)
        c_enabled = call.flag("enabled", enabled)
        call.command(card, c_stages, c_enabled)

    def set_axis_normalamf_enable(self, address: Address, *, time: int, enabled: bool) -> None:
        """Smooths the command of one axis, or no longer.

        C: `_DMC_01_set_axis_normalamf_enable`, no section in the manual. It needs Delta's library
        of 2017 or later. It is not simulated.

        Args:
            time: The length of the filter. Unit: unknown. In C: `U16 filterTime`.
            enabled: True turns it on. In C: `U16 enable`.
        """
        call = Call(self._driver, "set_axis_normalamf_enable", "_DMC_01_set_axis_normalamf_enable")
        card, node, slot = call.slot(address)
        c_time = call.integer("time", time, 0, 65535)
        c_enabled = call.flag("enabled", enabled)
        call.command(card, node, slot, c_time, c_enabled)

    def rounding(self, card: int, *, enabled: bool) -> None:
        """Lets a move end one cycle sooner when less than a pulse is left, or not.

        C: `_DMC_01_ROUNDING`, no section in the manual. It needs Delta's library of 2018 or later.
        It is not simulated.

        Args:
            enabled: True turns it on. In C: `U16 Enable`.
        """
        call = Call(self._driver, "rounding", "_DMC_01_ROUNDING")
        card = call.card(card)
        c_enabled = call.flag("enabled", enabled)
        call.command(card, c_enabled)

    def set_cv_mode(self, address: Address, *, constant_speed: int, deceleration: int) -> None:
        """Sets how evenly an axis cruises, and how it passes the end of a move.

        C: `_DMC_01_set_cv_mode`, no section in the manual. It needs Delta's library of 2017 or
        later. The dispatcher and the card DLL of 2015 take five arguments, and the card DLL's
        header of 2020 has four. So a 32-bit process refuses the call. It is not simulated.

        Args:
            constant_speed: Concerns the cruise. Its values are unknown. In C: `U16 flag_const_v`.
            deceleration: Concerns the end. Its values are unknown. In C: `U16 flag_dec_c`.
        """
        call = Call(self._driver, "set_cv_mode", "_DMC_01_set_cv_mode")
        card, node, slot = call.slot(address)
        c_constant_speed = call.integer("constant_speed", constant_speed, 0, 65535)
        c_deceleration = call.integer("deceleration", deceleration, 0, 65535)
        call.command(card, node, slot, c_constant_speed, c_deceleration)

    def set_interrutp_buffer(self, address: Address) -> None:
        """Probably puts an interrupt among an axis's buffered moves.

        C: `_DMC_01_set_interrutp_buffer`, no section in the manual. It needs Delta's library of
        2017 or later. It is not simulated.
        """
        call = Call(self._driver, "set_interrutp_buffer", "_DMC_01_set_interrutp_buffer")
        card, node, slot = call.slot(address)
        call.command(card, node, slot)

    def reference_pos_move_config(
        self,
        address: Address,
        *,
        waiting_node: int,
        waiting_slot: int,
        position: int,
        direction: int,
    ) -> None:
        """Probably makes a second axis wait until this one has passed a position.

        C: `_DMC_01_reference_pos_move_config`, no section in the manual. It needs Delta's library
        of 2018 or later. It is not simulated.

        Args:
            waiting_node: The node of the axis that waits. Range: 1 to 32. In C: `U16 SlaveNodeID`.
            waiting_slot: Its slot. Range: 0 to 3. In C: `U16 SlaveSlotID`.
            position: The position to pass. Unit: pulse. In C: `I32 ReferencePos`.
            direction: Its values are unknown. In C: `I16 Dir`.
        """
        call = Call(self._driver, "reference_pos_move_config", "_DMC_01_reference_pos_move_config")
        card, node, slot = call.slot(address)
        c_waiting_node = call.integer("waiting_node", waiting_node, 1, 32)
        c_waiting_slot = call.integer("waiting_slot", waiting_slot, 0, 3)
        c_position = call.integer("position", position, I32_MIN, I32_MAX)
        c_direction = call.integer("direction", direction, -32768, 32767)
        call.command(card, node, slot, c_waiting_node, c_waiting_slot, c_position, c_direction)

    def buffer_correlation_master_slave(
        self,
        card: int,
        *,
        leader_node: int,
        follower_nodes: Sequence[int],
        follower_slot: int,
        enabled: bool,
    ) -> None:
        """Couples the buffers of some nodes to a leader's.

        C: `_DMC_01_buffer_correlation_master_slave`, no section in the manual. It needs Delta's
        library of 2018 or later. It is not simulated.

        Args:
            leader_node: The leader's node. Range: 1 to 32. In C: `U16 Master_NodeID`.
            follower_nodes: The node of each follower. Range: 1 to 32. Length: `follower_count`. In
                C: `U16* Slave_NodeID`.
            follower_slot: The slot of the followers. Range: 0 to 3. In C: `U16 Slave_SlotID`.
            enabled: True turns it on. In C: `I16 Enable`.
        """
        call = Call(
            self._driver,
            "buffer_correlation_master_slave",
            "_DMC_01_buffer_correlation_master_slave",
        )
        card = call.card(card)
        c_follower_count = call.length("follower_nodes", follower_nodes, 1, 12)
        c_leader_node = call.integer("leader_node", leader_node, 1, 32)
        c_follower_nodes = call.copy_list(
            "follower_nodes",
            follower_nodes,
            call.padded_input("Slave_NodeID", "U16", c_follower_count),
            c_follower_count,
            1,
            32,
        )
        c_follower_slot = call.integer("follower_slot", follower_slot, 0, 3)
        c_enabled = call.flag("enabled", enabled)
        call.command(
            card, c_follower_count, c_leader_node, c_follower_nodes, c_follower_slot, c_enabled
        )

    def buffer_correlation_master(self, address: Address, *, enabled: bool) -> None:
        """Makes an axis the leader of coupled buffers, or no longer.

        C: `_DMC_01_buffer_correlation_master`, no section in the manual. It needs Delta's library
        of 2020 or later. The known dispatchers do not export it; the card DLL does. It is not
        simulated.

        Args:
            enabled: True turns it on. In C: `I16 Enable`.
        """
        call = Call(self._driver, "buffer_correlation_master", "_DMC_01_buffer_correlation_master")
        card, node, slot = call.slot(address)
        c_enabled = call.flag("enabled", enabled)
        call.command(card, node, slot, c_enabled)

    def buffer_correlation(self, address: Address, *, enabled: bool) -> None:
        """Makes an axis follow the leader of coupled buffers, or no longer.

        C: `_DMC_01_buffer_correlation`, no section in the manual. It needs Delta's library of 2020
        or later. The known dispatchers do not export it; the card DLL does. It is not simulated.

        Args:
            enabled: True turns it on. In C: `I16 Enable`.
        """
        call = Call(self._driver, "buffer_correlation", "_DMC_01_buffer_correlation")
        card, node, slot = call.slot(address)
        c_enabled = call.flag("enabled", enabled)
        call.command(card, node, slot, c_enabled)
