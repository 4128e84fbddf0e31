# Generated from spec/functions/cyclic-data.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._native.functions import Function, LazyFunctions


class CyclicDataDriver(LazyFunctions):
    """Cyclic data and the link's health: beyond the manual."""

    _DMC_01_send_message2 = Function(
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
        since=2017,
    )
    _DMC_01_pdo_write_servo_parameter = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "Group": "U16",
            "Index": "U16",
            "Data": "U32",
        },
        since=2017,
    )
    _DMC_01_pdo_check_servo_status = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "Status": "U16*"}, since=2017
    )
    _DMC_01_set_pdo_Wdata = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "slot": "U16",
            "Value0": "U16",
            "Value1": "U16",
            "Value2": "U16",
            "Value3": "U16",
        },
        since=2017,
    )
    _DMC_01_get_pdo_Wdata = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "slot": "U16",
            "Value0": "U16*",
            "Value1": "U16*",
            "Value2": "U16*",
            "Value3": "U16*",
        },
        since=2017,
    )
    _DMC_01_set_pdo_DWdata = Function(
        "I16",
        {"CardNo": "U16", "NodeID": "U16", "slot": "U16", "Value0": "U32", "Value1": "U32"},
        since=2017,
    )
    _DMC_01_get_pdo_DWdata = Function(
        "I16",
        {"CardNo": "U16", "NodeID": "U16", "slot": "U16", "Value0": "U32*", "Value1": "U32*"},
        since=2017,
    )
    _DMC_01_get_pdo_data16 = Function(
        "I16",
        {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "Index": "U16", "Value": "U16*"},
        since=2018,
    )
    _DMC_01_get_pdo_data32 = Function(
        "I16",
        {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "Index": "U16", "Value": "U32*"},
        since=2018,
    )
    _DMC_01_set_fr_DWdata = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "data": "U32"}, only_in="cardLibrary", since=2020
    )
    _DMC_01_pdo_Rx_error = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "Rx_error1": "U32*",
            "Rx_error2": "U32*",
            "set_get": "U16",
        },
        since=2017,
    )
    _DMC_01_pdo_Tx_error = Function(
        "I16",
        {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "Tx_error": "U32*", "set_get": "U16"},
        since=2017,
    )
    _DMC_01_pdo_Channel_error = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "ChannelA": "U32*",
            "ChannelB": "U32*",
            "set_get": "U16",
        },
        since=2020,
    )
    _DMC_01_set_slave_error_value = Function("I16", {"CardNo": "U16", "times": "U16"}, since=2017)
    _DMC_01_get_last_error_node_no = Function(
        "I16", {"CardNo": "U16", "ErrorNode": "U16*"}, since=2017
    )
    _DMC_01_set_adjoint_status = Function(
        "I16", {"CardNo": "U16", "adjoint_status": "U32"}, since=2017
    )
    _DMC_01_get_adjoint_status = Function(
        "I16", {"CardNo": "U16", "adjoint_status": "U32*"}, since=2017
    )
