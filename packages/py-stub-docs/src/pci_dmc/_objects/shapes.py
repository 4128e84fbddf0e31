"""What the generated classes say about a value, where JSON alone does not tell its type."""

from __future__ import annotations

import re
from functools import lru_cache
from typing import Any, Callable, ClassVar, Mapping, NamedTuple, Sequence

Shape = Any
"""A record, an enum, `WORD`, `NUMBERS`, `[item]`, `(first, second)`, `{str: item}` or None."""

WORD = object()
"""A choice whose words are in snake case here, and in camel case in the host."""

NUMBERS = object()
"""An array of floats."""

SIGNAL = object()
"""Stands for the signal that Ctrl-C or a cancelled task aborts."""


class Record:
    """A dataclass that travels to or from a host."""

    SHAPES: ClassVar[Mapping[str, Shape]] = {}
    KIND: ClassVar[str] = ""


class Words(NamedTuple):
    """An argument that is a `WORD`, or a list of them."""

    value: object


class Untagged(NamedTuple):
    """A segment as the argument of a method that knows its kind."""

    value: object


class Source(NamedTuple):
    """An argument that the host may read as it goes."""

    items: object


class Callback(NamedTuple):
    """A function of the program, with the shapes of its arguments."""

    function: Callable[..., object] | None
    shapes: Sequence[Shape] = ()


@lru_cache(maxsize=1024)
def camel_case(name: str) -> str:
    return re.sub("_(.?)", lambda match: match[1].upper(), name)


@lru_cache(maxsize=1024)
def snake_case(name: str) -> str:
    return re.sub("(?<=[a-z0-9])(?=[A-Z])", "_", name).lower()
