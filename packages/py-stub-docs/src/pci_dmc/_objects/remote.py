"""What the blocking and the asyncio objects share: everything that does not wait."""

from __future__ import annotations

import threading
from typing import Any, ClassVar, TypeVar

from .._host.generated.protocol import MESSAGE_GET
from .call import Call, Target
from .session import Inbox
from .shapes import Shape

Kind = TypeVar("Kind", bound="RemoteObject")


class RemoteObject:
    """An object that lives in a host."""

    _CLASSES: ClassVar[dict[str, Any]]
    """The generated classes of one flavour, by the host's names."""

    def __init__(self, target: Target) -> None:
        self._target = target

    def __init_subclass__(cls, served: str | None = None) -> None:
        if served:
            cls._CLASSES[served] = cls

    def __repr__(self) -> str:
        return f"<{type(self).__name__}>"

    def _locate(self) -> Target:
        return self._target

    def _root(self: Kind) -> Kind:
        """The client's `Session`, which has only the members of the flavour's base class."""
        root: Kind = root_of(self._CLASSES["Session"], self)
        return root

    def _get(self, name: str, shape: Shape = None) -> Any:
        target = self._locate()
        request = b'{"id":%d,"name":"%s"}' % (target.id, name.encode())
        outcome = target.session.exchange(MESSAGE_GET, request)
        value = outcome.get("value")
        if shape is None and type(value) in (float, int, bool, str):
            return value
        return self._new_call(Inbox(threading.current_thread())).result(shape, outcome)

    def _call(self, name: str, *arguments: object, shape: Shape = None) -> Any:
        return self._run(self._new_call(Inbox(threading.current_thread())), name, arguments, shape)

    def _listen(self, name: str, *arguments: object, shape: Shape = None) -> Any:
        with self._locate().session.lock:
            inbox = self._listeners()
        return self._run(self._new_call(inbox), name, arguments, shape)

    def _listeners(self) -> Inbox:
        """The inbox of what runs the listeners in the background."""
        raise NotImplementedError

    def _run(self, call: Call, name: str, arguments: tuple[object, ...], shape: Shape) -> Any:
        try:
            call.begin(name, arguments)
            return call.result(shape)
        finally:
            call.end()

    def _new_call(self, inbox: Inbox) -> Call:
        return Call(self._locate(), inbox, self._wrap, target_of)

    def _wrap(self, target: Target, kind: str) -> object:
        made = self._CLASSES[kind]
        return target.session.objects.setdefault((made, target.id), made(target))


def target_of(value: object) -> Target | None:
    if not isinstance(value, RemoteObject):
        return None
    return value._locate()  # pyright: ignore[reportPrivateUsage]


def root_of(kind: type[Kind], subject: object) -> Kind:
    """The session of an object, or of the first in a list."""
    members: Any = subject
    is_list = members.__class__ in (list, tuple) and len(members) > 0
    target = target_of(members[0] if is_list else subject)
    if target is None:
        raise TypeError(f"Expected an object of an open system, not {subject!r}.")
    return kind(Target(target.session, None))
