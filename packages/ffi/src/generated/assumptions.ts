// Generated from spec/assumptions/. Do not edit: change the spec and run `generate`.
import type { AssumptionInfo } from '../facts/assumptions.js';

/** Everything that no source gives. */
export const ASSUMPTIONS: readonly AssumptionInfo[] = [
  {
    id: 'addressRanges',
    statement:
      "Node IDs run from 1 to 32, the bits of the node table's first word, and slots from 0 to 3.",
    check:
      'Scan a ring with the highest ID that a device can be set to, and print all four words of the node table.',
    matters: 'calls',
  },
  {
    id: 'statusBits',
    statement:
      'Status bit 4 shows input DI3, bit 6 a data error and bit 7 a trigger. Bit 11 and bits 16-31 are unused.',
    check: 'Watch the raw status word while switching DI3.',
    matters: 'calls',
  },
  {
    id: 'twoSegmentForms',
    statement:
      'The 2seg moves begin to change speed where the first segment ends. The 2seg2 moves have finished changing there.',
    check: 'Record the speed of both forms with the same arguments.',
    matters: 'calls',
  },
  {
    id: 'drivePositioning',
    statement:
      "The abs_rel argument of the drive's new-position move is 0 for absolute and 1 for relative, as its name and CiA 402 suggest.",
    check: 'At position 5000, send 1000 with abs_rel 0. The axis must end at 1000.',
    matters: 'calls',
  },
  {
    id: 'dwellMsPerCount',
    statement: 'Each count of a dwell adds 2 ms.',
    check: 'Record two moves with dwells of 100 and 200 between them, and compare the gaps.',
    matters: 'calls',
  },
  {
    id: 'dwellBaseMs',
    statement:
      'A dwell lasts 2 ms more than its counts. A count of 0 lasts as long as a count of 1.',
    check: 'Record the gaps for counts of 0, 1 and 2.',
    matters: 'calls',
  },
  {
    id: 'feedOverrideScope',
    statement: 'Feed override mode 0 changes the running move only.',
    check: 'Queue two moves, override the first, and record the speed of the second.',
    matters: 'calls',
  },
  {
    id: 'stopMode',
    statement: "The meaning of set_sd_mode's argument is unknown; the manual's example passes 1.",
    check: 'On the card DLL alone, record sd_stop with queued moves in modes 0 and 1.',
    matters: 'calls',
  },
  {
    id: 'speedMasterMode',
    statement:
      'With mode 1 the speed of a line is that of its longest axis; with 0 it is the speed along the path.',
    check:
      'Time a line of (30000, 40000) at 10,000 pulses a second in both modes. It must take 5 s and 4 s.',
    matters: 'calls',
  },
  {
    id: 'slowDownInput',
    statement:
      "The SLD modes of an RM04PI in mode 1 are those of the related set_sld_mode, and sd_logic is the input's polarity.",
    check: 'Switch SLD during a slow move in each mode.',
    matters: 'calls',
  },
  {
    id: 'busAlarms',
    statement:
      'Alarms 0x185 and 0x301-0x305, known from other ASDA buses, mean the same on DMCNET.',
    check: "Pull the ring's cable and read the drive's display.",
    matters: 'calls',
  },
  {
    id: 'pulseModuleErrors',
    statement:
      "The RM04PI alarm that the manual calls 299 is 0x299, and its motion error is one of the library's return codes.",
    check: 'Send an arc of radius 0 to a module in mode 1, and read both codes.',
    matters: 'calls',
  },
  {
    id: 'identityObject',
    statement: "A device's identity comes from object 0x1018, and is Delta's vendor ID, 0x1dd.",
    check: "Compare get_devicetype's second output with an SDO read of 0x1018.",
    matters: 'calls',
  },
  {
    id: 'sdoFrame',
    statement: 'get_canopen_ret gives the eight bytes of the last reply.',
    check: 'Fill a long buffer with 0xAA, read object 0x2300, and see what changed.',
    matters: 'calls',
  },
  {
    id: 'broadcastSdo',
    statement:
      'The arrays of send_message3 have an entry for each of 12 nodes, and an index of 0 sends nothing.',
    check: 'Put a read of 0x2300 in the second entry alone, and see which node answers.',
    matters: 'calls',
  },
  {
    id: 'servoOutputs',
    statement: "Bit n of a drive's output word is terminal DO(n+1).",
    check: "Force each output from the drive's panel and read the word.",
    matters: 'calls',
  },
  {
    id: 'stationPorts',
    statement: 'A GE16 station has up to four ports each way, numbered from 0.',
    check: 'Read object 0x623D, then read and write each port.',
    matters: 'calls',
  },
  {
    id: 'handwheelSlope',
    statement: "The unit of the handwheel's slope is unknown; programs pass 500 or 1000.",
    check: 'Record the response to one click with each.',
    matters: 'calls',
  },
  {
    id: 'analogOutputStatus',
    statement: "Bits 4 and 5 of an RM04DA's return code show overrange and hold on link loss.",
    check: 'Switch each setting and read the code.',
    matters: 'calls',
  },
  {
    id: 'analogBandwidth',
    statement: "The RM04AD's conversion settings are frequencies in hertz.",
    check: 'Feed a sine wave and find where it is damped by 3 dB.',
    matters: 'calls',
  },
  {
    id: 'calibrationStatus',
    statement:
      "An RM04AD's calibration status is 1 once the calibration has finished, and 0 before.",
    check: 'Start a calibration and poll the status.',
    matters: 'calls',
  },
  {
    id: 'compareStatus',
    statement: "Bit 0 of the table channel's status is the level of its output.",
    check: 'Read the status while switching the output by hand.',
    matters: 'calls',
  },
  {
    id: 'moduleMemory',
    statement:
      "An RM04PI's password is two words, and its user memory is read and written one word at a time.",
    check: 'Fill a long buffer with a pattern, read one address, and see how many words changed.',
    matters: 'calls',
  },
  {
    id: 'debugFileFlag',
    statement:
      "The last argument of the debug file call is 1 to open the file and 0 to close it, as in Delta's demo.",
    check: 'Call it with each value and look at the file.',
    matters: 'calls',
  },
  {
    id: 'guessedErrors',
    statement:
      'The meanings of codes 38, 75, 249 and 250, and the second meaning of 62, are read from their names.',
    check: 'Read a port that a module lacks, and move an axis that is in alarm.',
    matters: 'calls',
  },
  {
    id: 'operatingModes',
    statement:
      'The mode reads 1 in card-driven moves, 3 in velocity mode and 4 in torque mode. A move switches back to 1 by itself.',
    check: 'Read the status word after homing, in each mode, and during the next move.',
    matters: 'machine',
  },
  {
    id: 'homeSpeedUnit',
    statement:
      "One count of a servo's homing speeds is 1 rpm. An RM04PI's are in pulses a second times its homing ratio.",
    check:
      'Home with a high speed of 60 and time one turn of the shaft. The unit is 1 divided by the seconds.',
    matters: 'machine',
  },
  {
    id: 'homeOffsetSign',
    statement: 'After homing, both counters read the offset times 1.',
    check: 'Home with an offset of 1000 and read the position.',
    matters: 'machine',
  },
  {
    id: 'positionSetsCommand',
    statement:
      "set_position gives its value to the command counter too. Two programs in the field zero an axis with it alone, and work only if that is so. Delta's demos and this SDK call set_command after it, which is right either way.",
    check: 'With the servo on, call set_position alone and read the command.',
    matters: 'machine',
  },
  {
    id: 'indexHoming',
    statement:
      'Method 33 seeks the index pulse in the negative direction, 34 in the positive, and 35 stays where it is, as in CiA 402.',
    check: 'Run each method slowly and watch the shaft.',
    matters: 'machine',
  },
  {
    id: 'velocityLimitUnit',
    statement:
      'One count of the speed limit of torque mode is 1 rpm. Were it less, the motor would run slower than asked, which is the safer error.',
    check: 'Apply a small torque to a free shaft with a limit of 100, and read the speed.',
    matters: 'machine',
  },
  {
    id: 'torqueLimitUnit',
    statement: 'The torque limit of velocity mode is in thousandths of rated torque.',
    check: 'Set 100, brake the shaft and read the torque. It must stay at 10%.',
    matters: 'machine',
  },
  {
    id: 'softLimitStatus',
    statement: "A software limit's status is not 0 while the axis has touched that limit.",
    check: 'Run into each limit and read the status.',
    matters: 'machine',
  },
  {
    id: 'monitorWidths',
    statement: 'Monitors 0-14 have the widths and signs listed.',
    check: "Read each while turning backwards, and compare with the drive's display.",
    matters: 'machine',
  },
  {
    id: 'alarmNumbers',
    statement:
      "The card returns the drive's alarm number unchanged, in hex, with nothing in the upper word.",
    check: 'Press the negative limit switch. The drive shows AL014, and the code must be 0x14.',
    matters: 'machine',
  },
  {
    id: 'limitRecovery',
    statement:
      'A limit alarm can be reset while its switch is still pressed, and the drive then moves away from the switch.',
    check: 'Run onto a limit switch slowly, reset the alarm, and move the other way.',
    matters: 'machine',
  },
  {
    id: 'stageInDriveModes',
    statement: 'In velocity and torque mode, the stage is not 0 until the motor stands.',
    check: 'Read the stage while the motor turns in each mode, and through sd_stop.',
    matters: 'machine',
  },
  {
    id: 'commandFollowsMotor',
    statement: 'In velocity and torque mode, the command counter follows the motor.',
    check: 'Read both counters while the motor turns in each mode.',
    matters: 'machine',
  },
  {
    id: 'stopsEndDriveModes',
    statement: 'emg_stop ends velocity and torque mode, as sd_stop does.',
    check: 'Call emg_stop while the motor turns slowly in each mode.',
    matters: 'machine',
  },
  {
    id: 'softLimitsInDriveModes',
    statement: 'Software limits also stop an axis in velocity and torque mode.',
    check: 'Set a limit a quarter of a turn ahead, and turn slowly towards it in velocity mode.',
    matters: 'machine',
  },
  {
    id: 'batchReads',
    statement:
      'A batch read takes 1 to 12 axes, and gives each what its single read would, all from one cycle. In the read of a whole module, a port that it lacks is 0.',
    check: 'Read moving axes both ways in turn, with 1, 12 and 13 entries.',
    matters: 'calls',
  },
  {
    id: 'cardIoWord',
    statement:
      "The card's own I/O is a word of 32 bits each way, whose bit 0 is the pin that the manual describes. An A01 or B01 may have no other points.",
    check: 'Write 1 and 2 as words, and read the output back as a word, as a bit and at the pin.',
    matters: 'calls',
  },
  {
    id: 'compareEnable',
    statement:
      'Both compare channels are enabled at power-on. A disabled one passes its points without firing, and still fires a single shot.',
    check:
      'Run past a table without the call, and again with the channel disabled for its first half.',
    matters: 'calls',
  },
  {
    id: 'pulseInputPolarity',
    statement:
      'A polarity of 1 inverts the home or alarm input of a pulse module, as it does a limit input. An alarm input that is on shows as AL013, until it is off.',
    check:
      'Set each polarity to 0 and 1 with the switch open, and read the inputs and the alarm code.',
    matters: 'calls',
  },
  {
    id: 'pitchTable',
    statement:
      "Pitch compensation draws straight lines between its points, keeps the nearest point's correction beyond them, and takes effect as the axis next moves. Direction 0 is positive travel, and its table is the single one. set_cam_table2 holds positions too. The position counter shows the correction, and the command counter does not. A move that ends before the first point answers 148.",
    check:
      'Load three points that are each 100 pulses off, move to and between and beyond them both ways, and read both counters.',
    matters: 'calls',
  },
  {
    id: 'backlashTakeUp',
    statement:
      'At each reversal the motor runs the backlash further, in pulses, on a trapezoid whose three steps are cycles. The first move after enabling takes up nothing. The position counter shows the take-up, and the command counter does not.',
    check: 'Set 100 pulses and steps of 10, move back and forth, and record both counters.',
    matters: 'calls',
  },
  {
    id: 'motionBufferGeometry',
    statement:
      'In the motion buffer, a positive radius gives the short arc and a negative one the long. A helix with direction 1 turns counter-clockwise, as an arc does. With the origin flag, absolute coordinates count from the origin, and the position is read first in them and then as counters.',
    check:
      'Run a quarter circle with each sign of the radius, and a helix. Read the position with an origin of 1000.',
    matters: 'calls',
  },
  {
    id: 'motionBufferRunning',
    statement:
      "A motion buffer's status is 1 while it runs and 0 otherwise, with the count of finished entries. Stop mode 0 is the smooth one. Both modes keep to the path and leave the rest for the next start, while any other stop empties the queue. A delay is in milliseconds. The path waits for an outside move in mode 1 only.",
    check:
      'Queue four slow lines, a delay of 100 and an outside move in each mode. Record the status through a stop in each mode and a new start.',
    matters: 'calls',
  },
  {
    id: 'motionBufferJoints',
    statement:
      'Segments of the motion buffer join at their end speed, or at the corner speed once look-ahead is set. The simulator ignores the S-curve time and the arc speeds. It refuses to start a queue whose axes have left its beginning.',
    check: 'Record the speed round a square and round a small circle, with and without look-ahead.',
    matters: 'simulator',
  },
  {
    id: 'motionBufferEntries',
    statement: 'A queue of the motion buffer holds 4096 entries.',
    check: 'Read the room left in an empty queue.',
    matters: 'simulator',
  },
  {
    id: 'ddaClearKeepsMode',
    statement:
      'clear_dda_data leaves DDA mode on, so rows that follow it within the same cycle are played with no gap.',
    check: 'Play a slow table, clear it, and send new rows at once. The motor must go on.',
    matters: 'calls',
  },
  {
    id: 'unlinkWithNull',
    statement:
      "Linking a null callback removes a card's interrupt handler. The SDK does so before it closes the library and when the process ends.",
    check:
      'Link a handler, raise the cycle-start interrupt, then link null. The calls must stop, and the process must live on.',
    matters: 'machine',
  },
  {
    id: 'libraryThreads',
    statement:
      'The library may be called from any thread, by one at a time. Opening, booting and closing run on other threads than the calls between them.',
    check: 'Open a system, move an axis and close it twenty times in one process.',
    matters: 'machine',
  },
  {
    id: 'pathCodePage',
    statement:
      "The library reads the path of the debug log in the system's code page, not as UTF-8.",
    check:
      'Open a debug log whose name has characters beyond ASCII, and look at the name of the file.',
    matters: 'calls',
  },
  {
    id: 'linkStatus',
    statement:
      "On a healthy ring the master alarm and each node's error count are 0, and the connection status is 1.",
    check: 'Read all three, pull a cable, and read them again.',
    matters: 'machine',
  },
  {
    id: 'sdoReplyHead',
    statement:
      "The first three outputs of an SDO reply are the command byte, the object's index and its sub-index. The manual and the header disagree on them.",
    check: 'Read object 0x2300 and print all outputs.',
    matters: 'machine',
  },
  {
    id: 'interruptMask',
    statement:
      "The interrupt factor and status are masks with the causes in the manual's order, normal stop lowest. Reading the status clears it.",
    check:
      'Set factor 4 and see whether the interrupt comes at the end of acceleration or at the start of deceleration. Read the status twice.',
    matters: 'machine',
  },
  {
    id: 'jogPanel',
    statement: 'The jog modes mean what they do on the A02 card.',
    check: 'Press each button in both modes.',
    matters: 'machine',
  },
  {
    id: 'levelTableOrder',
    statement: 'The first point of a compare table takes the lowest bit of the level table.',
    check: 'Load two points with a level word of 1, and watch the output.',
    matters: 'machine',
  },
  {
    id: 'busyFlagMs',
    statement:
      'An accepted move or homing shows in the stage or the counters within 3000 ms. One program in the field waits 3000 ms.',
    check:
      'Start 1000 moves and homings, polling the stage without a pause, and note the longest wait.',
    matters: 'machine',
  },
  {
    id: 'linkLossFailures',
    statement: 'A node is lost once 3 exchanges with it have failed in a row. Fewer are noise.',
    check: 'Log slave_error for an hour on a healthy ring, then pull a cable.',
    matters: 'machine',
  },
  {
    id: 'analogInputSettleMs',
    statement:
      'An RM04AD channel gives a true reading within 20 ms of being enabled or having its range changed, plus one period of its bandwidth for each averaged conversion.',
    check: 'Change the range with a steady input, and record the readings.',
    matters: 'machine',
  },
  {
    id: 'lostLink',
    statement:
      "While a node's link is down, reads give the last values and commands answer 16 (28 for SDO). Its drive stops and turns its servo off. Digital outputs come back with the link; a dropped analog output comes back with a new value or a cleared error.",
    check: "Pull a node's cable during a slow move, make each kind of call, and plug it in again.",
    matters: 'machine',
  },
  {
    id: 'monitorLatencyMs',
    statement: 'For 10 ms after set_monitor, get_monitor still gives the monitor chosen before.',
    check: 'Switch between two monitors and poll in every cycle.',
    matters: 'machine',
  },
  {
    id: 'sdoChannel',
    statement:
      'send_message waits for the reply, and get_message reads the object unless the last reply was about it. send_message3 locks the channel for a cycle, and chokes it if a node does not answer.',
    check: "Poll the lock after each kind of request, with and without the node's cable.",
    matters: 'machine',
  },
  {
    id: 'stageLagMs',
    statement:
      'After a start from rest, the stage still reads 0 for 0 ms while the counters already run.',
    check: 'Start a move at full speed, and read the stage and the command in every cycle.',
    matters: 'machine',
  },
  {
    id: 'targetReachedLagMs',
    statement: 'Status bit 10 is set 0 ms after the motor has settled on its command.',
    check: 'Read the position and the status in every cycle at the end of a move.',
    matters: 'machine',
  },
  {
    id: 'linkCountResets',
    statement:
      "A node's error count is of the failures in a row, and falls back when an exchange succeeds.",
    check: 'Pull a cable, plug it in again and read slave_error.',
    matters: 'machine',
  },
  {
    id: 'resetClearsOutputs',
    statement:
      "reset_card turns off the card's output pin, and the outputs of modules that were not told to hold them.",
    check:
      'Switch on an output that drives nothing, reset the card and look at its lamp. Start the card again and read the output.',
    matters: 'machine',
  },
  {
    id: 'arcDirection',
    statement:
      'For arc3 and spiral2, Dir 1 is clockwise, as documented. That is in doubt, since the helix and the motion buffer seem to count the other way.',
    check: 'From (0, 0), run a half circle round (1000, 0) with Dir 1. Y must rise first.',
    matters: 'machine',
  },
  {
    id: 'helixDirection',
    statement:
      "For a helix, Dir 1 is counter-clockwise. The manual says the opposite, but Delta's figure in 3.32 only closes this way.",
    check: 'From (0, 0), run half a turn round (1000, 0) with Dir 1. Y must fall first.',
    matters: 'machine',
  },
  {
    id: 'helixDepth',
    statement: "A helix's depth is the travel of the third axis in absolute moves too.",
    check: 'With Z at 5000, run an absolute helix of depth 1000. Z must end at 6000.',
    matters: 'machine',
  },
  {
    id: 'spiralArguments',
    statement:
      "A spiral's angle is in degrees, clockwise when positive, and its radius grows by the interval in each turn. A spiral to a point makes its whole turns and then what is left to reach the point.",
    check: 'Record one spiral of each form, and count the turns.',
    matters: 'machine',
  },
  {
    id: 'shortMoveMode',
    statement:
      'Speed continue mode 0 keeps the acceleration and shortens the ramps of a short move.',
    check: 'Record a move of 1000 pulses at 20,000 pulses a second in modes 0 and 1.',
    matters: 'machine',
  },
  {
    id: 'ddaRows',
    statement:
      "The card plays one DDA row in each cycle. Entry i moves node i + 1, as in Delta's demo.",
    check: 'Load 1000 rows that move the second entry only. Node 2 must move for one second.',
    matters: 'machine',
  },
  {
    id: 'rampShape',
    statement:
      'A move slows down to its start speed and then stops. A short move keeps its acceleration and misses top speed. An S-curve is two parabolas and takes the time of the straight ramp. A start speed above top speed answers 21.',
    check: 'Record long and short moves of both curves with a start speed of a tenth of top speed.',
    matters: 'machine',
  },
  {
    id: 'pathSpeed',
    statement:
      'The speed of an interpolated move, a helix included, is the speed along its path. get_current_speed gives the signed speed of the one axis.',
    check:
      "Time a steep helix, and read each axis's speed during a line in the negative direction.",
    matters: 'machine',
  },
  {
    id: 'bufferCounting',
    statement:
      'The buffer length leaves out the running move. An interpolated move takes a place on each of its axes. Relative moves count from the end of the move before them, and get_target_pos gives the target of the running or last move. Nothing can queue behind an endless move.',
    check: 'Queue 22 slow moves, reading the length and the target after each.',
    matters: 'machine',
  },
  {
    id: 'wholeMoveStops',
    statement:
      'Whatever stops one axis of an interpolated move or of a group stops all of them. Stops are accepted in any state, and also end homing and held moves. emg_stop overrides sd_stop, and ends DDA playback.',
    check:
      'Turn off the servo of the second axis of a line. Stop one member of a group whose axes move separately.',
    matters: 'machine',
  },
  {
    id: 'targetChange',
    statement:
      'p_change works in every phase of a single-axis move to a point, and brakes and comes back if the new target is too near. A speed or an override of 0 holds the move until a new speed comes.',
    check: 'Record p_change to a point behind the axis in each phase, and v_change to 0.',
    matters: 'machine',
  },
  {
    id: 'maxOverridePercent',
    statement: 'A feed override above 1000% answers 153.',
    check: 'Raise the percentage on a slow move until it is refused.',
    matters: 'machine',
  },
  {
    id: 'blending',
    statement:
      'With speed continue, moves on the same axes start and end at rest and are added together while one slows and the next gains speed. The ratio is the share of the shorter of those ramps.',
    check: 'Record a right angle at ratios of 0, 50 and 100.',
    matters: 'machine',
  },
  {
    id: 'arcTolerance',
    statement:
      'The two radii of an arc given by centre and end may differ by 3 pulses; more answers 144.',
    check: 'Move the end point outwards a pulse at a time until the arc is refused.',
    matters: 'machine',
  },
  {
    id: 'jogDirection',
    statement: "Dir 0 of a velocity move runs in the positive direction, as Delta's header says.",
    check: 'Start tv_move slowly with Dir 0. The command must rise.',
    matters: 'machine',
  },
  {
    id: 'speedSignIgnored',
    statement:
      "A move with a negative top speed, start speed or end speed runs as it would without the sign. One program in the field passes a negative top speed, and Delta's header gives 116 for a speed of 0 only.",
    check:
      'Start a short move forwards with a negative top speed. It must run forwards at that speed.',
    matters: 'machine',
  },
  {
    id: 'ddaMask',
    statement:
      "enable_dda_mode takes a mask in which bit n is node n + 1, as in Delta's later demo. The manual has it take 0 or 1.",
    check:
      'Play a short table with the bit of a node set, and again without. It must move the first time only.',
    matters: 'machine',
  },
  {
    id: 'ddaOthersMove',
    statement:
      'Axes outside the mask take moves and stops while the table plays, and the mode can begin while they move, as an error code of the F01 card suggests.',
    check:
      'Play a table on one node, and meanwhile move and stop another. Both must do as they are told.',
    matters: 'machine',
  },
  {
    id: 'ddaMaskChanges',
    statement:
      'The mask can change while the table plays. The rows stay, a node that is added follows them from then on, and one that is taken out stands.',
    check:
      "Play a table on one node, add a second node to the mask and take it out again. The first must reach the table's end.",
    matters: 'machine',
  },
  {
    id: 'ddaDropOut',
    statement:
      'A drive that drops out of a table, by an alarm, a limit switch, its link or its servo going off, leaves the other nodes playing.',
    check:
      "Play a table that moves one node and holds another, and turn the servo of the second off. The first must reach the table's end.",
    matters: 'machine',
  },
  {
    id: 'ddaRowsDropped',
    statement:
      "Ending DDA mode, by enable_dda_mode or by a stop, drops the rows that have not been played. Delta's demo clears them itself.",
    check:
      'Load rows that hold every axis where it is, turn the mode on and off again, and read get_dda_cnt.',
    matters: 'machine',
  },
  {
    id: 'ddaWraps',
    statement:
      'The step from one DDA row to the next wraps at 32 bits, as the counters do. So a table can take a rotary axis across their wrap.',
    check:
      'With the motor off its load, set both counters to 2147483600, and play rows that rise by 1 to beyond the wrap. The motor must creep on, with no alarm.',
    matters: 'machine',
  },
  {
    id: 'tableStopRamps',
    statement:
      "sd_stop ends DDA playback, and slows its axes on a ramp. Delta's demo uses emg_stop.",
    check: 'Call sd_stop half way through a slow table, and record the command.',
    matters: 'machine',
  },
  {
    id: 'servoLagMs',
    statement: 'A servo follows its command with a time constant of 4 ms. A pulse axis has no lag.',
    check: 'Divide the following error by the speed during a steady move.',
    matters: 'simulator',
  },
  {
    id: 'stallErrorPulses',
    statement:
      'A blocked servo raises alarm 0x09 at a following error of 10000 pulses, the start value of P2-35. A blocked pulse axis loses steps unnoticed.',
    check: 'Read P2-35, and command a slow move against a brake.',
    matters: 'simulator',
  },
  {
    id: 'ratedRpm',
    statement:
      "The motor's rated speed is 3000 rpm, which also caps torque mode until a limit is set. Velocity mode refuses more than twice this.",
    check: "Read the motor's plate.",
    matters: 'simulator',
  },
  {
    id: 'runUpMs',
    statement: 'Rated torque takes the motor to rated speed in 100 ms, friction aside.',
    check: 'Record the speed after a step to rated torque.',
    matters: 'simulator',
  },
  {
    id: 'peakTorque',
    statement: 'The motor gives at most 3000 thousandths of rated torque.',
    check: "Read the motor's data sheet.",
    matters: 'simulator',
  },
  {
    id: 'dryFriction',
    statement: 'Turning the shaft at all takes 5 thousandths of rated torque.',
    check: 'Read the torque at 1 rpm.',
    matters: 'simulator',
  },
  {
    id: 'viscousFriction',
    statement: 'Rated speed takes a further 50 thousandths of rated torque.',
    check: 'Read the torque at rated speed.',
    matters: 'simulator',
  },
  {
    id: 'pulseAxisPulsesPerTurn',
    statement:
      'A motor on a pulse output has 10000 pulses in a turn, and so between its index pulses.',
    check: 'Home twice with method 34 and compare the positions.',
    matters: 'simulator',
  },
  {
    id: 'handwheelResponse',
    statement:
      'In each cycle, the share of its lag behind the handwheel that an axis makes up is 0.0001 times the slope.',
    check: 'Record the response to one click with slopes of 500 and 1000.',
    matters: 'simulator',
  },
  {
    id: 'wrongDevice',
    statement:
      'A call aimed at the wrong kind of device, or given a selection that does not exist, answers 18 and has no effect.',
    check: 'Send a move to an input module, and homing method 15 to a drive.',
    matters: 'simulator',
  },
  {
    id: 'unknownMoveStyle',
    statement:
      'A move whose curve, positioning, direction or corner mode does not exist answers 128. That includes a curve of 0.',
    check: 'Start a short line with m_curve 0, and another with m_r_a 2.',
    matters: 'simulator',
  },
  {
    id: 'senselessSpeeds',
    statement:
      "A speed of 0 or less answers 116 in homing, in the drive's own moves and in the motion buffer. So does a negative speed change, override, corner speed or jog panel speed. A negative ramp time answers 117. A speed beyond an RM04PI's pulse rate, or beyond the motor's in velocity mode, answers 21.",
    check:
      'Configure method 35 with speeds of 0 and start it. Call v_change with -1000 during a slow move, and start a move with a ramp of -0.1 s.',
    matters: 'simulator',
  },
  {
    id: 'senselessNumbers',
    statement:
      "18 answers software limits that are the wrong way round, a negative dwell, delay, backlash or trigger count, an empty compare or pitch table, a compare interval or pitch spacing of 0, and an acceleration of 0 in the motion buffer. It also answers an overlap above 100%, a torque above the motor's peak, a ring other than 0, and a bit, monitor, drive parameter, table or queue that does not exist.",
    check:
      'Set a positive limit below the negative one, a dwell of -1 and a ratio of 101, and read parameter P9-99.',
    matters: 'simulator',
  },
  {
    id: 'busyAxis',
    statement:
      'An axis that is not idle answers 114 to homing, velocity and torque mode, DDA mode, a motion buffer, a handwheel or jog panel, and a change of its PDO mode or gear. So does a move while one of those has the axis, and speed continue while an axis that it would take over moves. While a motion buffer runs, its command counters, its queue and its axes cannot be set either.',
    check:
      'Make each call during a slow move. Then start a move during homing and in velocity mode.',
    matters: 'simulator',
  },
  {
    id: 'axisLists',
    statement:
      "A list that names an axis twice answers 11, as does an outside move of a motion buffer's own axis. One with more than 12 axes answers 112, as does an empty one in a batch read or a motion buffer.",
    check: 'Start a line with the same node twice, and a move of 13 axes.',
    matters: 'simulator',
  },
  {
    id: 'degeneratePaths',
    statement:
      "A spiral of 0 degrees, an arc to a point with a multiple of 360 degrees, and a corner that turns right back answer 145. A corner with a line of no length answers 128, and one of negative size 146. A centre beyond the counters' range answers 143, and an end beyond it 144. A two-segment move with an empty segment answers 142.",
    check: 'Send each with a small radius, and note the code.',
    matters: 'simulator',
  },
  {
    id: 'resetUnderEmergencyStop',
    statement: "While a drive's emergency stop input is on, set_ralm answers 38.",
    check: "Press the drive's emergency stop, and reset the alarm without releasing it.",
    matters: 'simulator',
  },
  {
    id: 'startUpOrder',
    statement:
      "A call made too early answers 8 before pci_initial, 33 for start_ring before initial_bus, and 25 for a node before start_ring. reset_card turns servos off and forgets the card's settings; close leaves the card running.",
    check:
      'Make each call one step too early and note its code. Close the library during a slow move.',
    matters: 'simulator',
  },
  {
    id: 'chainedMoves',
    statement:
      'A v3 move hands over to the next within the cycle, and one too short for its ramps still ends at its end speed. If the buffer runs dry, the axes stop dead on the last target. A ramped stop carries on along the chained moves.',
    check: 'Record a chain of 20 short v3 lines, once to its end and once with sd_stop half way.',
    matters: 'simulator',
  },
  {
    id: 'triggeredBuffer',
    statement:
      'With the triggered buffer on, each rising edge of SLD releases one move. Turning it off releases them all.',
    check: 'Queue three moves and pulse DI3 twice.',
    matters: 'simulator',
  },
  {
    id: 'hardwareLimits',
    statement:
      'A limit switch stops the axis at once and leaves the servo on. A servo also latches alarm 0x14 or 0x15 with status bit 5, and never moves further into the switch.',
    check: 'Run slowly into a limit, reset, and try both directions.',
    matters: 'simulator',
  },
  {
    id: 'alarmLatching',
    statement:
      'Any other alarm sets status bits 5 and 9, turns the servo off and empties the buffer. Until it is reset, moves and servo-on answer 38.',
    check: 'Unplug the encoder during a slow move, and try a move before and after the reset.',
    matters: 'simulator',
  },
  {
    id: 'softLimitStops',
    statement:
      "Software limits watch the command counter, except in homing. An immediate stop lands on the limit; a ramped one begins there and takes the move's own time to slow down.",
    check: 'Record a move through a limit with each action.',
    matters: 'simulator',
  },
  {
    id: 'separateCounters',
    statement:
      'Both counters read 0 at power-on. set_command leaves the feedback counter alone. Either counter can be overwritten during a move, and that never moves the motor.',
    check:
      'With the servo on, call set_command alone, then set_position alone, and watch both counters and the shaft.',
    matters: 'simulator',
  },
  {
    id: 'settling',
    statement:
      'Status bit 10 is set whenever nothing runs or waits and the motor has settled on the command, also after a stop.',
    check: 'Record the stage, the status and both counters through sd_stop in each mode.',
    matters: 'simulator',
  },
  {
    id: 'cornerPoints',
    statement:
      'In a relative rounded corner, both the corner and the end count from the start. A rounding that does not fit on the two lines answers 146.',
    check: 'Run the example of manual 40.1 and read where it ends.',
    matters: 'simulator',
  },
  {
    id: 'shortestHomingMs',
    statement:
      'Homing shows stage 12 for at least 20 ms. A limit switch that the method does not expect ends it with status bit 13.',
    check: 'Poll the stage during method 35, and run method 19 away from the switch.',
    matters: 'simulator',
  },
  {
    id: 'encoderInputs',
    statement:
      'Each compare channel starts on the encoder input of its own number. A quadrature encoder counts nothing in CW/CCW mode. Table points are met in their order, from either side.',
    check: 'Turn each encoder in both modes, and run a table forwards and backwards.',
    matters: 'simulator',
  },
  {
    id: 'a01Version',
    statement: 'The card version of an A01 is 0x10.',
    check: 'Read get_card_version on an A01.',
    matters: 'simulator',
  },
  {
    id: 'moduleMemoryWords',
    statement:
      "An RM04PI's user memory has 256 words. Those not written to flash are lost when the card is reset.",
    check: 'Write to rising addresses until one is refused; reset, and read them back.',
    matters: 'simulator',
  },
  {
    id: 'calibrationMs',
    statement:
      'An RM04AD takes 10 ms to calibrate. A full scale that is not above zero is ignored.',
    check: 'Start a calibration and poll the status in every cycle.',
    matters: 'simulator',
  },
  {
    id: 'keyAlgorithm',
    statement:
      "The algorithm of _misc_security is unknown. The simulator's stand-in is the first 16 bytes of the SHA-256 of the four words, all little-endian, so its keys do not fit a real card.",
    check: 'Compare the two for the same words.',
    matters: 'simulator',
  },
];
