# Generated from spec/functions/11-velocity-mode.yaml. Do not edit: change the spec and run `generate`.

from ctypes import Array, c_int16

from ..._native.functions import LazyFunctions

class VelocityModeDriver(LazyFunctions):
    """Velocity mode: chapter 11 of the manual."""

    def _DMC_01_set_velocity_mode(
        self, CardNo: int, NodeID: int, SlotID: int, Tacc: float, Tdec: float, /
    ) -> int:
        """Puts a drive in velocity mode and sets its ramps. (manual 11.1)"""

    def _DMC_01_set_velocity(self, CardNo: int, NodeID: int, SlotID: int, rpm: int, /) -> int:
        """Runs a drive in velocity mode at a speed. (manual 11.2)"""

    def _DMC_01_set_velocity_stop(self, CardNo: int, NodeID: int, SlotID: int, stop: int, /) -> int:
        """Stops a drive in velocity mode. (manual 11.3)"""

    def _DMC_01_set_velocity_torque_limit(
        self, CardNo: int, NodeID: int, SlotID: int, torque_limit: int, /
    ) -> int:
        """Caps the torque in velocity mode. (manual 11.4)"""

    def _DMC_01_get_rpm(self, CardNo: int, NodeID: int, SlotID: int, rpm: Array[c_int16], /) -> int:
        """Gives the speed of the shaft, up to 3276.7 rpm. On a real card it agreed with a separate
        sensor. (no section in the manual)

        `rpm`: Length: 1.
        """
