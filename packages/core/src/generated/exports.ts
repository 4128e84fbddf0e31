// Generated from spec/. Do not edit: change the spec and run `generate`.

export {
  ErrorCode,
  DeviceType,
  MonitorIndex,
  AlarmCode,
  Curve,
  Positioning,
  DrivePositioning,
  Direction,
  ArcDirection,
  HelixDirection,
  CornerMode,
  FeedOverrideMode,
  ShortMoveMode,
  SoftLimitAction,
  SlowDownAction,
  MotionStage,
  OperatingMode,
  HomeMethod,
  BusProtocol,
  SdoRequest,
  SdoReply,
  SdoAbort,
  PulseInputMode,
  PulseOutputMode,
  ActiveLevel,
  ReferenceCounter,
  HandwheelPulses,
  JogMode,
  CompareChannel,
  CompareSource,
  CompareOutputMode,
  SecurityAccess,
  AnalogOutputRange,
  AnalogInputRange,
  AnalogAveraging,
  AnalogBandwidth,
  BufferArcDirection,
  PitchTableMode,
  MotionStatusMask,
  decodeMotionStatus,
  ServoInputsMask,
  decodeServoInputs,
  PulseInputsMask,
  decodePulseInputs,
  InterruptCausesMask,
  decodeInterruptCauses,
  AnalogOutputStatusMask,
  decodeAnalogOutputStatus,
} from '@pci-dmc/ffi';

export type {
  MotionStatus,
  ServoInputs,
  PulseInputs,
  InterruptCauses,
  AnalogOutputStatus,
} from '@pci-dmc/ffi';

export type { OutputSwitch } from './parts/types.js';

export type { GetCardNoSeqParams } from './wrappers/05-startup.js';

export type {
  StartRingParams,
  GetMailboxCntResult,
  GetDspCntResult,
  SetDioOutputParams,
  MotionCntResult,
} from './wrappers/06-bus.js';

export type {
  ReadServoParameterParams,
  WriteServoParameterParams,
} from './wrappers/07-drive-parameters.js';

export type {
  GetCanopenRetResult,
  SetPdoModeParams,
  SendMessageParams,
  SendMessage3Params,
  ReadMessageResult,
  ReadMessage2Result,
  GetMessageParams,
  GetMessageResult,
} from './wrappers/08-sdo.js';

export type {
  SetSdoDriverSpeedProfileParams,
  StartSdoDriverRMoveParams,
  StartSdoDriverAMoveParams,
  StartSdoDriverNewPositionMoveParams,
} from './wrappers/09-drive-moves.js';

export type { SetHomeConfigParams } from './wrappers/10-homing.js';

export type {
  SetVelocityModeParams,
  SetVelocityParams,
  SetVelocityStopParams,
  SetVelocityTorqueLimitParams,
} from './wrappers/11-velocity-mode.js';

export type {
  SetTorqueModeParams,
  SetTorqueParams,
  SetTorqueStopParams,
  SetTorqueVelocityLimitParams,
} from './wrappers/12-torque-mode.js';

export type {
  IpoSetSvonParams,
  BufDwellParams,
  SetGroupParams,
} from './wrappers/13-servo-and-buffer.js';

export type { SdStopParams, SdAbortParams, SetSdModeParams } from './wrappers/14-stops.js';

export type { SetCommandParams, SetPositionParams } from './wrappers/16-counters.js';

export type {
  SetSoftLimitParams,
  EnableSoftLimitParams,
  GetSoftLimitStatusResult,
} from './wrappers/17-soft-limits.js';

export type {
  StartTrMoveParams,
  StartSrMoveParams,
  StartTaMoveParams,
  StartSaMoveParams,
  PChangeParams,
  VChangeParams,
  StartTrMove2segParams,
  StartSrMove2segParams,
  StartTaMove2segParams,
  StartSaMove2segParams,
  StartTrMove2seg2Params,
  StartSrMove2seg2Params,
  StartTaMove2seg2Params,
  StartSaMove2seg2Params,
  FeedrateOverwriteParams,
  StartV3MoveParams,
} from './wrappers/18-single-axis.js';

export type {
  StartTrMoveXyParams,
  StartSrMoveXyParams,
  StartTaMoveXyParams,
  StartSaMoveXyParams,
  StartV3MoveXyParams,
} from './wrappers/19-lines-xy.js';

export type {
  StartTrArcXyParams,
  StartSrArcXyParams,
  StartTaArcXyParams,
  StartSaArcXyParams,
  StartTrArc2XyParams,
  StartSrArc2XyParams,
  StartTaArc2XyParams,
  StartSaArc2XyParams,
  StartTrArc3XyParams,
  StartSrArc3XyParams,
  StartTaArc3XyParams,
  StartSaArc3XyParams,
  StartSpiralXyParams,
  StartSpiral2XyParams,
  StartV3ArcXyParams,
  StartV3Arc2XyParams,
  StartV3Arc3XyParams,
  StartV3SpiralXyParams,
  StartV3Spiral2XyParams,
} from './wrappers/20-arcs.js';

export type {
  StartTrMoveXyzParams,
  StartSrMoveXyzParams,
  StartTaMoveXyzParams,
  StartSaMoveXyzParams,
  StartV3MoveXyzParams,
} from './wrappers/21-lines-xyz.js';

export type {
  StartTrHeliXyParams,
  StartSrHeliXyParams,
  StartTaHeliXyParams,
  StartSaHeliXyParams,
  StartV3HeliXyParams,
} from './wrappers/22-helices.js';

export type { TvMoveParams, SvMoveParams } from './wrappers/23-velocity-moves.js';

export type { SyncMoveConfigParams } from './wrappers/24-synchronized-start.js';

export type {
  GetRmInputValueParams,
  SetRmInputFilterParams,
  SetRmInputFilterEnableParams,
  SetRmOutputValueParams,
  SetRmOutputValueErrorHandleParams,
  GetRmOutputValueParams,
  GetRmOutputValueErrorHandleParams,
  SetRmOutputActiveParams,
} from './wrappers/25-digital-io.js';

export type {
  SetRmMpgAxesEnableParams,
  SetRmMpgAxesEnable2Params,
  SetRmJogAxesEnableParams,
} from './wrappers/26-handwheel.js';

export type {
  SetRm04piIpulserModeParams,
  SetRm04piOpulserModeParams,
  SetRm04piSvonPolarityParams,
  SetRm04piDO2Params,
  SetRm04piHomingRatioParams,
  Dmc04piSetPoweronParams,
} from './wrappers/27-pulse-module.js';

export type {
  Rm04piMd1StartMoveParams,
  Rm04piMd1VMoveParams,
  Rm04piMd1StartLine2Params,
  Rm04piMd1StartLine3Params,
  Rm04piMd1StartLine4Params,
  Rm04piMd1StartArcParams,
  Rm04piMd1StartArc2Params,
  Rm04piMd1StartArc3Params,
  Rm04piMd1StartHeliParams,
  Rm04piMd1PChangeParams,
  Rm04piMd1VChangeParams,
  Rm04piMd1SetGearParams,
  Rm04piMd1SetSoftLimitParams,
  Rm04piMd1GetSoftLimitStatusResult,
  Rm04piMd1SetSldParams,
  SetRm04piRefCounterParams,
} from './wrappers/28-pulse-mode-1.js';

export type {
  Rm04daSetOutputValueParams,
  Rm04daGetOutputValueParams,
  Rm04daGetReturnCodeParams,
  Rm04daSetOutputRangeParams,
  Rm04daSetOutputEnableParams,
  Rm04daSetOutputOverrangeParams,
  Rm04daSetOutputErrorClearParams,
  Rm04daReadDataParams,
  Rm04daSetOutputErrorHandleParams,
  Rm04daSetOutputOffsetValueParams,
  Rm04daGetOutputOffsetValueParams,
} from './wrappers/29-analog-output.js';

export type {
  Set04adInputRangeParams,
  Get04adInputRangeParams,
  Set04adZeroScaleParams,
  Get04adZeroScaleStatusParams,
  Set04adFullScaleParams,
  Get04adFullScaleStatusParams,
  Set04adConversionTimeParams,
  Get04adDataParams,
  Set04adAverageModeParams,
  Get04adAverageModeParams,
  Set04adInputEnableParams,
} from './wrappers/30-analog-input.js';

export type { GetDevicetypeResult } from './wrappers/31-identification.js';

export type { SetMonitorParams } from './wrappers/32-monitors.js';

export type {
  MultiAxesMoveParams,
  LinerSpeedMasterParams,
  StartV3MultiAxesParams,
} from './wrappers/34-multi-axis.js';

export type { SetTriggerBufFunctionParams } from './wrappers/35-triggered-buffer.js';

export type { SetIntFactorParams, LinkInterruptParams } from './wrappers/36-interrupts.js';

export type {
  ReadSecurityParams,
  WriteSecurityParams,
  WriteSecurityStatusParams,
  CheckUserpasswordParams,
  WriteUserpasswordParams,
  CheckVerifykeyParams,
  WriteVerifykeyParams,
  SlaveCheckUserpasswordParams,
  SlaveWriteUserpasswordParams,
  SecurityParams,
  SecurityResult,
  SlaveWriteVerifykeyParams,
  SlaveCheckVerifykeyParams,
  SlaveUserDataBufferReadParams,
  SlaveUserDataBufferWriteParams,
} from './wrappers/37-security.js';

export type {
  Rm04piSetMELPolarityParams,
  Rm04piSetPELPolarityParams,
} from './wrappers/38-limit-polarity.js';

export type {
  SetCompareChannelPositionParams,
  GetCompareChannelPositionParams,
  SetCompareIpulserModeParams,
  SetCompareChannelDirectionParams,
  SetCompareChannelTriggerTimeParams,
  SetCompareChannelOneShotParams,
  SetCompareChannelSourceParams,
  Channel0PositionCmpParams,
  Channel1OutputEnableParams,
  Channel1OutputModeParams,
  Channel1SetGpioOutParams,
  Channel1PositionCompareTableParams,
  Channel1PositionCompareTableLevelParams,
  SetCompareChannelPolarityParams,
  Channel0PositionCmpByGpioParams,
} from './wrappers/39-position-compare.js';

export type {
  StartRlineXyParams,
  StartRlineXyzParams,
  StartV3RlineXyParams,
  StartV3RlineXyzParams,
} from './wrappers/40-rounded-corners.js';

export type {
  SpeedContinueParams,
  SpeedContinueModeParams,
  SpeedContinueCombineRatioParams,
} from './wrappers/41-speed-continue.js';

export type {
  AppGetCircleEndpointParams,
  AppGetCircleEndpointResult,
  AppGetCircleCenterPointParams,
  AppGetCircleCenterPointResult,
  SetRecordDebugingParams,
  OpenRecordDebugingFileParams,
  EnableDdaModeParams,
  EnableDdaModeByNodesParams,
  SetDdaDataParams,
} from './wrappers/42-other.js';

export type { SetBacklashInfoParams, SetBacklashParams } from './wrappers/backlash.js';

export type {
  GetRmInputValueMultiAxesResult,
  Get04adDataMultiAxesResult,
} from './wrappers/batch-reads.js';

export type {
  SetDioOutputDWParams,
  SetDioSingleOutputDWParams,
  GetDioSingleOutputDWParams,
  GetDioSingleInputDWParams,
  SetDioOutputDWErrorHandleParams,
  SetDioSingleOutputDWTriggerTimeParams,
  GetDioSingleOutputDWTriggerStatusResult,
  SetDioSingleOutputDWTriggerCycleParams,
  SetDioSingleOutputDWTriggerEnableParams,
  SetDioSingleInputDWTriggerModeParams,
  GetDioSingleInputDWTriggerModeResult,
} from './wrappers/card-io-words.js';

export type {
  SetDioSingleOutputParams,
  GetDioSingleOutputParams,
  GetDioSingleInputParams,
  SetDioInputTriggerModeParams,
  SetDioInputIntEnableParams,
  SetDioInputLevelEmgParams,
  SetDioInputTriggerLevelParams,
} from './wrappers/card-io.js';

export type {
  SetMcFifoModeParams,
  SetFunctionTimeParams,
  SetMcBufferParams,
  SetDmcCycleIntCountParams,
  SetNodeActmotionParams,
  EnableSwitchBufferParams,
  EnableAxisModeParams,
  Enable6xModeParams,
  SsssParams,
  SetWatchdogValueParams,
  SetWatchdogCntParams,
} from './wrappers/card-options.js';

export type {
  PChangeMultiAxesParams,
  ChangePosAndVelParams,
  FeedrateOverwrite2Params,
  FeedrateOverwriteReadResult,
  SetFeedrateOverwriteRateParams,
  SdStopAndFeedholdParams,
  SdBufferLinkParams,
  SetSdTimeParams,
  SetDecAccelerationParams,
  SetSldStopParams,
  SetSldModeParams,
} from './wrappers/changing-moves.js';

export type {
  SetCompareChannelEnableParams,
  GetCompareChannelDirectionParams,
} from './wrappers/compare-channels.js';

export type {
  SetPIDParametersParams,
  PidSetSourceTargetInfoParams,
  PidSetDAVauleParams,
} from './wrappers/control-loops.js';

export type {
  SendMessage2Params,
  PdoWriteServoParameterParams,
  SetPdoWdataParams,
  GetPdoWdataResult,
  SetPdoDWdataParams,
  GetPdoDWdataResult,
  GetPdoData16Params,
  GetPdoData32Params,
  SetFrDWdataParams,
  PdoRxErrorParams,
  PdoRxErrorResult,
  PdoTxErrorParams,
  PdoChannelErrorParams,
  PdoChannelErrorResult,
  SetSlaveErrorValueParams,
  SetAdjointStatusParams,
} from './wrappers/cyclic-data.js';

export type {
  EnableDdaModeGroupParams,
  SetDdaDataGroupParams,
  GetDdaCntGroupParams,
  ClearDdaDataGroupParams,
} from './wrappers/dda-tables.js';

export type {
  GetDspTimeResult,
  GetDspIntext4cntResult,
  EnableRecordModeParams,
  GetEnableRecordModeResult,
  WordReadParams,
  WordWriteParams,
  DwordReadParams,
  DwordWriteParams,
} from './wrappers/diagnostics.js';

export type {
  QepSetAxisCommandEnableParams,
  QepGetAxisCommandEnableResult,
  QepSetMpgAxisEnableParams,
  QepGetMpgAxisEnableResult,
  QepGetMpgAxisCntParams,
  QepSetMpgClearParams,
} from './wrappers/encoder-following.js';

export type {
  SetGearParams,
  GetGearResult,
  SetGear2Params,
  GetGear2Result,
  SetGearRateParams,
  EnableElectcamParams,
  GetElectcamStatusResult,
  SetEcamRepeatParams,
} from './wrappers/gears-and-cams.js';

export type {
  GetDLLPathResult,
  GetDLLVersionResult,
  GetDLLPathSingleResult,
  GetDLLVersionSingleResult,
  SaveDeviceInfoParams,
  CompareDeviceInfoParams,
} from './wrappers/identity.js';

export type {
  SetTargetPosParams,
  SetRefCounterParams,
  SetPositionRefSourceParams,
  EnableExPositionParams,
  SetVirtualCommandParams,
  SetVirtualPositionParams,
  DisableVirtualPosParams,
} from './wrappers/more-counters.js';

export type {
  SetSvonModeOfOperationParams,
  SetTorqueVelocityFeedForwardParams,
  SetVelocityTorqueFeedForwardParams,
  SetTlParams,
  SetRalmRetryParams,
  SetLimitAutoRalmParams,
  SetConnectAlmResetParams,
  EnableAlwaysMonitoridParams,
} from './wrappers/more-drives.js';

export type {
  SetRmMpgAxesEnable3Params,
  SetRmMpgAxesAmfEnableParams,
  SetMPGAMFParams,
} from './wrappers/more-handwheels.js';

export type {
  SetHomeConfig2Params,
  SetHomeConfigOffset2Params,
  SetHomeMove2Params,
  SetHomeConfigByTorqueLimitParams,
  HomeAxisConfigParams,
  HomeMoveParams,
  HomeStatusParams,
  RemoteLimitConfigParams,
  RemoteLimitEdgeTriggerLevelParams,
  RemoteLimitEnableParams,
  RemoteLimitStatusParams,
  RemoteLimitStatusResult,
  G31SetInfoParams,
  StartG31Params,
} from './wrappers/more-homing.js';

export type {
  Set01phAlmPolarityParams,
  Set01phOrgPolarityParams,
  Set01PhInpositionParams,
  Get01PhInpositionResult,
  SetSteppingMoveRateParams,
  Set04piOrgPolarityParams,
  SetRm04piMd2FeedbackModeParams,
  SetRm04piHomeConfigTdecParams,
  GetRm04piHomeConfigTdecResult,
  SetRm04piHomeCounterDelayTimeParams,
  Get04daOutputRangeParams,
  Rm04daReadControlRegisterParams,
} from './wrappers/more-modules.js';

export type {
  StartV3SphereXyzParams,
  StartV3MsbrlineMoveParams,
  MultiTableV3MoveParams,
  StartV3MultiAxesArcParams,
  StartProvMultiAxesArcParams,
  StartArcFollowParams,
  StartMoveSpiralCircleParams,
  StartMoveSpiral2CircleParams,
  AppGetEllipseParaParams,
  AppGetEllipseParaResult,
  AppGetSpiralEndpointParams,
  AppGetSpiralEndpointResult,
} from './wrappers/more-paths.js';

export type {
  MotionBufSetCrdParametersParams,
  MotionBufGetCrdParametersParams,
  MotionBufGetCrdParametersResult,
  MotionBufClearCrdParams,
  MotionBufLineMultiAxisParams,
  MotionBufLineMultiAxisG00Params,
  MotionBufLineMultiAxis2Params,
  MotionBufLineMultiAxis2G00Params,
  MotionBufArcRadiusParams,
  MotionBufArcCenterPosParams,
  MotionBufHelixParams,
  MotionBufArcFollowParams,
  MotionBufBufMoveParams,
  MotionBufBufGearParams,
  MotionBufIOControlParams,
  MotionBufAdvancedIOControlParams,
  MotionBufDelayParams,
  MotionBufSoftLimitOnParams,
  MotionBufSoftLimitOffParams,
  MotionBufSetUserSegNumParams,
  MotionBufGetUserSegNumParams,
  MotionBufSetLookAheadParametersParams,
  MotionBufStartParams,
  MotionBufStopParams,
  MotionBufSingleStepParams,
  MotionBufClearBufferParams,
  MotionBufDisableParams,
  MotionBufSetStopDecelerationParams,
  MotionBufGetStopDecelerationParams,
  MotionBufGetStopDecelerationResult,
  MotionBufFeedrateOverrideParams,
  MotionBufGetFeedrateOverrideParams,
  MotionBufGetMotionStatusParams,
  MotionBufGetMotionStatusResult,
  MotionBufGetRemainBufferSizeParams,
  MotionBufGetPositionParams,
  MotionBufGetPositionResult,
  MotionBufTargetPosParams,
  MotionBufGetVelocityParams,
  MotionBufGetG00CheckFlagParams,
} from './wrappers/motion-buffer.js';

export type {
  SetScurveRateParams,
  SetAccDec2SlopParams,
  SetNormalamfEnableParams,
  SetAxisNormalamfEnableParams,
  RoundingParams,
  SetCvModeParams,
  ReferencePosMoveConfigParams,
  BufferCorrelationMasterSlaveParams,
  BufferCorrelationMasterParams,
  BufferCorrelationParams,
} from './wrappers/move-options.js';

export type {
  SetCamEnableParams,
  SetCamModeParams,
  SetCamPitchParams,
  SetCamOrgParams,
  SetCamTableParams,
  SetCamTable2Params,
} from './wrappers/pitch-compensation.js';

export type {
  StartPVTParams,
  StartPVTCompleteParams,
  StartPVTEnableParams,
} from './wrappers/pvt.js';

export type {
  GetRmInputSingleValueParams,
  GetRmOutputSingleValueParams,
  SetRmOutputSingleValueParams,
} from './wrappers/remote-bits.js';

export type {
  StartTablemotionParams,
  StartTablemotion2Params,
  StartTablemotionCyclemodeParams,
  StartTablemotionBufferParams,
  StartTablemotionBuffer2Params,
  StartTablemotionProfilePlanningParaParams,
  StartTablemotionProfilemodeParams,
  TablemotionFeedrateOverwriteParams,
  TablemotionFeedholdParams,
  SetTablemotionBlendingRatioParams,
  SetTablemotionIoctlMappingParams,
  TableMotionSingleStepParams,
  ExecuteSingleStepParams,
  GetTablemotionLengthParams,
  GetTablemotionCycleParams,
  GetTablemotionFeedrateParams,
  GetTablemotionCurrentSpeedParams,
  GetTablemotionVectorSpeedParams,
  GetTableMotionNowMotionNoParams,
} from './wrappers/table-motion.js';
