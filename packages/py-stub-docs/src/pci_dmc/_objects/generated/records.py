# Generated from the packages' declarations. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from array import array
from dataclasses import dataclass
from enum import Enum
from typing import Any, Literal, Sequence, TYPE_CHECKING, Union

from ...generated.bit_fields import InterruptCauses
from ...generated.enums import (
    ActiveLevel,
    AlarmCode,
    AnalogOutputRange,
    ArcDirection,
    CompareChannel,
    CompareSource,
    Curve,
    DeviceType,
    HomeMethod,
    PulseInputMode,
    PulseOutputMode,
)
from ..shapes import NUMBERS, Record, WORD

if TYPE_CHECKING:
    from . import aio, blocking

__all__ = [
    "Alarm",
    "AnalogSpan",
    "Arc",
    "Assumptions",
    "AxisFrames",
    "AxisInput",
    "AxisMeasuresTravelFrom",
    "AxisMeasuresWayTo",
    "AxisSettings",
    "AxisSignal",
    "AxisState",
    "AxisSwitches",
    "BrakeSettings",
    "Capture",
    "CardModel",
    "CompareLevel",
    "CompareSettings",
    "CompareTrigger",
    "Contact",
    "Corner",
    "Dwell",
    "Edge",
    "Estimate",
    "EstimateProgress",
    "EventKind",
    "Frames",
    "GantrySettings",
    "GcodeProblem",
    "GcodeSettings",
    "Helix",
    "HomingSettings",
    "InterlockAction",
    "Interrupt",
    "JobPause",
    "JobProgress",
    "JobSummary",
    "JogButtons",
    "LevelTrigger",
    "Line",
    "LoggedCall",
    "MachineEvent",
    "MotionFailure",
    "NodeInfo",
    "Output",
    "PathProgress",
    "PulseAxisInput",
    "PulseModes",
    "PulseWiring",
    "RoundedCorner",
    "SampleStats",
    "Segment",
    "SegmentName",
    "Shot",
    "SoftLimits",
    "SpindleSpeedSettings",
    "Spiral",
]


InterlockAction = Literal["pause", "stop", "emergency_stop"]
AxisInput = Literal[
    "emergency_stop", "positive_limit", "negative_limit", "home", "di1", "di2", "di4", "slow_down"
]
JogButtons = Literal["x", "y", "z"]
CardModel = Literal["A01", "B01"]
MotionFailure = Literal[
    "busy",
    "alarm",
    "skew",
    "link-lost",
    "interlock",
    "interrupted",
    "hardware-limit",
    "soft-limit",
    "servo-off",
    "timeout",
    "homing-failed",
    "not-homed",
    "off-path",
    "input-on",
    "input-missed",
    "failed",
]
EventKind = Literal[
    "enabled",
    "disabled",
    "homed",
    "home-lost",
    "motion-done",
    "motion-stopped",
    "motion-failed",
    "alarm",
    "alarm-cleared",
    "brake-applied",
    "skew",
    "link-lost",
    "link-restored",
    "paused",
    "resumed",
    "stop",
    "emergency-stop",
    "interlock",
    "interlock-cleared",
    "safe-output",
    "control-taken",
    "control-lost",
    "client-died",
    "warning",
    "error",
]
PulseAxisInput = Literal["alarm", "positive_limit", "negative_limit", "home"]


class AxisState(str, Enum):
    """The state of an axis, as PLCopen names it."""

    DISABLED = "Disabled"
    """The servo is off."""
    STANDSTILL = "Standstill"
    HOMING = "Homing"
    DISCRETE_MOTION = "DiscreteMotion"
    """On the way to a target."""
    CONTINUOUS_MOTION = "ContinuousMotion"
    """Jogging, or in velocity or torque mode."""
    SYNCHRONIZED_MOTION = "SynchronizedMotion"
    """Moving with a group, or led by a handwheel or a jog panel."""
    STOPPING = "Stopping"
    ERROR_STOP = "ErrorStop"
    """An alarm stands, or the link is lost."""


@dataclass(frozen=True)
class Alarm(Record):
    """An alarm of a drive, with its meaning."""

    code: AlarmCode
    label: str
    """As the drive displays it, such as `AL014`."""
    summary: str
    remedy: str | None = None

    SHAPES = {"code": AlarmCode}


@dataclass(frozen=True)
class Interrupt(Record):
    """An interrupt of a node. Events that come faster than they are handled arrive as one."""

    causes: InterruptCauses
    node: int
    card: int

    SHAPES = {"causes": InterruptCauses}


@dataclass(frozen=True)
class Edge(Record):
    """A change of a digital input."""

    bit: int
    rising: bool
    """True for a change from off to on."""
    time_ms: float
    """When it was seen, on the system's clock."""


@dataclass(frozen=True)
class Shot(Record):
    """One pulse to the camera."""

    index: int
    """Its place among the positions, from 0."""
    position: float
    """The position that it was asked for."""


@dataclass(frozen=True)
class MachineEvent(Record):
    """Something that happened to the machine."""

    time: float
    """Milliseconds since 1970."""
    clock_ms: float
    """The same moment on the system's clock."""
    kind: EventKind
    message: str
    axis: str | None = None
    """The name of the axis that it concerns most."""
    by: str | None = None
    """Who caused it: `program`, or a client of a host. Left out if the machine did."""
    reason: str | None = None
    """For a motion that did not reach its end: the `reason` of its `MotionError`."""
    positions: dict[str, float] | None = None
    """For a motion: where each of its axes stands, by name."""
    recording: str | None = None
    """For a fault, with a log: the path of the black box's recording. It is complete a second
    later.
    """


@dataclass(frozen=True)
class AxisFrames(Record):
    skew: array[float]
    position: array[float]
    command: array[float]
    following_error: array[float]
    velocity: array[float]
    rpm: array[float]
    torque: array[float]
    status: array[float]
    link_errors: array[float]

    SHAPES = {
        "skew": NUMBERS,
        "position": NUMBERS,
        "command": NUMBERS,
        "following_error": NUMBERS,
        "velocity": NUMBERS,
        "rpm": NUMBERS,
        "torque": NUMBERS,
        "status": NUMBERS,
        "link_errors": NUMBERS,
    }


@dataclass(frozen=True)
class SampleStats(Record):
    """The account of a sampling so far. Every period is one of `frames`, `missed` and `dropped`."""

    periods: int
    """The periods that have passed."""
    frames: int
    """Those whose frame was delivered."""
    missed: int
    """Those that passed while the sampler could not run."""
    dropped: int
    """Those that found the buffer full, because the consumer was too slow."""
    rate_hz: float
    """The rate achieved: frames delivered for each second of sampling."""


@dataclass(frozen=True)
class Frames(Record):
    """Frames in columns: frame `i` is entry `i` of each array. The arrays are yours to keep."""

    length: int
    """The number of frames."""
    period_ms: float
    origin_ms: float
    """The moment from which `time_ms` counts, on the system's clock."""
    time_ms: array[float]
    """When each frame was taken."""
    period: array[float]
    """The period in which each frame was taken. A step of more than 1 is a gap."""
    axes: list[AxisFrames]
    """The signals of each axis, in the order in which the axes were given."""
    stats: SampleStats
    """The account from the start of the sampling."""

    SHAPES = {"time_ms": NUMBERS, "period": NUMBERS, "axes": [AxisFrames], "stats": SampleStats}


@dataclass(frozen=True)
class LevelTrigger(Record):
    """Fires in the first frame in which a signal has reached a level from the other side."""

    signal: Literal["skew", "position", "command", "following_error", "velocity", "rpm", "torque", "status", "link_errors"]
    """One of the sampled signals."""
    level: float
    edge: Literal["rising", "falling", "either"] | None = None
    """Default: `rising`."""
    axis: blocking.Axis | aio.Axis | None = None
    """One of the sampled axes. Default: the first."""

    SHAPES = {"signal": WORD}


@dataclass(frozen=True)
class Capture(Record):
    """The frames around a trigger. Times and periods count from it, so the earlier are negative."""

    trigger_index: int
    """The place of the frame that fired the trigger."""
    lost: int
    """The periods of this capture that have no frame, whether missed or dropped."""
    cut_short: bool
    """Sampling was stopped, or a read failed, before `after_ms` had passed."""
    length: int
    """The number of frames."""
    period_ms: float
    origin_ms: float
    """The moment from which `time_ms` counts, on the system's clock."""
    time_ms: array[float]
    """When each frame was taken."""
    period: array[float]
    """The period in which each frame was taken. A step of more than 1 is a gap."""
    axes: list[AxisFrames]
    """The signals of each axis, in the order in which the axes were given."""
    stats: SampleStats
    """The account from the start of the sampling."""

    SHAPES = {"time_ms": NUMBERS, "period": NUMBERS, "axes": [AxisFrames], "stats": SampleStats}


@dataclass(frozen=True)
class LoggedCall(Record):
    """One call of the driver."""

    symbol: str
    args: list[Any]
    """The arguments in C order. A pointer is a plain array of what it held after the call."""
    status: float
    """0 for a function that returns nothing."""
    time_ms: float
    """Simulated time."""


@dataclass(frozen=True)
class GcodeProblem(Record):
    """Something that is wrong, or doubtful, in a G-code file."""

    line: int
    """Counted from 1, as an editor does. It is not the N number."""
    message: str


@dataclass(frozen=True)
class JobSummary(Record):
    """What a job would do. Positions are by axis name and in the axes' units, as `axis.position`
    reads them.
    """

    feed_length: float
    """Of all feed moves, along X, Y and Z."""
    rapid_length: float
    unit: str
    """The unit of those two, which is that of the first linear axis."""
    seconds: float
    """At an override of 100%, with ramps and dwells, and with no pauses."""
    end: dict[str, float]
    """An axis with a modulo goes on counting past a turn."""
    min: dict[str, float]
    """The bounds of the whole path, with its rapids and its start."""
    max: dict[str, float]
    pauses: int
    """How often it waits for `system.resume()`."""
    approach: list[str]
    """With `from_line`: what it does before that line, one sentence a step."""
    warnings: list[GcodeProblem]

    SHAPES = {"warnings": [GcodeProblem]}


@dataclass(frozen=True)
class JobProgress(Record):
    """Where a running job is."""

    line: int
    text: str
    """What that line says."""
    seconds_left: float
    """From the start of that line to the end, at an override of 100% and with no pauses."""


@dataclass(frozen=True)
class JobPause(Record):
    """Why a job has paused the system."""

    line: int
    text: str
    code: str
    """Such as `M0` or `M6`."""
    tool: float | None
    """The last T."""


@dataclass(frozen=True)
class PulseWiring(Record):
    """The signals of a pulse axis. What is left out stays as the module has it."""

    output: PulseOutputMode | None = None
    """The form of the pulses that the drive takes."""
    encoder: PulseInputMode | None = None
    """The form of the encoder's signal."""
    servo_on: ActiveLevel | None = None
    """The level of the output that turns the drive on."""
    inverted: Sequence[PulseAxisInput] | None = None
    """The inputs that are on while their terminal is off, as with a normally closed switch."""

    SHAPES = {
        "output": PulseOutputMode,
        "encoder": PulseInputMode,
        "servo_on": ActiveLevel,
        "inverted": [WORD],
    }


@dataclass(frozen=True)
class CompareSettings(Record):
    """How the encoder output of an axis's drive is wired to a B01, for `trigger_at` and
    `trigger_every`.
    """

    encoder: CompareSource
    """The card's encoder input."""
    counts_per_unit: float | None = None
    """What that input counts in one unit. Default: `pulses_per_unit`."""
    reversed: bool | None = None
    """It counts down while the motor's pulses count up. Default: false."""
    pulse_microseconds: float | None = None
    """The length of each trigger pulse. Default: 10."""

    SHAPES = {"encoder": CompareSource}


@dataclass(frozen=True)
class HomingSettings(Record):
    method: HomeMethod | None = None
    position: float | None = None
    """What the position reads at home. Default: 0."""
    search_rpm: float | None = None
    """A servo's speed while it seeks the switch. Default: 100."""
    creep_rpm: float | None = None
    """A servo's speed on the last approach. Default: 10."""
    search_velocity: float | None = None
    """A pulse axis's speed while it seeks the switch. Default: 20,000 pulses a second."""
    creep_velocity: float | None = None
    """A pulse axis's speed on the last approach. Default: 1,000 pulses a second."""
    accel_time: float | None = None
    """Seconds from rest to the search speed. Default: 0.1."""
    max_distance: float | None = None
    """The search fails once the axis is this far from where it began, in units. Default: no limit.
    """
    required: bool | None = None
    """Refuses moves to a position, but not jogs, until the axis is homed. Default: false."""

    SHAPES = {"method": HomeMethod}


@dataclass(frozen=True)
class BrakeSettings(Record):
    """A holding brake that the program switches."""

    output: str
    """The name of the output that releases the brake while it is on."""
    release_ms: float | None = None
    """How long the brake takes to let go. Default: 200."""
    engage_ms: float | None = None
    """How long the brake takes to hold. Default: 200."""


@dataclass(frozen=True)
class GantrySettings(Record):
    """The second motor of an axis. It is on the same card, and has the same pulses in a unit."""

    node: int
    max_skew: float
    """How far the two sides may be apart, in units. Beyond it, motions end with the reason `skew`.
    """
    reversed: bool | None = None
    """It turns against the first motor. Default: false."""
    home_offset: float | None = None
    """With the beam square: how much farther along the axis the second side's switch is. Default:
    0.
    """


@dataclass(frozen=True)
class AxisSettings(Record):
    """An axis's units and defaults. Lengths are in units, which are pulses until you say otherwise.
    """

    name: str | None = None
    """The name in messages, and for `system.axis(name)`."""
    unit: str | None = None
    """The label of the unit, such as `mm`."""
    pulses_per_unit: float | None = None
    """Default: 1."""
    reversed: bool | None = None
    """The axis's positive direction is the motor's negative one. Default: false."""
    modulo: float | None = None
    """One turn of a rotary axis, such as 360. Positions then read from 0 up to this."""
    max_velocity: float | None = None
    """A move that asks for more speed than this is refused."""
    max_acceleration: float | None = None
    """In units a second squared. Ramps are lengthened and curves slowed to keep it."""
    max_jerk: float | None = None
    """In units a second cubed. A path with a `deviation` keeps it, by S-curves. Other moves do not.
    """
    tolerance: float | None = None
    """How far from its target an axis may stand and have arrived. Default: 10 pulses."""
    encoder: bool | None = None
    """False for a stepper without feedback, whose position is then its command. Default: true."""
    pulse: PulseWiring | None = None
    compare: CompareSettings | None = None
    homing: HomingSettings | None = None
    brake: BrakeSettings | None = None
    gantry: GantrySettings | None = None
    """Makes it one axis with two motors."""
    backlash: float | None = None
    """The slack between the motor and the load, in units. It is taken up at each reversal."""
    screw_errors: list[tuple[float, float]] | None = None
    """Machine positions in order, each with how much farther the load really goes there."""
    velocity: float | None = None
    """The top speed, in units a second. There is no built-in default."""
    accel_time: float | None = None
    """Seconds from rest to top speed. Default: 0.1."""
    decel_time: float | None = None
    """Seconds from top speed to rest. Default: `accel_time`."""
    curve: Curve | None = None
    """Default: `Curve.TRAPEZOID`."""

    SHAPES = {
        "pulse": PulseWiring,
        "compare": CompareSettings,
        "homing": HomingSettings,
        "brake": BrakeSettings,
        "gantry": GantrySettings,
        "screw_errors": [(None, None)],
        "curve": Curve,
    }


@dataclass(frozen=True)
class SoftLimits(Record):
    """The positions that an axis must stay between."""

    min: float
    max: float


@dataclass(frozen=True)
class Contact(Record):
    """Where an input came on."""

    position: float
    uncertainty: float
    """The input came on within this distance of `position`, either way."""


@dataclass(frozen=True)
class AxisSwitches(Record):
    """The switches of an axis, whichever way its device numbers them."""

    home: bool
    positive_limit: bool
    negative_limit: bool
    slow_down: bool


@dataclass(frozen=True)
class Arc(Record):
    """A circular arc, given by any two of its centre, its end and its angle. An end with a
    coordinate for every axis is in the group's order. The other axes then travel evenly, which
    makes a helix.
    """

    direction: ArcDirection
    velocity: float | None = None
    """Replaces the velocity of the whole path."""
    rapid: bool | None = None
    """As fast as each axis's `max_velocity` allows, or its `velocity` if it has none."""
    exact_stop: bool | None = None
    """The axes come to rest exactly on the segment's end."""
    deviation: float | None = None
    """Replaces the deviation of the whole path, which must have one."""
    tag: str | float | None = None
    """Your own name for it, such as a line number. It comes back in progress and in errors."""
    plane: Sequence[int] | None = None
    """The places in the group of the two axes that draw the circle. Default: `[0, 1]`."""
    center: Sequence[float] | None = None
    angle: float | None = None
    to: Sequence[float] | None = None
    """An end that is the start makes a full circle."""
    turns: float | None = None
    """Whole turns to add to the arc. Default: 0."""

    KIND = "arc"
    SHAPES = {"direction": ArcDirection, "plane": (None, None), "center": (None, None)}


@dataclass(frozen=True)
class Helix(Record):
    """Circles on the first two axes while the third travels."""

    center: Sequence[float]
    depth: float
    """The travel of the third axis, with its sign."""
    pitch: float
    """The travel of the third axis in one turn."""
    direction: ArcDirection
    velocity: float | None = None
    """Replaces the velocity of the whole path."""
    rapid: bool | None = None
    """As fast as each axis's `max_velocity` allows, or its `velocity` if it has none."""
    exact_stop: bool | None = None
    """The axes come to rest exactly on the segment's end."""
    deviation: float | None = None
    """Replaces the deviation of the whole path, which must have one."""
    tag: str | float | None = None
    """Your own name for it, such as a line number. It comes back in progress and in errors."""

    KIND = "helix"
    SHAPES = {"center": (None, None), "direction": ArcDirection}


@dataclass(frozen=True)
class Spiral(Record):
    """Winds round a centre to an end point, while the radius changes evenly."""

    center: Sequence[float]
    to: Sequence[float]
    turns: float
    """Whole turns, made before the last part of a turn."""
    direction: ArcDirection
    velocity: float | None = None
    """Replaces the velocity of the whole path."""
    rapid: bool | None = None
    """As fast as each axis's `max_velocity` allows, or its `velocity` if it has none."""
    exact_stop: bool | None = None
    """The axes come to rest exactly on the segment's end."""
    deviation: float | None = None
    """Replaces the deviation of the whole path, which must have one."""
    tag: str | float | None = None
    """Your own name for it, such as a line number. It comes back in progress and in errors."""

    KIND = "spiral"
    SHAPES = {"center": (None, None), "to": (None, None), "direction": ArcDirection}


@dataclass(frozen=True)
class RoundedCorner(Record):
    """Two lines with the corner between them rounded, on a group of two or three axes."""

    corner: Sequence[float]
    to: Sequence[float]
    radius: float


@dataclass(frozen=True)
class Output(Record):
    """A `output` segment of a path."""

    output: blocking.NamedOutput | aio.NamedOutput
    value: bool
    tag: str | float | None = None

    KIND = "output"


@dataclass(frozen=True)
class Dwell(Record):
    """A `dwell` segment of a path."""

    seconds: float
    tag: str | float | None = None

    KIND = "dwell"


@dataclass(frozen=True)
class Line(Record):
    """A `line` segment of a path."""

    to: Sequence[float]
    velocity: float | None = None
    """Replaces the velocity of the whole path."""
    rapid: bool | None = None
    """As fast as each axis's `max_velocity` allows, or its `velocity` if it has none."""
    exact_stop: bool | None = None
    """The axes come to rest exactly on the segment's end."""
    deviation: float | None = None
    """Replaces the deviation of the whole path, which must have one."""
    tag: str | float | None = None
    """Your own name for it, such as a line number. It comes back in progress and in errors."""

    KIND = "line"


@dataclass(frozen=True)
class Corner(Record):
    """A `corner` segment of a path."""

    corner: Sequence[float]
    to: Sequence[float]
    radius: float
    velocity: float | None = None
    """Replaces the velocity of the whole path."""
    rapid: bool | None = None
    """As fast as each axis's `max_velocity` allows, or its `velocity` if it has none."""
    exact_stop: bool | None = None
    """The axes come to rest exactly on the segment's end."""
    deviation: float | None = None
    """Replaces the deviation of the whole path, which must have one."""
    tag: str | float | None = None
    """Your own name for it, such as a line number. It comes back in progress and in errors."""

    KIND = "corner"


@dataclass(frozen=True)
class PathProgress(Record):
    """How far a path has come, in segments or table rows."""

    sent: int
    """Those handed to the card."""
    completed: int
    """Those that the card has moved on from. This is also the index of the one that is running."""
    tag: str | float | None = None
    """The tag of the segment that is running or, at the end, of the last."""


@dataclass(frozen=True)
class EstimateProgress(Record):
    """A segment that has been timed. `completed` counts it, and `tag` is its own."""

    seconds: float
    """From the start of the path to the segment's end."""
    sent: int
    """Those handed to the card."""
    completed: int
    """Those that the card has moved on from. This is also the index of the one that is running."""
    tag: str | float | None = None
    """The tag of the segment that is running or, at the end, of the last."""


@dataclass(frozen=True)
class Estimate(Record):
    """What a path would take. Points are in the group's order, and count a modulo axis's turns."""

    seconds: float
    """For which the command moves or dwells."""
    length: float
    """Rapids included. With a `rotary_deviation`, that of the linear axes."""
    min: list[float]
    """The bounds of the path, its start included."""
    max: list[float]
    end: list[float]


@dataclass(frozen=True)
class AnalogSpan(Record):
    """The range of an analog channel, in volts or milliamps."""

    min: float
    max: float
    unit: Literal["V", "mA"]


@dataclass(frozen=True)
class Assumptions(Record):
    """Corrections to what the SDK assumes of a card. `false` says that a yes-or-no assumption does
    not hold, and a number replaces a value.
    """

    operating_modes: bool | None = None
    """The mode reads 1 in card-driven moves, 3 in velocity mode and 4 in torque mode. A move
    switches back to 1 by itself.

    If `false`: The mode stays 1 in velocity and torque mode.
    """
    home_speed_unit: float | None = None
    """One count of a servo's homing speeds is 1 rpm. An RM04PI's are in pulses a second times its
    homing ratio.

    It can be set to a number from 0.00001 to 100.
    """
    home_offset_sign: float | None = None
    """After homing, both counters read the offset times 1.

    It can be set to 1 or -1.
    """
    position_sets_command: bool | None = None
    """set_position gives its value to the command counter too. Two programs in the field zero an
    axis with it alone, and work only if that is so. Delta's demos and this SDK call set_command
    after it, which is right either way.

    If `false`: set_position leaves the command counter alone, so the next absolute move is off by
    the difference.
    """
    index_homing: bool | None = None
    """Method 33 seeks the index pulse in the negative direction, 34 in the positive, and 35 stays
    where it is, as in CiA 402.

    If `false`: Method 33 seeks it in the positive direction, and 34 in the negative.
    """
    velocity_limit_unit: float | None = None
    """One count of the speed limit of torque mode is 1 rpm. Were it less, the motor would run
    slower than asked, which is the safer error.

    It can be set to a number from 0.001 to 100.
    """
    torque_limit_unit: bool | None = None
    """The torque limit of velocity mode is in thousandths of rated torque.

    If `false`: It is in percent of rated torque.
    """
    soft_limit_status: bool | None = None
    """A software limit's status is not 0 while the axis has touched that limit.

    If `false`: The status is 0 while the limit is touched, and 1 at all other times. The masks of
    an RM04PI in mode 1 stay as they are.
    """
    monitor_widths: bool | None = None
    """Monitors 0-14 have the widths and signs listed.

    If `false`: All of them are signed and have 32 bits.
    """
    alarm_numbers: bool | None = None
    """The card returns the drive's alarm number unchanged, in hex, with nothing in the upper word.

    If `false`: The number is in decimal, so AL014 reads 14.
    """
    limit_recovery: bool | None = None
    """A limit alarm can be reset while its switch is still pressed, and the drive then moves away
    from the switch.

    If `false`: The alarm stays for as long as the switch is pressed, and then clears by itself.
    Moves away from the switch run all the same.
    """
    stage_in_drive_modes: bool | None = None
    """In velocity and torque mode, the stage is not 0 until the motor stands.

    If `false`: The stage reads 0 in these modes, and while sd_stop ends them.
    """
    command_follows_motor: bool | None = None
    """In velocity and torque mode, the command counter follows the motor.

    If `false`: The command counter stands, and catches up once the motor has stopped.
    """
    stops_end_drive_modes: bool | None = None
    """emg_stop ends velocity and torque mode, as sd_stop does.

    If `false`: emg_stop leaves them running. sd_stop, the mode's own stop and turning the servo off
    still end them.
    """
    soft_limits_in_drive_modes: bool | None = None
    """Software limits also stop an axis in velocity and torque mode.

    If `false`: In these modes an axis runs through its software limits.
    """
    link_status: bool | None = None
    """On a healthy ring the master alarm and each node's error count are 0, and the connection
    status is 1.

    If `false`: A healthy node's error count is steady, but not 0.
    """
    sdo_reply_head: bool | None = None
    """The first three outputs of an SDO reply are the command byte, the object's index and its
    sub-index. The manual and the header disagree on them.

    If `false`: They are the COB-ID, the command byte and the sub-index, much as one of Delta's
    demos labels them.
    """
    interrupt_mask: bool | None = None
    """The interrupt factor and status are masks with the causes in the manual's order, normal stop
    lowest. Reading the status clears it.

    If `false`: Each is the number of one cause, with normal stop as 1. The status is that of the
    last interrupt.
    """
    jog_panel: bool | None = None
    """The jog modes mean what they do on the A02 card.

    If `false`: The two modes are the other way round.
    """
    level_table_order: bool | None = None
    """The first point of a compare table takes the lowest bit of the level table.

    If `false`: The first point takes the highest bit of its word.
    """
    busy_flag_ms: float | None = None
    """An accepted move or homing shows in the stage or the counters within 3000 ms. One program in
    the field waits 3000 ms.

    It can be set to a whole number from 0 to 60000.
    """
    link_loss_failures: float | None = None
    """A node is lost once 3 exchanges with it have failed in a row. Fewer are noise.

    It can be set to a whole number from 1 to 1000.
    """
    analog_input_settle_ms: float | None = None
    """An RM04AD channel gives a true reading within 20 ms of being enabled or having its range
    changed, plus one period of its bandwidth for each averaged conversion.

    It can be set to a whole number from 0 to 10000.
    """
    lost_link: bool | None = None
    """While a node's link is down, reads give the last values and commands answer 16 (28 for SDO).
    Its drive stops and turns its servo off. Digital outputs come back with the link; a dropped
    analog output comes back with a new value or a cleared error.

    If `false`: Commands other than SDO requests answer 0, and are lost.
    """
    monitor_latency_ms: float | None = None
    """For 10 ms after set_monitor, get_monitor still gives the monitor chosen before.

    It can be set to a whole number from 0 to 10000.
    """
    sdo_channel: bool | None = None
    """send_message waits for the reply, and get_message reads the object unless the last reply was
    about it. send_message3 locks the channel for a cycle, and chokes it if a node does not answer.

    If `false`: send_message returns at once and locks the channel until the reply comes, which
    takes the simulator 3 ms. Until then, reads give the reply before.
    """
    stage_lag_ms: float | None = None
    """After a start from rest, the stage still reads 0 for 0 ms while the counters already run.

    It can be set to a whole number from 0 to 10000.
    """
    target_reached_lag_ms: float | None = None
    """Status bit 10 is set 0 ms after the motor has settled on its command.

    It can be set to a whole number from 0 to 10000.
    """
    link_count_resets: bool | None = None
    """A node's error count is of the failures in a row, and falls back when an exchange succeeds.

    If `false`: The count only goes up, and wraps at 16 bits.
    """
    reset_clears_outputs: bool | None = None
    """reset_card turns off the card's output pin, and the outputs of modules that were not told to
    hold them.

    If `false`: All outputs keep their levels.
    """
    arc_direction: bool | None = None
    """For arc3 and spiral2, Dir 1 is clockwise, as documented. That is in doubt, since the helix
    and the motion buffer seem to count the other way.

    If `false`: Dir 1 is counter-clockwise.
    """
    helix_direction: bool | None = None
    """For a helix, Dir 1 is counter-clockwise. The manual says the opposite, but Delta's figure in
    3.32 only closes this way.

    If `false`: Dir 1 is clockwise.
    """
    helix_depth: bool | None = None
    """A helix's depth is the travel of the third axis in absolute moves too.

    If `false`: In an absolute helix, the depth is the position at which the third axis ends.
    """
    spiral_arguments: bool | None = None
    """A spiral's angle is in degrees, clockwise when positive, and its radius grows by the interval
    in each turn. A spiral to a point makes its whole turns and then what is left to reach the
    point.

    If `false`: The turns of a spiral to a point include its last part of a turn, so a turn and a
    half counts as 2.
    """
    short_move_mode: bool | None = None
    """Speed continue mode 0 keeps the acceleration and shortens the ramps of a short move.

    If `false`: Mode 0 keeps the ramp times and lowers the top speed, and mode 1 keeps the
    acceleration.
    """
    dda_rows: bool | None = None
    """The card plays one DDA row in each cycle. Entry i moves node i + 1, as in Delta's demo.

    If `false`: Each row lasts two cycles.
    """
    ramp_shape: bool | None = None
    """A move slows down to its start speed and then stops. A short move keeps its acceleration and
    misses top speed. An S-curve is two parabolas and takes the time of the straight ramp. A start
    speed above top speed answers 21.

    If `false`: A short move keeps its ramp times, and lowers its top speed to fit.
    """
    path_speed: bool | None = None
    """The speed of an interpolated move, a helix included, is the speed along its path.
    get_current_speed gives the signed speed of the one axis.

    If `false`: The speed of a line is that of its longest axis, and the speed of a helix that in
    its plane.
    """
    buffer_counting: bool | None = None
    """The buffer length leaves out the running move. An interpolated move takes a place on each of
    its axes. Relative moves count from the end of the move before them, and get_target_pos gives
    the target of the running or last move. Nothing can queue behind an endless move.

    If `false`: The running move counts towards the length, and takes one of the 20 places.
    """
    whole_move_stops: bool | None = None
    """Whatever stops one axis of an interpolated move or of a group stops all of them. Stops are
    accepted in any state, and also end homing and held moves. emg_stop overrides sd_stop, and ends
    DDA playback.

    If `false`: A drive that drops out by an alarm, a limit switch, its link or its servo going off
    leaves the other axes to finish the running move.
    """
    target_change: bool | None = None
    """p_change works in every phase of a single-axis move to a point, and brakes and comes back if
    the new target is too near. A speed or an override of 0 holds the move until a new speed comes.

    If `false`: p_change works at top speed only, and answers 140 while the speed changes, as the
    text of that code suggests.
    """
    max_override_percent: float | None = None
    """A feed override above 1000% answers 153.

    It can be set to a whole number from 100 to 100000.
    """
    blending: bool | None = None
    """With speed continue, moves on the same axes start and end at rest and are added together
    while one slows and the next gains speed. The ratio is the share of the shorter of those ramps.

    If `false`: The moves do not overlap, and each comes to rest at its end.
    """
    arc_tolerance: float | None = None
    """The two radii of an arc given by centre and end may differ by 3 pulses; more answers 144.

    It can be set to a number from 0 to 1000000.
    """
    jog_direction: bool | None = None
    """Dir 0 of a velocity move runs in the positive direction, as Delta's header says.

    If `false`: Dir 0 runs in the negative direction.
    """
    speed_sign_ignored: bool | None = None
    """A move with a negative top speed, start speed or end speed runs as it would without the sign.
    One program in the field passes a negative top speed, and Delta's header gives 116 for a speed
    of 0 only.

    If `false`: A negative speed answers 116.
    """
    dda_mask: bool | None = None
    """enable_dda_mode takes a mask in which bit n is node n + 1, as in Delta's later demo. The
    manual has it take 0 or 1.

    If `false`: The card knows only off and on, and any value but 0 hands all of nodes 1-12 to the
    table.
    """
    dda_others_move: bool | None = None
    """Axes outside the mask take moves and stops while the table plays, and the mode can begin
    while they move, as an error code of the F01 card suggests.

    If `false`: The card refuses to move any of nodes 1-12 while the mode is on, and refuses the
    mode while one of them moves.
    """
    dda_mask_changes: bool | None = None
    """The mask can change while the table plays. The rows stay, a node that is added follows them
    from then on, and one that is taken out stands.

    If `false`: A new mask drops the rows that wait.
    """
    dda_drop_out: bool | None = None
    """A drive that drops out of a table, by an alarm, a limit switch, its link or its servo going
    off, leaves the other nodes playing.

    If `false`: The table ends for every node.
    """
    dda_rows_dropped: bool | None = None
    """Ending DDA mode, by enable_dda_mode or by a stop, drops the rows that have not been played.
    Delta's demo clears them itself.

    If `false`: The rows stay, and are played when the mode is next turned on. clear_dda_data and
    reset_card drop them.
    """
    dda_wraps: bool | None = None
    """The step from one DDA row to the next wraps at 32 bits, as the counters do. So a table can
    take a rotary axis across their wrap.

    If `false`: The card takes the plain difference, and the motor leaps back by the counters' whole
    range.
    """
    table_stop_ramps: bool | None = None
    """sd_stop ends DDA playback, and slows its axes on a ramp. Delta's demo uses emg_stop.

    If `false`: sd_stop and sd_abort answer 0, and the table plays on.
    """


@dataclass(frozen=True)
class SpindleSpeedSettings(Record):
    """The analog output that S drives."""

    node: int
    channel: int
    range: AnalogOutputRange
    max: float
    """The S that gives the top of the range. S0 gives zero, or 4 mA."""
    card: int | None = None
    """A system with one card can leave this out."""

    SHAPES = {"range": AnalogOutputRange}


@dataclass(frozen=True)
class GcodeSettings(Record):
    """What G-code means on a machine. Axes go by the capitals X, Y, Z, A, B and C. `@pci-dmc/gcode`
    reads it.
    """

    deviation: float | None = None
    """How far the path may stray, in the unit of the linear axes, until G64 P says otherwise.
    Default: 0.02 mm.
    """
    axes: dict[str, str] | None = None
    """The name of each letter's axis. Default: the axis of that name, in either case."""
    offsets: dict[str, dict[str, float]] | None = None
    """The zeros of G54 to G59, as machine positions. What is left out is the axis's own work
    offset.
    """
    home: dict[str, float] | None = None
    """The machine position to which G28 goes. Default: 0."""
    codes: dict[str, Literal["pause", "ignore"] | dict[str, bool]] | None = None
    """By codes such as `M3` and `G43`."""
    spindle_speed: SpindleSpeedSettings | None = None

    SHAPES = {"spindle_speed": SpindleSpeedSettings}


@dataclass(frozen=True)
class AxisSignal(Record):
    """A property of an axis that follows from bare reads."""

    axis: blocking.Axis | aio.Axis
    signal: str


@dataclass(frozen=True)
class PulseModes(Record):
    input: PulseInputMode
    output: PulseOutputMode

    SHAPES = {"input": PulseInputMode, "output": PulseOutputMode}


@dataclass(frozen=True)
class CompareTrigger(Record):
    """One firing of a position compare output."""

    channel: CompareChannel
    position: float
    """The count of the channel's encoder at which it fired."""
    time_ms: float
    """The simulated time at the end of that cycle."""
    level: bool
    """The level that the pin went to, after the polarity setting."""
    duration_us: float | None
    """The length of the pulse; None where the table set a level that stays."""

    SHAPES = {"channel": CompareChannel}


@dataclass(frozen=True)
class NodeInfo(Record):
    """A device that the scan found."""

    id: int
    type: DeviceType
    """A type that the spec does not know keeps its number."""
    type_name: str
    """Such as `ServoA2`, or the number in hex."""
    kind: Literal["servo", "digital_input", "digital_output", "digital_mixed", "pulse_mode1", "pulse_mode2", "analog_input", "analog_output", "unknown"]
    firmware: float | None
    """Undefined if the device would not tell."""

    SHAPES = {"type": DeviceType, "kind": WORD}


@dataclass(frozen=True)
class AxisMeasuresWayTo(Record):
    origin: float
    distance: float


@dataclass(frozen=True)
class AxisMeasuresTravelFrom(Record):
    position: float
    distance: float


@dataclass(frozen=True)
class CompareLevel(Record):
    """A position at which the table output takes a level."""

    position: float
    on: bool


@dataclass(frozen=True)
class SegmentName(Record):
    """The segment of a path that an error is about."""

    index: int
    """Counted from 0."""
    tag: str | float | None = None


Segment = Union[Arc, Helix, Spiral, Output, Dwell, Line, Corner]
"""A part of a path."""
