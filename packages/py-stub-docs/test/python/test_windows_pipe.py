"""The named pipe, against a mock of Windows. It has not run under a Windows Python."""

import ctypes
import importlib.util
import sys
import unittest
from unittest.mock import Mock, patch

# From Microsoft's winbase.h and winerror.h.
FILE_FLAG_OVERLAPPED, SECURITY_SQOS_PRESENT, SECURITY_IDENTIFICATION = 0x40000000, 0x100000, 1 << 16
WAIT_TIMEOUT, ERROR_FILE_NOT_FOUND, ERROR_SEM_TIMEOUT, ERROR_PIPE_BUSY = 258, 2, 121, 231


class WindowsPipeTest(unittest.TestCase):
    def setUp(self):
        self.winapi, self.kernel, self.last_error = Mock(), Mock(), Mock()
        self.transfer = Mock(**{"getbuffer.return_value": b"reply"})
        self.winapi.ReadFile.return_value = self.winapi.WriteFile.return_value = (
            self.transfer,
            997,
        )
        self.kernel.CreateFileW.return_value = 44
        windows = patch.multiple(
            ctypes, create=True, WinDLL=lambda *_, **__: self.kernel, get_last_error=self.last_error
        )
        windows.start()
        self.addCleanup(windows.stop)
        spec = importlib.util.find_spec("pci_dmc._host.windows_pipe")
        module = importlib.util.module_from_spec(spec)
        with patch.object(sys, "platform", "win32"), patch.dict(sys.modules, _winapi=self.winapi):
            spec.loader.exec_module(module)
        self.open = lambda: module.WindowsPipe("pipe", 2.5)

    def test_does_not_let_the_server_act_as_the_user(self):
        self.open()
        flags = self.kernel.CreateFileW.call_args.args[5].value
        self.assertEqual(
            flags, FILE_FLAG_OVERLAPPED | SECURITY_SQOS_PRESENT | SECURITY_IDENTIFICATION
        )

    def test_gives_up_on_a_frozen_host(self):
        pipe = self.open()
        self.winapi.WaitForMultipleObjects.return_value = WAIT_TIMEOUT
        self.assertRaises(BlockingIOError, pipe.read, 10)
        self.assertRaises(BlockingIOError, pipe.write, b"request")
        self.assertEqual(self.winapi.WaitForMultipleObjects.call_args.args[2], 2500)
        self.assertEqual(self.transfer.cancel.call_count, 2)

    def test_keeps_a_read_that_a_signal_cut_short(self):
        pipe = self.open()
        self.winapi.WaitForMultipleObjects.side_effect = [KeyboardInterrupt, InterruptedError, 0]
        self.assertRaises(KeyboardInterrupt, pipe.read, 10)
        self.assertEqual((pipe.read(10), self.winapi.ReadFile.call_count), (b"reply", 1))

    def test_tells_an_absent_host_from_a_busy_one(self):
        self.kernel.CreateFileW.return_value = -1
        self.last_error.return_value = ERROR_FILE_NOT_FOUND
        self.assertRaises(FileNotFoundError, self.open)
        self.kernel.WaitNamedPipeW.side_effect = [1, 0]
        self.last_error.side_effect = [ERROR_PIPE_BUSY, ERROR_PIPE_BUSY, ERROR_SEM_TIMEOUT]
        self.assertRaisesRegex(OSError, "error 121", self.open)
