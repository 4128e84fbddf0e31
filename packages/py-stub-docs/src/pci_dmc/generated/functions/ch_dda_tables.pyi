# Generated from spec/functions/dda-tables.yaml. Do not edit: change the spec and run `generate`.

from ctypes import Array, c_uint16, c_uint32

from ..._native.functions import LazyFunctions

class DdaTablesDriver(LazyFunctions):
    """More on DDA tables: beyond the manual."""

    def _DMC_01_clear_dda_data(self, CardNo: int, /) -> int:
        """Empties the DDA table. (no section in the manual)"""

    def _DMC_01_enable_dda_mode_group(self, CardNo: int, GroupNo: int, enable: int, /) -> int:
        """Lets one of several DDA tables drive some nodes, or ends that. (no section in the manual)
        """

    def _DMC_01_set_dda_data_group(
        self, CardNo: int, GroupNo: int, abs_pos: Array[c_uint32], /
    ) -> int:
        """Adds one cycle's positions to one of several DDA tables. (no section in the manual)

        `abs_pos`: Length: 12.
        """

    def _DMC_01_get_dda_cnt_group(
        self, CardNo: int, GroupNo: int, dda_cnt: Array[c_uint16], /
    ) -> int:
        """Counts the unplayed rows of one of several DDA tables. (no section in the manual)

        `dda_cnt`: Length: 1.
        """

    def _DMC_01_clear_dda_data_group(self, CardNo: int, GroupNo: int, /) -> int:
        """Empties one of several DDA tables. (no section in the manual)"""
