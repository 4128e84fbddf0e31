# Generated from spec/functions/08-sdo.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._native.functions import Function, LazyFunctions


class SdoDriver(LazyFunctions):
    """SDO messages: chapter 8 of the manual."""

    _DMC_01_check_canopen_lock = Function("I16", {"CardNo": "U16", "lock": "U16*"})
    _DMC_01_get_canopen_ret = Function("I16", {"CardNo": "U16", "COBID": "U16*", "value": "U8*"})
    _DMC_01_set_pdo_mode = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "Enable": "U16"}
    )
    _DMC_01_send_message = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "Index": "U16",
            "SubIdx": "U16",
            "DataType": "U16",
            "Value0": "U16",
            "Value1": "U16",
            "Value2": "U16",
            "Value3": "U16",
        },
    )
    _DMC_01_send_message3 = Function(
        "I16",
        {
            "CardNo": "U16",
            "Index": "U16*",
            "SubIdx": "U16*",
            "DataType": "U16*",
            "Value0": "U16*",
            "Value1": "U16*",
            "Value2": "U16*",
            "Value3": "U16*",
        },
    )
    _DMC_01_read_message = Function(
        "I16",
        {
            "CardNo": "U16",
            "Cmd": "U16*",
            "COBID": "U16*",
            "SubIdx": "U16*",
            "Value0": "U16*",
            "Value1": "U16*",
            "Value2": "U16*",
            "Value3": "U16*",
        },
    )
    _DMC_01_read_message2 = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "Cmd": "U16*",
            "COBID": "U16*",
            "SubIdx": "U16*",
            "Value0": "U16*",
            "Value1": "U16*",
            "Value2": "U16*",
            "Value3": "U16*",
            "cnt": "U16*",
        },
    )
    _DMC_01_get_message = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "Index": "U16",
            "SubIdx": "U16",
            "Cmd": "U16*",
            "COBID": "U16*",
            "SubIndex": "U16*",
            "Value0": "U16*",
            "Value1": "U16*",
            "Value2": "U16*",
            "Value3": "U16*",
        },
    )
    _DMC_01_reset_sdo_choke = Function("I16", {"CardNo": "U16"})
    _DMC_01_get_sdo_retry_history = Function("I16", {"CardNo": "U16", "cnt": "U32*"})
