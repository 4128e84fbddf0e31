# Generated from spec/functions/08-sdo.yaml. Do not edit: change the spec and run `generate`.

from ctypes import Array, c_uint16, c_uint32, c_uint8

from ..._native.functions import LazyFunctions

class SdoDriver(LazyFunctions):
    """SDO messages: chapter 8 of the manual."""

    def _DMC_01_check_canopen_lock(self, CardNo: int, lock: Array[c_uint16], /) -> int:
        """Tells whether an SDO exchange is still under way. (manual 8.2)

        `lock`: Length: 1.
        """

    def _DMC_01_get_canopen_ret(
        self, CardNo: int, COBID: Array[c_uint16], value: Array[c_uint8], /
    ) -> int:
        """Gives the last SDO reply as a raw frame. (manual 8.3)

        `COBID`: Length: 1.
        `value`: Length: unknown, taken to be 8; allocate 1024.
        """

    def _DMC_01_set_pdo_mode(self, CardNo: int, NodeID: int, SlotID: int, Enable: int, /) -> int:
        """Chooses how the card talks to a node. (manual 8.4)"""

    def _DMC_01_send_message(
        self,
        CardNo: int,
        NodeID: int,
        SlotID: int,
        Index: int,
        SubIdx: int,
        DataType: int,
        Value0: int,
        Value1: int,
        Value2: int,
        Value3: int,
        /,
    ) -> int:
        """Sends an SDO request to a node. (manual 8.5)"""

    def _DMC_01_send_message3(
        self,
        CardNo: int,
        Index: Array[c_uint16],
        SubIdx: Array[c_uint16],
        DataType: Array[c_uint16],
        Value0: Array[c_uint16],
        Value1: Array[c_uint16],
        Value2: Array[c_uint16],
        Value3: Array[c_uint16],
        /,
    ) -> int:
        """Sends SDO requests without waiting for the replies. (manual 8.6)

        `Index`: Length: unknown, taken to be 12; allocate 1024.
        `SubIdx`: Length: unknown, taken to be 12; allocate 1024.
        `DataType`: Length: unknown, taken to be 12; allocate 1024.
        `Value0`: Length: unknown, taken to be 12; allocate 1024.
        `Value1`: Length: unknown, taken to be 12; allocate 1024.
        `Value2`: Length: unknown, taken to be 12; allocate 1024.
        `Value3`: Length: unknown, taken to be 12; allocate 1024.
        """

    def _DMC_01_read_message(
        self,
        CardNo: int,
        Cmd: Array[c_uint16],
        COBID: Array[c_uint16],
        SubIdx: Array[c_uint16],
        Value0: Array[c_uint16],
        Value1: Array[c_uint16],
        Value2: Array[c_uint16],
        Value3: Array[c_uint16],
        /,
    ) -> int:
        """Gives the last SDO reply that the card received. (manual 8.7)

        `Cmd`: Length: 1.
        `COBID`: Length: 1.
        `SubIdx`: Length: 1.
        `Value0`: Length: 1.
        `Value1`: Length: 1.
        `Value2`: Length: 1.
        `Value3`: Length: 1.
        """

    def _DMC_01_read_message2(
        self,
        CardNo: int,
        NodeID: int,
        Cmd: Array[c_uint16],
        COBID: Array[c_uint16],
        SubIdx: Array[c_uint16],
        Value0: Array[c_uint16],
        Value1: Array[c_uint16],
        Value2: Array[c_uint16],
        Value3: Array[c_uint16],
        cnt: Array[c_uint16],
        /,
    ) -> int:
        """Gives the last SDO reply of one node, with a count of reads. (manual 8.8)

        `Cmd`: Length: 1.
        `COBID`: Length: 1.
        `SubIdx`: Length: 1.
        `Value0`: Length: 1.
        `Value1`: Length: 1.
        `Value2`: Length: 1.
        `Value3`: Length: 1.
        `cnt`: Length: 1.
        """

    def _DMC_01_get_message(
        self,
        CardNo: int,
        NodeID: int,
        SlotID: int,
        Index: int,
        SubIdx: int,
        Cmd: Array[c_uint16],
        COBID: Array[c_uint16],
        SubIndex: Array[c_uint16],
        Value0: Array[c_uint16],
        Value1: Array[c_uint16],
        Value2: Array[c_uint16],
        Value3: Array[c_uint16],
        /,
    ) -> int:
        """Fetches a node's reply about an object. (manual 8.9)

        `Cmd`: Length: 1.
        `COBID`: Length: 1.
        `SubIndex`: Length: 1.
        `Value0`: Length: 1.
        `Value1`: Length: 1.
        `Value2`: Length: 1.
        `Value3`: Length: 1.
        """

    def _DMC_01_reset_sdo_choke(self, CardNo: int, /) -> int:
        """Frees an SDO channel that is stuck. (manual 8.10)"""

    def _DMC_01_get_sdo_retry_history(self, CardNo: int, cnt: Array[c_uint32], /) -> int:
        """Counts the SDO requests that had to be repeated. (manual 8.11 (number inferred))

        `cnt`: Length: 1.
        """
