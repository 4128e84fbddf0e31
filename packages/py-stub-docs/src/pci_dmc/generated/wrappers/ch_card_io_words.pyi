# Generated from spec/functions/card-io-words.yaml. Do not edit: change the spec and run `generate`.

from dataclasses import dataclass

from ..._calls.call import Wrappers

@dataclass(frozen=True)
class GetDioSingleOutputDWTriggerStatusResult:
    bit: int
    duration: float
    fired: int
    enabled: bool

@dataclass(frozen=True)
class GetDioSingleInputDWTriggerModeResult:
    input_bit: int
    output_bit: int
    output_polarity: int
    trigger_mode: int
    enabled: bool

class CardIoWordsApi(Wrappers):
    def set_dio_output_dw(self, card: int, *, value: int) -> None: ...
    def get_dio_output_dw(self, card: int) -> int: ...
    def get_dio_input_dw(self, card: int) -> int: ...
    def set_dio_single_output_dw(self, card: int, *, bit: int, on: bool) -> None: ...
    def get_dio_single_output_dw(self, card: int, *, bit: int) -> bool: ...
    def get_dio_single_input_dw(self, card: int, *, bit: int) -> bool: ...
    def set_dio_output_dw_error_handle(self, card: int, *, behaviour: int) -> None: ...
    def get_dio_output_dw_error_handle(self, card: int) -> int: ...
    def set_dio_single_output_dw_trigger_time(
        self, card: int, *, bit: int, duration: float, enabled: bool
    ) -> None: ...
    def set_dio_single_output_dw_one_shot(self, card: int) -> None: ...
    def get_dio_single_output_dw_trigger_status(
        self, card: int
    ) -> GetDioSingleOutputDWTriggerStatusResult: ...
    def set_dio_single_output_dw_trigger_cycle(
        self, card: int, *, bit: int, on_time: int, off_time: int, count: int, trigger_mode: int
    ) -> None: ...
    def set_dio_single_output_dw_trigger_enable(self, card: int, *, enabled: bool) -> None: ...
    def set_dio_single_input_dw_trigger_mode(
        self,
        card: int,
        *,
        input_bit: int,
        output_bit: int,
        output_polarity: int,
        trigger_mode: int,
        enabled: bool,
    ) -> None: ...
    def get_dio_single_input_dw_trigger_mode(
        self, card: int
    ) -> GetDioSingleInputDWTriggerModeResult: ...
    def get_dio_single_input_dw_trigger_flag(self, card: int) -> int: ...
