"""Decides when fast simulated time may pass."""

from __future__ import annotations

import threading
import time


class FastTime:
    """Time passes while a call waits, and each thread that news has woken waits again.

    A woken thread may never come back, as when it joins another. So it holds time up only for
    its grace, which is in real seconds.
    """

    def __init__(self) -> None:
        self.waiting: set[object] = set()
        self._working: dict[threading.Thread, float] = {}

    def hold(self, thread: threading.Thread, grace: float) -> None:
        self._working[thread] = time.monotonic() + grace

    def rest(self, thread: threading.Thread) -> None:
        self._working.pop(thread, None)

    def may_pass(self) -> bool:
        now = time.monotonic()
        working = self._working.items()
        self._working = {thread: end for thread, end in working if end > now and thread.is_alive()}
        return bool(self.waiting) and not self._working
