# Generated from spec/functions/17-soft-limits.yaml. Do not edit: change the spec and run `generate`.

from dataclasses import dataclass

from ..._address import Address
from ..._calls.call import Wrappers
from ..enums import SoftLimitAction

@dataclass(frozen=True)
class GetSoftLimitStatusResult:
    positive: bool
    negative: bool

class SoftLimitsApi(Wrappers):
    def set_soft_limit(self, address: Address, *, positive: int, negative: int) -> None: ...
    def enable_soft_limit(self, address: Address, *, action: SoftLimitAction) -> None: ...
    def disable_soft_limit(self, address: Address) -> None: ...
    def get_soft_limit_status(self, address: Address) -> GetSoftLimitStatusResult: ...
