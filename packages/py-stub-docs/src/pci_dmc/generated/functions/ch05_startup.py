# Generated from spec/functions/05-startup.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._native.functions import Function, LazyFunctions


class StartupDriver(LazyFunctions):
    """Opening the library: chapter 5 of the manual."""

    _DMC_01_open = Function("I16", {"existcard": "I16*"})
    _DMC_01_close = Function("void", {})
    _DMC_01_get_CardNo_seq = Function("I16", {"CardNo_seq": "U16", "CardNo": "U16*"})
    _DMC_01_pci_initial = Function("I16", {"CardNo": "U16"})
    _DMC_01_get_card_version = Function("I16", {"CardNo": "U16", "ver": "U16*"})
