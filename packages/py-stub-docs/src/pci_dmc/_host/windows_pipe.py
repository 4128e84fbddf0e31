"""A named pipe whose reads and writes have a time limit, which a Python file cannot give."""

from __future__ import annotations

import sys

if sys.platform == "win32":
    import _winapi
    import ctypes
    from typing import Any

    _READ_AND_WRITE = 0xC000_0000
    _OVERLAPPED = 0x4000_0000
    # SECURITY_SQOS_PRESENT and SECURITY_IDENTIFICATION: whoever made the pipe may learn who we
    # are, but not act as us.
    _IDENTIFICATION_ONLY = 0x11_0000
    _OPEN_EXISTING, _FILE_NOT_FOUND, _PIPE_BUSY = 3, 2, 231
    _INFINITE, _WAIT_TIMEOUT, _INVALID_HANDLE = 0xFFFF_FFFF, 258, -1

    def _open(path: str, wait_ms: int) -> int:
        # Before Python 3.13, _winapi.CreateFile garbles a user name that is not ASCII.
        kernel = ctypes.WinDLL("kernel32", use_last_error=True)
        kernel.CreateFileW.restype = ctypes.c_ssize_t
        access = ctypes.c_uint32(_READ_AND_WRITE)
        flags = ctypes.c_uint32(_OVERLAPPED | _IDENTIFICATION_ONLY)
        while True:
            handle: int = kernel.CreateFileW(path, access, 0, None, _OPEN_EXISTING, flags, None)
            if handle != _INVALID_HANDLE:
                return handle
            # The pipe is busy for a moment after each new client.
            busy = ctypes.get_last_error() == _PIPE_BUSY
            if not (busy and kernel.WaitNamedPipeW(path, ctypes.c_uint32(wait_ms))):
                cause = ctypes.get_last_error()
                raise FileNotFoundError() if cause == _FILE_NOT_FOUND else OSError(f"error {cause}")

    class WindowsPipe:
        """Raises `BlockingIOError` when the time is up, as the Unix socket does."""

        def __init__(self, path: str, timeout: float | None) -> None:
            self._wait_ms = _INFINITE if timeout is None else round(timeout * 1000)
            self._handle = _open(path, self._wait_ms)
            # Outlives a wait that Ctrl-C cuts short, so that the bytes of that read are not lost.
            self._reading: Any = None

        def write(self, data: bytes) -> None:
            writing: Any = _winapi.WriteFile(self._handle, data, overlapped=True)[0]
            while not self._wait(writing):
                pass
            writing.GetOverlappedResult(True)

        def read(self, most: int) -> bytes:
            while True:
                if self._reading is None:
                    self._reading = _winapi.ReadFile(self._handle, most, overlapped=True)[0]
                reading = self._reading
                # A signal handler that made a call meanwhile has taken this read.
                if self._wait(reading) and reading is self._reading:
                    self._reading = None
                    reading.GetOverlappedResult(True)
                    return bytes(reading.getbuffer())

        def close(self) -> None:
            if self._reading is not None:
                self._reading.cancel()
            _winapi.CloseHandle(self._handle)

        def _wait(self, transfer: Any) -> bool:
            """False if a signal came first."""
            try:
                outcome = _winapi.WaitForMultipleObjects([transfer.event], False, self._wait_ms)
            except InterruptedError:
                return False
            if outcome == _WAIT_TIMEOUT:
                transfer.cancel()
                raise BlockingIOError()
            return True
