# Generated from spec/functions/pvt.yaml. Do not edit: change the spec and run `generate`.

from collections.abc import Sequence

from ..._address import Address
from ..._calls.call import Wrappers
from ..enums import Positioning

class PvtApi(Wrappers):
    def start_pvt(
        self,
        address: Address,
        *,
        positions: Sequence[float],
        times: Sequence[float],
        velocities: Sequence[float],
        positioning: Positioning,
    ) -> None: ...
    def start_pvtcomplete(
        self,
        address: Address,
        *,
        positions: Sequence[float],
        times: Sequence[float],
        start_velocity: float,
        end_velocity: float,
        positioning: Positioning,
    ) -> None: ...
    def start_pvt_enable(self, card: int, *, nodes: Sequence[int]) -> None: ...
    def get_pvt_cnt(self, address: Address) -> int: ...
