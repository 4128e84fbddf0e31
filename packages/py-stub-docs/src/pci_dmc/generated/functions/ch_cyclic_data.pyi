# Generated from spec/functions/cyclic-data.yaml. Do not edit: change the spec and run `generate`.

from ctypes import Array, c_uint16, c_uint32

from ..._native.functions import LazyFunctions

class CyclicDataDriver(LazyFunctions):
    """Cyclic data and the link's health: beyond the manual."""

    def _DMC_01_send_message2(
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
        """Sends an SDO request, as `send_message` does. What sets it apart is unknown. (no section
        in the manual)
        """

    def _DMC_01_pdo_write_servo_parameter(
        self, CardNo: int, NodeID: int, SlotID: int, Group: int, Index: int, Data: int, /
    ) -> int:
        """Writes a parameter of a drive by way of its cyclic data. (no section in the manual)"""

    def _DMC_01_pdo_check_servo_status(
        self, CardNo: int, NodeID: int, SlotID: int, Status: Array[c_uint16], /
    ) -> int:
        """Probably shows how far `pdo_write_servo_parameter` has got. (no section in the manual)

        `Status`: Length: 1.
        """

    def _DMC_01_set_pdo_Wdata(
        self,
        CardNo: int,
        NodeID: int,
        slot: int,
        Value0: int,
        Value1: int,
        Value2: int,
        Value3: int,
        /,
    ) -> int:
        """Overwrites the cyclic data for a node, in words of 16 bits. (no section in the manual)"""

    def _DMC_01_get_pdo_Wdata(
        self,
        CardNo: int,
        NodeID: int,
        slot: int,
        Value0: Array[c_uint16],
        Value1: Array[c_uint16],
        Value2: Array[c_uint16],
        Value3: Array[c_uint16],
        /,
    ) -> int:
        """Gives the cyclic data of a node, in words of 16 bits. (no section in the manual)

        `Value0`: Length: 1.
        `Value1`: Length: 1.
        `Value2`: Length: 1.
        `Value3`: Length: 1.
        """

    def _DMC_01_set_pdo_DWdata(
        self, CardNo: int, NodeID: int, slot: int, Value0: int, Value1: int, /
    ) -> int:
        """Overwrites the cyclic data for a node, in words of 32 bits. (no section in the manual)"""

    def _DMC_01_get_pdo_DWdata(
        self,
        CardNo: int,
        NodeID: int,
        slot: int,
        Value0: Array[c_uint32],
        Value1: Array[c_uint32],
        /,
    ) -> int:
        """Gives the cyclic data of a node, in words of 32 bits. (no section in the manual)

        `Value0`: Length: 1.
        `Value1`: Length: 1.
        """

    def _DMC_01_get_pdo_data16(
        self, CardNo: int, NodeID: int, SlotID: int, Index: int, Value: Array[c_uint16], /
    ) -> int:
        """Gives an item of 16 bits from a node's cyclic data. (no section in the manual)

        `Value`: Length: 1.
        """

    def _DMC_01_get_pdo_data32(
        self, CardNo: int, NodeID: int, SlotID: int, Index: int, Value: Array[c_uint32], /
    ) -> int:
        """Gives an item of 32 bits from a node's cyclic data. (no section in the manual)

        `Value`: Length: 1.
        """

    def _DMC_01_set_fr_DWdata(self, CardNo: int, NodeID: int, data: int, /) -> int:
        """Probably overwrites a node's word in the ring's frame. (no section in the manual)"""

    def _DMC_01_pdo_Rx_error(
        self,
        CardNo: int,
        NodeID: int,
        SlotID: int,
        Rx_error1: Array[c_uint32],
        Rx_error2: Array[c_uint32],
        set_get: int,
        /,
    ) -> int:
        """Gets or sets a node's two counts of bad frames received. (no section in the manual)

        `Rx_error1`: Length: 1.
        `Rx_error2`: Length: 1.
        """

    def _DMC_01_pdo_Tx_error(
        self, CardNo: int, NodeID: int, SlotID: int, Tx_error: Array[c_uint32], set_get: int, /
    ) -> int:
        """Gets or sets a node's count of frames that it failed to send. (no section in the manual)

        `Tx_error`: Length: 1.
        """

    def _DMC_01_pdo_Channel_error(
        self,
        CardNo: int,
        NodeID: int,
        SlotID: int,
        ChannelA: Array[c_uint32],
        ChannelB: Array[c_uint32],
        set_get: int,
        /,
    ) -> int:
        """Gets or sets a node's count of errors on each channel of its cable. (no section in the
        manual)

        `ChannelA`: Length: 1.
        `ChannelB`: Length: 1.
        """

    def _DMC_01_set_slave_error_value(self, CardNo: int, times: int, /) -> int:
        """Probably sets after how many failures in a row a node counts as lost. (no section in the
        manual)
        """

    def _DMC_01_get_last_error_node_no(self, CardNo: int, ErrorNode: Array[c_uint16], /) -> int:
        """Gives the node that failed last. (no section in the manual)

        `ErrorNode`: Length: 1.
        """

    def _DMC_01_set_adjoint_status(self, CardNo: int, adjoint_status: int, /) -> int:
        """Sets a word of the card whose use is unknown. (no section in the manual)"""

    def _DMC_01_get_adjoint_status(self, CardNo: int, adjoint_status: Array[c_uint32], /) -> int:
        """Gives the word of `set_adjoint_status`. (no section in the manual)

        `adjoint_status`: Length: 1.
        """
