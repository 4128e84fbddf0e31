# Generated from spec/functions/27-pulse-module.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._native.functions import Function, LazyFunctions


class PulseModuleDriver(LazyFunctions):
    """RM04PI settings: chapter 27 of the manual."""

    _DMC_01_set_rm_04pi_ipulser_mode = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "mode": "U16"}
    )
    _DMC_01_set_rm_04pi_opulser_mode = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "mode": "U16"}
    )
    _DMC_01_set_rm_04pi_svon_polarity = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "polarity": "U16"}
    )
    _DMC_01_set_rm_04pi_DO2 = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "ON_OFF": "U16"}
    )
    _DMC_01_set_rm_04pi_homing_ratio = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "ratio": "U16"}
    )
    _DMC_01_04pi_set_poweron = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "ON_OFF": "U16"}
    )
    _DMC_01_rm_04PI_get_buffer = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "bufferLength": "U16*"}
    )
