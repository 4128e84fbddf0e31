// Generated from spec/. Do not edit: change the spec and run `generate`.
#include "../forward.h"

DMC_EXPORT int16_t DMC_CALL _DMC_01_open(int16_t *existcard_) {
  const argument arguments[] = { ARRAY_OUT(existcard_, 1), END };
  return forward_open(0x67f2470d, arguments);
}

DMC_EXPORT void DMC_CALL _DMC_01_close(void) {
  const argument arguments[] = { END };
  forward_close(0x9b3685c5, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_CardNo_seq(uint16_t CardNo_seq_, uint16_t *CardNo_) {
  const argument arguments[] = { VALUE(CardNo_seq_), ARRAY_OUT(CardNo_, 1), END };
  return forward_anytime(0x804cb8b3, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_pci_initial(uint16_t CardNo_) {
  const argument arguments[] = { VALUE(CardNo_), END };
  return forward(0x877cfa2e, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_card_version(uint16_t CardNo_, uint16_t *ver_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_OUT(ver_, 1), END };
  return forward(0x21ef26fb, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_initial_bus(uint16_t CardNo_) {
  const argument arguments[] = { VALUE(CardNo_), END };
  return forward(0x11f58e41, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_start_ring(uint16_t CardNo_, uint8_t RingNo_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(RingNo_), END };
  return forward(0x1fe59a40, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_device_table(uint16_t CardNo_, uint16_t *value_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_OUT(value_, 1), END };
  return forward(0x85bf622e, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_node_table(uint16_t CardNo_, uint32_t *NodeIDTable_) {
  const argument arguments[] = { VALUE(CardNo_), FIRST_OUT(NodeIDTable_, 4), END };
  return forward(0xcb9d2b23, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_check_card_running(uint16_t CardNo_, uint16_t *running_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_OUT(running_, 1), END };
  return forward(0x68bad794, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_reset_card(uint16_t CardNo_) {
  const argument arguments[] = { VALUE(CardNo_), END };
  return forward(0x08359873, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_check_nodeno(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *exist_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), ARRAY_OUT(exist_, 1), END };
  return forward(0xa1df262f, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_master_connect_status(uint16_t CardNo_, uint16_t *Protocal_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_OUT(Protocal_, 1), END };
  return forward(0xd113c4a0, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_mailbox_Error(uint16_t CardNo_, uint32_t *error_cnt_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_OUT(error_cnt_, 1), END };
  return forward(0x933fe79c, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_mailbox_cnt(uint16_t CardNo_, uint32_t *PC_cnt_, uint32_t *DSP_cnt_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_OUT(PC_cnt_, 1), ARRAY_OUT(DSP_cnt_, 1), END };
  return forward(0x1c35b691, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_dsp_cnt(uint16_t CardNo_, uint32_t *int_cnt_, uint32_t *main_cnt_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_OUT(int_cnt_, 1), ARRAY_OUT(main_cnt_, 1), END };
  return forward(0xb22ce9fd, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_dio_output(uint16_t CardNo_, uint16_t On_Off_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(On_Off_), END };
  return forward(0x10f21330, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_dio_output(uint16_t CardNo_, uint16_t *On_Off_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_OUT(On_Off_, 1), END };
  return forward(0x43ad7dc6, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_dio_input(uint16_t CardNo_, uint16_t *On_Off_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_OUT(On_Off_, 1), END };
  return forward(0xb7eb369c, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_cycle_time(uint16_t CardNo_, int32_t *time_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_OUT(time_, 1), END };
  return forward(0x749bbd55, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_initial_bus2(void) {
  const argument arguments[] = { END };
  return forward(0xa138c7be, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_motion_cnt(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *pc_mc_cnt_, uint16_t *dsp_mc_cnt_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), ARRAY_OUT(pc_mc_cnt_, 1), ARRAY_OUT(dsp_mc_cnt_, 1), END };
  return forward(0x68a81ac1, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_read_servo_parameter(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t group_, uint16_t idx_, uint32_t *data_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(group_), VALUE(idx_), ARRAY_OUT(data_, 1), END };
  return forward(0x40bfd02f, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_write_servo_parameter(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t group_, uint16_t idx_, uint32_t data_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(group_), VALUE(idx_), VALUE(data_), END };
  return forward(0x5c8160a9, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_check_canopen_lock(uint16_t CardNo_, uint16_t *lock_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_OUT(lock_, 1), END };
  return forward(0x45d5162e, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_canopen_ret(uint16_t CardNo_, uint16_t *COBID_, uint8_t *value_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_OUT(COBID_, 1), ARRAY_OUT(value_, 8), END };
  return forward(0xcb4d3a11, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_pdo_mode(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Enable_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(Enable_), END };
  return forward(0xa1a17f52, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_send_message(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Index_, uint16_t SubIdx_, uint16_t DataType_, uint16_t Value0_, uint16_t Value1_, uint16_t Value2_, uint16_t Value3_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(Index_), VALUE(SubIdx_), VALUE(DataType_), VALUE(Value0_), VALUE(Value1_), VALUE(Value2_), VALUE(Value3_), END };
  return forward(0x52a0ef95, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_send_message3(uint16_t CardNo_, uint16_t *Index_, uint16_t *SubIdx_, uint16_t *DataType_, uint16_t *Value0_, uint16_t *Value1_, uint16_t *Value2_, uint16_t *Value3_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_IN(Index_, 12), ARRAY_IN(SubIdx_, 12), ARRAY_IN(DataType_, 12), ARRAY_IN(Value0_, 12), ARRAY_IN(Value1_, 12), ARRAY_IN(Value2_, 12), ARRAY_IN(Value3_, 12), END };
  return forward(0x88cae9f7, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_read_message(uint16_t CardNo_, uint16_t *Cmd_, uint16_t *COBID_, uint16_t *SubIdx_, uint16_t *Value0_, uint16_t *Value1_, uint16_t *Value2_, uint16_t *Value3_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_OUT(Cmd_, 1), ARRAY_OUT(COBID_, 1), ARRAY_OUT(SubIdx_, 1), ARRAY_OUT(Value0_, 1), ARRAY_OUT(Value1_, 1), ARRAY_OUT(Value2_, 1), ARRAY_OUT(Value3_, 1), END };
  return forward(0x7d01ab00, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_read_message2(uint16_t CardNo_, uint16_t NodeID_, uint16_t *Cmd_, uint16_t *COBID_, uint16_t *SubIdx_, uint16_t *Value0_, uint16_t *Value1_, uint16_t *Value2_, uint16_t *Value3_, uint16_t *cnt_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), ARRAY_OUT(Cmd_, 1), ARRAY_OUT(COBID_, 1), ARRAY_OUT(SubIdx_, 1), ARRAY_OUT(Value0_, 1), ARRAY_OUT(Value1_, 1), ARRAY_OUT(Value2_, 1), ARRAY_OUT(Value3_, 1), ARRAY_OUT(cnt_, 1), END };
  return forward(0x18c84a63, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_message(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Index_, uint16_t SubIdx_, uint16_t *Cmd_, uint16_t *COBID_, uint16_t *SubIndex_, uint16_t *Value0_, uint16_t *Value1_, uint16_t *Value2_, uint16_t *Value3_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(Index_), VALUE(SubIdx_), ARRAY_OUT(Cmd_, 1), ARRAY_OUT(COBID_, 1), ARRAY_OUT(SubIndex_, 1), ARRAY_OUT(Value0_, 1), ARRAY_OUT(Value1_, 1), ARRAY_OUT(Value2_, 1), ARRAY_OUT(Value3_, 1), END };
  return forward(0x3fa12ca2, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_reset_sdo_choke(uint16_t CardNo_) {
  const argument arguments[] = { VALUE(CardNo_), END };
  return forward(0x04c000e9, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_sdo_retry_history(uint16_t CardNo_, uint32_t *cnt_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_OUT(cnt_, 1), END };
  return forward(0x2cc7046a, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_sdo_driver_speed_profile(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t MaxVel_, double acc_, double dec_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(MaxVel_), VALUE(acc_), VALUE(dec_), END };
  return forward(0x35deb567, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_start_sdo_driver_r_move(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Distance_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(Distance_), END };
  return forward(0x80f8e187, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_start_sdo_driver_a_move(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Position_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(Position_), END };
  return forward(0x031f9006, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_start_sdo_driver_new_position_move(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Position_, uint16_t abs_rel_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(Position_), VALUE(abs_rel_), END };
  return forward(0x04c6c320, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_home_config(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Mode_, int32_t offset_, uint16_t lowSpeed_, uint16_t highSpeed_, double acc_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(Mode_), VALUE(offset_), VALUE(lowSpeed_), VALUE(highSpeed_), VALUE(acc_), END };
  return forward(0x310f7bd5, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_home_move(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), END };
  return forward(0x306efcea, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_escape_home_move(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), END };
  return forward(0x6f2fc591, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_velocity_mode(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, double Tacc_, double Tdec_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(Tacc_), VALUE(Tdec_), END };
  return forward(0xaa6a3e11, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_velocity(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t rpm_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(rpm_), END };
  return forward(0xa098b92a, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_velocity_stop(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t stop_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(stop_), END };
  return forward(0xe17d35ea, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_velocity_torque_limit(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t torque_limit_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(torque_limit_), END };
  return forward(0xf5226eaa, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_rpm(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t *rpm_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), ARRAY_OUT(rpm_, 1), END };
  return forward(0x9212ba14, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_torque_mode(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t slope_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(slope_), END };
  return forward(0x3917d151, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_torque(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t ratio_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(ratio_), END };
  return forward(0x3a145d8d, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_torque_stop(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t stop_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(stop_), END };
  return forward(0x8e9a282a, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_torque_velocity_limit(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t velocity_limit_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(velocity_limit_), END };
  return forward(0xb7af545a, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_ipo_set_svon(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t ON_OFF_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(ON_OFF_), END };
  return forward(0x5aceebe2, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_buffer_length(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *bufferLength_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), ARRAY_OUT(bufferLength_, 1), END };
  return forward(0x4e6d3a9d, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_command_buf_clear(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), END };
  return forward(0x734e2ec7, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_buf_dwell(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t dwell_cnt_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(dwell_cnt_), END };
  return forward(0x55ac52da, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_group(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, uint16_t NodeID_Num_, uint16_t enable_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_IN(NodeID_, (uint64_t)(NodeID_Num_ > 0 ? NodeID_Num_ : 0)), ARRAY_IN(SlotID_, (uint64_t)(NodeID_Num_ > 0 ? NodeID_Num_ : 0)), VALUE(NodeID_Num_), VALUE(enable_), END };
  return forward(0xd6938470, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_emg_stop(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), END };
  return forward(0x3b2b50a9, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_sd_stop(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, double Tdec_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(Tdec_), END };
  return forward(0xe004de8d, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_sd_abort(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, double Tdec_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(Tdec_), END };
  return forward(0x467dd1b0, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_sd_mode(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t mode_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(mode_), END };
  return forward(0x88fcb15a, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_motion_done(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *MC_status_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), ARRAY_OUT(MC_status_, 1), END };
  return forward(0x436ae43e, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_motion_status(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t *MC_status_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), ARRAY_OUT(MC_status_, 1), END };
  return forward(0x8de5d856, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_command(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t *cmd_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), ARRAY_OUT(cmd_, 1), END };
  return forward(0x84bf2b9b, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_command(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t cmd_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(cmd_), END };
  return forward(0xa2daa0d0, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_position(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t *pos_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), ARRAY_OUT(pos_, 1), END };
  return forward(0xf0978e49, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_position(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t pos_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(pos_), END };
  return forward(0xad9fc845, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_target_pos(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t *pos_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), ARRAY_OUT(pos_, 1), END };
  return forward(0x6588fbb0, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_torque(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t *torque_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), ARRAY_OUT(torque_, 1), END };
  return forward(0x260d6e8a, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_current_speed(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t *speed_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), ARRAY_OUT(speed_, 1), END };
  return forward(0x4f90e4f5, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_current_speed_rpm(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t *rpm_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), ARRAY_OUT(rpm_, 1), END };
  return forward(0x30db345e, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_soft_limit(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t PLimit_, int32_t NLimit_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(PLimit_), VALUE(NLimit_), END };
  return forward(0xc9f431b4, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_enable_soft_limit(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t Action_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(Action_), END };
  return forward(0x012fa41e, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_disable_soft_limit(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), END };
  return forward(0x0bbb905d, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_soft_limit_status(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *PLimit_sts_, uint16_t *NLimit_sts_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), ARRAY_OUT(PLimit_sts_, 1), ARRAY_OUT(NLimit_sts_, 1), END };
  return forward(0xca248079, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_start_tr_move(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Dist_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(Dist_), VALUE(StrVel_), VALUE(MaxVel_), VALUE(Tacc_), VALUE(Tdec_), END };
  return forward(0x82fce103, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_start_sr_move(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Dist_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(Dist_), VALUE(StrVel_), VALUE(MaxVel_), VALUE(Tacc_), VALUE(Tdec_), END };
  return forward(0xb81a5393, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_start_ta_move(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Dist_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(Dist_), VALUE(StrVel_), VALUE(MaxVel_), VALUE(Tacc_), VALUE(Tdec_), END };
  return forward(0x7162c0fa, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_start_sa_move(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Dist_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(Dist_), VALUE(StrVel_), VALUE(MaxVel_), VALUE(Tacc_), VALUE(Tdec_), END };
  return forward(0x76ac3399, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_p_change(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t NewPos_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(NewPos_), END };
  return forward(0x2f4e7299, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_v_change(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t NewSpeed_, double sec_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(NewSpeed_), VALUE(sec_), END };
  return forward(0xbd5780e1, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_start_tr_move_2seg(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Dist_, int32_t Dist2_, int32_t StrVel_, int32_t MaxVel_, int32_t MaxVel2_, double Tacc_, double Tsec_, double Tdec_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(Dist_), VALUE(Dist2_), VALUE(StrVel_), VALUE(MaxVel_), VALUE(MaxVel2_), VALUE(Tacc_), VALUE(Tsec_), VALUE(Tdec_), END };
  return forward(0xf9a3569d, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_start_sr_move_2seg(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Dist_, int32_t Dist2_, int32_t StrVel_, int32_t MaxVel_, int32_t MaxVel2_, double Tacc_, double Tsec_, double Tdec_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(Dist_), VALUE(Dist2_), VALUE(StrVel_), VALUE(MaxVel_), VALUE(MaxVel2_), VALUE(Tacc_), VALUE(Tsec_), VALUE(Tdec_), END };
  return forward(0xc974775c, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_start_ta_move_2seg(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Dist_, int32_t Dist2_, int32_t StrVel_, int32_t MaxVel_, int32_t MaxVel2_, double Tacc_, double Tsec_, double Tdec_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(Dist_), VALUE(Dist2_), VALUE(StrVel_), VALUE(MaxVel_), VALUE(MaxVel2_), VALUE(Tacc_), VALUE(Tsec_), VALUE(Tdec_), END };
  return forward(0xd1585395, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_start_sa_move_2seg(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Dist_, int32_t Dist2_, int32_t StrVel_, int32_t MaxVel_, int32_t MaxVel2_, double Tacc_, double Tsec_, double Tdec_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(Dist_), VALUE(Dist2_), VALUE(StrVel_), VALUE(MaxVel_), VALUE(MaxVel2_), VALUE(Tacc_), VALUE(Tsec_), VALUE(Tdec_), END };
  return forward(0xd5dba153, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_start_tr_move_2seg2(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Dist_, int32_t Dist2_, int32_t StrVel_, int32_t MaxVel_, int32_t MaxVel2_, double Tacc_, double Tsec_, double Tdec_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(Dist_), VALUE(Dist2_), VALUE(StrVel_), VALUE(MaxVel_), VALUE(MaxVel2_), VALUE(Tacc_), VALUE(Tsec_), VALUE(Tdec_), END };
  return forward(0x6610752a, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_start_sr_move_2seg2(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Dist_, int32_t Dist2_, int32_t StrVel_, int32_t MaxVel_, int32_t MaxVel2_, double Tacc_, double Tsec_, double Tdec_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(Dist_), VALUE(Dist2_), VALUE(StrVel_), VALUE(MaxVel_), VALUE(MaxVel2_), VALUE(Tacc_), VALUE(Tsec_), VALUE(Tdec_), END };
  return forward(0xb46d1819, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_start_ta_move_2seg2(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Dist_, int32_t Dist2_, int32_t StrVel_, int32_t MaxVel_, int32_t MaxVel2_, double Tacc_, double Tsec_, double Tdec_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(Dist_), VALUE(Dist2_), VALUE(StrVel_), VALUE(MaxVel_), VALUE(MaxVel2_), VALUE(Tacc_), VALUE(Tsec_), VALUE(Tdec_), END };
  return forward(0xbdf3e41e, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_start_sa_move_2seg2(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Dist_, int32_t Dist2_, int32_t StrVel_, int32_t MaxVel_, int32_t MaxVel2_, double Tacc_, double Tsec_, double Tdec_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(Dist_), VALUE(Dist2_), VALUE(StrVel_), VALUE(MaxVel_), VALUE(MaxVel2_), VALUE(Tacc_), VALUE(Tsec_), VALUE(Tdec_), END };
  return forward(0x11b9e249, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_feedrate_overwrite(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Mode_, int32_t New_Speed_, double sec_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(Mode_), VALUE(New_Speed_), VALUE(sec_), END };
  return forward(0x40ecb6b9, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_start_v3_move(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Dist_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tphase1_, double Tphase2_, uint16_t m_curve_, uint16_t m_r_a_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(Dist_), VALUE(StrVel_), VALUE(ConstVel_), VALUE(EndVel_), VALUE(Tphase1_), VALUE(Tphase2_), VALUE(m_curve_), VALUE(m_r_a_), END };
  return forward(0x46cfd915, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_start_tr_move_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t DisX_, int32_t DisY_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_IN(NodeID_, 2), ARRAY_IN(SlotID_, 2), VALUE(DisX_), VALUE(DisY_), VALUE(StrVel_), VALUE(MaxVel_), VALUE(Tacc_), VALUE(Tdec_), END };
  return forward(0x67fc12f5, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_start_sr_move_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t DisX_, int32_t DisY_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_IN(NodeID_, 2), ARRAY_IN(SlotID_, 2), VALUE(DisX_), VALUE(DisY_), VALUE(StrVel_), VALUE(MaxVel_), VALUE(Tacc_), VALUE(Tdec_), END };
  return forward(0xd222c4e3, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_start_ta_move_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t DisX_, int32_t DisY_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_IN(NodeID_, 2), ARRAY_IN(SlotID_, 2), VALUE(DisX_), VALUE(DisY_), VALUE(StrVel_), VALUE(MaxVel_), VALUE(Tacc_), VALUE(Tdec_), END };
  return forward(0x2ab65f71, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_start_sa_move_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t DisX_, int32_t DisY_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_IN(NodeID_, 2), ARRAY_IN(SlotID_, 2), VALUE(DisX_), VALUE(DisY_), VALUE(StrVel_), VALUE(MaxVel_), VALUE(Tacc_), VALUE(Tdec_), END };
  return forward(0x4ff35895, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_start_v3_move_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t DisX_, int32_t DisY_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tphase1_, double Tphase2_, uint16_t m_curve_, uint16_t m_r_a_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_IN(NodeID_, 2), ARRAY_IN(SlotID_, 2), VALUE(DisX_), VALUE(DisY_), VALUE(StrVel_), VALUE(ConstVel_), VALUE(EndVel_), VALUE(Tphase1_), VALUE(Tphase2_), VALUE(m_curve_), VALUE(m_r_a_), END };
  return forward(0xb25ed9f1, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_start_tr_arc_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, double Angle_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_IN(NodeID_, 2), ARRAY_IN(SlotID_, 2), VALUE(Center_X_), VALUE(Center_Y_), VALUE(Angle_), VALUE(StrVel_), VALUE(MaxVel_), VALUE(Tacc_), VALUE(Tdec_), END };
  return forward(0x8b4fda98, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_start_sr_arc_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, double Angle_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_IN(NodeID_, 2), ARRAY_IN(SlotID_, 2), VALUE(Center_X_), VALUE(Center_Y_), VALUE(Angle_), VALUE(StrVel_), VALUE(MaxVel_), VALUE(Tacc_), VALUE(Tdec_), END };
  return forward(0xc7ade608, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_start_ta_arc_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, double Angle_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_IN(NodeID_, 2), ARRAY_IN(SlotID_, 2), VALUE(Center_X_), VALUE(Center_Y_), VALUE(Angle_), VALUE(StrVel_), VALUE(MaxVel_), VALUE(Tacc_), VALUE(Tdec_), END };
  return forward(0xbd2ad096, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_start_sa_arc_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, double Angle_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_IN(NodeID_, 2), ARRAY_IN(SlotID_, 2), VALUE(Center_X_), VALUE(Center_Y_), VALUE(Angle_), VALUE(StrVel_), VALUE(MaxVel_), VALUE(Tacc_), VALUE(Tdec_), END };
  return forward(0xceb02bcb, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_start_tr_arc2_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t End_X_, int32_t End_Y_, double Angle_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_IN(NodeID_, 2), ARRAY_IN(SlotID_, 2), VALUE(End_X_), VALUE(End_Y_), VALUE(Angle_), VALUE(StrVel_), VALUE(MaxVel_), VALUE(Tacc_), VALUE(Tdec_), END };
  return forward(0xcf64c216, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_start_sr_arc2_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t End_X_, int32_t End_Y_, double Angle_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_IN(NodeID_, 2), ARRAY_IN(SlotID_, 2), VALUE(End_X_), VALUE(End_Y_), VALUE(Angle_), VALUE(StrVel_), VALUE(MaxVel_), VALUE(Tacc_), VALUE(Tdec_), END };
  return forward(0x07afc92b, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_start_ta_arc2_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t End_X_, int32_t End_Y_, double Angle_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_IN(NodeID_, 2), ARRAY_IN(SlotID_, 2), VALUE(End_X_), VALUE(End_Y_), VALUE(Angle_), VALUE(StrVel_), VALUE(MaxVel_), VALUE(Tacc_), VALUE(Tdec_), END };
  return forward(0xf54cd9ce, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_start_sa_arc2_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t End_X_, int32_t End_Y_, double Angle_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_IN(NodeID_, 2), ARRAY_IN(SlotID_, 2), VALUE(End_X_), VALUE(End_Y_), VALUE(Angle_), VALUE(StrVel_), VALUE(MaxVel_), VALUE(Tacc_), VALUE(Tdec_), END };
  return forward(0xa24d7be6, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_start_tr_arc3_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, int32_t End_X_, int32_t End_Y_, int16_t Dir_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_IN(NodeID_, 2), ARRAY_IN(SlotID_, 2), VALUE(Center_X_), VALUE(Center_Y_), VALUE(End_X_), VALUE(End_Y_), VALUE(Dir_), VALUE(StrVel_), VALUE(MaxVel_), VALUE(Tacc_), VALUE(Tdec_), END };
  return forward(0x79ccc9d2, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_start_sr_arc3_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, int32_t End_X_, int32_t End_Y_, int16_t Dir_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_IN(NodeID_, 2), ARRAY_IN(SlotID_, 2), VALUE(Center_X_), VALUE(Center_Y_), VALUE(End_X_), VALUE(End_Y_), VALUE(Dir_), VALUE(StrVel_), VALUE(MaxVel_), VALUE(Tacc_), VALUE(Tdec_), END };
  return forward(0xf4f17acf, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_start_ta_arc3_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, int32_t End_X_, int32_t End_Y_, int16_t Dir_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_IN(NodeID_, 2), ARRAY_IN(SlotID_, 2), VALUE(Center_X_), VALUE(Center_Y_), VALUE(End_X_), VALUE(End_Y_), VALUE(Dir_), VALUE(StrVel_), VALUE(MaxVel_), VALUE(Tacc_), VALUE(Tdec_), END };
  return forward(0x8b15ca05, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_start_sa_arc3_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, int32_t End_X_, int32_t End_Y_, int16_t Dir_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_IN(NodeID_, 2), ARRAY_IN(SlotID_, 2), VALUE(Center_X_), VALUE(Center_Y_), VALUE(End_X_), VALUE(End_Y_), VALUE(Dir_), VALUE(StrVel_), VALUE(MaxVel_), VALUE(Tacc_), VALUE(Tdec_), END };
  return forward(0x0b59162f, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_start_spiral_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, int32_t spiral_interval_, int32_t spiral_angle_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_, uint16_t m_curve_, uint16_t m_r_a_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_IN(NodeID_, 2), ARRAY_IN(SlotID_, 2), VALUE(Center_X_), VALUE(Center_Y_), VALUE(spiral_interval_), VALUE(spiral_angle_), VALUE(StrVel_), VALUE(MaxVel_), VALUE(Tacc_), VALUE(Tdec_), VALUE(m_curve_), VALUE(m_r_a_), END };
  return forward(0xe836b887, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_start_spiral2_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t center_x_, int32_t center_y_, int32_t end_x_, int32_t end_y_, uint16_t dir_, uint16_t circlenum_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_, uint16_t m_curve_, uint16_t m_r_a_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_IN(NodeID_, 2), ARRAY_IN(SlotID_, 2), VALUE(center_x_), VALUE(center_y_), VALUE(end_x_), VALUE(end_y_), VALUE(dir_), VALUE(circlenum_), VALUE(StrVel_), VALUE(MaxVel_), VALUE(Tacc_), VALUE(Tdec_), VALUE(m_curve_), VALUE(m_r_a_), END };
  return forward(0xa9c4e65c, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_start_v3_arc_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, double Angle_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tphase1_, double Tphase2_, uint16_t m_curve_, uint16_t m_r_a_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_IN(NodeID_, 2), ARRAY_IN(SlotID_, 2), VALUE(Center_X_), VALUE(Center_Y_), VALUE(Angle_), VALUE(StrVel_), VALUE(ConstVel_), VALUE(EndVel_), VALUE(Tphase1_), VALUE(Tphase2_), VALUE(m_curve_), VALUE(m_r_a_), END };
  return forward(0x86ab1b52, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_start_v3_arc2_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t End_X_, int32_t End_Y_, double Angle_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tphase1_, double Tphase2_, uint16_t m_curve_, uint16_t m_r_a_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_IN(NodeID_, 2), ARRAY_IN(SlotID_, 2), VALUE(End_X_), VALUE(End_Y_), VALUE(Angle_), VALUE(StrVel_), VALUE(ConstVel_), VALUE(EndVel_), VALUE(Tphase1_), VALUE(Tphase2_), VALUE(m_curve_), VALUE(m_r_a_), END };
  return forward(0xe64ca177, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_start_v3_arc3_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, int32_t End_x_, int32_t End_y_, int16_t Dir_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tphase1_, double Tphase2_, uint16_t m_curve_, uint16_t m_r_a_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_IN(NodeID_, 2), ARRAY_IN(SlotID_, 2), VALUE(Center_X_), VALUE(Center_Y_), VALUE(End_x_), VALUE(End_y_), VALUE(Dir_), VALUE(StrVel_), VALUE(ConstVel_), VALUE(EndVel_), VALUE(Tphase1_), VALUE(Tphase2_), VALUE(m_curve_), VALUE(m_r_a_), END };
  return forward(0x8759e901, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_start_v3_spiral_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, int32_t spiral_interval_, uint32_t spiral_angle_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tphase1_, double Tphase2_, uint16_t m_curve_, uint16_t m_r_a_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_IN(NodeID_, 2), ARRAY_IN(SlotID_, 2), VALUE(Center_X_), VALUE(Center_Y_), VALUE(spiral_interval_), VALUE(spiral_angle_), VALUE(StrVel_), VALUE(ConstVel_), VALUE(EndVel_), VALUE(Tphase1_), VALUE(Tphase2_), VALUE(m_curve_), VALUE(m_r_a_), END };
  return forward(0x0768d2d0, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_start_v3_spiral2_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t center_x_, int32_t center_y_, int32_t end_x_, int32_t end_y_, uint16_t dir_, uint16_t circlenum_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tphase1_, double Tphase2_, uint16_t m_curve_, uint16_t m_r_a_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_IN(NodeID_, 2), ARRAY_IN(SlotID_, 2), VALUE(center_x_), VALUE(center_y_), VALUE(end_x_), VALUE(end_y_), VALUE(dir_), VALUE(circlenum_), VALUE(StrVel_), VALUE(ConstVel_), VALUE(EndVel_), VALUE(Tphase1_), VALUE(Tphase2_), VALUE(m_curve_), VALUE(m_r_a_), END };
  return forward(0xb46e7284, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_start_tr_move_xyz(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t DisX_, int32_t DisY_, int32_t DisZ_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_IN(NodeID_, 3), ARRAY_IN(SlotID_, 3), VALUE(DisX_), VALUE(DisY_), VALUE(DisZ_), VALUE(StrVel_), VALUE(MaxVel_), VALUE(Tacc_), VALUE(Tdec_), END };
  return forward(0x69fbabb5, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_start_sr_move_xyz(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t DisX_, int32_t DisY_, int32_t DisZ_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_IN(NodeID_, 3), ARRAY_IN(SlotID_, 3), VALUE(DisX_), VALUE(DisY_), VALUE(DisZ_), VALUE(StrVel_), VALUE(MaxVel_), VALUE(Tacc_), VALUE(Tdec_), END };
  return forward(0xa5ab4119, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_start_ta_move_xyz(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t DisX_, int32_t DisY_, int32_t DisZ_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_IN(NodeID_, 3), ARRAY_IN(SlotID_, 3), VALUE(DisX_), VALUE(DisY_), VALUE(DisZ_), VALUE(StrVel_), VALUE(MaxVel_), VALUE(Tacc_), VALUE(Tdec_), END };
  return forward(0x4fc926fb, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_start_sa_move_xyz(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t DisX_, int32_t DisY_, int32_t DisZ_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_IN(NodeID_, 3), ARRAY_IN(SlotID_, 3), VALUE(DisX_), VALUE(DisY_), VALUE(DisZ_), VALUE(StrVel_), VALUE(MaxVel_), VALUE(Tacc_), VALUE(Tdec_), END };
  return forward(0x3b60e28e, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_start_v3_move_xyz(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t DisX_, int32_t DisY_, int32_t DisZ_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tphase1_, double Tphase2_, uint16_t m_curve_, uint16_t m_r_a_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_IN(NodeID_, 3), ARRAY_IN(SlotID_, 3), VALUE(DisX_), VALUE(DisY_), VALUE(DisZ_), VALUE(StrVel_), VALUE(ConstVel_), VALUE(EndVel_), VALUE(Tphase1_), VALUE(Tphase2_), VALUE(m_curve_), VALUE(m_r_a_), END };
  return forward(0x37625145, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_start_tr_heli_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, int32_t Depth_, int32_t Pitch_, int16_t Dir_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_IN(NodeID_, 3), ARRAY_IN(SlotID_, 3), VALUE(Center_X_), VALUE(Center_Y_), VALUE(Depth_), VALUE(Pitch_), VALUE(Dir_), VALUE(StrVel_), VALUE(MaxVel_), VALUE(Tacc_), VALUE(Tdec_), END };
  return forward(0xd8233579, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_start_sr_heli_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, int32_t Depth_, int32_t Pitch_, int16_t Dir_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_IN(NodeID_, 3), ARRAY_IN(SlotID_, 3), VALUE(Center_X_), VALUE(Center_Y_), VALUE(Depth_), VALUE(Pitch_), VALUE(Dir_), VALUE(StrVel_), VALUE(MaxVel_), VALUE(Tacc_), VALUE(Tdec_), END };
  return forward(0x26f872e9, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_start_ta_heli_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, int32_t Depth_, int32_t Pitch_, int16_t Dir_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_IN(NodeID_, 3), ARRAY_IN(SlotID_, 3), VALUE(Center_X_), VALUE(Center_Y_), VALUE(Depth_), VALUE(Pitch_), VALUE(Dir_), VALUE(StrVel_), VALUE(MaxVel_), VALUE(Tacc_), VALUE(Tdec_), END };
  return forward(0x6dbd9638, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_start_sa_heli_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, int32_t Depth_, int32_t Pitch_, int16_t Dir_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_IN(NodeID_, 3), ARRAY_IN(SlotID_, 3), VALUE(Center_X_), VALUE(Center_Y_), VALUE(Depth_), VALUE(Pitch_), VALUE(Dir_), VALUE(StrVel_), VALUE(MaxVel_), VALUE(Tacc_), VALUE(Tdec_), END };
  return forward(0xe3c106cb, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_start_v3_heli_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, int32_t Depth_, int32_t Pitch_, int16_t Dir_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tphase1_, double Tphase2_, uint16_t m_curve_, uint16_t m_r_a_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_IN(NodeID_, 3), ARRAY_IN(SlotID_, 3), VALUE(Center_X_), VALUE(Center_Y_), VALUE(Depth_), VALUE(Pitch_), VALUE(Dir_), VALUE(StrVel_), VALUE(ConstVel_), VALUE(EndVel_), VALUE(Tphase1_), VALUE(Tphase2_), VALUE(m_curve_), VALUE(m_r_a_), END };
  return forward(0xb37d2166, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_tv_move(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, int16_t Dir_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(StrVel_), VALUE(MaxVel_), VALUE(Tacc_), VALUE(Dir_), END };
  return forward(0x172b579d, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_sv_move(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, int16_t Dir_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(StrVel_), VALUE(MaxVel_), VALUE(Tacc_), VALUE(Dir_), END };
  return forward(0x14c13787, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_sync_move(uint16_t CardNo_) {
  const argument arguments[] = { VALUE(CardNo_), END };
  return forward(0xc4d86569, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_sync_move_config(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t enable_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(enable_), END };
  return forward(0xce05ae4d, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_rm_input_value(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t port_, uint16_t *value_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(port_), ARRAY_OUT(value_, 1), END };
  return forward(0xf1c557fb, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_rm_input_filter(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t port_, uint16_t value_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(port_), VALUE(value_), END };
  return forward(0x6512e052, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_rm_input_filter_enable(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t port_, uint16_t enable_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(port_), VALUE(enable_), END };
  return forward(0x9bea728d, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_rm_output_value(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t port_, uint16_t value_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(port_), VALUE(value_), END };
  return forward(0x46ebb8ff, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_rm_output_value_error_handle(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t port_, uint16_t value_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(port_), VALUE(value_), END };
  return forward(0x835d1198, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_rm_output_value(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t port_, uint16_t *value_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(port_), ARRAY_OUT(value_, 1), END };
  return forward(0x589bccfe, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_rm_output_value_error_handle(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t port_, uint16_t *value_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(port_), ARRAY_OUT(value_, 1), END };
  return forward(0x28cc6ccf, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_rm_output_active(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Enable_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(Enable_), END };
  return forward(0xa0dd2c95, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_rm_mpg_axes_enable(uint16_t CardNo_, uint16_t MasterNodeID_, uint16_t MasterSlotID_, uint16_t *NodeID_, uint16_t *SlotID_, uint16_t enable_, uint16_t pulser_ratio_, uint32_t *ratio_, uint32_t *slop_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(MasterNodeID_), VALUE(MasterSlotID_), ARRAY_IN(NodeID_, 4), ARRAY_IN(SlotID_, 4), VALUE(enable_), VALUE(pulser_ratio_), ARRAY_IN(ratio_, 4), ARRAY_IN(slop_, 4), END };
  return forward(0x801ff3b4, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_rm_mpg_axes_enable2(uint16_t CardNo_, uint16_t MasterNodeID_, uint16_t MasterSlotID_, uint16_t *NodeID_, uint16_t *SlotID_, uint16_t enable_, uint16_t pulser_ratio_, uint32_t *ratio_, uint32_t *slop_, uint16_t *denominator_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(MasterNodeID_), VALUE(MasterSlotID_), ARRAY_IN(NodeID_, 4), ARRAY_IN(SlotID_, 4), VALUE(enable_), VALUE(pulser_ratio_), ARRAY_IN(ratio_, 4), ARRAY_IN(slop_, 4), ARRAY_IN(denominator_, 4), END };
  return forward(0x398eb4f2, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_rm_jog_axes_enable(uint16_t CardNo_, uint16_t MasterNodeID_, uint16_t MasterSlotID_, uint16_t *NodeID_, uint16_t *SlotID_, uint16_t enable_, uint16_t jog_mode_, int32_t *jog_speed_, double *sec_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(MasterNodeID_), VALUE(MasterSlotID_), ARRAY_IN(NodeID_, 4), ARRAY_IN(SlotID_, 4), VALUE(enable_), VALUE(jog_mode_), ARRAY_IN(jog_speed_, 4), ARRAY_IN(sec_, 4), END };
  return forward(0x473d9b6d, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_rm_04pi_ipulser_mode(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t mode_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(mode_), END };
  return forward(0xa91da32c, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_rm_04pi_opulser_mode(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t mode_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(mode_), END };
  return forward(0xa2bdcfd9, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_rm_04pi_svon_polarity(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t polarity_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(polarity_), END };
  return forward(0x37ca624f, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_rm_04pi_DO2(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t ON_OFF_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(ON_OFF_), END };
  return forward(0x7b8d4d4e, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_rm_04pi_homing_ratio(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t ratio_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(ratio_), END };
  return forward(0xd977c422, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_04pi_set_poweron(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t ON_OFF_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(ON_OFF_), END };
  return forward(0xaeec0794, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_rm_04PI_get_buffer(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *bufferLength_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), ARRAY_OUT(bufferLength_, 1), END };
  return forward(0xc7ab556c, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_rm_04pi_md1_start_move(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Dist_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_, uint16_t m_curve_, uint16_t m_r_a_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(Dist_), VALUE(StrVel_), VALUE(MaxVel_), VALUE(Tacc_), VALUE(Tdec_), VALUE(m_curve_), VALUE(m_r_a_), END };
  return forward(0x58e30608, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_rm_04pi_md1_v_move(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, int16_t dir_, uint16_t m_curve_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(StrVel_), VALUE(MaxVel_), VALUE(Tacc_), VALUE(dir_), VALUE(m_curve_), END };
  return forward(0xb74ee970, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_rm_04pi_md1_start_line2(uint16_t CardNo_, uint16_t NodeID_, uint16_t *SlotID_, int32_t *Dist_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_, uint16_t m_curve_, uint16_t m_r_a_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), ARRAY_IN(SlotID_, 2), ARRAY_IN(Dist_, 2), VALUE(StrVel_), VALUE(MaxVel_), VALUE(Tacc_), VALUE(Tdec_), VALUE(m_curve_), VALUE(m_r_a_), END };
  return forward(0x421c34bc, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_rm_04pi_md1_start_line3(uint16_t CardNo_, uint16_t NodeID_, uint16_t *SlotID_, int32_t *Dist_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_, uint16_t m_curve_, uint16_t m_r_a_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), ARRAY_IN(SlotID_, 3), ARRAY_IN(Dist_, 3), VALUE(StrVel_), VALUE(MaxVel_), VALUE(Tacc_), VALUE(Tdec_), VALUE(m_curve_), VALUE(m_r_a_), END };
  return forward(0x77775d55, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_rm_04pi_md1_start_line4(uint16_t CardNo_, uint16_t NodeID_, uint16_t *SlotID_, int32_t *Dist_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_, uint16_t m_curve_, uint16_t m_r_a_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), ARRAY_IN(SlotID_, 4), ARRAY_IN(Dist_, 4), VALUE(StrVel_), VALUE(MaxVel_), VALUE(Tacc_), VALUE(Tdec_), VALUE(m_curve_), VALUE(m_r_a_), END };
  return forward(0xe88695cd, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_rm_04pi_md1_start_arc(uint16_t CardNo_, uint16_t NodeID_, uint16_t *SlotID_, int32_t *Center_, double Angle_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_, uint16_t m_curve_, uint16_t m_r_a_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), ARRAY_IN(SlotID_, 2), ARRAY_IN(Center_, 2), VALUE(Angle_), VALUE(StrVel_), VALUE(MaxVel_), VALUE(Tacc_), VALUE(Tdec_), VALUE(m_curve_), VALUE(m_r_a_), END };
  return forward(0x1c2b7c59, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_rm_04pi_md1_start_arc2(uint16_t CardNo_, uint16_t NodeID_, uint16_t *SlotID_, int32_t *End_, double Angle_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_, uint16_t m_curve_, uint16_t m_r_a_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), ARRAY_IN(SlotID_, 2), ARRAY_IN(End_, 2), VALUE(Angle_), VALUE(StrVel_), VALUE(MaxVel_), VALUE(Tacc_), VALUE(Tdec_), VALUE(m_curve_), VALUE(m_r_a_), END };
  return forward(0xca35b8ad, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_rm_04pi_md1_start_arc3(uint16_t CardNo_, uint16_t NodeID_, uint16_t *SlotID_, int32_t *Center_, int32_t *End_, int16_t dir_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_, uint16_t m_curve_, uint16_t m_r_a_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), ARRAY_IN(SlotID_, 2), ARRAY_IN(Center_, 2), ARRAY_IN(End_, 2), VALUE(dir_), VALUE(StrVel_), VALUE(MaxVel_), VALUE(Tacc_), VALUE(Tdec_), VALUE(m_curve_), VALUE(m_r_a_), END };
  return forward(0x4c3f5cf8, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_rm_04pi_md1_start_heli(uint16_t CardNo_, uint16_t NodeID_, uint16_t *SlotID_, int32_t *Center_, int32_t Depth_, int32_t Pitch_, int16_t dir_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_, uint16_t m_curve_, uint16_t m_r_a_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), ARRAY_IN(SlotID_, 3), ARRAY_IN(Center_, 3), VALUE(Depth_), VALUE(Pitch_), VALUE(dir_), VALUE(StrVel_), VALUE(MaxVel_), VALUE(Tacc_), VALUE(Tdec_), VALUE(m_curve_), VALUE(m_r_a_), END };
  return forward(0xd0a1861a, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_rm_04pi_md1_p_change(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t NewPos_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(NewPos_), END };
  return forward(0x71e14aac, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_rm_04pi_md1_v_change(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t NewSpeed_, double sec_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(NewSpeed_), VALUE(sec_), END };
  return forward(0x39c615be, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_rm_04pi_md1_set_gear(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t numerator_, int16_t denominator_, uint16_t Enable_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(numerator_), VALUE(denominator_), VALUE(Enable_), END };
  return forward(0xa3a5fbff, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_rm_04pi_md1_set_soft_limit(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t PLimit_, int32_t NLimit_, uint16_t Enable_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(PLimit_), VALUE(NLimit_), VALUE(Enable_), END };
  return forward(0xd431bbf2, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_rm_04pi_md1_get_soft_limit_status(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *NLimit_status_, uint16_t *PLimit_status_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), ARRAY_OUT(NLimit_status_, 1), ARRAY_OUT(PLimit_status_, 1), END };
  return forward(0x463ded07, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_rm_04pi_md1_set_sld(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t enable_, int16_t sd_logic_, int16_t mode_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(enable_), VALUE(sd_logic_), VALUE(mode_), END };
  return forward(0xaf50dcf8, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_rm_04pi_md1_get_mc_error_code(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *error_code_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), ARRAY_OUT(error_code_, 1), END };
  return forward(0xa0aafe17, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_rm_04pi_ref_counter(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t mode_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(mode_), END };
  return forward(0x9d80fb76, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_rm_04da_set_output_value(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t value_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(channelno_), VALUE(value_), END };
  return forward(0x511d838c, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_rm_04da_get_output_value(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t *value_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(channelno_), ARRAY_OUT(value_, 1), END };
  return forward(0x1792bb61, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_rm_04da_get_return_code(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t *returncode_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(channelno_), ARRAY_OUT(returncode_, 1), END };
  return forward(0xe1c7279f, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_rm_04da_set_output_range(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t range_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(channelno_), VALUE(range_), END };
  return forward(0x5d876d06, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_rm_04da_set_output_enable(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t enable_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(channelno_), VALUE(enable_), END };
  return forward(0x0ff4ec9e, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_rm_04da_set_output_overrange(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t on_off_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(channelno_), VALUE(on_off_), END };
  return forward(0x4a48fec8, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_rm_04da_set_output_error_clear(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t on_off_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(channelno_), VALUE(on_off_), END };
  return forward(0xb22a5069, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_rm_04da_read_data(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t *data_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(channelno_), ARRAY_OUT(data_, 1), END };
  return forward(0xf5a44241, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_rm_04da_set_output_error_handle(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t on_off_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(channelno_), VALUE(on_off_), END };
  return forward(0xa14daca7, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_rm_04da_set_output_offset_value(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, int16_t value_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(channelno_), VALUE(value_), END };
  return forward(0x30f392f2, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_rm_04da_get_output_offset_value(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, int16_t *value_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(channelno_), ARRAY_OUT(value_, 1), END };
  return forward(0x41d5e747, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_04ad_input_range(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t range_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(channelno_), VALUE(range_), END };
  return forward(0x71de17bb, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_04ad_input_range(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t *range_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(channelno_), ARRAY_OUT(range_, 1), END };
  return forward(0xbd6e78b7, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_04ad_zero_scale(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(channelno_), END };
  return forward(0x69808df9, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_04ad_zero_scale_status(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t *status_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(channelno_), ARRAY_OUT(status_, 1), END };
  return forward(0xefecfb09, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_04ad_full_scale(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(channelno_), END };
  return forward(0x95713c97, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_04ad_full_scale_status(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t *status_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(channelno_), ARRAY_OUT(status_, 1), END };
  return forward(0x6293f22e, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_04ad_conversion_time(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t mode_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(mode_), END };
  return forward(0x8a88d43b, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_04ad_conversion_time(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *mode_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), ARRAY_OUT(mode_, 1), END };
  return forward(0x14bd0d6d, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_04ad_data(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t *value_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(channelno_), ARRAY_OUT(value_, 1), END };
  return forward(0x4d816b46, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_04ad_average_mode(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t mode_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(channelno_), VALUE(mode_), END };
  return forward(0x3d3a3e7c, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_04ad_average_mode(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t *mode_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(channelno_), ARRAY_OUT(mode_, 1), END };
  return forward(0xfdba7330, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_04ad_input_enable(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t ON_OFF_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(channelno_), VALUE(ON_OFF_), END };
  return forward(0xb9761e54, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_devicetype(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t *DeviceType_, uint32_t *IdentityObject_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), ARRAY_OUT(DeviceType_, 1), ARRAY_OUT(IdentityObject_, 1), END };
  return forward(0x6202cd2c, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_slave_version(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *version_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), ARRAY_OUT(version_, 1), END };
  return forward(0x4e71e833, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_monitor(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t monitorw_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(monitorw_), END };
  return forward(0x674a89e4, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_monitor(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t *value_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), ARRAY_OUT(value_, 1), END };
  return forward(0x9d9259bc, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_servo_command(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t *servo_cmd_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), ARRAY_OUT(servo_cmd_, 1), END };
  return forward(0x059b93d6, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_servo_DI(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *servo_DI_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), ARRAY_OUT(servo_DI_, 1), END };
  return forward(0xafe0d2c8, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_servo_DO(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *servo_DO_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), ARRAY_OUT(servo_DO_, 1), END };
  return forward(0x9a59e45f, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_ralm(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), END };
  return forward(0xfcfcfb12, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_alm_code(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t *alm_code_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), ARRAY_OUT(alm_code_, 1), END };
  return forward(0x7821d7d6, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_master_alm_code(uint16_t CardNo_, uint16_t *alm_code_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_OUT(alm_code_, 1), END };
  return forward(0xf1380467, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_slave_error(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *alm_cnt_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), ARRAY_OUT(alm_cnt_, 1), END };
  return forward(0xcd90142c, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_multi_axes_move(uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t *DistArrary_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_, uint16_t m_curve_, uint16_t m_r_a_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(AxisNum_), ARRAY_IN(NodeID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), ARRAY_IN(SlotID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), ARRAY_IN(DistArrary_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), VALUE(StrVel_), VALUE(MaxVel_), VALUE(Tacc_), VALUE(Tdec_), VALUE(m_curve_), VALUE(m_r_a_), END };
  return forward(0x47072cbc, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_liner_speed_master(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Mode_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(Mode_), END };
  return forward(0x359e2006, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_start_v3_multi_axes(uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t *DistArrary_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tphase1_, double Tphase2_, uint16_t m_curve_, uint16_t m_r_a_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(AxisNum_), ARRAY_IN(NodeID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), ARRAY_IN(SlotID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), ARRAY_IN(DistArrary_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), VALUE(StrVel_), VALUE(ConstVel_), VALUE(EndVel_), VALUE(Tphase1_), VALUE(Tphase2_), VALUE(m_curve_), VALUE(m_r_a_), END };
  return forward(0x789dbe3e, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_trigger_buf_function(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t enable_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(enable_), END };
  return forward(0xe71b7e8c, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_int_factor(uint16_t CardNo_, uint16_t NodeID_, uint16_t int_factor_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(int_factor_), END };
  return forward(0xbea92e64, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_int_enable(uint16_t CardNo_, uint16_t NodeID_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), END };
  return forward(0x433c7659, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_int_disable(uint16_t CardNo_, uint16_t NodeID_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), END };
  return forward(0xa09ebe8e, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_int_count(uint16_t CardNo_, uint16_t NodeID_, uint16_t *count_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), ARRAY_OUT(count_, 1), END };
  return forward(0x99c3b51c, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_int_status(uint16_t CardNo_, uint16_t NodeID_, uint16_t *event_int_status_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), ARRAY_OUT(event_int_status_, 1), END };
  return forward(0x6ddcd43e, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_link_interrupt(uint16_t CardNo_, dmc_callback callbackAddr_) {
  const argument arguments[] = { VALUE(CardNo_), HANDLER(callbackAddr_), END };
  return forward(0xf7e7c1a9, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_read_security(uint16_t CardNo_, uint16_t page_, uint16_t *array_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(page_), ARRAY_OUT(array_, 16), END };
  return forward(0xb0f4effd, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_read_security_status(uint16_t CardNo_, uint16_t *status_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_OUT(status_, 1), END };
  return forward(0xb4e10b45, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_write_security(uint16_t CardNo_, uint16_t page_, uint16_t *array_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(page_), ARRAY_IN(array_, 16), END };
  return forward(0x11f22067, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_write_security_status(uint16_t CardNo_, uint16_t status_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(status_), END };
  return forward(0x2d131da3, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_check_userpassword(uint16_t CardNo_, uint32_t *password_data_, uint16_t *password_state_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_IN(password_data_, 2), ARRAY_OUT(password_state_, 1), END };
  return forward(0xf7687bca, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_write_userpassword(uint16_t CardNo_, uint32_t *password_data_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_IN(password_data_, 2), END };
  return forward(0x0c2d9c25, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_check_verifykey(uint16_t CardNo_, uint32_t *VerifyKey_, uint16_t *state_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_IN(VerifyKey_, 4), ARRAY_OUT(state_, 1), END };
  return forward(0xe4a49f44, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_write_verifykey(uint16_t CardNo_, uint32_t *verifykey_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_IN(verifykey_, 4), END };
  return forward(0xa7e11b86, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_read_serialno(uint16_t CardNo_, uint32_t *SerialNo_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_OUT(SerialNo_, 2), END };
  return forward(0x2a5e7f26, arguments);
}

DMC_EXPORT int16_t DMC_CALL _misc_slave_check_userpassword(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t *Password_data_, uint16_t *Password_state_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), ARRAY_IN(Password_data_, 2), ARRAY_OUT(Password_state_, 1), END };
  return forward(0x86c3814e, arguments);
}

DMC_EXPORT int16_t DMC_CALL _misc_slave_write_userpassword(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t *Password_data_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), ARRAY_IN(Password_data_, 2), END };
  return forward(0x250c8699, arguments);
}

DMC_EXPORT int16_t DMC_CALL _misc_slave_get_serialno(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t *SerialNO_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), ARRAY_OUT(SerialNO_, 2), END };
  return forward(0xa9fe8623, arguments);
}

DMC_EXPORT int16_t DMC_CALL _misc_security(uint32_t OtherWord0_, uint32_t OtherWord1_, uint32_t SyntekWord0_, uint32_t SyntekWord1_, uint32_t *Password0_, uint32_t *Password1_, uint32_t *Password2_, uint32_t *Password3_) {
  const argument arguments[] = { VALUE(OtherWord0_), VALUE(OtherWord1_), VALUE(SyntekWord0_), VALUE(SyntekWord1_), ARRAY_OUT(Password0_, 1), ARRAY_OUT(Password1_, 1), ARRAY_OUT(Password2_, 1), ARRAY_OUT(Password3_, 1), END };
  return forward_anytime(0xf52accaf, arguments);
}

DMC_EXPORT int16_t DMC_CALL _misc_slave_write_verifykey(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t *VerifyKey_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), ARRAY_IN(VerifyKey_, 4), END };
  return forward(0xd4073078, arguments);
}

DMC_EXPORT int16_t DMC_CALL _misc_slave_check_verifykey(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t *VerifyKey_, uint16_t *Lock_state_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), ARRAY_IN(VerifyKey_, 4), ARRAY_OUT(Lock_state_, 1), END };
  return forward(0x2ddc7ff3, arguments);
}

DMC_EXPORT int16_t DMC_CALL _misc_slave_user_data_buffer_read(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Address_, uint32_t *Data_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(Address_), ARRAY_OUT(Data_, 1), END };
  return forward(0xa23d55e3, arguments);
}

DMC_EXPORT int16_t DMC_CALL _misc_slave_user_data_buffer_write(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Address_, uint32_t *Data_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(Address_), ARRAY_IN(Data_, 1), END };
  return forward(0xe8a10096, arguments);
}

DMC_EXPORT int16_t DMC_CALL _misc_slave_user_data_to_flash(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), END };
  return forward(0xdb7e18f8, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_rm_04pi_set_MEL_polarity(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t inverse_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(inverse_), END };
  return forward(0xd8286a52, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_rm_04pi_get_MEL_polarity(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *data_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), ARRAY_OUT(data_, 1), END };
  return forward(0xfc69f67f, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_rm_04pi_set_PEL_polarity(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t inverse_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(inverse_), END };
  return forward(0xdd374afa, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_rm_04pi_get_PEL_polarity(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *data_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), ARRAY_OUT(data_, 1), END };
  return forward(0xbe725d9d, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_compare_channel_position(uint16_t CardNo_, uint16_t compare_channel_, int32_t position_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(compare_channel_), VALUE(position_), END };
  return forward(0x8c50e3ea, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_compare_channel_position(uint16_t CardNo_, uint16_t compare_channel_, int32_t *position_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(compare_channel_), ARRAY_OUT(position_, 1), END };
  return forward(0x00d09403, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_compare_ipulser_mode(uint16_t CardNo_, uint16_t mode_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(mode_), END };
  return forward(0xbd92ef52, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_compare_channel_direction(uint16_t CardNo_, uint16_t compare_channel_, uint16_t dir_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(compare_channel_), VALUE(dir_), END };
  return forward(0xcaa22dbc, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_compare_channel_trigger_time(uint16_t CardNo_, uint16_t compare_channel_, uint32_t time_us_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(compare_channel_), VALUE(time_us_), END };
  return forward(0xf2bd2e26, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_compare_channel_one_shot(uint16_t CardNo_, uint16_t compare_channel_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(compare_channel_), END };
  return forward(0x29678475, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_compare_channel_source(uint16_t CardNo_, uint16_t compare_channel_, uint16_t source_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(compare_channel_), VALUE(source_), END };
  return forward(0x4c2986f3, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_channel0_position_cmp(uint16_t CardNo_, int32_t start_, uint16_t dir_, uint16_t interval_, uint32_t trigger_cnt_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(start_), VALUE(dir_), VALUE(interval_), VALUE(trigger_cnt_), END };
  return forward(0xdd787e59, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_channel1_output_enable(uint16_t CardNo_, uint16_t on_off_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(on_off_), END };
  return forward(0xf94bc35f, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_channel1_output_mode(uint16_t CardNo_, uint16_t mode_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(mode_), END };
  return forward(0x1543dd72, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_channel1_get_io_status(uint16_t CardNo_, uint16_t *io_status_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_OUT(io_status_, 1), END };
  return forward(0x75a20bbf, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_channel1_set_gpio_out(uint16_t CardNo_, uint16_t on_off_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(on_off_), END };
  return forward(0x91d10d42, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_channel1_position_compare_table(uint16_t CardNo_, int32_t *pos_table_, uint32_t table_size_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_IN(pos_table_, (uint64_t)(table_size_ > 0 ? table_size_ : 0)), VALUE(table_size_), END };
  return forward(0x8a5be6d2, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_channel1_position_compare_table_level(uint16_t CardNo_, int32_t *pos_table_, uint32_t *level_table_, uint32_t table_size_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_IN(pos_table_, (uint64_t)(table_size_ > 0 ? table_size_ : 0)), ARRAY_IN(level_table_, ((uint64_t)(table_size_ > 0 ? table_size_ : 0) + 31) / 32), VALUE(table_size_), END };
  return forward(0x7ba54ae6, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_channel1_position_compare_table_cnt(uint16_t CardNo_, uint32_t *cnt_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_OUT(cnt_, 1), END };
  return forward(0x6b562207, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_compare_channel_polarity(uint16_t CardNo_, uint16_t inverse_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(inverse_), END };
  return forward(0xd79d33d0, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_channel0_position_cmp_by_gpio(uint16_t CardNo_, uint16_t dir_, uint16_t interval_, int32_t trigger_cnt_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(dir_), VALUE(interval_), VALUE(trigger_cnt_), END };
  return forward(0x42db7af8, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_channel1_position_re_compare_table(uint16_t CardNo_) {
  const argument arguments[] = { VALUE(CardNo_), END };
  return forward(0x3fc0c4ec, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_channel1_position_re_compare_table_level(uint16_t CardNo_) {
  const argument arguments[] = { VALUE(CardNo_), END };
  return forward(0xe0095283, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_start_rline_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t pos1_x_, int32_t pos1_y_, int32_t pos2_x_, int32_t pos2_y_, uint16_t mode_, double param_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_, uint16_t m_curve_, uint16_t m_r_a_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_IN(NodeID_, 2), ARRAY_IN(SlotID_, 2), VALUE(pos1_x_), VALUE(pos1_y_), VALUE(pos2_x_), VALUE(pos2_y_), VALUE(mode_), VALUE(param_), VALUE(StrVel_), VALUE(MaxVel_), VALUE(Tacc_), VALUE(Tdec_), VALUE(m_curve_), VALUE(m_r_a_), END };
  return forward(0x009a20af, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_start_rline_xyz(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t pos1_x_, int32_t pos1_y_, int32_t pos1_z_, int32_t pos2_x_, int32_t pos2_y_, int32_t pos2_z_, uint16_t mode_, double param_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_, uint16_t m_curve_, uint16_t m_r_a_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_IN(NodeID_, 3), ARRAY_IN(SlotID_, 3), VALUE(pos1_x_), VALUE(pos1_y_), VALUE(pos1_z_), VALUE(pos2_x_), VALUE(pos2_y_), VALUE(pos2_z_), VALUE(mode_), VALUE(param_), VALUE(StrVel_), VALUE(MaxVel_), VALUE(Tacc_), VALUE(Tdec_), VALUE(m_curve_), VALUE(m_r_a_), END };
  return forward(0xf3f4ae01, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_start_v3_rline_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Target_Pos1_X_, int32_t Target_Pos1_Y_, int32_t Target_Pos2_X_, int32_t Target_Pos2_Y_, uint16_t Mode_, double Parameter_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tacc_, double Tdec_, uint16_t Curve_Mode_, uint16_t R_A_Mode_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_IN(NodeID_, 2), ARRAY_IN(SlotID_, 2), VALUE(Target_Pos1_X_), VALUE(Target_Pos1_Y_), VALUE(Target_Pos2_X_), VALUE(Target_Pos2_Y_), VALUE(Mode_), VALUE(Parameter_), VALUE(StrVel_), VALUE(ConstVel_), VALUE(EndVel_), VALUE(Tacc_), VALUE(Tdec_), VALUE(Curve_Mode_), VALUE(R_A_Mode_), END };
  return forward(0xed5d5689, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_start_v3_rline_xyz(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Target_Pos1_X_, int32_t Target_Pos1_Y_, int32_t Target_Pos1_Z_, int32_t Target_Pos2_X_, int32_t Target_Pos2_Y_, int32_t Target_Pos2_Z_, uint16_t Mode_, double Parameter_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tacc_, double Tdec_, uint16_t Curve_Mode_, uint16_t R_A_Mode_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_IN(NodeID_, 3), ARRAY_IN(SlotID_, 3), VALUE(Target_Pos1_X_), VALUE(Target_Pos1_Y_), VALUE(Target_Pos1_Z_), VALUE(Target_Pos2_X_), VALUE(Target_Pos2_Y_), VALUE(Target_Pos2_Z_), VALUE(Mode_), VALUE(Parameter_), VALUE(StrVel_), VALUE(ConstVel_), VALUE(EndVel_), VALUE(Tacc_), VALUE(Tdec_), VALUE(Curve_Mode_), VALUE(R_A_Mode_), END };
  return forward(0x2fc5f144, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_speed_continue(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t enable_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(enable_), END };
  return forward(0x26518aea, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_speed_continue_mode(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t mode_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(mode_), END };
  return forward(0xdc50814c, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_speed_continue_combine_ratio(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t ratio_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(ratio_), END };
  return forward(0x51d305dd, arguments);
}

DMC_EXPORT int16_t DMC_CALL _misc_app_get_circle_endpoint(int32_t Start_X_, int32_t Start_Y_, int32_t Center_X_, int32_t Center_Y_, double Angle_, int32_t *end_x_, int32_t *end_y_) {
  const argument arguments[] = { VALUE(Start_X_), VALUE(Start_Y_), VALUE(Center_X_), VALUE(Center_Y_), VALUE(Angle_), ARRAY_OUT(end_x_, 1), ARRAY_OUT(end_y_, 1), END };
  return forward_anytime(0x8349ba97, arguments);
}

DMC_EXPORT int16_t DMC_CALL _misc_app_get_circle_center_point(int32_t Start_X_, int32_t Start_Y_, int32_t End_x_, int32_t End_y_, double Angle_, int32_t *Center_X_, int32_t *Center_Y_) {
  const argument arguments[] = { VALUE(Start_X_), VALUE(Start_Y_), VALUE(End_x_), VALUE(End_y_), VALUE(Angle_), ARRAY_OUT(Center_X_, 1), ARRAY_OUT(Center_Y_, 1), END };
  return forward_anytime(0x6e8e3abd, arguments);
}

DMC_EXPORT int16_t DMC_CALL _misc_set_record_debuging(uint16_t enable_) {
  const argument arguments[] = { VALUE(enable_), END };
  return forward(0xfbd7f29d, arguments);
}

DMC_EXPORT int16_t DMC_CALL _misc_open_record_debuging_file(uint16_t CardNo_, const char *file_name_, uint16_t open_) {
  const argument arguments[] = { VALUE(CardNo_), TEXT_IN(file_name_), VALUE(open_), END };
  return forward(0x3c216e33, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_enable_dda_mode(uint16_t CardNo_, uint16_t enable_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(enable_), END };
  return forward(0xfb05d208, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_dda_data(uint16_t CardNo_, int32_t *abs_pos_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_IN(abs_pos_, 12), END };
  return forward(0x362fc758, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_dda_cnt(uint16_t CardNo_, uint16_t *dda_cnt_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_OUT(dda_cnt_, 1), END };
  return forward(0x0961dc15, arguments);
}

DMC_EXPORT void DMC_CALL _DMC_01_get_cardtype_errorcode(uint16_t *returncode_) {
  const argument arguments[] = { ARRAY_OUT(returncode_, 2), END };
  forward_anytime(0x13aa332e, arguments);
}

DMC_EXPORT void DMC_CALL _DMC_01_clear_cardtype_errorcode(void) {
  const argument arguments[] = { END };
  forward(0x9a209843, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_backlash_info(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t backlash_, uint16_t accstep_, uint16_t contstep_, uint16_t decstep_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(backlash_), VALUE(accstep_), VALUE(contstep_), VALUE(decstep_), END };
  return forward(0x0c586e3b, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_backlash(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t enable_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(enable_), END };
  return forward(0x7a43a18f, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_motion_done_multi_axes(uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, uint16_t *MC_status_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(AxisNum_), ARRAY_IN(NodeID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), ARRAY_IN(SlotID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), ARRAY_OUT(MC_status_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), END };
  return forward(0x43057d32, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_motion_status_multi_axes(uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, uint32_t *MC_status_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(AxisNum_), ARRAY_IN(NodeID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), ARRAY_IN(SlotID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), ARRAY_OUT(MC_status_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), END };
  return forward(0x936b5139, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_command_multi_axes(uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t *cmd_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(AxisNum_), ARRAY_IN(NodeID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), ARRAY_IN(SlotID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), ARRAY_OUT(cmd_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), END };
  return forward(0xd3af2160, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_position_multi_axes(uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t *pos_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(AxisNum_), ARRAY_IN(NodeID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), ARRAY_IN(SlotID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), ARRAY_OUT(pos_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), END };
  return forward(0x4acf1969, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_target_pos_multi_axes(uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t *pos_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(AxisNum_), ARRAY_IN(NodeID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), ARRAY_IN(SlotID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), ARRAY_OUT(pos_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), END };
  return forward(0x77874c52, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_torque_multi_axes(uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, int16_t *torque_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(AxisNum_), ARRAY_IN(NodeID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), ARRAY_IN(SlotID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), ARRAY_OUT(torque_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), END };
  return forward(0xd0511e5f, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_current_speed_multi_axes(uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t *speed_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(AxisNum_), ARRAY_IN(NodeID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), ARRAY_IN(SlotID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), ARRAY_OUT(speed_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), END };
  return forward(0x1d3e5503, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_current_speed_rpm_multi_axes(uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t *rpm_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(AxisNum_), ARRAY_IN(NodeID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), ARRAY_IN(SlotID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), ARRAY_OUT(rpm_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), END };
  return forward(0x403ab4fd, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_buffer_length_multi_axes(uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, uint16_t *bufferLength_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(AxisNum_), ARRAY_IN(NodeID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), ARRAY_IN(SlotID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), ARRAY_OUT(bufferLength_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), END };
  return forward(0xeff8d387, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_rm_input_value_multi_axes(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *port0_, uint16_t *port1_, uint16_t *port2_, uint16_t *port3_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), ARRAY_OUT(port0_, 1), ARRAY_OUT(port1_, 1), ARRAY_OUT(port2_, 1), ARRAY_OUT(port3_, 1), END };
  return forward(0x181016ce, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_04ad_data_multi_axes(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *value0_, uint16_t *value1_, uint16_t *value2_, uint16_t *value3_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), ARRAY_OUT(value0_, 1), ARRAY_OUT(value1_, 1), ARRAY_OUT(value2_, 1), ARRAY_OUT(value3_, 1), END };
  return forward(0x0c3e8467, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_dio_output_DW(uint16_t CardNo_, uint32_t On_Off_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(On_Off_), END };
  return forward(0x22efc55c, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_dio_output_DW(uint16_t CardNo_, uint32_t *On_Off_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_OUT(On_Off_, 1), END };
  return forward(0xd1259680, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_dio_input_DW(uint16_t CardNo_, uint32_t *On_Off_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_OUT(On_Off_, 1), END };
  return forward(0xc9813f3e, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_dio_single_output_DW(uint16_t CardNo_, uint16_t bitno_, uint32_t On_Off_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(bitno_), VALUE(On_Off_), END };
  return forward(0x4078e02a, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_dio_single_output_DW(uint16_t CardNo_, uint16_t bitno_, uint32_t *On_Off_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(bitno_), ARRAY_OUT(On_Off_, 1), END };
  return forward(0x0a884e42, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_dio_single_input_DW(uint16_t CardNo_, uint16_t bitno_, uint32_t *On_Off_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(bitno_), ARRAY_OUT(On_Off_, 1), END };
  return forward(0x6585f8ce, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_dio_output_DW_error_handle(uint16_t CardNo_, uint16_t value_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(value_), END };
  return forward(0xb2d30be8, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_dio_output_DW_error_handle(uint16_t CardNo_, uint16_t *value_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_OUT(value_, 1), END };
  return forward(0x590c9269, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_dio_single_output_DW_trigger_time(uint16_t CardNo_, uint32_t bitno_, double time_s_, uint16_t Enable_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(bitno_), VALUE(time_s_), VALUE(Enable_), END };
  return forward(0xeb6e5152, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_dio_single_output_DW_one_shot(uint16_t CardNo_) {
  const argument arguments[] = { VALUE(CardNo_), END };
  return forward(0x6122856f, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_dio_single_output_DW_trigger_status(uint16_t CardNo_, uint16_t *bitno_, double *time_s_, uint16_t *trigger_flag_, uint16_t *Enable_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_OUT(bitno_, 1), ARRAY_OUT(time_s_, 1), ARRAY_OUT(trigger_flag_, 1), ARRAY_OUT(Enable_, 1), END };
  return forward(0x1d00434a, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_dio_single_output_DW_trigger_cycle(uint16_t CardNo_, uint32_t bitno_, uint16_t On_time_, uint16_t Off_time_, uint16_t times_, uint16_t trigger_mode_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(bitno_), VALUE(On_time_), VALUE(Off_time_), VALUE(times_), VALUE(trigger_mode_), END };
  return forward(0x91061eee, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_dio_single_output_DW_trigger_enable(uint16_t CardNo_, uint16_t enable_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(enable_), END };
  return forward(0xc50926ef, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_dio_single_input_DW_trigger_mode(uint16_t CardNo_, uint16_t DI_bitno_, uint16_t DO_bitno_, uint16_t DO_polarity_, uint16_t trigger_mode_, uint16_t Enable_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(DI_bitno_), VALUE(DO_bitno_), VALUE(DO_polarity_), VALUE(trigger_mode_), VALUE(Enable_), END };
  return forward(0xeed03979, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_dio_single_input_DW_trigger_mode(uint16_t CardNo_, uint16_t *DI_bitno_, uint16_t *DO_bitno_, uint16_t *DO_polarity_, uint16_t *trigger_mode_, uint16_t *Enable_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_OUT(DI_bitno_, 1), ARRAY_OUT(DO_bitno_, 1), ARRAY_OUT(DO_polarity_, 1), ARRAY_OUT(trigger_mode_, 1), ARRAY_OUT(Enable_, 1), END };
  return forward(0xfc7fa86d, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_dio_single_input_DW_trigger_flag(uint16_t CardNo_, uint16_t *DI_trigger_flag_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_OUT(DI_trigger_flag_, 1), END };
  return forward(0xca7a972d, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_dio_single_output(uint16_t CardNo_, uint16_t bitno_, uint16_t On_Off_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(bitno_), VALUE(On_Off_), END };
  return forward(0x319b8497, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_dio_single_output(uint16_t CardNo_, uint16_t bitno_, uint16_t *On_Off_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(bitno_), ARRAY_OUT(On_Off_, 1), END };
  return forward(0xf06f952b, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_dio_single_input(uint16_t CardNo_, uint16_t bitno_, uint16_t *On_Off_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(bitno_), ARRAY_OUT(On_Off_, 1), END };
  return forward(0x695e5ff8, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_dio_input_trigger_mode(uint16_t CardNo_, uint16_t trigger_mode_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(trigger_mode_), END };
  return forward(0xb0f52700, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_dio_input_int_enable(uint16_t CardNo_, uint16_t Enable_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(Enable_), END };
  return forward(0x0cead3c9, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_dio_input_int_counter(uint16_t CardNo_, uint16_t *counter_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_OUT(counter_, 1), END };
  return forward(0x2b79d3fe, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_dio_input_int_counter_clear(uint16_t CardNo_) {
  const argument arguments[] = { VALUE(CardNo_), END };
  return forward(0x28825837, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_dio_input_int_status(uint16_t CardNo_, uint16_t *status_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_OUT(status_, 1), END };
  return forward(0x792c4e29, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_dio_input_int_flag(uint16_t CardNo_, uint16_t *DI_int_flag_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_OUT(DI_int_flag_, 1), END };
  return forward(0xe326dd7f, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_dio_input_int_flag_clear(uint16_t CardNo_) {
  const argument arguments[] = { VALUE(CardNo_), END };
  return forward(0xd3ad935b, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_dio_input_level_emg(uint16_t CardNo_, uint16_t Enable_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(Enable_), END };
  return forward(0x3ba8602a, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_dio_input_trigger_level(uint16_t CardNo_, uint16_t level_mode_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(level_mode_), END };
  return forward(0x85a1f511, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_dio_input_level_emg_status(uint16_t CardNo_, uint16_t *status_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_OUT(status_, 1), END };
  return forward(0xf99832e6, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_dio_input_level_emg_clear(uint16_t CardNo_) {
  const argument arguments[] = { VALUE(CardNo_), END };
  return forward(0x40f5eedc, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_mc_fifo_mode(uint16_t CardNo_, uint16_t mode_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(mode_), END };
  return forward(0xce1c1009, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_function_time(uint16_t CardNo_, uint32_t ms1000_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(ms1000_), END };
  return forward(0x12288087, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_mc_buffer(uint16_t CardNo_, uint16_t status_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(status_), END };
  return forward(0xccf9dc89, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_dmc_cycle_int_count(uint16_t CardNo_, uint16_t count_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(count_), END };
  return forward(0xa5417291, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_node_actmotion(uint16_t CardNo_, uint16_t *NodeID_, uint16_t num_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_IN(NodeID_, (uint64_t)(num_ > 0 ? num_ : 0)), VALUE(num_), END };
  return forward(0x07faa6be, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_enable_switch_buffer(uint16_t CardNo_, uint16_t enable_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(enable_), END };
  return forward(0x2f35e65a, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_enable_axis_mode(uint16_t CardNo_, uint16_t enable_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(enable_), END };
  return forward(0x6d431dc9, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_enable_6x_mode(uint16_t CardNo_, uint16_t enable_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(enable_), END };
  return forward(0x1785d5e7, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_ssss(uint16_t CardNo_, uint16_t ErrorNode_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(ErrorNode_), END };
  return forward(0x0f3cc212, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_watchdog_value(uint16_t CardNo_, uint32_t watchdog_value_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(watchdog_value_), END };
  return forward(0x1987e261, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_watchdog_value(uint16_t CardNo_, uint32_t *watchdog_value_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_OUT(watchdog_value_, 1), END };
  return forward(0xaab20be7, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_watchdog_cnt(uint16_t CardNo_, uint32_t watchdog_cnt_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(watchdog_cnt_), END };
  return forward(0x414816ab, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_watchdog_cnt(uint16_t CardNo_, uint32_t *watchdog_cnt_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_OUT(watchdog_cnt_, 1), END };
  return forward(0x15f924e9, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_p_change_multi_axes(uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t *position_, int32_t MaxVel_, int32_t EndVel_, double Tacc_, double Tdec_, int16_t Curve_mode_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(AxisNum_), ARRAY_IN(NodeID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), ARRAY_IN(SlotID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), ARRAY_IN(position_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), VALUE(MaxVel_), VALUE(EndVel_), VALUE(Tacc_), VALUE(Tdec_), VALUE(Curve_mode_), END };
  return forward(0x28f93ff7, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_change_pos_and_vel(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t i32_TargetPos_, int32_t i32_TargetVel_, double f64_TransTime_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(i32_TargetPos_), VALUE(i32_TargetVel_), VALUE(f64_TransTime_), END };
  return forward(0x186d4298, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_v_change(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t *New_Speed_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), ARRAY_OUT(New_Speed_, 1), END };
  return forward(0x057a440b, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_feedrate_overwrite2(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Mode_, int32_t New_Speed_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(Mode_), VALUE(New_Speed_), END };
  return forward(0xa8f8859f, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_feedrate_overwrite(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t *New_Speed_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), ARRAY_OUT(New_Speed_, 1), END };
  return forward(0x79b4fd4b, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_feedrate_overwrite_read(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *Mode_, int32_t *New_Speed_, double *sec_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), ARRAY_OUT(Mode_, 1), ARRAY_OUT(New_Speed_, 1), ARRAY_OUT(sec_, 1), END };
  return forward(0x64bcfde0, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_feedrate_overwrite_rate(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, double feedrate_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(feedrate_), END };
  return forward(0x794e3bf5, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_emg_stop2(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), END };
  return forward(0xefe0e353, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_sd_stop_and_feedhold(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, double Tdec_, uint16_t Mode_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(Tdec_), VALUE(Mode_), END };
  return forward(0x6c5514be, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_sd_buffer_link(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, double Tdec_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(Tdec_), END };
  return forward(0x3551a75a, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_sd_time(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, double sd_dec_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(sd_dec_), END };
  return forward(0xbf32d066, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_dec_acceleration(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, double pss_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(pss_), END };
  return forward(0x62459474, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_sld_stop(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t enable_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(enable_), END };
  return forward(0xb1aabaea, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_sld_mode(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t mode_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(mode_), END };
  return forward(0x2b7614c4, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_compare_channel_enable(uint16_t CardNo_, uint16_t compare_channel_, uint16_t enable_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(compare_channel_), VALUE(enable_), END };
  return forward(0x6820f408, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_compare_channel_direction(uint16_t CardNo_, uint16_t compare_channel_, uint16_t *dir_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(compare_channel_), ARRAY_OUT(dir_, 1), END };
  return forward(0xf2ede1f7, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_channel1_get_fifo_status(uint16_t CardNo_, uint16_t *fifo_status_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_OUT(fifo_status_, 1), END };
  return forward(0x0ef29f86, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_channel1_get_fifo_counter(uint16_t CardNo_, uint16_t *fifo_cnt_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_OUT(fifo_cnt_, 1), END };
  return forward(0x89773f5b, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_Set_PID_Parameters(uint16_t CardNo_, int16_t PIDNo_, double Proportional_Gain_, double Integrat_Gain_, double Dervative_Gain_, double IntegratMax_, double IntegratMin_, double Command_Max_, double Command_Min_, double Feedback_Max_, double Feedback_Min_, int32_t cycleTime_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(PIDNo_), VALUE(Proportional_Gain_), VALUE(Integrat_Gain_), VALUE(Dervative_Gain_), VALUE(IntegratMax_), VALUE(IntegratMin_), VALUE(Command_Max_), VALUE(Command_Min_), VALUE(Feedback_Max_), VALUE(Feedback_Min_), VALUE(cycleTime_), END };
  return forward(0x0c07b8f7, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_PID_Set_Source_Target_Info(uint16_t CardNo_, uint16_t PIDNo_, uint16_t OutputNodeNo_, uint16_t OutputSlotNo_, uint16_t OutputChannelNo_, uint16_t FeedbackNodeNo_, uint16_t FeedbackSlotNo_, uint16_t FeedbackChannelNo_, uint16_t Enable_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(PIDNo_), VALUE(OutputNodeNo_), VALUE(OutputSlotNo_), VALUE(OutputChannelNo_), VALUE(FeedbackNodeNo_), VALUE(FeedbackSlotNo_), VALUE(FeedbackChannelNo_), VALUE(Enable_), END };
  return forward(0x45e9f6f5, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_PID_Set_DA_Vaule(uint16_t CardNo_, uint16_t PIDNo_, double DA_Value_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(PIDNo_), VALUE(DA_Value_), END };
  return forward(0x918534d4, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_send_message2(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Index_, uint16_t SubIdx_, uint16_t DataType_, uint16_t Value0_, uint16_t Value1_, uint16_t Value2_, uint16_t Value3_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(Index_), VALUE(SubIdx_), VALUE(DataType_), VALUE(Value0_), VALUE(Value1_), VALUE(Value2_), VALUE(Value3_), END };
  return forward(0x444b55d7, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_pdo_write_servo_parameter(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Group_, uint16_t Index_, uint32_t Data_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(Group_), VALUE(Index_), VALUE(Data_), END };
  return forward(0x1e23b342, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_pdo_check_servo_status(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *Status_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), ARRAY_OUT(Status_, 1), END };
  return forward(0x782d939b, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_pdo_Wdata(uint16_t CardNo_, uint16_t NodeID_, uint16_t slot_, uint16_t Value0_, uint16_t Value1_, uint16_t Value2_, uint16_t Value3_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(slot_), VALUE(Value0_), VALUE(Value1_), VALUE(Value2_), VALUE(Value3_), END };
  return forward(0x5a9f2117, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_pdo_Wdata(uint16_t CardNo_, uint16_t NodeID_, uint16_t slot_, uint16_t *Value0_, uint16_t *Value1_, uint16_t *Value2_, uint16_t *Value3_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(slot_), ARRAY_OUT(Value0_, 1), ARRAY_OUT(Value1_, 1), ARRAY_OUT(Value2_, 1), ARRAY_OUT(Value3_, 1), END };
  return forward(0x33b2f716, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_pdo_DWdata(uint16_t CardNo_, uint16_t NodeID_, uint16_t slot_, uint32_t Value0_, uint32_t Value1_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(slot_), VALUE(Value0_), VALUE(Value1_), END };
  return forward(0xee02a49f, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_pdo_DWdata(uint16_t CardNo_, uint16_t NodeID_, uint16_t slot_, uint32_t *Value0_, uint32_t *Value1_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(slot_), ARRAY_OUT(Value0_, 1), ARRAY_OUT(Value1_, 1), END };
  return forward(0xc5b07fcc, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_pdo_data16(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Index_, uint16_t *Value_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(Index_), ARRAY_OUT(Value_, 1), END };
  return forward(0x429f3592, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_pdo_data32(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Index_, uint32_t *Value_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(Index_), ARRAY_OUT(Value_, 1), END };
  return forward(0x882aa576, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_fr_DWdata(uint16_t CardNo_, uint16_t NodeID_, uint32_t data_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(data_), END };
  return forward(0x389c04f0, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_pdo_Rx_error(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t *Rx_error1_, uint32_t *Rx_error2_, uint16_t set_get_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), ARRAY_OUT(Rx_error1_, 1), ARRAY_OUT(Rx_error2_, 1), VALUE(set_get_), END };
  return forward(0x8ca67064, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_pdo_Tx_error(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t *Tx_error_, uint16_t set_get_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), ARRAY_OUT(Tx_error_, 1), VALUE(set_get_), END };
  return forward(0x2b4d0c92, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_pdo_Channel_error(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t *ChannelA_, uint32_t *ChannelB_, uint16_t set_get_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), ARRAY_OUT(ChannelA_, 1), ARRAY_OUT(ChannelB_, 1), VALUE(set_get_), END };
  return forward(0xbb98e897, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_slave_error_value(uint16_t CardNo_, uint16_t times_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(times_), END };
  return forward(0x777493c3, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_last_error_node_no(uint16_t CardNo_, uint16_t *ErrorNode_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_OUT(ErrorNode_, 1), END };
  return forward(0x54d46c52, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_adjoint_status(uint16_t CardNo_, uint32_t adjoint_status_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(adjoint_status_), END };
  return forward(0x9a84c2ff, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_adjoint_status(uint16_t CardNo_, uint32_t *adjoint_status_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_OUT(adjoint_status_, 1), END };
  return forward(0xc078e2c9, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_clear_dda_data(uint16_t CardNo_) {
  const argument arguments[] = { VALUE(CardNo_), END };
  return forward(0x67aa18b5, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_enable_dda_mode_group(uint16_t CardNo_, uint16_t GroupNo_, uint16_t enable_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(GroupNo_), VALUE(enable_), END };
  return forward(0xef6bb53e, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_dda_data_group(uint16_t CardNo_, uint16_t GroupNo_, uint32_t *abs_pos_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(GroupNo_), ARRAY_IN(abs_pos_, 12), END };
  return forward(0x79ab8b67, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_dda_cnt_group(uint16_t CardNo_, uint16_t GroupNo_, uint16_t *dda_cnt_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(GroupNo_), ARRAY_OUT(dda_cnt_, 1), END };
  return forward(0x8413f100, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_clear_dda_data_group(uint16_t CardNo_, uint16_t GroupNo_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(GroupNo_), END };
  return forward(0x1c06f982, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_motion_error_code(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t *error_code_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), ARRAY_OUT(error_code_, 1), END };
  return forward(0x220a9287, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_motion_error_cnt(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t *error_cnt_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), ARRAY_OUT(error_cnt_, 1), END };
  return forward(0x97125b73, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_dda_error_global(uint16_t CardNo_, uint32_t *error_global_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_OUT(error_global_, 1), END };
  return forward(0x2fe3a6d1, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_nrline_status(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *nrline_sts_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), ARRAY_OUT(nrline_sts_, 1), END };
  return forward(0x3f235eff, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_passed_count(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, double *passed_count__) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), ARRAY_OUT(passed_count__, 1), END };
  return forward(0xeb54d808, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_module_mode(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t *MC_Mode_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), ARRAY_OUT(MC_Mode_, 1), END };
  return forward(0xa0e3cc58, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_fifo_cnt(uint16_t CardNo_, uint16_t *fifo_cnt_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_OUT(fifo_cnt_, 1), END };
  return forward(0xd3d9eab2, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_dsp_time(uint16_t CardNo_) {
  const argument arguments[] = { VALUE(CardNo_), END };
  return forward(0x2e2a3112, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_dsp_time(uint16_t CardNo_, int32_t *t1_buf_work_, int32_t *t2_buf_work_, int32_t *t1_interpolation_, int32_t *t2_interpolation_, int32_t *t1_cal_pos_, int32_t *t2_cal_pos_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_OUT(t1_buf_work_, 1), ARRAY_OUT(t2_buf_work_, 1), ARRAY_OUT(t1_interpolation_, 1), ARRAY_OUT(t2_interpolation_, 1), ARRAY_OUT(t1_cal_pos_, 1), ARRAY_OUT(t2_cal_pos_, 1), END };
  return forward(0xbadb8925, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_dsp_intext4cnt(uint16_t CardNo_, uint32_t *tm0_, uint32_t *tm1_, uint32_t *tm2_, uint32_t *tm3_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_OUT(tm0_, 1), ARRAY_OUT(tm1_, 1), ARRAY_OUT(tm2_, 1), ARRAY_OUT(tm3_, 1), END };
  return forward(0x32f50776, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_enable_record_mode(uint16_t CardNo_, uint16_t enable_, uint16_t mode_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(enable_), VALUE(mode_), END };
  return forward(0x74e9a648, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_enable_record_mode(uint16_t CardNo_, uint16_t *enable_, uint16_t *mode_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_OUT(enable_, 1), ARRAY_OUT(mode_, 1), END };
  return forward(0x351e88e6, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_record_cnt(uint16_t CardNo_, uint16_t *Record_Cnt_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_OUT(Record_Cnt_, 1), END };
  return forward(0x57632dbb, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_record_data(uint16_t CardNo_, uint32_t *record_data_) {
  return refuse_unknown_length(__func__);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_word_read(uint16_t CardNo_, uint32_t addr_, uint16_t *value_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(addr_), ARRAY_OUT(value_, 1), END };
  return forward(0x1249cd16, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_word_write(uint16_t CardNo_, uint32_t addr_, uint16_t value_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(addr_), VALUE(value_), END };
  return forward(0x4ce07cde, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_dword_read(uint16_t CardNo_, uint32_t addr_, uint32_t *value_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(addr_), ARRAY_OUT(value_, 1), END };
  return forward(0x65c7c85d, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_dword_write(uint16_t CardNo_, uint32_t addr_, uint32_t value_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(addr_), VALUE(value_), END };
  return forward(0x3195822b, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_Qep_set_axis_command_enable(uint16_t CardNo_, uint16_t CompareChannel_, uint16_t NodeID_, uint16_t SlotID_, uint16_t enable_, uint16_t pulser_ratio_, uint32_t ratio_, uint32_t slop_, uint32_t denominator_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(CompareChannel_), VALUE(NodeID_), VALUE(SlotID_), VALUE(enable_), VALUE(pulser_ratio_), VALUE(ratio_), VALUE(slop_), VALUE(denominator_), END };
  return forward(0x82a7d350, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_Qep_get_axis_command_enable(uint16_t CardNo_, uint16_t *CompareChannel_, uint16_t *NodeID_, uint16_t *SlotID_, uint16_t *enable_, uint16_t *pulser_ratio_, uint32_t *ratio_, uint32_t *slop_, uint32_t *denominator_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_OUT(CompareChannel_, 1), ARRAY_OUT(NodeID_, 1), ARRAY_OUT(SlotID_, 1), ARRAY_OUT(enable_, 1), ARRAY_OUT(pulser_ratio_, 1), ARRAY_OUT(ratio_, 1), ARRAY_OUT(slop_, 1), ARRAY_OUT(denominator_, 1), END };
  return forward(0x7d28df68, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_Qep_set_mpg_axis_enable(uint16_t CardNo_, uint16_t CompareChannel_, uint16_t NodeID_, uint16_t SlotID_, uint16_t enable_, uint16_t pulser_ratio_, uint32_t ratio_, uint32_t slop_, uint16_t denominator_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(CompareChannel_), VALUE(NodeID_), VALUE(SlotID_), VALUE(enable_), VALUE(pulser_ratio_), VALUE(ratio_), VALUE(slop_), VALUE(denominator_), END };
  return forward(0x8f1845be, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_Qep_get_mpg_axis_enable(uint16_t CardNo_, uint16_t *CompareChannel_, uint16_t *NodeID_, uint16_t *SlotID_, uint16_t *enable_, uint16_t *pulser_ratio_, uint32_t *ratio_, uint32_t *slop_, uint16_t *denominator_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_OUT(CompareChannel_, 1), ARRAY_OUT(NodeID_, 1), ARRAY_OUT(SlotID_, 1), ARRAY_OUT(enable_, 1), ARRAY_OUT(pulser_ratio_, 1), ARRAY_OUT(ratio_, 1), ARRAY_OUT(slop_, 1), ARRAY_OUT(denominator_, 1), END };
  return forward(0xf4da6fcc, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_Qep_get_mpg_axis_cnt(uint16_t CardNo_, uint16_t compare_channel_, int32_t *cnt_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(compare_channel_), ARRAY_OUT(cnt_, 1), END };
  return forward(0xeba232bc, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_Qep_set_mpg_clear(uint16_t CardNo_, uint16_t compare_channel_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(compare_channel_), END };
  return forward(0xb6fc76fe, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_MP1_set_mpg_axis_enable(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, uint16_t enable_, uint16_t pulser_ratio_, uint32_t *ratio_, uint32_t *slop_, uint32_t *denominator_) {
  return refuse_unknown_length(__func__);
}

DMC_EXPORT int16_t DMC_CALL _DMC_MP1_get_mpg_axis_enable(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, uint16_t *enable_, uint16_t *pulser_ratio_, uint32_t *ratio_, uint32_t *slop_, uint32_t *denominator_) {
  return refuse_unknown_length(__func__);
}

DMC_EXPORT int16_t DMC_CALL _DMC_MP1_get_mpg_axis_cnt(uint16_t CardNo_, int32_t *cnt_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_OUT(cnt_, 1), END };
  return forward(0x21a97448, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_MP1_set_mpg_axis_clear(uint16_t CardNo_) {
  const argument arguments[] = { VALUE(CardNo_), END };
  return forward(0xcd7bf835, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_MP1_mpg_axis_get_io_state(uint16_t CardNo_, uint8_t *nState_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_OUT(nState_, 1), END };
  return forward(0x119e86be, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_MP1_mpg_axis_get_ratio_state(uint16_t CardNo_, uint8_t *nState_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_OUT(nState_, 1), END };
  return forward(0xc7695a06, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_gear(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t numerator_, int16_t denominator_, uint16_t Enable_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(numerator_), VALUE(denominator_), VALUE(Enable_), END };
  return forward(0xd4207978, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_gear(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t *numerator_, int16_t *denominator_, uint16_t *Enable_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), ARRAY_OUT(numerator_, 1), ARRAY_OUT(denominator_, 1), ARRAY_OUT(Enable_, 1), END };
  return forward(0x3f16c616, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_gear2(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, double numerator_, double denominator_, uint16_t Enable_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(numerator_), VALUE(denominator_), VALUE(Enable_), END };
  return forward(0x2cef9fc7, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_gear2(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, double *numerator_, double *denominator_, uint16_t *Enable_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), ARRAY_OUT(numerator_, 1), ARRAY_OUT(denominator_, 1), ARRAY_OUT(Enable_, 1), END };
  return forward(0x09a832bd, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_gear_rate(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, double GearRate_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(GearRate_), END };
  return forward(0x57021b91, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_gear_rate(int16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, double *GearRatio_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), ARRAY_OUT(GearRatio_, 1), END };
  return forward(0x0f19fcf4, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_enable_electcam(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t enable_, uint16_t axisbit_, uint16_t mode_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(enable_), VALUE(axisbit_), VALUE(mode_), END };
  return forward(0xb255226c, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_Get_electcam_status(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *enable_, uint16_t *axisbit_, uint16_t *mode_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), ARRAY_OUT(enable_, 1), ARRAY_OUT(axisbit_, 1), ARRAY_OUT(mode_, 1), END };
  return forward(0x24cb2cc5, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_ecam_repeat(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t start_pos_, int32_t end_pos_, uint16_t enable_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(start_pos_), VALUE(end_pos_), VALUE(enable_), END };
  return forward(0x90989197, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_DLL_path(int8_t *lpFilePath_, uint32_t nSize_, uint32_t *nLength_) {
  const argument arguments[] = { ARRAY_OUT(lpFilePath_, (uint64_t)(nSize_ > 0 ? nSize_ : 0)), VALUE(nSize_), ARRAY_OUT(nLength_, 1), END };
  return forward_anytime(0x30697950, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_DLL_version(int8_t *lpBuf_, uint32_t nSize_, uint32_t *nLength_) {
  const argument arguments[] = { ARRAY_OUT(lpBuf_, (uint64_t)(nSize_ > 0 ? nSize_ : 0)), VALUE(nSize_), ARRAY_OUT(nLength_, 1), END };
  return forward_anytime(0x736edea5, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_DLL_path_Single(uint16_t CardNo_, int8_t *lpFilePath_, uint32_t nSize_, uint32_t *nLength_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_OUT(lpFilePath_, (uint64_t)(nSize_ > 0 ? nSize_ : 0)), VALUE(nSize_), ARRAY_OUT(nLength_, 1), END };
  return forward(0xdd2bf1f2, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_DLL_version_Single(uint16_t CardNo_, int8_t *lpBuf_, uint32_t nSize_, uint32_t *nLength_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_OUT(lpBuf_, (uint64_t)(nSize_ > 0 ? nSize_ : 0)), VALUE(nSize_), ARRAY_OUT(nLength_, 1), END };
  return forward(0xdd0dfbab, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_fpga_version(uint16_t CardNo_, uint16_t *ver_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_OUT(ver_, 1), END };
  return forward(0x9a621e94, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_model_type(uint16_t CardNo_, uint16_t *nModelType_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_OUT(nModelType_, 1), END };
  return forward(0x28a66b3e, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_save_device_info(uint16_t CardNo_, const char *path_) {
  const argument arguments[] = { VALUE(CardNo_), TEXT_IN(path_), END };
  return forward(0xfc6f0480, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_compare_device_info(uint16_t CardNo_, const char *path_, const char *pathLog_) {
  const argument arguments[] = { VALUE(CardNo_), TEXT_IN(path_), TEXT_IN(pathLog_), END };
  return forward(0xd5874a45, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_open_assign(uint16_t PCI_CardNo_, int16_t *existcard_) {
  const argument arguments[] = { VALUE(PCI_CardNo_), ARRAY_OUT(existcard_, 1), END };
  return forward_open(0xd9194d31, arguments);
}

DMC_EXPORT void DMC_CALL _DMC_01_close_assign(uint16_t CardNo_) {
  const argument arguments[] = { VALUE(CardNo_), END };
  forward(0x9ef2d87a, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_target_pos(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t pos_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(pos_), END };
  return forward(0x361e92b6, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_ref_counter(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t mode_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(mode_), END };
  return forward(0x85293873, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_position_ref_source(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t ref_source_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(ref_source_), END };
  return forward(0x08456ab5, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_position_ref_source(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t *ref_source_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), ARRAY_OUT(ref_source_, 1), END };
  return forward(0x145a13d8, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_enable_ex_position(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t enable_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(enable_), END };
  return forward(0xb0b3d1e4, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_virtual_command(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t virtual_command_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(virtual_command_), END };
  return forward(0xc8ad3e84, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_virtual_command(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t *virtual_command_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), ARRAY_OUT(virtual_command_, 1), END };
  return forward(0x5e43453f, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_virtual_position(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t virtual_Position_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(virtual_Position_), END };
  return forward(0x97f6d549, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_disable_virtual_pos(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t on_off_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(on_off_), END };
  return forward(0x2b14b6ee, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_command_mapping(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), END };
  return forward(0x6c386726, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_dmc_mode(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), END };
  return forward(0xf7df4d1e, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_pr_mode(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), END };
  return forward(0x2904a13f, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_svon_mode_of_operation(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Mode_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(Mode_), END };
  return forward(0x8457be22, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_torque_velocity_feed_forward(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t velocity_feed_forward_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(velocity_feed_forward_), END };
  return forward(0xb5e31720, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_velocity_torque_feed_forward(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t torque_feed_forward_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(torque_feed_forward_), END };
  return forward(0x1d4d965b, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_tl(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Enable_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(Enable_), END };
  return forward(0x60857fac, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_ralm_servo_all(uint16_t CardNo_) {
  const argument arguments[] = { VALUE(CardNo_), END };
  return forward(0x78e1c6c7, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_ralm_retry(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t retryCount_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(retryCount_), END };
  return forward(0x3608131d, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_limit_auto_ralm(uint16_t CardNo_, uint16_t enable_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(enable_), END };
  return forward(0x2d5bd41b, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_connect_alm_reset(uint16_t CardNo_, uint16_t Enable_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(Enable_), END };
  return forward(0x2fe6f395, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_monitor_I32(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t *value_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), ARRAY_OUT(value_, 1), END };
  return forward(0x6886decb, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_enable_always_monitorid(uint16_t CardNo_, uint16_t enable_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(enable_), END };
  return forward(0xeb53139c, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_rm_mpg_axes_enable3(uint16_t CardNo_, uint16_t MasterNodeID_, uint16_t MasterSlotID_, uint16_t *NodeID_, uint16_t *SlotID_, uint16_t enable_, uint16_t pulser_ratio_, uint32_t *ratio_, uint32_t *slop_, uint32_t *denominator_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(MasterNodeID_), VALUE(MasterSlotID_), ARRAY_IN(NodeID_, 4), ARRAY_IN(SlotID_, 4), VALUE(enable_), VALUE(pulser_ratio_), ARRAY_IN(ratio_, 4), ARRAY_IN(slop_, 4), ARRAY_IN(denominator_, 4), END };
  return forward(0xb37ebe40, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_rm_mpg_axes_amf_enable(uint16_t CardNo_, uint16_t MasterNodeID_, uint16_t MasterSlotID_, uint16_t *NodeID_, uint16_t *SlotID_, uint16_t enable_, uint16_t pulser_ratio_, uint32_t *ratio_, uint32_t *slop_, uint32_t *denominator_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(MasterNodeID_), VALUE(MasterSlotID_), ARRAY_IN(NodeID_, 4), ARRAY_IN(SlotID_, 4), VALUE(enable_), VALUE(pulser_ratio_), ARRAY_IN(ratio_, 4), ARRAY_IN(slop_, 4), ARRAY_IN(denominator_, 4), END };
  return forward(0xab855aa4, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_Set_MPG_AMF(uint16_t CardNo_, int16_t AMFNo_, int16_t AMFNum_, uint16_t FilterNum_, uint16_t Enable_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(AMFNo_), VALUE(AMFNum_), VALUE(FilterNum_), VALUE(Enable_), END };
  return forward(0xbee53720, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_home_config2(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Mode_, int32_t offset_, uint16_t lowSpeed_, uint16_t highSpeed_, double acc_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(Mode_), VALUE(offset_), VALUE(lowSpeed_), VALUE(highSpeed_), VALUE(acc_), END };
  return forward(0xfe3db7a3, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_home_config_offset2(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t offset_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(offset_), END };
  return forward(0x05625e57, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_home_move2(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Mode_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(Mode_), END };
  return forward(0xb5ed1d4f, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_home_config_by_torque_limit(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Mode_, int32_t offset_, uint16_t lowSpeed_, uint16_t highSpeed_, double acc_, uint16_t torque_ratio_, uint16_t qualified_ms_, uint16_t max_torque_ratio_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(Mode_), VALUE(offset_), VALUE(lowSpeed_), VALUE(highSpeed_), VALUE(acc_), VALUE(torque_ratio_), VALUE(qualified_ms_), VALUE(max_torque_ratio_), END };
  return forward(0x21a4c744, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_Home_Axis_Config(uint16_t CardNo_, uint16_t HomeNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Mode_, int32_t Offset_, uint32_t FirstVel_, uint32_t SecondVel_, double Tacc_, uint16_t Dir_, int32_t Shift_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(HomeNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(Mode_), VALUE(Offset_), VALUE(FirstVel_), VALUE(SecondVel_), VALUE(Tacc_), VALUE(Dir_), VALUE(Shift_), END };
  return forward(0x15dc57da, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_Home_Move(uint16_t CardNo_, uint16_t HomeNo_, uint16_t u16_LimitNo_, uint16_t Enable_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(HomeNo_), VALUE(u16_LimitNo_), VALUE(Enable_), END };
  return forward(0x3d950e31, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_Home_Status(uint16_t CardNo_, uint16_t HomeNo_, uint16_t *Status_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(HomeNo_), ARRAY_OUT(Status_, 1), END };
  return forward(0x8e311554, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_Remote_Limit_Config(uint16_t CardNo_, uint16_t LimitNo_, uint16_t AxisNodeID_, uint16_t AxisSlotID_, uint16_t DINodeID_, uint16_t DISlotID_, uint16_t PELBitNo_, uint16_t NELBitNo_, uint16_t ORGBitNo_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(LimitNo_), VALUE(AxisNodeID_), VALUE(AxisSlotID_), VALUE(DINodeID_), VALUE(DISlotID_), VALUE(PELBitNo_), VALUE(NELBitNo_), VALUE(ORGBitNo_), END };
  return forward(0x0a5aa8dc, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_Remote_Limit_Edge_Trigger_Level(uint16_t CardNo_, uint16_t LimitNo_, uint16_t PositiveLimt_, uint16_t NegativeLimit_, uint16_t HomeSensor_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(LimitNo_), VALUE(PositiveLimt_), VALUE(NegativeLimit_), VALUE(HomeSensor_), END };
  return forward(0x5b8f9e63, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_Remote_Limit_Enable(uint16_t CardNo_, uint16_t LimitNo_, uint16_t Enable_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(LimitNo_), VALUE(Enable_), END };
  return forward(0xc4ac8580, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_Remote_Limit_Status(uint16_t CardNo_, uint16_t LimitNo_, uint16_t *PEL_Trigger_sts_, uint16_t *NEL_Trigger_sts_, uint16_t *ORG_Trigger_sts_, int16_t *Motion_Dir_, uint16_t *Limit_Status_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(LimitNo_), ARRAY_OUT(PEL_Trigger_sts_, 1), ARRAY_OUT(NEL_Trigger_sts_, 1), ARRAY_OUT(ORG_Trigger_sts_, 1), ARRAY_OUT(Motion_Dir_, 1), ARRAY_OUT(Limit_Status_, 1), END };
  return forward(0x8970cf30, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_G31_Set_Info(uint16_t CardNo_, uint16_t u16_Group_, uint16_t NodeID_, uint16_t SlotID_, uint16_t u16_DiPolarity_, uint16_t u16_DiBitNo_, double f64_McDec_, uint16_t enable_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(u16_Group_), VALUE(NodeID_), VALUE(SlotID_), VALUE(u16_DiPolarity_), VALUE(u16_DiBitNo_), VALUE(f64_McDec_), VALUE(enable_), END };
  return forward(0x1af86ea8, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_start_g31(uint16_t CardNo_, uint16_t u16_Group_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t *DistArrary_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tphase1_, double Tphase2_, uint16_t m_curve_, uint16_t m_r_a_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(u16_Group_), VALUE(AxisNum_), ARRAY_IN(NodeID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), ARRAY_IN(SlotID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), ARRAY_IN(DistArrary_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), VALUE(StrVel_), VALUE(ConstVel_), VALUE(EndVel_), VALUE(Tphase1_), VALUE(Tphase2_), VALUE(m_curve_), VALUE(m_r_a_), END };
  return forward(0x40380380, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_G31_Get_Fbk(uint16_t CardNo_, uint16_t u16_Group_, uint16_t *pu16_State_, int32_t *pi32_Fbk_, uint16_t *enable_) {
  return refuse_unknown_length(__func__);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_01ph_alm_polarity(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t polarity_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(polarity_), END };
  return forward(0x5343a130, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_01ph_org_polarity(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t polarity_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(polarity_), END };
  return forward(0x9020f4f2, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_01_ph_inposition(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t poswindow_time_, uint32_t poswindow_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(poswindow_time_), VALUE(poswindow_), END };
  return forward(0x1506ce6a, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_01_ph_inposition(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *poswindow_time_, uint32_t *poswindow_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), ARRAY_OUT(poswindow_time_, 1), ARRAY_OUT(poswindow_, 1), END };
  return forward(0x83b163f2, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_Set_Stepping_Move_rate(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint8_t MoveRatio_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(MoveRatio_), END };
  return forward(0xe2212c01, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_Get_Stepping_Move_rate(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint8_t *MoveRatio_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), ARRAY_OUT(MoveRatio_, 1), END };
  return forward(0x86b8ecf1, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_04pi_org_polarity(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t polarity_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(polarity_), END };
  return forward(0xd49c58db, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_rm_04pi_md2_feedback_mode(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t mode_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(mode_), END };
  return forward(0x2be7fcff, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_rm_04pi_home_config_Tdec(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t Tdec_, uint32_t enable_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(Tdec_), VALUE(enable_), END };
  return forward(0x734fd41f, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_rm_04pi_home_config_Tdec(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *Tdec_, uint16_t *enable_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), ARRAY_OUT(Tdec_, 1), ARRAY_OUT(enable_, 1), END };
  return forward(0x344efb73, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_rm_04pi_Home_counter_Delay_time(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Delay_time_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(Delay_time_), END };
  return forward(0x9103d81f, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_04pi_md1_get_mc_error_code(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *error_code_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), ARRAY_OUT(error_code_, 1), END };
  return forward(0xfd95acea, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_04da_Output_range(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t *range_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(channelno_), ARRAY_OUT(range_, 1), END };
  return forward(0x44c74d65, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_rm_04da_read_control_register(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t *control_register_data_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(channelno_), ARRAY_OUT(control_register_data_, 1), END };
  return forward(0xbebf210b, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_start_v3_sphere_xyz(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t pos1_x_, int32_t pos1_y_, int32_t pos1_z_, int32_t pos2_x_, int32_t pos2_y_, int32_t pos2_z_, int32_t StrVel_, int32_t MaxVel_, int32_t EndVel_, double Tacc_, double Tdec_, uint16_t m_curve_, uint16_t m_r_a_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_IN(NodeID_, 3), ARRAY_IN(SlotID_, 3), VALUE(pos1_x_), VALUE(pos1_y_), VALUE(pos1_z_), VALUE(pos2_x_), VALUE(pos2_y_), VALUE(pos2_z_), VALUE(StrVel_), VALUE(MaxVel_), VALUE(EndVel_), VALUE(Tacc_), VALUE(Tdec_), VALUE(m_curve_), VALUE(m_r_a_), END };
  return forward(0xdea0a69e, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_start_v3_msbrline_move(uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, uint16_t ArcNodeBit_, int32_t *DistArray_, int32_t *DistArray2_, uint16_t Mode_, double Parameter_, double SpdRatio_, double Angle1_, double Angle2_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tphase1_, double Tphase2_, uint16_t m_curve_, uint16_t m_r_a_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(AxisNum_), ARRAY_IN(NodeID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), ARRAY_IN(SlotID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), VALUE(ArcNodeBit_), ARRAY_IN(DistArray_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), ARRAY_IN(DistArray2_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), VALUE(Mode_), VALUE(Parameter_), VALUE(SpdRatio_), VALUE(Angle1_), VALUE(Angle2_), VALUE(StrVel_), VALUE(ConstVel_), VALUE(EndVel_), VALUE(Tphase1_), VALUE(Tphase2_), VALUE(m_curve_), VALUE(m_r_a_), END };
  return forward(0x3744e608, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_multi_table_V3_move(uint16_t CardNo_, uint16_t MotionNum_, uint16_t NodeID_, uint16_t SlotID_, int32_t *Dist_, int32_t StrVel_, int32_t *ConstVel_, int32_t EndVel_, double *Tphase_, double Tdec_, uint16_t m_curve_, uint16_t m_r_a_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(MotionNum_), VALUE(NodeID_), VALUE(SlotID_), ARRAY_IN(Dist_, (uint64_t)(MotionNum_ > 0 ? MotionNum_ : 0)), VALUE(StrVel_), ARRAY_IN(ConstVel_, (uint64_t)(MotionNum_ > 0 ? MotionNum_ : 0)), VALUE(EndVel_), ARRAY_IN(Tphase_, (uint64_t)(MotionNum_ > 0 ? MotionNum_ : 0)), VALUE(Tdec_), VALUE(m_curve_), VALUE(m_r_a_), END };
  return forward(0xf86dedaf, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_start_v3_multi_axes_arc(uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, double Angle_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tphase1_, double Tphase2_, uint16_t m_curve_, uint16_t m_r_a_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(AxisNum_), ARRAY_IN(NodeID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), ARRAY_IN(SlotID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), VALUE(Center_X_), VALUE(Center_Y_), VALUE(Angle_), VALUE(StrVel_), VALUE(ConstVel_), VALUE(EndVel_), VALUE(Tphase1_), VALUE(Tphase2_), VALUE(m_curve_), VALUE(m_r_a_), END };
  return forward(0x4fcb5a97, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_start_prov_multi_axes_arc(uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, double Angle_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tphase1_, double Tphase2_, uint16_t m_curve_, uint16_t m_r_a_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(AxisNum_), ARRAY_IN(NodeID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), ARRAY_IN(SlotID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), VALUE(Center_X_), VALUE(Center_Y_), VALUE(Angle_), VALUE(StrVel_), VALUE(ConstVel_), VALUE(EndVel_), VALUE(Tphase1_), VALUE(Tphase2_), VALUE(m_curve_), VALUE(m_r_a_), END };
  return forward(0xe8f23906, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_start_v3_heli_multi_axes_move(uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, int32_t *Dist_, int32_t Depth_, int32_t Pitch_, int16_t Dir_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tphase1_, double Tphase2_, uint16_t m_curve_, uint16_t m_r_a_) {
  return refuse_unknown_length(__func__);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_start_multiarc(uint16_t CardNo_, uint16_t AxesNum_, uint16_t *NodeID_, uint16_t *SlotID_, uint16_t ArcBit_, uint16_t HelixBit_, uint16_t ArcMode_, int32_t *CenterPoint_, int32_t *EndPoint_, double Angle_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tacc_, double Tdec_, uint16_t Curve_mode_, uint16_t AbsMode_) {
  return refuse_unknown_length(__func__);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_Start_Multi_Arc(uint16_t CardNo_, uint16_t AxesNum_, uint16_t *AxisArray_, uint16_t *SlotID_, int32_t *DistArray_, uint16_t SpeedMode_, uint16_t ArcMode_, uint16_t *Axis_index_, int32_t *CenterPoint_, int32_t *EndPoint_, double Angle_, uint16_t Dir_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tacc_, double Tdec_, uint16_t Curve_mode_, uint16_t AbsMode_) {
  return refuse_unknown_length(__func__);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_Start_Arc_follow(uint16_t CardNo_, uint16_t AxesNum_, uint16_t *AxisArray_, uint16_t *SlotID_, uint16_t ArcMode_, uint16_t *Arc_Axis_index_, uint16_t master_axis_index_, int32_t *CenterPoint_, int32_t *EndPoint_, double Angle_, uint16_t Dir_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tacc_, double Tdec_, uint16_t Curve_mode_, uint16_t AbsMode_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(AxesNum_), ARRAY_IN(AxisArray_, (uint64_t)(AxesNum_ > 0 ? AxesNum_ : 0)), ARRAY_IN(SlotID_, (uint64_t)(AxesNum_ > 0 ? AxesNum_ : 0)), VALUE(ArcMode_), ARRAY_IN(Arc_Axis_index_, 2), VALUE(master_axis_index_), ARRAY_IN(CenterPoint_, 2), ARRAY_IN(EndPoint_, 2), VALUE(Angle_), VALUE(Dir_), VALUE(StrVel_), VALUE(ConstVel_), VALUE(EndVel_), VALUE(Tacc_), VALUE(Tdec_), VALUE(Curve_mode_), VALUE(AbsMode_), END };
  return forward(0x9cb3f9af, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_Start_Move_Spiral_Circle(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t center_x_, int32_t center_y_, int32_t spiral_interval_, uint32_t spiral_angle_, int32_t StrVel_, int32_t MaxVel_, int32_t EndVel_, double Tacc_, double Tdec_, int16_t Curve_mode_, int16_t m_r_a_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_IN(NodeID_, 2), ARRAY_IN(SlotID_, 2), VALUE(center_x_), VALUE(center_y_), VALUE(spiral_interval_), VALUE(spiral_angle_), VALUE(StrVel_), VALUE(MaxVel_), VALUE(EndVel_), VALUE(Tacc_), VALUE(Tdec_), VALUE(Curve_mode_), VALUE(m_r_a_), END };
  return forward(0x9a6c3701, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_Start_Move_Spiral2_Circle(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t center_x_, int32_t center_y_, int32_t end_x_, int32_t end_y_, uint16_t dir_, uint16_t circlenum_, int32_t StrVel_, int32_t MaxVel_, int32_t EndVel_, double Tacc_, double Tdec_, int16_t Curve_mode_, int16_t m_r_a_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_IN(NodeID_, 2), ARRAY_IN(SlotID_, 2), VALUE(center_x_), VALUE(center_y_), VALUE(end_x_), VALUE(end_y_), VALUE(dir_), VALUE(circlenum_), VALUE(StrVel_), VALUE(MaxVel_), VALUE(EndVel_), VALUE(Tacc_), VALUE(Tdec_), VALUE(Curve_mode_), VALUE(m_r_a_), END };
  return forward(0x31ee1a31, arguments);
}

DMC_EXPORT int16_t DMC_CALL _misc_app_get_ellipse_para(double x0_, double y0_, double x1_, double y1_, double x2_, double y2_, double *center_x_, double *center_y_, double *radius_) {
  const argument arguments[] = { VALUE(x0_), VALUE(y0_), VALUE(x1_), VALUE(y1_), VALUE(x2_), VALUE(y2_), ARRAY_OUT(center_x_, 1), ARRAY_OUT(center_y_, 1), ARRAY_OUT(radius_, 1), END };
  return forward_anytime(0xdaba3a07, arguments);
}

DMC_EXPORT int16_t DMC_CALL _misc_app_get_spiral_endpoint(int32_t start_X_, int32_t start_Y_, int32_t center_X_, int32_t center_Y_, int32_t spiral_interval_, int32_t spiral_angle_, int32_t *end_x_, int32_t *end_y_) {
  const argument arguments[] = { VALUE(start_X_), VALUE(start_Y_), VALUE(center_X_), VALUE(center_Y_), VALUE(spiral_interval_), VALUE(spiral_angle_), ARRAY_OUT(end_x_, 1), ARRAY_OUT(end_y_, 1), END };
  return forward_anytime(0x73e83bb2, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_MotionBuf_Set_Crd_Parameters(uint16_t CardNo_, uint16_t TableNo_, uint16_t AxisNum_, uint16_t *AxisArray_, int32_t SycMaxVel_, int32_t SycMaxAcc_, uint16_t S_Curve_Time_, uint16_t Max_IO_Advance_Time_, uint16_t SetOriginFlag_, int32_t *OriginPos_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(TableNo_), VALUE(AxisNum_), ARRAY_IN(AxisArray_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), VALUE(SycMaxVel_), VALUE(SycMaxAcc_), VALUE(S_Curve_Time_), VALUE(Max_IO_Advance_Time_), VALUE(SetOriginFlag_), ARRAY_IN(OriginPos_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), END };
  return forward(0x16b12ad3, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_MotionBuf_Get_Crd_Parameters(uint16_t CardNo_, uint16_t TableNo_, uint16_t *AxisNum_, uint16_t *AxisArray_, int32_t *SycMaxVel_, int32_t *SycMaxAcc_, uint16_t *S_Curve_Time_, uint16_t *Max_IO_Advance_Time_, uint16_t *SetOriginFlag_, int32_t *OriginPos_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(TableNo_), ARRAY_OUT(AxisNum_, 1), ARRAY_OUT(AxisArray_, 12), ARRAY_OUT(SycMaxVel_, 1), ARRAY_OUT(SycMaxAcc_, 1), ARRAY_OUT(S_Curve_Time_, 1), ARRAY_OUT(Max_IO_Advance_Time_, 1), ARRAY_OUT(SetOriginFlag_, 1), ARRAY_OUT(OriginPos_, 12), END };
  return forward(0xe85b021e, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_MotionBuf_Clear_Crd(uint16_t CardNo_, uint16_t TableNo_, uint16_t FifoNo_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(TableNo_), VALUE(FifoNo_), END };
  return forward(0xe036b45f, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_MotionBuf_Line_MultiAxis(uint16_t CardNo_, uint16_t TableNo_, int32_t *TargetPosition_, int32_t SynTargetVel_, int32_t SynEndVel_, int32_t SynAcc_, uint16_t AbsMode_, uint16_t FifoNo_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(TableNo_), ARRAY_IN(TargetPosition_, 12), VALUE(SynTargetVel_), VALUE(SynEndVel_), VALUE(SynAcc_), VALUE(AbsMode_), VALUE(FifoNo_), END };
  return forward(0xd414b425, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_MotionBuf_Line_MultiAxis_G00(uint16_t CardNo_, uint16_t TableNo_, int32_t *TargetPosition_, int32_t SynTargetVel_, int32_t SynAcc_, uint16_t AbsMode_, uint16_t FifoNo_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(TableNo_), ARRAY_IN(TargetPosition_, 12), VALUE(SynTargetVel_), VALUE(SynAcc_), VALUE(AbsMode_), VALUE(FifoNo_), END };
  return forward(0x66e413c7, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_MotionBuf_Line_MultiAxis2(uint16_t CardNo_, uint16_t TableNo_, uint16_t AxisNum_, uint16_t *Line_Axis_, int32_t *TargetPosition_, int32_t SynTargetVel_, int32_t SynEndVel_, int32_t SynAcc_, uint16_t AbsMode_, uint16_t FifoNo_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(TableNo_), VALUE(AxisNum_), ARRAY_IN(Line_Axis_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), ARRAY_IN(TargetPosition_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), VALUE(SynTargetVel_), VALUE(SynEndVel_), VALUE(SynAcc_), VALUE(AbsMode_), VALUE(FifoNo_), END };
  return forward(0xce1c7a61, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_MotionBuf_Line_MultiAxis2_G00(uint16_t CardNo_, uint16_t TableNo_, uint16_t AxisNum_, uint16_t *Line_Axis_, int32_t *TargetPosition_, int32_t SynTargetVel_, int32_t SynAcc_, uint16_t AbsMode_, uint16_t FifoNo_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(TableNo_), VALUE(AxisNum_), ARRAY_IN(Line_Axis_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), ARRAY_IN(TargetPosition_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), VALUE(SynTargetVel_), VALUE(SynAcc_), VALUE(AbsMode_), VALUE(FifoNo_), END };
  return forward(0x49a18e04, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_MotionBuf_Arc_Radius(uint16_t CardNo_, uint16_t TableNo_, uint16_t *Arc_Axis_, int32_t *Arc_TargetPosition_, int32_t Radius_, uint16_t CircleDir_, int32_t SynTargetVel_, int32_t SynEndVel_, int32_t SynAcc_, uint16_t AbsMode_, uint16_t FifoNo_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(TableNo_), ARRAY_IN(Arc_Axis_, 2), ARRAY_IN(Arc_TargetPosition_, 2), VALUE(Radius_), VALUE(CircleDir_), VALUE(SynTargetVel_), VALUE(SynEndVel_), VALUE(SynAcc_), VALUE(AbsMode_), VALUE(FifoNo_), END };
  return forward(0x400e0aea, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_MotionBuf_Arc_CenterPos(uint16_t CardNo_, uint16_t TableNo_, uint16_t *Arc_Axis_, int32_t *TargetPosition_, int32_t *CenterPos_, uint16_t CircleDir_, int32_t SynTargetVel_, int32_t SynEndVel_, int32_t SynAcc_, uint16_t AbsMode_, uint16_t FifoNo_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(TableNo_), ARRAY_IN(Arc_Axis_, 2), ARRAY_IN(TargetPosition_, 2), ARRAY_IN(CenterPos_, 2), VALUE(CircleDir_), VALUE(SynTargetVel_), VALUE(SynEndVel_), VALUE(SynAcc_), VALUE(AbsMode_), VALUE(FifoNo_), END };
  return forward(0x63c260d5, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_MotionBuf_Arc_MidPos(uint16_t CardNo_, uint16_t TableNo_, uint16_t *Arc_Axis_, int32_t *Arc_TargetPosition_, int32_t *Arc_MidTargetPosition_, int32_t SynTargetVel_, int32_t SynEndVel_, int32_t SynAcc_, uint16_t AbsMode_, uint16_t FifoNo_) {
  return refuse_unknown_length(__func__);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_MotionBuf_Helix(uint16_t CardNo_, uint16_t TableNo_, uint16_t *Helix_Axis_, int32_t *CenterPos_, int32_t Depth_, int32_t Pitch_, int16_t HelixDir_, int32_t SynTargetVel_, int32_t SynEndVel_, int32_t SynAcc_, uint16_t AbsMode_, uint16_t FifoNo_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(TableNo_), ARRAY_IN(Helix_Axis_, 3), ARRAY_IN(CenterPos_, 2), VALUE(Depth_), VALUE(Pitch_), VALUE(HelixDir_), VALUE(SynTargetVel_), VALUE(SynEndVel_), VALUE(SynAcc_), VALUE(AbsMode_), VALUE(FifoNo_), END };
  return forward(0x40e0bc65, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_MotionBuf_MultiAxis_Arc1(uint16_t CardNo_, uint16_t TableNo_, uint16_t FollowAxisNum_, uint16_t *Axis_Array_, int32_t *CenterPos_, double Angle_, uint16_t CircleDir_, int32_t *Follow_TargetPosition_, int32_t SynTargetVel_, int32_t SynEndVel_, int32_t SynAcc_, uint16_t SpeedMode_, uint16_t AbsMode_, uint16_t FifoNo_) {
  return refuse_unknown_length(__func__);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_MotionBuf_MultiAxis_Arc2(uint16_t CardNo_, uint16_t TableNo_, uint16_t FollowAxisNum_, uint16_t *Axis_Array_, int32_t *Arc_TargetPosition_, double Angle_, uint16_t CircleDir_, int32_t *Follow_TargetPosition_, int32_t SynTargetVel_, int32_t SynEndVel_, int32_t SynAcc_, uint16_t SpeedMode_, uint16_t AbsMode_, uint16_t FifoNo_) {
  return refuse_unknown_length(__func__);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_MotionBuf_MultiAxis_Arc3(uint16_t CardNo_, uint16_t TableNo_, uint16_t FollowAxisNum_, uint16_t *Axis_Array_, int32_t *Arc_TargetPosition_, int32_t *CenterPos_, uint16_t CircleDir_, int32_t *Follow_TargetPosition_, int32_t SynTargetVel_, int32_t SynEndVel_, int32_t SynAcc_, uint16_t SpeedMode_, uint16_t AbsMode_, uint16_t FifoNo_) {
  return refuse_unknown_length(__func__);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_MotionBuf_MultiAxis_Arc4(uint16_t CardNo_, uint16_t TableNo_, uint16_t FollowAxisNum_, uint16_t *Axis_Array_, int32_t *Arc_TargetPosition_, int32_t *Arc_MidPosition_, int32_t *Follow_TargetPosition_, int32_t SynTargetVel_, int32_t SynEndVel_, int32_t SynAcc_, uint16_t SpeedMode_, uint16_t AbsMode_, uint16_t FifoNo_) {
  return refuse_unknown_length(__func__);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_MotionBuf_Arc_follow(uint16_t CardNo_, uint16_t TableNo_, uint16_t AxesNum_, uint16_t *AxisArray_, uint16_t ArcMode_, uint16_t *Arc_Axis_index_, uint16_t master_axis_index_, int32_t *CenterPoint_, int32_t *EndPoint_, double Angle_, uint16_t Dir_, int32_t SynTargetVel_, int32_t SynEndVel_, int32_t SynAcc_, uint16_t AbsMode_, uint16_t FifoNo_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(TableNo_), VALUE(AxesNum_), ARRAY_IN(AxisArray_, (uint64_t)(AxesNum_ > 0 ? AxesNum_ : 0)), VALUE(ArcMode_), ARRAY_IN(Arc_Axis_index_, 2), VALUE(master_axis_index_), ARRAY_IN(CenterPoint_, 2), ARRAY_IN(EndPoint_, 2), VALUE(Angle_), VALUE(Dir_), VALUE(SynTargetVel_), VALUE(SynEndVel_), VALUE(SynAcc_), VALUE(AbsMode_), VALUE(FifoNo_), END };
  return forward(0x1b06f637, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_MotionBuf_BufMove(uint16_t CardNo_, uint16_t TableNo_, uint16_t AxisNo_, int32_t Distance_, int32_t TargetVel_, int32_t Acceleration_, uint16_t AbsMode_, uint16_t BufMove_Mode_, uint16_t FifoNo_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(TableNo_), VALUE(AxisNo_), VALUE(Distance_), VALUE(TargetVel_), VALUE(Acceleration_), VALUE(AbsMode_), VALUE(BufMove_Mode_), VALUE(FifoNo_), END };
  return forward(0xcb2a68f9, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_MotionBuf_BufGear(uint16_t CardNo_, uint16_t TableNo_, uint16_t GearAxisNo_, int32_t Distance_, uint16_t FifoNo_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(TableNo_), VALUE(GearAxisNo_), VALUE(Distance_), VALUE(FifoNo_), END };
  return forward(0xbdd289d5, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_MotionBuf_IOControl(uint16_t CardNo_, uint16_t TableNo_, uint16_t IO_Control_Num_, uint16_t *IO_Array_, uint16_t FifoNo_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(TableNo_), VALUE(IO_Control_Num_), ARRAY_IN(IO_Array_, (uint64_t)(IO_Control_Num_ > 0 ? IO_Control_Num_ : 0) * 4), VALUE(FifoNo_), END };
  return forward(0xc8317567, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_MotionBuf_Advanced_IOControl(uint16_t CardNo_, uint16_t TableNo_, uint16_t IO_Control_Num_, uint16_t *IO_Array_, uint16_t Time_, uint16_t Mode_, uint16_t FifoNo_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(TableNo_), VALUE(IO_Control_Num_), ARRAY_IN(IO_Array_, (uint64_t)(IO_Control_Num_ > 0 ? IO_Control_Num_ : 0) * 4), VALUE(Time_), VALUE(Mode_), VALUE(FifoNo_), END };
  return forward(0xd3362698, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_MotionBuf_Delay(uint16_t CardNo_, uint16_t TableNo_, double DelayTime_, uint16_t FifoNo_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(TableNo_), VALUE(DelayTime_), VALUE(FifoNo_), END };
  return forward(0xd10df6a2, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_MotionBuf_SoftLimit_On(uint16_t CardNo_, uint16_t TableNo_, uint16_t CD_AxisNo_, int16_t LimitType_, uint16_t Mode_, uint16_t FifoNo_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(TableNo_), VALUE(CD_AxisNo_), VALUE(LimitType_), VALUE(Mode_), VALUE(FifoNo_), END };
  return forward(0x019af104, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_MotionBuf_SoftLimit_Off(uint16_t CardNo_, uint16_t TableNo_, uint16_t CD_AxisNo_, int16_t LimitType_, uint16_t FifoNo_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(TableNo_), VALUE(CD_AxisNo_), VALUE(LimitType_), VALUE(FifoNo_), END };
  return forward(0xfb322a42, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_MotionBuf_SetUserSegNum(uint16_t CardNo_, uint16_t TableNo_, int32_t SegNum_, uint16_t FifoNo_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(TableNo_), VALUE(SegNum_), VALUE(FifoNo_), END };
  return forward(0x6939955d, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_MotionBuf_GetUserSegNum(uint16_t CardNo_, uint16_t TableNo_, int32_t *SegNum_, uint16_t FifoNo_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(TableNo_), ARRAY_OUT(SegNum_, 1), VALUE(FifoNo_), END };
  return forward(0x7c5b66a9, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_MotionBuf_Set_LookAhead_Parameters(uint16_t CardNo_, uint16_t TableNo_, int32_t RefSwerveSpd_, uint16_t ArcSpdModify_, int32_t ArcRefSpeed_, int32_t ArcRefRadius_, uint16_t FifoNo_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(TableNo_), VALUE(RefSwerveSpd_), VALUE(ArcSpdModify_), VALUE(ArcRefSpeed_), VALUE(ArcRefRadius_), VALUE(FifoNo_), END };
  return forward(0x7b4a8173, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_MotionBuf_Start(uint16_t CardNo_, uint16_t TableNo_, uint16_t FifoNo_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(TableNo_), VALUE(FifoNo_), END };
  return forward(0x7f958368, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_MotionBuf_Stop(uint16_t CardNo_, uint16_t TableNo_, uint16_t FifoNo_, uint16_t Mode_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(TableNo_), VALUE(FifoNo_), VALUE(Mode_), END };
  return forward(0x89f6fd07, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_MotionBuf_Single_Step(uint16_t CardNo_, uint16_t TableNo_, uint16_t FifoNo_, uint16_t Enable_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(TableNo_), VALUE(FifoNo_), VALUE(Enable_), END };
  return forward(0x80ff2691, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_MotionBuf_Clear_Buffer(uint16_t CardNo_, uint16_t TableNo_, uint16_t FifoNo_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(TableNo_), VALUE(FifoNo_), END };
  return forward(0x0e740879, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_MotionBuf_Disable(uint16_t CardNo_, uint16_t TableNo_, uint16_t FifoNo_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(TableNo_), VALUE(FifoNo_), END };
  return forward(0x65f33053, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_MotionBuf_Set_Stop_Deceleration(uint16_t CardNo_, uint16_t TableNo_, int32_t DecSmoothStop_, int32_t DecAbruptStop_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(TableNo_), VALUE(DecSmoothStop_), VALUE(DecAbruptStop_), END };
  return forward(0xcb3432c5, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_MotionBuf_Get_Stop_Deceleration(uint16_t CardNo_, uint16_t TableNo_, int32_t *DecSmoothStop_, int32_t *DecAbruptStop_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(TableNo_), ARRAY_OUT(DecSmoothStop_, 1), ARRAY_OUT(DecAbruptStop_, 1), END };
  return forward(0x363321b4, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_MotionBuf_Feedrate_Override(uint16_t CardNo_, uint16_t TableNo_, double SynVelRatio_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(TableNo_), VALUE(SynVelRatio_), END };
  return forward(0xa57d17ba, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_MotionBuf_Get_Feedrate_Override(uint16_t CardNo_, uint16_t TableNo_, double *SynVelRatio_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(TableNo_), ARRAY_OUT(SynVelRatio_, 1), END };
  return forward(0xdd690741, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_MotionBuf_Get_Motion_Status(uint16_t CardNo_, uint16_t TableNo_, uint16_t *Status_, int32_t *MD_BlockNum_, uint16_t FifoNo_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(TableNo_), ARRAY_OUT(Status_, 1), ARRAY_OUT(MD_BlockNum_, 1), VALUE(FifoNo_), END };
  return forward(0x3eaea64f, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_MotionBuf_Get_Remain_Buffer_Size(uint16_t CardNo_, uint16_t TableNo_, int32_t *RemainBufSize_, uint16_t FifoNo_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(TableNo_), ARRAY_OUT(RemainBufSize_, 1), VALUE(FifoNo_), END };
  return forward(0x1e4475b9, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_MotionBuf_Get_Position(uint16_t CardNo_, uint16_t TableNo_, int32_t *Now_Position_, int32_t *Now_Position_org_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(TableNo_), ARRAY_OUT(Now_Position_, 12), ARRAY_OUT(Now_Position_org_, 12), END };
  return forward(0xdb864b31, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_MotionBuf_TargetPos(uint16_t CardNo_, uint16_t TableNo_, int32_t *Target_Position_, uint16_t FifoNo_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(TableNo_), ARRAY_OUT(Target_Position_, 12), VALUE(FifoNo_), END };
  return forward(0x830495e5, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_MotionBuf_Get_Velocity(uint16_t CardNo_, uint16_t TableNo_, int32_t *CurrentSpeed_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(TableNo_), ARRAY_OUT(CurrentSpeed_, 1), END };
  return forward(0x3ff774e8, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_MotionBuf_IOControl_Status(uint16_t CardNo_, uint16_t *IO_Control_Num_, uint16_t *IO_Array_) {
  return refuse_unknown_length(__func__);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_MotionBuf_Set_G00_Check(uint16_t CardNo_, uint16_t TableNo_, uint16_t Check_Time_, int32_t *Error_Range_, uint16_t Enable_) {
  return refuse_unknown_length(__func__);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_MotionBuf_Get_G00_Check(uint16_t CardNo_, uint16_t TableNo_, uint16_t *Check_Time_, int32_t *Error_Range_, uint16_t *Enable_) {
  return refuse_unknown_length(__func__);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_MotionBuf_Get_G00_Check_Flag(uint16_t CardNo_, uint16_t TableNo_, uint16_t *Check_G00_Flag_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(TableNo_), ARRAY_OUT(Check_G00_Flag_, 1), END };
  return forward(0x83e30ffb, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_MotionBuf_Get_G00_Check_match(uint16_t CardNo_, uint16_t TableNo_, int32_t *feedback_) {
  return refuse_unknown_length(__func__);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_scurve_rate(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t scurve_rate_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(scurve_rate_), END };
  return forward(0xecb91b87, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_acc_dec_2_slop(uint16_t CardNo_, uint16_t time_slop_enable_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(time_slop_enable_), END };
  return forward(0xf3aa1ab7, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_normalamf_enable(uint16_t CardNo_, uint16_t afteramf_Num_, uint16_t enable_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(afteramf_Num_), VALUE(enable_), END };
  return forward(0xf3090d4d, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_axis_normalamf_enable(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t filterTime_, uint16_t enable_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(filterTime_), VALUE(enable_), END };
  return forward(0x65158a74, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_ROUNDING(uint16_t CardNo_, uint16_t Enable_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(Enable_), END };
  return forward(0xec06f48a, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_cv_mode(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t flag_const_v_, uint16_t flag_dec_c_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(flag_const_v_), VALUE(flag_dec_c_), END };
  return forward(0x23780c54, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_interrutp_buffer(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), END };
  return forward(0xc657ca6a, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_reference_pos_move_config(uint16_t CardNo_, uint16_t MasterNodeID_, uint16_t MasterSlotID_, uint16_t SlaveNodeID_, uint16_t SlaveSlotID_, int32_t ReferencePos_, int16_t Dir_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(MasterNodeID_), VALUE(MasterSlotID_), VALUE(SlaveNodeID_), VALUE(SlaveSlotID_), VALUE(ReferencePos_), VALUE(Dir_), END };
  return forward(0x08534e40, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_buffer_correlation_master_slave(uint16_t CardNo_, uint16_t Slave_Node_Num_, uint16_t Master_NodeID_, uint16_t *Slave_NodeID_, uint16_t Slave_SlotID_, int16_t Enable_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(Slave_Node_Num_), VALUE(Master_NodeID_), ARRAY_IN(Slave_NodeID_, (uint64_t)(Slave_Node_Num_ > 0 ? Slave_Node_Num_ : 0)), VALUE(Slave_SlotID_), VALUE(Enable_), END };
  return forward(0x67f7542f, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_buffer_correlation_master(int16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t Enable_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(Enable_), END };
  return forward(0xbfb37491, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_buffer_correlation(int16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t Enable_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(Enable_), END };
  return forward(0xd032d039, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_buffer_correlation_status(uint16_t CardNo_, uint16_t *Master_NodeID_, uint16_t *correlation_NodeID_, uint16_t *correlation_enable_) {
  return refuse_unknown_length(__func__);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_cam_enable(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t on_off_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(on_off_), END };
  return forward(0x4bb3a4ea, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_cam_mode(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Mode_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(Mode_), END };
  return forward(0x3908fcd1, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_cam_pitch(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t pitch_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(pitch_), END };
  return forward(0x1ed12110, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_cam_org(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t Dir_, int32_t orgpos_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(Dir_), VALUE(orgpos_), END };
  return forward(0xe24cc381, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_cam_table(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t Dir_, int32_t *table_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(Dir_), ARRAY_IN(table_, 10001), END };
  return forward(0x6de80806, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_cam_table2(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t Dir_, int32_t *table_, int32_t Num_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(Dir_), ARRAY_IN(table_, (uint64_t)(Num_ > 0 ? Num_ : 0)), VALUE(Num_), END };
  return forward(0x8bb26eea, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_position_without_Compensation(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t *pos_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), ARRAY_OUT(pos_, 1), END };
  return forward(0x8a07e2b6, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_Start_PVT(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, double *Position_, double *Time_, double *Velocity_, int32_t MotionCnt_, uint16_t m_r_a_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), ARRAY_IN(Position_, (uint64_t)(MotionCnt_ > 0 ? MotionCnt_ : 0)), ARRAY_IN(Time_, (uint64_t)(MotionCnt_ > 0 ? MotionCnt_ : 0)), ARRAY_IN(Velocity_, (uint64_t)(MotionCnt_ > 0 ? MotionCnt_ : 0)), VALUE(MotionCnt_), VALUE(m_r_a_), END };
  return forward(0x81d276d1, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_Start_PVTComplete(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, double *Position_, double *Time_, double Str_Vel_, double End_Vel_, int32_t MotionCnt_, uint16_t m_r_a_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), ARRAY_IN(Position_, (uint64_t)(MotionCnt_ > 0 ? MotionCnt_ : 0)), ARRAY_IN(Time_, (uint64_t)(MotionCnt_ > 0 ? MotionCnt_ : 0)), VALUE(Str_Vel_), VALUE(End_Vel_), VALUE(MotionCnt_), VALUE(m_r_a_), END };
  return forward(0x04d72f44, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_Start_PVT_Enable(uint16_t CardNo_, uint16_t AxisNum_, uint16_t *AxisArray_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(AxisNum_), ARRAY_IN(AxisArray_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), END };
  return forward(0xa0a8a070, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_PVT_cnt(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t *count_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), ARRAY_OUT(count_, 1), END };
  return forward(0xb6893b36, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_rm_input_single_value(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t port_, uint16_t bitno_, uint16_t *value_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(port_), VALUE(bitno_), ARRAY_OUT(value_, 1), END };
  return forward(0x52a93074, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_rm_output_single_value(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t port_, uint16_t bitno_, uint16_t *value_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(port_), VALUE(bitno_), ARRAY_OUT(value_, 1), END };
  return forward(0x162fe773, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_rm_output_single_value(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t port_, uint16_t bitno_, uint16_t value_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(NodeID_), VALUE(SlotID_), VALUE(port_), VALUE(bitno_), VALUE(value_), END };
  return forward(0xd5f6ec6b, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_start_tablemotion(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int16_t TableNo_, int32_t *PositionData_, int32_t DataSize_, int16_t AxisNum_, int32_t MaxVel_, double Tacc_Tdec_, uint16_t AMFNum_, uint16_t cycle_, uint32_t *Motion_No_, int32_t *IOCtl_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_IN(NodeID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), ARRAY_IN(SlotID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), VALUE(TableNo_), ARRAY_IN(PositionData_, (uint64_t)(DataSize_ > 0 ? DataSize_ : 0) * (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), VALUE(DataSize_), VALUE(AxisNum_), VALUE(MaxVel_), VALUE(Tacc_Tdec_), VALUE(AMFNum_), VALUE(cycle_), ARRAY_IN(Motion_No_, (uint64_t)(DataSize_ > 0 ? DataSize_ : 0)), ARRAY_IN(IOCtl_, (uint64_t)(DataSize_ > 0 ? DataSize_ : 0)), END };
  return forward(0x0061a5f2, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_start_tablemotion2(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int16_t TableNo_, int32_t *PositionData_, int32_t *MaxVelocity_, int32_t DataSize_, int16_t AxisNum_, double Tacc_Tdec_, uint16_t AMFNum_, uint16_t cycle_, uint32_t *Motion_No_, int32_t *IOCtl_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_IN(NodeID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), ARRAY_IN(SlotID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), VALUE(TableNo_), ARRAY_IN(PositionData_, (uint64_t)(DataSize_ > 0 ? DataSize_ : 0) * (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), ARRAY_IN(MaxVelocity_, (uint64_t)(DataSize_ > 0 ? DataSize_ : 0)), VALUE(DataSize_), VALUE(AxisNum_), VALUE(Tacc_Tdec_), VALUE(AMFNum_), VALUE(cycle_), ARRAY_IN(Motion_No_, (uint64_t)(DataSize_ > 0 ? DataSize_ : 0)), ARRAY_IN(IOCtl_, (uint64_t)(DataSize_ > 0 ? DataSize_ : 0)), END };
  return forward(0x76f55ea8, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_start_tablemotion3(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int16_t TableNo_, int32_t *PositionData_, int32_t *Ref_Absolute_Pos_, int32_t *MaxVelocity_, int32_t DataSize_, int16_t AxisNum_, double Tacc_Tdec_, uint16_t AMFNum_, uint16_t cycle_, uint32_t *ArcBit_, uint32_t *Motion_No_, double *Delay_CycleCount_, uint16_t Abs_Mode_, int32_t *IOCtl_) {
  return refuse_unknown_length(__func__);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_start_tablemotion_cyclemode(uint16_t CardNo_, int16_t TableNo_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(TableNo_), END };
  return forward(0x7336aa0c, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_start_tablemotion_buffer(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int16_t TableNo_, int32_t *PositionData_, int32_t DataSize_, int16_t AxisNum_, int32_t MaxVel_, double Tacc_Tdec_, uint16_t Single_Step_Enable_, uint32_t *Motion_No_, uint16_t AMFNum_, int32_t *IOCtl_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_IN(NodeID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), ARRAY_IN(SlotID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), VALUE(TableNo_), ARRAY_IN(PositionData_, (uint64_t)(DataSize_ > 0 ? DataSize_ : 0) * (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), VALUE(DataSize_), VALUE(AxisNum_), VALUE(MaxVel_), VALUE(Tacc_Tdec_), VALUE(Single_Step_Enable_), ARRAY_IN(Motion_No_, (uint64_t)(DataSize_ > 0 ? DataSize_ : 0)), VALUE(AMFNum_), ARRAY_IN(IOCtl_, (uint64_t)(DataSize_ > 0 ? DataSize_ : 0)), END };
  return forward(0x22c130e0, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_start_tablemotion_buffer2(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int16_t TableNo_, int32_t *PositionData_, int32_t *MaxVelocity_, int32_t DataSize_, int16_t AxisNum_, double Tacc_Tdec_, uint16_t Single_Step_Enable_, uint32_t *Motion_No_, uint16_t AMFNum_, int32_t *IOCtl_) {
  const argument arguments[] = { VALUE(CardNo_), ARRAY_IN(NodeID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), ARRAY_IN(SlotID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), VALUE(TableNo_), ARRAY_IN(PositionData_, (uint64_t)(DataSize_ > 0 ? DataSize_ : 0) * (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), ARRAY_IN(MaxVelocity_, (uint64_t)(DataSize_ > 0 ? DataSize_ : 0)), VALUE(DataSize_), VALUE(AxisNum_), VALUE(Tacc_Tdec_), VALUE(Single_Step_Enable_), ARRAY_IN(Motion_No_, (uint64_t)(DataSize_ > 0 ? DataSize_ : 0)), VALUE(AMFNum_), ARRAY_IN(IOCtl_, (uint64_t)(DataSize_ > 0 ? DataSize_ : 0)), END };
  return forward(0x0347402b, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_start_tablemotion_buffer3(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int16_t TableNo_, int32_t *PositionData_, int32_t *Ref_Absolute_Pos_, int32_t *MaxVelocity_, int32_t DataSize_, int16_t AxisNum_, double Tacc_Tdec_, uint16_t Single_Step_Enable_, uint32_t *ArcBit_, uint32_t *Motion_No_, double *Delay_CycleCount_, uint16_t AMFNum_, uint16_t Abs_Mode_, int32_t *IOCtl_) {
  return refuse_unknown_length(__func__);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_start_tablemotion_profile_planning(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int16_t TableNo_, int32_t *AccDec_, int32_t *PositionData_, int32_t DataSize_, int16_t AxisNum_, int32_t *MaxVel_, double InitialVel_Ratio_, int32_t *IOCtl_, uint32_t *Motion_No_) {
  return refuse_unknown_length(__func__);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_start_tablemotion_profile_planning2(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int16_t TableNo_, int32_t *AccDec_, int32_t *PositionData_, int32_t *Ref_Absolute_Pos_, int32_t DataSize_, int16_t AxisNum_, int32_t *MaxVel_, double InitialVel_Ratio_, int32_t *IOCtl_, uint32_t *ArcBit_, uint32_t *Motion_No_, double *Delay_CycleCount_, uint16_t Abs_Mode_) {
  return refuse_unknown_length(__func__);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_start_tablemotion_profile_planning_para(uint16_t CardNo_, int16_t TableNo_, int32_t NanoSmoothDecectionLength_, int32_t RefTurnOnSpd_, int16_t CurveDecectionFlag_, int32_t CurveDecectionLength_, double CurveDecectionAngle_, int32_t ArcRefSpeed_, int32_t ArcRefRadius_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(TableNo_), VALUE(NanoSmoothDecectionLength_), VALUE(RefTurnOnSpd_), VALUE(CurveDecectionFlag_), VALUE(CurveDecectionLength_), VALUE(CurveDecectionAngle_), VALUE(ArcRefSpeed_), VALUE(ArcRefRadius_), END };
  return forward(0xdbd8fb0a, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_start_tablemotion_profilemode(uint16_t CardNo_, int16_t TableNo_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(TableNo_), END };
  return forward(0x9bc0b459, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_start_tableMotion_profileMode_data_flying_photography(uint16_t CardNo_, int16_t TableNo_, int32_t *PositionData_, int32_t DataSize_, uint16_t *AxisArray_, uint16_t *SlotArray_, int32_t *MaxVel_, int32_t *AccDecLimit_, int32_t Remain_Dist_, int32_t Stage2_Velocity_, double InitialVel_Ratio_, int32_t *IOControl_) {
  return refuse_unknown_length(__func__);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_start_tableMotion_profileMode_data_flying_position(uint16_t CardNo_, int16_t TableNo_, int32_t *DataSize_, int32_t *PositionData_) {
  return refuse_unknown_length(__func__);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_tablemotion_feedrate_overwrite(uint16_t CardNo_, int16_t TableNo_, int32_t ratio_, double sec_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(TableNo_), VALUE(ratio_), VALUE(sec_), END };
  return forward(0x673a961d, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_tablemotion_feedhold(uint16_t CardNo_, int16_t TableNo_, uint16_t On_Off_, double sec_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(TableNo_), VALUE(On_Off_), VALUE(sec_), END };
  return forward(0xaf8f096b, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_tablemotion_blending_ratio(uint16_t CardNo_, int16_t TableNo_, uint32_t Ratio_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(TableNo_), VALUE(Ratio_), END };
  return forward(0x07c7f65c, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_set_tablemotion_ioctl_mapping(uint16_t CardNo_, int16_t TableNo_, uint16_t ionum_, uint16_t NodeID_, uint16_t SlotID_, uint16_t iobit_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(TableNo_), VALUE(ionum_), VALUE(NodeID_), VALUE(SlotID_), VALUE(iobit_), END };
  return forward(0x05977d4c, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_TableMotion_Single_Step(uint16_t CardNo_, int16_t TableNo_, uint16_t Enable_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(TableNo_), VALUE(Enable_), END };
  return forward(0xc37a3a00, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_Execute_Single_Step(uint16_t CardNo_, int16_t TableNo_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(TableNo_), END };
  return forward(0x62591eff, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_tablemotion_length(uint16_t CardNo_, int16_t TableNo_, int32_t *cnt_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(TableNo_), ARRAY_OUT(cnt_, 1), END };
  return forward(0xa0642b49, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_tablemotion_cycle(uint16_t CardNo_, int16_t TableNo_, int32_t *cycle_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(TableNo_), ARRAY_OUT(cycle_, 1), END };
  return forward(0xaab3b46c, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_tablemotion_feedrate(uint16_t CardNo_, int16_t TableNo_, int16_t *feedrate_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(TableNo_), ARRAY_OUT(feedrate_, 1), END };
  return forward(0xc7dccadb, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_tablemotion_current_speed(uint16_t CardNo_, int16_t TableNo_, int32_t *CurrentSpeed_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(TableNo_), ARRAY_OUT(CurrentSpeed_, 1), END };
  return forward(0x9c5c6638, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_get_tablemotion_vector_speed(uint16_t CardNo_, int16_t TableNo_, double *vectorspeed_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(TableNo_), ARRAY_OUT(vectorspeed_, 1), END };
  return forward(0xeedd180a, arguments);
}

DMC_EXPORT int16_t DMC_CALL _DMC_01_Get_TableMotion_Now_MotionNo(uint16_t CardNo_, int16_t TableNo_, uint32_t *MotionNo_) {
  const argument arguments[] = { VALUE(CardNo_), VALUE(TableNo_), ARRAY_OUT(MotionNo_, 1), END };
  return forward(0xaf0a6587, arguments);
}
