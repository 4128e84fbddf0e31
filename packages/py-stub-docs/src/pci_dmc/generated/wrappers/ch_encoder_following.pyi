# Generated from spec/functions/encoder-following.yaml. Do not edit: change the spec and run `generate`.

from dataclasses import dataclass

from ..._address import Address
from ..._calls.call import Wrappers

@dataclass(frozen=True)
class QepGetAxisCommandEnableResult:
    encoder: int
    follower_node: int
    follower_slot: int
    enabled: bool
    pulses_per_click: int
    ratio: int
    slope: int
    denominator: int

@dataclass(frozen=True)
class QepGetMpgAxisEnableResult:
    encoder: int
    follower_node: int
    follower_slot: int
    enabled: bool
    pulses_per_click: int
    ratio: int
    slope: int
    denominator: int

class EncoderFollowingApi(Wrappers):
    def qep_set_axis_command_enable(
        self,
        address: Address,
        *,
        encoder: int,
        enabled: bool,
        pulses_per_click: int,
        ratio: int,
        slope: int,
        denominator: int,
    ) -> None: ...
    def qep_get_axis_command_enable(self, card: int) -> QepGetAxisCommandEnableResult: ...
    def qep_set_mpg_axis_enable(
        self,
        address: Address,
        *,
        encoder: int,
        enabled: bool,
        pulses_per_click: int,
        ratio: int,
        slope: int,
        denominator: int,
    ) -> None: ...
    def qep_get_mpg_axis_enable(self, card: int) -> QepGetMpgAxisEnableResult: ...
    def qep_get_mpg_axis_cnt(self, card: int, *, encoder: int) -> int: ...
    def qep_set_mpg_clear(self, card: int, *, encoder: int) -> None: ...
    def mp1_get_mpg_axis_cnt(self, card: int) -> int: ...
    def mp1_set_mpg_axis_clear(self, card: int) -> None: ...
    def mp1_mpg_axis_get_io_state(self, card: int) -> int: ...
    def mp1_mpg_axis_get_ratio_state(self, card: int) -> int: ...
