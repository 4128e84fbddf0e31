// Lets a 64-bit program under Wine reach a host that runs on Linux itself.
#pragma once
#include <stdbool.h>
#include <stddef.h>

// Gives a socket, or a negative number if there is no such host or this is not Wine on Linux.
int wine_connect(const char *name, bool patient);
size_t wine_write(int socket, const void *bytes, size_t length);
size_t wine_read(int socket, void *into, size_t room);
void wine_close(int socket);
