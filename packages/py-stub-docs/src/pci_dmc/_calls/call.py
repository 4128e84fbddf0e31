"""One call of a wrapper, from its address to its status."""

from __future__ import annotations

from collections.abc import Sequence
from ctypes import Array, c_double, c_float
from typing import Any

from .._address import Address
from .._errors import ArgumentError, DmcError
from .._native.errors import LibraryError
from .._native.lock import LIBRARY_LOCK
from ..generated.driver import Driver
from ..generated.enums import ErrorCode
from ..generated.tables import ADDRESS_RANGES, ERRORS
from .buffers import Padded, allocate
from .checks import Checks


class Wrappers:
    """What the generated chapters of ``Api`` share."""

    def __init__(self, driver: Driver) -> None:
        self._driver = _checked_driver(driver)


def _checked_driver(driver: object) -> Driver:
    if not isinstance(driver, Driver):
        Checks("Api").refuse("driver", driver, "the result of load_driver()")
    return driver


class Call(Checks):
    """Remembers what was asked of whom, so that an error can say so."""

    __slots__ = ("_driver", "_symbol", "_subjects", "_padded")

    def __init__(self, driver: Driver, action: str, symbol: str) -> None:
        self.action = action
        self._driver = driver
        self._symbol = symbol
        self._subjects: Sequence[Address | int] = ()
        self._padded: list[Padded] = []

    def card(self, card: object) -> int:
        # The dispatcher indexes a table with the card number and checks nothing.
        number = self.integer("card", card, *ADDRESS_RANGES["card"])
        self._subjects = [number]
        return number

    def node(self, address: object) -> tuple[int, int]:
        return self.slot(address)[:2]

    def slot(self, address: object) -> tuple[int, int, int]:
        address = self._address("address", address)
        self._subjects = [address]
        return address.card, address.node, address.slot

    def axes(self, addresses: object, fewest: int, most: int) -> tuple[int, Array[Any], Array[Any]]:
        """Different axes of one card, as the arrays that C takes."""
        axes: list[Address] = []
        for i, entry in enumerate(self.entries("addresses", addresses, fewest, most)):
            name = f"addresses[{i}]"
            axis = self._address(name, entry)
            if axes and axis.card != axes[0].card:
                allowed = f"the card of the first axis ({axes[0].card})"
                self.refuse(f"{name}.card", axis.card, allowed)
            if any((axis.node, axis.slot) == (other.node, other.slot) for other in axes):
                raise ArgumentError(self.action, name, f"repeats {axis}")
            axes.append(axis)
        nodes, slots = allocate("U16", len(axes)), allocate("U16", len(axes))
        nodes[:] = [axis.node for axis in axes]
        slots[:] = [axis.slot for axis in axes]
        self._subjects = axes
        return axes[0].card, nodes, slots

    def slots(self, addresses: object, fewest: int, most: int) -> tuple[int, int, Array[Any]]:
        """Different slots of one node."""
        card, nodes, slots = self.axes(addresses, fewest, most)
        for i, node in enumerate(nodes):
            if node != nodes[0]:
                allowed = f"the node of the first axis ({nodes[0]})"
                self.refuse(f"addresses[{i}].node", node, allowed)
        return card, nodes[0], slots

    def copy_one(
        self, name: str, value: object, buffer: Array[Any], low: float, high: float
    ) -> Array[Any]:
        """Checks one number and puts it at the start of a buffer."""
        self._store(name, value, buffer, 0, low, high)
        return buffer

    def copy_list(
        self,
        name: str,
        values: object,
        buffer: Array[Any],
        count: int,
        low: float,
        high: float,
    ) -> Array[Any]:
        """Checks a list's length and every entry, and puts it at the start of a buffer."""
        for i, value in enumerate(self.entries(name, values, count, count)):
            self._store(f"{name}[{i}]", value, buffer, i, low, high)
        return buffer

    def copy_structs(
        self,
        name: str,
        values: object,
        buffer: Array[Any],
        count: int,
        struct: type[object],
        ranges: Sequence[tuple[float, float]],
    ) -> Array[Any]:
        """Checks a list of structs, and puts their fields in turn at the start of a buffer."""
        for i, entry in enumerate(self.entries(name, values, count, count)):
            if not isinstance(entry, struct):
                self.refuse(f"{name}[{i}]", entry, f"of the type {struct.__name__}")
            fields: dict[str, object] = getattr(entry, "_asdict")()
            for at, (field, value) in enumerate(fields.items()):
                index = i * len(ranges) + at
                self._store(f"{name}[{i}].{field}", value, buffer, index, *ranges[at])
        return buffer

    def padded_input(self, name: str, element: str, count: int) -> Array[Any]:
        self._padded.append(Padded(name, element, count, marked=False))
        return self._padded[-1].buffer

    def padded_output(self, name: str, element: str, count: int) -> Array[Any]:
        self._padded.append(Padded(name, element, count, marked=True))
        return self._padded[-1].buffer

    def padded_copy(self, name: str, addresses: Array[Any]) -> Array[Any]:
        buffer = self.padded_input(name, "U16", len(addresses))
        buffer[: len(addresses)] = addresses[:]
        return buffer

    def read(self, *arguments: object) -> None:
        """Even a remark fails a read, since the outputs may not have been written."""
        code = self._status(arguments)
        if code:
            raise self._failure(code)

    def command(self, *arguments: object) -> ErrorCode | None:
        """Gives the remark with which the card accepted the call, if any."""
        code = self._status(arguments)
        if not code:
            return None
        if code in ERRORS and ERRORS[code].remark:
            return ErrorCode(code)
        raise self._failure(code)

    def _address(self, name: str, value: object) -> Address:
        if not isinstance(value, Address):
            self.refuse(name, value, "an Address such as Address(card=0, node=1)")
        return value

    def _store(
        self, name: str, value: object, buffer: Array[Any], index: int, low: float, high: float
    ) -> None:
        element = getattr(buffer, "_type_")
        check = self.number if element in (c_double, c_float) else self.integer
        buffer[index] = check(name, value, low, high)

    def _status(self, arguments: tuple[object, ...]) -> int | None:
        # Held across both steps, or another thread's failure could replace the hidden code.
        with LIBRARY_LOCK:
            status: int | None = getattr(self._driver, self._symbol)(*arguments)
            for padded in self._padded:
                padded.check(self._symbol)
            if status == ErrorCode.HIDDEN_CODE:
                return self._hidden_code() or status
            return status

    def _hidden_code(self) -> int:
        # The dispatcher writes two codes: this card's, then the F01's.
        codes = allocate("U16", 2)
        try:
            self._driver._DMC_01_get_cardtype_errorcode(codes)
            self._driver._DMC_01_clear_cardtype_errorcode()
        except LibraryError:
            pass  # A library without these two must not hide the failure that is being reported.
        return int(codes[0])

    def _failure(self, code: int) -> DmcError:
        places = [f"card {it}" if isinstance(it, int) else str(it) for it in self._subjects]
        place = f" on {' and '.join(places)}" if places else ""
        return DmcError(self.action + place, self._symbol, code)
