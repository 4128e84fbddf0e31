// What the generated exports are made of.
#pragma once
#include <stddef.h>
#include <stdint.h>

#ifdef _WIN32
#define DMC_EXPORT __declspec(dllexport)
#define DMC_CALL __stdcall
#else
#define DMC_EXPORT __attribute__((visibility("default")))
#define DMC_CALL
#endif

typedef void(DMC_CALL *dmc_callback)(uint16_t card, uint16_t node);

typedef struct {
  enum { NO_MORE, A_VALUE, AN_INPUT, AN_OUTPUT, A_SHORT_OUTPUT, A_TEXT, A_HANDLER } kind;
  void *data;
  size_t element_bytes;
  // A product of arguments, whose size in bytes could overflow an integer.
  double count;
} argument;

#define VALUE(name) {A_VALUE, &name, sizeof name, 1}
#define ARRAY_IN(name, count) {AN_INPUT, name, sizeof *name, count}
#define ARRAY_OUT(name, count) {AN_OUTPUT, name, sizeof *name, count}
// An output of which only the first element is touched in the caller's memory.
#define FIRST_OUT(name, count) {A_SHORT_OUTPUT, name, sizeof *name, count}
#define TEXT_IN(name) {A_TEXT, (void *)name, 1, 0}
#define HANDLER(name) {A_HANDLER, &name, 1, 1}
#define END {NO_MORE, NULL, 0, 0}

int16_t forward(uint32_t code, const argument *arguments);
int16_t forward_open(uint32_t code, const argument *arguments);
int16_t forward_close(uint32_t code, const argument *arguments);
// For a function that needs no card, and so works before `open` too.
int16_t forward_anytime(uint32_t code, const argument *arguments);
int16_t refuse_unknown_length(const char *symbol);
