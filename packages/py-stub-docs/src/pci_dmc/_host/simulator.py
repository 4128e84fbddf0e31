"""Starts a simulated host for one program."""

from __future__ import annotations

import os
import secrets
import shutil
import subprocess
import tempfile
import threading
from contextlib import contextmanager
from pathlib import Path
from typing import Generator

from .driver import HostDriver, connect
from .errors import HostError

_START_SECONDS = 60
_END_SECONDS = 10
_SCRIPTS = (
    "packages/cli/dist/dmc.js",
    "node_modules/@pci-dmc/cli/dist/dmc.js",
    "node_modules/pci-dmc/dist/cli/dmc.js",
)


def _find_script() -> str | None:
    starts = (Path(__file__).resolve().parent, Path.cwd())
    folders = [folder for start in starts for folder in (start, *start.parents)]
    paths = (folder / script for folder in folders for script in _SCRIPTS)
    return next((str(path) for path in paths if path.is_file()), None)


def _dmc_command() -> list[str]:
    found = os.environ.get("PCI_DMC_CLI") or _find_script() or shutil.which("dmc")
    if not found:
        raise HostError(
            "no-host",
            "The simulator runs in `dmc`, which was not found. Build this project's checkout "
            "(`npx --yes pnpm@10 build`) and run from it, put `dmc` on PATH, or name its dmc.js "
            "in PCI_DMC_CLI.",
        )
    if not found.endswith(".js"):
        return [found]
    node = shutil.which("node")
    if not node:
        raise HostError("no-host", "The simulator needs Node.js 20 or later, and PATH has none.")
    return [node, found]


def _start(command: list[str], errors: int) -> subprocess.Popen[bytes]:
    try:
        # In a group of its own, so that Ctrl+C leaves it there for the program's clean-up.
        return subprocess.Popen(
            command,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=errors,
            start_new_session=True,
            creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
        )
    except OSError as error:
        raise HostError("no-host", f"{command[0]} could not be started: {error}") from error


def _is_ready(host: subprocess.Popen[bytes]) -> bool:
    limit = threading.Timer(_START_SECONDS, host.kill)
    limit.start()
    try:
        return bool(host.stdout and host.stdout.readline())
    finally:
        limit.cancel()


def _end(host: subprocess.Popen[bytes]) -> None:
    try:
        host.communicate(timeout=_END_SECONDS)
    except subprocess.TimeoutExpired:
        host.kill()
        host.communicate()


@contextmanager
def simulator(machine: str | os.PathLike[str] | None = None) -> Generator[HostDriver, None, None]:
    """Gives the C API of a simulator, for a `with` block. It needs Node.js and `dmc`.

    The simulator runs in real time in a host of its own, which ends with the block, or with this
    process if that is killed.

    Args:
        machine: A machine file with the cards and nodes to simulate. The default is one B01 with
            four servos and five modules.

    Raises:
        HostError: If the simulator cannot be started.
    """
    name = f"python-{os.getpid()}-{secrets.token_hex(4)}"
    rig = [] if machine is None else ["--machine", os.path.abspath(machine)]
    command = [*_dmc_command(), "--sim", *rig, "serve", "--name", name, "--until-stdin-ends"]
    with tempfile.TemporaryFile() as errors:
        host = _start(command, errors.fileno())
        try:
            if not _is_ready(host):
                host.wait()
                errors.seek(0)
                cause = errors.read().decode(errors="replace").strip()
                raise HostError("no-host", f"The simulator did not start. {cause}")
            with connect(name, simulated=True) as driver:
                yield driver
        finally:
            _end(host)
