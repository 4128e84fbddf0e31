# Generated from spec/functions/42-other.yaml. Do not edit: change the spec and run `generate`.

from ctypes import Array, c_int32, c_uint16

from ..._native.functions import LazyFunctions

class OtherDriver(LazyFunctions):
    """Circle helpers, debug log and DDA table: chapter 42 of the manual."""

    def _misc_app_get_circle_endpoint(
        self,
        Start_X: int,
        Start_Y: int,
        Center_X: int,
        Center_Y: int,
        Angle: float,
        end_x: Array[c_int32],
        end_y: Array[c_int32],
        /,
    ) -> int:
        """Works out where an arc ends. (manual 42.1)

        `end_x`: Length: 1.
        `end_y`: Length: 1.
        """

    def _misc_app_get_circle_center_point(
        self,
        Start_X: int,
        Start_Y: int,
        End_x: int,
        End_y: int,
        Angle: float,
        Center_X: Array[c_int32],
        Center_Y: Array[c_int32],
        /,
    ) -> int:
        """Works out the centre of an arc. (manual 42.2)

        `Center_X`: Length: 1.
        `Center_Y`: Length: 1.
        """

    def _misc_set_record_debuging(self, enable: int, /) -> int:
        """Turns the library's log of calls on or off. The dispatcher reports any failure as 904.
        (manual 42.3)
        """

    def _misc_open_record_debuging_file(self, CardNo: int, file_name: bytes, open: int, /) -> int:
        """Sends the log of calls to a file, or ends that. (manual 42.4 (number inferred))"""

    def _DMC_01_enable_dda_mode(self, CardNo: int, enable: int, /) -> int:
        """Lets the DDA table drive the axes, or ends that. (manual 42.5)"""

    def _DMC_01_set_dda_data(self, CardNo: int, abs_pos: Array[c_int32], /) -> int:
        """Appends one cycle's positions to the DDA table. (manual 42.6)

        `abs_pos`: Length: 12.
        """

    def _DMC_01_get_dda_cnt(self, CardNo: int, dda_cnt: Array[c_uint16], /) -> int:
        """Counts the rows of the DDA table that have not been played. (manual 42.7 (number
        inferred))

        `dda_cnt`: Length: 1.
        """

    def _DMC_01_get_cardtype_errorcode(self, returncode: Array[c_uint16], /) -> None:
        """Gives the real codes behind a status of 904. (no section in the manual)

        `returncode`: Length: 2.
        """

    def _DMC_01_clear_cardtype_errorcode(self, /) -> None:
        """Forgets the codes behind a status of 904. (no section in the manual)"""
