# Generated from spec/functions/. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from .functions.ch05_startup import StartupDriver
from .functions.ch06_bus import BusDriver
from .functions.ch07_drive_parameters import DriveParametersDriver
from .functions.ch08_sdo import SdoDriver
from .functions.ch09_drive_moves import DriveMovesDriver
from .functions.ch10_homing import HomingDriver
from .functions.ch11_velocity_mode import VelocityModeDriver
from .functions.ch12_torque_mode import TorqueModeDriver
from .functions.ch13_servo_and_buffer import ServoAndBufferDriver
from .functions.ch14_stops import StopsDriver
from .functions.ch15_status import StatusDriver
from .functions.ch16_counters import CountersDriver
from .functions.ch17_soft_limits import SoftLimitsDriver
from .functions.ch18_single_axis import SingleAxisDriver
from .functions.ch19_lines_xy import LinesXyDriver
from .functions.ch20_arcs import ArcsDriver
from .functions.ch21_lines_xyz import LinesXyzDriver
from .functions.ch22_helices import HelicesDriver
from .functions.ch23_velocity_moves import VelocityMovesDriver
from .functions.ch24_synchronized_start import SynchronizedStartDriver
from .functions.ch25_digital_io import DigitalIoDriver
from .functions.ch26_handwheel import HandwheelDriver
from .functions.ch27_pulse_module import PulseModuleDriver
from .functions.ch28_pulse_mode_1 import PulseMode1Driver
from .functions.ch29_analog_output import AnalogOutputDriver
from .functions.ch30_analog_input import AnalogInputDriver
from .functions.ch31_identification import IdentificationDriver
from .functions.ch32_monitors import MonitorsDriver
from .functions.ch33_alarms import AlarmsDriver
from .functions.ch34_multi_axis import MultiAxisDriver
from .functions.ch35_triggered_buffer import TriggeredBufferDriver
from .functions.ch36_interrupts import InterruptsDriver
from .functions.ch37_security import SecurityDriver
from .functions.ch38_limit_polarity import LimitPolarityDriver
from .functions.ch39_position_compare import PositionCompareDriver
from .functions.ch40_rounded_corners import RoundedCornersDriver
from .functions.ch41_speed_continue import SpeedContinueDriver
from .functions.ch42_other import OtherDriver
from .functions.ch_backlash import BacklashDriver
from .functions.ch_batch_reads import BatchReadsDriver
from .functions.ch_card_io import CardIoDriver
from .functions.ch_card_io_words import CardIoWordsDriver
from .functions.ch_card_options import CardOptionsDriver
from .functions.ch_changing_moves import ChangingMovesDriver
from .functions.ch_compare_channels import CompareChannelsDriver
from .functions.ch_control_loops import ControlLoopsDriver
from .functions.ch_cyclic_data import CyclicDataDriver
from .functions.ch_dda_tables import DdaTablesDriver
from .functions.ch_diagnostics import DiagnosticsDriver
from .functions.ch_encoder_following import EncoderFollowingDriver
from .functions.ch_gears_and_cams import GearsAndCamsDriver
from .functions.ch_identity import IdentityDriver
from .functions.ch_more_counters import MoreCountersDriver
from .functions.ch_more_drives import MoreDrivesDriver
from .functions.ch_more_handwheels import MoreHandwheelsDriver
from .functions.ch_more_homing import MoreHomingDriver
from .functions.ch_more_modules import MoreModulesDriver
from .functions.ch_more_paths import MorePathsDriver
from .functions.ch_motion_buffer import MotionBufferDriver
from .functions.ch_move_options import MoveOptionsDriver
from .functions.ch_pitch_compensation import PitchCompensationDriver
from .functions.ch_pvt import PvtDriver
from .functions.ch_remote_bits import RemoteBitsDriver
from .functions.ch_table_motion import TableMotionDriver


class Driver(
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
    TableMotionDriver,
):
    """The card's C API, one to one: vendor symbols, ctypes arrays for pointers, and a status
    returned.

    Nothing is checked at this level. A short buffer corrupts memory, and a large number wraps.
    """
