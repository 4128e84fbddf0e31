# Generated from spec/functions/more-paths.yaml. Do not edit: change the spec and run `generate`.

from collections.abc import Sequence
from dataclasses import dataclass

from ..._address import Address
from ..._calls.call import Wrappers
from ..enums import Curve, Positioning

@dataclass(frozen=True)
class AppGetEllipseParaResult:
    center_x: float
    center_y: float
    radius: float

@dataclass(frozen=True)
class AppGetSpiralEndpointResult:
    end_x: int
    end_y: int

class MorePathsApi(Wrappers):
    def start_v3_sphere_xyz(
        self,
        addresses: Sequence[Address],
        *,
        first_x: int,
        first_y: int,
        first_z: int,
        second_x: int,
        second_y: int,
        second_z: int,
        start_velocity: int,
        max_velocity: int,
        end_velocity: int,
        accel_time: float,
        decel_time: float,
        curve: Curve,
        positioning: Positioning,
    ) -> None: ...
    def start_v3_msbrline_move(
        self,
        addresses: Sequence[Address],
        *,
        arc_bits: int,
        corner: Sequence[int],
        end: Sequence[int],
        mode: int,
        size: float,
        speed_ratio: float,
        angle1: float,
        angle2: float,
        start_velocity: int,
        cruise_velocity: int,
        end_velocity: int,
        first_ramp_time: float,
        second_ramp_time: float,
        curve: Curve,
        positioning: Positioning,
    ) -> None: ...
    def multi_table_v3_move(
        self,
        address: Address,
        *,
        targets: Sequence[int],
        start_velocity: int,
        cruise_velocities: Sequence[int],
        end_velocity: int,
        ramp_times: Sequence[float],
        decel_time: float,
        curve: Curve,
        positioning: Positioning,
    ) -> None: ...
    def start_v3_multi_axes_arc(
        self,
        addresses: Sequence[Address],
        *,
        center_x: int,
        center_y: int,
        angle: float,
        start_velocity: int,
        cruise_velocity: int,
        end_velocity: int,
        first_ramp_time: float,
        second_ramp_time: float,
        curve: Curve,
        positioning: Positioning,
    ) -> None: ...
    def start_prov_multi_axes_arc(
        self,
        addresses: Sequence[Address],
        *,
        center_x: int,
        center_y: int,
        angle: float,
        start_velocity: int,
        cruise_velocity: int,
        end_velocity: int,
        first_ramp_time: float,
        second_ramp_time: float,
        curve: Curve,
        positioning: Positioning,
    ) -> None: ...
    def start_arc_follow(
        self,
        addresses: Sequence[Address],
        *,
        arc_mode: int,
        arc_axes: Sequence[int],
        master_axis: int,
        center: Sequence[int],
        end: Sequence[int],
        angle: float,
        direction: int,
        start_velocity: int,
        cruise_velocity: int,
        end_velocity: int,
        accel_time: float,
        decel_time: float,
        curve: int,
        positioning: int,
    ) -> None: ...
    def start_move_spiral_circle(
        self,
        addresses: Sequence[Address],
        *,
        center_x: int,
        center_y: int,
        interval: int,
        angle: int,
        start_velocity: int,
        max_velocity: int,
        end_velocity: int,
        accel_time: float,
        decel_time: float,
        curve: int,
        positioning: Positioning,
    ) -> None: ...
    def start_move_spiral2_circle(
        self,
        addresses: Sequence[Address],
        *,
        center_x: int,
        center_y: int,
        end_x: int,
        end_y: int,
        direction: int,
        turns: int,
        start_velocity: int,
        max_velocity: int,
        end_velocity: int,
        accel_time: float,
        decel_time: float,
        curve: int,
        positioning: Positioning,
    ) -> None: ...
    def app_get_ellipse_para(
        self, *, x0: float, y0: float, x1: float, y1: float, x2: float, y2: float
    ) -> AppGetEllipseParaResult: ...
    def app_get_spiral_endpoint(
        self, *, start_x: int, start_y: int, center_x: int, center_y: int, interval: int, angle: int
    ) -> AppGetSpiralEndpointResult: ...
