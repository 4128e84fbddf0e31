# Generated from spec/functions/control-loops.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._native.functions import Function, LazyFunctions


class ControlLoopsDriver(LazyFunctions):
    """Control loops on the card: beyond the manual."""

    _DMC_01_Set_PID_Parameters = Function(
        "I16",
        {
            "CardNo": "U16",
            "PIDNo": "I16",
            "Proportional_Gain": "F64",
            "Integrat_Gain": "F64",
            "Dervative_Gain": "F64",
            "IntegratMax": "F64",
            "IntegratMin": "F64",
            "Command_Max": "F64",
            "Command_Min": "F64",
            "Feedback_Max": "F64",
            "Feedback_Min": "F64",
            "cycleTime": "I32",
        },
        since=2017,
    )
    _DMC_01_PID_Set_Source_Target_Info = Function(
        "I16",
        {
            "CardNo": "U16",
            "PIDNo": "U16",
            "OutputNodeNo": "U16",
            "OutputSlotNo": "U16",
            "OutputChannelNo": "U16",
            "FeedbackNodeNo": "U16",
            "FeedbackSlotNo": "U16",
            "FeedbackChannelNo": "U16",
            "Enable": "U16",
        },
        since=2017,
    )
    _DMC_01_PID_Set_DA_Vaule = Function(
        "I16", {"CardNo": "U16", "PIDNo": "U16", "DA_Value": "F64"}, since=2017
    )
