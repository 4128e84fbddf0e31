"""Streams for `for` loops."""

from __future__ import annotations

from typing import Iterator

from .blocking import BlockingObject
from .shapes import SIGNAL, Shape
from .streams import Item, StreamBase, Subscription


class BlockingSubscription(BlockingObject, Subscription, served="Subscription"):
    def take(self, shape: Shape) -> None:
        self.add(self._wait("take", SIGNAL, shape=shape))


class Stream(StreamBase[Item]):
    """Loop over it with `for`. In a `with` block it gathers values from the start of the block."""

    _ROOT = BlockingObject

    def __iter__(self) -> Iterator[Item]:
        with self._for_loop() as subscription:
            while subscription.values or not subscription.ended:
                if subscription.values:
                    yield subscription.values.popleft()
                else:
                    subscription.take(self._shape)
            subscription.raise_failure()
