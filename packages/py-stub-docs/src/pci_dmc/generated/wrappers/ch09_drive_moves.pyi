# Generated from spec/functions/09-drive-moves.yaml. Do not edit: change the spec and run `generate`.

from ..._address import Address
from ..._calls.call import Wrappers
from ..enums import DrivePositioning

class DriveMovesApi(Wrappers):
    def set_sdo_driver_speed_profile(
        self, address: Address, *, max_velocity: int, accel_time: float, decel_time: float
    ) -> None: ...
    def start_sdo_driver_r_move(self, address: Address, *, distance: int) -> None: ...
    def start_sdo_driver_a_move(self, address: Address, *, position: int) -> None: ...
    def start_sdo_driver_new_position_move(
        self, address: Address, *, target: int, positioning: DrivePositioning
    ) -> None: ...
