"""One call of a host's object, from its arguments to its outcome."""

from __future__ import annotations

from contextlib import suppress
from functools import partial
from typing import Any, Callable, Sequence

from .._host.errors import HostError
from .._host.generated import protocol
from .decoding import decode
from .encoding import encode
from .session import ITEMS_A_FRAME, Inbox, News, Session
from .shapes import SIGNAL, Callback, Shape, Source
from .wire import Promise, Reference, Remover, Thrown


class Target:
    """An object of a host, and the way to it."""

    def __init__(self, session: Session, reference: Reference | None) -> None:
        self.session = session
        self.id = reference.id if reference else 0
        self._reference = reference


class Feed:
    """A source of segments or rows, which is read as far as the host has asked."""

    def __init__(self, call: Call, id: int, items: Any) -> None:
        self._call = call
        self._id = id
        self.items = items
        self.credit = 0
        self.closed = False

    @property
    def wanted(self) -> bool:
        return self.credit > 0 and not self.closed and self._call.outcome is None

    def add(self, item: object) -> None:
        self.credit -= 1
        self._send("item", encode(item, self._call.adopt))

    def end(self, error: Exception | None = None) -> None:
        self.closed = True
        self._send(*(("done", None) if error is None else ("reason", self._call.thrown(error))))

    def _send(self, kind: str, value: object) -> None:
        # The session's thread sends it, so that a source which now blocks holds nothing back.
        session = self._call.session
        session.outbox.append((self._id, kind, value))
        if len(session.outbox) == 1:
            session.ring()


class Call:
    """Its news goes to an inbox as functions, which the waiting thread or task runs."""

    def __init__(
        self,
        target: Target,
        inbox: Inbox,
        wrap: Callable[[Target, str], object],
        locate: Callable[[object], Target | None],
    ) -> None:
        self.session = target.session
        self.inbox = inbox
        self.feeds: list[Feed] = []
        self.outcome: News | None = None
        self._target = target
        self._wrap = wrap
        self._locate = locate
        self._inputs: set[int] = set()
        self._thrown: dict[int, BaseException] = {}
        self._signal: int | None = None
        self._promise: int | None = None

    def begin(self, name: str, arguments: Sequence[object] | None) -> None:
        """Without arguments it reads a property."""
        session = self.session
        message: dict[str, object] = {"id": self._target.id, "name": name}
        if arguments is not None:
            message["args"] = [self._argument(argument) for argument in arguments]
        code = protocol.MESSAGE_GET if arguments is None else protocol.MESSAGE_CALL
        # No news is taken until the promise has a receiver.
        with session.lock:
            outcome = session.request(code, message)
            if isinstance(outcome.get("value"), Promise):
                self._promise = outcome["value"].id
                session.promises[outcome["value"].id] = self._settle
            else:
                self.outcome = outcome

    def abort(self, error: BaseException) -> bool:
        """Stops what the call has begun. True if its end can be waited for."""
        if self._signal is None or self.outcome is not None:
            return False
        for feed in self.feeds:
            feed.closed = True
        self.inbox.items.clear()
        with suppress(HostError):
            reason = self.thrown(error)
            self.session.request(protocol.MESSAGE_ABORT, {"id": self._signal, "reason": reason})
        return self._promise is not None

    def result(self, shape: Shape, outcome: News | None = None) -> Any:
        outcome = outcome or self.outcome or {}
        if "error" not in outcome:
            return decode(outcome.get("value"), shape, self._resolve)
        error = decode(outcome["error"], None, self._resolve)
        raise error if isinstance(error, BaseException) else HostError("failed", str(error))

    def end(self) -> None:
        """Forgets the call's inputs, unless it gave something that goes on using them."""
        if not isinstance((self.outcome or {}).get("value"), Remover):
            self._release()

    def thrown(self, error: BaseException) -> object:
        id = next(self.session.ids)
        self._thrown[id] = error
        return {"$": "thrown", "id": id, "message": str(error) or type(error).__name__}

    def adopt(self, value: object) -> object:
        if value is SIGNAL:
            self._signal = self._input(lambda _: None)
            return {"$": "signal", "id": self._signal}
        if isinstance(value, Source):
            return self._stream(value.items)
        if isinstance(value, Callback):
            return (
                self._callback(value) if callable(value.function) else encode(value[0], self.adopt)
            )
        target = self._locate(value)
        if target is None:
            return None
        if target.session is not self.session:
            raise ValueError(f"{value!r} belongs to another system.")
        return {"$": "object", "id": target.id}

    def _argument(self, argument: object) -> object:
        if isinstance(argument, Source) and _is_whole(argument.items):
            argument = argument.items
        encoded = encode(argument, self.adopt)
        if encoded.__class__ is not list or len(encoded) <= ITEMS_A_FRAME:
            return encoded
        id = self._input(lambda _: None)
        self.session.push(id, encoded, list=True)
        return {"$": "list", "id": id}

    def _input(self, receive: Callable[[News], object]) -> int:
        id = next(self.session.ids)
        self._inputs.add(id)
        self.session.inputs[id] = receive
        return id

    def _callback(self, callback: Callback) -> object:
        id = self._input(lambda news: self.session.post(self.inbox, lambda: run(news)))

        def run(news: News) -> object:
            if id not in self.session.inputs or callback.function is None:
                return None
            # The host may pass more than the function's declaration promises.
            pairs = zip(news["args"], callback.shapes)
            return callback.function(*(decode(it, shape, self._resolve) for it, shape in pairs))

        return {"$": "callback", "id": id}

    def _stream(self, items: Any) -> object:
        def allow(news: News) -> None:
            feed.credit += news.get("count", 0)
            feed.closed |= "closed" in news

        waits = hasattr(items, "__aiter__")
        iterator = items.__aiter__() if waits else iter(items)
        id = self._input(lambda news: self.session.post(self.inbox, partial(allow, news)))
        feed = Feed(self, id, iterator)
        self.feeds.append(feed)
        return {"$": "stream", "id": id, "waits": waits}

    def _settle(self, news: News) -> None:
        self.outcome = news
        self.session.post(self.inbox, lambda: None)

    def _resolve(self, value: Reference | Remover | Thrown) -> object:
        if isinstance(value, Reference):
            return self._wrap(Target(self.session, value), value.kind)
        if isinstance(value, Thrown):
            return self._thrown.get(value.id)
        unused = [value.id]

        def remove() -> None:
            self._release()
            if unused and not self.session.ended:
                self.session.request(protocol.MESSAGE_CALL, {"id": unused.pop(), "args": []})

        return remove

    def _release(self) -> None:
        with self.session.lock:
            inputs, self._inputs = self._inputs, set()
            for id in inputs:
                del self.session.inputs[id]
            self.session.ended_inputs += inputs


def _is_whole(items: Any) -> bool:
    """The host checks a whole path to its end before anything moves."""
    return hasattr(items, "__len__") or not (
        hasattr(items, "__iter__") or hasattr(items, "__aiter__")
    )
