# Generated from spec/functions/06-bus.yaml. Do not edit: change the spec and run `generate`.

from ctypes import Array, c_int32, c_uint16, c_uint32

from ..._native.functions import LazyFunctions

class BusDriver(LazyFunctions):
    """The bus and the card: chapter 6 of the manual."""

    def _DMC_01_initial_bus(self, CardNo: int, /) -> int:
        """Brings up the DMCNET port of a card. (manual 6.1)"""

    def _DMC_01_start_ring(self, CardNo: int, RingNo: int, /) -> int:
        """Starts the ring and returns when its nodes have been scanned. (manual 6.2)"""

    def _DMC_01_get_device_table(self, CardNo: int, value: Array[c_uint16], /) -> int:
        """Lists the devices with IDs up to 16. (manual 6.3)

        `value`: Length: 1.
        """

    def _DMC_01_get_node_table(self, CardNo: int, NodeIDTable: Array[c_uint32], /) -> int:
        """Lists the nodes that the scan found. (manual 6.4 (number inferred))

        `NodeIDTable`: Length: 4.
        """

    def _DMC_01_check_card_running(self, CardNo: int, running: Array[c_uint16], /) -> int:
        """Tells whether a card has been booted. (manual 6.5)

        `running`: Length: 1.
        """

    def _DMC_01_reset_card(self, CardNo: int, /) -> int:
        """Returns a card to its state before booting. (manual 6.6 (number inferred))"""

    def _DMC_01_check_nodeno(
        self, CardNo: int, NodeID: int, SlotID: int, exist: Array[c_uint16], /
    ) -> int:
        """Tells whether a node and slot are on the ring. (manual 6.7)

        `exist`: Length: 1.
        """

    def _DMC_01_get_master_connect_status(self, CardNo: int, Protocal: Array[c_uint16], /) -> int:
        """Gives the state of the link between the card and its nodes. (manual 6.8)

        `Protocal`: Length: 1.
        """

    def _DMC_01_get_mailbox_Error(self, CardNo: int, error_cnt: Array[c_uint32], /) -> int:
        """Counts the commands that the card's mailbox failed to take. (manual 6.9 (number
        inferred))

        `error_cnt`: Length: 1.
        """

    def _DMC_01_get_mailbox_cnt(
        self, CardNo: int, PC_cnt: Array[c_uint32], DSP_cnt: Array[c_uint32], /
    ) -> int:
        """Counts the commands that the computer sent and the card took. (manual 6.10)

        `PC_cnt`: Length: 1.
        `DSP_cnt`: Length: 1.
        """

    def _DMC_01_get_dsp_cnt(
        self, CardNo: int, int_cnt: Array[c_uint32], main_cnt: Array[c_uint32], /
    ) -> int:
        """Counts the interrupts and main loops of the card's processor. (manual 6.11 (number
        inferred))

        `int_cnt`: Length: 1.
        `main_cnt`: Length: 1.
        """

    def _DMC_01_set_dio_output(self, CardNo: int, On_Off: int, /) -> int:
        """Switches the card's own output pin. (manual 6.12)"""

    def _DMC_01_get_dio_output(self, CardNo: int, On_Off: Array[c_uint16], /) -> int:
        """Reads back the card's own output pin. (manual 6.13 (number inferred))

        `On_Off`: Length: 1.
        """

    def _DMC_01_get_dio_input(self, CardNo: int, On_Off: Array[c_uint16], /) -> int:
        """Reads the card's own input pin. (manual 6.14)

        `On_Off`: Length: 1.
        """

    def _DMC_01_get_cycle_time(self, CardNo: int, time: Array[c_int32], /) -> int:
        """Gives the time that the card computes in each cycle. It should stay below 1000 µs.
        (manual 6.15 (number inferred))

        `time`: Length: 1.
        """

    def _DMC_01_initial_bus2(self, /) -> int:
        """Brings up the DMCNET ports of all cards. The dispatcher reports any failure as 904.
        (manual 6.16)
        """

    def _DMC_01_motion_cnt(
        self,
        CardNo: int,
        NodeID: int,
        SlotID: int,
        pc_mc_cnt: Array[c_uint16],
        dsp_mc_cnt: Array[c_uint16],
        /,
    ) -> int:
        """Counts the moves that the computer sent to an axis and the card took. (manual 6.17)

        `pc_mc_cnt`: Length: 1.
        `dsp_mc_cnt`: Length: 1.
        """
