# Generated from spec/functions/31-identification.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from dataclasses import dataclass

from ..._address import Address
from ..._calls.buffers import allocate
from ..._calls.call import Call, Wrappers
from ..enums import DeviceType


@dataclass(frozen=True)
class GetDevicetypeResult:
    """The result of `get_devicetype`."""

    type: DeviceType
    """A kind of device on the ring. In C: `U32* DeviceType`."""
    identity: int
    """Taken to be the maker's ID. It rests on the assumption `identityObject`. In C: `U32*
    IdentityObject`.
    """


class IdentificationApi(Wrappers):
    """Identifying devices: chapter 31 of the manual."""

    def get_devicetype(self, address: Address) -> GetDevicetypeResult:
        """Tells what kind of device a node is.

        Assumed: A device's identity comes from object 0x1018, and is Delta's vendor ID, 0x1dd.

        C: `_DMC_01_get_devicetype`, manual 31.1.
        """
        call = Call(self._driver, "get_devicetype", "_DMC_01_get_devicetype")
        card, node, slot = call.slot(address)
        c_type = allocate("U32")
        c_identity = allocate("U32")
        call.read(card, node, slot, c_type, c_identity)
        return GetDevicetypeResult(type=DeviceType(c_type[0]), identity=c_identity[0])

    def get_slave_version(self, address: Address) -> int:
        """Gives the firmware version of a node.

        C: `_DMC_01_get_slave_version`, manual 31.2.

        Returns:
            Its form is unknown.
        """
        call = Call(self._driver, "get_slave_version", "_DMC_01_get_slave_version")
        card, node, slot = call.slot(address)
        c_version = allocate("U16")
        call.read(card, node, slot, c_version)
        return c_version[0]
