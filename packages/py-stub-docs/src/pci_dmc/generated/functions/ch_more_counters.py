# Generated from spec/functions/more-counters.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._native.functions import Function, LazyFunctions


class MoreCountersDriver(LazyFunctions):
    """More on counters: beyond the manual."""

    _DMC_01_set_target_pos = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "pos": "I32"}, since=2017
    )
    _DMC_01_set_ref_counter = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "mode": "U16"}, since=2017
    )
    _DMC_01_set_position_ref_source = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "ref_source": "I16"}, since=2017
    )
    _DMC_01_get_position_ref_source = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "ref_source": "I16*"}, since=2017
    )
    _DMC_01_enable_ex_position = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "enable": "U16"}, since=2017
    )
    _DMC_01_set_virtual_command = Function(
        "I16",
        {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "virtual_command": "I32"},
        since=2017,
    )
    _DMC_01_get_virtual_command = Function(
        "I16",
        {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "virtual_command": "I32*"},
        since=2017,
    )
    _DMC_01_set_virtual_position = Function(
        "I16",
        {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "virtual_Position": "I32"},
        since=2017,
    )
    _DMC_01_disable_virtual_pos = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "on_off": "U16"}, since=2017
    )
    _DMC_01_set_command_mapping = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16"}, since=2017
    )
