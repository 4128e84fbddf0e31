# Generated from spec/functions/more-homing.yaml. Do not edit: change the spec and run `generate`.

from collections.abc import Sequence
from dataclasses import dataclass

from ..._address import Address
from ..._calls.call import Wrappers
from ..enums import Curve, Positioning

@dataclass(frozen=True)
class RemoteLimitStatusResult:
    positive: int
    negative: int
    home: int
    direction: int
    status: int

class MoreHomingApi(Wrappers):
    def set_home_config2(
        self,
        address: Address,
        *,
        method: int,
        offset: int,
        low_speed: int,
        high_speed: int,
        accel_time: float,
    ) -> None: ...
    def set_home_config_offset2(self, address: Address, *, offset: int) -> None: ...
    def set_home_move2(self, address: Address, *, mode: int) -> None: ...
    def set_home_config_by_torque_limit(
        self,
        address: Address,
        *,
        mode: int,
        offset: int,
        low_speed: int,
        high_speed: int,
        accel_time: float,
        torque: int,
        hold_time: int,
        torque_margin: int,
    ) -> None: ...
    def home_axis_config(
        self,
        address: Address,
        *,
        job: int,
        mode: int,
        offset: int,
        first_velocity: int,
        second_velocity: int,
        accel_time: float,
        direction: int,
        shift: int,
    ) -> None: ...
    def home_move(self, card: int, *, job: int, switches: int, enabled: bool) -> None: ...
    def home_status(self, card: int, *, job: int) -> int: ...
    def remote_limit_config(
        self,
        address: Address,
        *,
        switches: int,
        input_node: int,
        input_slot: int,
        positive_bit: int,
        negative_bit: int,
        home_bit: int,
    ) -> None: ...
    def remote_limit_edge_trigger_level(
        self, card: int, *, switches: int, positive: int, negative: int, home: int
    ) -> None: ...
    def remote_limit_enable(self, card: int, *, switches: int, enabled: bool) -> None: ...
    def remote_limit_status(self, card: int, *, switches: int) -> RemoteLimitStatusResult: ...
    def g31_set_info(
        self,
        address: Address,
        *,
        group: int,
        polarity: int,
        bit: int,
        deceleration: float,
        enabled: bool,
    ) -> None: ...
    def start_g31(
        self,
        addresses: Sequence[Address],
        *,
        group: int,
        targets: Sequence[int],
        start_velocity: int,
        cruise_velocity: int,
        end_velocity: int,
        first_ramp_time: float,
        second_ramp_time: float,
        curve: Curve,
        positioning: Positioning,
    ) -> None: ...
