"""A glue dispenser. It takes a System, and so runs on a real card and on the simulator alike."""

from pathlib import Path
from typing import Callable

from pci_dmc import Arc, ArcDirection, Dwell, Line, MachineEvent, MotionError, Output, Segment
from pci_dmc import StateError, System, open_system, simulator

Log = Callable[[str], object]

MACHINE = Path(__file__).with_name("machine.yaml")
TRAVEL_HEIGHT = 0
GLUE_HEIGHT = -40


def make_ready(system: System) -> None:
    """Clears any alarm, and homes what needs it. Z goes first, to lift the needle clear."""
    for axis in map(system.axis, ["z", "x", "y"]):
        if axis.alarm:
            axis.reset_alarm()
        axis.enable()
        if not axis.homed:
            axis.home()
        if axis.name == "z":
            axis.move_to(TRAVEL_HEIGHT)


def glue_part(system: System) -> None:
    """Lays a bead round a slot."""
    xy, z, valve = system.group(["x", "y"]), system.axis("z"), system.output("valve")
    left = ArcDirection.COUNTER_CLOCKWISE
    bead: list[Segment] = [
        Output(valve, True),
        Dwell(seconds=0.1),
        Line(to=(100, 20)),
        Arc(center=(100, 35), angle=180, direction=left),
        Line(to=(40, 50)),
        Arc(center=(40, 35), angle=180, direction=left),
        Output(valve, False),
    ]
    xy.move_to((40, 20))
    z.move_to(GLUE_HEIGHT)
    xy.follow(bead, velocity=80, deviation=0.05)
    z.move_to(TRAVEL_HEIGHT)


def glue_parts(system: System, count: int, log: Log) -> None:
    """Glues a part for each press of the start button. After a fault, the next press tries again."""
    start, done = system.input("start"), 0
    while done < count:
        start.wait_for(False)
        start.wait_for(True)
        try:
            make_ready(system)
            glue_part(system)
            done += 1
            log(f"Part {done} is done.")
        except MotionError as error:
            log(str(error))


def run_dispenser(system: System, parts: int, log: Log) -> None:
    def mind_door(event: MachineEvent) -> None:
        # The door's interlock pauses the machine and shuts the valve. Going on is our choice.
        if event.kind == "interlock":
            log("The door is open.")
        elif event.kind == "interlock-cleared":
            log("The door is shut.")
            try:
                system.resume()
            except StateError as error:
                log(str(error))

    stop_listening = system.on_event(mind_door)
    try:
        glue_parts(system, parts, log)
    finally:
        stop_listening()


if __name__ == "__main__":
    with simulator(MACHINE, time="fast") as sim, open_system(sim) as dispenser:
        # An operator who presses start, and opens the door once.
        sim.clock.after(100, lambda: sim.input("start").set(True))
        sim.clock.after(6000, lambda: sim.input("door-open").set(True))
        sim.clock.after(9000, lambda: sim.input("door-open").set(False))
        run_dispenser(dispenser, 1, print)
