# Generated from spec/functions/cyclic-data.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from dataclasses import dataclass

from ..._address import Address
from ..._calls.buffers import allocate
from ..._calls.call import Call, Wrappers
from ..._calls.checks import U32_MAX
from ..enums import SdoRequest


@dataclass(frozen=True)
class GetPdoWdataResult:
    """The result of `get_pdo_wdata`."""

    word0: int
    """The first word. In C: `U16* Value0`."""
    word1: int
    """The second word. In C: `U16* Value1`."""
    word2: int
    """The third word. In C: `U16* Value2`."""
    word3: int
    """The fourth word. In C: `U16* Value3`."""


@dataclass(frozen=True)
class GetPdoDWdataResult:
    """The result of `get_pdo_dwdata`."""

    word0: int
    """The first word. In C: `U32* Value0`."""
    word1: int
    """The second word. In C: `U32* Value1`."""


@dataclass(frozen=True)
class PdoRxErrorResult:
    """The result of `pdo_rx_error`."""

    first: int
    """The first count. In C: `U32* Rx_error1`."""
    second: int
    """The second count. In C: `U32* Rx_error2`."""


@dataclass(frozen=True)
class PdoChannelErrorResult:
    """The result of `pdo_channel_error`."""

    channel_a: int
    """The count of channel A. In C: `U32* ChannelA`."""
    channel_b: int
    """The count of channel B. In C: `U32* ChannelB`."""


class CyclicDataApi(Wrappers):
    """Cyclic data and the link's health: beyond the manual."""

    def send_message2(
        self,
        address: Address,
        *,
        index: int,
        sub_index: int,
        request: SdoRequest,
        byte0: int,
        byte1: int,
        byte2: int,
        byte3: int,
    ) -> None:
        """Sends an SDO request, as `send_message` does. What sets it apart is unknown.

        C: `_DMC_01_send_message2`, no section in the manual. It needs Delta's library of 2017 or
        later. It is not simulated.

        Args:
            index: The object's index in the dictionary. In C: `U16 Index`.
            sub_index: The entry within the object. Range: 0 to 255. In C: `U16 SubIdx`.
            request: The command byte of an SDO request. In C: `U16 DataType`.
            byte0: The lowest data byte. Range: 0 to 255. In C: `U16 Value0`.
            byte1: The second data byte. Range: 0 to 255. In C: `U16 Value1`.
            byte2: The third data byte. Range: 0 to 255. In C: `U16 Value2`.
            byte3: The highest data byte. Range: 0 to 255. In C: `U16 Value3`.
        """
        call = Call(self._driver, "send_message2", "_DMC_01_send_message2")
        card, node, slot = call.slot(address)
        c_index = call.integer("index", index, 0, 65535)
        c_sub_index = call.integer("sub_index", sub_index, 0, 255)
        c_request = call.member("request", request, SdoRequest)
        c_byte0 = call.integer("byte0", byte0, 0, 255)
        c_byte1 = call.integer("byte1", byte1, 0, 255)
        c_byte2 = call.integer("byte2", byte2, 0, 255)
        c_byte3 = call.integer("byte3", byte3, 0, 255)
        call.command(
            card, node, slot, c_index, c_sub_index, c_request, c_byte0, c_byte1, c_byte2, c_byte3
        )

    def pdo_write_servo_parameter(
        self, address: Address, *, group: int, index: int, value: int
    ) -> None:
        """Writes a parameter of a drive by way of its cyclic data.

        C: `_DMC_01_pdo_write_servo_parameter`, no section in the manual. It needs Delta's library
        of 2017 or later. The dispatcher answers 902; load the card DLL itself. It is not simulated.

        Args:
            group: The 1 of P1-44. Range: 0 to 15. In C: `U16 Group`.
            index: The 44 of P1-44. Range: 0 to 255. In C: `U16 Index`.
            value: The new value, as 32 raw bits. In C: `U32 Data`.
        """
        call = Call(self._driver, "pdo_write_servo_parameter", "_DMC_01_pdo_write_servo_parameter")
        card, node, slot = call.slot(address)
        c_group = call.integer("group", group, 0, 15)
        c_index = call.integer("index", index, 0, 255)
        c_value = call.integer("value", value, 0, U32_MAX)
        call.command(card, node, slot, c_group, c_index, c_value)

    def pdo_check_servo_status(self, address: Address) -> int:
        """Probably shows how far `pdo_write_servo_parameter` has got.

        C: `_DMC_01_pdo_check_servo_status`, no section in the manual. It needs Delta's library of
        2017 or later. The dispatcher answers 902; load the card DLL itself. It is not simulated.

        Returns:
            Its values are unknown.
        """
        call = Call(self._driver, "pdo_check_servo_status", "_DMC_01_pdo_check_servo_status")
        card, node, slot = call.slot(address)
        c_status = call.padded_output("Status", "U16", 1)
        call.read(card, node, slot, c_status)
        return c_status[0]

    def set_pdo_wdata(
        self, address: Address, *, word0: int, word1: int, word2: int, word3: int
    ) -> None:
        """Overwrites the cyclic data for a node, in words of 16 bits.

        C: `_DMC_01_set_pdo_Wdata`, no section in the manual. It needs Delta's library of 2017 or
        later. It is not simulated.

        Args:
            word0: The first word. In C: `U16 Value0`.
            word1: The second word. In C: `U16 Value1`.
            word2: The third word. In C: `U16 Value2`.
            word3: The fourth word. In C: `U16 Value3`.
        """
        call = Call(self._driver, "set_pdo_wdata", "_DMC_01_set_pdo_Wdata")
        card, node, slot = call.slot(address)
        c_word0 = call.integer("word0", word0, 0, 65535)
        c_word1 = call.integer("word1", word1, 0, 65535)
        c_word2 = call.integer("word2", word2, 0, 65535)
        c_word3 = call.integer("word3", word3, 0, 65535)
        call.command(card, node, slot, c_word0, c_word1, c_word2, c_word3)

    def get_pdo_wdata(self, address: Address) -> GetPdoWdataResult:
        """Gives the cyclic data of a node, in words of 16 bits.

        C: `_DMC_01_get_pdo_Wdata`, no section in the manual. It needs Delta's library of 2017 or
        later. It is not simulated.
        """
        call = Call(self._driver, "get_pdo_wdata", "_DMC_01_get_pdo_Wdata")
        card, node, slot = call.slot(address)
        c_word0 = call.padded_output("Value0", "U16", 1)
        c_word1 = call.padded_output("Value1", "U16", 1)
        c_word2 = call.padded_output("Value2", "U16", 1)
        c_word3 = call.padded_output("Value3", "U16", 1)
        call.read(card, node, slot, c_word0, c_word1, c_word2, c_word3)
        return GetPdoWdataResult(
            word0=c_word0[0], word1=c_word1[0], word2=c_word2[0], word3=c_word3[0]
        )

    def set_pdo_dwdata(self, address: Address, *, word0: int, word1: int) -> None:
        """Overwrites the cyclic data for a node, in words of 32 bits.

        C: `_DMC_01_set_pdo_DWdata`, no section in the manual. It needs Delta's library of 2017 or
        later. It is not simulated.

        Args:
            word0: The first word. In C: `U32 Value0`.
            word1: The second word. In C: `U32 Value1`.
        """
        call = Call(self._driver, "set_pdo_dwdata", "_DMC_01_set_pdo_DWdata")
        card, node, slot = call.slot(address)
        c_word0 = call.integer("word0", word0, 0, U32_MAX)
        c_word1 = call.integer("word1", word1, 0, U32_MAX)
        call.command(card, node, slot, c_word0, c_word1)

    def get_pdo_dwdata(self, address: Address) -> GetPdoDWdataResult:
        """Gives the cyclic data of a node, in words of 32 bits.

        C: `_DMC_01_get_pdo_DWdata`, no section in the manual. It needs Delta's library of 2017 or
        later. It is not simulated.
        """
        call = Call(self._driver, "get_pdo_dwdata", "_DMC_01_get_pdo_DWdata")
        card, node, slot = call.slot(address)
        c_word0 = call.padded_output("Value0", "U32", 1)
        c_word1 = call.padded_output("Value1", "U32", 1)
        call.read(card, node, slot, c_word0, c_word1)
        return GetPdoDWdataResult(word0=c_word0[0], word1=c_word1[0])

    def get_pdo_data16(self, address: Address, *, index: int) -> int:
        """Gives an item of 16 bits from a node's cyclic data.

        C: `_DMC_01_get_pdo_data16`, no section in the manual. It needs Delta's library of 2018 or
        later. It is not simulated.

        Args:
            index: Which item. The items are unknown. In C: `U16 Index`.

        Returns:
            Its raw bits.
        """
        call = Call(self._driver, "get_pdo_data16", "_DMC_01_get_pdo_data16")
        card, node, slot = call.slot(address)
        c_index = call.integer("index", index, 0, 65535)
        c_value = call.padded_output("Value", "U16", 1)
        call.read(card, node, slot, c_index, c_value)
        return c_value[0]

    def get_pdo_data32(self, address: Address, *, index: int) -> int:
        """Gives an item of 32 bits from a node's cyclic data.

        C: `_DMC_01_get_pdo_data32`, no section in the manual. It needs Delta's library of 2018 or
        later. It is not simulated.

        Args:
            index: Which item. The items are unknown. In C: `U16 Index`.

        Returns:
            Its raw bits.
        """
        call = Call(self._driver, "get_pdo_data32", "_DMC_01_get_pdo_data32")
        card, node, slot = call.slot(address)
        c_index = call.integer("index", index, 0, 65535)
        c_value = call.padded_output("Value", "U32", 1)
        call.read(card, node, slot, c_index, c_value)
        return c_value[0]

    def set_fr_dwdata(self, address: Address, *, value: int) -> None:
        """Probably overwrites a node's word in the ring's frame.

        C: `_DMC_01_set_fr_DWdata`, no section in the manual. It needs Delta's library of 2020 or
        later. The known dispatchers do not export it; the card DLL does. It is not simulated.

        Args:
            value: Its raw bits. In C: `U32 data`.
        """
        call = Call(self._driver, "set_fr_dwdata", "_DMC_01_set_fr_DWdata")
        card, node = call.node(address)
        c_value = call.integer("value", value, 0, U32_MAX)
        call.command(card, node, c_value)

    def pdo_rx_error(
        self, address: Address, *, first: int, second: int, access: int
    ) -> PdoRxErrorResult:
        """Gets or sets a node's two counts of bad frames received.

        C: `_DMC_01_pdo_Rx_error`, no section in the manual. It needs Delta's library of 2017 or
        later. It is not simulated.

        Args:
            first: The first count. In C: `U32* Rx_error1`.
            second: The second count. In C: `U32* Rx_error2`.
            access: Chooses between reading and writing. Which value does which is unknown. In C:
                `U16 set_get`.
        """
        call = Call(self._driver, "pdo_rx_error", "_DMC_01_pdo_Rx_error")
        card, node, slot = call.slot(address)
        c_first = call.copy_one("first", first, allocate("U32"), 0, U32_MAX)
        c_second = call.copy_one("second", second, allocate("U32"), 0, U32_MAX)
        c_access = call.integer("access", access, 0, 65535)
        call.read(card, node, slot, c_first, c_second, c_access)
        return PdoRxErrorResult(first=c_first[0], second=c_second[0])

    def pdo_tx_error(self, address: Address, *, count: int, access: int) -> int:
        """Gets or sets a node's count of frames that it failed to send.

        C: `_DMC_01_pdo_Tx_error`, no section in the manual. It needs Delta's library of 2017 or
        later. It is not simulated.

        Args:
            count: The count. In C: `U32* Tx_error`.
            access: Chooses between reading and writing. Which value does which is unknown. In C:
                `U16 set_get`.

        Returns:
            The count.
        """
        call = Call(self._driver, "pdo_tx_error", "_DMC_01_pdo_Tx_error")
        card, node, slot = call.slot(address)
        c_count = call.copy_one(
            "count", count, call.padded_output("Tx_error", "U32", 1), 0, U32_MAX
        )
        c_access = call.integer("access", access, 0, 65535)
        call.read(card, node, slot, c_count, c_access)
        return c_count[0]

    def pdo_channel_error(
        self, address: Address, *, channel_a: int, channel_b: int, access: int
    ) -> PdoChannelErrorResult:
        """Gets or sets a node's count of errors on each channel of its cable.

        C: `_DMC_01_pdo_Channel_error`, no section in the manual. It needs Delta's library of 2020
        or later. It is not simulated.

        Args:
            channel_a: The count of channel A. In C: `U32* ChannelA`.
            channel_b: The count of channel B. In C: `U32* ChannelB`.
            access: Chooses between reading and writing. Which value does which is unknown. In C:
                `U16 set_get`.
        """
        call = Call(self._driver, "pdo_channel_error", "_DMC_01_pdo_Channel_error")
        card, node, slot = call.slot(address)
        c_channel_a = call.copy_one(
            "channel_a", channel_a, call.padded_output("ChannelA", "U32", 1), 0, U32_MAX
        )
        c_channel_b = call.copy_one(
            "channel_b", channel_b, call.padded_output("ChannelB", "U32", 1), 0, U32_MAX
        )
        c_access = call.integer("access", access, 0, 65535)
        call.read(card, node, slot, c_channel_a, c_channel_b, c_access)
        return PdoChannelErrorResult(channel_a=c_channel_a[0], channel_b=c_channel_b[0])

    def set_slave_error_value(self, card: int, *, failures: int) -> None:
        """Probably sets after how many failures in a row a node counts as lost.

        C: `_DMC_01_set_slave_error_value`, no section in the manual. It needs Delta's library of
        2017 or later. It is not simulated.

        Args:
            failures: The number of failures. In C: `U16 times`.
        """
        call = Call(self._driver, "set_slave_error_value", "_DMC_01_set_slave_error_value")
        card = call.card(card)
        c_failures = call.integer("failures", failures, 0, 65535)
        call.command(card, c_failures)

    def get_last_error_node_no(self, card: int) -> int:
        """Gives the node that failed last.

        C: `_DMC_01_get_last_error_node_no`, no section in the manual. It needs Delta's library of
        2017 or later. It is not simulated.

        Returns:
            Its ID.
        """
        call = Call(self._driver, "get_last_error_node_no", "_DMC_01_get_last_error_node_no")
        card = call.card(card)
        c_failed_node = call.padded_output("ErrorNode", "U16", 1)
        call.read(card, c_failed_node)
        return c_failed_node[0]

    def set_adjoint_status(self, card: int, *, value: int) -> None:
        """Sets a word of the card whose use is unknown.

        C: `_DMC_01_set_adjoint_status`, no section in the manual. It needs Delta's library of 2017
        or later. It is not simulated.

        Args:
            value: Its meaning is unknown. In C: `U32 adjoint_status`.
        """
        call = Call(self._driver, "set_adjoint_status", "_DMC_01_set_adjoint_status")
        card = call.card(card)
        c_value = call.integer("value", value, 0, U32_MAX)
        call.command(card, c_value)

    def get_adjoint_status(self, card: int) -> int:
        """Gives the word of `set_adjoint_status`.

        C: `_DMC_01_get_adjoint_status`, no section in the manual. It needs Delta's library of 2017
        or later. It is not simulated.

        Returns:
            Its meaning is unknown.
        """
        call = Call(self._driver, "get_adjoint_status", "_DMC_01_get_adjoint_status")
        card = call.card(card)
        c_value = call.padded_output("adjoint_status", "U32", 1)
        call.read(card, c_value)
        return c_value[0]
