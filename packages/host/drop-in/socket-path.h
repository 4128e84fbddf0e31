#pragma once
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

// Where a host on Linux listens. Tells whether the path fitted.
static inline bool socket_path(char *into, size_t room, const char *name, unsigned user) {
  const char *folder = getenv("PCI_DMC_HOST_DIR");
  int length = folder && *folder ? snprintf(into, room, "%s/%s.sock", folder, name)
                                 : snprintf(into, room, "/tmp/pci-dmc-%u/%s.sock", user, name);
  return length > 0 && (size_t)length < room;
}
