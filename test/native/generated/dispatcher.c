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

int16_t DMC_CALL _DMC_01_set_backlash_info(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t backlash_, uint16_t accstep_, uint16_t contstep_, uint16_t decstep_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t backlash_, uint16_t accstep_, uint16_t contstep_, uint16_t decstep_));
  return target ? target(CardNo_, NodeID_, SlotID_, backlash_, accstep_, contstep_, decstep_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_backlash(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t enable_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t enable_));
  return target ? target(CardNo_, NodeID_, SlotID_, enable_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_motion_done_multi_axes(uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, uint16_t *MC_status_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, uint16_t *MC_status_));
  return target ? target(CardNo_, AxisNum_, NodeID_, SlotID_, MC_status_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_motion_status_multi_axes(uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, uint32_t *MC_status_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, uint32_t *MC_status_));
  return target ? target(CardNo_, AxisNum_, NodeID_, SlotID_, MC_status_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_command_multi_axes(uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t *cmd_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t *cmd_));
  return target ? target(CardNo_, AxisNum_, NodeID_, SlotID_, cmd_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_position_multi_axes(uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t *pos_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t *pos_));
  return target ? target(CardNo_, AxisNum_, NodeID_, SlotID_, pos_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_target_pos_multi_axes(uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t *pos_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t *pos_));
  return target ? target(CardNo_, AxisNum_, NodeID_, SlotID_, pos_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_torque_multi_axes(uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, int16_t *torque_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, int16_t *torque_));
  return target ? target(CardNo_, AxisNum_, NodeID_, SlotID_, torque_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_current_speed_multi_axes(uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t *speed_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t *speed_));
  return target ? target(CardNo_, AxisNum_, NodeID_, SlotID_, speed_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_current_speed_rpm_multi_axes(uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t *rpm_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t *rpm_));
  return target ? target(CardNo_, AxisNum_, NodeID_, SlotID_, rpm_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_buffer_length_multi_axes(uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, uint16_t *bufferLength_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, uint16_t *bufferLength_));
  return target ? target(CardNo_, AxisNum_, NodeID_, SlotID_, bufferLength_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_rm_input_value_multi_axes(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *port0_, uint16_t *port1_, uint16_t *port2_, uint16_t *port3_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *port0_, uint16_t *port1_, uint16_t *port2_, uint16_t *port3_));
  return target ? target(CardNo_, NodeID_, SlotID_, port0_, port1_, port2_, port3_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_04ad_data_multi_axes(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *value0_, uint16_t *value1_, uint16_t *value2_, uint16_t *value3_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *value0_, uint16_t *value1_, uint16_t *value2_, uint16_t *value3_));
  return target ? target(CardNo_, NodeID_, SlotID_, value0_, value1_, value2_, value3_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_dio_output_DW(uint16_t CardNo_, uint32_t On_Off_) {
  FIND(int16_t, (uint16_t CardNo_, uint32_t On_Off_));
  return target ? target(CardNo_, On_Off_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_dio_output_DW(uint16_t CardNo_, uint32_t *On_Off_) {
  FIND(int16_t, (uint16_t CardNo_, uint32_t *On_Off_));
  return target ? target(CardNo_, On_Off_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_dio_input_DW(uint16_t CardNo_, uint32_t *On_Off_) {
  FIND(int16_t, (uint16_t CardNo_, uint32_t *On_Off_));
  return target ? target(CardNo_, On_Off_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_dio_single_output_DW(uint16_t CardNo_, uint16_t bitno_, uint32_t On_Off_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t bitno_, uint32_t On_Off_));
  return target ? target(CardNo_, bitno_, On_Off_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_dio_single_output_DW(uint16_t CardNo_, uint16_t bitno_, uint32_t *On_Off_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t bitno_, uint32_t *On_Off_));
  return target ? target(CardNo_, bitno_, On_Off_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_dio_single_input_DW(uint16_t CardNo_, uint16_t bitno_, uint32_t *On_Off_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t bitno_, uint32_t *On_Off_));
  return target ? target(CardNo_, bitno_, On_Off_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_dio_output_DW_error_handle(uint16_t CardNo_, uint16_t value_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t value_));
  return target ? target(CardNo_, value_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_dio_output_DW_error_handle(uint16_t CardNo_, uint16_t *value_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t *value_));
  return target ? target(CardNo_, value_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_dio_single_output_DW_trigger_time(uint16_t CardNo_, uint32_t bitno_, double time_s_, uint16_t Enable_) {
  FIND(int16_t, (uint16_t CardNo_, uint32_t bitno_, double time_s_, uint16_t Enable_));
  return target ? target(CardNo_, bitno_, time_s_, Enable_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_dio_single_output_DW_one_shot(uint16_t CardNo_) {
  FIND(int16_t, (uint16_t CardNo_));
  return target ? target(CardNo_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_dio_single_output_DW_trigger_status(uint16_t CardNo_, uint16_t *bitno_, double *time_s_, uint16_t *trigger_flag_, uint16_t *Enable_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t *bitno_, double *time_s_, uint16_t *trigger_flag_, uint16_t *Enable_));
  return target ? target(CardNo_, bitno_, time_s_, trigger_flag_, Enable_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_dio_single_output_DW_trigger_cycle(uint16_t CardNo_, uint32_t bitno_, uint16_t On_time_, uint16_t Off_time_, uint16_t times_, uint16_t trigger_mode_) {
  FIND(int16_t, (uint16_t CardNo_, uint32_t bitno_, uint16_t On_time_, uint16_t Off_time_, uint16_t times_, uint16_t trigger_mode_));
  return target ? target(CardNo_, bitno_, On_time_, Off_time_, times_, trigger_mode_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_dio_single_output_DW_trigger_enable(uint16_t CardNo_, uint16_t enable_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t enable_));
  return target ? target(CardNo_, enable_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_dio_single_input_DW_trigger_mode(uint16_t CardNo_, uint16_t DI_bitno_, uint16_t DO_bitno_, uint16_t DO_polarity_, uint16_t trigger_mode_, uint16_t Enable_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t DI_bitno_, uint16_t DO_bitno_, uint16_t DO_polarity_, uint16_t trigger_mode_, uint16_t Enable_));
  return target ? target(CardNo_, DI_bitno_, DO_bitno_, DO_polarity_, trigger_mode_, Enable_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_dio_single_input_DW_trigger_mode(uint16_t CardNo_, uint16_t *DI_bitno_, uint16_t *DO_bitno_, uint16_t *DO_polarity_, uint16_t *trigger_mode_, uint16_t *Enable_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t *DI_bitno_, uint16_t *DO_bitno_, uint16_t *DO_polarity_, uint16_t *trigger_mode_, uint16_t *Enable_));
  return target ? target(CardNo_, DI_bitno_, DO_bitno_, DO_polarity_, trigger_mode_, Enable_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_dio_single_input_DW_trigger_flag(uint16_t CardNo_, uint16_t *DI_trigger_flag_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t *DI_trigger_flag_));
  return target ? target(CardNo_, DI_trigger_flag_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_dio_single_output(uint16_t CardNo_, uint16_t bitno_, uint16_t On_Off_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t bitno_, uint16_t On_Off_));
  return target ? target(CardNo_, bitno_, On_Off_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_dio_single_output(uint16_t CardNo_, uint16_t bitno_, uint16_t *On_Off_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t bitno_, uint16_t *On_Off_));
  return target ? target(CardNo_, bitno_, On_Off_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_dio_single_input(uint16_t CardNo_, uint16_t bitno_, uint16_t *On_Off_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t bitno_, uint16_t *On_Off_));
  return target ? target(CardNo_, bitno_, On_Off_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_dio_input_trigger_mode(uint16_t CardNo_, uint16_t trigger_mode_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t trigger_mode_));
  return target ? target(CardNo_, trigger_mode_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_dio_input_int_enable(uint16_t CardNo_, uint16_t Enable_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t Enable_));
  return target ? target(CardNo_, Enable_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_dio_input_int_counter(uint16_t CardNo_, uint16_t *counter_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t *counter_));
  return target ? target(CardNo_, counter_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_dio_input_int_counter_clear(uint16_t CardNo_) {
  FIND(int16_t, (uint16_t CardNo_));
  return target ? target(CardNo_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_dio_input_int_status(uint16_t CardNo_, uint16_t *status_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t *status_));
  return target ? target(CardNo_, status_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_dio_input_level_emg(uint16_t CardNo_, uint16_t Enable_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t Enable_));
  return target ? target(CardNo_, Enable_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_dio_input_trigger_level(uint16_t CardNo_, uint16_t level_mode_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t level_mode_));
  return target ? target(CardNo_, level_mode_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_dio_input_level_emg_status(uint16_t CardNo_, uint16_t *status_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t *status_));
  return target ? target(CardNo_, status_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_dio_input_level_emg_clear(uint16_t CardNo_) {
  FIND(int16_t, (uint16_t CardNo_));
  return target ? target(CardNo_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_mc_fifo_mode(uint16_t CardNo_, uint16_t mode_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t mode_));
  return target ? target(CardNo_, mode_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_function_time(uint16_t CardNo_, uint32_t ms1000_) {
  FIND(int16_t, (uint16_t CardNo_, uint32_t ms1000_));
  return target ? target(CardNo_, ms1000_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_mc_buffer(uint16_t CardNo_, uint16_t status_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t status_));
  return target ? target(CardNo_, status_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_dmc_cycle_int_count(uint16_t CardNo_, uint16_t count_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t count_));
  return target ? target(CardNo_, count_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_node_actmotion(uint16_t CardNo_, uint16_t *NodeID_, uint16_t num_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t *NodeID_, uint16_t num_));
  return target ? target(CardNo_, NodeID_, num_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_enable_switch_buffer(uint16_t CardNo_, uint16_t enable_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t enable_));
  return target ? target(CardNo_, enable_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_enable_axis_mode(uint16_t CardNo_, uint16_t enable_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t enable_));
  return target ? target(CardNo_, enable_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_enable_6x_mode(uint16_t CardNo_, uint16_t enable_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t enable_));
  return target ? target(CardNo_, enable_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_watchdog_value(uint16_t CardNo_, uint32_t watchdog_value_) {
  FIND(int16_t, (uint16_t CardNo_, uint32_t watchdog_value_));
  return target ? target(CardNo_, watchdog_value_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_watchdog_value(uint16_t CardNo_, uint32_t *watchdog_value_) {
  FIND(int16_t, (uint16_t CardNo_, uint32_t *watchdog_value_));
  return target ? target(CardNo_, watchdog_value_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_watchdog_cnt(uint16_t CardNo_, uint32_t watchdog_cnt_) {
  FIND(int16_t, (uint16_t CardNo_, uint32_t watchdog_cnt_));
  return target ? target(CardNo_, watchdog_cnt_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_watchdog_cnt(uint16_t CardNo_, uint32_t *watchdog_cnt_) {
  FIND(int16_t, (uint16_t CardNo_, uint32_t *watchdog_cnt_));
  return target ? target(CardNo_, watchdog_cnt_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_p_change_multi_axes(uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t *position_, int32_t MaxVel_, int32_t EndVel_, double Tacc_, double Tdec_, int16_t Curve_mode_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t *position_, int32_t MaxVel_, int32_t EndVel_, double Tacc_, double Tdec_, int16_t Curve_mode_));
  return target ? target(CardNo_, AxisNum_, NodeID_, SlotID_, position_, MaxVel_, EndVel_, Tacc_, Tdec_, Curve_mode_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_change_pos_and_vel(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t i32_TargetPos_, int32_t i32_TargetVel_, double f64_TransTime_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t i32_TargetPos_, int32_t i32_TargetVel_, double f64_TransTime_));
  return target ? target(CardNo_, NodeID_, SlotID_, i32_TargetPos_, i32_TargetVel_, f64_TransTime_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_v_change(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t *New_Speed_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t *New_Speed_));
  return target ? target(CardNo_, NodeID_, SlotID_, New_Speed_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_feedrate_overwrite2(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Mode_, int32_t New_Speed_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Mode_, int32_t New_Speed_));
  return target ? target(CardNo_, NodeID_, SlotID_, Mode_, New_Speed_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_feedrate_overwrite(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t *New_Speed_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t *New_Speed_));
  return target ? target(CardNo_, NodeID_, SlotID_, New_Speed_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_feedrate_overwrite_read(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *Mode_, int32_t *New_Speed_, double *sec_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *Mode_, int32_t *New_Speed_, double *sec_));
  return target ? target(CardNo_, NodeID_, SlotID_, Mode_, New_Speed_, sec_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_feedrate_overwrite_rate(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, double feedrate_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, double feedrate_));
  return target ? target(CardNo_, NodeID_, SlotID_, feedrate_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_sd_stop_and_feedhold(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, double Tdec_, uint16_t Mode_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, double Tdec_, uint16_t Mode_));
  return target ? target(CardNo_, NodeID_, SlotID_, Tdec_, Mode_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_sd_time(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, double sd_dec_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, double sd_dec_));
  return target ? target(CardNo_, NodeID_, SlotID_, sd_dec_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_dec_acceleration(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, double pss_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, double pss_));
  return target ? target(CardNo_, NodeID_, SlotID_, pss_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_sld_stop(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t enable_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t enable_));
  return target ? target(CardNo_, NodeID_, SlotID_, enable_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_sld_mode(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t mode_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t mode_));
  return target ? target(CardNo_, NodeID_, SlotID_, mode_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_compare_channel_enable(uint16_t CardNo_, uint16_t compare_channel_, uint16_t enable_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t compare_channel_, uint16_t enable_));
  return target ? target(CardNo_, compare_channel_, enable_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_compare_channel_direction(uint16_t CardNo_, uint16_t compare_channel_, uint16_t *dir_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t compare_channel_, uint16_t *dir_));
  return target ? target(CardNo_, compare_channel_, dir_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_channel1_get_fifo_status(uint16_t CardNo_, uint16_t *fifo_status_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t *fifo_status_));
  return target ? target(CardNo_, fifo_status_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_channel1_get_fifo_counter(uint16_t CardNo_, uint16_t *fifo_cnt_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t *fifo_cnt_));
  return target ? target(CardNo_, fifo_cnt_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_Set_PID_Parameters(uint16_t CardNo_, int16_t PIDNo_, double Proportional_Gain_, double Integrat_Gain_, double Dervative_Gain_, double IntegratMax_, double IntegratMin_, double Command_Max_, double Command_Min_, double Feedback_Max_, double Feedback_Min_, int32_t cycleTime_) {
  FIND(int16_t, (uint16_t CardNo_, int16_t PIDNo_, double Proportional_Gain_, double Integrat_Gain_, double Dervative_Gain_, double IntegratMax_, double IntegratMin_, double Command_Max_, double Command_Min_, double Feedback_Max_, double Feedback_Min_, int32_t cycleTime_));
  return target ? target(CardNo_, PIDNo_, Proportional_Gain_, Integrat_Gain_, Dervative_Gain_, IntegratMax_, IntegratMin_, Command_Max_, Command_Min_, Feedback_Max_, Feedback_Min_, cycleTime_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_PID_Set_Source_Target_Info(uint16_t CardNo_, uint16_t PIDNo_, uint16_t OutputNodeNo_, uint16_t OutputSlotNo_, uint16_t OutputChannelNo_, uint16_t FeedbackNodeNo_, uint16_t FeedbackSlotNo_, uint16_t FeedbackChannelNo_, uint16_t Enable_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t PIDNo_, uint16_t OutputNodeNo_, uint16_t OutputSlotNo_, uint16_t OutputChannelNo_, uint16_t FeedbackNodeNo_, uint16_t FeedbackSlotNo_, uint16_t FeedbackChannelNo_, uint16_t Enable_));
  return target ? target(CardNo_, PIDNo_, OutputNodeNo_, OutputSlotNo_, OutputChannelNo_, FeedbackNodeNo_, FeedbackSlotNo_, FeedbackChannelNo_, Enable_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_PID_Set_DA_Vaule(uint16_t CardNo_, uint16_t PIDNo_, double DA_Value_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t PIDNo_, double DA_Value_));
  return target ? target(CardNo_, PIDNo_, DA_Value_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_send_message2(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Index_, uint16_t SubIdx_, uint16_t DataType_, uint16_t Value0_, uint16_t Value1_, uint16_t Value2_, uint16_t Value3_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Index_, uint16_t SubIdx_, uint16_t DataType_, uint16_t Value0_, uint16_t Value1_, uint16_t Value2_, uint16_t Value3_));
  return target ? target(CardNo_, NodeID_, SlotID_, Index_, SubIdx_, DataType_, Value0_, Value1_, Value2_, Value3_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_pdo_write_servo_parameter(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Group_, uint16_t Index_, uint32_t Data_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Group_, uint16_t Index_, uint32_t Data_));
  return target ? target(CardNo_, NodeID_, SlotID_, Group_, Index_, Data_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_pdo_check_servo_status(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *Status_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *Status_));
  return target ? target(CardNo_, NodeID_, SlotID_, Status_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_pdo_Wdata(uint16_t CardNo_, uint16_t NodeID_, uint16_t slot_, uint16_t Value0_, uint16_t Value1_, uint16_t Value2_, uint16_t Value3_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t slot_, uint16_t Value0_, uint16_t Value1_, uint16_t Value2_, uint16_t Value3_));
  return target ? target(CardNo_, NodeID_, slot_, Value0_, Value1_, Value2_, Value3_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_pdo_Wdata(uint16_t CardNo_, uint16_t NodeID_, uint16_t slot_, uint16_t *Value0_, uint16_t *Value1_, uint16_t *Value2_, uint16_t *Value3_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t slot_, uint16_t *Value0_, uint16_t *Value1_, uint16_t *Value2_, uint16_t *Value3_));
  return target ? target(CardNo_, NodeID_, slot_, Value0_, Value1_, Value2_, Value3_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_pdo_DWdata(uint16_t CardNo_, uint16_t NodeID_, uint16_t slot_, uint32_t Value0_, uint32_t Value1_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t slot_, uint32_t Value0_, uint32_t Value1_));
  return target ? target(CardNo_, NodeID_, slot_, Value0_, Value1_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_pdo_DWdata(uint16_t CardNo_, uint16_t NodeID_, uint16_t slot_, uint32_t *Value0_, uint32_t *Value1_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t slot_, uint32_t *Value0_, uint32_t *Value1_));
  return target ? target(CardNo_, NodeID_, slot_, Value0_, Value1_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_pdo_data16(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Index_, uint16_t *Value_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Index_, uint16_t *Value_));
  return target ? target(CardNo_, NodeID_, SlotID_, Index_, Value_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_pdo_data32(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Index_, uint32_t *Value_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Index_, uint32_t *Value_));
  return target ? target(CardNo_, NodeID_, SlotID_, Index_, Value_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_pdo_Rx_error(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t *Rx_error1_, uint32_t *Rx_error2_, uint16_t set_get_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t *Rx_error1_, uint32_t *Rx_error2_, uint16_t set_get_));
  return target ? target(CardNo_, NodeID_, SlotID_, Rx_error1_, Rx_error2_, set_get_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_pdo_Tx_error(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t *Tx_error_, uint16_t set_get_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t *Tx_error_, uint16_t set_get_));
  return target ? target(CardNo_, NodeID_, SlotID_, Tx_error_, set_get_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_pdo_Channel_error(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t *ChannelA_, uint32_t *ChannelB_, uint16_t set_get_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t *ChannelA_, uint32_t *ChannelB_, uint16_t set_get_));
  return target ? target(CardNo_, NodeID_, SlotID_, ChannelA_, ChannelB_, set_get_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_slave_error_value(uint16_t CardNo_, uint16_t times_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t times_));
  return target ? target(CardNo_, times_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_last_error_node_no(uint16_t CardNo_, uint16_t *ErrorNode_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t *ErrorNode_));
  return target ? target(CardNo_, ErrorNode_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_adjoint_status(uint16_t CardNo_, uint32_t adjoint_status_) {
  FIND(int16_t, (uint16_t CardNo_, uint32_t adjoint_status_));
  return target ? target(CardNo_, adjoint_status_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_adjoint_status(uint16_t CardNo_, uint32_t *adjoint_status_) {
  FIND(int16_t, (uint16_t CardNo_, uint32_t *adjoint_status_));
  return target ? target(CardNo_, adjoint_status_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_clear_dda_data(uint16_t CardNo_) {
  FIND(int16_t, (uint16_t CardNo_));
  return target ? target(CardNo_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_enable_dda_mode_group(uint16_t CardNo_, uint16_t GroupNo_, uint16_t enable_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t GroupNo_, uint16_t enable_));
  return target ? target(CardNo_, GroupNo_, enable_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_dda_data_group(uint16_t CardNo_, uint16_t GroupNo_, uint32_t *abs_pos_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t GroupNo_, uint32_t *abs_pos_));
  return target ? target(CardNo_, GroupNo_, abs_pos_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_dda_cnt_group(uint16_t CardNo_, uint16_t GroupNo_, uint16_t *dda_cnt_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t GroupNo_, uint16_t *dda_cnt_));
  return target ? target(CardNo_, GroupNo_, dda_cnt_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_clear_dda_data_group(uint16_t CardNo_, uint16_t GroupNo_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t GroupNo_));
  return target ? target(CardNo_, GroupNo_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_motion_error_code(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t *error_code_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t *error_code_));
  return target ? target(CardNo_, NodeID_, SlotID_, error_code_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_motion_error_cnt(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t *error_cnt_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t *error_cnt_));
  return target ? target(CardNo_, NodeID_, SlotID_, error_cnt_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_dda_error_global(uint16_t CardNo_, uint32_t *error_global_) {
  FIND(int16_t, (uint16_t CardNo_, uint32_t *error_global_));
  return target ? target(CardNo_, error_global_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_nrline_status(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *nrline_sts_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *nrline_sts_));
  return target ? target(CardNo_, NodeID_, SlotID_, nrline_sts_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_module_mode(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t *MC_Mode_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t *MC_Mode_));
  return target ? target(CardNo_, NodeID_, SlotID_, MC_Mode_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_fifo_cnt(uint16_t CardNo_, uint16_t *fifo_cnt_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t *fifo_cnt_));
  return target ? target(CardNo_, fifo_cnt_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_dsp_time(uint16_t CardNo_) {
  FIND(int16_t, (uint16_t CardNo_));
  return target ? target(CardNo_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_dsp_time(uint16_t CardNo_, int32_t *t1_buf_work_, int32_t *t2_buf_work_, int32_t *t1_interpolation_, int32_t *t2_interpolation_, int32_t *t1_cal_pos_, int32_t *t2_cal_pos_) {
  FIND(int16_t, (uint16_t CardNo_, int32_t *t1_buf_work_, int32_t *t2_buf_work_, int32_t *t1_interpolation_, int32_t *t2_interpolation_, int32_t *t1_cal_pos_, int32_t *t2_cal_pos_));
  return target ? target(CardNo_, t1_buf_work_, t2_buf_work_, t1_interpolation_, t2_interpolation_, t1_cal_pos_, t2_cal_pos_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_dsp_intext4cnt(uint16_t CardNo_, uint32_t *tm0_, uint32_t *tm1_, uint32_t *tm2_, uint32_t *tm3_) {
  FIND(int16_t, (uint16_t CardNo_, uint32_t *tm0_, uint32_t *tm1_, uint32_t *tm2_, uint32_t *tm3_));
  return target ? target(CardNo_, tm0_, tm1_, tm2_, tm3_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_enable_record_mode(uint16_t CardNo_, uint16_t enable_, uint16_t mode_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t enable_, uint16_t mode_));
  return target ? target(CardNo_, enable_, mode_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_enable_record_mode(uint16_t CardNo_, uint16_t *enable_, uint16_t *mode_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t *enable_, uint16_t *mode_));
  return target ? target(CardNo_, enable_, mode_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_record_cnt(uint16_t CardNo_, uint16_t *Record_Cnt_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t *Record_Cnt_));
  return target ? target(CardNo_, Record_Cnt_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_record_data(uint16_t CardNo_, uint32_t *record_data_) {
  FIND(int16_t, (uint16_t CardNo_, uint32_t *record_data_));
  return target ? target(CardNo_, record_data_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_word_read(uint16_t CardNo_, uint32_t addr_, uint16_t *value_) {
  FIND(int16_t, (uint16_t CardNo_, uint32_t addr_, uint16_t *value_));
  return target ? target(CardNo_, addr_, value_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_word_write(uint16_t CardNo_, uint32_t addr_, uint16_t value_) {
  FIND(int16_t, (uint16_t CardNo_, uint32_t addr_, uint16_t value_));
  return target ? target(CardNo_, addr_, value_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_dword_read(uint16_t CardNo_, uint32_t addr_, uint32_t *value_) {
  FIND(int16_t, (uint16_t CardNo_, uint32_t addr_, uint32_t *value_));
  return target ? target(CardNo_, addr_, value_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_dword_write(uint16_t CardNo_, uint32_t addr_, uint32_t value_) {
  FIND(int16_t, (uint16_t CardNo_, uint32_t addr_, uint32_t value_));
  return target ? target(CardNo_, addr_, value_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_Qep_set_axis_command_enable(uint16_t CardNo_, uint16_t CompareChannel_, uint16_t NodeID_, uint16_t SlotID_, uint16_t enable_, uint16_t pulser_ratio_, uint32_t ratio_, uint32_t slop_, uint32_t denominator_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t CompareChannel_, uint16_t NodeID_, uint16_t SlotID_, uint16_t enable_, uint16_t pulser_ratio_, uint32_t ratio_, uint32_t slop_, uint32_t denominator_));
  return target ? target(CardNo_, CompareChannel_, NodeID_, SlotID_, enable_, pulser_ratio_, ratio_, slop_, denominator_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_Qep_get_axis_command_enable(uint16_t CardNo_, uint16_t *CompareChannel_, uint16_t *NodeID_, uint16_t *SlotID_, uint16_t *enable_, uint16_t *pulser_ratio_, uint32_t *ratio_, uint32_t *slop_, uint32_t *denominator_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t *CompareChannel_, uint16_t *NodeID_, uint16_t *SlotID_, uint16_t *enable_, uint16_t *pulser_ratio_, uint32_t *ratio_, uint32_t *slop_, uint32_t *denominator_));
  return target ? target(CardNo_, CompareChannel_, NodeID_, SlotID_, enable_, pulser_ratio_, ratio_, slop_, denominator_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_Qep_set_mpg_axis_enable(uint16_t CardNo_, uint16_t CompareChannel_, uint16_t NodeID_, uint16_t SlotID_, uint16_t enable_, uint16_t pulser_ratio_, uint32_t ratio_, uint32_t slop_, uint16_t denominator_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t CompareChannel_, uint16_t NodeID_, uint16_t SlotID_, uint16_t enable_, uint16_t pulser_ratio_, uint32_t ratio_, uint32_t slop_, uint16_t denominator_));
  return target ? target(CardNo_, CompareChannel_, NodeID_, SlotID_, enable_, pulser_ratio_, ratio_, slop_, denominator_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_Qep_get_mpg_axis_enable(uint16_t CardNo_, uint16_t *CompareChannel_, uint16_t *NodeID_, uint16_t *SlotID_, uint16_t *enable_, uint16_t *pulser_ratio_, uint32_t *ratio_, uint32_t *slop_, uint16_t *denominator_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t *CompareChannel_, uint16_t *NodeID_, uint16_t *SlotID_, uint16_t *enable_, uint16_t *pulser_ratio_, uint32_t *ratio_, uint32_t *slop_, uint16_t *denominator_));
  return target ? target(CardNo_, CompareChannel_, NodeID_, SlotID_, enable_, pulser_ratio_, ratio_, slop_, denominator_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_Qep_get_mpg_axis_cnt(uint16_t CardNo_, uint16_t compare_channel_, int32_t *cnt_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t compare_channel_, int32_t *cnt_));
  return target ? target(CardNo_, compare_channel_, cnt_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_Qep_set_mpg_clear(uint16_t CardNo_, uint16_t compare_channel_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t compare_channel_));
  return target ? target(CardNo_, compare_channel_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_MP1_set_mpg_axis_enable(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, uint16_t enable_, uint16_t pulser_ratio_, uint32_t *ratio_, uint32_t *slop_, uint32_t *denominator_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, uint16_t enable_, uint16_t pulser_ratio_, uint32_t *ratio_, uint32_t *slop_, uint32_t *denominator_));
  return target ? target(CardNo_, NodeID_, SlotID_, enable_, pulser_ratio_, ratio_, slop_, denominator_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_MP1_get_mpg_axis_enable(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, uint16_t *enable_, uint16_t *pulser_ratio_, uint32_t *ratio_, uint32_t *slop_, uint32_t *denominator_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, uint16_t *enable_, uint16_t *pulser_ratio_, uint32_t *ratio_, uint32_t *slop_, uint32_t *denominator_));
  return target ? target(CardNo_, NodeID_, SlotID_, enable_, pulser_ratio_, ratio_, slop_, denominator_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_MP1_get_mpg_axis_cnt(uint16_t CardNo_, int32_t *cnt_) {
  FIND(int16_t, (uint16_t CardNo_, int32_t *cnt_));
  return target ? target(CardNo_, cnt_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_MP1_set_mpg_axis_clear(uint16_t CardNo_) {
  FIND(int16_t, (uint16_t CardNo_));
  return target ? target(CardNo_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_MP1_mpg_axis_get_io_state(uint16_t CardNo_, uint8_t *nState_) {
  FIND(int16_t, (uint16_t CardNo_, uint8_t *nState_));
  return target ? target(CardNo_, nState_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_MP1_mpg_axis_get_ratio_state(uint16_t CardNo_, uint8_t *nState_) {
  FIND(int16_t, (uint16_t CardNo_, uint8_t *nState_));
  return target ? target(CardNo_, nState_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_gear(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t numerator_, int16_t denominator_, uint16_t Enable_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t numerator_, int16_t denominator_, uint16_t Enable_));
  return target ? target(CardNo_, NodeID_, SlotID_, numerator_, denominator_, Enable_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_gear(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t *numerator_, int16_t *denominator_, uint16_t *Enable_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t *numerator_, int16_t *denominator_, uint16_t *Enable_));
  return target ? target(CardNo_, NodeID_, SlotID_, numerator_, denominator_, Enable_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_gear2(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, double numerator_, double denominator_, uint16_t Enable_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, double numerator_, double denominator_, uint16_t Enable_));
  return target ? target(CardNo_, NodeID_, SlotID_, numerator_, denominator_, Enable_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_enable_electcam(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t enable_, uint16_t axisbit_, uint16_t mode_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t enable_, uint16_t axisbit_, uint16_t mode_));
  return target ? target(CardNo_, NodeID_, SlotID_, enable_, axisbit_, mode_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_Get_electcam_status(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *enable_, uint16_t *axisbit_, uint16_t *mode_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *enable_, uint16_t *axisbit_, uint16_t *mode_));
  return target ? target(CardNo_, NodeID_, SlotID_, enable_, axisbit_, mode_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_ecam_repeat(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t start_pos_, int32_t end_pos_, uint16_t enable_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t start_pos_, int32_t end_pos_, uint16_t enable_));
  return target ? target(CardNo_, NodeID_, SlotID_, start_pos_, end_pos_, enable_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_DLL_path(int8_t *lpFilePath_, uint32_t nSize_, uint32_t *nLength_) {
  FIND(int16_t, (int8_t *lpFilePath_, uint32_t nSize_, uint32_t *nLength_));
  return target ? target(lpFilePath_, nSize_, nLength_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_DLL_version(int8_t *lpBuf_, uint32_t nSize_, uint32_t *nLength_) {
  FIND(int16_t, (int8_t *lpBuf_, uint32_t nSize_, uint32_t *nLength_));
  return target ? target(lpBuf_, nSize_, nLength_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_DLL_path_Single(uint16_t CardNo_, int8_t *lpFilePath_, uint32_t nSize_, uint32_t *nLength_) {
  FIND(int16_t, (uint16_t CardNo_, int8_t *lpFilePath_, uint32_t nSize_, uint32_t *nLength_));
  return target ? target(CardNo_, lpFilePath_, nSize_, nLength_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_DLL_version_Single(uint16_t CardNo_, int8_t *lpBuf_, uint32_t nSize_, uint32_t *nLength_) {
  FIND(int16_t, (uint16_t CardNo_, int8_t *lpBuf_, uint32_t nSize_, uint32_t *nLength_));
  return target ? target(CardNo_, lpBuf_, nSize_, nLength_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_fpga_version(uint16_t CardNo_, uint16_t *ver_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t *ver_));
  return target ? target(CardNo_, ver_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_model_type(uint16_t CardNo_, uint16_t *nModelType_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t *nModelType_));
  return target ? target(CardNo_, nModelType_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_save_device_info(uint16_t CardNo_, const char *path_) {
  FIND(int16_t, (const char *path_));
  return target ? target(path_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_compare_device_info(uint16_t CardNo_, const char *path_, const char *pathLog_) {
  FIND(int16_t, (const char *path_, const char *pathLog_));
  return target ? target(path_, pathLog_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_target_pos(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t pos_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t pos_));
  return target ? target(CardNo_, NodeID_, SlotID_, pos_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_ref_counter(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t mode_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t mode_));
  return target ? target(CardNo_, NodeID_, SlotID_, mode_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_position_ref_source(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t ref_source_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t ref_source_));
  return target ? target(CardNo_, NodeID_, SlotID_, ref_source_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_position_ref_source(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t *ref_source_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t *ref_source_));
  return target ? target(CardNo_, NodeID_, SlotID_, ref_source_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_enable_ex_position(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t enable_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t enable_));
  return target ? target(CardNo_, NodeID_, SlotID_, enable_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_virtual_command(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t virtual_command_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t virtual_command_));
  return target ? target(CardNo_, NodeID_, SlotID_, virtual_command_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_virtual_command(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t *virtual_command_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t *virtual_command_));
  return target ? target(CardNo_, NodeID_, SlotID_, virtual_command_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_virtual_position(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t virtual_Position_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t virtual_Position_));
  return target ? target(CardNo_, NodeID_, SlotID_, virtual_Position_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_disable_virtual_pos(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t on_off_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t on_off_));
  return target ? target(CardNo_, NodeID_, SlotID_, on_off_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_command_mapping(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_));
  return target ? target(CardNo_, NodeID_, SlotID_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_dmc_mode(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_));
  return target ? target(CardNo_, NodeID_, SlotID_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_pr_mode(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_));
  return target ? target(CardNo_, NodeID_, SlotID_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_svon_mode_of_operation(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Mode_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Mode_));
  return target ? target(CardNo_, NodeID_, SlotID_, Mode_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_torque_velocity_feed_forward(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t velocity_feed_forward_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t velocity_feed_forward_));
  return target ? target(CardNo_, NodeID_, SlotID_, velocity_feed_forward_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_velocity_torque_feed_forward(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t torque_feed_forward_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t torque_feed_forward_));
  return target ? target(CardNo_, NodeID_, SlotID_, torque_feed_forward_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_tl(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Enable_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Enable_));
  return target ? target(CardNo_, NodeID_, SlotID_, Enable_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_ralm_servo_all(uint16_t CardNo_) {
  FIND(int16_t, (uint16_t CardNo_));
  return target ? target(CardNo_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_limit_auto_ralm(uint16_t CardNo_, uint16_t enable_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t enable_));
  return target ? target(CardNo_, enable_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_monitor_I32(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t *value_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t *value_));
  return target ? target(CardNo_, NodeID_, SlotID_, value_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_enable_always_monitorid(uint16_t CardNo_, uint16_t enable_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t enable_));
  return target ? target(CardNo_, enable_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_rm_mpg_axes_enable3(uint16_t CardNo_, uint16_t MasterNodeID_, uint16_t MasterSlotID_, uint16_t *NodeID_, uint16_t *SlotID_, uint16_t enable_, uint16_t pulser_ratio_, uint32_t *ratio_, uint32_t *slop_, uint32_t *denominator_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t MasterNodeID_, uint16_t MasterSlotID_, uint16_t *NodeID_, uint16_t *SlotID_, uint16_t enable_, uint16_t pulser_ratio_, uint32_t *ratio_, uint32_t *slop_, uint32_t *denominator_));
  return target ? target(CardNo_, MasterNodeID_, MasterSlotID_, NodeID_, SlotID_, enable_, pulser_ratio_, ratio_, slop_, denominator_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_rm_mpg_axes_amf_enable(uint16_t CardNo_, uint16_t MasterNodeID_, uint16_t MasterSlotID_, uint16_t *NodeID_, uint16_t *SlotID_, uint16_t enable_, uint16_t pulser_ratio_, uint32_t *ratio_, uint32_t *slop_, uint32_t *denominator_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t MasterNodeID_, uint16_t MasterSlotID_, uint16_t *NodeID_, uint16_t *SlotID_, uint16_t enable_, uint16_t pulser_ratio_, uint32_t *ratio_, uint32_t *slop_, uint32_t *denominator_));
  return target ? target(CardNo_, MasterNodeID_, MasterSlotID_, NodeID_, SlotID_, enable_, pulser_ratio_, ratio_, slop_, denominator_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_Set_MPG_AMF(uint16_t CardNo_, int16_t AMFNo_, int16_t AMFNum_, uint16_t FilterNum_, uint16_t Enable_) {
  FIND(int16_t, (uint16_t CardNo_, int16_t AMFNo_, int16_t AMFNum_, uint16_t FilterNum_, uint16_t Enable_));
  return target ? target(CardNo_, AMFNo_, AMFNum_, FilterNum_, Enable_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_home_config2(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Mode_, int32_t offset_, uint16_t lowSpeed_, uint16_t highSpeed_, double acc_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Mode_, int32_t offset_, uint16_t lowSpeed_, uint16_t highSpeed_, double acc_));
  return target ? target(CardNo_, NodeID_, SlotID_, Mode_, offset_, lowSpeed_, highSpeed_, acc_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_home_config_offset2(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t offset_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t offset_));
  return target ? target(CardNo_, NodeID_, SlotID_, offset_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_home_move2(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Mode_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Mode_));
  return target ? target(CardNo_, NodeID_, SlotID_, Mode_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_home_config_by_torque_limit(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Mode_, int32_t offset_, uint16_t lowSpeed_, uint16_t highSpeed_, double acc_, uint16_t torque_ratio_, uint16_t qualified_ms_, uint16_t max_torque_ratio_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Mode_, int32_t offset_, uint16_t lowSpeed_, uint16_t highSpeed_, double acc_, uint16_t torque_ratio_, uint16_t qualified_ms_, uint16_t max_torque_ratio_));
  return target ? target(CardNo_, NodeID_, SlotID_, Mode_, offset_, lowSpeed_, highSpeed_, acc_, torque_ratio_, qualified_ms_, max_torque_ratio_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_Home_Axis_Config(uint16_t CardNo_, uint16_t HomeNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Mode_, int32_t Offset_, uint32_t FirstVel_, uint32_t SecondVel_, double Tacc_, uint16_t Dir_, int32_t Shift_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t HomeNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Mode_, int32_t Offset_, uint32_t FirstVel_, uint32_t SecondVel_, double Tacc_, uint16_t Dir_, int32_t Shift_));
  return target ? target(CardNo_, HomeNo_, NodeID_, SlotID_, Mode_, Offset_, FirstVel_, SecondVel_, Tacc_, Dir_, Shift_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_Home_Move(uint16_t CardNo_, uint16_t HomeNo_, uint16_t u16_LimitNo_, uint16_t Enable_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t HomeNo_, uint16_t u16_LimitNo_, uint16_t Enable_));
  return target ? target(CardNo_, HomeNo_, u16_LimitNo_, Enable_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_Home_Status(uint16_t CardNo_, uint16_t HomeNo_, uint16_t *Status_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t HomeNo_, uint16_t *Status_));
  return target ? target(CardNo_, HomeNo_, Status_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_Remote_Limit_Config(uint16_t CardNo_, uint16_t LimitNo_, uint16_t AxisNodeID_, uint16_t AxisSlotID_, uint16_t DINodeID_, uint16_t DISlotID_, uint16_t PELBitNo_, uint16_t NELBitNo_, uint16_t ORGBitNo_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t LimitNo_, uint16_t AxisNodeID_, uint16_t AxisSlotID_, uint16_t DINodeID_, uint16_t DISlotID_, uint16_t PELBitNo_, uint16_t NELBitNo_, uint16_t ORGBitNo_));
  return target ? target(CardNo_, LimitNo_, AxisNodeID_, AxisSlotID_, DINodeID_, DISlotID_, PELBitNo_, NELBitNo_, ORGBitNo_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_Remote_Limit_Edge_Trigger_Level(uint16_t CardNo_, uint16_t LimitNo_, uint16_t PositiveLimt_, uint16_t NegativeLimit_, uint16_t HomeSensor_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t LimitNo_, uint16_t PositiveLimt_, uint16_t NegativeLimit_, uint16_t HomeSensor_));
  return target ? target(CardNo_, LimitNo_, PositiveLimt_, NegativeLimit_, HomeSensor_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_Remote_Limit_Enable(uint16_t CardNo_, uint16_t LimitNo_, uint16_t Enable_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t LimitNo_, uint16_t Enable_));
  return target ? target(CardNo_, LimitNo_, Enable_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_Remote_Limit_Status(uint16_t CardNo_, uint16_t LimitNo_, uint16_t *PEL_Trigger_sts_, uint16_t *NEL_Trigger_sts_, uint16_t *ORG_Trigger_sts_, int16_t *Motion_Dir_, uint16_t *Limit_Status_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t LimitNo_, uint16_t *PEL_Trigger_sts_, uint16_t *NEL_Trigger_sts_, uint16_t *ORG_Trigger_sts_, int16_t *Motion_Dir_, uint16_t *Limit_Status_));
  return target ? target(CardNo_, LimitNo_, PEL_Trigger_sts_, NEL_Trigger_sts_, ORG_Trigger_sts_, Motion_Dir_, Limit_Status_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_G31_Set_Info(uint16_t CardNo_, uint16_t u16_Group_, uint16_t NodeID_, uint16_t SlotID_, uint16_t u16_DiPolarity_, uint16_t u16_DiBitNo_, double f64_McDec_, uint16_t enable_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t u16_Group_, uint16_t NodeID_, uint16_t SlotID_, uint16_t u16_DiPolarity_, uint16_t u16_DiBitNo_, double f64_McDec_, uint16_t enable_));
  return target ? target(CardNo_, u16_Group_, NodeID_, SlotID_, u16_DiPolarity_, u16_DiBitNo_, f64_McDec_, enable_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_start_g31(uint16_t CardNo_, uint16_t u16_Group_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t *DistArrary_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tphase1_, double Tphase2_, uint16_t m_curve_, uint16_t m_r_a_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t u16_Group_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t *DistArrary_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tphase1_, double Tphase2_, uint16_t m_curve_, uint16_t m_r_a_));
  return target ? target(CardNo_, u16_Group_, AxisNum_, NodeID_, SlotID_, DistArrary_, StrVel_, ConstVel_, EndVel_, Tphase1_, Tphase2_, m_curve_, m_r_a_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_G31_Get_Fbk(uint16_t CardNo_, uint16_t u16_Group_, uint16_t *pu16_State_, int32_t *pi32_Fbk_, uint16_t *enable_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t u16_Group_, uint16_t *pu16_State_, int32_t *pi32_Fbk_, uint16_t *enable_));
  return target ? target(CardNo_, u16_Group_, pu16_State_, pi32_Fbk_, enable_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_01ph_alm_polarity(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t polarity_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t polarity_));
  return target ? target(CardNo_, NodeID_, SlotID_, polarity_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_01ph_org_polarity(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t polarity_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t polarity_));
  return target ? target(CardNo_, NodeID_, SlotID_, polarity_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_01_ph_inposition(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t poswindow_time_, uint32_t poswindow_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t poswindow_time_, uint32_t poswindow_));
  return target ? target(CardNo_, NodeID_, SlotID_, poswindow_time_, poswindow_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_01_ph_inposition(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *poswindow_time_, uint32_t *poswindow_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *poswindow_time_, uint32_t *poswindow_));
  return target ? target(CardNo_, NodeID_, SlotID_, poswindow_time_, poswindow_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_Set_Stepping_Move_rate(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint8_t MoveRatio_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint8_t MoveRatio_));
  return target ? target(CardNo_, NodeID_, SlotID_, MoveRatio_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_Get_Stepping_Move_rate(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint8_t *MoveRatio_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint8_t *MoveRatio_));
  return target ? target(CardNo_, NodeID_, SlotID_, MoveRatio_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_rm_04pi_md2_feedback_mode(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t mode_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t mode_));
  return target ? target(CardNo_, NodeID_, SlotID_, mode_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_rm_04pi_home_config_Tdec(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t Tdec_, uint32_t enable_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t Tdec_, uint32_t enable_));
  return target ? target(CardNo_, NodeID_, SlotID_, Tdec_, enable_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_rm_04pi_home_config_Tdec(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *Tdec_, uint16_t *enable_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *Tdec_, uint16_t *enable_));
  return target ? target(CardNo_, NodeID_, SlotID_, Tdec_, enable_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_rm_04pi_Home_counter_Delay_time(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Delay_time_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Delay_time_));
  return target ? target(CardNo_, NodeID_, SlotID_, Delay_time_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_04da_Output_range(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t *range_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t *range_));
  return target ? target(CardNo_, NodeID_, SlotID_, channelno_, range_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_rm_04da_read_control_register(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t *control_register_data_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t *control_register_data_));
  return target ? target(CardNo_, NodeID_, SlotID_, channelno_, control_register_data_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_start_v3_sphere_xyz(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t pos1_x_, int32_t pos1_y_, int32_t pos1_z_, int32_t pos2_x_, int32_t pos2_y_, int32_t pos2_z_, int32_t StrVel_, int32_t MaxVel_, int32_t EndVel_, double Tacc_, double Tdec_, uint16_t m_curve_, uint16_t m_r_a_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t pos1_x_, int32_t pos1_y_, int32_t pos1_z_, int32_t pos2_x_, int32_t pos2_y_, int32_t pos2_z_, int32_t StrVel_, int32_t MaxVel_, int32_t EndVel_, double Tacc_, double Tdec_, uint16_t m_curve_, uint16_t m_r_a_));
  return target ? target(CardNo_, NodeID_, SlotID_, pos1_x_, pos1_y_, pos1_z_, pos2_x_, pos2_y_, pos2_z_, StrVel_, MaxVel_, EndVel_, Tacc_, Tdec_, m_curve_, m_r_a_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_start_v3_msbrline_move(uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, uint16_t ArcNodeBit_, int32_t *DistArray_, int32_t *DistArray2_, uint16_t Mode_, double Parameter_, double SpdRatio_, double Angle1_, double Angle2_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tphase1_, double Tphase2_, uint16_t m_curve_, uint16_t m_r_a_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, uint16_t ArcNodeBit_, int32_t *DistArray_, int32_t *DistArray2_, uint16_t Mode_, double Parameter_, double SpdRatio_, double Angle1_, double Angle2_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tphase1_, double Tphase2_, uint16_t m_curve_, uint16_t m_r_a_));
  return target ? target(CardNo_, AxisNum_, NodeID_, SlotID_, ArcNodeBit_, DistArray_, DistArray2_, Mode_, Parameter_, SpdRatio_, Angle1_, Angle2_, StrVel_, ConstVel_, EndVel_, Tphase1_, Tphase2_, m_curve_, m_r_a_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_multi_table_V3_move(uint16_t CardNo_, uint16_t MotionNum_, uint16_t NodeID_, uint16_t SlotID_, int32_t *Dist_, int32_t StrVel_, int32_t *ConstVel_, int32_t EndVel_, double *Tphase_, double Tdec_, uint16_t m_curve_, uint16_t m_r_a_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t MotionNum_, uint16_t NodeID_, uint16_t SlotID_, int32_t *Dist_, int32_t StrVel_, int32_t *ConstVel_, int32_t EndVel_, double *Tphase_, double Tdec_, uint16_t m_curve_, uint16_t m_r_a_));
  return target ? target(CardNo_, MotionNum_, NodeID_, SlotID_, Dist_, StrVel_, ConstVel_, EndVel_, Tphase_, Tdec_, m_curve_, m_r_a_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_start_v3_multi_axes_arc(uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, double Angle_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tphase1_, double Tphase2_, uint16_t m_curve_, uint16_t m_r_a_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, double Angle_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tphase1_, double Tphase2_, uint16_t m_curve_, uint16_t m_r_a_));
  return target ? target(CardNo_, AxisNum_, NodeID_, SlotID_, Center_X_, Center_Y_, Angle_, StrVel_, ConstVel_, EndVel_, Tphase1_, Tphase2_, m_curve_, m_r_a_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_start_prov_multi_axes_arc(uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, double Angle_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tphase1_, double Tphase2_, uint16_t m_curve_, uint16_t m_r_a_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, double Angle_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tphase1_, double Tphase2_, uint16_t m_curve_, uint16_t m_r_a_));
  return target ? target(CardNo_, AxisNum_, NodeID_, SlotID_, Center_X_, Center_Y_, Angle_, StrVel_, ConstVel_, EndVel_, Tphase1_, Tphase2_, m_curve_, m_r_a_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_start_v3_heli_multi_axes_move(uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, int32_t *Dist_, int32_t Depth_, int32_t Pitch_, int16_t Dir_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tphase1_, double Tphase2_, uint16_t m_curve_, uint16_t m_r_a_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, int32_t *Dist_, int32_t Depth_, int32_t Pitch_, int16_t Dir_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tphase1_, double Tphase2_, uint16_t m_curve_, uint16_t m_r_a_));
  return target ? target(CardNo_, AxisNum_, NodeID_, SlotID_, Center_X_, Center_Y_, Dist_, Depth_, Pitch_, Dir_, StrVel_, ConstVel_, EndVel_, Tphase1_, Tphase2_, m_curve_, m_r_a_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_start_multiarc(uint16_t CardNo_, uint16_t AxesNum_, uint16_t *NodeID_, uint16_t *SlotID_, uint16_t ArcBit_, uint16_t HelixBit_, uint16_t ArcMode_, int32_t *CenterPoint_, int32_t *EndPoint_, double Angle_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tacc_, double Tdec_, uint16_t Curve_mode_, uint16_t AbsMode_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t AxesNum_, uint16_t *NodeID_, uint16_t *SlotID_, uint16_t ArcBit_, uint16_t HelixBit_, uint16_t ArcMode_, int32_t *CenterPoint_, int32_t *EndPoint_, double Angle_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tacc_, double Tdec_, uint16_t Curve_mode_, uint16_t AbsMode_));
  return target ? target(CardNo_, AxesNum_, NodeID_, SlotID_, ArcBit_, HelixBit_, ArcMode_, CenterPoint_, EndPoint_, Angle_, StrVel_, ConstVel_, EndVel_, Tacc_, Tdec_, Curve_mode_, AbsMode_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_Start_Multi_Arc(uint16_t CardNo_, uint16_t AxesNum_, uint16_t *AxisArray_, uint16_t *SlotID_, int32_t *DistArray_, uint16_t SpeedMode_, uint16_t ArcMode_, uint16_t *Axis_index_, int32_t *CenterPoint_, int32_t *EndPoint_, double Angle_, uint16_t Dir_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tacc_, double Tdec_, uint16_t Curve_mode_, uint16_t AbsMode_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t AxesNum_, uint16_t *AxisArray_, uint16_t *SlotID_, int32_t *DistArray_, uint16_t SpeedMode_, uint16_t ArcMode_, uint16_t *Axis_index_, int32_t *CenterPoint_, int32_t *EndPoint_, double Angle_, uint16_t Dir_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tacc_, double Tdec_, uint16_t Curve_mode_, uint16_t AbsMode_));
  return target ? target(CardNo_, AxesNum_, AxisArray_, SlotID_, DistArray_, SpeedMode_, ArcMode_, Axis_index_, CenterPoint_, EndPoint_, Angle_, Dir_, StrVel_, ConstVel_, EndVel_, Tacc_, Tdec_, Curve_mode_, AbsMode_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_Start_Arc_follow(uint16_t CardNo_, uint16_t AxesNum_, uint16_t *AxisArray_, uint16_t *SlotID_, uint16_t ArcMode_, uint16_t *Arc_Axis_index_, uint16_t master_axis_index_, int32_t *CenterPoint_, int32_t *EndPoint_, double Angle_, uint16_t Dir_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tacc_, double Tdec_, uint16_t Curve_mode_, uint16_t AbsMode_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t AxesNum_, uint16_t *AxisArray_, uint16_t *SlotID_, uint16_t ArcMode_, uint16_t *Arc_Axis_index_, uint16_t master_axis_index_, int32_t *CenterPoint_, int32_t *EndPoint_, double Angle_, uint16_t Dir_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tacc_, double Tdec_, uint16_t Curve_mode_, uint16_t AbsMode_));
  return target ? target(CardNo_, AxesNum_, AxisArray_, SlotID_, ArcMode_, Arc_Axis_index_, master_axis_index_, CenterPoint_, EndPoint_, Angle_, Dir_, StrVel_, ConstVel_, EndVel_, Tacc_, Tdec_, Curve_mode_, AbsMode_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_Start_Move_Spiral_Circle(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t center_x_, int32_t center_y_, int32_t spiral_interval_, uint32_t spiral_angle_, int32_t StrVel_, int32_t MaxVel_, int32_t EndVel_, double Tacc_, double Tdec_, int16_t Curve_mode_, int16_t m_r_a_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t center_x_, int32_t center_y_, int32_t spiral_interval_, uint32_t spiral_angle_, int32_t StrVel_, int32_t MaxVel_, int32_t EndVel_, double Tacc_, double Tdec_, int16_t Curve_mode_, int16_t m_r_a_));
  return target ? target(CardNo_, NodeID_, SlotID_, center_x_, center_y_, spiral_interval_, spiral_angle_, StrVel_, MaxVel_, EndVel_, Tacc_, Tdec_, Curve_mode_, m_r_a_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_Start_Move_Spiral2_Circle(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t center_x_, int32_t center_y_, int32_t end_x_, int32_t end_y_, uint16_t dir_, uint16_t circlenum_, int32_t StrVel_, int32_t MaxVel_, int32_t EndVel_, double Tacc_, double Tdec_, int16_t Curve_mode_, int16_t m_r_a_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t center_x_, int32_t center_y_, int32_t end_x_, int32_t end_y_, uint16_t dir_, uint16_t circlenum_, int32_t StrVel_, int32_t MaxVel_, int32_t EndVel_, double Tacc_, double Tdec_, int16_t Curve_mode_, int16_t m_r_a_));
  return target ? target(CardNo_, NodeID_, SlotID_, center_x_, center_y_, end_x_, end_y_, dir_, circlenum_, StrVel_, MaxVel_, EndVel_, Tacc_, Tdec_, Curve_mode_, m_r_a_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _misc_app_get_ellipse_para(double x0_, double y0_, double x1_, double y1_, double x2_, double y2_, double *center_x_, double *center_y_, double *radius_) {
  FIND(int16_t, (double x0_, double y0_, double x1_, double y1_, double x2_, double y2_, double *center_x_, double *center_y_, double *radius_));
  return target ? target(x0_, y0_, x1_, y1_, x2_, y2_, center_x_, center_y_, radius_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_MotionBuf_Set_Crd_Parameters(uint16_t CardNo_, uint16_t TableNo_, uint16_t AxisNum_, uint16_t *AxisArray_, int32_t SycMaxVel_, int32_t SycMaxAcc_, uint16_t S_Curve_Time_, uint16_t Max_IO_Advance_Time_, uint16_t SetOriginFlag_, int32_t *OriginPos_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t TableNo_, uint16_t AxisNum_, uint16_t *AxisArray_, int32_t SycMaxVel_, int32_t SycMaxAcc_, uint16_t S_Curve_Time_, uint16_t Max_IO_Advance_Time_, uint16_t SetOriginFlag_, int32_t *OriginPos_));
  return target ? target(CardNo_, TableNo_, AxisNum_, AxisArray_, SycMaxVel_, SycMaxAcc_, S_Curve_Time_, Max_IO_Advance_Time_, SetOriginFlag_, OriginPos_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_MotionBuf_Get_Crd_Parameters(uint16_t CardNo_, uint16_t TableNo_, uint16_t *AxisNum_, uint16_t *AxisArray_, int32_t *SycMaxVel_, int32_t *SycMaxAcc_, uint16_t *S_Curve_Time_, uint16_t *Max_IO_Advance_Time_, uint16_t *SetOriginFlag_, int32_t *OriginPos_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t TableNo_, uint16_t *AxisNum_, uint16_t *AxisArray_, int32_t *SycMaxVel_, int32_t *SycMaxAcc_, uint16_t *S_Curve_Time_, uint16_t *Max_IO_Advance_Time_, uint16_t *SetOriginFlag_, int32_t *OriginPos_));
  return target ? target(CardNo_, TableNo_, AxisNum_, AxisArray_, SycMaxVel_, SycMaxAcc_, S_Curve_Time_, Max_IO_Advance_Time_, SetOriginFlag_, OriginPos_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_MotionBuf_Clear_Crd(uint16_t CardNo_, uint16_t TableNo_, uint16_t FifoNo_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t TableNo_, uint16_t FifoNo_));
  return target ? target(CardNo_, TableNo_, FifoNo_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_MotionBuf_Line_MultiAxis(uint16_t CardNo_, uint16_t TableNo_, int32_t *TargetPosition_, int32_t SynTargetVel_, int32_t SynEndVel_, int32_t SynAcc_, uint16_t AbsMode_, uint16_t FifoNo_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t TableNo_, int32_t *TargetPosition_, int32_t SynTargetVel_, int32_t SynEndVel_, int32_t SynAcc_, uint16_t AbsMode_, uint16_t FifoNo_));
  return target ? target(CardNo_, TableNo_, TargetPosition_, SynTargetVel_, SynEndVel_, SynAcc_, AbsMode_, FifoNo_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_MotionBuf_Line_MultiAxis_G00(uint16_t CardNo_, uint16_t TableNo_, int32_t *TargetPosition_, int32_t SynTargetVel_, int32_t SynAcc_, uint16_t AbsMode_, uint16_t FifoNo_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t TableNo_, int32_t *TargetPosition_, int32_t SynTargetVel_, int32_t SynAcc_, uint16_t AbsMode_, uint16_t FifoNo_));
  return target ? target(CardNo_, TableNo_, TargetPosition_, SynTargetVel_, SynAcc_, AbsMode_, FifoNo_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_MotionBuf_Line_MultiAxis2(uint16_t CardNo_, uint16_t TableNo_, uint16_t AxisNum_, uint16_t *Line_Axis_, int32_t *TargetPosition_, int32_t SynTargetVel_, int32_t SynEndVel_, int32_t SynAcc_, uint16_t AbsMode_, uint16_t FifoNo_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t TableNo_, uint16_t AxisNum_, uint16_t *Line_Axis_, int32_t *TargetPosition_, int32_t SynTargetVel_, int32_t SynEndVel_, int32_t SynAcc_, uint16_t AbsMode_, uint16_t FifoNo_));
  return target ? target(CardNo_, TableNo_, AxisNum_, Line_Axis_, TargetPosition_, SynTargetVel_, SynEndVel_, SynAcc_, AbsMode_, FifoNo_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_MotionBuf_Line_MultiAxis2_G00(uint16_t CardNo_, uint16_t TableNo_, uint16_t AxisNum_, uint16_t *Line_Axis_, int32_t *TargetPosition_, int32_t SynTargetVel_, int32_t SynAcc_, uint16_t AbsMode_, uint16_t FifoNo_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t TableNo_, uint16_t AxisNum_, uint16_t *Line_Axis_, int32_t *TargetPosition_, int32_t SynTargetVel_, int32_t SynAcc_, uint16_t AbsMode_, uint16_t FifoNo_));
  return target ? target(CardNo_, TableNo_, AxisNum_, Line_Axis_, TargetPosition_, SynTargetVel_, SynAcc_, AbsMode_, FifoNo_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_MotionBuf_Arc_Radius(uint16_t CardNo_, uint16_t TableNo_, uint16_t *Arc_Axis_, int32_t *Arc_TargetPosition_, int32_t Radius_, uint16_t CircleDir_, int32_t SynTargetVel_, int32_t SynEndVel_, int32_t SynAcc_, uint16_t AbsMode_, uint16_t FifoNo_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t TableNo_, uint16_t *Arc_Axis_, int32_t *Arc_TargetPosition_, int32_t Radius_, uint16_t CircleDir_, int32_t SynTargetVel_, int32_t SynEndVel_, int32_t SynAcc_, uint16_t AbsMode_, uint16_t FifoNo_));
  return target ? target(CardNo_, TableNo_, Arc_Axis_, Arc_TargetPosition_, Radius_, CircleDir_, SynTargetVel_, SynEndVel_, SynAcc_, AbsMode_, FifoNo_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_MotionBuf_Arc_CenterPos(uint16_t CardNo_, uint16_t TableNo_, uint16_t *Arc_Axis_, int32_t *TargetPosition_, int32_t *CenterPos_, uint16_t CircleDir_, int32_t SynTargetVel_, int32_t SynEndVel_, int32_t SynAcc_, uint16_t AbsMode_, uint16_t FifoNo_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t TableNo_, uint16_t *Arc_Axis_, int32_t *TargetPosition_, int32_t *CenterPos_, uint16_t CircleDir_, int32_t SynTargetVel_, int32_t SynEndVel_, int32_t SynAcc_, uint16_t AbsMode_, uint16_t FifoNo_));
  return target ? target(CardNo_, TableNo_, Arc_Axis_, TargetPosition_, CenterPos_, CircleDir_, SynTargetVel_, SynEndVel_, SynAcc_, AbsMode_, FifoNo_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_MotionBuf_Arc_MidPos(uint16_t CardNo_, uint16_t TableNo_, uint16_t *Arc_Axis_, int32_t *Arc_TargetPosition_, int32_t *Arc_MidTargetPosition_, int32_t SynTargetVel_, int32_t SynEndVel_, int32_t SynAcc_, uint16_t AbsMode_, uint16_t FifoNo_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t TableNo_, uint16_t *Arc_Axis_, int32_t *Arc_TargetPosition_, int32_t *Arc_MidTargetPosition_, int32_t SynTargetVel_, int32_t SynEndVel_, int32_t SynAcc_, uint16_t AbsMode_, uint16_t FifoNo_));
  return target ? target(CardNo_, TableNo_, Arc_Axis_, Arc_TargetPosition_, Arc_MidTargetPosition_, SynTargetVel_, SynEndVel_, SynAcc_, AbsMode_, FifoNo_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_MotionBuf_Helix(uint16_t CardNo_, uint16_t TableNo_, uint16_t *Helix_Axis_, int32_t *CenterPos_, int32_t Depth_, int32_t Pitch_, int16_t HelixDir_, int32_t SynTargetVel_, int32_t SynEndVel_, int32_t SynAcc_, uint16_t AbsMode_, uint16_t FifoNo_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t TableNo_, uint16_t *Helix_Axis_, int32_t *CenterPos_, int32_t Depth_, int32_t Pitch_, int16_t HelixDir_, int32_t SynTargetVel_, int32_t SynEndVel_, int32_t SynAcc_, uint16_t AbsMode_, uint16_t FifoNo_));
  return target ? target(CardNo_, TableNo_, Helix_Axis_, CenterPos_, Depth_, Pitch_, HelixDir_, SynTargetVel_, SynEndVel_, SynAcc_, AbsMode_, FifoNo_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_MotionBuf_MultiAxis_Arc1(uint16_t CardNo_, uint16_t TableNo_, uint16_t FollowAxisNum_, uint16_t *Axis_Array_, int32_t *CenterPos_, double Angle_, uint16_t CircleDir_, int32_t *Follow_TargetPosition_, int32_t SynTargetVel_, int32_t SynEndVel_, int32_t SynAcc_, uint16_t SpeedMode_, uint16_t AbsMode_, uint16_t FifoNo_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t TableNo_, uint16_t FollowAxisNum_, uint16_t *Axis_Array_, int32_t *CenterPos_, double Angle_, uint16_t CircleDir_, int32_t *Follow_TargetPosition_, int32_t SynTargetVel_, int32_t SynEndVel_, int32_t SynAcc_, uint16_t SpeedMode_, uint16_t AbsMode_, uint16_t FifoNo_));
  return target ? target(CardNo_, TableNo_, FollowAxisNum_, Axis_Array_, CenterPos_, Angle_, CircleDir_, Follow_TargetPosition_, SynTargetVel_, SynEndVel_, SynAcc_, SpeedMode_, AbsMode_, FifoNo_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_MotionBuf_MultiAxis_Arc2(uint16_t CardNo_, uint16_t TableNo_, uint16_t FollowAxisNum_, uint16_t *Axis_Array_, int32_t *Arc_TargetPosition_, double Angle_, uint16_t CircleDir_, int32_t *Follow_TargetPosition_, int32_t SynTargetVel_, int32_t SynEndVel_, int32_t SynAcc_, uint16_t SpeedMode_, uint16_t AbsMode_, uint16_t FifoNo_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t TableNo_, uint16_t FollowAxisNum_, uint16_t *Axis_Array_, int32_t *Arc_TargetPosition_, double Angle_, uint16_t CircleDir_, int32_t *Follow_TargetPosition_, int32_t SynTargetVel_, int32_t SynEndVel_, int32_t SynAcc_, uint16_t SpeedMode_, uint16_t AbsMode_, uint16_t FifoNo_));
  return target ? target(CardNo_, TableNo_, FollowAxisNum_, Axis_Array_, Arc_TargetPosition_, Angle_, CircleDir_, Follow_TargetPosition_, SynTargetVel_, SynEndVel_, SynAcc_, SpeedMode_, AbsMode_, FifoNo_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_MotionBuf_MultiAxis_Arc3(uint16_t CardNo_, uint16_t TableNo_, uint16_t FollowAxisNum_, uint16_t *Axis_Array_, int32_t *Arc_TargetPosition_, int32_t *CenterPos_, uint16_t CircleDir_, int32_t *Follow_TargetPosition_, int32_t SynTargetVel_, int32_t SynEndVel_, int32_t SynAcc_, uint16_t SpeedMode_, uint16_t AbsMode_, uint16_t FifoNo_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t TableNo_, uint16_t FollowAxisNum_, uint16_t *Axis_Array_, int32_t *Arc_TargetPosition_, int32_t *CenterPos_, uint16_t CircleDir_, int32_t *Follow_TargetPosition_, int32_t SynTargetVel_, int32_t SynEndVel_, int32_t SynAcc_, uint16_t SpeedMode_, uint16_t AbsMode_, uint16_t FifoNo_));
  return target ? target(CardNo_, TableNo_, FollowAxisNum_, Axis_Array_, Arc_TargetPosition_, CenterPos_, CircleDir_, Follow_TargetPosition_, SynTargetVel_, SynEndVel_, SynAcc_, SpeedMode_, AbsMode_, FifoNo_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_MotionBuf_MultiAxis_Arc4(uint16_t CardNo_, uint16_t TableNo_, uint16_t FollowAxisNum_, uint16_t *Axis_Array_, int32_t *Arc_TargetPosition_, int32_t *Arc_MidPosition_, int32_t *Follow_TargetPosition_, int32_t SynTargetVel_, int32_t SynEndVel_, int32_t SynAcc_, uint16_t SpeedMode_, uint16_t AbsMode_, uint16_t FifoNo_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t TableNo_, uint16_t FollowAxisNum_, uint16_t *Axis_Array_, int32_t *Arc_TargetPosition_, int32_t *Arc_MidPosition_, int32_t *Follow_TargetPosition_, int32_t SynTargetVel_, int32_t SynEndVel_, int32_t SynAcc_, uint16_t SpeedMode_, uint16_t AbsMode_, uint16_t FifoNo_));
  return target ? target(CardNo_, TableNo_, FollowAxisNum_, Axis_Array_, Arc_TargetPosition_, Arc_MidPosition_, Follow_TargetPosition_, SynTargetVel_, SynEndVel_, SynAcc_, SpeedMode_, AbsMode_, FifoNo_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_MotionBuf_Arc_follow(uint16_t CardNo_, uint16_t TableNo_, uint16_t AxesNum_, uint16_t *AxisArray_, uint16_t ArcMode_, uint16_t *Arc_Axis_index_, uint16_t master_axis_index_, int32_t *CenterPoint_, int32_t *EndPoint_, double Angle_, uint16_t Dir_, int32_t SynTargetVel_, int32_t SynEndVel_, int32_t SynAcc_, uint16_t AbsMode_, uint16_t FifoNo_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t TableNo_, uint16_t AxesNum_, uint16_t *AxisArray_, uint16_t ArcMode_, uint16_t *Arc_Axis_index_, uint16_t master_axis_index_, int32_t *CenterPoint_, int32_t *EndPoint_, double Angle_, uint16_t Dir_, int32_t SynTargetVel_, int32_t SynEndVel_, int32_t SynAcc_, uint16_t AbsMode_, uint16_t FifoNo_));
  return target ? target(CardNo_, TableNo_, AxesNum_, AxisArray_, ArcMode_, Arc_Axis_index_, master_axis_index_, CenterPoint_, EndPoint_, Angle_, Dir_, SynTargetVel_, SynEndVel_, SynAcc_, AbsMode_, FifoNo_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_MotionBuf_BufMove(uint16_t CardNo_, uint16_t TableNo_, uint16_t AxisNo_, int32_t Distance_, int32_t TargetVel_, int32_t Acceleration_, uint16_t AbsMode_, uint16_t BufMove_Mode_, uint16_t FifoNo_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t TableNo_, uint16_t AxisNo_, int32_t Distance_, int32_t TargetVel_, int32_t Acceleration_, uint16_t AbsMode_, uint16_t BufMove_Mode_, uint16_t FifoNo_));
  return target ? target(CardNo_, TableNo_, AxisNo_, Distance_, TargetVel_, Acceleration_, AbsMode_, BufMove_Mode_, FifoNo_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_MotionBuf_BufGear(uint16_t CardNo_, uint16_t TableNo_, uint16_t GearAxisNo_, int32_t Distance_, uint16_t FifoNo_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t TableNo_, uint16_t GearAxisNo_, int32_t Distance_, uint16_t FifoNo_));
  return target ? target(CardNo_, TableNo_, GearAxisNo_, Distance_, FifoNo_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_MotionBuf_IOControl(uint16_t CardNo_, uint16_t TableNo_, uint16_t IO_Control_Num_, uint16_t *IO_Array_, uint16_t FifoNo_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t TableNo_, uint16_t IO_Control_Num_, uint16_t *IO_Array_, uint16_t FifoNo_));
  return target ? target(CardNo_, TableNo_, IO_Control_Num_, IO_Array_, FifoNo_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_MotionBuf_Advanced_IOControl(uint16_t CardNo_, uint16_t TableNo_, uint16_t IO_Control_Num_, uint16_t *IO_Array_, uint16_t Time_, uint16_t Mode_, uint16_t FifoNo_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t TableNo_, uint16_t IO_Control_Num_, uint16_t *IO_Array_, uint16_t Time_, uint16_t Mode_, uint16_t FifoNo_));
  return target ? target(CardNo_, TableNo_, IO_Control_Num_, IO_Array_, Time_, Mode_, FifoNo_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_MotionBuf_Delay(uint16_t CardNo_, uint16_t TableNo_, double DelayTime_, uint16_t FifoNo_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t TableNo_, double DelayTime_, uint16_t FifoNo_));
  return target ? target(CardNo_, TableNo_, DelayTime_, FifoNo_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_MotionBuf_SoftLimit_On(uint16_t CardNo_, uint16_t TableNo_, uint16_t CD_AxisNo_, int16_t LimitType_, uint16_t Mode_, uint16_t FifoNo_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t TableNo_, uint16_t CD_AxisNo_, int16_t LimitType_, uint16_t Mode_, uint16_t FifoNo_));
  return target ? target(CardNo_, TableNo_, CD_AxisNo_, LimitType_, Mode_, FifoNo_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_MotionBuf_SoftLimit_Off(uint16_t CardNo_, uint16_t TableNo_, uint16_t CD_AxisNo_, int16_t LimitType_, uint16_t FifoNo_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t TableNo_, uint16_t CD_AxisNo_, int16_t LimitType_, uint16_t FifoNo_));
  return target ? target(CardNo_, TableNo_, CD_AxisNo_, LimitType_, FifoNo_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_MotionBuf_SetUserSegNum(uint16_t CardNo_, uint16_t TableNo_, int32_t SegNum_, uint16_t FifoNo_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t TableNo_, int32_t SegNum_, uint16_t FifoNo_));
  return target ? target(CardNo_, TableNo_, SegNum_, FifoNo_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_MotionBuf_GetUserSegNum(uint16_t CardNo_, uint16_t TableNo_, int32_t *SegNum_, uint16_t FifoNo_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t TableNo_, int32_t *SegNum_, uint16_t FifoNo_));
  return target ? target(CardNo_, TableNo_, SegNum_, FifoNo_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_MotionBuf_Set_LookAhead_Parameters(uint16_t CardNo_, uint16_t TableNo_, int32_t RefSwerveSpd_, uint16_t ArcSpdModify_, int32_t ArcRefSpeed_, int32_t ArcRefRadius_, uint16_t FifoNo_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t TableNo_, int32_t RefSwerveSpd_, uint16_t ArcSpdModify_, int32_t ArcRefSpeed_, int32_t ArcRefRadius_, uint16_t FifoNo_));
  return target ? target(CardNo_, TableNo_, RefSwerveSpd_, ArcSpdModify_, ArcRefSpeed_, ArcRefRadius_, FifoNo_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_MotionBuf_Start(uint16_t CardNo_, uint16_t TableNo_, uint16_t FifoNo_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t TableNo_, uint16_t FifoNo_));
  return target ? target(CardNo_, TableNo_, FifoNo_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_MotionBuf_Stop(uint16_t CardNo_, uint16_t TableNo_, uint16_t FifoNo_, uint16_t Mode_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t TableNo_, uint16_t FifoNo_, uint16_t Mode_));
  return target ? target(CardNo_, TableNo_, FifoNo_, Mode_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_MotionBuf_Single_Step(uint16_t CardNo_, uint16_t TableNo_, uint16_t FifoNo_, uint16_t Enable_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t TableNo_, uint16_t FifoNo_, uint16_t Enable_));
  return target ? target(CardNo_, TableNo_, FifoNo_, Enable_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_MotionBuf_Clear_Buffer(uint16_t CardNo_, uint16_t TableNo_, uint16_t FifoNo_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t TableNo_, uint16_t FifoNo_));
  return target ? target(CardNo_, TableNo_, FifoNo_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_MotionBuf_Disable(uint16_t CardNo_, uint16_t TableNo_, uint16_t FifoNo_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t TableNo_, uint16_t FifoNo_));
  return target ? target(CardNo_, TableNo_, FifoNo_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_MotionBuf_Set_Stop_Deceleration(uint16_t CardNo_, uint16_t TableNo_, int32_t DecSmoothStop_, int32_t DecAbruptStop_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t TableNo_, int32_t DecSmoothStop_, int32_t DecAbruptStop_));
  return target ? target(CardNo_, TableNo_, DecSmoothStop_, DecAbruptStop_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_MotionBuf_Get_Stop_Deceleration(uint16_t CardNo_, uint16_t TableNo_, int32_t *DecSmoothStop_, int32_t *DecAbruptStop_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t TableNo_, int32_t *DecSmoothStop_, int32_t *DecAbruptStop_));
  return target ? target(CardNo_, TableNo_, DecSmoothStop_, DecAbruptStop_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_MotionBuf_Feedrate_Override(uint16_t CardNo_, uint16_t TableNo_, double SynVelRatio_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t TableNo_, double SynVelRatio_));
  return target ? target(CardNo_, TableNo_, SynVelRatio_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_MotionBuf_Get_Feedrate_Override(uint16_t CardNo_, uint16_t TableNo_, double *SynVelRatio_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t TableNo_, double *SynVelRatio_));
  return target ? target(CardNo_, TableNo_, SynVelRatio_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_MotionBuf_Get_Motion_Status(uint16_t CardNo_, uint16_t TableNo_, uint16_t *Status_, int32_t *MD_BlockNum_, uint16_t FifoNo_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t TableNo_, uint16_t *Status_, int32_t *MD_BlockNum_, uint16_t FifoNo_));
  return target ? target(CardNo_, TableNo_, Status_, MD_BlockNum_, FifoNo_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_MotionBuf_Get_Remain_Buffer_Size(uint16_t CardNo_, uint16_t TableNo_, int32_t *RemainBufSize_, uint16_t FifoNo_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t TableNo_, int32_t *RemainBufSize_, uint16_t FifoNo_));
  return target ? target(CardNo_, TableNo_, RemainBufSize_, FifoNo_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_MotionBuf_Get_Position(uint16_t CardNo_, uint16_t TableNo_, int32_t *Now_Position_, int32_t *Now_Position_org_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t TableNo_, int32_t *Now_Position_, int32_t *Now_Position_org_));
  return target ? target(CardNo_, TableNo_, Now_Position_, Now_Position_org_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_MotionBuf_Get_Velocity(uint16_t CardNo_, uint16_t TableNo_, int32_t *CurrentSpeed_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t TableNo_, int32_t *CurrentSpeed_));
  return target ? target(CardNo_, TableNo_, CurrentSpeed_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_MotionBuf_Set_G00_Check(uint16_t CardNo_, uint16_t TableNo_, uint16_t Check_Time_, int32_t *Error_Range_, uint16_t Enable_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t TableNo_, uint16_t Check_Time_, int32_t *Error_Range_, uint16_t Enable_));
  return target ? target(CardNo_, TableNo_, Check_Time_, Error_Range_, Enable_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_MotionBuf_Get_G00_Check(uint16_t CardNo_, uint16_t TableNo_, uint16_t *Check_Time_, int32_t *Error_Range_, uint16_t *Enable_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t TableNo_, uint16_t *Check_Time_, int32_t *Error_Range_, uint16_t *Enable_));
  return target ? target(CardNo_, TableNo_, Check_Time_, Error_Range_, Enable_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_MotionBuf_Get_G00_Check_Flag(uint16_t CardNo_, uint16_t TableNo_, uint16_t *Check_G00_Flag_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t TableNo_, uint16_t *Check_G00_Flag_));
  return target ? target(CardNo_, TableNo_, Check_G00_Flag_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_MotionBuf_Get_G00_Check_match(uint16_t CardNo_, uint16_t TableNo_, int32_t *feedback_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t TableNo_, int32_t *feedback_));
  return target ? target(CardNo_, TableNo_, feedback_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_scurve_rate(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t scurve_rate_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t scurve_rate_));
  return target ? target(CardNo_, NodeID_, SlotID_, scurve_rate_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_acc_dec_2_slop(uint16_t CardNo_, uint16_t time_slop_enable_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t time_slop_enable_));
  return target ? target(CardNo_, time_slop_enable_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_normalamf_enable(uint16_t CardNo_, uint16_t afteramf_Num_, uint16_t enable_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t afteramf_Num_, uint16_t enable_));
  return target ? target(CardNo_, afteramf_Num_, enable_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_axis_normalamf_enable(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t filterTime_, uint16_t enable_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t filterTime_, uint16_t enable_));
  return target ? target(CardNo_, NodeID_, SlotID_, filterTime_, enable_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_ROUNDING(uint16_t CardNo_, uint16_t Enable_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t Enable_));
  return target ? target(CardNo_, Enable_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_cv_mode(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t flag_const_v_, uint16_t flag_dec_c_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t flag_const_v_));
  return target ? target(CardNo_, NodeID_, SlotID_, flag_const_v_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_interrutp_buffer(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_));
  return target ? target(CardNo_, NodeID_, SlotID_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_reference_pos_move_config(uint16_t CardNo_, uint16_t MasterNodeID_, uint16_t MasterSlotID_, uint16_t SlaveNodeID_, uint16_t SlaveSlotID_, int32_t ReferencePos_, int16_t Dir_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t MasterNodeID_, uint16_t MasterSlotID_, uint16_t SlaveNodeID_, uint16_t SlaveSlotID_, int32_t ReferencePos_, int16_t Dir_));
  return target ? target(CardNo_, MasterNodeID_, MasterSlotID_, SlaveNodeID_, SlaveSlotID_, ReferencePos_, Dir_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_buffer_correlation_master_slave(uint16_t CardNo_, uint16_t Slave_Node_Num_, uint16_t Master_NodeID_, uint16_t *Slave_NodeID_, uint16_t Slave_SlotID_, int16_t Enable_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t Slave_Node_Num_, uint16_t Master_NodeID_, uint16_t *Slave_NodeID_, uint16_t Slave_SlotID_, int16_t Enable_));
  return target ? target(CardNo_, Slave_Node_Num_, Master_NodeID_, Slave_NodeID_, Slave_SlotID_, Enable_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_buffer_correlation_status(uint16_t CardNo_, uint16_t *Master_NodeID_, uint16_t *correlation_NodeID_, uint16_t *correlation_enable_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t *Master_NodeID_, uint16_t *correlation_NodeID_, uint16_t *correlation_enable_));
  return target ? target(CardNo_, Master_NodeID_, correlation_NodeID_, correlation_enable_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_cam_enable(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t on_off_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t on_off_));
  return target ? target(CardNo_, NodeID_, SlotID_, on_off_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_cam_mode(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Mode_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Mode_));
  return target ? target(CardNo_, NodeID_, SlotID_, Mode_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_cam_pitch(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t pitch_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t pitch_));
  return target ? target(CardNo_, NodeID_, SlotID_, pitch_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_cam_org(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t Dir_, int32_t orgpos_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t Dir_, int32_t orgpos_));
  return target ? target(CardNo_, NodeID_, SlotID_, Dir_, orgpos_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_cam_table(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t Dir_, int32_t *table_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t Dir_, int32_t *table_));
  return target ? target(CardNo_, NodeID_, SlotID_, Dir_, table_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_cam_table2(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t Dir_, int32_t *table_, int32_t Num_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t Dir_, int32_t *table_, int32_t Num_));
  return target ? target(CardNo_, NodeID_, SlotID_, Dir_, table_, Num_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_position_without_Compensation(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t *pos_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t *pos_));
  return target ? target(CardNo_, NodeID_, SlotID_, pos_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_Start_PVT(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, double *Position_, double *Time_, double *Velocity_, int32_t MotionCnt_, uint16_t m_r_a_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, double *Position_, double *Time_, double *Velocity_, int32_t MotionCnt_, uint16_t m_r_a_));
  return target ? target(CardNo_, NodeID_, SlotID_, Position_, Time_, Velocity_, MotionCnt_, m_r_a_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_Start_PVTComplete(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, double *Position_, double *Time_, double Str_Vel_, double End_Vel_, int32_t MotionCnt_, uint16_t m_r_a_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, double *Position_, double *Time_, double Str_Vel_, double End_Vel_, int32_t MotionCnt_, uint16_t m_r_a_));
  return target ? target(CardNo_, NodeID_, SlotID_, Position_, Time_, Str_Vel_, End_Vel_, MotionCnt_, m_r_a_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_PVT_cnt(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t *count_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t *count_));
  return target ? target(CardNo_, NodeID_, SlotID_, count_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_rm_input_single_value(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t port_, uint16_t bitno_, uint16_t *value_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t port_, uint16_t bitno_, uint16_t *value_));
  return target ? target(CardNo_, NodeID_, SlotID_, port_, bitno_, value_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_rm_output_single_value(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t port_, uint16_t bitno_, uint16_t *value_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t port_, uint16_t bitno_, uint16_t *value_));
  return target ? target(CardNo_, NodeID_, SlotID_, port_, bitno_, value_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_rm_output_single_value(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t port_, uint16_t bitno_, uint16_t value_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t port_, uint16_t bitno_, uint16_t value_));
  return target ? target(CardNo_, NodeID_, SlotID_, port_, bitno_, value_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_start_tablemotion(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int16_t TableNo_, int32_t *PositionData_, int32_t DataSize_, int16_t AxisNum_, int32_t MaxVel_, double Tacc_Tdec_, uint16_t AMFNum_, uint16_t cycle_, uint32_t *Motion_No_, int32_t *IOCtl_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int16_t TableNo_, int32_t *PositionData_, int32_t DataSize_, int16_t AxisNum_, int32_t MaxVel_, double Tacc_Tdec_, uint16_t AMFNum_, uint16_t cycle_, uint32_t *Motion_No_, int32_t *IOCtl_));
  return target ? target(CardNo_, NodeID_, SlotID_, TableNo_, PositionData_, DataSize_, AxisNum_, MaxVel_, Tacc_Tdec_, AMFNum_, cycle_, Motion_No_, IOCtl_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_start_tablemotion2(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int16_t TableNo_, int32_t *PositionData_, int32_t *MaxVelocity_, int32_t DataSize_, int16_t AxisNum_, double Tacc_Tdec_, uint16_t AMFNum_, uint16_t cycle_, uint32_t *Motion_No_, int32_t *IOCtl_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int16_t TableNo_, int32_t *PositionData_, int32_t *MaxVelocity_, int32_t DataSize_, int16_t AxisNum_, double Tacc_Tdec_, uint16_t AMFNum_, uint16_t cycle_, uint32_t *Motion_No_, int32_t *IOCtl_));
  return target ? target(CardNo_, NodeID_, SlotID_, TableNo_, PositionData_, MaxVelocity_, DataSize_, AxisNum_, Tacc_Tdec_, AMFNum_, cycle_, Motion_No_, IOCtl_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_start_tablemotion3(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int16_t TableNo_, int32_t *PositionData_, int32_t *Ref_Absolute_Pos_, int32_t *MaxVelocity_, int32_t DataSize_, int16_t AxisNum_, double Tacc_Tdec_, uint16_t AMFNum_, uint16_t cycle_, uint32_t *ArcBit_, uint32_t *Motion_No_, double *Delay_CycleCount_, uint16_t Abs_Mode_, int32_t *IOCtl_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int16_t TableNo_, int32_t *PositionData_, int32_t *Ref_Absolute_Pos_, int32_t *MaxVelocity_, int32_t DataSize_, int16_t AxisNum_, double Tacc_Tdec_, uint16_t AMFNum_, uint16_t cycle_, uint32_t *ArcBit_, uint32_t *Motion_No_, double *Delay_CycleCount_, uint16_t Abs_Mode_, int32_t *IOCtl_));
  return target ? target(CardNo_, NodeID_, SlotID_, TableNo_, PositionData_, Ref_Absolute_Pos_, MaxVelocity_, DataSize_, AxisNum_, Tacc_Tdec_, AMFNum_, cycle_, ArcBit_, Motion_No_, Delay_CycleCount_, Abs_Mode_, IOCtl_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_start_tablemotion_cyclemode(uint16_t CardNo_, int16_t TableNo_) {
  FIND(int16_t, (uint16_t CardNo_, int16_t TableNo_));
  return target ? target(CardNo_, TableNo_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_start_tablemotion_buffer(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int16_t TableNo_, int32_t *PositionData_, int32_t DataSize_, int16_t AxisNum_, int32_t MaxVel_, double Tacc_Tdec_, uint16_t Single_Step_Enable_, uint32_t *Motion_No_, uint16_t AMFNum_, int32_t *IOCtl_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int16_t TableNo_, int32_t *PositionData_, int32_t DataSize_, int16_t AxisNum_, int32_t MaxVel_, double Tacc_Tdec_, uint16_t Single_Step_Enable_, uint32_t *Motion_No_, uint16_t AMFNum_, int32_t *IOCtl_));
  return target ? target(CardNo_, NodeID_, SlotID_, TableNo_, PositionData_, DataSize_, AxisNum_, MaxVel_, Tacc_Tdec_, Single_Step_Enable_, Motion_No_, AMFNum_, IOCtl_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_start_tablemotion_buffer2(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int16_t TableNo_, int32_t *PositionData_, int32_t *MaxVelocity_, int32_t DataSize_, int16_t AxisNum_, double Tacc_Tdec_, uint16_t Single_Step_Enable_, uint32_t *Motion_No_, uint16_t AMFNum_, int32_t *IOCtl_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int16_t TableNo_, int32_t *PositionData_, int32_t *MaxVelocity_, int32_t DataSize_, int16_t AxisNum_, double Tacc_Tdec_, uint16_t Single_Step_Enable_, uint32_t *Motion_No_, uint16_t AMFNum_, int32_t *IOCtl_));
  return target ? target(CardNo_, NodeID_, SlotID_, TableNo_, PositionData_, MaxVelocity_, DataSize_, AxisNum_, Tacc_Tdec_, Single_Step_Enable_, Motion_No_, AMFNum_, IOCtl_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_start_tablemotion_buffer3(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int16_t TableNo_, int32_t *PositionData_, int32_t *Ref_Absolute_Pos_, int32_t *MaxVelocity_, int32_t DataSize_, int16_t AxisNum_, double Tacc_Tdec_, uint16_t Single_Step_Enable_, uint32_t *ArcBit_, uint32_t *Motion_No_, double *Delay_CycleCount_, uint16_t AMFNum_, uint16_t Abs_Mode_, int32_t *IOCtl_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int16_t TableNo_, int32_t *PositionData_, int32_t *Ref_Absolute_Pos_, int32_t *MaxVelocity_, int32_t DataSize_, int16_t AxisNum_, double Tacc_Tdec_, uint16_t Single_Step_Enable_, uint32_t *ArcBit_, uint32_t *Motion_No_, double *Delay_CycleCount_, uint16_t AMFNum_, uint16_t Abs_Mode_, int32_t *IOCtl_));
  return target ? target(CardNo_, NodeID_, SlotID_, TableNo_, PositionData_, Ref_Absolute_Pos_, MaxVelocity_, DataSize_, AxisNum_, Tacc_Tdec_, Single_Step_Enable_, ArcBit_, Motion_No_, Delay_CycleCount_, AMFNum_, Abs_Mode_, IOCtl_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_start_tablemotion_profile_planning(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int16_t TableNo_, int32_t *AccDec_, int32_t *PositionData_, int32_t DataSize_, int16_t AxisNum_, int32_t *MaxVel_, double InitialVel_Ratio_, int32_t *IOCtl_, uint32_t *Motion_No_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int16_t TableNo_, int32_t *AccDec_, int32_t *PositionData_, int32_t DataSize_, int16_t AxisNum_, int32_t *MaxVel_, double InitialVel_Ratio_, int32_t *IOCtl_, uint32_t *Motion_No_));
  return target ? target(CardNo_, NodeID_, SlotID_, TableNo_, AccDec_, PositionData_, DataSize_, AxisNum_, MaxVel_, InitialVel_Ratio_, IOCtl_, Motion_No_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_start_tablemotion_profile_planning2(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int16_t TableNo_, int32_t *AccDec_, int32_t *PositionData_, int32_t *Ref_Absolute_Pos_, int32_t DataSize_, int16_t AxisNum_, int32_t *MaxVel_, double InitialVel_Ratio_, int32_t *IOCtl_, uint32_t *ArcBit_, uint32_t *Motion_No_, double *Delay_CycleCount_, uint16_t Abs_Mode_) {
  FIND(int16_t, (uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int16_t TableNo_, int32_t *AccDec_, int32_t *PositionData_, int32_t *Ref_Absolute_Pos_, int32_t DataSize_, int16_t AxisNum_, int32_t *MaxVel_, double InitialVel_Ratio_, int32_t *IOCtl_, uint32_t *ArcBit_, uint32_t *Motion_No_, double *Delay_CycleCount_, uint16_t Abs_Mode_));
  return target ? target(CardNo_, NodeID_, SlotID_, TableNo_, AccDec_, PositionData_, Ref_Absolute_Pos_, DataSize_, AxisNum_, MaxVel_, InitialVel_Ratio_, IOCtl_, ArcBit_, Motion_No_, Delay_CycleCount_, Abs_Mode_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_start_tablemotion_profile_planning_para(uint16_t CardNo_, int16_t TableNo_, int32_t NanoSmoothDecectionLength_, int32_t RefTurnOnSpd_, int16_t CurveDecectionFlag_, int32_t CurveDecectionLength_, double CurveDecectionAngle_, int32_t ArcRefSpeed_, int32_t ArcRefRadius_) {
  FIND(int16_t, (uint16_t CardNo_, int16_t TableNo_, int32_t NanoSmoothDecectionLength_, int32_t RefTurnOnSpd_, int16_t CurveDecectionFlag_, int32_t CurveDecectionLength_, double CurveDecectionAngle_, int32_t ArcRefSpeed_, int32_t ArcRefRadius_));
  return target ? target(CardNo_, TableNo_, NanoSmoothDecectionLength_, RefTurnOnSpd_, CurveDecectionFlag_, CurveDecectionLength_, CurveDecectionAngle_, ArcRefSpeed_, ArcRefRadius_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_start_tablemotion_profilemode(uint16_t CardNo_, int16_t TableNo_) {
  FIND(int16_t, (uint16_t CardNo_, int16_t TableNo_));
  return target ? target(CardNo_, TableNo_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_start_tableMotion_profileMode_data_flying_photography(uint16_t CardNo_, int16_t TableNo_, int32_t *PositionData_, int32_t DataSize_, uint16_t *AxisArray_, uint16_t *SlotArray_, int32_t *MaxVel_, int32_t *AccDecLimit_, int32_t Remain_Dist_, int32_t Stage2_Velocity_, double InitialVel_Ratio_, int32_t *IOControl_) {
  FIND(int16_t, (uint16_t CardNo_, int16_t TableNo_, int32_t *PositionData_, int32_t DataSize_, uint16_t *AxisArray_, uint16_t *SlotArray_, int32_t *MaxVel_, int32_t *AccDecLimit_, int32_t Remain_Dist_, int32_t Stage2_Velocity_, double InitialVel_Ratio_, int32_t *IOControl_));
  return target ? target(CardNo_, TableNo_, PositionData_, DataSize_, AxisArray_, SlotArray_, MaxVel_, AccDecLimit_, Remain_Dist_, Stage2_Velocity_, InitialVel_Ratio_, IOControl_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_start_tableMotion_profileMode_data_flying_position(uint16_t CardNo_, int16_t TableNo_, int32_t *DataSize_, int32_t *PositionData_) {
  FIND(int16_t, (uint16_t CardNo_, int16_t TableNo_, int32_t *DataSize_, int32_t *PositionData_));
  return target ? target(CardNo_, TableNo_, DataSize_, PositionData_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_tablemotion_feedrate_overwrite(uint16_t CardNo_, int16_t TableNo_, int32_t ratio_, double sec_) {
  FIND(int16_t, (uint16_t CardNo_, int16_t TableNo_, int32_t ratio_, double sec_));
  return target ? target(CardNo_, TableNo_, ratio_, sec_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_tablemotion_feedhold(uint16_t CardNo_, int16_t TableNo_, uint16_t On_Off_, double sec_) {
  FIND(int16_t, (uint16_t CardNo_, int16_t TableNo_, uint16_t On_Off_, double sec_));
  return target ? target(CardNo_, TableNo_, On_Off_, sec_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_tablemotion_blending_ratio(uint16_t CardNo_, int16_t TableNo_, uint32_t Ratio_) {
  FIND(int16_t, (uint16_t CardNo_, int16_t TableNo_, uint32_t Ratio_));
  return target ? target(CardNo_, TableNo_, Ratio_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_set_tablemotion_ioctl_mapping(uint16_t CardNo_, int16_t TableNo_, uint16_t ionum_, uint16_t NodeID_, uint16_t SlotID_, uint16_t iobit_) {
  FIND(int16_t, (uint16_t CardNo_, int16_t TableNo_, uint16_t ionum_, uint16_t NodeID_, uint16_t SlotID_, uint16_t iobit_));
  return target ? target(CardNo_, TableNo_, ionum_, NodeID_, SlotID_, iobit_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_TableMotion_Single_Step(uint16_t CardNo_, int16_t TableNo_, uint16_t Enable_) {
  FIND(int16_t, (uint16_t CardNo_, int16_t TableNo_, uint16_t Enable_));
  return target ? target(CardNo_, TableNo_, Enable_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_Execute_Single_Step(uint16_t CardNo_, int16_t TableNo_) {
  FIND(int16_t, (uint16_t CardNo_, int16_t TableNo_));
  return target ? target(CardNo_, TableNo_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_tablemotion_length(uint16_t CardNo_, int16_t TableNo_, int32_t *cnt_) {
  FIND(int16_t, (uint16_t CardNo_, int16_t TableNo_, int32_t *cnt_));
  return target ? target(CardNo_, TableNo_, cnt_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_tablemotion_cycle(uint16_t CardNo_, int16_t TableNo_, int32_t *cycle_) {
  FIND(int16_t, (uint16_t CardNo_, int16_t TableNo_, int32_t *cycle_));
  return target ? target(CardNo_, TableNo_, cycle_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_tablemotion_feedrate(uint16_t CardNo_, int16_t TableNo_, int16_t *feedrate_) {
  FIND(int16_t, (uint16_t CardNo_, int16_t TableNo_, int16_t *feedrate_));
  return target ? target(CardNo_, TableNo_, feedrate_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_tablemotion_current_speed(uint16_t CardNo_, int16_t TableNo_, int32_t *CurrentSpeed_) {
  FIND(int16_t, (uint16_t CardNo_, int16_t TableNo_, int32_t *CurrentSpeed_));
  return target ? target(CardNo_, TableNo_, CurrentSpeed_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_get_tablemotion_vector_speed(uint16_t CardNo_, int16_t TableNo_, double *vectorspeed_) {
  FIND(int16_t, (uint16_t CardNo_, int16_t TableNo_, double *vectorspeed_));
  return target ? target(CardNo_, TableNo_, vectorspeed_) : FUNCTION_MISSING;
}

int16_t DMC_CALL _DMC_01_Get_TableMotion_Now_MotionNo(uint16_t CardNo_, int16_t TableNo_, uint32_t *MotionNo_) {
  FIND(int16_t, (uint16_t CardNo_, int16_t TableNo_, uint32_t *MotionNo_));
  return target ? target(CardNo_, TableNo_, MotionNo_) : FUNCTION_MISSING;
}
