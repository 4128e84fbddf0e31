# Generated from spec/functions/table-motion.yaml. Do not edit: change the spec and run `generate`.

from collections.abc import Sequence

from ..._address import Address
from ..._calls.call import Wrappers

class TableMotionApi(Wrappers):
    def start_tablemotion(
        self,
        addresses: Sequence[Address],
        *,
        table: int,
        positions: Sequence[int],
        max_velocity: int,
        ramp_time: float,
        filter_stages: int,
        cycles: int,
        labels: Sequence[int],
        outputs: Sequence[int],
    ) -> None: ...
    def start_tablemotion2(
        self,
        addresses: Sequence[Address],
        *,
        table: int,
        positions: Sequence[int],
        velocities: Sequence[int],
        ramp_time: float,
        filter_stages: int,
        cycles: int,
        labels: Sequence[int],
        outputs: Sequence[int],
    ) -> None: ...
    def start_tablemotion_cyclemode(self, card: int, *, table: int) -> None: ...
    def start_tablemotion_buffer(
        self,
        addresses: Sequence[Address],
        *,
        table: int,
        positions: Sequence[int],
        max_velocity: int,
        ramp_time: float,
        single_step: bool,
        labels: Sequence[int],
        filter_stages: int,
        outputs: Sequence[int],
    ) -> None: ...
    def start_tablemotion_buffer2(
        self,
        addresses: Sequence[Address],
        *,
        table: int,
        positions: Sequence[int],
        velocities: Sequence[int],
        ramp_time: float,
        single_step: bool,
        labels: Sequence[int],
        filter_stages: int,
        outputs: Sequence[int],
    ) -> None: ...
    def start_tablemotion_profile_planning_para(
        self,
        card: int,
        *,
        table: int,
        smoothing_length: int,
        corner_velocity: int,
        find_curves: int,
        curve_length: int,
        curve_angle: float,
        arc_velocity: int,
        arc_radius: int,
    ) -> None: ...
    def start_tablemotion_profilemode(self, card: int, *, table: int) -> None: ...
    def tablemotion_feedrate_overwrite(
        self, card: int, *, table: int, percent: int, change_time: float
    ) -> None: ...
    def tablemotion_feedhold(
        self, card: int, *, table: int, hold: bool, change_time: float
    ) -> None: ...
    def set_tablemotion_blending_ratio(self, card: int, *, table: int, ratio: int) -> None: ...
    def set_tablemotion_ioctl_mapping(
        self, address: Address, *, table: int, output: int, bit: int
    ) -> None: ...
    def tablemotion_single_step(self, card: int, *, table: int, enabled: bool) -> None: ...
    def execute_single_step(self, card: int, *, table: int) -> None: ...
    def get_tablemotion_length(self, card: int, *, table: int) -> int: ...
    def get_tablemotion_cycle(self, card: int, *, table: int) -> int: ...
    def get_tablemotion_feedrate(self, card: int, *, table: int) -> int: ...
    def get_tablemotion_current_speed(self, card: int, *, table: int) -> int: ...
    def get_tablemotion_vector_speed(self, card: int, *, table: int) -> float: ...
    def get_tablemotion_now_motionno(self, card: int, *, table: int) -> int: ...
