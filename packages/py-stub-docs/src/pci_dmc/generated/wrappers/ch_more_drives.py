# Generated from spec/functions/more-drives.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._address import Address
from ..._calls.call import Call, Wrappers
from ..._calls.checks import U32_MAX


class MoreDrivesApi(Wrappers):
    """More on drives and their alarms: beyond the manual."""

    def set_dmc_mode(self, address: Address) -> None:
        """Probably puts a drive back under the card's position commands.

        C: `_DMC_01_set_dmc_mode`, no section in the manual. It needs Delta's library of 2017 or
        later. It is not simulated.
        """
        call = Call(self._driver, "set_dmc_mode", "_DMC_01_set_dmc_mode")
        card, node, slot = call.slot(address)
        call.command(card, node, slot)

    def set_pr_mode(self, address: Address) -> None:
        """Probably lets a drive run the paths that it stores itself.

        C: `_DMC_01_set_pr_mode`, no section in the manual. It needs Delta's library of 2017 or
        later. It is not simulated.
        """
        call = Call(self._driver, "set_pr_mode", "_DMC_01_set_pr_mode")
        card, node, slot = call.slot(address)
        call.command(card, node, slot)

    def set_svon_mode_of_operation(self, address: Address, *, mode: int) -> None:
        """Probably sets the mode in which a drive comes on.

        C: `_DMC_01_set_svon_mode_of_operation`, no section in the manual. It needs Delta's library
        of 2018 or later. It is not simulated.

        Args:
            mode: Its values are unknown. In C: `U16 Mode`.
        """
        call = Call(
            self._driver, "set_svon_mode_of_operation", "_DMC_01_set_svon_mode_of_operation"
        )
        card, node, slot = call.slot(address)
        c_mode = call.integer("mode", mode, 0, 65535)
        call.command(card, node, slot, c_mode)

    def set_torque_velocity_feed_forward(self, address: Address, *, feed_forward: int) -> None:
        """Feeds a speed forward in torque mode.

        C: `_DMC_01_set_torque_velocity_feed_forward`, no section in the manual. It needs Delta's
        library of 2017 or later. It is not simulated.

        Args:
            feed_forward: The speed. Unit: unknown. In C: `U32 velocity_feed_forward`.
        """
        call = Call(
            self._driver,
            "set_torque_velocity_feed_forward",
            "_DMC_01_set_torque_velocity_feed_forward",
        )
        card, node, slot = call.slot(address)
        c_feed_forward = call.integer("feed_forward", feed_forward, 0, U32_MAX)
        call.command(card, node, slot, c_feed_forward)

    def set_velocity_torque_feed_forward(self, address: Address, *, feed_forward: int) -> None:
        """Feeds a torque forward in velocity mode.

        C: `_DMC_01_set_velocity_torque_feed_forward`, no section in the manual. It needs Delta's
        library of 2017 or later. It is not simulated.

        Args:
            feed_forward: The torque. Unit: unknown. In C: `U32 torque_feed_forward`.
        """
        call = Call(
            self._driver,
            "set_velocity_torque_feed_forward",
            "_DMC_01_set_velocity_torque_feed_forward",
        )
        card, node, slot = call.slot(address)
        c_feed_forward = call.integer("feed_forward", feed_forward, 0, U32_MAX)
        call.command(card, node, slot, c_feed_forward)

    def set_tl(self, address: Address, *, enabled: bool) -> None:
        """Switches something of an axis, perhaps the limit on its torque.

        C: `_DMC_01_set_tl`, no section in the manual. It needs Delta's library of 2020 or later. It
        is not simulated.

        Args:
            enabled: True turns it on. In C: `U16 Enable`.
        """
        call = Call(self._driver, "set_tl", "_DMC_01_set_tl")
        card, node, slot = call.slot(address)
        c_enabled = call.flag("enabled", enabled)
        call.command(card, node, slot, c_enabled)

    def set_ralm_servo_all(self, card: int) -> None:
        """Clears the alarm of each drive on the ring.

        C: `_DMC_01_set_ralm_servo_all`, no section in the manual. It needs Delta's library of 2017
        or later. It is not simulated.
        """
        call = Call(self._driver, "set_ralm_servo_all", "_DMC_01_set_ralm_servo_all")
        card = call.card(card)
        call.command(card)

    def set_ralm_retry(self, address: Address, *, tries: int) -> None:
        """Sets how many tries the reset of an alarm gets.

        C: `_DMC_01_set_ralm_retry`, no section in the manual. It needs Delta's library of 2020 or
        later. The known dispatchers do not export it; the card DLL does. It is not simulated.

        Args:
            tries: The number of tries. In C: `U16 retryCount`.
        """
        call = Call(self._driver, "set_ralm_retry", "_DMC_01_set_ralm_retry")
        card, node, slot = call.slot(address)
        c_tries = call.integer("tries", tries, 0, 65535)
        call.command(card, node, slot, c_tries)

    def set_limit_auto_ralm(self, card: int, *, enabled: bool) -> None:
        """Probably has the alarm of a limit switch reset without being asked.

        C: `_DMC_01_set_limit_auto_ralm`, no section in the manual. It needs Delta's library of 2017
        or later. It is not simulated.

        Args:
            enabled: True turns it on. In C: `U16 enable`.
        """
        call = Call(self._driver, "set_limit_auto_ralm", "_DMC_01_set_limit_auto_ralm")
        card = call.card(card)
        c_enabled = call.flag("enabled", enabled)
        call.command(card, c_enabled)

    def set_connect_alm_reset(self, card: int, *, enabled: bool) -> None:
        """Probably has the drives' alarms reset when the ring comes up.

        C: `_DMC_01_set_connect_alm_reset`, no section in the manual. It needs Delta's library of
        2020 or later. The known dispatchers do not export it; the card DLL does. It is not
        simulated.

        Args:
            enabled: True turns it on. In C: `U16 Enable`.
        """
        call = Call(self._driver, "set_connect_alm_reset", "_DMC_01_set_connect_alm_reset")
        card = call.card(card)
        c_enabled = call.flag("enabled", enabled)
        call.command(card, c_enabled)

    def get_monitor_i32(self, address: Address) -> int:
        """Gives the chosen monitor with its sign.

        C: `_DMC_01_get_monitor_I32`, no section in the manual. It needs Delta's library of 2018 or
        later. It is not simulated.

        Returns:
            In the unit of that monitor.
        """
        call = Call(self._driver, "get_monitor_i32", "_DMC_01_get_monitor_I32")
        card, node, slot = call.slot(address)
        c_value = call.padded_output("value", "I32", 1)
        call.read(card, node, slot, c_value)
        return c_value[0]

    def enable_always_monitorid(self, card: int, *, enabled: bool) -> None:
        """Probably keeps the chosen monitors up to date in every cycle.

        C: `_DMC_01_enable_always_monitorid`, no section in the manual. It needs Delta's library of
        2017 or later. It is not simulated.

        Args:
            enabled: True turns it on. In C: `U16 enable`.
        """
        call = Call(self._driver, "enable_always_monitorid", "_DMC_01_enable_always_monitorid")
        card = call.card(card)
        c_enabled = call.flag("enabled", enabled)
        call.command(card, c_enabled)
