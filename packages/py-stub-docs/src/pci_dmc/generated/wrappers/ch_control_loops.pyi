# Generated from spec/functions/control-loops.yaml. Do not edit: change the spec and run `generate`.

from ..._calls.call import Wrappers

class ControlLoopsApi(Wrappers):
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
    ) -> None: ...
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
    ) -> None: ...
    def pid_set_da_vaule(self, card: int, *, loop: int, value: float) -> None: ...
