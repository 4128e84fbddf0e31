// The program's session with a host. One lock lets its threads in one at a time.
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "marshal.h"

#define NAME_CHARACTERS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-."
#define NOTICE_BYTES 16384

// A request, and then its reply, with room for a final 0.
static uint32_t memory[(sizeof(frame) + DMC_MAX_BODY_BYTES) / 4 + 1];
static frame *const message = (frame *)memory;

static line *host;
// Counts the sessions, so that a notice of an earlier one calls no handler.
static unsigned session;
static char key[64];
static bool listening;
static dmc_callback handlers[DMC_MAX_CARD + 1];

// By this, pci-dmc's loaders know that this library is not Delta's.
DMC_EXPORT int32_t DMC_CALL pci_dmc_drop_in(void) { return DMC_VERSION; }

// A status has no room for the cause. A program that polls would repeat one for ever.
static void say(const char *format, ...) {
  static char last[1024];
  char text[sizeof last];
  va_list values;
  va_start(values, format);
  vsnprintf(text, sizeof text, format, values);
  va_end(values);
  if (strcmp(text, last) == 0) return;
  char notice[sizeof last + 32];
  snprintf(notice, sizeof notice, "pci-dmc drop-in: %s\n", strcpy(last, text));
  show_notice(notice);
}

static const char *setting(const char *variable, const char *otherwise) {
  const char *value = getenv(variable);
  return value && *value ? value : otherwise;
}

static const char *host_name(void) { return setting("PCI_DMC_HOST", "default"); }

static void hang_up(void) {
  if (host) line_close(host);
  host = NULL;
  session++;
  listening = false;
  memset(handlers, 0, sizeof handlers);
}

// Sends the message and takes the reply in its place. Gives the status for a failure, or 0.
static int16_t exchange(line *over, uint32_t code) {
  message->code = code;
  if (!send_frame(over, message) || !receive_frame(over, message, DMC_MAX_BODY_BYTES, over == host)) {
    say("The host \"%s\" has ended or gives no answer.", host_name());
    if (over == host) hang_up();
    return DMC_STATUS_NO_CARD_FOUND;
  }
  message->body[message->size] = 0;
  if (!message->code) return 0;
  say("%s", message->body);
  if (message->code == DMC_FAILURE_CONTROL_TAKEN || message->code == DMC_FAILURE_WATCH_ONLY)
    return DMC_STATUS_LIBRARY_IN_USE;
  return message->code == DMC_FAILURE_LOST ? DMC_STATUS_NO_CARD_FOUND : DMC_STATUS_CARD_LIBRARY_FUNCTION;
}

static const char *program_name(char *path, size_t room) {
  if (!program_path(path, room)) return "a program";
  const char *name = path;
  for (char *at = path; *at; at++) {
    if (*at == '/' || *at == '\\') name = at + 1;
    // It goes into JSON.
    else if (*at == '"' || (unsigned char)*at < ' ') *at = '_';
  }
  return name;
}

static int16_t say_hello(line *over, const char *role, bool opening) {
  char path[1024];
  message->size = sprintf((char *)message->body,
      "{\"version\":%d,\"role\":\"%s\",\"key\":\"%s\",\"pid\":%ld,\"label\":\"%s\",\"silenceMs\":%d,\"dropIn\":%s}",
      DMC_VERSION, role, key, process_id(), program_name(path, sizeof path),
      atoi(setting("PCI_DMC_SILENCE_MS", "0")), opening ? "true" : "false");
  return exchange(over, DMC_MESSAGE_HELLO);
}

// Leaves `host` null if none runs, or if it refuses. A host logs each session that is `opening`.
static int16_t begin_session(const char *role, bool opening) {
  const char *name = host_name();
  bool valid = strlen(name) <= DMC_MAX_NAME_LENGTH && !name[strspn(name, NAME_CHARACTERS)];
  if (!valid || !(host = line_open(name, false))) {
    say("This is not Delta's library, and no host named \"%s\" runs. Start one: dmc --sim serve", name);
    return 0;
  }
  snprintf(key, sizeof key, "%ld-%ld-%u", process_id(), (long)time(NULL), session);
  int16_t status = say_hello(host, role, opening);
  if (status) hang_up();
  return status;
}

typedef struct {
  line *notices;
  unsigned session;
} listener;

// Ends when the host closes the line, which it does with the session.
static void *call_handlers(void *context) {
  listener *self = context;
  uint32_t room[(sizeof(frame) + NOTICE_BYTES) / 4];
  frame *notice = (frame *)room;
  while (receive_frame(self->notices, notice, NOTICE_BYTES, false)) {
    uint16_t source[2];
    memcpy(source, notice->body, sizeof source);
    if (notice->code != DMC_NOTICE_INTERRUPT || source[0] > DMC_MAX_CARD) continue;
    lock();
    dmc_callback handler = self->session == session ? handlers[source[0]] : NULL;
    unlock();
    if (handler) handler(source[0], source[1]);
  }
  line_close(self->notices);
  free(self);
  return NULL;
}

static bool listen_for_interrupts(void) {
  listener *it = listening ? NULL : malloc(sizeof *it);
  if (!it) return listening;
  *it = (listener){line_open(host_name(), true), session};
  listening = it->notices && !say_hello(it->notices, "notices", false) && start_thread(call_handlers, it);
  if (listening) return true;
  if (it->notices) line_close(it->notices);
  free(it);
  return false;
}

static int16_t call(uint32_t code, const argument *arguments) {
  if (!host) return DMC_STATUS_NO_CARD_FOUND;
  const char *problem = put_arguments(message, arguments);
  if (problem) return say("%s", problem), DMC_STATUS_CONTROL_VALUE;
  int16_t failure = exchange(host, code);
  return failure ? failure : take_reply(message, arguments);
}

int16_t forward(uint32_t code, const argument *arguments) {
  lock();
  int16_t status = call(code, arguments);
  if (!status && arguments[0].kind != NO_MORE && arguments[1].kind == A_HANDLER) {
    uint16_t card = *(uint16_t *)arguments[0].data;
    if (!listen_for_interrupts()) status = DMC_STATUS_LIBRARY_IN_USE;
    else if (card <= DMC_MAX_CARD) handlers[card] = *(dmc_callback *)arguments[1].data;
  }
  unlock();
  return status;
}

int16_t forward_open(uint32_t code, const argument *arguments) {
  for (const argument *count = arguments; count->kind != NO_MORE; count++)
    if (count->kind == AN_OUTPUT && count->data) memset(count->data, 0, count->element_bytes);
  lock();
  int16_t status = 0;
  if (!host && !(status = begin_session(setting("PCI_DMC_ROLE", "control"), true)) && host) {
    bool simulated = strstr((char *)message->body, "\"simulated\":true");
    say("This is not Delta's library. Calls go to the host \"%s\", which has %s.", host_name(),
        simulated ? "a simulator" : "a real card");
  }
  if (host) status = call(code, arguments);
  unlock();
  return status;
}

int16_t forward_close(uint32_t code, const argument *arguments) {
  lock();
  call(code, arguments);
  hang_up();
  unlock();
  return 0;
}

int16_t forward_anytime(uint32_t code, const argument *arguments) {
  lock();
  bool visiting = !host;
  if (visiting) begin_session("watch", false);
  int16_t status = call(code, arguments);
  if (visiting) hang_up();
  unlock();
  return status;
}

int16_t refuse_unknown_length(const char *symbol) {
  lock();
  say("%s has a buffer of unknown length, so it cannot be sent to a host.", symbol);
  unlock();
  return DMC_STATUS_CARD_LIBRARY_FUNCTION;
}
