# Generated from spec/functions/control-loops.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._calls.call import Call, Wrappers
from ..._calls.checks import I32_MAX, I32_MIN, INFINITY


class ControlLoopsApi(Wrappers):
    """Control loops on the card: beyond the manual."""

    def set_pid_parameters(
        self,
        card: int,
        *,
        loop: int,
        proportional_gain: float,
        integral_gain: float,
        derivative_gain: float,
        integral_max: float,
        integral_min: float,
        command_max: float,
        command_min: float,
        feedback_max: float,
        feedback_min: float,
        period: int,
    ) -> None:
        """Tunes a PID loop that the card runs.

        C: `_DMC_01_Set_PID_Parameters`, no section in the manual. It needs Delta's library of 2017
        or later. It is not simulated.

        Args:
            loop: The number of the loop. In C: `I16 PIDNo`.
            proportional_gain: The P of the loop. In C: `F64 Proportional_Gain`.
            integral_gain: The I of the loop. In C: `F64 Integrat_Gain`.
            derivative_gain: The D of the loop. In C: `F64 Dervative_Gain`.
            integral_max: The top of the integral. Unit: unknown. In C: `F64 IntegratMax`.
            integral_min: The bottom of the integral. Unit: unknown. In C: `F64 IntegratMin`.
            command_max: The top of the command. Unit: unknown. In C: `F64 Command_Max`.
            command_min: The bottom of the command. Unit: unknown. In C: `F64 Command_Min`.
            feedback_max: The top of the feedback. Unit: unknown. In C: `F64 Feedback_Max`.
            feedback_min: The bottom of the feedback. Unit: unknown. In C: `F64 Feedback_Min`.
            period: The time between two steps. Unit: unknown. In C: `I32 cycleTime`.
        """
        call = Call(self._driver, "set_pid_parameters", "_DMC_01_Set_PID_Parameters")
        card = call.card(card)
        c_loop = call.integer("loop", loop, -32768, 32767)
        c_proportional_gain = call.number(
            "proportional_gain", proportional_gain, -INFINITY, INFINITY
        )
        c_integral_gain = call.number("integral_gain", integral_gain, -INFINITY, INFINITY)
        c_derivative_gain = call.number("derivative_gain", derivative_gain, -INFINITY, INFINITY)
        c_integral_max = call.number("integral_max", integral_max, -INFINITY, INFINITY)
        c_integral_min = call.number("integral_min", integral_min, -INFINITY, INFINITY)
        c_command_max = call.number("command_max", command_max, -INFINITY, INFINITY)
        c_command_min = call.number("command_min", command_min, -INFINITY, INFINITY)
        c_feedback_max = call.number("feedback_max", feedback_max, -INFINITY, INFINITY)
        c_feedback_min = call.number("feedback_min", feedback_min, -INFINITY, INFINITY)
        c_period = call.integer("period", period, I32_MIN, I32_MAX)
        call.command(
            card,
            c_loop,
            c_proportional_gain,
            c_integral_gain,
            c_derivative_gain,
            c_integral_max,
            c_integral_min,
            c_command_max,
            c_command_min,
            c_feedback_max,
            c_feedback_min,
            c_period,
        )

    def pid_set_source_target_info(
        self,
        card: int,
        *,
        loop: int,
        output_node: int,
        output_slot: int,
        output_channel: int,
        feedback_node: int,
        feedback_slot: int,
        feedback_channel: int,
        enabled: bool,
    ) -> None:
        """Wires a PID loop to its feedback and its output, and starts or ends it.

        C: `_DMC_01_PID_Set_Source_Target_Info`, no section in the manual. It needs Delta's library
        of 2017 or later. It is not simulated.

        Args:
            loop: The number of the loop. In C: `U16 PIDNo`.
            output_node: The node that it drives. Range: 0 to 32. In C: `U16 OutputNodeNo`.
            output_slot: That node's slot. Range: 0 to 3. In C: `U16 OutputSlotNo`.
            output_channel: That node's channel. In C: `U16 OutputChannelNo`.
            feedback_node: The node that it reads. Range: 0 to 32. In C: `U16 FeedbackNodeNo`.
            feedback_slot: That node's slot. Range: 0 to 3. In C: `U16 FeedbackSlotNo`.
            feedback_channel: That node's channel. In C: `U16 FeedbackChannelNo`.
            enabled: True turns it on. In C: `U16 Enable`.
        """
        call = Call(
            self._driver, "pid_set_source_target_info", "_DMC_01_PID_Set_Source_Target_Info"
        )
        card = call.card(card)
        c_loop = call.integer("loop", loop, 0, 65535)
        c_output_node = call.integer("output_node", output_node, 0, 32)
        c_output_slot = call.integer("output_slot", output_slot, 0, 3)
        c_output_channel = call.integer("output_channel", output_channel, 0, 65535)
        c_feedback_node = call.integer("feedback_node", feedback_node, 0, 32)
        c_feedback_slot = call.integer("feedback_slot", feedback_slot, 0, 3)
        c_feedback_channel = call.integer("feedback_channel", feedback_channel, 0, 65535)
        c_enabled = call.flag("enabled", enabled)
        call.command(
            card,
            c_loop,
            c_output_node,
            c_output_slot,
            c_output_channel,
            c_feedback_node,
            c_feedback_slot,
            c_feedback_channel,
            c_enabled,
        )

    def pid_set_da_vaule(self, card: int, *, loop: int, value: float) -> None:
        """Probably sets the value that a PID loop aims for.

        C: `_DMC_01_PID_Set_DA_Vaule`, no section in the manual. It needs Delta's library of 2017 or
        later. It is not simulated.

        Args:
            loop: The number of the loop. In C: `U16 PIDNo`.
            value: An analog level. Unit: unknown. In C: `F64 DA_Value`.
        """
        call = Call(self._driver, "pid_set_da_vaule", "_DMC_01_PID_Set_DA_Vaule")
        card = call.card(card)
        c_loop = call.integer("loop", loop, 0, 65535)
        c_value = call.number("value", value, -INFINITY, INFINITY)
        call.command(card, c_loop, c_value)
