# Generated from spec/functions/33-alarms.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._native.functions import Function, LazyFunctions


class AlarmsDriver(LazyFunctions):
    """Alarms: chapter 33 of the manual."""

    _DMC_01_set_ralm = Function("I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16"})
    _DMC_01_get_alm_code = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "alm_code": "U32*"}
    )
    _DMC_01_master_alm_code = Function("I16", {"CardNo": "U16", "alm_code": "U16*"})
    _DMC_01_slave_error = Function(
        "I16", {"CardNo": "U16", "NodeID": "U16", "SlotID": "U16", "alm_cnt": "U16*"}
    )
