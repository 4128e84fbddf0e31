// Frames, as docs/protocol.md of pci-dmc describes them. Every supported processor is little-endian.
#pragma once
#include <stdint.h>

#include "generated/protocol.h"
#include "platform.h"

typedef struct {
  uint32_t size, code, tag;
  uint8_t body[];
} frame;

bool send_frame(line *to, const frame *it);
// Reads no further than the frame's end, unless it is the only one that can be on its way.
bool receive_frame(line *from, frame *it, size_t body_room, bool only_one);
