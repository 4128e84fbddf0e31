"""Typed, checked calls to Delta's PCI-DMC-A01/B01 motion control card.

Start with ``api = Api(load_driver())``, or take the driver from ``simulator()`` or ``connect()``.
Importing the package loads no DLL.
"""

from ._address import Address as Address
from ._errors import ArgumentError as ArgumentError
from ._errors import DmcError as DmcError
from ._facts import InterruptCallback as InterruptCallback
from ._host.driver import HostDriver as HostDriver
from ._host.driver import connect as connect
from ._host.errors import HostError as HostError
from ._host.simulator import simulator as simulator
from ._native.errors import LibraryError as LibraryError
from ._native.library_info import LibraryInfo as LibraryInfo
from ._native.load import load_driver as load_driver
from .generated.exports import *
