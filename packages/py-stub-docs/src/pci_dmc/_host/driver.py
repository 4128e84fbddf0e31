"""The C API, answered by a host."""

from __future__ import annotations

import os
import re
import sys
import threading
from contextlib import suppress
from typing import Callable, Literal, TypeVar

from .._facts import InterruptCallback
from .._native.functions import Function, declared_functions
from .._native.library_info import LibraryInfo
from .generated import protocol
from ..generated.driver import Driver
from .errors import HostError
from .layout import Layout
from .link import Link

Role = Literal["control", "watch"]

Kind = TypeVar("Kind", bound="HostDriver")


class HostDriver(Driver):
    """A driver whose calls go to a host. `connect` and `simulator` make one."""

    simulated: bool
    """False if the host has a real card."""

    def __init__(self, name: str, hello: dict[str, object], timeout: float) -> None:
        self._name = name
        self._hello = hello
        self._timeout = timeout
        self._lock = threading.RLock()
        self._begin_session()
        self.library = LibraryInfo(f'the host "{name}"', "dispatcher", None)

    def missing_functions(self) -> list[str]:
        """The symbols that cannot be sent to a host, because a buffer's length is unknown."""
        symbols = (it.symbols[0] for it in declared_functions(Driver).values())
        return [symbol for symbol in dict.fromkeys(symbols) if symbol not in protocol.CALLS]

    def keep_alive(self) -> None:
        """Breaks the silence that `connect(silence=...)` limits, as any call does."""
        with self._lock:
            self._line.ask(protocol.MESSAGE_BEAT, {})

    def stop(self) -> None:
        """Begins to stop every axis of the host, whoever moves it."""
        with self._lock:
            self._line.ask(protocol.MESSAGE_STOP, {})

    def close(self) -> None:
        """Leaves the host, as `Api.close` does. The host stops what still moves."""
        self._DMC_01_close()

    def __enter__(self: Kind) -> Kind:
        return self

    def __exit__(self, error_type: object, *_error: object) -> None:
        # After an exception the host is to act as if the program had died.
        if error_type:
            with self._lock:
                self._line.close()
        self.close()

    def _begin_session(self) -> None:
        self._link = Link(self._name, self._hello, self._timeout, self._lock)
        self._line = self._link.line
        self.simulated = self._link.simulated

    def _bind(self, function: Function) -> Callable[..., object]:
        symbol = function.symbols[0]
        if symbol not in protocol.CALLS:

            def unsupported(*_arguments: object) -> None:
                problem = f"{symbol} has a buffer of unknown length, so it cannot be sent to a host."
                raise HostError("unsupported", problem)

            return unsupported

        code, text = protocol.CALLS[symbol]
        layout, lock, returns = Layout(symbol, text), self._lock, function.returns != "void"

        def call(*arguments: object) -> int | None:
            with lock:
                status = layout.call(self._line.exchange, code, arguments)
            return status if returns else None

        def open_again(*arguments: object) -> int | None:
            with lock:
                if self._line.ended:
                    self._begin_session()
                return call(*arguments)

        def close() -> None:
            with lock, suppress(HostError):
                self._link.handlers.clear()
                try:
                    call()
                finally:
                    self._line.close()

        def link(card: int, handler: InterruptCallback | None) -> int | None:
            if handler is not None and not callable(handler):
                raise TypeError(f"A handler is a function or None, not {type(handler).__name__}.")
            with lock:
                status = call(card, handler is not None)
                if status == 0:
                    self._link.listen()
                    self._link.handlers[card] = handler
                return status

        special: dict[str, Callable[..., object]] = {
            "_DMC_01_open": open_again,
            "_DMC_01_close": close,
            "_DMC_01_link_interrupt": link,
        }
        return special.get(symbol, call)


def link_of(driver: HostDriver) -> Link:
    """A driver that was closed and opened again has a new one."""
    return driver._link  # pyright: ignore[reportPrivateUsage]


def _checked_name(name: object) -> str:
    most = protocol.MAX_NAME_LENGTH
    if isinstance(name, str) and re.fullmatch(r"\w[\w.-]*", name, re.ASCII) and len(name) <= most:
        return name
    raise ValueError(f'name must be up to {most} letters, digits, "_", "-" and ".", not {name!r}.')


def _checked_seconds(name: str, value: object) -> float:
    if isinstance(value, (int, float)) and not isinstance(value, bool) and 0.02 <= value <= 3600:
        return value
    raise ValueError(f"{name} must be from 0.02 to 3600 seconds, not {value!r}.")


def connect(
    name: str | None = None,
    role: Role = "control",
    *,
    label: str | None = None,
    simulated: bool | None = None,
    silence: float | None = None,
    timeout: float = protocol.TIMEOUT_MS / 1000,
) -> HostDriver:
    """Joins a host that runs on this computer, for `open_system` or `Api`.

    Args:
        name: The host's name. The default is the variable `PCI_DMC_HOST`, and then "default".
        role: One client has "control". Any number "watch": they can read, and stop axes.
        label: What other clients are told about this one. The default is the script's name.
        simulated: Refuses a host with a real card if True, and a simulator if False.
        silence: After so many seconds without a call, the host acts as if this program had died.
        timeout: The seconds after which a host that does not answer counts as lost.

    Raises:
        HostError: If no host runs, or another client has control.
    """
    return join(HostDriver, name, role, label, simulated, silence, timeout)


def join(
    kind: type[Kind],
    name: str | None,
    role: Role = "control",
    label: str | None = None,
    simulated: bool | None = None,
    silence: float | None = None,
    timeout: float = protocol.TIMEOUT_MS / 1000,
) -> Kind:
    if role not in ("control", "watch"):
        raise ValueError(f'role must be "control" or "watch", not {role!r}.')
    hello: dict[str, object] = {
        "version": protocol.VERSION,
        "role": role,
        "pid": os.getpid(),
        "label": label or os.path.basename(next(iter(sys.argv), "")) or "Python",
    }
    if simulated is not None:
        hello["simulated"] = simulated
    if silence is not None:
        hello["silenceMs"] = _checked_seconds("silence", silence) * 1000
    name = os.environ.get("PCI_DMC_HOST") or "default" if name is None else name
    return kind(_checked_name(name), hello, _checked_seconds("timeout", timeout))
