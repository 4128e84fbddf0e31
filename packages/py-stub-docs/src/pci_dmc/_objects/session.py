"""A program's stay with a host: its requests, and the news that answers them later."""

from __future__ import annotations

import itertools
import json
import threading
from collections import deque
from typing import Any, Callable
from weakref import WeakValueDictionary

from .._host.errors import HostError
from .._host.generated import protocol
from .._host.link import Link
from .fast_time import FastTime
from .wire import Reader

News = dict[str, Any]

ITEMS_A_FRAME = 200
_RELEASE_FROM = 32
_LONGEST_TICK = 0.1
_THREAD_GRACE = 0.25
_FAST_TAKE_MS = 20
_TURN_SECONDS = 0.001


class Inbox:
    """Keeps news until the thread that it is for has time."""

    def __init__(self, thread: threading.Thread, grace: float = _THREAD_GRACE) -> None:
        self.items: deque[Callable[[], object]] = deque()
        self.thread = thread
        self.grace = grace
        self.wake: Callable[[], object] = lambda: None


class Session:
    """A thread of its own takes the news, since Ctrl-C could make the main thread lose some."""

    def __init__(self, link: Link) -> None:
        self._line = link.line
        # On the line's own lock: a signal handler that waits must free what it has interrupted.
        self.changed = threading.Condition(link.lock)
        self.lock = link.lock
        self.fast = FastTime() if link.fast else None
        self.tick = min(_LONGEST_TICK, (link.silence or 1) / 4)
        self.ids = itertools.count(1)
        self.promises: dict[int, Callable[[News], object]] = {}
        self.inputs: dict[int, Callable[[News], object]] = {}
        self.ended_inputs: list[int] = []
        self.outbox: deque[tuple[int, str, Any]] = deque()
        """For each stream's id: an `item`, that it is `done`, or the `reason` of its failure."""
        self.objects: WeakValueDictionary[tuple[type, int], Any] = WeakValueDictionary()
        self.system: object = None
        """Kept, since its host must outlive the program's last reference to it."""
        self.listeners: dict[object, Inbox] = {}
        self._reader = Reader()
        self._rung = False
        link.on_news = self.ring
        link.listen()
        threading.Thread(target=self._pump, name="pci-dmc news", daemon=True).start()

    @property
    def ended(self) -> str | None:
        return self._line.ended

    def request(self, code: int, message: dict[str, object]) -> Any:
        return self.exchange(code, json.dumps(message).encode())

    def exchange(self, code: int, body: bytes) -> Any:
        with self.lock:
            if len(self._reader.dropped) + len(self.ended_inputs) >= _RELEASE_FROM:
                self._release()
            reply = self._reader.parse(self._line.exchange(code, body))
            if "parts" not in reply:
                return reply
            parts = [
                self._line.exchange(protocol.MESSAGE_PART, b"{}") for _ in range(reply["parts"])
            ]
            return self._reader.parse(b"".join(parts))

    def ring(self) -> None:
        """Has the news taken, and the outbox sent."""
        with self.changed:
            self._rung = True
            self.changed.notify_all()

    def beat(self) -> None:
        """Tells the host that the waiting program lives, and finds out whether the host does."""
        self.request(protocol.MESSAGE_BEAT, {})
        # The bell's thread may be busy with an interrupt handler.
        self.ring()

    def post(self, inbox: Inbox, work: Callable[[], object]) -> None:
        with self.changed:
            inbox.items.append(work)
            if self.fast:
                self.fast.waiting.discard(inbox)
                self.fast.hold(inbox.thread, inbox.grace)
            self.changed.notify_all()
        inbox.wake()

    def _release(self) -> None:
        inputs, self.ended_inputs = self.ended_inputs, []
        message: dict[str, object] = {"objects": self._reader.take_dropped(), "inputs": inputs}
        self._line.ask(protocol.MESSAGE_RELEASE, message)

    def _pump(self) -> None:
        with self.changed:
            try:
                while not self.ended:
                    self._send_outbox()
                    advances = self.fast is not None and self.fast.may_pass()
                    if self._rung or advances:
                        self._take(advances)
                    elif not self.outbox:
                        self.changed.wait(_LONGEST_TICK if self.fast else None)
            except HostError as error:
                self._line.close(str(error))
            finally:
                self._line.close()
                self.changed.notify_all()

    def _take(self, advances: bool) -> None:
        self._rung = False
        wait: dict[str, object] = {"waitMs": _FAST_TAKE_MS} if advances else {}
        news: list[News] = self.request(protocol.MESSAGE_TAKE, wait)["news"]
        for item in news:
            if "settled" in item:
                receiver = self.promises.pop(item["settled"], None)
            else:
                receiver = self.inputs.get(
                    item.get("called") or item.get("wanted") or item["closed"]
                )
            if receiver:
                receiver(item)
        if self.fast and self.fast.may_pass():
            # Python's locks are not fair, and another thread may want to end the wait.
            self.changed.wait(_TURN_SECONDS)

    def _send_outbox(self) -> None:
        entries = [self.outbox.popleft() for _ in range(len(self.outbox))]
        for (id, kind), run in itertools.groupby(entries, lambda entry: entry[:2]):
            values = [value for _, _, value in run]
            if id not in self.inputs:
                continue
            if kind == "item":
                self.push(id, values)
            elif kind == "done":
                self.request(protocol.MESSAGE_PUSH, {"id": id, "items": [], "done": True})
            else:
                self.request(protocol.MESSAGE_ABORT, {"id": id, "reason": values[0]})

    def push(self, id: int, items: list[Any], **flags: bool) -> None:
        for first in range(0, len(items), ITEMS_A_FRAME):
            some = items[first : first + ITEMS_A_FRAME]
            self.request(protocol.MESSAGE_PUSH, {"id": id, "items": some, **flags})


def session_of(link: Link) -> Session:
    if not link.has_objects:
        raise HostError("version", "This host offers only the C API. Start a newer `dmc serve`.")
    with link.lock:
        session: Session = link.session or Session(link)
        link.session = session
        return session
