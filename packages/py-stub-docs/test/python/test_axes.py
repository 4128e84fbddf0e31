"""A gantry, a compensated screw and a camera, on the inspection cell of the examples."""

import unittest
from pathlib import Path

from pci_dmc import Address, MotionError, observe, open_system, simulator

CELL = Path(__file__).parents[4] / "examples" / "inspection" / "machine.yaml"


class Cell(unittest.TestCase):
    def test_a_camera_a_screw_and_a_gantry(self):
        with simulator(CELL, time="fast") as sim, open_system(sim) as system:
            x, y = system.axis("x"), system.axis("y")
            for axis in (x, y):
                axis.enable()
                axis.home()

            with x.trigger_every(from_=10, interval=5, count=4) as shots:
                x.move_to(22)
            x.move_to(100)
            self.assertEqual((shots.fired, shots.missed, shots.armed), (3, 1, False))
            self.assertEqual([shot.position for shot in observe(shots).fired], [10, 15, 20])

            # The switch is at -20,000 pulses, and the motor comes back through its slack.
            x.move_to(50)
            self.assertAlmostEqual(sim.axis("x").load_position, 480_000, delta=20)

            second = sim.axis(Address(card=0, node=3))
            second.stall()
            with self.assertRaises(MotionError) as caught:
                y.move_to(20, velocity=10)
            self.assertEqual(caught.exception.reason, "skew")
            second.stall(False)
            y.square()
            self.assertAlmostEqual(y.skew, 0, places=2)
