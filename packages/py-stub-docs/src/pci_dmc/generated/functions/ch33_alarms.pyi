# Generated from spec/functions/33-alarms.yaml. Do not edit: change the spec and run `generate`.

from ctypes import Array, c_uint16, c_uint32

from ..._native.functions import LazyFunctions

class AlarmsDriver(LazyFunctions):
    """Alarms: chapter 33 of the manual."""

    def _DMC_01_set_ralm(self, CardNo: int, NodeID: int, SlotID: int, /) -> int:
        """Resets the alarm of a drive. (manual 33.1)"""

    def _DMC_01_get_alm_code(
        self, CardNo: int, NodeID: int, SlotID: int, alm_code: Array[c_uint32], /
    ) -> int:
        """Gives the alarm of a drive. (manual 33.2)

        `alm_code`: Length: 1.
        """

    def _DMC_01_master_alm_code(self, CardNo: int, alm_code: Array[c_uint16], /) -> int:
        """Gives the card's own alarm about the ring. (manual 33.3)

        `alm_code`: Length: 1.
        """

    def _DMC_01_slave_error(
        self, CardNo: int, NodeID: int, SlotID: int, alm_cnt: Array[c_uint16], /
    ) -> int:
        """Counts the exchanges with a node that have failed in a row. (manual 33.4)

        `alm_cnt`: Length: 1.
        """
