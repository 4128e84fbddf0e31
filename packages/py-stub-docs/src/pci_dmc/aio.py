"""The machine layer for asyncio. What waits is a coroutine, and streams take `async for`.

Cancelling a task stops its motion. Records, enums and errors are those of `pci_dmc`.
"""

from ._address import Address as Address
from ._errors import ArgumentError as ArgumentError
from ._errors import DmcError as DmcError
from ._host.errors import HostError as HostError
from ._objects.asynchronous_gcode import load_gcode as load_gcode
from ._objects.asynchronous_opening import Simulator as Simulator
from ._objects.asynchronous_opening import connect as connect
from ._objects.asynchronous_opening import open_system as open_system
from ._objects.asynchronous_opening import simulator as simulator
from ._objects.asynchronous_stream import Stream as Stream
from ._objects.generated.aio import *
from ._objects.generated.errors import *
from ._objects.generated.records import *
from .generated.exports import *
