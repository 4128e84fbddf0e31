# Generated from spec/functions/13-servo-and-buffer.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._native.functions import Function, LazyFunctions


class ServoAndBufferDriver(LazyFunctions):
    """Servo power, buffer and groups: chapter 13 of the manual."""

    _DMC_01_ipo_set_svon = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "ON_OFF": "U16"}
    )
    _DMC_01_get_buffer_length = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "bufferLength": "U16*"}
    )
    _DMC_01_command_buf_clear = Function("I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16"})
    _DMC_01_buf_dwell = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "dwell_cnt": "I32"}
    )
    _DMC_01_set_group = Function(
        "I16",
        {"CardNo": "U16", "NodeID": "U16*", "SlotID": "U16*", "NodeID_Num": "U16", "enable": "U16"},
    )
