"""The arrays behind pointers, and what is read back from them."""

from __future__ import annotations

from ctypes import Array, sizeof
from typing import Any

from .._native.c_types import NUMBER_TYPES, TEXT_ENCODING
from .._native.errors import buffer_overrun

PADDING = 64
"""The elements after a buffer whose length is only inferred."""


def allocate(element: str, count: int = 1) -> Array[Any]:
    """A zeroed array of one of Delta's types, such as ``I32``."""
    array: Array[Any] = (NUMBER_TYPES[element] * count)()
    return array


def set_bits(word: int, first: int) -> list[int]:
    """The numbers of a word's set bits, where the lowest bit is called ``first``."""
    return [bit + first for bit in range(32) if word >> bit & 1]


def decode_text(characters: list[int]) -> str:
    """The text before the first NUL."""
    data = bytes(character & 0xFF for character in characters)
    return data.partition(b"\0")[0].decode(TEXT_ENCODING, "replace")


class Padded:
    """A buffer with room after it, so that a library which uses more is harmless and found out."""

    def __init__(self, name: str, element: str, count: int, marked: bool) -> None:
        self.name = name
        self.buffer = allocate(element, count + PADDING)
        # That of an input stays 0, in case the library reads it.
        mark = {1: 0x5A, 2: 0x5A5B}.get(sizeof(NUMBER_TYPES[element]), 0x5A5B5C)
        self._mark = mark if marked else 0
        self.buffer[count:] = [self._mark] * PADDING

    def check(self, symbol: str) -> None:
        used = len(self.buffer) - PADDING
        written = [i for i, value in enumerate(self.buffer[used:], used) if value != self._mark]
        if written:
            raise buffer_overrun(symbol, self.name, used, written[-1] + 1)
