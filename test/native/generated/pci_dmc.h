// Generated from spec/functions/. Do not edit: change the spec and run `generate`.
// The card's C API in fixed-width types. Define CARD_LIBRARY or DISPATCHER to get only what that
// DLL exports, in its form.
#pragma once
#include <stdint.h>

#ifdef _WIN32
#define DMC_EXPORT __declspec(dllexport)
#define DMC_CALL __stdcall
#else
#define DMC_EXPORT __attribute__((visibility("default")))
#define DMC_CALL
#endif

typedef void (DMC_CALL *dmc_callback)(uint16_t card, uint16_t node);

DMC_EXPORT int16_t DMC_CALL _DMC_01_open(int16_t *existcard_);
DMC_EXPORT void DMC_CALL _DMC_01_close(void);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_CardNo_seq(uint16_t CardNo_seq_, uint16_t *CardNo_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_pci_initial(uint16_t CardNo_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_card_version(uint16_t CardNo_, uint16_t *ver_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_initial_bus(uint16_t CardNo_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_start_ring(uint16_t CardNo_, uint8_t RingNo_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_device_table(uint16_t CardNo_, uint16_t *value_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_node_table(uint16_t CardNo_, uint32_t *NodeIDTable_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_check_card_running(uint16_t CardNo_, uint16_t *running_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_reset_card(uint16_t CardNo_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_check_nodeno(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *exist_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_master_connect_status(uint16_t CardNo_, uint16_t *Protocal_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_mailbox_Error(uint16_t CardNo_, uint32_t *error_cnt_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_mailbox_cnt(uint16_t CardNo_, uint32_t *PC_cnt_, uint32_t *DSP_cnt_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_dsp_cnt(uint16_t CardNo_, uint32_t *int_cnt_, uint32_t *main_cnt_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_dio_output(uint16_t CardNo_, uint16_t On_Off_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_dio_output(uint16_t CardNo_, uint16_t *On_Off_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_dio_input(uint16_t CardNo_, uint16_t *On_Off_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_cycle_time(uint16_t CardNo_, int32_t *time_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_initial_bus2(void);
DMC_EXPORT int16_t DMC_CALL _DMC_01_motion_cnt(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *pc_mc_cnt_, uint16_t *dsp_mc_cnt_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_read_servo_parameter(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t group_, uint16_t idx_, uint32_t *data_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_write_servo_parameter(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t group_, uint16_t idx_, uint32_t data_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_check_canopen_lock(uint16_t CardNo_, uint16_t *lock_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_canopen_ret(uint16_t CardNo_, uint16_t *COBID_, uint8_t *value_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_pdo_mode(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Enable_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_send_message(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Index_, uint16_t SubIdx_, uint16_t DataType_, uint16_t Value0_, uint16_t Value1_, uint16_t Value2_, uint16_t Value3_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_send_message3(uint16_t CardNo_, uint16_t *Index_, uint16_t *SubIdx_, uint16_t *DataType_, uint16_t *Value0_, uint16_t *Value1_, uint16_t *Value2_, uint16_t *Value3_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_read_message(uint16_t CardNo_, uint16_t *Cmd_, uint16_t *COBID_, uint16_t *SubIdx_, uint16_t *Value0_, uint16_t *Value1_, uint16_t *Value2_, uint16_t *Value3_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_read_message2(uint16_t CardNo_, uint16_t NodeID_, uint16_t *Cmd_, uint16_t *COBID_, uint16_t *SubIdx_, uint16_t *Value0_, uint16_t *Value1_, uint16_t *Value2_, uint16_t *Value3_, uint16_t *cnt_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_message(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Index_, uint16_t SubIdx_, uint16_t *Cmd_, uint16_t *COBID_, uint16_t *SubIndex_, uint16_t *Value0_, uint16_t *Value1_, uint16_t *Value2_, uint16_t *Value3_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_reset_sdo_choke(uint16_t CardNo_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_sdo_retry_history(uint16_t CardNo_, uint32_t *cnt_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_sdo_driver_speed_profile(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t MaxVel_, double acc_, double dec_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_start_sdo_driver_r_move(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Distance_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_start_sdo_driver_a_move(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Position_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_start_sdo_driver_new_position_move(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Position_, uint16_t abs_rel_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_home_config(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Mode_, int32_t offset_, uint16_t lowSpeed_, uint16_t highSpeed_, double acc_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_home_move(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_escape_home_move(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_velocity_mode(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, double Tacc_, double Tdec_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_velocity(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t rpm_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_velocity_stop(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t stop_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_velocity_torque_limit(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t torque_limit_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_rpm(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t *rpm_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_torque_mode(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t slope_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_torque(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t ratio_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_torque_stop(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t stop_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_torque_velocity_limit(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t velocity_limit_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_ipo_set_svon(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t ON_OFF_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_buffer_length(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *bufferLength_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_command_buf_clear(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_buf_dwell(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t dwell_cnt_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_group(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, uint16_t NodeID_Num_, uint16_t enable_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_emg_stop(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_sd_stop(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, double Tdec_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_sd_abort(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, double Tdec_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_sd_mode(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t mode_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_motion_done(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *MC_status_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_motion_status(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t *MC_status_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_command(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t *cmd_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_command(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t cmd_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_position(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t *pos_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_position(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t pos_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_target_pos(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t *pos_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_torque(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t *torque_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_current_speed(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t *speed_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_current_speed_rpm(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t *rpm_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_soft_limit(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t PLimit_, int32_t NLimit_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_enable_soft_limit(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t Action_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_disable_soft_limit(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_soft_limit_status(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *PLimit_sts_, uint16_t *NLimit_sts_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_start_tr_move(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Dist_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_start_sr_move(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Dist_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_start_ta_move(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Dist_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_start_sa_move(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Dist_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_p_change(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t NewPos_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_v_change(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t NewSpeed_, double sec_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_start_tr_move_2seg(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Dist_, int32_t Dist2_, int32_t StrVel_, int32_t MaxVel_, int32_t MaxVel2_, double Tacc_, double Tsec_, double Tdec_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_start_sr_move_2seg(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Dist_, int32_t Dist2_, int32_t StrVel_, int32_t MaxVel_, int32_t MaxVel2_, double Tacc_, double Tsec_, double Tdec_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_start_ta_move_2seg(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Dist_, int32_t Dist2_, int32_t StrVel_, int32_t MaxVel_, int32_t MaxVel2_, double Tacc_, double Tsec_, double Tdec_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_start_sa_move_2seg(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Dist_, int32_t Dist2_, int32_t StrVel_, int32_t MaxVel_, int32_t MaxVel2_, double Tacc_, double Tsec_, double Tdec_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_start_tr_move_2seg2(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Dist_, int32_t Dist2_, int32_t StrVel_, int32_t MaxVel_, int32_t MaxVel2_, double Tacc_, double Tsec_, double Tdec_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_start_sr_move_2seg2(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Dist_, int32_t Dist2_, int32_t StrVel_, int32_t MaxVel_, int32_t MaxVel2_, double Tacc_, double Tsec_, double Tdec_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_start_ta_move_2seg2(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Dist_, int32_t Dist2_, int32_t StrVel_, int32_t MaxVel_, int32_t MaxVel2_, double Tacc_, double Tsec_, double Tdec_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_start_sa_move_2seg2(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Dist_, int32_t Dist2_, int32_t StrVel_, int32_t MaxVel_, int32_t MaxVel2_, double Tacc_, double Tsec_, double Tdec_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_feedrate_overwrite(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Mode_, int32_t New_Speed_, double sec_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_start_v3_move(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Dist_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tphase1_, double Tphase2_, uint16_t m_curve_, uint16_t m_r_a_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_start_tr_move_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t DisX_, int32_t DisY_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_start_sr_move_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t DisX_, int32_t DisY_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_start_ta_move_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t DisX_, int32_t DisY_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_start_sa_move_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t DisX_, int32_t DisY_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_start_v3_move_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t DisX_, int32_t DisY_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tphase1_, double Tphase2_, uint16_t m_curve_, uint16_t m_r_a_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_start_tr_arc_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, double Angle_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_start_sr_arc_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, double Angle_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_start_ta_arc_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, double Angle_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_start_sa_arc_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, double Angle_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_start_tr_arc2_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t End_X_, int32_t End_Y_, double Angle_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_start_sr_arc2_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t End_X_, int32_t End_Y_, double Angle_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_start_ta_arc2_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t End_X_, int32_t End_Y_, double Angle_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_start_sa_arc2_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t End_X_, int32_t End_Y_, double Angle_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_start_tr_arc3_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, int32_t End_X_, int32_t End_Y_, int16_t Dir_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_start_sr_arc3_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, int32_t End_X_, int32_t End_Y_, int16_t Dir_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_start_ta_arc3_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, int32_t End_X_, int32_t End_Y_, int16_t Dir_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_start_sa_arc3_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, int32_t End_X_, int32_t End_Y_, int16_t Dir_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_start_spiral_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, int32_t spiral_interval_, int32_t spiral_angle_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_, uint16_t m_curve_, uint16_t m_r_a_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_start_spiral2_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t center_x_, int32_t center_y_, int32_t end_x_, int32_t end_y_, uint16_t dir_, uint16_t circlenum_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_, uint16_t m_curve_, uint16_t m_r_a_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_start_v3_arc_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, double Angle_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tphase1_, double Tphase2_, uint16_t m_curve_, uint16_t m_r_a_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_start_v3_arc2_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t End_X_, int32_t End_Y_, double Angle_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tphase1_, double Tphase2_, uint16_t m_curve_, uint16_t m_r_a_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_start_v3_arc3_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, int32_t End_x_, int32_t End_y_, int16_t Dir_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tphase1_, double Tphase2_, uint16_t m_curve_, uint16_t m_r_a_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_start_v3_spiral_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, int32_t spiral_interval_, uint32_t spiral_angle_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tphase1_, double Tphase2_, uint16_t m_curve_, uint16_t m_r_a_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_start_v3_spiral2_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t center_x_, int32_t center_y_, int32_t end_x_, int32_t end_y_, uint16_t dir_, uint16_t circlenum_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tphase1_, double Tphase2_, uint16_t m_curve_, uint16_t m_r_a_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_start_tr_move_xyz(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t DisX_, int32_t DisY_, int32_t DisZ_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_start_sr_move_xyz(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t DisX_, int32_t DisY_, int32_t DisZ_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_start_ta_move_xyz(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t DisX_, int32_t DisY_, int32_t DisZ_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_start_sa_move_xyz(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t DisX_, int32_t DisY_, int32_t DisZ_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_start_v3_move_xyz(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t DisX_, int32_t DisY_, int32_t DisZ_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tphase1_, double Tphase2_, uint16_t m_curve_, uint16_t m_r_a_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_start_tr_heli_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, int32_t Depth_, int32_t Pitch_, int16_t Dir_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_start_sr_heli_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, int32_t Depth_, int32_t Pitch_, int16_t Dir_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_start_ta_heli_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, int32_t Depth_, int32_t Pitch_, int16_t Dir_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_start_sa_heli_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, int32_t Depth_, int32_t Pitch_, int16_t Dir_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_start_v3_heli_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, int32_t Depth_, int32_t Pitch_, int16_t Dir_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tphase1_, double Tphase2_, uint16_t m_curve_, uint16_t m_r_a_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_tv_move(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, int16_t Dir_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_sv_move(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, int16_t Dir_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_sync_move(uint16_t CardNo_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_sync_move_config(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t enable_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_rm_input_value(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t port_, uint16_t *value_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_rm_input_filter(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t port_, uint16_t value_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_rm_input_filter_enable(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t port_, uint16_t enable_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_rm_output_value(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t port_, uint16_t value_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_rm_output_value_error_handle(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t port_, uint16_t value_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_rm_output_value(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t port_, uint16_t *value_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_rm_output_value_error_handle(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t port_, uint16_t *value_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_rm_output_active(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Enable_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_rm_mpg_axes_enable(uint16_t CardNo_, uint16_t MasterNodeID_, uint16_t MasterSlotID_, uint16_t *NodeID_, uint16_t *SlotID_, uint16_t enable_, uint16_t pulser_ratio_, uint32_t *ratio_, uint32_t *slop_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_rm_mpg_axes_enable2(uint16_t CardNo_, uint16_t MasterNodeID_, uint16_t MasterSlotID_, uint16_t *NodeID_, uint16_t *SlotID_, uint16_t enable_, uint16_t pulser_ratio_, uint32_t *ratio_, uint32_t *slop_, uint16_t *denominator_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_rm_jog_axes_enable(uint16_t CardNo_, uint16_t MasterNodeID_, uint16_t MasterSlotID_, uint16_t *NodeID_, uint16_t *SlotID_, uint16_t enable_, uint16_t jog_mode_, int32_t *jog_speed_, double *sec_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_rm_04pi_ipulser_mode(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t mode_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_rm_04pi_opulser_mode(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t mode_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_rm_04pi_svon_polarity(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t polarity_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_rm_04pi_DO2(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t ON_OFF_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_rm_04pi_homing_ratio(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t ratio_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_04pi_set_poweron(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t ON_OFF_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_rm_04PI_get_buffer(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *bufferLength_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_rm_04pi_md1_start_move(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Dist_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_, uint16_t m_curve_, uint16_t m_r_a_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_rm_04pi_md1_v_move(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, int16_t dir_, uint16_t m_curve_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_rm_04pi_md1_start_line2(uint16_t CardNo_, uint16_t NodeID_, uint16_t *SlotID_, int32_t *Dist_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_, uint16_t m_curve_, uint16_t m_r_a_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_rm_04pi_md1_start_line3(uint16_t CardNo_, uint16_t NodeID_, uint16_t *SlotID_, int32_t *Dist_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_, uint16_t m_curve_, uint16_t m_r_a_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_rm_04pi_md1_start_line4(uint16_t CardNo_, uint16_t NodeID_, uint16_t *SlotID_, int32_t *Dist_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_, uint16_t m_curve_, uint16_t m_r_a_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_rm_04pi_md1_start_arc(uint16_t CardNo_, uint16_t NodeID_, uint16_t *SlotID_, int32_t *Center_, double Angle_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_, uint16_t m_curve_, uint16_t m_r_a_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_rm_04pi_md1_start_arc2(uint16_t CardNo_, uint16_t NodeID_, uint16_t *SlotID_, int32_t *End_, double Angle_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_, uint16_t m_curve_, uint16_t m_r_a_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_rm_04pi_md1_start_arc3(uint16_t CardNo_, uint16_t NodeID_, uint16_t *SlotID_, int32_t *Center_, int32_t *End_, int16_t dir_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_, uint16_t m_curve_, uint16_t m_r_a_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_rm_04pi_md1_start_heli(uint16_t CardNo_, uint16_t NodeID_, uint16_t *SlotID_, int32_t *Center_, int32_t Depth_, int32_t Pitch_, int16_t dir_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_, uint16_t m_curve_, uint16_t m_r_a_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_rm_04pi_md1_p_change(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t NewPos_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_rm_04pi_md1_v_change(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t NewSpeed_, double sec_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_rm_04pi_md1_set_gear(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t numerator_, int16_t denominator_, uint16_t Enable_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_rm_04pi_md1_set_soft_limit(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t PLimit_, int32_t NLimit_, uint16_t Enable_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_rm_04pi_md1_get_soft_limit_status(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *NLimit_status_, uint16_t *PLimit_status_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_rm_04pi_md1_set_sld(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t enable_, int16_t sd_logic_, int16_t mode_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_rm_04pi_md1_get_mc_error_code(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *error_code_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_rm_04pi_ref_counter(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t mode_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_rm_04da_set_output_value(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t value_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_rm_04da_get_output_value(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t *value_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_rm_04da_get_return_code(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t *returncode_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_rm_04da_set_output_range(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t range_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_rm_04da_set_output_enable(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t enable_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_rm_04da_set_output_overrange(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t on_off_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_rm_04da_set_output_error_clear(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t on_off_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_rm_04da_read_data(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t *data_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_rm_04da_set_output_error_handle(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t on_off_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_rm_04da_set_output_offset_value(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, int16_t value_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_rm_04da_get_output_offset_value(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, int16_t *value_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_04ad_input_range(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t range_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_04ad_input_range(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t *range_);
#if !defined(DISPATCHER)
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_04ad_zero_scale(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_);
#endif
#if !defined(DISPATCHER)
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_04ad_zero_scale_status(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t *status_);
#endif
#if !defined(DISPATCHER)
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_04ad_full_scale(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_);
#endif
#if !defined(DISPATCHER)
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_04ad_full_scale_status(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t *status_);
#endif
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_04ad_conversion_time(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t mode_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_04ad_conversion_time(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *mode_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_04ad_data(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t *value_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_04ad_average_mode(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t mode_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_04ad_average_mode(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t *mode_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_04ad_input_enable(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t ON_OFF_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_devicetype(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t *DeviceType_, uint32_t *IdentityObject_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_slave_version(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *version_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_monitor(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t monitorw_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_monitor(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t *value_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_servo_command(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t *servo_cmd_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_servo_DI(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *servo_DI_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_servo_DO(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *servo_DO_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_ralm(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_alm_code(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t *alm_code_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_master_alm_code(uint16_t CardNo_, uint16_t *alm_code_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_slave_error(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *alm_cnt_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_multi_axes_move(uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t *DistArrary_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_, uint16_t m_curve_, uint16_t m_r_a_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_liner_speed_master(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Mode_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_start_v3_multi_axes(uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t *DistArrary_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tphase1_, double Tphase2_, uint16_t m_curve_, uint16_t m_r_a_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_trigger_buf_function(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t enable_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_int_factor(uint16_t CardNo_, uint16_t NodeID_, uint16_t int_factor_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_int_enable(uint16_t CardNo_, uint16_t NodeID_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_int_disable(uint16_t CardNo_, uint16_t NodeID_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_int_count(uint16_t CardNo_, uint16_t NodeID_, uint16_t *count_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_int_status(uint16_t CardNo_, uint16_t NodeID_, uint16_t *event_int_status_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_link_interrupt(uint16_t CardNo_, dmc_callback callbackAddr_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_read_security(uint16_t CardNo_, uint16_t page_, uint16_t *array_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_read_security_status(uint16_t CardNo_, uint16_t *status_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_write_security(uint16_t CardNo_, uint16_t page_, uint16_t *array_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_write_security_status(uint16_t CardNo_, uint16_t status_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_check_userpassword(uint16_t CardNo_, uint32_t *password_data_, uint16_t *password_state_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_write_userpassword(uint16_t CardNo_, uint32_t *password_data_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_check_verifykey(uint16_t CardNo_, uint32_t *VerifyKey_, uint16_t *state_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_write_verifykey(uint16_t CardNo_, uint32_t *verifykey_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_read_serialno(uint16_t CardNo_, uint32_t *SerialNo_);
DMC_EXPORT int16_t DMC_CALL _misc_slave_check_userpassword(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t *Password_data_, uint16_t *Password_state_);
DMC_EXPORT int16_t DMC_CALL _misc_slave_write_userpassword(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t *Password_data_);
DMC_EXPORT int16_t DMC_CALL _misc_slave_get_serialno(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t *SerialNO_);
DMC_EXPORT int16_t DMC_CALL _misc_security(uint32_t OtherWord0_, uint32_t OtherWord1_, uint32_t SyntekWord0_, uint32_t SyntekWord1_, uint32_t *Password0_, uint32_t *Password1_, uint32_t *Password2_, uint32_t *Password3_);
DMC_EXPORT int16_t DMC_CALL _misc_slave_write_verifykey(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t *VerifyKey_);
DMC_EXPORT int16_t DMC_CALL _misc_slave_check_verifykey(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t *VerifyKey_, uint16_t *Lock_state_);
DMC_EXPORT int16_t DMC_CALL _misc_slave_user_data_buffer_read(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Address_, uint32_t *Data_);
DMC_EXPORT int16_t DMC_CALL _misc_slave_user_data_buffer_write(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Address_, uint32_t *Data_);
DMC_EXPORT int16_t DMC_CALL _misc_slave_user_data_to_flash(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_rm_04pi_set_MEL_polarity(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t inverse_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_rm_04pi_get_MEL_polarity(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *data_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_rm_04pi_set_PEL_polarity(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t inverse_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_rm_04pi_get_PEL_polarity(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *data_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_compare_channel_position(uint16_t CardNo_, uint16_t compare_channel_, int32_t position_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_compare_channel_position(uint16_t CardNo_, uint16_t compare_channel_, int32_t *position_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_compare_ipulser_mode(uint16_t CardNo_, uint16_t mode_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_compare_channel_direction(uint16_t CardNo_, uint16_t compare_channel_, uint16_t dir_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_compare_channel_trigger_time(uint16_t CardNo_, uint16_t compare_channel_, uint32_t time_us_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_compare_channel_one_shot(uint16_t CardNo_, uint16_t compare_channel_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_compare_channel_source(uint16_t CardNo_, uint16_t compare_channel_, uint16_t source_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_channel0_position_cmp(uint16_t CardNo_, int32_t start_, uint16_t dir_, uint16_t interval_, uint32_t trigger_cnt_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_channel1_output_enable(uint16_t CardNo_, uint16_t on_off_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_channel1_output_mode(uint16_t CardNo_, uint16_t mode_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_channel1_get_io_status(uint16_t CardNo_, uint16_t *io_status_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_channel1_set_gpio_out(uint16_t CardNo_, uint16_t on_off_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_channel1_position_compare_table(uint16_t CardNo_, int32_t *pos_table_, uint32_t table_size_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_channel1_position_compare_table_level(uint16_t CardNo_, int32_t *pos_table_, uint32_t *level_table_, uint32_t table_size_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_channel1_position_compare_table_cnt(uint16_t CardNo_, uint32_t *cnt_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_compare_channel_polarity(uint16_t CardNo_, uint16_t inverse_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_channel0_position_cmp_by_gpio(uint16_t CardNo_, uint16_t dir_, uint16_t interval_, int32_t trigger_cnt_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_channel1_position_re_compare_table(uint16_t CardNo_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_channel1_position_re_compare_table_level(uint16_t CardNo_);
#if !defined(DISPATCHER)
DMC_EXPORT int16_t DMC_CALL _DMC_01_start_rline_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t pos1_x_, int32_t pos1_y_, int32_t pos2_x_, int32_t pos2_y_, uint16_t mode_, double param_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_, uint16_t m_curve_, uint16_t m_r_a_);
#endif
#if !defined(DISPATCHER)
DMC_EXPORT int16_t DMC_CALL _DMC_01_start_rline_xyz(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t pos1_x_, int32_t pos1_y_, int32_t pos1_z_, int32_t pos2_x_, int32_t pos2_y_, int32_t pos2_z_, uint16_t mode_, double param_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_, uint16_t m_curve_, uint16_t m_r_a_);
#endif
DMC_EXPORT int16_t DMC_CALL _DMC_01_start_v3_rline_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Target_Pos1_X_, int32_t Target_Pos1_Y_, int32_t Target_Pos2_X_, int32_t Target_Pos2_Y_, uint16_t Mode_, double Parameter_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tacc_, double Tdec_, uint16_t Curve_Mode_, uint16_t R_A_Mode_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_start_v3_rline_xyz(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Target_Pos1_X_, int32_t Target_Pos1_Y_, int32_t Target_Pos1_Z_, int32_t Target_Pos2_X_, int32_t Target_Pos2_Y_, int32_t Target_Pos2_Z_, uint16_t Mode_, double Parameter_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tacc_, double Tdec_, uint16_t Curve_Mode_, uint16_t R_A_Mode_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_speed_continue(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t enable_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_speed_continue_mode(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t mode_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_speed_continue_combine_ratio(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t ratio_);
DMC_EXPORT int16_t DMC_CALL _misc_app_get_circle_endpoint(int32_t Start_X_, int32_t Start_Y_, int32_t Center_X_, int32_t Center_Y_, double Angle_, int32_t *end_x_, int32_t *end_y_);
DMC_EXPORT int16_t DMC_CALL _misc_app_get_circle_center_point(int32_t Start_X_, int32_t Start_Y_, int32_t End_x_, int32_t End_y_, double Angle_, int32_t *Center_X_, int32_t *Center_Y_);
DMC_EXPORT int16_t DMC_CALL _misc_set_record_debuging(uint16_t enable_);
#ifdef CARD_LIBRARY
DMC_EXPORT int16_t DMC_CALL _misc_open_record_debuging_file(const char *file_name_, uint16_t open_);
#else
DMC_EXPORT int16_t DMC_CALL _misc_open_record_debuging_file(uint16_t CardNo_, const char *file_name_, uint16_t open_);
#endif
DMC_EXPORT int16_t DMC_CALL _DMC_01_enable_dda_mode(uint16_t CardNo_, uint16_t enable_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_dda_data(uint16_t CardNo_, int32_t *abs_pos_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_dda_cnt(uint16_t CardNo_, uint16_t *dda_cnt_);
#if !defined(CARD_LIBRARY)
DMC_EXPORT void DMC_CALL _DMC_01_get_cardtype_errorcode(uint16_t *returncode_);
#endif
#if !defined(CARD_LIBRARY)
DMC_EXPORT void DMC_CALL _DMC_01_clear_cardtype_errorcode(void);
#endif
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_backlash_info(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t backlash_, uint16_t accstep_, uint16_t contstep_, uint16_t decstep_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_backlash(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t enable_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_motion_done_multi_axes(uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, uint16_t *MC_status_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_motion_status_multi_axes(uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, uint32_t *MC_status_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_command_multi_axes(uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t *cmd_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_position_multi_axes(uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t *pos_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_target_pos_multi_axes(uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t *pos_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_torque_multi_axes(uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, int16_t *torque_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_current_speed_multi_axes(uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t *speed_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_current_speed_rpm_multi_axes(uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t *rpm_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_buffer_length_multi_axes(uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, uint16_t *bufferLength_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_rm_input_value_multi_axes(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *port0_, uint16_t *port1_, uint16_t *port2_, uint16_t *port3_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_04ad_data_multi_axes(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *value0_, uint16_t *value1_, uint16_t *value2_, uint16_t *value3_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_dio_output_DW(uint16_t CardNo_, uint32_t On_Off_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_dio_output_DW(uint16_t CardNo_, uint32_t *On_Off_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_dio_input_DW(uint16_t CardNo_, uint32_t *On_Off_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_dio_single_output_DW(uint16_t CardNo_, uint16_t bitno_, uint32_t On_Off_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_dio_single_output_DW(uint16_t CardNo_, uint16_t bitno_, uint32_t *On_Off_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_dio_single_input_DW(uint16_t CardNo_, uint16_t bitno_, uint32_t *On_Off_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_dio_output_DW_error_handle(uint16_t CardNo_, uint16_t value_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_dio_output_DW_error_handle(uint16_t CardNo_, uint16_t *value_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_dio_single_output_DW_trigger_time(uint16_t CardNo_, uint32_t bitno_, double time_s_, uint16_t Enable_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_dio_single_output_DW_one_shot(uint16_t CardNo_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_dio_single_output_DW_trigger_status(uint16_t CardNo_, uint16_t *bitno_, double *time_s_, uint16_t *trigger_flag_, uint16_t *Enable_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_dio_single_output_DW_trigger_cycle(uint16_t CardNo_, uint32_t bitno_, uint16_t On_time_, uint16_t Off_time_, uint16_t times_, uint16_t trigger_mode_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_dio_single_output_DW_trigger_enable(uint16_t CardNo_, uint16_t enable_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_dio_single_input_DW_trigger_mode(uint16_t CardNo_, uint16_t DI_bitno_, uint16_t DO_bitno_, uint16_t DO_polarity_, uint16_t trigger_mode_, uint16_t Enable_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_dio_single_input_DW_trigger_mode(uint16_t CardNo_, uint16_t *DI_bitno_, uint16_t *DO_bitno_, uint16_t *DO_polarity_, uint16_t *trigger_mode_, uint16_t *Enable_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_dio_single_input_DW_trigger_flag(uint16_t CardNo_, uint16_t *DI_trigger_flag_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_dio_single_output(uint16_t CardNo_, uint16_t bitno_, uint16_t On_Off_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_dio_single_output(uint16_t CardNo_, uint16_t bitno_, uint16_t *On_Off_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_dio_single_input(uint16_t CardNo_, uint16_t bitno_, uint16_t *On_Off_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_dio_input_trigger_mode(uint16_t CardNo_, uint16_t trigger_mode_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_dio_input_int_enable(uint16_t CardNo_, uint16_t Enable_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_dio_input_int_counter(uint16_t CardNo_, uint16_t *counter_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_dio_input_int_counter_clear(uint16_t CardNo_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_dio_input_int_status(uint16_t CardNo_, uint16_t *status_);
#if !defined(DISPATCHER)
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_dio_input_int_flag(uint16_t CardNo_, uint16_t *DI_int_flag_);
#endif
#if !defined(DISPATCHER)
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_dio_input_int_flag_clear(uint16_t CardNo_);
#endif
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_dio_input_level_emg(uint16_t CardNo_, uint16_t Enable_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_dio_input_trigger_level(uint16_t CardNo_, uint16_t level_mode_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_dio_input_level_emg_status(uint16_t CardNo_, uint16_t *status_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_dio_input_level_emg_clear(uint16_t CardNo_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_mc_fifo_mode(uint16_t CardNo_, uint16_t mode_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_function_time(uint16_t CardNo_, uint32_t ms1000_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_mc_buffer(uint16_t CardNo_, uint16_t status_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_dmc_cycle_int_count(uint16_t CardNo_, uint16_t count_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_node_actmotion(uint16_t CardNo_, uint16_t *NodeID_, uint16_t num_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_enable_switch_buffer(uint16_t CardNo_, uint16_t enable_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_enable_axis_mode(uint16_t CardNo_, uint16_t enable_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_enable_6x_mode(uint16_t CardNo_, uint16_t enable_);
#if !defined(DISPATCHER)
DMC_EXPORT int16_t DMC_CALL _DMC_01_ssss(uint16_t CardNo_, uint16_t ErrorNode_);
#endif
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_watchdog_value(uint16_t CardNo_, uint32_t watchdog_value_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_watchdog_value(uint16_t CardNo_, uint32_t *watchdog_value_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_watchdog_cnt(uint16_t CardNo_, uint32_t watchdog_cnt_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_watchdog_cnt(uint16_t CardNo_, uint32_t *watchdog_cnt_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_p_change_multi_axes(uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t *position_, int32_t MaxVel_, int32_t EndVel_, double Tacc_, double Tdec_, int16_t Curve_mode_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_change_pos_and_vel(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t i32_TargetPos_, int32_t i32_TargetVel_, double f64_TransTime_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_v_change(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t *New_Speed_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_feedrate_overwrite2(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Mode_, int32_t New_Speed_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_feedrate_overwrite(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t *New_Speed_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_feedrate_overwrite_read(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *Mode_, int32_t *New_Speed_, double *sec_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_feedrate_overwrite_rate(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, double feedrate_);
#if !defined(DISPATCHER)
DMC_EXPORT int16_t DMC_CALL _DMC_01_emg_stop2(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_);
#endif
DMC_EXPORT int16_t DMC_CALL _DMC_01_sd_stop_and_feedhold(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, double Tdec_, uint16_t Mode_);
#if !defined(DISPATCHER)
DMC_EXPORT int16_t DMC_CALL _DMC_01_sd_buffer_link(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, double Tdec_);
#endif
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_sd_time(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, double sd_dec_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_dec_acceleration(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, double pss_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_sld_stop(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t enable_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_sld_mode(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t mode_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_compare_channel_enable(uint16_t CardNo_, uint16_t compare_channel_, uint16_t enable_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_compare_channel_direction(uint16_t CardNo_, uint16_t compare_channel_, uint16_t *dir_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_channel1_get_fifo_status(uint16_t CardNo_, uint16_t *fifo_status_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_channel1_get_fifo_counter(uint16_t CardNo_, uint16_t *fifo_cnt_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_Set_PID_Parameters(uint16_t CardNo_, int16_t PIDNo_, double Proportional_Gain_, double Integrat_Gain_, double Dervative_Gain_, double IntegratMax_, double IntegratMin_, double Command_Max_, double Command_Min_, double Feedback_Max_, double Feedback_Min_, int32_t cycleTime_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_PID_Set_Source_Target_Info(uint16_t CardNo_, uint16_t PIDNo_, uint16_t OutputNodeNo_, uint16_t OutputSlotNo_, uint16_t OutputChannelNo_, uint16_t FeedbackNodeNo_, uint16_t FeedbackSlotNo_, uint16_t FeedbackChannelNo_, uint16_t Enable_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_PID_Set_DA_Vaule(uint16_t CardNo_, uint16_t PIDNo_, double DA_Value_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_send_message2(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Index_, uint16_t SubIdx_, uint16_t DataType_, uint16_t Value0_, uint16_t Value1_, uint16_t Value2_, uint16_t Value3_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_pdo_write_servo_parameter(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Group_, uint16_t Index_, uint32_t Data_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_pdo_check_servo_status(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *Status_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_pdo_Wdata(uint16_t CardNo_, uint16_t NodeID_, uint16_t slot_, uint16_t Value0_, uint16_t Value1_, uint16_t Value2_, uint16_t Value3_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_pdo_Wdata(uint16_t CardNo_, uint16_t NodeID_, uint16_t slot_, uint16_t *Value0_, uint16_t *Value1_, uint16_t *Value2_, uint16_t *Value3_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_pdo_DWdata(uint16_t CardNo_, uint16_t NodeID_, uint16_t slot_, uint32_t Value0_, uint32_t Value1_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_pdo_DWdata(uint16_t CardNo_, uint16_t NodeID_, uint16_t slot_, uint32_t *Value0_, uint32_t *Value1_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_pdo_data16(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Index_, uint16_t *Value_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_pdo_data32(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Index_, uint32_t *Value_);
#if !defined(DISPATCHER)
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_fr_DWdata(uint16_t CardNo_, uint16_t NodeID_, uint32_t data_);
#endif
DMC_EXPORT int16_t DMC_CALL _DMC_01_pdo_Rx_error(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t *Rx_error1_, uint32_t *Rx_error2_, uint16_t set_get_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_pdo_Tx_error(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t *Tx_error_, uint16_t set_get_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_pdo_Channel_error(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t *ChannelA_, uint32_t *ChannelB_, uint16_t set_get_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_slave_error_value(uint16_t CardNo_, uint16_t times_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_last_error_node_no(uint16_t CardNo_, uint16_t *ErrorNode_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_adjoint_status(uint16_t CardNo_, uint32_t adjoint_status_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_adjoint_status(uint16_t CardNo_, uint32_t *adjoint_status_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_clear_dda_data(uint16_t CardNo_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_enable_dda_mode_group(uint16_t CardNo_, uint16_t GroupNo_, uint16_t enable_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_dda_data_group(uint16_t CardNo_, uint16_t GroupNo_, uint32_t *abs_pos_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_dda_cnt_group(uint16_t CardNo_, uint16_t GroupNo_, uint16_t *dda_cnt_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_clear_dda_data_group(uint16_t CardNo_, uint16_t GroupNo_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_motion_error_code(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t *error_code_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_motion_error_cnt(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t *error_cnt_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_dda_error_global(uint16_t CardNo_, uint32_t *error_global_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_nrline_status(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *nrline_sts_);
#if !defined(DISPATCHER)
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_passed_count(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, double *passed_count__);
#endif
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_module_mode(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t *MC_Mode_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_fifo_cnt(uint16_t CardNo_, uint16_t *fifo_cnt_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_dsp_time(uint16_t CardNo_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_dsp_time(uint16_t CardNo_, int32_t *t1_buf_work_, int32_t *t2_buf_work_, int32_t *t1_interpolation_, int32_t *t2_interpolation_, int32_t *t1_cal_pos_, int32_t *t2_cal_pos_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_dsp_intext4cnt(uint16_t CardNo_, uint32_t *tm0_, uint32_t *tm1_, uint32_t *tm2_, uint32_t *tm3_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_enable_record_mode(uint16_t CardNo_, uint16_t enable_, uint16_t mode_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_enable_record_mode(uint16_t CardNo_, uint16_t *enable_, uint16_t *mode_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_record_cnt(uint16_t CardNo_, uint16_t *Record_Cnt_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_record_data(uint16_t CardNo_, uint32_t *record_data_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_word_read(uint16_t CardNo_, uint32_t addr_, uint16_t *value_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_word_write(uint16_t CardNo_, uint32_t addr_, uint16_t value_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_dword_read(uint16_t CardNo_, uint32_t addr_, uint32_t *value_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_dword_write(uint16_t CardNo_, uint32_t addr_, uint32_t value_);
DMC_EXPORT int16_t DMC_CALL _DMC_Qep_set_axis_command_enable(uint16_t CardNo_, uint16_t CompareChannel_, uint16_t NodeID_, uint16_t SlotID_, uint16_t enable_, uint16_t pulser_ratio_, uint32_t ratio_, uint32_t slop_, uint32_t denominator_);
DMC_EXPORT int16_t DMC_CALL _DMC_Qep_get_axis_command_enable(uint16_t CardNo_, uint16_t *CompareChannel_, uint16_t *NodeID_, uint16_t *SlotID_, uint16_t *enable_, uint16_t *pulser_ratio_, uint32_t *ratio_, uint32_t *slop_, uint32_t *denominator_);
DMC_EXPORT int16_t DMC_CALL _DMC_Qep_set_mpg_axis_enable(uint16_t CardNo_, uint16_t CompareChannel_, uint16_t NodeID_, uint16_t SlotID_, uint16_t enable_, uint16_t pulser_ratio_, uint32_t ratio_, uint32_t slop_, uint16_t denominator_);
DMC_EXPORT int16_t DMC_CALL _DMC_Qep_get_mpg_axis_enable(uint16_t CardNo_, uint16_t *CompareChannel_, uint16_t *NodeID_, uint16_t *SlotID_, uint16_t *enable_, uint16_t *pulser_ratio_, uint32_t *ratio_, uint32_t *slop_, uint16_t *denominator_);
DMC_EXPORT int16_t DMC_CALL _DMC_Qep_get_mpg_axis_cnt(uint16_t CardNo_, uint16_t compare_channel_, int32_t *cnt_);
DMC_EXPORT int16_t DMC_CALL _DMC_Qep_set_mpg_clear(uint16_t CardNo_, uint16_t compare_channel_);
DMC_EXPORT int16_t DMC_CALL _DMC_MP1_set_mpg_axis_enable(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, uint16_t enable_, uint16_t pulser_ratio_, uint32_t *ratio_, uint32_t *slop_, uint32_t *denominator_);
DMC_EXPORT int16_t DMC_CALL _DMC_MP1_get_mpg_axis_enable(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, uint16_t *enable_, uint16_t *pulser_ratio_, uint32_t *ratio_, uint32_t *slop_, uint32_t *denominator_);
DMC_EXPORT int16_t DMC_CALL _DMC_MP1_get_mpg_axis_cnt(uint16_t CardNo_, int32_t *cnt_);
DMC_EXPORT int16_t DMC_CALL _DMC_MP1_set_mpg_axis_clear(uint16_t CardNo_);
DMC_EXPORT int16_t DMC_CALL _DMC_MP1_mpg_axis_get_io_state(uint16_t CardNo_, uint8_t *nState_);
DMC_EXPORT int16_t DMC_CALL _DMC_MP1_mpg_axis_get_ratio_state(uint16_t CardNo_, uint8_t *nState_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_gear(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t numerator_, int16_t denominator_, uint16_t Enable_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_gear(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t *numerator_, int16_t *denominator_, uint16_t *Enable_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_gear2(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, double numerator_, double denominator_, uint16_t Enable_);
#if !defined(DISPATCHER)
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_gear2(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, double *numerator_, double *denominator_, uint16_t *Enable_);
#endif
#if !defined(DISPATCHER)
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_gear_rate(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, double GearRate_);
#endif
#if !defined(DISPATCHER)
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_gear_rate(int16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, double *GearRatio_);
#endif
DMC_EXPORT int16_t DMC_CALL _DMC_01_enable_electcam(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t enable_, uint16_t axisbit_, uint16_t mode_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_Get_electcam_status(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *enable_, uint16_t *axisbit_, uint16_t *mode_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_ecam_repeat(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t start_pos_, int32_t end_pos_, uint16_t enable_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_DLL_path(int8_t *lpFilePath_, uint32_t nSize_, uint32_t *nLength_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_DLL_version(int8_t *lpBuf_, uint32_t nSize_, uint32_t *nLength_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_DLL_path_Single(uint16_t CardNo_, int8_t *lpFilePath_, uint32_t nSize_, uint32_t *nLength_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_DLL_version_Single(uint16_t CardNo_, int8_t *lpBuf_, uint32_t nSize_, uint32_t *nLength_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_fpga_version(uint16_t CardNo_, uint16_t *ver_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_model_type(uint16_t CardNo_, uint16_t *nModelType_);
#ifdef CARD_LIBRARY
DMC_EXPORT int16_t DMC_CALL _DMC_01_save_device_info(const char *path_);
#else
DMC_EXPORT int16_t DMC_CALL _DMC_01_save_device_info(uint16_t CardNo_, const char *path_);
#endif
#ifdef CARD_LIBRARY
DMC_EXPORT int16_t DMC_CALL _DMC_01_compare_device_info(const char *path_, const char *pathLog_);
#else
DMC_EXPORT int16_t DMC_CALL _DMC_01_compare_device_info(uint16_t CardNo_, const char *path_, const char *pathLog_);
#endif
#if !defined(DISPATCHER)
DMC_EXPORT int16_t DMC_CALL _DMC_01_open_assign(uint16_t PCI_CardNo_, int16_t *existcard_);
#endif
#if !defined(DISPATCHER)
DMC_EXPORT void DMC_CALL _DMC_01_close_assign(uint16_t CardNo_);
#endif
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_target_pos(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t pos_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_ref_counter(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t mode_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_position_ref_source(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t ref_source_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_position_ref_source(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t *ref_source_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_enable_ex_position(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t enable_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_virtual_command(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t virtual_command_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_virtual_command(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t *virtual_command_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_virtual_position(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t virtual_Position_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_disable_virtual_pos(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t on_off_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_command_mapping(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_dmc_mode(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_pr_mode(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_svon_mode_of_operation(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Mode_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_torque_velocity_feed_forward(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t velocity_feed_forward_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_velocity_torque_feed_forward(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t torque_feed_forward_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_tl(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Enable_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_ralm_servo_all(uint16_t CardNo_);
#if !defined(DISPATCHER)
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_ralm_retry(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t retryCount_);
#endif
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_limit_auto_ralm(uint16_t CardNo_, uint16_t enable_);
#if !defined(DISPATCHER)
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_connect_alm_reset(uint16_t CardNo_, uint16_t Enable_);
#endif
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_monitor_I32(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t *value_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_enable_always_monitorid(uint16_t CardNo_, uint16_t enable_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_rm_mpg_axes_enable3(uint16_t CardNo_, uint16_t MasterNodeID_, uint16_t MasterSlotID_, uint16_t *NodeID_, uint16_t *SlotID_, uint16_t enable_, uint16_t pulser_ratio_, uint32_t *ratio_, uint32_t *slop_, uint32_t *denominator_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_rm_mpg_axes_amf_enable(uint16_t CardNo_, uint16_t MasterNodeID_, uint16_t MasterSlotID_, uint16_t *NodeID_, uint16_t *SlotID_, uint16_t enable_, uint16_t pulser_ratio_, uint32_t *ratio_, uint32_t *slop_, uint32_t *denominator_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_Set_MPG_AMF(uint16_t CardNo_, int16_t AMFNo_, int16_t AMFNum_, uint16_t FilterNum_, uint16_t Enable_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_home_config2(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Mode_, int32_t offset_, uint16_t lowSpeed_, uint16_t highSpeed_, double acc_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_home_config_offset2(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t offset_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_home_move2(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Mode_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_home_config_by_torque_limit(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Mode_, int32_t offset_, uint16_t lowSpeed_, uint16_t highSpeed_, double acc_, uint16_t torque_ratio_, uint16_t qualified_ms_, uint16_t max_torque_ratio_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_Home_Axis_Config(uint16_t CardNo_, uint16_t HomeNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Mode_, int32_t Offset_, uint32_t FirstVel_, uint32_t SecondVel_, double Tacc_, uint16_t Dir_, int32_t Shift_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_Home_Move(uint16_t CardNo_, uint16_t HomeNo_, uint16_t u16_LimitNo_, uint16_t Enable_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_Home_Status(uint16_t CardNo_, uint16_t HomeNo_, uint16_t *Status_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_Remote_Limit_Config(uint16_t CardNo_, uint16_t LimitNo_, uint16_t AxisNodeID_, uint16_t AxisSlotID_, uint16_t DINodeID_, uint16_t DISlotID_, uint16_t PELBitNo_, uint16_t NELBitNo_, uint16_t ORGBitNo_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_Remote_Limit_Edge_Trigger_Level(uint16_t CardNo_, uint16_t LimitNo_, uint16_t PositiveLimt_, uint16_t NegativeLimit_, uint16_t HomeSensor_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_Remote_Limit_Enable(uint16_t CardNo_, uint16_t LimitNo_, uint16_t Enable_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_Remote_Limit_Status(uint16_t CardNo_, uint16_t LimitNo_, uint16_t *PEL_Trigger_sts_, uint16_t *NEL_Trigger_sts_, uint16_t *ORG_Trigger_sts_, int16_t *Motion_Dir_, uint16_t *Limit_Status_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_G31_Set_Info(uint16_t CardNo_, uint16_t u16_Group_, uint16_t NodeID_, uint16_t SlotID_, uint16_t u16_DiPolarity_, uint16_t u16_DiBitNo_, double f64_McDec_, uint16_t enable_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_start_g31(uint16_t CardNo_, uint16_t u16_Group_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t *DistArrary_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tphase1_, double Tphase2_, uint16_t m_curve_, uint16_t m_r_a_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_G31_Get_Fbk(uint16_t CardNo_, uint16_t u16_Group_, uint16_t *pu16_State_, int32_t *pi32_Fbk_, uint16_t *enable_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_01ph_alm_polarity(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t polarity_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_01ph_org_polarity(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t polarity_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_01_ph_inposition(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t poswindow_time_, uint32_t poswindow_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_01_ph_inposition(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *poswindow_time_, uint32_t *poswindow_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_Set_Stepping_Move_rate(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint8_t MoveRatio_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_Get_Stepping_Move_rate(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint8_t *MoveRatio_);
#if !defined(DISPATCHER)
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_04pi_org_polarity(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t polarity_);
#endif
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_rm_04pi_md2_feedback_mode(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t mode_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_rm_04pi_home_config_Tdec(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t Tdec_, uint32_t enable_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_rm_04pi_home_config_Tdec(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *Tdec_, uint16_t *enable_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_rm_04pi_Home_counter_Delay_time(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Delay_time_);
#if !defined(DISPATCHER)
DMC_EXPORT int16_t DMC_CALL _DMC_01_04pi_md1_get_mc_error_code(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *error_code_);
#endif
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_04da_Output_range(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t *range_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_rm_04da_read_control_register(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t *control_register_data_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_start_v3_sphere_xyz(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t pos1_x_, int32_t pos1_y_, int32_t pos1_z_, int32_t pos2_x_, int32_t pos2_y_, int32_t pos2_z_, int32_t StrVel_, int32_t MaxVel_, int32_t EndVel_, double Tacc_, double Tdec_, uint16_t m_curve_, uint16_t m_r_a_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_start_v3_msbrline_move(uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, uint16_t ArcNodeBit_, int32_t *DistArray_, int32_t *DistArray2_, uint16_t Mode_, double Parameter_, double SpdRatio_, double Angle1_, double Angle2_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tphase1_, double Tphase2_, uint16_t m_curve_, uint16_t m_r_a_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_multi_table_V3_move(uint16_t CardNo_, uint16_t MotionNum_, uint16_t NodeID_, uint16_t SlotID_, int32_t *Dist_, int32_t StrVel_, int32_t *ConstVel_, int32_t EndVel_, double *Tphase_, double Tdec_, uint16_t m_curve_, uint16_t m_r_a_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_start_v3_multi_axes_arc(uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, double Angle_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tphase1_, double Tphase2_, uint16_t m_curve_, uint16_t m_r_a_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_start_prov_multi_axes_arc(uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, double Angle_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tphase1_, double Tphase2_, uint16_t m_curve_, uint16_t m_r_a_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_start_v3_heli_multi_axes_move(uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, int32_t *Dist_, int32_t Depth_, int32_t Pitch_, int16_t Dir_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tphase1_, double Tphase2_, uint16_t m_curve_, uint16_t m_r_a_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_start_multiarc(uint16_t CardNo_, uint16_t AxesNum_, uint16_t *NodeID_, uint16_t *SlotID_, uint16_t ArcBit_, uint16_t HelixBit_, uint16_t ArcMode_, int32_t *CenterPoint_, int32_t *EndPoint_, double Angle_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tacc_, double Tdec_, uint16_t Curve_mode_, uint16_t AbsMode_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_Start_Multi_Arc(uint16_t CardNo_, uint16_t AxesNum_, uint16_t *AxisArray_, uint16_t *SlotID_, int32_t *DistArray_, uint16_t SpeedMode_, uint16_t ArcMode_, uint16_t *Axis_index_, int32_t *CenterPoint_, int32_t *EndPoint_, double Angle_, uint16_t Dir_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tacc_, double Tdec_, uint16_t Curve_mode_, uint16_t AbsMode_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_Start_Arc_follow(uint16_t CardNo_, uint16_t AxesNum_, uint16_t *AxisArray_, uint16_t *SlotID_, uint16_t ArcMode_, uint16_t *Arc_Axis_index_, uint16_t master_axis_index_, int32_t *CenterPoint_, int32_t *EndPoint_, double Angle_, uint16_t Dir_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tacc_, double Tdec_, uint16_t Curve_mode_, uint16_t AbsMode_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_Start_Move_Spiral_Circle(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t center_x_, int32_t center_y_, int32_t spiral_interval_, uint32_t spiral_angle_, int32_t StrVel_, int32_t MaxVel_, int32_t EndVel_, double Tacc_, double Tdec_, int16_t Curve_mode_, int16_t m_r_a_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_Start_Move_Spiral2_Circle(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t center_x_, int32_t center_y_, int32_t end_x_, int32_t end_y_, uint16_t dir_, uint16_t circlenum_, int32_t StrVel_, int32_t MaxVel_, int32_t EndVel_, double Tacc_, double Tdec_, int16_t Curve_mode_, int16_t m_r_a_);
DMC_EXPORT int16_t DMC_CALL _misc_app_get_ellipse_para(double x0_, double y0_, double x1_, double y1_, double x2_, double y2_, double *center_x_, double *center_y_, double *radius_);
#if !defined(DISPATCHER)
DMC_EXPORT int16_t DMC_CALL _misc_app_get_spiral_endpoint(int32_t start_X_, int32_t start_Y_, int32_t center_X_, int32_t center_Y_, int32_t spiral_interval_, int32_t spiral_angle_, int32_t *end_x_, int32_t *end_y_);
#endif
DMC_EXPORT int16_t DMC_CALL _DMC_01_MotionBuf_Set_Crd_Parameters(uint16_t CardNo_, uint16_t TableNo_, uint16_t AxisNum_, uint16_t *AxisArray_, int32_t SycMaxVel_, int32_t SycMaxAcc_, uint16_t S_Curve_Time_, uint16_t Max_IO_Advance_Time_, uint16_t SetOriginFlag_, int32_t *OriginPos_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_MotionBuf_Get_Crd_Parameters(uint16_t CardNo_, uint16_t TableNo_, uint16_t *AxisNum_, uint16_t *AxisArray_, int32_t *SycMaxVel_, int32_t *SycMaxAcc_, uint16_t *S_Curve_Time_, uint16_t *Max_IO_Advance_Time_, uint16_t *SetOriginFlag_, int32_t *OriginPos_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_MotionBuf_Clear_Crd(uint16_t CardNo_, uint16_t TableNo_, uint16_t FifoNo_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_MotionBuf_Line_MultiAxis(uint16_t CardNo_, uint16_t TableNo_, int32_t *TargetPosition_, int32_t SynTargetVel_, int32_t SynEndVel_, int32_t SynAcc_, uint16_t AbsMode_, uint16_t FifoNo_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_MotionBuf_Line_MultiAxis_G00(uint16_t CardNo_, uint16_t TableNo_, int32_t *TargetPosition_, int32_t SynTargetVel_, int32_t SynAcc_, uint16_t AbsMode_, uint16_t FifoNo_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_MotionBuf_Line_MultiAxis2(uint16_t CardNo_, uint16_t TableNo_, uint16_t AxisNum_, uint16_t *Line_Axis_, int32_t *TargetPosition_, int32_t SynTargetVel_, int32_t SynEndVel_, int32_t SynAcc_, uint16_t AbsMode_, uint16_t FifoNo_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_MotionBuf_Line_MultiAxis2_G00(uint16_t CardNo_, uint16_t TableNo_, uint16_t AxisNum_, uint16_t *Line_Axis_, int32_t *TargetPosition_, int32_t SynTargetVel_, int32_t SynAcc_, uint16_t AbsMode_, uint16_t FifoNo_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_MotionBuf_Arc_Radius(uint16_t CardNo_, uint16_t TableNo_, uint16_t *Arc_Axis_, int32_t *Arc_TargetPosition_, int32_t Radius_, uint16_t CircleDir_, int32_t SynTargetVel_, int32_t SynEndVel_, int32_t SynAcc_, uint16_t AbsMode_, uint16_t FifoNo_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_MotionBuf_Arc_CenterPos(uint16_t CardNo_, uint16_t TableNo_, uint16_t *Arc_Axis_, int32_t *TargetPosition_, int32_t *CenterPos_, uint16_t CircleDir_, int32_t SynTargetVel_, int32_t SynEndVel_, int32_t SynAcc_, uint16_t AbsMode_, uint16_t FifoNo_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_MotionBuf_Arc_MidPos(uint16_t CardNo_, uint16_t TableNo_, uint16_t *Arc_Axis_, int32_t *Arc_TargetPosition_, int32_t *Arc_MidTargetPosition_, int32_t SynTargetVel_, int32_t SynEndVel_, int32_t SynAcc_, uint16_t AbsMode_, uint16_t FifoNo_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_MotionBuf_Helix(uint16_t CardNo_, uint16_t TableNo_, uint16_t *Helix_Axis_, int32_t *CenterPos_, int32_t Depth_, int32_t Pitch_, int16_t HelixDir_, int32_t SynTargetVel_, int32_t SynEndVel_, int32_t SynAcc_, uint16_t AbsMode_, uint16_t FifoNo_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_MotionBuf_MultiAxis_Arc1(uint16_t CardNo_, uint16_t TableNo_, uint16_t FollowAxisNum_, uint16_t *Axis_Array_, int32_t *CenterPos_, double Angle_, uint16_t CircleDir_, int32_t *Follow_TargetPosition_, int32_t SynTargetVel_, int32_t SynEndVel_, int32_t SynAcc_, uint16_t SpeedMode_, uint16_t AbsMode_, uint16_t FifoNo_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_MotionBuf_MultiAxis_Arc2(uint16_t CardNo_, uint16_t TableNo_, uint16_t FollowAxisNum_, uint16_t *Axis_Array_, int32_t *Arc_TargetPosition_, double Angle_, uint16_t CircleDir_, int32_t *Follow_TargetPosition_, int32_t SynTargetVel_, int32_t SynEndVel_, int32_t SynAcc_, uint16_t SpeedMode_, uint16_t AbsMode_, uint16_t FifoNo_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_MotionBuf_MultiAxis_Arc3(uint16_t CardNo_, uint16_t TableNo_, uint16_t FollowAxisNum_, uint16_t *Axis_Array_, int32_t *Arc_TargetPosition_, int32_t *CenterPos_, uint16_t CircleDir_, int32_t *Follow_TargetPosition_, int32_t SynTargetVel_, int32_t SynEndVel_, int32_t SynAcc_, uint16_t SpeedMode_, uint16_t AbsMode_, uint16_t FifoNo_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_MotionBuf_MultiAxis_Arc4(uint16_t CardNo_, uint16_t TableNo_, uint16_t FollowAxisNum_, uint16_t *Axis_Array_, int32_t *Arc_TargetPosition_, int32_t *Arc_MidPosition_, int32_t *Follow_TargetPosition_, int32_t SynTargetVel_, int32_t SynEndVel_, int32_t SynAcc_, uint16_t SpeedMode_, uint16_t AbsMode_, uint16_t FifoNo_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_MotionBuf_Arc_follow(uint16_t CardNo_, uint16_t TableNo_, uint16_t AxesNum_, uint16_t *AxisArray_, uint16_t ArcMode_, uint16_t *Arc_Axis_index_, uint16_t master_axis_index_, int32_t *CenterPoint_, int32_t *EndPoint_, double Angle_, uint16_t Dir_, int32_t SynTargetVel_, int32_t SynEndVel_, int32_t SynAcc_, uint16_t AbsMode_, uint16_t FifoNo_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_MotionBuf_BufMove(uint16_t CardNo_, uint16_t TableNo_, uint16_t AxisNo_, int32_t Distance_, int32_t TargetVel_, int32_t Acceleration_, uint16_t AbsMode_, uint16_t BufMove_Mode_, uint16_t FifoNo_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_MotionBuf_BufGear(uint16_t CardNo_, uint16_t TableNo_, uint16_t GearAxisNo_, int32_t Distance_, uint16_t FifoNo_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_MotionBuf_IOControl(uint16_t CardNo_, uint16_t TableNo_, uint16_t IO_Control_Num_, uint16_t *IO_Array_, uint16_t FifoNo_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_MotionBuf_Advanced_IOControl(uint16_t CardNo_, uint16_t TableNo_, uint16_t IO_Control_Num_, uint16_t *IO_Array_, uint16_t Time_, uint16_t Mode_, uint16_t FifoNo_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_MotionBuf_Delay(uint16_t CardNo_, uint16_t TableNo_, double DelayTime_, uint16_t FifoNo_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_MotionBuf_SoftLimit_On(uint16_t CardNo_, uint16_t TableNo_, uint16_t CD_AxisNo_, int16_t LimitType_, uint16_t Mode_, uint16_t FifoNo_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_MotionBuf_SoftLimit_Off(uint16_t CardNo_, uint16_t TableNo_, uint16_t CD_AxisNo_, int16_t LimitType_, uint16_t FifoNo_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_MotionBuf_SetUserSegNum(uint16_t CardNo_, uint16_t TableNo_, int32_t SegNum_, uint16_t FifoNo_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_MotionBuf_GetUserSegNum(uint16_t CardNo_, uint16_t TableNo_, int32_t *SegNum_, uint16_t FifoNo_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_MotionBuf_Set_LookAhead_Parameters(uint16_t CardNo_, uint16_t TableNo_, int32_t RefSwerveSpd_, uint16_t ArcSpdModify_, int32_t ArcRefSpeed_, int32_t ArcRefRadius_, uint16_t FifoNo_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_MotionBuf_Start(uint16_t CardNo_, uint16_t TableNo_, uint16_t FifoNo_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_MotionBuf_Stop(uint16_t CardNo_, uint16_t TableNo_, uint16_t FifoNo_, uint16_t Mode_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_MotionBuf_Single_Step(uint16_t CardNo_, uint16_t TableNo_, uint16_t FifoNo_, uint16_t Enable_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_MotionBuf_Clear_Buffer(uint16_t CardNo_, uint16_t TableNo_, uint16_t FifoNo_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_MotionBuf_Disable(uint16_t CardNo_, uint16_t TableNo_, uint16_t FifoNo_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_MotionBuf_Set_Stop_Deceleration(uint16_t CardNo_, uint16_t TableNo_, int32_t DecSmoothStop_, int32_t DecAbruptStop_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_MotionBuf_Get_Stop_Deceleration(uint16_t CardNo_, uint16_t TableNo_, int32_t *DecSmoothStop_, int32_t *DecAbruptStop_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_MotionBuf_Feedrate_Override(uint16_t CardNo_, uint16_t TableNo_, double SynVelRatio_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_MotionBuf_Get_Feedrate_Override(uint16_t CardNo_, uint16_t TableNo_, double *SynVelRatio_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_MotionBuf_Get_Motion_Status(uint16_t CardNo_, uint16_t TableNo_, uint16_t *Status_, int32_t *MD_BlockNum_, uint16_t FifoNo_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_MotionBuf_Get_Remain_Buffer_Size(uint16_t CardNo_, uint16_t TableNo_, int32_t *RemainBufSize_, uint16_t FifoNo_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_MotionBuf_Get_Position(uint16_t CardNo_, uint16_t TableNo_, int32_t *Now_Position_, int32_t *Now_Position_org_);
#if !defined(DISPATCHER)
DMC_EXPORT int16_t DMC_CALL _DMC_01_MotionBuf_TargetPos(uint16_t CardNo_, uint16_t TableNo_, int32_t *Target_Position_, uint16_t FifoNo_);
#endif
DMC_EXPORT int16_t DMC_CALL _DMC_01_MotionBuf_Get_Velocity(uint16_t CardNo_, uint16_t TableNo_, int32_t *CurrentSpeed_);
#if !defined(DISPATCHER)
DMC_EXPORT int16_t DMC_CALL _DMC_01_MotionBuf_IOControl_Status(uint16_t CardNo_, uint16_t *IO_Control_Num_, uint16_t *IO_Array_);
#endif
DMC_EXPORT int16_t DMC_CALL _DMC_01_MotionBuf_Set_G00_Check(uint16_t CardNo_, uint16_t TableNo_, uint16_t Check_Time_, int32_t *Error_Range_, uint16_t Enable_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_MotionBuf_Get_G00_Check(uint16_t CardNo_, uint16_t TableNo_, uint16_t *Check_Time_, int32_t *Error_Range_, uint16_t *Enable_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_MotionBuf_Get_G00_Check_Flag(uint16_t CardNo_, uint16_t TableNo_, uint16_t *Check_G00_Flag_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_MotionBuf_Get_G00_Check_match(uint16_t CardNo_, uint16_t TableNo_, int32_t *feedback_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_scurve_rate(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t scurve_rate_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_acc_dec_2_slop(uint16_t CardNo_, uint16_t time_slop_enable_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_normalamf_enable(uint16_t CardNo_, uint16_t afteramf_Num_, uint16_t enable_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_axis_normalamf_enable(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t filterTime_, uint16_t enable_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_ROUNDING(uint16_t CardNo_, uint16_t Enable_);
#ifdef CARD_LIBRARY
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_cv_mode(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t flag_const_v_);
#else
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_cv_mode(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t flag_const_v_, uint16_t flag_dec_c_);
#endif
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_interrutp_buffer(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_reference_pos_move_config(uint16_t CardNo_, uint16_t MasterNodeID_, uint16_t MasterSlotID_, uint16_t SlaveNodeID_, uint16_t SlaveSlotID_, int32_t ReferencePos_, int16_t Dir_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_buffer_correlation_master_slave(uint16_t CardNo_, uint16_t Slave_Node_Num_, uint16_t Master_NodeID_, uint16_t *Slave_NodeID_, uint16_t Slave_SlotID_, int16_t Enable_);
#if !defined(DISPATCHER)
DMC_EXPORT int16_t DMC_CALL _DMC_01_buffer_correlation_master(int16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t Enable_);
#endif
#if !defined(DISPATCHER)
DMC_EXPORT int16_t DMC_CALL _DMC_01_buffer_correlation(int16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t Enable_);
#endif
DMC_EXPORT int16_t DMC_CALL _DMC_01_buffer_correlation_status(uint16_t CardNo_, uint16_t *Master_NodeID_, uint16_t *correlation_NodeID_, uint16_t *correlation_enable_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_cam_enable(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t on_off_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_cam_mode(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Mode_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_cam_pitch(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t pitch_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_cam_org(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t Dir_, int32_t orgpos_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_cam_table(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t Dir_, int32_t *table_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_cam_table2(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t Dir_, int32_t *table_, int32_t Num_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_position_without_Compensation(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t *pos_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_Start_PVT(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, double *Position_, double *Time_, double *Velocity_, int32_t MotionCnt_, uint16_t m_r_a_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_Start_PVTComplete(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, double *Position_, double *Time_, double Str_Vel_, double End_Vel_, int32_t MotionCnt_, uint16_t m_r_a_);
#if !defined(DISPATCHER)
DMC_EXPORT int16_t DMC_CALL _DMC_01_Start_PVT_Enable(uint16_t CardNo_, uint16_t AxisNum_, uint16_t *AxisArray_);
#endif
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_PVT_cnt(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t *count_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_rm_input_single_value(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t port_, uint16_t bitno_, uint16_t *value_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_rm_output_single_value(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t port_, uint16_t bitno_, uint16_t *value_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_rm_output_single_value(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t port_, uint16_t bitno_, uint16_t value_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_start_tablemotion(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int16_t TableNo_, int32_t *PositionData_, int32_t DataSize_, int16_t AxisNum_, int32_t MaxVel_, double Tacc_Tdec_, uint16_t AMFNum_, uint16_t cycle_, uint32_t *Motion_No_, int32_t *IOCtl_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_start_tablemotion2(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int16_t TableNo_, int32_t *PositionData_, int32_t *MaxVelocity_, int32_t DataSize_, int16_t AxisNum_, double Tacc_Tdec_, uint16_t AMFNum_, uint16_t cycle_, uint32_t *Motion_No_, int32_t *IOCtl_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_start_tablemotion3(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int16_t TableNo_, int32_t *PositionData_, int32_t *Ref_Absolute_Pos_, int32_t *MaxVelocity_, int32_t DataSize_, int16_t AxisNum_, double Tacc_Tdec_, uint16_t AMFNum_, uint16_t cycle_, uint32_t *ArcBit_, uint32_t *Motion_No_, double *Delay_CycleCount_, uint16_t Abs_Mode_, int32_t *IOCtl_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_start_tablemotion_cyclemode(uint16_t CardNo_, int16_t TableNo_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_start_tablemotion_buffer(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int16_t TableNo_, int32_t *PositionData_, int32_t DataSize_, int16_t AxisNum_, int32_t MaxVel_, double Tacc_Tdec_, uint16_t Single_Step_Enable_, uint32_t *Motion_No_, uint16_t AMFNum_, int32_t *IOCtl_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_start_tablemotion_buffer2(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int16_t TableNo_, int32_t *PositionData_, int32_t *MaxVelocity_, int32_t DataSize_, int16_t AxisNum_, double Tacc_Tdec_, uint16_t Single_Step_Enable_, uint32_t *Motion_No_, uint16_t AMFNum_, int32_t *IOCtl_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_start_tablemotion_buffer3(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int16_t TableNo_, int32_t *PositionData_, int32_t *Ref_Absolute_Pos_, int32_t *MaxVelocity_, int32_t DataSize_, int16_t AxisNum_, double Tacc_Tdec_, uint16_t Single_Step_Enable_, uint32_t *ArcBit_, uint32_t *Motion_No_, double *Delay_CycleCount_, uint16_t AMFNum_, uint16_t Abs_Mode_, int32_t *IOCtl_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_start_tablemotion_profile_planning(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int16_t TableNo_, int32_t *AccDec_, int32_t *PositionData_, int32_t DataSize_, int16_t AxisNum_, int32_t *MaxVel_, double InitialVel_Ratio_, int32_t *IOCtl_, uint32_t *Motion_No_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_start_tablemotion_profile_planning2(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int16_t TableNo_, int32_t *AccDec_, int32_t *PositionData_, int32_t *Ref_Absolute_Pos_, int32_t DataSize_, int16_t AxisNum_, int32_t *MaxVel_, double InitialVel_Ratio_, int32_t *IOCtl_, uint32_t *ArcBit_, uint32_t *Motion_No_, double *Delay_CycleCount_, uint16_t Abs_Mode_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_start_tablemotion_profile_planning_para(uint16_t CardNo_, int16_t TableNo_, int32_t NanoSmoothDecectionLength_, int32_t RefTurnOnSpd_, int16_t CurveDecectionFlag_, int32_t CurveDecectionLength_, double CurveDecectionAngle_, int32_t ArcRefSpeed_, int32_t ArcRefRadius_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_start_tablemotion_profilemode(uint16_t CardNo_, int16_t TableNo_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_start_tableMotion_profileMode_data_flying_photography(uint16_t CardNo_, int16_t TableNo_, int32_t *PositionData_, int32_t DataSize_, uint16_t *AxisArray_, uint16_t *SlotArray_, int32_t *MaxVel_, int32_t *AccDecLimit_, int32_t Remain_Dist_, int32_t Stage2_Velocity_, double InitialVel_Ratio_, int32_t *IOControl_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_start_tableMotion_profileMode_data_flying_position(uint16_t CardNo_, int16_t TableNo_, int32_t *DataSize_, int32_t *PositionData_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_tablemotion_feedrate_overwrite(uint16_t CardNo_, int16_t TableNo_, int32_t ratio_, double sec_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_tablemotion_feedhold(uint16_t CardNo_, int16_t TableNo_, uint16_t On_Off_, double sec_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_tablemotion_blending_ratio(uint16_t CardNo_, int16_t TableNo_, uint32_t Ratio_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_set_tablemotion_ioctl_mapping(uint16_t CardNo_, int16_t TableNo_, uint16_t ionum_, uint16_t NodeID_, uint16_t SlotID_, uint16_t iobit_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_TableMotion_Single_Step(uint16_t CardNo_, int16_t TableNo_, uint16_t Enable_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_Execute_Single_Step(uint16_t CardNo_, int16_t TableNo_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_tablemotion_length(uint16_t CardNo_, int16_t TableNo_, int32_t *cnt_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_tablemotion_cycle(uint16_t CardNo_, int16_t TableNo_, int32_t *cycle_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_tablemotion_feedrate(uint16_t CardNo_, int16_t TableNo_, int16_t *feedrate_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_tablemotion_current_speed(uint16_t CardNo_, int16_t TableNo_, int32_t *CurrentSpeed_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_get_tablemotion_vector_speed(uint16_t CardNo_, int16_t TableNo_, double *vectorspeed_);
DMC_EXPORT int16_t DMC_CALL _DMC_01_Get_TableMotion_Now_MotionNo(uint16_t CardNo_, int16_t TableNo_, uint32_t *MotionNo_);
