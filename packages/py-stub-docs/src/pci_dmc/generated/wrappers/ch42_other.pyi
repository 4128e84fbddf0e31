# Generated from spec/functions/42-other.yaml. Do not edit: change the spec and run `generate`.

from collections.abc import Sequence
from dataclasses import dataclass

from ..._calls.call import Wrappers

@dataclass(frozen=True)
class AppGetCircleEndpointResult:
    end_x: int
    end_y: int

@dataclass(frozen=True)
class AppGetCircleCenterPointResult:
    center_x: int
    center_y: int

class OtherApi(Wrappers):
    def app_get_circle_endpoint(
        self, *, start_x: int, start_y: int, center_x: int, center_y: int, angle: float
    ) -> AppGetCircleEndpointResult: ...
    def app_get_circle_center_point(
        self, *, start_x: int, start_y: int, end_x: int, end_y: int, angle: float
    ) -> AppGetCircleCenterPointResult: ...
    def set_record_debuging(self, *, enabled: bool) -> None: ...
    def open_record_debuging_file(self, card: int, *, path: str, open: bool) -> None: ...
    def enable_dda_mode(
        self, card: int, *, enabled: bool | None = None, nodes: Sequence[int] | None = None
    ) -> None: ...
    def set_dda_data(self, card: int, *, positions: Sequence[int]) -> None: ...
    def get_dda_cnt(self, card: int) -> int: ...
    def get_cardtype_errorcode(self) -> list[int]: ...
    def clear_cardtype_errorcode(self) -> None: ...
