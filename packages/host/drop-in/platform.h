// What linux.c and windows.c each provide.
#pragma once
#include <stdbool.h>
#include <stddef.h>

typedef struct line line;

// NULL if no host of this name runs. A patient line waits for ever.
line *line_open(const char *name, bool patient);
// Each gives how many bytes it moved, or 0 if the host has gone or is too late.
size_t line_write(line *it, const void *bytes, size_t length);
size_t line_read(line *it, void *into, size_t room);
void line_close(line *it);

// Fair, since some programs have a thread that polls without a pause: whoever waits holds a
// turnstile, at which the thread that has just left must queue.
void lock(void);
void unlock(void);
bool start_thread(void *(*run)(void *), void *context);

// Takes a line in UTF-8.
void show_notice(const char *text);

long process_id(void);
// Each writes UTF-8 with a final 0, and tells whether that fitted.
bool program_path(char *into, size_t room);
bool to_utf8(const char *text, char *into, size_t room);
