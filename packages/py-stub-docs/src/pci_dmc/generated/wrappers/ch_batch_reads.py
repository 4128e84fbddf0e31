# Generated from spec/functions/batch-reads.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ..._address import Address
from ..._calls.call import Call, Wrappers
from ..bit_fields import MotionStatus
from ..enums import MotionStage


@dataclass(frozen=True)
class GetRmInputValueMultiAxesResult:
    """The result of `get_rm_input_value_multi_axes`."""

    port0: int
    """Terminals 0-15, a bit each. In C: `U16* port0`."""
    port1: int
    """Terminals 16-31. In C: `U16* port1`."""
    port2: int
    """Terminals 32-47. In C: `U16* port2`."""
    port3: int
    """Terminals 48-63. In C: `U16* port3`."""


@dataclass(frozen=True)
class Get04adDataMultiAxesResult:
    """The result of `get_04ad_data_multi_axes`."""

    value0: int
    """The count of channel 0. In C: `U16* value0`."""
    value1: int
    """The count of channel 1. In C: `U16* value1`."""
    value2: int
    """The count of channel 2. In C: `U16* value2`."""
    value3: int
    """The count of channel 3. In C: `U16* value3`."""


class BatchReadsApi(Wrappers):
    """Batch reads: beyond the manual."""

    def motion_done_multi_axes(self, addresses: Sequence[Address]) -> list[MotionStage]:
        """Gives the stage of several axes at once.

        Assumed: A batch read takes 1 to 12 axes, and gives each what its single read would, all
        from one cycle. In the read of a whole module, a port that it lacks is 0.

        C: `_DMC_01_motion_done_multi_axes`, no section in the manual. Devices: servo, pulseMode1,
        pulseMode2. It needs Delta's library of 2017 or later.

        Args:
            addresses: 1 to 12 different axes of one card.

        Returns:
            Where an axis is in its move. Length: `axis_count`.
        """
        call = Call(self._driver, "motion_done_multi_axes", "_DMC_01_motion_done_multi_axes")
        card, nodes, slots = call.axes(addresses, 1, 12)
        c_axis_count = len(slots)
        nodes = call.padded_copy("NodeID", nodes)
        slots = call.padded_copy("SlotID", slots)
        c_stages = call.padded_output("MC_status", "U16", c_axis_count)
        call.read(card, c_axis_count, nodes, slots, c_stages)
        return [MotionStage(it) for it in c_stages[:c_axis_count]]

    def motion_status_multi_axes(self, addresses: Sequence[Address]) -> list[MotionStatus]:
        """Gives the status word of several axes at once.

        Assumed: A batch read takes 1 to 12 axes, and gives each what its single read would, all
        from one cycle. In the read of a whole module, a port that it lacks is 0.

        C: `_DMC_01_motion_status_multi_axes`, no section in the manual. Devices: servo, pulseMode1,
        pulseMode2. It needs Delta's library of 2017 or later.

        Args:
            addresses: 1 to 12 different axes of one card.

        Returns:
            The status word of an axis. It is not the CiA 402 status word. Length: `axis_count`.
        """
        call = Call(self._driver, "motion_status_multi_axes", "_DMC_01_motion_status_multi_axes")
        card, nodes, slots = call.axes(addresses, 1, 12)
        c_axis_count = len(slots)
        nodes = call.padded_copy("NodeID", nodes)
        slots = call.padded_copy("SlotID", slots)
        c_statuses = call.padded_output("MC_status", "U32", c_axis_count)
        call.read(card, c_axis_count, nodes, slots, c_statuses)
        return [MotionStatus(it) for it in c_statuses[:c_axis_count]]

    def get_command_multi_axes(self, addresses: Sequence[Address]) -> list[int]:
        """Gives the command counter of several axes at once.

        Assumed: A batch read takes 1 to 12 axes, and gives each what its single read would, all
        from one cycle. In the read of a whole module, a port that it lacks is 0.

        C: `_DMC_01_get_command_multi_axes`, no section in the manual. Devices: servo, pulseMode1,
        pulseMode2. It needs Delta's library of 2017 or later.

        Args:
            addresses: 1 to 12 different axes of one card.

        Returns:
            In the order of the axes. Unit: pulse. Length: `axis_count`.
        """
        call = Call(self._driver, "get_command_multi_axes", "_DMC_01_get_command_multi_axes")
        card, nodes, slots = call.axes(addresses, 1, 12)
        c_axis_count = len(slots)
        nodes = call.padded_copy("NodeID", nodes)
        slots = call.padded_copy("SlotID", slots)
        c_commands = call.padded_output("cmd", "I32", c_axis_count)
        call.read(card, c_axis_count, nodes, slots, c_commands)
        return c_commands[:c_axis_count]

    def get_position_multi_axes(self, addresses: Sequence[Address]) -> list[int]:
        """Gives the feedback counter of several axes at once.

        Assumed: A batch read takes 1 to 12 axes, and gives each what its single read would, all
        from one cycle. In the read of a whole module, a port that it lacks is 0.

        C: `_DMC_01_get_position_multi_axes`, no section in the manual. Devices: servo, pulseMode1,
        pulseMode2. It needs Delta's library of 2017 or later.

        Args:
            addresses: 1 to 12 different axes of one card.

        Returns:
            In the order of the axes. Unit: pulse. Length: `axis_count`.
        """
        call = Call(self._driver, "get_position_multi_axes", "_DMC_01_get_position_multi_axes")
        card, nodes, slots = call.axes(addresses, 1, 12)
        c_axis_count = len(slots)
        nodes = call.padded_copy("NodeID", nodes)
        slots = call.padded_copy("SlotID", slots)
        c_positions = call.padded_output("pos", "I32", c_axis_count)
        call.read(card, c_axis_count, nodes, slots, c_positions)
        return c_positions[:c_axis_count]

    def get_target_pos_multi_axes(self, addresses: Sequence[Address]) -> list[int]:
        """Gives the positions at which the moves of several axes will end.

        Assumed: A batch read takes 1 to 12 axes, and gives each what its single read would, all
        from one cycle. In the read of a whole module, a port that it lacks is 0.

        C: `_DMC_01_get_target_pos_multi_axes`, no section in the manual. Devices: servo,
        pulseMode1, pulseMode2. It needs Delta's library of 2017 or later.

        Args:
            addresses: 1 to 12 different axes of one card.

        Returns:
            In the order of the axes. Unit: pulse. Length: `axis_count`.
        """
        call = Call(self._driver, "get_target_pos_multi_axes", "_DMC_01_get_target_pos_multi_axes")
        card, nodes, slots = call.axes(addresses, 1, 12)
        c_axis_count = len(slots)
        nodes = call.padded_copy("NodeID", nodes)
        slots = call.padded_copy("SlotID", slots)
        c_positions = call.padded_output("pos", "I32", c_axis_count)
        call.read(card, c_axis_count, nodes, slots, c_positions)
        return c_positions[:c_axis_count]

    def get_torque_multi_axes(self, addresses: Sequence[Address]) -> list[int]:
        """Gives the torque of several motors at once, with its sign.

        Assumed: A batch read takes 1 to 12 axes, and gives each what its single read would, all
        from one cycle. In the read of a whole module, a port that it lacks is 0.

        C: `_DMC_01_get_torque_multi_axes`, no section in the manual. Devices: servo. It needs
        Delta's library of 2017 or later.

        Args:
            addresses: 1 to 12 different axes of one card.

        Returns:
            In the order of the axes. Unit: 0.1% of rated torque. Length: `axis_count`.
        """
        call = Call(self._driver, "get_torque_multi_axes", "_DMC_01_get_torque_multi_axes")
        card, nodes, slots = call.axes(addresses, 1, 12)
        c_axis_count = len(slots)
        nodes = call.padded_copy("NodeID", nodes)
        slots = call.padded_copy("SlotID", slots)
        c_torques = call.padded_output("torque", "I16", c_axis_count)
        call.read(card, c_axis_count, nodes, slots, c_torques)
        return c_torques[:c_axis_count]

    def get_current_speed_multi_axes(self, addresses: Sequence[Address]) -> list[int]:
        """Gives the speed of several axes at once.

        Assumed: A batch read takes 1 to 12 axes, and gives each what its single read would, all
        from one cycle. In the read of a whole module, a port that it lacks is 0.

        C: `_DMC_01_get_current_speed_multi_axes`, no section in the manual. Devices: servo,
        pulseMode1, pulseMode2. It needs Delta's library of 2017 or later.

        Args:
            addresses: 1 to 12 different axes of one card.

        Returns:
            In the order of the axes. Unit: pulse/s. Length: `axis_count`.
        """
        call = Call(
            self._driver, "get_current_speed_multi_axes", "_DMC_01_get_current_speed_multi_axes"
        )
        card, nodes, slots = call.axes(addresses, 1, 12)
        c_axis_count = len(slots)
        nodes = call.padded_copy("NodeID", nodes)
        slots = call.padded_copy("SlotID", slots)
        c_velocities = call.padded_output("speed", "I32", c_axis_count)
        call.read(card, c_axis_count, nodes, slots, c_velocities)
        return c_velocities[:c_axis_count]

    def get_current_speed_rpm_multi_axes(self, addresses: Sequence[Address]) -> list[int]:
        """Gives the speed of several shafts at once.

        Assumed: A batch read takes 1 to 12 axes, and gives each what its single read would, all
        from one cycle. In the read of a whole module, a port that it lacks is 0.

        C: `_DMC_01_get_current_speed_rpm_multi_axes`, no section in the manual. Devices: servo. It
        needs Delta's library of 2017 or later.

        Args:
            addresses: 1 to 12 different axes of one card.

        Returns:
            In the order of the axes. Unit: 0.1 rpm. Length: `axis_count`.
        """
        call = Call(
            self._driver,
            "get_current_speed_rpm_multi_axes",
            "_DMC_01_get_current_speed_rpm_multi_axes",
        )
        card, nodes, slots = call.axes(addresses, 1, 12)
        c_axis_count = len(slots)
        nodes = call.padded_copy("NodeID", nodes)
        slots = call.padded_copy("SlotID", slots)
        c_speeds = call.padded_output("rpm", "I32", c_axis_count)
        call.read(card, c_axis_count, nodes, slots, c_speeds)
        return c_speeds[:c_axis_count]

    def get_buffer_length_multi_axes(self, addresses: Sequence[Address]) -> list[int]:
        """Counts the commands that wait in the buffers of several axes.

        Assumed: A batch read takes 1 to 12 axes, and gives each what its single read would, all
        from one cycle. In the read of a whole module, a port that it lacks is 0.

        C: `_DMC_01_get_buffer_length_multi_axes`, no section in the manual. Devices: servo,
        pulseMode2. It needs Delta's library of 2017 or later.

        Args:
            addresses: 1 to 12 different axes of one card.

        Returns:
            In the order of the axes. Length: `axis_count`.
        """
        call = Call(
            self._driver, "get_buffer_length_multi_axes", "_DMC_01_get_buffer_length_multi_axes"
        )
        card, nodes, slots = call.axes(addresses, 1, 12)
        c_axis_count = len(slots)
        nodes = call.padded_copy("NodeID", nodes)
        slots = call.padded_copy("SlotID", slots)
        c_lengths = call.padded_output("bufferLength", "U16", c_axis_count)
        call.read(card, c_axis_count, nodes, slots, c_lengths)
        return c_lengths[:c_axis_count]

    def get_rm_input_value_multi_axes(self, address: Address) -> GetRmInputValueMultiAxesResult:
        """Gives the four input ports of a single module, despite its name.

        Assumed: A batch read takes 1 to 12 axes, and gives each what its single read would, all
        from one cycle. In the read of a whole module, a port that it lacks is 0.

        C: `_DMC_01_get_rm_input_value_multi_axes`, no section in the manual. Devices: digitalInput,
        digitalMixed. It needs Delta's library of 2017 or later.
        """
        call = Call(
            self._driver, "get_rm_input_value_multi_axes", "_DMC_01_get_rm_input_value_multi_axes"
        )
        card, node, slot = call.slot(address)
        c_port0 = call.padded_output("port0", "U16", 1)
        c_port1 = call.padded_output("port1", "U16", 1)
        c_port2 = call.padded_output("port2", "U16", 1)
        c_port3 = call.padded_output("port3", "U16", 1)
        call.read(card, node, slot, c_port0, c_port1, c_port2, c_port3)
        return GetRmInputValueMultiAxesResult(
            port0=c_port0[0], port1=c_port1[0], port2=c_port2[0], port3=c_port3[0]
        )

    def get_04ad_data_multi_axes(self, address: Address) -> Get04adDataMultiAxesResult:
        """Gives the four channels of a single RM04AD, despite its name.

        Assumed: A batch read takes 1 to 12 axes, and gives each what its single read would, all
        from one cycle. In the read of a whole module, a port that it lacks is 0.

        C: `_DMC_01_get_04ad_data_multi_axes`, no section in the manual. Devices: analogInput. It
        needs Delta's library of 2017 or later.
        """
        call = Call(self._driver, "get_04ad_data_multi_axes", "_DMC_01_get_04ad_data_multi_axes")
        card, node, slot = call.slot(address)
        c_value0 = call.padded_output("value0", "U16", 1)
        c_value1 = call.padded_output("value1", "U16", 1)
        c_value2 = call.padded_output("value2", "U16", 1)
        c_value3 = call.padded_output("value3", "U16", 1)
        call.read(card, node, slot, c_value0, c_value1, c_value2, c_value3)
        return Get04adDataMultiAxesResult(
            value0=c_value0[0], value1=c_value1[0], value2=c_value2[0], value3=c_value3[0]
        )
