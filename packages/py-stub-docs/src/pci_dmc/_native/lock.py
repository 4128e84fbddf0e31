"""Keeps two threads from being in the library at once."""

import threading

# ctypes lets go of the GIL during a call, and whether Delta's library is thread-safe is unknown.
# There is one lock for all drivers, because the dispatcher and the card DLL share their state.
LIBRARY_LOCK = threading.RLock()
