"""Times calls through a host. Each line of input names a call and a count; the answer is in ns."""

import socket
import sys
from ctypes import c_int32
from time import perf_counter_ns

import pci_dmc

name, library, echo_address = sys.argv[1:]
drivers = {"host": pci_dmc.connect(name, "watch"), "inProcess": pci_dmc.load_driver(library)}
pci_dmc.Api(drivers["inProcess"]).open()
line = socket.socket(socket.AF_UNIX)
line.connect(echo_address)


def echo(count: int) -> None:
    message = bytes(26)
    for _ in range(count):
        line.sendall(message)
        line.recv(64)


def get_position(driver: pci_dmc.Driver, count: int) -> None:
    position = (c_int32 * 1)()
    for _ in range(count):
        if driver._DMC_01_get_position(0, 1, 0, position) != 0:
            raise RuntimeError("The call failed.")


for order in sys.stdin:
    way, count = order.split()
    start = perf_counter_ns()
    if way == "echo":
        echo(int(count))
    else:
        get_position(drivers[way], int(count))
    print((perf_counter_ns() - start) / int(count), flush=True)
