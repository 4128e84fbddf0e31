"""Waiting in asyncio's event loop."""

from __future__ import annotations

import asyncio
import inspect
import threading
from contextlib import suppress
from typing import Any, ClassVar

from .._host.errors import HostError
from .call import Call, Feed
from .remote import RemoteObject
from .session import Inbox, Session
from .shapes import Shape

_LOOP_GRACE = 5
_MOST_TURNS = 200

_settling: set[tuple[Session, asyncio.AbstractEventLoop]] = set()
_tasks: set[asyncio.Task[None]] = set()
"""The event loop keeps only weak references to its tasks."""


class AsyncObject(RemoteObject, served="Session"):
    """An object whose waiting methods are coroutines. The others take one short request."""

    _CLASSES: ClassVar[dict[str, Any]] = {}

    async def _wait(
        self, name: str, *arguments: object, shape: Shape = None, paces: bool = True
    ) -> Any:
        """Cancelling, or an exception of a callback, stops the motion and is raised once it stands."""
        call = self._new_call(_new_inbox())
        fillers: dict[Feed, asyncio.Task[None]] = {}
        try:
            try:
                call.begin(name, arguments)
                await _finish(call, fillers, paces)
            except GeneratorExit as error:
                call.abort(error)
                raise
            except BaseException as error:
                if call.abort(error):
                    with suppress(HostError):
                        await _finish(call, None)
                raise
            return call.result(shape)
        finally:
            call.end()
            for filler in fillers.values():
                filler.cancel()

    async def _wait_for(self, name: str, shape: Shape = None, undo: str | None = None) -> Any:
        """Waits for a property that is a promise. Cancelling calls the method `undo`."""
        call = self._new_call(_new_inbox())
        try:
            call.begin(name, None)
            await _finish(call, None)
        except asyncio.CancelledError:
            if undo:
                await self._wait(undo)
            raise
        return call.result(shape)

    def _listeners(self) -> Inbox:
        session, loop = self._locate().session, asyncio.get_running_loop()
        if loop not in session.listeners:
            session.listeners[loop] = _new_inbox()
            task = loop.create_task(_run_listeners(session, session.listeners[loop]))
            _tasks.add(task)
            task.add_done_callback(_tasks.discard)
        return session.listeners[loop]


def _new_inbox() -> Inbox:
    return Inbox(threading.current_thread(), _LOOP_GRACE)


async def _finish(
    call: Call, fillers: dict[Feed, asyncio.Task[None]] | None, paces: bool = True
) -> None:
    """Without `fillers`, it runs no more of the program's code."""
    items = call.inbox.items
    while call.outcome is None or items:
        if not items:
            await _await_news(call.session, call.inbox, paces, call)
            continue
        work = items.popleft()
        if fillers is None:
            continue
        if inspect.isawaitable(result := work()):
            await result
        for feed in call.feeds:
            if feed not in fillers or fillers[feed].done():
                fillers[feed] = asyncio.ensure_future(_fill(feed))


async def _fill(feed: Feed) -> None:
    source = feed.items
    try:
        while feed.wanted:
            feed.add(await source.__anext__() if hasattr(source, "__anext__") else next(source))
    except (StopIteration, StopAsyncIteration):
        feed.end()
    except Exception as error:
        feed.end(error)


async def _await_news(session: Session, inbox: Inbox, paces: bool, call: Call | None) -> None:
    """Returns at each tick too. Only a call tells the host that the program lives."""
    loop = asyncio.get_running_loop()
    woken = asyncio.Event()

    def wake() -> None:
        with suppress(RuntimeError):  # The loop has closed.
            loop.call_soon_threadsafe(woken.set)

    with session.lock:
        if inbox.items or (call and call.outcome):
            return
        if session.ended:
            raise HostError("lost", session.ended)
        inbox.wake = wake
        if session.fast and paces:
            session.fast.hold(inbox.thread, inbox.grace)
            session.fast.waiting.add(inbox)
    _rest_when_idle(session, inbox)
    tick = loop.call_later(session.tick, woken.set)
    try:
        await woken.wait()
    finally:
        tick.cancel()
        if session.fast:
            with session.lock:
                session.fast.waiting.discard(inbox)
                if call:
                    session.fast.hold(inbox.thread, inbox.grace)
            _rest_when_idle(session, inbox)
    if call and not inbox.items:
        session.beat()


def _rest_when_idle(session: Session, inbox: Inbox) -> None:
    """Lets fast time pass once no task is ready to run."""
    fast, loop = session.fast, asyncio.get_running_loop()
    if fast is None or (session, loop) in _settling:
        return

    rest = fast.rest

    def look(turns: int) -> None:
        # Asyncio has no public way to ask this. Another kind of loop gets all the turns.
        if turns < _MOST_TURNS and getattr(loop, "_ready", True):
            loop.call_soon(look, turns + 1)
            return
        _settling.discard((session, loop))
        with session.changed:
            rest(inbox.thread)
            session.changed.notify_all()

    _settling.add((session, loop))
    loop.call_soon(look, 0)


async def _run_listeners(session: Session, inbox: Inbox) -> None:
    while True:
        try:
            await _await_news(session, inbox, False, None)
        except HostError:
            return
        try:
            if inbox.items and inspect.isawaitable(result := inbox.items.popleft()()):
                await result
        except Exception as error:
            context: dict[str, object] = {"message": "A listener failed", "exception": error}
            asyncio.get_running_loop().call_exception_handler(context)
