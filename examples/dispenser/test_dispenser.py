"""Run it in this folder with `python -m unittest`."""

import math
import unittest
from contextlib import ExitStack

from dispenser import MACHINE, run_dispenser
from pci_dmc import AlarmCode, open_system, simulator


def off_slot(x, y):
    """The slot is all that lies 15 mm from the line between its two centres."""
    return abs(math.hypot(x - max(40, min(100, x)), y - 35) - 15)


class DispenserTest(unittest.TestCase):
    def setUp(self):
        stack = ExitStack()
        self.addCleanup(stack.close)
        self.sim = stack.enter_context(simulator(MACHINE, time="fast"))
        self.system = stack.enter_context(open_system(self.sim))
        self.valve = self.sim.output("valve")
        self.bead, self.log = [], []

    def press_start(self):
        self.sim.input("start").set(False)
        self.sim.clock.after(20, lambda: self.sim.input("start").set(True))

    def glue_one_part(self, points, disturb):
        """Calls `disturb` once the bead has so many points, which are 10 ms apart."""
        x, y = self.sim.axis("x"), self.sim.axis("y")

        def look():
            if self.valve.value:
                # The switches are 10 mm from the start, and 2 mm outside the range.
                self.bead.append((x.position / 1e4 + 8, 8 - y.position / 1e4))
                if len(self.bead) == points:
                    disturb()

        self.addCleanup(self.sim.clock.every(10, look))
        self.press_start()
        run_dispenser(self.system, 1, self.log.append)

    def test_lays_one_whole_bead_though_the_door_opens_on_an_arc(self):
        door, seen = self.sim.input("door-open"), []

        def shut_door():
            seen.append((self.sim.axis("x").moving, self.valve.value))
            door.set(False)

        self.glue_one_part(100, lambda: (door.set(True), self.sim.clock.after(2000, shut_door)))

        self.assertEqual(seen, [(False, False)])
        self.assertEqual(self.log, ["The door is open.", "The door is shut.", "Part 1 is done."])
        self.assertLess(max(off_slot(*point) for point in self.bead), 0.06)
        length = sum(map(math.dist, self.bead, self.bead[1:]))
        self.assertAlmostEqual(length, 120 + 30 * math.pi, delta=0.5)

    def test_shuts_the_valve_and_holds_z_on_an_alarm_and_starts_again_at_the_button(self):
        seen = []

        def start_again():
            seen.append((self.valve.value, self.sim.output("z-brake").value))
            self.press_start()

        def raise_alarm():
            self.sim.axis("z").raise_alarm(AlarmCode.ENCODER)
            self.sim.clock.after(3000, start_again)

        self.glue_one_part(50, raise_alarm)

        self.assertEqual(seen, [(False, False)])
        self.assertIn("AL011", self.log[0])
        self.assertEqual(self.log[1:], ["Part 1 is done."])
