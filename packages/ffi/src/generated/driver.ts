// Generated from spec/functions/. Do not edit: change the spec and run `generate`.
import type { FunctionInfo } from '../facts/functions.js';
import { STARTUP_FUNCTIONS, type StartupDriver } from './functions/05-startup.js';
import { BUS_FUNCTIONS, type BusDriver } from './functions/06-bus.js';
import {
  DRIVE_PARAMETERS_FUNCTIONS,
  type DriveParametersDriver,
} from './functions/07-drive-parameters.js';
import { SDO_FUNCTIONS, type SdoDriver } from './functions/08-sdo.js';
import { DRIVE_MOVES_FUNCTIONS, type DriveMovesDriver } from './functions/09-drive-moves.js';
import { HOMING_FUNCTIONS, type HomingDriver } from './functions/10-homing.js';
import { VELOCITY_MODE_FUNCTIONS, type VelocityModeDriver } from './functions/11-velocity-mode.js';
import { TORQUE_MODE_FUNCTIONS, type TorqueModeDriver } from './functions/12-torque-mode.js';
import {
  SERVO_AND_BUFFER_FUNCTIONS,
  type ServoAndBufferDriver,
} from './functions/13-servo-and-buffer.js';
import { STOPS_FUNCTIONS, type StopsDriver } from './functions/14-stops.js';
import { STATUS_FUNCTIONS, type StatusDriver } from './functions/15-status.js';
import { COUNTERS_FUNCTIONS, type CountersDriver } from './functions/16-counters.js';
import { SOFT_LIMITS_FUNCTIONS, type SoftLimitsDriver } from './functions/17-soft-limits.js';
import { SINGLE_AXIS_FUNCTIONS, type SingleAxisDriver } from './functions/18-single-axis.js';
import { LINES_XY_FUNCTIONS, type LinesXyDriver } from './functions/19-lines-xy.js';
import { ARCS_FUNCTIONS, type ArcsDriver } from './functions/20-arcs.js';
import { LINES_XYZ_FUNCTIONS, type LinesXyzDriver } from './functions/21-lines-xyz.js';
import { HELICES_FUNCTIONS, type HelicesDriver } from './functions/22-helices.js';
import {
  VELOCITY_MOVES_FUNCTIONS,
  type VelocityMovesDriver,
} from './functions/23-velocity-moves.js';
import {
  SYNCHRONIZED_START_FUNCTIONS,
  type SynchronizedStartDriver,
} from './functions/24-synchronized-start.js';
import { DIGITAL_IO_FUNCTIONS, type DigitalIoDriver } from './functions/25-digital-io.js';
import { HANDWHEEL_FUNCTIONS, type HandwheelDriver } from './functions/26-handwheel.js';
import { PULSE_MODULE_FUNCTIONS, type PulseModuleDriver } from './functions/27-pulse-module.js';
import { PULSE_MODE1_FUNCTIONS, type PulseMode1Driver } from './functions/28-pulse-mode-1.js';
import { ANALOG_OUTPUT_FUNCTIONS, type AnalogOutputDriver } from './functions/29-analog-output.js';
import { ANALOG_INPUT_FUNCTIONS, type AnalogInputDriver } from './functions/30-analog-input.js';
import {
  IDENTIFICATION_FUNCTIONS,
  type IdentificationDriver,
} from './functions/31-identification.js';
import { MONITORS_FUNCTIONS, type MonitorsDriver } from './functions/32-monitors.js';
import { ALARMS_FUNCTIONS, type AlarmsDriver } from './functions/33-alarms.js';
import { MULTI_AXIS_FUNCTIONS, type MultiAxisDriver } from './functions/34-multi-axis.js';
import {
  TRIGGERED_BUFFER_FUNCTIONS,
  type TriggeredBufferDriver,
} from './functions/35-triggered-buffer.js';
import { INTERRUPTS_FUNCTIONS, type InterruptsDriver } from './functions/36-interrupts.js';
import { SECURITY_FUNCTIONS, type SecurityDriver } from './functions/37-security.js';
import {
  LIMIT_POLARITY_FUNCTIONS,
  type LimitPolarityDriver,
} from './functions/38-limit-polarity.js';
import {
  POSITION_COMPARE_FUNCTIONS,
  type PositionCompareDriver,
} from './functions/39-position-compare.js';
import {
  ROUNDED_CORNERS_FUNCTIONS,
  type RoundedCornersDriver,
} from './functions/40-rounded-corners.js';
import {
  SPEED_CONTINUE_FUNCTIONS,
  type SpeedContinueDriver,
} from './functions/41-speed-continue.js';
import { OTHER_FUNCTIONS, type OtherDriver } from './functions/42-other.js';
import { BACKLASH_FUNCTIONS, type BacklashDriver } from './functions/backlash.js';
import { BATCH_READS_FUNCTIONS, type BatchReadsDriver } from './functions/batch-reads.js';
import { CARD_IO_WORDS_FUNCTIONS, type CardIoWordsDriver } from './functions/card-io-words.js';
import { CARD_IO_FUNCTIONS, type CardIoDriver } from './functions/card-io.js';
import { CARD_OPTIONS_FUNCTIONS, type CardOptionsDriver } from './functions/card-options.js';
import { CHANGING_MOVES_FUNCTIONS, type ChangingMovesDriver } from './functions/changing-moves.js';
import {
  COMPARE_CHANNELS_FUNCTIONS,
  type CompareChannelsDriver,
} from './functions/compare-channels.js';
import { CONTROL_LOOPS_FUNCTIONS, type ControlLoopsDriver } from './functions/control-loops.js';
import { CYCLIC_DATA_FUNCTIONS, type CyclicDataDriver } from './functions/cyclic-data.js';
import { DDA_TABLES_FUNCTIONS, type DdaTablesDriver } from './functions/dda-tables.js';
import { DIAGNOSTICS_FUNCTIONS, type DiagnosticsDriver } from './functions/diagnostics.js';
import {
  ENCODER_FOLLOWING_FUNCTIONS,
  type EncoderFollowingDriver,
} from './functions/encoder-following.js';
import { GEARS_AND_CAMS_FUNCTIONS, type GearsAndCamsDriver } from './functions/gears-and-cams.js';
import { IDENTITY_FUNCTIONS, type IdentityDriver } from './functions/identity.js';
import { MORE_COUNTERS_FUNCTIONS, type MoreCountersDriver } from './functions/more-counters.js';
import { MORE_DRIVES_FUNCTIONS, type MoreDrivesDriver } from './functions/more-drives.js';
import {
  MORE_HANDWHEELS_FUNCTIONS,
  type MoreHandwheelsDriver,
} from './functions/more-handwheels.js';
import { MORE_HOMING_FUNCTIONS, type MoreHomingDriver } from './functions/more-homing.js';
import { MORE_MODULES_FUNCTIONS, type MoreModulesDriver } from './functions/more-modules.js';
import { MORE_PATHS_FUNCTIONS, type MorePathsDriver } from './functions/more-paths.js';
import { MOTION_BUFFER_FUNCTIONS, type MotionBufferDriver } from './functions/motion-buffer.js';
import { MOVE_OPTIONS_FUNCTIONS, type MoveOptionsDriver } from './functions/move-options.js';
import {
  PITCH_COMPENSATION_FUNCTIONS,
  type PitchCompensationDriver,
} from './functions/pitch-compensation.js';
import { PVT_FUNCTIONS, type PvtDriver } from './functions/pvt.js';
import { REMOTE_BITS_FUNCTIONS, type RemoteBitsDriver } from './functions/remote-bits.js';
import { TABLE_MOTION_FUNCTIONS, type TableMotionDriver } from './functions/table-motion.js';

/**
 * The card's C API, one to one: vendor symbols, typed arrays for pointers, and a status
 * returned. Delta's DLL and the simulator both implement it.
 *
 * Nothing is checked at this level. A short buffer corrupts memory, and NaN arrives as 0.
 */
export interface Driver
  extends
    StartupDriver,
    BusDriver,
    DriveParametersDriver,
    SdoDriver,
    DriveMovesDriver,
    HomingDriver,
    VelocityModeDriver,
    TorqueModeDriver,
    ServoAndBufferDriver,
    StopsDriver,
    StatusDriver,
    CountersDriver,
    SoftLimitsDriver,
    SingleAxisDriver,
    LinesXyDriver,
    ArcsDriver,
    LinesXyzDriver,
    HelicesDriver,
    VelocityMovesDriver,
    SynchronizedStartDriver,
    DigitalIoDriver,
    HandwheelDriver,
    PulseModuleDriver,
    PulseMode1Driver,
    AnalogOutputDriver,
    AnalogInputDriver,
    IdentificationDriver,
    MonitorsDriver,
    AlarmsDriver,
    MultiAxisDriver,
    TriggeredBufferDriver,
    InterruptsDriver,
    SecurityDriver,
    LimitPolarityDriver,
    PositionCompareDriver,
    RoundedCornersDriver,
    SpeedContinueDriver,
    OtherDriver,
    BacklashDriver,
    BatchReadsDriver,
    CardIoWordsDriver,
    CardIoDriver,
    CardOptionsDriver,
    ChangingMovesDriver,
    CompareChannelsDriver,
    ControlLoopsDriver,
    CyclicDataDriver,
    DdaTablesDriver,
    DiagnosticsDriver,
    EncoderFollowingDriver,
    GearsAndCamsDriver,
    IdentityDriver,
    MoreCountersDriver,
    MoreDrivesDriver,
    MoreHandwheelsDriver,
    MoreHomingDriver,
    MoreModulesDriver,
    MorePathsDriver,
    MotionBufferDriver,
    MoveOptionsDriver,
    PitchCompensationDriver,
    PvtDriver,
    RemoteBitsDriver,
    TableMotionDriver {}

/** The name of a C function. */
export type DriverSymbol = keyof Driver;

/**
 * A driver that has every function, as those of `loadDriver` and the simulator do. A `Driver`
 * may lack the functions that came after the manual.
 */
export type CompleteDriver = Required<Driver>;

/** The functions of which too little is known to simulate them. */
export type UnsimulatedSymbol =
  | '_DMC_01_set_dio_output_DW_error_handle'
  | '_DMC_01_get_dio_output_DW_error_handle'
  | '_DMC_01_set_dio_single_output_DW_trigger_time'
  | '_DMC_01_set_dio_single_output_DW_one_shot'
  | '_DMC_01_get_dio_single_output_DW_trigger_status'
  | '_DMC_01_set_dio_single_output_DW_trigger_cycle'
  | '_DMC_01_set_dio_single_output_DW_trigger_enable'
  | '_DMC_01_set_dio_single_input_DW_trigger_mode'
  | '_DMC_01_get_dio_single_input_DW_trigger_mode'
  | '_DMC_01_get_dio_single_input_DW_trigger_flag'
  | '_DMC_01_set_dio_input_trigger_mode'
  | '_DMC_01_set_dio_input_int_enable'
  | '_DMC_01_get_dio_input_int_counter'
  | '_DMC_01_set_dio_input_int_counter_clear'
  | '_DMC_01_get_dio_input_int_status'
  | '_DMC_01_get_dio_input_int_flag'
  | '_DMC_01_set_dio_input_int_flag_clear'
  | '_DMC_01_set_dio_input_level_emg'
  | '_DMC_01_set_dio_input_trigger_level'
  | '_DMC_01_get_dio_input_level_emg_status'
  | '_DMC_01_set_dio_input_level_emg_clear'
  | '_DMC_01_set_mc_fifo_mode'
  | '_DMC_01_set_function_time'
  | '_DMC_01_set_mc_buffer'
  | '_DMC_01_set_dmc_cycle_int_count'
  | '_DMC_01_set_node_actmotion'
  | '_DMC_01_enable_switch_buffer'
  | '_DMC_01_enable_axis_mode'
  | '_DMC_01_enable_6x_mode'
  | '_DMC_01_ssss'
  | '_DMC_01_set_watchdog_value'
  | '_DMC_01_get_watchdog_value'
  | '_DMC_01_set_watchdog_cnt'
  | '_DMC_01_get_watchdog_cnt'
  | '_DMC_01_p_change_multi_axes'
  | '_DMC_01_change_pos_and_vel'
  | '_DMC_01_get_v_change'
  | '_DMC_01_feedrate_overwrite2'
  | '_DMC_01_get_feedrate_overwrite'
  | '_DMC_01_feedrate_overwrite_read'
  | '_DMC_01_set_feedrate_overwrite_rate'
  | '_DMC_01_emg_stop2'
  | '_DMC_01_sd_stop_and_feedhold'
  | '_DMC_01_sd_buffer_link'
  | '_DMC_01_set_sd_time'
  | '_DMC_01_set_dec_acceleration'
  | '_DMC_01_set_sld_stop'
  | '_DMC_01_set_sld_mode'
  | '_DMC_01_get_compare_channel_direction'
  | '_DMC_01_channel1_get_fifo_status'
  | '_DMC_01_channel1_get_fifo_counter'
  | '_DMC_01_Set_PID_Parameters'
  | '_DMC_01_PID_Set_Source_Target_Info'
  | '_DMC_01_PID_Set_DA_Vaule'
  | '_DMC_01_send_message2'
  | '_DMC_01_pdo_write_servo_parameter'
  | '_DMC_01_pdo_check_servo_status'
  | '_DMC_01_set_pdo_Wdata'
  | '_DMC_01_get_pdo_Wdata'
  | '_DMC_01_set_pdo_DWdata'
  | '_DMC_01_get_pdo_DWdata'
  | '_DMC_01_get_pdo_data16'
  | '_DMC_01_get_pdo_data32'
  | '_DMC_01_set_fr_DWdata'
  | '_DMC_01_pdo_Rx_error'
  | '_DMC_01_pdo_Tx_error'
  | '_DMC_01_pdo_Channel_error'
  | '_DMC_01_set_slave_error_value'
  | '_DMC_01_get_last_error_node_no'
  | '_DMC_01_set_adjoint_status'
  | '_DMC_01_get_adjoint_status'
  | '_DMC_01_enable_dda_mode_group'
  | '_DMC_01_set_dda_data_group'
  | '_DMC_01_get_dda_cnt_group'
  | '_DMC_01_clear_dda_data_group'
  | '_DMC_01_get_motion_error_code'
  | '_DMC_01_get_motion_error_cnt'
  | '_DMC_01_get_dda_error_global'
  | '_DMC_01_get_nrline_status'
  | '_DMC_01_get_passed_count'
  | '_DMC_01_get_module_mode'
  | '_DMC_01_get_fifo_cnt'
  | '_DMC_01_set_dsp_time'
  | '_DMC_01_get_dsp_time'
  | '_DMC_01_get_dsp_intext4cnt'
  | '_DMC_01_enable_record_mode'
  | '_DMC_01_get_enable_record_mode'
  | '_DMC_01_get_record_cnt'
  | '_DMC_01_get_record_data'
  | '_DMC_01_word_read'
  | '_DMC_01_word_write'
  | '_DMC_01_dword_read'
  | '_DMC_01_dword_write'
  | '_DMC_Qep_set_axis_command_enable'
  | '_DMC_Qep_get_axis_command_enable'
  | '_DMC_Qep_set_mpg_axis_enable'
  | '_DMC_Qep_get_mpg_axis_enable'
  | '_DMC_Qep_get_mpg_axis_cnt'
  | '_DMC_Qep_set_mpg_clear'
  | '_DMC_MP1_set_mpg_axis_enable'
  | '_DMC_MP1_get_mpg_axis_enable'
  | '_DMC_MP1_get_mpg_axis_cnt'
  | '_DMC_MP1_set_mpg_axis_clear'
  | '_DMC_MP1_mpg_axis_get_io_state'
  | '_DMC_MP1_mpg_axis_get_ratio_state'
  | '_DMC_01_set_gear'
  | '_DMC_01_get_gear'
  | '_DMC_01_set_gear2'
  | '_DMC_01_get_gear2'
  | '_DMC_01_set_gear_rate'
  | '_DMC_01_get_gear_rate'
  | '_DMC_01_enable_electcam'
  | '_DMC_01_Get_electcam_status'
  | '_DMC_01_set_ecam_repeat'
  | '_DMC_01_get_DLL_path'
  | '_DMC_01_get_DLL_version'
  | '_DMC_01_get_DLL_path_Single'
  | '_DMC_01_get_DLL_version_Single'
  | '_DMC_01_get_fpga_version'
  | '_DMC_01_get_model_type'
  | '_DMC_01_save_device_info'
  | '_DMC_01_compare_device_info'
  | '_DMC_01_open_assign'
  | '_DMC_01_close_assign'
  | '_DMC_01_set_target_pos'
  | '_DMC_01_set_ref_counter'
  | '_DMC_01_set_position_ref_source'
  | '_DMC_01_get_position_ref_source'
  | '_DMC_01_enable_ex_position'
  | '_DMC_01_set_virtual_command'
  | '_DMC_01_get_virtual_command'
  | '_DMC_01_set_virtual_position'
  | '_DMC_01_disable_virtual_pos'
  | '_DMC_01_set_command_mapping'
  | '_DMC_01_set_dmc_mode'
  | '_DMC_01_set_pr_mode'
  | '_DMC_01_set_svon_mode_of_operation'
  | '_DMC_01_set_torque_velocity_feed_forward'
  | '_DMC_01_set_velocity_torque_feed_forward'
  | '_DMC_01_set_tl'
  | '_DMC_01_set_ralm_servo_all'
  | '_DMC_01_set_ralm_retry'
  | '_DMC_01_set_limit_auto_ralm'
  | '_DMC_01_set_connect_alm_reset'
  | '_DMC_01_get_monitor_I32'
  | '_DMC_01_enable_always_monitorid'
  | '_DMC_01_set_rm_mpg_axes_enable3'
  | '_DMC_01_set_rm_mpg_axes_amf_enable'
  | '_DMC_01_Set_MPG_AMF'
  | '_DMC_01_set_home_config2'
  | '_DMC_01_set_home_config_offset2'
  | '_DMC_01_set_home_move2'
  | '_DMC_01_set_home_config_by_torque_limit'
  | '_DMC_01_Home_Axis_Config'
  | '_DMC_01_Home_Move'
  | '_DMC_01_Home_Status'
  | '_DMC_01_Remote_Limit_Config'
  | '_DMC_01_Remote_Limit_Edge_Trigger_Level'
  | '_DMC_01_Remote_Limit_Enable'
  | '_DMC_01_Remote_Limit_Status'
  | '_DMC_01_G31_Set_Info'
  | '_DMC_01_start_g31'
  | '_DMC_01_G31_Get_Fbk'
  | '_DMC_01_set_01_ph_inposition'
  | '_DMC_01_get_01_ph_inposition'
  | '_DMC_01_Set_Stepping_Move_rate'
  | '_DMC_01_Get_Stepping_Move_rate'
  | '_DMC_01_set_rm_04pi_md2_feedback_mode'
  | '_DMC_01_set_rm_04pi_home_config_Tdec'
  | '_DMC_01_get_rm_04pi_home_config_Tdec'
  | '_DMC_01_set_rm_04pi_Home_counter_Delay_time'
  | '_DMC_01_04pi_md1_get_mc_error_code'
  | '_DMC_01_get_04da_Output_range'
  | '_DMC_01_rm_04da_read_control_register'
  | '_DMC_01_start_v3_sphere_xyz'
  | '_DMC_01_start_v3_msbrline_move'
  | '_DMC_01_multi_table_V3_move'
  | '_DMC_01_start_v3_multi_axes_arc'
  | '_DMC_01_start_prov_multi_axes_arc'
  | '_DMC_01_start_v3_heli_multi_axes_move'
  | '_DMC_01_start_multiarc'
  | '_DMC_01_Start_Multi_Arc'
  | '_DMC_01_Start_Arc_follow'
  | '_DMC_01_Start_Move_Spiral_Circle'
  | '_DMC_01_Start_Move_Spiral2_Circle'
  | '_misc_app_get_ellipse_para'
  | '_misc_app_get_spiral_endpoint'
  | '_DMC_01_MotionBuf_Get_Crd_Parameters'
  | '_DMC_01_MotionBuf_Clear_Crd'
  | '_DMC_01_MotionBuf_Line_MultiAxis_G00'
  | '_DMC_01_MotionBuf_Line_MultiAxis2'
  | '_DMC_01_MotionBuf_Line_MultiAxis2_G00'
  | '_DMC_01_MotionBuf_Arc_MidPos'
  | '_DMC_01_MotionBuf_MultiAxis_Arc1'
  | '_DMC_01_MotionBuf_MultiAxis_Arc2'
  | '_DMC_01_MotionBuf_MultiAxis_Arc3'
  | '_DMC_01_MotionBuf_MultiAxis_Arc4'
  | '_DMC_01_MotionBuf_Arc_follow'
  | '_DMC_01_MotionBuf_BufGear'
  | '_DMC_01_MotionBuf_Advanced_IOControl'
  | '_DMC_01_MotionBuf_SoftLimit_On'
  | '_DMC_01_MotionBuf_SoftLimit_Off'
  | '_DMC_01_MotionBuf_Single_Step'
  | '_DMC_01_MotionBuf_Disable'
  | '_DMC_01_MotionBuf_Feedrate_Override'
  | '_DMC_01_MotionBuf_Get_Feedrate_Override'
  | '_DMC_01_MotionBuf_TargetPos'
  | '_DMC_01_MotionBuf_IOControl_Status'
  | '_DMC_01_MotionBuf_Set_G00_Check'
  | '_DMC_01_MotionBuf_Get_G00_Check'
  | '_DMC_01_MotionBuf_Get_G00_Check_Flag'
  | '_DMC_01_MotionBuf_Get_G00_Check_match'
  | '_DMC_01_set_scurve_rate'
  | '_DMC_01_set_acc_dec_2_slop'
  | '_DMC_01_set_normalamf_enable'
  | '_DMC_01_set_axis_normalamf_enable'
  | '_DMC_01_ROUNDING'
  | '_DMC_01_set_cv_mode'
  | '_DMC_01_set_interrutp_buffer'
  | '_DMC_01_reference_pos_move_config'
  | '_DMC_01_buffer_correlation_master_slave'
  | '_DMC_01_buffer_correlation_master'
  | '_DMC_01_buffer_correlation'
  | '_DMC_01_buffer_correlation_status'
  | '_DMC_01_get_position_without_Compensation'
  | '_DMC_01_Start_PVT'
  | '_DMC_01_Start_PVTComplete'
  | '_DMC_01_Start_PVT_Enable'
  | '_DMC_01_get_PVT_cnt'
  | '_DMC_01_start_tablemotion'
  | '_DMC_01_start_tablemotion2'
  | '_DMC_01_start_tablemotion3'
  | '_DMC_01_start_tablemotion_cyclemode'
  | '_DMC_01_start_tablemotion_buffer'
  | '_DMC_01_start_tablemotion_buffer2'
  | '_DMC_01_start_tablemotion_buffer3'
  | '_DMC_01_start_tablemotion_profile_planning'
  | '_DMC_01_start_tablemotion_profile_planning2'
  | '_DMC_01_start_tablemotion_profile_planning_para'
  | '_DMC_01_start_tablemotion_profilemode'
  | '_DMC_01_start_tableMotion_profileMode_data_flying_photography'
  | '_DMC_01_start_tableMotion_profileMode_data_flying_position'
  | '_DMC_01_tablemotion_feedrate_overwrite'
  | '_DMC_01_tablemotion_feedhold'
  | '_DMC_01_set_tablemotion_blending_ratio'
  | '_DMC_01_set_tablemotion_ioctl_mapping'
  | '_DMC_01_TableMotion_Single_Step'
  | '_DMC_01_Execute_Single_Step'
  | '_DMC_01_get_tablemotion_length'
  | '_DMC_01_get_tablemotion_cycle'
  | '_DMC_01_get_tablemotion_feedrate'
  | '_DMC_01_get_tablemotion_current_speed'
  | '_DMC_01_get_tablemotion_vector_speed'
  | '_DMC_01_Get_TableMotion_Now_MotionNo';

/** The functions that await review. They have no wrapper and are not simulated. */
export type DraftSymbol = never;

/** The prototype of each function, and what it applies to. */
export const FUNCTIONS: Readonly<Record<DriverSymbol, FunctionInfo>> = {
  ...STARTUP_FUNCTIONS,
  ...BUS_FUNCTIONS,
  ...DRIVE_PARAMETERS_FUNCTIONS,
  ...SDO_FUNCTIONS,
  ...DRIVE_MOVES_FUNCTIONS,
  ...HOMING_FUNCTIONS,
  ...VELOCITY_MODE_FUNCTIONS,
  ...TORQUE_MODE_FUNCTIONS,
  ...SERVO_AND_BUFFER_FUNCTIONS,
  ...STOPS_FUNCTIONS,
  ...STATUS_FUNCTIONS,
  ...COUNTERS_FUNCTIONS,
  ...SOFT_LIMITS_FUNCTIONS,
  ...SINGLE_AXIS_FUNCTIONS,
  ...LINES_XY_FUNCTIONS,
  ...ARCS_FUNCTIONS,
  ...LINES_XYZ_FUNCTIONS,
  ...HELICES_FUNCTIONS,
  ...VELOCITY_MOVES_FUNCTIONS,
  ...SYNCHRONIZED_START_FUNCTIONS,
  ...DIGITAL_IO_FUNCTIONS,
  ...HANDWHEEL_FUNCTIONS,
  ...PULSE_MODULE_FUNCTIONS,
  ...PULSE_MODE1_FUNCTIONS,
  ...ANALOG_OUTPUT_FUNCTIONS,
  ...ANALOG_INPUT_FUNCTIONS,
  ...IDENTIFICATION_FUNCTIONS,
  ...MONITORS_FUNCTIONS,
  ...ALARMS_FUNCTIONS,
  ...MULTI_AXIS_FUNCTIONS,
  ...TRIGGERED_BUFFER_FUNCTIONS,
  ...INTERRUPTS_FUNCTIONS,
  ...SECURITY_FUNCTIONS,
  ...LIMIT_POLARITY_FUNCTIONS,
  ...POSITION_COMPARE_FUNCTIONS,
  ...ROUNDED_CORNERS_FUNCTIONS,
  ...SPEED_CONTINUE_FUNCTIONS,
  ...OTHER_FUNCTIONS,
  ...BACKLASH_FUNCTIONS,
  ...BATCH_READS_FUNCTIONS,
  ...CARD_IO_WORDS_FUNCTIONS,
  ...CARD_IO_FUNCTIONS,
  ...CARD_OPTIONS_FUNCTIONS,
  ...CHANGING_MOVES_FUNCTIONS,
  ...COMPARE_CHANNELS_FUNCTIONS,
  ...CONTROL_LOOPS_FUNCTIONS,
  ...CYCLIC_DATA_FUNCTIONS,
  ...DDA_TABLES_FUNCTIONS,
  ...DIAGNOSTICS_FUNCTIONS,
  ...ENCODER_FOLLOWING_FUNCTIONS,
  ...GEARS_AND_CAMS_FUNCTIONS,
  ...IDENTITY_FUNCTIONS,
  ...MORE_COUNTERS_FUNCTIONS,
  ...MORE_DRIVES_FUNCTIONS,
  ...MORE_HANDWHEELS_FUNCTIONS,
  ...MORE_HOMING_FUNCTIONS,
  ...MORE_MODULES_FUNCTIONS,
  ...MORE_PATHS_FUNCTIONS,
  ...MOTION_BUFFER_FUNCTIONS,
  ...MOVE_OPTIONS_FUNCTIONS,
  ...PITCH_COMPENSATION_FUNCTIONS,
  ...PVT_FUNCTIONS,
  ...REMOTE_BITS_FUNCTIONS,
  ...TABLE_MOTION_FUNCTIONS,
};
