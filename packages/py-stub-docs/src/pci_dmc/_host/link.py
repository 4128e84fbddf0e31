"""The lines of one client."""

from __future__ import annotations

import secrets
import sys
import threading
from typing import Any, Callable

from .._facts import InterruptCallback
from .errors import HostError
from .generated import protocol
from .line import Line


class Link:
    """One stay with a host: the line for requests, and on demand a second one for notices."""

    def __init__(self, name: str, hello: dict[str, Any], timeout: float, lock: Any) -> None:
        self._name = name
        self._hello: dict[str, object] = {**hello, "key": secrets.token_hex(8)}
        self._listening = False
        self.lock = lock
        self.line, welcome = self._greet(self._hello, timeout)
        self.simulated: bool = welcome["simulated"]
        self.has_objects: bool = welcome.get("objects", False)
        self.fast: bool = welcome.get("fast", False)
        self.silence: float | None = hello["silenceMs"] / 1000 if "silenceMs" in hello else None
        self.handlers: dict[int, InterruptCallback | None] = {}
        self.on_news: Callable[[], object] = lambda: None
        self.session: Any = None
        """What the machine layer keeps of this stay."""

    def listen(self) -> None:
        """Has the interrupt handlers and `on_news` called from now on."""
        if not self._listening:
            notices, _ = self._greet({**self._hello, "role": "notices"}, None)
            self._listening = True
            threading.Thread(
                None, self._run_handlers, "pci-dmc notices", [notices], daemon=True
            ).start()

    def _greet(self, hello: dict[str, object], timeout: float | None) -> tuple[Line, Any]:
        line = Line(self._name, timeout)
        try:
            return line, line.ask(protocol.MESSAGE_HELLO, hello)
        except BaseException:
            line.close()
            raise

    def _run_handlers(self, notices: Line) -> None:
        """Ends when the host closes the line, which it does with the session."""
        while True:
            try:
                code, _, body = notices.receive()
            except HostError:
                self.on_news()
                return
            if code == protocol.NOTICE_NEWS:
                self.on_news()
            card, node = (int.from_bytes(body[at : at + 2], "little") for at in (0, 2))
            handler = self.handlers.get(card) if code == protocol.NOTICE_INTERRUPT else None
            try:
                if handler is not None:
                    handler(card, node)
            except BaseException:
                # Reported as a thread's failure is, but later interrupts must still get through.
                failure = (*sys.exc_info(), threading.current_thread())
                threading.excepthook(threading.ExceptHookArgs(failure))
