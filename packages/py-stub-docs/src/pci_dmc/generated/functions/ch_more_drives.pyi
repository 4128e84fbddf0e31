# Generated from spec/functions/more-drives.yaml. Do not edit: change the spec and run `generate`.

from ctypes import Array, c_int32

from ..._native.functions import LazyFunctions

class MoreDrivesDriver(LazyFunctions):
    """More on drives and their alarms: beyond the manual."""

    def _DMC_01_set_dmc_mode(self, CardNo: int, NodeID: int, SlotID: int, /) -> int:
        """Probably puts a drive back under the card's position commands. (no section in the manual)
        """

    def _DMC_01_set_pr_mode(self, CardNo: int, NodeID: int, SlotID: int, /) -> int:
        """Probably lets a drive run the paths that it stores itself. (no section in the manual)"""

    def _DMC_01_set_svon_mode_of_operation(
        self, CardNo: int, NodeID: int, SlotID: int, Mode: int, /
    ) -> int:
        """Probably sets the mode in which a drive comes on. (no section in the manual)"""

    def _DMC_01_set_torque_velocity_feed_forward(
        self, CardNo: int, NodeID: int, SlotID: int, velocity_feed_forward: int, /
    ) -> int:
        """Feeds a speed forward in torque mode. (no section in the manual)"""

    def _DMC_01_set_velocity_torque_feed_forward(
        self, CardNo: int, NodeID: int, SlotID: int, torque_feed_forward: int, /
    ) -> int:
        """Feeds a torque forward in velocity mode. (no section in the manual)"""

    def _DMC_01_set_tl(self, CardNo: int, NodeID: int, SlotID: int, Enable: int, /) -> int:
        """Switches something of an axis, perhaps the limit on its torque. (no section in the
        manual)
        """

    def _DMC_01_set_ralm_servo_all(self, CardNo: int, /) -> int:
        """Clears the alarm of each drive on the ring. (no section in the manual)"""

    def _DMC_01_set_ralm_retry(
        self, CardNo: int, NodeID: int, SlotID: int, retryCount: int, /
    ) -> int:
        """Sets how many tries the reset of an alarm gets. (no section in the manual)"""

    def _DMC_01_set_limit_auto_ralm(self, CardNo: int, enable: int, /) -> int:
        """Probably has the alarm of a limit switch reset without being asked. (no section in the
        manual)
        """

    def _DMC_01_set_connect_alm_reset(self, CardNo: int, Enable: int, /) -> int:
        """Probably has the drives' alarms reset when the ring comes up. (no section in the manual)
        """

    def _DMC_01_get_monitor_I32(
        self, CardNo: int, NodeID: int, SlotID: int, value: Array[c_int32], /
    ) -> int:
        """Gives the chosen monitor with its sign. (no section in the manual)

        `value`: Length: 1.
        """

    def _DMC_01_enable_always_monitorid(self, CardNo: int, enable: int, /) -> int:
        """Probably keeps the chosen monitors up to date in every cycle. (no section in the manual)
        """
