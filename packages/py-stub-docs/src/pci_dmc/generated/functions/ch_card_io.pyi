# Generated from spec/functions/card-io.yaml. Do not edit: change the spec and run `generate`.

from ctypes import Array, c_uint16

from ..._native.functions import LazyFunctions

class CardIoDriver(LazyFunctions):
    """The card's own I/O: beyond the manual."""

    def _DMC_01_set_dio_single_output(self, CardNo: int, bitno: int, On_Off: int, /) -> int:
        """Writes one of the card's output pins, by its number. (no section in the manual)"""

    def _DMC_01_get_dio_single_output(
        self, CardNo: int, bitno: int, On_Off: Array[c_uint16], /
    ) -> int:
        """Tells what was last written to one of the card's output pins. (no section in the manual)

        `On_Off`: Length: 1.
        """

    def _DMC_01_get_dio_single_input(
        self, CardNo: int, bitno: int, On_Off: Array[c_uint16], /
    ) -> int:
        """Tells whether one of the card's input pins is on. (no section in the manual)

        `On_Off`: Length: 1.
        """

    def _DMC_01_set_dio_input_trigger_mode(self, CardNo: int, trigger_mode: int, /) -> int:
        """Picks the edge of the input pin that interrupts. (no section in the manual)"""

    def _DMC_01_set_dio_input_int_enable(self, CardNo: int, Enable: int, /) -> int:
        """Allows or forbids interrupts from the input pin. (no section in the manual)"""

    def _DMC_01_get_dio_input_int_counter(self, CardNo: int, counter: Array[c_uint16], /) -> int:
        """Counts the interrupts from the input pin. (no section in the manual)

        `counter`: Length: 1.
        """

    def _DMC_01_set_dio_input_int_counter_clear(self, CardNo: int, /) -> int:
        """Starts the count of the input pin's interrupts again. (no section in the manual)"""

    def _DMC_01_get_dio_input_int_status(self, CardNo: int, status: Array[c_uint16], /) -> int:
        """Gives the state of the input pin's interrupt. (no section in the manual)

        `status`: Length: 1.
        """

    def _DMC_01_get_dio_input_int_flag(self, CardNo: int, DI_int_flag: Array[c_uint16], /) -> int:
        """Gives the flag behind the input pin's interrupt. It is for Delta's own use. (no section
        in the manual)

        `DI_int_flag`: Length: 1.
        """

    def _DMC_01_set_dio_input_int_flag_clear(self, CardNo: int, /) -> int:
        """Resets the flag behind the input pin's interrupt. It is for Delta's own use. (no section
        in the manual)
        """

    def _DMC_01_set_dio_input_level_emg(self, CardNo: int, Enable: int, /) -> int:
        """Uses the input pin as an emergency stop, or no longer. (no section in the manual)"""

    def _DMC_01_set_dio_input_trigger_level(self, CardNo: int, level_mode: int, /) -> int:
        """Picks the level of the input pin that means an emergency. (no section in the manual)"""

    def _DMC_01_get_dio_input_level_emg_status(
        self, CardNo: int, status: Array[c_uint16], /
    ) -> int:
        """Gives the state of the emergency stop on the input pin. (no section in the manual)

        `status`: Length: 1.
        """

    def _DMC_01_set_dio_input_level_emg_clear(self, CardNo: int, /) -> int:
        """Resets the emergency stop on the input pin. (no section in the manual)"""
