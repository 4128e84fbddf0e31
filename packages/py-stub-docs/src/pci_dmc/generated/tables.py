# Generated from spec/targets.yaml, spec/constants.yaml, spec/errors.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from typing import Final

from .._facts import ErrorInfo

ADDRESS_RANGES = {
    "card": (0, 15),
    "node": (1, 32),
    "slot": (0, 3),
}


class Constants:
    """Figures and names that the sources give."""

    MAX_CARDS: Final = 16
    """Cards in one computer."""
    MAX_AXES: Final = 12
    """Axes on one card."""
    CYCLE_MS: Final = 1
    """The length of one bus cycle."""
    B01_VERSION_NIBBLE: Final = 7
    """A B01's card version, shifted right by four bits."""
    MOTION_BUFFER_SIZE: Final = 20
    """Moves that can wait on one axis."""
    MAX_GROUPS: Final = 6
    """Groups on one card."""
    SPEED_CONTINUE_AXES: Final = 6
    """Speed continue works on this many axes and claims the same number above them."""
    DDA_TABLE_ROWS: Final = 1000
    """Rows that the DDA table holds."""
    ENCODER_PULSES_PER_TURN: Final = 1280000
    """Pulses in one turn of an ASDA-A2, before the electronic gear."""
    HANDWHEEL_CLICKS_PER_TURN: Final = 100
    """Clicks in one turn of the handwheel."""
    MONITOR_SWITCH_MS: Final = 20
    """The wait between choosing a monitor and reading it."""
    ALARM_RESET_MS: Final = 50
    """The wait between resetting an alarm and turning the servo on."""
    ANALOG_RANGE_SETTLE_MS: Final = 100
    """The wait on each side of an RM04DA range change."""
    PARAMETER_OBJECT_BASE: Final = 8192
    """Drive parameter Pg-n is this object plus 0x100 × g plus n."""
    PULSE_OUTPUT2_OBJECT: Final = 25102
    """The one-byte object that drives DO2 of an RM04PI."""
    STATION_PORTS_OBJECT: Final = 25149
    """The object in which a GE16 gives its output ports (byte 0) and input ports (byte 2)."""
    PULSE_MODE1_SLOTS: Final = 4
    """Channels of an RM04PI in mode 1."""
    PULSE_MODE1_INPUT_SHIFT: Final = 24
    """How far an RM04PI in mode 1 shifts its input bits up."""
    PULSE_MODE1_MAX_RATE: Final = 200000
    """The top pulse rate of an RM04PI in mode 1 with CW/CCW output."""
    PULSE_MODE1_MAX_QUADRATURE_RATE: Final = 500000
    """The top pulse rate of an RM04PI in mode 1 with A/B output."""
    PORT_BITS: Final = 16
    """Terminals in one digital port."""
    ANALOG_CHANNELS: Final = 4
    """Channels of an analog module."""
    ANALOG_OUTPUT_FULL_SCALE: Final = 65535
    """The count at the top of an RM04DA range."""
    ANALOG_INPUT_FULL_SCALE: Final = 65536
    """The count that the top of an RM04AD range would have."""
    ANALOG_OVERRANGE: Final = 1.1
    """The factor by which overrange stretches a voltage range."""
    FACTORY_PASSWORD_WORD: Final = 4294967295
    """Both words of the password as delivered."""
    SECURITY_PAGES: Final = 16
    """Pages of security memory on the card."""
    DISPATCHER64: Final = "PCI_DMC_x64.dll"
    """The DLL that 64-bit programs load."""
    DISPATCHER32: Final = "PCI_DMC.dll"
    """The DLL that 32-bit programs load. Some installations give the 64-bit one this name."""
    CARD_LIBRARY64: Final = "PCI_DMC_01_x64.dll"
    """The DLL that the 64-bit dispatcher loads by bare name."""
    CARD_LIBRARY32: Final = "PCI_DMC_01.dll"
    """The DLL that the 32-bit dispatcher loads by bare name."""


ERRORS: dict[int, ErrorInfo] = {
    0: ErrorInfo("ERR_NoError", "The call succeeded."),
    1: ErrorInfo(
        "ERR_FeedRate_Entry_Dec",
        "The axis is already slowing, so the override starts with the next move.",
        remark=True,
    ),
    2: ErrorInfo(
        "ERR_JOG_Mode", "The position cannot be set during a jog.", "Turn the jog panel off first."
    ),
    3: ErrorInfo(
        "ERR_CardNoError", "No card has that number.", "Compare it with the card's DIP switch."
    ),
    4: ErrorInfo("ERR_MoveRatio", "The ratio is 0, or the node is no pulse module."),
    5: ErrorInfo(
        "ERR_bootmodeErr", "The card's processor failed to start.", "Power the computer off and on."
    ),
    6: ErrorInfo(
        "ERR_downloadcode", "The card's program memory could not be accessed.", "Reseat the card."
    ),
    7: ErrorInfo(
        "ERR_downloadinit", "The card's data memory could not be accessed.", "Reseat the card."
    ),
    8: ErrorInfo(
        "ERR_PCI_boot_first", "The card has not been initialised.", "Call pci_initial first."
    ),
    9: ErrorInfo("ERR_FeedRate_updata", "The override already has that value.", remark=True),
    10: ErrorInfo("ERR_DSP_inside_calcu", "A calculation on the card failed."),
    11: ErrorInfo("ERR_AxisNoError", "The axis number is too large."),
    12: ErrorInfo("ERR_IPO_First", "The axis is outside interpolation mode."),
    13: ErrorInfo(
        "ERR_Target_reach", "The axis has not reached its last target.", "Wait for the move to end."
    ),
    14: ErrorInfo("ERR_Servo_on_first", "The servo is off.", "Enable the axis first."),
    15: ErrorInfo(
        "ERR_MPG_Mode",
        "The position cannot be set under the handwheel.",
        "Turn the handwheel off first.",
    ),
    16: ErrorInfo(
        "ERR_PDO_TG", "The module left a PDO command unanswered.", "Check the ring's cables."
    ),
    17: ErrorInfo(
        "ERR_ConfigFileOpenError",
        "The debug log could not be created.",
        "Check that its folder exists and can be written.",
    ),
    18: ErrorInfo("ERR_Ctrl_value", "The control command is invalid."),
    19: ErrorInfo("ERR_Security_Fifo", "The security chip refused a write."),
    20: ErrorInfo("ERR_Security_Fifo_busy", "The security chip is busy.", "Try again."),
    21: ErrorInfo(
        "ERR_SpeedLimitError", "The speed is higher than the device allows.", "Lower the speed."
    ),
    22: ErrorInfo(
        "ERR_Security_Page", "The security memory has no such page.", "Use a page from 0 to 15."
    ),
    23: ErrorInfo(
        "ERR_Slave_Security_op",
        "The module refused the security operation.",
        "Check its password first.",
    ),
    24: ErrorInfo("ERR_channel_no", "There is no such channel."),
    25: ErrorInfo(
        "ERR_start_ring_first", "The ring has not been started.", "Call start_ring first."
    ),
    26: ErrorInfo(
        "ERR_NodeIDError",
        "The ring has no such node.",
        "Compare the ID with the device's setting and check its cable.",
    ),
    27: ErrorInfo("ERR_MailBoxErr", "The card is too busy for the command.", "Try again."),
    28: ErrorInfo(
        "ERR_SdoData", "The SDO request went unanswered.", "Check the node's power and cable."
    ),
    29: ErrorInfo(
        "ERR_IOCTL",
        "The operating system's driver failed.",
        "Check that Delta's driver is installed.",
    ),
    30: ErrorInfo(
        "ERR_SdoSvonFirst", "The servo is off, so the drive cannot move.", "Enable the axis first."
    ),
    31: ErrorInfo(
        "ERR_SlotIDError",
        "The node has no such slot.",
        "Use slot 0 unless the node is an RM04PI in mode 1.",
    ),
    32: ErrorInfo(
        "ERR_PDO_First", "The axis is in SDO mode.", "Switch it to PDO with set_pdo_mode."
    ),
    33: ErrorInfo(
        "ERR_Protocal_build",
        "The bus has not come up.",
        "Call initial_bus first, and check the ring's cables.",
    ),
    34: ErrorInfo("ERR_Maching_TimeOut", "Matching the modules took too long."),
    35: ErrorInfo("ERR_Maching_NG", "The modules could not be matched."),
    36: ErrorInfo("ERR_Group_Num", "The card already has six groups.", "Clear one first."),
    37: ErrorInfo(
        "ERR_Master_Alarm",
        "The bus or a drive is in alarm.",
        "Read the alarm, remove its cause and reset it.",
    ),
    38: ErrorInfo(
        "ERR_Alarm_reset",
        "An alarm needs resetting, or would not reset.",
        "Remove its cause and reset it.",
    ),
    39: ErrorInfo("ERR_ref_src_command", "The source of the reference position is locked."),
    40: ErrorInfo(
        "ERR_Master_Security_Wr",
        "The card refused to write its security memory.",
        "Allow writing with write_security_status.",
    ),
    41: ErrorInfo("ERR_Master_Security_Rd", "The card refused to read its security memory."),
    42: ErrorInfo(
        "ERR_Master_Security_Pw",
        "The card is waiting for its password.",
        "Call check_userpassword first.",
    ),
    43: ErrorInfo(
        "ERR_CardNoDuplicate", "Two cards have the same number.", "Set their DIP switches apart."
    ),
    50: ErrorInfo(
        "ERR_NonSupport_CardVer",
        "This model of card cannot do that.",
        "Position compare needs a B01.",
    ),
    51: ErrorInfo("ERR_Compare_Source", "There is no such compare source."),
    52: ErrorInfo("ERR_Compare_Direction", "The compare direction must be 0 or 1."),
    60: ErrorInfo("ERR_GetDLLPath", "The DLL's path could not be found."),
    61: ErrorInfo("ERR_GetDLLVersion", "The DLL's version could not be read."),
    62: ErrorInfo("ERR_DDA_Table_Mode", "The DDA table allows no feed override."),
    70: ErrorInfo("ERR_04PISTOP_Timeout", "An RM04PI axis took too long to stop."),
    71: ErrorInfo("ERR_ServoSTOP_Timeout", "A servo took too long to stop."),
    72: ErrorInfo("ERR_04PISTOP_status", "An RM04PI axis never confirmed its stop."),
    73: ErrorInfo("ERR_04PIHoming_err", "An RM04PI axis is in no state to home."),
    74: ErrorInfo("ERR_04PISdo_trans", "An RM04PI gave a faulty SDO reply."),
    75: ErrorInfo("ERR_Rm_Port", "The module has no such port."),
    112: ErrorInfo("ERR_RangeError", "The axis number is outside the allowed range."),
    114: ErrorInfo("ERR_MotionBusy", "The axis is still moving.", "Wait for it or stop it."),
    116: ErrorInfo("ERR_SpeedError", "The top speed is 0.", "Give a speed above 0."),
    117: ErrorInfo(
        "ERR_AccTimeError", "A ramp lasts longer than 1000 s.", "Ramp times are in seconds."
    ),
    124: ErrorInfo("ERR_PitchZero", "The pitch of the helix is 0."),
    127: ErrorInfo(
        "ERR_BufferFull", "The motion buffer is full.", "Wait until a move has left it."
    ),
    128: ErrorInfo("ERR_PathError", "The move is invalid."),
    130: ErrorInfo("ERR_NoSupportMode", "The speed cannot change in this mode."),
    132: ErrorInfo("ERR_FeedHold_support", "A feed hold blocks the command."),
    133: ErrorInfo(
        "ERR_SDStop_On", "The axis is slowing to a stop.", "Wait until it stands still."
    ),
    134: ErrorInfo(
        "ERR_VelChange_supper",
        "A feed hold, a synchronised start or a stop blocks the speed change.",
    ),
    135: ErrorInfo("ERR_Command_set", "The feed is already held."),
    136: ErrorInfo(
        "ERR_sdo_message_choke",
        "The SDO reply was faulty.",
        "Check the cables, then call reset_sdo_choke.",
    ),
    137: ErrorInfo("ERR_VelChange_buff_feedhold", "The speed change needs a feed hold."),
    138: ErrorInfo(
        "ERR_VelChange_sync_move", "The speed cannot change before a synchronised start."
    ),
    139: ErrorInfo("ERR_VelChange_SD_On", "The speed cannot change during a stop."),
    140: ErrorInfo(
        "ERR_P_Change_Mode", "Only a single-axis move at cruise speed can change its target."
    ),
    141: ErrorInfo(
        "ERR_BufferLength",
        "The motion buffer must be empty for this.",
        "Wait for the buffered moves.",
    ),
    142: ErrorInfo("ERR_2segMove_Dist", "The two segments point opposite ways."),
    143: ErrorInfo("ERR_CenterMatch", "The centre does not fit the arc."),
    144: ErrorInfo("ERR_EndMatch", "The end point is not on the circle round the centre."),
    145: ErrorInfo("ERR_AngleCalcu", "The arc has no valid angle."),
    146: ErrorInfo(
        "ERR_RedCalcu", "The arc has no valid radius.", "Keep the centre away from the start."
    ),
    147: ErrorInfo("ERR_GearSetting", "A term of the gear ratio is 0."),
    148: ErrorInfo("ERR_CamTable", "The cam table index is negative."),
    149: ErrorInfo("ERR_AxesNum", "The move needs two axes or more."),
    150: ErrorInfo("ERR_SpiralPos", "The spiral ends on its centre."),
    151: ErrorInfo(
        "ERR_SpeedMode_Slave",
        "Speed continue has claimed this axis.",
        "Turn speed continue off on axes 1-6.",
    ),
    152: ErrorInfo("ERR_SpeedMode_SlaveSet", "Only axes 1-6 have speed continue."),
    153: ErrorInfo("ERR_VelChange_high", "The speed change is too large or too slow."),
    154: ErrorInfo("ERR_Backlash_step", "The backlash steps add up to 100 or more."),
    155: ErrorInfo(
        "ERR_Backlash_status", "Backlash can only be set on an idle axis with nothing buffered."
    ),
    156: ErrorInfo("ERR_DistOver", "The distance is longer than the whole move."),
    160: ErrorInfo("ERR_PVTDataError", "The PVT data is invalid."),
    161: ErrorInfo("ERR_PVTModeError", "PVT moves are not available."),
    162: ErrorInfo("ERR_PVTChannel", "There is no such PVT channel."),
    163: ErrorInfo("ERR_TM_DATA_Axis", "The motion table has too many axes."),
    164: ErrorInfo("ERR_TM_CYCLE_DATA", "A repeating table does not return to its start."),
    165: ErrorInfo("ERR_TM_DATA_SIZE", "The motion table is too long."),
    166: ErrorInfo("ERR_AMFNum", "The filter takes one or two stages."),
    167: ErrorInfo("ERR_TM_INACTIVE", "A table move is under way."),
    168: ErrorInfo("ERR_TM_BUFFER_FULL", "The table has no room for the data."),
    169: ErrorInfo("ERR_ECAM_DATA_NUM", "The cam has a wrong number of points."),
    170: ErrorInfo("ERR_ECAM_LENGTH", "The cam's lead must be above 0."),
    171: ErrorInfo("ERR_ECAM_INDEX", "The cam's start index is invalid."),
    172: ErrorInfo("ERR_DISENGAGE", "The cam's disengage timing is invalid."),
    173: ErrorInfo("ERR_VELOCITY_PERCENT", "A cam zone's percentage is invalid."),
    174: ErrorInfo("ERR_CONSTRUCT_MODE", "The cam's build mode must be 0, 1 or 2."),
    175: ErrorInfo("ERR_DISENGAGE_PARA", "The cam lacks its disengage parameters."),
    176: ErrorInfo("ERR_CUTLENGTH", "The flying shear cannot cut that length."),
    177: ErrorInfo("ERR_REGION", "The flying shear's zones are invalid."),
    178: ErrorInfo("ERR_VELOCITY_SCURVE", "The cam's S-curve zone is longer than its stop zone."),
    179: ErrorInfo("ERR_GEARNUM", "The cam's tooth count must be a whole number above 0."),
    180: ErrorInfo("ERR_KnifeNUm", "There must be at least one knife."),
    181: ErrorInfo("ERR_MASTER_SOURCE", "The cam's master source is invalid."),
    182: ErrorInfo("ERR_HOLDING_AREA", "The cam's waiting angle is too wide."),
    190: ErrorInfo("ERR_TP_CIRCLE_DATA", "The circle's three points lie on one line."),
    193: ErrorInfo("ERR_AMF_ENABLE", "The filter is on already."),
    194: ErrorInfo("ERR_AMF_Time", "The filter time is outside its range."),
    195: ErrorInfo("ERR_SPEED_RATIO", "The table's speed ratio is too large."),
    196: ErrorInfo("ERR_MOTION_DONE", "The move has ended, so nothing can be added."),
    197: ErrorInfo("ERR_TM_SD_STOP", "The table move is slowing to a stop."),
    198: ErrorInfo("ERR_TM_FEEDRATE_OVERWRITE", "The table's feed is being overridden."),
    199: ErrorInfo("ERR_IO_NUMBER", "There are too many I/O points."),
    200: ErrorInfo("ERR_PROFILE_MODE_ENABLE", "The table's profile mode is on already."),
    201: ErrorInfo(
        "Compare_Cards_Not_Equal", "The cards are not those of the saved configuration."
    ),
    202: ErrorInfo(
        "Compare_Nodes_Not_Equal", "The number of nodes is not that of the saved configuration."
    ),
    203: ErrorInfo(
        "Compare_Node_ID_Not_Equal", "The node IDs are not those of the saved configuration."
    ),
    204: ErrorInfo(
        "Compare_Node_Device_Type_Not_Equal",
        "A device's type is not that of the saved configuration.",
    ),
    205: ErrorInfo(
        "Compare_Node_Identity_Object_Not_Equal",
        "A device's identity is not that of the saved configuration.",
    ),
    206: ErrorInfo("Compare_File_Path_NULL", "The path of the configuration file is invalid."),
    207: ErrorInfo("Compare_File_Open_Fail", "The configuration file would not open."),
    208: ErrorInfo("Compare_File_Not_Exist", "The configuration file does not exist."),
    241: ErrorInfo(
        "Compare_Cards_Not_Equal", "The cards are not those of the saved configuration."
    ),
    242: ErrorInfo(
        "Compare_Nodes_Not_Equal", "The number of nodes is not that of the saved configuration."
    ),
    243: ErrorInfo(
        "Compare_Node_ID_Not_Equal", "The node IDs are not those of the saved configuration."
    ),
    244: ErrorInfo(
        "Compare_Node_Device_Type_Not_Equal",
        "A device's type is not that of the saved configuration.",
    ),
    245: ErrorInfo(
        "Compare_Node_Identity_Object_Not_Equal",
        "A device's identity is not that of the saved configuration.",
    ),
    246: ErrorInfo("Compare_File_Path_NULL", "The path of the configuration file is invalid."),
    247: ErrorInfo("Compare_File_Open_Fail", "The configuration file would not open."),
    248: ErrorInfo("Compare_File_Not_Exist", "The configuration file does not exist."),
    249: ErrorInfo("ERR_GA_Port", "The gateway module has no such port."),
    250: ErrorInfo("ERR_Rm_Port", "The module has no such port."),
    601: ErrorInfo(
        "Compare_Cards_Not_Equal", "The cards are not those of the saved configuration."
    ),
    602: ErrorInfo(
        "Compare_Nodes_Not_Equal", "The number of nodes is not that of the saved configuration."
    ),
    603: ErrorInfo(
        "Compare_Node_ID_Not_Equal", "The node IDs are not those of the saved configuration."
    ),
    604: ErrorInfo(
        "Compare_Node_Device_Type_Not_Equal",
        "A device's type is not that of the saved configuration.",
    ),
    605: ErrorInfo(
        "Compare_Node_Identity_Object_Not_Equal",
        "A device's identity is not that of the saved configuration.",
    ),
    606: ErrorInfo("Compare_File_Path_NULL", "The path of the configuration file is invalid."),
    607: ErrorInfo("Compare_File_Open_Fail", "The configuration file would not open."),
    608: ErrorInfo("Compare_File_Not_Exist", "The configuration file does not exist."),
    901: ErrorInfo(
        "ERR_SameCardNumber", "Two cards have the same number.", "Set their DIP switches apart."
    ),
    902: ErrorInfo(
        "ERR_CardType",
        "The dispatcher refuses this function for this card.",
        "Load the card DLL itself; it has set_sd_mode and a few more that are refused.",
    ),
    903: ErrorInfo(
        "ERR_CantFindDLL",
        "The card DLL is missing or lacks the function.",
        "Install matching versions of Delta's two DLLs.",
    ),
    904: ErrorInfo(
        "ERR_SerchErrorCode",
        "The dispatcher holds the real code back.",
        "Read it with get_cardtype_errorcode.",
    ),
    905: ErrorInfo(
        "ERR_NoCardFound",
        "No open card has that number.",
        "Call open first, and check the card's DIP switch.",
    ),
    910: ErrorInfo(
        "ERR_DLLinUse", "Another program is using the dispatcher.", "Close that program."
    ),
    911: ErrorInfo(
        "ERR_CantFindAB01",
        "The DLL for the A01 and B01 is missing or incomplete.",
        "Reinstall Delta's driver package.",
    ),
    912: ErrorInfo("ERR_CantFindF01", "The DLL for the F01 is missing or incomplete."),
    913: ErrorInfo(
        "ERR_CantFindDMCDLL",
        "The dispatcher loaded no card DLL.",
        "Reinstall Delta's driver package.",
    ),
}
