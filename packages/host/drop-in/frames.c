#include "frames.h"

bool send_frame(line *to, const frame *it) {
  size_t length = sizeof *it + it->size;
  for (size_t sent = 0, moved; sent < length; sent += moved)
    if (!(moved = line_write(to, (const char *)it + sent, length - sent))) return false;
  return true;
}

bool receive_frame(line *from, frame *it, size_t body_room, bool only_one) {
  size_t room = sizeof *it + body_room, wanted = sizeof *it;
  for (size_t held = 0; held < wanted;) {
    size_t moved = line_read(from, (char *)it + held, (only_one ? room : wanted) - held);
    if (!moved) return false;
    if ((held += moved) < sizeof *it) continue;
    if (it->size > body_room) return false;
    wanted = sizeof *it + it->size;
  }
  return true;
}
