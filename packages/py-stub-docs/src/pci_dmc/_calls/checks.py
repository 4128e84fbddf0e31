"""Argument checks. ctypes wraps what is too large and passes NaN on, so nothing goes unchecked."""

from __future__ import annotations

import math
import numbers
import operator
import reprlib
from collections.abc import Mapping, Sequence
from enum import Enum, IntEnum, IntFlag
from typing import NoReturn, SupportsIndex, cast

from .._errors import ArgumentError
from .._native.c_types import TEXT_ENCODING

I32_MIN = -0x8000_0000
I32_MAX = 0x7FFF_FFFF
U32_MAX = 0xFFFF_FFFF
INFINITY = math.inf


def _as_integer(value: object) -> int | None:
    """Takes NumPy's integers too, but no bool, and no float even if it is whole."""
    if type(value) is int:
        return value
    if isinstance(value, bool) or not isinstance(value, numbers.Integral):
        return None
    return int(operator.index(cast(SupportsIndex, value)))


def _as_float(value: object) -> float:
    if isinstance(value, bool) or not isinstance(value, numbers.Real):
        return math.nan
    try:
        return float(value)
    except OverflowError:
        return math.inf


def _as_list(value: object) -> list[object] | None:
    """Takes anything ordered, such as a tuple or a NumPy array."""
    if isinstance(value, (str, Mapping)) or not hasattr(value, "__getitem__"):
        return None
    entries = cast("Sequence[object]", value)
    try:
        return [entries[i] for i in range(len(entries))]
    except (TypeError, LookupError):
        return None


def _show(value: object) -> str:
    if isinstance(value, Enum):
        return f"{type(value).__name__}.{value.name}" if value.name else repr(value)
    if isinstance(value, int) and value.bit_length() > 128:
        return f"an integer of {value.bit_length()} bits"
    return reprlib.repr(value)


def _describe_range(low: float, high: float) -> str:
    if high < INFINITY:
        return f" from {low} to {high}"
    return f" of {low} or more" if low > -INFINITY else ""


class Checks:
    """The checks of one call. Each gives back the plain value that C is to get."""

    __slots__ = ("action",)

    def __init__(self, action: str) -> None:
        self.action = action

    def refuse(self, name: str, value: object, allowed: str) -> NoReturn:
        raise ArgumentError(self.action, name, f"must be {allowed}, not {_show(value)}")

    def integer(self, name: str, value: object, low: float, high: float) -> int:
        number = _as_integer(value)
        if number is None or not low <= number <= high:
            self.refuse(name, value, "an integer" + _describe_range(low, high))
        return number

    def number(self, name: str, value: object, low: float, high: float) -> float:
        number = value if type(value) is float else _as_float(value)
        if not (math.isfinite(number) and low <= number <= high):
            self.refuse(name, value, "a finite number" + _describe_range(low, high))
        return number

    def at_most(self, name: str, value: float, limit_name: str, limit: float) -> None:
        if value > limit:
            self.refuse(name, value, f"at most {limit_name} ({limit})")

    def not_multiple(self, name: str, value: float, divisor: float) -> None:
        if value % divisor == 0:
            self.refuse(name, value, f"other than a multiple of {divisor}")

    def flag(self, name: str, value: object, true_value: int = 1) -> int:
        if not isinstance(value, bool):
            self.refuse(name, value, "True or False")
        return true_value if value else 0

    def member(self, name: str, value: object, members: type[IntEnum]) -> int:
        number = self._own_integer(value, members)
        if number is None or number not in members.__members__.values():
            allowed = ", ".join(f"{member.name} ({member.value})" for member in members)
            self.refuse(name, value, f"a member of {members.__name__}: {allowed}")
        return number

    def bits(self, name: str, value: object, flags: type[IntFlag]) -> int:
        word = self._own_integer(value, flags)
        if word is None or word & ~sum(flag.value for flag in flags):
            allowed = ", ".join(flags.__members__)
            self.refuse(name, value, f"any of the flags of {flags.__name__}: {allowed}")
        return word

    def bit_list(self, name: str, value: object, first: int, last: int) -> int:
        """The word in which the listed bits are set, where the lowest bit is called ``first``."""
        word = 0
        for i, entry in enumerate(self.entries(name, value, 0, I32_MAX)):
            word |= 1 << (self.integer(f"{name}[{i}]", entry, first, last) - first)
        return word

    def instead(self, name: str, value: object, other_name: str, other: object) -> bool:
        """Whether an argument was given in the place of another."""
        if value is not None and other is not None:
            raise ArgumentError(self.action, other_name, f"cannot be given with {name}")
        return value is not None

    def text(self, name: str, value: object) -> bytes:
        # C would read the text only as far as the NUL.
        if not isinstance(value, str) or "\0" in value:
            self.refuse(name, value, "text without a NUL character")
        try:
            return value.encode(TEXT_ENCODING)
        except UnicodeEncodeError:
            self.refuse(name, value, "text that this system's code page can hold")

    def callback(self, name: str, value: object) -> object:
        if value is not None and not callable(value):
            self.refuse(name, value, "a function or None")
        return value

    def entries(self, name: str, value: object, fewest: int, most: int) -> list[object]:
        entries = _as_list(value)
        if entries is not None and fewest <= len(entries) <= most:
            return entries
        count = f"{fewest} or more" if most >= I32_MAX else f"{fewest} to {most}"
        allowed = f"a list of {fewest if fewest == most else count}"
        if entries is None:
            self.refuse(name, value, allowed)
        raise ArgumentError(self.action, name, f"must be {allowed}, not a list of {len(entries)}")

    def length(self, name: str, value: object, fewest: int, most: int) -> int:
        return len(self.entries(name, value, fewest, most))

    @staticmethod
    def _own_integer(value: object, owner: type[Enum]) -> int | None:
        """A member of another enum is a mix-up, even where its number would fit."""
        if isinstance(value, Enum) and not isinstance(value, owner):
            return None
        return _as_integer(value)
