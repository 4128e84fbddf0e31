# Generated from spec/functions/37-security.yaml. Do not edit: change the spec and run `generate`.

from ctypes import Array, c_uint16, c_uint32

from ..._native.functions import LazyFunctions

class SecurityDriver(LazyFunctions):
    """Security memory: chapter 37 of the manual."""

    def _DMC_01_read_security(self, CardNo: int, page: int, array: Array[c_uint16], /) -> int:
        """Reads a page of the card's security memory. (manual 37.1)

        `array`: Length: 16.
        """

    def _DMC_01_read_security_status(self, CardNo: int, status: Array[c_uint16], /) -> int:
        """Tells whether the card's security memory can be written. (manual 37.2 (number inferred))

        `status`: Length: 1.
        """

    def _DMC_01_write_security(self, CardNo: int, page: int, array: Array[c_uint16], /) -> int:
        """Writes a page of the card's security memory. (manual 37.3)

        `array`: Length: 16.
        """

    def _DMC_01_write_security_status(self, CardNo: int, status: int, /) -> int:
        """Allows or forbids writing to the card's security memory. (manual 37.4 (number inferred))
        """

    def _DMC_01_check_userpassword(
        self, CardNo: int, password_data: Array[c_uint32], password_state: Array[c_uint16], /
    ) -> int:
        """Logs in to the card. Its serial number, key and memory need this first. (manual 37.5)

        `password_data`: Length: 2.
        `password_state`: Length: 1.
        """

    def _DMC_01_write_userpassword(self, CardNo: int, password_data: Array[c_uint32], /) -> int:
        """Changes the card's password. (manual 37.6 (number inferred))

        `password_data`: Length: 2.
        """

    def _DMC_01_check_verifykey(
        self, CardNo: int, VerifyKey: Array[c_uint32], state: Array[c_uint16], /
    ) -> int:
        """Compares a key with the one stored on the card. (manual 37.7)

        `VerifyKey`: Length: 4.
        `state`: Length: 1.
        """

    def _DMC_01_write_verifykey(self, CardNo: int, verifykey: Array[c_uint32], /) -> int:
        """Stores a key on the card. (manual 37.8 (number inferred))

        `verifykey`: Length: 4.
        """

    def _DMC_01_read_serialno(self, CardNo: int, SerialNo: Array[c_uint32], /) -> int:
        """Reads the card's serial number. (manual 37.9)

        `SerialNo`: Length: 2.
        """

    def _misc_slave_check_userpassword(
        self,
        CardNo: int,
        NodeID: int,
        SlotID: int,
        Password_data: Array[c_uint32],
        Password_state: Array[c_uint16],
        /,
    ) -> int:
        """Logs in to an RM04PI. (manual 37.10)

        `Password_data`: Length: 2.
        `Password_state`: Length: 1.
        """

    def _misc_slave_write_userpassword(
        self, CardNo: int, NodeID: int, SlotID: int, Password_data: Array[c_uint32], /
    ) -> int:
        """Changes an RM04PI's password. (manual 37.11)

        `Password_data`: Length: 2.
        """

    def _misc_slave_get_serialno(
        self, CardNo: int, NodeID: int, SlotID: int, SerialNO: Array[c_uint32], /
    ) -> int:
        """Reads an RM04PI's serial number. (manual 37.12)

        `SerialNO`: Length: 2.
        """

    def _misc_security(
        self,
        OtherWord0: int,
        OtherWord1: int,
        SyntekWord0: int,
        SyntekWord1: int,
        Password0: Array[c_uint32],
        Password1: Array[c_uint32],
        Password2: Array[c_uint32],
        Password3: Array[c_uint32],
        /,
    ) -> int:
        """Derives a 128-bit key from a secret of yours and a serial number. (manual 37.13)

        `Password0`: Length: 1.
        `Password1`: Length: 1.
        `Password2`: Length: 1.
        `Password3`: Length: 1.
        """

    def _misc_slave_write_verifykey(
        self, CardNo: int, NodeID: int, SlotID: int, VerifyKey: Array[c_uint32], /
    ) -> int:
        """Stores a key on an RM04PI. (manual 37.14)

        `VerifyKey`: Length: 4.
        """

    def _misc_slave_check_verifykey(
        self,
        CardNo: int,
        NodeID: int,
        SlotID: int,
        VerifyKey: Array[c_uint32],
        Lock_state: Array[c_uint16],
        /,
    ) -> int:
        """Compares a key with the one stored on an RM04PI. (manual 37.15)

        `VerifyKey`: Length: 4.
        `Lock_state`: Length: 1.
        """

    def _misc_slave_user_data_buffer_read(
        self, CardNo: int, NodeID: int, SlotID: int, Address: int, Data: Array[c_uint32], /
    ) -> int:
        """Reads from an RM04PI's user memory. (manual 37.16)

        `Data`: Length: unknown, taken to be 1; allocate 1024.
        """

    def _misc_slave_user_data_buffer_write(
        self, CardNo: int, NodeID: int, SlotID: int, Address: int, Data: Array[c_uint32], /
    ) -> int:
        """Writes to the buffer of an RM04PI's user memory. (manual 37.17)

        `Data`: Length: unknown, taken to be 1; allocate 1024.
        """

    def _misc_slave_user_data_to_flash(self, CardNo: int, NodeID: int, SlotID: int, /) -> int:
        """Makes the buffer of an RM04PI's user memory permanent. (manual 37.18)"""
