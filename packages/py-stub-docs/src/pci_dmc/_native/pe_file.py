"""Reads what a Windows DLL is from its bytes, since loading it would run its code."""

from __future__ import annotations

import struct
from typing import NamedTuple

_ARCHES = {0x14C: "ia32", 0x8664: "x64", 0xAA64: "arm64"}
_PE32_PLUS = 0x20B
_SECTION_BYTES = 40


class PeFile(NamedTuple):
    arch: str
    exports: frozenset[str]


class _Image:
    def __init__(self, data: bytes) -> None:
        self._data = data
        self.header = self.long(0x3C)

    def short(self, at: int) -> int:
        return int(struct.unpack_from("<H", self._data, at)[0])

    def long(self, at: int) -> int:
        return int(struct.unpack_from("<I", self._data, at)[0])

    def follow(self, at: int) -> int:
        """Turns the address stored at ``at``, one of the loaded image, into a place in the file."""
        address = self.long(at)
        sections = self.header + 24 + self.short(self.header + 20)
        for index in range(self.short(self.header + 6)):
            section = sections + index * _SECTION_BYTES
            within = address - self.long(section + 12)
            if 0 <= within < self.long(section + 16):
                return self.long(section + 20) + within
        raise ValueError("The address lies in no section.")

    def exports(self) -> frozenset[str]:
        optional_header = self.header + 24
        directory = optional_header + (112 if self.short(optional_header) == _PE32_PLUS else 96)
        if self.long(directory) == 0:
            return frozenset()
        table = self.follow(directory)
        count = self.long(table + 24)
        starts = (self.follow(self.follow(table + 32) + 4 * i) for i in range(count))
        return frozenset(self._data[at : self._data.index(0, at)].decode("latin1") for at in starts)


def read_pe_file(data: bytes) -> PeFile | None:
    """None for anything but a whole PE file."""
    if not data.startswith(b"MZ"):
        return None
    try:
        image = _Image(data)
        if not data.startswith(b"PE\0\0", image.header):
            return None
        machine = image.short(image.header + 4)
        return PeFile(_ARCHES.get(machine, f"machine {machine:#x}"), image.exports())
    except (struct.error, ValueError):
        return None  # A damaged file points past its own end.
