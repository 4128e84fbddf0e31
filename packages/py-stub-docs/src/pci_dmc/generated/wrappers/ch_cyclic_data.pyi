# Generated from spec/functions/cyclic-data.yaml. Do not edit: change the spec and run `generate`.

from dataclasses import dataclass

from ..._address import Address
from ..._calls.call import Wrappers
from ..enums import SdoRequest

@dataclass(frozen=True)
class GetPdoWdataResult:
    word0: int
    word1: int
    word2: int
    word3: int

@dataclass(frozen=True)
class GetPdoDWdataResult:
    word0: int
    word1: int

@dataclass(frozen=True)
class PdoRxErrorResult:
    first: int
    second: int

@dataclass(frozen=True)
class PdoChannelErrorResult:
    channel_a: int
    channel_b: int

class CyclicDataApi(Wrappers):
    def send_message2(
        self,
        address: Address,
        *,
        index: int,
        sub_index: int,
        request: SdoRequest,
        byte0: int,
        byte1: int,
        byte2: int,
        byte3: int,
    ) -> None: ...
    def pdo_write_servo_parameter(
        self, address: Address, *, group: int, index: int, value: int
    ) -> None: ...
    def pdo_check_servo_status(self, address: Address) -> int: ...
    def set_pdo_wdata(
        self, address: Address, *, word0: int, word1: int, word2: int, word3: int
    ) -> None: ...
    def get_pdo_wdata(self, address: Address) -> GetPdoWdataResult: ...
    def set_pdo_dwdata(self, address: Address, *, word0: int, word1: int) -> None: ...
    def get_pdo_dwdata(self, address: Address) -> GetPdoDWdataResult: ...
    def get_pdo_data16(self, address: Address, *, index: int) -> int: ...
    def get_pdo_data32(self, address: Address, *, index: int) -> int: ...
    def set_fr_dwdata(self, address: Address, *, value: int) -> None: ...
    def pdo_rx_error(
        self, address: Address, *, first: int, second: int, access: int
    ) -> PdoRxErrorResult: ...
    def pdo_tx_error(self, address: Address, *, count: int, access: int) -> int: ...
    def pdo_channel_error(
        self, address: Address, *, channel_a: int, channel_b: int, access: int
    ) -> PdoChannelErrorResult: ...
    def set_slave_error_value(self, card: int, *, failures: int) -> None: ...
    def get_last_error_node_no(self, card: int) -> int: ...
    def set_adjoint_status(self, card: int, *, value: int) -> None: ...
    def get_adjoint_status(self, card: int) -> int: ...
