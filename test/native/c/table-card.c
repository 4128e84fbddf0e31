// The stand-in card with a DDA table for servos 1 and 2, and an output module as node 3. It plays a
// row in each millisecond, holds the axes when there is none, and ignores sd_stop meanwhile.
//
//   int32_t table_cycles(void)                    the cycles since the mode was first turned on
//   void table_trace(int32_t cycle, int32_t *row) both commands and the outputs after that cycle
#define SERVOS 3
#define COUNT_OVERLAPS

#include "../generated/pci_dmc.h"

#define _DMC_01_get_devicetype plain_get_devicetype
#include "stand-in-card.c"
#undef _DMC_01_get_devicetype

enum { BUFFER_FULL = 127, ROWS = 1000, AXES = 2, MODULE = 3, RM32NT = 0x04120191 };
enum { TRACED = 1 << 18 };
// A loaded computer may keep any thread waiting, so longer gaps between two counts are not played.
enum { LONGEST_GAP = 25 };

static int32_t table[ROWS][AXES], trace[TRACED][AXES + 1];
static int first, waiting;
static uint16_t mode, outputs[2];
static double played_until;
static atomic_int cycles;

static void play(void) {
  int due = (seconds_now() - played_until) * 1000;
  played_until += due / 1000.0;
  for (int n = 0; mode && n < due && n < LONGEST_GAP && cycles < TRACED; n++) {
    for (int i = 0; i < AXES; i++) {
      servo *axis = &servos[0][i];
      if (waiting && (mode >> i & 1)) axis->position = axis->target = table[first][i];
      trace[cycles][i] = axis->position;
    }
    if (waiting) first = (first + 1) % ROWS, waiting--;
    trace[cycles][AXES] = outputs[0];
    cycles++;
  }
}

DMC_EXPORT int32_t table_cycles(void) { return cycles; }
DMC_EXPORT void table_trace(int32_t cycle, int32_t *row) { memcpy(row, trace[cycle], sizeof *trace); }

CARD(enable_dda_mode, (mode = nodes, waiting = nodes ? waiting : 0, played_until = seconds_now()), uint16_t nodes)
CARD(get_dda_cnt, (play(), *rows = waiting), uint16_t *rows)
CARD(set_dda_data, {
  if (waiting == ROWS) return BUFFER_FULL;
  memcpy(table[(first + waiting++) % ROWS], row, sizeof *table);
}, int32_t *row)

AXIS(get_devicetype, (*type = node == MODULE ? RM32NT : SERVO_A2, *vendor = DELTA), uint32_t *type,
     uint32_t *vendor)
// It is slow, so that another thread is nearly always waiting when a port has been read.
AXIS(get_rm_output_value, {
  *value = outputs[port & 1];
  for (double end = seconds_now() + 0.0005; seconds_now() < end;) continue;
}, uint16_t port, uint16_t *value)
AXIS(set_rm_output_value, outputs[port & 1] = value, uint16_t port, uint16_t value)
// Its link is never lost, and its outputs are always active.
AXIS(set_rm_output_value_error_handle, , uint16_t port, uint16_t hold)
AXIS(set_rm_output_active, , uint16_t on)
