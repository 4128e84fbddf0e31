# Generated from spec/functions/15-status.yaml. Do not edit: change the spec and run `generate`.

from ..._address import Address
from ..._calls.call import Wrappers
from ..bit_fields import MotionStatus
from ..enums import MotionStage

class StatusApi(Wrappers):
    def motion_done(self, address: Address) -> MotionStage: ...
    def motion_status(self, address: Address) -> MotionStatus: ...
