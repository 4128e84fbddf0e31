"""Loads the chosen files into the process, for good."""

from __future__ import annotations

import os
import warnings
from ctypes import CDLL

from ..generated.driver import Driver
from . import errors
from .functions import declared_functions
from .library_info import LibraryInfo, LibraryKind
from .locate import DROP_IN_EXPORT, Location, kind_by_name, locate, this_host
from .lock import LIBRARY_LOCK
from .windows import load_dll, loaded_namesake

_drivers: dict[str, Driver] = {}


def _identity(path: str) -> str:
    """The same for every path that leads to one file."""
    return os.path.normcase(os.path.realpath(path))


def _load(path: str) -> CDLL:
    try:
        dll = load_dll(path)
    except OSError as error:
        remedy = (
            "Something that it needs is missing or of another version. "
            "Reinstall Delta's driver package, and take both DLLs from it."
        )
        raise errors.load_failed(path, error, remedy) from error
    if not any(hasattr(dll, symbol) for symbol in declared_functions(Driver)):
        raise errors.not_delta(path)
    return dll


def _load_card_library(path: str) -> None:
    other = loaded_namesake(path)
    if other is not None and _identity(other) != _identity(path):
        cause = f"{other} is loaded already, and the dispatcher would use that one"
        remedy = "Use one installation of Delta's library in a process."
        raise errors.load_failed(path, cause, remedy)
    _load(path)


def _kind_by_exports(dll: CDLL) -> LibraryKind:
    functions = declared_functions(Driver).values()
    dispatches = any(it.only_in == "dispatcher" and it.exported_by(dll) for it in functions)
    return "dispatcher" if dispatches else "cardLibrary"


def _open(location: Location) -> Driver:
    path, card_library = location
    # The dispatcher finds the card DLL by bare name, so that must already be loaded.
    if card_library:
        _load_card_library(card_library)
    dll = _load(path)
    if hasattr(dll, DROP_IN_EXPORT):
        warning = f"{path} is not Delta's library but pci-dmc's drop-in, which calls a host."
        warnings.warn(warning, stacklevel=3)
        return Driver(dll, LibraryInfo(path, "dropIn", None))
    kind = "dispatcher" if card_library else kind_by_name(path) or _kind_by_exports(dll)
    return Driver(dll, LibraryInfo(path, kind, card_library))


def _checked_path(library: object) -> str | None:
    if library is None or (isinstance(library, str) and library):
        return library
    raise TypeError("library must be the path of a file or a folder, as a non-empty string.")


def load_driver(library: str | os.PathLike[str] | None = None) -> Driver:
    """Loads Delta's library and gives its C API.

    The library stays loaded until the process ends, and loading it again gives the same driver.
    Each function is bound at its first call, so one that the library lacks fails only that call.

    Args:
        library: Delta's dispatcher or card DLL, or the folder that holds them. The default is the
            variable `PCI_DMC_LIBRARY`, and then Delta's usual names beside Python, in the system
            folders and on `PATH`. A string with a bare name such as `PCI_DMC.dll` is sought there
            too, not in the current directory.

    Raises:
        LibraryError: With the reason and a remedy.
    """
    # Path("./PCI_DMC.dll") drops its "./", and must not turn into a bare name.
    path = os.path.abspath(library) if isinstance(library, os.PathLike) else library
    location = locate(_checked_path(path), this_host())
    identity = _identity(location.path)
    with LIBRARY_LOCK:
        if identity not in _drivers:
            _drivers[identity] = _open(location)
        return _drivers[identity]
