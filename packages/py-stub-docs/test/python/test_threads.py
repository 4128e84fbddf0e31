"""Threads and interrupts."""

import ctypes
import os
import queue
import subprocess
import sys
import threading
import unittest
from concurrent.futures import ThreadPoolExecutor
from unittest.mock import patch

from pci_dmc import Address, Api, DmcError, load_driver
from probe import Probe

STAND_IN = os.environ["STAND_IN_CARD"]
AXIS = Address(0, 1)
PATIENCE = 60

LEAVES_A_HANDLER_LINKED = """
import atexit, sys, threading, pci_dmc
api = pci_dmc.Api(pci_dmc.load_driver(sys.argv[1]))
api.open()
atexit.register(lambda: print(api.get_position(pci_dmc.Address(0, 1))))
called = threading.Event()
api.link_interrupt(0, handler=lambda card, node: called.set())
called.wait()
"""


class StandInTest(unittest.TestCase):
    def setUp(self):
        self.api = Api(load_driver(STAND_IN))
        self.api.open()
        self.addCleanup(self.api.close)

    def test_two_threads_are_never_in_the_library_at_once(self):
        with ThreadPoolExecutor(4) as pool:
            list(pool.map(lambda _: [self.api.get_position(AXIS) for _ in range(1000)], range(4)))
        self.assertEqual(ctypes.CDLL(STAND_IN).stand_in_overlaps(), 0)

    def test_a_handler_gets_interrupts_in_order_and_can_call_and_close_the_library(self):
        seen, closed = [], threading.Event()

        def handler(card, number):
            seen.append((number, self.api.get_position(AXIS)))
            if number == 20:
                self.api.close()
                closed.set()

        self.api.link_interrupt(0, handler=handler)
        self.assertTrue(closed.wait(PATIENCE))
        self.assertEqual(seen, [(number, 0) for number in range(21)])

    def test_python_ends_cleanly_while_interrupts_fire(self):
        self.api.close()  # The card is for one process at a time.
        for _ in range(3):
            command = [sys.executable, "-c", LEAVES_A_HANDLER_LINKED, STAND_IN]
            ended = subprocess.run(command, capture_output=True, text=True, timeout=PATIENCE)
            self.assertEqual((ended.returncode, ended.stdout, ended.stderr), (0, "0\n", ""))


class HandlerTest(unittest.TestCase):
    def setUp(self):
        self.probe = Probe(os.environ["PROBE"])
        self.seen = queue.Queue()
        self.addCleanup(self.probe.api.close)

    def link(self, handler):
        self.probe.api.link_interrupt(0, handler=handler)

    def note(self, card, node):
        self.seen.put(node)

    def test_a_handler_that_raises_is_reported_and_called_again(self):
        self.link(lambda card, node: self.seen.put(10 // node))
        with patch("threading.excepthook", lambda failure: self.seen.put(failure.exc_type)):
            self.probe.interrupt(0, 0)
            self.probe.interrupt(0, 5)
            self.assertIs(self.seen.get(timeout=PATIENCE), ZeroDivisionError)
            self.assertEqual(self.seen.get(timeout=PATIENCE), 2)

    def test_unlinking_drops_the_interrupts_that_still_wait(self):
        release = threading.Event()
        self.link(lambda card, node: (self.note(card, node), release.wait(PATIENCE)))
        self.probe.interrupt(0, 1)
        self.assertEqual(self.seen.get(timeout=PATIENCE), 1)
        self.probe.interrupt(0, 2)
        self.link(None)
        self.link(self.note)
        self.probe.interrupt(0, 3)
        release.set()
        self.assertEqual(self.seen.get(timeout=PATIENCE), 3)

    def test_a_refused_link_leaves_the_earlier_handler(self):
        self.link(self.note)
        self.probe.set_status(3)
        self.assertRaises(DmcError, self.link, lambda card, node: self.seen.put("refused"))
        self.probe.interrupt(0, 4)
        self.assertEqual(self.seen.get(timeout=PATIENCE), 4)
