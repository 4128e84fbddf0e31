"""A simulated host of the program's own."""

from __future__ import annotations

from contextlib import contextmanager
from typing import Generator, Literal, TypeVar

from .._errors import ArgumentError
from .._host.driver import HostDriver, join, link_of
from .._host.private_host import private_host
from .call import Target
from .remote import RemoteObject, target_of
from .session import session_of
from .system import Path

Time = Literal["real", "fast"]
Kind = TypeVar("Kind", bound="SimulatedHost")


class SimulatedHost(HostDriver, RemoteObject):
    """The C API of a simulator. It asks the host for the controls when the first is used."""

    _controls: Target | None = None

    def _locate(self) -> Target:
        session = session_of(link_of(self))
        if self._controls is None or self._controls.session is not session:
            root = self._CLASSES["Session"](Target(session, None))
            self._controls = target_of(root._get("simulator"))
        assert self._controls
        return self._controls


@contextmanager
def simulated_host(
    kind: type[Kind], machine: Path | None, time: Time, strict: bool
) -> Generator[Kind, None, None]:
    if time not in ("real", "fast"):
        raise ArgumentError("simulator", "time", f'must be "real" or "fast", not {time!r}')
    flags = [
        "--sim",
        "--no-log",
        *(["--time", time] if time == "fast" else []),
        *(["--strict"] if strict else []),
    ]
    with private_host("The simulator", machine, flags) as name, join(
        kind, name, simulated=True
    ) as host:
        yield host
