# Generated from spec/. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from .api import Api
from .bit_fields import AnalogOutputStatus, InterruptCauses, MotionStatus, PulseInputs, ServoInputs
from .driver import Driver
from .enums import (
    ActiveLevel,
    AlarmCode,
    AnalogAveraging,
    AnalogBandwidth,
    AnalogInputRange,
    AnalogOutputRange,
    ArcDirection,
    BufferArcDirection,
    BusProtocol,
    CompareChannel,
    CompareOutputMode,
    CompareSource,
    CornerMode,
    Curve,
    DeviceType,
    Direction,
    DrivePositioning,
    ErrorCode,
    FeedOverrideMode,
    HandwheelPulses,
    HelixDirection,
    HomeMethod,
    JogMode,
    MonitorIndex,
    MotionStage,
    OperatingMode,
    PitchTableMode,
    Positioning,
    PulseInputMode,
    PulseOutputMode,
    ReferenceCounter,
    SdoAbort,
    SdoReply,
    SdoRequest,
    SecurityAccess,
    ShortMoveMode,
    SlowDownAction,
    SoftLimitAction,
)
from .structs import OutputSwitch
from .tables import Constants
from .wrappers.ch06_bus import GetDspCntResult, GetMailboxCntResult, MotionCntResult
from .wrappers.ch08_sdo import (
    GetCanopenRetResult, GetMessageResult, ReadMessage2Result, ReadMessageResult
)
from .wrappers.ch17_soft_limits import GetSoftLimitStatusResult
from .wrappers.ch28_pulse_mode_1 import Rm04piMd1GetSoftLimitStatusResult
from .wrappers.ch31_identification import GetDevicetypeResult
from .wrappers.ch37_security import SecurityResult
from .wrappers.ch42_other import AppGetCircleCenterPointResult, AppGetCircleEndpointResult
from .wrappers.ch_batch_reads import Get04adDataMultiAxesResult, GetRmInputValueMultiAxesResult
from .wrappers.ch_card_io_words import (
    GetDioSingleInputDWTriggerModeResult, GetDioSingleOutputDWTriggerStatusResult
)
from .wrappers.ch_changing_moves import FeedrateOverwriteReadResult
from .wrappers.ch_cyclic_data import (
    GetPdoDWdataResult, GetPdoWdataResult, PdoChannelErrorResult, PdoRxErrorResult
)
from .wrappers.ch_diagnostics import (
    GetDspIntext4cntResult, GetDspTimeResult, GetEnableRecordModeResult
)
from .wrappers.ch_encoder_following import QepGetAxisCommandEnableResult, QepGetMpgAxisEnableResult
from .wrappers.ch_gears_and_cams import GetElectcamStatusResult, GetGear2Result, GetGearResult
from .wrappers.ch_identity import (
    GetDLLPathResult, GetDLLPathSingleResult, GetDLLVersionResult, GetDLLVersionSingleResult
)
from .wrappers.ch_more_homing import RemoteLimitStatusResult
from .wrappers.ch_more_modules import Get01PhInpositionResult, GetRm04piHomeConfigTdecResult
from .wrappers.ch_more_paths import AppGetEllipseParaResult, AppGetSpiralEndpointResult
from .wrappers.ch_motion_buffer import (
    MotionBufGetCrdParametersResult,
    MotionBufGetMotionStatusResult,
    MotionBufGetPositionResult,
    MotionBufGetStopDecelerationResult,
)

__all__ = [
    "ActiveLevel",
    "AlarmCode",
    "AnalogAveraging",
    "AnalogBandwidth",
    "AnalogInputRange",
    "AnalogOutputRange",
    "AnalogOutputStatus",
    "Api",
    "AppGetCircleCenterPointResult",
    "AppGetCircleEndpointResult",
    "AppGetEllipseParaResult",
    "AppGetSpiralEndpointResult",
    "ArcDirection",
    "BufferArcDirection",
    "BusProtocol",
    "CompareChannel",
    "CompareOutputMode",
    "CompareSource",
    "Constants",
    "CornerMode",
    "Curve",
    "DeviceType",
    "Direction",
    "DrivePositioning",
    "Driver",
    "ErrorCode",
    "FeedOverrideMode",
    "FeedrateOverwriteReadResult",
    "Get01PhInpositionResult",
    "Get04adDataMultiAxesResult",
    "GetCanopenRetResult",
    "GetDLLPathResult",
    "GetDLLPathSingleResult",
    "GetDLLVersionResult",
    "GetDLLVersionSingleResult",
    "GetDevicetypeResult",
    "GetDioSingleInputDWTriggerModeResult",
    "GetDioSingleOutputDWTriggerStatusResult",
    "GetDspCntResult",
    "GetDspIntext4cntResult",
    "GetDspTimeResult",
    "GetElectcamStatusResult",
    "GetEnableRecordModeResult",
    "GetGear2Result",
    "GetGearResult",
    "GetMailboxCntResult",
    "GetMessageResult",
    "GetPdoDWdataResult",
    "GetPdoWdataResult",
    "GetRm04piHomeConfigTdecResult",
    "GetRmInputValueMultiAxesResult",
    "GetSoftLimitStatusResult",
    "HandwheelPulses",
    "HelixDirection",
    "HomeMethod",
    "InterruptCauses",
    "JogMode",
    "MonitorIndex",
    "MotionBufGetCrdParametersResult",
    "MotionBufGetMotionStatusResult",
    "MotionBufGetPositionResult",
    "MotionBufGetStopDecelerationResult",
    "MotionCntResult",
    "MotionStage",
    "MotionStatus",
    "OperatingMode",
    "OutputSwitch",
    "PdoChannelErrorResult",
    "PdoRxErrorResult",
    "PitchTableMode",
    "Positioning",
    "PulseInputMode",
    "PulseInputs",
    "PulseOutputMode",
    "QepGetAxisCommandEnableResult",
    "QepGetMpgAxisEnableResult",
    "ReadMessage2Result",
    "ReadMessageResult",
    "ReferenceCounter",
    "RemoteLimitStatusResult",
    "Rm04piMd1GetSoftLimitStatusResult",
    "SdoAbort",
    "SdoReply",
    "SdoRequest",
    "SecurityAccess",
    "SecurityResult",
    "ServoInputs",
    "ShortMoveMode",
    "SlowDownAction",
    "SoftLimitAction",
]
