"""The client of a host, on a simulator that `dmc` runs."""

import ctypes
import os
import queue
import signal
import subprocess
import sys
import tempfile
import time
import unittest
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from unittest.mock import patch

from pci_dmc import Address, Api, DmcError, HostError, InterruptCauses, MotionStage
from pci_dmc import connect, simulator

X, Y = Address(0, 1), Address(0, 2)
RAMP = {"start_velocity": 0, "max_velocity": 200_000, "accel_time": 0.01, "decel_time": 0.01}
PATIENCE = 60

DIES_IN_THE_BLOCK = """
import os, pci_dmc
with pci_dmc.simulator() as driver:
    print(driver._name, flush=True)
    os._exit(9)
"""


def until(condition):
    deadline = time.monotonic() + PATIENCE
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.005)


def is_gone(name):
    try:
        connect(name, "watch").close()
    except HostError as error:
        return error.reason == "no-host"


class OnASimulator(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        stack = ExitStack()
        cls.addClassCleanup(stack.close)
        driver = stack.enter_context(simulator())
        cls.name = driver._name
        driver.close()

    def join(self, role="control", **options):
        driver = connect(self.name, role, **options)
        self.addCleanup(driver.close)
        return driver, Api(driver)

    def jog(self, api):
        api.ipo_set_svon(X, on=True)
        api.start_tr_move(X, distance=1_000_000, **{**RAMP, "max_velocity": 100})

    def test_passes_lists_texts_and_statuses(self):
        driver, api = self.join()
        self.assertTrue(driver.simulated)
        self.assertEqual(api.get_node_table(0), list(range(1, 10)))
        for axis in (X, Y):
            api.ipo_set_svon(axis, on=True)
        api.start_ta_move_xy([X, Y], position_x=-3000, position_y=4000, **RAMP)
        until(lambda: api.get_command_multi_axes([Y, X]) == [4000, -3000])
        with self.assertRaisesRegex(DmcError, "ERR_NodeIDError"):
            api.get_position(Address(0, 20))
        with tempfile.TemporaryDirectory() as folder:
            path = os.path.join(folder, "日誌.txt")
            for opened in (True, False):
                api.open_record_debuging_file(0, path=path, open=opened)
            self.assertTrue(os.path.exists(path))

    def test_takes_a_reference_and_refuses_a_short_array(self):
        driver, _ = self.join("watch")
        count = ctypes.c_int16()
        self.assertEqual((driver._DMC_01_open(ctypes.byref(count)), count.value), (0, 1))
        with self.assertRaisesRegex(TypeError, "4 elements"):
            driver._DMC_01_get_node_table(0, (ctypes.c_uint32 * 1)())

    def test_gives_each_thread_its_own_replies(self):
        _, api = self.join("watch")
        nodes = [1, 5, 6, 7] * 100
        with ThreadPoolExecutor(4) as pool:
            types = list(pool.map(lambda node: api.get_devicetype(Address(0, node)).type.name, nodes))
        self.assertEqual(types, ["SERVO_A2", "RM32MN", "RM32NT", "RM04DA"] * 100)

    def test_runs_an_interrupt_handler_that_calls_the_driver(self):
        _, api = self.join()
        seen = queue.SimpleQueue()
        api.link_interrupt(0, handler=lambda card, node: seen.put(api.get_command(Address(card, node))))
        api.ipo_set_svon(Y, on=True)
        api.int_enable(Y)
        api.set_int_factor(Y, causes=InterruptCauses.NORMAL_STOP)
        api.start_ta_move(Y, position=123, **RAMP)
        self.assertEqual(seen.get(timeout=PATIENCE), 123)

    def test_lets_a_watcher_stop_and_nothing_else(self):
        _, api = self.join(label="press")
        self.jog(api)
        with self.assertRaisesRegex(HostError, f"press \\(process {os.getpid()}\\) has control"):
            connect(self.name)
        watcher, watching = self.join("watch")
        with self.assertRaises(HostError) as refused:
            watching.ipo_set_svon(X, on=False)
        self.assertEqual(refused.exception.reason, "watch-only")
        watcher.stop()
        until(lambda: api.motion_done(X) is MotionStage.STOPPED)

    def test_loses_control_when_silent(self):
        _, watching = self.join("watch")
        driver, api = self.join(silence=1)
        self.jog(api)
        driver.keep_alive()
        until(lambda: watching.motion_done(X) is MotionStage.STOPPED)
        with self.assertRaisesRegex(HostError, "silent for 1000 ms"):
            self.jog(api)

    def test_goes_on_after_ctrl_c_in_the_middle_of_a_call(self):
        driver, api = self.join()
        with patch.object(driver._line, "receive", side_effect=KeyboardInterrupt):
            self.assertRaises(KeyboardInterrupt, api.get_devicetype, X)
        self.assertEqual(api.get_devicetype(Address(0, 5)).type.name, "RM32MN")

    @unittest.skipUnless(hasattr(signal, "setitimer"), "needs timer signals")
    def test_lets_a_signal_handler_call_in_the_middle_of_a_call(self):
        _, api = self.join("watch")
        seen = []

        def handler(*_):
            seen.append([api.get_devicetype(Address(0, node)).type.name for node in (5, 6)])

        self.addCleanup(signal.signal, signal.SIGALRM, signal.signal(signal.SIGALRM, handler))
        for count in range(100):
            signal.setitimer(signal.ITIMER_REAL, 0.001)
            while len(seen) == count:
                self.assertEqual(api.get_devicetype(X).type.name, "SERVO_A2")
        self.assertEqual(seen, [["RM32MN", "RM32NT"]] * 100)

    def test_opens_again_after_closing(self):
        _, api = self.join()
        api.close()
        self.assertRaisesRegex(HostError, "is closed", api.get_position, X)
        self.assertEqual((api.open(), api.check_card_running(0)), (1, True))

    @unittest.skipUnless(hasattr(os, "fork"), "needs fork")
    def test_is_not_kept_alive_by_a_forked_child(self):
        driver, _ = self.join()
        with patch("warnings.warn"):
            child = os.fork()
        if child == 0:
            time.sleep(PATIENCE)
            os._exit(0)
        self.addCleanup(lambda: (os.kill(child, signal.SIGKILL), os.waitpid(child, 0)))
        driver._line.close()

        def is_free():
            try:
                return self.join()
            except HostError:
                return False

        until(is_free)


class WithoutAHost(unittest.TestCase):
    def test_connect_says_so(self):
        self.assertRaisesRegex(HostError, "dmc serve", connect)
        self.assertRaisesRegex(ValueError, "name", connect, "../up")
        self.assertRaisesRegex(ValueError, "role", connect, role="admin")

    def test_a_simulator_that_cannot_start_says_why(self):
        with self.assertRaisesRegex(HostError, "absent.yaml"), simulator("absent.yaml"):
            pass

    def test_a_simulator_ends_with_a_process_that_dies(self):
        died = subprocess.run([sys.executable, "-c", DIES_IN_THE_BLOCK], capture_output=True, text=True)
        self.assertEqual(died.returncode, 9, died.stderr)
        until(lambda: is_gone(died.stdout.strip()))
