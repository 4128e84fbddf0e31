# Generated from spec/functions/identity.yaml. Do not edit: change the spec and run `generate`.

from ctypes import Array, c_int16, c_int8, c_uint16, c_uint32

from ..._native.functions import LazyFunctions

class IdentityDriver(LazyFunctions):
    """Versions, saved set-ups and single cards: beyond the manual."""

    def _DMC_01_get_DLL_path(
        self, lpFilePath: Array[c_int8], nSize: int, nLength: Array[c_uint32], /
    ) -> int:
        """Tells which file takes the calls. (no section in the manual)

        `lpFilePath`: Length: `size`.
        `nLength`: Length: 1.
        """

    def _DMC_01_get_DLL_version(
        self, lpBuf: Array[c_int8], nSize: int, nLength: Array[c_uint32], /
    ) -> int:
        """Tells which version of the library takes the calls. (no section in the manual)

        `lpBuf`: Length: `size`.
        `nLength`: Length: 1.
        """

    def _DMC_01_get_DLL_path_Single(
        self, CardNo: int, lpFilePath: Array[c_int8], nSize: int, nLength: Array[c_uint32], /
    ) -> int:
        """Tells which file the dispatcher hands a card's calls to. (no section in the manual)

        `lpFilePath`: Length: `size`.
        `nLength`: Length: 1.
        """

    def _DMC_01_get_DLL_version_Single(
        self, CardNo: int, lpBuf: Array[c_int8], nSize: int, nLength: Array[c_uint32], /
    ) -> int:
        """Tells which version of the card DLL the dispatcher hands a card's calls to. (no section
        in the manual)

        `lpBuf`: Length: `size`.
        `nLength`: Length: 1.
        """

    def _DMC_01_get_fpga_version(self, CardNo: int, ver: Array[c_uint16], /) -> int:
        """Gives the version of a card's logic chip. (no section in the manual)

        `ver`: Length: 1.
        """

    def _DMC_01_get_model_type(self, CardNo: int, nModelType: Array[c_uint16], /) -> int:
        """Tells what kind of card it is. (no section in the manual)

        `nModelType`: Length: 1.
        """

    def _DMC_01_save_device_info(self, CardNo: int, path: bytes, /) -> int:
        """Saves the present set of cards and nodes. (no section in the manual)"""

    def _DMC_01_compare_device_info(self, CardNo: int, path: bytes, pathLog: bytes, /) -> int:
        """Fails if the set of cards and nodes is not the saved one. (no section in the manual)"""

    def _DMC_01_open_assign(self, PCI_CardNo: int, existcard: Array[c_int16], /) -> int:
        """Starts the library for a single card. (no section in the manual)

        `existcard`: Length: 1.
        """

    def _DMC_01_close_assign(self, CardNo: int, /) -> None:
        """Shuts the library down for a single card. (no section in the manual)"""
