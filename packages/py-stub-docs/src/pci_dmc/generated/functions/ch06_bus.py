# Generated from spec/functions/06-bus.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._native.functions import Function, LazyFunctions


class BusDriver(LazyFunctions):
    """The bus and the card: chapter 6 of the manual."""

    _DMC_01_initial_bus = Function("I16", {"CardNo": "U16"})
    _DMC_01_start_ring = Function("I16", {"CardNo": "U16", "RingNo": "U8"})
    _DMC_01_get_device_table = Function("I16", {"CardNo": "U16", "value": "U16*"})
    _DMC_01_get_node_table = Function("I16", {"CardNo": "U16", "NodeIDTable": "U32*"})
    _DMC_01_check_card_running = Function("I16", {"CardNo": "U16", "running": "U16*"})
    _DMC_01_reset_card = Function("I16", {"CardNo": "U16"})
    _DMC_01_check_nodeno = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "exist": "U16*"}
    )
    _DMC_01_get_master_connect_status = Function("I16", {"CardNo": "U16", "Protocal": "U16*"})
    _DMC_01_get_mailbox_Error = Function("I16", {"CardNo": "U16", "error_cnt": "U32*"})
    _DMC_01_get_mailbox_cnt = Function(
        "I16", {"CardNo": "U16", "PC_cnt": "U32*", "DSP_cnt": "U32*"}
    )
    _DMC_01_get_dsp_cnt = Function("I16", {"CardNo": "U16", "int_cnt": "U32*", "main_cnt": "U32*"})
    _DMC_01_set_dio_output = Function("I16", {"CardNo": "U16", "On_Off": "U16"})
    _DMC_01_get_dio_output = Function("I16", {"CardNo": "U16", "On_Off": "U16*"})
    _DMC_01_get_dio_input = Function("I16", {"CardNo": "U16", "On_Off": "U16*"})
    _DMC_01_get_cycle_time = Function("I16", {"CardNo": "U16", "time": "I32*"})
    _DMC_01_initial_bus2 = Function("I16", {})
    _DMC_01_motion_cnt = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "pc_mc_cnt": "U16*",
            "dsp_mc_cnt": "U16*",
        },
    )
