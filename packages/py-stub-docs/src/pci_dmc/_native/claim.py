"""Keeps a second process of ours from booting a card that one has open.

The claim is a lock of the operating system, so it ends with its process. The TypeScript packages
take the same one.
"""

from __future__ import annotations

import ctypes
import os
import sys
import tempfile
from contextlib import suppress
from pathlib import Path
from typing import Callable

from .errors import LibraryError

Release = Callable[[], object]

if sys.platform == "win32":
    _ACCESS_DENIED, _ALREADY_EXISTS = 5, 183

    def _holder_file(library: str) -> Path:
        """Every copy of Delta's DLL drives the same cards."""
        return Path(tempfile.gettempdir(), "pci-dmc-card-holder")

    def _lock(file: Path) -> Release | None:
        kernel = ctypes.WinDLL("kernel32", use_last_error=True)
        kernel.CreateMutexW.restype = ctypes.c_void_p
        mutex = ctypes.c_void_p(kernel.CreateMutexW(None, False, "Global\\pci-dmc-card"))
        if ctypes.get_last_error() not in (_ACCESS_DENIED, _ALREADY_EXISTS):
            return lambda: kernel.CloseHandle(mutex)
        kernel.CloseHandle(mutex)
        return None

else:
    import fcntl

    def host_folder() -> str:
        """Where this user's hosts and claims are."""
        return os.environ.get("PCI_DMC_HOST_DIR") or f"/tmp/pci-dmc-{os.geteuid()}"

    def _holder_file(library: str) -> Path:
        """Each library is a stand-in with cards of its own."""
        found = os.stat(library)
        return Path(host_folder(), f"card-{found.st_dev}-{found.st_ino}.lock")

    def _lock(file: Path) -> Release | None:
        file.parent.mkdir(0o700, parents=True, exist_ok=True)
        descriptor = os.open(file, os.O_WRONLY | os.O_CREAT, 0o600)
        try:
            fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            os.close(descriptor)
            return None
        return lambda: os.close(descriptor)


def _nothing() -> None:
    pass


class Claim:
    """This process's claim on one library's cards. Its methods are called with the lock held."""

    def __init__(self, library: str) -> None:
        self._library = library
        self._release: Release | None = None
        self.refused = False

    def take(self) -> None:
        if self._release:
            return
        try:
            file = _holder_file(self._library)
            self._release = _lock(file)
        except OSError:
            # Where no lock can be made at all, the card must still open.
            self._release = _nothing
            return
        self.refused = not self._release
        holder = ""
        with suppress(OSError):
            if not self.refused:
                program = os.path.basename(next(iter(sys.argv), "")) or "Python"
                file.write_text(f"{program} (process {os.getpid()})", "utf-8")
            holder = file.read_text("utf-8")
        if self.refused:
            raise LibraryError(
                "card-in-use",
                f"The card is in use by {holder or 'another process'}, "
                "and opening it again would reset it under that one.",
                "End that process, or share the card: start `dmc serve`, and use connect().",
            )

    def release(self) -> None:
        (self._release or _nothing)()
        self._release, self.refused = None, False
