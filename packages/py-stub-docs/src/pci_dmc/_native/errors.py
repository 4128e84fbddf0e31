"""Every way in which loading fails, each with its own words and remedy."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Literal

from ..generated.tables import Constants

Reason = Literal[
    "not-found",
    "wrong-bitness",
    "card-library-missing",
    "not-delta",
    "not-windows",
    "load-failed",
    "missing-function",
    "disputed-arguments",
    "buffer-overrun",
    "card-in-use",
]

_NAME_IT = "give its file or folder as `library` or in PCI_DMC_LIBRARY"
_DISPATCHER = f"{Constants.DISPATCHER64} (32-bit: {Constants.DISPATCHER32})"
_CARD_LIBRARY = f"{Constants.CARD_LIBRARY64} (32-bit: {Constants.CARD_LIBRARY32})"


class LibraryError(Exception):
    """Delta's library could not be loaded or entered. The message ends with the remedy."""

    reason: Reason
    """The kind of failure, for programs to tell apart. Later releases may add reasons."""
    remedy: str
    """What to do about it."""

    def __init__(self, reason: Reason, problem: str, remedy: str) -> None:
        super().__init__(reason, problem, remedy)
        self.reason = reason
        self.remedy = remedy

    def __str__(self) -> str:
        problem: str = self.args[1]
        return problem + ("\n" if "\n" in problem else " ") + self.remedy


def _listed(places: Sequence[str]) -> str:
    return "".join(f"\n  {place}" for place in places)


def not_found(places: Sequence[str], names: Sequence[str] = ()) -> LibraryError:
    """``names`` were sought in each of ``places``; without names, the places are whole paths."""
    sought = f"Looked for {', '.join(names)} in:" if names else "Tried:"
    return LibraryError(
        "not-found",
        f"Delta's PCI-DMC library was not found. {sought}{_listed(places)}",
        f"Install Delta's driver package, or {_NAME_IT}. "
        'The current directory is searched only for a path that starts with "./".',
    )


def wrong_bitness(path: str, library: str, python: str) -> LibraryError:
    return LibraryError(
        "wrong-bitness",
        f"{path} is a {library} DLL, but this Python is {python}.",
        f"Use a {python} DLL or a {library} Python. The file's name does not tell its bitness.",
    )


def card_library_missing(dispatcher: str, name: str, folders: Sequence[str]) -> LibraryError:
    return LibraryError(
        "card-library-missing",
        f"{dispatcher} needs the card DLL {name}, which is in none of these folders:"
        + _listed(folders),
        f"Copy {name} from the same driver package into the dispatcher's folder.",
    )


def not_delta(path: str, why: str = "it exports none of its functions") -> LibraryError:
    return LibraryError(
        "not-delta",
        f"{path} is not Delta's PCI-DMC library: {why}.",
        f"Find {_DISPATCHER} in Delta's driver package, and {_NAME_IT}.",
    )


def not_windows(platform: str) -> LibraryError:
    return LibraryError(
        "not-windows",
        f"Delta's PCI-DMC library runs only on Windows, and this is {platform}.",
        "To test without a card, give `Api` a unittest.mock.Mock(spec=Driver).",
    )


def load_failed(path: str, cause: object, remedy: str) -> LibraryError:
    why = str(cause).partition("\n")[0].strip().removesuffix(".")
    return LibraryError("load-failed", f"{path} could not be loaded: {why}.", remedy)


def missing_function(
    symbol: str, path: str, only_in: str | None, since: int | None, until: int | None
) -> LibraryError:
    or_later = f" of {since} or later" if since else ""
    if until:
        remedy = (
            "No known dispatcher has it, and later card DLLs may lack it too: "
            f"give {_CARD_LIBRARY} of {until} as `library`."
        )
    elif only_in == "cardLibrary":
        library = _CARD_LIBRARY + or_later
        remedy = f"Only the card DLL is known to have it: give {library} as `library`."
    elif only_in == "dispatcher":
        remedy = f"Only the dispatcher has it: give {_DISPATCHER} as `library`."
    else:
        which = or_later or " with it"
        remedy = f"Install a version of Delta's driver package{which}. Other functions still work."
    return LibraryError("missing-function", f"{path} does not export {symbol}.", remedy)


def disputed_arguments(symbol: str) -> LibraryError:
    return LibraryError(
        "disputed-arguments",
        f"{symbol} was not called: the sources disagree on its number of arguments, "
        "and in a 32-bit process the wrong number corrupts the stack.",
        "Use a 64-bit Python and library.",
    )


def buffer_overrun(symbol: str, name: str, used: int, written: int) -> LibraryError:
    return LibraryError(
        "buffer-overrun",
        f"{symbol} wrote {written} elements or more to {name}, whose length was inferred to be "
        f"{used}. The call was made, and its result is lost.",
        "Please report this with the version of the library. "
        "Until then, call the driver itself with a far longer buffer.",
    )
