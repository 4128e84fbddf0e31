# Generated from spec/functions/08-sdo.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ..._address import Address
from ..._calls.buffers import allocate
from ..._calls.call import Call, Wrappers
from ..enums import BusProtocol, SdoReply, SdoRequest


@dataclass(frozen=True)
class GetCanopenRetResult:
    """The result of `get_canopen_ret`."""

    cob_id: int
    """The frame's identifier. In C: `U16* COBID`."""
    frame: list[int]
    """Its bytes. It rests on the assumption `sdoFrame`. Length: unknown, taken to be 8; allocate
    1024. In C: `U8* value`.
    """


@dataclass(frozen=True)
class ReadMessageResult:
    """The result of `read_message`."""

    command: SdoReply
    """The command byte of an SDO reply. It rests on the assumption `sdoReplyHead`. In C: `U16*
    Cmd`.
    """
    object_index: int
    """The object that the reply is about. It rests on the assumption `sdoReplyHead`. In C: `U16*
    COBID`.
    """
    object_sub_index: int
    """The entry that the reply is about. It rests on the assumption `sdoReplyHead`. In C: `U16*
    SubIdx`.
    """
    byte0: int
    """The lowest data byte. In C: `U16* Value0`."""
    byte1: int
    """The second data byte. In C: `U16* Value1`."""
    byte2: int
    """The third data byte. In C: `U16* Value2`."""
    byte3: int
    """The highest data byte. In C: `U16* Value3`."""


@dataclass(frozen=True)
class ReadMessage2Result:
    """The result of `read_message2`."""

    command: SdoReply
    """The command byte of an SDO reply. It rests on the assumption `sdoReplyHead`. In C: `U16*
    Cmd`.
    """
    object_index: int
    """The object that the reply is about. It rests on the assumption `sdoReplyHead`. In C: `U16*
    COBID`.
    """
    object_sub_index: int
    """The entry that the reply is about. It rests on the assumption `sdoReplyHead`. In C: `U16*
    SubIdx`.
    """
    byte0: int
    """The lowest data byte. In C: `U16* Value0`."""
    byte1: int
    """The second data byte. In C: `U16* Value1`."""
    byte2: int
    """The third data byte. In C: `U16* Value2`."""
    byte3: int
    """The highest data byte. In C: `U16* Value3`."""
    count: int
    """The reads so far. In C: `U16* cnt`."""


@dataclass(frozen=True)
class GetMessageResult:
    """The result of `get_message`."""

    command: SdoReply
    """The command byte of an SDO reply. It rests on the assumption `sdoReplyHead`. In C: `U16*
    Cmd`.
    """
    object_index: int
    """The object that the reply is about. It rests on the assumption `sdoReplyHead`. In C: `U16*
    COBID`.
    """
    object_sub_index: int
    """The entry that the reply is about. It rests on the assumption `sdoReplyHead`. In C: `U16*
    SubIndex`.
    """
    byte0: int
    """The lowest data byte. In C: `U16* Value0`."""
    byte1: int
    """The second data byte. In C: `U16* Value1`."""
    byte2: int
    """The third data byte. In C: `U16* Value2`."""
    byte3: int
    """The highest data byte. In C: `U16* Value3`."""


class SdoApi(Wrappers):
    """SDO messages: chapter 8 of the manual."""

    def check_canopen_lock(self, card: int) -> bool:
        """Tells whether an SDO exchange is still under way.

        C: `_DMC_01_check_canopen_lock`, manual 8.2.

        Returns:
            True if one is.
        """
        call = Call(self._driver, "check_canopen_lock", "_DMC_01_check_canopen_lock")
        card = call.card(card)
        c_busy = allocate("U16")
        call.read(card, c_busy)
        return c_busy[0] != 0

    def get_canopen_ret(self, card: int) -> GetCanopenRetResult:
        """Gives the last SDO reply as a raw frame.

        Assumed: get_canopen_ret gives the eight bytes of the last reply.

        C: `_DMC_01_get_canopen_ret`, manual 8.3.
        """
        call = Call(self._driver, "get_canopen_ret", "_DMC_01_get_canopen_ret")
        card = call.card(card)
        c_cob_id = allocate("U16")
        c_frame = allocate("U8", 1024)
        call.read(card, c_cob_id, c_frame)
        return GetCanopenRetResult(cob_id=c_cob_id[0], frame=c_frame[:8])

    def set_pdo_mode(self, address: Address, *, protocol: BusProtocol) -> None:
        """Chooses how the card talks to a node.

        C: `_DMC_01_set_pdo_mode`, manual 8.4.

        Args:
            protocol: How the card talks to a node. In C: `U16 Enable`.
        """
        call = Call(self._driver, "set_pdo_mode", "_DMC_01_set_pdo_mode")
        card, node, slot = call.slot(address)
        c_protocol = call.member("protocol", protocol, BusProtocol)
        call.command(card, node, slot, c_protocol)

    def send_message(
        self,
        address: Address,
        *,
        index: int,
        sub_index: int,
        command: SdoRequest,
        byte0: int,
        byte1: int,
        byte2: int,
        byte3: int,
    ) -> None:
        """Sends an SDO request to a node.

        C: `_DMC_01_send_message`, manual 8.5.

        Args:
            index: The object's index in the dictionary. In C: `U16 Index`.
            sub_index: The entry within the object. Range: 0 to 255. In C: `U16 SubIdx`.
            command: The command byte of an SDO request. In C: `U16 DataType`.
            byte0: The lowest data byte. Range: 0 to 255. In C: `U16 Value0`.
            byte1: The second data byte. Range: 0 to 255. In C: `U16 Value1`.
            byte2: The third data byte. Range: 0 to 255. In C: `U16 Value2`.
            byte3: The highest data byte. Range: 0 to 255. In C: `U16 Value3`.
        """
        call = Call(self._driver, "send_message", "_DMC_01_send_message")
        card, node, slot = call.slot(address)
        c_index = call.integer("index", index, 0, 65535)
        c_sub_index = call.integer("sub_index", sub_index, 0, 255)
        c_command = call.member("command", command, SdoRequest)
        c_byte0 = call.integer("byte0", byte0, 0, 255)
        c_byte1 = call.integer("byte1", byte1, 0, 255)
        c_byte2 = call.integer("byte2", byte2, 0, 255)
        c_byte3 = call.integer("byte3", byte3, 0, 255)
        call.command(
            card, node, slot, c_index, c_sub_index, c_command, c_byte0, c_byte1, c_byte2, c_byte3
        )

    def send_message3(
        self,
        card: int,
        *,
        indices: Sequence[int],
        sub_indices: Sequence[int],
        commands: Sequence[int],
        bytes0: Sequence[int],
        bytes1: Sequence[int],
        bytes2: Sequence[int],
        bytes3: Sequence[int],
    ) -> None:
        """Sends SDO requests without waiting for the replies.

        Assumed: The arrays of send_message3 have an entry for each of 12 nodes, and an index of 0
        sends nothing.

        C: `_DMC_01_send_message3`, manual 8.6.

        Args:
            indices: The object of each request. Length: unknown, taken to be 12; allocate 1024. In
                C: `U16* Index`.
            sub_indices: The entry within each object. Range: 0 to 255. Length: unknown, taken to be
                12; allocate 1024. In C: `U16* SubIdx`.
            commands: An SdoRequest, or 0 in an unused entry. Range: 0 to 255. Length: unknown,
                taken to be 12; allocate 1024. In C: `U16* DataType`.
            bytes0: The lowest data byte of each. Range: 0 to 255. Length: unknown, taken to be 12;
                allocate 1024. In C: `U16* Value0`.
            bytes1: The second data byte of each. Range: 0 to 255. Length: unknown, taken to be 12;
                allocate 1024. In C: `U16* Value1`.
            bytes2: The third data byte of each. Range: 0 to 255. Length: unknown, taken to be 12;
                allocate 1024. In C: `U16* Value2`.
            bytes3: The highest data byte of each. Range: 0 to 255. Length: unknown, taken to be 12;
                allocate 1024. In C: `U16* Value3`.
        """
        call = Call(self._driver, "send_message3", "_DMC_01_send_message3")
        card = call.card(card)
        c_indices = call.copy_list("indices", indices, allocate("U16", 1024), 12, 0, 65535)
        c_sub_indices = call.copy_list(
            "sub_indices", sub_indices, allocate("U16", 1024), 12, 0, 255
        )
        c_commands = call.copy_list("commands", commands, allocate("U16", 1024), 12, 0, 255)
        c_bytes0 = call.copy_list("bytes0", bytes0, allocate("U16", 1024), 12, 0, 255)
        c_bytes1 = call.copy_list("bytes1", bytes1, allocate("U16", 1024), 12, 0, 255)
        c_bytes2 = call.copy_list("bytes2", bytes2, allocate("U16", 1024), 12, 0, 255)
        c_bytes3 = call.copy_list("bytes3", bytes3, allocate("U16", 1024), 12, 0, 255)
        call.command(
            card, c_indices, c_sub_indices, c_commands, c_bytes0, c_bytes1, c_bytes2, c_bytes3
        )

    def read_message(self, card: int) -> ReadMessageResult:
        """Gives the last SDO reply that the card received.

        Assumed: The first three outputs of an SDO reply are the command byte, the object's index
        and its sub-index. The manual and the header disagree on them.

        C: `_DMC_01_read_message`, manual 8.7.
        """
        call = Call(self._driver, "read_message", "_DMC_01_read_message")
        card = call.card(card)
        c_command = allocate("U16")
        c_object_index = allocate("U16")
        c_object_sub_index = allocate("U16")
        c_byte0 = allocate("U16")
        c_byte1 = allocate("U16")
        c_byte2 = allocate("U16")
        c_byte3 = allocate("U16")
        call.read(
            card, c_command, c_object_index, c_object_sub_index, c_byte0, c_byte1, c_byte2, c_byte3
        )
        return ReadMessageResult(
            command=SdoReply(c_command[0]),
            object_index=c_object_index[0],
            object_sub_index=c_object_sub_index[0],
            byte0=c_byte0[0],
            byte1=c_byte1[0],
            byte2=c_byte2[0],
            byte3=c_byte3[0],
        )

    def read_message2(self, address: Address) -> ReadMessage2Result:
        """Gives the last SDO reply of one node, with a count of reads.

        Assumed: The first three outputs of an SDO reply are the command byte, the object's index
        and its sub-index. The manual and the header disagree on them.

        C: `_DMC_01_read_message2`, manual 8.8.
        """
        call = Call(self._driver, "read_message2", "_DMC_01_read_message2")
        card, node = call.node(address)
        c_command = allocate("U16")
        c_object_index = allocate("U16")
        c_object_sub_index = allocate("U16")
        c_byte0 = allocate("U16")
        c_byte1 = allocate("U16")
        c_byte2 = allocate("U16")
        c_byte3 = allocate("U16")
        c_count = allocate("U16")
        call.read(
            card,
            node,
            c_command,
            c_object_index,
            c_object_sub_index,
            c_byte0,
            c_byte1,
            c_byte2,
            c_byte3,
            c_count,
        )
        return ReadMessage2Result(
            command=SdoReply(c_command[0]),
            object_index=c_object_index[0],
            object_sub_index=c_object_sub_index[0],
            byte0=c_byte0[0],
            byte1=c_byte1[0],
            byte2=c_byte2[0],
            byte3=c_byte3[0],
            count=c_count[0],
        )

    def get_message(self, address: Address, *, index: int, sub_index: int) -> GetMessageResult:
        """Fetches a node's reply about an object.

        Assumed: The first three outputs of an SDO reply are the command byte, the object's index
        and its sub-index. The manual and the header disagree on them.

        C: `_DMC_01_get_message`, manual 8.9.

        Args:
            index: The object's index in the dictionary. In C: `U16 Index`.
            sub_index: The entry within the object. Range: 0 to 255. In C: `U16 SubIdx`.
        """
        call = Call(self._driver, "get_message", "_DMC_01_get_message")
        card, node, slot = call.slot(address)
        c_index = call.integer("index", index, 0, 65535)
        c_sub_index = call.integer("sub_index", sub_index, 0, 255)
        c_command = allocate("U16")
        c_object_index = allocate("U16")
        c_object_sub_index = allocate("U16")
        c_byte0 = allocate("U16")
        c_byte1 = allocate("U16")
        c_byte2 = allocate("U16")
        c_byte3 = allocate("U16")
        call.read(
            card,
            node,
            slot,
            c_index,
            c_sub_index,
            c_command,
            c_object_index,
            c_object_sub_index,
            c_byte0,
            c_byte1,
            c_byte2,
            c_byte3,
        )
        return GetMessageResult(
            command=SdoReply(c_command[0]),
            object_index=c_object_index[0],
            object_sub_index=c_object_sub_index[0],
            byte0=c_byte0[0],
            byte1=c_byte1[0],
            byte2=c_byte2[0],
            byte3=c_byte3[0],
        )

    def reset_sdo_choke(self, card: int) -> None:
        """Frees an SDO channel that is stuck.

        C: `_DMC_01_reset_sdo_choke`, manual 8.10.
        """
        call = Call(self._driver, "reset_sdo_choke", "_DMC_01_reset_sdo_choke")
        card = call.card(card)
        call.command(card)

    def get_sdo_retry_history(self, card: int) -> int:
        """Counts the SDO requests that had to be repeated.

        C: `_DMC_01_get_sdo_retry_history`, manual 8.11 (number inferred).

        Returns:
            The repeats so far.
        """
        call = Call(self._driver, "get_sdo_retry_history", "_DMC_01_get_sdo_retry_history")
        card = call.card(card)
        c_retries = allocate("U32")
        call.read(card, c_retries)
        return c_retries[0]
