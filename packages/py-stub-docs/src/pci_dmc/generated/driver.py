# Generated from spec/functions/. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from .._native.functions import Function, LazyFunctions


class Driver(LazyFunctions):
    """The card's C API, one to one: vendor symbols, ctypes arrays for pointers, and a status
    returned.

    Nothing is checked at this level. A short buffer corrupts memory, and a large number wraps.
    """

    _DMC_01_open = Function("I16", {"existcard": "I16*"})
    _DMC_01_close = Function("void", {})
    _DMC_01_get_CardNo_seq = Function("I16", {"CardNo_seq": "U16", "CardNo": "U16*"})
    _DMC_01_pci_initial = Function("I16", {"CardNo": "U16"})
    _DMC_01_get_card_version = Function("I16", {"CardNo": "U16", "ver": "U16*"})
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
    _DMC_01_read_servo_parameter = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "group": "U16",
            "idx": "U16",
            "data": "U32*",
        },
    )
    _DMC_01_write_servo_parameter = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "group": "U16",
            "idx": "U16",
            "data": "U32",
        },
    )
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
    _DMC_01_set_sdo_driver_speed_profile = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "MaxVel": "U32",
            "acc": "F64",
            "dec": "F64",
        },
    )
    _DMC_01_start_sdo_driver_r_move = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "Distance": "I32"}
    )
    _DMC_01_start_sdo_driver_a_move = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "Position": "I32"}
    )
    _DMC_01_start_sdo_driver_new_position_move = Function(
        "I16",
        {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "Position": "I32", "abs_rel": "U16"},
    )
    _DMC_01_set_home_config = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "Mode": "U16",
            "offset": "I32",
            "lowSpeed": "U16",
            "highSpeed": "U16",
            "acc": "F64",
        },
    )
    _DMC_01_set_home_move = Function("I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16"})
    _DMC_01_escape_home_move = Function("I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16"})
    _DMC_01_set_velocity_mode = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "Tacc": "F64", "Tdec": "F64"}
    )
    _DMC_01_set_velocity = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "rpm": "I32"}
    )
    _DMC_01_set_velocity_stop = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "stop": "U16"}
    )
    _DMC_01_set_velocity_torque_limit = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "torque_limit": "U32"}
    )
    _DMC_01_get_rpm = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "rpm": "I16*"}
    )
    _DMC_01_set_torque_mode = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "slope": "U32"}
    )
    _DMC_01_set_torque = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "ratio": "I32"}
    )
    _DMC_01_set_torque_stop = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "stop": "U16"}
    )
    _DMC_01_set_torque_velocity_limit = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "velocity_limit": "U32"}
    )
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
    _DMC_01_emg_stop = Function("I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16"})
    _DMC_01_sd_stop = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "Tdec": "F64"}
    )
    _DMC_01_sd_abort = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "Tdec": "F64"}
    )
    _DMC_01_set_sd_mode = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "mode": "U16"}
    )
    _DMC_01_motion_done = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "MC_status": "U16*"}
    )
    _DMC_01_motion_status = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "MC_status": "U32*"}
    )
    _DMC_01_get_command = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "cmd": "I32*"}
    )
    _DMC_01_set_command = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "cmd": "I32"}
    )
    _DMC_01_get_position = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "pos": "I32*"}
    )
    _DMC_01_set_position = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "pos": "I32"}
    )
    _DMC_01_get_target_pos = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "pos": "I32*"}
    )
    _DMC_01_get_torque = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "torque": "I16*"}
    )
    _DMC_01_get_current_speed = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "speed": "I32*"}
    )
    _DMC_01_get_current_speed_rpm = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "rpm": "I32*"}
    )
    _DMC_01_set_soft_limit = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "PLimit": "I32", "NLimit": "I32"}
    )
    _DMC_01_enable_soft_limit = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "Action": "I16"}
    )
    _DMC_01_disable_soft_limit = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16"}
    )
    _DMC_01_get_soft_limit_status = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "PLimit_sts": "U16*",
            "NLimit_sts": "U16*",
        },
    )
    _DMC_01_start_tr_move = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "Dist": "I32",
            "StrVel": "I32",
            "MaxVel": "I32",
            "Tacc": "F64",
            "Tdec": "F64",
        },
    )
    _DMC_01_start_sr_move = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "Dist": "I32",
            "StrVel": "I32",
            "MaxVel": "I32",
            "Tacc": "F64",
            "Tdec": "F64",
        },
    )
    _DMC_01_start_ta_move = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "Dist": "I32",
            "StrVel": "I32",
            "MaxVel": "I32",
            "Tacc": "F64",
            "Tdec": "F64",
        },
    )
    _DMC_01_start_sa_move = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "Dist": "I32",
            "StrVel": "I32",
            "MaxVel": "I32",
            "Tacc": "F64",
            "Tdec": "F64",
        },
    )
    _DMC_01_p_change = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "NewPos": "I32"}
    )
    _DMC_01_v_change = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "NewSpeed": "I32", "sec": "F64"}
    )
    _DMC_01_start_tr_move_2seg = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "Dist": "I32",
            "Dist2": "I32",
            "StrVel": "I32",
            "MaxVel": "I32",
            "MaxVel2": "I32",
            "Tacc": "F64",
            "Tsec": "F64",
            "Tdec": "F64",
        },
    )
    _DMC_01_start_sr_move_2seg = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "Dist": "I32",
            "Dist2": "I32",
            "StrVel": "I32",
            "MaxVel": "I32",
            "MaxVel2": "I32",
            "Tacc": "F64",
            "Tsec": "F64",
            "Tdec": "F64",
        },
    )
    _DMC_01_start_ta_move_2seg = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "Dist": "I32",
            "Dist2": "I32",
            "StrVel": "I32",
            "MaxVel": "I32",
            "MaxVel2": "I32",
            "Tacc": "F64",
            "Tsec": "F64",
            "Tdec": "F64",
        },
    )
    _DMC_01_start_sa_move_2seg = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "Dist": "I32",
            "Dist2": "I32",
            "StrVel": "I32",
            "MaxVel": "I32",
            "MaxVel2": "I32",
            "Tacc": "F64",
            "Tsec": "F64",
            "Tdec": "F64",
        },
    )
    _DMC_01_start_tr_move_2seg2 = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "Dist": "I32",
            "Dist2": "I32",
            "StrVel": "I32",
            "MaxVel": "I32",
            "MaxVel2": "I32",
            "Tacc": "F64",
            "Tsec": "F64",
            "Tdec": "F64",
        },
    )
    _DMC_01_start_sr_move_2seg2 = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "Dist": "I32",
            "Dist2": "I32",
            "StrVel": "I32",
            "MaxVel": "I32",
            "MaxVel2": "I32",
            "Tacc": "F64",
            "Tsec": "F64",
            "Tdec": "F64",
        },
    )
    _DMC_01_start_ta_move_2seg2 = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "Dist": "I32",
            "Dist2": "I32",
            "StrVel": "I32",
            "MaxVel": "I32",
            "MaxVel2": "I32",
            "Tacc": "F64",
            "Tsec": "F64",
            "Tdec": "F64",
        },
    )
    _DMC_01_start_sa_move_2seg2 = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "Dist": "I32",
            "Dist2": "I32",
            "StrVel": "I32",
            "MaxVel": "I32",
            "MaxVel2": "I32",
            "Tacc": "F64",
            "Tsec": "F64",
            "Tdec": "F64",
        },
    )
    _DMC_01_feedrate_overwrite = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "Mode": "U16",
            "New_Speed": "I32",
            "sec": "F64",
        },
    )
    _DMC_01_start_v3_move = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "Dist": "I32",
            "StrVel": "I32",
            "ConstVel": "I32",
            "EndVel": "I32",
            "Tphase1": "F64",
            "Tphase2": "F64",
            "m_curve": "U16",
            "m_r_a": "U16",
        },
    )
    _DMC_01_start_tr_move_xy = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "DisX": "I32",
            "DisY": "I32",
            "StrVel": "I32",
            "MaxVel": "I32",
            "Tacc": "F64",
            "Tdec": "F64",
        },
    )
    _DMC_01_start_sr_move_xy = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "DisX": "I32",
            "DisY": "I32",
            "StrVel": "I32",
            "MaxVel": "I32",
            "Tacc": "F64",
            "Tdec": "F64",
        },
    )
    _DMC_01_start_ta_move_xy = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "DisX": "I32",
            "DisY": "I32",
            "StrVel": "I32",
            "MaxVel": "I32",
            "Tacc": "F64",
            "Tdec": "F64",
        },
    )
    _DMC_01_start_sa_move_xy = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "DisX": "I32",
            "DisY": "I32",
            "StrVel": "I32",
            "MaxVel": "I32",
            "Tacc": "F64",
            "Tdec": "F64",
        },
    )
    _DMC_01_start_v3_move_xy = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "DisX": "I32",
            "DisY": "I32",
            "StrVel": "I32",
            "ConstVel": "I32",
            "EndVel": "I32",
            "Tphase1": "F64",
            "Tphase2": "F64",
            "m_curve": "U16",
            "m_r_a": "U16",
        },
    )
    _DMC_01_start_tr_arc_xy = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "Center_X": "I32",
            "Center_Y": "I32",
            "Angle": "F64",
            "StrVel": "I32",
            "MaxVel": "I32",
            "Tacc": "F64",
            "Tdec": "F64",
        },
    )
    _DMC_01_start_sr_arc_xy = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "Center_X": "I32",
            "Center_Y": "I32",
            "Angle": "F64",
            "StrVel": "I32",
            "MaxVel": "I32",
            "Tacc": "F64",
            "Tdec": "F64",
        },
    )
    _DMC_01_start_ta_arc_xy = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "Center_X": "I32",
            "Center_Y": "I32",
            "Angle": "F64",
            "StrVel": "I32",
            "MaxVel": "I32",
            "Tacc": "F64",
            "Tdec": "F64",
        },
    )
    _DMC_01_start_sa_arc_xy = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "Center_X": "I32",
            "Center_Y": "I32",
            "Angle": "F64",
            "StrVel": "I32",
            "MaxVel": "I32",
            "Tacc": "F64",
            "Tdec": "F64",
        },
    )
    _DMC_01_start_tr_arc2_xy = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "End_X": "I32",
            "End_Y": "I32",
            "Angle": "F64",
            "StrVel": "I32",
            "MaxVel": "I32",
            "Tacc": "F64",
            "Tdec": "F64",
        },
    )
    _DMC_01_start_sr_arc2_xy = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "End_X": "I32",
            "End_Y": "I32",
            "Angle": "F64",
            "StrVel": "I32",
            "MaxVel": "I32",
            "Tacc": "F64",
            "Tdec": "F64",
        },
    )
    _DMC_01_start_ta_arc2_xy = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "End_X": "I32",
            "End_Y": "I32",
            "Angle": "F64",
            "StrVel": "I32",
            "MaxVel": "I32",
            "Tacc": "F64",
            "Tdec": "F64",
        },
    )
    _DMC_01_start_sa_arc2_xy = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "End_X": "I32",
            "End_Y": "I32",
            "Angle": "F64",
            "StrVel": "I32",
            "MaxVel": "I32",
            "Tacc": "F64",
            "Tdec": "F64",
        },
    )
    _DMC_01_start_tr_arc3_xy = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "Center_X": "I32",
            "Center_Y": "I32",
            "End_X": "I32",
            "End_Y": "I32",
            "Dir": "I16",
            "StrVel": "I32",
            "MaxVel": "I32",
            "Tacc": "F64",
            "Tdec": "F64",
        },
    )
    _DMC_01_start_sr_arc3_xy = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "Center_X": "I32",
            "Center_Y": "I32",
            "End_X": "I32",
            "End_Y": "I32",
            "Dir": "I16",
            "StrVel": "I32",
            "MaxVel": "I32",
            "Tacc": "F64",
            "Tdec": "F64",
        },
    )
    _DMC_01_start_ta_arc3_xy = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "Center_X": "I32",
            "Center_Y": "I32",
            "End_X": "I32",
            "End_Y": "I32",
            "Dir": "I16",
            "StrVel": "I32",
            "MaxVel": "I32",
            "Tacc": "F64",
            "Tdec": "F64",
        },
    )
    _DMC_01_start_sa_arc3_xy = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "Center_X": "I32",
            "Center_Y": "I32",
            "End_X": "I32",
            "End_Y": "I32",
            "Dir": "I16",
            "StrVel": "I32",
            "MaxVel": "I32",
            "Tacc": "F64",
            "Tdec": "F64",
        },
    )
    _DMC_01_start_spiral_xy = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "Center_X": "I32",
            "Center_Y": "I32",
            "spiral_interval": "I32",
            "spiral_angle": "I32",
            "StrVel": "I32",
            "MaxVel": "I32",
            "Tacc": "F64",
            "Tdec": "F64",
            "m_curve": "U16",
            "m_r_a": "U16",
        },
    )
    _DMC_01_start_spiral2_xy = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "center_x": "I32",
            "center_y": "I32",
            "end_x": "I32",
            "end_y": "I32",
            "dir": "U16",
            "circlenum": "U16",
            "StrVel": "I32",
            "MaxVel": "I32",
            "Tacc": "F64",
            "Tdec": "F64",
            "m_curve": "U16",
            "m_r_a": "U16",
        },
    )
    _DMC_01_start_v3_arc_xy = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "Center_X": "I32",
            "Center_Y": "I32",
            "Angle": "F64",
            "StrVel": "I32",
            "ConstVel": "I32",
            "EndVel": "I32",
            "Tphase1": "F64",
            "Tphase2": "F64",
            "m_curve": "U16",
            "m_r_a": "U16",
        },
    )
    _DMC_01_start_v3_arc2_xy = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "End_X": "I32",
            "End_Y": "I32",
            "Angle": "F64",
            "StrVel": "I32",
            "ConstVel": "I32",
            "EndVel": "I32",
            "Tphase1": "F64",
            "Tphase2": "F64",
            "m_curve": "U16",
            "m_r_a": "U16",
        },
    )
    _DMC_01_start_v3_arc3_xy = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "Center_X": "I32",
            "Center_Y": "I32",
            "End_x": "I32",
            "End_y": "I32",
            "Dir": "I16",
            "StrVel": "I32",
            "ConstVel": "I32",
            "EndVel": "I32",
            "Tphase1": "F64",
            "Tphase2": "F64",
            "m_curve": "U16",
            "m_r_a": "U16",
        },
    )
    _DMC_01_start_v3_spiral_xy = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "Center_X": "I32",
            "Center_Y": "I32",
            "spiral_interval": "I32",
            "spiral_angle": "U32",
            "StrVel": "I32",
            "ConstVel": "I32",
            "EndVel": "I32",
            "Tphase1": "F64",
            "Tphase2": "F64",
            "m_curve": "U16",
            "m_r_a": "U16",
        },
    )
    _DMC_01_start_v3_spiral2_xy = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "center_x": "I32",
            "center_y": "I32",
            "end_x": "I32",
            "end_y": "I32",
            "dir": "U16",
            "circlenum": "U16",
            "StrVel": "I32",
            "ConstVel": "I32",
            "EndVel": "I32",
            "Tphase1": "F64",
            "Tphase2": "F64",
            "m_curve": "U16",
            "m_r_a": "U16",
        },
    )
    _DMC_01_start_tr_move_xyz = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "DisX": "I32",
            "DisY": "I32",
            "DisZ": "I32",
            "StrVel": "I32",
            "MaxVel": "I32",
            "Tacc": "F64",
            "Tdec": "F64",
        },
    )
    _DMC_01_start_sr_move_xyz = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "DisX": "I32",
            "DisY": "I32",
            "DisZ": "I32",
            "StrVel": "I32",
            "MaxVel": "I32",
            "Tacc": "F64",
            "Tdec": "F64",
        },
    )
    _DMC_01_start_ta_move_xyz = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "DisX": "I32",
            "DisY": "I32",
            "DisZ": "I32",
            "StrVel": "I32",
            "MaxVel": "I32",
            "Tacc": "F64",
            "Tdec": "F64",
        },
    )
    _DMC_01_start_sa_move_xyz = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "DisX": "I32",
            "DisY": "I32",
            "DisZ": "I32",
            "StrVel": "I32",
            "MaxVel": "I32",
            "Tacc": "F64",
            "Tdec": "F64",
        },
    )
    _DMC_01_start_v3_move_xyz = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "DisX": "I32",
            "DisY": "I32",
            "DisZ": "I32",
            "StrVel": "I32",
            "ConstVel": "I32",
            "EndVel": "I32",
            "Tphase1": "F64",
            "Tphase2": "F64",
            "m_curve": "U16",
            "m_r_a": "U16",
        },
    )
    _DMC_01_start_tr_heli_xy = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "Center_X": "I32",
            "Center_Y": "I32",
            "Depth": "I32",
            "Pitch": "I32",
            "Dir": "I16",
            "StrVel": "I32",
            "MaxVel": "I32",
            "Tacc": "F64",
            "Tdec": "F64",
        },
    )
    _DMC_01_start_sr_heli_xy = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "Center_X": "I32",
            "Center_Y": "I32",
            "Depth": "I32",
            "Pitch": "I32",
            "Dir": "I16",
            "StrVel": "I32",
            "MaxVel": "I32",
            "Tacc": "F64",
            "Tdec": "F64",
        },
    )
    _DMC_01_start_ta_heli_xy = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "Center_X": "I32",
            "Center_Y": "I32",
            "Depth": "I32",
            "Pitch": "I32",
            "Dir": "I16",
            "StrVel": "I32",
            "MaxVel": "I32",
            "Tacc": "F64",
            "Tdec": "F64",
        },
    )
    _DMC_01_start_sa_heli_xy = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "Center_X": "I32",
            "Center_Y": "I32",
            "Depth": "I32",
            "Pitch": "I32",
            "Dir": "I16",
            "StrVel": "I32",
            "MaxVel": "I32",
            "Tacc": "F64",
            "Tdec": "F64",
        },
    )
    _DMC_01_start_v3_heli_xy = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "Center_X": "I32",
            "Center_Y": "I32",
            "Depth": "I32",
            "Pitch": "I32",
            "Dir": "I16",
            "StrVel": "I32",
            "ConstVel": "I32",
            "EndVel": "I32",
            "Tphase1": "F64",
            "Tphase2": "F64",
            "m_curve": "U16",
            "m_r_a": "U16",
        },
    )
    _DMC_01_tv_move = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "StrVel": "I32",
            "MaxVel": "I32",
            "Tacc": "F64",
            "Dir": "I16",
        },
    )
    _DMC_01_sv_move = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "StrVel": "I32",
            "MaxVel": "I32",
            "Tacc": "F64",
            "Dir": "I16",
        },
    )
    _DMC_01_sync_move = Function("I16", {"CardNo": "U16"})
    _DMC_01_sync_move_config = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "enable": "I16"}
    )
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
    _DMC_01_set_rm_mpg_axes_enable = Function(
        "I16",
        {
            "CardNo": "U16",
            "MasterNodeID": "U16",
            "MasterSlotID": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "enable": "U16",
            "pulser_ratio": "U16",
            "ratio": "U32*",
            "slop": "U32*",
        },
    )
    _DMC_01_set_rm_mpg_axes_enable2 = Function(
        "I16",
        {
            "CardNo": "U16",
            "MasterNodeID": "U16",
            "MasterSlotID": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "enable": "U16",
            "pulser_ratio": "U16",
            "ratio": "U32*",
            "slop": "U32*",
            "denominator": "U16*",
        },
    )
    _DMC_01_set_rm_jog_axes_enable = Function(
        "I16",
        {
            "CardNo": "U16",
            "MasterNodeID": "U16",
            "MasterSlotID": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "enable": "U16",
            "jog_mode": "U16",
            "jog_speed": "I32*",
            "sec": "F64*",
        },
    )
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
    _DMC_01_rm_04pi_md1_start_move = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "Dist": "I32",
            "StrVel": "I32",
            "MaxVel": "I32",
            "Tacc": "F64",
            "Tdec": "F64",
            "m_curve": "U16",
            "m_r_a": "U16",
        },
    )
    _DMC_01_rm_04pi_md1_v_move = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "StrVel": "I32",
            "MaxVel": "I32",
            "Tacc": "F64",
            "dir": "I16",
            "m_curve": "U16",
        },
    )
    _DMC_01_rm_04pi_md1_start_line2 = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16*",
            "Dist": "I32*",
            "StrVel": "I32",
            "MaxVel": "I32",
            "Tacc": "F64",
            "Tdec": "F64",
            "m_curve": "U16",
            "m_r_a": "U16",
        },
    )
    _DMC_01_rm_04pi_md1_start_line3 = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16*",
            "Dist": "I32*",
            "StrVel": "I32",
            "MaxVel": "I32",
            "Tacc": "F64",
            "Tdec": "F64",
            "m_curve": "U16",
            "m_r_a": "U16",
        },
    )
    _DMC_01_rm_04pi_md1_start_line4 = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16*",
            "Dist": "I32*",
            "StrVel": "I32",
            "MaxVel": "I32",
            "Tacc": "F64",
            "Tdec": "F64",
            "m_curve": "U16",
            "m_r_a": "U16",
        },
    )
    _DMC_01_rm_04pi_md1_start_arc = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16*",
            "Center": "I32*",
            "Angle": "F64",
            "StrVel": "I32",
            "MaxVel": "I32",
            "Tacc": "F64",
            "Tdec": "F64",
            "m_curve": "U16",
            "m_r_a": "U16",
        },
    )
    _DMC_01_rm_04pi_md1_start_arc2 = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16*",
            "End": "I32*",
            "Angle": "F64",
            "StrVel": "I32",
            "MaxVel": "I32",
            "Tacc": "F64",
            "Tdec": "F64",
            "m_curve": "U16",
            "m_r_a": "U16",
        },
    )
    _DMC_01_rm_04pi_md1_start_arc3 = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16*",
            "Center": "I32*",
            "End": "I32*",
            "dir": "I16",
            "StrVel": "I32",
            "MaxVel": "I32",
            "Tacc": "F64",
            "Tdec": "F64",
            "m_curve": "U16",
            "m_r_a": "U16",
        },
    )
    _DMC_01_rm_04pi_md1_start_heli = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16*",
            "Center": "I32*",
            "Depth": "I32",
            "Pitch": "I32",
            "dir": "I16",
            "StrVel": "I32",
            "MaxVel": "I32",
            "Tacc": "F64",
            "Tdec": "F64",
            "m_curve": "U16",
            "m_r_a": "U16",
        },
    )
    _DMC_01_rm_04pi_md1_p_change = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "NewPos": "I32"}
    )
    _DMC_01_rm_04pi_md1_v_change = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "NewSpeed": "I32", "sec": "F64"}
    )
    _DMC_01_rm_04pi_md1_set_gear = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "numerator": "I16",
            "denominator": "I16",
            "Enable": "U16",
        },
    )
    _DMC_01_rm_04pi_md1_set_soft_limit = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "PLimit": "I32",
            "NLimit": "I32",
            "Enable": "U16",
        },
    )
    _DMC_01_rm_04pi_md1_get_soft_limit_status = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "NLimit_status": "U16*",
            "PLimit_status": "U16*",
        },
    )
    _DMC_01_rm_04pi_md1_set_sld = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "enable": "I16",
            "sd_logic": "I16",
            "mode": "I16",
        },
    )
    _DMC_01_rm_04pi_md1_get_mc_error_code = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "error_code": "U16*"}
    )
    _DMC_01_set_rm_04pi_ref_counter = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "mode": "U16"}
    )
    _DMC_01_rm_04da_set_output_value = Function(
        "I16",
        {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "channelno": "U16", "value": "U16"},
    )
    _DMC_01_rm_04da_get_output_value = Function(
        "I16",
        {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "channelno": "U16", "value": "U16*"},
    )
    _DMC_01_rm_04da_get_return_code = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "channelno": "U16",
            "returncode": "U16*",
        },
    )
    _DMC_01_rm_04da_set_output_range = Function(
        "I16",
        {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "channelno": "U16", "range": "U16"},
    )
    _DMC_01_rm_04da_set_output_enable = Function(
        "I16",
        {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "channelno": "U16", "enable": "U16"},
    )
    _DMC_01_rm_04da_set_output_overrange = Function(
        "I16",
        {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "channelno": "U16", "on_off": "U16"},
    )
    _DMC_01_rm_04da_set_output_error_clear = Function(
        "I16",
        {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "channelno": "U16", "on_off": "U16"},
    )
    _DMC_01_rm_04da_read_data = Function(
        "I16",
        {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "channelno": "U16", "data": "U16*"},
    )
    _DMC_01_rm_04da_set_output_error_handle = Function(
        "I16",
        {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "channelno": "U16", "on_off": "U16"},
    )
    _DMC_01_rm_04da_set_output_offset_value = Function(
        "I16",
        {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "channelno": "U16", "value": "I16"},
    )
    _DMC_01_rm_04da_get_output_offset_value = Function(
        "I16",
        {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "channelno": "U16", "value": "I16*"},
    )
    _DMC_01_set_04ad_input_range = Function(
        "I16",
        {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "channelno": "U16", "range": "U16"},
    )
    _DMC_01_get_04ad_input_range = Function(
        "I16",
        {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "channelno": "U16", "range": "U16*"},
    )
    _DMC_01_set_04ad_zero_scale = Function(
        "I16",
        {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "channelno": "U16"},
        only_in="cardLibrary",
    )
    _DMC_01_get_04ad_zero_scale_status = Function(
        "I16",
        {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "channelno": "U16", "status": "U16*"},
        only_in="cardLibrary",
    )
    _DMC_01_set_04ad_full_scale = Function(
        "I16",
        {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "channelno": "U16"},
        only_in="cardLibrary",
    )
    _DMC_01_get_04ad_full_scale_status = Function(
        "I16",
        {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "channelno": "U16", "status": "U16*"},
        only_in="cardLibrary",
    )
    _DMC_01_set_04ad_conversion_time = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "mode": "U16"}
    )
    _DMC_01_get_04ad_conversion_time = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "mode": "U16*"}
    )
    _DMC_01_get_04ad_data = Function(
        "I16",
        {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "channelno": "U16", "value": "U16*"},
    )
    _DMC_01_set_04ad_average_mode = Function(
        "I16",
        {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "channelno": "U16", "mode": "U16"},
    )
    _DMC_01_get_04ad_average_mode = Function(
        "I16",
        {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "channelno": "U16", "mode": "U16*"},
    )
    _DMC_01_set_04ad_input_enable = Function(
        "I16",
        {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "channelno": "U16", "ON_OFF": "U16"},
    )
    _DMC_01_get_devicetype = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "DeviceType": "U32*",
            "IdentityObject": "U32*",
        },
    )
    _DMC_01_get_slave_version = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "version": "U16*"}
    )
    _DMC_01_set_monitor = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "monitorw": "U16"}
    )
    _DMC_01_get_monitor = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "value": "U32*"}
    )
    _DMC_01_get_servo_command = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "servo_cmd": "I32*"}
    )
    _DMC_01_get_servo_DI = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "servo_DI": "U16*"}
    )
    _DMC_01_get_servo_DO = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "servo_DO": "U16*"}
    )
    _DMC_01_set_ralm = Function("I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16"})
    _DMC_01_get_alm_code = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "alm_code": "U32*"}
    )
    _DMC_01_master_alm_code = Function("I16", {"CardNo": "U16", "alm_code": "U16*"})
    _DMC_01_slave_error = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "alm_cnt": "U16*"}
    )
    _DMC_01_multi_axes_move = Function(
        "I16",
        {
            "CardNo": "U16",
            "AxisNum": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "DistArrary": "I32*",
            "StrVel": "I32",
            "MaxVel": "I32",
            "Tacc": "F64",
            "Tdec": "F64",
            "m_curve": "U16",
            "m_r_a": "U16",
        },
    )
    _DMC_01_liner_speed_master = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "Mode": "U16"}
    )
    _DMC_01_start_v3_multi_axes = Function(
        "I16",
        {
            "CardNo": "U16",
            "AxisNum": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "DistArrary": "I32*",
            "StrVel": "I32",
            "ConstVel": "I32",
            "EndVel": "I32",
            "Tphase1": "F64",
            "Tphase2": "F64",
            "m_curve": "U16",
            "m_r_a": "U16",
        },
    )
    _DMC_01_set_trigger_buf_function = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "enable": "U16"}
    )
    _DMC_01_set_int_factor = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "int_factor": "U16"}
    )
    _DMC_01_int_enable = Function("I16", {"CardNo": "U16", "NodeID": "U16"})
    _DMC_01_int_disable = Function("I16", {"CardNo": "U16", "NodeID": "U16"})
    _DMC_01_get_int_count = Function("I16", {"CardNo": "U16", "NodeID": "U16", "count": "U16*"})
    _DMC_01_get_int_status = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "event_int_status": "U16*"}
    )
    _DMC_01_link_interrupt = Function("I16", {"CardNo": "U16", "callbackAddr": "CALLBACK"})
    _DMC_01_read_security = Function("I16", {"CardNo": "U16", "page": "U16", "array": "U16*"})
    _DMC_01_read_security_status = Function("I16", {"CardNo": "U16", "status": "U16*"})
    _DMC_01_write_security = Function("I16", {"CardNo": "U16", "page": "U16", "array": "U16*"})
    _DMC_01_write_security_status = Function("I16", {"CardNo": "U16", "status": "U16"})
    _DMC_01_check_userpassword = Function(
        "I16", {"CardNo": "U16", "password_data": "U32*", "password_state": "U16*"}
    )
    _DMC_01_write_userpassword = Function("I16", {"CardNo": "U16", "password_data": "U32*"})
    _DMC_01_check_verifykey = Function(
        "I16", {"CardNo": "U16", "VerifyKey": "U32*", "state": "U16*"}
    )
    _DMC_01_write_verifykey = Function("I16", {"CardNo": "U16", "verifykey": "U32*"})
    _DMC_01_read_serialno = Function("I16", {"CardNo": "U16", "SerialNo": "U32*"})
    _misc_slave_check_userpassword = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "Password_data": "U32*",
            "Password_state": "U16*",
        },
    )
    _misc_slave_write_userpassword = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "Password_data": "U32*"}
    )
    _misc_slave_get_serialno = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "SerialNO": "U32*"}
    )
    _misc_security = Function(
        "I16",
        {
            "OtherWord0": "U32",
            "OtherWord1": "U32",
            "SyntekWord0": "U32",
            "SyntekWord1": "U32",
            "Password0": "U32*",
            "Password1": "U32*",
            "Password2": "U32*",
            "Password3": "U32*",
        },
    )
    _misc_slave_write_verifykey = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "VerifyKey": "U32*"}
    )
    _misc_slave_check_verifykey = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "VerifyKey": "U32*",
            "Lock_state": "U16*",
        },
    )
    _misc_slave_user_data_buffer_read = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "Address": "U16", "Data": "U32*"}
    )
    _misc_slave_user_data_buffer_write = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "Address": "U16", "Data": "U32*"}
    )
    _misc_slave_user_data_to_flash = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16"}
    )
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
    _DMC_01_set_compare_channel_position = Function(
        "I16", {"CardNo": "U16", "compare_channel": "U16", "position": "I32"}
    )
    _DMC_01_get_compare_channel_position = Function(
        "I16", {"CardNo": "U16", "compare_channel": "U16", "position": "I32*"}
    )
    _DMC_01_set_compare_ipulser_mode = Function("I16", {"CardNo": "U16", "mode": "U16"})
    _DMC_01_set_compare_channel_direction = Function(
        "I16", {"CardNo": "U16", "compare_channel": "U16", "dir": "U16"}
    )
    _DMC_01_set_compare_channel_trigger_time = Function(
        "I16", {"CardNo": "U16", "compare_channel": "U16", "time_us": "U32"}
    )
    _DMC_01_set_compare_channel_one_shot = Function(
        "I16", {"CardNo": "U16", "compare_channel": "U16"}
    )
    _DMC_01_set_compare_channel_source = Function(
        "I16", {"CardNo": "U16", "compare_channel": "U16", "source": "U16"}
    )
    _DMC_01_channel0_position_cmp = Function(
        "I16",
        {"CardNo": "U16", "start": "I32", "dir": "U16", "interval": "U16", "trigger_cnt": "U32"},
    )
    _DMC_01_channel1_output_enable = Function("I16", {"CardNo": "U16", "on_off": "U16"})
    _DMC_01_channel1_output_mode = Function("I16", {"CardNo": "U16", "mode": "U16"})
    _DMC_01_channel1_get_io_status = Function("I16", {"CardNo": "U16", "io_status": "U16*"})
    _DMC_01_channel1_set_gpio_out = Function("I16", {"CardNo": "U16", "on_off": "U16"})
    _DMC_01_channel1_position_compare_table = Function(
        "I16", {"CardNo": "U16", "pos_table": "I32*", "table_size": "U32"}
    )
    _DMC_01_channel1_position_compare_table_level = Function(
        "I16", {"CardNo": "U16", "pos_table": "I32*", "level_table": "U32*", "table_size": "U32"}
    )
    _DMC_01_channel1_position_compare_table_cnt = Function("I16", {"CardNo": "U16", "cnt": "U32*"})
    _DMC_01_set_compare_channel_polarity = Function("I16", {"CardNo": "U16", "inverse": "U16"})
    _DMC_01_channel0_position_cmp_by_gpio = Function(
        "I16", {"CardNo": "U16", "dir": "U16", "interval": "U16", "trigger_cnt": "I32"}
    )
    _DMC_01_channel1_position_re_compare_table = Function("I16", {"CardNo": "U16"})
    _DMC_01_channel1_position_re_compare_table_level = Function("I16", {"CardNo": "U16"})
    _DMC_01_start_rline_xy = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "pos1_x": "I32",
            "pos1_y": "I32",
            "pos2_x": "I32",
            "pos2_y": "I32",
            "mode": "U16",
            "param": "F64",
            "StrVel": "I32",
            "MaxVel": "I32",
            "Tacc": "F64",
            "Tdec": "F64",
            "m_curve": "U16",
            "m_r_a": "U16",
        },
        only_in="cardLibrary",
    )
    _DMC_01_start_rline_xyz = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "pos1_x": "I32",
            "pos1_y": "I32",
            "pos1_z": "I32",
            "pos2_x": "I32",
            "pos2_y": "I32",
            "pos2_z": "I32",
            "mode": "U16",
            "param": "F64",
            "StrVel": "I32",
            "MaxVel": "I32",
            "Tacc": "F64",
            "Tdec": "F64",
            "m_curve": "U16",
            "m_r_a": "U16",
        },
        only_in="cardLibrary",
    )
    _DMC_01_start_v3_rline_xy = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "Target_Pos1_X": "I32",
            "Target_Pos1_Y": "I32",
            "Target_Pos2_X": "I32",
            "Target_Pos2_Y": "I32",
            "Mode": "U16",
            "Parameter": "F64",
            "StrVel": "I32",
            "ConstVel": "I32",
            "EndVel": "I32",
            "Tacc": "F64",
            "Tdec": "F64",
            "Curve_Mode": "U16",
            "R_A_Mode": "U16",
        },
    )
    _DMC_01_start_v3_rline_xyz = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16*",
            "SlotID": "U16*",
            "Target_Pos1_X": "I32",
            "Target_Pos1_Y": "I32",
            "Target_Pos1_Z": "I32",
            "Target_Pos2_X": "I32",
            "Target_Pos2_Y": "I32",
            "Target_Pos2_Z": "I32",
            "Mode": "U16",
            "Parameter": "F64",
            "StrVel": "I32",
            "ConstVel": "I32",
            "EndVel": "I32",
            "Tacc": "F64",
            "Tdec": "F64",
            "Curve_Mode": "U16",
            "R_A_Mode": "U16",
        },
    )
    _DMC_01_speed_continue = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "enable": "U16"}
    )
    _DMC_01_speed_continue_mode = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "mode": "U16"}
    )
    _DMC_01_speed_continue_combine_ratio = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "ratio": "U16"}
    )
    _misc_app_get_circle_endpoint = Function(
        "I16",
        {
            "Start_X": "I32",
            "Start_Y": "I32",
            "Center_X": "I32",
            "Center_Y": "I32",
            "Angle": "F64",
            "end_x": "I32*",
            "end_y": "I32*",
        },
    )
    _misc_app_get_circle_center_point = Function(
        "I16",
        {
            "Start_X": "I32",
            "Start_Y": "I32",
            "End_x": "I32",
            "End_y": "I32",
            "Angle": "F64",
            "Center_X": "I32*",
            "Center_Y": "I32*",
        },
    )
    _misc_set_record_debuging = Function("I16", {"enable": "U16"})
    _misc_open_record_debuging_file = Function(
        "I16", {"CardNo": "U16", "file_name": "CSTR", "open": "U16"}, card_library_omits=("CardNo",)
    )
    _DMC_01_enable_dda_mode = Function("I16", {"CardNo": "U16", "enable": "U16"})
    _DMC_01_set_dda_data = Function("I16", {"CardNo": "U16", "abs_pos": "I32*"})
    _DMC_01_get_dda_cnt = Function("I16", {"CardNo": "U16", "dda_cnt": "U16*"})
    _DMC_01_get_cardtype_errorcode = Function("void", {"returncode": "U16*"}, only_in="dispatcher")
    _DMC_01_clear_cardtype_errorcode = Function("void", {}, only_in="dispatcher")
