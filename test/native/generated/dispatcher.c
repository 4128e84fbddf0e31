// Generated from spec/functions/. Do not edit: change the spec and run `generate`.
// A stand-in for Delta's dispatcher on Windows: it passes each call on to the card DLL.
#define DISPATCHER
#include "pci_dmc.h"
#include "../c/card-library.h"

int16_t DMC_CALL _DMC_01_open(int16_t *existcard_) {
  FIND(int16_t, (int16_t *existcard_));
  return target ? target(existcard_) : FUNCTION_MISSING;
}

void DMC_CALL _DMC_01_close(void) {
  FIND(void, (void));
  if (target) target();
}

int16_t DMC_CALL _DMC_01_get_CardNo_seq(uint16_t CardNo_seq_, uint16_t *CardNo_) {
  FIND(int16_t, (uint16_t CardNo_seq_, uint16_t *CardNo_));
  return target ? target(CardNo_seq_, CardNo_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_pci_initial(uint16_t CardNo_) {
  FIND(int16_t, (uint16_t CardNo_));
  return target ? target(CardNo_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_card_version(uint16_t CardNo_, uint16_t *ver_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t *ver_));
  return target ? target(CardNo_, ver_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_initial_bus(uint16_t CardNo_) {
  FIND(int16_t, (uint16_t CardNo_));
  return target ? target(CardNo_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_start_ring(uint16_t CardNo_, uint8_t RingNo_) {
  FIND(int16_t, (uint16_t CardNo_, uint8_t RingNo_));
  return target ? target(CardNo_, RingNo_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_device_table(uint16_t CardNo_, uint16_t *value_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t *value_));
  return target ? target(CardNo_, value_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_node_table(uint16_t CardNo_, uint32_t *NodeIDTable_) {
  FIND(int16_t, (uint16_t CardNo_, uint32_t *NodeIDTable_));
  return target ? target(CardNo_, NodeIDTable_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_check_card_running(uint16_t CardNo_, uint16_t *running_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t *running_));
  return target ? target(CardNo_, running_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_reset_card(uint16_t CardNo_) {
  FIND(int16_t, (uint16_t CardNo_));
  return target ? target(CardNo_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_check_nodeno(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *exist_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *exist_));
  return target ? target(CardNo_, NodeID_, SlotID_, exist_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_master_connect_status(uint16_t CardNo_, uint16_t *Protocal_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t *Protocal_));
  return target ? target(CardNo_, Protocal_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_mailbox_Error(uint16_t CardNo_, uint32_t *error_cnt_) {
  FIND(int16_t, (uint16_t CardNo_, uint32_t *error_cnt_));
  return target ? target(CardNo_, error_cnt_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_mailbox_cnt(uint16_t CardNo_, uint32_t *PC_cnt_, uint32_t *DSP_cnt_) {
  FIND(int16_t, (uint16_t CardNo_, uint32_t *PC_cnt_, uint32_t *DSP_cnt_));
  return target ? target(CardNo_, PC_cnt_, DSP_cnt_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_dsp_cnt(uint16_t CardNo_, uint32_t *int_cnt_, uint32_t *main_cnt_) {
  FIND(int16_t, (uint16_t CardNo_, uint32_t *int_cnt_, uint32_t *main_cnt_));
  return target ? target(CardNo_, int_cnt_, main_cnt_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_dio_output(uint16_t CardNo_, uint16_t On_Off_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t On_Off_));
  return target ? target(CardNo_, On_Off_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_dio_output(uint16_t CardNo_, uint16_t *On_Off_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t *On_Off_));
  return target ? target(CardNo_, On_Off_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_dio_input(uint16_t CardNo_, uint16_t *On_Off_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t *On_Off_));
  return target ? target(CardNo_, On_Off_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_cycle_time(uint16_t CardNo_, int32_t *time_) {
  FIND(int16_t, (uint16_t CardNo_, int32_t *time_));
  return target ? target(CardNo_, time_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_initial_bus2(void) {
  FIND(int16_t, (void));
  return target ? target() : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_motion_cnt(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *pc_mc_cnt_, uint16_t *dsp_mc_cnt_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *pc_mc_cnt_, uint16_t *dsp_mc_cnt_));
  return target ? target(CardNo_, NodeID_, SlotID_, pc_mc_cnt_, dsp_mc_cnt_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_read_servo_parameter(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t group_, uint16_t idx_, uint32_t *data_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t group_, uint16_t idx_, uint32_t *data_));
  return target ? target(CardNo_, NodeID_, SlotID_, group_, idx_, data_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_write_servo_parameter(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t group_, uint16_t idx_, uint32_t data_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t group_, uint16_t idx_, uint32_t data_));
  return target ? target(CardNo_, NodeID_, SlotID_, group_, idx_, data_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_check_canopen_lock(uint16_t CardNo_, uint16_t *lock_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t *lock_));
  return target ? target(CardNo_, lock_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_canopen_ret(uint16_t CardNo_, uint16_t *COBID_, uint8_t *value_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t *COBID_, uint8_t *value_));
  return target ? target(CardNo_, COBID_, value_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_pdo_mode(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Enable_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Enable_));
  return target ? target(CardNo_, NodeID_, SlotID_, Enable_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_send_message(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Index_, uint16_t SubIdx_, uint16_t DataType_, uint16_t Value0_, uint16_t Value1_, uint16_t Value2_, uint16_t Value3_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Index_, uint16_t SubIdx_, uint16_t DataType_, uint16_t Value0_, uint16_t Value1_, uint16_t Value2_, uint16_t Value3_));
  return target ? target(CardNo_, NodeID_, SlotID_, Index_, SubIdx_, DataType_, Value0_, Value1_, Value2_, Value3_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_send_message3(uint16_t CardNo_, uint16_t *Index_, uint16_t *SubIdx_, uint16_t *DataType_, uint16_t *Value0_, uint16_t *Value1_, uint16_t *Value2_, uint16_t *Value3_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t *Index_, uint16_t *SubIdx_, uint16_t *DataType_, uint16_t *Value0_, uint16_t *Value1_, uint16_t *Value2_, uint16_t *Value3_));
  return target ? target(CardNo_, Index_, SubIdx_, DataType_, Value0_, Value1_, Value2_, Value3_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_read_message(uint16_t CardNo_, uint16_t *Cmd_, uint16_t *COBID_, uint16_t *SubIdx_, uint16_t *Value0_, uint16_t *Value1_, uint16_t *Value2_, uint16_t *Value3_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t *Cmd_, uint16_t *COBID_, uint16_t *SubIdx_, uint16_t *Value0_, uint16_t *Value1_, uint16_t *Value2_, uint16_t *Value3_));
  return target ? target(CardNo_, Cmd_, COBID_, SubIdx_, Value0_, Value1_, Value2_, Value3_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_read_message2(uint16_t CardNo_, uint16_t NodeID_, uint16_t *Cmd_, uint16_t *COBID_, uint16_t *SubIdx_, uint16_t *Value0_, uint16_t *Value1_, uint16_t *Value2_, uint16_t *Value3_, uint16_t *cnt_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t *Cmd_, uint16_t *COBID_, uint16_t *SubIdx_, uint16_t *Value0_, uint16_t *Value1_, uint16_t *Value2_, uint16_t *Value3_, uint16_t *cnt_));
  return target ? target(CardNo_, NodeID_, Cmd_, COBID_, SubIdx_, Value0_, Value1_, Value2_, Value3_, cnt_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_message(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Index_, uint16_t SubIdx_, uint16_t *Cmd_, uint16_t *COBID_, uint16_t *SubIndex_, uint16_t *Value0_, uint16_t *Value1_, uint16_t *Value2_, uint16_t *Value3_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Index_, uint16_t SubIdx_, uint16_t *Cmd_, uint16_t *COBID_, uint16_t *SubIndex_, uint16_t *Value0_, uint16_t *Value1_, uint16_t *Value2_, uint16_t *Value3_));
  return target ? target(CardNo_, NodeID_, SlotID_, Index_, SubIdx_, Cmd_, COBID_, SubIndex_, Value0_, Value1_, Value2_, Value3_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_reset_sdo_choke(uint16_t CardNo_) {
  FIND(int16_t, (uint16_t CardNo_));
  return target ? target(CardNo_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_sdo_retry_history(uint16_t CardNo_, uint32_t *cnt_) {
  FIND(int16_t, (uint16_t CardNo_, uint32_t *cnt_));
  return target ? target(CardNo_, cnt_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_sdo_driver_speed_profile(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t MaxVel_, double acc_, double dec_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t MaxVel_, double acc_, double dec_));
  return target ? target(CardNo_, NodeID_, SlotID_, MaxVel_, acc_, dec_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_start_sdo_driver_r_move(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Distance_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Distance_));
  return target ? target(CardNo_, NodeID_, SlotID_, Distance_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_start_sdo_driver_a_move(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Position_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Position_));
  return target ? target(CardNo_, NodeID_, SlotID_, Position_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_start_sdo_driver_new_position_move(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Position_, uint16_t abs_rel_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Position_, uint16_t abs_rel_));
  return target ? target(CardNo_, NodeID_, SlotID_, Position_, abs_rel_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_home_config(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Mode_, int32_t offset_, uint16_t lowSpeed_, uint16_t highSpeed_, double acc_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Mode_, int32_t offset_, uint16_t lowSpeed_, uint16_t highSpeed_, double acc_));
  return target ? target(CardNo_, NodeID_, SlotID_, Mode_, offset_, lowSpeed_, highSpeed_, acc_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_home_move(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_));
  return target ? target(CardNo_, NodeID_, SlotID_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_escape_home_move(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_));
  return target ? target(CardNo_, NodeID_, SlotID_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_velocity_mode(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, double Tacc_, double Tdec_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, double Tacc_, double Tdec_));
  return target ? target(CardNo_, NodeID_, SlotID_, Tacc_, Tdec_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_velocity(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t rpm_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t rpm_));
  return target ? target(CardNo_, NodeID_, SlotID_, rpm_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_velocity_stop(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t stop_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t stop_));
  return target ? target(CardNo_, NodeID_, SlotID_, stop_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_velocity_torque_limit(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t torque_limit_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t torque_limit_));
  return target ? target(CardNo_, NodeID_, SlotID_, torque_limit_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_rpm(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t *rpm_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t *rpm_));
  return target ? target(CardNo_, NodeID_, SlotID_, rpm_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_torque_mode(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t slope_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t slope_));
  return target ? target(CardNo_, NodeID_, SlotID_, slope_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_torque(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t ratio_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t ratio_));
  return target ? target(CardNo_, NodeID_, SlotID_, ratio_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_torque_stop(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t stop_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t stop_));
  return target ? target(CardNo_, NodeID_, SlotID_, stop_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_torque_velocity_limit(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t velocity_limit_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t velocity_limit_));
  return target ? target(CardNo_, NodeID_, SlotID_, velocity_limit_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_ipo_set_svon(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t ON_OFF_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t ON_OFF_));
  return target ? target(CardNo_, NodeID_, SlotID_, ON_OFF_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_buffer_length(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *bufferLength_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *bufferLength_));
  return target ? target(CardNo_, NodeID_, SlotID_, bufferLength_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_command_buf_clear(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_));
  return target ? target(CardNo_, NodeID_, SlotID_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_buf_dwell(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t dwell_cnt_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t dwell_cnt_));
  return target ? target(CardNo_, NodeID_, SlotID_, dwell_cnt_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_group(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, uint16_t NodeID_Num_, uint16_t enable_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, uint16_t NodeID_Num_, uint16_t enable_));
  return target ? target(CardNo_, NodeID_, SlotID_, NodeID_Num_, enable_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_emg_stop(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_));
  return target ? target(CardNo_, NodeID_, SlotID_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_sd_stop(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, double Tdec_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, double Tdec_));
  return target ? target(CardNo_, NodeID_, SlotID_, Tdec_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_sd_abort(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, double Tdec_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, double Tdec_));
  return target ? target(CardNo_, NodeID_, SlotID_, Tdec_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_sd_mode(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t mode_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t mode_));
  return target ? target(CardNo_, NodeID_, SlotID_, mode_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_motion_done(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *MC_status_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *MC_status_));
  return target ? target(CardNo_, NodeID_, SlotID_, MC_status_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_motion_status(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t *MC_status_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t *MC_status_));
  return target ? target(CardNo_, NodeID_, SlotID_, MC_status_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_command(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t *cmd_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t *cmd_));
  return target ? target(CardNo_, NodeID_, SlotID_, cmd_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_command(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t cmd_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t cmd_));
  return target ? target(CardNo_, NodeID_, SlotID_, cmd_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_position(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t *pos_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t *pos_));
  return target ? target(CardNo_, NodeID_, SlotID_, pos_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_position(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t pos_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t pos_));
  return target ? target(CardNo_, NodeID_, SlotID_, pos_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_target_pos(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t *pos_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t *pos_));
  return target ? target(CardNo_, NodeID_, SlotID_, pos_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_torque(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t *torque_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t *torque_));
  return target ? target(CardNo_, NodeID_, SlotID_, torque_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_current_speed(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t *speed_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t *speed_));
  return target ? target(CardNo_, NodeID_, SlotID_, speed_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_current_speed_rpm(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t *rpm_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t *rpm_));
  return target ? target(CardNo_, NodeID_, SlotID_, rpm_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_soft_limit(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t PLimit_, int32_t NLimit_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t PLimit_, int32_t NLimit_));
  return target ? target(CardNo_, NodeID_, SlotID_, PLimit_, NLimit_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_enable_soft_limit(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t Action_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t Action_));
  return target ? target(CardNo_, NodeID_, SlotID_, Action_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_disable_soft_limit(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_));
  return target ? target(CardNo_, NodeID_, SlotID_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_soft_limit_status(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *PLimit_sts_, uint16_t *NLimit_sts_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *PLimit_sts_, uint16_t *NLimit_sts_));
  return target ? target(CardNo_, NodeID_, SlotID_, PLimit_sts_, NLimit_sts_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_start_tr_move(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Dist_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Dist_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_));
  return target ? target(CardNo_, NodeID_, SlotID_, Dist_, StrVel_, MaxVel_, Tacc_, Tdec_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_start_sr_move(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Dist_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Dist_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_));
  return target ? target(CardNo_, NodeID_, SlotID_, Dist_, StrVel_, MaxVel_, Tacc_, Tdec_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_start_ta_move(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Dist_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Dist_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_));
  return target ? target(CardNo_, NodeID_, SlotID_, Dist_, StrVel_, MaxVel_, Tacc_, Tdec_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_start_sa_move(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Dist_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Dist_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_));
  return target ? target(CardNo_, NodeID_, SlotID_, Dist_, StrVel_, MaxVel_, Tacc_, Tdec_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_p_change(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t NewPos_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t NewPos_));
  return target ? target(CardNo_, NodeID_, SlotID_, NewPos_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_v_change(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t NewSpeed_, double sec_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t NewSpeed_, double sec_));
  return target ? target(CardNo_, NodeID_, SlotID_, NewSpeed_, sec_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_start_tr_move_2seg(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Dist_, int32_t Dist2_, int32_t StrVel_, int32_t MaxVel_, int32_t MaxVel2_, double Tacc_, double Tsec_, double Tdec_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Dist_, int32_t Dist2_, int32_t StrVel_, int32_t MaxVel_, int32_t MaxVel2_, double Tacc_, double Tsec_, double Tdec_));
  return target ? target(CardNo_, NodeID_, SlotID_, Dist_, Dist2_, StrVel_, MaxVel_, MaxVel2_, Tacc_, Tsec_, Tdec_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_start_sr_move_2seg(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Dist_, int32_t Dist2_, int32_t StrVel_, int32_t MaxVel_, int32_t MaxVel2_, double Tacc_, double Tsec_, double Tdec_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Dist_, int32_t Dist2_, int32_t StrVel_, int32_t MaxVel_, int32_t MaxVel2_, double Tacc_, double Tsec_, double Tdec_));
  return target ? target(CardNo_, NodeID_, SlotID_, Dist_, Dist2_, StrVel_, MaxVel_, MaxVel2_, Tacc_, Tsec_, Tdec_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_start_ta_move_2seg(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Dist_, int32_t Dist2_, int32_t StrVel_, int32_t MaxVel_, int32_t MaxVel2_, double Tacc_, double Tsec_, double Tdec_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Dist_, int32_t Dist2_, int32_t StrVel_, int32_t MaxVel_, int32_t MaxVel2_, double Tacc_, double Tsec_, double Tdec_));
  return target ? target(CardNo_, NodeID_, SlotID_, Dist_, Dist2_, StrVel_, MaxVel_, MaxVel2_, Tacc_, Tsec_, Tdec_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_start_sa_move_2seg(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Dist_, int32_t Dist2_, int32_t StrVel_, int32_t MaxVel_, int32_t MaxVel2_, double Tacc_, double Tsec_, double Tdec_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Dist_, int32_t Dist2_, int32_t StrVel_, int32_t MaxVel_, int32_t MaxVel2_, double Tacc_, double Tsec_, double Tdec_));
  return target ? target(CardNo_, NodeID_, SlotID_, Dist_, Dist2_, StrVel_, MaxVel_, MaxVel2_, Tacc_, Tsec_, Tdec_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_start_tr_move_2seg2(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Dist_, int32_t Dist2_, int32_t StrVel_, int32_t MaxVel_, int32_t MaxVel2_, double Tacc_, double Tsec_, double Tdec_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Dist_, int32_t Dist2_, int32_t StrVel_, int32_t MaxVel_, int32_t MaxVel2_, double Tacc_, double Tsec_, double Tdec_));
  return target ? target(CardNo_, NodeID_, SlotID_, Dist_, Dist2_, StrVel_, MaxVel_, MaxVel2_, Tacc_, Tsec_, Tdec_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_start_sr_move_2seg2(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Dist_, int32_t Dist2_, int32_t StrVel_, int32_t MaxVel_, int32_t MaxVel2_, double Tacc_, double Tsec_, double Tdec_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Dist_, int32_t Dist2_, int32_t StrVel_, int32_t MaxVel_, int32_t MaxVel2_, double Tacc_, double Tsec_, double Tdec_));
  return target ? target(CardNo_, NodeID_, SlotID_, Dist_, Dist2_, StrVel_, MaxVel_, MaxVel2_, Tacc_, Tsec_, Tdec_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_start_ta_move_2seg2(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Dist_, int32_t Dist2_, int32_t StrVel_, int32_t MaxVel_, int32_t MaxVel2_, double Tacc_, double Tsec_, double Tdec_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Dist_, int32_t Dist2_, int32_t StrVel_, int32_t MaxVel_, int32_t MaxVel2_, double Tacc_, double Tsec_, double Tdec_));
  return target ? target(CardNo_, NodeID_, SlotID_, Dist_, Dist2_, StrVel_, MaxVel_, MaxVel2_, Tacc_, Tsec_, Tdec_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_start_sa_move_2seg2(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Dist_, int32_t Dist2_, int32_t StrVel_, int32_t MaxVel_, int32_t MaxVel2_, double Tacc_, double Tsec_, double Tdec_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Dist_, int32_t Dist2_, int32_t StrVel_, int32_t MaxVel_, int32_t MaxVel2_, double Tacc_, double Tsec_, double Tdec_));
  return target ? target(CardNo_, NodeID_, SlotID_, Dist_, Dist2_, StrVel_, MaxVel_, MaxVel2_, Tacc_, Tsec_, Tdec_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_feedrate_overwrite(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Mode_, int32_t New_Speed_, double sec_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Mode_, int32_t New_Speed_, double sec_));
  return target ? target(CardNo_, NodeID_, SlotID_, Mode_, New_Speed_, sec_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_start_v3_move(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Dist_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tphase1_, double Tphase2_, uint16_t m_curve_, uint16_t m_r_a_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Dist_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tphase1_, double Tphase2_, uint16_t m_curve_, uint16_t m_r_a_));
  return target ? target(CardNo_, NodeID_, SlotID_, Dist_, StrVel_, ConstVel_, EndVel_, Tphase1_, Tphase2_, m_curve_, m_r_a_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_start_tr_move_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t DisX_, int32_t DisY_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t DisX_, int32_t DisY_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_));
  return target ? target(CardNo_, NodeID_, SlotID_, DisX_, DisY_, StrVel_, MaxVel_, Tacc_, Tdec_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_start_sr_move_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t DisX_, int32_t DisY_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t DisX_, int32_t DisY_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_));
  return target ? target(CardNo_, NodeID_, SlotID_, DisX_, DisY_, StrVel_, MaxVel_, Tacc_, Tdec_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_start_ta_move_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t DisX_, int32_t DisY_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t DisX_, int32_t DisY_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_));
  return target ? target(CardNo_, NodeID_, SlotID_, DisX_, DisY_, StrVel_, MaxVel_, Tacc_, Tdec_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_start_sa_move_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t DisX_, int32_t DisY_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t DisX_, int32_t DisY_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_));
  return target ? target(CardNo_, NodeID_, SlotID_, DisX_, DisY_, StrVel_, MaxVel_, Tacc_, Tdec_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_start_v3_move_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t DisX_, int32_t DisY_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tphase1_, double Tphase2_, uint16_t m_curve_, uint16_t m_r_a_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t DisX_, int32_t DisY_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tphase1_, double Tphase2_, uint16_t m_curve_, uint16_t m_r_a_));
  return target ? target(CardNo_, NodeID_, SlotID_, DisX_, DisY_, StrVel_, ConstVel_, EndVel_, Tphase1_, Tphase2_, m_curve_, m_r_a_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_start_tr_arc_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, double Angle_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, double Angle_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_));
  return target ? target(CardNo_, NodeID_, SlotID_, Center_X_, Center_Y_, Angle_, StrVel_, MaxVel_, Tacc_, Tdec_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_start_sr_arc_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, double Angle_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, double Angle_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_));
  return target ? target(CardNo_, NodeID_, SlotID_, Center_X_, Center_Y_, Angle_, StrVel_, MaxVel_, Tacc_, Tdec_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_start_ta_arc_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, double Angle_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, double Angle_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_));
  return target ? target(CardNo_, NodeID_, SlotID_, Center_X_, Center_Y_, Angle_, StrVel_, MaxVel_, Tacc_, Tdec_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_start_sa_arc_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, double Angle_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, double Angle_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_));
  return target ? target(CardNo_, NodeID_, SlotID_, Center_X_, Center_Y_, Angle_, StrVel_, MaxVel_, Tacc_, Tdec_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_start_tr_arc2_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t End_X_, int32_t End_Y_, double Angle_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t End_X_, int32_t End_Y_, double Angle_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_));
  return target ? target(CardNo_, NodeID_, SlotID_, End_X_, End_Y_, Angle_, StrVel_, MaxVel_, Tacc_, Tdec_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_start_sr_arc2_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t End_X_, int32_t End_Y_, double Angle_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t End_X_, int32_t End_Y_, double Angle_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_));
  return target ? target(CardNo_, NodeID_, SlotID_, End_X_, End_Y_, Angle_, StrVel_, MaxVel_, Tacc_, Tdec_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_start_ta_arc2_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t End_X_, int32_t End_Y_, double Angle_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t End_X_, int32_t End_Y_, double Angle_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_));
  return target ? target(CardNo_, NodeID_, SlotID_, End_X_, End_Y_, Angle_, StrVel_, MaxVel_, Tacc_, Tdec_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_start_sa_arc2_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t End_X_, int32_t End_Y_, double Angle_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t End_X_, int32_t End_Y_, double Angle_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_));
  return target ? target(CardNo_, NodeID_, SlotID_, End_X_, End_Y_, Angle_, StrVel_, MaxVel_, Tacc_, Tdec_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_start_tr_arc3_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, int32_t End_X_, int32_t End_Y_, int16_t Dir_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, int32_t End_X_, int32_t End_Y_, int16_t Dir_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_));
  return target ? target(CardNo_, NodeID_, SlotID_, Center_X_, Center_Y_, End_X_, End_Y_, Dir_, StrVel_, MaxVel_, Tacc_, Tdec_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_start_sr_arc3_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, int32_t End_X_, int32_t End_Y_, int16_t Dir_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, int32_t End_X_, int32_t End_Y_, int16_t Dir_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_));
  return target ? target(CardNo_, NodeID_, SlotID_, Center_X_, Center_Y_, End_X_, End_Y_, Dir_, StrVel_, MaxVel_, Tacc_, Tdec_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_start_ta_arc3_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, int32_t End_X_, int32_t End_Y_, int16_t Dir_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, int32_t End_X_, int32_t End_Y_, int16_t Dir_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_));
  return target ? target(CardNo_, NodeID_, SlotID_, Center_X_, Center_Y_, End_X_, End_Y_, Dir_, StrVel_, MaxVel_, Tacc_, Tdec_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_start_sa_arc3_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, int32_t End_X_, int32_t End_Y_, int16_t Dir_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, int32_t End_X_, int32_t End_Y_, int16_t Dir_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_));
  return target ? target(CardNo_, NodeID_, SlotID_, Center_X_, Center_Y_, End_X_, End_Y_, Dir_, StrVel_, MaxVel_, Tacc_, Tdec_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_start_spiral_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, int32_t spiral_interval_, int32_t spiral_angle_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_, uint16_t m_curve_, uint16_t m_r_a_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, int32_t spiral_interval_, int32_t spiral_angle_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_, uint16_t m_curve_, uint16_t m_r_a_));
  return target ? target(CardNo_, NodeID_, SlotID_, Center_X_, Center_Y_, spiral_interval_, spiral_angle_, StrVel_, MaxVel_, Tacc_, Tdec_, m_curve_, m_r_a_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_start_spiral2_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t center_x_, int32_t center_y_, int32_t end_x_, int32_t end_y_, uint16_t dir_, uint16_t circlenum_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_, uint16_t m_curve_, uint16_t m_r_a_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t center_x_, int32_t center_y_, int32_t end_x_, int32_t end_y_, uint16_t dir_, uint16_t circlenum_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_, uint16_t m_curve_, uint16_t m_r_a_));
  return target ? target(CardNo_, NodeID_, SlotID_, center_x_, center_y_, end_x_, end_y_, dir_, circlenum_, StrVel_, MaxVel_, Tacc_, Tdec_, m_curve_, m_r_a_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_start_v3_arc_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, double Angle_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tphase1_, double Tphase2_, uint16_t m_curve_, uint16_t m_r_a_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, double Angle_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tphase1_, double Tphase2_, uint16_t m_curve_, uint16_t m_r_a_));
  return target ? target(CardNo_, NodeID_, SlotID_, Center_X_, Center_Y_, Angle_, StrVel_, ConstVel_, EndVel_, Tphase1_, Tphase2_, m_curve_, m_r_a_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_start_v3_arc2_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t End_X_, int32_t End_Y_, double Angle_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tphase1_, double Tphase2_, uint16_t m_curve_, uint16_t m_r_a_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t End_X_, int32_t End_Y_, double Angle_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tphase1_, double Tphase2_, uint16_t m_curve_, uint16_t m_r_a_));
  return target ? target(CardNo_, NodeID_, SlotID_, End_X_, End_Y_, Angle_, StrVel_, ConstVel_, EndVel_, Tphase1_, Tphase2_, m_curve_, m_r_a_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_start_v3_arc3_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, int32_t End_x_, int32_t End_y_, int16_t Dir_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tphase1_, double Tphase2_, uint16_t m_curve_, uint16_t m_r_a_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, int32_t End_x_, int32_t End_y_, int16_t Dir_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tphase1_, double Tphase2_, uint16_t m_curve_, uint16_t m_r_a_));
  return target ? target(CardNo_, NodeID_, SlotID_, Center_X_, Center_Y_, End_x_, End_y_, Dir_, StrVel_, ConstVel_, EndVel_, Tphase1_, Tphase2_, m_curve_, m_r_a_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_start_v3_spiral_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, int32_t spiral_interval_, uint32_t spiral_angle_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tphase1_, double Tphase2_, uint16_t m_curve_, uint16_t m_r_a_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, int32_t spiral_interval_, uint32_t spiral_angle_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tphase1_, double Tphase2_, uint16_t m_curve_, uint16_t m_r_a_));
  return target ? target(CardNo_, NodeID_, SlotID_, Center_X_, Center_Y_, spiral_interval_, spiral_angle_, StrVel_, ConstVel_, EndVel_, Tphase1_, Tphase2_, m_curve_, m_r_a_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_start_v3_spiral2_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t center_x_, int32_t center_y_, int32_t end_x_, int32_t end_y_, uint16_t dir_, uint16_t circlenum_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tphase1_, double Tphase2_, uint16_t m_curve_, uint16_t m_r_a_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t center_x_, int32_t center_y_, int32_t end_x_, int32_t end_y_, uint16_t dir_, uint16_t circlenum_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tphase1_, double Tphase2_, uint16_t m_curve_, uint16_t m_r_a_));
  return target ? target(CardNo_, NodeID_, SlotID_, center_x_, center_y_, end_x_, end_y_, dir_, circlenum_, StrVel_, ConstVel_, EndVel_, Tphase1_, Tphase2_, m_curve_, m_r_a_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_start_tr_move_xyz(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t DisX_, int32_t DisY_, int32_t DisZ_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t DisX_, int32_t DisY_, int32_t DisZ_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_));
  return target ? target(CardNo_, NodeID_, SlotID_, DisX_, DisY_, DisZ_, StrVel_, MaxVel_, Tacc_, Tdec_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_start_sr_move_xyz(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t DisX_, int32_t DisY_, int32_t DisZ_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t DisX_, int32_t DisY_, int32_t DisZ_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_));
  return target ? target(CardNo_, NodeID_, SlotID_, DisX_, DisY_, DisZ_, StrVel_, MaxVel_, Tacc_, Tdec_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_start_ta_move_xyz(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t DisX_, int32_t DisY_, int32_t DisZ_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t DisX_, int32_t DisY_, int32_t DisZ_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_));
  return target ? target(CardNo_, NodeID_, SlotID_, DisX_, DisY_, DisZ_, StrVel_, MaxVel_, Tacc_, Tdec_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_start_sa_move_xyz(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t DisX_, int32_t DisY_, int32_t DisZ_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t DisX_, int32_t DisY_, int32_t DisZ_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_));
  return target ? target(CardNo_, NodeID_, SlotID_, DisX_, DisY_, DisZ_, StrVel_, MaxVel_, Tacc_, Tdec_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_start_v3_move_xyz(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t DisX_, int32_t DisY_, int32_t DisZ_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tphase1_, double Tphase2_, uint16_t m_curve_, uint16_t m_r_a_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t DisX_, int32_t DisY_, int32_t DisZ_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tphase1_, double Tphase2_, uint16_t m_curve_, uint16_t m_r_a_));
  return target ? target(CardNo_, NodeID_, SlotID_, DisX_, DisY_, DisZ_, StrVel_, ConstVel_, EndVel_, Tphase1_, Tphase2_, m_curve_, m_r_a_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_start_tr_heli_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, int32_t Depth_, int32_t Pitch_, int16_t Dir_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, int32_t Depth_, int32_t Pitch_, int16_t Dir_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_));
  return target ? target(CardNo_, NodeID_, SlotID_, Center_X_, Center_Y_, Depth_, Pitch_, Dir_, StrVel_, MaxVel_, Tacc_, Tdec_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_start_sr_heli_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, int32_t Depth_, int32_t Pitch_, int16_t Dir_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, int32_t Depth_, int32_t Pitch_, int16_t Dir_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_));
  return target ? target(CardNo_, NodeID_, SlotID_, Center_X_, Center_Y_, Depth_, Pitch_, Dir_, StrVel_, MaxVel_, Tacc_, Tdec_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_start_ta_heli_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, int32_t Depth_, int32_t Pitch_, int16_t Dir_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, int32_t Depth_, int32_t Pitch_, int16_t Dir_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_));
  return target ? target(CardNo_, NodeID_, SlotID_, Center_X_, Center_Y_, Depth_, Pitch_, Dir_, StrVel_, MaxVel_, Tacc_, Tdec_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_start_sa_heli_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, int32_t Depth_, int32_t Pitch_, int16_t Dir_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, int32_t Depth_, int32_t Pitch_, int16_t Dir_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_));
  return target ? target(CardNo_, NodeID_, SlotID_, Center_X_, Center_Y_, Depth_, Pitch_, Dir_, StrVel_, MaxVel_, Tacc_, Tdec_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_start_v3_heli_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, int32_t Depth_, int32_t Pitch_, int16_t Dir_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tphase1_, double Tphase2_, uint16_t m_curve_, uint16_t m_r_a_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, int32_t Depth_, int32_t Pitch_, int16_t Dir_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tphase1_, double Tphase2_, uint16_t m_curve_, uint16_t m_r_a_));
  return target ? target(CardNo_, NodeID_, SlotID_, Center_X_, Center_Y_, Depth_, Pitch_, Dir_, StrVel_, ConstVel_, EndVel_, Tphase1_, Tphase2_, m_curve_, m_r_a_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_tv_move(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, int16_t Dir_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, int16_t Dir_));
  return target ? target(CardNo_, NodeID_, SlotID_, StrVel_, MaxVel_, Tacc_, Dir_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_sv_move(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, int16_t Dir_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, int16_t Dir_));
  return target ? target(CardNo_, NodeID_, SlotID_, StrVel_, MaxVel_, Tacc_, Dir_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_sync_move(uint16_t CardNo_) {
  FIND(int16_t, (uint16_t CardNo_));
  return target ? target(CardNo_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_sync_move_config(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t enable_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t enable_));
  return target ? target(CardNo_, NodeID_, SlotID_, enable_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_rm_input_value(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t port_, uint16_t *value_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t port_, uint16_t *value_));
  return target ? target(CardNo_, NodeID_, SlotID_, port_, value_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_rm_input_filter(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t port_, uint16_t value_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t port_, uint16_t value_));
  return target ? target(CardNo_, NodeID_, SlotID_, port_, value_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_rm_input_filter_enable(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t port_, uint16_t enable_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t port_, uint16_t enable_));
  return target ? target(CardNo_, NodeID_, SlotID_, port_, enable_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_rm_output_value(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t port_, uint16_t value_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t port_, uint16_t value_));
  return target ? target(CardNo_, NodeID_, SlotID_, port_, value_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_rm_output_value_error_handle(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t port_, uint16_t value_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t port_, uint16_t value_));
  return target ? target(CardNo_, NodeID_, SlotID_, port_, value_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_rm_output_value(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t port_, uint16_t *value_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t port_, uint16_t *value_));
  return target ? target(CardNo_, NodeID_, SlotID_, port_, value_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_rm_output_value_error_handle(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t port_, uint16_t *value_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t port_, uint16_t *value_));
  return target ? target(CardNo_, NodeID_, SlotID_, port_, value_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_rm_output_active(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Enable_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Enable_));
  return target ? target(CardNo_, NodeID_, SlotID_, Enable_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_rm_mpg_axes_enable(uint16_t CardNo_, uint16_t MasterNodeID_, uint16_t MasterSlotID_, uint16_t *NodeID_, uint16_t *SlotID_, uint16_t enable_, uint16_t pulser_ratio_, uint32_t *ratio_, uint32_t *slop_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t MasterNodeID_, uint16_t MasterSlotID_, uint16_t *NodeID_, uint16_t *SlotID_, uint16_t enable_, uint16_t pulser_ratio_, uint32_t *ratio_, uint32_t *slop_));
  return target ? target(CardNo_, MasterNodeID_, MasterSlotID_, NodeID_, SlotID_, enable_, pulser_ratio_, ratio_, slop_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_rm_mpg_axes_enable2(uint16_t CardNo_, uint16_t MasterNodeID_, uint16_t MasterSlotID_, uint16_t *NodeID_, uint16_t *SlotID_, uint16_t enable_, uint16_t pulser_ratio_, uint32_t *ratio_, uint32_t *slop_, uint16_t *denominator_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t MasterNodeID_, uint16_t MasterSlotID_, uint16_t *NodeID_, uint16_t *SlotID_, uint16_t enable_, uint16_t pulser_ratio_, uint32_t *ratio_, uint32_t *slop_, uint16_t *denominator_));
  return target ? target(CardNo_, MasterNodeID_, MasterSlotID_, NodeID_, SlotID_, enable_, pulser_ratio_, ratio_, slop_, denominator_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_rm_jog_axes_enable(uint16_t CardNo_, uint16_t MasterNodeID_, uint16_t MasterSlotID_, uint16_t *NodeID_, uint16_t *SlotID_, uint16_t enable_, uint16_t jog_mode_, int32_t *jog_speed_, double *sec_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t MasterNodeID_, uint16_t MasterSlotID_, uint16_t *NodeID_, uint16_t *SlotID_, uint16_t enable_, uint16_t jog_mode_, int32_t *jog_speed_, double *sec_));
  return target ? target(CardNo_, MasterNodeID_, MasterSlotID_, NodeID_, SlotID_, enable_, jog_mode_, jog_speed_, sec_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_rm_04pi_ipulser_mode(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t mode_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t mode_));
  return target ? target(CardNo_, NodeID_, SlotID_, mode_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_rm_04pi_opulser_mode(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t mode_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t mode_));
  return target ? target(CardNo_, NodeID_, SlotID_, mode_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_rm_04pi_svon_polarity(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t polarity_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t polarity_));
  return target ? target(CardNo_, NodeID_, SlotID_, polarity_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_rm_04pi_DO2(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t ON_OFF_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t ON_OFF_));
  return target ? target(CardNo_, NodeID_, SlotID_, ON_OFF_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_rm_04pi_homing_ratio(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t ratio_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t ratio_));
  return target ? target(CardNo_, NodeID_, SlotID_, ratio_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_04pi_set_poweron(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t ON_OFF_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t ON_OFF_));
  return target ? target(CardNo_, NodeID_, SlotID_, ON_OFF_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_rm_04PI_get_buffer(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *bufferLength_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *bufferLength_));
  return target ? target(CardNo_, NodeID_, SlotID_, bufferLength_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_rm_04pi_md1_start_move(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Dist_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_, uint16_t m_curve_, uint16_t m_r_a_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Dist_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_, uint16_t m_curve_, uint16_t m_r_a_));
  return target ? target(CardNo_, NodeID_, SlotID_, Dist_, StrVel_, MaxVel_, Tacc_, Tdec_, m_curve_, m_r_a_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_rm_04pi_md1_v_move(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, int16_t dir_, uint16_t m_curve_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, int16_t dir_, uint16_t m_curve_));
  return target ? target(CardNo_, NodeID_, SlotID_, StrVel_, MaxVel_, Tacc_, dir_, m_curve_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_rm_04pi_md1_start_line2(uint16_t CardNo_, uint16_t NodeID_, uint16_t *SlotID_, int32_t *Dist_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_, uint16_t m_curve_, uint16_t m_r_a_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t *SlotID_, int32_t *Dist_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_, uint16_t m_curve_, uint16_t m_r_a_));
  return target ? target(CardNo_, NodeID_, SlotID_, Dist_, StrVel_, MaxVel_, Tacc_, Tdec_, m_curve_, m_r_a_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_rm_04pi_md1_start_line3(uint16_t CardNo_, uint16_t NodeID_, uint16_t *SlotID_, int32_t *Dist_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_, uint16_t m_curve_, uint16_t m_r_a_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t *SlotID_, int32_t *Dist_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_, uint16_t m_curve_, uint16_t m_r_a_));
  return target ? target(CardNo_, NodeID_, SlotID_, Dist_, StrVel_, MaxVel_, Tacc_, Tdec_, m_curve_, m_r_a_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_rm_04pi_md1_start_line4(uint16_t CardNo_, uint16_t NodeID_, uint16_t *SlotID_, int32_t *Dist_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_, uint16_t m_curve_, uint16_t m_r_a_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t *SlotID_, int32_t *Dist_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_, uint16_t m_curve_, uint16_t m_r_a_));
  return target ? target(CardNo_, NodeID_, SlotID_, Dist_, StrVel_, MaxVel_, Tacc_, Tdec_, m_curve_, m_r_a_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_rm_04pi_md1_start_arc(uint16_t CardNo_, uint16_t NodeID_, uint16_t *SlotID_, int32_t *Center_, double Angle_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_, uint16_t m_curve_, uint16_t m_r_a_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t *SlotID_, int32_t *Center_, double Angle_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_, uint16_t m_curve_, uint16_t m_r_a_));
  return target ? target(CardNo_, NodeID_, SlotID_, Center_, Angle_, StrVel_, MaxVel_, Tacc_, Tdec_, m_curve_, m_r_a_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_rm_04pi_md1_start_arc2(uint16_t CardNo_, uint16_t NodeID_, uint16_t *SlotID_, int32_t *End_, double Angle_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_, uint16_t m_curve_, uint16_t m_r_a_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t *SlotID_, int32_t *End_, double Angle_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_, uint16_t m_curve_, uint16_t m_r_a_));
  return target ? target(CardNo_, NodeID_, SlotID_, End_, Angle_, StrVel_, MaxVel_, Tacc_, Tdec_, m_curve_, m_r_a_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_rm_04pi_md1_start_arc3(uint16_t CardNo_, uint16_t NodeID_, uint16_t *SlotID_, int32_t *Center_, int32_t *End_, int16_t dir_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_, uint16_t m_curve_, uint16_t m_r_a_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t *SlotID_, int32_t *Center_, int32_t *End_, int16_t dir_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_, uint16_t m_curve_, uint16_t m_r_a_));
  return target ? target(CardNo_, NodeID_, SlotID_, Center_, End_, dir_, StrVel_, MaxVel_, Tacc_, Tdec_, m_curve_, m_r_a_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_rm_04pi_md1_start_heli(uint16_t CardNo_, uint16_t NodeID_, uint16_t *SlotID_, int32_t *Center_, int32_t Depth_, int32_t Pitch_, int16_t dir_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_, uint16_t m_curve_, uint16_t m_r_a_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t *SlotID_, int32_t *Center_, int32_t Depth_, int32_t Pitch_, int16_t dir_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_, uint16_t m_curve_, uint16_t m_r_a_));
  return target ? target(CardNo_, NodeID_, SlotID_, Center_, Depth_, Pitch_, dir_, StrVel_, MaxVel_, Tacc_, Tdec_, m_curve_, m_r_a_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_rm_04pi_md1_p_change(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t NewPos_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t NewPos_));
  return target ? target(CardNo_, NodeID_, SlotID_, NewPos_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_rm_04pi_md1_v_change(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t NewSpeed_, double sec_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t NewSpeed_, double sec_));
  return target ? target(CardNo_, NodeID_, SlotID_, NewSpeed_, sec_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_rm_04pi_md1_set_gear(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t numerator_, int16_t denominator_, uint16_t Enable_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t numerator_, int16_t denominator_, uint16_t Enable_));
  return target ? target(CardNo_, NodeID_, SlotID_, numerator_, denominator_, Enable_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_rm_04pi_md1_set_soft_limit(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t PLimit_, int32_t NLimit_, uint16_t Enable_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t PLimit_, int32_t NLimit_, uint16_t Enable_));
  return target ? target(CardNo_, NodeID_, SlotID_, PLimit_, NLimit_, Enable_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_rm_04pi_md1_get_soft_limit_status(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *NLimit_status_, uint16_t *PLimit_status_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *NLimit_status_, uint16_t *PLimit_status_));
  return target ? target(CardNo_, NodeID_, SlotID_, NLimit_status_, PLimit_status_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_rm_04pi_md1_set_sld(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t enable_, int16_t sd_logic_, int16_t mode_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t enable_, int16_t sd_logic_, int16_t mode_));
  return target ? target(CardNo_, NodeID_, SlotID_, enable_, sd_logic_, mode_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_rm_04pi_md1_get_mc_error_code(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *error_code_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *error_code_));
  return target ? target(CardNo_, NodeID_, SlotID_, error_code_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_rm_04pi_ref_counter(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t mode_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t mode_));
  return target ? target(CardNo_, NodeID_, SlotID_, mode_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_rm_04da_set_output_value(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t value_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t value_));
  return target ? target(CardNo_, NodeID_, SlotID_, channelno_, value_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_rm_04da_get_output_value(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t *value_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t *value_));
  return target ? target(CardNo_, NodeID_, SlotID_, channelno_, value_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_rm_04da_get_return_code(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t *returncode_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t *returncode_));
  return target ? target(CardNo_, NodeID_, SlotID_, channelno_, returncode_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_rm_04da_set_output_range(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t range_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t range_));
  return target ? target(CardNo_, NodeID_, SlotID_, channelno_, range_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_rm_04da_set_output_enable(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t enable_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t enable_));
  return target ? target(CardNo_, NodeID_, SlotID_, channelno_, enable_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_rm_04da_set_output_overrange(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t on_off_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t on_off_));
  return target ? target(CardNo_, NodeID_, SlotID_, channelno_, on_off_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_rm_04da_set_output_error_clear(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t on_off_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t on_off_));
  return target ? target(CardNo_, NodeID_, SlotID_, channelno_, on_off_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_rm_04da_read_data(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t *data_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t *data_));
  return target ? target(CardNo_, NodeID_, SlotID_, channelno_, data_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_rm_04da_set_output_error_handle(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t on_off_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t on_off_));
  return target ? target(CardNo_, NodeID_, SlotID_, channelno_, on_off_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_rm_04da_set_output_offset_value(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, int16_t value_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, int16_t value_));
  return target ? target(CardNo_, NodeID_, SlotID_, channelno_, value_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_rm_04da_get_output_offset_value(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, int16_t *value_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, int16_t *value_));
  return target ? target(CardNo_, NodeID_, SlotID_, channelno_, value_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_04ad_input_range(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t range_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t range_));
  return target ? target(CardNo_, NodeID_, SlotID_, channelno_, range_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_04ad_input_range(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t *range_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t *range_));
  return target ? target(CardNo_, NodeID_, SlotID_, channelno_, range_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_04ad_conversion_time(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t mode_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t mode_));
  return target ? target(CardNo_, NodeID_, SlotID_, mode_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_04ad_conversion_time(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *mode_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *mode_));
  return target ? target(CardNo_, NodeID_, SlotID_, mode_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_04ad_data(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t *value_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t *value_));
  return target ? target(CardNo_, NodeID_, SlotID_, channelno_, value_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_04ad_average_mode(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t mode_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t mode_));
  return target ? target(CardNo_, NodeID_, SlotID_, channelno_, mode_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_04ad_average_mode(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t *mode_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t *mode_));
  return target ? target(CardNo_, NodeID_, SlotID_, channelno_, mode_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_04ad_input_enable(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t ON_OFF_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t ON_OFF_));
  return target ? target(CardNo_, NodeID_, SlotID_, channelno_, ON_OFF_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_devicetype(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t *DeviceType_, uint32_t *IdentityObject_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t *DeviceType_, uint32_t *IdentityObject_));
  return target ? target(CardNo_, NodeID_, SlotID_, DeviceType_, IdentityObject_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_slave_version(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *version_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *version_));
  return target ? target(CardNo_, NodeID_, SlotID_, version_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_monitor(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t monitorw_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t monitorw_));
  return target ? target(CardNo_, NodeID_, SlotID_, monitorw_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_monitor(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t *value_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t *value_));
  return target ? target(CardNo_, NodeID_, SlotID_, value_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_servo_command(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t *servo_cmd_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t *servo_cmd_));
  return target ? target(CardNo_, NodeID_, SlotID_, servo_cmd_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_servo_DI(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *servo_DI_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *servo_DI_));
  return target ? target(CardNo_, NodeID_, SlotID_, servo_DI_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_servo_DO(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *servo_DO_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *servo_DO_));
  return target ? target(CardNo_, NodeID_, SlotID_, servo_DO_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_ralm(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_));
  return target ? target(CardNo_, NodeID_, SlotID_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_alm_code(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t *alm_code_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t *alm_code_));
  return target ? target(CardNo_, NodeID_, SlotID_, alm_code_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_master_alm_code(uint16_t CardNo_, uint16_t *alm_code_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t *alm_code_));
  return target ? target(CardNo_, alm_code_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_slave_error(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *alm_cnt_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *alm_cnt_));
  return target ? target(CardNo_, NodeID_, SlotID_, alm_cnt_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_multi_axes_move(uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t *DistArrary_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_, uint16_t m_curve_, uint16_t m_r_a_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t *DistArrary_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_, uint16_t m_curve_, uint16_t m_r_a_));
  return target ? target(CardNo_, AxisNum_, NodeID_, SlotID_, DistArrary_, StrVel_, MaxVel_, Tacc_, Tdec_, m_curve_, m_r_a_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_liner_speed_master(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Mode_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Mode_));
  return target ? target(CardNo_, NodeID_, SlotID_, Mode_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_start_v3_multi_axes(uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t *DistArrary_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tphase1_, double Tphase2_, uint16_t m_curve_, uint16_t m_r_a_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t *DistArrary_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tphase1_, double Tphase2_, uint16_t m_curve_, uint16_t m_r_a_));
  return target ? target(CardNo_, AxisNum_, NodeID_, SlotID_, DistArrary_, StrVel_, ConstVel_, EndVel_, Tphase1_, Tphase2_, m_curve_, m_r_a_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_trigger_buf_function(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t enable_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t enable_));
  return target ? target(CardNo_, NodeID_, SlotID_, enable_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_int_factor(uint16_t CardNo_, uint16_t NodeID_, uint16_t int_factor_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t int_factor_));
  return target ? target(CardNo_, NodeID_, int_factor_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_int_enable(uint16_t CardNo_, uint16_t NodeID_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_));
  return target ? target(CardNo_, NodeID_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_int_disable(uint16_t CardNo_, uint16_t NodeID_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_));
  return target ? target(CardNo_, NodeID_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_int_count(uint16_t CardNo_, uint16_t NodeID_, uint16_t *count_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t *count_));
  return target ? target(CardNo_, NodeID_, count_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_int_status(uint16_t CardNo_, uint16_t NodeID_, uint16_t *event_int_status_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t *event_int_status_));
  return target ? target(CardNo_, NodeID_, event_int_status_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_link_interrupt(uint16_t CardNo_, dmc_callback callbackAddr_) {
  FIND(int16_t, (uint16_t CardNo_, dmc_callback callbackAddr_));
  return target ? target(CardNo_, callbackAddr_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_read_security(uint16_t CardNo_, uint16_t page_, uint16_t *array_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t page_, uint16_t *array_));
  return target ? target(CardNo_, page_, array_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_read_security_status(uint16_t CardNo_, uint16_t *status_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t *status_));
  return target ? target(CardNo_, status_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_write_security(uint16_t CardNo_, uint16_t page_, uint16_t *array_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t page_, uint16_t *array_));
  return target ? target(CardNo_, page_, array_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_write_security_status(uint16_t CardNo_, uint16_t status_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t status_));
  return target ? target(CardNo_, status_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_check_userpassword(uint16_t CardNo_, uint32_t *password_data_, uint16_t *password_state_) {
  FIND(int16_t, (uint16_t CardNo_, uint32_t *password_data_, uint16_t *password_state_));
  return target ? target(CardNo_, password_data_, password_state_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_write_userpassword(uint16_t CardNo_, uint32_t *password_data_) {
  FIND(int16_t, (uint16_t CardNo_, uint32_t *password_data_));
  return target ? target(CardNo_, password_data_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_check_verifykey(uint16_t CardNo_, uint32_t *VerifyKey_, uint16_t *state_) {
  FIND(int16_t, (uint16_t CardNo_, uint32_t *VerifyKey_, uint16_t *state_));
  return target ? target(CardNo_, VerifyKey_, state_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_write_verifykey(uint16_t CardNo_, uint32_t *verifykey_) {
  FIND(int16_t, (uint16_t CardNo_, uint32_t *verifykey_));
  return target ? target(CardNo_, verifykey_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_read_serialno(uint16_t CardNo_, uint32_t *SerialNo_) {
  FIND(int16_t, (uint16_t CardNo_, uint32_t *SerialNo_));
  return target ? target(CardNo_, SerialNo_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _misc_slave_check_userpassword(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t *Password_data_, uint16_t *Password_state_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t *Password_data_, uint16_t *Password_state_));
  return target ? target(CardNo_, NodeID_, SlotID_, Password_data_, Password_state_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _misc_slave_write_userpassword(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t *Password_data_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t *Password_data_));
  return target ? target(CardNo_, NodeID_, SlotID_, Password_data_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _misc_slave_get_serialno(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t *SerialNO_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t *SerialNO_));
  return target ? target(CardNo_, NodeID_, SlotID_, SerialNO_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _misc_security(uint32_t OtherWord0_, uint32_t OtherWord1_, uint32_t SyntekWord0_, uint32_t SyntekWord1_, uint32_t *Password0_, uint32_t *Password1_, uint32_t *Password2_, uint32_t *Password3_) {
  FIND(int16_t, (uint32_t OtherWord0_, uint32_t OtherWord1_, uint32_t SyntekWord0_, uint32_t SyntekWord1_, uint32_t *Password0_, uint32_t *Password1_, uint32_t *Password2_, uint32_t *Password3_));
  return target ? target(OtherWord0_, OtherWord1_, SyntekWord0_, SyntekWord1_, Password0_, Password1_, Password2_, Password3_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _misc_slave_write_verifykey(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t *VerifyKey_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t *VerifyKey_));
  return target ? target(CardNo_, NodeID_, SlotID_, VerifyKey_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _misc_slave_check_verifykey(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t *VerifyKey_, uint16_t *Lock_state_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t *VerifyKey_, uint16_t *Lock_state_));
  return target ? target(CardNo_, NodeID_, SlotID_, VerifyKey_, Lock_state_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _misc_slave_user_data_buffer_read(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Address_, uint32_t *Data_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Address_, uint32_t *Data_));
  return target ? target(CardNo_, NodeID_, SlotID_, Address_, Data_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _misc_slave_user_data_buffer_write(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Address_, uint32_t *Data_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Address_, uint32_t *Data_));
  return target ? target(CardNo_, NodeID_, SlotID_, Address_, Data_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _misc_slave_user_data_to_flash(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_));
  return target ? target(CardNo_, NodeID_, SlotID_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_rm_04pi_set_MEL_polarity(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t inverse_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t inverse_));
  return target ? target(CardNo_, NodeID_, SlotID_, inverse_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_rm_04pi_get_MEL_polarity(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *data_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *data_));
  return target ? target(CardNo_, NodeID_, SlotID_, data_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_rm_04pi_set_PEL_polarity(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t inverse_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t inverse_));
  return target ? target(CardNo_, NodeID_, SlotID_, inverse_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_rm_04pi_get_PEL_polarity(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *data_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *data_));
  return target ? target(CardNo_, NodeID_, SlotID_, data_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_compare_channel_position(uint16_t CardNo_, uint16_t compare_channel_, int32_t position_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t compare_channel_, int32_t position_));
  return target ? target(CardNo_, compare_channel_, position_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_compare_channel_position(uint16_t CardNo_, uint16_t compare_channel_, int32_t *position_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t compare_channel_, int32_t *position_));
  return target ? target(CardNo_, compare_channel_, position_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_compare_ipulser_mode(uint16_t CardNo_, uint16_t mode_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t mode_));
  return target ? target(CardNo_, mode_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_compare_channel_direction(uint16_t CardNo_, uint16_t compare_channel_, uint16_t dir_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t compare_channel_, uint16_t dir_));
  return target ? target(CardNo_, compare_channel_, dir_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_compare_channel_trigger_time(uint16_t CardNo_, uint16_t compare_channel_, uint32_t time_us_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t compare_channel_, uint32_t time_us_));
  return target ? target(CardNo_, compare_channel_, time_us_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_compare_channel_one_shot(uint16_t CardNo_, uint16_t compare_channel_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t compare_channel_));
  return target ? target(CardNo_, compare_channel_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_compare_channel_source(uint16_t CardNo_, uint16_t compare_channel_, uint16_t source_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t compare_channel_, uint16_t source_));
  return target ? target(CardNo_, compare_channel_, source_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_channel0_position_cmp(uint16_t CardNo_, int32_t start_, uint16_t dir_, uint16_t interval_, uint32_t trigger_cnt_) {
  FIND(int16_t, (uint16_t CardNo_, int32_t start_, uint16_t dir_, uint16_t interval_, uint32_t trigger_cnt_));
  return target ? target(CardNo_, start_, dir_, interval_, trigger_cnt_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_channel1_output_enable(uint16_t CardNo_, uint16_t on_off_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t on_off_));
  return target ? target(CardNo_, on_off_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_channel1_output_mode(uint16_t CardNo_, uint16_t mode_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t mode_));
  return target ? target(CardNo_, mode_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_channel1_get_io_status(uint16_t CardNo_, uint16_t *io_status_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t *io_status_));
  return target ? target(CardNo_, io_status_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_channel1_set_gpio_out(uint16_t CardNo_, uint16_t on_off_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t on_off_));
  return target ? target(CardNo_, on_off_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_channel1_position_compare_table(uint16_t CardNo_, int32_t *pos_table_, uint32_t table_size_) {
  FIND(int16_t, (uint16_t CardNo_, int32_t *pos_table_, uint32_t table_size_));
  return target ? target(CardNo_, pos_table_, table_size_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_channel1_position_compare_table_level(uint16_t CardNo_, int32_t *pos_table_, uint32_t *level_table_, uint32_t table_size_) {
  FIND(int16_t, (uint16_t CardNo_, int32_t *pos_table_, uint32_t *level_table_, uint32_t table_size_));
  return target ? target(CardNo_, pos_table_, level_table_, table_size_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_channel1_position_compare_table_cnt(uint16_t CardNo_, uint32_t *cnt_) {
  FIND(int16_t, (uint16_t CardNo_, uint32_t *cnt_));
  return target ? target(CardNo_, cnt_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_compare_channel_polarity(uint16_t CardNo_, uint16_t inverse_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t inverse_));
  return target ? target(CardNo_, inverse_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_channel0_position_cmp_by_gpio(uint16_t CardNo_, uint16_t dir_, uint16_t interval_, int32_t trigger_cnt_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t dir_, uint16_t interval_, int32_t trigger_cnt_));
  return target ? target(CardNo_, dir_, interval_, trigger_cnt_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_channel1_position_re_compare_table(uint16_t CardNo_) {
  FIND(int16_t, (uint16_t CardNo_));
  return target ? target(CardNo_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_channel1_position_re_compare_table_level(uint16_t CardNo_) {
  FIND(int16_t, (uint16_t CardNo_));
  return target ? target(CardNo_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_start_v3_rline_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Target_Pos1_X_, int32_t Target_Pos1_Y_, int32_t Target_Pos2_X_, int32_t Target_Pos2_Y_, uint16_t Mode_, double Parameter_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tacc_, double Tdec_, uint16_t Curve_Mode_, uint16_t R_A_Mode_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Target_Pos1_X_, int32_t Target_Pos1_Y_, int32_t Target_Pos2_X_, int32_t Target_Pos2_Y_, uint16_t Mode_, double Parameter_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tacc_, double Tdec_, uint16_t Curve_Mode_, uint16_t R_A_Mode_));
  return target ? target(CardNo_, NodeID_, SlotID_, Target_Pos1_X_, Target_Pos1_Y_, Target_Pos2_X_, Target_Pos2_Y_, Mode_, Parameter_, StrVel_, ConstVel_, EndVel_, Tacc_, Tdec_, Curve_Mode_, R_A_Mode_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_start_v3_rline_xyz(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Target_Pos1_X_, int32_t Target_Pos1_Y_, int32_t Target_Pos1_Z_, int32_t Target_Pos2_X_, int32_t Target_Pos2_Y_, int32_t Target_Pos2_Z_, uint16_t Mode_, double Parameter_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tacc_, double Tdec_, uint16_t Curve_Mode_, uint16_t R_A_Mode_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Target_Pos1_X_, int32_t Target_Pos1_Y_, int32_t Target_Pos1_Z_, int32_t Target_Pos2_X_, int32_t Target_Pos2_Y_, int32_t Target_Pos2_Z_, uint16_t Mode_, double Parameter_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tacc_, double Tdec_, uint16_t Curve_Mode_, uint16_t R_A_Mode_));
  return target ? target(CardNo_, NodeID_, SlotID_, Target_Pos1_X_, Target_Pos1_Y_, Target_Pos1_Z_, Target_Pos2_X_, Target_Pos2_Y_, Target_Pos2_Z_, Mode_, Parameter_, StrVel_, ConstVel_, EndVel_, Tacc_, Tdec_, Curve_Mode_, R_A_Mode_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_speed_continue(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t enable_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t enable_));
  return target ? target(CardNo_, NodeID_, SlotID_, enable_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_speed_continue_mode(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t mode_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t mode_));
  return target ? target(CardNo_, NodeID_, SlotID_, mode_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_speed_continue_combine_ratio(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t ratio_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t ratio_));
  return target ? target(CardNo_, NodeID_, SlotID_, ratio_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _misc_app_get_circle_endpoint(int32_t Start_X_, int32_t Start_Y_, int32_t Center_X_, int32_t Center_Y_, double Angle_, int32_t *end_x_, int32_t *end_y_) {
  FIND(int16_t, (int32_t Start_X_, int32_t Start_Y_, int32_t Center_X_, int32_t Center_Y_, double Angle_, int32_t *end_x_, int32_t *end_y_));
  return target ? target(Start_X_, Start_Y_, Center_X_, Center_Y_, Angle_, end_x_, end_y_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _misc_app_get_circle_center_point(int32_t Start_X_, int32_t Start_Y_, int32_t End_x_, int32_t End_y_, double Angle_, int32_t *Center_X_, int32_t *Center_Y_) {
  FIND(int16_t, (int32_t Start_X_, int32_t Start_Y_, int32_t End_x_, int32_t End_y_, double Angle_, int32_t *Center_X_, int32_t *Center_Y_));
  return target ? target(Start_X_, Start_Y_, End_x_, End_y_, Angle_, Center_X_, Center_Y_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _misc_set_record_debuging(uint16_t enable_) {
  FIND(int16_t, (uint16_t enable_));
  return target ? target(enable_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _misc_open_record_debuging_file(uint16_t CardNo_, const char *file_name_, uint16_t open_) {
  FIND(int16_t, (const char *file_name_, uint16_t open_));
  return target ? target(file_name_, open_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_enable_dda_mode(uint16_t CardNo_, uint16_t enable_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t enable_));
  return target ? target(CardNo_, enable_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_dda_data(uint16_t CardNo_, int32_t *abs_pos_) {
  FIND(int16_t, (uint16_t CardNo_, int32_t *abs_pos_));
  return target ? target(CardNo_, abs_pos_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_dda_cnt(uint16_t CardNo_, uint16_t *dda_cnt_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t *dda_cnt_));
  return target ? target(CardNo_, dda_cnt_) : FUNCTION_MISSING;
}
