"""The ways into the machine layer for asyncio."""

from __future__ import annotations

import asyncio
from contextlib import asynccontextmanager
from typing import Any, AsyncGenerator, Generator

from .._host.driver import HostDriver, Role, join
from .._host.generated.protocol import TIMEOUT_MS
from .asynchronous import AsyncObject
from .generated.aio import SimulatorControls, System
from .simulator import SimulatedHost, Time, simulated_host
from .system import Path, open_view


class Connection(HostDriver):
    """A host that has been joined. It can be awaited, or used in `async with`."""

    def __await__(self) -> Generator[Any, None, Connection]:
        return self.__aenter__().__await__()

    async def __aenter__(self) -> Connection:
        return self

    async def __aexit__(self, error_type: object, *_error: object) -> None:
        self.__exit__(error_type)


def connect(
    name: str | None = None,
    role: Role = "control",
    *,
    label: str | None = None,
    simulated: bool | None = None,
    silence: float | None = None,
    timeout: float = TIMEOUT_MS / 1000,
) -> Connection:
    """`pci_dmc.connect`, to await or for an `async with` block."""
    return join(Connection, name, role, label, simulated, silence, timeout)


class Simulator(SimulatedHost, SimulatorControls):
    """A simulator's controls, and its C API. Give it to `open_system` or `Api`."""


@asynccontextmanager
async def simulator(
    machine: Path | None = None, *, time: Time = "real", strict: bool = False
) -> AsyncGenerator[Simulator, None]:
    """`pci_dmc.simulator` for an `async with` block."""
    block = simulated_host(Simulator, machine, time, strict)
    started = await asyncio.to_thread(block.__enter__)
    try:
        yield started
    finally:
        await asyncio.to_thread(block.__exit__, None, None, None)


class Opening:
    """A system that is yet to be opened. Await it, or use it in `async with`."""

    def __init__(self, *arguments: Any) -> None:
        self._arguments = arguments

    def __await__(self) -> Generator[Any, None, System]:
        return self.__aenter__().__await__()

    async def __aenter__(self) -> System:
        self._system: System = await asyncio.to_thread(open_view, AsyncObject, *self._arguments)
        return self._system

    async def __aexit__(self, *_error: object) -> None:
        await self._system.close()


def open_system(
    host: HostDriver | None = None,
    *,
    machine: Path | None = None,
    library: Path | None = None,
    keep_outputs: bool = False,
) -> Opening:
    """`pci_dmc.open_system`, to await or for an `async with` block."""
    return Opening(host, machine, library, keep_outputs)
