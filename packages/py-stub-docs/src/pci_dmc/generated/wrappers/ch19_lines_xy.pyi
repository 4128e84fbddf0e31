# Generated from spec/functions/19-lines-xy.yaml. Do not edit: change the spec and run `generate`.

from collections.abc import Sequence

from ..._address import Address
from ..._calls.call import Wrappers
from ..enums import Curve, Positioning

class LinesXyApi(Wrappers):
    def start_tr_move_xy(
        self,
        addresses: Sequence[Address],
        *,
        distance_x: int,
        distance_y: int,
        start_velocity: int,
        max_velocity: int,
        accel_time: float,
        decel_time: float,
    ) -> None: ...
    def start_sr_move_xy(
        self,
        addresses: Sequence[Address],
        *,
        distance_x: int,
        distance_y: int,
        start_velocity: int,
        max_velocity: int,
        accel_time: float,
        decel_time: float,
    ) -> None: ...
    def start_ta_move_xy(
        self,
        addresses: Sequence[Address],
        *,
        position_x: int,
        position_y: int,
        start_velocity: int,
        max_velocity: int,
        accel_time: float,
        decel_time: float,
    ) -> None: ...
    def start_sa_move_xy(
        self,
        addresses: Sequence[Address],
        *,
        position_x: int,
        position_y: int,
        start_velocity: int,
        max_velocity: int,
        accel_time: float,
        decel_time: float,
    ) -> None: ...
    def start_v3_move_xy(
        self,
        addresses: Sequence[Address],
        *,
        target_x: int,
        target_y: int,
        start_velocity: int,
        cruise_velocity: int,
        end_velocity: int,
        first_ramp_time: float,
        second_ramp_time: float,
        curve: Curve,
        positioning: Positioning,
    ) -> None: ...
