# Generated from spec/functions/42-other.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._native.functions import Function, LazyFunctions


class OtherDriver(LazyFunctions):
    """Circle helpers, debug log and DDA table: chapter 42 of the manual."""

    _misc_app_get_circle_endpoint = Function(
        "I16",
        {
            "Start_X": "I32",
            "Start_Y": "I32",
            "Center_X": "I32",
            "Center_Y": "I32",
            "Angle": "F64",
            "end_x": "I32*",
            "end_y": "I32*",
        },
    )
    _misc_app_get_circle_center_point = Function(
        "I16",
        {
            "Start_X": "I32",
            "Start_Y": "I32",
            "End_x": "I32",
            "End_y": "I32",
            "Angle": "F64",
            "Center_X": "I32*",
            "Center_Y": "I32*",
        },
    )
    _misc_set_record_debuging = Function("I16", {"enable": "U16"})
    _misc_open_record_debuging_file = Function(
        "I16", {"CardNo": "U16", "file_name": "CSTR", "open": "U16"}, card_library_omits=("CardNo",)
    )
    _DMC_01_enable_dda_mode = Function("I16", {"CardNo": "U16", "enable": "U16"})
    _DMC_01_set_dda_data = Function("I16", {"CardNo": "U16", "abs_pos": "I32*"})
    _DMC_01_get_dda_cnt = Function("I16", {"CardNo": "U16", "dda_cnt": "U16*"})
    _DMC_01_get_cardtype_errorcode = Function("void", {"returncode": "U16*"}, only_in="dispatcher")
    _DMC_01_clear_cardtype_errorcode = Function("void", {}, only_in="dispatcher")
