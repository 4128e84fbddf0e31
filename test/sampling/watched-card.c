// The stand-in card with 12 servos and its count of overlapping calls, and a torque read that tests
// can watch, slow down and fail.
#define SERVOS 12
#define COUNT_OVERLAPS

#include <stdio.h>

#include "../native/generated/pci_dmc.h"

#define _DMC_01_get_torque plain_get_torque
#define _DMC_01_emg_stop plain_emg_stop
#include "../native/c/stand-in-card.c"
#undef _DMC_01_get_torque
#undef _DMC_01_emg_stop

static atomic_int reads, reads_at_stop, read_ms, read_status;

// The torque reads that have begun: so far, and when the last emergency stop came in.
DMC_EXPORT int32_t watched_reads(void) { return reads; }
DMC_EXPORT int32_t watched_reads_at_stop(void) { return reads_at_stop; }
DMC_EXPORT void watched_set_read(int32_t ms, int32_t status) { read_ms = ms, read_status = status; }

int16_t DMC_CALL _DMC_01_get_torque(uint16_t card, uint16_t node, uint16_t slot, int16_t *torque) {
  ENTER;
  if (!opened || !booted[0]) fputs("A read came after the card was reset.\n", stderr);
  reads++;
  for (int ms = read_ms; ms > 0; ms--) sleep_one_ms();
  *torque = -15 * node;
  return read_status;
}

AXIS(emg_stop, (reads_at_stop = reads, stop(axis)))

#ifdef BATCH_READS
static atomic_int batch_reads;
DMC_EXPORT int32_t watched_batch_reads(void) { return batch_reads; }

int16_t DMC_CALL _DMC_01_get_torque_multi_axes(uint16_t card, uint16_t count, uint16_t *nodes,
                                               uint16_t *slots, int16_t *torques) {
  ENTER;
  batch_reads++;
  for (int i = 0; i < count; i++) torques[i] = -15 * nodes[i];
  return OK;
}
#endif
