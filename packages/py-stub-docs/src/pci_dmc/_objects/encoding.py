"""Turns a program's arguments into the protocol's values."""

from __future__ import annotations

import math
import numbers
import os
from collections.abc import Iterable, Mapping, Set
from enum import Enum, IntFlag
from typing import Any, Callable

from .._address import Address
from .shapes import WORD, Record, Untagged, Words, camel_case

Adopt = Callable[[Any], object]
"""Gives the protocol's value for an object, a callback, a source or the signal; None for others."""

_UNDEFINED = {"$": "undefined"}


def encode(value: Any, adopt: Adopt) -> Any:
    kind: object = value.__class__
    if kind is float:
        return value if math.isfinite(value) else {"$": "number", "value": _spelled(value)}
    if kind is int or kind is str or kind is bool:
        return value
    if kind is tuple or kind is list:
        return [encode(item, adopt) for item in value]
    if isinstance(value, Record):
        return _record(value, adopt)
    return _UNDEFINED if value is None else adopt(value) or _unusual(value, adopt)


def _spelled(number: float) -> str:
    return "NaN" if math.isnan(number) else "Infinity" if number > 0 else "-Infinity"


def _record(record: Record, adopt: Adopt) -> dict[str, object]:
    fields: dict[str, object] = {"kind": record.KIND} if record.KIND else {}
    for name, value in vars(record).items():
        if value is not None:
            is_word = record.SHAPES.get(name) in (WORD, [WORD])
            fields[camel_case(name)] = encode(Words(value) if is_word else value, adopt)
    return fields


def _in_camel_case(words: Any) -> object:
    if isinstance(words, str):
        return camel_case(words)
    return [*map(_in_camel_case, words)] if words.__class__ in (list, tuple) else words


def _entries(mapping: Any, adopt: Adopt) -> object:
    # An option that is None is left out.
    entries = {str(key): encode(item, adopt) for key, item in mapping.items()}
    entries = {key: item for key, item in entries.items() if item is not _UNDEFINED}
    return {"$": "record", "entries": [*entries.items()]} if "$" in entries else entries


def _unusual(value: Any, adopt: Adopt) -> object:
    anything: Any = value
    if isinstance(value, Mapping):
        return _entries(anything, adopt)
    if isinstance(value, Words):
        return encode(_in_camel_case(value.value), adopt)
    if isinstance(value, Untagged):
        encoded = encode(value.value, adopt)
        if isinstance(value.value, Record):
            encoded.pop("kind", None)
        return encoded
    if isinstance(value, Address):
        return {
            "card": value.card,
            "node": value.node,
            **({"slot": value.slot} if value.slot else {}),
        }
    if isinstance(value, IntFlag):
        flags = type(value).__members__.items()
        return {camel_case(name.lower()): True for name, flag in flags if flag & value}
    if isinstance(value, Enum):
        return value.value
    if isinstance(value, os.PathLike):
        return os.path.abspath(anything)
    # NumPy's arrays and numbers.
    if hasattr(anything, "tolist"):
        return encode(anything.tolist(), adopt)
    if isinstance(value, (str, numbers.Real)):
        return str(value) if isinstance(value, str) else encode(float(value), adopt)
    # A set has no order, and so can be neither a point nor a group.
    if isinstance(value, Iterable) and not isinstance(value, (Set, bytes)):
        return [encode(item, adopt) for item in anything]
    raise TypeError(f"A {type(anything).__name__} cannot be sent to the machine: {anything!r}.")
