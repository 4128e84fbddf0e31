/* Generated from spec/functions/. Do not edit: change the spec and run `generate`. */
/* Exports the vendor's symbols, and hands each call to a receiver as C has read it. */
#include <stddef.h>
#include <stdint.h>

#ifdef _WIN32
#define EXPORT __declspec(dllexport)
#define PASCAL __stdcall
#else
#define EXPORT __attribute__((visibility("default")))
#define PASCAL
#endif

typedef void (PASCAL *dmc_callback)(uint16_t card, uint16_t node);

/* `value` is a number, or the size of a buffer in bytes. */
typedef struct { const char *kind; double value; const void *pointer; } argument_t;
typedef int16_t (*receiver_t)(const char *symbol, const argument_t *arguments, int32_t count);

static receiver_t forwarding_receiver;

EXPORT void forward_calls_to(receiver_t receiver) { forwarding_receiver = receiver; }
EXPORT void raise_interrupt(dmc_callback handler, uint16_t card, uint16_t node) { handler(card, node); }

static int16_t forward_call(const char *symbol, const argument_t *arguments) {
  int32_t count = 0;
  while (arguments[count].kind) count++;
  return forwarding_receiver(symbol, arguments, count);
}

#define NUMBER(name) { "number", name, NULL }
#define TEXT(name) { "text", 0, name }
#define HANDLER(name) { "handler", 0, (const void *)(uintptr_t)name }
#define BUFFER(kind, name, elements) { #kind, (double)(sizeof *name * (elements)), name }
#define END { NULL, 0, NULL }
#define FORWARD(...) forward_call(__func__, (const argument_t[]){ __VA_ARGS__ })

EXPORT int16_t PASCAL _DMC_01_open(int16_t *existcard_) {
  return FORWARD(BUFFER(Int16Array, existcard_, 1), END);
}

EXPORT void PASCAL _DMC_01_close(void) {
  FORWARD(END);
}

EXPORT int16_t PASCAL _DMC_01_get_CardNo_seq(uint16_t CardNo_seq_, uint16_t *CardNo_) {
  return FORWARD(NUMBER(CardNo_seq_), BUFFER(Uint16Array, CardNo_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_pci_initial(uint16_t CardNo_) {
  return FORWARD(NUMBER(CardNo_), END);
}

EXPORT int16_t PASCAL _DMC_01_get_card_version(uint16_t CardNo_, uint16_t *ver_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint16Array, ver_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_initial_bus(uint16_t CardNo_) {
  return FORWARD(NUMBER(CardNo_), END);
}

EXPORT int16_t PASCAL _DMC_01_start_ring(uint16_t CardNo_, uint8_t RingNo_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(RingNo_), END);
}

EXPORT int16_t PASCAL _DMC_01_get_device_table(uint16_t CardNo_, uint16_t *value_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint16Array, value_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_get_node_table(uint16_t CardNo_, uint32_t *NodeIDTable_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint32Array, NodeIDTable_, 4), END);
}

EXPORT int16_t PASCAL _DMC_01_check_card_running(uint16_t CardNo_, uint16_t *running_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint16Array, running_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_reset_card(uint16_t CardNo_) {
  return FORWARD(NUMBER(CardNo_), END);
}

EXPORT int16_t PASCAL _DMC_01_check_nodeno(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *exist_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), BUFFER(Uint16Array, exist_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_get_master_connect_status(uint16_t CardNo_, uint16_t *Protocal_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint16Array, Protocal_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_get_mailbox_Error(uint16_t CardNo_, uint32_t *error_cnt_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint32Array, error_cnt_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_get_mailbox_cnt(uint16_t CardNo_, uint32_t *PC_cnt_, uint32_t *DSP_cnt_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint32Array, PC_cnt_, 1), BUFFER(Uint32Array, DSP_cnt_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_get_dsp_cnt(uint16_t CardNo_, uint32_t *int_cnt_, uint32_t *main_cnt_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint32Array, int_cnt_, 1), BUFFER(Uint32Array, main_cnt_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_set_dio_output(uint16_t CardNo_, uint16_t On_Off_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(On_Off_), END);
}

EXPORT int16_t PASCAL _DMC_01_get_dio_output(uint16_t CardNo_, uint16_t *On_Off_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint16Array, On_Off_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_get_dio_input(uint16_t CardNo_, uint16_t *On_Off_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint16Array, On_Off_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_get_cycle_time(uint16_t CardNo_, int32_t *time_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Int32Array, time_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_initial_bus2(void) {
  return FORWARD(END);
}

EXPORT int16_t PASCAL _DMC_01_motion_cnt(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *pc_mc_cnt_, uint16_t *dsp_mc_cnt_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), BUFFER(Uint16Array, pc_mc_cnt_, 1), BUFFER(Uint16Array, dsp_mc_cnt_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_read_servo_parameter(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t group_, uint16_t idx_, uint32_t *data_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(group_), NUMBER(idx_), BUFFER(Uint32Array, data_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_write_servo_parameter(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t group_, uint16_t idx_, uint32_t data_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(group_), NUMBER(idx_), NUMBER(data_), END);
}

EXPORT int16_t PASCAL _DMC_01_check_canopen_lock(uint16_t CardNo_, uint16_t *lock_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint16Array, lock_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_get_canopen_ret(uint16_t CardNo_, uint16_t *COBID_, uint8_t *value_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint16Array, COBID_, 1), BUFFER(Uint8Array, value_, 1024), END);
}

EXPORT int16_t PASCAL _DMC_01_set_pdo_mode(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Enable_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(Enable_), END);
}

EXPORT int16_t PASCAL _DMC_01_send_message(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Index_, uint16_t SubIdx_, uint16_t DataType_, uint16_t Value0_, uint16_t Value1_, uint16_t Value2_, uint16_t Value3_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(Index_), NUMBER(SubIdx_), NUMBER(DataType_), NUMBER(Value0_), NUMBER(Value1_), NUMBER(Value2_), NUMBER(Value3_), END);
}

EXPORT int16_t PASCAL _DMC_01_send_message3(uint16_t CardNo_, uint16_t *Index_, uint16_t *SubIdx_, uint16_t *DataType_, uint16_t *Value0_, uint16_t *Value1_, uint16_t *Value2_, uint16_t *Value3_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint16Array, Index_, 1024), BUFFER(Uint16Array, SubIdx_, 1024), BUFFER(Uint16Array, DataType_, 1024), BUFFER(Uint16Array, Value0_, 1024), BUFFER(Uint16Array, Value1_, 1024), BUFFER(Uint16Array, Value2_, 1024), BUFFER(Uint16Array, Value3_, 1024), END);
}

EXPORT int16_t PASCAL _DMC_01_read_message(uint16_t CardNo_, uint16_t *Cmd_, uint16_t *COBID_, uint16_t *SubIdx_, uint16_t *Value0_, uint16_t *Value1_, uint16_t *Value2_, uint16_t *Value3_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint16Array, Cmd_, 1), BUFFER(Uint16Array, COBID_, 1), BUFFER(Uint16Array, SubIdx_, 1), BUFFER(Uint16Array, Value0_, 1), BUFFER(Uint16Array, Value1_, 1), BUFFER(Uint16Array, Value2_, 1), BUFFER(Uint16Array, Value3_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_read_message2(uint16_t CardNo_, uint16_t NodeID_, uint16_t *Cmd_, uint16_t *COBID_, uint16_t *SubIdx_, uint16_t *Value0_, uint16_t *Value1_, uint16_t *Value2_, uint16_t *Value3_, uint16_t *cnt_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), BUFFER(Uint16Array, Cmd_, 1), BUFFER(Uint16Array, COBID_, 1), BUFFER(Uint16Array, SubIdx_, 1), BUFFER(Uint16Array, Value0_, 1), BUFFER(Uint16Array, Value1_, 1), BUFFER(Uint16Array, Value2_, 1), BUFFER(Uint16Array, Value3_, 1), BUFFER(Uint16Array, cnt_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_get_message(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Index_, uint16_t SubIdx_, uint16_t *Cmd_, uint16_t *COBID_, uint16_t *SubIndex_, uint16_t *Value0_, uint16_t *Value1_, uint16_t *Value2_, uint16_t *Value3_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(Index_), NUMBER(SubIdx_), BUFFER(Uint16Array, Cmd_, 1), BUFFER(Uint16Array, COBID_, 1), BUFFER(Uint16Array, SubIndex_, 1), BUFFER(Uint16Array, Value0_, 1), BUFFER(Uint16Array, Value1_, 1), BUFFER(Uint16Array, Value2_, 1), BUFFER(Uint16Array, Value3_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_reset_sdo_choke(uint16_t CardNo_) {
  return FORWARD(NUMBER(CardNo_), END);
}

EXPORT int16_t PASCAL _DMC_01_get_sdo_retry_history(uint16_t CardNo_, uint32_t *cnt_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint32Array, cnt_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_set_sdo_driver_speed_profile(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t MaxVel_, double acc_, double dec_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(MaxVel_), NUMBER(acc_), NUMBER(dec_), END);
}

EXPORT int16_t PASCAL _DMC_01_start_sdo_driver_r_move(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Distance_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(Distance_), END);
}

EXPORT int16_t PASCAL _DMC_01_start_sdo_driver_a_move(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Position_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(Position_), END);
}

EXPORT int16_t PASCAL _DMC_01_start_sdo_driver_new_position_move(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Position_, uint16_t abs_rel_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(Position_), NUMBER(abs_rel_), END);
}

EXPORT int16_t PASCAL _DMC_01_set_home_config(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Mode_, int32_t offset_, uint16_t lowSpeed_, uint16_t highSpeed_, double acc_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(Mode_), NUMBER(offset_), NUMBER(lowSpeed_), NUMBER(highSpeed_), NUMBER(acc_), END);
}

EXPORT int16_t PASCAL _DMC_01_set_home_move(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), END);
}

EXPORT int16_t PASCAL _DMC_01_escape_home_move(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), END);
}

EXPORT int16_t PASCAL _DMC_01_set_velocity_mode(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, double Tacc_, double Tdec_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(Tacc_), NUMBER(Tdec_), END);
}

EXPORT int16_t PASCAL _DMC_01_set_velocity(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t rpm_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(rpm_), END);
}

EXPORT int16_t PASCAL _DMC_01_set_velocity_stop(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t stop_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(stop_), END);
}

EXPORT int16_t PASCAL _DMC_01_set_velocity_torque_limit(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t torque_limit_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(torque_limit_), END);
}

EXPORT int16_t PASCAL _DMC_01_get_rpm(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t *rpm_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), BUFFER(Int16Array, rpm_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_set_torque_mode(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t slope_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(slope_), END);
}

EXPORT int16_t PASCAL _DMC_01_set_torque(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t ratio_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(ratio_), END);
}

EXPORT int16_t PASCAL _DMC_01_set_torque_stop(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t stop_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(stop_), END);
}

EXPORT int16_t PASCAL _DMC_01_set_torque_velocity_limit(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t velocity_limit_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(velocity_limit_), END);
}

EXPORT int16_t PASCAL _DMC_01_ipo_set_svon(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t ON_OFF_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(ON_OFF_), END);
}

EXPORT int16_t PASCAL _DMC_01_get_buffer_length(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *bufferLength_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), BUFFER(Uint16Array, bufferLength_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_command_buf_clear(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), END);
}

EXPORT int16_t PASCAL _DMC_01_buf_dwell(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t dwell_cnt_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(dwell_cnt_), END);
}

EXPORT int16_t PASCAL _DMC_01_set_group(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, uint16_t NodeID_Num_, uint16_t enable_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint16Array, NodeID_, (uint64_t)(NodeID_Num_ > 0 ? NodeID_Num_ : 0)), BUFFER(Uint16Array, SlotID_, (uint64_t)(NodeID_Num_ > 0 ? NodeID_Num_ : 0)), NUMBER(NodeID_Num_), NUMBER(enable_), END);
}

EXPORT int16_t PASCAL _DMC_01_emg_stop(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), END);
}

EXPORT int16_t PASCAL _DMC_01_sd_stop(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, double Tdec_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(Tdec_), END);
}

EXPORT int16_t PASCAL _DMC_01_sd_abort(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, double Tdec_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(Tdec_), END);
}

EXPORT int16_t PASCAL _DMC_01_set_sd_mode(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t mode_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(mode_), END);
}

EXPORT int16_t PASCAL _DMC_01_motion_done(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *MC_status_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), BUFFER(Uint16Array, MC_status_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_motion_status(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t *MC_status_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), BUFFER(Uint32Array, MC_status_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_get_command(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t *cmd_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), BUFFER(Int32Array, cmd_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_set_command(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t cmd_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(cmd_), END);
}

EXPORT int16_t PASCAL _DMC_01_get_position(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t *pos_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), BUFFER(Int32Array, pos_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_set_position(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t pos_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(pos_), END);
}

EXPORT int16_t PASCAL _DMC_01_get_target_pos(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t *pos_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), BUFFER(Int32Array, pos_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_get_torque(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t *torque_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), BUFFER(Int16Array, torque_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_get_current_speed(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t *speed_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), BUFFER(Int32Array, speed_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_get_current_speed_rpm(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t *rpm_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), BUFFER(Int32Array, rpm_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_set_soft_limit(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t PLimit_, int32_t NLimit_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(PLimit_), NUMBER(NLimit_), END);
}

EXPORT int16_t PASCAL _DMC_01_enable_soft_limit(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t Action_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(Action_), END);
}

EXPORT int16_t PASCAL _DMC_01_disable_soft_limit(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), END);
}

EXPORT int16_t PASCAL _DMC_01_get_soft_limit_status(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *PLimit_sts_, uint16_t *NLimit_sts_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), BUFFER(Uint16Array, PLimit_sts_, 1), BUFFER(Uint16Array, NLimit_sts_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_start_tr_move(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Dist_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(Dist_), NUMBER(StrVel_), NUMBER(MaxVel_), NUMBER(Tacc_), NUMBER(Tdec_), END);
}

EXPORT int16_t PASCAL _DMC_01_start_sr_move(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Dist_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(Dist_), NUMBER(StrVel_), NUMBER(MaxVel_), NUMBER(Tacc_), NUMBER(Tdec_), END);
}

EXPORT int16_t PASCAL _DMC_01_start_ta_move(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Dist_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(Dist_), NUMBER(StrVel_), NUMBER(MaxVel_), NUMBER(Tacc_), NUMBER(Tdec_), END);
}

EXPORT int16_t PASCAL _DMC_01_start_sa_move(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Dist_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(Dist_), NUMBER(StrVel_), NUMBER(MaxVel_), NUMBER(Tacc_), NUMBER(Tdec_), END);
}

EXPORT int16_t PASCAL _DMC_01_p_change(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t NewPos_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(NewPos_), END);
}

EXPORT int16_t PASCAL _DMC_01_v_change(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t NewSpeed_, double sec_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(NewSpeed_), NUMBER(sec_), END);
}

EXPORT int16_t PASCAL _DMC_01_start_tr_move_2seg(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Dist_, int32_t Dist2_, int32_t StrVel_, int32_t MaxVel_, int32_t MaxVel2_, double Tacc_, double Tsec_, double Tdec_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(Dist_), NUMBER(Dist2_), NUMBER(StrVel_), NUMBER(MaxVel_), NUMBER(MaxVel2_), NUMBER(Tacc_), NUMBER(Tsec_), NUMBER(Tdec_), END);
}

EXPORT int16_t PASCAL _DMC_01_start_sr_move_2seg(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Dist_, int32_t Dist2_, int32_t StrVel_, int32_t MaxVel_, int32_t MaxVel2_, double Tacc_, double Tsec_, double Tdec_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(Dist_), NUMBER(Dist2_), NUMBER(StrVel_), NUMBER(MaxVel_), NUMBER(MaxVel2_), NUMBER(Tacc_), NUMBER(Tsec_), NUMBER(Tdec_), END);
}

EXPORT int16_t PASCAL _DMC_01_start_ta_move_2seg(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Dist_, int32_t Dist2_, int32_t StrVel_, int32_t MaxVel_, int32_t MaxVel2_, double Tacc_, double Tsec_, double Tdec_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(Dist_), NUMBER(Dist2_), NUMBER(StrVel_), NUMBER(MaxVel_), NUMBER(MaxVel2_), NUMBER(Tacc_), NUMBER(Tsec_), NUMBER(Tdec_), END);
}

EXPORT int16_t PASCAL _DMC_01_start_sa_move_2seg(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Dist_, int32_t Dist2_, int32_t StrVel_, int32_t MaxVel_, int32_t MaxVel2_, double Tacc_, double Tsec_, double Tdec_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(Dist_), NUMBER(Dist2_), NUMBER(StrVel_), NUMBER(MaxVel_), NUMBER(MaxVel2_), NUMBER(Tacc_), NUMBER(Tsec_), NUMBER(Tdec_), END);
}

EXPORT int16_t PASCAL _DMC_01_start_tr_move_2seg2(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Dist_, int32_t Dist2_, int32_t StrVel_, int32_t MaxVel_, int32_t MaxVel2_, double Tacc_, double Tsec_, double Tdec_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(Dist_), NUMBER(Dist2_), NUMBER(StrVel_), NUMBER(MaxVel_), NUMBER(MaxVel2_), NUMBER(Tacc_), NUMBER(Tsec_), NUMBER(Tdec_), END);
}

EXPORT int16_t PASCAL _DMC_01_start_sr_move_2seg2(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Dist_, int32_t Dist2_, int32_t StrVel_, int32_t MaxVel_, int32_t MaxVel2_, double Tacc_, double Tsec_, double Tdec_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(Dist_), NUMBER(Dist2_), NUMBER(StrVel_), NUMBER(MaxVel_), NUMBER(MaxVel2_), NUMBER(Tacc_), NUMBER(Tsec_), NUMBER(Tdec_), END);
}

EXPORT int16_t PASCAL _DMC_01_start_ta_move_2seg2(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Dist_, int32_t Dist2_, int32_t StrVel_, int32_t MaxVel_, int32_t MaxVel2_, double Tacc_, double Tsec_, double Tdec_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(Dist_), NUMBER(Dist2_), NUMBER(StrVel_), NUMBER(MaxVel_), NUMBER(MaxVel2_), NUMBER(Tacc_), NUMBER(Tsec_), NUMBER(Tdec_), END);
}

EXPORT int16_t PASCAL _DMC_01_start_sa_move_2seg2(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Dist_, int32_t Dist2_, int32_t StrVel_, int32_t MaxVel_, int32_t MaxVel2_, double Tacc_, double Tsec_, double Tdec_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(Dist_), NUMBER(Dist2_), NUMBER(StrVel_), NUMBER(MaxVel_), NUMBER(MaxVel2_), NUMBER(Tacc_), NUMBER(Tsec_), NUMBER(Tdec_), END);
}

EXPORT int16_t PASCAL _DMC_01_feedrate_overwrite(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Mode_, int32_t New_Speed_, double sec_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(Mode_), NUMBER(New_Speed_), NUMBER(sec_), END);
}

EXPORT int16_t PASCAL _DMC_01_start_v3_move(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Dist_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tphase1_, double Tphase2_, uint16_t m_curve_, uint16_t m_r_a_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(Dist_), NUMBER(StrVel_), NUMBER(ConstVel_), NUMBER(EndVel_), NUMBER(Tphase1_), NUMBER(Tphase2_), NUMBER(m_curve_), NUMBER(m_r_a_), END);
}

EXPORT int16_t PASCAL _DMC_01_start_tr_move_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t DisX_, int32_t DisY_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint16Array, NodeID_, 2), BUFFER(Uint16Array, SlotID_, 2), NUMBER(DisX_), NUMBER(DisY_), NUMBER(StrVel_), NUMBER(MaxVel_), NUMBER(Tacc_), NUMBER(Tdec_), END);
}

EXPORT int16_t PASCAL _DMC_01_start_sr_move_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t DisX_, int32_t DisY_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint16Array, NodeID_, 2), BUFFER(Uint16Array, SlotID_, 2), NUMBER(DisX_), NUMBER(DisY_), NUMBER(StrVel_), NUMBER(MaxVel_), NUMBER(Tacc_), NUMBER(Tdec_), END);
}

EXPORT int16_t PASCAL _DMC_01_start_ta_move_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t DisX_, int32_t DisY_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint16Array, NodeID_, 2), BUFFER(Uint16Array, SlotID_, 2), NUMBER(DisX_), NUMBER(DisY_), NUMBER(StrVel_), NUMBER(MaxVel_), NUMBER(Tacc_), NUMBER(Tdec_), END);
}

EXPORT int16_t PASCAL _DMC_01_start_sa_move_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t DisX_, int32_t DisY_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint16Array, NodeID_, 2), BUFFER(Uint16Array, SlotID_, 2), NUMBER(DisX_), NUMBER(DisY_), NUMBER(StrVel_), NUMBER(MaxVel_), NUMBER(Tacc_), NUMBER(Tdec_), END);
}

EXPORT int16_t PASCAL _DMC_01_start_v3_move_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t DisX_, int32_t DisY_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tphase1_, double Tphase2_, uint16_t m_curve_, uint16_t m_r_a_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint16Array, NodeID_, 2), BUFFER(Uint16Array, SlotID_, 2), NUMBER(DisX_), NUMBER(DisY_), NUMBER(StrVel_), NUMBER(ConstVel_), NUMBER(EndVel_), NUMBER(Tphase1_), NUMBER(Tphase2_), NUMBER(m_curve_), NUMBER(m_r_a_), END);
}

EXPORT int16_t PASCAL _DMC_01_start_tr_arc_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, double Angle_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint16Array, NodeID_, 2), BUFFER(Uint16Array, SlotID_, 2), NUMBER(Center_X_), NUMBER(Center_Y_), NUMBER(Angle_), NUMBER(StrVel_), NUMBER(MaxVel_), NUMBER(Tacc_), NUMBER(Tdec_), END);
}

EXPORT int16_t PASCAL _DMC_01_start_sr_arc_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, double Angle_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint16Array, NodeID_, 2), BUFFER(Uint16Array, SlotID_, 2), NUMBER(Center_X_), NUMBER(Center_Y_), NUMBER(Angle_), NUMBER(StrVel_), NUMBER(MaxVel_), NUMBER(Tacc_), NUMBER(Tdec_), END);
}

EXPORT int16_t PASCAL _DMC_01_start_ta_arc_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, double Angle_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint16Array, NodeID_, 2), BUFFER(Uint16Array, SlotID_, 2), NUMBER(Center_X_), NUMBER(Center_Y_), NUMBER(Angle_), NUMBER(StrVel_), NUMBER(MaxVel_), NUMBER(Tacc_), NUMBER(Tdec_), END);
}

EXPORT int16_t PASCAL _DMC_01_start_sa_arc_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, double Angle_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint16Array, NodeID_, 2), BUFFER(Uint16Array, SlotID_, 2), NUMBER(Center_X_), NUMBER(Center_Y_), NUMBER(Angle_), NUMBER(StrVel_), NUMBER(MaxVel_), NUMBER(Tacc_), NUMBER(Tdec_), END);
}

EXPORT int16_t PASCAL _DMC_01_start_tr_arc2_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t End_X_, int32_t End_Y_, double Angle_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint16Array, NodeID_, 2), BUFFER(Uint16Array, SlotID_, 2), NUMBER(End_X_), NUMBER(End_Y_), NUMBER(Angle_), NUMBER(StrVel_), NUMBER(MaxVel_), NUMBER(Tacc_), NUMBER(Tdec_), END);
}

EXPORT int16_t PASCAL _DMC_01_start_sr_arc2_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t End_X_, int32_t End_Y_, double Angle_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint16Array, NodeID_, 2), BUFFER(Uint16Array, SlotID_, 2), NUMBER(End_X_), NUMBER(End_Y_), NUMBER(Angle_), NUMBER(StrVel_), NUMBER(MaxVel_), NUMBER(Tacc_), NUMBER(Tdec_), END);
}

EXPORT int16_t PASCAL _DMC_01_start_ta_arc2_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t End_X_, int32_t End_Y_, double Angle_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint16Array, NodeID_, 2), BUFFER(Uint16Array, SlotID_, 2), NUMBER(End_X_), NUMBER(End_Y_), NUMBER(Angle_), NUMBER(StrVel_), NUMBER(MaxVel_), NUMBER(Tacc_), NUMBER(Tdec_), END);
}

EXPORT int16_t PASCAL _DMC_01_start_sa_arc2_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t End_X_, int32_t End_Y_, double Angle_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint16Array, NodeID_, 2), BUFFER(Uint16Array, SlotID_, 2), NUMBER(End_X_), NUMBER(End_Y_), NUMBER(Angle_), NUMBER(StrVel_), NUMBER(MaxVel_), NUMBER(Tacc_), NUMBER(Tdec_), END);
}

EXPORT int16_t PASCAL _DMC_01_start_tr_arc3_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, int32_t End_X_, int32_t End_Y_, int16_t Dir_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint16Array, NodeID_, 2), BUFFER(Uint16Array, SlotID_, 2), NUMBER(Center_X_), NUMBER(Center_Y_), NUMBER(End_X_), NUMBER(End_Y_), NUMBER(Dir_), NUMBER(StrVel_), NUMBER(MaxVel_), NUMBER(Tacc_), NUMBER(Tdec_), END);
}

EXPORT int16_t PASCAL _DMC_01_start_sr_arc3_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, int32_t End_X_, int32_t End_Y_, int16_t Dir_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint16Array, NodeID_, 2), BUFFER(Uint16Array, SlotID_, 2), NUMBER(Center_X_), NUMBER(Center_Y_), NUMBER(End_X_), NUMBER(End_Y_), NUMBER(Dir_), NUMBER(StrVel_), NUMBER(MaxVel_), NUMBER(Tacc_), NUMBER(Tdec_), END);
}

EXPORT int16_t PASCAL _DMC_01_start_ta_arc3_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, int32_t End_X_, int32_t End_Y_, int16_t Dir_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint16Array, NodeID_, 2), BUFFER(Uint16Array, SlotID_, 2), NUMBER(Center_X_), NUMBER(Center_Y_), NUMBER(End_X_), NUMBER(End_Y_), NUMBER(Dir_), NUMBER(StrVel_), NUMBER(MaxVel_), NUMBER(Tacc_), NUMBER(Tdec_), END);
}

EXPORT int16_t PASCAL _DMC_01_start_sa_arc3_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, int32_t End_X_, int32_t End_Y_, int16_t Dir_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint16Array, NodeID_, 2), BUFFER(Uint16Array, SlotID_, 2), NUMBER(Center_X_), NUMBER(Center_Y_), NUMBER(End_X_), NUMBER(End_Y_), NUMBER(Dir_), NUMBER(StrVel_), NUMBER(MaxVel_), NUMBER(Tacc_), NUMBER(Tdec_), END);
}

EXPORT int16_t PASCAL _DMC_01_start_spiral_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, int32_t spiral_interval_, int32_t spiral_angle_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_, uint16_t m_curve_, uint16_t m_r_a_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint16Array, NodeID_, 2), BUFFER(Uint16Array, SlotID_, 2), NUMBER(Center_X_), NUMBER(Center_Y_), NUMBER(spiral_interval_), NUMBER(spiral_angle_), NUMBER(StrVel_), NUMBER(MaxVel_), NUMBER(Tacc_), NUMBER(Tdec_), NUMBER(m_curve_), NUMBER(m_r_a_), END);
}

EXPORT int16_t PASCAL _DMC_01_start_spiral2_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t center_x_, int32_t center_y_, int32_t end_x_, int32_t end_y_, uint16_t dir_, uint16_t circlenum_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_, uint16_t m_curve_, uint16_t m_r_a_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint16Array, NodeID_, 2), BUFFER(Uint16Array, SlotID_, 2), NUMBER(center_x_), NUMBER(center_y_), NUMBER(end_x_), NUMBER(end_y_), NUMBER(dir_), NUMBER(circlenum_), NUMBER(StrVel_), NUMBER(MaxVel_), NUMBER(Tacc_), NUMBER(Tdec_), NUMBER(m_curve_), NUMBER(m_r_a_), END);
}

EXPORT int16_t PASCAL _DMC_01_start_v3_arc_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, double Angle_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tphase1_, double Tphase2_, uint16_t m_curve_, uint16_t m_r_a_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint16Array, NodeID_, 2), BUFFER(Uint16Array, SlotID_, 2), NUMBER(Center_X_), NUMBER(Center_Y_), NUMBER(Angle_), NUMBER(StrVel_), NUMBER(ConstVel_), NUMBER(EndVel_), NUMBER(Tphase1_), NUMBER(Tphase2_), NUMBER(m_curve_), NUMBER(m_r_a_), END);
}

EXPORT int16_t PASCAL _DMC_01_start_v3_arc2_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t End_X_, int32_t End_Y_, double Angle_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tphase1_, double Tphase2_, uint16_t m_curve_, uint16_t m_r_a_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint16Array, NodeID_, 2), BUFFER(Uint16Array, SlotID_, 2), NUMBER(End_X_), NUMBER(End_Y_), NUMBER(Angle_), NUMBER(StrVel_), NUMBER(ConstVel_), NUMBER(EndVel_), NUMBER(Tphase1_), NUMBER(Tphase2_), NUMBER(m_curve_), NUMBER(m_r_a_), END);
}

EXPORT int16_t PASCAL _DMC_01_start_v3_arc3_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, int32_t End_x_, int32_t End_y_, int16_t Dir_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tphase1_, double Tphase2_, uint16_t m_curve_, uint16_t m_r_a_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint16Array, NodeID_, 2), BUFFER(Uint16Array, SlotID_, 2), NUMBER(Center_X_), NUMBER(Center_Y_), NUMBER(End_x_), NUMBER(End_y_), NUMBER(Dir_), NUMBER(StrVel_), NUMBER(ConstVel_), NUMBER(EndVel_), NUMBER(Tphase1_), NUMBER(Tphase2_), NUMBER(m_curve_), NUMBER(m_r_a_), END);
}

EXPORT int16_t PASCAL _DMC_01_start_v3_spiral_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, int32_t spiral_interval_, uint32_t spiral_angle_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tphase1_, double Tphase2_, uint16_t m_curve_, uint16_t m_r_a_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint16Array, NodeID_, 2), BUFFER(Uint16Array, SlotID_, 2), NUMBER(Center_X_), NUMBER(Center_Y_), NUMBER(spiral_interval_), NUMBER(spiral_angle_), NUMBER(StrVel_), NUMBER(ConstVel_), NUMBER(EndVel_), NUMBER(Tphase1_), NUMBER(Tphase2_), NUMBER(m_curve_), NUMBER(m_r_a_), END);
}

EXPORT int16_t PASCAL _DMC_01_start_v3_spiral2_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t center_x_, int32_t center_y_, int32_t end_x_, int32_t end_y_, uint16_t dir_, uint16_t circlenum_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tphase1_, double Tphase2_, uint16_t m_curve_, uint16_t m_r_a_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint16Array, NodeID_, 2), BUFFER(Uint16Array, SlotID_, 2), NUMBER(center_x_), NUMBER(center_y_), NUMBER(end_x_), NUMBER(end_y_), NUMBER(dir_), NUMBER(circlenum_), NUMBER(StrVel_), NUMBER(ConstVel_), NUMBER(EndVel_), NUMBER(Tphase1_), NUMBER(Tphase2_), NUMBER(m_curve_), NUMBER(m_r_a_), END);
}

EXPORT int16_t PASCAL _DMC_01_start_tr_move_xyz(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t DisX_, int32_t DisY_, int32_t DisZ_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint16Array, NodeID_, 3), BUFFER(Uint16Array, SlotID_, 3), NUMBER(DisX_), NUMBER(DisY_), NUMBER(DisZ_), NUMBER(StrVel_), NUMBER(MaxVel_), NUMBER(Tacc_), NUMBER(Tdec_), END);
}

EXPORT int16_t PASCAL _DMC_01_start_sr_move_xyz(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t DisX_, int32_t DisY_, int32_t DisZ_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint16Array, NodeID_, 3), BUFFER(Uint16Array, SlotID_, 3), NUMBER(DisX_), NUMBER(DisY_), NUMBER(DisZ_), NUMBER(StrVel_), NUMBER(MaxVel_), NUMBER(Tacc_), NUMBER(Tdec_), END);
}

EXPORT int16_t PASCAL _DMC_01_start_ta_move_xyz(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t DisX_, int32_t DisY_, int32_t DisZ_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint16Array, NodeID_, 3), BUFFER(Uint16Array, SlotID_, 3), NUMBER(DisX_), NUMBER(DisY_), NUMBER(DisZ_), NUMBER(StrVel_), NUMBER(MaxVel_), NUMBER(Tacc_), NUMBER(Tdec_), END);
}

EXPORT int16_t PASCAL _DMC_01_start_sa_move_xyz(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t DisX_, int32_t DisY_, int32_t DisZ_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint16Array, NodeID_, 3), BUFFER(Uint16Array, SlotID_, 3), NUMBER(DisX_), NUMBER(DisY_), NUMBER(DisZ_), NUMBER(StrVel_), NUMBER(MaxVel_), NUMBER(Tacc_), NUMBER(Tdec_), END);
}

EXPORT int16_t PASCAL _DMC_01_start_v3_move_xyz(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t DisX_, int32_t DisY_, int32_t DisZ_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tphase1_, double Tphase2_, uint16_t m_curve_, uint16_t m_r_a_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint16Array, NodeID_, 3), BUFFER(Uint16Array, SlotID_, 3), NUMBER(DisX_), NUMBER(DisY_), NUMBER(DisZ_), NUMBER(StrVel_), NUMBER(ConstVel_), NUMBER(EndVel_), NUMBER(Tphase1_), NUMBER(Tphase2_), NUMBER(m_curve_), NUMBER(m_r_a_), END);
}

EXPORT int16_t PASCAL _DMC_01_start_tr_heli_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, int32_t Depth_, int32_t Pitch_, int16_t Dir_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint16Array, NodeID_, 3), BUFFER(Uint16Array, SlotID_, 3), NUMBER(Center_X_), NUMBER(Center_Y_), NUMBER(Depth_), NUMBER(Pitch_), NUMBER(Dir_), NUMBER(StrVel_), NUMBER(MaxVel_), NUMBER(Tacc_), NUMBER(Tdec_), END);
}

EXPORT int16_t PASCAL _DMC_01_start_sr_heli_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, int32_t Depth_, int32_t Pitch_, int16_t Dir_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint16Array, NodeID_, 3), BUFFER(Uint16Array, SlotID_, 3), NUMBER(Center_X_), NUMBER(Center_Y_), NUMBER(Depth_), NUMBER(Pitch_), NUMBER(Dir_), NUMBER(StrVel_), NUMBER(MaxVel_), NUMBER(Tacc_), NUMBER(Tdec_), END);
}

EXPORT int16_t PASCAL _DMC_01_start_ta_heli_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, int32_t Depth_, int32_t Pitch_, int16_t Dir_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint16Array, NodeID_, 3), BUFFER(Uint16Array, SlotID_, 3), NUMBER(Center_X_), NUMBER(Center_Y_), NUMBER(Depth_), NUMBER(Pitch_), NUMBER(Dir_), NUMBER(StrVel_), NUMBER(MaxVel_), NUMBER(Tacc_), NUMBER(Tdec_), END);
}

EXPORT int16_t PASCAL _DMC_01_start_sa_heli_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, int32_t Depth_, int32_t Pitch_, int16_t Dir_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint16Array, NodeID_, 3), BUFFER(Uint16Array, SlotID_, 3), NUMBER(Center_X_), NUMBER(Center_Y_), NUMBER(Depth_), NUMBER(Pitch_), NUMBER(Dir_), NUMBER(StrVel_), NUMBER(MaxVel_), NUMBER(Tacc_), NUMBER(Tdec_), END);
}

EXPORT int16_t PASCAL _DMC_01_start_v3_heli_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, int32_t Depth_, int32_t Pitch_, int16_t Dir_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tphase1_, double Tphase2_, uint16_t m_curve_, uint16_t m_r_a_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint16Array, NodeID_, 3), BUFFER(Uint16Array, SlotID_, 3), NUMBER(Center_X_), NUMBER(Center_Y_), NUMBER(Depth_), NUMBER(Pitch_), NUMBER(Dir_), NUMBER(StrVel_), NUMBER(ConstVel_), NUMBER(EndVel_), NUMBER(Tphase1_), NUMBER(Tphase2_), NUMBER(m_curve_), NUMBER(m_r_a_), END);
}

EXPORT int16_t PASCAL _DMC_01_tv_move(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, int16_t Dir_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(StrVel_), NUMBER(MaxVel_), NUMBER(Tacc_), NUMBER(Dir_), END);
}

EXPORT int16_t PASCAL _DMC_01_sv_move(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, int16_t Dir_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(StrVel_), NUMBER(MaxVel_), NUMBER(Tacc_), NUMBER(Dir_), END);
}

EXPORT int16_t PASCAL _DMC_01_sync_move(uint16_t CardNo_) {
  return FORWARD(NUMBER(CardNo_), END);
}

EXPORT int16_t PASCAL _DMC_01_sync_move_config(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t enable_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(enable_), END);
}

EXPORT int16_t PASCAL _DMC_01_get_rm_input_value(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t port_, uint16_t *value_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(port_), BUFFER(Uint16Array, value_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_set_rm_input_filter(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t port_, uint16_t value_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(port_), NUMBER(value_), END);
}

EXPORT int16_t PASCAL _DMC_01_set_rm_input_filter_enable(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t port_, uint16_t enable_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(port_), NUMBER(enable_), END);
}

EXPORT int16_t PASCAL _DMC_01_set_rm_output_value(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t port_, uint16_t value_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(port_), NUMBER(value_), END);
}

EXPORT int16_t PASCAL _DMC_01_set_rm_output_value_error_handle(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t port_, uint16_t value_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(port_), NUMBER(value_), END);
}

EXPORT int16_t PASCAL _DMC_01_get_rm_output_value(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t port_, uint16_t *value_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(port_), BUFFER(Uint16Array, value_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_get_rm_output_value_error_handle(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t port_, uint16_t *value_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(port_), BUFFER(Uint16Array, value_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_set_rm_output_active(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Enable_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(Enable_), END);
}

EXPORT int16_t PASCAL _DMC_01_set_rm_mpg_axes_enable(uint16_t CardNo_, uint16_t MasterNodeID_, uint16_t MasterSlotID_, uint16_t *NodeID_, uint16_t *SlotID_, uint16_t enable_, uint16_t pulser_ratio_, uint32_t *ratio_, uint32_t *slop_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(MasterNodeID_), NUMBER(MasterSlotID_), BUFFER(Uint16Array, NodeID_, 4), BUFFER(Uint16Array, SlotID_, 4), NUMBER(enable_), NUMBER(pulser_ratio_), BUFFER(Uint32Array, ratio_, 4), BUFFER(Uint32Array, slop_, 4), END);
}

EXPORT int16_t PASCAL _DMC_01_set_rm_mpg_axes_enable2(uint16_t CardNo_, uint16_t MasterNodeID_, uint16_t MasterSlotID_, uint16_t *NodeID_, uint16_t *SlotID_, uint16_t enable_, uint16_t pulser_ratio_, uint32_t *ratio_, uint32_t *slop_, uint16_t *denominator_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(MasterNodeID_), NUMBER(MasterSlotID_), BUFFER(Uint16Array, NodeID_, 4), BUFFER(Uint16Array, SlotID_, 4), NUMBER(enable_), NUMBER(pulser_ratio_), BUFFER(Uint32Array, ratio_, 4), BUFFER(Uint32Array, slop_, 4), BUFFER(Uint16Array, denominator_, 4), END);
}

EXPORT int16_t PASCAL _DMC_01_set_rm_jog_axes_enable(uint16_t CardNo_, uint16_t MasterNodeID_, uint16_t MasterSlotID_, uint16_t *NodeID_, uint16_t *SlotID_, uint16_t enable_, uint16_t jog_mode_, int32_t *jog_speed_, double *sec_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(MasterNodeID_), NUMBER(MasterSlotID_), BUFFER(Uint16Array, NodeID_, 4), BUFFER(Uint16Array, SlotID_, 4), NUMBER(enable_), NUMBER(jog_mode_), BUFFER(Int32Array, jog_speed_, 4), BUFFER(Float64Array, sec_, 4), END);
}

EXPORT int16_t PASCAL _DMC_01_set_rm_04pi_ipulser_mode(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t mode_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(mode_), END);
}

EXPORT int16_t PASCAL _DMC_01_set_rm_04pi_opulser_mode(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t mode_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(mode_), END);
}

EXPORT int16_t PASCAL _DMC_01_set_rm_04pi_svon_polarity(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t polarity_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(polarity_), END);
}

EXPORT int16_t PASCAL _DMC_01_set_rm_04pi_DO2(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t ON_OFF_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(ON_OFF_), END);
}

EXPORT int16_t PASCAL _DMC_01_set_rm_04pi_homing_ratio(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t ratio_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(ratio_), END);
}

EXPORT int16_t PASCAL _DMC_01_04pi_set_poweron(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t ON_OFF_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(ON_OFF_), END);
}

EXPORT int16_t PASCAL _DMC_01_rm_04PI_get_buffer(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *bufferLength_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), BUFFER(Uint16Array, bufferLength_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_rm_04pi_md1_start_move(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t Dist_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_, uint16_t m_curve_, uint16_t m_r_a_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(Dist_), NUMBER(StrVel_), NUMBER(MaxVel_), NUMBER(Tacc_), NUMBER(Tdec_), NUMBER(m_curve_), NUMBER(m_r_a_), END);
}

EXPORT int16_t PASCAL _DMC_01_rm_04pi_md1_v_move(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, int16_t dir_, uint16_t m_curve_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(StrVel_), NUMBER(MaxVel_), NUMBER(Tacc_), NUMBER(dir_), NUMBER(m_curve_), END);
}

EXPORT int16_t PASCAL _DMC_01_rm_04pi_md1_start_line2(uint16_t CardNo_, uint16_t NodeID_, uint16_t *SlotID_, int32_t *Dist_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_, uint16_t m_curve_, uint16_t m_r_a_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), BUFFER(Uint16Array, SlotID_, 2), BUFFER(Int32Array, Dist_, 2), NUMBER(StrVel_), NUMBER(MaxVel_), NUMBER(Tacc_), NUMBER(Tdec_), NUMBER(m_curve_), NUMBER(m_r_a_), END);
}

EXPORT int16_t PASCAL _DMC_01_rm_04pi_md1_start_line3(uint16_t CardNo_, uint16_t NodeID_, uint16_t *SlotID_, int32_t *Dist_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_, uint16_t m_curve_, uint16_t m_r_a_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), BUFFER(Uint16Array, SlotID_, 3), BUFFER(Int32Array, Dist_, 3), NUMBER(StrVel_), NUMBER(MaxVel_), NUMBER(Tacc_), NUMBER(Tdec_), NUMBER(m_curve_), NUMBER(m_r_a_), END);
}

EXPORT int16_t PASCAL _DMC_01_rm_04pi_md1_start_line4(uint16_t CardNo_, uint16_t NodeID_, uint16_t *SlotID_, int32_t *Dist_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_, uint16_t m_curve_, uint16_t m_r_a_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), BUFFER(Uint16Array, SlotID_, 4), BUFFER(Int32Array, Dist_, 4), NUMBER(StrVel_), NUMBER(MaxVel_), NUMBER(Tacc_), NUMBER(Tdec_), NUMBER(m_curve_), NUMBER(m_r_a_), END);
}

EXPORT int16_t PASCAL _DMC_01_rm_04pi_md1_start_arc(uint16_t CardNo_, uint16_t NodeID_, uint16_t *SlotID_, int32_t *Center_, double Angle_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_, uint16_t m_curve_, uint16_t m_r_a_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), BUFFER(Uint16Array, SlotID_, 2), BUFFER(Int32Array, Center_, 2), NUMBER(Angle_), NUMBER(StrVel_), NUMBER(MaxVel_), NUMBER(Tacc_), NUMBER(Tdec_), NUMBER(m_curve_), NUMBER(m_r_a_), END);
}

EXPORT int16_t PASCAL _DMC_01_rm_04pi_md1_start_arc2(uint16_t CardNo_, uint16_t NodeID_, uint16_t *SlotID_, int32_t *End_, double Angle_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_, uint16_t m_curve_, uint16_t m_r_a_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), BUFFER(Uint16Array, SlotID_, 2), BUFFER(Int32Array, End_, 2), NUMBER(Angle_), NUMBER(StrVel_), NUMBER(MaxVel_), NUMBER(Tacc_), NUMBER(Tdec_), NUMBER(m_curve_), NUMBER(m_r_a_), END);
}

EXPORT int16_t PASCAL _DMC_01_rm_04pi_md1_start_arc3(uint16_t CardNo_, uint16_t NodeID_, uint16_t *SlotID_, int32_t *Center_, int32_t *End_, int16_t dir_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_, uint16_t m_curve_, uint16_t m_r_a_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), BUFFER(Uint16Array, SlotID_, 2), BUFFER(Int32Array, Center_, 2), BUFFER(Int32Array, End_, 2), NUMBER(dir_), NUMBER(StrVel_), NUMBER(MaxVel_), NUMBER(Tacc_), NUMBER(Tdec_), NUMBER(m_curve_), NUMBER(m_r_a_), END);
}

EXPORT int16_t PASCAL _DMC_01_rm_04pi_md1_start_heli(uint16_t CardNo_, uint16_t NodeID_, uint16_t *SlotID_, int32_t *Center_, int32_t Depth_, int32_t Pitch_, int16_t dir_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_, uint16_t m_curve_, uint16_t m_r_a_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), BUFFER(Uint16Array, SlotID_, 3), BUFFER(Int32Array, Center_, 3), NUMBER(Depth_), NUMBER(Pitch_), NUMBER(dir_), NUMBER(StrVel_), NUMBER(MaxVel_), NUMBER(Tacc_), NUMBER(Tdec_), NUMBER(m_curve_), NUMBER(m_r_a_), END);
}

EXPORT int16_t PASCAL _DMC_01_rm_04pi_md1_p_change(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t NewPos_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(NewPos_), END);
}

EXPORT int16_t PASCAL _DMC_01_rm_04pi_md1_v_change(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t NewSpeed_, double sec_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(NewSpeed_), NUMBER(sec_), END);
}

EXPORT int16_t PASCAL _DMC_01_rm_04pi_md1_set_gear(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t numerator_, int16_t denominator_, uint16_t Enable_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(numerator_), NUMBER(denominator_), NUMBER(Enable_), END);
}

EXPORT int16_t PASCAL _DMC_01_rm_04pi_md1_set_soft_limit(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t PLimit_, int32_t NLimit_, uint16_t Enable_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(PLimit_), NUMBER(NLimit_), NUMBER(Enable_), END);
}

EXPORT int16_t PASCAL _DMC_01_rm_04pi_md1_get_soft_limit_status(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *NLimit_status_, uint16_t *PLimit_status_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), BUFFER(Uint16Array, NLimit_status_, 1), BUFFER(Uint16Array, PLimit_status_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_rm_04pi_md1_set_sld(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t enable_, int16_t sd_logic_, int16_t mode_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(enable_), NUMBER(sd_logic_), NUMBER(mode_), END);
}

EXPORT int16_t PASCAL _DMC_01_rm_04pi_md1_get_mc_error_code(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *error_code_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), BUFFER(Uint16Array, error_code_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_set_rm_04pi_ref_counter(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t mode_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(mode_), END);
}

EXPORT int16_t PASCAL _DMC_01_rm_04da_set_output_value(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t value_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(channelno_), NUMBER(value_), END);
}

EXPORT int16_t PASCAL _DMC_01_rm_04da_get_output_value(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t *value_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(channelno_), BUFFER(Uint16Array, value_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_rm_04da_get_return_code(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t *returncode_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(channelno_), BUFFER(Uint16Array, returncode_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_rm_04da_set_output_range(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t range_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(channelno_), NUMBER(range_), END);
}

EXPORT int16_t PASCAL _DMC_01_rm_04da_set_output_enable(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t enable_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(channelno_), NUMBER(enable_), END);
}

EXPORT int16_t PASCAL _DMC_01_rm_04da_set_output_overrange(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t on_off_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(channelno_), NUMBER(on_off_), END);
}

EXPORT int16_t PASCAL _DMC_01_rm_04da_set_output_error_clear(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t on_off_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(channelno_), NUMBER(on_off_), END);
}

EXPORT int16_t PASCAL _DMC_01_rm_04da_read_data(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t *data_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(channelno_), BUFFER(Uint16Array, data_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_rm_04da_set_output_error_handle(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t on_off_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(channelno_), NUMBER(on_off_), END);
}

EXPORT int16_t PASCAL _DMC_01_rm_04da_set_output_offset_value(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, int16_t value_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(channelno_), NUMBER(value_), END);
}

EXPORT int16_t PASCAL _DMC_01_rm_04da_get_output_offset_value(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, int16_t *value_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(channelno_), BUFFER(Int16Array, value_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_set_04ad_input_range(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t range_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(channelno_), NUMBER(range_), END);
}

EXPORT int16_t PASCAL _DMC_01_get_04ad_input_range(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t *range_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(channelno_), BUFFER(Uint16Array, range_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_set_04ad_zero_scale(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(channelno_), END);
}

EXPORT int16_t PASCAL _DMC_01_get_04ad_zero_scale_status(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t *status_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(channelno_), BUFFER(Uint16Array, status_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_set_04ad_full_scale(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(channelno_), END);
}

EXPORT int16_t PASCAL _DMC_01_get_04ad_full_scale_status(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t *status_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(channelno_), BUFFER(Uint16Array, status_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_set_04ad_conversion_time(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t mode_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(mode_), END);
}

EXPORT int16_t PASCAL _DMC_01_get_04ad_conversion_time(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *mode_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), BUFFER(Uint16Array, mode_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_get_04ad_data(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t *value_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(channelno_), BUFFER(Uint16Array, value_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_set_04ad_average_mode(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t mode_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(channelno_), NUMBER(mode_), END);
}

EXPORT int16_t PASCAL _DMC_01_get_04ad_average_mode(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t *mode_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(channelno_), BUFFER(Uint16Array, mode_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_set_04ad_input_enable(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t ON_OFF_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(channelno_), NUMBER(ON_OFF_), END);
}

EXPORT int16_t PASCAL _DMC_01_get_devicetype(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t *DeviceType_, uint32_t *IdentityObject_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), BUFFER(Uint32Array, DeviceType_, 1), BUFFER(Uint32Array, IdentityObject_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_get_slave_version(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *version_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), BUFFER(Uint16Array, version_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_set_monitor(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t monitorw_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(monitorw_), END);
}

EXPORT int16_t PASCAL _DMC_01_get_monitor(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t *value_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), BUFFER(Uint32Array, value_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_get_servo_command(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t *servo_cmd_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), BUFFER(Int32Array, servo_cmd_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_get_servo_DI(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *servo_DI_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), BUFFER(Uint16Array, servo_DI_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_get_servo_DO(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *servo_DO_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), BUFFER(Uint16Array, servo_DO_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_set_ralm(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), END);
}

EXPORT int16_t PASCAL _DMC_01_get_alm_code(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t *alm_code_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), BUFFER(Uint32Array, alm_code_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_master_alm_code(uint16_t CardNo_, uint16_t *alm_code_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint16Array, alm_code_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_slave_error(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *alm_cnt_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), BUFFER(Uint16Array, alm_cnt_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_multi_axes_move(uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t *DistArrary_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_, uint16_t m_curve_, uint16_t m_r_a_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(AxisNum_), BUFFER(Uint16Array, NodeID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), BUFFER(Uint16Array, SlotID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), BUFFER(Int32Array, DistArrary_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), NUMBER(StrVel_), NUMBER(MaxVel_), NUMBER(Tacc_), NUMBER(Tdec_), NUMBER(m_curve_), NUMBER(m_r_a_), END);
}

EXPORT int16_t PASCAL _DMC_01_liner_speed_master(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Mode_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(Mode_), END);
}

EXPORT int16_t PASCAL _DMC_01_start_v3_multi_axes(uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t *DistArrary_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tphase1_, double Tphase2_, uint16_t m_curve_, uint16_t m_r_a_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(AxisNum_), BUFFER(Uint16Array, NodeID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), BUFFER(Uint16Array, SlotID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), BUFFER(Int32Array, DistArrary_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), NUMBER(StrVel_), NUMBER(ConstVel_), NUMBER(EndVel_), NUMBER(Tphase1_), NUMBER(Tphase2_), NUMBER(m_curve_), NUMBER(m_r_a_), END);
}

EXPORT int16_t PASCAL _DMC_01_set_trigger_buf_function(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t enable_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(enable_), END);
}

EXPORT int16_t PASCAL _DMC_01_set_int_factor(uint16_t CardNo_, uint16_t NodeID_, uint16_t int_factor_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(int_factor_), END);
}

EXPORT int16_t PASCAL _DMC_01_int_enable(uint16_t CardNo_, uint16_t NodeID_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), END);
}

EXPORT int16_t PASCAL _DMC_01_int_disable(uint16_t CardNo_, uint16_t NodeID_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), END);
}

EXPORT int16_t PASCAL _DMC_01_get_int_count(uint16_t CardNo_, uint16_t NodeID_, uint16_t *count_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), BUFFER(Uint16Array, count_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_get_int_status(uint16_t CardNo_, uint16_t NodeID_, uint16_t *event_int_status_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), BUFFER(Uint16Array, event_int_status_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_link_interrupt(uint16_t CardNo_, dmc_callback callbackAddr_) {
  return FORWARD(NUMBER(CardNo_), HANDLER(callbackAddr_), END);
}

EXPORT int16_t PASCAL _DMC_01_read_security(uint16_t CardNo_, uint16_t page_, uint16_t *array_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(page_), BUFFER(Uint16Array, array_, 16), END);
}

EXPORT int16_t PASCAL _DMC_01_read_security_status(uint16_t CardNo_, uint16_t *status_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint16Array, status_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_write_security(uint16_t CardNo_, uint16_t page_, uint16_t *array_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(page_), BUFFER(Uint16Array, array_, 16), END);
}

EXPORT int16_t PASCAL _DMC_01_write_security_status(uint16_t CardNo_, uint16_t status_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(status_), END);
}

EXPORT int16_t PASCAL _DMC_01_check_userpassword(uint16_t CardNo_, uint32_t *password_data_, uint16_t *password_state_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint32Array, password_data_, 2), BUFFER(Uint16Array, password_state_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_write_userpassword(uint16_t CardNo_, uint32_t *password_data_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint32Array, password_data_, 2), END);
}

EXPORT int16_t PASCAL _DMC_01_check_verifykey(uint16_t CardNo_, uint32_t *VerifyKey_, uint16_t *state_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint32Array, VerifyKey_, 4), BUFFER(Uint16Array, state_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_write_verifykey(uint16_t CardNo_, uint32_t *verifykey_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint32Array, verifykey_, 4), END);
}

EXPORT int16_t PASCAL _DMC_01_read_serialno(uint16_t CardNo_, uint32_t *SerialNo_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint32Array, SerialNo_, 2), END);
}

EXPORT int16_t PASCAL _misc_slave_check_userpassword(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t *Password_data_, uint16_t *Password_state_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), BUFFER(Uint32Array, Password_data_, 2), BUFFER(Uint16Array, Password_state_, 1), END);
}

EXPORT int16_t PASCAL _misc_slave_write_userpassword(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t *Password_data_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), BUFFER(Uint32Array, Password_data_, 2), END);
}

EXPORT int16_t PASCAL _misc_slave_get_serialno(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t *SerialNO_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), BUFFER(Uint32Array, SerialNO_, 2), END);
}

EXPORT int16_t PASCAL _misc_security(uint32_t OtherWord0_, uint32_t OtherWord1_, uint32_t SyntekWord0_, uint32_t SyntekWord1_, uint32_t *Password0_, uint32_t *Password1_, uint32_t *Password2_, uint32_t *Password3_) {
  return FORWARD(NUMBER(OtherWord0_), NUMBER(OtherWord1_), NUMBER(SyntekWord0_), NUMBER(SyntekWord1_), BUFFER(Uint32Array, Password0_, 1), BUFFER(Uint32Array, Password1_, 1), BUFFER(Uint32Array, Password2_, 1), BUFFER(Uint32Array, Password3_, 1), END);
}

EXPORT int16_t PASCAL _misc_slave_write_verifykey(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t *VerifyKey_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), BUFFER(Uint32Array, VerifyKey_, 4), END);
}

EXPORT int16_t PASCAL _misc_slave_check_verifykey(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t *VerifyKey_, uint16_t *Lock_state_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), BUFFER(Uint32Array, VerifyKey_, 4), BUFFER(Uint16Array, Lock_state_, 1), END);
}

EXPORT int16_t PASCAL _misc_slave_user_data_buffer_read(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Address_, uint32_t *Data_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(Address_), BUFFER(Uint32Array, Data_, 1024), END);
}

EXPORT int16_t PASCAL _misc_slave_user_data_buffer_write(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Address_, uint32_t *Data_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(Address_), BUFFER(Uint32Array, Data_, 1024), END);
}

EXPORT int16_t PASCAL _misc_slave_user_data_to_flash(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), END);
}

EXPORT int16_t PASCAL _DMC_01_rm_04pi_set_MEL_polarity(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t inverse_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(inverse_), END);
}

EXPORT int16_t PASCAL _DMC_01_rm_04pi_get_MEL_polarity(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *data_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), BUFFER(Uint16Array, data_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_rm_04pi_set_PEL_polarity(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t inverse_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(inverse_), END);
}

EXPORT int16_t PASCAL _DMC_01_rm_04pi_get_PEL_polarity(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *data_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), BUFFER(Uint16Array, data_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_set_compare_channel_position(uint16_t CardNo_, uint16_t compare_channel_, int32_t position_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(compare_channel_), NUMBER(position_), END);
}

EXPORT int16_t PASCAL _DMC_01_get_compare_channel_position(uint16_t CardNo_, uint16_t compare_channel_, int32_t *position_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(compare_channel_), BUFFER(Int32Array, position_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_set_compare_ipulser_mode(uint16_t CardNo_, uint16_t mode_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(mode_), END);
}

EXPORT int16_t PASCAL _DMC_01_set_compare_channel_direction(uint16_t CardNo_, uint16_t compare_channel_, uint16_t dir_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(compare_channel_), NUMBER(dir_), END);
}

EXPORT int16_t PASCAL _DMC_01_set_compare_channel_trigger_time(uint16_t CardNo_, uint16_t compare_channel_, uint32_t time_us_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(compare_channel_), NUMBER(time_us_), END);
}

EXPORT int16_t PASCAL _DMC_01_set_compare_channel_one_shot(uint16_t CardNo_, uint16_t compare_channel_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(compare_channel_), END);
}

EXPORT int16_t PASCAL _DMC_01_set_compare_channel_source(uint16_t CardNo_, uint16_t compare_channel_, uint16_t source_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(compare_channel_), NUMBER(source_), END);
}

EXPORT int16_t PASCAL _DMC_01_channel0_position_cmp(uint16_t CardNo_, int32_t start_, uint16_t dir_, uint16_t interval_, uint32_t trigger_cnt_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(start_), NUMBER(dir_), NUMBER(interval_), NUMBER(trigger_cnt_), END);
}

EXPORT int16_t PASCAL _DMC_01_channel1_output_enable(uint16_t CardNo_, uint16_t on_off_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(on_off_), END);
}

EXPORT int16_t PASCAL _DMC_01_channel1_output_mode(uint16_t CardNo_, uint16_t mode_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(mode_), END);
}

EXPORT int16_t PASCAL _DMC_01_channel1_get_io_status(uint16_t CardNo_, uint16_t *io_status_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint16Array, io_status_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_channel1_set_gpio_out(uint16_t CardNo_, uint16_t on_off_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(on_off_), END);
}

EXPORT int16_t PASCAL _DMC_01_channel1_position_compare_table(uint16_t CardNo_, int32_t *pos_table_, uint32_t table_size_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Int32Array, pos_table_, (uint64_t)(table_size_ > 0 ? table_size_ : 0)), NUMBER(table_size_), END);
}

EXPORT int16_t PASCAL _DMC_01_channel1_position_compare_table_level(uint16_t CardNo_, int32_t *pos_table_, uint32_t *level_table_, uint32_t table_size_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Int32Array, pos_table_, (uint64_t)(table_size_ > 0 ? table_size_ : 0)), BUFFER(Uint32Array, level_table_, ((uint64_t)(table_size_ > 0 ? table_size_ : 0) + 31) / 32), NUMBER(table_size_), END);
}

EXPORT int16_t PASCAL _DMC_01_channel1_position_compare_table_cnt(uint16_t CardNo_, uint32_t *cnt_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint32Array, cnt_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_set_compare_channel_polarity(uint16_t CardNo_, uint16_t inverse_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(inverse_), END);
}

EXPORT int16_t PASCAL _DMC_01_channel0_position_cmp_by_gpio(uint16_t CardNo_, uint16_t dir_, uint16_t interval_, int32_t trigger_cnt_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(dir_), NUMBER(interval_), NUMBER(trigger_cnt_), END);
}

EXPORT int16_t PASCAL _DMC_01_channel1_position_re_compare_table(uint16_t CardNo_) {
  return FORWARD(NUMBER(CardNo_), END);
}

EXPORT int16_t PASCAL _DMC_01_channel1_position_re_compare_table_level(uint16_t CardNo_) {
  return FORWARD(NUMBER(CardNo_), END);
}

EXPORT int16_t PASCAL _DMC_01_start_rline_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t pos1_x_, int32_t pos1_y_, int32_t pos2_x_, int32_t pos2_y_, uint16_t mode_, double param_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_, uint16_t m_curve_, uint16_t m_r_a_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint16Array, NodeID_, 2), BUFFER(Uint16Array, SlotID_, 2), NUMBER(pos1_x_), NUMBER(pos1_y_), NUMBER(pos2_x_), NUMBER(pos2_y_), NUMBER(mode_), NUMBER(param_), NUMBER(StrVel_), NUMBER(MaxVel_), NUMBER(Tacc_), NUMBER(Tdec_), NUMBER(m_curve_), NUMBER(m_r_a_), END);
}

EXPORT int16_t PASCAL _DMC_01_start_rline_xyz(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t pos1_x_, int32_t pos1_y_, int32_t pos1_z_, int32_t pos2_x_, int32_t pos2_y_, int32_t pos2_z_, uint16_t mode_, double param_, int32_t StrVel_, int32_t MaxVel_, double Tacc_, double Tdec_, uint16_t m_curve_, uint16_t m_r_a_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint16Array, NodeID_, 3), BUFFER(Uint16Array, SlotID_, 3), NUMBER(pos1_x_), NUMBER(pos1_y_), NUMBER(pos1_z_), NUMBER(pos2_x_), NUMBER(pos2_y_), NUMBER(pos2_z_), NUMBER(mode_), NUMBER(param_), NUMBER(StrVel_), NUMBER(MaxVel_), NUMBER(Tacc_), NUMBER(Tdec_), NUMBER(m_curve_), NUMBER(m_r_a_), END);
}

EXPORT int16_t PASCAL _DMC_01_start_v3_rline_xy(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Target_Pos1_X_, int32_t Target_Pos1_Y_, int32_t Target_Pos2_X_, int32_t Target_Pos2_Y_, uint16_t Mode_, double Parameter_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tacc_, double Tdec_, uint16_t Curve_Mode_, uint16_t R_A_Mode_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint16Array, NodeID_, 2), BUFFER(Uint16Array, SlotID_, 2), NUMBER(Target_Pos1_X_), NUMBER(Target_Pos1_Y_), NUMBER(Target_Pos2_X_), NUMBER(Target_Pos2_Y_), NUMBER(Mode_), NUMBER(Parameter_), NUMBER(StrVel_), NUMBER(ConstVel_), NUMBER(EndVel_), NUMBER(Tacc_), NUMBER(Tdec_), NUMBER(Curve_Mode_), NUMBER(R_A_Mode_), END);
}

EXPORT int16_t PASCAL _DMC_01_start_v3_rline_xyz(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Target_Pos1_X_, int32_t Target_Pos1_Y_, int32_t Target_Pos1_Z_, int32_t Target_Pos2_X_, int32_t Target_Pos2_Y_, int32_t Target_Pos2_Z_, uint16_t Mode_, double Parameter_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tacc_, double Tdec_, uint16_t Curve_Mode_, uint16_t R_A_Mode_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint16Array, NodeID_, 3), BUFFER(Uint16Array, SlotID_, 3), NUMBER(Target_Pos1_X_), NUMBER(Target_Pos1_Y_), NUMBER(Target_Pos1_Z_), NUMBER(Target_Pos2_X_), NUMBER(Target_Pos2_Y_), NUMBER(Target_Pos2_Z_), NUMBER(Mode_), NUMBER(Parameter_), NUMBER(StrVel_), NUMBER(ConstVel_), NUMBER(EndVel_), NUMBER(Tacc_), NUMBER(Tdec_), NUMBER(Curve_Mode_), NUMBER(R_A_Mode_), END);
}

EXPORT int16_t PASCAL _DMC_01_speed_continue(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t enable_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(enable_), END);
}

EXPORT int16_t PASCAL _DMC_01_speed_continue_mode(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t mode_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(mode_), END);
}

EXPORT int16_t PASCAL _DMC_01_speed_continue_combine_ratio(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t ratio_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(ratio_), END);
}

EXPORT int16_t PASCAL _misc_app_get_circle_endpoint(int32_t Start_X_, int32_t Start_Y_, int32_t Center_X_, int32_t Center_Y_, double Angle_, int32_t *end_x_, int32_t *end_y_) {
  return FORWARD(NUMBER(Start_X_), NUMBER(Start_Y_), NUMBER(Center_X_), NUMBER(Center_Y_), NUMBER(Angle_), BUFFER(Int32Array, end_x_, 1), BUFFER(Int32Array, end_y_, 1), END);
}

EXPORT int16_t PASCAL _misc_app_get_circle_center_point(int32_t Start_X_, int32_t Start_Y_, int32_t End_x_, int32_t End_y_, double Angle_, int32_t *Center_X_, int32_t *Center_Y_) {
  return FORWARD(NUMBER(Start_X_), NUMBER(Start_Y_), NUMBER(End_x_), NUMBER(End_y_), NUMBER(Angle_), BUFFER(Int32Array, Center_X_, 1), BUFFER(Int32Array, Center_Y_, 1), END);
}

EXPORT int16_t PASCAL _misc_set_record_debuging(uint16_t enable_) {
  return FORWARD(NUMBER(enable_), END);
}

EXPORT int16_t PASCAL _misc_open_record_debuging_file(uint16_t CardNo_, const char *file_name_, uint16_t open_) {
  return FORWARD(NUMBER(CardNo_), TEXT(file_name_), NUMBER(open_), END);
}

EXPORT int16_t PASCAL _DMC_01_enable_dda_mode(uint16_t CardNo_, uint16_t enable_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(enable_), END);
}

EXPORT int16_t PASCAL _DMC_01_set_dda_data(uint16_t CardNo_, int32_t *abs_pos_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Int32Array, abs_pos_, 12), END);
}

EXPORT int16_t PASCAL _DMC_01_get_dda_cnt(uint16_t CardNo_, uint16_t *dda_cnt_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint16Array, dda_cnt_, 1), END);
}

EXPORT void PASCAL _DMC_01_get_cardtype_errorcode(uint16_t *returncode_) {
  FORWARD(BUFFER(Uint16Array, returncode_, 2), END);
}

EXPORT void PASCAL _DMC_01_clear_cardtype_errorcode(void) {
  FORWARD(END);
}

EXPORT int16_t PASCAL _DMC_01_set_backlash_info(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t backlash_, uint16_t accstep_, uint16_t contstep_, uint16_t decstep_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(backlash_), NUMBER(accstep_), NUMBER(contstep_), NUMBER(decstep_), END);
}

EXPORT int16_t PASCAL _DMC_01_set_backlash(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t enable_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(enable_), END);
}

EXPORT int16_t PASCAL _DMC_01_motion_done_multi_axes(uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, uint16_t *MC_status_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(AxisNum_), BUFFER(Uint16Array, NodeID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), BUFFER(Uint16Array, SlotID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), BUFFER(Uint16Array, MC_status_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), END);
}

EXPORT int16_t PASCAL _DMC_01_motion_status_multi_axes(uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, uint32_t *MC_status_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(AxisNum_), BUFFER(Uint16Array, NodeID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), BUFFER(Uint16Array, SlotID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), BUFFER(Uint32Array, MC_status_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), END);
}

EXPORT int16_t PASCAL _DMC_01_get_command_multi_axes(uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t *cmd_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(AxisNum_), BUFFER(Uint16Array, NodeID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), BUFFER(Uint16Array, SlotID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), BUFFER(Int32Array, cmd_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), END);
}

EXPORT int16_t PASCAL _DMC_01_get_position_multi_axes(uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t *pos_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(AxisNum_), BUFFER(Uint16Array, NodeID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), BUFFER(Uint16Array, SlotID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), BUFFER(Int32Array, pos_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), END);
}

EXPORT int16_t PASCAL _DMC_01_get_target_pos_multi_axes(uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t *pos_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(AxisNum_), BUFFER(Uint16Array, NodeID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), BUFFER(Uint16Array, SlotID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), BUFFER(Int32Array, pos_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), END);
}

EXPORT int16_t PASCAL _DMC_01_get_torque_multi_axes(uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, int16_t *torque_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(AxisNum_), BUFFER(Uint16Array, NodeID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), BUFFER(Uint16Array, SlotID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), BUFFER(Int16Array, torque_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), END);
}

EXPORT int16_t PASCAL _DMC_01_get_current_speed_multi_axes(uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t *speed_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(AxisNum_), BUFFER(Uint16Array, NodeID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), BUFFER(Uint16Array, SlotID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), BUFFER(Int32Array, speed_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), END);
}

EXPORT int16_t PASCAL _DMC_01_get_current_speed_rpm_multi_axes(uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t *rpm_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(AxisNum_), BUFFER(Uint16Array, NodeID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), BUFFER(Uint16Array, SlotID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), BUFFER(Int32Array, rpm_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), END);
}

EXPORT int16_t PASCAL _DMC_01_get_buffer_length_multi_axes(uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, uint16_t *bufferLength_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(AxisNum_), BUFFER(Uint16Array, NodeID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), BUFFER(Uint16Array, SlotID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), BUFFER(Uint16Array, bufferLength_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), END);
}

EXPORT int16_t PASCAL _DMC_01_get_rm_input_value_multi_axes(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *port0_, uint16_t *port1_, uint16_t *port2_, uint16_t *port3_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), BUFFER(Uint16Array, port0_, 1), BUFFER(Uint16Array, port1_, 1), BUFFER(Uint16Array, port2_, 1), BUFFER(Uint16Array, port3_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_get_04ad_data_multi_axes(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *value0_, uint16_t *value1_, uint16_t *value2_, uint16_t *value3_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), BUFFER(Uint16Array, value0_, 1), BUFFER(Uint16Array, value1_, 1), BUFFER(Uint16Array, value2_, 1), BUFFER(Uint16Array, value3_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_set_dio_output_DW(uint16_t CardNo_, uint32_t On_Off_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(On_Off_), END);
}

EXPORT int16_t PASCAL _DMC_01_get_dio_output_DW(uint16_t CardNo_, uint32_t *On_Off_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint32Array, On_Off_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_get_dio_input_DW(uint16_t CardNo_, uint32_t *On_Off_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint32Array, On_Off_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_set_dio_single_output_DW(uint16_t CardNo_, uint16_t bitno_, uint32_t On_Off_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(bitno_), NUMBER(On_Off_), END);
}

EXPORT int16_t PASCAL _DMC_01_get_dio_single_output_DW(uint16_t CardNo_, uint16_t bitno_, uint32_t *On_Off_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(bitno_), BUFFER(Uint32Array, On_Off_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_get_dio_single_input_DW(uint16_t CardNo_, uint16_t bitno_, uint32_t *On_Off_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(bitno_), BUFFER(Uint32Array, On_Off_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_set_dio_output_DW_error_handle(uint16_t CardNo_, uint16_t value_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(value_), END);
}

EXPORT int16_t PASCAL _DMC_01_get_dio_output_DW_error_handle(uint16_t CardNo_, uint16_t *value_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint16Array, value_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_set_dio_single_output_DW_trigger_time(uint16_t CardNo_, uint32_t bitno_, double time_s_, uint16_t Enable_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(bitno_), NUMBER(time_s_), NUMBER(Enable_), END);
}

EXPORT int16_t PASCAL _DMC_01_set_dio_single_output_DW_one_shot(uint16_t CardNo_) {
  return FORWARD(NUMBER(CardNo_), END);
}

EXPORT int16_t PASCAL _DMC_01_get_dio_single_output_DW_trigger_status(uint16_t CardNo_, uint16_t *bitno_, double *time_s_, uint16_t *trigger_flag_, uint16_t *Enable_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint16Array, bitno_, 1), BUFFER(Float64Array, time_s_, 1), BUFFER(Uint16Array, trigger_flag_, 1), BUFFER(Uint16Array, Enable_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_set_dio_single_output_DW_trigger_cycle(uint16_t CardNo_, uint32_t bitno_, uint16_t On_time_, uint16_t Off_time_, uint16_t times_, uint16_t trigger_mode_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(bitno_), NUMBER(On_time_), NUMBER(Off_time_), NUMBER(times_), NUMBER(trigger_mode_), END);
}

EXPORT int16_t PASCAL _DMC_01_set_dio_single_output_DW_trigger_enable(uint16_t CardNo_, uint16_t enable_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(enable_), END);
}

EXPORT int16_t PASCAL _DMC_01_set_dio_single_input_DW_trigger_mode(uint16_t CardNo_, uint16_t DI_bitno_, uint16_t DO_bitno_, uint16_t DO_polarity_, uint16_t trigger_mode_, uint16_t Enable_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(DI_bitno_), NUMBER(DO_bitno_), NUMBER(DO_polarity_), NUMBER(trigger_mode_), NUMBER(Enable_), END);
}

EXPORT int16_t PASCAL _DMC_01_get_dio_single_input_DW_trigger_mode(uint16_t CardNo_, uint16_t *DI_bitno_, uint16_t *DO_bitno_, uint16_t *DO_polarity_, uint16_t *trigger_mode_, uint16_t *Enable_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint16Array, DI_bitno_, 1), BUFFER(Uint16Array, DO_bitno_, 1), BUFFER(Uint16Array, DO_polarity_, 1), BUFFER(Uint16Array, trigger_mode_, 1), BUFFER(Uint16Array, Enable_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_get_dio_single_input_DW_trigger_flag(uint16_t CardNo_, uint16_t *DI_trigger_flag_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint16Array, DI_trigger_flag_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_set_dio_single_output(uint16_t CardNo_, uint16_t bitno_, uint16_t On_Off_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(bitno_), NUMBER(On_Off_), END);
}

EXPORT int16_t PASCAL _DMC_01_get_dio_single_output(uint16_t CardNo_, uint16_t bitno_, uint16_t *On_Off_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(bitno_), BUFFER(Uint16Array, On_Off_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_get_dio_single_input(uint16_t CardNo_, uint16_t bitno_, uint16_t *On_Off_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(bitno_), BUFFER(Uint16Array, On_Off_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_set_dio_input_trigger_mode(uint16_t CardNo_, uint16_t trigger_mode_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(trigger_mode_), END);
}

EXPORT int16_t PASCAL _DMC_01_set_dio_input_int_enable(uint16_t CardNo_, uint16_t Enable_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(Enable_), END);
}

EXPORT int16_t PASCAL _DMC_01_get_dio_input_int_counter(uint16_t CardNo_, uint16_t *counter_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint16Array, counter_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_set_dio_input_int_counter_clear(uint16_t CardNo_) {
  return FORWARD(NUMBER(CardNo_), END);
}

EXPORT int16_t PASCAL _DMC_01_get_dio_input_int_status(uint16_t CardNo_, uint16_t *status_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint16Array, status_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_get_dio_input_int_flag(uint16_t CardNo_, uint16_t *DI_int_flag_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint16Array, DI_int_flag_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_set_dio_input_int_flag_clear(uint16_t CardNo_) {
  return FORWARD(NUMBER(CardNo_), END);
}

EXPORT int16_t PASCAL _DMC_01_set_dio_input_level_emg(uint16_t CardNo_, uint16_t Enable_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(Enable_), END);
}

EXPORT int16_t PASCAL _DMC_01_set_dio_input_trigger_level(uint16_t CardNo_, uint16_t level_mode_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(level_mode_), END);
}

EXPORT int16_t PASCAL _DMC_01_get_dio_input_level_emg_status(uint16_t CardNo_, uint16_t *status_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint16Array, status_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_set_dio_input_level_emg_clear(uint16_t CardNo_) {
  return FORWARD(NUMBER(CardNo_), END);
}

EXPORT int16_t PASCAL _DMC_01_set_mc_fifo_mode(uint16_t CardNo_, uint16_t mode_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(mode_), END);
}

EXPORT int16_t PASCAL _DMC_01_set_function_time(uint16_t CardNo_, uint32_t ms1000_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(ms1000_), END);
}

EXPORT int16_t PASCAL _DMC_01_set_mc_buffer(uint16_t CardNo_, uint16_t status_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(status_), END);
}

EXPORT int16_t PASCAL _DMC_01_set_dmc_cycle_int_count(uint16_t CardNo_, uint16_t count_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(count_), END);
}

EXPORT int16_t PASCAL _DMC_01_set_node_actmotion(uint16_t CardNo_, uint16_t *NodeID_, uint16_t num_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint16Array, NodeID_, (uint64_t)(num_ > 0 ? num_ : 0)), NUMBER(num_), END);
}

EXPORT int16_t PASCAL _DMC_01_enable_switch_buffer(uint16_t CardNo_, uint16_t enable_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(enable_), END);
}

EXPORT int16_t PASCAL _DMC_01_enable_axis_mode(uint16_t CardNo_, uint16_t enable_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(enable_), END);
}

EXPORT int16_t PASCAL _DMC_01_enable_6x_mode(uint16_t CardNo_, uint16_t enable_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(enable_), END);
}

EXPORT int16_t PASCAL _DMC_01_ssss(uint16_t CardNo_, uint16_t ErrorNode_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(ErrorNode_), END);
}

EXPORT int16_t PASCAL _DMC_01_set_watchdog_value(uint16_t CardNo_, uint32_t watchdog_value_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(watchdog_value_), END);
}

EXPORT int16_t PASCAL _DMC_01_get_watchdog_value(uint16_t CardNo_, uint32_t *watchdog_value_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint32Array, watchdog_value_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_set_watchdog_cnt(uint16_t CardNo_, uint32_t watchdog_cnt_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(watchdog_cnt_), END);
}

EXPORT int16_t PASCAL _DMC_01_get_watchdog_cnt(uint16_t CardNo_, uint32_t *watchdog_cnt_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint32Array, watchdog_cnt_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_p_change_multi_axes(uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t *position_, int32_t MaxVel_, int32_t EndVel_, double Tacc_, double Tdec_, int16_t Curve_mode_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(AxisNum_), BUFFER(Uint16Array, NodeID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), BUFFER(Uint16Array, SlotID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), BUFFER(Int32Array, position_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), NUMBER(MaxVel_), NUMBER(EndVel_), NUMBER(Tacc_), NUMBER(Tdec_), NUMBER(Curve_mode_), END);
}

EXPORT int16_t PASCAL _DMC_01_change_pos_and_vel(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t i32_TargetPos_, int32_t i32_TargetVel_, double f64_TransTime_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(i32_TargetPos_), NUMBER(i32_TargetVel_), NUMBER(f64_TransTime_), END);
}

EXPORT int16_t PASCAL _DMC_01_get_v_change(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t *New_Speed_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), BUFFER(Int32Array, New_Speed_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_feedrate_overwrite2(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Mode_, int32_t New_Speed_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(Mode_), NUMBER(New_Speed_), END);
}

EXPORT int16_t PASCAL _DMC_01_get_feedrate_overwrite(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t *New_Speed_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), BUFFER(Int32Array, New_Speed_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_feedrate_overwrite_read(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *Mode_, int32_t *New_Speed_, double *sec_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), BUFFER(Uint16Array, Mode_, 1), BUFFER(Int32Array, New_Speed_, 1), BUFFER(Float64Array, sec_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_set_feedrate_overwrite_rate(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, double feedrate_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(feedrate_), END);
}

EXPORT int16_t PASCAL _DMC_01_emg_stop2(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), END);
}

EXPORT int16_t PASCAL _DMC_01_sd_stop_and_feedhold(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, double Tdec_, uint16_t Mode_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(Tdec_), NUMBER(Mode_), END);
}

EXPORT int16_t PASCAL _DMC_01_sd_buffer_link(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, double Tdec_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(Tdec_), END);
}

EXPORT int16_t PASCAL _DMC_01_set_sd_time(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, double sd_dec_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(sd_dec_), END);
}

EXPORT int16_t PASCAL _DMC_01_set_dec_acceleration(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, double pss_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(pss_), END);
}

EXPORT int16_t PASCAL _DMC_01_set_sld_stop(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t enable_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(enable_), END);
}

EXPORT int16_t PASCAL _DMC_01_set_sld_mode(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t mode_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(mode_), END);
}

EXPORT int16_t PASCAL _DMC_01_set_compare_channel_enable(uint16_t CardNo_, uint16_t compare_channel_, uint16_t enable_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(compare_channel_), NUMBER(enable_), END);
}

EXPORT int16_t PASCAL _DMC_01_get_compare_channel_direction(uint16_t CardNo_, uint16_t compare_channel_, uint16_t *dir_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(compare_channel_), BUFFER(Uint16Array, dir_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_channel1_get_fifo_status(uint16_t CardNo_, uint16_t *fifo_status_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint16Array, fifo_status_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_channel1_get_fifo_counter(uint16_t CardNo_, uint16_t *fifo_cnt_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint16Array, fifo_cnt_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_Set_PID_Parameters(uint16_t CardNo_, int16_t PIDNo_, double Proportional_Gain_, double Integrat_Gain_, double Dervative_Gain_, double IntegratMax_, double IntegratMin_, double Command_Max_, double Command_Min_, double Feedback_Max_, double Feedback_Min_, int32_t cycleTime_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(PIDNo_), NUMBER(Proportional_Gain_), NUMBER(Integrat_Gain_), NUMBER(Dervative_Gain_), NUMBER(IntegratMax_), NUMBER(IntegratMin_), NUMBER(Command_Max_), NUMBER(Command_Min_), NUMBER(Feedback_Max_), NUMBER(Feedback_Min_), NUMBER(cycleTime_), END);
}

EXPORT int16_t PASCAL _DMC_01_PID_Set_Source_Target_Info(uint16_t CardNo_, uint16_t PIDNo_, uint16_t OutputNodeNo_, uint16_t OutputSlotNo_, uint16_t OutputChannelNo_, uint16_t FeedbackNodeNo_, uint16_t FeedbackSlotNo_, uint16_t FeedbackChannelNo_, uint16_t Enable_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(PIDNo_), NUMBER(OutputNodeNo_), NUMBER(OutputSlotNo_), NUMBER(OutputChannelNo_), NUMBER(FeedbackNodeNo_), NUMBER(FeedbackSlotNo_), NUMBER(FeedbackChannelNo_), NUMBER(Enable_), END);
}

EXPORT int16_t PASCAL _DMC_01_PID_Set_DA_Vaule(uint16_t CardNo_, uint16_t PIDNo_, double DA_Value_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(PIDNo_), NUMBER(DA_Value_), END);
}

EXPORT int16_t PASCAL _DMC_01_send_message2(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Index_, uint16_t SubIdx_, uint16_t DataType_, uint16_t Value0_, uint16_t Value1_, uint16_t Value2_, uint16_t Value3_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(Index_), NUMBER(SubIdx_), NUMBER(DataType_), NUMBER(Value0_), NUMBER(Value1_), NUMBER(Value2_), NUMBER(Value3_), END);
}

EXPORT int16_t PASCAL _DMC_01_pdo_write_servo_parameter(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Group_, uint16_t Index_, uint32_t Data_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(Group_), NUMBER(Index_), NUMBER(Data_), END);
}

EXPORT int16_t PASCAL _DMC_01_pdo_check_servo_status(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *Status_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), BUFFER(Uint16Array, Status_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_set_pdo_Wdata(uint16_t CardNo_, uint16_t NodeID_, uint16_t slot_, uint16_t Value0_, uint16_t Value1_, uint16_t Value2_, uint16_t Value3_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(slot_), NUMBER(Value0_), NUMBER(Value1_), NUMBER(Value2_), NUMBER(Value3_), END);
}

EXPORT int16_t PASCAL _DMC_01_get_pdo_Wdata(uint16_t CardNo_, uint16_t NodeID_, uint16_t slot_, uint16_t *Value0_, uint16_t *Value1_, uint16_t *Value2_, uint16_t *Value3_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(slot_), BUFFER(Uint16Array, Value0_, 1), BUFFER(Uint16Array, Value1_, 1), BUFFER(Uint16Array, Value2_, 1), BUFFER(Uint16Array, Value3_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_set_pdo_DWdata(uint16_t CardNo_, uint16_t NodeID_, uint16_t slot_, uint32_t Value0_, uint32_t Value1_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(slot_), NUMBER(Value0_), NUMBER(Value1_), END);
}

EXPORT int16_t PASCAL _DMC_01_get_pdo_DWdata(uint16_t CardNo_, uint16_t NodeID_, uint16_t slot_, uint32_t *Value0_, uint32_t *Value1_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(slot_), BUFFER(Uint32Array, Value0_, 1), BUFFER(Uint32Array, Value1_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_get_pdo_data16(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Index_, uint16_t *Value_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(Index_), BUFFER(Uint16Array, Value_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_get_pdo_data32(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Index_, uint32_t *Value_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(Index_), BUFFER(Uint32Array, Value_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_set_fr_DWdata(uint16_t CardNo_, uint16_t NodeID_, uint32_t data_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(data_), END);
}

EXPORT int16_t PASCAL _DMC_01_pdo_Rx_error(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t *Rx_error1_, uint32_t *Rx_error2_, uint16_t set_get_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), BUFFER(Uint32Array, Rx_error1_, 1), BUFFER(Uint32Array, Rx_error2_, 1), NUMBER(set_get_), END);
}

EXPORT int16_t PASCAL _DMC_01_pdo_Tx_error(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t *Tx_error_, uint16_t set_get_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), BUFFER(Uint32Array, Tx_error_, 1), NUMBER(set_get_), END);
}

EXPORT int16_t PASCAL _DMC_01_pdo_Channel_error(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t *ChannelA_, uint32_t *ChannelB_, uint16_t set_get_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), BUFFER(Uint32Array, ChannelA_, 1), BUFFER(Uint32Array, ChannelB_, 1), NUMBER(set_get_), END);
}

EXPORT int16_t PASCAL _DMC_01_set_slave_error_value(uint16_t CardNo_, uint16_t times_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(times_), END);
}

EXPORT int16_t PASCAL _DMC_01_get_last_error_node_no(uint16_t CardNo_, uint16_t *ErrorNode_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint16Array, ErrorNode_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_set_adjoint_status(uint16_t CardNo_, uint32_t adjoint_status_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(adjoint_status_), END);
}

EXPORT int16_t PASCAL _DMC_01_get_adjoint_status(uint16_t CardNo_, uint32_t *adjoint_status_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint32Array, adjoint_status_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_clear_dda_data(uint16_t CardNo_) {
  return FORWARD(NUMBER(CardNo_), END);
}

EXPORT int16_t PASCAL _DMC_01_enable_dda_mode_group(uint16_t CardNo_, uint16_t GroupNo_, uint16_t enable_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(GroupNo_), NUMBER(enable_), END);
}

EXPORT int16_t PASCAL _DMC_01_set_dda_data_group(uint16_t CardNo_, uint16_t GroupNo_, uint32_t *abs_pos_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(GroupNo_), BUFFER(Uint32Array, abs_pos_, 12), END);
}

EXPORT int16_t PASCAL _DMC_01_get_dda_cnt_group(uint16_t CardNo_, uint16_t GroupNo_, uint16_t *dda_cnt_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(GroupNo_), BUFFER(Uint16Array, dda_cnt_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_clear_dda_data_group(uint16_t CardNo_, uint16_t GroupNo_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(GroupNo_), END);
}

EXPORT int16_t PASCAL _DMC_01_get_motion_error_code(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t *error_code_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), BUFFER(Int16Array, error_code_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_get_motion_error_cnt(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t *error_cnt_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), BUFFER(Int16Array, error_cnt_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_get_dda_error_global(uint16_t CardNo_, uint32_t *error_global_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint32Array, error_global_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_get_nrline_status(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *nrline_sts_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), BUFFER(Uint16Array, nrline_sts_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_get_passed_count(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, double *passed_count__) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), BUFFER(Float64Array, passed_count__, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_get_module_mode(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t *MC_Mode_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), BUFFER(Uint32Array, MC_Mode_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_get_fifo_cnt(uint16_t CardNo_, uint16_t *fifo_cnt_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint16Array, fifo_cnt_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_set_dsp_time(uint16_t CardNo_) {
  return FORWARD(NUMBER(CardNo_), END);
}

EXPORT int16_t PASCAL _DMC_01_get_dsp_time(uint16_t CardNo_, int32_t *t1_buf_work_, int32_t *t2_buf_work_, int32_t *t1_interpolation_, int32_t *t2_interpolation_, int32_t *t1_cal_pos_, int32_t *t2_cal_pos_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Int32Array, t1_buf_work_, 1), BUFFER(Int32Array, t2_buf_work_, 1), BUFFER(Int32Array, t1_interpolation_, 1), BUFFER(Int32Array, t2_interpolation_, 1), BUFFER(Int32Array, t1_cal_pos_, 1), BUFFER(Int32Array, t2_cal_pos_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_get_dsp_intext4cnt(uint16_t CardNo_, uint32_t *tm0_, uint32_t *tm1_, uint32_t *tm2_, uint32_t *tm3_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint32Array, tm0_, 1), BUFFER(Uint32Array, tm1_, 1), BUFFER(Uint32Array, tm2_, 1), BUFFER(Uint32Array, tm3_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_enable_record_mode(uint16_t CardNo_, uint16_t enable_, uint16_t mode_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(enable_), NUMBER(mode_), END);
}

EXPORT int16_t PASCAL _DMC_01_get_enable_record_mode(uint16_t CardNo_, uint16_t *enable_, uint16_t *mode_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint16Array, enable_, 1), BUFFER(Uint16Array, mode_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_get_record_cnt(uint16_t CardNo_, uint16_t *Record_Cnt_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint16Array, Record_Cnt_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_word_read(uint16_t CardNo_, uint32_t addr_, uint16_t *value_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(addr_), BUFFER(Uint16Array, value_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_word_write(uint16_t CardNo_, uint32_t addr_, uint16_t value_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(addr_), NUMBER(value_), END);
}

EXPORT int16_t PASCAL _DMC_01_dword_read(uint16_t CardNo_, uint32_t addr_, uint32_t *value_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(addr_), BUFFER(Uint32Array, value_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_dword_write(uint16_t CardNo_, uint32_t addr_, uint32_t value_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(addr_), NUMBER(value_), END);
}

EXPORT int16_t PASCAL _DMC_Qep_set_axis_command_enable(uint16_t CardNo_, uint16_t CompareChannel_, uint16_t NodeID_, uint16_t SlotID_, uint16_t enable_, uint16_t pulser_ratio_, uint32_t ratio_, uint32_t slop_, uint32_t denominator_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(CompareChannel_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(enable_), NUMBER(pulser_ratio_), NUMBER(ratio_), NUMBER(slop_), NUMBER(denominator_), END);
}

EXPORT int16_t PASCAL _DMC_Qep_get_axis_command_enable(uint16_t CardNo_, uint16_t *CompareChannel_, uint16_t *NodeID_, uint16_t *SlotID_, uint16_t *enable_, uint16_t *pulser_ratio_, uint32_t *ratio_, uint32_t *slop_, uint32_t *denominator_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint16Array, CompareChannel_, 1), BUFFER(Uint16Array, NodeID_, 1), BUFFER(Uint16Array, SlotID_, 1), BUFFER(Uint16Array, enable_, 1), BUFFER(Uint16Array, pulser_ratio_, 1), BUFFER(Uint32Array, ratio_, 1), BUFFER(Uint32Array, slop_, 1), BUFFER(Uint32Array, denominator_, 1), END);
}

EXPORT int16_t PASCAL _DMC_Qep_set_mpg_axis_enable(uint16_t CardNo_, uint16_t CompareChannel_, uint16_t NodeID_, uint16_t SlotID_, uint16_t enable_, uint16_t pulser_ratio_, uint32_t ratio_, uint32_t slop_, uint16_t denominator_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(CompareChannel_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(enable_), NUMBER(pulser_ratio_), NUMBER(ratio_), NUMBER(slop_), NUMBER(denominator_), END);
}

EXPORT int16_t PASCAL _DMC_Qep_get_mpg_axis_enable(uint16_t CardNo_, uint16_t *CompareChannel_, uint16_t *NodeID_, uint16_t *SlotID_, uint16_t *enable_, uint16_t *pulser_ratio_, uint32_t *ratio_, uint32_t *slop_, uint16_t *denominator_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint16Array, CompareChannel_, 1), BUFFER(Uint16Array, NodeID_, 1), BUFFER(Uint16Array, SlotID_, 1), BUFFER(Uint16Array, enable_, 1), BUFFER(Uint16Array, pulser_ratio_, 1), BUFFER(Uint32Array, ratio_, 1), BUFFER(Uint32Array, slop_, 1), BUFFER(Uint16Array, denominator_, 1), END);
}

EXPORT int16_t PASCAL _DMC_Qep_get_mpg_axis_cnt(uint16_t CardNo_, uint16_t compare_channel_, int32_t *cnt_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(compare_channel_), BUFFER(Int32Array, cnt_, 1), END);
}

EXPORT int16_t PASCAL _DMC_Qep_set_mpg_clear(uint16_t CardNo_, uint16_t compare_channel_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(compare_channel_), END);
}

EXPORT int16_t PASCAL _DMC_MP1_get_mpg_axis_cnt(uint16_t CardNo_, int32_t *cnt_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Int32Array, cnt_, 1), END);
}

EXPORT int16_t PASCAL _DMC_MP1_set_mpg_axis_clear(uint16_t CardNo_) {
  return FORWARD(NUMBER(CardNo_), END);
}

EXPORT int16_t PASCAL _DMC_MP1_mpg_axis_get_io_state(uint16_t CardNo_, uint8_t *nState_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint8Array, nState_, 1), END);
}

EXPORT int16_t PASCAL _DMC_MP1_mpg_axis_get_ratio_state(uint16_t CardNo_, uint8_t *nState_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint8Array, nState_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_set_gear(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t numerator_, int16_t denominator_, uint16_t Enable_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(numerator_), NUMBER(denominator_), NUMBER(Enable_), END);
}

EXPORT int16_t PASCAL _DMC_01_get_gear(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t *numerator_, int16_t *denominator_, uint16_t *Enable_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), BUFFER(Int16Array, numerator_, 1), BUFFER(Int16Array, denominator_, 1), BUFFER(Uint16Array, Enable_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_set_gear2(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, double numerator_, double denominator_, uint16_t Enable_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(numerator_), NUMBER(denominator_), NUMBER(Enable_), END);
}

EXPORT int16_t PASCAL _DMC_01_get_gear2(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, double *numerator_, double *denominator_, uint16_t *Enable_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), BUFFER(Float64Array, numerator_, 1), BUFFER(Float64Array, denominator_, 1), BUFFER(Uint16Array, Enable_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_set_gear_rate(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, double GearRate_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(GearRate_), END);
}

EXPORT int16_t PASCAL _DMC_01_get_gear_rate(int16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, double *GearRatio_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), BUFFER(Float64Array, GearRatio_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_enable_electcam(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t enable_, uint16_t axisbit_, uint16_t mode_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(enable_), NUMBER(axisbit_), NUMBER(mode_), END);
}

EXPORT int16_t PASCAL _DMC_01_Get_electcam_status(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *enable_, uint16_t *axisbit_, uint16_t *mode_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), BUFFER(Uint16Array, enable_, 1), BUFFER(Uint16Array, axisbit_, 1), BUFFER(Uint16Array, mode_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_set_ecam_repeat(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t start_pos_, int32_t end_pos_, uint16_t enable_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(start_pos_), NUMBER(end_pos_), NUMBER(enable_), END);
}

EXPORT int16_t PASCAL _DMC_01_get_DLL_path(int8_t *lpFilePath_, uint32_t nSize_, uint32_t *nLength_) {
  return FORWARD(BUFFER(Int8Array, lpFilePath_, (uint64_t)(nSize_ > 0 ? nSize_ : 0)), NUMBER(nSize_), BUFFER(Uint32Array, nLength_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_get_DLL_version(int8_t *lpBuf_, uint32_t nSize_, uint32_t *nLength_) {
  return FORWARD(BUFFER(Int8Array, lpBuf_, (uint64_t)(nSize_ > 0 ? nSize_ : 0)), NUMBER(nSize_), BUFFER(Uint32Array, nLength_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_get_DLL_path_Single(uint16_t CardNo_, int8_t *lpFilePath_, uint32_t nSize_, uint32_t *nLength_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Int8Array, lpFilePath_, (uint64_t)(nSize_ > 0 ? nSize_ : 0)), NUMBER(nSize_), BUFFER(Uint32Array, nLength_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_get_DLL_version_Single(uint16_t CardNo_, int8_t *lpBuf_, uint32_t nSize_, uint32_t *nLength_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Int8Array, lpBuf_, (uint64_t)(nSize_ > 0 ? nSize_ : 0)), NUMBER(nSize_), BUFFER(Uint32Array, nLength_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_get_fpga_version(uint16_t CardNo_, uint16_t *ver_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint16Array, ver_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_get_model_type(uint16_t CardNo_, uint16_t *nModelType_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint16Array, nModelType_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_save_device_info(uint16_t CardNo_, const char *path_) {
  return FORWARD(NUMBER(CardNo_), TEXT(path_), END);
}

EXPORT int16_t PASCAL _DMC_01_compare_device_info(uint16_t CardNo_, const char *path_, const char *pathLog_) {
  return FORWARD(NUMBER(CardNo_), TEXT(path_), TEXT(pathLog_), END);
}

EXPORT int16_t PASCAL _DMC_01_open_assign(uint16_t PCI_CardNo_, int16_t *existcard_) {
  return FORWARD(NUMBER(PCI_CardNo_), BUFFER(Int16Array, existcard_, 1), END);
}

EXPORT void PASCAL _DMC_01_close_assign(uint16_t CardNo_) {
  FORWARD(NUMBER(CardNo_), END);
}

EXPORT int16_t PASCAL _DMC_01_set_target_pos(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t pos_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(pos_), END);
}

EXPORT int16_t PASCAL _DMC_01_set_ref_counter(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t mode_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(mode_), END);
}

EXPORT int16_t PASCAL _DMC_01_set_position_ref_source(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t ref_source_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(ref_source_), END);
}

EXPORT int16_t PASCAL _DMC_01_get_position_ref_source(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t *ref_source_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), BUFFER(Int16Array, ref_source_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_enable_ex_position(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t enable_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(enable_), END);
}

EXPORT int16_t PASCAL _DMC_01_set_virtual_command(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t virtual_command_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(virtual_command_), END);
}

EXPORT int16_t PASCAL _DMC_01_get_virtual_command(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t *virtual_command_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), BUFFER(Int32Array, virtual_command_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_set_virtual_position(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t virtual_Position_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(virtual_Position_), END);
}

EXPORT int16_t PASCAL _DMC_01_disable_virtual_pos(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t on_off_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(on_off_), END);
}

EXPORT int16_t PASCAL _DMC_01_set_command_mapping(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), END);
}

EXPORT int16_t PASCAL _DMC_01_set_dmc_mode(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), END);
}

EXPORT int16_t PASCAL _DMC_01_set_pr_mode(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), END);
}

EXPORT int16_t PASCAL _DMC_01_set_svon_mode_of_operation(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Mode_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(Mode_), END);
}

EXPORT int16_t PASCAL _DMC_01_set_torque_velocity_feed_forward(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t velocity_feed_forward_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(velocity_feed_forward_), END);
}

EXPORT int16_t PASCAL _DMC_01_set_velocity_torque_feed_forward(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t torque_feed_forward_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(torque_feed_forward_), END);
}

EXPORT int16_t PASCAL _DMC_01_set_tl(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Enable_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(Enable_), END);
}

EXPORT int16_t PASCAL _DMC_01_set_ralm_servo_all(uint16_t CardNo_) {
  return FORWARD(NUMBER(CardNo_), END);
}

EXPORT int16_t PASCAL _DMC_01_set_ralm_retry(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t retryCount_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(retryCount_), END);
}

EXPORT int16_t PASCAL _DMC_01_set_limit_auto_ralm(uint16_t CardNo_, uint16_t enable_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(enable_), END);
}

EXPORT int16_t PASCAL _DMC_01_set_connect_alm_reset(uint16_t CardNo_, uint16_t Enable_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(Enable_), END);
}

EXPORT int16_t PASCAL _DMC_01_get_monitor_I32(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t *value_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), BUFFER(Int32Array, value_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_enable_always_monitorid(uint16_t CardNo_, uint16_t enable_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(enable_), END);
}

EXPORT int16_t PASCAL _DMC_01_set_rm_mpg_axes_enable3(uint16_t CardNo_, uint16_t MasterNodeID_, uint16_t MasterSlotID_, uint16_t *NodeID_, uint16_t *SlotID_, uint16_t enable_, uint16_t pulser_ratio_, uint32_t *ratio_, uint32_t *slop_, uint32_t *denominator_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(MasterNodeID_), NUMBER(MasterSlotID_), BUFFER(Uint16Array, NodeID_, 4), BUFFER(Uint16Array, SlotID_, 4), NUMBER(enable_), NUMBER(pulser_ratio_), BUFFER(Uint32Array, ratio_, 4), BUFFER(Uint32Array, slop_, 4), BUFFER(Uint32Array, denominator_, 4), END);
}

EXPORT int16_t PASCAL _DMC_01_set_rm_mpg_axes_amf_enable(uint16_t CardNo_, uint16_t MasterNodeID_, uint16_t MasterSlotID_, uint16_t *NodeID_, uint16_t *SlotID_, uint16_t enable_, uint16_t pulser_ratio_, uint32_t *ratio_, uint32_t *slop_, uint32_t *denominator_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(MasterNodeID_), NUMBER(MasterSlotID_), BUFFER(Uint16Array, NodeID_, 4), BUFFER(Uint16Array, SlotID_, 4), NUMBER(enable_), NUMBER(pulser_ratio_), BUFFER(Uint32Array, ratio_, 4), BUFFER(Uint32Array, slop_, 4), BUFFER(Uint32Array, denominator_, 4), END);
}

EXPORT int16_t PASCAL _DMC_01_Set_MPG_AMF(uint16_t CardNo_, int16_t AMFNo_, int16_t AMFNum_, uint16_t FilterNum_, uint16_t Enable_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(AMFNo_), NUMBER(AMFNum_), NUMBER(FilterNum_), NUMBER(Enable_), END);
}

EXPORT int16_t PASCAL _DMC_01_set_home_config2(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Mode_, int32_t offset_, uint16_t lowSpeed_, uint16_t highSpeed_, double acc_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(Mode_), NUMBER(offset_), NUMBER(lowSpeed_), NUMBER(highSpeed_), NUMBER(acc_), END);
}

EXPORT int16_t PASCAL _DMC_01_set_home_config_offset2(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t offset_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(offset_), END);
}

EXPORT int16_t PASCAL _DMC_01_set_home_move2(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Mode_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(Mode_), END);
}

EXPORT int16_t PASCAL _DMC_01_set_home_config_by_torque_limit(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Mode_, int32_t offset_, uint16_t lowSpeed_, uint16_t highSpeed_, double acc_, uint16_t torque_ratio_, uint16_t qualified_ms_, uint16_t max_torque_ratio_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(Mode_), NUMBER(offset_), NUMBER(lowSpeed_), NUMBER(highSpeed_), NUMBER(acc_), NUMBER(torque_ratio_), NUMBER(qualified_ms_), NUMBER(max_torque_ratio_), END);
}

EXPORT int16_t PASCAL _DMC_01_Home_Axis_Config(uint16_t CardNo_, uint16_t HomeNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Mode_, int32_t Offset_, uint32_t FirstVel_, uint32_t SecondVel_, double Tacc_, uint16_t Dir_, int32_t Shift_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(HomeNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(Mode_), NUMBER(Offset_), NUMBER(FirstVel_), NUMBER(SecondVel_), NUMBER(Tacc_), NUMBER(Dir_), NUMBER(Shift_), END);
}

EXPORT int16_t PASCAL _DMC_01_Home_Move(uint16_t CardNo_, uint16_t HomeNo_, uint16_t u16_LimitNo_, uint16_t Enable_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(HomeNo_), NUMBER(u16_LimitNo_), NUMBER(Enable_), END);
}

EXPORT int16_t PASCAL _DMC_01_Home_Status(uint16_t CardNo_, uint16_t HomeNo_, uint16_t *Status_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(HomeNo_), BUFFER(Uint16Array, Status_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_Remote_Limit_Config(uint16_t CardNo_, uint16_t LimitNo_, uint16_t AxisNodeID_, uint16_t AxisSlotID_, uint16_t DINodeID_, uint16_t DISlotID_, uint16_t PELBitNo_, uint16_t NELBitNo_, uint16_t ORGBitNo_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(LimitNo_), NUMBER(AxisNodeID_), NUMBER(AxisSlotID_), NUMBER(DINodeID_), NUMBER(DISlotID_), NUMBER(PELBitNo_), NUMBER(NELBitNo_), NUMBER(ORGBitNo_), END);
}

EXPORT int16_t PASCAL _DMC_01_Remote_Limit_Edge_Trigger_Level(uint16_t CardNo_, uint16_t LimitNo_, uint16_t PositiveLimt_, uint16_t NegativeLimit_, uint16_t HomeSensor_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(LimitNo_), NUMBER(PositiveLimt_), NUMBER(NegativeLimit_), NUMBER(HomeSensor_), END);
}

EXPORT int16_t PASCAL _DMC_01_Remote_Limit_Enable(uint16_t CardNo_, uint16_t LimitNo_, uint16_t Enable_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(LimitNo_), NUMBER(Enable_), END);
}

EXPORT int16_t PASCAL _DMC_01_Remote_Limit_Status(uint16_t CardNo_, uint16_t LimitNo_, uint16_t *PEL_Trigger_sts_, uint16_t *NEL_Trigger_sts_, uint16_t *ORG_Trigger_sts_, int16_t *Motion_Dir_, uint16_t *Limit_Status_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(LimitNo_), BUFFER(Uint16Array, PEL_Trigger_sts_, 1), BUFFER(Uint16Array, NEL_Trigger_sts_, 1), BUFFER(Uint16Array, ORG_Trigger_sts_, 1), BUFFER(Int16Array, Motion_Dir_, 1), BUFFER(Uint16Array, Limit_Status_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_G31_Set_Info(uint16_t CardNo_, uint16_t u16_Group_, uint16_t NodeID_, uint16_t SlotID_, uint16_t u16_DiPolarity_, uint16_t u16_DiBitNo_, double f64_McDec_, uint16_t enable_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(u16_Group_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(u16_DiPolarity_), NUMBER(u16_DiBitNo_), NUMBER(f64_McDec_), NUMBER(enable_), END);
}

EXPORT int16_t PASCAL _DMC_01_start_g31(uint16_t CardNo_, uint16_t u16_Group_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t *DistArrary_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tphase1_, double Tphase2_, uint16_t m_curve_, uint16_t m_r_a_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(u16_Group_), NUMBER(AxisNum_), BUFFER(Uint16Array, NodeID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), BUFFER(Uint16Array, SlotID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), BUFFER(Int32Array, DistArrary_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), NUMBER(StrVel_), NUMBER(ConstVel_), NUMBER(EndVel_), NUMBER(Tphase1_), NUMBER(Tphase2_), NUMBER(m_curve_), NUMBER(m_r_a_), END);
}

EXPORT int16_t PASCAL _DMC_01_set_01ph_alm_polarity(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t polarity_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(polarity_), END);
}

EXPORT int16_t PASCAL _DMC_01_set_01ph_org_polarity(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t polarity_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(polarity_), END);
}

EXPORT int16_t PASCAL _DMC_01_set_01_ph_inposition(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t poswindow_time_, uint32_t poswindow_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(poswindow_time_), NUMBER(poswindow_), END);
}

EXPORT int16_t PASCAL _DMC_01_get_01_ph_inposition(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *poswindow_time_, uint32_t *poswindow_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), BUFFER(Uint16Array, poswindow_time_, 1), BUFFER(Uint32Array, poswindow_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_Set_Stepping_Move_rate(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint8_t MoveRatio_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(MoveRatio_), END);
}

EXPORT int16_t PASCAL _DMC_01_Get_Stepping_Move_rate(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint8_t *MoveRatio_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), BUFFER(Uint8Array, MoveRatio_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_set_04pi_org_polarity(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t polarity_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(polarity_), END);
}

EXPORT int16_t PASCAL _DMC_01_set_rm_04pi_md2_feedback_mode(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t mode_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(mode_), END);
}

EXPORT int16_t PASCAL _DMC_01_set_rm_04pi_home_config_Tdec(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t Tdec_, uint32_t enable_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(Tdec_), NUMBER(enable_), END);
}

EXPORT int16_t PASCAL _DMC_01_get_rm_04pi_home_config_Tdec(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *Tdec_, uint16_t *enable_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), BUFFER(Uint16Array, Tdec_, 1), BUFFER(Uint16Array, enable_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_set_rm_04pi_Home_counter_Delay_time(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Delay_time_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(Delay_time_), END);
}

EXPORT int16_t PASCAL _DMC_01_04pi_md1_get_mc_error_code(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t *error_code_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), BUFFER(Uint16Array, error_code_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_get_04da_Output_range(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t *range_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(channelno_), BUFFER(Uint16Array, range_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_rm_04da_read_control_register(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t channelno_, uint16_t *control_register_data_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(channelno_), BUFFER(Uint16Array, control_register_data_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_start_v3_sphere_xyz(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t pos1_x_, int32_t pos1_y_, int32_t pos1_z_, int32_t pos2_x_, int32_t pos2_y_, int32_t pos2_z_, int32_t StrVel_, int32_t MaxVel_, int32_t EndVel_, double Tacc_, double Tdec_, uint16_t m_curve_, uint16_t m_r_a_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint16Array, NodeID_, 3), BUFFER(Uint16Array, SlotID_, 3), NUMBER(pos1_x_), NUMBER(pos1_y_), NUMBER(pos1_z_), NUMBER(pos2_x_), NUMBER(pos2_y_), NUMBER(pos2_z_), NUMBER(StrVel_), NUMBER(MaxVel_), NUMBER(EndVel_), NUMBER(Tacc_), NUMBER(Tdec_), NUMBER(m_curve_), NUMBER(m_r_a_), END);
}

EXPORT int16_t PASCAL _DMC_01_start_v3_msbrline_move(uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, uint16_t ArcNodeBit_, int32_t *DistArray_, int32_t *DistArray2_, uint16_t Mode_, double Parameter_, double SpdRatio_, double Angle1_, double Angle2_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tphase1_, double Tphase2_, uint16_t m_curve_, uint16_t m_r_a_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(AxisNum_), BUFFER(Uint16Array, NodeID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), BUFFER(Uint16Array, SlotID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), NUMBER(ArcNodeBit_), BUFFER(Int32Array, DistArray_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), BUFFER(Int32Array, DistArray2_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), NUMBER(Mode_), NUMBER(Parameter_), NUMBER(SpdRatio_), NUMBER(Angle1_), NUMBER(Angle2_), NUMBER(StrVel_), NUMBER(ConstVel_), NUMBER(EndVel_), NUMBER(Tphase1_), NUMBER(Tphase2_), NUMBER(m_curve_), NUMBER(m_r_a_), END);
}

EXPORT int16_t PASCAL _DMC_01_multi_table_V3_move(uint16_t CardNo_, uint16_t MotionNum_, uint16_t NodeID_, uint16_t SlotID_, int32_t *Dist_, int32_t StrVel_, int32_t *ConstVel_, int32_t EndVel_, double *Tphase_, double Tdec_, uint16_t m_curve_, uint16_t m_r_a_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(MotionNum_), NUMBER(NodeID_), NUMBER(SlotID_), BUFFER(Int32Array, Dist_, (uint64_t)(MotionNum_ > 0 ? MotionNum_ : 0)), NUMBER(StrVel_), BUFFER(Int32Array, ConstVel_, (uint64_t)(MotionNum_ > 0 ? MotionNum_ : 0)), NUMBER(EndVel_), BUFFER(Float64Array, Tphase_, (uint64_t)(MotionNum_ > 0 ? MotionNum_ : 0)), NUMBER(Tdec_), NUMBER(m_curve_), NUMBER(m_r_a_), END);
}

EXPORT int16_t PASCAL _DMC_01_start_v3_multi_axes_arc(uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, double Angle_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tphase1_, double Tphase2_, uint16_t m_curve_, uint16_t m_r_a_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(AxisNum_), BUFFER(Uint16Array, NodeID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), BUFFER(Uint16Array, SlotID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), NUMBER(Center_X_), NUMBER(Center_Y_), NUMBER(Angle_), NUMBER(StrVel_), NUMBER(ConstVel_), NUMBER(EndVel_), NUMBER(Tphase1_), NUMBER(Tphase2_), NUMBER(m_curve_), NUMBER(m_r_a_), END);
}

EXPORT int16_t PASCAL _DMC_01_start_prov_multi_axes_arc(uint16_t CardNo_, uint16_t AxisNum_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t Center_X_, int32_t Center_Y_, double Angle_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tphase1_, double Tphase2_, uint16_t m_curve_, uint16_t m_r_a_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(AxisNum_), BUFFER(Uint16Array, NodeID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), BUFFER(Uint16Array, SlotID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), NUMBER(Center_X_), NUMBER(Center_Y_), NUMBER(Angle_), NUMBER(StrVel_), NUMBER(ConstVel_), NUMBER(EndVel_), NUMBER(Tphase1_), NUMBER(Tphase2_), NUMBER(m_curve_), NUMBER(m_r_a_), END);
}

EXPORT int16_t PASCAL _DMC_01_Start_Arc_follow(uint16_t CardNo_, uint16_t AxesNum_, uint16_t *AxisArray_, uint16_t *SlotID_, uint16_t ArcMode_, uint16_t *Arc_Axis_index_, uint16_t master_axis_index_, int32_t *CenterPoint_, int32_t *EndPoint_, double Angle_, uint16_t Dir_, int32_t StrVel_, int32_t ConstVel_, int32_t EndVel_, double Tacc_, double Tdec_, uint16_t Curve_mode_, uint16_t AbsMode_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(AxesNum_), BUFFER(Uint16Array, AxisArray_, (uint64_t)(AxesNum_ > 0 ? AxesNum_ : 0)), BUFFER(Uint16Array, SlotID_, (uint64_t)(AxesNum_ > 0 ? AxesNum_ : 0)), NUMBER(ArcMode_), BUFFER(Uint16Array, Arc_Axis_index_, 2), NUMBER(master_axis_index_), BUFFER(Int32Array, CenterPoint_, 2), BUFFER(Int32Array, EndPoint_, 2), NUMBER(Angle_), NUMBER(Dir_), NUMBER(StrVel_), NUMBER(ConstVel_), NUMBER(EndVel_), NUMBER(Tacc_), NUMBER(Tdec_), NUMBER(Curve_mode_), NUMBER(AbsMode_), END);
}

EXPORT int16_t PASCAL _DMC_01_Start_Move_Spiral_Circle(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t center_x_, int32_t center_y_, int32_t spiral_interval_, uint32_t spiral_angle_, int32_t StrVel_, int32_t MaxVel_, int32_t EndVel_, double Tacc_, double Tdec_, int16_t Curve_mode_, int16_t m_r_a_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint16Array, NodeID_, 2), BUFFER(Uint16Array, SlotID_, 2), NUMBER(center_x_), NUMBER(center_y_), NUMBER(spiral_interval_), NUMBER(spiral_angle_), NUMBER(StrVel_), NUMBER(MaxVel_), NUMBER(EndVel_), NUMBER(Tacc_), NUMBER(Tdec_), NUMBER(Curve_mode_), NUMBER(m_r_a_), END);
}

EXPORT int16_t PASCAL _DMC_01_Start_Move_Spiral2_Circle(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int32_t center_x_, int32_t center_y_, int32_t end_x_, int32_t end_y_, uint16_t dir_, uint16_t circlenum_, int32_t StrVel_, int32_t MaxVel_, int32_t EndVel_, double Tacc_, double Tdec_, int16_t Curve_mode_, int16_t m_r_a_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint16Array, NodeID_, 2), BUFFER(Uint16Array, SlotID_, 2), NUMBER(center_x_), NUMBER(center_y_), NUMBER(end_x_), NUMBER(end_y_), NUMBER(dir_), NUMBER(circlenum_), NUMBER(StrVel_), NUMBER(MaxVel_), NUMBER(EndVel_), NUMBER(Tacc_), NUMBER(Tdec_), NUMBER(Curve_mode_), NUMBER(m_r_a_), END);
}

EXPORT int16_t PASCAL _misc_app_get_ellipse_para(double x0_, double y0_, double x1_, double y1_, double x2_, double y2_, double *center_x_, double *center_y_, double *radius_) {
  return FORWARD(NUMBER(x0_), NUMBER(y0_), NUMBER(x1_), NUMBER(y1_), NUMBER(x2_), NUMBER(y2_), BUFFER(Float64Array, center_x_, 1), BUFFER(Float64Array, center_y_, 1), BUFFER(Float64Array, radius_, 1), END);
}

EXPORT int16_t PASCAL _misc_app_get_spiral_endpoint(int32_t start_X_, int32_t start_Y_, int32_t center_X_, int32_t center_Y_, int32_t spiral_interval_, int32_t spiral_angle_, int32_t *end_x_, int32_t *end_y_) {
  return FORWARD(NUMBER(start_X_), NUMBER(start_Y_), NUMBER(center_X_), NUMBER(center_Y_), NUMBER(spiral_interval_), NUMBER(spiral_angle_), BUFFER(Int32Array, end_x_, 1), BUFFER(Int32Array, end_y_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_MotionBuf_Set_Crd_Parameters(uint16_t CardNo_, uint16_t TableNo_, uint16_t AxisNum_, uint16_t *AxisArray_, int32_t SycMaxVel_, int32_t SycMaxAcc_, uint16_t S_Curve_Time_, uint16_t Max_IO_Advance_Time_, uint16_t SetOriginFlag_, int32_t *OriginPos_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(TableNo_), NUMBER(AxisNum_), BUFFER(Uint16Array, AxisArray_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), NUMBER(SycMaxVel_), NUMBER(SycMaxAcc_), NUMBER(S_Curve_Time_), NUMBER(Max_IO_Advance_Time_), NUMBER(SetOriginFlag_), BUFFER(Int32Array, OriginPos_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), END);
}

EXPORT int16_t PASCAL _DMC_01_MotionBuf_Get_Crd_Parameters(uint16_t CardNo_, uint16_t TableNo_, uint16_t *AxisNum_, uint16_t *AxisArray_, int32_t *SycMaxVel_, int32_t *SycMaxAcc_, uint16_t *S_Curve_Time_, uint16_t *Max_IO_Advance_Time_, uint16_t *SetOriginFlag_, int32_t *OriginPos_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(TableNo_), BUFFER(Uint16Array, AxisNum_, 1), BUFFER(Uint16Array, AxisArray_, 12), BUFFER(Int32Array, SycMaxVel_, 1), BUFFER(Int32Array, SycMaxAcc_, 1), BUFFER(Uint16Array, S_Curve_Time_, 1), BUFFER(Uint16Array, Max_IO_Advance_Time_, 1), BUFFER(Uint16Array, SetOriginFlag_, 1), BUFFER(Int32Array, OriginPos_, 12), END);
}

EXPORT int16_t PASCAL _DMC_01_MotionBuf_Clear_Crd(uint16_t CardNo_, uint16_t TableNo_, uint16_t FifoNo_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(TableNo_), NUMBER(FifoNo_), END);
}

EXPORT int16_t PASCAL _DMC_01_MotionBuf_Line_MultiAxis(uint16_t CardNo_, uint16_t TableNo_, int32_t *TargetPosition_, int32_t SynTargetVel_, int32_t SynEndVel_, int32_t SynAcc_, uint16_t AbsMode_, uint16_t FifoNo_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(TableNo_), BUFFER(Int32Array, TargetPosition_, 12), NUMBER(SynTargetVel_), NUMBER(SynEndVel_), NUMBER(SynAcc_), NUMBER(AbsMode_), NUMBER(FifoNo_), END);
}

EXPORT int16_t PASCAL _DMC_01_MotionBuf_Line_MultiAxis_G00(uint16_t CardNo_, uint16_t TableNo_, int32_t *TargetPosition_, int32_t SynTargetVel_, int32_t SynAcc_, uint16_t AbsMode_, uint16_t FifoNo_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(TableNo_), BUFFER(Int32Array, TargetPosition_, 12), NUMBER(SynTargetVel_), NUMBER(SynAcc_), NUMBER(AbsMode_), NUMBER(FifoNo_), END);
}

EXPORT int16_t PASCAL _DMC_01_MotionBuf_Line_MultiAxis2(uint16_t CardNo_, uint16_t TableNo_, uint16_t AxisNum_, uint16_t *Line_Axis_, int32_t *TargetPosition_, int32_t SynTargetVel_, int32_t SynEndVel_, int32_t SynAcc_, uint16_t AbsMode_, uint16_t FifoNo_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(TableNo_), NUMBER(AxisNum_), BUFFER(Uint16Array, Line_Axis_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), BUFFER(Int32Array, TargetPosition_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), NUMBER(SynTargetVel_), NUMBER(SynEndVel_), NUMBER(SynAcc_), NUMBER(AbsMode_), NUMBER(FifoNo_), END);
}

EXPORT int16_t PASCAL _DMC_01_MotionBuf_Line_MultiAxis2_G00(uint16_t CardNo_, uint16_t TableNo_, uint16_t AxisNum_, uint16_t *Line_Axis_, int32_t *TargetPosition_, int32_t SynTargetVel_, int32_t SynAcc_, uint16_t AbsMode_, uint16_t FifoNo_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(TableNo_), NUMBER(AxisNum_), BUFFER(Uint16Array, Line_Axis_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), BUFFER(Int32Array, TargetPosition_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), NUMBER(SynTargetVel_), NUMBER(SynAcc_), NUMBER(AbsMode_), NUMBER(FifoNo_), END);
}

EXPORT int16_t PASCAL _DMC_01_MotionBuf_Arc_Radius(uint16_t CardNo_, uint16_t TableNo_, uint16_t *Arc_Axis_, int32_t *Arc_TargetPosition_, int32_t Radius_, uint16_t CircleDir_, int32_t SynTargetVel_, int32_t SynEndVel_, int32_t SynAcc_, uint16_t AbsMode_, uint16_t FifoNo_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(TableNo_), BUFFER(Uint16Array, Arc_Axis_, 2), BUFFER(Int32Array, Arc_TargetPosition_, 2), NUMBER(Radius_), NUMBER(CircleDir_), NUMBER(SynTargetVel_), NUMBER(SynEndVel_), NUMBER(SynAcc_), NUMBER(AbsMode_), NUMBER(FifoNo_), END);
}

EXPORT int16_t PASCAL _DMC_01_MotionBuf_Arc_CenterPos(uint16_t CardNo_, uint16_t TableNo_, uint16_t *Arc_Axis_, int32_t *TargetPosition_, int32_t *CenterPos_, uint16_t CircleDir_, int32_t SynTargetVel_, int32_t SynEndVel_, int32_t SynAcc_, uint16_t AbsMode_, uint16_t FifoNo_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(TableNo_), BUFFER(Uint16Array, Arc_Axis_, 2), BUFFER(Int32Array, TargetPosition_, 2), BUFFER(Int32Array, CenterPos_, 2), NUMBER(CircleDir_), NUMBER(SynTargetVel_), NUMBER(SynEndVel_), NUMBER(SynAcc_), NUMBER(AbsMode_), NUMBER(FifoNo_), END);
}

EXPORT int16_t PASCAL _DMC_01_MotionBuf_Helix(uint16_t CardNo_, uint16_t TableNo_, uint16_t *Helix_Axis_, int32_t *CenterPos_, int32_t Depth_, int32_t Pitch_, int16_t HelixDir_, int32_t SynTargetVel_, int32_t SynEndVel_, int32_t SynAcc_, uint16_t AbsMode_, uint16_t FifoNo_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(TableNo_), BUFFER(Uint16Array, Helix_Axis_, 3), BUFFER(Int32Array, CenterPos_, 2), NUMBER(Depth_), NUMBER(Pitch_), NUMBER(HelixDir_), NUMBER(SynTargetVel_), NUMBER(SynEndVel_), NUMBER(SynAcc_), NUMBER(AbsMode_), NUMBER(FifoNo_), END);
}

EXPORT int16_t PASCAL _DMC_01_MotionBuf_Arc_follow(uint16_t CardNo_, uint16_t TableNo_, uint16_t AxesNum_, uint16_t *AxisArray_, uint16_t ArcMode_, uint16_t *Arc_Axis_index_, uint16_t master_axis_index_, int32_t *CenterPoint_, int32_t *EndPoint_, double Angle_, uint16_t Dir_, int32_t SynTargetVel_, int32_t SynEndVel_, int32_t SynAcc_, uint16_t AbsMode_, uint16_t FifoNo_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(TableNo_), NUMBER(AxesNum_), BUFFER(Uint16Array, AxisArray_, (uint64_t)(AxesNum_ > 0 ? AxesNum_ : 0)), NUMBER(ArcMode_), BUFFER(Uint16Array, Arc_Axis_index_, 2), NUMBER(master_axis_index_), BUFFER(Int32Array, CenterPoint_, 2), BUFFER(Int32Array, EndPoint_, 2), NUMBER(Angle_), NUMBER(Dir_), NUMBER(SynTargetVel_), NUMBER(SynEndVel_), NUMBER(SynAcc_), NUMBER(AbsMode_), NUMBER(FifoNo_), END);
}

EXPORT int16_t PASCAL _DMC_01_MotionBuf_BufMove(uint16_t CardNo_, uint16_t TableNo_, uint16_t AxisNo_, int32_t Distance_, int32_t TargetVel_, int32_t Acceleration_, uint16_t AbsMode_, uint16_t BufMove_Mode_, uint16_t FifoNo_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(TableNo_), NUMBER(AxisNo_), NUMBER(Distance_), NUMBER(TargetVel_), NUMBER(Acceleration_), NUMBER(AbsMode_), NUMBER(BufMove_Mode_), NUMBER(FifoNo_), END);
}

EXPORT int16_t PASCAL _DMC_01_MotionBuf_BufGear(uint16_t CardNo_, uint16_t TableNo_, uint16_t GearAxisNo_, int32_t Distance_, uint16_t FifoNo_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(TableNo_), NUMBER(GearAxisNo_), NUMBER(Distance_), NUMBER(FifoNo_), END);
}

EXPORT int16_t PASCAL _DMC_01_MotionBuf_IOControl(uint16_t CardNo_, uint16_t TableNo_, uint16_t IO_Control_Num_, uint16_t *IO_Array_, uint16_t FifoNo_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(TableNo_), NUMBER(IO_Control_Num_), BUFFER(Uint16Array, IO_Array_, (uint64_t)(IO_Control_Num_ > 0 ? IO_Control_Num_ : 0) * 4), NUMBER(FifoNo_), END);
}

EXPORT int16_t PASCAL _DMC_01_MotionBuf_Advanced_IOControl(uint16_t CardNo_, uint16_t TableNo_, uint16_t IO_Control_Num_, uint16_t *IO_Array_, uint16_t Time_, uint16_t Mode_, uint16_t FifoNo_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(TableNo_), NUMBER(IO_Control_Num_), BUFFER(Uint16Array, IO_Array_, (uint64_t)(IO_Control_Num_ > 0 ? IO_Control_Num_ : 0) * 4), NUMBER(Time_), NUMBER(Mode_), NUMBER(FifoNo_), END);
}

EXPORT int16_t PASCAL _DMC_01_MotionBuf_Delay(uint16_t CardNo_, uint16_t TableNo_, double DelayTime_, uint16_t FifoNo_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(TableNo_), NUMBER(DelayTime_), NUMBER(FifoNo_), END);
}

EXPORT int16_t PASCAL _DMC_01_MotionBuf_SoftLimit_On(uint16_t CardNo_, uint16_t TableNo_, uint16_t CD_AxisNo_, int16_t LimitType_, uint16_t Mode_, uint16_t FifoNo_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(TableNo_), NUMBER(CD_AxisNo_), NUMBER(LimitType_), NUMBER(Mode_), NUMBER(FifoNo_), END);
}

EXPORT int16_t PASCAL _DMC_01_MotionBuf_SoftLimit_Off(uint16_t CardNo_, uint16_t TableNo_, uint16_t CD_AxisNo_, int16_t LimitType_, uint16_t FifoNo_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(TableNo_), NUMBER(CD_AxisNo_), NUMBER(LimitType_), NUMBER(FifoNo_), END);
}

EXPORT int16_t PASCAL _DMC_01_MotionBuf_SetUserSegNum(uint16_t CardNo_, uint16_t TableNo_, int32_t SegNum_, uint16_t FifoNo_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(TableNo_), NUMBER(SegNum_), NUMBER(FifoNo_), END);
}

EXPORT int16_t PASCAL _DMC_01_MotionBuf_GetUserSegNum(uint16_t CardNo_, uint16_t TableNo_, int32_t *SegNum_, uint16_t FifoNo_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(TableNo_), BUFFER(Int32Array, SegNum_, 1), NUMBER(FifoNo_), END);
}

EXPORT int16_t PASCAL _DMC_01_MotionBuf_Set_LookAhead_Parameters(uint16_t CardNo_, uint16_t TableNo_, int32_t RefSwerveSpd_, uint16_t ArcSpdModify_, int32_t ArcRefSpeed_, int32_t ArcRefRadius_, uint16_t FifoNo_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(TableNo_), NUMBER(RefSwerveSpd_), NUMBER(ArcSpdModify_), NUMBER(ArcRefSpeed_), NUMBER(ArcRefRadius_), NUMBER(FifoNo_), END);
}

EXPORT int16_t PASCAL _DMC_01_MotionBuf_Start(uint16_t CardNo_, uint16_t TableNo_, uint16_t FifoNo_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(TableNo_), NUMBER(FifoNo_), END);
}

EXPORT int16_t PASCAL _DMC_01_MotionBuf_Stop(uint16_t CardNo_, uint16_t TableNo_, uint16_t FifoNo_, uint16_t Mode_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(TableNo_), NUMBER(FifoNo_), NUMBER(Mode_), END);
}

EXPORT int16_t PASCAL _DMC_01_MotionBuf_Single_Step(uint16_t CardNo_, uint16_t TableNo_, uint16_t FifoNo_, uint16_t Enable_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(TableNo_), NUMBER(FifoNo_), NUMBER(Enable_), END);
}

EXPORT int16_t PASCAL _DMC_01_MotionBuf_Clear_Buffer(uint16_t CardNo_, uint16_t TableNo_, uint16_t FifoNo_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(TableNo_), NUMBER(FifoNo_), END);
}

EXPORT int16_t PASCAL _DMC_01_MotionBuf_Disable(uint16_t CardNo_, uint16_t TableNo_, uint16_t FifoNo_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(TableNo_), NUMBER(FifoNo_), END);
}

EXPORT int16_t PASCAL _DMC_01_MotionBuf_Set_Stop_Deceleration(uint16_t CardNo_, uint16_t TableNo_, int32_t DecSmoothStop_, int32_t DecAbruptStop_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(TableNo_), NUMBER(DecSmoothStop_), NUMBER(DecAbruptStop_), END);
}

EXPORT int16_t PASCAL _DMC_01_MotionBuf_Get_Stop_Deceleration(uint16_t CardNo_, uint16_t TableNo_, int32_t *DecSmoothStop_, int32_t *DecAbruptStop_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(TableNo_), BUFFER(Int32Array, DecSmoothStop_, 1), BUFFER(Int32Array, DecAbruptStop_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_MotionBuf_Feedrate_Override(uint16_t CardNo_, uint16_t TableNo_, double SynVelRatio_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(TableNo_), NUMBER(SynVelRatio_), END);
}

EXPORT int16_t PASCAL _DMC_01_MotionBuf_Get_Feedrate_Override(uint16_t CardNo_, uint16_t TableNo_, double *SynVelRatio_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(TableNo_), BUFFER(Float64Array, SynVelRatio_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_MotionBuf_Get_Motion_Status(uint16_t CardNo_, uint16_t TableNo_, uint16_t *Status_, int32_t *MD_BlockNum_, uint16_t FifoNo_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(TableNo_), BUFFER(Uint16Array, Status_, 1), BUFFER(Int32Array, MD_BlockNum_, 1), NUMBER(FifoNo_), END);
}

EXPORT int16_t PASCAL _DMC_01_MotionBuf_Get_Remain_Buffer_Size(uint16_t CardNo_, uint16_t TableNo_, int32_t *RemainBufSize_, uint16_t FifoNo_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(TableNo_), BUFFER(Int32Array, RemainBufSize_, 1), NUMBER(FifoNo_), END);
}

EXPORT int16_t PASCAL _DMC_01_MotionBuf_Get_Position(uint16_t CardNo_, uint16_t TableNo_, int32_t *Now_Position_, int32_t *Now_Position_org_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(TableNo_), BUFFER(Int32Array, Now_Position_, 12), BUFFER(Int32Array, Now_Position_org_, 12), END);
}

EXPORT int16_t PASCAL _DMC_01_MotionBuf_TargetPos(uint16_t CardNo_, uint16_t TableNo_, int32_t *Target_Position_, uint16_t FifoNo_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(TableNo_), BUFFER(Int32Array, Target_Position_, 12), NUMBER(FifoNo_), END);
}

EXPORT int16_t PASCAL _DMC_01_MotionBuf_Get_Velocity(uint16_t CardNo_, uint16_t TableNo_, int32_t *CurrentSpeed_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(TableNo_), BUFFER(Int32Array, CurrentSpeed_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_MotionBuf_Get_G00_Check_Flag(uint16_t CardNo_, uint16_t TableNo_, uint16_t *Check_G00_Flag_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(TableNo_), BUFFER(Uint16Array, Check_G00_Flag_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_set_scurve_rate(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t scurve_rate_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(scurve_rate_), END);
}

EXPORT int16_t PASCAL _DMC_01_set_acc_dec_2_slop(uint16_t CardNo_, uint16_t time_slop_enable_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(time_slop_enable_), END);
}

EXPORT int16_t PASCAL _DMC_01_set_normalamf_enable(uint16_t CardNo_, uint16_t afteramf_Num_, uint16_t enable_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(afteramf_Num_), NUMBER(enable_), END);
}

EXPORT int16_t PASCAL _DMC_01_set_axis_normalamf_enable(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t filterTime_, uint16_t enable_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(filterTime_), NUMBER(enable_), END);
}

EXPORT int16_t PASCAL _DMC_01_ROUNDING(uint16_t CardNo_, uint16_t Enable_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(Enable_), END);
}

EXPORT int16_t PASCAL _DMC_01_set_cv_mode(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t flag_const_v_, uint16_t flag_dec_c_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(flag_const_v_), NUMBER(flag_dec_c_), END);
}

EXPORT int16_t PASCAL _DMC_01_set_interrutp_buffer(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), END);
}

EXPORT int16_t PASCAL _DMC_01_reference_pos_move_config(uint16_t CardNo_, uint16_t MasterNodeID_, uint16_t MasterSlotID_, uint16_t SlaveNodeID_, uint16_t SlaveSlotID_, int32_t ReferencePos_, int16_t Dir_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(MasterNodeID_), NUMBER(MasterSlotID_), NUMBER(SlaveNodeID_), NUMBER(SlaveSlotID_), NUMBER(ReferencePos_), NUMBER(Dir_), END);
}

EXPORT int16_t PASCAL _DMC_01_buffer_correlation_master_slave(uint16_t CardNo_, uint16_t Slave_Node_Num_, uint16_t Master_NodeID_, uint16_t *Slave_NodeID_, uint16_t Slave_SlotID_, int16_t Enable_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(Slave_Node_Num_), NUMBER(Master_NodeID_), BUFFER(Uint16Array, Slave_NodeID_, (uint64_t)(Slave_Node_Num_ > 0 ? Slave_Node_Num_ : 0)), NUMBER(Slave_SlotID_), NUMBER(Enable_), END);
}

EXPORT int16_t PASCAL _DMC_01_buffer_correlation_master(int16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t Enable_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(Enable_), END);
}

EXPORT int16_t PASCAL _DMC_01_buffer_correlation(int16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t Enable_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(Enable_), END);
}

EXPORT int16_t PASCAL _DMC_01_set_cam_enable(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t on_off_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(on_off_), END);
}

EXPORT int16_t PASCAL _DMC_01_set_cam_mode(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t Mode_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(Mode_), END);
}

EXPORT int16_t PASCAL _DMC_01_set_cam_pitch(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t pitch_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(pitch_), END);
}

EXPORT int16_t PASCAL _DMC_01_set_cam_org(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t Dir_, int32_t orgpos_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(Dir_), NUMBER(orgpos_), END);
}

EXPORT int16_t PASCAL _DMC_01_set_cam_table(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t Dir_, int32_t *table_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(Dir_), BUFFER(Int32Array, table_, 10001), END);
}

EXPORT int16_t PASCAL _DMC_01_set_cam_table2(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int16_t Dir_, int32_t *table_, int32_t Num_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(Dir_), BUFFER(Int32Array, table_, (uint64_t)(Num_ > 0 ? Num_ : 0)), NUMBER(Num_), END);
}

EXPORT int16_t PASCAL _DMC_01_get_position_without_Compensation(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, int32_t *pos_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), BUFFER(Int32Array, pos_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_Start_PVT(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, double *Position_, double *Time_, double *Velocity_, int32_t MotionCnt_, uint16_t m_r_a_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), BUFFER(Float64Array, Position_, (uint64_t)(MotionCnt_ > 0 ? MotionCnt_ : 0)), BUFFER(Float64Array, Time_, (uint64_t)(MotionCnt_ > 0 ? MotionCnt_ : 0)), BUFFER(Float64Array, Velocity_, (uint64_t)(MotionCnt_ > 0 ? MotionCnt_ : 0)), NUMBER(MotionCnt_), NUMBER(m_r_a_), END);
}

EXPORT int16_t PASCAL _DMC_01_Start_PVTComplete(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, double *Position_, double *Time_, double Str_Vel_, double End_Vel_, int32_t MotionCnt_, uint16_t m_r_a_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), BUFFER(Float64Array, Position_, (uint64_t)(MotionCnt_ > 0 ? MotionCnt_ : 0)), BUFFER(Float64Array, Time_, (uint64_t)(MotionCnt_ > 0 ? MotionCnt_ : 0)), NUMBER(Str_Vel_), NUMBER(End_Vel_), NUMBER(MotionCnt_), NUMBER(m_r_a_), END);
}

EXPORT int16_t PASCAL _DMC_01_Start_PVT_Enable(uint16_t CardNo_, uint16_t AxisNum_, uint16_t *AxisArray_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(AxisNum_), BUFFER(Uint16Array, AxisArray_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), END);
}

EXPORT int16_t PASCAL _DMC_01_get_PVT_cnt(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint32_t *count_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), BUFFER(Uint32Array, count_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_get_rm_input_single_value(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t port_, uint16_t bitno_, uint16_t *value_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(port_), NUMBER(bitno_), BUFFER(Uint16Array, value_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_get_rm_output_single_value(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t port_, uint16_t bitno_, uint16_t *value_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(port_), NUMBER(bitno_), BUFFER(Uint16Array, value_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_set_rm_output_single_value(uint16_t CardNo_, uint16_t NodeID_, uint16_t SlotID_, uint16_t port_, uint16_t bitno_, uint16_t value_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(port_), NUMBER(bitno_), NUMBER(value_), END);
}

EXPORT int16_t PASCAL _DMC_01_start_tablemotion(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int16_t TableNo_, int32_t *PositionData_, int32_t DataSize_, int16_t AxisNum_, int32_t MaxVel_, double Tacc_Tdec_, uint16_t AMFNum_, uint16_t cycle_, uint32_t *Motion_No_, int32_t *IOCtl_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint16Array, NodeID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), BUFFER(Uint16Array, SlotID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), NUMBER(TableNo_), BUFFER(Int32Array, PositionData_, (uint64_t)(DataSize_ > 0 ? DataSize_ : 0) * (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), NUMBER(DataSize_), NUMBER(AxisNum_), NUMBER(MaxVel_), NUMBER(Tacc_Tdec_), NUMBER(AMFNum_), NUMBER(cycle_), BUFFER(Uint32Array, Motion_No_, (uint64_t)(DataSize_ > 0 ? DataSize_ : 0)), BUFFER(Int32Array, IOCtl_, (uint64_t)(DataSize_ > 0 ? DataSize_ : 0)), END);
}

EXPORT int16_t PASCAL _DMC_01_start_tablemotion2(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int16_t TableNo_, int32_t *PositionData_, int32_t *MaxVelocity_, int32_t DataSize_, int16_t AxisNum_, double Tacc_Tdec_, uint16_t AMFNum_, uint16_t cycle_, uint32_t *Motion_No_, int32_t *IOCtl_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint16Array, NodeID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), BUFFER(Uint16Array, SlotID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), NUMBER(TableNo_), BUFFER(Int32Array, PositionData_, (uint64_t)(DataSize_ > 0 ? DataSize_ : 0) * (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), BUFFER(Int32Array, MaxVelocity_, (uint64_t)(DataSize_ > 0 ? DataSize_ : 0)), NUMBER(DataSize_), NUMBER(AxisNum_), NUMBER(Tacc_Tdec_), NUMBER(AMFNum_), NUMBER(cycle_), BUFFER(Uint32Array, Motion_No_, (uint64_t)(DataSize_ > 0 ? DataSize_ : 0)), BUFFER(Int32Array, IOCtl_, (uint64_t)(DataSize_ > 0 ? DataSize_ : 0)), END);
}

EXPORT int16_t PASCAL _DMC_01_start_tablemotion_cyclemode(uint16_t CardNo_, int16_t TableNo_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(TableNo_), END);
}

EXPORT int16_t PASCAL _DMC_01_start_tablemotion_buffer(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int16_t TableNo_, int32_t *PositionData_, int32_t DataSize_, int16_t AxisNum_, int32_t MaxVel_, double Tacc_Tdec_, uint16_t Single_Step_Enable_, uint32_t *Motion_No_, uint16_t AMFNum_, int32_t *IOCtl_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint16Array, NodeID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), BUFFER(Uint16Array, SlotID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), NUMBER(TableNo_), BUFFER(Int32Array, PositionData_, (uint64_t)(DataSize_ > 0 ? DataSize_ : 0) * (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), NUMBER(DataSize_), NUMBER(AxisNum_), NUMBER(MaxVel_), NUMBER(Tacc_Tdec_), NUMBER(Single_Step_Enable_), BUFFER(Uint32Array, Motion_No_, (uint64_t)(DataSize_ > 0 ? DataSize_ : 0)), NUMBER(AMFNum_), BUFFER(Int32Array, IOCtl_, (uint64_t)(DataSize_ > 0 ? DataSize_ : 0)), END);
}

EXPORT int16_t PASCAL _DMC_01_start_tablemotion_buffer2(uint16_t CardNo_, uint16_t *NodeID_, uint16_t *SlotID_, int16_t TableNo_, int32_t *PositionData_, int32_t *MaxVelocity_, int32_t DataSize_, int16_t AxisNum_, double Tacc_Tdec_, uint16_t Single_Step_Enable_, uint32_t *Motion_No_, uint16_t AMFNum_, int32_t *IOCtl_) {
  return FORWARD(NUMBER(CardNo_), BUFFER(Uint16Array, NodeID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), BUFFER(Uint16Array, SlotID_, (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), NUMBER(TableNo_), BUFFER(Int32Array, PositionData_, (uint64_t)(DataSize_ > 0 ? DataSize_ : 0) * (uint64_t)(AxisNum_ > 0 ? AxisNum_ : 0)), BUFFER(Int32Array, MaxVelocity_, (uint64_t)(DataSize_ > 0 ? DataSize_ : 0)), NUMBER(DataSize_), NUMBER(AxisNum_), NUMBER(Tacc_Tdec_), NUMBER(Single_Step_Enable_), BUFFER(Uint32Array, Motion_No_, (uint64_t)(DataSize_ > 0 ? DataSize_ : 0)), NUMBER(AMFNum_), BUFFER(Int32Array, IOCtl_, (uint64_t)(DataSize_ > 0 ? DataSize_ : 0)), END);
}

EXPORT int16_t PASCAL _DMC_01_start_tablemotion_profile_planning_para(uint16_t CardNo_, int16_t TableNo_, int32_t NanoSmoothDecectionLength_, int32_t RefTurnOnSpd_, int16_t CurveDecectionFlag_, int32_t CurveDecectionLength_, double CurveDecectionAngle_, int32_t ArcRefSpeed_, int32_t ArcRefRadius_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(TableNo_), NUMBER(NanoSmoothDecectionLength_), NUMBER(RefTurnOnSpd_), NUMBER(CurveDecectionFlag_), NUMBER(CurveDecectionLength_), NUMBER(CurveDecectionAngle_), NUMBER(ArcRefSpeed_), NUMBER(ArcRefRadius_), END);
}

EXPORT int16_t PASCAL _DMC_01_start_tablemotion_profilemode(uint16_t CardNo_, int16_t TableNo_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(TableNo_), END);
}

EXPORT int16_t PASCAL _DMC_01_tablemotion_feedrate_overwrite(uint16_t CardNo_, int16_t TableNo_, int32_t ratio_, double sec_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(TableNo_), NUMBER(ratio_), NUMBER(sec_), END);
}

EXPORT int16_t PASCAL _DMC_01_tablemotion_feedhold(uint16_t CardNo_, int16_t TableNo_, uint16_t On_Off_, double sec_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(TableNo_), NUMBER(On_Off_), NUMBER(sec_), END);
}

EXPORT int16_t PASCAL _DMC_01_set_tablemotion_blending_ratio(uint16_t CardNo_, int16_t TableNo_, uint32_t Ratio_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(TableNo_), NUMBER(Ratio_), END);
}

EXPORT int16_t PASCAL _DMC_01_set_tablemotion_ioctl_mapping(uint16_t CardNo_, int16_t TableNo_, uint16_t ionum_, uint16_t NodeID_, uint16_t SlotID_, uint16_t iobit_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(TableNo_), NUMBER(ionum_), NUMBER(NodeID_), NUMBER(SlotID_), NUMBER(iobit_), END);
}

EXPORT int16_t PASCAL _DMC_01_TableMotion_Single_Step(uint16_t CardNo_, int16_t TableNo_, uint16_t Enable_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(TableNo_), NUMBER(Enable_), END);
}

EXPORT int16_t PASCAL _DMC_01_Execute_Single_Step(uint16_t CardNo_, int16_t TableNo_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(TableNo_), END);
}

EXPORT int16_t PASCAL _DMC_01_get_tablemotion_length(uint16_t CardNo_, int16_t TableNo_, int32_t *cnt_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(TableNo_), BUFFER(Int32Array, cnt_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_get_tablemotion_cycle(uint16_t CardNo_, int16_t TableNo_, int32_t *cycle_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(TableNo_), BUFFER(Int32Array, cycle_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_get_tablemotion_feedrate(uint16_t CardNo_, int16_t TableNo_, int16_t *feedrate_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(TableNo_), BUFFER(Int16Array, feedrate_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_get_tablemotion_current_speed(uint16_t CardNo_, int16_t TableNo_, int32_t *CurrentSpeed_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(TableNo_), BUFFER(Int32Array, CurrentSpeed_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_get_tablemotion_vector_speed(uint16_t CardNo_, int16_t TableNo_, double *vectorspeed_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(TableNo_), BUFFER(Float64Array, vectorspeed_, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_Get_TableMotion_Now_MotionNo(uint16_t CardNo_, int16_t TableNo_, uint32_t *MotionNo_) {
  return FORWARD(NUMBER(CardNo_), NUMBER(TableNo_), BUFFER(Uint32Array, MotionNo_, 1), END);
}
