"""Chooses the files to load, and refuses the wrong ones before any of their code runs."""

from __future__ import annotations

import os
import re
import sys
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from ..generated.driver import Driver
from ..generated.tables import Constants
from . import errors
from .functions import declared_functions
from .library_info import LibraryKind
from .pe_file import read_pe_file

DROP_IN_EXPORT = "pci_dmc_drop_in"

_DISPATCHERS = [Constants.DISPATCHER64, Constants.DISPATCHER32]
_CARD_LIBRARIES = [Constants.CARD_LIBRARY64, Constants.CARD_LIBRARY32]
_BITNESS = {"ia32": "32-bit (x86)", "x64": "64-bit (x64)", "arm64": "64-bit (ARM)"}
# ELF and Mach-O, in which stand-ins for Delta's library come.
_OTHER_LIBRARY_MAGIC = ("7f454c46", "cffaedfe", "cafebabe")


class Host(NamedTuple):
    """What the search needs to know of the process."""

    platform: str
    arch: str
    executable: str
    env: Mapping[str, str]


class Location(NamedTuple):
    path: str
    card_library_path: str | None
    """The card DLL, which must be loaded first."""


class _File(NamedTuple):
    path: str
    data: bytes


def this_host() -> Host:
    # The interpreter's own processor counts, and `platform.machine()` gives the computer's.
    arch = "ia32" if sys.maxsize < 2**32 else "arm64" if "(ARM64)" in sys.version else "x64"
    return Host(sys.platform, arch, sys.executable or "", os.environ)


def kind_by_name(path: str) -> LibraryKind | None:
    """Which DLL a file is, if it has one of Delta's names."""
    name = os.path.basename(path).lower()
    if name in map(str.lower, _DISPATCHERS):
        return "dispatcher"
    return "cardLibrary" if name in map(str.lower, _CARD_LIBRARIES) else None


def _own_first(names: Sequence[str], host: Host) -> Sequence[str]:
    """The name for this bitness first. The other can be right too, or explains the failure."""
    return names[::-1] if host.arch == "ia32" else names


def _usual_folders(host: Host) -> list[str]:
    """Where Windows would look, less the current directory and whatever depends on it."""
    if host.platform != "win32":
        return []
    root = host.env.get("SystemRoot")
    system = [os.path.join(root, "System32"), root] if root else []
    path = host.env.get("PATH", "").replace('"', "").split(os.pathsep)
    folders = [os.path.dirname(host.executable), *system, *path]
    return list(dict.fromkeys(os.path.abspath(it) for it in folders if Path(it).root))


def _inspect(path: str, host: Host) -> _File:
    try:
        data = Path(path).read_bytes()
    except OSError as error:
        remedy = "Give this user the right to read the file."
        raise errors.load_failed(path, error, remedy) from error
    dll = read_pe_file(data)
    if host.platform != "win32":
        if dll:
            raise errors.not_windows(host.platform)
        if data[:4].hex() not in _OTHER_LIBRARY_MAGIC:
            raise errors.not_delta(path, "it is not a shared library")
    elif not dll:
        raise errors.not_delta(path, "it is not a DLL, or it is damaged")
    elif dll.arch != host.arch:
        raise errors.wrong_bitness(path, _BITNESS.get(dll.arch, dll.arch), _BITNESS[host.arch])
    elif dll.exports.isdisjoint(declared_functions(Driver)):
        raise errors.not_delta(path)
    return _File(path, data)


def _first_usable(
    folders: Sequence[str], groups: Sequence[Sequence[str]], host: Host
) -> _File | None:
    """Tries each group of names in every folder before the next group."""
    paths = [os.path.join(folder, name) for names in groups for folder in folders for name in names]
    mismatch: errors.LibraryError | None = None
    for path in filter(os.path.isfile, paths):
        try:
            return _inspect(path, host)
        except errors.LibraryError as error:
            # Installations hold both bitnesses side by side, so the wrong one fails only if alone.
            if error.reason != "wrong-bitness":
                raise
            mismatch = mismatch or error
    if mismatch:
        raise mismatch
    return None


def _search(folders: Sequence[str], groups: Sequence[Sequence[str]], host: Host) -> _File:
    if not folders:
        raise errors.not_windows(host.platform)
    file = _first_usable(folders, groups, host)
    if not file:
        raise errors.not_found(folders, [name for names in groups for name in names])
    return file


def _find_library(library: str | None, host: Host) -> _File:
    usual_names = [_own_first(_DISPATCHERS, host), _own_first(_CARD_LIBRARIES, host)]
    if library is None:
        return _search(_usual_folders(host), usual_names, host)
    if library == os.path.basename(library) and library.lower().endswith(".dll"):
        return _search(_usual_folders(host), [[library]], host)

    path = os.path.abspath(library)
    if os.path.isdir(path):
        return _search([path], usual_names, host)
    if os.path.isfile(path):
        return _inspect(path, host)
    if host.platform != "win32" and re.match(r"[A-Za-z]:[\\/]", library):
        raise errors.not_windows(host.platform)
    raise errors.not_found([path])


def _find_card_library(file: _File, host: Host) -> str | None:
    kind = kind_by_name(file.path)
    if kind == "cardLibrary" or DROP_IN_EXPORT.encode() in file.data:
        return None
    name = _own_first(_CARD_LIBRARIES, host)[0]
    # A renamed dispatcher still holds the name that it will ask for.
    asks_for_it = name.encode() in file.data or name.encode("utf-16-le") in file.data
    if not asks_for_it and not (kind == "dispatcher" and host.platform == "win32"):
        return None

    folders = list(dict.fromkeys([os.path.dirname(file.path), *_usual_folders(host)]))
    found = _first_usable(folders, [[name]], host)
    if not found:
        raise errors.card_library_missing(file.path, name, folders)
    return found.path


def locate(library: str | None, host: Host) -> Location:
    """``library`` is a file, a folder or the bare name of a DLL."""
    file = _find_library(library or host.env.get("PCI_DMC_LIBRARY") or None, host)
    return Location(file.path, _find_card_library(file, host))
