"""Where an axis or a module is."""

from __future__ import annotations

from dataclasses import dataclass

from ._calls.checks import Checks
from .generated.tables import ADDRESS_RANGES


@dataclass(frozen=True)
class Address:
    """An axis or a module. It is checked when it is made, and cannot change."""

    card: int
    """The number set on the card's DIP switch."""
    node: int
    """The device's ID on the ring."""
    slot: int = 0
    """The channel of an RM04PI in mode 1; otherwise 0."""

    def __post_init__(self) -> None:
        checks = Checks("Address")
        for part, (low, high) in ADDRESS_RANGES.items():
            object.__setattr__(self, part, checks.integer(part, getattr(self, part), low, high))

    def __str__(self) -> str:
        return f"card {self.card}, node {self.node}" + (f", slot {self.slot}" if self.slot else "")
