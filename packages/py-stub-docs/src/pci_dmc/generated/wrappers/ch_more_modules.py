# Generated from spec/functions/more-modules.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from dataclasses import dataclass

from ..._address import Address
from ..._calls.call import Call, Wrappers
from ..._calls.checks import U32_MAX


@dataclass(frozen=True)
class Get01PhInpositionResult:
    """The result of `get_01_ph_inposition`."""

    time: int
    """How long the axis must stay in the window. Unit: unknown. In C: `U16* poswindow_time`."""
    window: int
    """How near the target it must be. Unit: unknown. In C: `U32* poswindow`."""


@dataclass(frozen=True)
class GetRm04piHomeConfigTdecResult:
    """The result of `get_rm_04pi_home_config_tdec`."""

    decel_time: int
    """The length of the ramp. Unit: unknown. In C: `U16* Tdec`."""
    enabled: bool
    """True while it is on. In C: `U16* enable`."""


class MoreModulesApi(Wrappers):
    """More on pulse and analog modules: beyond the manual."""

    def set_01ph_alm_polarity(self, address: Address, *, polarity: int) -> None:
        """Sets the level at which a GE01PH sees an alarm.

        Assumed: A polarity of 1 inverts the home or alarm input of a pulse module, as it does a
        limit input. An alarm input that is on shows as AL013, until it is off.

        C: `_DMC_01_set_01ph_alm_polarity`, no section in the manual. It needs Delta's library of
        2017 or later.

        Args:
            polarity: 1 inverts the input. In C: `U16 polarity`.
        """
        call = Call(self._driver, "set_01ph_alm_polarity", "_DMC_01_set_01ph_alm_polarity")
        card, node, slot = call.slot(address)
        c_polarity = call.integer("polarity", polarity, 0, 65535)
        call.command(card, node, slot, c_polarity)

    def set_01ph_org_polarity(self, address: Address, *, polarity: int) -> None:
        """Sets the level at which a GE01PH sees its home switch.

        Assumed: A polarity of 1 inverts the home or alarm input of a pulse module, as it does a
        limit input. An alarm input that is on shows as AL013, until it is off.

        C: `_DMC_01_set_01ph_org_polarity`, no section in the manual. It needs Delta's library of
        2017 or later.

        Args:
            polarity: 1 inverts the input. In C: `U16 polarity`.
        """
        call = Call(self._driver, "set_01ph_org_polarity", "_DMC_01_set_01ph_org_polarity")
        card, node, slot = call.slot(address)
        c_polarity = call.integer("polarity", polarity, 0, 65535)
        call.command(card, node, slot, c_polarity)

    def set_01_ph_inposition(self, address: Address, *, time: int, window: int) -> None:
        """Sets when a GE01PH takes its axis to be in position.

        C: `_DMC_01_set_01_ph_inposition`, no section in the manual. It needs Delta's library of
        2017 or later. It is not simulated.

        Args:
            time: How long the axis must stay in the window. Unit: unknown. In C: `U16
                poswindow_time`.
            window: How near the target it must be. Unit: unknown. In C: `U32 poswindow`.
        """
        call = Call(self._driver, "set_01_ph_inposition", "_DMC_01_set_01_ph_inposition")
        card, node, slot = call.slot(address)
        c_time = call.integer("time", time, 0, 65535)
        c_window = call.integer("window", window, 0, U32_MAX)
        call.command(card, node, slot, c_time, c_window)

    def get_01_ph_inposition(self, address: Address) -> Get01PhInpositionResult:
        """Gives when a GE01PH takes its axis to be in position.

        C: `_DMC_01_get_01_ph_inposition`, no section in the manual. It needs Delta's library of
        2017 or later. It is not simulated.
        """
        call = Call(self._driver, "get_01_ph_inposition", "_DMC_01_get_01_ph_inposition")
        card, node, slot = call.slot(address)
        c_time = call.padded_output("poswindow_time", "U16", 1)
        c_window = call.padded_output("poswindow", "U32", 1)
        call.read(card, node, slot, c_time, c_window)
        return Get01PhInpositionResult(time=c_time[0], window=c_window[0])

    def set_stepping_move_rate(self, address: Address, *, ratio: int) -> None:
        """Sets the pulse factor of a stepper.

        C: `_DMC_01_Set_Stepping_Move_rate`, no section in the manual. It needs Delta's library of
        2017 or later. It is not simulated.

        Args:
            ratio: The factor. In mode 1 the top pulse rate is divided by it. Range: 1 or more. In
                C: `U8 MoveRatio`.
        """
        call = Call(self._driver, "set_stepping_move_rate", "_DMC_01_Set_Stepping_Move_rate")
        card, node, slot = call.slot(address)
        c_ratio = call.integer("ratio", ratio, 1, 255)
        call.command(card, node, slot, c_ratio)

    def get_stepping_move_rate(self, address: Address) -> int:
        """Gives the pulse factor of a stepper.

        C: `_DMC_01_Get_Stepping_Move_rate`, no section in the manual. It needs Delta's library of
        2017 or later. It is not simulated.

        Returns:
            The factor, from 1 to 255.
        """
        call = Call(self._driver, "get_stepping_move_rate", "_DMC_01_Get_Stepping_Move_rate")
        card, node, slot = call.slot(address)
        c_ratio = call.padded_output("MoveRatio", "U8", 1)
        call.read(card, node, slot, c_ratio)
        return c_ratio[0]

    def set_04pi_org_polarity(self, address: Address, *, polarity: int) -> None:
        """Sets the level at which an RM04PI sees its home switch.

        Assumed: A polarity of 1 inverts the home or alarm input of a pulse module, as it does a
        limit input. An alarm input that is on shows as AL013, until it is off.

        C: `_DMC_01_set_04pi_org_polarity`, no section in the manual. It needs Delta's library of
        2020 or later. The known dispatchers do not export it; the card DLL does.

        Args:
            polarity: 1 inverts the input. In C: `U16 polarity`.
        """
        call = Call(self._driver, "set_04pi_org_polarity", "_DMC_01_set_04pi_org_polarity")
        card, node, slot = call.slot(address)
        c_polarity = call.integer("polarity", polarity, 0, 65535)
        call.command(card, node, slot, c_polarity)

    def set_rm_04pi_md2_feedback_mode(self, address: Address, *, mode: int) -> None:
        """Says whether a channel of an RM04PI in mode 2 has an encoder.

        C: `_DMC_01_set_rm_04pi_md2_feedback_mode`, no section in the manual. It needs Delta's
        library of 2017 or later. It is not simulated.

        Args:
            mode: Its values are unknown. In C: `U16 mode`.
        """
        call = Call(
            self._driver, "set_rm_04pi_md2_feedback_mode", "_DMC_01_set_rm_04pi_md2_feedback_mode"
        )
        card, node, slot = call.slot(address)
        c_mode = call.integer("mode", mode, 0, 65535)
        call.command(card, node, slot, c_mode)

    def set_rm_04pi_home_config_tdec(
        self, address: Address, *, decel_time: int, enabled: bool
    ) -> None:
        """Sets a separate ramp for the stops of an RM04PI's homing.

        C: `_DMC_01_set_rm_04pi_home_config_Tdec`, no section in the manual. It needs Delta's
        library of 2017 or later. It is not simulated.

        Args:
            decel_time: The length of the ramp. Unit: unknown. In C: `U32 Tdec`.
            enabled: True turns it on. In C: `U32 enable`.
        """
        call = Call(
            self._driver, "set_rm_04pi_home_config_tdec", "_DMC_01_set_rm_04pi_home_config_Tdec"
        )
        card, node, slot = call.slot(address)
        c_decel_time = call.integer("decel_time", decel_time, 0, U32_MAX)
        c_enabled = call.flag("enabled", enabled)
        call.command(card, node, slot, c_decel_time, c_enabled)

    def get_rm_04pi_home_config_tdec(self, address: Address) -> GetRm04piHomeConfigTdecResult:
        """Gives the separate ramp for the stops of an RM04PI's homing.

        C: `_DMC_01_get_rm_04pi_home_config_Tdec`, no section in the manual. It needs Delta's
        library of 2017 or later. It is not simulated.
        """
        call = Call(
            self._driver, "get_rm_04pi_home_config_tdec", "_DMC_01_get_rm_04pi_home_config_Tdec"
        )
        card, node, slot = call.slot(address)
        c_decel_time = call.padded_output("Tdec", "U16", 1)
        c_enabled = call.padded_output("enable", "U16", 1)
        call.read(card, node, slot, c_decel_time, c_enabled)
        return GetRm04piHomeConfigTdecResult(decel_time=c_decel_time[0], enabled=c_enabled[0] != 0)

    def set_rm_04pi_home_counter_delay_time(self, address: Address, *, delay: int) -> None:
        """Probably delays the zeroing of an RM04PI's counters at home.

        C: `_DMC_01_set_rm_04pi_Home_counter_Delay_time`, no section in the manual. It needs Delta's
        library of 2017 or later. It is not simulated.

        Args:
            delay: The wait. Unit: unknown. In C: `U16 Delay_time`.
        """
        call = Call(
            self._driver,
            "set_rm_04pi_home_counter_delay_time",
            "_DMC_01_set_rm_04pi_Home_counter_Delay_time",
        )
        card, node, slot = call.slot(address)
        c_delay = call.integer("delay", delay, 0, 65535)
        call.command(card, node, slot, c_delay)

    def dmc_04pi_md1_get_mc_error_code(self, address: Address) -> int:
        """Gives the cause of a channel's motion alarm. It seems to be the twin of
        `rm_04pi_md1_get_mc_error_code`.

        C: `_DMC_01_04pi_md1_get_mc_error_code`, no section in the manual. It needs Delta's library
        of 2020 or later. The known dispatchers do not export it; the card DLL does. It is not
        simulated.

        Returns:
            Probably an `ErrorCode`.
        """
        call = Call(
            self._driver, "dmc_04pi_md1_get_mc_error_code", "_DMC_01_04pi_md1_get_mc_error_code"
        )
        card, node, slot = call.slot(address)
        c_code = call.padded_output("error_code", "U16", 1)
        call.read(card, node, slot, c_code)
        return c_code[0]

    def get_04da_output_range(self, address: Address, *, channel: int) -> int:
        """Gives the range of an RM04DA's channel.

        C: `_DMC_01_get_04da_Output_range`, no section in the manual. It needs Delta's library of
        2017 or later. It is not simulated.

        Args:
            channel: The channel of the module. Range: 0 to 3. In C: `U16 channelno`.

        Returns:
            Probably an `AnalogOutputRange`.
        """
        call = Call(self._driver, "get_04da_output_range", "_DMC_01_get_04da_Output_range")
        card, node, slot = call.slot(address)
        c_channel = call.integer("channel", channel, 0, 3)
        c_range = call.padded_output("range", "U16", 1)
        call.read(card, node, slot, c_channel, c_range)
        return c_range[0]

    def rm_04da_read_control_register(self, address: Address, *, channel: int) -> int:
        """Gives the control word of the converter behind an RM04DA's channel.

        C: `_DMC_01_rm_04da_read_control_register`, no section in the manual. It needs Delta's
        library of 2017 or later. It is not simulated.

        Args:
            channel: The channel of the module. Range: 0 to 3. In C: `U16 channelno`.

        Returns:
            Its bits are unknown.
        """
        call = Call(
            self._driver, "rm_04da_read_control_register", "_DMC_01_rm_04da_read_control_register"
        )
        card, node, slot = call.slot(address)
        c_channel = call.integer("channel", channel, 0, 3)
        c_value = call.padded_output("control_register_data", "U16", 1)
        call.read(card, node, slot, c_channel, c_value)
        return c_value[0]
