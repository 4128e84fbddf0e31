# Generated from spec/functions/35-triggered-buffer.yaml. Do not edit: change the spec and run `generate`.

from ..._native.functions import LazyFunctions

class TriggeredBufferDriver(LazyFunctions):
    """Triggered buffer: chapter 35 of the manual."""

    def _DMC_01_set_trigger_buf_function(
        self, CardNo: int, NodeID: int, SlotID: int, enable: int, /
    ) -> int:
        """Makes buffered moves wait for the drive's input DI3 (SLD). (manual 35.1)"""
