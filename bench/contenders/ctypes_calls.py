"""Times calls through ctypes. Each line of input names a call and a count; the answer is in ns."""

import sys
from ctypes import CDLL, POINTER, byref, c_double, c_int16, c_int32, c_uint16
from time import perf_counter_ns

library = CDLL(sys.argv[1])
library._DMC_01_open(byref(c_int16()))
ADDRESS = [c_uint16] * 3


def get_position(count: int) -> None:
    call = library._DMC_01_get_position
    call.argtypes, call.restype = [*ADDRESS, POINTER(c_int32)], c_int16
    position = c_int32()
    pointer = byref(position)
    total = 0
    for _ in range(count):
        if call(0, 1, 0, pointer) != 0:
            raise RuntimeError("The call failed.")
        total += position.value


def start_tr_move(count: int) -> None:
    call = library._DMC_01_start_tr_move
    call.argtypes, call.restype = [*ADDRESS, *[c_int32] * 3, c_double, c_double], c_int16
    for distance in range(count):
        if call(0, 1, 0, distance, 0, 20_000, 0.1, 0.1) != 0:
            raise RuntimeError("The call failed.")


for line in sys.stdin:
    name, count = line.split()
    start = perf_counter_ns()
    {"getPosition": get_position, "startTrMove": start_tr_move}[name](int(count))
    print((perf_counter_ns() - start) / int(count), flush=True)
