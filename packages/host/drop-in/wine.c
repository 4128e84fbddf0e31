// Wine's Winsock has no Unix sockets, but its programs are Linux processes, and can ask the kernel.
#include "wine.h"

#include <stdint.h>
#include <string.h>
#define WIN32_LEAN_AND_MEAN
#include <windows.h>

#include "generated/protocol.h"
#include "socket-path.h"

// Linux's numbers on x86-64.
enum { READ = 0, CLOSE = 3, SOCKET = 41, CONNECT = 42, SENDTO = 44, SETSOCKOPT = 54, GETSOCKOPT = 55, GETEUID = 107 };
enum { UNIX_FAMILY = 1, STREAM_CLOSED_ON_EXEC = 0x80001, NO_SIGNAL = 0x4000, INTERRUPTED = -4 };
enum { SOCKET_LEVEL = 1, PEER_CREDENTIALS = 17, RECEIVE_TIMEOUT = 20, SEND_TIMEOUT = 21 };

static intptr_t kernel(intptr_t number, intptr_t a, intptr_t b, intptr_t c, intptr_t d, intptr_t e) {
  intptr_t result = -1;
#ifdef __x86_64__
  do {
    register intptr_t r10 __asm__("r10") = d, r8 __asm__("r8") = e, r9 __asm__("r9") = 0;
    __asm__ volatile("syscall"
                     : "=a"(result)
                     : "a"(number), "D"(a), "S"(b), "d"(c), "r"(r10), "r"(r8), "r"(r9)
                     : "rcx", "r11", "memory");
  } while (result == INTERRUPTED);
#endif
  return result;
}

static bool is_wine_on_linux(void) {
  void(__cdecl * describe)(const char **system, const char **release) =
      (void *)GetProcAddress(GetModuleHandleW(L"ntdll.dll"), "wine_get_host_version");
  const char *system = "", *release;
  if (describe) describe(&system, &release);
  return strcmp(system, "Linux") == 0;
}

int wine_connect(const char *name, bool patient) {
  if (!is_wine_on_linux()) return -1;
  struct { uint16_t family; char path[108]; } address = {UNIX_FAMILY, ""};
  struct { uint32_t pid, user, group; } peer = {0};
  uint32_t user = kernel(GETEUID, 0, 0, 0, 0, 0), size = sizeof peer;
  int64_t limit[2] = {patient ? 0 : DMC_TIMEOUT_MS / 1000, 0};
  int socket = kernel(SOCKET, UNIX_FAMILY, STREAM_CLOSED_ON_EXEC, 0, 0, 0);
  kernel(SETSOCKOPT, socket, SOCKET_LEVEL, RECEIVE_TIMEOUT, (intptr_t)limit, sizeof limit);
  kernel(SETSOCKOPT, socket, SOCKET_LEVEL, SEND_TIMEOUT, (intptr_t)limit, sizeof limit);
  if (socket_path(address.path, sizeof address.path, name, user) &&
      kernel(CONNECT, socket, (intptr_t)&address, sizeof address, 0, 0) == 0 &&
      kernel(GETSOCKOPT, socket, SOCKET_LEVEL, PEER_CREDENTIALS, (intptr_t)&peer, (intptr_t)&size) == 0 &&
      peer.user == user)
    return socket;
  wine_close(socket);
  return -1;
}

size_t wine_write(int socket, const void *bytes, size_t length) {
  intptr_t moved = kernel(SENDTO, socket, (intptr_t)bytes, length, NO_SIGNAL, 0);
  return moved < 0 ? 0 : moved;
}

size_t wine_read(int socket, void *into, size_t room) {
  intptr_t moved = kernel(READ, socket, (intptr_t)into, room, 0, 0);
  return moved < 0 ? 0 : moved;
}

void wine_close(int socket) { kernel(CLOSE, socket, 0, 0, 0, 0); }
