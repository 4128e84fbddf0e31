# Generated from spec/functions/card-io-words.yaml. Do not edit: change the spec and run `generate`.

from ctypes import Array, c_double, c_uint16, c_uint32

from ..._native.functions import LazyFunctions

class CardIoWordsDriver(LazyFunctions):
    """The card's own I/O in 32 bits: beyond the manual."""

    def _DMC_01_set_dio_output_DW(self, CardNo: int, On_Off: int, /) -> int:
        """Writes the card's output word. It may be for the A02 alone. (no section in the manual)"""

    def _DMC_01_get_dio_output_DW(self, CardNo: int, On_Off: Array[c_uint32], /) -> int:
        """Gives what was last written to the card's output word. (no section in the manual)

        `On_Off`: Length: 1.
        """

    def _DMC_01_get_dio_input_DW(self, CardNo: int, On_Off: Array[c_uint32], /) -> int:
        """Gives the card's input word. (no section in the manual)

        `On_Off`: Length: 1.
        """

    def _DMC_01_set_dio_single_output_DW(self, CardNo: int, bitno: int, On_Off: int, /) -> int:
        """Writes a single terminal of the card's output word. (no section in the manual)"""

    def _DMC_01_get_dio_single_output_DW(
        self, CardNo: int, bitno: int, On_Off: Array[c_uint32], /
    ) -> int:
        """Tells what was last written to a terminal of the card's output word. (no section in the
        manual)

        `On_Off`: Length: 1.
        """

    def _DMC_01_get_dio_single_input_DW(
        self, CardNo: int, bitno: int, On_Off: Array[c_uint32], /
    ) -> int:
        """Tells whether a terminal of the card's input word is on. (no section in the manual)

        `On_Off`: Length: 1.
        """

    def _DMC_01_set_dio_output_DW_error_handle(self, CardNo: int, value: int, /) -> int:
        """Sets how the output word behaves on a fault. (no section in the manual)"""

    def _DMC_01_get_dio_output_DW_error_handle(self, CardNo: int, value: Array[c_uint16], /) -> int:
        """Gives how the output word behaves on a fault. (no section in the manual)

        `value`: Length: 1.
        """

    def _DMC_01_set_dio_single_output_DW_trigger_time(
        self, CardNo: int, bitno: int, time_s: float, Enable: int, /
    ) -> int:
        """Sets which output gives timed pulses, and for how long. (no section in the manual)"""

    def _DMC_01_set_dio_single_output_DW_one_shot(self, CardNo: int, /) -> int:
        """Gives one timed pulse, now. (no section in the manual)"""

    def _DMC_01_get_dio_single_output_DW_trigger_status(
        self,
        CardNo: int,
        bitno: Array[c_uint16],
        time_s: Array[c_double],
        trigger_flag: Array[c_uint16],
        Enable: Array[c_uint16],
        /,
    ) -> int:
        """Gives the settings of the timed pulse, and whether it has come. (no section in the
        manual)

        `bitno`: Length: 1.
        `time_s`: Length: 1.
        `trigger_flag`: Length: 1.
        `Enable`: Length: 1.
        """

    def _DMC_01_set_dio_single_output_DW_trigger_cycle(
        self, CardNo: int, bitno: int, On_time: int, Off_time: int, times: int, trigger_mode: int, /
    ) -> int:
        """Sets up a run of pulses on one output. (no section in the manual)"""

    def _DMC_01_set_dio_single_output_DW_trigger_enable(self, CardNo: int, enable: int, /) -> int:
        """Begins or ends the run of pulses. (no section in the manual)"""

    def _DMC_01_set_dio_single_input_DW_trigger_mode(
        self,
        CardNo: int,
        DI_bitno: int,
        DO_bitno: int,
        DO_polarity: int,
        trigger_mode: int,
        Enable: int,
        /,
    ) -> int:
        """Has an output of the card answer a change of one of its inputs. (no section in the
        manual)
        """

    def _DMC_01_get_dio_single_input_DW_trigger_mode(
        self,
        CardNo: int,
        DI_bitno: Array[c_uint16],
        DO_bitno: Array[c_uint16],
        DO_polarity: Array[c_uint16],
        trigger_mode: Array[c_uint16],
        Enable: Array[c_uint16],
        /,
    ) -> int:
        """Gives which output answers which input, and how. (no section in the manual)

        `DI_bitno`: Length: 1.
        `DO_bitno`: Length: 1.
        `DO_polarity`: Length: 1.
        `trigger_mode`: Length: 1.
        `Enable`: Length: 1.
        """

    def _DMC_01_get_dio_single_input_DW_trigger_flag(
        self, CardNo: int, DI_trigger_flag: Array[c_uint16], /
    ) -> int:
        """Shows whether the watched input has switched its output. (no section in the manual)

        `DI_trigger_flag`: Length: 1.
        """
