# Generated from spec/functions/41-speed-continue.yaml. Do not edit: change the spec and run `generate`.

from ..._address import Address
from ..._calls.call import Wrappers
from ..enums import ShortMoveMode

class SpeedContinueApi(Wrappers):
    def speed_continue(self, address: Address, *, enabled: bool) -> None: ...
    def speed_continue_mode(self, address: Address, *, mode: ShortMoveMode) -> None: ...
    def speed_continue_combine_ratio(self, address: Address, *, ratio: int) -> None: ...
