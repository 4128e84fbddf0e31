# Generated from spec/functions/batch-reads.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._native.functions import Function, LazyFunctions


class BatchReadsDriver(LazyFunctions):
    """Batch reads: beyond the manual."""

    _DMC_01_motion_done_multi_axes = Function(
        "I16",
        {"CardNo": "U16", "AxisNum": "U16", "NodeID": "U16*", "SlotID": "U16*", "MC_status": "U16*"},
        since=2017,
    )
    _DMC_01_motion_status_multi_axes = Function(
        "I16",
        {"CardNo": "U16", "AxisNum": "U16", "NodeID": "U16*", "SlotID": "U16*", "MC_status": "U32*"},
        since=2017,
    )
    _DMC_01_get_command_multi_axes = Function(
        "I16",
        {"CardNo": "U16", "AxisNum": "U16", "NodeID": "U16*", "SlotID": "U16*", "cmd": "I32*"},
        since=2017,
    )
    _DMC_01_get_position_multi_axes = Function(
        "I16",
        {"CardNo": "U16", "AxisNum": "U16", "NodeID": "U16*", "SlotID": "U16*", "pos": "I32*"},
        since=2017,
    )
    _DMC_01_get_target_pos_multi_axes = Function(
        "I16",
        {"CardNo": "U16", "AxisNum": "U16", "NodeID": "U16*", "SlotID": "U16*", "pos": "I32*"},
        since=2017,
    )
    _DMC_01_get_torque_multi_axes = Function(
        "I16",
        {"CardNo": "U16", "AxisNum": "U16", "NodeID": "U16*", "SlotID": "U16*", "torque": "I16*"},
        since=2017,
    )
    _DMC_01_get_current_speed_multi_axes = Function(
        "I16",
        {"CardNo": "U16", "AxisNum": "U16", "NodeID": "U16*", "SlotID": "U16*", "speed": "I32*"},
        since=2017,
    )
    _DMC_01_get_current_speed_rpm_multi_axes = Function(
        "I16",
        {"CardNo": "U16", "AxisNum": "U16", "NodeID": "U16*", "SlotID": "U16*", "rpm": "I32*"},
        since=2017,
    )
    _DMC_01_get_buffer_length_multi_axes = Function(
        "I16",
        {
            "CardNo": "U16",
            "AxisNum": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "bufferLength": "U16*",
        },
        since=2017,
    )
    _DMC_01_get_rm_input_value_multi_axes = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "port0": "U16*",
            "port1": "U16*",
            "port2": "U16*",
            "port3": "U16*",
        },
        since=2017,
    )
    _DMC_01_get_04ad_data_multi_axes = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "value0": "U16*",
            "value1": "U16*",
            "value2": "U16*",
            "value3": "U16*",
        },
        since=2017,
    )
