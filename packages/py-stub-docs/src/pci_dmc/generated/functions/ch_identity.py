# Generated from spec/functions/identity.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._native.functions import Function, LazyFunctions


class IdentityDriver(LazyFunctions):
    """Versions, saved set-ups and single cards: beyond the manual."""

    _DMC_01_get_DLL_path = Function(
        "I16", {"lpFilePath": "I8*", "nSize": "U32", "nLength": "U32*"}, since=2017
    )
    _DMC_01_get_DLL_version = Function(
        "I16", {"lpBuf": "I8*", "nSize": "U32", "nLength": "U32*"}, since=2017
    )
    _DMC_01_get_DLL_path_Single = Function(
        "I16", {"CardNo": "U16", "lpFilePath": "I8*", "nSize": "U32", "nLength": "U32*"}, since=2017
    )
    _DMC_01_get_DLL_version_Single = Function(
        "I16", {"CardNo": "U16", "lpBuf": "I8*", "nSize": "U32", "nLength": "U32*"}, since=2017
    )
    _DMC_01_get_fpga_version = Function("I16", {"CardNo": "U16", "ver": "U16*"}, since=2018)
    _DMC_01_get_model_type = Function("I16", {"CardNo": "U16", "nModelType": "U16*"}, since=2020)
    _DMC_01_save_device_info = Function(
        "I16", {"CardNo": "U16", "path": "CSTR"}, since=2017, card_library_omits=("CardNo",)
    )
    _DMC_01_compare_device_info = Function(
        "I16",
        {"CardNo": "U16", "path": "CSTR", "pathLog": "CSTR"},
        since=2017,
        card_library_omits=("CardNo",),
    )
    _DMC_01_open_assign = Function(
        "I16", {"PCI_CardNo": "U16", "existcard": "I16*"}, only_in="cardLibrary", since=2020
    )
    _DMC_01_close_assign = Function("void", {"CardNo": "U16"}, only_in="cardLibrary", since=2020)
