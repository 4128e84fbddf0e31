"""Frames: the size of a body, a code and a tag, and then the body."""

from __future__ import annotations

import json
import struct
from typing import Any, NoReturn

from .generated.protocol import FAILURES, HEADER_BYTES, MESSAGE_BEAT
from .errors import HostError
from .pipe import Pipe, open_pipe

_HEADER = struct.Struct("<III")
_READ_BYTES = 65536
_WAKING_TAG = 0

Frame = tuple[int, int, bytes]


class Line:
    """One connection to a host. It is for one thread at a time."""

    def __init__(self, name: str, timeout: float | None) -> None:
        pipe = open_pipe(name, timeout)
        if pipe is None:
            remedy = "Start one with `dmc serve`, or use pci_dmc.simulator()."
            raise HostError("no-host", f'No host named "{name}" is running. {remedy}')
        self._pipe: Pipe = pipe
        self._name = name
        self._held = b""
        self._tag = 0
        self._depth = 0
        self._passed_over: Frame | None = None
        self.ended: str | None = None

    def exchange(self, code: int, body: bytes) -> bytes:
        """Gives the body of the reply."""
        if self.ended:
            raise HostError("lost", self.ended)
        tag = self._tag = self._tag % 0xFFFF + 1
        self._depth += 1
        try:
            self._send(code, tag, body)
            frame = self.receive()
            outcome, _, reply = frame if frame[1] == tag else self._find_reply(tag, frame)
        finally:
            self._depth -= 1
        if outcome:
            raise HostError(FAILURES.get(outcome, "failed"), reply.decode(errors="replace"))
        return reply

    def ask(self, code: int, message: dict[str, object]) -> Any:
        return json.loads(self.exchange(code, json.dumps(message).encode()))

    def receive(self) -> Frame:
        """Waits for the next frame, and gives its code, tag and body."""
        while True:
            held = self._held
            if len(held) >= HEADER_BYTES:
                size, code, tag = _HEADER.unpack_from(held)
                end = HEADER_BYTES + size
                if len(held) >= end:
                    self._held = held[end:]
                    return code, tag, held[HEADER_BYTES:end]
            try:
                more = self._pipe.read(_READ_BYTES)
            except OSError as error:
                self._lose(error)
            if not more:
                self._lose(None)
            self._held += more

    def close(self, why: str | None = None) -> None:
        if not self.ended:
            self.ended = why or f'The connection to the host "{self._name}" is closed.'
            self._pipe.close()

    def _send(self, code: int, tag: int, body: bytes) -> None:
        try:
            self._pipe.write(_HEADER.pack(len(body), code, tag) + body)
        except OSError as error:
            self._lose(error)

    def _find_reply(self, tag: int, frame: Frame) -> Frame:
        """Gets past the reply to a call that a signal cut short, just as a program wants to stop.

        If this call is the signal handler's, the other goes on waiting afterwards. So its reply is
        kept, and one more request wakes it.
        """
        if self._passed_over and self._passed_over[1] == tag:
            frame, self._passed_over = self._passed_over, None
        while frame[1] != tag:
            if frame[1] != _WAKING_TAG and self._depth > 1:
                self._passed_over = frame
            frame = self.receive()
        if self._passed_over and self._depth > 1:
            self._send(MESSAGE_BEAT, _WAKING_TAG, b"{}")
        return frame

    def _lose(self, cause: OSError | None) -> NoReturn:
        what = "gave no answer in time" if isinstance(cause, BlockingIOError) else "has ended"
        why = f'The host "{self._name}" {what}. Check the machine: its axes may still be moving.'
        self.close(why)
        raise HostError("lost", why) from cause
