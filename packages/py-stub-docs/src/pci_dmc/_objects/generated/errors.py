# Generated from the packages' declarations. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._address import Address
from ...generated.enums import SdoAbort
from ..shapes import Shape, WORD
from .records import Alarm, GcodeProblem, MotionFailure, PathProgress, SegmentName

__all__ = [
    "DeviceError",
    "GcodeError",
    "MachineMismatchError",
    "MotionError",
    "SdoError",
    "StateError",
]


class DeviceError(Exception):
    """A card or node is absent, unreachable, or of a kind that cannot do what was asked."""

    segment: SegmentName | None = None
    """The segment that was refused, and its tag."""
    tag: str | float | None = None


class MachineMismatchError(Exception):
    """The cards and nodes that were found are not those of the machine's description."""

    differences: list[str]
    """One sentence for each difference."""


class StateError(Exception):
    """The call does not suit the present state: the system is closed, or an axis is moving."""


class MotionError(Exception):
    """A motion did not reach its end. Unless the reason is `busy`, its axes have been stopped."""

    reason: MotionFailure
    address: Address
    """The axis at fault, or the first one."""
    position: float
    """Where that axis stands, in its units; NaN if that could not be read."""
    positions: list[float]
    """Where each axis of the motion stands."""
    alarm: Alarm | None
    progress: PathProgress | None
    """How far a path or a table got."""
    segment: SegmentName | None
    """The segment that was refused, which may lie ahead of the one that was running."""
    tag: str | float | None
    """The tag of that segment or, if none was refused, of the one that was running."""
    by: str | None
    """Who stopped it: `program`, or a client of a host. Undefined if the machine did."""
    assumptions: list[str]
    """The assumptions that would explain it if they were wrong. `dmc verify` measures them."""


class SdoError(Exception):
    """A device refused an SDO request."""

    abort: SdoAbort
    """One that the spec does not know keeps its number."""


class GcodeError(Exception):
    """A G-code file was refused, and nothing has moved. Each line of the message begins with
    `FILE:LINE:`.
    """

    file: str
    problems: list[GcodeProblem]


ERRORS: dict[str, tuple[type[Exception], dict[str, Shape]]] = {
    "DeviceError": (DeviceError, {"segment": SegmentName, "tag": None}),
    "MachineMismatchError": (MachineMismatchError, {"differences": None}),
    "StateError": (StateError, {}),
    "MotionError": (MotionError, {
        "reason": None,
        "address": Address,
        "position": None,
        "positions": None,
        "alarm": Alarm,
        "progress": PathProgress,
        "segment": SegmentName,
        "tag": None,
        "by": None,
        "assumptions": [WORD],
    }),
    "SdoError": (SdoError, {"abort": SdoAbort}),
    "GcodeError": (GcodeError, {"file": None, "problems": [GcodeProblem]}),
}
