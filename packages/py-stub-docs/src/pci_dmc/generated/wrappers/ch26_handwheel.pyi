# Generated from spec/functions/26-handwheel.yaml. Do not edit: change the spec and run `generate`.

from collections.abc import Sequence

from ..._address import Address
from ..._calls.call import Wrappers
from ..enums import HandwheelPulses, JogMode

class HandwheelApi(Wrappers):
    def set_rm_mpg_axes_enable(
        self,
        address: Address,
        *,
        nodes: Sequence[int],
        slots: Sequence[int],
        enabled: bool,
        pulses_per_click: HandwheelPulses,
        ratios: Sequence[int],
        slopes: Sequence[int],
    ) -> None: ...
    def set_rm_mpg_axes_enable2(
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
    def set_rm_jog_axes_enable(
        self,
        address: Address,
        *,
        nodes: Sequence[int],
        slots: Sequence[int],
        enabled: bool,
        mode: JogMode,
        velocities: Sequence[int],
        accel_times: Sequence[float],
    ) -> None: ...
