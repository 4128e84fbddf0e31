# Generated from spec/functions/diagnostics.yaml. Do not edit: change the spec and run `generate`.

from ctypes import Array, c_double, c_int16, c_int32, c_uint16, c_uint32

from ..._native.functions import LazyFunctions

class DiagnosticsDriver(LazyFunctions):
    """Diagnostics: beyond the manual."""

    def _DMC_01_get_motion_error_code(
        self, CardNo: int, NodeID: int, SlotID: int, error_code: Array[c_int16], /
    ) -> int:
        """Gives the last error of an axis's moves. (no section in the manual)

        `error_code`: Length: 1.
        """

    def _DMC_01_get_motion_error_cnt(
        self, CardNo: int, NodeID: int, SlotID: int, error_cnt: Array[c_int16], /
    ) -> int:
        """Counts the errors of an axis's moves. (no section in the manual)

        `error_cnt`: Length: 1.
        """

    def _DMC_01_get_dda_error_global(self, CardNo: int, error_global: Array[c_uint32], /) -> int:
        """Gives the error word of the card's interpolation. (no section in the manual)

        `error_global`: Length: 1.
        """

    def _DMC_01_get_nrline_status(
        self, CardNo: int, NodeID: int, SlotID: int, nrline_sts: Array[c_uint16], /
    ) -> int:
        """Probably gives the state of a move with rounded corners. (no section in the manual)

        `nrline_sts`: Length: 1.
        """

    def _DMC_01_get_passed_count(
        self, CardNo: int, NodeID: int, SlotID: int, passed_count_: Array[c_double], /
    ) -> int:
        """Gives a measure of how far an axis has got. (no section in the manual)

        `passed_count_`: Length: 1.
        """

    def _DMC_01_get_module_mode(
        self, CardNo: int, NodeID: int, SlotID: int, MC_Mode: Array[c_uint32], /
    ) -> int:
        """Gives the mode that a module runs in. (no section in the manual)

        `MC_Mode`: Length: 1.
        """

    def _DMC_01_get_fifo_cnt(self, CardNo: int, fifo_cnt: Array[c_uint16], /) -> int:
        """Counts the commands between the computer and the card. (no section in the manual)

        `fifo_cnt`: Length: 1.
        """

    def _DMC_01_set_dsp_time(self, CardNo: int, /) -> int:
        """Starts the stopwatches of the card's processor. It is for Delta's own use. (no section in
        the manual)
        """

    def _DMC_01_get_dsp_time(
        self,
        CardNo: int,
        t1_buf_work: Array[c_int32],
        t2_buf_work: Array[c_int32],
        t1_interpolation: Array[c_int32],
        t2_interpolation: Array[c_int32],
        t1_cal_pos: Array[c_int32],
        t2_cal_pos: Array[c_int32],
        /,
    ) -> int:
        """Gives the stopwatches of the card's processor. It is for Delta's own use. (no section in
        the manual)

        `t1_buf_work`: Length: 1.
        `t2_buf_work`: Length: 1.
        `t1_interpolation`: Length: 1.
        `t2_interpolation`: Length: 1.
        `t1_cal_pos`: Length: 1.
        `t2_cal_pos`: Length: 1.
        """

    def _DMC_01_get_dsp_intext4cnt(
        self,
        CardNo: int,
        tm0: Array[c_uint32],
        tm1: Array[c_uint32],
        tm2: Array[c_uint32],
        tm3: Array[c_uint32],
        /,
    ) -> int:
        """Counts four kinds of interrupt in the card's processor. (no section in the manual)

        `tm0`: Length: 1.
        `tm1`: Length: 1.
        `tm2`: Length: 1.
        `tm3`: Length: 1.
        """

    def _DMC_01_enable_record_mode(self, CardNo: int, enable: int, mode: int, /) -> int:
        """Has the card record its moves, or no longer. (no section in the manual)"""

    def _DMC_01_get_enable_record_mode(
        self, CardNo: int, enable: Array[c_uint16], mode: Array[c_uint16], /
    ) -> int:
        """Gives what `enable_record_mode` was last told. (no section in the manual)

        `enable`: Length: 1.
        `mode`: Length: 1.
        """

    def _DMC_01_get_record_cnt(self, CardNo: int, Record_Cnt: Array[c_uint16], /) -> int:
        """Counts the records that the card holds. (no section in the manual)

        `Record_Cnt`: Length: 1.
        """

    def _DMC_01_get_record_data(self, CardNo: int, record_data: Array[c_uint32], /) -> int:
        """Fetches what the card has recorded. (no section in the manual)

        `record_data`: Length: unknown.
        """

    def _DMC_01_word_read(self, CardNo: int, addr: int, value: Array[c_uint16], /) -> int:
        """Peeks at 16 bits inside the card. (no section in the manual)

        `value`: Length: 1.
        """

    def _DMC_01_word_write(self, CardNo: int, addr: int, value: int, /) -> int:
        """Pokes 16 bits into the card. Nothing checks where they land. (no section in the manual)
        """

    def _DMC_01_dword_read(self, CardNo: int, addr: int, value: Array[c_uint32], /) -> int:
        """Peeks at 32 bits inside the card. (no section in the manual)

        `value`: Length: 1.
        """

    def _DMC_01_dword_write(self, CardNo: int, addr: int, value: int, /) -> int:
        """Pokes 32 bits into the card. Nothing checks where they land. (no section in the manual)
        """
