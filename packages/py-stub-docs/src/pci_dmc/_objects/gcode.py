"""A G-code file, before a system has said which host is to read it."""

from __future__ import annotations

import os
from typing import Any

from .remote import root_of, target_of
from .session import Session
from .system import Path


class JobFile:
    def __init__(self, path: Path, block_delete: bool) -> None:
        # A missing file fails here, in Python's own way.
        with open(path, "rb"):
            self._name = os.fspath(path)
        self._request = os.path.abspath(path), {"name": self._name, "blockDelete": block_delete}
        self._jobs: dict[Session, Any] = {}

    def _get(self, name: str, shape: object = None) -> Any:
        return {"file": self._name}[name]

    def _host_of(self, kind: Any, system: object) -> tuple[Any, Session]:
        """The `Session` object of a system's host, and the key of the job that it has loaded."""
        root: Any = root_of(kind, system)
        target = target_of(root)
        assert target
        return root, target.session
