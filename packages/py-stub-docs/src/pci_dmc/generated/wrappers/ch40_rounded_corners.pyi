# Generated from spec/functions/40-rounded-corners.yaml. Do not edit: change the spec and run `generate`.

from collections.abc import Sequence

from ..._address import Address
from ..._calls.call import Wrappers
from ..enums import CornerMode, Curve, Positioning

class RoundedCornersApi(Wrappers):
    def start_rline_xy(
        self,
        addresses: Sequence[Address],
        *,
        corner_x: int,
        corner_y: int,
        end_x: int,
        end_y: int,
        mode: CornerMode,
        size: float,
        start_velocity: int,
        max_velocity: int,
        accel_time: float,
        decel_time: float,
        curve: Curve,
        positioning: Positioning,
    ) -> None: ...
    def start_rline_xyz(
        self,
        addresses: Sequence[Address],
        *,
        corner_x: int,
        corner_y: int,
        corner_z: int,
        end_x: int,
        end_y: int,
        end_z: int,
        mode: CornerMode,
        size: float,
        start_velocity: int,
        max_velocity: int,
        accel_time: float,
        decel_time: float,
        curve: Curve,
        positioning: Positioning,
    ) -> None: ...
    def start_v3_rline_xy(
        self,
        addresses: Sequence[Address],
        *,
        corner_x: int,
        corner_y: int,
        end_x: int,
        end_y: int,
        mode: CornerMode,
        size: float,
        start_velocity: int,
        cruise_velocity: int,
        end_velocity: int,
        first_ramp_time: float,
        second_ramp_time: float,
        curve: Curve,
        positioning: Positioning,
    ) -> None: ...
    def start_v3_rline_xyz(
        self,
        addresses: Sequence[Address],
        *,
        corner_x: int,
        corner_y: int,
        corner_z: int,
        end_x: int,
        end_y: int,
        end_z: int,
        mode: CornerMode,
        size: float,
        start_velocity: int,
        cruise_velocity: int,
        end_velocity: int,
        first_ramp_time: float,
        second_ramp_time: float,
        curve: Curve,
        positioning: Positioning,
    ) -> None: ...
