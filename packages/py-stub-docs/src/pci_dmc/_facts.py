"""The shapes of what is generated from the spec."""

from __future__ import annotations

from enum import IntEnum
from typing import Callable, NamedTuple

InterruptCallback = Callable[[int, int], object]
"""Called with the card and the node when a node raises an interrupt."""


class ReportedEnum(IntEnum):
    """An enum that the card reports. A value that the spec lacks is kept, and named UNKNOWN."""

    @classmethod
    def _missing_(cls, value: object) -> ReportedEnum | None:
        if not isinstance(value, int):
            return None
        member = int.__new__(cls, value)
        member._name_ = "UNKNOWN"
        member._value_ = value
        return member

    def __reduce_ex__(self, proto: object) -> tuple[type, tuple[int]]:
        # Some versions of Python pickle a member by its name, which UNKNOWN cannot bring back.
        return type(self), (int(self),)


class ErrorInfo(NamedTuple):
    """What a status means."""

    c: str
    summary: str
    remedy: str = ""
    remark: bool = False
