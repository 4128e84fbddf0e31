# Generated from spec/functions/22-helices.yaml. Do not edit: change the spec and run `generate`.

from collections.abc import Sequence

from ..._address import Address
from ..._calls.call import Wrappers
from ..enums import Curve, HelixDirection, Positioning

class HelicesApi(Wrappers):
    def start_tr_heli_xy(
        self,
        addresses: Sequence[Address],
        *,
        center_x: int,
        center_y: int,
        depth: int,
        pitch: int,
        direction: HelixDirection,
        start_velocity: int,
        max_velocity: int,
        accel_time: float,
        decel_time: float,
    ) -> None: ...
    def start_sr_heli_xy(
        self,
        addresses: Sequence[Address],
        *,
        center_x: int,
        center_y: int,
        depth: int,
        pitch: int,
        direction: HelixDirection,
        start_velocity: int,
        max_velocity: int,
        accel_time: float,
        decel_time: float,
    ) -> None: ...
    def start_ta_heli_xy(
        self,
        addresses: Sequence[Address],
        *,
        center_x: int,
        center_y: int,
        depth: int,
        pitch: int,
        direction: HelixDirection,
        start_velocity: int,
        max_velocity: int,
        accel_time: float,
        decel_time: float,
    ) -> None: ...
    def start_sa_heli_xy(
        self,
        addresses: Sequence[Address],
        *,
        center_x: int,
        center_y: int,
        depth: int,
        pitch: int,
        direction: HelixDirection,
        start_velocity: int,
        max_velocity: int,
        accel_time: float,
        decel_time: float,
    ) -> None: ...
    def start_v3_heli_xy(
        self,
        addresses: Sequence[Address],
        *,
        center_x: int,
        center_y: int,
        depth: int,
        pitch: int,
        direction: HelixDirection,
        start_velocity: int,
        cruise_velocity: int,
        end_velocity: int,
        first_ramp_time: float,
        second_ramp_time: float,
        curve: Curve,
        positioning: Positioning,
    ) -> None: ...
