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
):
    """One typed wrapper for each C function: `Api(load_driver())`.

    A wrapper checks every argument before the driver sees it, and raises `DmcError` on a failing
    status.
    """
