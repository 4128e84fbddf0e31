# Generated from spec/. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from typing import NamedTuple


class OutputSwitch(NamedTuple):
    """A terminal of an output module, and what it is switched to."""

    node: int
    """The module's node. Range: 1 to 32. In C: `U16 node`."""
    slot: int
    """Its slot. Range: 0 to 3. In C: `U16 slot`."""
    bit: int
    """The terminal, counted on through the ports. Range: 0 to 63. In C: `U16 bit`."""
    value: int
    """1 for on and 0 for off. Range: 0 to 1. In C: `U16 value`."""
