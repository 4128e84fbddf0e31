"""Streams for `async for` loops."""

from __future__ import annotations

from typing import AsyncIterator

from .asynchronous import AsyncObject
from .shapes import SIGNAL, Shape
from .streams import Item, StreamBase, Subscription


class AsyncSubscription(AsyncObject, Subscription, served="Subscription"):
    async def take(self, shape: Shape) -> None:
        self.add(await self._wait("take", SIGNAL, shape=shape))


class Stream(StreamBase[Item]):
    """Loop over it with `async for`. In a `with` block it gathers values from the start of the block."""

    _ROOT = AsyncObject

    async def __aiter__(self) -> AsyncIterator[Item]:
        with self._for_loop() as subscription:
            while subscription.values or not subscription.ended:
                if subscription.values:
                    yield subscription.values.popleft()
                else:
                    await subscription.take(self._shape)
            subscription.raise_failure()

    async def __aenter__(self) -> Stream[Item]:
        return self.__enter__()

    async def __aexit__(self, *_error: object) -> None:
        self.__exit__()
