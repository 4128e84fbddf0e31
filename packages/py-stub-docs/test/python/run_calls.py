"""Makes the calls that it is given against the probe, and tells what came of each."""

import ctypes
import dataclasses
import enum
import json
import math
import sys

import pci_dmc
from probe import Probe


def plain(value):
    if isinstance(value, enum.IntFlag):
        fields = [name for name, it in vars(type(value)).items() if isinstance(it, property)]
        return {**{name: plain(getattr(value, name)) for name in fields}, "raw": int(value)}
    if isinstance(value, list):
        return [plain(entry) for entry in value]
    if dataclasses.is_dataclass(value):
        return {name: plain(field) for name, field in vars(value).items()}
    return int(value) if isinstance(value, enum.IntEnum) else value


def note_buffer_sizes(driver, sizes):
    def noting(function):
        def call(*arguments):
            sizes.extend(ctypes.sizeof(it) for it in arguments if isinstance(it, ctypes.Array))
            return function(*arguments)

        return call

    for symbol in dir(driver):
        if symbol.startswith(("_DMC_", "_misc_")):
            setattr(driver, symbol, noting(getattr(driver, symbol)))


def outcome(code, names):
    try:
        return {"returned": plain(eval(code, names))}
    except pci_dmc.ArgumentError as error:
        return {"refused": error.parameter}
    except pci_dmc.DmcError as error:
        return {"failed": [int(error.code), error.code_name, error.symbol, str(error)]}


def main():
    probe, sizes, answers = Probe(sys.argv[1]), [], []
    note_buffer_sizes(probe.driver, sizes)
    names = {**vars(pci_dmc), "api": probe.api, "NaN": math.nan, "Infinity": math.inf}
    for case in json.load(sys.stdin):
        probe.set_status(case["status"])
        probe.set_pattern(*case["pattern"])
        answer = outcome(case["code"], names)
        answers.append({**answer, "calls": probe.take_calls(), "bufferBytes": sizes[:]})
        sizes.clear()
    json.dump(answers, sys.stdout)


main()
