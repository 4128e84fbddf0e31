# Generated from spec/functions/36-interrupts.yaml. Do not edit: change the spec and run `generate`.

from ctypes import Array, c_uint16

from ..._facts import InterruptCallback
from ..._native.functions import LazyFunctions

class InterruptsDriver(LazyFunctions):
    """Interrupts: chapter 36 of the manual."""

    def _DMC_01_set_int_factor(self, CardNo: int, NodeID: int, int_factor: int, /) -> int:
        """Chooses the events of a node that raise an interrupt. (manual 36.1)"""

    def _DMC_01_int_enable(self, CardNo: int, NodeID: int, /) -> int:
        """Turns a node's interrupts on. (manual 36.2)"""

    def _DMC_01_int_disable(self, CardNo: int, NodeID: int, /) -> int:
        """Turns a node's interrupts off. (manual 36.3 (number inferred))"""

    def _DMC_01_get_int_count(self, CardNo: int, NodeID: int, count: Array[c_uint16], /) -> int:
        """Counts a node's interrupts. (manual 36.4)

        `count`: Length: 1.
        """

    def _DMC_01_get_int_status(
        self, CardNo: int, NodeID: int, event_int_status: Array[c_uint16], /
    ) -> int:
        """Tells which events have raised a node's interrupt. (manual 36.5)

        `event_int_status`: Length: 1.
        """

    def _DMC_01_link_interrupt(self, CardNo: int, callbackAddr: InterruptCallback | None, /) -> int:
        """Sets the function that a card's interrupts call. (manual 36.6)"""
