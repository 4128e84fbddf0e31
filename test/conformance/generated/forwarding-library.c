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

typedef void (PASCAL *handler_t)(uint16_t card, uint16_t node);

/* `value` is a number, or the size of a buffer in bytes. */
typedef struct { const char *kind; double value; const void *pointer; } argument_t;
typedef int16_t (*receiver_t)(const char *symbol, const argument_t *arguments, int32_t count);

static receiver_t forwarding_receiver;

EXPORT void forward_calls_to(receiver_t receiver) { forwarding_receiver = receiver; }
EXPORT void raise_interrupt(handler_t handler, uint16_t card, uint16_t node) { handler(card, node); }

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

EXPORT int16_t PASCAL _DMC_01_open(int16_t *existcard) {
  return FORWARD(BUFFER(Int16Array, existcard, 1), END);
}

EXPORT void PASCAL _DMC_01_close(void) {
  FORWARD(END);
}

EXPORT int16_t PASCAL _DMC_01_get_CardNo_seq(uint16_t CardNo_seq, uint16_t *CardNo) {
  return FORWARD(NUMBER(CardNo_seq), BUFFER(Uint16Array, CardNo, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_pci_initial(uint16_t CardNo) {
  return FORWARD(NUMBER(CardNo), END);
}

EXPORT int16_t PASCAL _DMC_01_get_card_version(uint16_t CardNo, uint16_t *ver) {
  return FORWARD(NUMBER(CardNo), BUFFER(Uint16Array, ver, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_initial_bus(uint16_t CardNo) {
  return FORWARD(NUMBER(CardNo), END);
}

EXPORT int16_t PASCAL _DMC_01_start_ring(uint16_t CardNo, uint8_t RingNo) {
  return FORWARD(NUMBER(CardNo), NUMBER(RingNo), END);
}

EXPORT int16_t PASCAL _DMC_01_get_device_table(uint16_t CardNo, uint16_t *value) {
  return FORWARD(NUMBER(CardNo), BUFFER(Uint16Array, value, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_get_node_table(uint16_t CardNo, uint32_t *NodeIDTable) {
  return FORWARD(NUMBER(CardNo), BUFFER(Uint32Array, NodeIDTable, 4), END);
}

EXPORT int16_t PASCAL _DMC_01_check_card_running(uint16_t CardNo, uint16_t *running) {
  return FORWARD(NUMBER(CardNo), BUFFER(Uint16Array, running, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_reset_card(uint16_t CardNo) {
  return FORWARD(NUMBER(CardNo), END);
}

EXPORT int16_t PASCAL _DMC_01_check_nodeno(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, uint16_t *exist) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), BUFFER(Uint16Array, exist, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_get_master_connect_status(uint16_t CardNo, uint16_t *Protocal) {
  return FORWARD(NUMBER(CardNo), BUFFER(Uint16Array, Protocal, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_get_mailbox_Error(uint16_t CardNo, uint32_t *error_cnt) {
  return FORWARD(NUMBER(CardNo), BUFFER(Uint32Array, error_cnt, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_get_mailbox_cnt(uint16_t CardNo, uint32_t *PC_cnt, uint32_t *DSP_cnt) {
  return FORWARD(NUMBER(CardNo), BUFFER(Uint32Array, PC_cnt, 1), BUFFER(Uint32Array, DSP_cnt, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_get_dsp_cnt(uint16_t CardNo, uint32_t *int_cnt, uint32_t *main_cnt) {
  return FORWARD(NUMBER(CardNo), BUFFER(Uint32Array, int_cnt, 1), BUFFER(Uint32Array, main_cnt, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_set_dio_output(uint16_t CardNo, uint16_t On_Off) {
  return FORWARD(NUMBER(CardNo), NUMBER(On_Off), END);
}

EXPORT int16_t PASCAL _DMC_01_get_dio_output(uint16_t CardNo, uint16_t *On_Off) {
  return FORWARD(NUMBER(CardNo), BUFFER(Uint16Array, On_Off, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_get_dio_input(uint16_t CardNo, uint16_t *On_Off) {
  return FORWARD(NUMBER(CardNo), BUFFER(Uint16Array, On_Off, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_get_cycle_time(uint16_t CardNo, int32_t *time) {
  return FORWARD(NUMBER(CardNo), BUFFER(Int32Array, time, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_initial_bus2(void) {
  return FORWARD(END);
}

EXPORT int16_t PASCAL _DMC_01_motion_cnt(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, uint16_t *pc_mc_cnt, uint16_t *dsp_mc_cnt) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), BUFFER(Uint16Array, pc_mc_cnt, 1), BUFFER(Uint16Array, dsp_mc_cnt, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_read_servo_parameter(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, uint16_t group, uint16_t idx, uint32_t *data) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(group), NUMBER(idx), BUFFER(Uint32Array, data, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_write_servo_parameter(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, uint16_t group, uint16_t idx, uint32_t data) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(group), NUMBER(idx), NUMBER(data), END);
}

EXPORT int16_t PASCAL _DMC_01_check_canopen_lock(uint16_t CardNo, uint16_t *lock) {
  return FORWARD(NUMBER(CardNo), BUFFER(Uint16Array, lock, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_get_canopen_ret(uint16_t CardNo, uint16_t *COBID, uint8_t *value) {
  return FORWARD(NUMBER(CardNo), BUFFER(Uint16Array, COBID, 1), BUFFER(Uint8Array, value, 1024), END);
}

EXPORT int16_t PASCAL _DMC_01_set_pdo_mode(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, uint16_t Enable) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(Enable), END);
}

EXPORT int16_t PASCAL _DMC_01_send_message(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, uint16_t Index, uint16_t SubIdx, uint16_t DataType, uint16_t Value0, uint16_t Value1, uint16_t Value2, uint16_t Value3) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(Index), NUMBER(SubIdx), NUMBER(DataType), NUMBER(Value0), NUMBER(Value1), NUMBER(Value2), NUMBER(Value3), END);
}

EXPORT int16_t PASCAL _DMC_01_send_message3(uint16_t CardNo, uint16_t *Index, uint16_t *SubIdx, uint16_t *DataType, uint16_t *Value0, uint16_t *Value1, uint16_t *Value2, uint16_t *Value3) {
  return FORWARD(NUMBER(CardNo), BUFFER(Uint16Array, Index, 1024), BUFFER(Uint16Array, SubIdx, 1024), BUFFER(Uint16Array, DataType, 1024), BUFFER(Uint16Array, Value0, 1024), BUFFER(Uint16Array, Value1, 1024), BUFFER(Uint16Array, Value2, 1024), BUFFER(Uint16Array, Value3, 1024), END);
}

EXPORT int16_t PASCAL _DMC_01_read_message(uint16_t CardNo, uint16_t *Cmd, uint16_t *COBID, uint16_t *SubIdx, uint16_t *Value0, uint16_t *Value1, uint16_t *Value2, uint16_t *Value3) {
  return FORWARD(NUMBER(CardNo), BUFFER(Uint16Array, Cmd, 1), BUFFER(Uint16Array, COBID, 1), BUFFER(Uint16Array, SubIdx, 1), BUFFER(Uint16Array, Value0, 1), BUFFER(Uint16Array, Value1, 1), BUFFER(Uint16Array, Value2, 1), BUFFER(Uint16Array, Value3, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_read_message2(uint16_t CardNo, uint16_t NodeID, uint16_t *Cmd, uint16_t *COBID, uint16_t *SubIdx, uint16_t *Value0, uint16_t *Value1, uint16_t *Value2, uint16_t *Value3, uint16_t *cnt) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), BUFFER(Uint16Array, Cmd, 1), BUFFER(Uint16Array, COBID, 1), BUFFER(Uint16Array, SubIdx, 1), BUFFER(Uint16Array, Value0, 1), BUFFER(Uint16Array, Value1, 1), BUFFER(Uint16Array, Value2, 1), BUFFER(Uint16Array, Value3, 1), BUFFER(Uint16Array, cnt, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_get_message(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, uint16_t Index, uint16_t SubIdx, uint16_t *Cmd, uint16_t *COBID, uint16_t *SubIndex, uint16_t *Value0, uint16_t *Value1, uint16_t *Value2, uint16_t *Value3) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(Index), NUMBER(SubIdx), BUFFER(Uint16Array, Cmd, 1), BUFFER(Uint16Array, COBID, 1), BUFFER(Uint16Array, SubIndex, 1), BUFFER(Uint16Array, Value0, 1), BUFFER(Uint16Array, Value1, 1), BUFFER(Uint16Array, Value2, 1), BUFFER(Uint16Array, Value3, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_reset_sdo_choke(uint16_t CardNo) {
  return FORWARD(NUMBER(CardNo), END);
}

EXPORT int16_t PASCAL _DMC_01_get_sdo_retry_history(uint16_t CardNo, uint32_t *cnt) {
  return FORWARD(NUMBER(CardNo), BUFFER(Uint32Array, cnt, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_set_sdo_driver_speed_profile(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, uint32_t MaxVel, double acc, double dec) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(MaxVel), NUMBER(acc), NUMBER(dec), END);
}

EXPORT int16_t PASCAL _DMC_01_start_sdo_driver_r_move(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, int32_t Distance) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(Distance), END);
}

EXPORT int16_t PASCAL _DMC_01_start_sdo_driver_a_move(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, int32_t Position) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(Position), END);
}

EXPORT int16_t PASCAL _DMC_01_start_sdo_driver_new_position_move(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, int32_t Position, uint16_t abs_rel) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(Position), NUMBER(abs_rel), END);
}

EXPORT int16_t PASCAL _DMC_01_set_home_config(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, uint16_t Mode, int32_t offset, uint16_t lowSpeed, uint16_t highSpeed, double acc) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(Mode), NUMBER(offset), NUMBER(lowSpeed), NUMBER(highSpeed), NUMBER(acc), END);
}

EXPORT int16_t PASCAL _DMC_01_set_home_move(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), END);
}

EXPORT int16_t PASCAL _DMC_01_escape_home_move(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), END);
}

EXPORT int16_t PASCAL _DMC_01_set_velocity_mode(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, double Tacc, double Tdec) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(Tacc), NUMBER(Tdec), END);
}

EXPORT int16_t PASCAL _DMC_01_set_velocity(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, int32_t rpm) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(rpm), END);
}

EXPORT int16_t PASCAL _DMC_01_set_velocity_stop(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, uint16_t stop) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(stop), END);
}

EXPORT int16_t PASCAL _DMC_01_set_velocity_torque_limit(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, uint32_t torque_limit) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(torque_limit), END);
}

EXPORT int16_t PASCAL _DMC_01_get_rpm(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, int16_t *rpm) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), BUFFER(Int16Array, rpm, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_set_torque_mode(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, uint32_t slope) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(slope), END);
}

EXPORT int16_t PASCAL _DMC_01_set_torque(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, int32_t ratio) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(ratio), END);
}

EXPORT int16_t PASCAL _DMC_01_set_torque_stop(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, uint16_t stop) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(stop), END);
}

EXPORT int16_t PASCAL _DMC_01_set_torque_velocity_limit(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, uint32_t velocity_limit) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(velocity_limit), END);
}

EXPORT int16_t PASCAL _DMC_01_ipo_set_svon(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, uint16_t ON_OFF) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(ON_OFF), END);
}

EXPORT int16_t PASCAL _DMC_01_get_buffer_length(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, uint16_t *bufferLength) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), BUFFER(Uint16Array, bufferLength, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_command_buf_clear(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), END);
}

EXPORT int16_t PASCAL _DMC_01_buf_dwell(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, int32_t dwell_cnt) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(dwell_cnt), END);
}

EXPORT int16_t PASCAL _DMC_01_set_group(uint16_t CardNo, uint16_t *NodeID, uint16_t *SlotID, uint16_t NodeID_Num, uint16_t enable) {
  return FORWARD(NUMBER(CardNo), BUFFER(Uint16Array, NodeID, NodeID_Num), BUFFER(Uint16Array, SlotID, NodeID_Num), NUMBER(NodeID_Num), NUMBER(enable), END);
}

EXPORT int16_t PASCAL _DMC_01_emg_stop(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), END);
}

EXPORT int16_t PASCAL _DMC_01_sd_stop(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, double Tdec) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(Tdec), END);
}

EXPORT int16_t PASCAL _DMC_01_sd_abort(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, double Tdec) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(Tdec), END);
}

EXPORT int16_t PASCAL _DMC_01_set_sd_mode(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, uint16_t mode) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(mode), END);
}

EXPORT int16_t PASCAL _DMC_01_motion_done(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, uint16_t *MC_status) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), BUFFER(Uint16Array, MC_status, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_motion_status(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, uint32_t *MC_status) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), BUFFER(Uint32Array, MC_status, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_get_command(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, int32_t *cmd) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), BUFFER(Int32Array, cmd, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_set_command(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, int32_t cmd) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(cmd), END);
}

EXPORT int16_t PASCAL _DMC_01_get_position(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, int32_t *pos) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), BUFFER(Int32Array, pos, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_set_position(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, int32_t pos) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(pos), END);
}

EXPORT int16_t PASCAL _DMC_01_get_target_pos(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, int32_t *pos) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), BUFFER(Int32Array, pos, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_get_torque(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, int16_t *torque) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), BUFFER(Int16Array, torque, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_get_current_speed(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, int32_t *speed) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), BUFFER(Int32Array, speed, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_get_current_speed_rpm(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, int32_t *rpm) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), BUFFER(Int32Array, rpm, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_set_soft_limit(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, int32_t PLimit, int32_t NLimit) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(PLimit), NUMBER(NLimit), END);
}

EXPORT int16_t PASCAL _DMC_01_enable_soft_limit(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, int16_t Action) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(Action), END);
}

EXPORT int16_t PASCAL _DMC_01_disable_soft_limit(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), END);
}

EXPORT int16_t PASCAL _DMC_01_get_soft_limit_status(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, uint16_t *PLimit_sts, uint16_t *NLimit_sts) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), BUFFER(Uint16Array, PLimit_sts, 1), BUFFER(Uint16Array, NLimit_sts, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_start_tr_move(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, int32_t Dist, int32_t StrVel, int32_t MaxVel, double Tacc, double Tdec) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(Dist), NUMBER(StrVel), NUMBER(MaxVel), NUMBER(Tacc), NUMBER(Tdec), END);
}

EXPORT int16_t PASCAL _DMC_01_start_sr_move(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, int32_t Dist, int32_t StrVel, int32_t MaxVel, double Tacc, double Tdec) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(Dist), NUMBER(StrVel), NUMBER(MaxVel), NUMBER(Tacc), NUMBER(Tdec), END);
}

EXPORT int16_t PASCAL _DMC_01_start_ta_move(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, int32_t Dist, int32_t StrVel, int32_t MaxVel, double Tacc, double Tdec) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(Dist), NUMBER(StrVel), NUMBER(MaxVel), NUMBER(Tacc), NUMBER(Tdec), END);
}

EXPORT int16_t PASCAL _DMC_01_start_sa_move(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, int32_t Dist, int32_t StrVel, int32_t MaxVel, double Tacc, double Tdec) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(Dist), NUMBER(StrVel), NUMBER(MaxVel), NUMBER(Tacc), NUMBER(Tdec), END);
}

EXPORT int16_t PASCAL _DMC_01_p_change(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, int32_t NewPos) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(NewPos), END);
}

EXPORT int16_t PASCAL _DMC_01_v_change(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, int32_t NewSpeed, double sec) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(NewSpeed), NUMBER(sec), END);
}

EXPORT int16_t PASCAL _DMC_01_start_tr_move_2seg(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, int32_t Dist, int32_t Dist2, int32_t StrVel, int32_t MaxVel, int32_t MaxVel2, double Tacc, double Tsec, double Tdec) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(Dist), NUMBER(Dist2), NUMBER(StrVel), NUMBER(MaxVel), NUMBER(MaxVel2), NUMBER(Tacc), NUMBER(Tsec), NUMBER(Tdec), END);
}

EXPORT int16_t PASCAL _DMC_01_start_sr_move_2seg(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, int32_t Dist, int32_t Dist2, int32_t StrVel, int32_t MaxVel, int32_t MaxVel2, double Tacc, double Tsec, double Tdec) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(Dist), NUMBER(Dist2), NUMBER(StrVel), NUMBER(MaxVel), NUMBER(MaxVel2), NUMBER(Tacc), NUMBER(Tsec), NUMBER(Tdec), END);
}

EXPORT int16_t PASCAL _DMC_01_start_ta_move_2seg(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, int32_t Dist, int32_t Dist2, int32_t StrVel, int32_t MaxVel, int32_t MaxVel2, double Tacc, double Tsec, double Tdec) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(Dist), NUMBER(Dist2), NUMBER(StrVel), NUMBER(MaxVel), NUMBER(MaxVel2), NUMBER(Tacc), NUMBER(Tsec), NUMBER(Tdec), END);
}

EXPORT int16_t PASCAL _DMC_01_start_sa_move_2seg(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, int32_t Dist, int32_t Dist2, int32_t StrVel, int32_t MaxVel, int32_t MaxVel2, double Tacc, double Tsec, double Tdec) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(Dist), NUMBER(Dist2), NUMBER(StrVel), NUMBER(MaxVel), NUMBER(MaxVel2), NUMBER(Tacc), NUMBER(Tsec), NUMBER(Tdec), END);
}

EXPORT int16_t PASCAL _DMC_01_start_tr_move_2seg2(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, int32_t Dist, int32_t Dist2, int32_t StrVel, int32_t MaxVel, int32_t MaxVel2, double Tacc, double Tsec, double Tdec) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(Dist), NUMBER(Dist2), NUMBER(StrVel), NUMBER(MaxVel), NUMBER(MaxVel2), NUMBER(Tacc), NUMBER(Tsec), NUMBER(Tdec), END);
}

EXPORT int16_t PASCAL _DMC_01_start_sr_move_2seg2(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, int32_t Dist, int32_t Dist2, int32_t StrVel, int32_t MaxVel, int32_t MaxVel2, double Tacc, double Tsec, double Tdec) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(Dist), NUMBER(Dist2), NUMBER(StrVel), NUMBER(MaxVel), NUMBER(MaxVel2), NUMBER(Tacc), NUMBER(Tsec), NUMBER(Tdec), END);
}

EXPORT int16_t PASCAL _DMC_01_start_ta_move_2seg2(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, int32_t Dist, int32_t Dist2, int32_t StrVel, int32_t MaxVel, int32_t MaxVel2, double Tacc, double Tsec, double Tdec) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(Dist), NUMBER(Dist2), NUMBER(StrVel), NUMBER(MaxVel), NUMBER(MaxVel2), NUMBER(Tacc), NUMBER(Tsec), NUMBER(Tdec), END);
}

EXPORT int16_t PASCAL _DMC_01_start_sa_move_2seg2(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, int32_t Dist, int32_t Dist2, int32_t StrVel, int32_t MaxVel, int32_t MaxVel2, double Tacc, double Tsec, double Tdec) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(Dist), NUMBER(Dist2), NUMBER(StrVel), NUMBER(MaxVel), NUMBER(MaxVel2), NUMBER(Tacc), NUMBER(Tsec), NUMBER(Tdec), END);
}

EXPORT int16_t PASCAL _DMC_01_feedrate_overwrite(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, uint16_t Mode, int32_t New_Speed, double sec) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(Mode), NUMBER(New_Speed), NUMBER(sec), END);
}

EXPORT int16_t PASCAL _DMC_01_start_v3_move(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, int32_t Dist, int32_t StrVel, int32_t ConstVel, int32_t EndVel, double Tphase1, double Tphase2, uint16_t m_curve, uint16_t m_r_a) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(Dist), NUMBER(StrVel), NUMBER(ConstVel), NUMBER(EndVel), NUMBER(Tphase1), NUMBER(Tphase2), NUMBER(m_curve), NUMBER(m_r_a), END);
}

EXPORT int16_t PASCAL _DMC_01_start_tr_move_xy(uint16_t CardNo, uint16_t *NodeID, uint16_t *SlotID, int32_t DisX, int32_t DisY, int32_t StrVel, int32_t MaxVel, double Tacc, double Tdec) {
  return FORWARD(NUMBER(CardNo), BUFFER(Uint16Array, NodeID, 2), BUFFER(Uint16Array, SlotID, 2), NUMBER(DisX), NUMBER(DisY), NUMBER(StrVel), NUMBER(MaxVel), NUMBER(Tacc), NUMBER(Tdec), END);
}

EXPORT int16_t PASCAL _DMC_01_start_sr_move_xy(uint16_t CardNo, uint16_t *NodeID, uint16_t *SlotID, int32_t DisX, int32_t DisY, int32_t StrVel, int32_t MaxVel, double Tacc, double Tdec) {
  return FORWARD(NUMBER(CardNo), BUFFER(Uint16Array, NodeID, 2), BUFFER(Uint16Array, SlotID, 2), NUMBER(DisX), NUMBER(DisY), NUMBER(StrVel), NUMBER(MaxVel), NUMBER(Tacc), NUMBER(Tdec), END);
}

EXPORT int16_t PASCAL _DMC_01_start_ta_move_xy(uint16_t CardNo, uint16_t *NodeID, uint16_t *SlotID, int32_t DisX, int32_t DisY, int32_t StrVel, int32_t MaxVel, double Tacc, double Tdec) {
  return FORWARD(NUMBER(CardNo), BUFFER(Uint16Array, NodeID, 2), BUFFER(Uint16Array, SlotID, 2), NUMBER(DisX), NUMBER(DisY), NUMBER(StrVel), NUMBER(MaxVel), NUMBER(Tacc), NUMBER(Tdec), END);
}

EXPORT int16_t PASCAL _DMC_01_start_sa_move_xy(uint16_t CardNo, uint16_t *NodeID, uint16_t *SlotID, int32_t DisX, int32_t DisY, int32_t StrVel, int32_t MaxVel, double Tacc, double Tdec) {
  return FORWARD(NUMBER(CardNo), BUFFER(Uint16Array, NodeID, 2), BUFFER(Uint16Array, SlotID, 2), NUMBER(DisX), NUMBER(DisY), NUMBER(StrVel), NUMBER(MaxVel), NUMBER(Tacc), NUMBER(Tdec), END);
}

EXPORT int16_t PASCAL _DMC_01_start_v3_move_xy(uint16_t CardNo, uint16_t *NodeID, uint16_t *SlotID, int32_t DisX, int32_t DisY, int32_t StrVel, int32_t ConstVel, int32_t EndVel, double Tphase1, double Tphase2, uint16_t m_curve, uint16_t m_r_a) {
  return FORWARD(NUMBER(CardNo), BUFFER(Uint16Array, NodeID, 2), BUFFER(Uint16Array, SlotID, 2), NUMBER(DisX), NUMBER(DisY), NUMBER(StrVel), NUMBER(ConstVel), NUMBER(EndVel), NUMBER(Tphase1), NUMBER(Tphase2), NUMBER(m_curve), NUMBER(m_r_a), END);
}

EXPORT int16_t PASCAL _DMC_01_start_tr_arc_xy(uint16_t CardNo, uint16_t *NodeID, uint16_t *SlotID, int32_t Center_X, int32_t Center_Y, double Angle, int32_t StrVel, int32_t MaxVel, double Tacc, double Tdec) {
  return FORWARD(NUMBER(CardNo), BUFFER(Uint16Array, NodeID, 2), BUFFER(Uint16Array, SlotID, 2), NUMBER(Center_X), NUMBER(Center_Y), NUMBER(Angle), NUMBER(StrVel), NUMBER(MaxVel), NUMBER(Tacc), NUMBER(Tdec), END);
}

EXPORT int16_t PASCAL _DMC_01_start_sr_arc_xy(uint16_t CardNo, uint16_t *NodeID, uint16_t *SlotID, int32_t Center_X, int32_t Center_Y, double Angle, int32_t StrVel, int32_t MaxVel, double Tacc, double Tdec) {
  return FORWARD(NUMBER(CardNo), BUFFER(Uint16Array, NodeID, 2), BUFFER(Uint16Array, SlotID, 2), NUMBER(Center_X), NUMBER(Center_Y), NUMBER(Angle), NUMBER(StrVel), NUMBER(MaxVel), NUMBER(Tacc), NUMBER(Tdec), END);
}

EXPORT int16_t PASCAL _DMC_01_start_ta_arc_xy(uint16_t CardNo, uint16_t *NodeID, uint16_t *SlotID, int32_t Center_X, int32_t Center_Y, double Angle, int32_t StrVel, int32_t MaxVel, double Tacc, double Tdec) {
  return FORWARD(NUMBER(CardNo), BUFFER(Uint16Array, NodeID, 2), BUFFER(Uint16Array, SlotID, 2), NUMBER(Center_X), NUMBER(Center_Y), NUMBER(Angle), NUMBER(StrVel), NUMBER(MaxVel), NUMBER(Tacc), NUMBER(Tdec), END);
}

EXPORT int16_t PASCAL _DMC_01_start_sa_arc_xy(uint16_t CardNo, uint16_t *NodeID, uint16_t *SlotID, int32_t Center_X, int32_t Center_Y, double Angle, int32_t StrVel, int32_t MaxVel, double Tacc, double Tdec) {
  return FORWARD(NUMBER(CardNo), BUFFER(Uint16Array, NodeID, 2), BUFFER(Uint16Array, SlotID, 2), NUMBER(Center_X), NUMBER(Center_Y), NUMBER(Angle), NUMBER(StrVel), NUMBER(MaxVel), NUMBER(Tacc), NUMBER(Tdec), END);
}

EXPORT int16_t PASCAL _DMC_01_start_tr_arc2_xy(uint16_t CardNo, uint16_t *NodeID, uint16_t *SlotID, int32_t End_X, int32_t End_Y, double Angle, int32_t StrVel, int32_t MaxVel, double Tacc, double Tdec) {
  return FORWARD(NUMBER(CardNo), BUFFER(Uint16Array, NodeID, 2), BUFFER(Uint16Array, SlotID, 2), NUMBER(End_X), NUMBER(End_Y), NUMBER(Angle), NUMBER(StrVel), NUMBER(MaxVel), NUMBER(Tacc), NUMBER(Tdec), END);
}

EXPORT int16_t PASCAL _DMC_01_start_sr_arc2_xy(uint16_t CardNo, uint16_t *NodeID, uint16_t *SlotID, int32_t End_X, int32_t End_Y, double Angle, int32_t StrVel, int32_t MaxVel, double Tacc, double Tdec) {
  return FORWARD(NUMBER(CardNo), BUFFER(Uint16Array, NodeID, 2), BUFFER(Uint16Array, SlotID, 2), NUMBER(End_X), NUMBER(End_Y), NUMBER(Angle), NUMBER(StrVel), NUMBER(MaxVel), NUMBER(Tacc), NUMBER(Tdec), END);
}

EXPORT int16_t PASCAL _DMC_01_start_ta_arc2_xy(uint16_t CardNo, uint16_t *NodeID, uint16_t *SlotID, int32_t End_X, int32_t End_Y, double Angle, int32_t StrVel, int32_t MaxVel, double Tacc, double Tdec) {
  return FORWARD(NUMBER(CardNo), BUFFER(Uint16Array, NodeID, 2), BUFFER(Uint16Array, SlotID, 2), NUMBER(End_X), NUMBER(End_Y), NUMBER(Angle), NUMBER(StrVel), NUMBER(MaxVel), NUMBER(Tacc), NUMBER(Tdec), END);
}

EXPORT int16_t PASCAL _DMC_01_start_sa_arc2_xy(uint16_t CardNo, uint16_t *NodeID, uint16_t *SlotID, int32_t End_X, int32_t End_Y, double Angle, int32_t StrVel, int32_t MaxVel, double Tacc, double Tdec) {
  return FORWARD(NUMBER(CardNo), BUFFER(Uint16Array, NodeID, 2), BUFFER(Uint16Array, SlotID, 2), NUMBER(End_X), NUMBER(End_Y), NUMBER(Angle), NUMBER(StrVel), NUMBER(MaxVel), NUMBER(Tacc), NUMBER(Tdec), END);
}

EXPORT int16_t PASCAL _DMC_01_start_tr_arc3_xy(uint16_t CardNo, uint16_t *NodeID, uint16_t *SlotID, int32_t Center_X, int32_t Center_Y, int32_t End_X, int32_t End_Y, int16_t Dir, int32_t StrVel, int32_t MaxVel, double Tacc, double Tdec) {
  return FORWARD(NUMBER(CardNo), BUFFER(Uint16Array, NodeID, 2), BUFFER(Uint16Array, SlotID, 2), NUMBER(Center_X), NUMBER(Center_Y), NUMBER(End_X), NUMBER(End_Y), NUMBER(Dir), NUMBER(StrVel), NUMBER(MaxVel), NUMBER(Tacc), NUMBER(Tdec), END);
}

EXPORT int16_t PASCAL _DMC_01_start_sr_arc3_xy(uint16_t CardNo, uint16_t *NodeID, uint16_t *SlotID, int32_t Center_X, int32_t Center_Y, int32_t End_X, int32_t End_Y, int16_t Dir, int32_t StrVel, int32_t MaxVel, double Tacc, double Tdec) {
  return FORWARD(NUMBER(CardNo), BUFFER(Uint16Array, NodeID, 2), BUFFER(Uint16Array, SlotID, 2), NUMBER(Center_X), NUMBER(Center_Y), NUMBER(End_X), NUMBER(End_Y), NUMBER(Dir), NUMBER(StrVel), NUMBER(MaxVel), NUMBER(Tacc), NUMBER(Tdec), END);
}

EXPORT int16_t PASCAL _DMC_01_start_ta_arc3_xy(uint16_t CardNo, uint16_t *NodeID, uint16_t *SlotID, int32_t Center_X, int32_t Center_Y, int32_t End_X, int32_t End_Y, int16_t Dir, int32_t StrVel, int32_t MaxVel, double Tacc, double Tdec) {
  return FORWARD(NUMBER(CardNo), BUFFER(Uint16Array, NodeID, 2), BUFFER(Uint16Array, SlotID, 2), NUMBER(Center_X), NUMBER(Center_Y), NUMBER(End_X), NUMBER(End_Y), NUMBER(Dir), NUMBER(StrVel), NUMBER(MaxVel), NUMBER(Tacc), NUMBER(Tdec), END);
}

EXPORT int16_t PASCAL _DMC_01_start_sa_arc3_xy(uint16_t CardNo, uint16_t *NodeID, uint16_t *SlotID, int32_t Center_X, int32_t Center_Y, int32_t End_X, int32_t End_Y, int16_t Dir, int32_t StrVel, int32_t MaxVel, double Tacc, double Tdec) {
  return FORWARD(NUMBER(CardNo), BUFFER(Uint16Array, NodeID, 2), BUFFER(Uint16Array, SlotID, 2), NUMBER(Center_X), NUMBER(Center_Y), NUMBER(End_X), NUMBER(End_Y), NUMBER(Dir), NUMBER(StrVel), NUMBER(MaxVel), NUMBER(Tacc), NUMBER(Tdec), END);
}

EXPORT int16_t PASCAL _DMC_01_start_spiral_xy(uint16_t CardNo, uint16_t *NodeID, uint16_t *SlotID, int32_t Center_X, int32_t Center_Y, int32_t spiral_interval, int32_t spiral_angle, int32_t StrVel, int32_t MaxVel, double Tacc, double Tdec, uint16_t m_curve, uint16_t m_r_a) {
  return FORWARD(NUMBER(CardNo), BUFFER(Uint16Array, NodeID, 2), BUFFER(Uint16Array, SlotID, 2), NUMBER(Center_X), NUMBER(Center_Y), NUMBER(spiral_interval), NUMBER(spiral_angle), NUMBER(StrVel), NUMBER(MaxVel), NUMBER(Tacc), NUMBER(Tdec), NUMBER(m_curve), NUMBER(m_r_a), END);
}

EXPORT int16_t PASCAL _DMC_01_start_spiral2_xy(uint16_t CardNo, uint16_t *NodeID, uint16_t *SlotID, int32_t center_x, int32_t center_y, int32_t end_x, int32_t end_y, uint16_t dir, uint16_t circlenum, int32_t StrVel, int32_t MaxVel, double Tacc, double Tdec, uint16_t m_curve, uint16_t m_r_a) {
  return FORWARD(NUMBER(CardNo), BUFFER(Uint16Array, NodeID, 2), BUFFER(Uint16Array, SlotID, 2), NUMBER(center_x), NUMBER(center_y), NUMBER(end_x), NUMBER(end_y), NUMBER(dir), NUMBER(circlenum), NUMBER(StrVel), NUMBER(MaxVel), NUMBER(Tacc), NUMBER(Tdec), NUMBER(m_curve), NUMBER(m_r_a), END);
}

EXPORT int16_t PASCAL _DMC_01_start_v3_arc_xy(uint16_t CardNo, uint16_t *NodeID, uint16_t *SlotID, int32_t Center_X, int32_t Center_Y, double Angle, int32_t StrVel, int32_t ConstVel, int32_t EndVel, double Tphase1, double Tphase2, uint16_t m_curve, uint16_t m_r_a) {
  return FORWARD(NUMBER(CardNo), BUFFER(Uint16Array, NodeID, 2), BUFFER(Uint16Array, SlotID, 2), NUMBER(Center_X), NUMBER(Center_Y), NUMBER(Angle), NUMBER(StrVel), NUMBER(ConstVel), NUMBER(EndVel), NUMBER(Tphase1), NUMBER(Tphase2), NUMBER(m_curve), NUMBER(m_r_a), END);
}

EXPORT int16_t PASCAL _DMC_01_start_v3_arc2_xy(uint16_t CardNo, uint16_t *NodeID, uint16_t *SlotID, int32_t End_X, int32_t End_Y, double Angle, int32_t StrVel, int32_t ConstVel, int32_t EndVel, double Tphase1, double Tphase2, uint16_t m_curve, uint16_t m_r_a) {
  return FORWARD(NUMBER(CardNo), BUFFER(Uint16Array, NodeID, 2), BUFFER(Uint16Array, SlotID, 2), NUMBER(End_X), NUMBER(End_Y), NUMBER(Angle), NUMBER(StrVel), NUMBER(ConstVel), NUMBER(EndVel), NUMBER(Tphase1), NUMBER(Tphase2), NUMBER(m_curve), NUMBER(m_r_a), END);
}

EXPORT int16_t PASCAL _DMC_01_start_v3_arc3_xy(uint16_t CardNo, uint16_t *NodeID, uint16_t *SlotID, int32_t Center_X, int32_t Center_Y, int32_t End_x, int32_t End_y, int16_t Dir, int32_t StrVel, int32_t ConstVel, int32_t EndVel, double Tphase1, double Tphase2, uint16_t m_curve, uint16_t m_r_a) {
  return FORWARD(NUMBER(CardNo), BUFFER(Uint16Array, NodeID, 2), BUFFER(Uint16Array, SlotID, 2), NUMBER(Center_X), NUMBER(Center_Y), NUMBER(End_x), NUMBER(End_y), NUMBER(Dir), NUMBER(StrVel), NUMBER(ConstVel), NUMBER(EndVel), NUMBER(Tphase1), NUMBER(Tphase2), NUMBER(m_curve), NUMBER(m_r_a), END);
}

EXPORT int16_t PASCAL _DMC_01_start_v3_spiral_xy(uint16_t CardNo, uint16_t *NodeID, uint16_t *SlotID, int32_t Center_X, int32_t Center_Y, int32_t spiral_interval, uint32_t spiral_angle, int32_t StrVel, int32_t ConstVel, int32_t EndVel, double Tphase1, double Tphase2, uint16_t m_curve, uint16_t m_r_a) {
  return FORWARD(NUMBER(CardNo), BUFFER(Uint16Array, NodeID, 2), BUFFER(Uint16Array, SlotID, 2), NUMBER(Center_X), NUMBER(Center_Y), NUMBER(spiral_interval), NUMBER(spiral_angle), NUMBER(StrVel), NUMBER(ConstVel), NUMBER(EndVel), NUMBER(Tphase1), NUMBER(Tphase2), NUMBER(m_curve), NUMBER(m_r_a), END);
}

EXPORT int16_t PASCAL _DMC_01_start_v3_spiral2_xy(uint16_t CardNo, uint16_t *NodeID, uint16_t *SlotID, int32_t center_x, int32_t center_y, int32_t end_x, int32_t end_y, uint16_t dir, uint16_t circlenum, int32_t StrVel, int32_t ConstVel, int32_t EndVel, double Tphase1, double Tphase2, uint16_t m_curve, uint16_t m_r_a) {
  return FORWARD(NUMBER(CardNo), BUFFER(Uint16Array, NodeID, 2), BUFFER(Uint16Array, SlotID, 2), NUMBER(center_x), NUMBER(center_y), NUMBER(end_x), NUMBER(end_y), NUMBER(dir), NUMBER(circlenum), NUMBER(StrVel), NUMBER(ConstVel), NUMBER(EndVel), NUMBER(Tphase1), NUMBER(Tphase2), NUMBER(m_curve), NUMBER(m_r_a), END);
}

EXPORT int16_t PASCAL _DMC_01_start_tr_move_xyz(uint16_t CardNo, uint16_t *NodeID, uint16_t *SlotID, int32_t DisX, int32_t DisY, int32_t DisZ, int32_t StrVel, int32_t MaxVel, double Tacc, double Tdec) {
  return FORWARD(NUMBER(CardNo), BUFFER(Uint16Array, NodeID, 3), BUFFER(Uint16Array, SlotID, 3), NUMBER(DisX), NUMBER(DisY), NUMBER(DisZ), NUMBER(StrVel), NUMBER(MaxVel), NUMBER(Tacc), NUMBER(Tdec), END);
}

EXPORT int16_t PASCAL _DMC_01_start_sr_move_xyz(uint16_t CardNo, uint16_t *NodeID, uint16_t *SlotID, int32_t DisX, int32_t DisY, int32_t DisZ, int32_t StrVel, int32_t MaxVel, double Tacc, double Tdec) {
  return FORWARD(NUMBER(CardNo), BUFFER(Uint16Array, NodeID, 3), BUFFER(Uint16Array, SlotID, 3), NUMBER(DisX), NUMBER(DisY), NUMBER(DisZ), NUMBER(StrVel), NUMBER(MaxVel), NUMBER(Tacc), NUMBER(Tdec), END);
}

EXPORT int16_t PASCAL _DMC_01_start_ta_move_xyz(uint16_t CardNo, uint16_t *NodeID, uint16_t *SlotID, int32_t DisX, int32_t DisY, int32_t DisZ, int32_t StrVel, int32_t MaxVel, double Tacc, double Tdec) {
  return FORWARD(NUMBER(CardNo), BUFFER(Uint16Array, NodeID, 3), BUFFER(Uint16Array, SlotID, 3), NUMBER(DisX), NUMBER(DisY), NUMBER(DisZ), NUMBER(StrVel), NUMBER(MaxVel), NUMBER(Tacc), NUMBER(Tdec), END);
}

EXPORT int16_t PASCAL _DMC_01_start_sa_move_xyz(uint16_t CardNo, uint16_t *NodeID, uint16_t *SlotID, int32_t DisX, int32_t DisY, int32_t DisZ, int32_t StrVel, int32_t MaxVel, double Tacc, double Tdec) {
  return FORWARD(NUMBER(CardNo), BUFFER(Uint16Array, NodeID, 3), BUFFER(Uint16Array, SlotID, 3), NUMBER(DisX), NUMBER(DisY), NUMBER(DisZ), NUMBER(StrVel), NUMBER(MaxVel), NUMBER(Tacc), NUMBER(Tdec), END);
}

EXPORT int16_t PASCAL _DMC_01_start_v3_move_xyz(uint16_t CardNo, uint16_t *NodeID, uint16_t *SlotID, int32_t DisX, int32_t DisY, int32_t DisZ, int32_t StrVel, int32_t ConstVel, int32_t EndVel, double Tphase1, double Tphase2, uint16_t m_curve, uint16_t m_r_a) {
  return FORWARD(NUMBER(CardNo), BUFFER(Uint16Array, NodeID, 3), BUFFER(Uint16Array, SlotID, 3), NUMBER(DisX), NUMBER(DisY), NUMBER(DisZ), NUMBER(StrVel), NUMBER(ConstVel), NUMBER(EndVel), NUMBER(Tphase1), NUMBER(Tphase2), NUMBER(m_curve), NUMBER(m_r_a), END);
}

EXPORT int16_t PASCAL _DMC_01_start_tr_heli_xy(uint16_t CardNo, uint16_t *NodeID, uint16_t *SlotID, int32_t Center_X, int32_t Center_Y, int32_t Depth, int32_t Pitch, int16_t Dir, int32_t StrVel, int32_t MaxVel, double Tacc, double Tdec) {
  return FORWARD(NUMBER(CardNo), BUFFER(Uint16Array, NodeID, 3), BUFFER(Uint16Array, SlotID, 3), NUMBER(Center_X), NUMBER(Center_Y), NUMBER(Depth), NUMBER(Pitch), NUMBER(Dir), NUMBER(StrVel), NUMBER(MaxVel), NUMBER(Tacc), NUMBER(Tdec), END);
}

EXPORT int16_t PASCAL _DMC_01_start_sr_heli_xy(uint16_t CardNo, uint16_t *NodeID, uint16_t *SlotID, int32_t Center_X, int32_t Center_Y, int32_t Depth, int32_t Pitch, int16_t Dir, int32_t StrVel, int32_t MaxVel, double Tacc, double Tdec) {
  return FORWARD(NUMBER(CardNo), BUFFER(Uint16Array, NodeID, 3), BUFFER(Uint16Array, SlotID, 3), NUMBER(Center_X), NUMBER(Center_Y), NUMBER(Depth), NUMBER(Pitch), NUMBER(Dir), NUMBER(StrVel), NUMBER(MaxVel), NUMBER(Tacc), NUMBER(Tdec), END);
}

EXPORT int16_t PASCAL _DMC_01_start_ta_heli_xy(uint16_t CardNo, uint16_t *NodeID, uint16_t *SlotID, int32_t Center_X, int32_t Center_Y, int32_t Depth, int32_t Pitch, int16_t Dir, int32_t StrVel, int32_t MaxVel, double Tacc, double Tdec) {
  return FORWARD(NUMBER(CardNo), BUFFER(Uint16Array, NodeID, 3), BUFFER(Uint16Array, SlotID, 3), NUMBER(Center_X), NUMBER(Center_Y), NUMBER(Depth), NUMBER(Pitch), NUMBER(Dir), NUMBER(StrVel), NUMBER(MaxVel), NUMBER(Tacc), NUMBER(Tdec), END);
}

EXPORT int16_t PASCAL _DMC_01_start_sa_heli_xy(uint16_t CardNo, uint16_t *NodeID, uint16_t *SlotID, int32_t Center_X, int32_t Center_Y, int32_t Depth, int32_t Pitch, int16_t Dir, int32_t StrVel, int32_t MaxVel, double Tacc, double Tdec) {
  return FORWARD(NUMBER(CardNo), BUFFER(Uint16Array, NodeID, 3), BUFFER(Uint16Array, SlotID, 3), NUMBER(Center_X), NUMBER(Center_Y), NUMBER(Depth), NUMBER(Pitch), NUMBER(Dir), NUMBER(StrVel), NUMBER(MaxVel), NUMBER(Tacc), NUMBER(Tdec), END);
}

EXPORT int16_t PASCAL _DMC_01_start_v3_heli_xy(uint16_t CardNo, uint16_t *NodeID, uint16_t *SlotID, int32_t Center_X, int32_t Center_Y, int32_t Depth, int32_t Pitch, int16_t Dir, int32_t StrVel, int32_t ConstVel, int32_t EndVel, double Tphase1, double Tphase2, uint16_t m_curve, uint16_t m_r_a) {
  return FORWARD(NUMBER(CardNo), BUFFER(Uint16Array, NodeID, 3), BUFFER(Uint16Array, SlotID, 3), NUMBER(Center_X), NUMBER(Center_Y), NUMBER(Depth), NUMBER(Pitch), NUMBER(Dir), NUMBER(StrVel), NUMBER(ConstVel), NUMBER(EndVel), NUMBER(Tphase1), NUMBER(Tphase2), NUMBER(m_curve), NUMBER(m_r_a), END);
}

EXPORT int16_t PASCAL _DMC_01_tv_move(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, int32_t StrVel, int32_t MaxVel, double Tacc, int16_t Dir) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(StrVel), NUMBER(MaxVel), NUMBER(Tacc), NUMBER(Dir), END);
}

EXPORT int16_t PASCAL _DMC_01_sv_move(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, int32_t StrVel, int32_t MaxVel, double Tacc, int16_t Dir) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(StrVel), NUMBER(MaxVel), NUMBER(Tacc), NUMBER(Dir), END);
}

EXPORT int16_t PASCAL _DMC_01_sync_move(uint16_t CardNo) {
  return FORWARD(NUMBER(CardNo), END);
}

EXPORT int16_t PASCAL _DMC_01_sync_move_config(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, int16_t enable) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(enable), END);
}

EXPORT int16_t PASCAL _DMC_01_get_rm_input_value(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, uint16_t port, uint16_t *value) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(port), BUFFER(Uint16Array, value, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_set_rm_input_filter(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, uint16_t port, uint16_t value) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(port), NUMBER(value), END);
}

EXPORT int16_t PASCAL _DMC_01_set_rm_input_filter_enable(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, uint16_t port, uint16_t enable) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(port), NUMBER(enable), END);
}

EXPORT int16_t PASCAL _DMC_01_set_rm_output_value(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, uint16_t port, uint16_t value) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(port), NUMBER(value), END);
}

EXPORT int16_t PASCAL _DMC_01_set_rm_output_value_error_handle(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, uint16_t port, uint16_t value) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(port), NUMBER(value), END);
}

EXPORT int16_t PASCAL _DMC_01_get_rm_output_value(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, uint16_t port, uint16_t *value) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(port), BUFFER(Uint16Array, value, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_get_rm_output_value_error_handle(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, uint16_t port, uint16_t *value) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(port), BUFFER(Uint16Array, value, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_set_rm_output_active(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, uint16_t Enable) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(Enable), END);
}

EXPORT int16_t PASCAL _DMC_01_set_rm_mpg_axes_enable(uint16_t CardNo, uint16_t MasterNodeID, uint16_t MasterSlotID, uint16_t *NodeID, uint16_t *SlotID, uint16_t enable, uint16_t pulser_ratio, uint32_t *ratio, uint32_t *slop) {
  return FORWARD(NUMBER(CardNo), NUMBER(MasterNodeID), NUMBER(MasterSlotID), BUFFER(Uint16Array, NodeID, 4), BUFFER(Uint16Array, SlotID, 4), NUMBER(enable), NUMBER(pulser_ratio), BUFFER(Uint32Array, ratio, 4), BUFFER(Uint32Array, slop, 4), END);
}

EXPORT int16_t PASCAL _DMC_01_set_rm_mpg_axes_enable2(uint16_t CardNo, uint16_t MasterNodeID, uint16_t MasterSlotID, uint16_t *NodeID, uint16_t *SlotID, uint16_t enable, uint16_t pulser_ratio, uint32_t *ratio, uint32_t *slop, uint16_t *denominator) {
  return FORWARD(NUMBER(CardNo), NUMBER(MasterNodeID), NUMBER(MasterSlotID), BUFFER(Uint16Array, NodeID, 4), BUFFER(Uint16Array, SlotID, 4), NUMBER(enable), NUMBER(pulser_ratio), BUFFER(Uint32Array, ratio, 4), BUFFER(Uint32Array, slop, 4), BUFFER(Uint16Array, denominator, 4), END);
}

EXPORT int16_t PASCAL _DMC_01_set_rm_jog_axes_enable(uint16_t CardNo, uint16_t MasterNodeID, uint16_t MasterSlotID, uint16_t *NodeID, uint16_t *SlotID, uint16_t enable, uint16_t jog_mode, int32_t *jog_speed, double *sec) {
  return FORWARD(NUMBER(CardNo), NUMBER(MasterNodeID), NUMBER(MasterSlotID), BUFFER(Uint16Array, NodeID, 4), BUFFER(Uint16Array, SlotID, 4), NUMBER(enable), NUMBER(jog_mode), BUFFER(Int32Array, jog_speed, 4), BUFFER(Float64Array, sec, 4), END);
}

EXPORT int16_t PASCAL _DMC_01_set_rm_04pi_ipulser_mode(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, uint16_t mode) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(mode), END);
}

EXPORT int16_t PASCAL _DMC_01_set_rm_04pi_opulser_mode(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, uint16_t mode) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(mode), END);
}

EXPORT int16_t PASCAL _DMC_01_set_rm_04pi_svon_polarity(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, uint16_t polarity) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(polarity), END);
}

EXPORT int16_t PASCAL _DMC_01_set_rm_04pi_DO2(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, uint16_t ON_OFF) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(ON_OFF), END);
}

EXPORT int16_t PASCAL _DMC_01_set_rm_04pi_homing_ratio(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, uint16_t ratio) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(ratio), END);
}

EXPORT int16_t PASCAL _DMC_01_04pi_set_poweron(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, uint16_t ON_OFF) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(ON_OFF), END);
}

EXPORT int16_t PASCAL _DMC_01_rm_04PI_get_buffer(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, uint16_t *bufferLength) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), BUFFER(Uint16Array, bufferLength, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_rm_04pi_md1_start_move(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, int32_t Dist, int32_t StrVel, int32_t MaxVel, double Tacc, double Tdec, uint16_t m_curve, uint16_t m_r_a) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(Dist), NUMBER(StrVel), NUMBER(MaxVel), NUMBER(Tacc), NUMBER(Tdec), NUMBER(m_curve), NUMBER(m_r_a), END);
}

EXPORT int16_t PASCAL _DMC_01_rm_04pi_md1_v_move(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, int32_t StrVel, int32_t MaxVel, double Tacc, int16_t dir, uint16_t m_curve) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(StrVel), NUMBER(MaxVel), NUMBER(Tacc), NUMBER(dir), NUMBER(m_curve), END);
}

EXPORT int16_t PASCAL _DMC_01_rm_04pi_md1_start_line2(uint16_t CardNo, uint16_t NodeID, uint16_t *SlotID, int32_t *Dist, int32_t StrVel, int32_t MaxVel, double Tacc, double Tdec, uint16_t m_curve, uint16_t m_r_a) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), BUFFER(Uint16Array, SlotID, 2), BUFFER(Int32Array, Dist, 2), NUMBER(StrVel), NUMBER(MaxVel), NUMBER(Tacc), NUMBER(Tdec), NUMBER(m_curve), NUMBER(m_r_a), END);
}

EXPORT int16_t PASCAL _DMC_01_rm_04pi_md1_start_line3(uint16_t CardNo, uint16_t NodeID, uint16_t *SlotID, int32_t *Dist, int32_t StrVel, int32_t MaxVel, double Tacc, double Tdec, uint16_t m_curve, uint16_t m_r_a) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), BUFFER(Uint16Array, SlotID, 3), BUFFER(Int32Array, Dist, 3), NUMBER(StrVel), NUMBER(MaxVel), NUMBER(Tacc), NUMBER(Tdec), NUMBER(m_curve), NUMBER(m_r_a), END);
}

EXPORT int16_t PASCAL _DMC_01_rm_04pi_md1_start_line4(uint16_t CardNo, uint16_t NodeID, uint16_t *SlotID, int32_t *Dist, int32_t StrVel, int32_t MaxVel, double Tacc, double Tdec, uint16_t m_curve, uint16_t m_r_a) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), BUFFER(Uint16Array, SlotID, 4), BUFFER(Int32Array, Dist, 4), NUMBER(StrVel), NUMBER(MaxVel), NUMBER(Tacc), NUMBER(Tdec), NUMBER(m_curve), NUMBER(m_r_a), END);
}

EXPORT int16_t PASCAL _DMC_01_rm_04pi_md1_start_arc(uint16_t CardNo, uint16_t NodeID, uint16_t *SlotID, int32_t *Center, double Angle, int32_t StrVel, int32_t MaxVel, double Tacc, double Tdec, uint16_t m_curve, uint16_t m_r_a) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), BUFFER(Uint16Array, SlotID, 2), BUFFER(Int32Array, Center, 2), NUMBER(Angle), NUMBER(StrVel), NUMBER(MaxVel), NUMBER(Tacc), NUMBER(Tdec), NUMBER(m_curve), NUMBER(m_r_a), END);
}

EXPORT int16_t PASCAL _DMC_01_rm_04pi_md1_start_arc2(uint16_t CardNo, uint16_t NodeID, uint16_t *SlotID, int32_t *End, double Angle, int32_t StrVel, int32_t MaxVel, double Tacc, double Tdec, uint16_t m_curve, uint16_t m_r_a) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), BUFFER(Uint16Array, SlotID, 2), BUFFER(Int32Array, End, 2), NUMBER(Angle), NUMBER(StrVel), NUMBER(MaxVel), NUMBER(Tacc), NUMBER(Tdec), NUMBER(m_curve), NUMBER(m_r_a), END);
}

EXPORT int16_t PASCAL _DMC_01_rm_04pi_md1_start_arc3(uint16_t CardNo, uint16_t NodeID, uint16_t *SlotID, int32_t *Center, int32_t *End, int16_t dir, int32_t StrVel, int32_t MaxVel, double Tacc, double Tdec, uint16_t m_curve, uint16_t m_r_a) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), BUFFER(Uint16Array, SlotID, 2), BUFFER(Int32Array, Center, 2), BUFFER(Int32Array, End, 2), NUMBER(dir), NUMBER(StrVel), NUMBER(MaxVel), NUMBER(Tacc), NUMBER(Tdec), NUMBER(m_curve), NUMBER(m_r_a), END);
}

EXPORT int16_t PASCAL _DMC_01_rm_04pi_md1_start_heli(uint16_t CardNo, uint16_t NodeID, uint16_t *SlotID, int32_t *Center, int32_t Depth, int32_t Pitch, int16_t dir, int32_t StrVel, int32_t MaxVel, double Tacc, double Tdec, uint16_t m_curve, uint16_t m_r_a) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), BUFFER(Uint16Array, SlotID, 3), BUFFER(Int32Array, Center, 3), NUMBER(Depth), NUMBER(Pitch), NUMBER(dir), NUMBER(StrVel), NUMBER(MaxVel), NUMBER(Tacc), NUMBER(Tdec), NUMBER(m_curve), NUMBER(m_r_a), END);
}

EXPORT int16_t PASCAL _DMC_01_rm_04pi_md1_p_change(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, int32_t NewPos) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(NewPos), END);
}

EXPORT int16_t PASCAL _DMC_01_rm_04pi_md1_v_change(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, int32_t NewSpeed, double sec) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(NewSpeed), NUMBER(sec), END);
}

EXPORT int16_t PASCAL _DMC_01_rm_04pi_md1_set_gear(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, int16_t numerator, int16_t denominator, uint16_t Enable) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(numerator), NUMBER(denominator), NUMBER(Enable), END);
}

EXPORT int16_t PASCAL _DMC_01_rm_04pi_md1_set_soft_limit(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, int32_t PLimit, int32_t NLimit, uint16_t Enable) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(PLimit), NUMBER(NLimit), NUMBER(Enable), END);
}

EXPORT int16_t PASCAL _DMC_01_rm_04pi_md1_get_soft_limit_status(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, uint16_t *NLimit_status, uint16_t *PLimit_status) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), BUFFER(Uint16Array, NLimit_status, 1), BUFFER(Uint16Array, PLimit_status, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_rm_04pi_md1_set_sld(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, int16_t enable, int16_t sd_logic, int16_t mode) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(enable), NUMBER(sd_logic), NUMBER(mode), END);
}

EXPORT int16_t PASCAL _DMC_01_rm_04pi_md1_get_mc_error_code(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, uint16_t *error_code) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), BUFFER(Uint16Array, error_code, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_set_rm_04pi_ref_counter(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, uint16_t mode) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(mode), END);
}

EXPORT int16_t PASCAL _DMC_01_rm_04da_set_output_value(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, uint16_t channelno, uint16_t value) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(channelno), NUMBER(value), END);
}

EXPORT int16_t PASCAL _DMC_01_rm_04da_get_output_value(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, uint16_t channelno, uint16_t *value) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(channelno), BUFFER(Uint16Array, value, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_rm_04da_get_return_code(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, uint16_t channelno, uint16_t *returncode) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(channelno), BUFFER(Uint16Array, returncode, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_rm_04da_set_output_range(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, uint16_t channelno, uint16_t range) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(channelno), NUMBER(range), END);
}

EXPORT int16_t PASCAL _DMC_01_rm_04da_set_output_enable(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, uint16_t channelno, uint16_t enable) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(channelno), NUMBER(enable), END);
}

EXPORT int16_t PASCAL _DMC_01_rm_04da_set_output_overrange(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, uint16_t channelno, uint16_t on_off) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(channelno), NUMBER(on_off), END);
}

EXPORT int16_t PASCAL _DMC_01_rm_04da_set_output_error_clear(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, uint16_t channelno, uint16_t on_off) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(channelno), NUMBER(on_off), END);
}

EXPORT int16_t PASCAL _DMC_01_rm_04da_read_data(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, uint16_t channelno, uint16_t *data) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(channelno), BUFFER(Uint16Array, data, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_rm_04da_set_output_error_handle(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, uint16_t channelno, uint16_t on_off) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(channelno), NUMBER(on_off), END);
}

EXPORT int16_t PASCAL _DMC_01_rm_04da_set_output_offset_value(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, uint16_t channelno, int16_t value) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(channelno), NUMBER(value), END);
}

EXPORT int16_t PASCAL _DMC_01_rm_04da_get_output_offset_value(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, uint16_t channelno, int16_t *value) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(channelno), BUFFER(Int16Array, value, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_set_04ad_input_range(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, uint16_t channelno, uint16_t range) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(channelno), NUMBER(range), END);
}

EXPORT int16_t PASCAL _DMC_01_get_04ad_input_range(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, uint16_t channelno, uint16_t *range) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(channelno), BUFFER(Uint16Array, range, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_set_04ad_zero_scale(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, uint16_t channelno) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(channelno), END);
}

EXPORT int16_t PASCAL _DMC_01_get_04ad_zero_scale_status(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, uint16_t channelno, uint16_t *status) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(channelno), BUFFER(Uint16Array, status, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_set_04ad_full_scale(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, uint16_t channelno) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(channelno), END);
}

EXPORT int16_t PASCAL _DMC_01_get_04ad_full_scale_status(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, uint16_t channelno, uint16_t *status) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(channelno), BUFFER(Uint16Array, status, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_set_04ad_conversion_time(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, uint16_t mode) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(mode), END);
}

EXPORT int16_t PASCAL _DMC_01_get_04ad_conversion_time(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, uint16_t *mode) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), BUFFER(Uint16Array, mode, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_get_04ad_data(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, uint16_t channelno, uint16_t *value) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(channelno), BUFFER(Uint16Array, value, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_set_04ad_average_mode(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, uint16_t channelno, uint16_t mode) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(channelno), NUMBER(mode), END);
}

EXPORT int16_t PASCAL _DMC_01_get_04ad_average_mode(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, uint16_t channelno, uint16_t *mode) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(channelno), BUFFER(Uint16Array, mode, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_set_04ad_input_enable(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, uint16_t channelno, uint16_t ON_OFF) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(channelno), NUMBER(ON_OFF), END);
}

EXPORT int16_t PASCAL _DMC_01_get_devicetype(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, uint32_t *DeviceType, uint32_t *IdentityObject) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), BUFFER(Uint32Array, DeviceType, 1), BUFFER(Uint32Array, IdentityObject, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_get_slave_version(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, uint16_t *version) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), BUFFER(Uint16Array, version, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_set_monitor(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, uint16_t monitorw) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(monitorw), END);
}

EXPORT int16_t PASCAL _DMC_01_get_monitor(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, uint32_t *value) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), BUFFER(Uint32Array, value, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_get_servo_command(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, int32_t *servo_cmd) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), BUFFER(Int32Array, servo_cmd, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_get_servo_DI(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, uint16_t *servo_DI) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), BUFFER(Uint16Array, servo_DI, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_get_servo_DO(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, uint16_t *servo_DO) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), BUFFER(Uint16Array, servo_DO, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_set_ralm(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), END);
}

EXPORT int16_t PASCAL _DMC_01_get_alm_code(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, uint32_t *alm_code) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), BUFFER(Uint32Array, alm_code, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_master_alm_code(uint16_t CardNo, uint16_t *alm_code) {
  return FORWARD(NUMBER(CardNo), BUFFER(Uint16Array, alm_code, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_slave_error(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, uint16_t *alm_cnt) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), BUFFER(Uint16Array, alm_cnt, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_multi_axes_move(uint16_t CardNo, uint16_t AxisNum, uint16_t *NodeID, uint16_t *SlotID, int32_t *DistArrary, int32_t StrVel, int32_t MaxVel, double Tacc, double Tdec, uint16_t m_curve, uint16_t m_r_a) {
  return FORWARD(NUMBER(CardNo), NUMBER(AxisNum), BUFFER(Uint16Array, NodeID, AxisNum), BUFFER(Uint16Array, SlotID, AxisNum), BUFFER(Int32Array, DistArrary, AxisNum), NUMBER(StrVel), NUMBER(MaxVel), NUMBER(Tacc), NUMBER(Tdec), NUMBER(m_curve), NUMBER(m_r_a), END);
}

EXPORT int16_t PASCAL _DMC_01_liner_speed_master(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, uint16_t Mode) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(Mode), END);
}

EXPORT int16_t PASCAL _DMC_01_start_v3_multi_axes(uint16_t CardNo, uint16_t AxisNum, uint16_t *NodeID, uint16_t *SlotID, int32_t *DistArrary, int32_t StrVel, int32_t ConstVel, int32_t EndVel, double Tphase1, double Tphase2, uint16_t m_curve, uint16_t m_r_a) {
  return FORWARD(NUMBER(CardNo), NUMBER(AxisNum), BUFFER(Uint16Array, NodeID, AxisNum), BUFFER(Uint16Array, SlotID, AxisNum), BUFFER(Int32Array, DistArrary, AxisNum), NUMBER(StrVel), NUMBER(ConstVel), NUMBER(EndVel), NUMBER(Tphase1), NUMBER(Tphase2), NUMBER(m_curve), NUMBER(m_r_a), END);
}

EXPORT int16_t PASCAL _DMC_01_set_trigger_buf_function(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, uint16_t enable) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(enable), END);
}

EXPORT int16_t PASCAL _DMC_01_set_int_factor(uint16_t CardNo, uint16_t NodeID, uint16_t int_factor) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(int_factor), END);
}

EXPORT int16_t PASCAL _DMC_01_int_enable(uint16_t CardNo, uint16_t NodeID) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), END);
}

EXPORT int16_t PASCAL _DMC_01_int_disable(uint16_t CardNo, uint16_t NodeID) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), END);
}

EXPORT int16_t PASCAL _DMC_01_get_int_count(uint16_t CardNo, uint16_t NodeID, uint16_t *count) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), BUFFER(Uint16Array, count, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_get_int_status(uint16_t CardNo, uint16_t NodeID, uint16_t *event_int_status) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), BUFFER(Uint16Array, event_int_status, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_link_interrupt(uint16_t CardNo, handler_t callbackAddr) {
  return FORWARD(NUMBER(CardNo), HANDLER(callbackAddr), END);
}

EXPORT int16_t PASCAL _DMC_01_read_security(uint16_t CardNo, uint16_t page, uint16_t *array) {
  return FORWARD(NUMBER(CardNo), NUMBER(page), BUFFER(Uint16Array, array, 16), END);
}

EXPORT int16_t PASCAL _DMC_01_read_security_status(uint16_t CardNo, uint16_t *status) {
  return FORWARD(NUMBER(CardNo), BUFFER(Uint16Array, status, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_write_security(uint16_t CardNo, uint16_t page, uint16_t *array) {
  return FORWARD(NUMBER(CardNo), NUMBER(page), BUFFER(Uint16Array, array, 16), END);
}

EXPORT int16_t PASCAL _DMC_01_write_security_status(uint16_t CardNo, uint16_t status) {
  return FORWARD(NUMBER(CardNo), NUMBER(status), END);
}

EXPORT int16_t PASCAL _DMC_01_check_userpassword(uint16_t CardNo, uint32_t *password_data, uint16_t *password_state) {
  return FORWARD(NUMBER(CardNo), BUFFER(Uint32Array, password_data, 2), BUFFER(Uint16Array, password_state, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_write_userpassword(uint16_t CardNo, uint32_t *password_data) {
  return FORWARD(NUMBER(CardNo), BUFFER(Uint32Array, password_data, 2), END);
}

EXPORT int16_t PASCAL _DMC_01_check_verifykey(uint16_t CardNo, uint32_t *VerifyKey, uint16_t *state) {
  return FORWARD(NUMBER(CardNo), BUFFER(Uint32Array, VerifyKey, 4), BUFFER(Uint16Array, state, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_write_verifykey(uint16_t CardNo, uint32_t *verifykey) {
  return FORWARD(NUMBER(CardNo), BUFFER(Uint32Array, verifykey, 4), END);
}

EXPORT int16_t PASCAL _DMC_01_read_serialno(uint16_t CardNo, uint32_t *SerialNo) {
  return FORWARD(NUMBER(CardNo), BUFFER(Uint32Array, SerialNo, 2), END);
}

EXPORT int16_t PASCAL _misc_slave_check_userpassword(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, uint32_t *Password_data, uint16_t *Password_state) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), BUFFER(Uint32Array, Password_data, 2), BUFFER(Uint16Array, Password_state, 1), END);
}

EXPORT int16_t PASCAL _misc_slave_write_userpassword(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, uint32_t *Password_data) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), BUFFER(Uint32Array, Password_data, 2), END);
}

EXPORT int16_t PASCAL _misc_slave_get_serialno(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, uint32_t *SerialNO) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), BUFFER(Uint32Array, SerialNO, 2), END);
}

EXPORT int16_t PASCAL _misc_security(uint32_t OtherWord0, uint32_t OtherWord1, uint32_t SyntekWord0, uint32_t SyntekWord1, uint32_t *Password0, uint32_t *Password1, uint32_t *Password2, uint32_t *Password3) {
  return FORWARD(NUMBER(OtherWord0), NUMBER(OtherWord1), NUMBER(SyntekWord0), NUMBER(SyntekWord1), BUFFER(Uint32Array, Password0, 1), BUFFER(Uint32Array, Password1, 1), BUFFER(Uint32Array, Password2, 1), BUFFER(Uint32Array, Password3, 1), END);
}

EXPORT int16_t PASCAL _misc_slave_write_verifykey(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, uint32_t *VerifyKey) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), BUFFER(Uint32Array, VerifyKey, 4), END);
}

EXPORT int16_t PASCAL _misc_slave_check_verifykey(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, uint32_t *VerifyKey, uint16_t *Lock_state) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), BUFFER(Uint32Array, VerifyKey, 4), BUFFER(Uint16Array, Lock_state, 1), END);
}

EXPORT int16_t PASCAL _misc_slave_user_data_buffer_read(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, uint16_t Address, uint32_t *Data) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(Address), BUFFER(Uint32Array, Data, 1024), END);
}

EXPORT int16_t PASCAL _misc_slave_user_data_buffer_write(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, uint16_t Address, uint32_t *Data) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(Address), BUFFER(Uint32Array, Data, 1024), END);
}

EXPORT int16_t PASCAL _misc_slave_user_data_to_flash(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), END);
}

EXPORT int16_t PASCAL _DMC_01_rm_04pi_set_MEL_polarity(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, uint16_t inverse) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(inverse), END);
}

EXPORT int16_t PASCAL _DMC_01_rm_04pi_get_MEL_polarity(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, uint16_t *data) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), BUFFER(Uint16Array, data, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_rm_04pi_set_PEL_polarity(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, uint16_t inverse) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(inverse), END);
}

EXPORT int16_t PASCAL _DMC_01_rm_04pi_get_PEL_polarity(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, uint16_t *data) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), BUFFER(Uint16Array, data, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_set_compare_channel_position(uint16_t CardNo, uint16_t compare_channel, int32_t position) {
  return FORWARD(NUMBER(CardNo), NUMBER(compare_channel), NUMBER(position), END);
}

EXPORT int16_t PASCAL _DMC_01_get_compare_channel_position(uint16_t CardNo, uint16_t compare_channel, int32_t *position) {
  return FORWARD(NUMBER(CardNo), NUMBER(compare_channel), BUFFER(Int32Array, position, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_set_compare_ipulser_mode(uint16_t CardNo, uint16_t mode) {
  return FORWARD(NUMBER(CardNo), NUMBER(mode), END);
}

EXPORT int16_t PASCAL _DMC_01_set_compare_channel_direction(uint16_t CardNo, uint16_t compare_channel, uint16_t dir) {
  return FORWARD(NUMBER(CardNo), NUMBER(compare_channel), NUMBER(dir), END);
}

EXPORT int16_t PASCAL _DMC_01_set_compare_channel_trigger_time(uint16_t CardNo, uint16_t compare_channel, uint32_t time_us) {
  return FORWARD(NUMBER(CardNo), NUMBER(compare_channel), NUMBER(time_us), END);
}

EXPORT int16_t PASCAL _DMC_01_set_compare_channel_one_shot(uint16_t CardNo, uint16_t compare_channel) {
  return FORWARD(NUMBER(CardNo), NUMBER(compare_channel), END);
}

EXPORT int16_t PASCAL _DMC_01_set_compare_channel_source(uint16_t CardNo, uint16_t compare_channel, uint16_t source) {
  return FORWARD(NUMBER(CardNo), NUMBER(compare_channel), NUMBER(source), END);
}

EXPORT int16_t PASCAL _DMC_01_channel0_position_cmp(uint16_t CardNo, int32_t start, uint16_t dir, uint16_t interval, uint32_t trigger_cnt) {
  return FORWARD(NUMBER(CardNo), NUMBER(start), NUMBER(dir), NUMBER(interval), NUMBER(trigger_cnt), END);
}

EXPORT int16_t PASCAL _DMC_01_channel1_output_enable(uint16_t CardNo, uint16_t on_off) {
  return FORWARD(NUMBER(CardNo), NUMBER(on_off), END);
}

EXPORT int16_t PASCAL _DMC_01_channel1_output_mode(uint16_t CardNo, uint16_t mode) {
  return FORWARD(NUMBER(CardNo), NUMBER(mode), END);
}

EXPORT int16_t PASCAL _DMC_01_channel1_get_io_status(uint16_t CardNo, uint16_t *io_status) {
  return FORWARD(NUMBER(CardNo), BUFFER(Uint16Array, io_status, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_channel1_set_gpio_out(uint16_t CardNo, uint16_t on_off) {
  return FORWARD(NUMBER(CardNo), NUMBER(on_off), END);
}

EXPORT int16_t PASCAL _DMC_01_channel1_position_compare_table(uint16_t CardNo, int32_t *pos_table, uint32_t table_size) {
  return FORWARD(NUMBER(CardNo), BUFFER(Int32Array, pos_table, table_size), NUMBER(table_size), END);
}

EXPORT int16_t PASCAL _DMC_01_channel1_position_compare_table_level(uint16_t CardNo, int32_t *pos_table, uint32_t *level_table, uint32_t table_size) {
  return FORWARD(NUMBER(CardNo), BUFFER(Int32Array, pos_table, table_size), BUFFER(Uint32Array, level_table, (table_size + 31) / 32), NUMBER(table_size), END);
}

EXPORT int16_t PASCAL _DMC_01_channel1_position_compare_table_cnt(uint16_t CardNo, uint32_t *cnt) {
  return FORWARD(NUMBER(CardNo), BUFFER(Uint32Array, cnt, 1), END);
}

EXPORT int16_t PASCAL _DMC_01_set_compare_channel_polarity(uint16_t CardNo, uint16_t inverse) {
  return FORWARD(NUMBER(CardNo), NUMBER(inverse), END);
}

EXPORT int16_t PASCAL _DMC_01_channel0_position_cmp_by_gpio(uint16_t CardNo, uint16_t dir, uint16_t interval, int32_t trigger_cnt) {
  return FORWARD(NUMBER(CardNo), NUMBER(dir), NUMBER(interval), NUMBER(trigger_cnt), END);
}

EXPORT int16_t PASCAL _DMC_01_channel1_position_re_compare_table(uint16_t CardNo) {
  return FORWARD(NUMBER(CardNo), END);
}

EXPORT int16_t PASCAL _DMC_01_channel1_position_re_compare_table_level(uint16_t CardNo) {
  return FORWARD(NUMBER(CardNo), END);
}

EXPORT int16_t PASCAL _DMC_01_start_rline_xy(uint16_t CardNo, uint16_t *NodeID, uint16_t *SlotID, int32_t pos1_x, int32_t pos1_y, int32_t pos2_x, int32_t pos2_y, uint16_t mode, double param, int32_t StrVel, int32_t MaxVel, double Tacc, double Tdec, uint16_t m_curve, uint16_t m_r_a) {
  return FORWARD(NUMBER(CardNo), BUFFER(Uint16Array, NodeID, 2), BUFFER(Uint16Array, SlotID, 2), NUMBER(pos1_x), NUMBER(pos1_y), NUMBER(pos2_x), NUMBER(pos2_y), NUMBER(mode), NUMBER(param), NUMBER(StrVel), NUMBER(MaxVel), NUMBER(Tacc), NUMBER(Tdec), NUMBER(m_curve), NUMBER(m_r_a), END);
}

EXPORT int16_t PASCAL _DMC_01_start_rline_xyz(uint16_t CardNo, uint16_t *NodeID, uint16_t *SlotID, int32_t pos1_x, int32_t pos1_y, int32_t pos1_z, int32_t pos2_x, int32_t pos2_y, int32_t pos2_z, uint16_t mode, double param, int32_t StrVel, int32_t MaxVel, double Tacc, double Tdec, uint16_t m_curve, uint16_t m_r_a) {
  return FORWARD(NUMBER(CardNo), BUFFER(Uint16Array, NodeID, 3), BUFFER(Uint16Array, SlotID, 3), NUMBER(pos1_x), NUMBER(pos1_y), NUMBER(pos1_z), NUMBER(pos2_x), NUMBER(pos2_y), NUMBER(pos2_z), NUMBER(mode), NUMBER(param), NUMBER(StrVel), NUMBER(MaxVel), NUMBER(Tacc), NUMBER(Tdec), NUMBER(m_curve), NUMBER(m_r_a), END);
}

EXPORT int16_t PASCAL _DMC_01_start_v3_rline_xy(uint16_t CardNo, uint16_t *NodeID, uint16_t *SlotID, int32_t Target_Pos1_X, int32_t Target_Pos1_Y, int32_t Target_Pos2_X, int32_t Target_Pos2_Y, uint16_t Mode, double Parameter, int32_t StrVel, int32_t ConstVel, int32_t EndVel, double Tacc, double Tdec, uint16_t Curve_Mode, uint16_t R_A_Mode) {
  return FORWARD(NUMBER(CardNo), BUFFER(Uint16Array, NodeID, 2), BUFFER(Uint16Array, SlotID, 2), NUMBER(Target_Pos1_X), NUMBER(Target_Pos1_Y), NUMBER(Target_Pos2_X), NUMBER(Target_Pos2_Y), NUMBER(Mode), NUMBER(Parameter), NUMBER(StrVel), NUMBER(ConstVel), NUMBER(EndVel), NUMBER(Tacc), NUMBER(Tdec), NUMBER(Curve_Mode), NUMBER(R_A_Mode), END);
}

EXPORT int16_t PASCAL _DMC_01_start_v3_rline_xyz(uint16_t CardNo, uint16_t *NodeID, uint16_t *SlotID, int32_t Target_Pos1_X, int32_t Target_Pos1_Y, int32_t Target_Pos1_Z, int32_t Target_Pos2_X, int32_t Target_Pos2_Y, int32_t Target_Pos2_Z, uint16_t Mode, double Parameter, int32_t StrVel, int32_t ConstVel, int32_t EndVel, double Tacc, double Tdec, uint16_t Curve_Mode, uint16_t R_A_Mode) {
  return FORWARD(NUMBER(CardNo), BUFFER(Uint16Array, NodeID, 3), BUFFER(Uint16Array, SlotID, 3), NUMBER(Target_Pos1_X), NUMBER(Target_Pos1_Y), NUMBER(Target_Pos1_Z), NUMBER(Target_Pos2_X), NUMBER(Target_Pos2_Y), NUMBER(Target_Pos2_Z), NUMBER(Mode), NUMBER(Parameter), NUMBER(StrVel), NUMBER(ConstVel), NUMBER(EndVel), NUMBER(Tacc), NUMBER(Tdec), NUMBER(Curve_Mode), NUMBER(R_A_Mode), END);
}

EXPORT int16_t PASCAL _DMC_01_speed_continue(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, uint16_t enable) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(enable), END);
}

EXPORT int16_t PASCAL _DMC_01_speed_continue_mode(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, uint16_t mode) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(mode), END);
}

EXPORT int16_t PASCAL _DMC_01_speed_continue_combine_ratio(uint16_t CardNo, uint16_t NodeID, uint16_t SlotID, uint16_t ratio) {
  return FORWARD(NUMBER(CardNo), NUMBER(NodeID), NUMBER(SlotID), NUMBER(ratio), END);
}

EXPORT int16_t PASCAL _misc_app_get_circle_endpoint(int32_t Start_X, int32_t Start_Y, int32_t Center_X, int32_t Center_Y, double Angle, int32_t *end_x, int32_t *end_y) {
  return FORWARD(NUMBER(Start_X), NUMBER(Start_Y), NUMBER(Center_X), NUMBER(Center_Y), NUMBER(Angle), BUFFER(Int32Array, end_x, 1), BUFFER(Int32Array, end_y, 1), END);
}

EXPORT int16_t PASCAL _misc_app_get_circle_center_point(int32_t Start_X, int32_t Start_Y, int32_t End_x, int32_t End_y, double Angle, int32_t *Center_X, int32_t *Center_Y) {
  return FORWARD(NUMBER(Start_X), NUMBER(Start_Y), NUMBER(End_x), NUMBER(End_y), NUMBER(Angle), BUFFER(Int32Array, Center_X, 1), BUFFER(Int32Array, Center_Y, 1), END);
}

EXPORT int16_t PASCAL _misc_set_record_debuging(uint16_t enable) {
  return FORWARD(NUMBER(enable), END);
}

EXPORT int16_t PASCAL _misc_open_record_debuging_file(uint16_t CardNo, const char *file_name, uint16_t open) {
  return FORWARD(NUMBER(CardNo), TEXT(file_name), NUMBER(open), END);
}

EXPORT int16_t PASCAL _DMC_01_enable_dda_mode(uint16_t CardNo, uint16_t enable) {
  return FORWARD(NUMBER(CardNo), NUMBER(enable), END);
}

EXPORT int16_t PASCAL _DMC_01_set_dda_data(uint16_t CardNo, int32_t *abs_pos) {
  return FORWARD(NUMBER(CardNo), BUFFER(Int32Array, abs_pos, 12), END);
}

EXPORT int16_t PASCAL _DMC_01_get_dda_cnt(uint16_t CardNo, uint16_t *dda_cnt) {
  return FORWARD(NUMBER(CardNo), BUFFER(Uint16Array, dda_cnt, 1), END);
}

EXPORT void PASCAL _DMC_01_get_cardtype_errorcode(uint16_t *returncode) {
  FORWARD(BUFFER(Uint16Array, returncode, 2), END);
}

EXPORT void PASCAL _DMC_01_clear_cardtype_errorcode(void) {
  FORWARD(END);
}
