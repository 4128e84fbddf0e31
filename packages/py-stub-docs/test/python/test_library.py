"""Loading and binding."""

import _ctypes
import os
import shutil
import tempfile
import unittest
from ctypes import ArgumentError, c_int16
from pathlib import Path
from unittest.mock import Mock, call, patch

from pci_dmc import Address, Api, DmcError, Driver, LibraryError, load_driver
from pci_dmc._native import load
from probe import Probe

STAND_IN = os.environ["STAND_IN_CARD"]


class LibraryTest(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def failure(self, action, *arguments, **named):
        with self.assertRaises(LibraryError) as caught:
            action(*arguments, **named)
        self.assertTrue(str(caught.exception).endswith(caught.exception.remedy))
        return caught.exception

    def test_every_way_to_one_file_gives_one_driver(self):
        (self.folder / "link.so").symlink_to(STAND_IN)
        driver = load_driver(STAND_IN)
        self.assertIs(load_driver(self.folder / "link.so"), driver)
        with patch.dict(os.environ, PCI_DMC_LIBRARY=STAND_IN):
            self.assertIs(load_driver(), driver)

    def test_a_write_past_an_inferred_length_is_found(self):
        def write_two(card, count):
            count[0] = count[1] = 0
            return 0

        driver = Mock(spec=Driver, _DMC_01_get_watchdog_cnt=write_two)
        error = self.failure(Api(driver).get_watchdog_cnt, 0)
        self.assertEqual(error.reason, "buffer-overrun")
        self.assertIn("wrote 2 elements or more to watchdog_cnt", str(error))

    def test_a_32_bit_process_refuses_a_disputed_number_of_arguments(self):
        probe = Probe(shutil.copy(os.environ["PROBE"], self.folder))
        with patch("pci_dmc._native.functions.IS_32_BIT", True):
            error = self.failure(probe.driver._DMC_01_set_cv_mode, 0, 1, 0, 7, 8)
        self.assertEqual((error.reason, probe.take_calls()), ("disputed-arguments", []))

    def test_the_dda_mode_takes_nodes_or_a_flag(self):
        probe = Probe(os.environ["PROBE"])
        for arguments in ({"nodes": [12, 3]}, {"enabled": True}, {"enabled": False}):
            probe.api.enable_dda_mode(0, **arguments)
        self.assertEqual([it["args"][1] for it in probe.take_calls()], [0x804, 0xFFF, 0])
        for arguments in ({}, {"nodes": [13]}, {"nodes": [1], "enabled": True}):
            self.assertRaises(ValueError, probe.api.enable_dda_mode, 0, **arguments)

    def test_each_failure_to_load_has_its_reason(self):
        cut = self.folder / "cut.so"
        cut.write_bytes(Path(STAND_IN).read_bytes()[:20])
        reasons = {
            None: "not-windows",
            self.folder: "not-found",
            __file__: "not-delta",
            cut: "load-failed",
        }
        if hasattr(_ctypes, "__file__"):
            reasons[_ctypes.__file__] = "not-delta"
        self.assertEqual({it: self.failure(load_driver, it).reason for it in reasons}, reasons)

    def test_a_path_is_text(self):
        for library in ["", 5, b"PCI_DMC.dll"]:
            self.assertRaisesRegex(TypeError, "library must be", load_driver, library)

    def test_the_card_dll_is_loaded_for_a_dispatcher_that_asks_for_it(self):
        dispatcher, card = self.folder / "dispatcher.so", self.folder / "PCI_DMC_01_x64.dll"
        dispatcher.write_bytes(Path(os.environ["PROBE"]).read_bytes() + card.name.encode())
        self.assertEqual(self.failure(load_driver, dispatcher).reason, "card-library-missing")
        shutil.copy(STAND_IN, card)
        with patch.object(load, "load_dll", wraps=load.load_dll) as loading:
            library = load_driver(dispatcher).library
        self.assertEqual(loading.call_args_list, [call(str(card)), call(str(dispatcher))])
        self.assertEqual((library.kind, library.card_library_path), ("dispatcher", str(card)))

    def test_a_missing_function_fails_only_its_own_call(self):
        driver = load_driver(STAND_IN)
        error = self.failure(Api(driver).set_position, Address(0, 1), position=0)
        self.assertEqual(error.reason, "missing-function")
        self.assertIn("does not export _DMC_01_set_position", str(error))
        self.assertIn("_DMC_01_set_position", driver.missing_functions())
        self.assertNotIn("_DMC_01_open", driver.missing_functions())
        self.assertEqual(Api(driver).open(), 1)

    def test_the_card_dll_gets_no_argument_that_only_the_dispatcher_takes(self):
        for variable, expected in [("PROBE", [4, "a", 1]), ("CARD_LIBRARY_PROBE", ["a", 1])]:
            probe = Probe(os.environ[variable])
            probe.api.open_record_debuging_file(4, path="a", open=True)
            self.assertEqual(probe.take_calls()[0]["args"], expected)

    def test_904_stands_where_the_library_cannot_give_the_hidden_code(self):
        probe = Probe(os.environ["CARD_LIBRARY_PROBE"])
        probe.set_status(904)
        self.assertRaisesRegex(DmcError, ", 904", probe.api.pci_initial, 0)

    def test_the_driver_refuses_a_wrong_count_of_arguments_and_a_wrong_buffer(self):
        probe = Probe(os.environ["PROBE"])
        self.assertRaises(TypeError, probe.driver._DMC_01_pci_initial, 0, 1)
        narrow = (c_int16 * 1)()
        self.assertRaises(ArgumentError, probe.driver._DMC_01_get_position, 0, 1, 0, narrow)
        self.assertEqual(probe.take_calls(), [])
