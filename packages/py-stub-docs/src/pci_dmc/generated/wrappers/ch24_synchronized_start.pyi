# Generated from spec/functions/24-synchronized-start.yaml. Do not edit: change the spec and run `generate`.

from ..._address import Address
from ..._calls.call import Wrappers

class SynchronizedStartApi(Wrappers):
    def sync_move(self, card: int) -> None: ...
    def sync_move_config(self, address: Address, *, hold: bool) -> None: ...
