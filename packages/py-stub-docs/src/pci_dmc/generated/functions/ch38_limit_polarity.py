# Generated from spec/functions/38-limit-polarity.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._native.functions import Function, LazyFunctions


class LimitPolarityDriver(LazyFunctions):
    """RM04PI limit polarity: chapter 38 of the manual."""

    _DMC_01_rm_04pi_set_MEL_polarity = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "inverse": "U16"}
    )
    _DMC_01_rm_04pi_get_MEL_polarity = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "data": "U16*"}
    )
    _DMC_01_rm_04pi_set_PEL_polarity = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "inverse": "U16"}
    )
    _DMC_01_rm_04pi_get_PEL_polarity = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "data": "U16*"}
    )
