# Generated from spec/functions/07-drive-parameters.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._address import Address
from ..._calls.buffers import allocate
from ..._calls.call import Call, Wrappers
from ..._calls.checks import U32_MAX


class DriveParametersApi(Wrappers):
    """Drive parameters: chapter 7 of the manual."""

    def read_servo_parameter(self, address: Address, *, group: int, index: int) -> int:
        """Reads a parameter of a drive.

        C: `_DMC_01_read_servo_parameter`, manual 7.1. Devices: servo.

        Args:
            group: The 1 of P1-44. Range: 0 to 15. In C: `U16 group`.
            index: The 44 of P1-44. Range: 0 to 255. In C: `U16 idx`.

        Returns:
            Its raw bits.
        """
        call = Call(self._driver, "read_servo_parameter", "_DMC_01_read_servo_parameter")
        card, node, slot = call.slot(address)
        c_group = call.integer("group", group, 0, 15)
        c_index = call.integer("index", index, 0, 255)
        c_value = allocate("U32")
        call.read(card, node, slot, c_group, c_index, c_value)
        return c_value[0]

    def write_servo_parameter(
        self, address: Address, *, group: int, index: int, value: int
    ) -> None:
        """Writes a parameter of a drive.

        C: `_DMC_01_write_servo_parameter`, manual 7.2. Devices: servo.

        Args:
            group: The 1 of P1-44. Range: 0 to 15. In C: `U16 group`.
            index: The 44 of P1-44. Range: 0 to 255. In C: `U16 idx`.
            value: A negative value goes as its two's complement. In C: `U32 data`.
        """
        call = Call(self._driver, "write_servo_parameter", "_DMC_01_write_servo_parameter")
        card, node, slot = call.slot(address)
        c_group = call.integer("group", group, 0, 15)
        c_index = call.integer("index", index, 0, 255)
        c_value = call.integer("value", value, 0, U32_MAX)
        call.command(card, node, slot, c_group, c_index, c_value)
