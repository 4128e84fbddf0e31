"""Starts a host for one program."""

from __future__ import annotations

import os
import secrets
import shutil
import subprocess
import sys
import tempfile
import threading
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Generator, Sequence

from .errors import HostError

_START_SECONDS = 60
_END_SECONDS = 60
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
            "A host runs in `dmc`, which was not found. Build this project's checkout "
            "(`npx --yes pnpm@10 build`) and run from it, put `dmc` on PATH, or name its dmc.js "
            "in PCI_DMC_CLI.",
        )
    if not found.endswith(".js"):
        return [found]
    node = shutil.which("node")
    if not node:
        raise HostError("no-host", "A host needs Node.js 20 or later, and PATH has none.")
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


def _discard(host: subprocess.Popen[bytes]) -> None:
    with suppress(ValueError):
        while host.stdout and host.stdout.readline():
            pass


def _end(host: subprocess.Popen[bytes]) -> None:
    assert host.stdin and host.stdout
    host.stdin.close()
    try:
        host.wait(_END_SECONDS)
    except subprocess.TimeoutExpired:
        host.kill()
        host.wait()
    host.stdout.close()


@contextmanager
def private_host(
    what: str, machine: str | os.PathLike[str] | None, flags: Sequence[str]
) -> Generator[str, None, None]:
    """Gives the name of a host that ends with the block, or with this process if that is killed."""
    name = f"python-{os.getpid()}-{secrets.token_hex(4)}"
    rig = [] if machine is None else ["--machine", os.path.abspath(machine)]
    command = [*_dmc_command(), "serve", *flags, *rig, "--name", name, "--until-stdin-ends"]
    with tempfile.TemporaryFile() as errors:

        def complaint() -> str:
            errors.seek(0)
            text = errors.read().decode(errors="replace").strip().removeprefix("dmc: ")
            # The command's remedies name its own options.
            return text.replace("add --sim", "use simulator()").replace(
                "with --library", "as `library`"
            )

        host = _start(command, errors.fileno())
        try:
            if not _is_ready(host):
                host.wait()
                raise HostError("no-host", f"{what} did not start. {complaint()}")
            # The host prints its events, and a pipe that nobody reads would fill up.
            threading.Thread(None, _discard, "pci-dmc host", [host], daemon=True).start()
            yield name
        finally:
            _end(host)
        if host.returncode != 0 and "--sim" not in flags:
            raise HostError(
                "failed", f"{what} did not end cleanly. Check the machine. {complaint()}"
            )
        if warnings := complaint():
            print(f"{what} warned: {warnings}", file=sys.stderr)
