"""The library behind a driver."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

LibraryKind = Literal["dispatcher", "cardLibrary", "dropIn"]


@dataclass(frozen=True)
class LibraryInfo:
    """Which of Delta's files a driver calls."""

    path: str
    """The full path of the file that takes the calls."""
    kind: LibraryKind
    """The dispatcher, the card DLL behind it, or this project's drop-in for the dispatcher."""
    card_library_path: str | None
    """The card DLL that was loaded for a dispatcher."""
