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
  begin_call(__func__); record_number(CardNo_); RECORD_LIST(NodeID_, (uint64_t)(NodeID_Num_ > 0 ? NodeID_Num_ : 0)); RECORD_LIST(SlotID_, (uint64_t)(NodeID_Num_ > 0 ? NodeID_Num_ : 0)); record_number(NodeID_Num_); record_number(enable_);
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
  begin_call(__func__); record_number(CardNo_); record_number(AxisNum_); RECORD_LIST(NodeID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)); RECORD_LIST(SlotID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)); RECORD_LIST(DistArrary_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)); record_number(StrVel_); record_number(MaxVel_); record_number(Tacc_); record_number(Tdec_); record_number(m_curve_); record_number(m_r_a_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_liner_speed_master(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Mode_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(Mode_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_start_v3_multi_axes(uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t *DistArrary_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tphase1_, double Tphase2_, uint16_t m_curve_, uint16_t m_r_a_) {
  begin_call(__func__); record_number(CardNo_); record_number(AxisNum_); RECORD_LIST(NodeID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)); RECORD_LIST(SlotID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)); RECORD_LIST(DistArrary_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)); record_number(StrVel_); record_number(ConstVel_); record_number(EndVel_); record_number(Tphase1_); record_number(Tphase2_); record_number(m_curve_); record_number(m_r_a_);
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
  begin_call(__func__); record_number(CardNo_); RECORD_LIST(pos_table_, (uint64_t)(table_size_ > 0 ? table_size_ : 0)); record_number(table_size_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_channel1_position_compare_table_level(uint16_t CardNo_, int32_t *pos_table_, uint32_t *level_table_, uint32_t table_size_) {
  begin_call(__func__); record_number(CardNo_); RECORD_LIST(pos_table_, (uint64_t)(table_size_ > 0 ? table_size_ : 0)); RECORD_LIST(level_table_, ((uint64_t)(table_size_ > 0 ? table_size_ : 0) + 31) / 32); record_number(table_size_);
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

int16_t DMC_CALL _DMC_01_set_backlash_info(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t backlash_, uint16_t accstep_, uint16_t contstep_, uint16_t decstep_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(backlash_); record_number(accstep_); record_number(contstep_); record_number(decstep_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_backlash(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t enable_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(enable_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_motion_done_multi_axes(uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, uint16_t *MC_status_) {
  begin_call(__func__); record_number(CardNo_); record_number(AxisNum_); RECORD_LIST(NodeID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)); RECORD_LIST(SlotID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)); record_output();
  FILL(MC_status_, 4, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0));
  return end_call();
}

int16_t DMC_CALL _DMC_01_motion_status_multi_axes(uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, uint32_t *MC_status_) {
  begin_call(__func__); record_number(CardNo_); record_number(AxisNum_); RECORD_LIST(NodeID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)); RECORD_LIST(SlotID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)); record_output();
  FILL(MC_status_, 4, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0));
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_command_multi_axes(uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t *cmd_) {
  begin_call(__func__); record_number(CardNo_); record_number(AxisNum_); RECORD_LIST(NodeID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)); RECORD_LIST(SlotID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)); record_output();
  FILL(cmd_, 4, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0));
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_position_multi_axes(uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t *pos_) {
  begin_call(__func__); record_number(CardNo_); record_number(AxisNum_); RECORD_LIST(NodeID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)); RECORD_LIST(SlotID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)); record_output();
  FILL(pos_, 4, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0));
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_target_pos_multi_axes(uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t *pos_) {
  begin_call(__func__); record_number(CardNo_); record_number(AxisNum_); RECORD_LIST(NodeID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)); RECORD_LIST(SlotID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)); record_output();
  FILL(pos_, 4, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0));
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_torque_multi_axes(uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, int16_t *torque_) {
  begin_call(__func__); record_number(CardNo_); record_number(AxisNum_); RECORD_LIST(NodeID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)); RECORD_LIST(SlotID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)); record_output();
  FILL(torque_, 4, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0));
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_current_speed_multi_axes(uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t *speed_) {
  begin_call(__func__); record_number(CardNo_); record_number(AxisNum_); RECORD_LIST(NodeID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)); RECORD_LIST(SlotID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)); record_output();
  FILL(speed_, 4, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0));
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_current_speed_rpm_multi_axes(uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t *rpm_) {
  begin_call(__func__); record_number(CardNo_); record_number(AxisNum_); RECORD_LIST(NodeID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)); RECORD_LIST(SlotID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)); record_output();
  FILL(rpm_, 4, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0));
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_buffer_length_multi_axes(uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, uint16_t *bufferLength_) {
  begin_call(__func__); record_number(CardNo_); record_number(AxisNum_); RECORD_LIST(NodeID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)); RECORD_LIST(SlotID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)); record_output();
  FILL(bufferLength_, 4, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0));
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_rm_input_value_multi_axes(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *port0_, uint16_t *port1_, uint16_t *port2_, uint16_t *port3_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_output(); record_output(); record_output(); record_output();
  FILL(port0_, 3, 1);
  FILL(port1_, 4, 1);
  FILL(port2_, 5, 1);
  FILL(port3_, 6, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_04ad_data_multi_axes(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *value0_, uint16_t *value1_, uint16_t *value2_, uint16_t *value3_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_output(); record_output(); record_output(); record_output();
  FILL(value0_, 3, 1);
  FILL(value1_, 4, 1);
  FILL(value2_, 5, 1);
  FILL(value3_, 6, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_dio_output_DW(uint16_t CardNo_, uint32_t On_Off_) {
  begin_call(__func__); record_number(CardNo_); record_number(On_Off_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_dio_output_DW(uint16_t CardNo_, uint32_t *On_Off_) {
  begin_call(__func__); record_number(CardNo_); record_output();
  FILL(On_Off_, 1, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_dio_input_DW(uint16_t CardNo_, uint32_t *On_Off_) {
  begin_call(__func__); record_number(CardNo_); record_output();
  FILL(On_Off_, 1, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_dio_single_output_DW(uint16_t CardNo_, uint16_t bitno_, uint32_t On_Off_) {
  begin_call(__func__); record_number(CardNo_); record_number(bitno_); record_number(On_Off_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_dio_single_output_DW(uint16_t CardNo_, uint16_t bitno_, uint32_t *On_Off_) {
  begin_call(__func__); record_number(CardNo_); record_number(bitno_); record_output();
  FILL(On_Off_, 2, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_dio_single_input_DW(uint16_t CardNo_, uint16_t bitno_, uint32_t *On_Off_) {
  begin_call(__func__); record_number(CardNo_); record_number(bitno_); record_output();
  FILL(On_Off_, 2, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_dio_output_DW_error_handle(uint16_t CardNo_, uint16_t value_) {
  begin_call(__func__); record_number(CardNo_); record_number(value_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_dio_output_DW_error_handle(uint16_t CardNo_, uint16_t *value_) {
  begin_call(__func__); record_number(CardNo_); record_output();
  FILL(value_, 1, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_dio_single_output_DW_trigger_time(uint16_t CardNo_, uint32_t bitno_, double time_s_, uint16_t Enable_) {
  begin_call(__func__); record_number(CardNo_); record_number(bitno_); record_number(time_s_); record_number(Enable_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_dio_single_output_DW_one_shot(uint16_t CardNo_) {
  begin_call(__func__); record_number(CardNo_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_dio_single_output_DW_trigger_status(uint16_t CardNo_, uint16_t *bitno_, double *time_s_, uint16_t *trigger_flag_, uint16_t *Enable_) {
  begin_call(__func__); record_number(CardNo_); record_output(); record_output(); record_output(); record_output();
  FILL(bitno_, 1, 1);
  FILL_FLOATS(time_s_, 2, 1);
  FILL(trigger_flag_, 3, 1);
  FILL(Enable_, 4, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_dio_single_output_DW_trigger_cycle(uint16_t CardNo_, uint32_t bitno_, uint16_t On_time_, uint16_t Off_time_, uint16_t times_, uint16_t trigger_mode_) {
  begin_call(__func__); record_number(CardNo_); record_number(bitno_); record_number(On_time_); record_number(Off_time_); record_number(times_); record_number(trigger_mode_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_dio_single_output_DW_trigger_enable(uint16_t CardNo_, uint16_t enable_) {
  begin_call(__func__); record_number(CardNo_); record_number(enable_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_dio_single_input_DW_trigger_mode(uint16_t CardNo_, uint16_t DI_bitno_, uint16_t DO_bitno_, uint16_t DO_polarity_, uint16_t trigger_mode_, uint16_t Enable_) {
  begin_call(__func__); record_number(CardNo_); record_number(DI_bitno_); record_number(DO_bitno_); record_number(DO_polarity_); record_number(trigger_mode_); record_number(Enable_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_dio_single_input_DW_trigger_mode(uint16_t CardNo_, uint16_t *DI_bitno_, uint16_t *DO_bitno_, uint16_t *DO_polarity_, uint16_t *trigger_mode_, uint16_t *Enable_) {
  begin_call(__func__); record_number(CardNo_); record_output(); record_output(); record_output(); record_output(); record_output();
  FILL(DI_bitno_, 1, 1);
  FILL(DO_bitno_, 2, 1);
  FILL(DO_polarity_, 3, 1);
  FILL(trigger_mode_, 4, 1);
  FILL(Enable_, 5, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_dio_single_input_DW_trigger_flag(uint16_t CardNo_, uint16_t *DI_trigger_flag_) {
  begin_call(__func__); record_number(CardNo_); record_output();
  FILL(DI_trigger_flag_, 1, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_dio_single_output(uint16_t CardNo_, uint16_t bitno_, uint16_t On_Off_) {
  begin_call(__func__); record_number(CardNo_); record_number(bitno_); record_number(On_Off_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_dio_single_output(uint16_t CardNo_, uint16_t bitno_, uint16_t *On_Off_) {
  begin_call(__func__); record_number(CardNo_); record_number(bitno_); record_output();
  FILL(On_Off_, 2, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_dio_single_input(uint16_t CardNo_, uint16_t bitno_, uint16_t *On_Off_) {
  begin_call(__func__); record_number(CardNo_); record_number(bitno_); record_output();
  FILL(On_Off_, 2, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_dio_input_trigger_mode(uint16_t CardNo_, uint16_t trigger_mode_) {
  begin_call(__func__); record_number(CardNo_); record_number(trigger_mode_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_dio_input_int_enable(uint16_t CardNo_, uint16_t Enable_) {
  begin_call(__func__); record_number(CardNo_); record_number(Enable_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_dio_input_int_counter(uint16_t CardNo_, uint16_t *counter_) {
  begin_call(__func__); record_number(CardNo_); record_output();
  FILL(counter_, 1, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_dio_input_int_counter_clear(uint16_t CardNo_) {
  begin_call(__func__); record_number(CardNo_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_dio_input_int_status(uint16_t CardNo_, uint16_t *status_) {
  begin_call(__func__); record_number(CardNo_); record_output();
  FILL(status_, 1, 1);
  return end_call();
}

#if !defined(DISPATCHER)
int16_t DMC_CALL _DMC_01_get_dio_input_int_flag(uint16_t CardNo_, uint16_t *DI_int_flag_) {
  begin_call(__func__); record_number(CardNo_); record_output();
  FILL(DI_int_flag_, 1, 1);
  return end_call();
}
#endif

#if !defined(DISPATCHER)
int16_t DMC_CALL _DMC_01_set_dio_input_int_flag_clear(uint16_t CardNo_) {
  begin_call(__func__); record_number(CardNo_);
  return end_call();
}
#endif

int16_t DMC_CALL _DMC_01_set_dio_input_level_emg(uint16_t CardNo_, uint16_t Enable_) {
  begin_call(__func__); record_number(CardNo_); record_number(Enable_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_dio_input_trigger_level(uint16_t CardNo_, uint16_t level_mode_) {
  begin_call(__func__); record_number(CardNo_); record_number(level_mode_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_dio_input_level_emg_status(uint16_t CardNo_, uint16_t *status_) {
  begin_call(__func__); record_number(CardNo_); record_output();
  FILL(status_, 1, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_dio_input_level_emg_clear(uint16_t CardNo_) {
  begin_call(__func__); record_number(CardNo_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_mc_fifo_mode(uint16_t CardNo_, uint16_t mode_) {
  begin_call(__func__); record_number(CardNo_); record_number(mode_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_function_time(uint16_t CardNo_, uint32_t ms1000_) {
  begin_call(__func__); record_number(CardNo_); record_number(ms1000_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_mc_buffer(uint16_t CardNo_, uint16_t status_) {
  begin_call(__func__); record_number(CardNo_); record_number(status_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_dmc_cycle_int_count(uint16_t CardNo_, uint16_t count_) {
  begin_call(__func__); record_number(CardNo_); record_number(count_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_node_actmotion(uint16_t CardNo_, uint16_t *NodeID_, uint16_t num_) {
  begin_call(__func__); record_number(CardNo_); RECORD_LIST(NodeID_, (uint64_t)(num_ > 0 ? num_ : 0)); record_number(num_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_enable_switch_buffer(uint16_t CardNo_, uint16_t enable_) {
  begin_call(__func__); record_number(CardNo_); record_number(enable_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_enable_axis_mode(uint16_t CardNo_, uint16_t enable_) {
  begin_call(__func__); record_number(CardNo_); record_number(enable_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_enable_6x_mode(uint16_t CardNo_, uint16_t enable_) {
  begin_call(__func__); record_number(CardNo_); record_number(enable_);
  return end_call();
}

#if !defined(DISPATCHER)
int16_t DMC_CALL _DMC_01_ssss(uint16_t CardNo_, uint16_t ErrorNode_) {
  begin_call(__func__); record_number(CardNo_); record_number(ErrorNode_);
  return end_call();
}
#endif

int16_t DMC_CALL _DMC_01_set_watchdog_value(uint16_t CardNo_, uint32_t watchdog_value_) {
  begin_call(__func__); record_number(CardNo_); record_number(watchdog_value_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_watchdog_value(uint16_t CardNo_, uint32_t *watchdog_value_) {
  begin_call(__func__); record_number(CardNo_); record_output();
  FILL(watchdog_value_, 1, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_watchdog_cnt(uint16_t CardNo_, uint32_t watchdog_cnt_) {
  begin_call(__func__); record_number(CardNo_); record_number(watchdog_cnt_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_watchdog_cnt(uint16_t CardNo_, uint32_t *watchdog_cnt_) {
  begin_call(__func__); record_number(CardNo_); record_output();
  FILL(watchdog_cnt_, 1, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_p_change_multi_axes(uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t *position_, int32_t MaxVel_, int32_t EndVel_, double Tacc_, double Tdec_, int16_t Curve_mode_) {
  begin_call(__func__); record_number(CardNo_); record_number(AxisNum_); RECORD_LIST(NodeID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)); RECORD_LIST(SlotID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)); RECORD_LIST(position_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)); record_number(MaxVel_); record_number(EndVel_); record_number(Tacc_); record_number(Tdec_); record_number(Curve_mode_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_change_pos_and_vel(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t i32_TargetPos_, int32_t i32_TargetVel_, double f64_TransTime_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(i32_TargetPos_); record_number(i32_TargetVel_); record_number(f64_TransTime_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_v_change(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t *New_Speed_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_output();
  FILL(New_Speed_, 3, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_feedrate_overwrite2(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Mode_, int32_t New_Speed_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(Mode_); record_number(New_Speed_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_feedrate_overwrite(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t *New_Speed_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_output();
  FILL(New_Speed_, 3, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_feedrate_overwrite_read(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *Mode_, int32_t *New_Speed_, double *sec_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_output(); record_output(); record_output();
  FILL(Mode_, 3, 1);
  FILL(New_Speed_, 4, 1);
  FILL_FLOATS(sec_, 5, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_feedrate_overwrite_rate(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, double feedrate_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(feedrate_);
  return end_call();
}

#if !defined(DISPATCHER)
int16_t DMC_CALL _DMC_01_emg_stop2(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_);
  return end_call();
}
#endif

int16_t DMC_CALL _DMC_01_sd_stop_and_feedhold(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, double Tdec_, uint16_t Mode_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(Tdec_); record_number(Mode_);
  return end_call();
}

#if !defined(DISPATCHER)
int16_t DMC_CALL _DMC_01_sd_buffer_link(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, double Tdec_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(Tdec_);
  return end_call();
}
#endif

int16_t DMC_CALL _DMC_01_set_sd_time(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, double sd_dec_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(sd_dec_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_dec_acceleration(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, double pss_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(pss_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_sld_stop(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t enable_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(enable_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_sld_mode(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t mode_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(mode_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_compare_channel_enable(uint16_t CardNo_, uint16_t compare_channel_, uint16_t enable_) {
  begin_call(__func__); record_number(CardNo_); record_number(compare_channel_); record_number(enable_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_compare_channel_direction(uint16_t CardNo_, uint16_t compare_channel_, uint16_t *dir_) {
  begin_call(__func__); record_number(CardNo_); record_number(compare_channel_); record_output();
  FILL(dir_, 2, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_channel1_get_fifo_status(uint16_t CardNo_, uint16_t *fifo_status_) {
  begin_call(__func__); record_number(CardNo_); record_output();
  FILL(fifo_status_, 1, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_channel1_get_fifo_counter(uint16_t CardNo_, uint16_t *fifo_cnt_) {
  begin_call(__func__); record_number(CardNo_); record_output();
  FILL(fifo_cnt_, 1, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_Set_PID_Parameters(uint16_t CardNo_, int16_t PIDNo_, double Proportional_Gain_, double Integrat_Gain_, double Dervative_Gain_, double IntegratMax_, double IntegratMin_, double Command_Max_, double Command_Min_, double Feedback_Max_, double Feedback_Min_, int32_t cycleTime_) {
  begin_call(__func__); record_number(CardNo_); record_number(PIDNo_); record_number(Proportional_Gain_); record_number(Integrat_Gain_); record_number(Dervative_Gain_); record_number(IntegratMax_); record_number(IntegratMin_); record_number(Command_Max_); record_number(Command_Min_); record_number(Feedback_Max_); record_number(Feedback_Min_); record_number(cycleTime_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_PID_Set_Source_Target_Info(uint16_t CardNo_, uint16_t PIDNo_, uint16_t OutputNodeNo_, uint16_t OutputSlotNo_, uint16_t OutputChannelNo_, uint16_t FeedbackNodeNo_, uint16_t FeedbackSlotNo_, uint16_t FeedbackChannelNo_, uint16_t Enable_) {
  begin_call(__func__); record_number(CardNo_); record_number(PIDNo_); record_number(OutputNodeNo_); record_number(OutputSlotNo_); record_number(OutputChannelNo_); record_number(FeedbackNodeNo_); record_number(FeedbackSlotNo_); record_number(FeedbackChannelNo_); record_number(Enable_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_PID_Set_DA_Vaule(uint16_t CardNo_, uint16_t PIDNo_, double DA_Value_) {
  begin_call(__func__); record_number(CardNo_); record_number(PIDNo_); record_number(DA_Value_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_send_message2(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Index_, uint16_t SubIdx_, uint16_t DataType_, uint16_t Value0_, uint16_t Value1_, uint16_t Value2_, uint16_t Value3_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(Index_); record_number(SubIdx_); record_number(DataType_); record_number(Value0_); record_number(Value1_); record_number(Value2_); record_number(Value3_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_pdo_write_servo_parameter(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Group_, uint16_t Index_, uint32_t Data_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(Group_); record_number(Index_); record_number(Data_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_pdo_check_servo_status(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *Status_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_output();
  FILL(Status_, 3, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_pdo_Wdata(uint16_t CardNo_, uint16_t NodeID_, uint16_t slot_, uint16_t Value0_, uint16_t Value1_, uint16_t Value2_, uint16_t Value3_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(slot_); record_number(Value0_); record_number(Value1_); record_number(Value2_); record_number(Value3_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_pdo_Wdata(uint16_t CardNo_, uint16_t NodeID_, uint16_t slot_, uint16_t *Value0_, uint16_t *Value1_, uint16_t *Value2_, uint16_t *Value3_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(slot_); record_output(); record_output(); record_output(); record_output();
  FILL(Value0_, 3, 1);
  FILL(Value1_, 4, 1);
  FILL(Value2_, 5, 1);
  FILL(Value3_, 6, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_pdo_DWdata(uint16_t CardNo_, uint16_t NodeID_, uint16_t slot_, uint32_t Value0_, uint32_t Value1_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(slot_); record_number(Value0_); record_number(Value1_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_pdo_DWdata(uint16_t CardNo_, uint16_t NodeID_, uint16_t slot_, uint32_t *Value0_, uint32_t *Value1_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(slot_); record_output(); record_output();
  FILL(Value0_, 3, 1);
  FILL(Value1_, 4, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_pdo_data16(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Index_, uint16_t *Value_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(Index_); record_output();
  FILL(Value_, 4, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_pdo_data32(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Index_, uint32_t *Value_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(Index_); record_output();
  FILL(Value_, 4, 1);
  return end_call();
}

#if !defined(DISPATCHER)
int16_t DMC_CALL _DMC_01_set_fr_DWdata(uint16_t CardNo_, uint16_t NodeID_, uint32_t data_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(data_);
  return end_call();
}
#endif

int16_t DMC_CALL _DMC_01_pdo_Rx_error(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t *Rx_error1_, uint32_t *Rx_error2_, uint16_t set_get_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_output(); record_output(); record_number(set_get_);
  FILL(Rx_error1_, 3, 1);
  FILL(Rx_error2_, 4, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_pdo_Tx_error(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t *Tx_error_, uint16_t set_get_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_output(); record_number(set_get_);
  FILL(Tx_error_, 3, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_pdo_Channel_error(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t *ChannelA_, uint32_t *ChannelB_, uint16_t set_get_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_output(); record_output(); record_number(set_get_);
  FILL(ChannelA_, 3, 1);
  FILL(ChannelB_, 4, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_slave_error_value(uint16_t CardNo_, uint16_t times_) {
  begin_call(__func__); record_number(CardNo_); record_number(times_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_last_error_node_no(uint16_t CardNo_, uint16_t *ErrorNode_) {
  begin_call(__func__); record_number(CardNo_); record_output();
  FILL(ErrorNode_, 1, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_adjoint_status(uint16_t CardNo_, uint32_t adjoint_status_) {
  begin_call(__func__); record_number(CardNo_); record_number(adjoint_status_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_adjoint_status(uint16_t CardNo_, uint32_t *adjoint_status_) {
  begin_call(__func__); record_number(CardNo_); record_output();
  FILL(adjoint_status_, 1, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_clear_dda_data(uint16_t CardNo_) {
  begin_call(__func__); record_number(CardNo_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_enable_dda_mode_group(uint16_t CardNo_, uint16_t GroupNo_, uint16_t enable_) {
  begin_call(__func__); record_number(CardNo_); record_number(GroupNo_); record_number(enable_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_dda_data_group(uint16_t CardNo_, uint16_t GroupNo_, uint32_t *abs_pos_) {
  begin_call(__func__); record_number(CardNo_); record_number(GroupNo_); RECORD_LIST(abs_pos_, 12);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_dda_cnt_group(uint16_t CardNo_, uint16_t GroupNo_, uint16_t *dda_cnt_) {
  begin_call(__func__); record_number(CardNo_); record_number(GroupNo_); record_output();
  FILL(dda_cnt_, 2, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_clear_dda_data_group(uint16_t CardNo_, uint16_t GroupNo_) {
  begin_call(__func__); record_number(CardNo_); record_number(GroupNo_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_motion_error_code(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t *error_code_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_output();
  FILL(error_code_, 3, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_motion_error_cnt(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t *error_cnt_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_output();
  FILL(error_cnt_, 3, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_dda_error_global(uint16_t CardNo_, uint32_t *error_global_) {
  begin_call(__func__); record_number(CardNo_); record_output();
  FILL(error_global_, 1, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_nrline_status(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *nrline_sts_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_output();
  FILL(nrline_sts_, 3, 1);
  return end_call();
}

#if !defined(DISPATCHER)
int16_t DMC_CALL _DMC_01_get_passed_count(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, double *passed_count__) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_output();
  FILL_FLOATS(passed_count__, 3, 1);
  return end_call();
}
#endif

int16_t DMC_CALL _DMC_01_get_module_mode(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t *MC_Mode_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_output();
  FILL(MC_Mode_, 3, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_fifo_cnt(uint16_t CardNo_, uint16_t *fifo_cnt_) {
  begin_call(__func__); record_number(CardNo_); record_output();
  FILL(fifo_cnt_, 1, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_dsp_time(uint16_t CardNo_) {
  begin_call(__func__); record_number(CardNo_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_dsp_time(uint16_t CardNo_, int32_t *t1_buf_work_, int32_t *t2_buf_work_, int32_t *t1_interpolation_, int32_t *t2_interpolation_, int32_t *t1_cal_pos_, int32_t *t2_cal_pos_) {
  begin_call(__func__); record_number(CardNo_); record_output(); record_output(); record_output(); record_output(); record_output(); record_output();
  FILL(t1_buf_work_, 1, 1);
  FILL(t2_buf_work_, 2, 1);
  FILL(t1_interpolation_, 3, 1);
  FILL(t2_interpolation_, 4, 1);
  FILL(t1_cal_pos_, 5, 1);
  FILL(t2_cal_pos_, 6, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_dsp_intext4cnt(uint16_t CardNo_, uint32_t *tm0_, uint32_t *tm1_, uint32_t *tm2_, uint32_t *tm3_) {
  begin_call(__func__); record_number(CardNo_); record_output(); record_output(); record_output(); record_output();
  FILL(tm0_, 1, 1);
  FILL(tm1_, 2, 1);
  FILL(tm2_, 3, 1);
  FILL(tm3_, 4, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_enable_record_mode(uint16_t CardNo_, uint16_t enable_, uint16_t mode_) {
  begin_call(__func__); record_number(CardNo_); record_number(enable_); record_number(mode_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_enable_record_mode(uint16_t CardNo_, uint16_t *enable_, uint16_t *mode_) {
  begin_call(__func__); record_number(CardNo_); record_output(); record_output();
  FILL(enable_, 1, 1);
  FILL(mode_, 2, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_record_cnt(uint16_t CardNo_, uint16_t *Record_Cnt_) {
  begin_call(__func__); record_number(CardNo_); record_output();
  FILL(Record_Cnt_, 1, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_record_data(uint16_t CardNo_, uint32_t *record_data_) {
  begin_call(__func__); record_number(CardNo_); record_output();
  FILL(record_data_, 1, 0);
  return end_call();
}

int16_t DMC_CALL _DMC_01_word_read(uint16_t CardNo_, uint32_t addr_, uint16_t *value_) {
  begin_call(__func__); record_number(CardNo_); record_number(addr_); record_output();
  FILL(value_, 2, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_word_write(uint16_t CardNo_, uint32_t addr_, uint16_t value_) {
  begin_call(__func__); record_number(CardNo_); record_number(addr_); record_number(value_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_dword_read(uint16_t CardNo_, uint32_t addr_, uint32_t *value_) {
  begin_call(__func__); record_number(CardNo_); record_number(addr_); record_output();
  FILL(value_, 2, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_dword_write(uint16_t CardNo_, uint32_t addr_, uint32_t value_) {
  begin_call(__func__); record_number(CardNo_); record_number(addr_); record_number(value_);
  return end_call();
}

int16_t DMC_CALL _DMC_Qep_set_axis_command_enable(uint16_t CardNo_, uint16_t CompareChannel_, uint16_t NodeID_, uint16_t SlotID_, uint16_t enable_, uint16_t pulser_ratio_, uint32_t ratio_, uint32_t slop_, uint32_t denominator_) {
  begin_call(__func__); record_number(CardNo_); record_number(CompareChannel_); record_number(NodeID_); record_number(SlotID_); record_number(enable_); record_number(pulser_ratio_); record_number(ratio_); record_number(slop_); record_number(denominator_);
  return end_call();
}

int16_t DMC_CALL _DMC_Qep_get_axis_command_enable(uint16_t CardNo_, uint16_t *CompareChannel_, uint16_t *NodeID_, uint16_t *SlotID_, uint16_t *enable_, uint16_t *pulser_ratio_, uint32_t *ratio_, uint32_t *slop_, uint32_t *denominator_) {
  begin_call(__func__); record_number(CardNo_); record_output(); record_output(); record_output(); record_output(); record_output(); record_output(); record_output(); record_output();
  FILL(CompareChannel_, 1, 1);
  FILL(NodeID_, 2, 1);
  FILL(SlotID_, 3, 1);
  FILL(enable_, 4, 1);
  FILL(pulser_ratio_, 5, 1);
  FILL(ratio_, 6, 1);
  FILL(slop_, 7, 1);
  FILL(denominator_, 8, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_Qep_set_mpg_axis_enable(uint16_t CardNo_, uint16_t CompareChannel_, uint16_t NodeID_, uint16_t SlotID_, uint16_t enable_, uint16_t pulser_ratio_, uint32_t ratio_, uint32_t slop_, uint16_t denominator_) {
  begin_call(__func__); record_number(CardNo_); record_number(CompareChannel_); record_number(NodeID_); record_number(SlotID_); record_number(enable_); record_number(pulser_ratio_); record_number(ratio_); record_number(slop_); record_number(denominator_);
  return end_call();
}

int16_t DMC_CALL _DMC_Qep_get_mpg_axis_enable(uint16_t CardNo_, uint16_t *CompareChannel_, uint16_t *NodeID_, uint16_t *SlotID_, uint16_t *enable_, uint16_t *pulser_ratio_, uint32_t *ratio_, uint32_t *slop_, uint16_t *denominator_) {
  begin_call(__func__); record_number(CardNo_); record_output(); record_output(); record_output(); record_output(); record_output(); record_output(); record_output(); record_output();
  FILL(CompareChannel_, 1, 1);
  FILL(NodeID_, 2, 1);
  FILL(SlotID_, 3, 1);
  FILL(enable_, 4, 1);
  FILL(pulser_ratio_, 5, 1);
  FILL(ratio_, 6, 1);
  FILL(slop_, 7, 1);
  FILL(denominator_, 8, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_Qep_get_mpg_axis_cnt(uint16_t CardNo_, uint16_t compare_channel_, int32_t *cnt_) {
  begin_call(__func__); record_number(CardNo_); record_number(compare_channel_); record_output();
  FILL(cnt_, 2, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_Qep_set_mpg_clear(uint16_t CardNo_, uint16_t compare_channel_) {
  begin_call(__func__); record_number(CardNo_); record_number(compare_channel_);
  return end_call();
}

int16_t DMC_CALL _DMC_MP1_set_mpg_axis_enable(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, uint16_t enable_, uint16_t pulser_ratio_, uint32_t *ratio_, uint32_t *slop_, uint32_t *denominator_) {
  begin_call(__func__); record_number(CardNo_); RECORD_LIST(NodeID_, 0); RECORD_LIST(SlotID_, 0); record_number(enable_); record_number(pulser_ratio_); RECORD_LIST(ratio_, 0); RECORD_LIST(slop_, 0); RECORD_LIST(denominator_, 0);
  return end_call();
}

int16_t DMC_CALL _DMC_MP1_get_mpg_axis_enable(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, uint16_t *enable_, uint16_t *pulser_ratio_, uint32_t *ratio_, uint32_t *slop_, uint32_t *denominator_) {
  begin_call(__func__); record_number(CardNo_); record_output(); record_output(); record_output(); record_output(); record_output(); record_output(); record_output();
  FILL(NodeID_, 1, 0);
  FILL(SlotID_, 2, 0);
  FILL(enable_, 3, 0);
  FILL(pulser_ratio_, 4, 0);
  FILL(ratio_, 5, 0);
  FILL(slop_, 6, 0);
  FILL(denominator_, 7, 0);
  return end_call();
}

int16_t DMC_CALL _DMC_MP1_get_mpg_axis_cnt(uint16_t CardNo_, int32_t *cnt_) {
  begin_call(__func__); record_number(CardNo_); record_output();
  FILL(cnt_, 1, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_MP1_set_mpg_axis_clear(uint16_t CardNo_) {
  begin_call(__func__); record_number(CardNo_);
  return end_call();
}

int16_t DMC_CALL _DMC_MP1_mpg_axis_get_io_state(uint16_t CardNo_, uint8_t *nState_) {
  begin_call(__func__); record_number(CardNo_); record_output();
  FILL(nState_, 1, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_MP1_mpg_axis_get_ratio_state(uint16_t CardNo_, uint8_t *nState_) {
  begin_call(__func__); record_number(CardNo_); record_output();
  FILL(nState_, 1, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_gear(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t numerator_, int16_t denominator_, uint16_t Enable_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(numerator_); record_number(denominator_); record_number(Enable_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_gear(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t *numerator_, int16_t *denominator_, uint16_t *Enable_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_output(); record_output(); record_output();
  FILL(numerator_, 3, 1);
  FILL(denominator_, 4, 1);
  FILL(Enable_, 5, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_gear2(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, double numerator_, double denominator_, uint16_t Enable_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(numerator_); record_number(denominator_); record_number(Enable_);
  return end_call();
}

#if !defined(DISPATCHER)
int16_t DMC_CALL _DMC_01_get_gear2(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, double *numerator_, double *denominator_, uint16_t *Enable_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_output(); record_output(); record_output();
  FILL_FLOATS(numerator_, 3, 1);
  FILL_FLOATS(denominator_, 4, 1);
  FILL(Enable_, 5, 1);
  return end_call();
}
#endif

#if !defined(DISPATCHER)
int16_t DMC_CALL _DMC_01_set_gear_rate(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, double GearRate_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(GearRate_);
  return end_call();
}
#endif

#if !defined(DISPATCHER)
int16_t DMC_CALL _DMC_01_get_gear_rate(int16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, double *GearRatio_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_output();
  FILL_FLOATS(GearRatio_, 3, 1);
  return end_call();
}
#endif

int16_t DMC_CALL _DMC_01_enable_electcam(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t enable_, uint16_t axisbit_, uint16_t mode_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(enable_); record_number(axisbit_); record_number(mode_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_Get_electcam_status(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *enable_, uint16_t *axisbit_, uint16_t *mode_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_output(); record_output(); record_output();
  FILL(enable_, 3, 1);
  FILL(axisbit_, 4, 1);
  FILL(mode_, 5, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_ecam_repeat(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t start_pos_, int32_t end_pos_, uint16_t enable_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(start_pos_); record_number(end_pos_); record_number(enable_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_DLL_path(int8_t *lpFilePath_, uint32_t nSize_, uint32_t *nLength_) {
  begin_call(__func__); record_output(); record_number(nSize_); record_output();
  FILL(lpFilePath_, 0, (uint64_t)(nSize_ > 0 ? nSize_ : 0));
  FILL(nLength_, 2, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_DLL_version(int8_t *lpBuf_, uint32_t nSize_, uint32_t *nLength_) {
  begin_call(__func__); record_output(); record_number(nSize_); record_output();
  FILL(lpBuf_, 0, (uint64_t)(nSize_ > 0 ? nSize_ : 0));
  FILL(nLength_, 2, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_DLL_path_Single(uint16_t CardNo_, int8_t *lpFilePath_, uint32_t nSize_, uint32_t *nLength_) {
  begin_call(__func__); record_number(CardNo_); record_output(); record_number(nSize_); record_output();
  FILL(lpFilePath_, 1, (uint64_t)(nSize_ > 0 ? nSize_ : 0));
  FILL(nLength_, 3, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_DLL_version_Single(uint16_t CardNo_, int8_t *lpBuf_, uint32_t nSize_, uint32_t *nLength_) {
  begin_call(__func__); record_number(CardNo_); record_output(); record_number(nSize_); record_output();
  FILL(lpBuf_, 1, (uint64_t)(nSize_ > 0 ? nSize_ : 0));
  FILL(nLength_, 3, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_fpga_version(uint16_t CardNo_, uint16_t *ver_) {
  begin_call(__func__); record_number(CardNo_); record_output();
  FILL(ver_, 1, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_model_type(uint16_t CardNo_, uint16_t *nModelType_) {
  begin_call(__func__); record_number(CardNo_); record_output();
  FILL(nModelType_, 1, 1);
  return end_call();
}

#ifdef CARD_LIBRARY
int16_t DMC_CALL _DMC_01_save_device_info(const char *path_) {
  begin_call(__func__); record_text(path_);
  return end_call();
}
#else
int16_t DMC_CALL _DMC_01_save_device_info(uint16_t CardNo_, const char *path_) {
  begin_call(__func__); record_number(CardNo_); record_text(path_);
  return end_call();
}
#endif

#ifdef CARD_LIBRARY
int16_t DMC_CALL _DMC_01_compare_device_info(const char *path_, const char *pathLog_) {
  begin_call(__func__); record_text(path_); record_text(pathLog_);
  return end_call();
}
#else
int16_t DMC_CALL _DMC_01_compare_device_info(uint16_t CardNo_, const char *path_, const char *pathLog_) {
  begin_call(__func__); record_number(CardNo_); record_text(path_); record_text(pathLog_);
  return end_call();
}
#endif

#if !defined(DISPATCHER)
int16_t DMC_CALL _DMC_01_open_assign(uint16_t PCI_CardNo_, int16_t *existcard_) {
  begin_call(__func__); record_number(PCI_CardNo_); record_output();
  FILL(existcard_, 1, 1);
  return end_call();
}
#endif

#if !defined(DISPATCHER)
void DMC_CALL _DMC_01_close_assign(uint16_t CardNo_) {
  begin_call(__func__); record_number(CardNo_);
  end_call();
}
#endif

int16_t DMC_CALL _DMC_01_set_target_pos(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t pos_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(pos_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_ref_counter(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t mode_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(mode_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_position_ref_source(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t ref_source_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(ref_source_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_position_ref_source(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t *ref_source_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_output();
  FILL(ref_source_, 3, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_enable_ex_position(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t enable_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(enable_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_virtual_command(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t virtual_command_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(virtual_command_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_virtual_command(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t *virtual_command_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_output();
  FILL(virtual_command_, 3, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_virtual_position(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t virtual_Position_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(virtual_Position_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_disable_virtual_pos(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t on_off_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(on_off_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_command_mapping(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_dmc_mode(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_pr_mode(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_svon_mode_of_operation(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Mode_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(Mode_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_torque_velocity_feed_forward(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t velocity_feed_forward_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(velocity_feed_forward_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_velocity_torque_feed_forward(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t torque_feed_forward_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(torque_feed_forward_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_tl(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Enable_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(Enable_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_ralm_servo_all(uint16_t CardNo_) {
  begin_call(__func__); record_number(CardNo_);
  return end_call();
}

#if !defined(DISPATCHER)
int16_t DMC_CALL _DMC_01_set_ralm_retry(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t retryCount_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(retryCount_);
  return end_call();
}
#endif

int16_t DMC_CALL _DMC_01_set_limit_auto_ralm(uint16_t CardNo_, uint16_t enable_) {
  begin_call(__func__); record_number(CardNo_); record_number(enable_);
  return end_call();
}

#if !defined(DISPATCHER)
int16_t DMC_CALL _DMC_01_set_connect_alm_reset(uint16_t CardNo_, uint16_t Enable_) {
  begin_call(__func__); record_number(CardNo_); record_number(Enable_);
  return end_call();
}
#endif

int16_t DMC_CALL _DMC_01_get_monitor_I32(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t *value_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_output();
  FILL(value_, 3, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_enable_always_monitorid(uint16_t CardNo_, uint16_t enable_) {
  begin_call(__func__); record_number(CardNo_); record_number(enable_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_rm_mpg_axes_enable3(uint16_t CardNo_, uint16_t MasterNodeID_, uint16_t MasterSlotID_, uint16_t *NodeID_, uint16_t *SlotID_, uint16_t enable_, uint16_t pulser_ratio_, uint32_t *ratio_, uint32_t *slop_, uint32_t *denominator_) {
  begin_call(__func__); record_number(CardNo_); record_number(MasterNodeID_); record_number(MasterSlotID_); RECORD_LIST(NodeID_, 4); RECORD_LIST(SlotID_, 4); record_number(enable_); record_number(pulser_ratio_); RECORD_LIST(ratio_, 4); RECORD_LIST(slop_, 4); RECORD_LIST(denominator_, 4);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_rm_mpg_axes_amf_enable(uint16_t CardNo_, uint16_t MasterNodeID_, uint16_t MasterSlotID_, uint16_t *NodeID_, uint16_t *SlotID_, uint16_t enable_, uint16_t pulser_ratio_, uint32_t *ratio_, uint32_t *slop_, uint32_t *denominator_) {
  begin_call(__func__); record_number(CardNo_); record_number(MasterNodeID_); record_number(MasterSlotID_); RECORD_LIST(NodeID_, 4); RECORD_LIST(SlotID_, 4); record_number(enable_); record_number(pulser_ratio_); RECORD_LIST(ratio_, 4); RECORD_LIST(slop_, 4); RECORD_LIST(denominator_, 4);
  return end_call();
}

int16_t DMC_CALL _DMC_01_Set_MPG_AMF(uint16_t CardNo_, int16_t AMFNo_, int16_t AMFNum_, uint16_t FilterNum_, uint16_t Enable_) {
  begin_call(__func__); record_number(CardNo_); record_number(AMFNo_); record_number(AMFNum_); record_number(FilterNum_); record_number(Enable_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_home_config2(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Mode_, int32_t offset_, uint16_t lowSpeed_, uint16_t highSpeed_, double acc_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(Mode_); record_number(offset_); record_number(lowSpeed_); record_number(highSpeed_); record_number(acc_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_home_config_offset2(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t offset_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(offset_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_home_move2(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Mode_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(Mode_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_home_config_by_torque_limit(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Mode_, int32_t offset_, uint16_t lowSpeed_, uint16_t highSpeed_, double acc_, uint16_t torque_ratio_, uint16_t qualified_ms_, uint16_t max_torque_ratio_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(Mode_); record_number(offset_); record_number(lowSpeed_); record_number(highSpeed_); record_number(acc_); record_number(torque_ratio_); record_number(qualified_ms_); record_number(max_torque_ratio_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_Home_Axis_Config(uint16_t CardNo_, uint16_t HomeNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Mode_, int32_t Offset_, uint32_t FirstVel_, uint32_t SecondVel_, double Tacc_, uint16_t Dir_, int32_t Shift_) {
  begin_call(__func__); record_number(CardNo_); record_number(HomeNo_); record_number(NodeID_); record_number(SlotID_); record_number(Mode_); record_number(Offset_); record_number(FirstVel_); record_number(SecondVel_); record_number(Tacc_); record_number(Dir_); record_number(Shift_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_Home_Move(uint16_t CardNo_, uint16_t HomeNo_, uint16_t u16_LimitNo_, uint16_t Enable_) {
  begin_call(__func__); record_number(CardNo_); record_number(HomeNo_); record_number(u16_LimitNo_); record_number(Enable_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_Home_Status(uint16_t CardNo_, uint16_t HomeNo_, uint16_t *Status_) {
  begin_call(__func__); record_number(CardNo_); record_number(HomeNo_); record_output();
  FILL(Status_, 2, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_Remote_Limit_Config(uint16_t CardNo_, uint16_t LimitNo_, uint16_t AxisNodeID_, uint16_t AxisSlotID_, uint16_t DINodeID_, uint16_t DISlotID_, uint16_t PELBitNo_, uint16_t NELBitNo_, uint16_t ORGBitNo_) {
  begin_call(__func__); record_number(CardNo_); record_number(LimitNo_); record_number(AxisNodeID_); record_number(AxisSlotID_); record_number(DINodeID_); record_number(DISlotID_); record_number(PELBitNo_); record_number(NELBitNo_); record_number(ORGBitNo_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_Remote_Limit_Edge_Trigger_Level(uint16_t CardNo_, uint16_t LimitNo_, uint16_t PositiveLimt_, uint16_t NegativeLimit_, uint16_t HomeSensor_) {
  begin_call(__func__); record_number(CardNo_); record_number(LimitNo_); record_number(PositiveLimt_); record_number(NegativeLimit_); record_number(HomeSensor_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_Remote_Limit_Enable(uint16_t CardNo_, uint16_t LimitNo_, uint16_t Enable_) {
  begin_call(__func__); record_number(CardNo_); record_number(LimitNo_); record_number(Enable_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_Remote_Limit_Status(uint16_t CardNo_, uint16_t LimitNo_, uint16_t *PEL_Trigger_sts_, uint16_t *NEL_Trigger_sts_, uint16_t *ORG_Trigger_sts_, int16_t *Motion_Dir_, uint16_t *Limit_Status_) {
  begin_call(__func__); record_number(CardNo_); record_number(LimitNo_); record_output(); record_output(); record_output(); record_output(); record_output();
  FILL(PEL_Trigger_sts_, 2, 1);
  FILL(NEL_Trigger_sts_, 3, 1);
  FILL(ORG_Trigger_sts_, 4, 1);
  FILL(Motion_Dir_, 5, 1);
  FILL(Limit_Status_, 6, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_G31_Set_Info(uint16_t CardNo_, uint16_t u16_Group_, uint16_t NodeID_, uint16_t SlotID_, uint16_t u16_DiPolarity_, uint16_t u16_DiBitNo_, double f64_McDec_, uint16_t enable_) {
  begin_call(__func__); record_number(CardNo_); record_number(u16_Group_); record_number(NodeID_); record_number(SlotID_); record_number(u16_DiPolarity_); record_number(u16_DiBitNo_); record_number(f64_McDec_); record_number(enable_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_start_g31(uint16_t CardNo_, uint16_t u16_Group_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t *DistArrary_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tphase1_, double Tphase2_, uint16_t m_curve_, uint16_t m_r_a_) {
  begin_call(__func__); record_number(CardNo_); record_number(u16_Group_); record_number(AxisNum_); RECORD_LIST(NodeID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)); RECORD_LIST(SlotID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)); RECORD_LIST(DistArrary_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)); record_number(StrVel_); record_number(ConstVel_); record_number(EndVel_); record_number(Tphase1_); record_number(Tphase2_); record_number(m_curve_); record_number(m_r_a_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_G31_Get_Fbk(uint16_t CardNo_, uint16_t u16_Group_, uint16_t *pu16_State_, int32_t *pi32_Fbk_, uint16_t *enable_) {
  begin_call(__func__); record_number(CardNo_); record_number(u16_Group_); record_output(); record_output(); record_output();
  FILL(pu16_State_, 2, 1);
  FILL(pi32_Fbk_, 3, 0);
  FILL(enable_, 4, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_01ph_alm_polarity(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t polarity_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(polarity_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_01ph_org_polarity(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t polarity_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(polarity_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_01_ph_inposition(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t poswindow_time_, uint32_t poswindow_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(poswindow_time_); record_number(poswindow_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_01_ph_inposition(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *poswindow_time_, uint32_t *poswindow_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_output(); record_output();
  FILL(poswindow_time_, 3, 1);
  FILL(poswindow_, 4, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_Set_Stepping_Move_rate(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint8_t MoveRatio_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(MoveRatio_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_Get_Stepping_Move_rate(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint8_t *MoveRatio_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_output();
  FILL(MoveRatio_, 3, 1);
  return end_call();
}

#if !defined(DISPATCHER)
int16_t DMC_CALL _DMC_01_set_04pi_org_polarity(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t polarity_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(polarity_);
  return end_call();
}
#endif

int16_t DMC_CALL _DMC_01_set_rm_04pi_md2_feedback_mode(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t mode_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(mode_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_rm_04pi_home_config_Tdec(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t Tdec_, uint32_t enable_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(Tdec_); record_number(enable_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_rm_04pi_home_config_Tdec(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *Tdec_, uint16_t *enable_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_output(); record_output();
  FILL(Tdec_, 3, 1);
  FILL(enable_, 4, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_rm_04pi_Home_counter_Delay_time(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Delay_time_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(Delay_time_);
  return end_call();
}

#if !defined(DISPATCHER)
int16_t DMC_CALL _DMC_01_04pi_md1_get_mc_error_code(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *error_code_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_output();
  FILL(error_code_, 3, 1);
  return end_call();
}
#endif

int16_t DMC_CALL _DMC_01_get_04da_Output_range(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t *range_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(channelno_); record_output();
  FILL(range_, 4, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_rm_04da_read_control_register(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t *control_register_data_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(channelno_); record_output();
  FILL(control_register_data_, 4, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_start_v3_sphere_xyz(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t pos1_x_, int32_t pos1_y_, int32_t pos1_z_, int32_t pos2_x_, int32_t pos2_y_, int32_t pos2_z_, int32_t StrVel_, int32_t MaxVel_, int32_t EndVel_, double Tacc_, double Tdec_, uint16_t m_curve_, uint16_t m_r_a_) {
  begin_call(__func__); record_number(CardNo_); RECORD_LIST(NodeID_, 3); RECORD_LIST(SlotID_, 3); record_number(pos1_x_); record_number(pos1_y_); record_number(pos1_z_); record_number(pos2_x_); record_number(pos2_y_); record_number(pos2_z_); record_number(StrVel_); record_number(MaxVel_); record_number(EndVel_); record_number(Tacc_); record_number(Tdec_); record_number(m_curve_); record_number(m_r_a_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_start_v3_msbrline_move(uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, uint16_t ArcNodeBit_, int32_t *DistArray_, int32_t *DistArray2_, uint16_t Mode_, double Parameter_, double SpdRatio_, double Angle1_, double Angle2_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tphase1_, double Tphase2_, uint16_t m_curve_, uint16_t m_r_a_) {
  begin_call(__func__); record_number(CardNo_); record_number(AxisNum_); RECORD_LIST(NodeID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)); RECORD_LIST(SlotID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)); record_number(ArcNodeBit_); RECORD_LIST(DistArray_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)); RECORD_LIST(DistArray2_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)); record_number(Mode_); record_number(Parameter_); record_number(SpdRatio_); record_number(Angle1_); record_number(Angle2_); record_number(StrVel_); record_number(ConstVel_); record_number(EndVel_); record_number(Tphase1_); record_number(Tphase2_); record_number(m_curve_); record_number(m_r_a_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_multi_table_V3_move(uint16_t CardNo_, uint16_t MotionNum_, uint16_t NodeID_, uint16_t SlotID_, int32_t *Dist_, int32_t StrVel_, int32_t *ConstVel_, int32_t EndVel_, double *Tphase_, double Tdec_, uint16_t m_curve_, uint16_t m_r_a_) {
  begin_call(__func__); record_number(CardNo_); record_number(MotionNum_); record_number(NodeID_); record_number(SlotID_); RECORD_LIST(Dist_, (uint64_t)(MotionNum_ > 0 ? MotionNum_ : 0)); record_number(StrVel_); RECORD_LIST(ConstVel_, (uint64_t)(MotionNum_ > 0 ? MotionNum_ : 0)); record_number(EndVel_); RECORD_LIST(Tphase_, (uint64_t)(MotionNum_ > 0 ? MotionNum_ : 0)); record_number(Tdec_); record_number(m_curve_); record_number(m_r_a_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_start_v3_multi_axes_arc(uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, double Angle_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tphase1_, double Tphase2_, uint16_t m_curve_, uint16_t m_r_a_) {
  begin_call(__func__); record_number(CardNo_); record_number(AxisNum_); RECORD_LIST(NodeID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)); RECORD_LIST(SlotID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)); record_number(Center_X_); record_number(Center_Y_); record_number(Angle_); record_number(StrVel_); record_number(ConstVel_); record_number(EndVel_); record_number(Tphase1_); record_number(Tphase2_); record_number(m_curve_); record_number(m_r_a_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_start_prov_multi_axes_arc(uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, double Angle_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tphase1_, double Tphase2_, uint16_t m_curve_, uint16_t m_r_a_) {
  begin_call(__func__); record_number(CardNo_); record_number(AxisNum_); RECORD_LIST(NodeID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)); RECORD_LIST(SlotID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)); record_number(Center_X_); record_number(Center_Y_); record_number(Angle_); record_number(StrVel_); record_number(ConstVel_); record_number(EndVel_); record_number(Tphase1_); record_number(Tphase2_); record_number(m_curve_); record_number(m_r_a_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_start_v3_heli_multi_axes_move(uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, int32_t *Dist_, int32_t Depth_, int32_t Pitch_, int16_t Dir_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tphase1_, double Tphase2_, uint16_t m_curve_, uint16_t m_r_a_) {
  begin_call(__func__); record_number(CardNo_); record_number(AxisNum_); RECORD_LIST(NodeID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)); RECORD_LIST(SlotID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)); record_number(Center_X_); record_number(Center_Y_); RECORD_LIST(Dist_, 0); record_number(Depth_); record_number(Pitch_); record_number(Dir_); record_number(StrVel_); record_number(ConstVel_); record_number(EndVel_); record_number(Tphase1_); record_number(Tphase2_); record_number(m_curve_); record_number(m_r_a_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_start_multiarc(uint16_t CardNo_, uint16_t AxesNum_, uint16_t *NodeID_, uint16_t *SlotID_, uint16_t ArcBit_, uint16_t HelixBit_, uint16_t ArcMode_, int32_t *CenterPoint_, int32_t *EndPoint_, double Angle_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tacc_, double Tdec_, uint16_t Curve_mode_, uint16_t AbsMode_) {
  begin_call(__func__); record_number(CardNo_); record_number(AxesNum_); RECORD_LIST(NodeID_, (uint64_t)(AxesNum_ > 0 ? AxesNum_ : 0)); RECORD_LIST(SlotID_, (uint64_t)(AxesNum_ > 0 ? AxesNum_ : 0)); record_number(ArcBit_); record_number(HelixBit_); record_number(ArcMode_); RECORD_LIST(CenterPoint_, 0); RECORD_LIST(EndPoint_, 0); record_number(Angle_); record_number(StrVel_); record_number(ConstVel_); record_number(EndVel_); record_number(Tacc_); record_number(Tdec_); record_number(Curve_mode_); record_number(AbsMode_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_Start_Multi_Arc(uint16_t CardNo_, uint16_t AxesNum_, uint16_t *AxisArray_, uint16_t *SlotID_, int32_t *DistArray_, uint16_t SpeedMode_, uint16_t ArcMode_, uint16_t *Axis_index_, int32_t *CenterPoint_, int32_t *EndPoint_, double Angle_, uint16_t Dir_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tacc_, double Tdec_, uint16_t Curve_mode_, uint16_t AbsMode_) {
  begin_call(__func__); record_number(CardNo_); record_number(AxesNum_); RECORD_LIST(AxisArray_, (uint64_t)(AxesNum_ > 0 ? AxesNum_ : 0)); RECORD_LIST(SlotID_, (uint64_t)(AxesNum_ > 0 ? AxesNum_ : 0)); RECORD_LIST(DistArray_, (uint64_t)(AxesNum_ > 0 ? AxesNum_ : 0)); record_number(SpeedMode_); record_number(ArcMode_); RECORD_LIST(Axis_index_, 0); RECORD_LIST(CenterPoint_, 2); RECORD_LIST(EndPoint_, 2); record_number(Angle_); record_number(Dir_); record_number(StrVel_); record_number(ConstVel_); record_number(EndVel_); record_number(Tacc_); record_number(Tdec_); record_number(Curve_mode_); record_number(AbsMode_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_Start_Arc_follow(uint16_t CardNo_, uint16_t AxesNum_, uint16_t *AxisArray_, uint16_t *SlotID_, uint16_t ArcMode_, uint16_t *Arc_Axis_index_, uint16_t master_axis_index_, int32_t *CenterPoint_, int32_t *EndPoint_, double Angle_, uint16_t Dir_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tacc_, double Tdec_, uint16_t Curve_mode_, uint16_t AbsMode_) {
  begin_call(__func__); record_number(CardNo_); record_number(AxesNum_); RECORD_LIST(AxisArray_, (uint64_t)(AxesNum_ > 0 ? AxesNum_ : 0)); RECORD_LIST(SlotID_, (uint64_t)(AxesNum_ > 0 ? AxesNum_ : 0)); record_number(ArcMode_); RECORD_LIST(Arc_Axis_index_, 2); record_number(master_axis_index_); RECORD_LIST(CenterPoint_, 2); RECORD_LIST(EndPoint_, 2); record_number(Angle_); record_number(Dir_); record_number(StrVel_); record_number(ConstVel_); record_number(EndVel_); record_number(Tacc_); record_number(Tdec_); record_number(Curve_mode_); record_number(AbsMode_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_Start_Move_Spiral_Circle(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t center_x_, int32_t center_y_, int32_t spiral_interval_, uint32_t spiral_angle_, int32_t StrVel_, int32_t MaxVel_, int32_t EndVel_, double Tacc_, double Tdec_, int16_t Curve_mode_, int16_t m_r_a_) {
  begin_call(__func__); record_number(CardNo_); RECORD_LIST(NodeID_, 2); RECORD_LIST(SlotID_, 2); record_number(center_x_); record_number(center_y_); record_number(spiral_interval_); record_number(spiral_angle_); record_number(StrVel_); record_number(MaxVel_); record_number(EndVel_); record_number(Tacc_); record_number(Tdec_); record_number(Curve_mode_); record_number(m_r_a_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_Start_Move_Spiral2_Circle(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t center_x_, int32_t center_y_, int32_t end_x_, int32_t end_y_, uint16_t dir_, uint16_t circlenum_, int32_t StrVel_, int32_t MaxVel_, int32_t EndVel_, double Tacc_, double Tdec_, int16_t Curve_mode_, int16_t m_r_a_) {
  begin_call(__func__); record_number(CardNo_); RECORD_LIST(NodeID_, 2); RECORD_LIST(SlotID_, 2); record_number(center_x_); record_number(center_y_); record_number(end_x_); record_number(end_y_); record_number(dir_); record_number(circlenum_); record_number(StrVel_); record_number(MaxVel_); record_number(EndVel_); record_number(Tacc_); record_number(Tdec_); record_number(Curve_mode_); record_number(m_r_a_);
  return end_call();
}

int16_t DMC_CALL _misc_app_get_ellipse_para(double x0_, double y0_, double x1_, double y1_, double x2_, double y2_, double *center_x_, double *center_y_, double *radius_) {
  begin_call(__func__); record_number(x0_); record_number(y0_); record_number(x1_); record_number(y1_); record_number(x2_); record_number(y2_); record_output(); record_output(); record_output();
  FILL_FLOATS(center_x_, 6, 1);
  FILL_FLOATS(center_y_, 7, 1);
  FILL_FLOATS(radius_, 8, 1);
  return end_call();
}

#if !defined(DISPATCHER)
int16_t DMC_CALL _misc_app_get_spiral_endpoint(int32_t start_X_, int32_t start_Y_, int32_t center_X_, int32_t center_Y_, int32_t spiral_interval_, int32_t spiral_angle_, int32_t *end_x_, int32_t *end_y_) {
  begin_call(__func__); record_number(start_X_); record_number(start_Y_); record_number(center_X_); record_number(center_Y_); record_number(spiral_interval_); record_number(spiral_angle_); record_output(); record_output();
  FILL(end_x_, 6, 1);
  FILL(end_y_, 7, 1);
  return end_call();
}
#endif

int16_t DMC_CALL _DMC_01_MotionBuf_Set_Crd_Parameters(uint16_t CardNo_, uint16_t TableNo_, uint16_t AxisNum_, uint16_t *AxisArray_, int32_t SycMaxVel_, int32_t SycMaxAcc_, uint16_t S_Curve_Time_, uint16_t Max_IO_Advance_Time_, uint16_t SetOriginFlag_, int32_t *OriginPos_) {
  begin_call(__func__); record_number(CardNo_); record_number(TableNo_); record_number(AxisNum_); RECORD_LIST(AxisArray_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)); record_number(SycMaxVel_); record_number(SycMaxAcc_); record_number(S_Curve_Time_); record_number(Max_IO_Advance_Time_); record_number(SetOriginFlag_); RECORD_LIST(OriginPos_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0));
  return end_call();
}

int16_t DMC_CALL _DMC_01_MotionBuf_Get_Crd_Parameters(uint16_t CardNo_, uint16_t TableNo_, uint16_t *AxisNum_, uint16_t *AxisArray_, int32_t *SycMaxVel_, int32_t *SycMaxAcc_, uint16_t *S_Curve_Time_, uint16_t *Max_IO_Advance_Time_, uint16_t *SetOriginFlag_, int32_t *OriginPos_) {
  begin_call(__func__); record_number(CardNo_); record_number(TableNo_); record_output(); record_output(); record_output(); record_output(); record_output(); record_output(); record_output(); record_output();
  FILL(AxisNum_, 2, 1);
  FILL(AxisArray_, 3, 12);
  FILL(SycMaxVel_, 4, 1);
  FILL(SycMaxAcc_, 5, 1);
  FILL(S_Curve_Time_, 6, 1);
  FILL(Max_IO_Advance_Time_, 7, 1);
  FILL(SetOriginFlag_, 8, 1);
  FILL(OriginPos_, 9, 12);
  return end_call();
}

int16_t DMC_CALL _DMC_01_MotionBuf_Clear_Crd(uint16_t CardNo_, uint16_t TableNo_, uint16_t FifoNo_) {
  begin_call(__func__); record_number(CardNo_); record_number(TableNo_); record_number(FifoNo_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_MotionBuf_Line_MultiAxis(uint16_t CardNo_, uint16_t TableNo_, int32_t *TargetPosition_, int32_t SynTargetVel_, int32_t SynEndVel_, int32_t SynAcc_, uint16_t AbsMode_, uint16_t FifoNo_) {
  begin_call(__func__); record_number(CardNo_); record_number(TableNo_); RECORD_LIST(TargetPosition_, 12); record_number(SynTargetVel_); record_number(SynEndVel_); record_number(SynAcc_); record_number(AbsMode_); record_number(FifoNo_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_MotionBuf_Line_MultiAxis_G00(uint16_t CardNo_, uint16_t TableNo_, int32_t *TargetPosition_, int32_t SynTargetVel_, int32_t SynAcc_, uint16_t AbsMode_, uint16_t FifoNo_) {
  begin_call(__func__); record_number(CardNo_); record_number(TableNo_); RECORD_LIST(TargetPosition_, 12); record_number(SynTargetVel_); record_number(SynAcc_); record_number(AbsMode_); record_number(FifoNo_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_MotionBuf_Line_MultiAxis2(uint16_t CardNo_, uint16_t TableNo_, uint16_t AxisNum_, uint16_t *Line_Axis_, int32_t *TargetPosition_, int32_t SynTargetVel_, int32_t SynEndVel_, int32_t SynAcc_, uint16_t AbsMode_, uint16_t FifoNo_) {
  begin_call(__func__); record_number(CardNo_); record_number(TableNo_); record_number(AxisNum_); RECORD_LIST(Line_Axis_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)); RECORD_LIST(TargetPosition_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)); record_number(SynTargetVel_); record_number(SynEndVel_); record_number(SynAcc_); record_number(AbsMode_); record_number(FifoNo_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_MotionBuf_Line_MultiAxis2_G00(uint16_t CardNo_, uint16_t TableNo_, uint16_t AxisNum_, uint16_t *Line_Axis_, int32_t *TargetPosition_, int32_t SynTargetVel_, int32_t SynAcc_, uint16_t AbsMode_, uint16_t FifoNo_) {
  begin_call(__func__); record_number(CardNo_); record_number(TableNo_); record_number(AxisNum_); RECORD_LIST(Line_Axis_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)); RECORD_LIST(TargetPosition_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)); record_number(SynTargetVel_); record_number(SynAcc_); record_number(AbsMode_); record_number(FifoNo_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_MotionBuf_Arc_Radius(uint16_t CardNo_, uint16_t TableNo_, uint16_t *Arc_Axis_, int32_t *Arc_TargetPosition_, int32_t Radius_, uint16_t CircleDir_, int32_t SynTargetVel_, int32_t SynEndVel_, int32_t SynAcc_, uint16_t AbsMode_, uint16_t FifoNo_) {
  begin_call(__func__); record_number(CardNo_); record_number(TableNo_); RECORD_LIST(Arc_Axis_, 2); RECORD_LIST(Arc_TargetPosition_, 2); record_number(Radius_); record_number(CircleDir_); record_number(SynTargetVel_); record_number(SynEndVel_); record_number(SynAcc_); record_number(AbsMode_); record_number(FifoNo_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_MotionBuf_Arc_CenterPos(uint16_t CardNo_, uint16_t TableNo_, uint16_t *Arc_Axis_, int32_t *TargetPosition_, int32_t *CenterPos_, uint16_t CircleDir_, int32_t SynTargetVel_, int32_t SynEndVel_, int32_t SynAcc_, uint16_t AbsMode_, uint16_t FifoNo_) {
  begin_call(__func__); record_number(CardNo_); record_number(TableNo_); RECORD_LIST(Arc_Axis_, 2); RECORD_LIST(TargetPosition_, 2); RECORD_LIST(CenterPos_, 2); record_number(CircleDir_); record_number(SynTargetVel_); record_number(SynEndVel_); record_number(SynAcc_); record_number(AbsMode_); record_number(FifoNo_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_MotionBuf_Arc_MidPos(uint16_t CardNo_, uint16_t TableNo_, uint16_t *Arc_Axis_, int32_t *Arc_TargetPosition_, int32_t *Arc_MidTargetPosition_, int32_t SynTargetVel_, int32_t SynEndVel_, int32_t SynAcc_, uint16_t AbsMode_, uint16_t FifoNo_) {
  begin_call(__func__); record_number(CardNo_); record_number(TableNo_); RECORD_LIST(Arc_Axis_, 0); RECORD_LIST(Arc_TargetPosition_, 0); RECORD_LIST(Arc_MidTargetPosition_, 0); record_number(SynTargetVel_); record_number(SynEndVel_); record_number(SynAcc_); record_number(AbsMode_); record_number(FifoNo_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_MotionBuf_Helix(uint16_t CardNo_, uint16_t TableNo_, uint16_t *Helix_Axis_, int32_t *CenterPos_, int32_t Depth_, int32_t Pitch_, int16_t HelixDir_, int32_t SynTargetVel_, int32_t SynEndVel_, int32_t SynAcc_, uint16_t AbsMode_, uint16_t FifoNo_) {
  begin_call(__func__); record_number(CardNo_); record_number(TableNo_); RECORD_LIST(Helix_Axis_, 3); RECORD_LIST(CenterPos_, 2); record_number(Depth_); record_number(Pitch_); record_number(HelixDir_); record_number(SynTargetVel_); record_number(SynEndVel_); record_number(SynAcc_); record_number(AbsMode_); record_number(FifoNo_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_MotionBuf_MultiAxis_Arc1(uint16_t CardNo_, uint16_t TableNo_, uint16_t FollowAxisNum_, uint16_t *Axis_Array_, int32_t *CenterPos_, double Angle_, uint16_t CircleDir_, int32_t *Follow_TargetPosition_, int32_t SynTargetVel_, int32_t SynEndVel_, int32_t SynAcc_, uint16_t SpeedMode_, uint16_t AbsMode_, uint16_t FifoNo_) {
  begin_call(__func__); record_number(CardNo_); record_number(TableNo_); record_number(FollowAxisNum_); RECORD_LIST(Axis_Array_, 0); RECORD_LIST(CenterPos_, 2); record_number(Angle_); record_number(CircleDir_); RECORD_LIST(Follow_TargetPosition_, (uint64_t)(FollowAxisNum_ > 0 ? FollowAxisNum_ : 0)); record_number(SynTargetVel_); record_number(SynEndVel_); record_number(SynAcc_); record_number(SpeedMode_); record_number(AbsMode_); record_number(FifoNo_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_MotionBuf_MultiAxis_Arc2(uint16_t CardNo_, uint16_t TableNo_, uint16_t FollowAxisNum_, uint16_t *Axis_Array_, int32_t *Arc_TargetPosition_, double Angle_, uint16_t CircleDir_, int32_t *Follow_TargetPosition_, int32_t SynTargetVel_, int32_t SynEndVel_, int32_t SynAcc_, uint16_t SpeedMode_, uint16_t AbsMode_, uint16_t FifoNo_) {
  begin_call(__func__); record_number(CardNo_); record_number(TableNo_); record_number(FollowAxisNum_); RECORD_LIST(Axis_Array_, 0); RECORD_LIST(Arc_TargetPosition_, 2); record_number(Angle_); record_number(CircleDir_); RECORD_LIST(Follow_TargetPosition_, (uint64_t)(FollowAxisNum_ > 0 ? FollowAxisNum_ : 0)); record_number(SynTargetVel_); record_number(SynEndVel_); record_number(SynAcc_); record_number(SpeedMode_); record_number(AbsMode_); record_number(FifoNo_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_MotionBuf_MultiAxis_Arc3(uint16_t CardNo_, uint16_t TableNo_, uint16_t FollowAxisNum_, uint16_t *Axis_Array_, int32_t *Arc_TargetPosition_, int32_t *CenterPos_, uint16_t CircleDir_, int32_t *Follow_TargetPosition_, int32_t SynTargetVel_, int32_t SynEndVel_, int32_t SynAcc_, uint16_t SpeedMode_, uint16_t AbsMode_, uint16_t FifoNo_) {
  begin_call(__func__); record_number(CardNo_); record_number(TableNo_); record_number(FollowAxisNum_); RECORD_LIST(Axis_Array_, 0); RECORD_LIST(Arc_TargetPosition_, 2); RECORD_LIST(CenterPos_, 2); record_number(CircleDir_); RECORD_LIST(Follow_TargetPosition_, (uint64_t)(FollowAxisNum_ > 0 ? FollowAxisNum_ : 0)); record_number(SynTargetVel_); record_number(SynEndVel_); record_number(SynAcc_); record_number(SpeedMode_); record_number(AbsMode_); record_number(FifoNo_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_MotionBuf_MultiAxis_Arc4(uint16_t CardNo_, uint16_t TableNo_, uint16_t FollowAxisNum_, uint16_t *Axis_Array_, int32_t *Arc_TargetPosition_, int32_t *Arc_MidPosition_, int32_t *Follow_TargetPosition_, int32_t SynTargetVel_, int32_t SynEndVel_, int32_t SynAcc_, uint16_t SpeedMode_, uint16_t AbsMode_, uint16_t FifoNo_) {
  begin_call(__func__); record_number(CardNo_); record_number(TableNo_); record_number(FollowAxisNum_); RECORD_LIST(Axis_Array_, 0); RECORD_LIST(Arc_TargetPosition_, 0); RECORD_LIST(Arc_MidPosition_, 0); RECORD_LIST(Follow_TargetPosition_, (uint64_t)(FollowAxisNum_ > 0 ? FollowAxisNum_ : 0)); record_number(SynTargetVel_); record_number(SynEndVel_); record_number(SynAcc_); record_number(SpeedMode_); record_number(AbsMode_); record_number(FifoNo_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_MotionBuf_Arc_follow(uint16_t CardNo_, uint16_t TableNo_, uint16_t AxesNum_, uint16_t *AxisArray_, uint16_t ArcMode_, uint16_t *Arc_Axis_index_, uint16_t master_axis_index_, int32_t *CenterPoint_, int32_t *EndPoint_, double Angle_, uint16_t Dir_, int32_t SynTargetVel_, int32_t SynEndVel_, int32_t SynAcc_, uint16_t AbsMode_, uint16_t FifoNo_) {
  begin_call(__func__); record_number(CardNo_); record_number(TableNo_); record_number(AxesNum_); RECORD_LIST(AxisArray_, (uint64_t)(AxesNum_ > 0 ? AxesNum_ : 0)); record_number(ArcMode_); RECORD_LIST(Arc_Axis_index_, 2); record_number(master_axis_index_); RECORD_LIST(CenterPoint_, 2); RECORD_LIST(EndPoint_, 2); record_number(Angle_); record_number(Dir_); record_number(SynTargetVel_); record_number(SynEndVel_); record_number(SynAcc_); record_number(AbsMode_); record_number(FifoNo_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_MotionBuf_BufMove(uint16_t CardNo_, uint16_t TableNo_, uint16_t AxisNo_, int32_t Distance_, int32_t TargetVel_, int32_t Acceleration_, uint16_t AbsMode_, uint16_t BufMove_Mode_, uint16_t FifoNo_) {
  begin_call(__func__); record_number(CardNo_); record_number(TableNo_); record_number(AxisNo_); record_number(Distance_); record_number(TargetVel_); record_number(Acceleration_); record_number(AbsMode_); record_number(BufMove_Mode_); record_number(FifoNo_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_MotionBuf_BufGear(uint16_t CardNo_, uint16_t TableNo_, uint16_t GearAxisNo_, int32_t Distance_, uint16_t FifoNo_) {
  begin_call(__func__); record_number(CardNo_); record_number(TableNo_); record_number(GearAxisNo_); record_number(Distance_); record_number(FifoNo_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_MotionBuf_IOControl(uint16_t CardNo_, uint16_t TableNo_, uint16_t IO_Control_Num_, uint16_t *IO_Array_, uint16_t FifoNo_) {
  begin_call(__func__); record_number(CardNo_); record_number(TableNo_); record_number(IO_Control_Num_); RECORD_LIST(IO_Array_, (uint64_t)(IO_Control_Num_ > 0 ? IO_Control_Num_ : 0) * 4); record_number(FifoNo_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_MotionBuf_Advanced_IOControl(uint16_t CardNo_, uint16_t TableNo_, uint16_t IO_Control_Num_, uint16_t *IO_Array_, uint16_t Time_, uint16_t Mode_, uint16_t FifoNo_) {
  begin_call(__func__); record_number(CardNo_); record_number(TableNo_); record_number(IO_Control_Num_); RECORD_LIST(IO_Array_, (uint64_t)(IO_Control_Num_ > 0 ? IO_Control_Num_ : 0) * 4); record_number(Time_); record_number(Mode_); record_number(FifoNo_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_MotionBuf_Delay(uint16_t CardNo_, uint16_t TableNo_, double DelayTime_, uint16_t FifoNo_) {
  begin_call(__func__); record_number(CardNo_); record_number(TableNo_); record_number(DelayTime_); record_number(FifoNo_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_MotionBuf_SoftLimit_On(uint16_t CardNo_, uint16_t TableNo_, uint16_t CD_AxisNo_, int16_t LimitType_, uint16_t Mode_, uint16_t FifoNo_) {
  begin_call(__func__); record_number(CardNo_); record_number(TableNo_); record_number(CD_AxisNo_); record_number(LimitType_); record_number(Mode_); record_number(FifoNo_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_MotionBuf_SoftLimit_Off(uint16_t CardNo_, uint16_t TableNo_, uint16_t CD_AxisNo_, int16_t LimitType_, uint16_t FifoNo_) {
  begin_call(__func__); record_number(CardNo_); record_number(TableNo_); record_number(CD_AxisNo_); record_number(LimitType_); record_number(FifoNo_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_MotionBuf_SetUserSegNum(uint16_t CardNo_, uint16_t TableNo_, int32_t SegNum_, uint16_t FifoNo_) {
  begin_call(__func__); record_number(CardNo_); record_number(TableNo_); record_number(SegNum_); record_number(FifoNo_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_MotionBuf_GetUserSegNum(uint16_t CardNo_, uint16_t TableNo_, int32_t *SegNum_, uint16_t FifoNo_) {
  begin_call(__func__); record_number(CardNo_); record_number(TableNo_); record_output(); record_number(FifoNo_);
  FILL(SegNum_, 2, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_MotionBuf_Set_LookAhead_Parameters(uint16_t CardNo_, uint16_t TableNo_, int32_t RefSwerveSpd_, uint16_t ArcSpdModify_, int32_t ArcRefSpeed_, int32_t ArcRefRadius_, uint16_t FifoNo_) {
  begin_call(__func__); record_number(CardNo_); record_number(TableNo_); record_number(RefSwerveSpd_); record_number(ArcSpdModify_); record_number(ArcRefSpeed_); record_number(ArcRefRadius_); record_number(FifoNo_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_MotionBuf_Start(uint16_t CardNo_, uint16_t TableNo_, uint16_t FifoNo_) {
  begin_call(__func__); record_number(CardNo_); record_number(TableNo_); record_number(FifoNo_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_MotionBuf_Stop(uint16_t CardNo_, uint16_t TableNo_, uint16_t FifoNo_, uint16_t Mode_) {
  begin_call(__func__); record_number(CardNo_); record_number(TableNo_); record_number(FifoNo_); record_number(Mode_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_MotionBuf_Single_Step(uint16_t CardNo_, uint16_t TableNo_, uint16_t FifoNo_, uint16_t Enable_) {
  begin_call(__func__); record_number(CardNo_); record_number(TableNo_); record_number(FifoNo_); record_number(Enable_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_MotionBuf_Clear_Buffer(uint16_t CardNo_, uint16_t TableNo_, uint16_t FifoNo_) {
  begin_call(__func__); record_number(CardNo_); record_number(TableNo_); record_number(FifoNo_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_MotionBuf_Disable(uint16_t CardNo_, uint16_t TableNo_, uint16_t FifoNo_) {
  begin_call(__func__); record_number(CardNo_); record_number(TableNo_); record_number(FifoNo_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_MotionBuf_Set_Stop_Deceleration(uint16_t CardNo_, uint16_t TableNo_, int32_t DecSmoothStop_, int32_t DecAbruptStop_) {
  begin_call(__func__); record_number(CardNo_); record_number(TableNo_); record_number(DecSmoothStop_); record_number(DecAbruptStop_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_MotionBuf_Get_Stop_Deceleration(uint16_t CardNo_, uint16_t TableNo_, int32_t *DecSmoothStop_, int32_t *DecAbruptStop_) {
  begin_call(__func__); record_number(CardNo_); record_number(TableNo_); record_output(); record_output();
  FILL(DecSmoothStop_, 2, 1);
  FILL(DecAbruptStop_, 3, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_MotionBuf_Feedrate_Override(uint16_t CardNo_, uint16_t TableNo_, double SynVelRatio_) {
  begin_call(__func__); record_number(CardNo_); record_number(TableNo_); record_number(SynVelRatio_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_MotionBuf_Get_Feedrate_Override(uint16_t CardNo_, uint16_t TableNo_, double *SynVelRatio_) {
  begin_call(__func__); record_number(CardNo_); record_number(TableNo_); record_output();
  FILL_FLOATS(SynVelRatio_, 2, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_MotionBuf_Get_Motion_Status(uint16_t CardNo_, uint16_t TableNo_, uint16_t *Status_, int32_t *MD_BlockNum_, uint16_t FifoNo_) {
  begin_call(__func__); record_number(CardNo_); record_number(TableNo_); record_output(); record_output(); record_number(FifoNo_);
  FILL(Status_, 2, 1);
  FILL(MD_BlockNum_, 3, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_MotionBuf_Get_Remain_Buffer_Size(uint16_t CardNo_, uint16_t TableNo_, int32_t *RemainBufSize_, uint16_t FifoNo_) {
  begin_call(__func__); record_number(CardNo_); record_number(TableNo_); record_output(); record_number(FifoNo_);
  FILL(RemainBufSize_, 2, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_MotionBuf_Get_Position(uint16_t CardNo_, uint16_t TableNo_, int32_t *Now_Position_, int32_t *Now_Position_org_) {
  begin_call(__func__); record_number(CardNo_); record_number(TableNo_); record_output(); record_output();
  FILL(Now_Position_, 2, 12);
  FILL(Now_Position_org_, 3, 12);
  return end_call();
}

#if !defined(DISPATCHER)
int16_t DMC_CALL _DMC_01_MotionBuf_TargetPos(uint16_t CardNo_, uint16_t TableNo_, int32_t *Target_Position_, uint16_t FifoNo_) {
  begin_call(__func__); record_number(CardNo_); record_number(TableNo_); record_output(); record_number(FifoNo_);
  FILL(Target_Position_, 2, 12);
  return end_call();
}
#endif

int16_t DMC_CALL _DMC_01_MotionBuf_Get_Velocity(uint16_t CardNo_, uint16_t TableNo_, int32_t *CurrentSpeed_) {
  begin_call(__func__); record_number(CardNo_); record_number(TableNo_); record_output();
  FILL(CurrentSpeed_, 2, 1);
  return end_call();
}

#if !defined(DISPATCHER)
int16_t DMC_CALL _DMC_01_MotionBuf_IOControl_Status(uint16_t CardNo_, uint16_t *IO_Control_Num_, uint16_t *IO_Array_) {
  begin_call(__func__); record_number(CardNo_); record_output(); record_output();
  FILL(IO_Control_Num_, 1, 1);
  FILL(IO_Array_, 2, 0);
  return end_call();
}
#endif

int16_t DMC_CALL _DMC_01_MotionBuf_Set_G00_Check(uint16_t CardNo_, uint16_t TableNo_, uint16_t Check_Time_, int32_t *Error_Range_, uint16_t Enable_) {
  begin_call(__func__); record_number(CardNo_); record_number(TableNo_); record_number(Check_Time_); RECORD_LIST(Error_Range_, 0); record_number(Enable_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_MotionBuf_Get_G00_Check(uint16_t CardNo_, uint16_t TableNo_, uint16_t *Check_Time_, int32_t *Error_Range_, uint16_t *Enable_) {
  begin_call(__func__); record_number(CardNo_); record_number(TableNo_); record_output(); record_output(); record_output();
  FILL(Check_Time_, 2, 1);
  FILL(Error_Range_, 3, 0);
  FILL(Enable_, 4, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_MotionBuf_Get_G00_Check_Flag(uint16_t CardNo_, uint16_t TableNo_, uint16_t *Check_G00_Flag_) {
  begin_call(__func__); record_number(CardNo_); record_number(TableNo_); record_output();
  FILL(Check_G00_Flag_, 2, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_MotionBuf_Get_G00_Check_match(uint16_t CardNo_, uint16_t TableNo_, int32_t *feedback_) {
  begin_call(__func__); record_number(CardNo_); record_number(TableNo_); record_output();
  FILL(feedback_, 2, 0);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_scurve_rate(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t scurve_rate_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(scurve_rate_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_acc_dec_2_slop(uint16_t CardNo_, uint16_t time_slop_enable_) {
  begin_call(__func__); record_number(CardNo_); record_number(time_slop_enable_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_normalamf_enable(uint16_t CardNo_, uint16_t afteramf_Num_, uint16_t enable_) {
  begin_call(__func__); record_number(CardNo_); record_number(afteramf_Num_); record_number(enable_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_axis_normalamf_enable(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t filterTime_, uint16_t enable_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(filterTime_); record_number(enable_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_ROUNDING(uint16_t CardNo_, uint16_t Enable_) {
  begin_call(__func__); record_number(CardNo_); record_number(Enable_);
  return end_call();
}

#ifdef CARD_LIBRARY
int16_t DMC_CALL _DMC_01_set_cv_mode(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t flag_const_v_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(flag_const_v_);
  return end_call();
}
#else
int16_t DMC_CALL _DMC_01_set_cv_mode(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t flag_const_v_, uint16_t flag_dec_c_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(flag_const_v_); record_number(flag_dec_c_);
  return end_call();
}
#endif

int16_t DMC_CALL _DMC_01_set_interrutp_buffer(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_reference_pos_move_config(uint16_t CardNo_, uint16_t MasterNodeID_, uint16_t MasterSlotID_, uint16_t SlaveNodeID_, uint16_t SlaveSlotID_, int32_t ReferencePos_, int16_t Dir_) {
  begin_call(__func__); record_number(CardNo_); record_number(MasterNodeID_); record_number(MasterSlotID_); record_number(SlaveNodeID_); record_number(SlaveSlotID_); record_number(ReferencePos_); record_number(Dir_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_buffer_correlation_master_slave(uint16_t CardNo_, uint16_t Slave_Node_Num_, uint16_t Master_NodeID_, uint16_t *Slave_NodeID_, uint16_t Slave_SlotID_, int16_t Enable_) {
  begin_call(__func__); record_number(CardNo_); record_number(Slave_Node_Num_); record_number(Master_NodeID_); RECORD_LIST(Slave_NodeID_, (uint64_t)(Slave_Node_Num_ > 0 ? Slave_Node_Num_ : 0)); record_number(Slave_SlotID_); record_number(Enable_);
  return end_call();
}

#if !defined(DISPATCHER)
int16_t DMC_CALL _DMC_01_buffer_correlation_master(int16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t Enable_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(Enable_);
  return end_call();
}
#endif

#if !defined(DISPATCHER)
int16_t DMC_CALL _DMC_01_buffer_correlation(int16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t Enable_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(Enable_);
  return end_call();
}
#endif

int16_t DMC_CALL _DMC_01_buffer_correlation_status(uint16_t CardNo_, uint16_t *Master_NodeID_, uint16_t *correlation_NodeID_, uint16_t *correlation_enable_) {
  begin_call(__func__); record_number(CardNo_); record_output(); record_output(); record_output();
  FILL(Master_NodeID_, 1, 0);
  FILL(correlation_NodeID_, 2, 0);
  FILL(correlation_enable_, 3, 0);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_cam_enable(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t on_off_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(on_off_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_cam_mode(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Mode_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(Mode_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_cam_pitch(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t pitch_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(pitch_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_cam_org(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t Dir_, int32_t orgpos_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(Dir_); record_number(orgpos_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_cam_table(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t Dir_, int32_t *table_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(Dir_); RECORD_LIST(table_, 10001);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_cam_table2(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t Dir_, int32_t *table_, int32_t Num_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(Dir_); RECORD_LIST(table_, (uint64_t)(Num_ > 0 ? Num_ : 0)); record_number(Num_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_position_without_Compensation(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t *pos_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_output();
  FILL(pos_, 3, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_Start_PVT(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, double *Position_, double *Time_, double *Velocity_, int32_t MotionCnt_, uint16_t m_r_a_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); RECORD_LIST(Position_, (uint64_t)(MotionCnt_ > 0 ? MotionCnt_ : 0)); RECORD_LIST(Time_, (uint64_t)(MotionCnt_ > 0 ? MotionCnt_ : 0)); RECORD_LIST(Velocity_, (uint64_t)(MotionCnt_ > 0 ? MotionCnt_ : 0)); record_number(MotionCnt_); record_number(m_r_a_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_Start_PVTComplete(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, double *Position_, double *Time_, double Str_Vel_, double End_Vel_, int32_t MotionCnt_, uint16_t m_r_a_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); RECORD_LIST(Position_, (uint64_t)(MotionCnt_ > 0 ? MotionCnt_ : 0)); RECORD_LIST(Time_, (uint64_t)(MotionCnt_ > 0 ? MotionCnt_ : 0)); record_number(Str_Vel_); record_number(End_Vel_); record_number(MotionCnt_); record_number(m_r_a_);
  return end_call();
}

#if !defined(DISPATCHER)
int16_t DMC_CALL _DMC_01_Start_PVT_Enable(uint16_t CardNo_, uint16_t AxisNum_, uint16_t *AxisArray_) {
  begin_call(__func__); record_number(CardNo_); record_number(AxisNum_); RECORD_LIST(AxisArray_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0));
  return end_call();
}
#endif

int16_t DMC_CALL _DMC_01_get_PVT_cnt(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t *count_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_output();
  FILL(count_, 3, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_rm_input_single_value(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t port_, uint16_t bitno_, uint16_t *value_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(port_); record_number(bitno_); record_output();
  FILL(value_, 5, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_rm_output_single_value(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t port_, uint16_t bitno_, uint16_t *value_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(port_); record_number(bitno_); record_output();
  FILL(value_, 5, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_rm_output_single_value(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t port_, uint16_t bitno_, uint16_t value_) {
  begin_call(__func__); record_number(CardNo_); record_number(NodeID_); record_number(SlotID_); record_number(port_); record_number(bitno_); record_number(value_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_start_tablemotion(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int16_t TableNo_, int32_t *PositionData_, int32_t DataSize_, int16_t AxisNum_, int32_t MaxVel_, double Tacc_Tdec_, uint16_t AMFNum_, uint16_t cycle_, uint32_t *Motion_No_, int32_t *IOCtl_) {
  begin_call(__func__); record_number(CardNo_); RECORD_LIST(NodeID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)); RECORD_LIST(SlotID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)); record_number(TableNo_); RECORD_LIST(PositionData_, (uint64_t)(DataSize_ > 0 ? DataSize_ : 0) * (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)); record_number(DataSize_); record_number(AxisNum_); record_number(MaxVel_); record_number(Tacc_Tdec_); record_number(AMFNum_); record_number(cycle_); RECORD_LIST(Motion_No_, (uint64_t)(DataSize_ > 0 ? DataSize_ : 0)); RECORD_LIST(IOCtl_, (uint64_t)(DataSize_ > 0 ? DataSize_ : 0));
  return end_call();
}

int16_t DMC_CALL _DMC_01_start_tablemotion2(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int16_t TableNo_, int32_t *PositionData_, int32_t *MaxVelocity_, int32_t DataSize_, int16_t AxisNum_, double Tacc_Tdec_, uint16_t AMFNum_, uint16_t cycle_, uint32_t *Motion_No_, int32_t *IOCtl_) {
  begin_call(__func__); record_number(CardNo_); RECORD_LIST(NodeID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)); RECORD_LIST(SlotID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)); record_number(TableNo_); RECORD_LIST(PositionData_, (uint64_t)(DataSize_ > 0 ? DataSize_ : 0) * (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)); RECORD_LIST(MaxVelocity_, (uint64_t)(DataSize_ > 0 ? DataSize_ : 0)); record_number(DataSize_); record_number(AxisNum_); record_number(Tacc_Tdec_); record_number(AMFNum_); record_number(cycle_); RECORD_LIST(Motion_No_, (uint64_t)(DataSize_ > 0 ? DataSize_ : 0)); RECORD_LIST(IOCtl_, (uint64_t)(DataSize_ > 0 ? DataSize_ : 0));
  return end_call();
}

int16_t DMC_CALL _DMC_01_start_tablemotion3(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int16_t TableNo_, int32_t *PositionData_, int32_t *Ref_Absolute_Pos_, int32_t *MaxVelocity_, int32_t DataSize_, int16_t AxisNum_, double Tacc_Tdec_, uint16_t AMFNum_, uint16_t cycle_, uint32_t *ArcBit_, uint32_t *Motion_No_, double *Delay_CycleCount_, uint16_t Abs_Mode_, int32_t *IOCtl_) {
  begin_call(__func__); record_number(CardNo_); RECORD_LIST(NodeID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)); RECORD_LIST(SlotID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)); record_number(TableNo_); RECORD_LIST(PositionData_, (uint64_t)(DataSize_ > 0 ? DataSize_ : 0) * (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)); RECORD_LIST(Ref_Absolute_Pos_, 0); RECORD_LIST(MaxVelocity_, (uint64_t)(DataSize_ > 0 ? DataSize_ : 0)); record_number(DataSize_); record_number(AxisNum_); record_number(Tacc_Tdec_); record_number(AMFNum_); record_number(cycle_); RECORD_LIST(ArcBit_, (uint64_t)(DataSize_ > 0 ? DataSize_ : 0)); RECORD_LIST(Motion_No_, (uint64_t)(DataSize_ > 0 ? DataSize_ : 0)); RECORD_LIST(Delay_CycleCount_, (uint64_t)(DataSize_ > 0 ? DataSize_ : 0)); record_number(Abs_Mode_); RECORD_LIST(IOCtl_, (uint64_t)(DataSize_ > 0 ? DataSize_ : 0));
  return end_call();
}

int16_t DMC_CALL _DMC_01_start_tablemotion_cyclemode(uint16_t CardNo_, int16_t TableNo_) {
  begin_call(__func__); record_number(CardNo_); record_number(TableNo_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_start_tablemotion_buffer(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int16_t TableNo_, int32_t *PositionData_, int32_t DataSize_, int16_t AxisNum_, int32_t MaxVel_, double Tacc_Tdec_, uint16_t Single_Step_Enable_, uint32_t *Motion_No_, uint16_t AMFNum_, int32_t *IOCtl_) {
  begin_call(__func__); record_number(CardNo_); RECORD_LIST(NodeID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)); RECORD_LIST(SlotID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)); record_number(TableNo_); RECORD_LIST(PositionData_, (uint64_t)(DataSize_ > 0 ? DataSize_ : 0) * (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)); record_number(DataSize_); record_number(AxisNum_); record_number(MaxVel_); record_number(Tacc_Tdec_); record_number(Single_Step_Enable_); RECORD_LIST(Motion_No_, (uint64_t)(DataSize_ > 0 ? DataSize_ : 0)); record_number(AMFNum_); RECORD_LIST(IOCtl_, (uint64_t)(DataSize_ > 0 ? DataSize_ : 0));
  return end_call();
}

int16_t DMC_CALL _DMC_01_start_tablemotion_buffer2(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int16_t TableNo_, int32_t *PositionData_, int32_t *MaxVelocity_, int32_t DataSize_, int16_t AxisNum_, double Tacc_Tdec_, uint16_t Single_Step_Enable_, uint32_t *Motion_No_, uint16_t AMFNum_, int32_t *IOCtl_) {
  begin_call(__func__); record_number(CardNo_); RECORD_LIST(NodeID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)); RECORD_LIST(SlotID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)); record_number(TableNo_); RECORD_LIST(PositionData_, (uint64_t)(DataSize_ > 0 ? DataSize_ : 0) * (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)); RECORD_LIST(MaxVelocity_, (uint64_t)(DataSize_ > 0 ? DataSize_ : 0)); record_number(DataSize_); record_number(AxisNum_); record_number(Tacc_Tdec_); record_number(Single_Step_Enable_); RECORD_LIST(Motion_No_, (uint64_t)(DataSize_ > 0 ? DataSize_ : 0)); record_number(AMFNum_); RECORD_LIST(IOCtl_, (uint64_t)(DataSize_ > 0 ? DataSize_ : 0));
  return end_call();
}

int16_t DMC_CALL _DMC_01_start_tablemotion_buffer3(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int16_t TableNo_, int32_t *PositionData_, int32_t *Ref_Absolute_Pos_, int32_t *MaxVelocity_, int32_t DataSize_, int16_t AxisNum_, double Tacc_Tdec_, uint16_t Single_Step_Enable_, uint32_t *ArcBit_, uint32_t *Motion_No_, double *Delay_CycleCount_, uint16_t AMFNum_, uint16_t Abs_Mode_, int32_t *IOCtl_) {
  begin_call(__func__); record_number(CardNo_); RECORD_LIST(NodeID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)); RECORD_LIST(SlotID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)); record_number(TableNo_); RECORD_LIST(PositionData_, (uint64_t)(DataSize_ > 0 ? DataSize_ : 0) * (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)); RECORD_LIST(Ref_Absolute_Pos_, 0); RECORD_LIST(MaxVelocity_, (uint64_t)(DataSize_ > 0 ? DataSize_ : 0)); record_number(DataSize_); record_number(AxisNum_); record_number(Tacc_Tdec_); record_number(Single_Step_Enable_); RECORD_LIST(ArcBit_, (uint64_t)(DataSize_ > 0 ? DataSize_ : 0)); RECORD_LIST(Motion_No_, (uint64_t)(DataSize_ > 0 ? DataSize_ : 0)); RECORD_LIST(Delay_CycleCount_, (uint64_t)(DataSize_ > 0 ? DataSize_ : 0)); record_number(AMFNum_); record_number(Abs_Mode_); RECORD_LIST(IOCtl_, (uint64_t)(DataSize_ > 0 ? DataSize_ : 0));
  return end_call();
}

int16_t DMC_CALL _DMC_01_start_tablemotion_profile_planning(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int16_t TableNo_, int32_t *AccDec_, int32_t *PositionData_, int32_t DataSize_, int16_t AxisNum_, int32_t *MaxVel_, double InitialVel_Ratio_, int32_t *IOCtl_, uint32_t *Motion_No_) {
  begin_call(__func__); record_number(CardNo_); RECORD_LIST(NodeID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)); RECORD_LIST(SlotID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)); record_number(TableNo_); RECORD_LIST(AccDec_, 0); RECORD_LIST(PositionData_, (uint64_t)(DataSize_ > 0 ? DataSize_ : 0) * (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)); record_number(DataSize_); record_number(AxisNum_); RECORD_LIST(MaxVel_, 0); record_number(InitialVel_Ratio_); RECORD_LIST(IOCtl_, (uint64_t)(DataSize_ > 0 ? DataSize_ : 0)); RECORD_LIST(Motion_No_, (uint64_t)(DataSize_ > 0 ? DataSize_ : 0));
  return end_call();
}

int16_t DMC_CALL _DMC_01_start_tablemotion_profile_planning2(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int16_t TableNo_, int32_t *AccDec_, int32_t *PositionData_, int32_t *Ref_Absolute_Pos_, int32_t DataSize_, int16_t AxisNum_, int32_t *MaxVel_, double InitialVel_Ratio_, int32_t *IOCtl_, uint32_t *ArcBit_, uint32_t *Motion_No_, double *Delay_CycleCount_, uint16_t Abs_Mode_) {
  begin_call(__func__); record_number(CardNo_); RECORD_LIST(NodeID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)); RECORD_LIST(SlotID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)); record_number(TableNo_); RECORD_LIST(AccDec_, 0); RECORD_LIST(PositionData_, (uint64_t)(DataSize_ > 0 ? DataSize_ : 0) * (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)); RECORD_LIST(Ref_Absolute_Pos_, 0); record_number(DataSize_); record_number(AxisNum_); RECORD_LIST(MaxVel_, 0); record_number(InitialVel_Ratio_); RECORD_LIST(IOCtl_, (uint64_t)(DataSize_ > 0 ? DataSize_ : 0)); RECORD_LIST(ArcBit_, (uint64_t)(DataSize_ > 0 ? DataSize_ : 0)); RECORD_LIST(Motion_No_, (uint64_t)(DataSize_ > 0 ? DataSize_ : 0)); RECORD_LIST(Delay_CycleCount_, (uint64_t)(DataSize_ > 0 ? DataSize_ : 0)); record_number(Abs_Mode_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_start_tablemotion_profile_planning_para(uint16_t CardNo_, int16_t TableNo_, int32_t NanoSmoothDecectionLength_, int32_t RefTurnOnSpd_, int16_t CurveDecectionFlag_, int32_t CurveDecectionLength_, double CurveDecectionAngle_, int32_t ArcRefSpeed_, int32_t ArcRefRadius_) {
  begin_call(__func__); record_number(CardNo_); record_number(TableNo_); record_number(NanoSmoothDecectionLength_); record_number(RefTurnOnSpd_); record_number(CurveDecectionFlag_); record_number(CurveDecectionLength_); record_number(CurveDecectionAngle_); record_number(ArcRefSpeed_); record_number(ArcRefRadius_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_start_tablemotion_profilemode(uint16_t CardNo_, int16_t TableNo_) {
  begin_call(__func__); record_number(CardNo_); record_number(TableNo_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_start_tableMotion_profileMode_data_flying_photography(uint16_t CardNo_, int16_t TableNo_, int32_t *PositionData_, int32_t DataSize_, uint16_t *AxisArray_, uint16_t *SlotArray_, int32_t *MaxVel_, int32_t *AccDecLimit_, int32_t Remain_Dist_, int32_t Stage2_Velocity_, double InitialVel_Ratio_, int32_t *IOControl_) {
  begin_call(__func__); record_number(CardNo_); record_number(TableNo_); RECORD_LIST(PositionData_, 0); record_number(DataSize_); RECORD_LIST(AxisArray_, 0); RECORD_LIST(SlotArray_, 0); RECORD_LIST(MaxVel_, 0); RECORD_LIST(AccDecLimit_, 0); record_number(Remain_Dist_); record_number(Stage2_Velocity_); record_number(InitialVel_Ratio_); RECORD_LIST(IOControl_, (uint64_t)(DataSize_ > 0 ? DataSize_ : 0));
  return end_call();
}

int16_t DMC_CALL _DMC_01_start_tableMotion_profileMode_data_flying_position(uint16_t CardNo_, int16_t TableNo_, int32_t *DataSize_, int32_t *PositionData_) {
  begin_call(__func__); record_number(CardNo_); record_number(TableNo_); record_output(); record_output();
  FILL(DataSize_, 2, 1);
  FILL(PositionData_, 3, 0);
  return end_call();
}

int16_t DMC_CALL _DMC_01_tablemotion_feedrate_overwrite(uint16_t CardNo_, int16_t TableNo_, int32_t ratio_, double sec_) {
  begin_call(__func__); record_number(CardNo_); record_number(TableNo_); record_number(ratio_); record_number(sec_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_tablemotion_feedhold(uint16_t CardNo_, int16_t TableNo_, uint16_t On_Off_, double sec_) {
  begin_call(__func__); record_number(CardNo_); record_number(TableNo_); record_number(On_Off_); record_number(sec_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_tablemotion_blending_ratio(uint16_t CardNo_, int16_t TableNo_, uint32_t Ratio_) {
  begin_call(__func__); record_number(CardNo_); record_number(TableNo_); record_number(Ratio_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_set_tablemotion_ioctl_mapping(uint16_t CardNo_, int16_t TableNo_, uint16_t ionum_, uint16_t NodeID_, uint16_t SlotID_, uint16_t iobit_) {
  begin_call(__func__); record_number(CardNo_); record_number(TableNo_); record_number(ionum_); record_number(NodeID_); record_number(SlotID_); record_number(iobit_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_TableMotion_Single_Step(uint16_t CardNo_, int16_t TableNo_, uint16_t Enable_) {
  begin_call(__func__); record_number(CardNo_); record_number(TableNo_); record_number(Enable_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_Execute_Single_Step(uint16_t CardNo_, int16_t TableNo_) {
  begin_call(__func__); record_number(CardNo_); record_number(TableNo_);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_tablemotion_length(uint16_t CardNo_, int16_t TableNo_, int32_t *cnt_) {
  begin_call(__func__); record_number(CardNo_); record_number(TableNo_); record_output();
  FILL(cnt_, 2, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_tablemotion_cycle(uint16_t CardNo_, int16_t TableNo_, int32_t *cycle_) {
  begin_call(__func__); record_number(CardNo_); record_number(TableNo_); record_output();
  FILL(cycle_, 2, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_tablemotion_feedrate(uint16_t CardNo_, int16_t TableNo_, int16_t *feedrate_) {
  begin_call(__func__); record_number(CardNo_); record_number(TableNo_); record_output();
  FILL(feedrate_, 2, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_tablemotion_current_speed(uint16_t CardNo_, int16_t TableNo_, int32_t *CurrentSpeed_) {
  begin_call(__func__); record_number(CardNo_); record_number(TableNo_); record_output();
  FILL(CurrentSpeed_, 2, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_get_tablemotion_vector_speed(uint16_t CardNo_, int16_t TableNo_, double *vectorspeed_) {
  begin_call(__func__); record_number(CardNo_); record_number(TableNo_); record_output();
  FILL_FLOATS(vectorspeed_, 2, 1);
  return end_call();
}

int16_t DMC_CALL _DMC_01_Get_TableMotion_Now_MotionNo(uint16_t CardNo_, int16_t TableNo_, uint32_t *MotionNo_) {
  begin_call(__func__); record_number(CardNo_); record_number(TableNo_); record_output();
  FILL(MotionNo_, 2, 1);
  return end_call();
}
