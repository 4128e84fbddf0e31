# Generated from spec/functions/27-pulse-module.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._address import Address
from ..._calls.buffers import allocate
from ..._calls.call import Call, Wrappers
from ..enums import ActiveLevel, PulseInputMode, PulseOutputMode


class PulseModuleApi(Wrappers):
    """RM04PI settings: chapter 27 of the manual."""

    def set_rm_04pi_ipulser_mode(self, address: Address, *, mode: PulseInputMode) -> None:
        """Sets the signal form of a channel's encoder input.

        C: `_DMC_01_set_rm_04pi_ipulser_mode`, manual 27.1. Devices: pulseMode1, pulseMode2.

        Args:
            mode: The signal form at an encoder input. In C: `U16 mode`.
        """
        call = Call(self._driver, "set_rm_04pi_ipulser_mode", "_DMC_01_set_rm_04pi_ipulser_mode")
        card, node, slot = call.slot(address)
        c_mode = call.member("mode", mode, PulseInputMode)
        call.command(card, node, slot, c_mode)

    def set_rm_04pi_opulser_mode(self, address: Address, *, mode: PulseOutputMode) -> None:
        """Sets the signal form of a channel's pulse output.

        C: `_DMC_01_set_rm_04pi_opulser_mode`, manual 27.2. Devices: pulseMode1, pulseMode2.

        Args:
            mode: The signal form at a pulse output. In C: `U16 mode`.
        """
        call = Call(self._driver, "set_rm_04pi_opulser_mode", "_DMC_01_set_rm_04pi_opulser_mode")
        card, node, slot = call.slot(address)
        c_mode = call.member("mode", mode, PulseOutputMode)
        call.command(card, node, slot, c_mode)

    def set_rm_04pi_svon_polarity(self, address: Address, *, level: ActiveLevel) -> None:
        """Sets the level of a channel's servo-on output.

        C: `_DMC_01_set_rm_04pi_svon_polarity`, manual 27.3. Devices: pulseMode1, pulseMode2.

        Args:
            level: The level at which a signal is on. In C: `U16 polarity`.
        """
        call = Call(self._driver, "set_rm_04pi_svon_polarity", "_DMC_01_set_rm_04pi_svon_polarity")
        card, node, slot = call.slot(address)
        c_level = call.member("level", level, ActiveLevel)
        call.command(card, node, slot, c_level)

    def set_rm_04pi_do2(self, address: Address, *, on: bool) -> None:
        """Switches a channel's second output.

        C: `_DMC_01_set_rm_04pi_DO2`, manual 27.4. Devices: pulseMode1, pulseMode2.

        Args:
            on: True for on. In C: `U16 ON_OFF`.
        """
        call = Call(self._driver, "set_rm_04pi_do2", "_DMC_01_set_rm_04pi_DO2")
        card, node, slot = call.slot(address)
        c_on = call.flag("on", on)
        call.command(card, node, slot, c_on)

    def set_rm_04pi_homing_ratio(self, address: Address, *, ratio: int) -> None:
        """Sets the factor that multiplies a channel's homing speeds.

        Assumed: One count of a servo's homing speeds is 1 rpm. An RM04PI's are in pulses a second
        times its homing ratio.

        C: `_DMC_01_set_rm_04pi_homing_ratio`, manual 27.5. Devices: pulseMode1, pulseMode2.

        Args:
            ratio: The factor. Range: 1 or more. It rests on the assumption `homeSpeedUnit`. In C:
                `U16 ratio`.
        """
        call = Call(self._driver, "set_rm_04pi_homing_ratio", "_DMC_01_set_rm_04pi_homing_ratio")
        card, node, slot = call.slot(address)
        c_ratio = call.integer("ratio", ratio, 1, 65535)
        call.command(card, node, slot, c_ratio)

    def rm_04pi_set_poweron(self, address: Address, *, on: bool) -> None:
        """Switches a channel's servo-on output.

        C: `_DMC_01_04pi_set_poweron`, manual 27.6. Devices: pulseMode1, pulseMode2.

        Args:
            on: True for on. In C: `U16 ON_OFF`.
        """
        call = Call(self._driver, "rm_04pi_set_poweron", "_DMC_01_04pi_set_poweron")
        card, node, slot = call.slot(address)
        c_on = call.flag("on", on)
        call.command(card, node, slot, c_on)

    def rm_04pi_get_buffer(self, address: Address) -> int:
        """Counts the moves that wait in a channel's buffer.

        C: `_DMC_01_rm_04PI_get_buffer`, manual 27.7. Devices: pulseMode1, pulseMode2.

        Returns:
            The moves that wait.
        """
        call = Call(self._driver, "rm_04pi_get_buffer", "_DMC_01_rm_04PI_get_buffer")
        card, node, slot = call.slot(address)
        c_length = allocate("U16")
        call.read(card, node, slot, c_length)
        return c_length[0]
