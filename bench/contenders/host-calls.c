// Times calls through the drop-in. Each line of input names a call and a count; the answer is in ns.
// Usage: host-calls DROP_IN LIBRARY ECHO_ADDRESS
#include <dlfcn.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <time.h>
#include <unistd.h>

typedef int16_t (*getter)(uint16_t, uint16_t, uint16_t, int32_t *);

static getter open_library(const char *path) {
  void *library = dlopen(path, RTLD_NOW);
  ((int16_t(*)(int16_t *))dlsym(library, "_DMC_01_open"))(&(int16_t){0});
  return dlsym(library, "_DMC_01_get_position");
}

static double now_ns(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return now.tv_sec * 1e9 + now.tv_nsec;
}

int main(int argc, char **argv) {
  getter host = open_library(argv[1]), in_process = open_library(argv[2]);
  struct sockaddr_un address = {.sun_family = AF_UNIX};
  strcpy(address.sun_path, argv[3]);
  int line = socket(AF_UNIX, SOCK_STREAM, 0);
  if (connect(line, (struct sockaddr *)&address, sizeof address)) return 1;

  char way[16], message[26] = {0};
  for (int count; scanf("%15s %d", way, &count) == 2; fflush(stdout)) {
    getter call = !strcmp(way, "echo") ? NULL : !strcmp(way, "host") ? host : in_process;
    int32_t position;
    double start = now_ns();
    for (int i = 0; i < count; i++) {
      if (call ? call(0, 1, 0, &position)
               : write(line, message, sizeof message) < 0 || read(line, message, sizeof message) < 0)
        return 1;
    }
    printf("%f\n", (now_ns() - start) / count);
  }
}
