# Generated from spec/functions/31-identification.yaml. Do not edit: change the spec and run `generate`.

from ctypes import Array, c_uint16, c_uint32

from ..._native.functions import LazyFunctions

class IdentificationDriver(LazyFunctions):
    """Identifying devices: chapter 31 of the manual."""

    def _DMC_01_get_devicetype(
        self,
        CardNo: int,
        NodeID: int,
        SlotID: int,
        DeviceType: Array[c_uint32],
        IdentityObject: Array[c_uint32],
        /,
    ) -> int:
        """Tells what kind of device a node is. (manual 31.1)

        `DeviceType`: Length: 1.
        `IdentityObject`: Length: 1.
        """

    def _DMC_01_get_slave_version(
        self, CardNo: int, NodeID: int, SlotID: int, version: Array[c_uint16], /
    ) -> int:
        """Gives the firmware version of a node. (manual 31.2)

        `version`: Length: 1.
        """
