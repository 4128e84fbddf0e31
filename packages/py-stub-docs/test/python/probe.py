"""Steers the C library that records every call."""

import ctypes
import json

from pci_dmc import Api, load_driver


class Probe:
    def __init__(self, path):
        self.driver = load_driver(path)
        self.api = Api(self.driver)
        self._dll = ctypes.CDLL(path)
        self._dll.probe_take_calls.restype = ctypes.c_char_p
        self.set_status(0)
        self.set_pattern(0, 0)
        self.take_calls()

    def take_calls(self):
        return json.loads(self._dll.probe_take_calls())

    def set_status(self, status):
        self._dll.probe_set_status(status)

    def set_pattern(self, base, step):
        self._dll.probe_set_pattern(ctypes.c_double(base), ctypes.c_double(step))

    def interrupt(self, card, node):
        self._dll.probe_interrupt(card, node)
