"""Delta's types in ctypes. All have fixed widths: Delta's I32 is `long`, 8 bytes on Linux."""

from __future__ import annotations

import ctypes
import sys
from typing import Any

if sys.platform == "win32":
    # Delta's functions and callbacks are __stdcall, which differs from cdecl in 32-bit programs.
    function_type = ctypes.WINFUNCTYPE
else:
    function_type = ctypes.CFUNCTYPE

NUMBER_TYPES: dict[str, Any] = {
    "U8": ctypes.c_uint8,
    "I8": ctypes.c_int8,
    "U16": ctypes.c_uint16,
    "I16": ctypes.c_int16,
    "U32": ctypes.c_uint32,
    "I32": ctypes.c_int32,
    "F32": ctypes.c_float,
    "F64": ctypes.c_double,
}

C_TYPES: dict[str, Any] = {
    **NUMBER_TYPES,
    **{f"{name}*": ctypes.POINTER(element) for name, element in NUMBER_TYPES.items()},
    "CSTR": ctypes.c_char_p,
    "CALLBACK": ctypes.c_void_p,
    "void": None,
}

NativeCallback = function_type(None, ctypes.c_uint16, ctypes.c_uint16)

# A `char*` of Windows holds text in the system's code page, which is rarely UTF-8.
TEXT_ENCODING = "mbcs" if sys.platform == "win32" else "utf-8"

IS_32_BIT = ctypes.sizeof(ctypes.c_void_p) == 4
