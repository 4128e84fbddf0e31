# Generated from spec/functions/35-triggered-buffer.yaml. Do not edit: change the spec and run `generate`.

from ..._address import Address
from ..._calls.call import Wrappers

class TriggeredBufferApi(Wrappers):
    def set_trigger_buf_function(self, address: Address, *, enabled: bool) -> None: ...
