// The working parts of the probe. ../generated/probe.c says how to use it.
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define MAX_ELEMENTS 1024
#define EACH(i, count) for (uint64_t i = 0; i < (uint64_t)(count) && i < MAX_ELEMENTS; i++)

static char *calls;
static size_t length, capacity;
static int16_t status;
static double pattern_base = -1, pattern_step = -1;
static dmc_callback last_callback;

static void append(const char *text) {
  size_t added = strlen(text);
  if (length + added >= capacity) calls = realloc(calls, capacity = 2 * (length + added) + 1);
  if (!calls) abort();
  memcpy(calls + length, text, added + 1);
  length += added;
}

// Starts a JSON value, with a comma unless it is the first of its list.
static void begin_value(const char *text) {
  if (length == 0) append("[");
  if (calls[length - 1] != '[') append(",");
  append(text);
}

static void begin_call(const char *symbol) {
  begin_value("{\"symbol\":\"");
  append(symbol);
  append("\",\"args\":[");
}

static int16_t end_call(void) {
  append("]}");
  return status;
}

// A double holds every value of every type of the API, and 17 digits hold every double.
static void record_number(double value) {
  char text[40];
  snprintf(text, sizeof text, isfinite(value) ? "%.17g" : "\"%g\"", value);
  begin_value(text);
}

static inline void record_output(void) { begin_value("\"out\""); }

static inline void record_callback(dmc_callback callback) {
  last_callback = callback;
  begin_value(callback ? "\"callback\"" : "null");
}

// Bytes above 127 stay as they came: UTF-8, or on Windows the system's code page.
static inline void record_text(const char *text) {
  begin_value(text ? "\"" : "null");
  if (!text) return;
  for (; *text; text++) {
    char piece[8];
    int escaped = *text == '"' || *text == '\\' || (unsigned char)*text < ' ';
    snprintf(piece, sizeof piece, escaped ? "\\u%04x" : "%c", (unsigned char)*text);
    append(piece);
  }
  append("\"");
}

#define RECORD_LIST(list, count)                                                                   \
  do {                                                                                             \
    begin_value(list ? "[" : "null");                                                              \
    if (!list) break;                                                                              \
    EACH(i, count) record_number(list[i]);                                                         \
    append("]");                                                                                   \
  } while (0)

#define PATTERN(position, i) (pattern_base + pattern_step * (16.0 * (position) + (double)(i)))
#define FILL(list, position, count) EACH(i, count) list[i] = (int64_t)PATTERN(position, i)
#define FILL_FLOATS(list, position, count) EACH(i, count) list[i] = PATTERN(position, i) + 0.5

DMC_EXPORT const char *probe_take_calls(void) {
  append(length == 0 ? "[]" : "]");
  length = 0;
  return calls;
}

DMC_EXPORT void probe_set_status(int32_t value) { status = (int16_t)value; }

DMC_EXPORT void probe_set_pattern(double base, double step) {
  pattern_base = base;
  pattern_step = step;
}

DMC_EXPORT void probe_interrupt(uint16_t card, uint16_t node) {
  if (last_callback) last_callback(card, node);
}
