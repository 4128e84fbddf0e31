# Generated from spec/functions/37-security.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ..._address import Address
from ..._calls.buffers import allocate
from ..._calls.call import Call, Wrappers
from ..._calls.checks import U32_MAX
from ..enums import SecurityAccess


@dataclass(frozen=True)
class SecurityResult:
    """The result of `security`."""

    key0: int
    """The key's first word. In C: `U32* Password0`."""
    key1: int
    """The key's second word. In C: `U32* Password1`."""
    key2: int
    """The key's third word. In C: `U32* Password2`."""
    key3: int
    """The key's fourth word. In C: `U32* Password3`."""


class SecurityApi(Wrappers):
    """Security memory: chapter 37 of the manual."""

    def read_security(self, card: int, *, page: int) -> list[int]:
        """Reads a page of the card's security memory.

        C: `_DMC_01_read_security`, manual 37.1.

        Args:
            page: The number of the page. Range: 0 to 15. In C: `U16 page`.

        Returns:
            All that the page holds. Length: 16.
        """
        call = Call(self._driver, "read_security", "_DMC_01_read_security")
        card = call.card(card)
        c_page = call.integer("page", page, 0, 15)
        c_words = allocate("U16", 16)
        call.read(card, c_page, c_words)
        return c_words[:16]

    def read_security_status(self, card: int) -> SecurityAccess:
        """Tells whether the card's security memory can be written.

        C: `_DMC_01_read_security_status`, manual 37.2 (number inferred).

        Returns:
            What the security memory allows.
        """
        call = Call(self._driver, "read_security_status", "_DMC_01_read_security_status")
        card = call.card(card)
        c_access = allocate("U16")
        call.read(card, c_access)
        return SecurityAccess(c_access[0])

    def write_security(self, card: int, *, page: int, words: Sequence[int]) -> None:
        """Writes a page of the card's security memory.

        C: `_DMC_01_write_security`, manual 37.3.

        Args:
            page: The number of the page. Range: 0 to 15. In C: `U16 page`.
            words: All that the page holds. Length: 16. In C: `U16* array`.
        """
        call = Call(self._driver, "write_security", "_DMC_01_write_security")
        card = call.card(card)
        c_page = call.integer("page", page, 0, 15)
        c_words = call.copy_list("words", words, allocate("U16", 16), 16, 0, 65535)
        call.command(card, c_page, c_words)

    def write_security_status(self, card: int, *, writable: bool) -> None:
        """Allows or forbids writing to the card's security memory.

        C: `_DMC_01_write_security_status`, manual 37.4 (number inferred).

        Args:
            writable: True allows it. In C: `U16 status`.
        """
        call = Call(self._driver, "write_security_status", "_DMC_01_write_security_status")
        card = call.card(card)
        c_writable = call.flag("writable", writable)
        call.command(card, c_writable)

    def check_userpassword(self, card: int, *, password: Sequence[int]) -> bool:
        """Logs in to the card. Its serial number, key and memory need this first.

        C: `_DMC_01_check_userpassword`, manual 37.5.

        Args:
            password: Its two words. Length: 2. In C: `U32* password_data`.

        Returns:
            True if it was right.
        """
        call = Call(self._driver, "check_userpassword", "_DMC_01_check_userpassword")
        card = call.card(card)
        c_password = call.copy_list("password", password, allocate("U32", 2), 2, 0, U32_MAX)
        c_accepted = allocate("U16")
        call.read(card, c_password, c_accepted)
        return c_accepted[0] != 0

    def write_userpassword(self, card: int, *, password: Sequence[int]) -> None:
        """Changes the card's password.

        C: `_DMC_01_write_userpassword`, manual 37.6 (number inferred).

        Args:
            password: Its two words. Length: 2. In C: `U32* password_data`.
        """
        call = Call(self._driver, "write_userpassword", "_DMC_01_write_userpassword")
        card = call.card(card)
        c_password = call.copy_list("password", password, allocate("U32", 2), 2, 0, U32_MAX)
        call.command(card, c_password)

    def check_verifykey(self, card: int, *, key: Sequence[int]) -> bool:
        """Compares a key with the one stored on the card.

        C: `_DMC_01_check_verifykey`, manual 37.7.

        Args:
            key: Its four words. Length: 4. In C: `U32* VerifyKey`.

        Returns:
            True if it was right.
        """
        call = Call(self._driver, "check_verifykey", "_DMC_01_check_verifykey")
        card = call.card(card)
        c_key = call.copy_list("key", key, allocate("U32", 4), 4, 0, U32_MAX)
        c_accepted = allocate("U16")
        call.read(card, c_key, c_accepted)
        return c_accepted[0] != 0

    def write_verifykey(self, card: int, *, key: Sequence[int]) -> None:
        """Stores a key on the card.

        C: `_DMC_01_write_verifykey`, manual 37.8 (number inferred).

        Args:
            key: Its four words. Length: 4. In C: `U32* verifykey`.
        """
        call = Call(self._driver, "write_verifykey", "_DMC_01_write_verifykey")
        card = call.card(card)
        c_key = call.copy_list("key", key, allocate("U32", 4), 4, 0, U32_MAX)
        call.command(card, c_key)

    def read_serialno(self, card: int) -> list[int]:
        """Reads the card's serial number.

        C: `_DMC_01_read_serialno`, manual 37.9.

        Returns:
            Its two words. Length: 2.
        """
        call = Call(self._driver, "read_serialno", "_DMC_01_read_serialno")
        card = call.card(card)
        c_serial = allocate("U32", 2)
        call.read(card, c_serial)
        return c_serial[:2]

    def slave_check_userpassword(self, address: Address, *, password: Sequence[int]) -> bool:
        """Logs in to an RM04PI.

        Assumed: An RM04PI's password is two words, and its user memory is read and written one word
        at a time.

        C: `_misc_slave_check_userpassword`, manual 37.10. Devices: pulseMode1, pulseMode2.

        Args:
            password: Its two words. It rests on the assumption `moduleMemory`. Length: 2. In C:
                `U32* Password_data`.

        Returns:
            True if it was right.
        """
        call = Call(self._driver, "slave_check_userpassword", "_misc_slave_check_userpassword")
        card, node, slot = call.slot(address)
        c_password = call.copy_list("password", password, allocate("U32", 2), 2, 0, U32_MAX)
        c_accepted = allocate("U16")
        call.read(card, node, slot, c_password, c_accepted)
        return c_accepted[0] != 0

    def slave_write_userpassword(self, address: Address, *, password: Sequence[int]) -> None:
        """Changes an RM04PI's password.

        Assumed: An RM04PI's password is two words, and its user memory is read and written one word
        at a time.

        C: `_misc_slave_write_userpassword`, manual 37.11. Devices: pulseMode1, pulseMode2.

        Args:
            password: Its two words. It rests on the assumption `moduleMemory`. Length: 2. In C:
                `U32* Password_data`.
        """
        call = Call(self._driver, "slave_write_userpassword", "_misc_slave_write_userpassword")
        card, node, slot = call.slot(address)
        c_password = call.copy_list("password", password, allocate("U32", 2), 2, 0, U32_MAX)
        call.command(card, node, slot, c_password)

    def slave_get_serialno(self, address: Address) -> list[int]:
        """Reads an RM04PI's serial number.

        C: `_misc_slave_get_serialno`, manual 37.12. Devices: pulseMode1, pulseMode2.

        Returns:
            Its two words. Length: 2.
        """
        call = Call(self._driver, "slave_get_serialno", "_misc_slave_get_serialno")
        card, node, slot = call.slot(address)
        c_serial = allocate("U32", 2)
        call.read(card, node, slot, c_serial)
        return c_serial[:2]

    def security(self, *, secret0: int, secret1: int, serial0: int, serial1: int) -> SecurityResult:
        """Derives a 128-bit key from a secret of yours and a serial number.

        C: `_misc_security`, manual 37.13.

        Args:
            secret0: The secret's first word. In C: `U32 OtherWord0`.
            secret1: The secret's second word. In C: `U32 OtherWord1`.
            serial0: The serial number's first word. In C: `U32 SyntekWord0`.
            serial1: The serial number's second word. In C: `U32 SyntekWord1`.
        """
        call = Call(self._driver, "security", "_misc_security")
        c_secret0 = call.integer("secret0", secret0, 0, U32_MAX)
        c_secret1 = call.integer("secret1", secret1, 0, U32_MAX)
        c_serial0 = call.integer("serial0", serial0, 0, U32_MAX)
        c_serial1 = call.integer("serial1", serial1, 0, U32_MAX)
        c_key0 = allocate("U32")
        c_key1 = allocate("U32")
        c_key2 = allocate("U32")
        c_key3 = allocate("U32")
        call.read(c_secret0, c_secret1, c_serial0, c_serial1, c_key0, c_key1, c_key2, c_key3)
        return SecurityResult(key0=c_key0[0], key1=c_key1[0], key2=c_key2[0], key3=c_key3[0])

    def slave_write_verifykey(self, address: Address, *, key: Sequence[int]) -> None:
        """Stores a key on an RM04PI.

        C: `_misc_slave_write_verifykey`, manual 37.14. Devices: pulseMode1, pulseMode2.

        Args:
            key: Its four words. Length: 4. In C: `U32* VerifyKey`.
        """
        call = Call(self._driver, "slave_write_verifykey", "_misc_slave_write_verifykey")
        card, node, slot = call.slot(address)
        c_key = call.copy_list("key", key, allocate("U32", 4), 4, 0, U32_MAX)
        call.command(card, node, slot, c_key)

    def slave_check_verifykey(self, address: Address, *, key: Sequence[int]) -> bool:
        """Compares a key with the one stored on an RM04PI.

        C: `_misc_slave_check_verifykey`, manual 37.15. Devices: pulseMode1, pulseMode2.

        Args:
            key: Its four words. Length: 4. In C: `U32* VerifyKey`.

        Returns:
            True if it was right.
        """
        call = Call(self._driver, "slave_check_verifykey", "_misc_slave_check_verifykey")
        card, node, slot = call.slot(address)
        c_key = call.copy_list("key", key, allocate("U32", 4), 4, 0, U32_MAX)
        c_accepted = allocate("U16")
        call.read(card, node, slot, c_key, c_accepted)
        return c_accepted[0] != 0

    def slave_user_data_buffer_read(self, address: Address, *, offset: int) -> int:
        """Reads from an RM04PI's user memory.

        Assumed: An RM04PI's password is two words, and its user memory is read and written one word
        at a time.

        C: `_misc_slave_user_data_buffer_read`, manual 37.16. Devices: pulseMode1, pulseMode2.

        Args:
            offset: The place in the memory. In C: `U16 Address`.

        Returns:
            One word. It rests on the assumption `moduleMemory`.
        """
        call = Call(
            self._driver, "slave_user_data_buffer_read", "_misc_slave_user_data_buffer_read"
        )
        card, node, slot = call.slot(address)
        c_offset = call.integer("offset", offset, 0, 65535)
        c_value = allocate("U32", 1024)
        call.read(card, node, slot, c_offset, c_value)
        return c_value[0]

    def slave_user_data_buffer_write(self, address: Address, *, offset: int, value: int) -> None:
        """Writes to the buffer of an RM04PI's user memory.

        Assumed: An RM04PI's password is two words, and its user memory is read and written one word
        at a time.

        C: `_misc_slave_user_data_buffer_write`, manual 37.17. Devices: pulseMode1, pulseMode2.

        Args:
            offset: The place in the memory. In C: `U16 Address`.
            value: One word. It rests on the assumption `moduleMemory`. In C: `U32* Data`.
        """
        call = Call(
            self._driver, "slave_user_data_buffer_write", "_misc_slave_user_data_buffer_write"
        )
        card, node, slot = call.slot(address)
        c_offset = call.integer("offset", offset, 0, 65535)
        c_value = call.copy_one("value", value, allocate("U32", 1024), 0, U32_MAX)
        call.command(card, node, slot, c_offset, c_value)

    def slave_user_data_to_flash(self, address: Address) -> None:
        """Makes the buffer of an RM04PI's user memory permanent.

        C: `_misc_slave_user_data_to_flash`, manual 37.18. Devices: pulseMode1, pulseMode2.
        """
        call = Call(self._driver, "slave_user_data_to_flash", "_misc_slave_user_data_to_flash")
        card, node, slot = call.slot(address)
        call.command(card, node, slot)
