# Generated from spec/functions/37-security.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._native.functions import Function, LazyFunctions


class SecurityDriver(LazyFunctions):
    """Security memory: chapter 37 of the manual."""

    _DMC_01_read_security = Function("I16", {"CardNo": "U16", "page": "U16", "array": "U16*"})
    _DMC_01_read_security_status = Function("I16", {"CardNo": "U16", "status": "U16*"})
    _DMC_01_write_security = Function("I16", {"CardNo": "U16", "page": "U16", "array": "U16*"})
    _DMC_01_write_security_status = Function("I16", {"CardNo": "U16", "status": "U16"})
    _DMC_01_check_userpassword = Function(
        "I16", {"CardNo": "U16", "password_data": "U32*", "password_state": "U16*"}
    )
    _DMC_01_write_userpassword = Function("I16", {"CardNo": "U16", "password_data": "U32*"})
    _DMC_01_check_verifykey = Function(
        "I16", {"CardNo": "U16", "VerifyKey": "U32*", "state": "U16*"}
    )
    _DMC_01_write_verifykey = Function("I16", {"CardNo": "U16", "verifykey": "U32*"})
    _DMC_01_read_serialno = Function("I16", {"CardNo": "U16", "SerialNo": "U32*"})
    _misc_slave_check_userpassword = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "Password_data": "U32*",
            "Password_state": "U16*",
        },
    )
    _misc_slave_write_userpassword = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "Password_data": "U32*"}
    )
    _misc_slave_get_serialno = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "SerialNO": "U32*"}
    )
    _misc_security = Function(
        "I16",
        {
            "OtherWord0": "U32",
            "OtherWord1": "U32",
            "SyntekWord0": "U32",
            "SyntekWord1": "U32",
            "Password0": "U32*",
            "Password1": "U32*",
            "Password2": "U32*",
            "Password3": "U32*",
        },
    )
    _misc_slave_write_verifykey = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "VerifyKey": "U32*"}
    )
    _misc_slave_check_verifykey = Function(
        "I16",
        {
            "CardNo": "U16",
            "NodeID": "U16",
            "SlotID": "U16",
            "VerifyKey": "U32*",
            "Lock_state": "U16*",
        },
    )
    _misc_slave_user_data_buffer_read = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "Address": "U16", "Data": "U32*"}
    )
    _misc_slave_user_data_buffer_write = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "Address": "U16", "Data": "U32*"}
    )
    _misc_slave_user_data_to_flash = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16"}
    )
