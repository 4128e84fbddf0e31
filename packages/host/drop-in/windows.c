#include <stdio.h>
#include <stdlib.h>
#include <windows.h>

#include "generated/protocol.h"
#include "platform.h"
#include "wine.h"

struct line {
  HANDLE pipe;
  DWORD limit_ms;
  // In place of the pipe, for a host outside Wine; or -1.
  int socket;
};

static SRWLOCK mutex = SRWLOCK_INIT, turnstile = SRWLOCK_INIT;

static HANDLE open_pipe(const char *name) {
  wchar_t path[512] = L"\\\\.\\pipe\\pci-dmc-";
  DWORD room = 257;
  if (!GetUserNameW(path + wcslen(path), &room)) return INVALID_HANDLE_VALUE;
  wcscat(path, L"-");
  MultiByteToWideChar(CP_ACP, 0, name, -1, path + wcslen(path), DMC_MAX_NAME_LENGTH + 1);
  // Whoever made the pipe may learn who we are, but not act as us.
  DWORD flags = FILE_FLAG_OVERLAPPED | SECURITY_SQOS_PRESENT | SECURITY_IDENTIFICATION;
  HANDLE pipe;
  do pipe = CreateFileW(path, GENERIC_READ | GENERIC_WRITE, 0, NULL, OPEN_EXISTING, flags, NULL);
  while (pipe == INVALID_HANDLE_VALUE && GetLastError() == ERROR_PIPE_BUSY &&
         WaitNamedPipeW(path, DMC_TIMEOUT_MS));
  return pipe;
}

line *line_open(const char *name, bool patient) {
  line *it = malloc(sizeof *it);
  if (!it) return NULL;
  *it = (line){open_pipe(name), patient ? INFINITE : DMC_TIMEOUT_MS, -1};
  if (it->pipe != INVALID_HANDLE_VALUE || (it->socket = wine_connect(name, patient)) >= 0) return it;
  free(it);
  return NULL;
}

static size_t finish(line *it, BOOL done, OVERLAPPED *transfer) {
  if (!done && GetLastError() != ERROR_IO_PENDING) return 0;
  if (!done && WaitForSingleObject(it->pipe, it->limit_ms) != WAIT_OBJECT_0) CancelIo(it->pipe);
  DWORD moved;
  return GetOverlappedResult(it->pipe, transfer, &moved, TRUE) ? moved : 0;
}

size_t line_write(line *it, const void *bytes, size_t length) {
  if (it->socket >= 0) return wine_write(it->socket, bytes, length);
  OVERLAPPED transfer = {0};
  return finish(it, WriteFile(it->pipe, bytes, length, NULL, &transfer), &transfer);
}

size_t line_read(line *it, void *into, size_t room) {
  if (it->socket >= 0) return wine_read(it->socket, into, room);
  OVERLAPPED transfer = {0};
  return finish(it, ReadFile(it->pipe, into, room, NULL, &transfer), &transfer);
}

void line_close(line *it) {
  if (it->socket >= 0) wine_close(it->socket);
  else CloseHandle(it->pipe);
  free(it);
}

void lock(void) {
  AcquireSRWLockExclusive(&turnstile);
  AcquireSRWLockExclusive(&mutex);
  ReleaseSRWLockExclusive(&turnstile);
}

void unlock(void) { ReleaseSRWLockExclusive(&mutex); }

typedef struct {
  void *(*run)(void *);
  void *context;
} job;

static DWORD WINAPI run_job(void *context) {
  job it = *(job *)context;
  free(context);
  it.run(it.context);
  return 0;
}

bool start_thread(void *(*run)(void *), void *context) {
  // The thread may outlast the program's hold on this library.
  HMODULE self;
  DWORD pin = GET_MODULE_HANDLE_EX_FLAG_PIN | GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS;
  GetModuleHandleExW(pin, (LPCWSTR)&mutex, &self);
  job *it = malloc(sizeof *it);
  if (!it) return false;
  *it = (job){run, context};
  HANDLE thread = CreateThread(NULL, 0, run_job, it, 0, NULL);
  if (thread) CloseHandle(thread);
  else free(it);
  return thread != NULL;
}

// A program with a window has no console. A debugger, or DebugView, shows the second copy.
void show_notice(const char *text) {
  fputs(text, stderr);
  wchar_t wide[2048];
  if (MultiByteToWideChar(CP_UTF8, 0, text, -1, wide, ARRAYSIZE(wide))) OutputDebugStringW(wide);
}

long process_id(void) { return GetCurrentProcessId(); }

static bool narrow(const wchar_t *text, char *into, size_t room) {
  return WideCharToMultiByte(CP_UTF8, 0, text, -1, into, room, NULL, NULL) > 0;
}

bool program_path(char *into, size_t room) {
  wchar_t path[MAX_PATH + 1] = {0};
  return GetModuleFileNameW(NULL, path, MAX_PATH) && narrow(path, into, room);
}

bool to_utf8(const char *text, char *into, size_t room) {
  wchar_t wide[DMC_MAX_TEXT_BYTES + 1];
  return MultiByteToWideChar(CP_ACP, 0, text, -1, wide, ARRAYSIZE(wide)) && narrow(wide, into, room);
}
