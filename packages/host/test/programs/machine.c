// A machine program as they are written for Delta's library: it knows nothing of hosts.
// With the argument "jog" it starts an axis, says so, and waits to be killed.
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>

#include "../../../../test/native/generated/pci_dmc.h"

#ifdef _WIN32
#include <windows.h>
#define THREAD(name) DWORD WINAPI name(void *context)
typedef HANDLE thread;
#define START(it, run, context) (it = CreateThread(NULL, 0, run, context, 0, NULL))
#define JOIN(it) WaitForSingleObject(it, INFINITE)
#else
#include <pthread.h>
#include <unistd.h>
#define Sleep(ms) usleep(1000 * (ms))
#define THREAD(name) void *name(void *context)
typedef pthread_t thread;
#define START(it, run, context) pthread_create(&it, NULL, run, context)
#define JOIN(it) pthread_join(it, NULL)
#endif

#define MUST(call) do { int status = (call); if (status) printf("%s: %d\n", #call, status), exit(1); } while (0)

static uint16_t card;
static atomic_int interrupts, position_in_handler;

static void DMC_CALL on_interrupt(uint16_t from, uint16_t node) {
  int32_t command;
  MUST(_DMC_01_get_command(from, node, 0, &command));
  position_in_handler = command;
  interrupts++;
}

static void wait_for(uint16_t node, int32_t target) {
  uint16_t stage;
  int32_t command;
  do {
    Sleep(2);
    MUST(_DMC_01_motion_done(card, node, 0, &stage));
    MUST(_DMC_01_get_command(card, node, 0, &command));
  } while (stage != 0 || command != target);
}

// Each thread has an axis, and would wait for ever if it got another thread's replies.
static THREAD(shuttle) {
  uint16_t node = (uintptr_t)context;
  for (int32_t target = -1000 * node; target <= 1000 * node; target += 2000 * node) {
    MUST(_DMC_01_start_ta_move(card, node, 0, target, 0, 200000, 0.01, 0.01));
    wait_for(node, target);
  }
  return 0;
}

int main(int argc, char **argv) {
  setbuf(stdout, NULL);
  int32_t x = 0, y = 0;
  int16_t cards = -1;
  _misc_app_get_circle_endpoint(100, 0, 0, 0, 90, &x, &y);
  int16_t opened = _DMC_01_open(&cards);
  printf("open %d, cards %d, circle %d %d\n", opened, cards, x, y);
  if (cards == 0) return printf("boot %d\n", _DMC_01_pci_initial(0)), 0;

  MUST(_DMC_01_get_CardNo_seq(0, &card));
  MUST(_DMC_01_pci_initial(card));
  MUST(_DMC_01_initial_bus(card));
  MUST(_DMC_01_start_ring(card, 0));
  for (uint16_t node = 1; node <= 3; node++) MUST(_DMC_01_ipo_set_svon(card, node, 0, 1));
  if (argc > 1) {
    MUST(_DMC_01_tv_move(card, 1, 0, 0, 1000, 0.02, 0));
    printf("jogging\n");
    for (;;) Sleep(1000);
  }

  // Some programs pass one word here, and not four.
  uint32_t table[2] = {0, 77};
  MUST(_DMC_01_get_node_table(card, table));
  printf("nodes %x, beside them %u\n", table[0], table[1]);
  printf("absent node %d, null %d\n", _DMC_01_set_ralm(card, 20, 0), _DMC_01_get_position(card, 1, 0, NULL) != 0);

  thread threads[3];
  for (uintptr_t i = 0; i < 3; i++) START(threads[i], shuttle, (void *)(i + 1));
  for (int i = 0; i < 3; i++) JOIN(threads[i]);

  MUST(_DMC_01_link_interrupt(card, on_interrupt));
  MUST(_DMC_01_int_enable(card, 1));
  MUST(_DMC_01_set_int_factor(card, 1, 1));
  uint16_t nodes[] = {1, 2}, slots[] = {0, 0};
  MUST(_DMC_01_start_ta_move_xy(card, nodes, slots, -500, 700, 0, 200000, 0.01, 0.01));
  wait_for(2, 700);
  while (!interrupts) Sleep(2);
  printf("interrupt at %d\n", position_in_handler);

  MUST(_DMC_01_reset_card(card));
  _DMC_01_close();
  printf("after closing %d\n", _DMC_01_set_ralm(card, 1, 0));
}
