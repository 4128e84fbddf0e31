"""The errors that a wrapper raises."""

from __future__ import annotations

import re

from ._facts import ErrorInfo
from .generated.enums import ErrorCode
from .generated.tables import ERRORS

_UNKNOWN = ErrorInfo("UNKNOWN", "The library gave a status that the spec does not list.")


class DmcError(Exception):
    """The library answered a call with a failing status."""

    code: ErrorCode
    """The status. One that the spec does not know keeps its number."""
    code_name: str
    """Delta's name for the status, such as ``ERR_Servo_on_first``, or ``UNKNOWN``."""
    symbol: str
    """The C function that failed."""

    def __init__(self, action: str, symbol: str, code: int) -> None:
        super().__init__(action, symbol, code)
        self.code = ErrorCode(code)
        self.code_name = ERRORS.get(code, _UNKNOWN).c
        self.symbol = symbol

    def __str__(self) -> str:
        info = ERRORS.get(self.code, _UNKNOWN)
        cause = re.sub("^[A-Z](?![A-Z])", lambda first: first[0].lower(), info.summary)
        status = f"{info.c}, {int(self.code)}"
        return f"{self.args[0]} failed: {cause.removesuffix('.')} ({status}). {info.remedy}".strip()


class ArgumentError(ValueError):
    """An argument was refused before anything reached the card."""

    parameter: str
    """The name of the argument, such as ``max_velocity`` or ``addresses[1].node``."""

    def __init__(self, action: str, parameter: str, problem: str) -> None:
        super().__init__(action, parameter, problem)
        self.parameter = parameter

    def __str__(self) -> str:
        action, parameter, problem = self.args
        return f"{action}: {parameter} {problem}."
