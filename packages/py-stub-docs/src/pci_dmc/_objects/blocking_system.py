"""The blocking members that the host's `System` and `Simulator` lack, or have otherwise."""

from __future__ import annotations

from typing import TYPE_CHECKING, TypeVar

from .blocking import BlockingObject
from .shapes import SIGNAL
from .system import SystemCore

if TYPE_CHECKING:
    from .generated.blocking import SimulatorControls

Self = TypeVar("Self")


class SystemBase(BlockingObject, SystemCore):
    @property
    def simulator(self) -> SimulatorControls:
        """The controls of a simulated host. A host with a real card raises `HostError`."""
        controls: SimulatorControls = self._root()._get("simulator")
        return controls

    def sleep(self, seconds: float) -> None:
        """Waits on the machine's clock. Unlike `time.sleep`, it lets fast time pass."""
        self._get("clock")._wait("sleep", self._milliseconds(seconds), SIGNAL)

    def close(self) -> None:
        """Stops what this program moves, writes the safe outputs and leaves the host.

        A host that `open_system` started also applies the brakes and turns the servos off.
        """
        with self._owned:
            if self._begin_closing():
                self._root()._wait("closeSystem")

    def __enter__(self: Self) -> Self:
        return self

    def __exit__(self, *_error: object) -> None:
        self.close()


class SimulatorBase(BlockingObject):
    def advance(self, ms: float) -> None:
        """Moves simulated time on by so many milliseconds."""
        self._wait("advanceAsync", ms, paces=False)
