"""The arrays behind pointers, and what is read back from them."""

from __future__ import annotations

from ctypes import Array
from typing import Any

from .._native.c_types import NUMBER_TYPES


def allocate(element: str, count: int = 1) -> Array[Any]:
    """A zeroed array of one of Delta's types, such as ``I32``."""
    return (NUMBER_TYPES[element] * count)()


def set_bits(word: int, first: int) -> list[int]:
    """The numbers of a word's set bits, where the lowest bit is called ``first``."""
    return [bit + first for bit in range(32) if word >> bit & 1]
