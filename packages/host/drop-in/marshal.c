#include "marshal.h"

#include <string.h>

static void put(frame *request, const void *bytes, size_t length) {
  memcpy(request->body + request->size, bytes, length);
  request->size += length;
}

static uint32_t bytes_of(const argument *it) {
  return it->count > 0 ? (uint32_t)it->count * it->element_bytes : 0;
}

static uint32_t callers_bytes(const argument *it) {
  return it->kind == A_SHORT_OUTPUT ? it->element_bytes : bytes_of(it);
}

static const char *put_text(frame *request, const char *text) {
  char utf8[DMC_MAX_TEXT_BYTES + 1];
  if (!text || !to_utf8(text, utf8, sizeof utf8)) return "A text is missing or too long.";
  uint32_t length = strlen(utf8);
  put(request, &length, sizeof length);
  put(request, utf8, length);
  return NULL;
}

static const char *put_array(frame *request, const argument *it) {
  // The margin is for the numbers and texts that may follow.
  if (request->size + it->count * it->element_bytes > DMC_MAX_BODY_BYTES - 4 * DMC_MAX_TEXT_BYTES)
    return "An array is too long for a host.";
  uint32_t length = bytes_of(it);
  if (length && !it->data) return "A pointer is null.";
  put(request, &length, sizeof length);
  uint8_t *elements = memset(request->body + request->size, 0, length);
  if (length) memcpy(elements, it->data, callers_bytes(it));
  request->size += length;
  return NULL;
}

const char *put_arguments(frame *request, const argument *arguments) {
  const char *problem = NULL;
  request->size = 0;
  for (const argument *it = arguments; it->kind != NO_MORE && !problem; it++) {
    if (it->kind == A_VALUE) put(request, it->data, it->element_bytes);
    else if (it->kind == A_HANDLER) request->body[request->size++] = *(dmc_callback *)it->data != NULL;
    else if (it->kind == A_TEXT) problem = put_text(request, it->data);
    else problem = put_array(request, it);
  }
  return problem;
}

int16_t take_reply(const frame *reply, const argument *arguments) {
  int16_t status;
  memcpy(&status, reply->body, sizeof status);
  size_t at = sizeof status;
  for (const argument *it = arguments; it->kind != NO_MORE; it++) {
    if ((it->kind != AN_OUTPUT && it->kind != A_SHORT_OUTPUT) || !bytes_of(it)) continue;
    if (at + bytes_of(it) > reply->size) break;
    // Some lengths are assumptions, so only what the library has changed is written.
    uint8_t *output = it->data;
    for (uint32_t i = 0; i < callers_bytes(it); i++)
      if (output[i] != reply->body[at + i]) output[i] = reply->body[at + i];
    at += bytes_of(it);
  }
  return status;
}
