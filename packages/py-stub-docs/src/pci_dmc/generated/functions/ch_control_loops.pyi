# Generated from spec/functions/control-loops.yaml. Do not edit: change the spec and run `generate`.

from ..._native.functions import LazyFunctions

class ControlLoopsDriver(LazyFunctions):
    """Control loops on the card: beyond the manual."""

    def _DMC_01_Set_PID_Parameters(
        self,
        CardNo: int,
        PIDNo: int,
        Proportional_Gain: float,
        Integrat_Gain: float,
        Dervative_Gain: float,
        IntegratMax: float,
        IntegratMin: float,
        Command_Max: float,
        Command_Min: float,
        Feedback_Max: float,
        Feedback_Min: float,
        cycleTime: int,
        /,
    ) -> int:
        """Tunes a PID loop that the card runs. (no section in the manual)"""

    def _DMC_01_PID_Set_Source_Target_Info(
        self,
        CardNo: int,
        PIDNo: int,
        OutputNodeNo: int,
        OutputSlotNo: int,
        OutputChannelNo: int,
        FeedbackNodeNo: int,
        FeedbackSlotNo: int,
        FeedbackChannelNo: int,
        Enable: int,
        /,
    ) -> int:
        """Wires a PID loop to its feedback and its output, and starts or ends it. (no section in
        the manual)
        """

    def _DMC_01_PID_Set_DA_Vaule(self, CardNo: int, PIDNo: int, DA_Value: float, /) -> int:
        """Probably sets the value that a PID loop aims for. (no section in the manual)"""
