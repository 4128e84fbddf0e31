# Generated from spec/functions/21-lines-xyz.yaml. Do not edit: change the spec and run `generate`.

from collections.abc import Sequence

from ..._address import Address
from ..._calls.call import Wrappers
from ..enums import Curve, Positioning

class LinesXyzApi(Wrappers):
    def start_tr_move_xyz(
        self,
        addresses: Sequence[Address],
        *,
        distance_x: int,
        distance_y: int,
        distance_z: int,
        start_velocity: int,
        max_velocity: int,
        accel_time: float,
        decel_time: float,
    ) -> None: ...
    def start_sr_move_xyz(
        self,
        addresses: Sequence[Address],
        *,
        distance_x: int,
        distance_y: int,
        distance_z: int,
        start_velocity: int,
        max_velocity: int,
        accel_time: float,
        decel_time: float,
    ) -> None: ...
    def start_ta_move_xyz(
        self,
        addresses: Sequence[Address],
        *,
        position_x: int,
        position_y: int,
        position_z: int,
        start_velocity: int,
        max_velocity: int,
        accel_time: float,
        decel_time: float,
    ) -> None: ...
    def start_sa_move_xyz(
        self,
        addresses: Sequence[Address],
        *,
        position_x: int,
        position_y: int,
        position_z: int,
        start_velocity: int,
        max_velocity: int,
        accel_time: float,
        decel_time: float,
    ) -> None: ...
    def start_v3_move_xyz(
        self,
        addresses: Sequence[Address],
        *,
        target_x: int,
        target_y: int,
        target_z: int,
        start_velocity: int,
        cruise_velocity: int,
        end_velocity: int,
        first_ramp_time: float,
        second_ramp_time: float,
        curve: Curve,
        positioning: Positioning,
    ) -> None: ...
