# Generated from spec/functions/identity.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from dataclasses import dataclass

from ..._calls.buffers import decode_text
from ..._calls.call import Call, Wrappers


@dataclass(frozen=True)
class GetDLLPathResult:
    """The result of `get_dll_path`."""

    path: str
    """The full path. In C: `I8* lpFilePath`."""
    length: int
    """Probably the bytes of the text. In C: `U32* nLength`."""


@dataclass(frozen=True)
class GetDLLVersionResult:
    """The result of `get_dll_version`."""

    version: str
    """The version, such as 3302.64.18.223. In C: `I8* lpBuf`."""
    length: int
    """Probably the bytes of the text. In C: `U32* nLength`."""


@dataclass(frozen=True)
class GetDLLPathSingleResult:
    """The result of `get_dll_path_single`."""

    path: str
    """The full path. In C: `I8* lpFilePath`."""
    length: int
    """Probably the bytes of the text. In C: `U32* nLength`."""


@dataclass(frozen=True)
class GetDLLVersionSingleResult:
    """The result of `get_dll_version_single`."""

    version: str
    """The version, such as 3302.64.18.223. In C: `I8* lpBuf`."""
    length: int
    """Probably the bytes of the text. In C: `U32* nLength`."""


class IdentityApi(Wrappers):
    """Versions, saved set-ups and single cards: beyond the manual."""

    def get_dll_path(self) -> GetDLLPathResult:
        """Tells which file takes the calls.

        C: `_DMC_01_get_DLL_path`, no section in the manual. It needs Delta's library of 2017 or
        later. It is not simulated.
        """
        call = Call(self._driver, "get_dll_path", "_DMC_01_get_DLL_path")
        c_size = 1024
        c_path = call.padded_output("lpFilePath", "I8", c_size)
        c_length = call.padded_output("nLength", "U32", 1)
        call.read(c_path, c_size, c_length)
        return GetDLLPathResult(path=decode_text(c_path[:c_size]), length=c_length[0])

    def get_dll_version(self) -> GetDLLVersionResult:
        """Tells which version of the library takes the calls.

        C: `_DMC_01_get_DLL_version`, no section in the manual. It needs Delta's library of 2017 or
        later. It is not simulated.
        """
        call = Call(self._driver, "get_dll_version", "_DMC_01_get_DLL_version")
        c_size = 1024
        c_version = call.padded_output("lpBuf", "I8", c_size)
        c_length = call.padded_output("nLength", "U32", 1)
        call.read(c_version, c_size, c_length)
        return GetDLLVersionResult(version=decode_text(c_version[:c_size]), length=c_length[0])

    def get_dll_path_single(self, card: int) -> GetDLLPathSingleResult:
        """Tells which file the dispatcher hands a card's calls to.

        C: `_DMC_01_get_DLL_path_Single`, no section in the manual. It needs Delta's library of 2017
        or later. It is not simulated.
        """
        call = Call(self._driver, "get_dll_path_single", "_DMC_01_get_DLL_path_Single")
        card = call.card(card)
        c_size = 1024
        c_path = call.padded_output("lpFilePath", "I8", c_size)
        c_length = call.padded_output("nLength", "U32", 1)
        call.read(card, c_path, c_size, c_length)
        return GetDLLPathSingleResult(path=decode_text(c_path[:c_size]), length=c_length[0])

    def get_dll_version_single(self, card: int) -> GetDLLVersionSingleResult:
        """Tells which version of the card DLL the dispatcher hands a card's calls to.

        C: `_DMC_01_get_DLL_version_Single`, no section in the manual. It needs Delta's library of
        2017 or later. It is not simulated.
        """
        call = Call(self._driver, "get_dll_version_single", "_DMC_01_get_DLL_version_Single")
        card = call.card(card)
        c_size = 1024
        c_version = call.padded_output("lpBuf", "I8", c_size)
        c_length = call.padded_output("nLength", "U32", 1)
        call.read(card, c_version, c_size, c_length)
        return GetDLLVersionSingleResult(
            version=decode_text(c_version[:c_size]), length=c_length[0]
        )

    def get_fpga_version(self, card: int) -> int:
        """Gives the version of a card's logic chip.

        C: `_DMC_01_get_fpga_version`, no section in the manual. It needs Delta's library of 2018 or
        later. It is not simulated.

        Returns:
            Its form is unknown.
        """
        call = Call(self._driver, "get_fpga_version", "_DMC_01_get_fpga_version")
        card = call.card(card)
        c_version = call.padded_output("ver", "U16", 1)
        call.read(card, c_version)
        return c_version[0]

    def get_model_type(self, card: int) -> int:
        """Tells what kind of card it is.

        C: `_DMC_01_get_model_type`, no section in the manual. It needs Delta's library of 2020 or
        later. It is not simulated.

        Returns:
            Its values are unknown.
        """
        call = Call(self._driver, "get_model_type", "_DMC_01_get_model_type")
        card = call.card(card)
        c_model = call.padded_output("nModelType", "U16", 1)
        call.read(card, c_model)
        return c_model[0]

    def save_device_info(self, card: int, *, path: str) -> None:
        """Saves the present set of cards and nodes.

        C: `_DMC_01_save_device_info`, no section in the manual. It needs Delta's library of 2017 or
        later. It is not simulated.

        Args:
            path: The file to write. In C: `CSTR path`.
        """
        call = Call(self._driver, "save_device_info", "_DMC_01_save_device_info")
        card = call.card(card)
        c_path = call.text("path", path)
        call.command(card, c_path)

    def compare_device_info(self, card: int, *, path: str, log_path: str) -> None:
        """Fails if the set of cards and nodes is not the saved one.

        C: `_DMC_01_compare_device_info`, no section in the manual. It needs Delta's library of 2017
        or later. It is not simulated.

        Args:
            path: The file of `save_device_info`. In C: `CSTR path`.
            log_path: The file that gets the differences. In C: `CSTR pathLog`.
        """
        call = Call(self._driver, "compare_device_info", "_DMC_01_compare_device_info")
        card = call.card(card)
        c_path = call.text("path", path)
        c_log_path = call.text("log_path", log_path)
        call.command(card, c_path, c_log_path)

    def open_assign(self, card: int) -> int:
        """Starts the library for a single card.

        C: `_DMC_01_open_assign`, no section in the manual. It needs Delta's library of 2020 or
        later. The known dispatchers do not export it; the card DLL does. It is not simulated.

        Returns:
            Probably the cards found.
        """
        call = Call(self._driver, "open_assign", "_DMC_01_open_assign")
        card = call.card(card)
        c_card_count = call.padded_output("existcard", "I16", 1)
        call.read(card, c_card_count)
        return c_card_count[0]

    def close_assign(self, card: int) -> None:
        """Shuts the library down for a single card.

        C: `_DMC_01_close_assign`, no section in the manual. It needs Delta's library of 2020 or
        later. The known dispatchers do not export it; the card DLL does. It is not simulated.
        """
        call = Call(self._driver, "close_assign", "_DMC_01_close_assign")
        card = call.card(card)
        call.command(card)
