# Generated from spec/functions/. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from .wrappers.ch05_startup import StartupApi
from .wrappers.ch06_bus import BusApi
from .wrappers.ch07_drive_parameters import DriveParametersApi
from .wrappers.ch08_sdo import SdoApi
from .wrappers.ch09_drive_moves import DriveMovesApi
from .wrappers.ch10_homing import HomingApi
from .wrappers.ch11_velocity_mode import VelocityModeApi
from .wrappers.ch12_torque_mode import TorqueModeApi
from .wrappers.ch13_servo_and_buffer import ServoAndBufferApi
from .wrappers.ch14_stops import StopsApi
from .wrappers.ch15_status import StatusApi
from .wrappers.ch16_counters import CountersApi
from .wrappers.ch17_soft_limits import SoftLimitsApi
from .wrappers.ch18_single_axis import SingleAxisApi
from .wrappers.ch19_lines_xy import LinesXyApi
from .wrappers.ch20_arcs import ArcsApi
from .wrappers.ch21_lines_xyz import LinesXyzApi
from .wrappers.ch22_helices import HelicesApi
from .wrappers.ch23_velocity_moves import VelocityMovesApi
from .wrappers.ch24_synchronized_start import SynchronizedStartApi
from .wrappers.ch25_digital_io import DigitalIoApi
from .wrappers.ch26_handwheel import HandwheelApi
from .wrappers.ch27_pulse_module import PulseModuleApi
from .wrappers.ch28_pulse_mode_1 import PulseMode1Api
from .wrappers.ch29_analog_output import AnalogOutputApi
from .wrappers.ch30_analog_input import AnalogInputApi
from .wrappers.ch31_identification import IdentificationApi
from .wrappers.ch32_monitors import MonitorsApi
from .wrappers.ch33_alarms import AlarmsApi
from .wrappers.ch34_multi_axis import MultiAxisApi
from .wrappers.ch35_triggered_buffer import TriggeredBufferApi
from .wrappers.ch36_interrupts import InterruptsApi
from .wrappers.ch37_security import SecurityApi
from .wrappers.ch38_limit_polarity import LimitPolarityApi
from .wrappers.ch39_position_compare import PositionCompareApi
from .wrappers.ch40_rounded_corners import RoundedCornersApi
from .wrappers.ch41_speed_continue import SpeedContinueApi
from .wrappers.ch42_other import OtherApi
from .wrappers.ch_backlash import BacklashApi
from .wrappers.ch_batch_reads import BatchReadsApi
from .wrappers.ch_card_io import CardIoApi
from .wrappers.ch_card_io_words import CardIoWordsApi
from .wrappers.ch_card_options import CardOptionsApi
from .wrappers.ch_changing_moves import ChangingMovesApi
from .wrappers.ch_compare_channels import CompareChannelsApi
from .wrappers.ch_control_loops import ControlLoopsApi
from .wrappers.ch_cyclic_data import CyclicDataApi
from .wrappers.ch_dda_tables import DdaTablesApi
from .wrappers.ch_diagnostics import DiagnosticsApi
from .wrappers.ch_encoder_following import EncoderFollowingApi
from .wrappers.ch_gears_and_cams import GearsAndCamsApi
from .wrappers.ch_identity import IdentityApi
from .wrappers.ch_more_counters import MoreCountersApi
from .wrappers.ch_more_drives import MoreDrivesApi
from .wrappers.ch_more_handwheels import MoreHandwheelsApi
from .wrappers.ch_more_homing import MoreHomingApi
from .wrappers.ch_more_modules import MoreModulesApi
from .wrappers.ch_more_paths import MorePathsApi
from .wrappers.ch_motion_buffer import MotionBufferApi
from .wrappers.ch_move_options import MoveOptionsApi
from .wrappers.ch_pitch_compensation import PitchCompensationApi
from .wrappers.ch_pvt import PvtApi
from .wrappers.ch_remote_bits import RemoteBitsApi
from .wrappers.ch_table_motion import TableMotionApi


class Api(
    StartupApi,
    BusApi,
    DriveParametersApi,
    SdoApi,
    DriveMovesApi,
    HomingApi,
    VelocityModeApi,
    TorqueModeApi,
    ServoAndBufferApi,
    StopsApi,
    StatusApi,
    CountersApi,
    SoftLimitsApi,
    SingleAxisApi,
    LinesXyApi,
    ArcsApi,
    LinesXyzApi,
    HelicesApi,
    VelocityMovesApi,
    SynchronizedStartApi,
    DigitalIoApi,
    HandwheelApi,
    PulseModuleApi,
    PulseMode1Api,
    AnalogOutputApi,
    AnalogInputApi,
    IdentificationApi,
    MonitorsApi,
    AlarmsApi,
    MultiAxisApi,
    TriggeredBufferApi,
    InterruptsApi,
    SecurityApi,
    LimitPolarityApi,
    PositionCompareApi,
    RoundedCornersApi,
    SpeedContinueApi,
    OtherApi,
    BacklashApi,
    BatchReadsApi,
    CardIoWordsApi,
    CardIoApi,
    CardOptionsApi,
    ChangingMovesApi,
    CompareChannelsApi,
    ControlLoopsApi,
    CyclicDataApi,
    DdaTablesApi,
    DiagnosticsApi,
    EncoderFollowingApi,
    GearsAndCamsApi,
    IdentityApi,
    MoreCountersApi,
    MoreDrivesApi,
    MoreHandwheelsApi,
    MoreHomingApi,
    MoreModulesApi,
    MorePathsApi,
    MotionBufferApi,
    MoveOptionsApi,
    PitchCompensationApi,
    PvtApi,
    RemoteBitsApi,
    TableMotionApi,
):
    """One typed wrapper for each C function: `Api(load_driver())`.

    A wrapper checks every argument before the driver sees it, and raises `DmcError` on a failing
    status.
    """
