"""Packs a call's arguments and unpacks its reply, by the layout of the generated table."""

from __future__ import annotations

import ctypes
import math
import re
import struct
import sys
from typing import Any, Callable, Sequence

from .._native.c_types import NUMBER_TYPES
from .generated.protocol import MAX_BODY_BYTES

_FORMATS = dict(U8="B", I8="b", U16="H", I16="h", U32="I", I32="i", F32="f", F64="d", CALLBACK="?")
_TOKEN = re.compile(r"(?:(\w+):)?(\w+)(?:\[([#*\d]+)(?:/(\d+))?\])?")
_SIZE = struct.Struct("<I").pack
_STATUS = struct.Struct("<h")
_CHAR_ENCODING = "mbcs" if sys.platform == "win32" else "utf-8"

Arguments = Sequence[Any]


def _byte_counter(length: str, per: str | None, width: int) -> int | Callable[[Arguments], int]:
    if length.isdigit():
        return int(length) * width
    factors = length.split("*")

    def count(arguments: Arguments) -> int:
        values = (arguments[int(it[1:])] if it[0] == "#" else int(it) for it in factors)
        elements: int = math.prod(max(0, it) for it in values)
        return math.ceil(elements / float(per or 1)) * width

    return count


def _memory_behind(pointer: Any) -> Any:
    """An array itself, or what `byref` or `pointer` refers to."""
    if issubclass(pointer.__class__, ctypes.Array):
        return pointer
    return pointer.contents if hasattr(pointer, "contents") else getattr(pointer, "_obj", pointer)


class Layout:
    """How one function crosses the line."""

    def __init__(self, symbol: str, text: str) -> None:
        self._symbol = symbol
        self._format = "<"
        self._arrays: list[tuple[int, int, int | Callable[[Arguments], int], bool]] = []
        self._texts: list[int] = []
        self._count = len(text.split())
        for index, (mark, kind, length, per) in enumerate(_TOKEN.findall(text)):
            self._format += "%ds" if length or kind == "CSTR" else _FORMATS[kind]
            if length:
                width = ctypes.sizeof(NUMBER_TYPES[kind])
                size = _byte_counter(length, per, width)
                self._arrays.append((index, width, size, mark == "out"))
            elif kind == "CSTR":
                self._texts.append(index)
        self._sized = sorted(self._texts + [index for index, *_ in self._arrays])
        fixed = [4 + size for _, _, size, _ in self._arrays if isinstance(size, int)]
        self._fixed_format = self._format % tuple(fixed) if len(fixed) == len(self._sized) else None

    def call(self, exchange: Callable[[int, bytes], bytes], code: int, arguments: Arguments) -> int:
        """Fills the outputs, and gives the status."""
        if len(arguments) != self._count:
            raise TypeError(f"{self._symbol} takes {self._count} arguments, not {len(arguments)}.")
        values = list(arguments)
        outputs: list[memoryview] = []
        for index, width, size, is_output in self._arrays:
            size = size if isinstance(size, int) else size(arguments)
            view = memoryview(_memory_behind(values[index]))
            if size > MAX_BODY_BYTES // 2:
                raise ValueError(f"Argument {index + 1} of {self._symbol} is too long for a host.")
            if view.itemsize != width or view.nbytes < size:
                wanted = f"an array of {size // width} elements of {width} bytes"
                raise TypeError(f"Argument {index + 1} of {self._symbol} must be {wanted}.")
            view = view.cast("B")[:size] if size else memoryview(bytearray())
            values[index] = _SIZE(size) + view
            if is_output:
                outputs.append(view)
        for index in self._texts:
            text = values[index].decode(_CHAR_ENCODING, "replace").encode()
            values[index] = _SIZE(len(text)) + text
        form = self._fixed_format or self._format % tuple(len(values[it]) for it in self._sized)
        try:
            body = struct.pack(form, *values)
        except struct.error as error:
            raise TypeError(f"An argument does not fit {self._symbol}: {error}.") from None

        reply = exchange(code, body)
        at = _STATUS.size
        for view in outputs:
            view[:] = reply[at : (at := at + len(view))]
        status: int = _STATUS.unpack_from(reply)[0]
        return status
