#define _GNU_SOURCE
#include <errno.h>
#include <pthread.h>
#include <stdio.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/time.h>
#include <sys/un.h>
#include <unistd.h>

#include "generated/protocol.h"
#include "platform.h"
#include "socket-path.h"

struct line {
  int socket;
};

static pthread_mutex_t mutex = PTHREAD_MUTEX_INITIALIZER, turnstile = PTHREAD_MUTEX_INITIALIZER;
// The line whose end tells the host of this process's death.
static line *watched;

// A forked child that kept the socket would hide its parent's death.
static void let_go_in_child(void) {
  mutex = turnstile = (pthread_mutex_t)PTHREAD_MUTEX_INITIALIZER;
  if (!watched) return;
  close(watched->socket);
  watched->socket = -1;
}

__attribute__((constructor)) static void prepare_for_forks(void) {
  pthread_atfork(NULL, NULL, let_go_in_child);
}

static bool reach_own_host(int socket, const char *name) {
  struct sockaddr_un address = {.sun_family = AF_UNIX};
  struct ucred peer;
  socklen_t size = sizeof peer;
  return socket_path(address.sun_path, sizeof address.sun_path, name, geteuid()) &&
         connect(socket, (struct sockaddr *)&address, sizeof address) == 0 &&
         getsockopt(socket, SOL_SOCKET, SO_PEERCRED, &peer, &size) == 0 && peer.uid == geteuid();
}

line *line_open(const char *name, bool patient) {
  line *it = malloc(sizeof *it);
  if (!it) return NULL;
  it->socket = socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0);
  struct timeval limit = {.tv_sec = patient ? 0 : DMC_TIMEOUT_MS / 1000};
  setsockopt(it->socket, SOL_SOCKET, SO_RCVTIMEO, &limit, sizeof limit);
  setsockopt(it->socket, SOL_SOCKET, SO_SNDTIMEO, &limit, sizeof limit);
  if (!reach_own_host(it->socket, name)) return line_close(it), NULL;
  return patient ? it : (watched = it);
}

size_t line_write(line *it, const void *bytes, size_t length) {
  ssize_t moved = TEMP_FAILURE_RETRY(send(it->socket, bytes, length, MSG_NOSIGNAL));
  return moved < 0 ? 0 : moved;
}

size_t line_read(line *it, void *into, size_t room) {
  ssize_t moved = TEMP_FAILURE_RETRY(recv(it->socket, into, room, 0));
  return moved < 0 ? 0 : moved;
}

void line_close(line *it) {
  if (it == watched) watched = NULL;
  close(it->socket);
  free(it);
}

void lock(void) {
  pthread_mutex_lock(&turnstile);
  pthread_mutex_lock(&mutex);
  pthread_mutex_unlock(&turnstile);
}

void unlock(void) { pthread_mutex_unlock(&mutex); }

bool start_thread(void *(*run)(void *), void *context) {
  pthread_t thread;
  return pthread_create(&thread, NULL, run, context) == 0 && pthread_detach(thread) == 0;
}

void show_notice(const char *text) { fputs(text, stderr); }

long process_id(void) { return getpid(); }

bool program_path(char *into, size_t room) { return to_utf8(program_invocation_name, into, room); }

bool to_utf8(const char *text, char *into, size_t room) {
  return strlen(text) < room && strcpy(into, text);
}
