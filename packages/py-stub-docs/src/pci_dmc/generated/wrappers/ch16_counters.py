# Generated from spec/functions/16-counters.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._address import Address
from ..._calls.buffers import allocate
from ..._calls.call import Call, Wrappers
from ..._calls.checks import I32_MAX, I32_MIN


class CountersApi(Wrappers):
    """Counters: chapter 16 of the manual."""

    def get_command(self, address: Address) -> int:
        """Gives the position that the card commands.

        C: `_DMC_01_get_command`, manual 16.1. Devices: servo, pulseMode1, pulseMode2.

        Returns:
            The command counter. Unit: pulse.
        """
        call = Call(self._driver, "get_command", "_DMC_01_get_command")
        card, node, slot = call.slot(address)
        c_command = allocate("I32")
        call.read(card, node, slot, c_command)
        return c_command[0]

    def set_command(self, address: Address, *, command: int) -> None:
        """Overwrites the command counter. Set the feedback counter first.

        C: `_DMC_01_set_command`, manual 16.2 (number inferred). Devices: servo, pulseMode1,
        pulseMode2.

        Args:
            command: What it is to read. Unit: pulse. In C: `I32 cmd`.
        """
        call = Call(self._driver, "set_command", "_DMC_01_set_command")
        card, node, slot = call.slot(address)
        c_command = call.integer("command", command, I32_MIN, I32_MAX)
        call.command(card, node, slot, c_command)

    def get_position(self, address: Address) -> int:
        """Gives the position that the encoder reports.

        C: `_DMC_01_get_position`, manual 16.3. Devices: servo, pulseMode1, pulseMode2.

        Returns:
            The feedback counter. Unit: pulse.
        """
        call = Call(self._driver, "get_position", "_DMC_01_get_position")
        card, node, slot = call.slot(address)
        c_position = allocate("I32")
        call.read(card, node, slot, c_position)
        return c_position[0]

    def set_position(self, address: Address, *, position: int) -> None:
        """Overwrites the feedback counter. The command counter may follow or not, so set it next.

        Assumed: set_position gives its value to the command counter too. Two programs in the field
        zero an axis with it alone, and work only if that is so. Delta's demos and this SDK call
        set_command after it, which is right either way.

        C: `_DMC_01_set_position`, manual 16.4 (number inferred). Devices: servo, pulseMode1,
        pulseMode2.

        Args:
            position: What it is to read. Unit: pulse. In C: `I32 pos`.
        """
        call = Call(self._driver, "set_position", "_DMC_01_set_position")
        card, node, slot = call.slot(address)
        c_position = call.integer("position", position, I32_MIN, I32_MAX)
        call.command(card, node, slot, c_position)

    def get_target_pos(self, address: Address) -> int:
        """Gives the position at which the move will end.

        C: `_DMC_01_get_target_pos`, manual 16.5. Devices: servo, pulseMode1, pulseMode2.

        Returns:
            The target of the move. Unit: pulse.
        """
        call = Call(self._driver, "get_target_pos", "_DMC_01_get_target_pos")
        card, node, slot = call.slot(address)
        c_position = allocate("I32")
        call.read(card, node, slot, c_position)
        return c_position[0]

    def get_torque(self, address: Address) -> int:
        """Gives the torque of the motor. Recordings of a real card show that it has a sign.

        C: `_DMC_01_get_torque`, manual 16.6. Devices: servo.

        Returns:
            The present torque. Unit: 0.1% of rated torque.
        """
        call = Call(self._driver, "get_torque", "_DMC_01_get_torque")
        card, node, slot = call.slot(address)
        c_torque = allocate("I16")
        call.read(card, node, slot, c_torque)
        return c_torque[0]

    def get_current_speed(self, address: Address) -> int:
        """Gives the speed of an axis.

        C: `_DMC_01_get_current_speed`, manual 16.7. Devices: servo, pulseMode1, pulseMode2.

        Returns:
            The present speed. Unit: pulse/s.
        """
        call = Call(self._driver, "get_current_speed", "_DMC_01_get_current_speed")
        card, node, slot = call.slot(address)
        c_velocity = allocate("I32")
        call.read(card, node, slot, c_velocity)
        return c_velocity[0]

    def get_current_speed_rpm(self, address: Address) -> int:
        """Gives the speed of the shaft.

        C: `_DMC_01_get_current_speed_rpm`, manual 16.8. Devices: servo.

        Returns:
            Its sign gives the direction. Unit: 0.1 rpm.
        """
        call = Call(self._driver, "get_current_speed_rpm", "_DMC_01_get_current_speed_rpm")
        card, node, slot = call.slot(address)
        c_speed = allocate("I32")
        call.read(card, node, slot, c_speed)
        return c_speed[0]
