# Generated from spec/functions/dda-tables.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._native.functions import Function, LazyFunctions


class DdaTablesDriver(LazyFunctions):
    """More on DDA tables: beyond the manual."""

    _DMC_01_clear_dda_data = Function("I16", {"CardNo": "U16"}, since=2017)
    _DMC_01_enable_dda_mode_group = Function(
        "I16", {"CardNo": "U16", "GroupNo": "U16", "enable": "U16"}, since=2017
    )
    _DMC_01_set_dda_data_group = Function(
        "I16", {"CardNo": "U16", "GroupNo": "U16", "abs_pos": "U32*"}, since=2017
    )
    _DMC_01_get_dda_cnt_group = Function(
        "I16", {"CardNo": "U16", "GroupNo": "U16", "dda_cnt": "U16*"}, since=2017
    )
    _DMC_01_clear_dda_data_group = Function("I16", {"CardNo": "U16", "GroupNo": "U16"}, since=2017)
