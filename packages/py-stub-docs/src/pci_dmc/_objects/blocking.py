"""Waiting on the program's own thread."""

from __future__ import annotations

import sys
import threading
from contextlib import suppress
from typing import Any, ClassVar

from .._host.errors import HostError
from .call import Call, Feed
from .remote import RemoteObject
from .session import Inbox, Session
from .shapes import Shape


class BlockingObject(RemoteObject, served="Session"):
    """An object whose methods return when their work is done."""

    _CLASSES: ClassVar[dict[str, Any]] = {}

    def _wait(self, name: str, *arguments: object, shape: Shape = None, paces: bool = True) -> Any:
        """Ctrl-C, or an exception of a callback, stops the motion and is raised once it stands."""
        call = self._new_call(Inbox(threading.current_thread()))
        try:
            try:
                call.begin(name, arguments)
                _finish(call, paces)
            except BaseException as error:
                if call.abort(error):
                    with suppress(HostError):
                        _finish(call, paces, quietly=True)
                raise
            return call.result(shape)
        finally:
            call.end()
            for feed in call.feeds:
                getattr(feed.items, "close", lambda: None)()

    def _wait_for(self, name: str, shape: Shape = None, undo: str | None = None) -> Any:
        """Waits for a property that is a promise. Ctrl-C calls the method `undo`."""
        call = self._new_call(Inbox(threading.current_thread()))
        try:
            call.begin(name, None)
            _finish(call, True)
        except KeyboardInterrupt:
            if undo:
                self._wait(undo)
            raise
        return call.result(shape)

    def _listeners(self) -> Inbox:
        session = self._locate().session
        if BlockingObject not in session.listeners:
            thread = threading.Thread(
                None, _run_listeners, "pci-dmc listeners", [session], daemon=True
            )
            session.listeners[BlockingObject] = Inbox(thread)
            thread.start()
        return session.listeners[BlockingObject]


def _finish(call: Call, paces: bool, quietly: bool = False) -> None:
    items = call.inbox.items
    while call.outcome is None or items:
        if not items:
            _await_news(call.session, call.inbox, paces, call)
            continue
        work = items.popleft()
        if not quietly:
            work()
        for feed in call.feeds:
            _fill(feed)


def _fill(feed: Feed) -> None:
    try:
        while feed.wanted:
            feed.add(next(feed.items))
    except StopIteration:
        feed.end()
    except Exception as error:
        feed.end(error)


def _await_news(session: Session, inbox: Inbox, paces: bool, call: Call | None = None) -> None:
    """Wakes at each tick: on Windows, Ctrl-C cannot end a wait for a lock."""
    with session.changed:
        if inbox.items or (call and call.outcome):
            return
        if session.ended:
            raise HostError("lost", session.ended)
        fast = session.fast
        try:
            if fast:
                fast.rest(inbox.thread)
                if paces:
                    fast.waiting.add(inbox)
                session.changed.notify_all()
            while not session.changed.wait_for(lambda: inbox.items or session.ended, session.tick):
                if call:
                    session.beat()
        finally:
            if fast:
                fast.waiting.discard(inbox)


def _run_listeners(session: Session) -> None:
    with session.lock:
        inbox = session.listeners[BlockingObject]
    while True:
        try:
            _await_news(session, inbox, False)
        except HostError:
            return
        try:
            if inbox.items:
                inbox.items.popleft()()
        except BaseException:
            # Reported as a thread's failure is, but later calls must still get through.
            threading.excepthook(threading.ExceptHookArgs((*sys.exc_info(), inbox.thread)))
