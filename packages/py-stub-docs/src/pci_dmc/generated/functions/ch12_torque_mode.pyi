# Generated from spec/functions/12-torque-mode.yaml. Do not edit: change the spec and run `generate`.

from ..._native.functions import LazyFunctions

class TorqueModeDriver(LazyFunctions):
    """Torque mode: chapter 12 of the manual."""

    def _DMC_01_set_torque_mode(self, CardNo: int, NodeID: int, SlotID: int, slope: int, /) -> int:
        """Puts a drive in torque mode and sets its ramp. (manual 12.1)"""

    def _DMC_01_set_torque(self, CardNo: int, NodeID: int, SlotID: int, ratio: int, /) -> int:
        """Has a drive in torque mode apply a torque. (manual 12.2)"""

    def _DMC_01_set_torque_stop(self, CardNo: int, NodeID: int, SlotID: int, stop: int, /) -> int:
        """Stops a drive in torque mode. (manual 12.3)"""

    def _DMC_01_set_torque_velocity_limit(
        self, CardNo: int, NodeID: int, SlotID: int, velocity_limit: int, /
    ) -> int:
        """Caps the speed in torque mode. (manual 12.4)"""
