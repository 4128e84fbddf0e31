# Generated from spec/functions/pitch-compensation.yaml. Do not edit: change the spec and run `generate`.

from ctypes import Array, c_int32

from ..._native.functions import LazyFunctions

class PitchCompensationDriver(LazyFunctions):
    """Pitch compensation: beyond the manual."""

    def _DMC_01_set_cam_enable(self, CardNo: int, NodeID: int, SlotID: int, on_off: int, /) -> int:
        """Switches the correction of an axis's screw on or off. It has nothing to do with the
        E-cam. (no section in the manual)
        """

    def _DMC_01_set_cam_mode(self, CardNo: int, NodeID: int, SlotID: int, Mode: int, /) -> int:
        """Says whether each direction of travel has a table of its own. (no section in the manual)
        """

    def _DMC_01_set_cam_pitch(self, CardNo: int, NodeID: int, SlotID: int, pitch: int, /) -> int:
        """Sets how far apart the points of the tables lie. (no section in the manual)"""

    def _DMC_01_set_cam_org(
        self, CardNo: int, NodeID: int, SlotID: int, Dir: int, orgpos: int, /
    ) -> int:
        """Sets where a table begins. (no section in the manual)"""

    def _DMC_01_set_cam_table(
        self, CardNo: int, NodeID: int, SlotID: int, Dir: int, table: Array[c_int32], /
    ) -> int:
        """Loads a whole table of 10,001 points. (no section in the manual)

        `table`: Length: 10001.
        """

    def _DMC_01_set_cam_table2(
        self, CardNo: int, NodeID: int, SlotID: int, Dir: int, table: Array[c_int32], Num: int, /
    ) -> int:
        """Loads a table of any length. (no section in the manual)

        `table`: Length: `point_count`.
        """

    def _DMC_01_get_position_without_Compensation(
        self, CardNo: int, NodeID: int, SlotID: int, pos: Array[c_int32], /
    ) -> int:
        """Gives the position of an axis before pitch compensation. (no section in the manual)

        `pos`: Length: 1.
        """
