"""Turns what a host sent into Python's records, enums and exceptions."""

from __future__ import annotations

import dataclasses
import re
from array import array
from enum import IntFlag
from typing import Any, Callable, cast

from .._address import Address
from .._errors import ArgumentError, DmcError
from .._host.errors import HostError
from .generated.errors import ERRORS
from .generated.names import NAMES
from .shapes import NUMBERS, WORD, Shape, camel_case, snake_case
from .wire import Failure, Reference, Remover, Thrown

Resolve = Callable[[Any], object]
"""Gives what a `Reference`, a `Remover` or a `Thrown` stands for."""

_BUILT_IN: dict[str, type[Exception]] = {
    "TimeoutError": TimeoutError,
    "RangeError": ValueError,
    "TypeError": TypeError,
}


def decode(value: Any, shape: Shape, resolve: Resolve) -> Any:
    if value is None:
        # A batch has no column for a signal that was not sampled.
        return array("d") if shape is NUMBERS else None
    if isinstance(value, (Reference, Remover, Thrown)):
        return resolve(value)
    if isinstance(value, Failure):
        return _exception(value, resolve)
    if isinstance(value, list):
        return _sequence(value, shape, resolve)
    if isinstance(value, dict):
        return _record(value, shape, resolve)
    if shape is WORD:
        return snake_case(value)
    return shape(value) if callable(shape) else value


def _sequence(items: Any, shape: Shape, resolve: Resolve) -> object:
    if type(shape) is tuple:
        shapes = cast("tuple[Shape, ...]", shape)
        return tuple(decode(item, own, resolve) for item, own in zip(items, shapes))
    return [decode(item, shape and shape[0], resolve) for item in items]


def _record(fields: Any, shape: Shape, resolve: Resolve) -> object:
    if not callable(shape):
        return {key: decode(item, shape and shape[str], resolve) for key, item in fields.items()}
    kind: Any = shape
    if kind is Address:
        return Address(fields["card"], fields["node"], fields.get("slot") or 0)
    if issubclass(kind, IntFlag):
        return _flags(fields, kind)
    names = (field.name for field in dataclasses.fields(kind))
    return kind(*(decode(fields.get(camel_case(it)), kind.SHAPES.get(it), resolve) for it in names))


def _flags(fields: dict[str, Any], kind: type[IntFlag]) -> IntFlag:
    # The fields overrule the raw word, in which a reversed axis has the drive's limit switches.
    word: int = fields["raw"]
    for name, flag in kind.__members__.items():
        word = word | flag.value if fields[camel_case(name.lower())] else word & ~flag.value
    return kind(word)


def _in_python(text: str) -> str:
    """A message with Python's names for methods and options. What is quoted is the user's."""
    return re.sub(r'"[^"]*"|\w+', lambda it: snake_case(it[0]) if it[0] in NAMES else it[0], text)


def _exception(failure: Failure, resolve: Resolve) -> Exception:
    kind, text, fields = failure
    # G-code's remedies name keys of the machine file, which are the same in every language.
    message = text if kind == "GcodeError" else _in_python(text)
    error: Exception
    shapes: dict[str, Shape] = {}
    if kind == "ArgumentError":
        parameter = _in_python(fields["parameter"])
        action, _, problem = message.partition(f": {parameter} ")
        error = ArgumentError(action, parameter, problem.removesuffix("."))
    elif kind == "DmcError":
        error = DmcError(message.rpartition(" failed: ")[0], fields["symbol"], fields["code"])
    elif kind in ERRORS:
        error_class, shapes = ERRORS[kind]
        error = error_class(message)
    else:
        built_in = _BUILT_IN.get(fields.get("name") or kind)
        error = (
            built_in(message) if built_in else HostError(fields.get("reason", "failed"), message)
        )
    for name in {*shapes, *map(snake_case, fields)} - {"name", "cause", *vars(error)}:
        setattr(error, name, decode(fields.get(camel_case(name)), shapes.get(name), resolve))
    cause = decode(fields.get("cause"), None, resolve)
    error.__cause__ = cause if isinstance(cause, BaseException) else None
    return error
