# Generated from spec/functions/backlash.yaml. Do not edit: change the spec and run `generate`.

from ..._address import Address
from ..._calls.call import Wrappers

class BacklashApi(Wrappers):
    def set_backlash_info(
        self,
        address: Address,
        *,
        backlash: int,
        accel_steps: int,
        cruise_steps: int,
        decel_steps: int,
    ) -> None: ...
    def set_backlash(self, address: Address, *, enabled: bool) -> None: ...
