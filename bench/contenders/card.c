// The library that every contender calls: the stand-in card with 16 cards of 12 servos. Its
// relative move only stores the target, because any time spent in C would flatter a wrapper.
#define CARDS 16
#define SERVOS 12

#include "../../test/native/generated/pci_dmc.h"

#define _DMC_01_start_tr_move timed_start_tr_move
#include "../../test/native/c/stand-in-card.c"
#undef _DMC_01_start_tr_move

AXIS(start_tr_move, axis->target = distance, int32_t distance, int32_t start, int32_t top,
     double up, double down)
