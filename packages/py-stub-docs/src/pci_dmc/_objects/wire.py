"""The values of the protocol that JSON lacks, as they arrive."""

from __future__ import annotations

import base64
import json
import sys
from array import array
from collections import deque
from typing import Any, NamedTuple
from weakref import WeakValueDictionary


class Reference:
    """An object of the host, which keeps it for as long as this lives."""

    def __init__(self, id: int, kind: str, dropped: deque[int]) -> None:
        self.id = id
        self.kind = kind
        self._dropped = dropped

    def __del__(self) -> None:
        self._dropped.append(self.id)


class Promise(NamedTuple):
    id: int


class Remover(NamedTuple):
    """A function of the host that removes a listener or undoes something."""

    id: int


class Failure(NamedTuple):
    """An error of the host."""

    kind: str
    message: str
    fields: dict[str, Any]


class Thrown(NamedTuple):
    """An exception of this program, which the host gives back."""

    id: int


class Reader:
    """Parses replies, and gives one `Reference` for each object."""

    def __init__(self) -> None:
        self._references: WeakValueDictionary[int, Reference] = WeakValueDictionary()
        self.dropped: deque[int] = deque()
        self._decoder = json.JSONDecoder(object_hook=self._special)

    def parse(self, body: bytes) -> Any:
        return self._decoder.raw_decode(body.decode() or "{}")[0]

    def take_dropped(self) -> list[int]:
        """The objects that the program has let go of, and has not been given again since."""
        ids = {self.dropped.popleft() for _ in range(len(self.dropped))}
        return [id for id in ids if id not in self._references]

    def _special(self, value: dict[str, Any]) -> object:
        kind = value.get("$")
        if kind is None:
            return value
        if kind == "object":
            known = self._references.get(value["id"])
            if known is None:
                known = Reference(value["id"], value["class"], self.dropped)
                self._references[known.id] = known
            return known
        if kind == "numbers":
            numbers = array("d", base64.b64decode(value["base64"]))
            if sys.byteorder == "big":
                numbers.byteswap()
            return numbers
        if kind == "number":
            return float(value["value"])
        if kind == "record":
            return dict(value["entries"])
        if kind == "error":
            return Failure(value["class"], value["message"], value["fields"])
        by_id = {"promise": Promise, "function": Remover, "thrown": Thrown}.get(kind)
        return by_id and by_id(value["id"])
