"""What the streams of both flavours share."""

from __future__ import annotations

import sys
from collections import deque
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from typing import Any, ClassVar, Generator, Generic, Mapping, Sequence, TypeVar

from .._host.errors import HostError
from .call import Target
from .remote import RemoteObject, root_of
from .shapes import Record, Shape


class Streams:
    """The streams of one object."""

    def __init__(self, subject: object, options: Mapping[str, object]) -> None:
        self._subject = subject
        self._options = options


def streams_of(
    subject: object, options: Mapping[str, object], choices: Mapping[type, type[Streams]]
) -> Streams:
    if type(subject) not in choices:
        kinds = ", ".join(kind.__name__ for kind in choices)
        raise TypeError(f"observe takes one of {kinds} from its own module, not {subject!r}.")
    return choices[type(subject)](subject, options)


@dataclass(frozen=True)
class Values(Record):
    """What a subscription has gathered. The error comes after the values."""

    values: list[Any]
    ended: bool
    error: BaseException | None


def values_of(item: Shape) -> type[Values]:
    return type("Values", (Values,), {"SHAPES": {"values": [item]}})


Item = TypeVar("Item")
Self = TypeVar("Self", bound="StreamBase[Any]")


class Subscription(RemoteObject):
    """The host's side of a stream, with the values that no loop has had yet."""

    def __init__(self, target: Target) -> None:
        super().__init__(target)
        self.values: deque[Any] = deque()
        self.ended = False
        self._error: BaseException | None = None

    def add(self, news: Values) -> None:
        self.values += news.values
        self.ended, self._error = news.ended, news.error

    def raise_failure(self) -> None:
        if self._error:
            raise self._error

    def stop(self) -> None:
        self._call("stop")

    def close(self) -> None:
        # At Python's end, a thread that no longer runs may hold the line.
        if sys.is_finalizing():
            return
        # A host that has gone has ended its subscriptions too.
        with suppress(HostError):
            self._call("close")


class StreamBase(Generic[Item]):
    """Values that the host gathers, from the start of a loop until its end.

    In a `with` block it gathers from the start of the block, also while the program moves an axis.
    """

    _ROOT: ClassVar[type[RemoteObject]]

    def __init__(
        self,
        name: str,
        subject: object,
        arguments: Sequence[object],
        options: Mapping[str, object],
        item: Shape,
    ) -> None:
        self._root = root_of(self._ROOT, subject)
        self._request = (name, subject, arguments, options)
        self._shape = values_of(item)
        self._of_block: Any = None
        self._running: set[Subscription] = set()

    def stop(self) -> None:
        """Gathers no more. A loop gets what has been gathered, and ends."""
        for subscription in [*self._running]:
            subscription.stop()

    def __enter__(self: Self) -> Self:
        self._of_block = self._subscribe()
        return self

    def __exit__(self, *_error: object) -> None:
        subscription, self._of_block = self._of_block, None
        self._close(subscription)

    @contextmanager
    def _for_loop(self) -> Generator[Any, None, None]:
        own = None if self._of_block else self._subscribe()
        try:
            yield own or self._of_block
        finally:
            if own:
                self._close(own)

    def _subscribe(self) -> Subscription:
        call = self._root._call  # pyright: ignore[reportPrivateUsage]
        subscription: Subscription = call("subscribe", *self._request)
        self._running.add(subscription)
        return subscription

    def _close(self, subscription: Subscription) -> None:
        self._running.discard(subscription)
        subscription.close()
