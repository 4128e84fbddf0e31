# Generated from spec/functions/move-options.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._native.functions import Function, LazyFunctions


class MoveOptionsDriver(LazyFunctions):
    """Ramps, filters and coupled buffers: beyond the manual."""

    _DMC_01_set_scurve_rate = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "scurve_rate": "U16"}, since=2017
    )
    _DMC_01_set_acc_dec_2_slop = Function(
        "I16", {"CardNo": "U16", "time_slop_enable": "U16"}, since=2017
    )
    _DMC_01_set_normalamf_enable = Function(
        "I16", {"CardNo": "U16", "afteramf_Num": "U16", "enable": "U16"}, since=2017
    )
    _DMC_01_set_axis_normalamf_enable = Function(
        "I16",
        {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "filterTime": "U16", "enable": "U16"},
        since=2017,
    )
    _DMC_01_ROUNDING = Function("I16", {"CardNo": "U16", "Enable": "U16"}, since=2018)
    _DMC_01_set_cv_mode = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "flag_const_v": "U16",
            "flag_dec_c": "U16",
        },
        since=2017,
        disputed=True,
        card_library_types={"CardNo":"I16"},
        card_library_omits=("flag_dec_c",),
    )
    _DMC_01_set_interrutp_buffer = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16"}, since=2017
    )
    _DMC_01_reference_pos_move_config = Function(
        "I16",
        {
            "CardNo": "U16",
            "MasterNodeID": "U16",
            "MasterSlotID": "U16",
            "SlaveNodeID": "U16",
            "SlaveSlotID": "U16",
            "ReferencePos": "I32",
            "Dir": "I16",
        },
        since=2018,
    )
    _DMC_01_buffer_correlation_master_slave = Function(
        "I16",
        {
            "CardNo": "U16",
            "Slave_Node_Num": "U16",
            "Master_NodeID": "U16",
            "Slave_NodeID": "U16*",
            "Slave_SlotID": "U16",
            "Enable": "I16",
        },
        since=2018,
    )
    _DMC_01_buffer_correlation_master = Function(
        "I16",
        {"CardNo": "I16", "NodeID": "U16", "SlotID": "U16", "Enable": "I16"},
        only_in="cardLibrary",
        since=2020,
    )
    _DMC_01_buffer_correlation = Function(
        "I16",
        {"CardNo": "I16", "NodeID": "U16", "SlotID": "U16", "Enable": "I16"},
        only_in="cardLibrary",
        since=2020,
    )
    _DMC_01_buffer_correlation_status = Function(
        "I16",
        {
            "CardNo": "U16",
            "Master_NodeID": "U16*",
            "correlation_NodeID": "U16*",
            "correlation_enable": "U16*",
        },
        since=2018,
    )
