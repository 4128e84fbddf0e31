// A stand-in for the card DLL, for tests that need native code and real time; the simulator is the
// faithful one. Cards start up and list their servos, and a servo moves at its top speed with no
// ramps. Getters only read memory, and the clock while a move runs.
//
//   -DCARDS=16 -DSERVOS=12   the rig; by default card 0 with servos 1 and 2
//   -DCOUNT_OVERLAPS         calls linger a little, and stand_in_overlaps() counts those that
//                            began while another thread was inside the library
//
//   int32_t stand_in_overlaps(void)
//   int32_t stand_in_interrupts(void)        callbacks that have returned
//   void stand_in_hold_boot(int32_t ms)      the next _DMC_01_pci_initial lasts so long; 0 ends it
#include <math.h>
#include <stdatomic.h>
#include <string.h>

#include "../generated/pci_dmc.h"
#include "threads.h"

#ifndef CARDS
#define CARDS 1
#endif
#ifndef SERVOS
#define SERVOS 2
#endif

#include "interrupt-thread.h"

enum { OK = 0, SERVO_OFF = 14, NO_SUCH_NODE = 26, NO_SUCH_SLOT = 31, NO_SUCH_CARD = 905 };
enum { STOPPED = 0, CRUISING = 2 };
enum { POSITION_MODE = 1, SERVO_ON = 1 << 8, TARGET_REACHED = 1 << 10 };
enum { B01 = 0x70, SERVO_A2 = 0x04020192, DELTA = 477, PULSES_PER_TURN = 1280000 };

typedef struct {
  int32_t position, origin, target, speed;
  double started;
  uint16_t on, moves;
} servo;

static servo servos[CARDS][SERVOS];
static int opened, booted[CARDS];
static atomic_int inside, overlaps, boot_held;

#ifdef COUNT_OVERLAPS
static void leave(int *unused) { inside--; }
static int enter(void) {
  if (inside++ > 0) overlaps++;
  for (double until = seconds_now() + 5e-6; seconds_now() < until;) {}
  return 0;
}
#define ENTER __attribute__((cleanup(leave))) int entered = enter()
#else
#define ENTER (void)inside
#endif

DMC_EXPORT int32_t stand_in_overlaps(void) { return overlaps; }
DMC_EXPORT void stand_in_hold_boot(int32_t ms) { boot_held = ms; }

static servo *caught_up(servo *axis) {
  if (axis->speed == 0) return axis;
  double travelled = axis->speed * (seconds_now() - axis->started);
  int arrived = fabs(travelled) >= fabs((double)axis->target - axis->origin);
  axis->position = arrived ? axis->target : (int32_t)(axis->origin + travelled);
  if (arrived) axis->speed = 0;
  return axis;
}

static int16_t move(servo *axis, int32_t target, int32_t speed) {
  if (!axis->on) return SERVO_OFF;
  axis->origin = axis->position;
  axis->target = target;
  axis->speed = target < axis->position ? -speed : speed;
  axis->started = seconds_now();
  axis->moves++;
  return OK;
}

static void stop(servo *axis) {
  axis->target = axis->position;
  axis->speed = 0;
}

// Each defines a function that checks its address, runs `body` and succeeds.
#define CARD(name, body, ...)                                                                      \
  int16_t DMC_CALL _DMC_01_##name(uint16_t card, ##__VA_ARGS__) {                                  \
    ENTER;                                                                                         \
    if (!opened || card >= CARDS) return NO_SUCH_CARD;                                             \
    body;                                                                                          \
    return OK;                                                                                     \
  }
#define AXIS(name, body, ...)                                                                      \
  CARD(name, {                                                                                     \
    if (node < 1 || node > SERVOS) return NO_SUCH_NODE;                                            \
    if (slot != 0) return NO_SUCH_SLOT;                                                            \
    __attribute__((unused)) servo *axis = caught_up(&servos[card][node - 1]);                      \
    body;                                                                                          \
  }, uint16_t node, uint16_t slot, ##__VA_ARGS__)
#define MOVE(name, target)                                                                         \
  AXIS(name, return move(axis, target, top), int32_t to, int32_t start, int32_t top, double up,    \
       double down)

int16_t DMC_CALL _DMC_01_open(int16_t *count) {
  ENTER;
  opened = 1;
  *count = CARDS;
  return OK;
}

void DMC_CALL _DMC_01_close(void) {
  ENTER;
  end_interrupts();
  opened = 0;
}

static void boot(uint16_t card) {
  // A DLL may use most of the 1 MiB of stack that Windows gives a thread.
  volatile char firmware[512 * 1024];
  for (size_t i = sizeof firmware; i > 0; i -= 1024) firmware[i - 1] = 1;
  while (boot_held-- > 0) sleep_one_ms();
  booted[card] = 1;
}

static void reset(uint16_t card) {
  wait_for_callback();
  memset(servos[card], 0, sizeof servos[card]);
  booted[card] = 0;
}

CARD(get_CardNo_seq, *number = card, uint16_t *number)
CARD(pci_initial, boot(card))
CARD(check_card_running, *running = booted[card], uint16_t *running)
CARD(get_card_version, *version = B01, uint16_t *version)
CARD(initial_bus, )
CARD(start_ring, , uint8_t ring)
CARD(get_device_table, *nodes = (1 << SERVOS) - 1, uint16_t *nodes)
CARD(get_node_table, (memset(nodes, 0, 16), *nodes = (1 << SERVOS) - 1), uint32_t *nodes)
CARD(check_nodeno, *exists = node >= 1 && node <= SERVOS && slot == 0, uint16_t node, uint16_t slot,
     uint16_t *exists)
CARD(master_alm_code, *code = 0, uint16_t *code)
CARD(link_interrupt, set_handler(card, handler), dmc_callback handler)
CARD(reset_card, reset(card))

AXIS(get_devicetype, (*type = SERVO_A2, *vendor = DELTA), uint32_t *type, uint32_t *vendor)
AXIS(get_slave_version, *version = 1, uint16_t *version)
AXIS(ipo_set_svon, (stop(axis), axis->on = on), uint16_t on)
// These servos never have an alarm.
AXIS(set_ralm, )
AXIS(get_alm_code, *code = 0, uint32_t *code)
AXIS(slave_error, *count = 0, uint16_t *count)
AXIS(get_soft_limit_status, *positive = *negative = 0, uint16_t *positive, uint16_t *negative)

MOVE(start_ta_move, to)
MOVE(start_sa_move, to)
MOVE(start_tr_move, axis->position + to)
MOVE(start_sr_move, axis->position + to)
AXIS(emg_stop, stop(axis))
AXIS(sd_stop, stop(axis), double time)
AXIS(sd_abort, stop(axis), double time)
// No move ever waits: a new one replaces the one that runs.
AXIS(command_buf_clear, )

AXIS(get_position, *position = axis->position, int32_t *position)
AXIS(get_command, *position = axis->position, int32_t *position)
AXIS(get_target_pos, *position = axis->target, int32_t *position)
AXIS(get_current_speed, *speed = axis->speed, int32_t *speed)
AXIS(get_current_speed_rpm, *tenths = axis->speed * 600.0 / PULSES_PER_TURN, int32_t *tenths)
AXIS(get_torque, *torque = 0, int16_t *torque)
AXIS(get_buffer_length, *length = 0, uint16_t *length)
AXIS(motion_cnt, *sent = *taken = axis->moves, uint16_t *sent, uint16_t *taken)
AXIS(motion_done, *stage = axis->speed ? CRUISING : STOPPED, uint16_t *stage)
AXIS(motion_status,
     *status = POSITION_MODE | (axis->on ? SERVO_ON : 0) | (axis->speed ? 0 : TARGET_REACHED),
     uint32_t *status)
