# Generated from spec/functions/34-multi-axis.yaml. Do not edit: change the spec and run `generate`.

from collections.abc import Sequence

from ..._address import Address
from ..._calls.call import Wrappers
from ..enums import Curve, Positioning

class MultiAxisApi(Wrappers):
    def multi_axes_move(
        self,
        addresses: Sequence[Address],
        *,
        targets: Sequence[int],
        start_velocity: int,
        max_velocity: int,
        accel_time: float,
        decel_time: float,
        curve: Curve,
        positioning: Positioning,
    ) -> None: ...
    def liner_speed_master(self, address: Address, *, mode: int) -> None: ...
    def start_v3_multi_axes(
        self,
        addresses: Sequence[Address],
        *,
        targets: Sequence[int],
        start_velocity: int,
        cruise_velocity: int,
        end_velocity: int,
        first_ramp_time: float,
        second_ramp_time: float,
        curve: Curve,
        positioning: Positioning,
    ) -> None: ...
