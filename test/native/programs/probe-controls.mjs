// The probe's own functions, from a library that koffi has loaded.
export function probeControls(library) {
  const takeCalls = library.func('const char *probe_take_calls()');
  return {
    takeCalls: () => JSON.parse(takeCalls()),
    setStatus: library.func('void probe_set_status(int32_t)'),
    setPattern: library.func('void probe_set_pattern(double, double)'),
    interrupt: library.func('void probe_interrupt(uint16_t, uint16_t)'),
  };
}
