"""A stream of bytes to a host: a Unix socket, or a named pipe on Windows."""

from __future__ import annotations

import os
import socket
import stat
import struct
import sys
import weakref
from typing import Callable, NamedTuple

from .errors import HostError


class Pipe(NamedTuple):
    """Reading gives no bytes, or raises `OSError`, when the host has gone or is too late."""

    write: Callable[[bytes], object]
    read: Callable[[int], bytes]
    close: Callable[[], None]


if sys.platform == "win32":
    from .windows_pipe import WindowsPipe

    def open_pipe(name: str, timeout: float | None) -> Pipe | None:
        """None if no host of this name runs."""
        path = rf"\\.\pipe\pci-dmc-{os.getlogin()}-{name}"
        try:
            pipe = WindowsPipe(path, timeout)
        except FileNotFoundError:
            return None
        except OSError as error:
            raise HostError("lost", f"The host at {path} cannot be reached ({error}).") from error
        return Pipe(pipe.write, pipe.read, pipe.close)

else:
    from .._native.claim import host_folder

    _sockets: weakref.WeakSet[socket.socket] = weakref.WeakSet()

    def _let_go_in_child() -> None:
        """A forked child that kept a socket would hide its parent's death."""
        for inherited in list(_sockets):
            inherited.close()

    os.register_at_fork(after_in_child=_let_go_in_child)

    def _check_folder(folder: str) -> None:
        found = os.lstat(folder)
        if not stat.S_ISDIR(found.st_mode) or found.st_uid != os.geteuid() or found.st_mode & 0o77:
            problem = f"{folder} must be a folder that belongs to you and that only you can enter."
            raise HostError("unsafe-folder", problem)

    def open_pipe(name: str, timeout: float | None) -> Pipe | None:
        """None if no host of this name runs."""
        folder = host_folder()
        line = socket.socket(socket.AF_UNIX)
        # The system's own time limit: Python's would cost two more system calls for each request.
        limit = struct.pack("ll", *divmod(round((timeout or 0) * 1e6), 10**6))
        for option in (socket.SO_RCVTIMEO, socket.SO_SNDTIMEO):
            line.setsockopt(socket.SOL_SOCKET, option, limit)
        line.setblocking(True)
        try:
            _check_folder(folder)
            line.connect(os.path.join(folder, f"{name}.sock"))
        except BaseException as error:
            line.close()
            if isinstance(error, (FileNotFoundError, ConnectionRefusedError)):
                return None
            raise
        _sockets.add(line)
        return Pipe(line.sendall, line.recv, line.close)
