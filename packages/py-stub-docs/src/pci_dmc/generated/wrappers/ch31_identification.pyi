# Generated from spec/functions/31-identification.yaml. Do not edit: change the spec and run `generate`.

from dataclasses import dataclass

from ..._address import Address
from ..._calls.call import Wrappers
from ..enums import DeviceType

@dataclass(frozen=True)
class GetDevicetypeResult:
    type: DeviceType
    identity: int

class IdentificationApi(Wrappers):
    def get_devicetype(self, address: Address) -> GetDevicetypeResult: ...
    def get_slave_version(self, address: Address) -> int: ...
