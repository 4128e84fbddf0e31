"""Makes the calls of its input through a host, and prints each status with the arguments afterwards."""

import ctypes
import json
import sys

import pci_dmc


def argument(given):
    if not isinstance(given, dict):
        return given.encode() if isinstance(given, str) else given
    name = given["array"].removesuffix("Array").lower().replace("float64", "double")
    return (getattr(ctypes, f"c_{name}") * len(given["values"]))(*given["values"])


def plain(value):
    return value.decode() if isinstance(value, bytes) else list(value) if isinstance(value, ctypes.Array) else value


driver = pci_dmc.connect()
results = []
for symbol, given in json.load(sys.stdin.buffer):
    arguments = [argument(it) for it in given]
    results.append([symbol, getattr(driver, symbol)(*arguments), [plain(it) for it in arguments]])
print(json.dumps(results))
