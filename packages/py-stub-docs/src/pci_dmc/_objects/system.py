"""Opening and closing a system, apart from the waiting."""

from __future__ import annotations

import math
import os
from contextlib import ExitStack
from typing import Any, Union

from .._errors import ArgumentError
from .._host.driver import HostDriver, connect, link_of
from .._host.generated.protocol import MESSAGE_DESCRIBE
from .._host.private_host import private_host
from ..generated.api import Api
from .call import Target
from .remote import RemoteObject
from .session import session_of

Path = Union[str, "os.PathLike[str]"]


class SystemCore(RemoteObject):
    """What a system of either flavour has besides the host's members."""

    api: Api
    """The typed wrappers, for what this layer lacks. Moves started there are not watched."""

    def __init__(self, target: Target) -> None:
        super().__init__(target)
        self._owned = ExitStack()
        self._closed = False

    @property
    def closed(self) -> bool:
        """True from the moment that `close` is called, or the host is lost."""
        return self._closed or self._target.session.ended is not None

    def _begin_closing(self) -> bool:
        """False if the host has nothing left to close."""
        was_closed, self._closed = self.closed, True
        return not was_closed

    def _milliseconds(self, seconds: Any) -> float:
        if (
            isinstance(seconds, bool)
            or not isinstance(seconds, (int, float))
            or not 0 <= seconds < math.inf
        ):
            raise ArgumentError(
                "sleep", "seconds", f"must be a number of 0 or more, not {seconds!r}"
            )
        # 0.07 * 1000 is a little over 70, and would take a whole cycle more.
        return round(seconds * 1000, 6)


def open_view(
    root: type[RemoteObject],
    host: object,
    machine: Path | None,
    library: Path | None,
    keep_outputs: bool,
) -> Any:
    """Gives the `System` of the flavour of `root`."""
    with ExitStack() as owned:
        if host is None:
            host = owned.enter_context(_own_host(machine, library, owned))
        elif not isinstance(host, HostDriver):
            problem = f"must be what connect() or simulator() gives, not {host!r}"
            raise ArgumentError("open_system", "host", problem)
        elif machine is not None or library is not None:
            problem = (
                "starts a host of its own on the real card. Give it to simulator() or `dmc serve`"
            )
            raise ArgumentError("open_system", "library" if machine is None else "machine", problem)
        session = session_of(link_of(host))
        described = session.request(MESSAGE_DESCRIBE, {"whole": True})
        # The host's interlocks hold for every client, which need not define them again.
        names = described.get("machine") and {**described["machine"], "interlocks": None}
        options = {"machine": names, "keepOutputs": keep_outputs}
        call = root(Target(session, None))._call  # pyright: ignore[reportPrivateUsage]
        system = call("openSystem", options)
        # A simulator stays, so that a test can see how the machine was left.
        if not isinstance(host, RemoteObject):
            owned.callback(host.close)
        system.api, system._owned, system._closed = Api(host), owned.pop_all(), False
        session.system = system
        return system


def _own_host(machine: Path | None, library: Path | None, owned: ExitStack) -> HostDriver:
    flags = [] if library is None else ["--library", os.fspath(library)]
    return connect(owned.enter_context(private_host("The host", machine, flags)), simulated=False)
