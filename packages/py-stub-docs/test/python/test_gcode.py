"""G-code, which the host reads and runs."""

import asyncio
import os
import tempfile
import unittest
from pathlib import Path

from pci_dmc import GcodeError, aio, load_gcode, open_system
from simulated import MACHINE, start_simulator


class Gcode(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.system = open_system(start_simulator(cls, "fast"))
        cls.system.group(["x", "y"]).enable()

    def write(self, text):
        """Gives a path that holds only in this process, whose folder is not the host's."""
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.addCleanup(os.chdir, os.getcwd())
        os.chdir(folder.name)
        Path("part.nc").write_text(text)
        return "part.nc"

    def test_a_job_is_checked_and_run(self):
        job = load_gcode(self.write("G0 X0 Y0\nG1 X3 Y4 F600\nM0\n/X9\nG0 Y1\nM2\n"), block_delete=True)
        summary = job.check(self.system)
        self.assertEqual((job.file, summary.feed_length, summary.end), ("part.nc", 5, {"x": 3, "y": 1}))
        lines, pauses = [], []

        def go_on(pause):
            pauses.append((pause.code, self.system.axis("y").command))
            self.system.resume()

        job.run(self.system, on_progress=lambda it: lines.append(it.line), on_pause=go_on)
        self.assertEqual((pauses, self.system.axis("y").command), ([("M0", 4)], 1))
        self.assertIn(5, lines)

    def test_a_refusal_has_its_class_and_its_lines(self):
        with self.assertRaisesRegex(GcodeError, r"^part\.nc:2: A comma") as caught:
            load_gcode(self.write("G21\nG0 X1,5\nM3\nM2\n")).run(self.system)
        self.assertEqual([problem.line for problem in caught.exception.problems], [2, 3])
        with self.assertRaises(FileNotFoundError):
            load_gcode("none.nc")

    def test_a_job_runs_under_asyncio(self):
        job = aio.load_gcode(self.write("G0 X5\nG1 X7 F600\nM2\n"))

        async def main():
            async with aio.simulator(MACHINE, time="fast") as sim, aio.open_system(sim) as system:
                await system.group(["x", "y"]).enable()
                summary = await job.run(system, from_line=2)
                return summary.approach, system.axis("x").command

        self.assertEqual(asyncio.run(main()), (["Across to x = 5 mm, as a rapid."], 7))
