# Generated from spec/functions/remote-bits.yaml. Do not edit: change the spec and run `generate`.

from ctypes import Array, c_uint16

from ..._native.functions import LazyFunctions

class RemoteBitsDriver(LazyFunctions):
    """Remote I/O by bit: beyond the manual."""

    def _DMC_01_get_rm_input_single_value(
        self,
        CardNo: int,
        NodeID: int,
        SlotID: int,
        port: int,
        bitno: int,
        value: Array[c_uint16],
        /,
    ) -> int:
        """Tells whether a terminal of a module's inputs is on. (no section in the manual)

        `value`: Length: 1.
        """

    def _DMC_01_get_rm_output_single_value(
        self,
        CardNo: int,
        NodeID: int,
        SlotID: int,
        port: int,
        bitno: int,
        value: Array[c_uint16],
        /,
    ) -> int:
        """Tells what was last written to a terminal of a module's outputs. (no section in the
        manual)

        `value`: Length: 1.
        """

    def _DMC_01_set_rm_output_single_value(
        self, CardNo: int, NodeID: int, SlotID: int, port: int, bitno: int, value: int, /
    ) -> int:
        """Writes a single terminal of a port. It follows once the module is active. (no section in
        the manual)
        """
