# Generated from spec/functions/06-bus.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from dataclasses import dataclass

from ..._address import Address
from ..._calls.buffers import allocate, set_bits
from ..._calls.call import Call, Wrappers


@dataclass(frozen=True)
class GetMailboxCntResult:
    """The result of `get_mailbox_cnt`."""

    sent: int
    """How many the computer has sent. In C: `U32* PC_cnt`."""
    taken: int
    """How many the card has taken. In C: `U32* DSP_cnt`."""


@dataclass(frozen=True)
class GetDspCntResult:
    """The result of `get_dsp_cnt`."""

    interrupts: int
    """The interrupts so far. In C: `U32* int_cnt`."""
    loops: int
    """The main loops so far. In C: `U32* main_cnt`."""


@dataclass(frozen=True)
class MotionCntResult:
    """The result of `motion_cnt`."""

    sent: int
    """How many the computer has sent. In C: `U16* pc_mc_cnt`."""
    taken: int
    """How many the card has taken. In C: `U16* dsp_mc_cnt`."""


class BusApi(Wrappers):
    """The bus and the card: chapter 6 of the manual."""

    def initial_bus(self, card: int) -> None:
        """Brings up the DMCNET port of a card.

        C: `_DMC_01_initial_bus`, manual 6.1.
        """
        call = Call(self._driver, "initial_bus", "_DMC_01_initial_bus")
        card = call.card(card)
        call.command(card)

    def start_ring(self, card: int, *, ring: int) -> None:
        """Starts the ring and returns when its nodes have been scanned.

        C: `_DMC_01_start_ring`, manual 6.2.

        Args:
            ring: Always 0 in known programs. In C: `U8 RingNo`.
        """
        call = Call(self._driver, "start_ring", "_DMC_01_start_ring")
        card = call.card(card)
        c_ring = call.integer("ring", ring, 0, 255)
        call.command(card, c_ring)

    def get_device_table(self, card: int) -> list[int]:
        """Lists the devices with IDs up to 16.

        C: `_DMC_01_get_device_table`, manual 6.3.

        Returns:
            Their IDs. Range: 1 to 16.
        """
        call = Call(self._driver, "get_device_table", "_DMC_01_get_device_table")
        card = call.card(card)
        c_devices = allocate("U16")
        call.read(card, c_devices)
        return set_bits(c_devices[0], 1)

    def get_node_table(self, card: int) -> list[int]:
        """Lists the nodes that the scan found.

        Assumed: Node IDs run from 1 to 32, the bits of the node table's first word, and slots from
        0 to 3.

        C: `_DMC_01_get_node_table`, manual 6.4 (number inferred).

        Returns:
            Their IDs. Range: 1 to 32. It rests on the assumption `addressRanges`.
        """
        call = Call(self._driver, "get_node_table", "_DMC_01_get_node_table")
        card = call.card(card)
        c_nodes = allocate("U32", 4)
        call.read(card, c_nodes)
        return set_bits(c_nodes[0], 1)

    def check_card_running(self, card: int) -> bool:
        """Tells whether a card has been booted.

        C: `_DMC_01_check_card_running`, manual 6.5.

        Returns:
            True if it has.
        """
        call = Call(self._driver, "check_card_running", "_DMC_01_check_card_running")
        card = call.card(card)
        c_running = allocate("U16")
        call.read(card, c_running)
        return c_running[0] != 0

    def reset_card(self, card: int) -> None:
        """Returns a card to its state before booting.

        C: `_DMC_01_reset_card`, manual 6.6 (number inferred).
        """
        call = Call(self._driver, "reset_card", "_DMC_01_reset_card")
        card = call.card(card)
        call.command(card)

    def check_nodeno(self, address: Address) -> bool:
        """Tells whether a node and slot are on the ring.

        C: `_DMC_01_check_nodeno`, manual 6.7.

        Returns:
            True if they are.
        """
        call = Call(self._driver, "check_nodeno", "_DMC_01_check_nodeno")
        card, node, slot = call.slot(address)
        c_exists = allocate("U16")
        call.read(card, node, slot, c_exists)
        return c_exists[0] != 0

    def get_master_connect_status(self, card: int) -> int:
        """Gives the state of the link between the card and its nodes.

        Assumed: On a healthy ring the master alarm and each node's error count are 0, and the
        connection status is 1.

        C: `_DMC_01_get_master_connect_status`, manual 6.8.

        Returns:
            Its values are in no source. It rests on the assumption `linkStatus`.
        """
        call = Call(self._driver, "get_master_connect_status", "_DMC_01_get_master_connect_status")
        card = call.card(card)
        c_status = allocate("U16")
        call.read(card, c_status)
        return c_status[0]

    def get_mailbox_error(self, card: int) -> int:
        """Counts the commands that the card's mailbox failed to take.

        C: `_DMC_01_get_mailbox_Error`, manual 6.9 (number inferred).

        Returns:
            The failures so far.
        """
        call = Call(self._driver, "get_mailbox_error", "_DMC_01_get_mailbox_Error")
        card = call.card(card)
        c_errors = allocate("U32")
        call.read(card, c_errors)
        return c_errors[0]

    def get_mailbox_cnt(self, card: int) -> GetMailboxCntResult:
        """Counts the commands that the computer sent and the card took.

        C: `_DMC_01_get_mailbox_cnt`, manual 6.10.
        """
        call = Call(self._driver, "get_mailbox_cnt", "_DMC_01_get_mailbox_cnt")
        card = call.card(card)
        c_sent = allocate("U32")
        c_taken = allocate("U32")
        call.read(card, c_sent, c_taken)
        return GetMailboxCntResult(sent=c_sent[0], taken=c_taken[0])

    def get_dsp_cnt(self, card: int) -> GetDspCntResult:
        """Counts the interrupts and main loops of the card's processor.

        C: `_DMC_01_get_dsp_cnt`, manual 6.11 (number inferred).
        """
        call = Call(self._driver, "get_dsp_cnt", "_DMC_01_get_dsp_cnt")
        card = call.card(card)
        c_interrupts = allocate("U32")
        c_loops = allocate("U32")
        call.read(card, c_interrupts, c_loops)
        return GetDspCntResult(interrupts=c_interrupts[0], loops=c_loops[0])

    def set_dio_output(self, card: int, *, on: bool) -> None:
        """Switches the card's own output pin.

        C: `_DMC_01_set_dio_output`, manual 6.12.

        Args:
            on: True for on. In C: `U16 On_Off`.
        """
        call = Call(self._driver, "set_dio_output", "_DMC_01_set_dio_output")
        card = call.card(card)
        c_on = call.flag("on", on)
        call.command(card, c_on)

    def get_dio_output(self, card: int) -> bool:
        """Reads back the card's own output pin.

        C: `_DMC_01_get_dio_output`, manual 6.13 (number inferred).

        Returns:
            True for on.
        """
        call = Call(self._driver, "get_dio_output", "_DMC_01_get_dio_output")
        card = call.card(card)
        c_on = allocate("U16")
        call.read(card, c_on)
        return c_on[0] != 0

    def get_dio_input(self, card: int) -> bool:
        """Reads the card's own input pin.

        C: `_DMC_01_get_dio_input`, manual 6.14.

        Returns:
            True for on.
        """
        call = Call(self._driver, "get_dio_input", "_DMC_01_get_dio_input")
        card = call.card(card)
        c_on = allocate("U16")
        call.read(card, c_on)
        return c_on[0] != 0

    def get_cycle_time(self, card: int) -> int:
        """Gives the time that the card computes in each cycle. It should stay below 1000 µs.

        C: `_DMC_01_get_cycle_time`, manual 6.15 (number inferred).

        Returns:
            The computing time of one cycle. Unit: µs.
        """
        call = Call(self._driver, "get_cycle_time", "_DMC_01_get_cycle_time")
        card = call.card(card)
        c_time = allocate("I32")
        call.read(card, c_time)
        return c_time[0]

    def initial_bus2(self) -> None:
        """Brings up the DMCNET ports of all cards. The dispatcher reports any failure as 904.

        C: `_DMC_01_initial_bus2`, manual 6.16.
        """
        call = Call(self._driver, "initial_bus2", "_DMC_01_initial_bus2")
        call.command()

    def motion_cnt(self, address: Address) -> MotionCntResult:
        """Counts the moves that the computer sent to an axis and the card took.

        C: `_DMC_01_motion_cnt`, manual 6.17. Devices: servo, pulseMode1, pulseMode2.
        """
        call = Call(self._driver, "motion_cnt", "_DMC_01_motion_cnt")
        card, node, slot = call.slot(address)
        c_sent = allocate("U16")
        c_taken = allocate("U16")
        call.read(card, node, slot, c_sent, c_taken)
        return MotionCntResult(sent=c_sent[0], taken=c_taken[0])
