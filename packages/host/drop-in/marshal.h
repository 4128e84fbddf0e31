// Between a call's arguments and the bodies of its request and reply.
#pragma once
#include "forward.h"
#include "frames.h"

// Gives what is wrong with the arguments, or NULL.
const char *put_arguments(frame *request, const argument *arguments);
// Fills the outputs, and gives the status.
int16_t take_reply(const frame *reply, const argument *arguments);
