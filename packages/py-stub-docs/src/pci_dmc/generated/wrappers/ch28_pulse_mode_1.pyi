# Generated from spec/functions/28-pulse-mode-1.yaml. Do not edit: change the spec and run `generate`.

from collections.abc import Sequence
from dataclasses import dataclass

from ..._address import Address
from ..._calls.call import Wrappers
from ..enums import (
    ArcDirection,
    Curve,
    Direction,
    ErrorCode,
    HelixDirection,
    Positioning,
    ReferenceCounter,
    SlowDownAction,
)

@dataclass(frozen=True)
class Rm04piMd1GetSoftLimitStatusResult:
    negative_slots: list[int]
    positive_slots: list[int]

class PulseMode1Api(Wrappers):
    def rm_04pi_md1_start_move(
        self,
        address: Address,
        *,
        target: int,
        start_velocity: int,
        max_velocity: int,
        accel_time: float,
        decel_time: float,
        curve: Curve,
        positioning: Positioning,
    ) -> None: ...
    def rm_04pi_md1_v_move(
        self,
        address: Address,
        *,
        start_velocity: int,
        max_velocity: int,
        accel_time: float,
        direction: Direction,
        curve: Curve,
    ) -> None: ...
    def rm_04pi_md1_start_line2(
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
    def rm_04pi_md1_start_line3(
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
    def rm_04pi_md1_start_line4(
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
    def rm_04pi_md1_start_arc(
        self,
        addresses: Sequence[Address],
        *,
        center: Sequence[int],
        angle: float,
        start_velocity: int,
        max_velocity: int,
        accel_time: float,
        decel_time: float,
        curve: Curve,
        positioning: Positioning,
    ) -> None: ...
    def rm_04pi_md1_start_arc2(
        self,
        addresses: Sequence[Address],
        *,
        end: Sequence[int],
        angle: float,
        start_velocity: int,
        max_velocity: int,
        accel_time: float,
        decel_time: float,
        curve: Curve,
        positioning: Positioning,
    ) -> None: ...
    def rm_04pi_md1_start_arc3(
        self,
        addresses: Sequence[Address],
        *,
        center: Sequence[int],
        end: Sequence[int],
        direction: ArcDirection,
        start_velocity: int,
        max_velocity: int,
        accel_time: float,
        decel_time: float,
        curve: Curve,
        positioning: Positioning,
    ) -> None: ...
    def rm_04pi_md1_start_heli(
        self,
        addresses: Sequence[Address],
        *,
        center: Sequence[int],
        depth: int,
        pitch: int,
        direction: HelixDirection,
        start_velocity: int,
        max_velocity: int,
        accel_time: float,
        decel_time: float,
        curve: Curve,
        positioning: Positioning,
    ) -> None: ...
    def rm_04pi_md1_p_change(self, address: Address, *, position: int) -> None: ...
    def rm_04pi_md1_v_change(
        self, address: Address, *, velocity: int, change_time: float
    ) -> ErrorCode | None: ...
    def rm_04pi_md1_set_gear(
        self, address: Address, *, numerator: int, denominator: int, enabled: bool
    ) -> None: ...
    def rm_04pi_md1_set_soft_limit(
        self, address: Address, *, positive: int, negative: int, enabled: bool
    ) -> None: ...
    def rm_04pi_md1_get_soft_limit_status(
        self, address: Address
    ) -> Rm04piMd1GetSoftLimitStatusResult: ...
    def rm_04pi_md1_set_sld(
        self, address: Address, *, enabled: bool, inverted: bool, action: SlowDownAction
    ) -> None: ...
    def rm_04pi_md1_get_mc_error_code(self, address: Address) -> int: ...
    def set_rm_04pi_ref_counter(self, address: Address, *, counter: ReferenceCounter) -> None: ...
