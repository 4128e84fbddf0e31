# Generated from spec/errors.yaml, spec/devices.yaml, spec/monitors.yaml, spec/alarms.yaml, spec/enums.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from enum import IntEnum

from .._facts import ReportedEnum


class ErrorCode(ReportedEnum):
    """A status that the library returns."""

    NO_ERROR = 0
    """The call succeeded."""
    OVERRIDE_DEFERRED = 1
    """The axis is already slowing, so the override starts with the next move."""
    JOG_ACTIVE = 2
    """The position cannot be set during a jog."""
    CARD_NUMBER = 3
    """No card has that number."""
    MOVE_RATIO = 4
    """The ratio is 0, or the node is no pulse module."""
    DSP_BOOT = 5
    """The card's processor failed to start."""
    DSP_PROGRAM_MEMORY = 6
    """The card's program memory could not be accessed."""
    DSP_DATA_MEMORY = 7
    """The card's data memory could not be accessed."""
    INITIALIZE_CARD_FIRST = 8
    """The card has not been initialised."""
    OVERRIDE_UNCHANGED = 9
    """The override already has that value."""
    DSP_ARITHMETIC = 10
    """A calculation on the card failed."""
    AXIS_NUMBER = 11
    """The axis number is too large."""
    INTERPOLATION_MODE_FIRST = 12
    """The axis is outside interpolation mode."""
    TARGET_NOT_REACHED = 13
    """The axis has not reached its last target."""
    SERVO_ON_FIRST = 14
    """The servo is off."""
    HANDWHEEL_ACTIVE = 15
    """The position cannot be set under the handwheel."""
    PDO_NOT_ACKNOWLEDGED = 16
    """The module left a PDO command unanswered."""
    DEBUG_FILE = 17
    """The debug log could not be created."""
    CONTROL_VALUE = 18
    """The control command is invalid."""
    SECURITY_WRITE = 19
    """The security chip refused a write."""
    SECURITY_BUSY = 20
    """The security chip is busy."""
    SPEED_LIMIT = 21
    """The speed is higher than the device allows."""
    SECURITY_PAGE = 22
    """The security memory has no such page."""
    MODULE_SECURITY = 23
    """The module refused the security operation."""
    CHANNEL_NUMBER = 24
    """There is no such channel."""
    START_RING_FIRST = 25
    """The ring has not been started."""
    NODE_ID = 26
    """The ring has no such node."""
    MAILBOX = 27
    """The card is too busy for the command."""
    SDO_NO_REPLY = 28
    """The SDO request went unanswered."""
    OPERATING_SYSTEM = 29
    """The operating system's driver failed."""
    SDO_SERVO_ON_FIRST = 30
    """The servo is off, so the drive cannot move."""
    SLOT_ID = 31
    """The node has no such slot."""
    PDO_MODE_FIRST = 32
    """The axis is in SDO mode."""
    BUS_NOT_READY = 33
    """The bus has not come up."""
    MATCHING_TIMEOUT = 34
    """Matching the modules took too long."""
    MATCHING_FAILED = 35
    """The modules could not be matched."""
    TOO_MANY_GROUPS = 36
    """The card already has six groups."""
    MASTER_ALARM = 37
    """The bus or a drive is in alarm."""
    ALARM_RESET = 38
    """An alarm needs resetting, or would not reset.

    Assumed: The meanings of codes 38, 75, 249 and 250, and the second meaning of 62, are read from
    their names.
    """
    REFERENCE_LOCKED = 39
    """The source of the reference position is locked."""
    CARD_SECURITY_WRITE = 40
    """The card refused to write its security memory."""
    CARD_SECURITY_READ = 41
    """The card refused to read its security memory."""
    PASSWORD_FIRST = 42
    """The card is waiting for its password."""
    DUPLICATE_CARD_NUMBER = 43
    """Two cards have the same number."""
    CARD_VERSION = 50
    """This model of card cannot do that."""
    COMPARE_SOURCE = 51
    """There is no such compare source."""
    COMPARE_DIRECTION = 52
    """The compare direction must be 0 or 1."""
    LIBRARY_PATH = 60
    """The DLL's path could not be found."""
    LIBRARY_VERSION = 61
    """The DLL's version could not be read."""
    DDA_TABLE_MODE = 62
    """The DDA table allows no feed override."""
    GATEWAY_PORT_62 = 62
    """The gateway module has no such port.

    Assumed: The meanings of codes 38, 75, 249 and 250, and the second meaning of 62, are read from
    their names.
    """
    PULSE_STOP_TIMEOUT = 70
    """An RM04PI axis took too long to stop."""
    SERVO_STOP_TIMEOUT = 71
    """A servo took too long to stop."""
    PULSE_STOP_STATUS = 72
    """An RM04PI axis never confirmed its stop."""
    PULSE_HOMING = 73
    """An RM04PI axis is in no state to home."""
    PULSE_SDO_REPLY = 74
    """An RM04PI gave a faulty SDO reply."""
    MODULE_PORT = 75
    """The module has no such port.

    Assumed: The meanings of codes 38, 75, 249 and 250, and the second meaning of 62, are read from
    their names.
    """
    AXIS_RANGE = 112
    """The axis number is outside the allowed range."""
    MOTION_BUSY = 114
    """The axis is still moving."""
    SPEED_ZERO = 116
    """The top speed is 0."""
    RAMP_TIME = 117
    """A ramp lasts longer than 1000 s."""
    PITCH_ZERO = 124
    """The pitch of the helix is 0."""
    BUFFER_FULL = 127
    """The motion buffer is full."""
    PATH = 128
    """The move is invalid."""
    SPEED_CHANGE_MODE = 130
    """The speed cannot change in this mode."""
    FEED_HOLD_ACTIVE = 132
    """A feed hold blocks the command."""
    STOP_IN_PROGRESS = 133
    """The axis is slowing to a stop."""
    SPEED_CHANGE_BLOCKED = 134
    """A feed hold, a synchronised start or a stop blocks the speed change."""
    FEED_HOLD_REPEATED = 135
    """The feed is already held."""
    SDO_CHOKED = 136
    """The SDO reply was faulty."""
    FEED_HOLD_FIRST = 137
    """The speed change needs a feed hold."""
    SPEED_CHANGE_DURING_SYNC = 138
    """The speed cannot change before a synchronised start."""
    SPEED_CHANGE_DURING_STOP = 139
    """The speed cannot change during a stop."""
    TARGET_CHANGE_MODE = 140
    """Only a single-axis move at cruise speed can change its target."""
    BUFFER_NOT_EMPTY = 141
    """The motion buffer must be empty for this."""
    SEGMENT_DIRECTION = 142
    """The two segments point opposite ways."""
    ARC_CENTER = 143
    """The centre does not fit the arc."""
    ARC_END = 144
    """The end point is not on the circle round the centre."""
    ARC_ANGLE = 145
    """The arc has no valid angle."""
    ARC_RADIUS = 146
    """The arc has no valid radius."""
    GEAR_SETTING = 147
    """A term of the gear ratio is 0."""
    CAM_TABLE = 148
    """The cam table index is negative."""
    TOO_FEW_AXES = 149
    """The move needs two axes or more."""
    SPIRAL_END = 150
    """The spiral ends on its centre."""
    SPEED_CONTINUE_RESERVED = 151
    """Speed continue has claimed this axis."""
    SPEED_CONTINUE_AXIS = 152
    """Only axes 1-6 have speed continue."""
    SPEED_CHANGE_TOO_LARGE = 153
    """The speed change is too large or too slow."""
    BACKLASH_STEPS = 154
    """The backlash steps add up to 100 or more."""
    BACKLASH_BUSY = 155
    """Backlash can only be set on an idle axis with nothing buffered."""
    DISTANCE_OVER = 156
    """The distance is longer than the whole move."""
    PVT_DATA = 160
    """The PVT data is invalid."""
    PVT_MODE = 161
    """PVT moves are not available."""
    PVT_CHANNEL = 162
    """There is no such PVT channel."""
    TABLE_AXES = 163
    """The motion table has too many axes."""
    TABLE_CYCLE = 164
    """A repeating table does not return to its start."""
    TABLE_SIZE = 165
    """The motion table is too long."""
    FILTER_STAGES = 166
    """The filter takes one or two stages."""
    TABLE_RUNNING = 167
    """A table move is under way."""
    TABLE_BUFFER_FULL = 168
    """The table has no room for the data."""
    CAM_POINTS = 169
    """The cam has a wrong number of points."""
    CAM_LENGTH = 170
    """The cam's lead must be above 0."""
    CAM_INDEX = 171
    """The cam's start index is invalid."""
    CAM_DISENGAGE = 172
    """The cam's disengage timing is invalid."""
    CAM_ZONE_PERCENT = 173
    """A cam zone's percentage is invalid."""
    CAM_BUILD_MODE = 174
    """The cam's build mode must be 0, 1 or 2."""
    CAM_DISENGAGE_PARAMETERS = 175
    """The cam lacks its disengage parameters."""
    CUT_LENGTH = 176
    """The flying shear cannot cut that length."""
    SHEAR_ZONES = 177
    """The flying shear's zones are invalid."""
    CAM_S_CURVE = 178
    """The cam's S-curve zone is longer than its stop zone."""
    CAM_TEETH = 179
    """The cam's tooth count must be a whole number above 0."""
    KNIFE_COUNT = 180
    """There must be at least one knife."""
    CAM_MASTER_SOURCE = 181
    """The cam's master source is invalid."""
    CAM_WAITING_ANGLE = 182
    """The cam's waiting angle is too wide."""
    CIRCLE_POINTS = 190
    """The circle's three points lie on one line."""
    FILTER_ENABLED = 193
    """The filter is on already."""
    FILTER_TIME = 194
    """The filter time is outside its range."""
    TABLE_SPEED_RATIO = 195
    """The table's speed ratio is too large."""
    MOTION_FINISHED = 196
    """The move has ended, so nothing can be added."""
    TABLE_STOPPING = 197
    """The table move is slowing to a stop."""
    TABLE_OVERRIDE = 198
    """The table's feed is being overridden."""
    IO_COUNT = 199
    """There are too many I/O points."""
    PROFILE_MODE_ENABLED = 200
    """The table's profile mode is on already."""
    CONFIG_CARDS = 201
    """The cards are not those of the saved configuration."""
    NOT_CYCLE_MODE = 201
    """The table does not repeat."""
    CONFIG_NODES = 202
    """The number of nodes is not that of the saved configuration."""
    NOT_ANALYZED = 202
    """The profile awaits analysis."""
    CONFIG_NODE_IDS = 203
    """The node IDs are not those of the saved configuration."""
    TABLE_NUMBER = 203
    """There is no table with that number."""
    CONFIG_DEVICE_TYPE = 204
    """A device's type is not that of the saved configuration."""
    CONFIG_IDENTITY = 205
    """A device's identity is not that of the saved configuration."""
    CONFIG_PATH = 206
    """The path of the configuration file is invalid."""
    CONFIG_OPEN = 207
    """The configuration file would not open."""
    CONFIG_MISSING = 208
    """The configuration file does not exist."""
    CONFIG_CARDS_241 = 241
    """The cards are not those of the saved configuration."""
    CONFIG_NODES_242 = 242
    """The number of nodes is not that of the saved configuration."""
    CONFIG_NODE_IDS_243 = 243
    """The node IDs are not those of the saved configuration."""
    CONFIG_DEVICE_TYPE_244 = 244
    """A device's type is not that of the saved configuration."""
    CONFIG_IDENTITY_245 = 245
    """A device's identity is not that of the saved configuration."""
    CONFIG_PATH_246 = 246
    """The path of the configuration file is invalid."""
    CONFIG_OPEN_247 = 247
    """The configuration file would not open."""
    CONFIG_MISSING_248 = 248
    """The configuration file does not exist."""
    GATEWAY_PORT = 249
    """The gateway module has no such port.

    Assumed: The meanings of codes 38, 75, 249 and 250, and the second meaning of 62, are read from
    their names.
    """
    MODULE_PORT_250 = 250
    """The module has no such port.

    Assumed: The meanings of codes 38, 75, 249 and 250, and the second meaning of 62, are read from
    their names.
    """
    CONFIG_CARDS_601 = 601
    """The cards are not those of the saved configuration."""
    CONFIG_NODES_602 = 602
    """The number of nodes is not that of the saved configuration."""
    CONFIG_NODE_IDS_603 = 603
    """The node IDs are not those of the saved configuration."""
    CONFIG_DEVICE_TYPE_604 = 604
    """A device's type is not that of the saved configuration."""
    CONFIG_IDENTITY_605 = 605
    """A device's identity is not that of the saved configuration."""
    CONFIG_PATH_606 = 606
    """The path of the configuration file is invalid."""
    CONFIG_OPEN_607 = 607
    """The configuration file would not open."""
    CONFIG_MISSING_608 = 608
    """The configuration file does not exist."""
    SAME_CARD_NUMBER = 901
    """Two cards have the same number."""
    CARD_TYPE = 902
    """The dispatcher refuses this function for this card."""
    CARD_LIBRARY_FUNCTION = 903
    """The card DLL is missing or lacks the function."""
    HIDDEN_CODE = 904
    """The dispatcher holds the real code back."""
    NO_CARD_FOUND = 905
    """No open card has that number."""
    LIBRARY_IN_USE = 910
    """Another program is using the dispatcher."""
    CARD_LIBRARY_MISSING = 911
    """The DLL for the A01 and B01 is missing or incomplete."""
    F01_LIBRARY_MISSING = 912
    """The DLL for the F01 is missing or incomplete."""
    NO_CARD_LIBRARY = 913
    """The dispatcher loaded no card DLL."""


class DeviceType(ReportedEnum):
    """A kind of device on the ring."""

    SERVO_A2 = 0x4020192
    """ASDA-A2 servo drive."""
    SERVO_M = 0x6020192
    """ASDA-M servo drive."""
    SERVO_A2R = 0x8020192
    """ASDA-A2R servo drive."""
    SERVO_S = 0x9020192
    """ASDA-S servo drive."""
    RM32MN = 0x4110191
    """32 digital inputs."""
    RM64MN = 0x8110191
    """64 digital inputs; also takes a handwheel."""
    RM32NT = 0x4120191
    """32 digital outputs."""
    RM64NT = 0x8120191
    """64 digital outputs."""
    RM32PT = 0x4130191
    """16 digital inputs and 16 outputs."""
    RM04PI_MODE_1 = 0x1C100191
    """Four pulse outputs as one node, slots 0-3."""
    RM04PI_MODE_2 = 0x14100191
    """One of four pulse outputs that are each a node."""
    RM04AD = 0x8140191
    """Four analog inputs."""
    RM04DA = 0x8180191
    """Four analog outputs."""
    GE16 = 0x8230191
    """A station of GE16MN inputs and GE16NT outputs.

    Assumed: A GE16 station has up to four ports each way, numbered from 0.
    """
    GE01PH = 0x11210191
    """One pulse output."""


class MonitorIndex(IntEnum):
    """A value that a drive can report."""

    FEEDBACK_POSITION = 0
    """Motor position after the electronic gear.

    Assumed: Monitors 0-14 have the widths and signs listed.
    """
    COMMAND_POSITION = 1
    """Commanded position after the electronic gear.

    Assumed: Monitors 0-14 have the widths and signs listed.
    """
    FOLLOWING_ERROR = 2
    """Command minus feedback after the electronic gear.

    Assumed: Monitors 0-14 have the widths and signs listed.
    """
    ENCODER_FEEDBACK = 3
    """Motor position at the encoder.

    Assumed: Monitors 0-14 have the widths and signs listed.
    """
    ENCODER_COMMAND = 4
    """Commanded position at the encoder.

    Assumed: Monitors 0-14 have the widths and signs listed.
    """
    ENCODER_FOLLOWING_ERROR = 5
    """Command minus feedback at the encoder.

    Assumed: Monitors 0-14 have the widths and signs listed.
    """
    COMMAND_PULSE_RATE = 6
    """How fast the command changes.

    Assumed: Monitors 0-14 have the widths and signs listed.
    """
    MOTOR_SPEED = 7
    """Speed of the shaft.

    Assumed: Monitors 0-14 have the widths and signs listed.
    """
    ANALOG_SPEED_COMMAND = 8
    """Speed asked for at the analog input.

    Assumed: Monitors 0-14 have the widths and signs listed.
    """
    SPEED_COMMAND = 9
    """Speed asked for from all sources.

    Assumed: Monitors 0-14 have the widths and signs listed.
    """
    ANALOG_TORQUE_COMMAND = 10
    """Torque asked for at the analog input.

    Assumed: Monitors 0-14 have the widths and signs listed.
    """
    TORQUE_COMMAND = 11
    """Torque asked for from all sources.

    Assumed: Monitors 0-14 have the widths and signs listed.
    """
    AVERAGE_LOAD = 12
    """Mean load on the motor.

    Assumed: Monitors 0-14 have the widths and signs listed.
    """
    PEAK_LOAD = 13
    """Highest load on the motor.

    Assumed: Monitors 0-14 have the widths and signs listed.
    """
    BUS_VOLTAGE = 14
    """Voltage of the DC link.

    Assumed: Monitors 0-14 have the widths and signs listed.
    """
    INERTIA_RATIO = 15
    """Inertia of the load against the motor's."""
    IGBT_TEMPERATURE = 16
    """Temperature of the power stage."""
    RESONANCE_FREQUENCY = 17
    """Resonance that the drive has found."""
    INDEX_OFFSET = 18
    """Distance from the index pulse, within ±5000."""
    MAPPED_PARAMETER_1 = 19
    """The parameter mapped at P0-25."""
    MAPPED_PARAMETER_2 = 20
    """The parameter mapped at P0-26."""
    MAPPED_PARAMETER_3 = 21
    """The parameter mapped at P0-27."""
    MAPPED_PARAMETER_4 = 22
    """The parameter mapped at P0-28."""
    MAPPED_VARIABLE_1 = 23
    """The variable mapped at P0-09."""
    MAPPED_VARIABLE_2 = 24
    """The variable mapped at P0-10."""
    MAPPED_VARIABLE_3 = 25
    """The variable mapped at P0-11."""
    MAPPED_VARIABLE_4 = 26
    """The variable mapped at P0-12."""
    DIGITAL_INPUTS = 39
    """Input terminals as bits; see ServoInputs and PulseInputs."""
    DIGITAL_OUTPUTS = 40
    """Output terminals as bits, DO1 lowest."""


class AlarmCode(ReportedEnum):
    """An alarm of a drive."""

    NONE = 0x0
    """No alarm."""
    OVERCURRENT = 0x1
    """The motor drew too much current."""
    OVERVOLTAGE = 0x2
    """The DC link voltage is too high."""
    UNDERVOLTAGE = 0x3
    """The DC link voltage is too low."""
    MOTOR_MISMATCH = 0x4
    """The motor does not suit the drive."""
    REGENERATION = 0x5
    """Braking energy could not be shed."""
    OVERLOAD = 0x6
    """The motor was overloaded."""
    OVERSPEED = 0x7
    """The motor ran too fast."""
    BAD_PULSE_COMMAND = 0x8
    """The pulse command was invalid."""
    FOLLOWING_ERROR = 0x9
    """The motor fell too far behind its command."""
    ENCODER = 0x11
    """The encoder has failed."""
    ADJUSTMENT = 0x12
    """The drive's adjustment is out of range."""
    EMERGENCY_STOP = 0x13
    """The emergency stop input is active."""
    NEGATIVE_LIMIT = 0x14
    """The negative limit switch was reached."""
    POSITIVE_LIMIT = 0x15
    """The positive limit switch was reached."""
    IGBT_OVERHEAT = 0x16
    """The power stage is too hot."""
    MEMORY = 0x17
    """The drive's memory has failed."""
    ENCODER_OUTPUT = 0x18
    """The encoder output has failed."""
    SERIAL_ERROR = 0x19
    """The serial link reported an error."""
    SERIAL_TIMEOUT = 0x20
    """The serial link timed out."""
    PHASE_LOST = 0x22
    """A phase of the mains is missing."""
    OVERLOAD_WARNING = 0x23
    """The motor is close to overload."""
    ENCODER_INTERNAL_1 = 0x24
    """The encoder reports an internal fault."""
    ENCODER_INTERNAL_2 = 0x25
    """The encoder reports an internal fault."""
    ENCODER_INTERNAL_3 = 0x26
    """The encoder reports an internal fault."""
    ENCODER_INTERNAL_4 = 0x27
    """The encoder reports an internal fault."""
    COLLISION = 0x30
    """The motor's collision protection tripped."""
    MOTOR_WIRING = 0x31
    """The U/V/W wiring is wrong."""
    FULL_LOOP_DEVIATION = 0x40
    """The motor and the external scale disagree."""
    FIRMWARE_UPGRADED = 0x99
    """The firmware has been upgraded."""
    BUS_FAULT = 0x185
    """The fieldbus has failed.

    Assumed: Alarms 0x185 and 0x301-0x305, known from other ASDA buses, mean the same on DMCNET.
    """
    OBJECT_INITIALIZATION = 0x201
    """The object dictionary could not be set up."""
    DRIVE_POSITIVE_SOFT_LIMIT = 0x283
    """The drive's own positive software limit was reached."""
    DRIVE_NEGATIVE_SOFT_LIMIT = 0x285
    """The drive's own negative software limit was reached."""
    PULSE_MOTION_ERROR = 0x299
    """An RM04PI in mode 1 refused a move.

    Assumed: The RM04PI alarm that the manual calls 299 is 0x299, and its motion error is one of the
    library's return codes.
    """
    BUS_SYNC_1 = 0x301
    """The drive lost step with the bus.

    Assumed: Alarms 0x185 and 0x301-0x305, known from other ASDA buses, mean the same on DMCNET.
    """
    BUS_SYNC_2 = 0x302
    """The drive lost step with the bus.

    Assumed: Alarms 0x185 and 0x301-0x305, known from other ASDA buses, mean the same on DMCNET.
    """
    BUS_SYNC_3 = 0x303
    """The drive lost step with the bus.

    Assumed: Alarms 0x185 and 0x301-0x305, known from other ASDA buses, mean the same on DMCNET.
    """
    BUS_SYNC_4 = 0x304
    """The drive lost step with the bus.

    Assumed: Alarms 0x185 and 0x301-0x305, known from other ASDA buses, mean the same on DMCNET.
    """
    BUS_SYNC_5 = 0x305
    """The drive lost step with the bus.

    Assumed: Alarms 0x185 and 0x301-0x305, known from other ASDA buses, mean the same on DMCNET.
    """


class Curve(IntEnum):
    """The shape of a speed ramp."""

    TRAPEZOID = 1
    """Constant acceleration."""
    S_CURVE = 2
    """Acceleration that builds up and dies away."""


class Positioning(IntEnum):
    """How coordinates are counted. The manual's examples in 34.1, 40.3 and 40.4 have the two the
    wrong way round.
    """

    RELATIVE = 0
    """From where the move starts."""
    ABSOLUTE = 1
    """From the counter's zero."""


class DrivePositioning(IntEnum):
    """How the drive counts a new target.

    Assumed: The abs_rel argument of the drive's new-position move is 0 for absolute and 1 for
    relative, as its name and CiA 402 suggest.
    """

    ABSOLUTE = 0
    """From the counter's zero."""
    RELATIVE = 1
    """From the present position."""


class Direction(IntEnum):
    """A direction along an axis."""

    POSITIVE = 0
    """The counter rises."""
    NEGATIVE = 1
    """The counter falls."""


class ArcDirection(IntEnum):
    """The sense of an arc or a spiral, with X to the right and Y up.

    Assumed: For arc3 and spiral2, Dir 1 is clockwise, as documented. That is in doubt, since the
    helix and the motion buffer seem to count the other way.
    """

    COUNTER_CLOCKWISE = 0
    """From +X towards +Y."""
    CLOCKWISE = 1
    """From +Y towards +X."""


class HelixDirection(IntEnum):
    """The sense of a helix, with X to the right and Y up. The numbers are the opposite of those in
    manual 22.1.

    Assumed: For a helix, Dir 1 is counter-clockwise. The manual says the opposite, but Delta's
    figure in 3.32 only closes this way.
    """

    CLOCKWISE = 0
    """From +Y towards +X."""
    COUNTER_CLOCKWISE = 1
    """From +X towards +Y."""


class CornerMode(IntEnum):
    """What the size of a rounded corner measures."""

    CORNER_TO_ARC = 0
    """The gap between the corner and the arc."""
    CORNER_TO_ARC_START = 1
    """The distance from the corner to where the arc begins."""
    RADIUS = 2
    """The radius of the arc."""


class FeedOverrideMode(IntEnum):
    """What a feed override changes."""

    RUNNING_MOVE = 0
    """A new speed for the running move alone.

    Assumed: Feed override mode 0 changes the running move only.
    """
    RUNNING_AND_BUFFERED = 1
    """A new speed for the running move and those in the buffer."""
    PERCENT = 2
    """A percentage of the programmed speed for all moves from now on."""


class ShortMoveMode(IntEnum):
    """What speed continue does with a move too short for its ramps."""

    KEEP_ACCELERATION = 0
    """Shortens the ramps.

    Assumed: Speed continue mode 0 keeps the acceleration and shortens the ramps of a short move.
    """
    KEEP_RAMP_TIMES = 1
    """Lowers the top speed."""


class SoftLimitAction(IntEnum):
    """How an axis stops at a software limit."""

    IMMEDIATE = 1
    """At once."""
    DECELERATE = 2
    """On a ramp."""


class SlowDownAction(IntEnum):
    """What the SLD input does to a move.

    Assumed: The SLD modes of an RM04PI in mode 1 are those of the related set_sld_mode, and
    sd_logic is the input's polarity.
    """

    IMMEDIATE = 0
    """Stops it at once."""
    IMMEDIATE_ALTERNATIVE = 1
    """Stops it at once too."""
    DECELERATE = 2
    """Stops it on a ramp."""
    DROP_TO_START_SPEED = 3
    """Slows it to its start speed."""


class MotionStage(ReportedEnum):
    """Where an axis is in its move."""

    STOPPED = 0
    """Nothing runs or waits."""
    ACCELERATING = 1
    """Gaining speed."""
    CRUISING = 2
    """At top speed."""
    DECELERATING = 3
    """Losing speed."""
    IN_FIFO = 5
    """A move is on its way to the motion buffer."""
    BUFFERED = 6
    """A move waits in the motion buffer."""
    HOMING = 12
    """Looking for home."""
    PULSE_COUNTERS_DIFFER = 21
    """An RM04PI in mode 1 has not yet taken the last command."""
    PULSE_IN_FIFO = 22
    """A move waits in an RM04PI in mode 1."""
    PULSE_BUFFER_FULL = 23
    """The buffer of an RM04PI in mode 1 is full."""


class OperatingMode(ReportedEnum):
    """The mode of a drive."""

    POSITION = 1
    """The card steers the position.

    Assumed: The mode reads 1 in card-driven moves, 3 in velocity mode and 4 in torque mode. A move
    switches back to 1 by itself.
    """
    VELOCITY = 3
    """The drive holds a speed.

    Assumed: The mode reads 1 in card-driven moves, 3 in velocity mode and 4 in torque mode. A move
    switches back to 1 by itself.
    """
    TORQUE = 4
    """The drive holds a torque.

    Assumed: The mode reads 1 in card-driven moves, 3 in velocity mode and 4 in torque mode. A move
    switches back to 1 by itself.
    """
    HOMING = 6
    """Homing. The mode stays after homing has ended."""


class HomeMethod(IntEnum):
    """A homing method, numbered as in CiA 402. A name that ends in Index goes on to the next index
    pulse.
    """

    NEGATIVE_LIMIT_INDEX = 1
    """Where the negative limit switch releases; then the index pulse."""
    POSITIVE_LIMIT_INDEX = 2
    """Where the positive limit switch releases; then the index pulse."""
    POSITIVE_SWITCH_OUTSIDE_INDEX = 3
    """Just off a home switch that covers the positive side; then the index pulse."""
    POSITIVE_SWITCH_INSIDE_INDEX = 4
    """Just on a home switch that covers the positive side; then the index pulse."""
    NEGATIVE_SWITCH_OUTSIDE_INDEX = 5
    """Just off a home switch that covers the negative side; then the index pulse."""
    NEGATIVE_SWITCH_INSIDE_INDEX = 6
    """Just on a home switch that covers the negative side; then the index pulse."""
    FORWARD_BEFORE_SWITCH_INDEX = 7
    """Setting off positive, just below the home switch; then the index pulse."""
    FORWARD_NEAR_EDGE_INDEX = 8
    """Setting off positive, just inside the lower edge of the home switch; then the index pulse."""
    FORWARD_FAR_EDGE_INDEX = 9
    """Setting off positive, just inside the upper edge of the home switch; then the index pulse."""
    FORWARD_PAST_SWITCH_INDEX = 10
    """Setting off positive, just above the home switch; then the index pulse."""
    REVERSE_BEFORE_SWITCH_INDEX = 11
    """Setting off negative, just above the home switch; then the index pulse."""
    REVERSE_NEAR_EDGE_INDEX = 12
    """Setting off negative, just inside the upper edge of the home switch; then the index pulse."""
    REVERSE_FAR_EDGE_INDEX = 13
    """Setting off negative, just inside the lower edge of the home switch; then the index pulse."""
    REVERSE_PAST_SWITCH_INDEX = 14
    """Setting off negative, just below the home switch; then the index pulse."""
    NEGATIVE_LIMIT = 17
    """Where the negative limit switch releases."""
    POSITIVE_LIMIT = 18
    """Where the positive limit switch releases."""
    POSITIVE_SWITCH_OUTSIDE = 19
    """Just off a home switch that covers the positive side."""
    POSITIVE_SWITCH_INSIDE = 20
    """Just on a home switch that covers the positive side."""
    NEGATIVE_SWITCH_OUTSIDE = 21
    """Just off a home switch that covers the negative side."""
    NEGATIVE_SWITCH_INSIDE = 22
    """Just on a home switch that covers the negative side."""
    FORWARD_BEFORE_SWITCH = 23
    """Setting off positive, just below the home switch."""
    FORWARD_NEAR_EDGE = 24
    """Setting off positive, just inside the lower edge of the home switch."""
    FORWARD_FAR_EDGE = 25
    """Setting off positive, just inside the upper edge of the home switch."""
    FORWARD_PAST_SWITCH = 26
    """Setting off positive, just above the home switch."""
    REVERSE_BEFORE_SWITCH = 27
    """Setting off negative, just above the home switch."""
    REVERSE_NEAR_EDGE = 28
    """Setting off negative, just inside the upper edge of the home switch."""
    REVERSE_FAR_EDGE = 29
    """Setting off negative, just inside the lower edge of the home switch."""
    REVERSE_PAST_SWITCH = 30
    """Setting off negative, just below the home switch."""
    NEXT_INDEX_NEGATIVE = 33
    """The next index pulse in the negative direction.

    Assumed: Method 33 seeks the index pulse in the negative direction, 34 in the positive, and 35
    stays where it is, as in CiA 402.
    """
    NEXT_INDEX_POSITIVE = 34
    """The next index pulse in the positive direction.

    Assumed: Method 33 seeks the index pulse in the negative direction, 34 in the positive, and 35
    stays where it is, as in CiA 402.
    """
    CURRENT_POSITION = 35
    """Where the axis stands.

    Assumed: Method 33 seeks the index pulse in the negative direction, 34 in the positive, and 35
    stays where it is, as in CiA 402.
    """


class BusProtocol(IntEnum):
    """How the card talks to a node."""

    SDO = 0
    """By request and reply."""
    PDO = 1
    """In every cycle. Card-driven moves need it, and a started ring has it."""


class SdoRequest(IntEnum):
    """The command byte of an SDO request."""

    WRITE_4_BYTES = 35
    """Writes four bytes."""
    WRITE_3_BYTES = 39
    """Writes three bytes."""
    WRITE_2_BYTES = 43
    """Writes two bytes."""
    WRITE_1_BYTE = 47
    """Writes one byte."""
    READ = 64
    """Reads the object."""


class SdoReply(ReportedEnum):
    """The command byte of an SDO reply."""

    READ_4_BYTES = 67
    """Four bytes were read."""
    READ_3_BYTES = 71
    """Three bytes were read."""
    READ_2_BYTES = 75
    """Two bytes were read."""
    READ_1_BYTE = 79
    """One byte was read."""
    WRITTEN = 96
    """The write was accepted."""
    ABORT = 128
    """The request was refused; the data is an SdoAbort."""


class SdoAbort(IntEnum):
    """Why a device refused an SDO request."""

    READ_ONLY = 0x6010002
    """The object cannot be written."""
    NO_SUCH_OBJECT = 0x6020000
    """The device has no such object."""
    WRONG_LENGTH = 0x6070010
    """The data has not the length of the object."""
    NO_SUCH_SUB_INDEX = 0x6090011
    """The object has no such sub-index."""
    OUT_OF_RANGE = 0x6090030
    """The value is outside the object's range."""


class PulseInputMode(IntEnum):
    """The signal form at an encoder input."""

    QUADRATURE = 0
    """A and B phases."""
    CW_CCW = 1
    """One line for each direction."""


class PulseOutputMode(IntEnum):
    """The signal form at a pulse output."""

    QUADRATURE = 0
    """A and B phases."""
    CW_CCW = 1
    """One line for each direction."""
    STEP_DIRECTION_LOW = 2
    """Step and direction; low is positive."""
    STEP_DIRECTION_HIGH = 3
    """Step and direction; high is positive."""


class ActiveLevel(IntEnum):
    """The level at which a signal is on."""

    HIGH = 0
    """On when high."""
    LOW = 1
    """On when low."""


class ReferenceCounter(IntEnum):
    """The counter that an RM04PI trusts after its link returns."""

    COMMAND = 0
    """For a motor without an encoder."""
    FEEDBACK = 1
    """For a motor with an encoder."""


class HandwheelPulses(IntEnum):
    """Pulses that the handwheel gives for one click."""

    ONE = 1
    """One pulse."""
    FOUR = 4
    """Four pulses."""


class JogMode(IntEnum):
    """How a jog panel is laid out.

    Assumed: The jog modes mean what they do on the A02 card.
    """

    DIRECTION_BUTTONS = 0
    """Two buttons for each of three axes."""
    AXIS_SELECTOR = 1
    """A selector picks the axis and the X buttons give the direction."""


class CompareChannel(IntEnum):
    """A position compare output."""

    INTERVAL = 0
    """Fires at even distances."""
    TABLE = 1
    """Fires at listed positions."""


class CompareSource(IntEnum):
    """An encoder input of the B01."""

    QEP_1 = 0
    """The first input."""
    QEP_2 = 1
    """The second input."""


class CompareOutputMode(IntEnum):
    """What the table channel does at a listed position."""

    PULSE = 0
    """Gives a pulse."""
    LEVEL = 1
    """Takes the level listed for it."""


class SecurityAccess(ReportedEnum):
    """What the security memory allows."""

    READ_ONLY = 4
    """Reading."""
    READ_WRITE = 6
    """Reading and writing."""


class AnalogOutputRange(ReportedEnum):
    """The range of an RM04DA channel. The numbers differ from those of AnalogInputRange."""

    VOLTS_0_TO_5 = 0
    """0 to 5 V."""
    VOLTS_0_TO_10 = 1
    """0 to 10 V."""
    VOLTS_PLUS_MINUS_5 = 2
    """-5 to 5 V."""
    VOLTS_PLUS_MINUS_10 = 3
    """-10 to 10 V."""
    MILLIAMPS_4_TO_20 = 5
    """4 to 20 mA."""
    MILLIAMPS_0_TO_20 = 6
    """0 to 20 mA."""
    MILLIAMPS_0_TO_24 = 7
    """0 to 24 mA."""


class AnalogInputRange(ReportedEnum):
    """The range of an RM04AD channel. The numbers differ from those of AnalogOutputRange."""

    VOLTS_PLUS_MINUS_10 = 0
    """-10 to 10 V."""
    VOLTS_0_TO_10 = 1
    """0 to 10 V."""
    VOLTS_PLUS_MINUS_5 = 2
    """-5 to 5 V."""
    VOLTS_0_TO_5 = 3
    """0 to 5 V."""
    MILLIAMPS_0_TO_20 = 5
    """0 to 20 mA."""


class AnalogAveraging(ReportedEnum):
    """How many conversions an RM04AD channel averages."""

    NONE = 0
    """No averaging."""
    SAMPLES_2 = 1
    """Two conversions."""
    SAMPLES_4 = 2
    """Four conversions."""
    SAMPLES_8 = 3
    """Eight conversions."""
    SAMPLES_16 = 4
    """16 conversions."""
    SAMPLES_32 = 5
    """32 conversions."""


class AnalogBandwidth(ReportedEnum):
    """The conversion setting of a whole RM04AD, named after its -3 dB frequency.

    Assumed: The RM04AD's conversion settings are frequencies in hertz.
    """

    HZ_200 = 0
    """200 Hz."""
    HZ_520 = 1
    """520 Hz."""
    HZ_1040 = 2
    """1040 Hz."""
    HZ_1300 = 3
    """1300 Hz."""
    HZ_2500 = 4
    """2500 Hz."""
    HZ_3100 = 5
    """3100 Hz."""
    HZ_6200 = 6
    """6200 Hz."""


class BufferArcDirection(IntEnum):
    """The sense of an arc in the motion buffer, with X to the right and Y up. The numbers are the
    opposite of those of ArcDirection.
    """

    CLOCKWISE = 0
    """From +Y towards +X."""
    COUNTER_CLOCKWISE = 1
    """From +X towards +Y."""


class PitchTableMode(IntEnum):
    """How many tables pitch compensation has."""

    EACH_DIRECTION = 0
    """One for each direction of travel."""
    SHARED = 1
    """One for both."""
