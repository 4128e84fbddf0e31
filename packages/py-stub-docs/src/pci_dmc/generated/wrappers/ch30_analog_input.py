# Generated from spec/functions/30-analog-input.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._address import Address
from ..._calls.buffers import allocate
from ..._calls.call import Call, Wrappers
from ..enums import AnalogAveraging, AnalogBandwidth, AnalogInputRange


class AnalogInputApi(Wrappers):
    """RM04AD analog inputs: chapter 30 of the manual."""

    def set_04ad_input_range(
        self, address: Address, *, channel: int, range: AnalogInputRange
    ) -> None:
        """Sets the range of a channel.

        C: `_DMC_01_set_04ad_input_range`, manual 30.1. Devices: analogInput.

        Args:
            channel: The channel of the module. Range: 0 to 3. In C: `U16 channelno`.
            range: The range of an RM04AD channel. The numbers differ from those of
                AnalogOutputRange. In C: `U16 range`.
        """
        call = Call(self._driver, "set_04ad_input_range", "_DMC_01_set_04ad_input_range")
        card, node, slot = call.slot(address)
        c_channel = call.integer("channel", channel, 0, 3)
        c_range = call.member("range", range, AnalogInputRange)
        call.command(card, node, slot, c_channel, c_range)

    def get_04ad_input_range(self, address: Address, *, channel: int) -> AnalogInputRange:
        """Reads the range of a channel.

        C: `_DMC_01_get_04ad_input_range`, manual 30.2. Devices: analogInput.

        Args:
            channel: The channel of the module. Range: 0 to 3. In C: `U16 channelno`.

        Returns:
            The range of an RM04AD channel. The numbers differ from those of AnalogOutputRange.
        """
        call = Call(self._driver, "get_04ad_input_range", "_DMC_01_get_04ad_input_range")
        card, node, slot = call.slot(address)
        c_channel = call.integer("channel", channel, 0, 3)
        c_range = allocate("U16")
        call.read(card, node, slot, c_channel, c_range)
        return AnalogInputRange(c_range[0])

    def set_04ad_zero_scale(self, address: Address, *, channel: int) -> None:
        """Calibrates a channel's zero to the present input.

        C: `_DMC_01_set_04ad_zero_scale`, manual 30.3. Devices: analogInput. The known dispatchers
        do not export it; the card DLL of 2015 does, and a later one may not.

        Args:
            channel: The channel of the module. Range: 0 to 3. In C: `U16 channelno`.
        """
        call = Call(self._driver, "set_04ad_zero_scale", "_DMC_01_set_04ad_zero_scale")
        card, node, slot = call.slot(address)
        c_channel = call.integer("channel", channel, 0, 3)
        call.command(card, node, slot, c_channel)

    def get_04ad_zero_scale_status(self, address: Address, *, channel: int) -> bool:
        """Tells whether the zero calibration has finished.

        Assumed: An RM04AD's calibration status is 1 once the calibration has finished, and 0
        before.

        C: `_DMC_01_get_04ad_zero_scale_status`, manual 30.4. Devices: analogInput. The known
        dispatchers do not export it; the card DLL of 2015 does, and a later one may not.

        Args:
            channel: The channel of the module. Range: 0 to 3. In C: `U16 channelno`.

        Returns:
            True once it has. It rests on the assumption `calibrationStatus`.
        """
        call = Call(
            self._driver, "get_04ad_zero_scale_status", "_DMC_01_get_04ad_zero_scale_status"
        )
        card, node, slot = call.slot(address)
        c_channel = call.integer("channel", channel, 0, 3)
        c_finished = allocate("U16")
        call.read(card, node, slot, c_channel, c_finished)
        return c_finished[0] != 0

    def set_04ad_full_scale(self, address: Address, *, channel: int) -> None:
        """Calibrates a channel's full scale to the present input.

        C: `_DMC_01_set_04ad_full_scale`, manual 30.5. Devices: analogInput. The known dispatchers
        do not export it; the card DLL of 2015 does, and a later one may not.

        Args:
            channel: The channel of the module. Range: 0 to 3. In C: `U16 channelno`.
        """
        call = Call(self._driver, "set_04ad_full_scale", "_DMC_01_set_04ad_full_scale")
        card, node, slot = call.slot(address)
        c_channel = call.integer("channel", channel, 0, 3)
        call.command(card, node, slot, c_channel)

    def get_04ad_full_scale_status(self, address: Address, *, channel: int) -> bool:
        """Tells whether the full-scale calibration has finished.

        Assumed: An RM04AD's calibration status is 1 once the calibration has finished, and 0
        before.

        C: `_DMC_01_get_04ad_full_scale_status`, manual 30.6. Devices: analogInput. The known
        dispatchers do not export it; the card DLL of 2015 does, and a later one may not.

        Args:
            channel: The channel of the module. Range: 0 to 3. In C: `U16 channelno`.

        Returns:
            True once it has. It rests on the assumption `calibrationStatus`.
        """
        call = Call(
            self._driver, "get_04ad_full_scale_status", "_DMC_01_get_04ad_full_scale_status"
        )
        card, node, slot = call.slot(address)
        c_channel = call.integer("channel", channel, 0, 3)
        c_finished = allocate("U16")
        call.read(card, node, slot, c_channel, c_finished)
        return c_finished[0] != 0

    def set_04ad_conversion_time(self, address: Address, *, bandwidth: AnalogBandwidth) -> None:
        """Sets how fast the whole module converts.

        C: `_DMC_01_set_04ad_conversion_time`, manual 30.7. Devices: analogInput.

        Args:
            bandwidth: The conversion setting of a whole RM04AD, named after its -3 dB frequency. In
                C: `U16 mode`.
        """
        call = Call(self._driver, "set_04ad_conversion_time", "_DMC_01_set_04ad_conversion_time")
        card, node, slot = call.slot(address)
        c_bandwidth = call.member("bandwidth", bandwidth, AnalogBandwidth)
        call.command(card, node, slot, c_bandwidth)

    def get_04ad_conversion_time(self, address: Address) -> AnalogBandwidth:
        """Reads how fast the module converts.

        C: `_DMC_01_get_04ad_conversion_time`, manual 30.8. Devices: analogInput.

        Returns:
            The conversion setting of a whole RM04AD, named after its -3 dB frequency.
        """
        call = Call(self._driver, "get_04ad_conversion_time", "_DMC_01_get_04ad_conversion_time")
        card, node, slot = call.slot(address)
        c_bandwidth = allocate("U16")
        call.read(card, node, slot, c_bandwidth)
        return AnalogBandwidth(c_bandwidth[0])

    def get_04ad_data(self, address: Address, *, channel: int) -> int:
        """Reads the level at an enabled channel.

        C: `_DMC_01_get_04ad_data`, manual 30.9. Devices: analogInput.

        Args:
            channel: The channel of the module. Range: 0 to 3. In C: `U16 channelno`.

        Returns:
            0 is the bottom of the range; 65536 would be the top. Unit: count.
        """
        call = Call(self._driver, "get_04ad_data", "_DMC_01_get_04ad_data")
        card, node, slot = call.slot(address)
        c_channel = call.integer("channel", channel, 0, 3)
        c_value = allocate("U16")
        call.read(card, node, slot, c_channel, c_value)
        return c_value[0]

    def set_04ad_average_mode(
        self, address: Address, *, channel: int, averaging: AnalogAveraging
    ) -> None:
        """Sets how many conversions a channel averages.

        C: `_DMC_01_set_04ad_average_mode`, manual 30.10. Devices: analogInput.

        Args:
            channel: The channel of the module. Range: 0 to 3. In C: `U16 channelno`.
            averaging: How many conversions an RM04AD channel averages. In C: `U16 mode`.
        """
        call = Call(self._driver, "set_04ad_average_mode", "_DMC_01_set_04ad_average_mode")
        card, node, slot = call.slot(address)
        c_channel = call.integer("channel", channel, 0, 3)
        c_averaging = call.member("averaging", averaging, AnalogAveraging)
        call.command(card, node, slot, c_channel, c_averaging)

    def get_04ad_average_mode(self, address: Address, *, channel: int) -> AnalogAveraging:
        """Reads how many conversions a channel averages.

        C: `_DMC_01_get_04ad_average_mode`, manual 30.11. Devices: analogInput.

        Args:
            channel: The channel of the module. Range: 0 to 3. In C: `U16 channelno`.

        Returns:
            How many conversions an RM04AD channel averages.
        """
        call = Call(self._driver, "get_04ad_average_mode", "_DMC_01_get_04ad_average_mode")
        card, node, slot = call.slot(address)
        c_channel = call.integer("channel", channel, 0, 3)
        c_averaging = allocate("U16")
        call.read(card, node, slot, c_channel, c_averaging)
        return AnalogAveraging(c_averaging[0])

    def set_04ad_input_enable(self, address: Address, *, channel: int, enabled: bool) -> None:
        """Enables or disables a channel.

        C: `_DMC_01_set_04ad_input_enable`, manual 30.12. Devices: analogInput.

        Args:
            channel: The channel of the module. Range: 0 to 3. In C: `U16 channelno`.
            enabled: True turns it on. In C: `U16 ON_OFF`.
        """
        call = Call(self._driver, "set_04ad_input_enable", "_DMC_01_set_04ad_input_enable")
        card, node, slot = call.slot(address)
        c_channel = call.integer("channel", channel, 0, 3)
        c_enabled = call.flag("enabled", enabled)
        call.command(card, node, slot, c_channel, c_enabled)
