// The stand-in card's interrupts. From the first link until closing, a thread calls each card's
// handler every millisecond, with a running number in place of the node, so that order shows.
//
// It is as awkward as a real library may be: closing joins the thread, and linking and resetting
// wait for a callback to return. With -DCARELESS nothing waits and the thread never ends.

static lock callback_lock = UNLOCKED;
static _Atomic(dmc_callback) handlers[CARDS];
static atomic_int interrupting, interrupts_returned;
static thread interrupter;

static THREAD_BODY(raise_interrupts) {
  uint16_t numbers[CARDS] = {0};
  while (interrupting) {
    take_lock(&callback_lock);
    for (uint16_t card = 0; card < CARDS; card++) {
      dmc_callback handler = handlers[card];
      if (!handler) continue;
      handler(card, numbers[card]++);
      interrupts_returned++;
    }
    release_lock(&callback_lock);
    sleep_one_ms();
  }
  return 0;
}

static void wait_for_callback(void) {
#ifndef CARELESS
  take_lock(&callback_lock);
  release_lock(&callback_lock);
#endif
}

static void set_handler(uint16_t card, dmc_callback handler) {
  handlers[card] = handler;
  wait_for_callback();
  if (!atomic_exchange(&interrupting, 1)) start_thread(&interrupter, raise_interrupts);
}

static void end_interrupts(void) {
#ifndef CARELESS
  if (atomic_exchange(&interrupting, 0)) join_thread(interrupter);
#endif
}

DMC_EXPORT int32_t stand_in_interrupts(void) { return interrupts_returned; }
