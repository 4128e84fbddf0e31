"""The machine layer in real time: signals, silence, deaths, and a host of its own."""

import gc
import os
import signal
import subprocess
import sys
import threading
import unittest

from pci_dmc import HostError, connect, observe, open_system
from simulated import MACHINE, start_simulator
from test_host import PATIENCE, is_gone, until

MOVES_FOR_LONG = """
import asyncio, signal, sys
from pci_dmc import aio, connect, open_system
name, how = sys.argv[1:]

async def in_asyncio():
    x = (await aio.open_system(await aio.connect(name))).axis("x")
    await x.enable()
    try:
        await x.move_by(1e6)
    finally:
        print("moving:", x.moving)

signal.signal(signal.SIGINT, signal.default_int_handler)
if how == "aio":
    asyncio.run(in_asyncio())
x = open_system(connect(name)).axis("x")
x.enable()
if how == "handler":
    signal.signal(signal.SIGINT, lambda *_: (x.stop(), print("moving:", x.moving), sys.exit()))
    x.jog(10, accel_time=0)
    while True:
        x.position
try:
    x.move_by(1e6)
finally:
    print("moving:", x.moving)
"""


class OnASharedHost(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        sim = start_simulator(cls, "real")
        cls.name = sim._name
        sim.close()

    def join(self, role="control", **options):
        system = open_system(connect(self.name, role, **options))
        self.addCleanup(system.close)
        return system

    @unittest.skipUnless(os.name == "posix", "needs SIGINT")
    def test_ctrl_c_stops_a_move_before_the_program_cleans_up(self):
        motor = self.join("watch").simulator.axis("x")
        for how in ("blocking", "aio", "handler"):
            command = [sys.executable, "-c", MOVES_FOR_LONG, self.name, how]
            pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
            with self.subTest(how), subprocess.Popen(command, **pipes) as program:
                self.addCleanup(program.kill)
                start = motor.position
                until(lambda: motor.position > start + 2000)
                program.send_signal(signal.SIGINT)
                printed, errors = program.communicate(timeout=PATIENCE)
                self.assertEqual(printed, "moving: False\n", errors)

    def test_a_program_that_waits_is_not_silent_and_one_that_hangs_is(self):
        motor = self.join("watch").simulator.axis("x")
        system = self.join(silence=1)
        x = system.axis("x")
        x.enable()
        system.simulator.clock.every(50, lambda: None)
        x.move_by(150)
        x.jog(10)
        until(lambda: not motor.moving)
        self.assertRaisesRegex(HostError, "silent for 1000 ms", x.move_by, 1)

    def test_closing_writes_the_safe_outputs_and_frees_the_control(self):
        valve = self.join("watch").simulator.output("valve")
        with self.join() as system:
            system.output("valve").set(True)
            until(lambda: valve.value)
        until(lambda: not valve.value)
        self.assertTrue(system.closed)
        self.assertFalse(self.join().closed)

    def test_a_watcher_cannot_move_or_choose_a_monitor(self):
        x = self.join("watch").axis("x")
        for action in (lambda: x.move_by(1), lambda: next(iter(observe(x).monitor(0)))):
            with self.assertRaises(HostError) as refused:
                action()
            self.assertEqual(refused.exception.reason, "watch-only")


class OnAHostOfItsOwn(unittest.TestCase):
    def open(self):
        system = open_system(library=os.environ["STAND_IN_CARD"])
        return system, system._locate().session._line._name

    def test_has_the_card_and_no_simulator_and_ends_with_the_system(self):
        system, name = self.open()
        with system:
            x = system.card(0).axis(1)
            x.enable()
            x.move_to(5000, velocity=100_000)
            self.assertEqual(x.position, 5000)
            with self.assertRaisesRegex(HostError, "simulator"):
                system.simulator
        self.assertTrue(is_gone(name))

    def test_lasts_while_only_an_axis_is_held(self):
        x = self.open()[0].card(0).axis(1)
        gc.collect()
        x.enable()
        x.card.system.close()

    def test_a_wait_fails_when_the_host_is_killed(self):
        system, _ = self.open()
        pid = system._locate().session.request(2, {})["pid"]
        threading.Timer(0.1, os.kill, [pid, getattr(signal, "SIGKILL", signal.SIGTERM)]).start()
        self.assertRaisesRegex(HostError, "may still be moving", system.sleep, PATIENCE)
        self.assertRaisesRegex(HostError, "did not end cleanly", system.close)

    def test_refuses_a_ring_that_differs_from_the_machine_file(self):
        with self.assertRaisesRegex(HostError, "(?s)did not start.*node 5"):
            open_system(machine=MACHINE, library=os.environ["STAND_IN_CARD"])
