"""The asyncio members that the host's `System` and `Simulator` lack, or have otherwise."""

from __future__ import annotations

import asyncio
from typing import TYPE_CHECKING, TypeVar

from .asynchronous import AsyncObject
from .shapes import SIGNAL
from .system import SystemCore

if TYPE_CHECKING:
    from .generated.aio import SimulatorControls

Self = TypeVar("Self")


class SystemBase(AsyncObject, SystemCore):
    @property
    def simulator(self) -> SimulatorControls:
        """The controls of a simulated host. A host with a real card raises `HostError`."""
        controls: SimulatorControls = self._root()._get("simulator")
        return controls

    async def sleep(self, seconds: float) -> None:
        """Waits on the machine's clock. Unlike `asyncio.sleep`, it lets fast time pass."""
        await self._get("clock")._wait("sleep", self._milliseconds(seconds), SIGNAL)

    async def close(self) -> None:
        """Stops what this program moves, writes the safe outputs and leaves the host.

        A host that `open_system` started also applies the brakes and turns the servos off.
        """
        try:
            if self._begin_closing():
                await self._root()._wait("closeSystem")
        finally:
            await asyncio.to_thread(self._owned.close)

    async def __aenter__(self: Self) -> Self:
        return self

    async def __aexit__(self, *_error: object) -> None:
        await self.close()


class SimulatorBase(AsyncObject):
    async def advance(self, ms: float) -> None:
        """Moves simulated time on by so many milliseconds."""
        await self._wait("advanceAsync", ms, paces=False)
