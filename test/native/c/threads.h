// Threads, a lock and time, alike on Windows and POSIX.
#pragma once

#ifdef _WIN32
#include <windows.h>

typedef HANDLE thread;
typedef SRWLOCK lock;
#define UNLOCKED SRWLOCK_INIT
#define THREAD_BODY(name) DWORD WINAPI name(void *unused)
#define start_thread(handle, body) (*(handle) = CreateThread(NULL, 0, body, NULL, 0, NULL))
#define join_thread(handle) (WaitForSingleObject(handle, INFINITE), CloseHandle(handle))
#define take_lock AcquireSRWLockExclusive
#define release_lock ReleaseSRWLockExclusive
#define sleep_one_ms() Sleep(1)

static inline double seconds_now(void) {
  LARGE_INTEGER count, rate;
  QueryPerformanceCounter(&count);
  QueryPerformanceFrequency(&rate);
  return (double)count.QuadPart / rate.QuadPart;
}

#else
#include <pthread.h>
#include <time.h>
#include <unistd.h>

typedef pthread_t thread;
typedef pthread_mutex_t lock;
#define UNLOCKED PTHREAD_MUTEX_INITIALIZER
#define THREAD_BODY(name) void *name(void *unused)
#define start_thread(handle, body) pthread_create(handle, NULL, body, NULL)
#define join_thread(handle) pthread_join(handle, NULL)
#define take_lock pthread_mutex_lock
#define release_lock pthread_mutex_unlock
#define sleep_one_ms() usleep(1000)

static inline double seconds_now(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return now.tv_sec + now.tv_nsec / 1e9;
}
#endif
