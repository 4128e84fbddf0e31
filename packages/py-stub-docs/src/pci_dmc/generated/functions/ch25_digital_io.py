# Generated from spec/functions/25-digital-io.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._native.functions import Function, LazyFunctions


class DigitalIoDriver(LazyFunctions):
    """Digital modules: chapter 25 of the manual."""

    _DMC_01_get_rm_input_value = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "port": "U16", "value": "U16*"}
    )
    _DMC_01_set_rm_input_filter = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "port": "U16", "value": "U16"}
    )
    _DMC_01_set_rm_input_filter_enable = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "port": "U16", "enable": "U16"}
    )
    _DMC_01_set_rm_output_value = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "port": "U16", "value": "U16"}
    )
    _DMC_01_set_rm_output_value_error_handle = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "port": "U16", "value": "U16"}
    )
    _DMC_01_get_rm_output_value = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "port": "U16", "value": "U16*"}
    )
    _DMC_01_get_rm_output_value_error_handle = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "port": "U16", "value": "U16*"}
    )
    _DMC_01_set_rm_output_active = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "Enable": "U16"}
    )
