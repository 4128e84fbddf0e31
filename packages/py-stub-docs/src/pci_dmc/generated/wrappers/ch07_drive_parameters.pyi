# Generated from spec/functions/07-drive-parameters.yaml. Do not edit: change the spec and run `generate`.

from ..._address import Address
from ..._calls.call import Wrappers

class DriveParametersApi(Wrappers):
    def read_servo_parameter(self, address: Address, *, group: int, index: int) -> int: ...
    def write_servo_parameter(
        self, address: Address, *, group: int, index: int, value: int
    ) -> None: ...
