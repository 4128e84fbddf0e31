"""Times Python's machine layer. Each line of input names a part and a count; the answer is in ns."""

import math
import socket
import sys
from pathlib import Path
from time import perf_counter_ns

from pci_dmc import Line, connect, open_system, simulator

sys.path.insert(0, str(Path(__file__).parents[2] / "examples/dispenser"))
from dispenser import MACHINE, make_ready, run_dispenser

name, echo_address = sys.argv[1:]
axis = open_system(connect(name, "watch")).axes[0]
line = socket.socket(socket.AF_UNIX)
line.connect(echo_address)


def echo(count):
    message = bytes(38)
    start = perf_counter_ns()
    for _ in range(count):
        line.sendall(message)
        line.recv(64)
    return (perf_counter_ns() - start) / count


def position(count):
    start = perf_counter_ns()
    for _ in range(count):
        axis.position
    return (perf_counter_ns() - start) / count


def for_each_simulated_second(system, work):
    start, start_ms = perf_counter_ns(), system.clock.now()
    work()
    return (perf_counter_ns() - start) / ((system.clock.now() - start_ms) / 1000)


def stream(count):
    """Lines of 0.05 mm round a circle of radius 50 mm."""
    with simulator(MACHINE, time="fast") as sim, open_system(sim) as system:
        make_ready(system)
        xy = system.group(["x", "y"])
        xy.move_to((150, 100))
        angles = (i / 1000 for i in range(1, count + 1))
        lines = (Line(to=(100 + 50 * math.cos(it), 100 + 50 * math.sin(it))) for it in angles)
        start = perf_counter_ns()
        xy.follow(lines, velocity=100, deviation=0.02)
        return (perf_counter_ns() - start) / count


def dispenser(parts):
    with simulator(MACHINE, time="fast") as sim, open_system(sim) as system:
        start = sim.input("start")
        sim.clock.every(250, lambda: start.set(not start.value))
        return for_each_simulated_second(system, lambda: run_dispenser(system, parts, str))


for order in sys.stdin:
    part, count = order.split()
    print(globals()[part](int(count)), flush=True)
