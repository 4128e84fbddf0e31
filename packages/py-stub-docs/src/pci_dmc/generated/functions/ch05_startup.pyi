# Generated from spec/functions/05-startup.yaml. Do not edit: change the spec and run `generate`.

from ctypes import Array, c_int16, c_uint16

from ..._native.functions import LazyFunctions

class StartupDriver(LazyFunctions):
    """Opening the library: chapter 5 of the manual."""

    def _DMC_01_open(self, existcard: Array[c_int16], /) -> int:
        """Starts the library and counts the cards. It can succeed and find none, and the dispatcher
        reports any failure as 904. (manual 5.1)

        `existcard`: Length: 1.
        """

    def _DMC_01_close(self, /) -> None:
        """Shuts the library down and frees what it holds. The dispatcher closes the card DLL once
        more when the process ends. (manual 5.2)
        """

    def _DMC_01_get_CardNo_seq(self, CardNo_seq: int, CardNo: Array[c_uint16], /) -> int:
        """Gives the number of the card at a place in the computer's list. (manual 5.3)

        `CardNo`: Length: 1.
        """

    def _DMC_01_pci_initial(self, CardNo: int, /) -> int:
        """Boots a card. Every other call on it needs this first. (manual 5.4)"""

    def _DMC_01_get_card_version(self, CardNo: int, ver: Array[c_uint16], /) -> int:
        """Gives the version of a card; 0x70 to 0x7F is a B01. (manual 5.5)

        `ver`: Length: 1.
        """
