# Generated from spec/functions/motion-buffer.yaml. Do not edit: change the spec and run `generate`.

from collections.abc import Sequence
from dataclasses import dataclass

from ..._calls.call import Wrappers
from ..enums import BufferArcDirection, Positioning
from ..structs import OutputSwitch

@dataclass(frozen=True)
class MotionBufGetCrdParametersResult:
    axis_count: int
    nodes: list[int]
    max_velocity: int
    max_acceleration: int
    smoothing_time: int
    max_output_lead: int
    use_origin: bool
    origin: list[int]

@dataclass(frozen=True)
class MotionBufGetStopDecelerationResult:
    smooth_deceleration: int
    abrupt_deceleration: int

@dataclass(frozen=True)
class MotionBufGetMotionStatusResult:
    status: int
    segments: int

@dataclass(frozen=True)
class MotionBufGetPositionResult:
    positions: list[int]
    machine_positions: list[int]

class MotionBufferApi(Wrappers):
    def motionbuf_set_crd_parameters(
        self,
        card: int,
        *,
        system: int,
        nodes: Sequence[int],
        max_velocity: int,
        max_acceleration: int,
        smoothing_time: int,
        max_output_lead: int,
        use_origin: bool,
        origin: Sequence[int],
    ) -> None: ...
    def motionbuf_get_crd_parameters(
        self, card: int, *, system: int
    ) -> MotionBufGetCrdParametersResult: ...
    def motionbuf_clear_crd(self, card: int, *, system: int, queue: int) -> None: ...
    def motionbuf_line_multiaxis(
        self,
        card: int,
        *,
        system: int,
        targets: Sequence[int],
        velocity: int,
        end_velocity: int,
        acceleration: int,
        positioning: Positioning,
        queue: int,
    ) -> None: ...
    def motionbuf_line_multiaxis_g00(
        self,
        card: int,
        *,
        system: int,
        targets: Sequence[int],
        velocity: int,
        acceleration: int,
        positioning: Positioning,
        queue: int,
    ) -> None: ...
    def motionbuf_line_multiaxis2(
        self,
        card: int,
        *,
        system: int,
        axes: Sequence[int],
        targets: Sequence[int],
        velocity: int,
        end_velocity: int,
        acceleration: int,
        positioning: Positioning,
        queue: int,
    ) -> None: ...
    def motionbuf_line_multiaxis2_g00(
        self,
        card: int,
        *,
        system: int,
        axes: Sequence[int],
        targets: Sequence[int],
        velocity: int,
        acceleration: int,
        positioning: Positioning,
        queue: int,
    ) -> None: ...
    def motionbuf_arc_radius(
        self,
        card: int,
        *,
        system: int,
        axes: Sequence[int],
        end: Sequence[int],
        radius: int,
        direction: BufferArcDirection,
        velocity: int,
        end_velocity: int,
        acceleration: int,
        positioning: Positioning,
        queue: int,
    ) -> None: ...
    def motionbuf_arc_centerpos(
        self,
        card: int,
        *,
        system: int,
        axes: Sequence[int],
        end: Sequence[int],
        center: Sequence[int],
        direction: BufferArcDirection,
        velocity: int,
        end_velocity: int,
        acceleration: int,
        positioning: Positioning,
        queue: int,
    ) -> None: ...
    def motionbuf_helix(
        self,
        card: int,
        *,
        system: int,
        axes: Sequence[int],
        center: Sequence[int],
        depth: int,
        pitch: int,
        direction: BufferArcDirection,
        velocity: int,
        end_velocity: int,
        acceleration: int,
        positioning: Positioning,
        queue: int,
    ) -> None: ...
    def motionbuf_arc_follow(
        self,
        card: int,
        *,
        system: int,
        axes: Sequence[int],
        arc_mode: int,
        arc_axes: Sequence[int],
        master_axis: int,
        center: Sequence[int],
        end: Sequence[int],
        angle: float,
        direction: int,
        velocity: int,
        end_velocity: int,
        acceleration: int,
        positioning: Positioning,
        queue: int,
    ) -> None: ...
    def motionbuf_bufmove(
        self,
        card: int,
        *,
        system: int,
        axis_node: int,
        target: int,
        velocity: int,
        acceleration: int,
        positioning: Positioning,
        mode: int,
        queue: int,
    ) -> None: ...
    def motionbuf_bufgear(
        self, card: int, *, system: int, axis_node: int, distance: int, queue: int
    ) -> None: ...
    def motionbuf_iocontrol(
        self, card: int, *, system: int, switches: Sequence[OutputSwitch], queue: int
    ) -> None: ...
    def motionbuf_advanced_iocontrol(
        self,
        card: int,
        *,
        system: int,
        switches: Sequence[OutputSwitch],
        time: int,
        mode: int,
        queue: int,
    ) -> None: ...
    def motionbuf_delay(self, card: int, *, system: int, time: float, queue: int) -> None: ...
    def motionbuf_softlimit_on(
        self, card: int, *, system: int, axis: int, limit: int, mode: int, queue: int
    ) -> None: ...
    def motionbuf_softlimit_off(
        self, card: int, *, system: int, axis: int, limit: int, queue: int
    ) -> None: ...
    def motionbuf_setusersegnum(self, card: int, *, system: int, label: int, queue: int) -> None: ...
    def motionbuf_getusersegnum(self, card: int, *, system: int, queue: int) -> int: ...
    def motionbuf_set_lookahead_parameters(
        self,
        card: int,
        *,
        system: int,
        corner_velocity: int,
        slow_in_arcs: int,
        arc_velocity: int,
        arc_radius: int,
        queue: int,
    ) -> None: ...
    def motionbuf_start(self, card: int, *, system: int, queue: int) -> None: ...
    def motionbuf_stop(self, card: int, *, system: int, queue: int, mode: int) -> None: ...
    def motionbuf_single_step(self, card: int, *, system: int, queue: int, enabled: bool) -> None: ...
    def motionbuf_clear_buffer(self, card: int, *, system: int, queue: int) -> None: ...
    def motionbuf_disable(self, card: int, *, system: int, queue: int) -> None: ...
    def motionbuf_set_stop_deceleration(
        self, card: int, *, system: int, smooth_deceleration: int, abrupt_deceleration: int
    ) -> None: ...
    def motionbuf_get_stop_deceleration(
        self, card: int, *, system: int
    ) -> MotionBufGetStopDecelerationResult: ...
    def motionbuf_feedrate_override(self, card: int, *, system: int, ratio: float) -> None: ...
    def motionbuf_get_feedrate_override(self, card: int, *, system: int) -> float: ...
    def motionbuf_get_motion_status(
        self, card: int, *, system: int, queue: int
    ) -> MotionBufGetMotionStatusResult: ...
    def motionbuf_get_remain_buffer_size(self, card: int, *, system: int, queue: int) -> int: ...
    def motionbuf_get_position(self, card: int, *, system: int) -> MotionBufGetPositionResult: ...
    def motionbuf_targetpos(self, card: int, *, system: int, queue: int) -> list[int]: ...
    def motionbuf_get_velocity(self, card: int, *, system: int) -> int: ...
    def motionbuf_get_g00_check_flag(self, card: int, *, system: int) -> int: ...
