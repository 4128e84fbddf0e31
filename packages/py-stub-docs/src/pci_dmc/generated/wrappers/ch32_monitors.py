# Generated from spec/functions/32-monitors.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._address import Address
from ..._calls.buffers import allocate
from ..._calls.call import Call, Wrappers
from ..enums import MonitorIndex


class MonitorsApi(Wrappers):
    """Monitors: chapter 32 of the manual."""

    def set_monitor(self, address: Address, *, index: MonitorIndex) -> None:
        """Chooses the value that a device reports. Wait 20 ms before reading it.

        C: `_DMC_01_set_monitor`, manual 32.1. Devices: servo, pulseMode1, pulseMode2.

        Args:
            index: A value that a drive can report. In C: `U16 monitorw`.
        """
        call = Call(self._driver, "set_monitor", "_DMC_01_set_monitor")
        card, node, slot = call.slot(address)
        c_index = call.member("index", index, MonitorIndex)
        call.command(card, node, slot, c_index)

    def get_monitor(self, address: Address) -> int:
        """Reads the chosen monitor as 32 raw bits.

        C: `_DMC_01_get_monitor`, manual 32.2. Devices: servo, pulseMode1, pulseMode2.

        Returns:
            Read it with the monitor's own width and sign.
        """
        call = Call(self._driver, "get_monitor", "_DMC_01_get_monitor")
        card, node, slot = call.slot(address)
        c_value = allocate("U32")
        call.read(card, node, slot, c_value)
        return c_value[0]

    def get_servo_command(self, address: Address) -> int:
        """Gives the position command as the drive has it.

        C: `_DMC_01_get_servo_command`, manual 32.3. Devices: servo, pulseMode1, pulseMode2.

        Returns:
            The drive's own counter. Unit: pulse.
        """
        call = Call(self._driver, "get_servo_command", "_DMC_01_get_servo_command")
        card, node, slot = call.slot(address)
        c_command = allocate("I32")
        call.read(card, node, slot, c_command)
        return c_command[0]

    def get_servo_di(self, address: Address) -> int:
        """Reads the input terminals of a drive. On some machines the home input reads 1 until the
        switch is reached.

        C: `_DMC_01_get_servo_DI`, manual 32.4. Devices: servo, pulseMode1, pulseMode2.

        Returns:
            Bits; decodeServoInputs or decodePulseInputs names them.
        """
        call = Call(self._driver, "get_servo_di", "_DMC_01_get_servo_DI")
        card, node, slot = call.slot(address)
        c_inputs = allocate("U16")
        call.read(card, node, slot, c_inputs)
        return c_inputs[0]

    def get_servo_do(self, address: Address) -> int:
        """Reads the output terminals of a drive.

        Assumed: Bit n of a drive's output word is terminal DO(n+1).

        C: `_DMC_01_get_servo_DO`, manual 32.5. Devices: servo, pulseMode1, pulseMode2.

        Returns:
            Bits, DO1 lowest. It rests on the assumption `servoOutputs`.
        """
        call = Call(self._driver, "get_servo_do", "_DMC_01_get_servo_DO")
        card, node, slot = call.slot(address)
        c_outputs = allocate("U16")
        call.read(card, node, slot, c_outputs)
        return c_outputs[0]
