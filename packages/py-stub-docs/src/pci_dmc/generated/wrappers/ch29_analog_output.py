# Generated from spec/functions/29-analog-output.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._address import Address
from ..._calls.buffers import allocate
from ..._calls.call import Call, Wrappers
from ..bit_fields import AnalogOutputStatus
from ..enums import AnalogOutputRange


class AnalogOutputApi(Wrappers):
    """RM04DA analog outputs: chapter 29 of the manual."""

    def rm_04da_set_output_value(self, address: Address, *, channel: int, value: int) -> None:
        """Sets the level of a channel.

        C: `_DMC_01_rm_04da_set_output_value`, manual 29.1. Devices: analogOutput.

        Args:
            channel: The channel of the module. Range: 0 to 3. In C: `U16 channelno`.
            value: 0 is the bottom of the range and 65535 the top. Unit: count. In C: `U16 value`.
        """
        call = Call(self._driver, "rm_04da_set_output_value", "_DMC_01_rm_04da_set_output_value")
        card, node, slot = call.slot(address)
        c_channel = call.integer("channel", channel, 0, 3)
        c_value = call.integer("value", value, 0, 65535)
        call.command(card, node, slot, c_channel, c_value)

    def rm_04da_get_output_value(self, address: Address, *, channel: int) -> int:
        """Reads back the level of a channel, its offset included.

        C: `_DMC_01_rm_04da_get_output_value`, manual 29.2. Devices: analogOutput.

        Args:
            channel: The channel of the module. Range: 0 to 3. In C: `U16 channelno`.

        Returns:
            The level in counts. Unit: count.
        """
        call = Call(self._driver, "rm_04da_get_output_value", "_DMC_01_rm_04da_get_output_value")
        card, node, slot = call.slot(address)
        c_channel = call.integer("channel", channel, 0, 3)
        c_value = allocate("U16")
        call.read(card, node, slot, c_channel, c_value)
        return c_value[0]

    def rm_04da_get_return_code(self, address: Address, *, channel: int) -> AnalogOutputStatus:
        """Reads the settings of a channel.

        C: `_DMC_01_rm_04da_get_return_code`, manual 29.3. Devices: analogOutput.

        Args:
            channel: The channel of the module. Range: 0 to 3. In C: `U16 channelno`.

        Returns:
            The settings of an RM04DA channel.
        """
        call = Call(self._driver, "rm_04da_get_return_code", "_DMC_01_rm_04da_get_return_code")
        card, node, slot = call.slot(address)
        c_channel = call.integer("channel", channel, 0, 3)
        c_status = allocate("U16")
        call.read(card, node, slot, c_channel, c_status)
        return AnalogOutputStatus(c_status[0])

    def rm_04da_set_output_range(
        self, address: Address, *, channel: int, range: AnalogOutputRange
    ) -> None:
        """Sets the range of a channel. Disable the channel first.

        C: `_DMC_01_rm_04da_set_output_range`, manual 29.4. Devices: analogOutput.

        Args:
            channel: The channel of the module. Range: 0 to 3. In C: `U16 channelno`.
            range: The range of an RM04DA channel. The numbers differ from those of
                AnalogInputRange. In C: `U16 range`.
        """
        call = Call(self._driver, "rm_04da_set_output_range", "_DMC_01_rm_04da_set_output_range")
        card, node, slot = call.slot(address)
        c_channel = call.integer("channel", channel, 0, 3)
        c_range = call.member("range", range, AnalogOutputRange)
        call.command(card, node, slot, c_channel, c_range)

    def rm_04da_set_output_enable(self, address: Address, *, channel: int, enabled: bool) -> None:
        """Enables or disables a channel.

        C: `_DMC_01_rm_04da_set_output_enable`, manual 29.5. Devices: analogOutput.

        Args:
            channel: The channel of the module. Range: 0 to 3. In C: `U16 channelno`.
            enabled: True turns it on. In C: `U16 enable`.
        """
        call = Call(self._driver, "rm_04da_set_output_enable", "_DMC_01_rm_04da_set_output_enable")
        card, node, slot = call.slot(address)
        c_channel = call.integer("channel", channel, 0, 3)
        c_enabled = call.flag("enabled", enabled)
        call.command(card, node, slot, c_channel, c_enabled)

    def rm_04da_set_output_overrange(
        self, address: Address, *, channel: int, enabled: bool
    ) -> None:
        """Stretches a channel's voltage range by a tenth.

        C: `_DMC_01_rm_04da_set_output_overrange`, manual 29.6. Devices: analogOutput.

        Args:
            channel: The channel of the module. Range: 0 to 3. In C: `U16 channelno`.
            enabled: True turns it on. In C: `U16 on_off`.
        """
        call = Call(
            self._driver, "rm_04da_set_output_overrange", "_DMC_01_rm_04da_set_output_overrange"
        )
        card, node, slot = call.slot(address)
        c_channel = call.integer("channel", channel, 0, 3)
        c_enabled = call.flag("enabled", enabled)
        call.command(card, node, slot, c_channel, c_enabled)

    def rm_04da_set_output_error_clear(
        self, address: Address, *, channel: int, clear: bool
    ) -> None:
        """Clears the error state of a channel.

        C: `_DMC_01_rm_04da_set_output_error_clear`, manual 29.7. Devices: analogOutput.

        Args:
            channel: The channel of the module. Range: 0 to 3. In C: `U16 channelno`.
            clear: True clears it. In C: `U16 on_off`.
        """
        call = Call(
            self._driver, "rm_04da_set_output_error_clear", "_DMC_01_rm_04da_set_output_error_clear"
        )
        card, node, slot = call.slot(address)
        c_channel = call.integer("channel", channel, 0, 3)
        c_clear = call.flag("clear", clear)
        call.command(card, node, slot, c_channel, c_clear)

    def rm_04da_read_data(self, address: Address, *, channel: int) -> int:
        """Reads the count that a channel's converter holds.

        C: `_DMC_01_rm_04da_read_data`, manual 29.8. Devices: analogOutput.

        Args:
            channel: The channel of the module. Range: 0 to 3. In C: `U16 channelno`.

        Returns:
            The level in counts. Unit: count.
        """
        call = Call(self._driver, "rm_04da_read_data", "_DMC_01_rm_04da_read_data")
        card, node, slot = call.slot(address)
        c_channel = call.integer("channel", channel, 0, 3)
        c_value = allocate("U16")
        call.read(card, node, slot, c_channel, c_value)
        return c_value[0]

    def rm_04da_set_output_error_handle(
        self, address: Address, *, channel: int, hold: bool
    ) -> None:
        """Chooses whether a channel keeps its level when the link is lost.

        C: `_DMC_01_rm_04da_set_output_error_handle`, manual 29.9. Devices: analogOutput.

        Args:
            channel: The channel of the module. Range: 0 to 3. In C: `U16 channelno`.
            hold: True keeps it. In C: `U16 on_off`.
        """
        call = Call(
            self._driver,
            "rm_04da_set_output_error_handle",
            "_DMC_01_rm_04da_set_output_error_handle",
        )
        card, node, slot = call.slot(address)
        c_channel = call.integer("channel", channel, 0, 3)
        c_hold = call.flag("hold", hold)
        call.command(card, node, slot, c_channel, c_hold)

    def rm_04da_set_output_offset_value(
        self, address: Address, *, channel: int, offset: int
    ) -> None:
        """Sets the trim that is added to a channel's level.

        C: `_DMC_01_rm_04da_set_output_offset_value`, manual 29.10. Devices: analogOutput.

        Args:
            channel: The channel of the module. Range: 0 to 3. In C: `U16 channelno`.
            offset: The trim in counts. Unit: count. In C: `I16 value`.
        """
        call = Call(
            self._driver,
            "rm_04da_set_output_offset_value",
            "_DMC_01_rm_04da_set_output_offset_value",
        )
        card, node, slot = call.slot(address)
        c_channel = call.integer("channel", channel, 0, 3)
        c_offset = call.integer("offset", offset, -32768, 32767)
        call.command(card, node, slot, c_channel, c_offset)

    def rm_04da_get_output_offset_value(self, address: Address, *, channel: int) -> int:
        """Reads the trim of a channel.

        C: `_DMC_01_rm_04da_get_output_offset_value`, manual 29.11. Devices: analogOutput.

        Args:
            channel: The channel of the module. Range: 0 to 3. In C: `U16 channelno`.

        Returns:
            The trim in counts. Unit: count.
        """
        call = Call(
            self._driver,
            "rm_04da_get_output_offset_value",
            "_DMC_01_rm_04da_get_output_offset_value",
        )
        card, node, slot = call.slot(address)
        c_channel = call.integer("channel", channel, 0, 3)
        c_offset = allocate("I16")
        call.read(card, node, slot, c_channel, c_offset)
        return c_offset[0]
