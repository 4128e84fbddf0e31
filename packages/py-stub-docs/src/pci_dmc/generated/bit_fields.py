# Generated from spec/bit-fields.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from enum import IntFlag

from .enums import AnalogOutputRange, OperatingMode


class MotionStatus(IntFlag):
    """The status word of an axis. It is not the CiA 402 status word."""

    SLOW_DOWN_INPUT = 0x10
    """Input DI3 (SLD) is on.

    Assumed: Status bit 4 shows input DI3, bit 6 a data error and bit 7 a trigger. Bit 11 and bits
    16-31 are unused.
    """
    ALARM = 0x20
    """An alarm or a warning stands."""
    DATA_ERROR = 0x40
    """The drive received bad data.

    Assumed: Status bit 4 shows input DI3, bit 6 a data error and bit 7 a trigger. Bit 11 and bits
    16-31 are unused.
    """
    TRIGGER = 0x80
    """The trigger bit.

    Assumed: Status bit 4 shows input DI3, bit 6 a data error and bit 7 a trigger. Bit 11 and bits
    16-31 are unused.
    """
    SERVO_ON = 0x100
    """The motor is powered."""
    DRIVE_ERROR = 0x200
    """The drive has stopped on a fault."""
    TARGET_REACHED = 0x400
    """The motor has settled where it was sent."""
    HOMED = 0x1000
    """Homing has finished. It means this in homing mode only."""
    HOMING_ERROR = 0x2000
    """Homing has failed. It means this in homing mode only."""
    POSITIVE_LIMIT = 0x4000
    """The positive limit switch is pressed."""
    NEGATIVE_LIMIT = 0x8000
    """The negative limit switch is pressed."""

    @property
    def mode(self) -> OperatingMode:
        """The mode that the drive is in."""
        return OperatingMode(self.value & 0xF)

    @property
    def slow_down_input(self) -> bool:
        """Input DI3 (SLD) is on.

        Assumed: Status bit 4 shows input DI3, bit 6 a data error and bit 7 a trigger. Bit 11 and
        bits 16-31 are unused.
        """
        return bool(self.value & 0x10)

    @property
    def alarm(self) -> bool:
        """An alarm or a warning stands."""
        return bool(self.value & 0x20)

    @property
    def data_error(self) -> bool:
        """The drive received bad data.

        Assumed: Status bit 4 shows input DI3, bit 6 a data error and bit 7 a trigger. Bit 11 and
        bits 16-31 are unused.
        """
        return bool(self.value & 0x40)

    @property
    def trigger(self) -> bool:
        """The trigger bit.

        Assumed: Status bit 4 shows input DI3, bit 6 a data error and bit 7 a trigger. Bit 11 and
        bits 16-31 are unused.
        """
        return bool(self.value & 0x80)

    @property
    def servo_on(self) -> bool:
        """The motor is powered."""
        return bool(self.value & 0x100)

    @property
    def drive_error(self) -> bool:
        """The drive has stopped on a fault."""
        return bool(self.value & 0x200)

    @property
    def target_reached(self) -> bool:
        """The motor has settled where it was sent."""
        return bool(self.value & 0x400)

    @property
    def homed(self) -> bool:
        """Homing has finished. It means this in homing mode only."""
        return bool(self.value & 0x1000)

    @property
    def homing_error(self) -> bool:
        """Homing has failed. It means this in homing mode only."""
        return bool(self.value & 0x2000)

    @property
    def positive_limit(self) -> bool:
        """The positive limit switch is pressed."""
        return bool(self.value & 0x4000)

    @property
    def negative_limit(self) -> bool:
        """The negative limit switch is pressed."""
        return bool(self.value & 0x8000)


class ServoInputs(IntFlag):
    """The inputs of a servo drive, in their usual roles. Drive parameters can change the roles."""

    DI1 = 0x1
    """Input DI1."""
    DI2 = 0x2
    """Input DI2."""
    SLOW_DOWN = 0x4
    """Input DI3 (SLD)."""
    DI4 = 0x8
    """Input DI4."""
    HOME = 0x10
    """The home switch."""
    NEGATIVE_LIMIT = 0x20
    """The negative limit switch."""
    POSITIVE_LIMIT = 0x40
    """The positive limit switch."""
    EMERGENCY_STOP = 0x80
    """Input DI8."""

    @property
    def di1(self) -> bool:
        """Input DI1."""
        return bool(self.value & 0x1)

    @property
    def di2(self) -> bool:
        """Input DI2."""
        return bool(self.value & 0x2)

    @property
    def slow_down(self) -> bool:
        """Input DI3 (SLD)."""
        return bool(self.value & 0x4)

    @property
    def di4(self) -> bool:
        """Input DI4."""
        return bool(self.value & 0x8)

    @property
    def home(self) -> bool:
        """The home switch."""
        return bool(self.value & 0x10)

    @property
    def negative_limit(self) -> bool:
        """The negative limit switch."""
        return bool(self.value & 0x20)

    @property
    def positive_limit(self) -> bool:
        """The positive limit switch."""
        return bool(self.value & 0x40)

    @property
    def emergency_stop(self) -> bool:
        """Input DI8."""
        return bool(self.value & 0x80)


class PulseInputs(IntFlag):
    """The inputs of an RM04PI channel. Its limit bits are the other way round from a servo's, and
    mode 1 shifts all bits up.
    """

    DI1 = 0x1
    """Input DI1."""
    DI2 = 0x2
    """Input DI2."""
    INDEX = 0x4
    """The encoder's Z signal."""
    SLOW_DOWN = 0x8
    """Input SLD."""
    HOME = 0x10
    """The home switch."""
    POSITIVE_LIMIT = 0x20
    """The positive limit switch."""
    NEGATIVE_LIMIT = 0x40
    """The negative limit switch."""

    @property
    def di1(self) -> bool:
        """Input DI1."""
        return bool(self.value & 0x1)

    @property
    def di2(self) -> bool:
        """Input DI2."""
        return bool(self.value & 0x2)

    @property
    def index(self) -> bool:
        """The encoder's Z signal."""
        return bool(self.value & 0x4)

    @property
    def slow_down(self) -> bool:
        """Input SLD."""
        return bool(self.value & 0x8)

    @property
    def home(self) -> bool:
        """The home switch."""
        return bool(self.value & 0x10)

    @property
    def positive_limit(self) -> bool:
        """The positive limit switch."""
        return bool(self.value & 0x20)

    @property
    def negative_limit(self) -> bool:
        """The negative limit switch."""
        return bool(self.value & 0x40)


class InterruptCauses(IntFlag):
    """The events of a node that can raise an interrupt.

    Assumed: The interrupt factor and status are masks with the causes in the manual's order, normal
    stop lowest. Reading the status clears it.
    """

    NORMAL_STOP = 0x1
    """A move has ended."""
    NEXT_BUFFER = 0x2
    """The next buffered move has begun."""
    ACCELERATION_END = 0x4
    """Top speed has been reached."""
    DECELERATION_START = 0x8
    """Slowing down has begun."""
    SDO_FINISHED = 0x10
    """An SDO exchange has ended. The card does not offer it."""
    CYCLE_START = 0x20
    """A bus cycle has begun."""

    @property
    def normal_stop(self) -> bool:
        """A move has ended."""
        return bool(self.value & 0x1)

    @property
    def next_buffer(self) -> bool:
        """The next buffered move has begun."""
        return bool(self.value & 0x2)

    @property
    def acceleration_end(self) -> bool:
        """Top speed has been reached."""
        return bool(self.value & 0x4)

    @property
    def deceleration_start(self) -> bool:
        """Slowing down has begun."""
        return bool(self.value & 0x8)

    @property
    def sdo_finished(self) -> bool:
        """An SDO exchange has ended. The card does not offer it."""
        return bool(self.value & 0x10)

    @property
    def cycle_start(self) -> bool:
        """A bus cycle has begun."""
        return bool(self.value & 0x20)


class AnalogOutputStatus(IntFlag):
    """The settings of an RM04DA channel."""

    OVERRANGE = 0x10
    """The range is stretched by a tenth.

    Assumed: Bits 4 and 5 of an RM04DA's return code show overrange and hold on link loss.
    """
    HOLD_ON_LINK_LOSS = 0x20
    """The output keeps its value when the link is lost.

    Assumed: Bits 4 and 5 of an RM04DA's return code show overrange and hold on link loss.
    """

    @property
    def range(self) -> AnalogOutputRange:
        """The output range."""
        return AnalogOutputRange(self.value & 0x7)

    @property
    def overrange(self) -> bool:
        """The range is stretched by a tenth.

        Assumed: Bits 4 and 5 of an RM04DA's return code show overrange and hold on link loss.
        """
        return bool(self.value & 0x10)

    @property
    def hold_on_link_loss(self) -> bool:
        """The output keeps its value when the link is lost.

        Assumed: Bits 4 and 5 of an RM04DA's return code show overrange and hold on link loss.
        """
        return bool(self.value & 0x20)
