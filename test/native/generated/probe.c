// Generated from spec/functions/. Do not edit: change the spec and run `generate`.
//
// The probe exports every symbol, records what arrives and fills the outputs. Compile this one
// file (buildProbe() in ../libraries.ts does), load it like Delta's library, and steer it through:
//
//   const char *probe_take_calls(void)
//     The calls since it was last asked, as JSON: [{"symbol": "_DMC_01_...", "args": [...]}].
//     An input pointer is a list (of 1024 elements at most), an output is "out", a callback is
//     "callback", a null pointer is null, and infinities and NaN are strings such as "-inf".
//   void probe_set_status(int32_t status)
//     What every function returns. At first 0.
//   void probe_set_pattern(double base, double step)
//     Element i of the output that is C parameter p (from 0) gets base + step * (16 * p + i),
//     wrapped into an integer type, or plus 0.5 in a floating type. At first -1 and -1.
//   void probe_interrupt(uint16_t card, uint16_t node)
//     Calls the callback that was passed last, on the caller's thread.
#include "pci_dmc.h"
#include "../c/recorder.h"

int16_t DMC_CALL _DMC_01_open(int16_t *existcard_) {
  begin_call(__func__); record_output();
  FILL(existcard_, 0, 1);
  return end_call();
}

void DMC_CALL _DMC_01_close(void) {
  begin_call(__func__);
  end_call();
}

int16_t DMC_CALL _DMC_01_get_CardNo_seq(uint16_t CardNo_seq_, uint16_t *CardNo_) {
  begin_call(__func__); record_number(CardNo_seq_); record_output();
  FILL(CardNo_, 1, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_pci_initial(uint16_t CardNo_) {
  begin_call(__func__); record_number(CardNo_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_card_version(uint16_t CardNo_, uint16_t *ver_) {
  begin_call(__func__); record_number(CardNo_); record_output();
  FILL(ver_, 1, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_initial_bus(uint16_t CardNo_) {
  begin_call(__func__); record_number(CardNo_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_start_ring(uint16_t CardNo_, uint8_t RingNo_) {
  begin_call(__func__); record_number(CardNo_); record_number(RingNo_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_device_table(uint16_t CardNo_, uint16_t *value_) {
  begin_call(__func__); record_number(CardNo_); record_output();
  FILL(value_, 1, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_node_table(uint16_t CardNo_, uint32_t *NodeIDTable_) {
  begin_call(__func__); record_number(CardNo_); record_output();
  FILL(NodeIDTable_, 1, 4);
  return end_call();
}

int16_t DMC_CALL _DMC_01_check_card_running(uint16_t CardNo_, uint16_t *running_) {
  begin_call(__func__); record_number(CardNo_); record_output();
  FILL(running_, 1, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_reset_card(uint16_t CardNo_) {
  begin_call(__func__); record_number(CardNo_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_check_nodeno(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *exist_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_output();
  FILL(exist_, 3, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_master_connect_status(uint16_t CardNo_, uint16_t *Protocal_) {
  begin_call(__func__); record_number(CardNo_); record_output();
  FILL(Protocal_, 1, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_mailbox_Error(uint16_t CardNo_, uint32_t *error_cnt_) {
  begin_call(__func__); record_number(CardNo_); record_output();
  FILL(error_cnt_, 1, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_mailbox_cnt(uint16_t CardNo_, uint32_t *PC_cnt_, uint32_t *DSP_cnt_) {
  begin_call(__func__); record_number(CardNo_); record_output(); record_output();
  FILL(PC_cnt_, 1, 1);
  FILL(DSP_cnt_, 2, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_dsp_cnt(uint16_t CardNo_, uint32_t *int_cnt_, uint32_t *main_cnt_) {
  begin_call(__func__); record_number(CardNo_); record_output(); record_output();
  FILL(int_cnt_, 1, 1);
  FILL(main_cnt_, 2, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_dio_output(uint16_t CardNo_, uint16_t On_Off_) {
  begin_call(__func__); record_number(CardNo_); record_number(On_Off_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_dio_output(uint16_t CardNo_, uint16_t *On_Off_) {
  begin_call(__func__); record_number(CardNo_); record_output();
  FILL(On_Off_, 1, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_dio_input(uint16_t CardNo_, uint16_t *On_Off_) {
  begin_call(__func__); record_number(CardNo_); record_output();
  FILL(On_Off_, 1, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_cycle_time(uint16_t CardNo_, int32_t *time_) {
  begin_call(__func__); record_number(CardNo_); record_output();
  FILL(time_, 1, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_initial_bus2(void) {
  begin_call(__func__);
  return end_call();
}

int16_t DMC_CALL _DMC_01_motion_cnt(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *pc_mc_cnt_, uint16_t *dsp_mc_cnt_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_output(); record_output();
  FILL(pc_mc_cnt_, 3, 1);
  FILL(dsp_mc_cnt_, 4, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_read_servo_parameter(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t group_, uint16_t idx_, uint32_t *data_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(group_); record_number(idx_); record_output();
  FILL(data_, 5, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_write_servo_parameter(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t group_, uint16_t idx_, uint32_t data_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(group_); record_number(idx_); record_number(data_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_check_canopen_lock(uint16_t CardNo_, uint16_t *lock_) {
  begin_call(__func__); record_number(CardNo_); record_output();
  FILL(lock_, 1, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_canopen_ret(uint16_t CardNo_, uint16_t *COBID_, uint8_t *value_) {
  begin_call(__func__); record_number(CardNo_); record_output(); record_output();
  FILL(COBID_, 1, 1);
  FILL(value_, 2, 8);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_pdo_mode(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Enable_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(Enable_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_send_message(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Index_, uint16_t SubIdx_, uint16_t DataType_, uint16_t Value0_, uint16_t Value1_, uint16_t Value2_, uint16_t Value3_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(Index_); record_number(SubIdx_); record_number(DataType_); record_number(Value0_); record_number(Value1_); record_number(Value2_); record_number(Value3_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_send_message3(uint16_t CardNo_, uint16_t *Index_, uint16_t *SubIdx_, uint16_t *DataType_, uint16_t *Value0_, uint16_t *Value1_, uint16_t *Value2_, uint16_t *Value3_) {
  begin_call(__func__); record_number(CardNo_); RECORD_LIST(Index_, 12); RECORD_LIST(SubIdx_, 12); RECORD_LIST(DataType_, 12); RECORD_LIST(Value0_, 12); RECORD_LIST(Value1_, 12); RECORD_LIST(Value2_, 12); RECORD_LIST(Value3_, 12);
  return end_call();
}

int16_t DMC_CALL _DMC_01_read_message(uint16_t CardNo_, uint16_t *Cmd_, uint16_t *COBID_, uint16_t *SubIdx_, uint16_t *Value0_, uint16_t *Value1_, uint16_t *Value2_, uint16_t *Value3_) {
  begin_call(__func__); record_number(CardNo_); record_output(); record_output(); record_output(); record_output(); record_output(); record_output(); record_output();
  FILL(Cmd_, 1, 1);
  FILL(COBID_, 2, 1);
  FILL(SubIdx_, 3, 1);
  FILL(Value0_, 4, 1);
  FILL(Value1_, 5, 1);
  FILL(Value2_, 6, 1);
  FILL(Value3_, 7, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_read_message2(uint16_t CardNo_, uint16_t NodeID_, uint16_t *Cmd_, uint16_t *COBID_, uint16_t *SubIdx_, uint16_t *Value0_, uint16_t *Value1_, uint16_t *Value2_, uint16_t *Value3_, uint16_t *cnt_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_output(); record_output(); record_output(); record_output(); record_output(); record_output(); record_output(); record_output();
  FILL(Cmd_, 2, 1);
  FILL(COBID_, 3, 1);
  FILL(SubIdx_, 4, 1);
  FILL(Value0_, 5, 1);
  FILL(Value1_, 6, 1);
  FILL(Value2_, 7, 1);
  FILL(Value3_, 8, 1);
  FILL(cnt_, 9, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_message(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Index_, uint16_t SubIdx_, uint16_t *Cmd_, uint16_t *COBID_, uint16_t *SubIndex_, uint16_t *Value0_, uint16_t *Value1_, uint16_t *Value2_, uint16_t *Value3_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(Index_); record_number(SubIdx_); record_output(); record_output(); record_output(); record_output(); record_output(); record_output(); record_output();
  FILL(Cmd_, 5, 1);
  FILL(COBID_, 6, 1);
  FILL(SubIndex_, 7, 1);
  FILL(Value0_, 8, 1);
  FILL(Value1_, 9, 1);
  FILL(Value2_, 10, 1);
  FILL(Value3_, 11, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_reset_sdo_choke(uint16_t CardNo_) {
  begin_call(__func__); record_number(CardNo_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_sdo_retry_history(uint16_t CardNo_, uint32_t *cnt_) {
  begin_call(__func__); record_number(CardNo_); record_output();
  FILL(cnt_, 1, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_sdo_driver_speed_profile(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t MaxVel_, double acc_, double dec_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(MaxVel_); record_number(acc_); record_number(dec_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_start_sdo_driver_r_move(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Distance_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(Distance_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_start_sdo_driver_a_move(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Position_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(Position_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_start_sdo_driver_new_position_move(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Position_, uint16_t abs_rel_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(Position_); record_number(abs_rel_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_home_config(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Mode_, int32_t offset_, uint16_t lowSpeed_, uint16_t highSpeed_, double acc_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(Mode_); record_number(offset_); record_number(lowSpeed_); record_number(highSpeed_); record_number(acc_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_home_move(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_escape_home_move(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_velocity_mode(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, double Tacc_, double Tdec_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(Tacc_); record_number(Tdec_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_velocity(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t rpm_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(rpm_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_velocity_stop(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t stop_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(stop_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_velocity_torque_limit(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t torque_limit_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(torque_limit_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_rpm(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t *rpm_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_output();
  FILL(rpm_, 3, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_torque_mode(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t slope_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(slope_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_torque(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t ratio_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(ratio_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_torque_stop(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t stop_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(stop_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_torque_velocity_limit(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t velocity_limit_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(velocity_limit_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_ipo_set_svon(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t ON_OFF_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(ON_OFF_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_buffer_length(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *bufferLength_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_output();
  FILL(bufferLength_, 3, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_command_buf_clear(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_buf_dwell(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t dwell_cnt_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(dwell_cnt_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_group(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, uint16_t NodeID_Num_, uint16_t enable_) {
  begin_call(__func__); record_number(CardNo_); RECORD_LIST(NodeID_, COUNTED(NodeID_Num_, 1)); RECORD_LIST(SlotID_, COUNTED(NodeID_Num_, 1)); record_number(NodeID_Num_); record_number(enable_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_emg_stop(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_sd_stop(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, double Tdec_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(Tdec_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_sd_abort(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, double Tdec_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(Tdec_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_sd_mode(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t mode_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(mode_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_motion_done(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *MC_status_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_output();
  FILL(MC_status_, 3, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_motion_status(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t *MC_status_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_output();
  FILL(MC_status_, 3, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_command(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t *cmd_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_output();
  FILL(cmd_, 3, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_command(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t cmd_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(cmd_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_position(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t *pos_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_output();
  FILL(pos_, 3, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_position(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t pos_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(pos_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_target_pos(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t *pos_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_output();
  FILL(pos_, 3, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_torque(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t *torque_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_output();
  FILL(torque_, 3, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_current_speed(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t *speed_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_output();
  FILL(speed_, 3, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_current_speed_rpm(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t *rpm_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_output();
  FILL(rpm_, 3, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_soft_limit(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t PLimit_, int32_t NLimit_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(PLimit_); record_number(NLimit_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_enable_soft_limit(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t Action_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(Action_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_disable_soft_limit(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_soft_limit_status(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *PLimit_sts_, uint16_t *NLimit_sts_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_output(); record_output();
  FILL(PLimit_sts_, 3, 1);
  FILL(NLimit_sts_, 4, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_start_tr_move(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Dist_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(Dist_); record_number(StrVel_); record_number(MaxVel_); record_number(Tacc_); record_number(Tdec_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_start_sr_move(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Dist_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(Dist_); record_number(StrVel_); record_number(MaxVel_); record_number(Tacc_); record_number(Tdec_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_start_ta_move(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Dist_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(Dist_); record_number(StrVel_); record_number(MaxVel_); record_number(Tacc_); record_number(Tdec_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_start_sa_move(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Dist_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(Dist_); record_number(StrVel_); record_number(MaxVel_); record_number(Tacc_); record_number(Tdec_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_p_change(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t NewPos_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(NewPos_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_v_change(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t NewSpeed_, double sec_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(NewSpeed_); record_number(sec_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_start_tr_move_2seg(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Dist_, int32_t Dist2_, int32_t StrVel_, int32_t MaxVel_, int32_t MaxVel2_, double Tacc_, double Tsec_, double Tdec_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(Dist_); record_number(Dist2_); record_number(StrVel_); record_number(MaxVel_); record_number(MaxVel2_); record_number(Tacc_); record_number(Tsec_); record_number(Tdec_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_start_sr_move_2seg(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Dist_, int32_t Dist2_, int32_t StrVel_, int32_t MaxVel_, int32_t MaxVel2_, double Tacc_, double Tsec_, double Tdec_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(Dist_); record_number(Dist2_); record_number(StrVel_); record_number(MaxVel_); record_number(MaxVel2_); record_number(Tacc_); record_number(Tsec_); record_number(Tdec_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_start_ta_move_2seg(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Dist_, int32_t Dist2_, int32_t StrVel_, int32_t MaxVel_, int32_t MaxVel2_, double Tacc_, double Tsec_, double Tdec_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(Dist_); record_number(Dist2_); record_number(StrVel_); record_number(MaxVel_); record_number(MaxVel2_); record_number(Tacc_); record_number(Tsec_); record_number(Tdec_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_start_sa_move_2seg(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Dist_, int32_t Dist2_, int32_t StrVel_, int32_t MaxVel_, int32_t MaxVel2_, double Tacc_, double Tsec_, double Tdec_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(Dist_); record_number(Dist2_); record_number(StrVel_); record_number(MaxVel_); record_number(MaxVel2_); record_number(Tacc_); record_number(Tsec_); record_number(Tdec_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_start_tr_move_2seg2(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Dist_, int32_t Dist2_, int32_t StrVel_, int32_t MaxVel_, int32_t MaxVel2_, double Tacc_, double Tsec_, double Tdec_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(Dist_); record_number(Dist2_); record_number(StrVel_); record_number(MaxVel_); record_number(MaxVel2_); record_number(Tacc_); record_number(Tsec_); record_number(Tdec_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_start_sr_move_2seg2(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Dist_, int32_t Dist2_, int32_t StrVel_, int32_t MaxVel_, int32_t MaxVel2_, double Tacc_, double Tsec_, double Tdec_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(Dist_); record_number(Dist2_); record_number(StrVel_); record_number(MaxVel_); record_number(MaxVel2_); record_number(Tacc_); record_number(Tsec_); record_number(Tdec_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_start_ta_move_2seg2(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Dist_, int32_t Dist2_, int32_t StrVel_, int32_t MaxVel_, int32_t MaxVel2_, double Tacc_, double Tsec_, double Tdec_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(Dist_); record_number(Dist2_); record_number(StrVel_); record_number(MaxVel_); record_number(MaxVel2_); record_number(Tacc_); record_number(Tsec_); record_number(Tdec_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_start_sa_move_2seg2(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Dist_, int32_t Dist2_, int32_t StrVel_, int32_t MaxVel_, int32_t MaxVel2_, double Tacc_, double Tsec_, double Tdec_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(Dist_); record_number(Dist2_); record_number(StrVel_); record_number(MaxVel_); record_number(MaxVel2_); record_number(Tacc_); record_number(Tsec_); record_number(Tdec_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_feedrate_overwrite(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Mode_, int32_t New_Speed_, double sec_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(Mode_); record_number(New_Speed_); record_number(sec_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_start_v3_move(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Dist_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tphase1_, double Tphase2_, uint16_t m_curve_, uint16_t m_r_a_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(Dist_); record_number(StrVel_); record_number(ConstVel_); record_number(EndVel_); record_number(Tphase1_); record_number(Tphase2_); record_number(m_curve_); record_number(m_r_a_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_start_tr_move_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t DisX_, int32_t DisY_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  begin_call(__func__); record_number(CardNo_); RECORD_LIST(NodeID_, 2); RECORD_LIST(SlotID_, 2); record_number(DisX_); record_number(DisY_); record_number(StrVel_); record_number(MaxVel_); record_number(Tacc_); record_number(Tdec_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_start_sr_move_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t DisX_, int32_t DisY_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  begin_call(__func__); record_number(CardNo_); RECORD_LIST(NodeID_, 2); RECORD_LIST(SlotID_, 2); record_number(DisX_); record_number(DisY_); record_number(StrVel_); record_number(MaxVel_); record_number(Tacc_); record_number(Tdec_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_start_ta_move_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t DisX_, int32_t DisY_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  begin_call(__func__); record_number(CardNo_); RECORD_LIST(NodeID_, 2); RECORD_LIST(SlotID_, 2); record_number(DisX_); record_number(DisY_); record_number(StrVel_); record_number(MaxVel_); record_number(Tacc_); record_number(Tdec_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_start_sa_move_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t DisX_, int32_t DisY_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  begin_call(__func__); record_number(CardNo_); RECORD_LIST(NodeID_, 2); RECORD_LIST(SlotID_, 2); record_number(DisX_); record_number(DisY_); record_number(StrVel_); record_number(MaxVel_); record_number(Tacc_); record_number(Tdec_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_start_v3_move_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t DisX_, int32_t DisY_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tphase1_, double Tphase2_, uint16_t m_curve_, uint16_t m_r_a_) {
  begin_call(__func__); record_number(CardNo_); RECORD_LIST(NodeID_, 2); RECORD_LIST(SlotID_, 2); record_number(DisX_); record_number(DisY_); record_number(StrVel_); record_number(ConstVel_); record_number(EndVel_); record_number(Tphase1_); record_number(Tphase2_); record_number(m_curve_); record_number(m_r_a_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_start_tr_arc_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, double Angle_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  begin_call(__func__); record_number(CardNo_); RECORD_LIST(NodeID_, 2); RECORD_LIST(SlotID_, 2); record_number(Center_X_); record_number(Center_Y_); record_number(Angle_); record_number(StrVel_); record_number(MaxVel_); record_number(Tacc_); record_number(Tdec_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_start_sr_arc_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, double Angle_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  begin_call(__func__); record_number(CardNo_); RECORD_LIST(NodeID_, 2); RECORD_LIST(SlotID_, 2); record_number(Center_X_); record_number(Center_Y_); record_number(Angle_); record_number(StrVel_); record_number(MaxVel_); record_number(Tacc_); record_number(Tdec_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_start_ta_arc_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, double Angle_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  begin_call(__func__); record_number(CardNo_); RECORD_LIST(NodeID_, 2); RECORD_LIST(SlotID_, 2); record_number(Center_X_); record_number(Center_Y_); record_number(Angle_); record_number(StrVel_); record_number(MaxVel_); record_number(Tacc_); record_number(Tdec_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_start_sa_arc_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, double Angle_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  begin_call(__func__); record_number(CardNo_); RECORD_LIST(NodeID_, 2); RECORD_LIST(SlotID_, 2); record_number(Center_X_); record_number(Center_Y_); record_number(Angle_); record_number(StrVel_); record_number(MaxVel_); record_number(Tacc_); record_number(Tdec_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_start_tr_arc2_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t End_X_, int32_t End_Y_, double Angle_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  begin_call(__func__); record_number(CardNo_); RECORD_LIST(NodeID_, 2); RECORD_LIST(SlotID_, 2); record_number(End_X_); record_number(End_Y_); record_number(Angle_); record_number(StrVel_); record_number(MaxVel_); record_number(Tacc_); record_number(Tdec_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_start_sr_arc2_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t End_X_, int32_t End_Y_, double Angle_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  begin_call(__func__); record_number(CardNo_); RECORD_LIST(NodeID_, 2); RECORD_LIST(SlotID_, 2); record_number(End_X_); record_number(End_Y_); record_number(Angle_); record_number(StrVel_); record_number(MaxVel_); record_number(Tacc_); record_number(Tdec_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_start_ta_arc2_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t End_X_, int32_t End_Y_, double Angle_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  begin_call(__func__); record_number(CardNo_); RECORD_LIST(NodeID_, 2); RECORD_LIST(SlotID_, 2); record_number(End_X_); record_number(End_Y_); record_number(Angle_); record_number(StrVel_); record_number(MaxVel_); record_number(Tacc_); record_number(Tdec_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_start_sa_arc2_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t End_X_, int32_t End_Y_, double Angle_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  begin_call(__func__); record_number(CardNo_); RECORD_LIST(NodeID_, 2); RECORD_LIST(SlotID_, 2); record_number(End_X_); record_number(End_Y_); record_number(Angle_); record_number(StrVel_); record_number(MaxVel_); record_number(Tacc_); record_number(Tdec_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_start_tr_arc3_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, int32_t End_X_, int32_t End_Y_, int16_t Dir_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  begin_call(__func__); record_number(CardNo_); RECORD_LIST(NodeID_, 2); RECORD_LIST(SlotID_, 2); record_number(Center_X_); record_number(Center_Y_); record_number(End_X_); record_number(End_Y_); record_number(Dir_); record_number(StrVel_); record_number(MaxVel_); record_number(Tacc_); record_number(Tdec_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_start_sr_arc3_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, int32_t End_X_, int32_t End_Y_, int16_t Dir_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  begin_call(__func__); record_number(CardNo_); RECORD_LIST(NodeID_, 2); RECORD_LIST(SlotID_, 2); record_number(Center_X_); record_number(Center_Y_); record_number(End_X_); record_number(End_Y_); record_number(Dir_); record_number(StrVel_); record_number(MaxVel_); record_number(Tacc_); record_number(Tdec_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_start_ta_arc3_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, int32_t End_X_, int32_t End_Y_, int16_t Dir_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  begin_call(__func__); record_number(CardNo_); RECORD_LIST(NodeID_, 2); RECORD_LIST(SlotID_, 2); record_number(Center_X_); record_number(Center_Y_); record_number(End_X_); record_number(End_Y_); record_number(Dir_); record_number(StrVel_); record_number(MaxVel_); record_number(Tacc_); record_number(Tdec_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_start_sa_arc3_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, int32_t End_X_, int32_t End_Y_, int16_t Dir_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  begin_call(__func__); record_number(CardNo_); RECORD_LIST(NodeID_, 2); RECORD_LIST(SlotID_, 2); record_number(Center_X_); record_number(Center_Y_); record_number(End_X_); record_number(End_Y_); record_number(Dir_); record_number(StrVel_); record_number(MaxVel_); record_number(Tacc_); record_number(Tdec_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_start_spiral_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, int32_t spiral_interval_, int32_t spiral_angle_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_, uint16_t m_curve_, uint16_t m_r_a_) {
  begin_call(__func__); record_number(CardNo_); RECORD_LIST(NodeID_, 2); RECORD_LIST(SlotID_, 2); record_number(Center_X_); record_number(Center_Y_); record_number(spiral_interval_); record_number(spiral_angle_); record_number(StrVel_); record_number(MaxVel_); record_number(Tacc_); record_number(Tdec_); record_number(m_curve_); record_number(m_r_a_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_start_spiral2_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t center_x_, int32_t center_y_, int32_t end_x_, int32_t end_y_, uint16_t dir_, uint16_t circlenum_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_, uint16_t m_curve_, uint16_t m_r_a_) {
  begin_call(__func__); record_number(CardNo_); RECORD_LIST(NodeID_, 2); RECORD_LIST(SlotID_, 2); record_number(center_x_); record_number(center_y_); record_number(end_x_); record_number(end_y_); record_number(dir_); record_number(circlenum_); record_number(StrVel_); record_number(MaxVel_); record_number(Tacc_); record_number(Tdec_); record_number(m_curve_); record_number(m_r_a_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_start_v3_arc_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, double Angle_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tphase1_, double Tphase2_, uint16_t m_curve_, uint16_t m_r_a_) {
  begin_call(__func__); record_number(CardNo_); RECORD_LIST(NodeID_, 2); RECORD_LIST(SlotID_, 2); record_number(Center_X_); record_number(Center_Y_); record_number(Angle_); record_number(StrVel_); record_number(ConstVel_); record_number(EndVel_); record_number(Tphase1_); record_number(Tphase2_); record_number(m_curve_); record_number(m_r_a_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_start_v3_arc2_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t End_X_, int32_t End_Y_, double Angle_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tphase1_, double Tphase2_, uint16_t m_curve_, uint16_t m_r_a_) {
  begin_call(__func__); record_number(CardNo_); RECORD_LIST(NodeID_, 2); RECORD_LIST(SlotID_, 2); record_number(End_X_); record_number(End_Y_); record_number(Angle_); record_number(StrVel_); record_number(ConstVel_); record_number(EndVel_); record_number(Tphase1_); record_number(Tphase2_); record_number(m_curve_); record_number(m_r_a_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_start_v3_arc3_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, int32_t End_x_, int32_t End_y_, int16_t Dir_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tphase1_, double Tphase2_, uint16_t m_curve_, uint16_t m_r_a_) {
  begin_call(__func__); record_number(CardNo_); RECORD_LIST(NodeID_, 2); RECORD_LIST(SlotID_, 2); record_number(Center_X_); record_number(Center_Y_); record_number(End_x_); record_number(End_y_); record_number(Dir_); record_number(StrVel_); record_number(ConstVel_); record_number(EndVel_); record_number(Tphase1_); record_number(Tphase2_); record_number(m_curve_); record_number(m_r_a_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_start_v3_spiral_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, int32_t spiral_interval_, uint32_t spiral_angle_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tphase1_, double Tphase2_, uint16_t m_curve_, uint16_t m_r_a_) {
  begin_call(__func__); record_number(CardNo_); RECORD_LIST(NodeID_, 2); RECORD_LIST(SlotID_, 2); record_number(Center_X_); record_number(Center_Y_); record_number(spiral_interval_); record_number(spiral_angle_); record_number(StrVel_); record_number(ConstVel_); record_number(EndVel_); record_number(Tphase1_); record_number(Tphase2_); record_number(m_curve_); record_number(m_r_a_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_start_v3_spiral2_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t center_x_, int32_t center_y_, int32_t end_x_, int32_t end_y_, uint16_t dir_, uint16_t circlenum_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tphase1_, double Tphase2_, uint16_t m_curve_, uint16_t m_r_a_) {
  begin_call(__func__); record_number(CardNo_); RECORD_LIST(NodeID_, 2); RECORD_LIST(SlotID_, 2); record_number(center_x_); record_number(center_y_); record_number(end_x_); record_number(end_y_); record_number(dir_); record_number(circlenum_); record_number(StrVel_); record_number(ConstVel_); record_number(EndVel_); record_number(Tphase1_); record_number(Tphase2_); record_number(m_curve_); record_number(m_r_a_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_start_tr_move_xyz(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t DisX_, int32_t DisY_, int32_t DisZ_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  begin_call(__func__); record_number(CardNo_); RECORD_LIST(NodeID_, 3); RECORD_LIST(SlotID_, 3); record_number(DisX_); record_number(DisY_); record_number(DisZ_); record_number(StrVel_); record_number(MaxVel_); record_number(Tacc_); record_number(Tdec_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_start_sr_move_xyz(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t DisX_, int32_t DisY_, int32_t DisZ_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  begin_call(__func__); record_number(CardNo_); RECORD_LIST(NodeID_, 3); RECORD_LIST(SlotID_, 3); record_number(DisX_); record_number(DisY_); record_number(DisZ_); record_number(StrVel_); record_number(MaxVel_); record_number(Tacc_); record_number(Tdec_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_start_ta_move_xyz(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t DisX_, int32_t DisY_, int32_t DisZ_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  begin_call(__func__); record_number(CardNo_); RECORD_LIST(NodeID_, 3); RECORD_LIST(SlotID_, 3); record_number(DisX_); record_number(DisY_); record_number(DisZ_); record_number(StrVel_); record_number(MaxVel_); record_number(Tacc_); record_number(Tdec_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_start_sa_move_xyz(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t DisX_, int32_t DisY_, int32_t DisZ_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  begin_call(__func__); record_number(CardNo_); RECORD_LIST(NodeID_, 3); RECORD_LIST(SlotID_, 3); record_number(DisX_); record_number(DisY_); record_number(DisZ_); record_number(StrVel_); record_number(MaxVel_); record_number(Tacc_); record_number(Tdec_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_start_v3_move_xyz(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t DisX_, int32_t DisY_, int32_t DisZ_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tphase1_, double Tphase2_, uint16_t m_curve_, uint16_t m_r_a_) {
  begin_call(__func__); record_number(CardNo_); RECORD_LIST(NodeID_, 3); RECORD_LIST(SlotID_, 3); record_number(DisX_); record_number(DisY_); record_number(DisZ_); record_number(StrVel_); record_number(ConstVel_); record_number(EndVel_); record_number(Tphase1_); record_number(Tphase2_); record_number(m_curve_); record_number(m_r_a_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_start_tr_heli_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, int32_t Depth_, int32_t Pitch_, int16_t Dir_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  begin_call(__func__); record_number(CardNo_); RECORD_LIST(NodeID_, 3); RECORD_LIST(SlotID_, 3); record_number(Center_X_); record_number(Center_Y_); record_number(Depth_); record_number(Pitch_); record_number(Dir_); record_number(StrVel_); record_number(MaxVel_); record_number(Tacc_); record_number(Tdec_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_start_sr_heli_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, int32_t Depth_, int32_t Pitch_, int16_t Dir_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  begin_call(__func__); record_number(CardNo_); RECORD_LIST(NodeID_, 3); RECORD_LIST(SlotID_, 3); record_number(Center_X_); record_number(Center_Y_); record_number(Depth_); record_number(Pitch_); record_number(Dir_); record_number(StrVel_); record_number(MaxVel_); record_number(Tacc_); record_number(Tdec_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_start_ta_heli_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, int32_t Depth_, int32_t Pitch_, int16_t Dir_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  begin_call(__func__); record_number(CardNo_); RECORD_LIST(NodeID_, 3); RECORD_LIST(SlotID_, 3); record_number(Center_X_); record_number(Center_Y_); record_number(Depth_); record_number(Pitch_); record_number(Dir_); record_number(StrVel_); record_number(MaxVel_); record_number(Tacc_); record_number(Tdec_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_start_sa_heli_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, int32_t Depth_, int32_t Pitch_, int16_t Dir_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  begin_call(__func__); record_number(CardNo_); RECORD_LIST(NodeID_, 3); RECORD_LIST(SlotID_, 3); record_number(Center_X_); record_number(Center_Y_); record_number(Depth_); record_number(Pitch_); record_number(Dir_); record_number(StrVel_); record_number(MaxVel_); record_number(Tacc_); record_number(Tdec_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_start_v3_heli_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, int32_t Depth_, int32_t Pitch_, int16_t Dir_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tphase1_, double Tphase2_, uint16_t m_curve_, uint16_t m_r_a_) {
  begin_call(__func__); record_number(CardNo_); RECORD_LIST(NodeID_, 3); RECORD_LIST(SlotID_, 3); record_number(Center_X_); record_number(Center_Y_); record_number(Depth_); record_number(Pitch_); record_number(Dir_); record_number(StrVel_); record_number(ConstVel_); record_number(EndVel_); record_number(Tphase1_); record_number(Tphase2_); record_number(m_curve_); record_number(m_r_a_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_tv_move(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, int16_t Dir_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(StrVel_); record_number(MaxVel_); record_number(Tacc_); record_number(Dir_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_sv_move(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, int16_t Dir_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(StrVel_); record_number(MaxVel_); record_number(Tacc_); record_number(Dir_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_sync_move(uint16_t CardNo_) {
  begin_call(__func__); record_number(CardNo_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_sync_move_config(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t enable_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(enable_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_rm_input_value(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t port_, uint16_t *value_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(port_); record_output();
  FILL(value_, 4, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_rm_input_filter(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t port_, uint16_t value_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(port_); record_number(value_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_rm_input_filter_enable(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t port_, uint16_t enable_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(port_); record_number(enable_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_rm_output_value(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t port_, uint16_t value_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(port_); record_number(value_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_rm_output_value_error_handle(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t port_, uint16_t value_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(port_); record_number(value_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_rm_output_value(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t port_, uint16_t *value_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(port_); record_output();
  FILL(value_, 4, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_rm_output_value_error_handle(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t port_, uint16_t *value_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(port_); record_output();
  FILL(value_, 4, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_rm_output_active(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Enable_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(Enable_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_rm_mpg_axes_enable(uint16_t CardNo_, uint16_t MasterNodeID_, uint16_t MasterSlotID_, uint16_t *NodeID_, uint16_t *SlotID_, uint16_t enable_, uint16_t pulser_ratio_, uint32_t *ratio_, uint32_t *slop_) {
  begin_call(__func__); record_number(CardNo_); record_number(MasterNodeID_); record_number(MasterSlotID_); RECORD_LIST(NodeID_, 4); RECORD_LIST(SlotID_, 4); record_number(enable_); record_number(pulser_ratio_); RECORD_LIST(ratio_, 4); RECORD_LIST(slop_, 4);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_rm_mpg_axes_enable2(uint16_t CardNo_, uint16_t MasterNodeID_, uint16_t MasterSlotID_, uint16_t *NodeID_, uint16_t *SlotID_, uint16_t enable_, uint16_t pulser_ratio_, uint32_t *ratio_, uint32_t *slop_, uint16_t *denominator_) {
  begin_call(__func__); record_number(CardNo_); record_number(MasterNodeID_); record_number(MasterSlotID_); RECORD_LIST(NodeID_, 4); RECORD_LIST(SlotID_, 4); record_number(enable_); record_number(pulser_ratio_); RECORD_LIST(ratio_, 4); RECORD_LIST(slop_, 4); RECORD_LIST(denominator_, 4);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_rm_jog_axes_enable(uint16_t CardNo_, uint16_t MasterNodeID_, uint16_t MasterSlotID_, uint16_t *NodeID_, uint16_t *SlotID_, uint16_t enable_, uint16_t jog_mode_, int32_t *jog_speed_, double *sec_) {
  begin_call(__func__); record_number(CardNo_); record_number(MasterNodeID_); record_number(MasterSlotID_); RECORD_LIST(NodeID_, 4); RECORD_LIST(SlotID_, 4); record_number(enable_); record_number(jog_mode_); RECORD_LIST(jog_speed_, 4); RECORD_LIST(sec_, 4);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_rm_04pi_ipulser_mode(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t mode_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(mode_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_rm_04pi_opulser_mode(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t mode_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(mode_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_rm_04pi_svon_polarity(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t polarity_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(polarity_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_rm_04pi_DO2(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t ON_OFF_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(ON_OFF_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_rm_04pi_homing_ratio(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t ratio_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(ratio_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_04pi_set_poweron(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t ON_OFF_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(ON_OFF_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_rm_04PI_get_buffer(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *bufferLength_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_output();
  FILL(bufferLength_, 3, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_rm_04pi_md1_start_move(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Dist_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_, uint16_t m_curve_, uint16_t m_r_a_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(Dist_); record_number(StrVel_); record_number(MaxVel_); record_number(Tacc_); record_number(Tdec_); record_number(m_curve_); record_number(m_r_a_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_rm_04pi_md1_v_move(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, int16_t dir_, uint16_t m_curve_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(StrVel_); record_number(MaxVel_); record_number(Tacc_); record_number(dir_); record_number(m_curve_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_rm_04pi_md1_start_line2(uint16_t CardNo_, uint16_t NodeID_, uint16_t *SlotID_, int32_t *Dist_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_, uint16_t m_curve_, uint16_t m_r_a_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); RECORD_LIST(SlotID_, 2); RECORD_LIST(Dist_, 2); record_number(StrVel_); record_number(MaxVel_); record_number(Tacc_); record_number(Tdec_); record_number(m_curve_); record_number(m_r_a_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_rm_04pi_md1_start_line3(uint16_t CardNo_, uint16_t NodeID_, uint16_t *SlotID_, int32_t *Dist_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_, uint16_t m_curve_, uint16_t m_r_a_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); RECORD_LIST(SlotID_, 3); RECORD_LIST(Dist_, 3); record_number(StrVel_); record_number(MaxVel_); record_number(Tacc_); record_number(Tdec_); record_number(m_curve_); record_number(m_r_a_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_rm_04pi_md1_start_line4(uint16_t CardNo_, uint16_t NodeID_, uint16_t *SlotID_, int32_t *Dist_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_, uint16_t m_curve_, uint16_t m_r_a_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); RECORD_LIST(SlotID_, 4); RECORD_LIST(Dist_, 4); record_number(StrVel_); record_number(MaxVel_); record_number(Tacc_); record_number(Tdec_); record_number(m_curve_); record_number(m_r_a_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_rm_04pi_md1_start_arc(uint16_t CardNo_, uint16_t NodeID_, uint16_t *SlotID_, int32_t *Center_, double Angle_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_, uint16_t m_curve_, uint16_t m_r_a_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); RECORD_LIST(SlotID_, 2); RECORD_LIST(Center_, 2); record_number(Angle_); record_number(StrVel_); record_number(MaxVel_); record_number(Tacc_); record_number(Tdec_); record_number(m_curve_); record_number(m_r_a_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_rm_04pi_md1_start_arc2(uint16_t CardNo_, uint16_t NodeID_, uint16_t *SlotID_, int32_t *End_, double Angle_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_, uint16_t m_curve_, uint16_t m_r_a_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); RECORD_LIST(SlotID_, 2); RECORD_LIST(End_, 2); record_number(Angle_); record_number(StrVel_); record_number(MaxVel_); record_number(Tacc_); record_number(Tdec_); record_number(m_curve_); record_number(m_r_a_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_rm_04pi_md1_start_arc3(uint16_t CardNo_, uint16_t NodeID_, uint16_t *SlotID_, int32_t *Center_, int32_t *End_, int16_t dir_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_, uint16_t m_curve_, uint16_t m_r_a_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); RECORD_LIST(SlotID_, 2); RECORD_LIST(Center_, 2); RECORD_LIST(End_, 2); record_number(dir_); record_number(StrVel_); record_number(MaxVel_); record_number(Tacc_); record_number(Tdec_); record_number(m_curve_); record_number(m_r_a_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_rm_04pi_md1_start_heli(uint16_t CardNo_, uint16_t NodeID_, uint16_t *SlotID_, int32_t *Center_, int32_t Depth_, int32_t Pitch_, int16_t dir_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_, uint16_t m_curve_, uint16_t m_r_a_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); RECORD_LIST(SlotID_, 3); RECORD_LIST(Center_, 3); record_number(Depth_); record_number(Pitch_); record_number(dir_); record_number(StrVel_); record_number(MaxVel_); record_number(Tacc_); record_number(Tdec_); record_number(m_curve_); record_number(m_r_a_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_rm_04pi_md1_p_change(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t NewPos_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(NewPos_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_rm_04pi_md1_v_change(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t NewSpeed_, double sec_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(NewSpeed_); record_number(sec_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_rm_04pi_md1_set_gear(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t numerator_, int16_t denominator_, uint16_t Enable_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(numerator_); record_number(denominator_); record_number(Enable_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_rm_04pi_md1_set_soft_limit(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t PLimit_, int32_t NLimit_, uint16_t Enable_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(PLimit_); record_number(NLimit_); record_number(Enable_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_rm_04pi_md1_get_soft_limit_status(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *NLimit_status_, uint16_t *PLimit_status_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_output(); record_output();
  FILL(NLimit_status_, 3, 1);
  FILL(PLimit_status_, 4, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_rm_04pi_md1_set_sld(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t enable_, int16_t sd_logic_, int16_t mode_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(enable_); record_number(sd_logic_); record_number(mode_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_rm_04pi_md1_get_mc_error_code(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *error_code_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_output();
  FILL(error_code_, 3, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_rm_04pi_ref_counter(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t mode_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(mode_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_rm_04da_set_output_value(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t value_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(channelno_); record_number(value_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_rm_04da_get_output_value(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t *value_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(channelno_); record_output();
  FILL(value_, 4, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_rm_04da_get_return_code(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t *returncode_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(channelno_); record_output();
  FILL(returncode_, 4, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_rm_04da_set_output_range(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t range_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(channelno_); record_number(range_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_rm_04da_set_output_enable(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t enable_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(channelno_); record_number(enable_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_rm_04da_set_output_overrange(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t on_off_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(channelno_); record_number(on_off_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_rm_04da_set_output_error_clear(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t on_off_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(channelno_); record_number(on_off_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_rm_04da_read_data(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t *data_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(channelno_); record_output();
  FILL(data_, 4, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_rm_04da_set_output_error_handle(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t on_off_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(channelno_); record_number(on_off_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_rm_04da_set_output_offset_value(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, int16_t value_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(channelno_); record_number(value_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_rm_04da_get_output_offset_value(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, int16_t *value_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(channelno_); record_output();
  FILL(value_, 4, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_04ad_input_range(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t range_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(channelno_); record_number(range_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_04ad_input_range(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t *range_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(channelno_); record_output();
  FILL(range_, 4, 1);
  return end_call();
}

#if !defined(DISPATCHER)
int16_t DMC_CALL _DMC_01_set_04ad_zero_scale(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(channelno_);
  return end_call();
}
#endif

#if !defined(DISPATCHER)
int16_t DMC_CALL _DMC_01_get_04ad_zero_scale_status(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t *status_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(channelno_); record_output();
  FILL(status_, 4, 1);
  return end_call();
}
#endif

#if !defined(DISPATCHER)
int16_t DMC_CALL _DMC_01_set_04ad_full_scale(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(channelno_);
  return end_call();
}
#endif

#if !defined(DISPATCHER)
int16_t DMC_CALL _DMC_01_get_04ad_full_scale_status(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t *status_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(channelno_); record_output();
  FILL(status_, 4, 1);
  return end_call();
}
#endif

int16_t DMC_CALL _DMC_01_set_04ad_conversion_time(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t mode_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(mode_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_04ad_conversion_time(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *mode_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_output();
  FILL(mode_, 3, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_04ad_data(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t *value_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(channelno_); record_output();
  FILL(value_, 4, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_04ad_average_mode(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t mode_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(channelno_); record_number(mode_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_04ad_average_mode(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t *mode_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(channelno_); record_output();
  FILL(mode_, 4, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_04ad_input_enable(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t ON_OFF_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(channelno_); record_number(ON_OFF_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_devicetype(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t *DeviceType_, uint32_t *IdentityObject_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_output(); record_output();
  FILL(DeviceType_, 3, 1);
  FILL(IdentityObject_, 4, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_slave_version(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *version_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_output();
  FILL(version_, 3, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_monitor(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t monitorw_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(monitorw_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_monitor(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t *value_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_output();
  FILL(value_, 3, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_servo_command(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t *servo_cmd_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_output();
  FILL(servo_cmd_, 3, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_servo_DI(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *servo_DI_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_output();
  FILL(servo_DI_, 3, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_servo_DO(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *servo_DO_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_output();
  FILL(servo_DO_, 3, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_ralm(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_alm_code(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t *alm_code_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_output();
  FILL(alm_code_, 3, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_master_alm_code(uint16_t CardNo_, uint16_t *alm_code_) {
  begin_call(__func__); record_number(CardNo_); record_output();
  FILL(alm_code_, 1, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_slave_error(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *alm_cnt_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_output();
  FILL(alm_cnt_, 3, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_multi_axes_move(uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t *DistArrary_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_, uint16_t m_curve_, uint16_t m_r_a_) {
  begin_call(__func__); record_number(CardNo_); record_number(AxisNum_); RECORD_LIST(NodeID_, COUNTED(AxisNum_, 1)); RECORD_LIST(SlotID_, COUNTED(AxisNum_, 1)); RECORD_LIST(DistArrary_, COUNTED(AxisNum_, 1)); record_number(StrVel_); record_number(MaxVel_); record_number(Tacc_); record_number(Tdec_); record_number(m_curve_); record_number(m_r_a_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_liner_speed_master(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Mode_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(Mode_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_start_v3_multi_axes(uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t *DistArrary_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tphase1_, double Tphase2_, uint16_t m_curve_, uint16_t m_r_a_) {
  begin_call(__func__); record_number(CardNo_); record_number(AxisNum_); RECORD_LIST(NodeID_, COUNTED(AxisNum_, 1)); RECORD_LIST(SlotID_, COUNTED(AxisNum_, 1)); RECORD_LIST(DistArrary_, COUNTED(AxisNum_, 1)); record_number(StrVel_); record_number(ConstVel_); record_number(EndVel_); record_number(Tphase1_); record_number(Tphase2_); record_number(m_curve_); record_number(m_r_a_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_trigger_buf_function(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t enable_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(enable_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_int_factor(uint16_t CardNo_, uint16_t NodeID_, uint16_t int_factor_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(int_factor_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_int_enable(uint16_t CardNo_, uint16_t NodeID_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_int_disable(uint16_t CardNo_, uint16_t NodeID_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_int_count(uint16_t CardNo_, uint16_t NodeID_, uint16_t *count_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_output();
  FILL(count_, 2, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_int_status(uint16_t CardNo_, uint16_t NodeID_, uint16_t *event_int_status_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_output();
  FILL(event_int_status_, 2, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_link_interrupt(uint16_t CardNo_, dmc_callback callbackAddr_) {
  begin_call(__func__); record_number(CardNo_); record_callback(callbackAddr_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_read_security(uint16_t CardNo_, uint16_t page_, uint16_t *array_) {
  begin_call(__func__); record_number(CardNo_); record_number(page_); record_output();
  FILL(array_, 2, 16);
  return end_call();
}

int16_t DMC_CALL _DMC_01_read_security_status(uint16_t CardNo_, uint16_t *status_) {
  begin_call(__func__); record_number(CardNo_); record_output();
  FILL(status_, 1, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_write_security(uint16_t CardNo_, uint16_t page_, uint16_t *array_) {
  begin_call(__func__); record_number(CardNo_); record_number(page_); RECORD_LIST(array_, 16);
  return end_call();
}

int16_t DMC_CALL _DMC_01_write_security_status(uint16_t CardNo_, uint16_t status_) {
  begin_call(__func__); record_number(CardNo_); record_number(status_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_check_userpassword(uint16_t CardNo_, uint32_t *password_data_, uint16_t *password_state_) {
  begin_call(__func__); record_number(CardNo_); RECORD_LIST(password_data_, 2); record_output();
  FILL(password_state_, 2, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_write_userpassword(uint16_t CardNo_, uint32_t *password_data_) {
  begin_call(__func__); record_number(CardNo_); RECORD_LIST(password_data_, 2);
  return end_call();
}

int16_t DMC_CALL _DMC_01_check_verifykey(uint16_t CardNo_, uint32_t *VerifyKey_, uint16_t *state_) {
  begin_call(__func__); record_number(CardNo_); RECORD_LIST(VerifyKey_, 4); record_output();
  FILL(state_, 2, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_write_verifykey(uint16_t CardNo_, uint32_t *verifykey_) {
  begin_call(__func__); record_number(CardNo_); RECORD_LIST(verifykey_, 4);
  return end_call();
}

int16_t DMC_CALL _DMC_01_read_serialno(uint16_t CardNo_, uint32_t *SerialNo_) {
  begin_call(__func__); record_number(CardNo_); record_output();
  FILL(SerialNo_, 1, 2);
  return end_call();
}

int16_t DMC_CALL _misc_slave_check_userpassword(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t *Password_data_, uint16_t *Password_state_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); RECORD_LIST(Password_data_, 2); record_output();
  FILL(Password_state_, 4, 1);
  return end_call();
}

int16_t DMC_CALL _misc_slave_write_userpassword(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t *Password_data_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); RECORD_LIST(Password_data_, 2);
  return end_call();
}

int16_t DMC_CALL _misc_slave_get_serialno(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t *SerialNO_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_output();
  FILL(SerialNO_, 3, 2);
  return end_call();
}

int16_t DMC_CALL _misc_security(uint32_t OtherWord0_, uint32_t OtherWord1_, uint32_t SyntekWord0_, uint32_t SyntekWord1_, uint32_t *Password0_, uint32_t *Password1_, uint32_t *Password2_, uint32_t *Password3_) {
  begin_call(__func__); record_number(OtherWord0_); record_number(OtherWord1_); record_number(SyntekWord0_); record_number(SyntekWord1_); record_output(); record_output(); record_output(); record_output();
  FILL(Password0_, 4, 1);
  FILL(Password1_, 5, 1);
  FILL(Password2_, 6, 1);
  FILL(Password3_, 7, 1);
  return end_call();
}

int16_t DMC_CALL _misc_slave_write_verifykey(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t *VerifyKey_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); RECORD_LIST(VerifyKey_, 4);
  return end_call();
}

int16_t DMC_CALL _misc_slave_check_verifykey(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t *VerifyKey_, uint16_t *Lock_state_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); RECORD_LIST(VerifyKey_, 4); record_output();
  FILL(Lock_state_, 4, 1);
  return end_call();
}

int16_t DMC_CALL _misc_slave_user_data_buffer_read(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Address_, uint32_t *Data_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(Address_); record_output();
  FILL(Data_, 4, 1);
  return end_call();
}

int16_t DMC_CALL _misc_slave_user_data_buffer_write(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Address_, uint32_t *Data_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(Address_); RECORD_LIST(Data_, 1);
  return end_call();
}

int16_t DMC_CALL _misc_slave_user_data_to_flash(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_rm_04pi_set_MEL_polarity(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t inverse_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(inverse_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_rm_04pi_get_MEL_polarity(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *data_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_output();
  FILL(data_, 3, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_rm_04pi_set_PEL_polarity(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t inverse_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(inverse_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_rm_04pi_get_PEL_polarity(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *data_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_output();
  FILL(data_, 3, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_compare_channel_position(uint16_t CardNo_, uint16_t compare_channel_, int32_t position_) {
  begin_call(__func__); record_number(CardNo_); record_number(compare_channel_); record_number(position_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_compare_channel_position(uint16_t CardNo_, uint16_t compare_channel_, int32_t *position_) {
  begin_call(__func__); record_number(CardNo_); record_number(compare_channel_); record_output();
  FILL(position_, 2, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_compare_ipulser_mode(uint16_t CardNo_, uint16_t mode_) {
  begin_call(__func__); record_number(CardNo_); record_number(mode_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_compare_channel_direction(uint16_t CardNo_, uint16_t compare_channel_, uint16_t dir_) {
  begin_call(__func__); record_number(CardNo_); record_number(compare_channel_); record_number(dir_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_compare_channel_trigger_time(uint16_t CardNo_, uint16_t compare_channel_, uint32_t time_us_) {
  begin_call(__func__); record_number(CardNo_); record_number(compare_channel_); record_number(time_us_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_compare_channel_one_shot(uint16_t CardNo_, uint16_t compare_channel_) {
  begin_call(__func__); record_number(CardNo_); record_number(compare_channel_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_compare_channel_source(uint16_t CardNo_, uint16_t compare_channel_, uint16_t source_) {
  begin_call(__func__); record_number(CardNo_); record_number(compare_channel_); record_number(source_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_channel0_position_cmp(uint16_t CardNo_, int32_t start_, uint16_t dir_, uint16_t interval_, uint32_t trigger_cnt_) {
  begin_call(__func__); record_number(CardNo_); record_number(start_); record_number(dir_); record_number(interval_); record_number(trigger_cnt_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_channel1_output_enable(uint16_t CardNo_, uint16_t on_off_) {
  begin_call(__func__); record_number(CardNo_); record_number(on_off_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_channel1_output_mode(uint16_t CardNo_, uint16_t mode_) {
  begin_call(__func__); record_number(CardNo_); record_number(mode_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_channel1_get_io_status(uint16_t CardNo_, uint16_t *io_status_) {
  begin_call(__func__); record_number(CardNo_); record_output();
  FILL(io_status_, 1, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_channel1_set_gpio_out(uint16_t CardNo_, uint16_t on_off_) {
  begin_call(__func__); record_number(CardNo_); record_number(on_off_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_channel1_position_compare_table(uint16_t CardNo_, int32_t *pos_table_, uint32_t table_size_) {
  begin_call(__func__); record_number(CardNo_); RECORD_LIST(pos_table_, COUNTED(table_size_, 1)); record_number(table_size_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_channel1_position_compare_table_level(uint16_t CardNo_, int32_t *pos_table_, uint32_t *level_table_, uint32_t table_size_) {
  begin_call(__func__); record_number(CardNo_); RECORD_LIST(pos_table_, COUNTED(table_size_, 1)); RECORD_LIST(level_table_, COUNTED(table_size_, 32)); record_number(table_size_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_channel1_position_compare_table_cnt(uint16_t CardNo_, uint32_t *cnt_) {
  begin_call(__func__); record_number(CardNo_); record_output();
  FILL(cnt_, 1, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_compare_channel_polarity(uint16_t CardNo_, uint16_t inverse_) {
  begin_call(__func__); record_number(CardNo_); record_number(inverse_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_channel0_position_cmp_by_gpio(uint16_t CardNo_, uint16_t dir_, uint16_t interval_, int32_t trigger_cnt_) {
  begin_call(__func__); record_number(CardNo_); record_number(dir_); record_number(interval_); record_number(trigger_cnt_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_channel1_position_re_compare_table(uint16_t CardNo_) {
  begin_call(__func__); record_number(CardNo_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_channel1_position_re_compare_table_level(uint16_t CardNo_) {
  begin_call(__func__); record_number(CardNo_);
  return end_call();
}

#if !defined(DISPATCHER)
int16_t DMC_CALL _DMC_01_start_rline_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t pos1_x_, int32_t pos1_y_, int32_t pos2_x_, int32_t pos2_y_, uint16_t mode_, double param_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_, uint16_t m_curve_, uint16_t m_r_a_) {
  begin_call(__func__); record_number(CardNo_); RECORD_LIST(NodeID_, 2); RECORD_LIST(SlotID_, 2); record_number(pos1_x_); record_number(pos1_y_); record_number(pos2_x_); record_number(pos2_y_); record_number(mode_); record_number(param_); record_number(StrVel_); record_number(MaxVel_); record_number(Tacc_); record_number(Tdec_); record_number(m_curve_); record_number(m_r_a_);
  return end_call();
}
#endif

#if !defined(DISPATCHER)
int16_t DMC_CALL _DMC_01_start_rline_xyz(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t pos1_x_, int32_t pos1_y_, int32_t pos1_z_, int32_t pos2_x_, int32_t pos2_y_, int32_t pos2_z_, uint16_t mode_, double param_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_, uint16_t m_curve_, uint16_t m_r_a_) {
  begin_call(__func__); record_number(CardNo_); RECORD_LIST(NodeID_, 3); RECORD_LIST(SlotID_, 3); record_number(pos1_x_); record_number(pos1_y_); record_number(pos1_z_); record_number(pos2_x_); record_number(pos2_y_); record_number(pos2_z_); record_number(mode_); record_number(param_); record_number(StrVel_); record_number(MaxVel_); record_number(Tacc_); record_number(Tdec_); record_number(m_curve_); record_number(m_r_a_);
  return end_call();
}
#endif

int16_t DMC_CALL _DMC_01_start_v3_rline_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Target_Pos1_X_, int32_t Target_Pos1_Y_, int32_t Target_Pos2_X_, int32_t Target_Pos2_Y_, uint16_t Mode_, double Parameter_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tacc_, double Tdec_, uint16_t Curve_Mode_, uint16_t R_A_Mode_) {
  begin_call(__func__); record_number(CardNo_); RECORD_LIST(NodeID_, 2); RECORD_LIST(SlotID_, 2); record_number(Target_Pos1_X_); record_number(Target_Pos1_Y_); record_number(Target_Pos2_X_); record_number(Target_Pos2_Y_); record_number(Mode_); record_number(Parameter_); record_number(StrVel_); record_number(ConstVel_); record_number(EndVel_); record_number(Tacc_); record_number(Tdec_); record_number(Curve_Mode_); record_number(R_A_Mode_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_start_v3_rline_xyz(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Target_Pos1_X_, int32_t Target_Pos1_Y_, int32_t Target_Pos1_Z_, int32_t Target_Pos2_X_, int32_t Target_Pos2_Y_, int32_t Target_Pos2_Z_, uint16_t Mode_, double Parameter_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tacc_, double Tdec_, uint16_t Curve_Mode_, uint16_t R_A_Mode_) {
  begin_call(__func__); record_number(CardNo_); RECORD_LIST(NodeID_, 3); RECORD_LIST(SlotID_, 3); record_number(Target_Pos1_X_); record_number(Target_Pos1_Y_); record_number(Target_Pos1_Z_); record_number(Target_Pos2_X_); record_number(Target_Pos2_Y_); record_number(Target_Pos2_Z_); record_number(Mode_); record_number(Parameter_); record_number(StrVel_); record_number(ConstVel_); record_number(EndVel_); record_number(Tacc_); record_number(Tdec_); record_number(Curve_Mode_); record_number(R_A_Mode_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_speed_continue(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t enable_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(enable_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_speed_continue_mode(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t mode_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(mode_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_speed_continue_combine_ratio(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t ratio_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(ratio_);
  return end_call();
}

int16_t DMC_CALL _misc_app_get_circle_endpoint(int32_t Start_X_, int32_t Start_Y_, int32_t Center_X_, int32_t Center_Y_, double Angle_, int32_t *end_x_, int32_t *end_y_) {
  begin_call(__func__); record_number(Start_X_); record_number(Start_Y_); record_number(Center_X_); record_number(Center_Y_); record_number(Angle_); record_output(); record_output();
  FILL(end_x_, 5, 1);
  FILL(end_y_, 6, 1);
  return end_call();
}

int16_t DMC_CALL _misc_app_get_circle_center_point(int32_t Start_X_, int32_t Start_Y_, int32_t End_x_, int32_t End_y_, double Angle_, int32_t *Center_X_, int32_t *Center_Y_) {
  begin_call(__func__); record_number(Start_X_); record_number(Start_Y_); record_number(End_x_); record_number(End_y_); record_number(Angle_); record_output(); record_output();
  FILL(Center_X_, 5, 1);
  FILL(Center_Y_, 6, 1);
  return end_call();
}

int16_t DMC_CALL _misc_set_record_debuging(uint16_t enable_) {
  begin_call(__func__); record_number(enable_);
  return end_call();
}

#ifdef CARD_LIBRARY
int16_t DMC_CALL _misc_open_record_debuging_file(const char *file_name_, uint16_t open_) {
  begin_call(__func__); record_text(file_name_); record_number(open_);
  return end_call();
}
#else
int16_t DMC_CALL _misc_open_record_debuging_file(uint16_t CardNo_, const char *file_name_, uint16_t open_) {
  begin_call(__func__); record_number(CardNo_); record_text(file_name_); record_number(open_);
  return end_call();
}
#endif

int16_t DMC_CALL _DMC_01_enable_dda_mode(uint16_t CardNo_, uint16_t enable_) {
  begin_call(__func__); record_number(CardNo_); record_number(enable_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_dda_data(uint16_t CardNo_, int32_t *abs_pos_) {
  begin_call(__func__); record_number(CardNo_); RECORD_LIST(abs_pos_, 12);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_dda_cnt(uint16_t CardNo_, uint16_t *dda_cnt_) {
  begin_call(__func__); record_number(CardNo_); record_output();
  FILL(dda_cnt_, 1, 1);
  return end_call();
}

#if !defined(CARD_LIBRARY)
void DMC_CALL _DMC_01_get_cardtype_errorcode(uint16_t *returncode_) {
  begin_call(__func__); record_output();
  FILL(returncode_, 0, 2);
  end_call();
}
#endif

#if !defined(CARD_LIBRARY)
void DMC_CALL _DMC_01_clear_cardtype_errorcode(void) {
  begin_call(__func__);
  end_call();
}
#endif
