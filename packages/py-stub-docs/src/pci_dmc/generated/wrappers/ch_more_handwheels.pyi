# Generated from spec/functions/more-handwheels.yaml. Do not edit: change the spec and run `generate`.

from collections.abc import Sequence

from ..._address import Address
from ..._calls.call import Wrappers
from ..enums import HandwheelPulses

class MoreHandwheelsApi(Wrappers):
    def set_rm_mpg_axes_enable3(
        self,
        address: Address,
        *,
        nodes: Sequence[int],
        slots: Sequence[int],
        enabled: bool,
        pulses_per_click: HandwheelPulses,
        ratios: Sequence[int],
        slopes: Sequence[int],
        denominators: Sequence[int],
    ) -> None: ...
    def set_rm_mpg_axes_amf_enable(
        self,
        address: Address,
        *,
        nodes: Sequence[int],
        slots: Sequence[int],
        enabled: bool,
        pulses_per_click: HandwheelPulses,
        ratios: Sequence[int],
        slopes: Sequence[int],
        denominators: Sequence[int],
    ) -> None: ...
    def set_mpg_amf(
        self, card: int, *, filter: int, stages: int, length: int, enabled: bool
    ) -> None: ...
