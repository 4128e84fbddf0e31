# Generated from spec/functions/18-single-axis.yaml. Do not edit: change the spec and run `generate`.

from ..._address import Address
from ..._calls.call import Wrappers
from ..enums import Curve, ErrorCode, FeedOverrideMode, Positioning

class SingleAxisApi(Wrappers):
    def start_tr_move(
        self,
        address: Address,
        *,
        distance: int,
        start_velocity: int,
        max_velocity: int,
        accel_time: float,
        decel_time: float,
    ) -> None: ...
    def start_sr_move(
        self,
        address: Address,
        *,
        distance: int,
        start_velocity: int,
        max_velocity: int,
        accel_time: float,
        decel_time: float,
    ) -> None: ...
    def start_ta_move(
        self,
        address: Address,
        *,
        position: int,
        start_velocity: int,
        max_velocity: int,
        accel_time: float,
        decel_time: float,
    ) -> None: ...
    def start_sa_move(
        self,
        address: Address,
        *,
        position: int,
        start_velocity: int,
        max_velocity: int,
        accel_time: float,
        decel_time: float,
    ) -> None: ...
    def p_change(self, address: Address, *, position: int) -> None: ...
    def v_change(self, address: Address, *, velocity: int, change_time: float) -> ErrorCode | None: ...
    def start_tr_move_2seg(
        self,
        address: Address,
        *,
        distance: int,
        distance2: int,
        start_velocity: int,
        max_velocity: int,
        max_velocity2: int,
        accel_time: float,
        change_time: float,
        decel_time: float,
    ) -> None: ...
    def start_sr_move_2seg(
        self,
        address: Address,
        *,
        distance: int,
        distance2: int,
        start_velocity: int,
        max_velocity: int,
        max_velocity2: int,
        accel_time: float,
        change_time: float,
        decel_time: float,
    ) -> None: ...
    def start_ta_move_2seg(
        self,
        address: Address,
        *,
        position: int,
        position2: int,
        start_velocity: int,
        max_velocity: int,
        max_velocity2: int,
        accel_time: float,
        change_time: float,
        decel_time: float,
    ) -> None: ...
    def start_sa_move_2seg(
        self,
        address: Address,
        *,
        position: int,
        position2: int,
        start_velocity: int,
        max_velocity: int,
        max_velocity2: int,
        accel_time: float,
        change_time: float,
        decel_time: float,
    ) -> None: ...
    def start_tr_move_2seg2(
        self,
        address: Address,
        *,
        distance: int,
        distance2: int,
        start_velocity: int,
        max_velocity: int,
        max_velocity2: int,
        accel_time: float,
        change_time: float,
        decel_time: float,
    ) -> None: ...
    def start_sr_move_2seg2(
        self,
        address: Address,
        *,
        distance: int,
        distance2: int,
        start_velocity: int,
        max_velocity: int,
        max_velocity2: int,
        accel_time: float,
        change_time: float,
        decel_time: float,
    ) -> None: ...
    def start_ta_move_2seg2(
        self,
        address: Address,
        *,
        position: int,
        position2: int,
        start_velocity: int,
        max_velocity: int,
        max_velocity2: int,
        accel_time: float,
        change_time: float,
        decel_time: float,
    ) -> None: ...
    def start_sa_move_2seg2(
        self,
        address: Address,
        *,
        position: int,
        position2: int,
        start_velocity: int,
        max_velocity: int,
        max_velocity2: int,
        accel_time: float,
        change_time: float,
        decel_time: float,
    ) -> None: ...
    def feedrate_overwrite(
        self, address: Address, *, mode: FeedOverrideMode, value: int, change_time: float
    ) -> ErrorCode | None: ...
    def start_v3_move(
        self,
        address: Address,
        *,
        target: int,
        start_velocity: int,
        cruise_velocity: int,
        end_velocity: int,
        first_ramp_time: float,
        second_ramp_time: float,
        curve: Curve,
        positioning: Positioning,
    ) -> None: ...
