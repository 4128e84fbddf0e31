# Generated from spec/functions/08-sdo.yaml. Do not edit: change the spec and run `generate`.

from collections.abc import Sequence
from dataclasses import dataclass

from ..._address import Address
from ..._calls.call import Wrappers
from ..enums import BusProtocol, SdoReply, SdoRequest

@dataclass(frozen=True)
class GetCanopenRetResult:
    cob_id: int
    frame: list[int]

@dataclass(frozen=True)
class ReadMessageResult:
    command: SdoReply
    object_index: int
    object_sub_index: int
    byte0: int
    byte1: int
    byte2: int
    byte3: int

@dataclass(frozen=True)
class ReadMessage2Result:
    command: SdoReply
    object_index: int
    object_sub_index: int
    byte0: int
    byte1: int
    byte2: int
    byte3: int
    count: int

@dataclass(frozen=True)
class GetMessageResult:
    command: SdoReply
    object_index: int
    object_sub_index: int
    byte0: int
    byte1: int
    byte2: int
    byte3: int

class SdoApi(Wrappers):
    def check_canopen_lock(self, card: int) -> bool: ...
    def get_canopen_ret(self, card: int) -> GetCanopenRetResult: ...
    def set_pdo_mode(self, address: Address, *, protocol: BusProtocol) -> None: ...
    def send_message(
        self,
        address: Address,
        *,
        index: int,
        sub_index: int,
        command: SdoRequest,
        byte0: int,
        byte1: int,
        byte2: int,
        byte3: int,
    ) -> None: ...
    def send_message3(
        self,
        card: int,
        *,
        indices: Sequence[int],
        sub_indices: Sequence[int],
        commands: Sequence[int],
        bytes0: Sequence[int],
        bytes1: Sequence[int],
        bytes2: Sequence[int],
        bytes3: Sequence[int],
    ) -> None: ...
    def read_message(self, card: int) -> ReadMessageResult: ...
    def read_message2(self, address: Address) -> ReadMessage2Result: ...
    def get_message(self, address: Address, *, index: int, sub_index: int) -> GetMessageResult: ...
    def reset_sdo_choke(self, card: int) -> None: ...
    def get_sdo_retry_history(self, card: int) -> int: ...
