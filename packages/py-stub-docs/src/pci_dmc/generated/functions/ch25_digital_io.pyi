# Generated from spec/functions/25-digital-io.yaml. Do not edit: change the spec and run `generate`.

from ctypes import Array, c_uint16

from ..._native.functions import LazyFunctions

class DigitalIoDriver(LazyFunctions):
    """Digital modules: chapter 25 of the manual."""

    def _DMC_01_get_rm_input_value(
        self, CardNo: int, NodeID: int, SlotID: int, port: int, value: Array[c_uint16], /
    ) -> int:
        """Reads a port of inputs. (manual 25.1)

        `value`: Length: 1.
        """

    def _DMC_01_set_rm_input_filter(
        self, CardNo: int, NodeID: int, SlotID: int, port: int, value: int, /
    ) -> int:
        """Sets how long the inputs of a port must be steady. (manual 25.2)"""

    def _DMC_01_set_rm_input_filter_enable(
        self, CardNo: int, NodeID: int, SlotID: int, port: int, enable: int, /
    ) -> int:
        """Chooses the inputs of a port that are filtered. (manual 25.3)"""

    def _DMC_01_set_rm_output_value(
        self, CardNo: int, NodeID: int, SlotID: int, port: int, value: int, /
    ) -> int:
        """Writes a port of outputs. The terminals follow once the module is active. (manual 25.4)
        """

    def _DMC_01_set_rm_output_value_error_handle(
        self, CardNo: int, NodeID: int, SlotID: int, port: int, value: int, /
    ) -> int:
        """Chooses what a port does when the link is lost. (manual 25.5)"""

    def _DMC_01_get_rm_output_value(
        self, CardNo: int, NodeID: int, SlotID: int, port: int, value: Array[c_uint16], /
    ) -> int:
        """Reads back what was written to a port. (manual 25.6)

        `value`: Length: 1.
        """

    def _DMC_01_get_rm_output_value_error_handle(
        self, CardNo: int, NodeID: int, SlotID: int, port: int, value: Array[c_uint16], /
    ) -> int:
        """Tells whether a port keeps its outputs when the link is lost. (manual 25.7)

        `value`: Length: 1.
        """

    def _DMC_01_set_rm_output_active(
        self, CardNo: int, NodeID: int, SlotID: int, Enable: int, /
    ) -> int:
        """Connects or disconnects a module's outputs. They start disconnected. (manual 25.8)"""
