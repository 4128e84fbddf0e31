"""The error of everything that goes through a host."""

from __future__ import annotations


class HostError(Exception):
    """A host could not be started or reached, or has refused a request."""

    reason: str
    """The kind of failure, such as ``no-host``, ``control-taken``, ``watch-only`` or ``lost``."""

    def __init__(self, reason: str, message: str) -> None:
        super().__init__(reason, message)
        self.reason = reason

    def __str__(self) -> str:
        return str(self.args[1])
