# Generated from spec/functions/gears-and-cams.yaml. Do not edit: change the spec and run `generate`.

from dataclasses import dataclass

from ..._address import Address
from ..._calls.call import Wrappers

@dataclass(frozen=True)
class GetGearResult:
    numerator: int
    denominator: int
    enabled: bool

@dataclass(frozen=True)
class GetGear2Result:
    numerator: float
    denominator: float
    enabled: bool

@dataclass(frozen=True)
class GetElectcamStatusResult:
    enabled: bool
    axis_bits: int
    source: int

class GearsAndCamsApi(Wrappers):
    def set_gear(
        self, address: Address, *, numerator: int, denominator: int, enabled: bool
    ) -> None: ...
    def get_gear(self, address: Address) -> GetGearResult: ...
    def set_gear2(
        self, address: Address, *, numerator: float, denominator: float, enabled: bool
    ) -> None: ...
    def get_gear2(self, address: Address) -> GetGear2Result: ...
    def set_gear_rate(self, address: Address, *, ratio: float) -> None: ...
    def get_gear_rate(self, address: Address) -> float: ...
    def enable_electcam(
        self, address: Address, *, enabled: bool, axis_bits: int, source: int
    ) -> None: ...
    def get_electcam_status(self, address: Address) -> GetElectcamStatusResult: ...
    def set_ecam_repeat(self, address: Address, *, start: int, end: int, enabled: bool) -> None: ...
