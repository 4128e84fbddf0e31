"""Passes interrupts from the library's thread to handlers, which run on a thread of ours.

A handler that ran on the library's thread and called the library would wait for the lock, while a
`close` that holds the lock waits for that thread.
"""

from __future__ import annotations

import atexit
import ctypes
import sys
import threading
import time
from queue import SimpleQueue
from typing import Callable

from .._facts import InterruptCallback
from .c_types import NativeCallback
from .lock import LIBRARY_LOCK

NativeLink = Callable[[int, object], int]

_LAST_CALLBACK_SECONDS = 0.02

_raised: SimpleQueue[tuple[_Line, int, int, int]] = SimpleQueue()
_lines: list[_Line] = []


class _Line:
    """One card's way to its handler."""

    def __init__(self, native_link: NativeLink, card: int) -> None:
        self.handler: InterruptCallback | None = None
        self.unlinks = 0
        self.pointer = NativeCallback(self._note)
        self._native_link = native_link
        self._card = card
        # The library can be about to call it at any time, even while Python clears its modules.
        ctypes.pythonapi.Py_IncRef(ctypes.py_object(self.pointer))

    def _note(self, card: int, node: int) -> None:
        _raised.put((self, self.unlinks, card, node))

    def forget_handler(self) -> None:
        """Drops the interrupts that are still waiting, too."""
        self.handler = None
        self.unlinks += 1

    def unlink(self) -> None:
        if self.handler is not None:
            self._native_link(self._card, None)
            self.forget_handler()


def _run_handlers() -> None:
    while True:
        line, unlinks, card, node = _raised.get()
        with LIBRARY_LOCK:
            handler = line.handler if line.unlinks == unlinks else None
        try:
            if handler is not None:
                handler(card, node)
        except BaseException:
            # Reported as a thread's failure is, but later interrupts must still get through.
            failure = (*sys.exc_info(), threading.current_thread())
            threading.excepthook(threading.ExceptHookArgs(failure))


@atexit.register  # On import, so that it runs after the exit handlers that the program registers.
def _unlink_before_python_ends() -> None:
    if not _lines:
        return
    with LIBRARY_LOCK:
        for line in _lines:
            line.unlink()
    # Lets a callback that has already set off finish while there is an interpreter to run it.
    time.sleep(_LAST_CALLBACK_SECONDS)


class Interrupts:
    """The handlers of one library. Its methods are called with the lock held."""

    def __init__(self) -> None:
        self._lines: dict[int, _Line] = {}

    def link(self, native_link: NativeLink, card: int, handler: object) -> int:
        if handler is None:
            status = native_link(card, None)
            if status == 0 and card in self._lines:
                self._lines[card].forget_handler()
            return status
        if not callable(handler):
            raise TypeError(f"A handler is a function or None, not {type(handler).__name__}.")
        line = self._lines.get(card) or self._add_line(native_link, card)
        status = native_link(card, line.pointer)
        if status == 0:
            line.handler = handler
        return status

    def unlink_all(self) -> None:
        """Removes every handler while the library still takes calls for its cards."""
        for line in self._lines.values():
            line.unlink()

    def _add_line(self, native_link: NativeLink, card: int) -> _Line:
        if not _lines:
            threading.Thread(target=_run_handlers, name="pci-dmc interrupts", daemon=True).start()
        line = self._lines[card] = _Line(native_link, card)
        _lines.append(line)
        return line
