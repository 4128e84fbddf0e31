"""Loading with the search order that Delta's DLLs need on Windows."""

from __future__ import annotations

import ctypes
import os
import sys

if sys.platform == "win32":
    _PATH_CHARACTERS = 32_768

    # An instance of our own, so that the types set here change nobody else's calls.
    _kernel32 = ctypes.WinDLL("kernel32")
    _kernel32.GetModuleHandleW.restype = ctypes.c_void_p

    def load_dll(path: str) -> ctypes.CDLL:
        """Loads a DLL with its own folder searched in place of the current directory."""
        before = ctypes.create_unicode_buffer(_PATH_CHARACTERS)
        _kernel32.GetDllDirectoryW(_PATH_CHARACTERS, before)
        _kernel32.SetDllDirectoryW(os.path.dirname(path))
        try:
            # Mode 0 is the search order of C programs. Python's own leaves PATH out.
            return ctypes.WinDLL(path, winmode=0)
        finally:
            _kernel32.SetDllDirectoryW(before.value or None)

    def loaded_namesake(path: str) -> str | None:
        """The file that a request for this DLL's bare name would get, if such a one is loaded."""
        module = _kernel32.GetModuleHandleW(os.path.basename(path))
        if not module:
            return None
        name = ctypes.create_unicode_buffer(_PATH_CHARACTERS)
        _kernel32.GetModuleFileNameW(ctypes.c_void_p(module), name, _PATH_CHARACTERS)
        return name.value

else:

    def load_dll(path: str) -> ctypes.CDLL:
        return ctypes.CDLL(path)

    def loaded_namesake(path: str) -> str | None:
        return None
