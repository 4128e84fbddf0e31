# Generated from spec/functions/23-velocity-moves.yaml. Do not edit: change the spec and run `generate`.

from ..._address import Address
from ..._calls.call import Wrappers
from ..enums import Direction

class VelocityMovesApi(Wrappers):
    def tv_move(
        self,
        address: Address,
        *,
        start_velocity: int,
        max_velocity: int,
        accel_time: float,
        direction: Direction,
    ) -> None: ...
    def sv_move(
        self,
        address: Address,
        *,
        start_velocity: int,
        max_velocity: int,
        accel_time: float,
        direction: Direction,
    ) -> None: ...
