"""The ways into the blocking machine layer."""

from __future__ import annotations

from typing import ContextManager

from .._host.driver import HostDriver
from .blocking import BlockingObject
from .generated.blocking import SimulatorControls, System
from .simulator import SimulatedHost, Time, simulated_host
from .system import Path, open_view


class Simulator(SimulatedHost, SimulatorControls):
    """A simulator's controls, and its C API. Give it to `open_system` or `Api`."""


def simulator(
    machine: Path | None = None, *, time: Time = "real", strict: bool = False
) -> ContextManager[Simulator]:
    """Starts a simulator, for a `with` block. It needs Node.js and `dmc`.

    The simulator runs in a host of its own, which ends with the block, or with this process if
    that is killed.

    Args:
        machine: A machine file with the cards, nodes and names. The default is one B01 with four
            servos and five modules.
        time: "fast" time passes only while the program waits for the system, and then at once.
        strict: Calls of the C API must start the card and its outputs, as on a real card.

    Raises:
        HostError: If the simulator cannot be started.
    """
    return simulated_host(Simulator, machine, time, strict)


def open_system(
    host: HostDriver | None = None,
    *,
    machine: Path | None = None,
    library: Path | None = None,
    keep_outputs: bool = False,
) -> System:
    """Opens a machine, with its host's names and units. Use it in a `with` block, or `close` it.

    Args:
        host: What `connect()` or `simulator()` gives. Without it, a host of this program's own
            opens the real card. That needs Node.js and `dmc`.
        machine: The machine file, for a host of its own.
        library: Delta's DLL or its folder, for a host of its own.
        keep_outputs: Opening and closing this system write no safe outputs.

    Raises:
        HostError: If the host cannot be started or reached.
    """
    system: System = open_view(BlockingObject, host, machine, library, keep_outputs)
    return system
