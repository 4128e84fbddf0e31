"""The way to a blocking `Job`."""

from __future__ import annotations

from typing import Any

from .blocking import BlockingObject
from .gcode import JobFile
from .generated.blocking import Job
from .shapes import Shape
from .system import Path


class _Job(JobFile, Job):
    def _wait(self, name: str, *arguments: object, shape: Shape = None, paces: bool = True) -> Any:
        host, session = self._host_of(BlockingObject, arguments[0])
        if session not in self._jobs:
            self._jobs[session] = host._wait("loadGcode", *self._request)
        return self._jobs[session]._wait(name, *arguments, shape=shape, paces=paces)


def load_gcode(path: Path, *, block_delete: bool = False) -> Job:
    """Names a G-code file. A system's host reads it at the first `check` or `run`.

    Args:
        path: The file.
        block_delete: Skips the lines that begin with a slash.
    """
    return _Job(path, block_delete)
