"""Delta's PCI-DMC-A01/B01 motion control card: a machine's axes and I/O, and the typed C API.

Start with ``open_system``, which takes ``simulator()`` or ``connect()``. ``pci_dmc.aio`` has the
same for asyncio. For the C API use ``Api(load_driver())``.
Importing the package loads no DLL.
"""

from ._address import Address as Address
from ._errors import ArgumentError as ArgumentError
from ._errors import DmcError as DmcError
from ._facts import InterruptCallback as InterruptCallback
from ._host.driver import HostDriver as HostDriver
from ._host.driver import connect as connect
from ._host.errors import HostError as HostError
from ._native.errors import LibraryError as LibraryError
from ._native.library_info import LibraryInfo as LibraryInfo
from ._native.load import load_driver as load_driver
from ._objects.blocking_gcode import load_gcode as load_gcode
from ._objects.blocking_opening import Simulator as Simulator
from ._objects.blocking_opening import open_system as open_system
from ._objects.blocking_opening import simulator as simulator
from ._objects.blocking_stream import Stream as Stream
from ._objects.generated.blocking import *
from ._objects.generated.errors import *
from ._objects.generated.records import *
from .generated.exports import *
