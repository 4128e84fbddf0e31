"""The library behind a driver."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

LibraryKind = Literal["dispatcher", "cardLibrary"]


@dataclass(frozen=True)
class LibraryInfo:
    """Which of Delta's files a driver calls."""

    path: str
    """The full path of the file that takes the calls."""
    kind: LibraryKind
    """The dispatcher, which programs usually load, or the card DLL behind it."""
    card_library_path: str | None
    """The card DLL that was loaded for a dispatcher."""
