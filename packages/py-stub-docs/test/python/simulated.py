"""One simulator for the tests of a class."""

from contextlib import ExitStack
from pathlib import Path

from pci_dmc import simulator

MACHINE = Path(__file__).with_name("machine.yaml")


def start_simulator(test_class, time):
    stack = ExitStack()
    test_class.addClassCleanup(stack.close)
    return stack.enter_context(simulator(MACHINE, time=time))
