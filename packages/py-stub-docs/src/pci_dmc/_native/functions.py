"""Binds each C function when it is first used."""

from __future__ import annotations

from ctypes import CDLL
from typing import Any, Callable, NoReturn

from .c_types import C_TYPES, IS_32_BIT, function_type
from .claim import Claim
from .errors import disputed_arguments, missing_function
from .interrupts import Interrupts
from .library_info import LibraryInfo
from .lock import LIBRARY_LOCK

_LINK = "_DMC_01_link_interrupt"
_CLOSE = "_DMC_01_close"
_OPENERS = ("_DMC_01_open", "_DMC_01_open_assign")


class Function:
    """A C prototype, in Delta's types. Read from a driver, it gives the bound function."""

    def __init__(
        self,
        returns: str,
        params: dict[str, str],
        only_in: str | None = None,
        card_library_omits: tuple[str, ...] = (),
        card_library_types: dict[str, str] | None = None,
        since: int | None = None,
        until: int | None = None,
        disputed: bool = False,
    ) -> None:
        self.symbols: list[str] = []
        self.returns = returns
        self.params = params
        self.only_in = only_in
        self.card_library_omits = card_library_omits
        self.card_library_types = card_library_types or {}
        self.since = since
        self.until = until
        self.disputed = disputed

    def __set_name__(self, owner: type, name: str) -> None:
        # The present symbol comes first, and then any that older libraries have in its place.
        self.symbols.append(name)

    def card_library_params(self) -> dict[str, str]:
        """What the card DLL takes when it is loaded without the dispatcher."""
        params = {**self.params, **self.card_library_types}
        omitted = list(self.card_library_omits)
        # If only some versions take the last arguments, passing them is right for all.
        for name in reversed(params) if self.disputed else ():
            if name not in omitted:
                break
            omitted.remove(name)
        return {name: c_type for name, c_type in params.items() if name not in omitted}

    def exported_by(self, dll: CDLL) -> str | None:
        return next((symbol for symbol in self.symbols if hasattr(dll, symbol)), None)

    def __get__(self, driver: LazyFunctions | None, owner: type) -> object:
        if driver is None:
            return self
        # The driver's own attribute hides this one from now on.
        bound = driver._bind(self)  # pyright: ignore[reportPrivateUsage]
        return vars(driver).setdefault(self.symbols[0], bound)


def declared_functions(driver_type: type) -> dict[str, Function]:
    members = [member for chapter in driver_type.__mro__ for member in vars(chapter).items()]
    return {name: it for name, it in members if isinstance(it, Function)}


class LazyFunctions:
    """What a driver has besides its C functions. `load_driver` makes one."""

    library: LibraryInfo
    """The file that takes the calls."""

    def __init__(self, dll: CDLL, library: LibraryInfo) -> None:
        self.library = library
        self._dll = dll
        self._interrupts = Interrupts()
        self._claim = Claim(library.path)

    def missing_functions(self) -> list[str]:
        """The symbols that this library does not export."""
        functions = dict.fromkeys(declared_functions(type(self)).values())
        return [it.symbols[0] for it in functions if not it.exported_by(self._dll)]

    def _bind(self, function: Function) -> Callable[..., object]:
        symbol, count = function.symbols[0], len(function.params)
        exported = function.exported_by(self._dll)
        # There the function pops its own arguments. In 64 bits, one too many does no harm.
        if not exported or (function.disputed and IS_32_BIT):

            def refuse(*_arguments: object) -> NoReturn:
                if exported:
                    raise disputed_arguments(symbol)
                where = function.only_in, function.since, function.until
                raise missing_function(symbol, self.library.path, *where)

            return refuse

        native = self._with_upkeep(symbol, self._native(function, exported))

        def locked(*arguments: object) -> object:
            if len(arguments) != count:
                raise TypeError(f"{symbol} takes {count} arguments, not {len(arguments)}.")
            with LIBRARY_LOCK:
                return native(*arguments)

        return locked

    def _native(self, function: Function, exported: str) -> Callable[..., Any]:
        alone = self.library.kind == "cardLibrary"
        params = function.card_library_params() if alone else function.params
        types = [C_TYPES[c_type] for c_type in params.values()]
        native = function_type(C_TYPES[function.returns], *types)((exported, self._dll))
        if len(params) == len(function.params):
            return native

        def without_omitted(*arguments: object) -> object:
            named = zip(function.params, arguments)
            return native(*(argument for name, argument in named if name in params))

        return without_omitted

    def _with_upkeep(self, symbol: str, native: Callable[..., Any]) -> Callable[..., object]:
        def link(card: int, handler: object) -> int:
            return self._interrupts.link(native, card, handler)

        def close() -> None:
            self._interrupts.unlink_all()
            if not self._claim.refused:
                native()
            self._claim.release()

        def open_card(*arguments: object) -> object:
            # Behind the drop-in, a host decides who may use the card.
            if self.library.kind != "dropIn":
                self._claim.take()
            return native(*arguments)

        if symbol in _OPENERS:
            return open_card
        special: dict[str, Callable[..., object]] = {_LINK: link, _CLOSE: close}
        return special.get(symbol, native)
