# Generated from spec/functions/remote-bits.yaml. Do not edit: change the spec and run `generate`.

from ..._address import Address
from ..._calls.call import Wrappers

class RemoteBitsApi(Wrappers):
    def get_rm_input_single_value(self, address: Address, *, port: int, bit: int) -> bool: ...
    def get_rm_output_single_value(self, address: Address, *, port: int, bit: int) -> bool: ...
    def set_rm_output_single_value(
        self, address: Address, *, port: int, bit: int, on: bool
    ) -> None: ...
