# Generated from spec/functions/10-homing.yaml. Do not edit: change the spec and run `generate`.

from ..._address import Address
from ..._calls.call import Wrappers
from ..enums import HomeMethod

class HomingApi(Wrappers):
    def set_home_config(
        self,
        address: Address,
        *,
        method: HomeMethod,
        offset: int,
        low_speed: int,
        high_speed: int,
        accel_time: float,
    ) -> None: ...
    def set_home_move(self, address: Address) -> None: ...
    def escape_home_move(self, address: Address) -> None: ...
