// Generated from spec/assumptions/. Do not edit: change the spec and run `generate`.
import type { SettableAssumption } from '../facts/assumptions.js';

/**
 * Corrections to what the SDK assumes of a card. `false` says that a yes-or-no assumption does
 * not hold, and a number replaces a value.
 */
export interface Assumptions {
  /**
   * The mode reads 1 in card-driven moves, 3 in velocity mode and 4 in torque mode. A move
   * switches back to 1 by itself.
   *
   * If `false`: The mode stays 1 in velocity and torque mode.
   */
  readonly operatingModes?: boolean;
  /**
   * One count of a servo's homing speeds is 1 rpm. An RM04PI's are in pulses a second times its
   * homing ratio.
   *
   * It can be set to a number from 0.00001 to 100.
   */
  readonly homeSpeedUnit?: number;
  /**
   * After homing, both counters read the offset times 1.
   *
   * It can be set to 1 or -1.
   */
  readonly homeOffsetSign?: number;
  /**
   * set_position gives its value to the command counter too. Two programs in the field zero an
   * axis with it alone, and work only if that is so. Delta's demos and this SDK call set_command
   * after it, which is right either way.
   *
   * If `false`: set_position leaves the command counter alone, so the next absolute move is off
   * by the difference.
   */
  readonly positionSetsCommand?: boolean;
  /**
   * Method 33 seeks the index pulse in the negative direction, 34 in the positive, and 35 stays
   * where it is, as in CiA 402.
   *
   * If `false`: Method 33 seeks it in the positive direction, and 34 in the negative.
   */
  readonly indexHoming?: boolean;
  /**
   * One count of the speed limit of torque mode is 1 rpm. Were it less, the motor would run
   * slower than asked, which is the safer error.
   *
   * It can be set to a number from 0.001 to 100.
   */
  readonly velocityLimitUnit?: number;
  /**
   * The torque limit of velocity mode is in thousandths of rated torque.
   *
   * If `false`: It is in percent of rated torque.
   */
  readonly torqueLimitUnit?: boolean;
  /**
   * A software limit's status is not 0 while the axis has touched that limit.
   *
   * If `false`: The status is 0 while the limit is touched, and 1 at all other times. The masks
   * of an RM04PI in mode 1 stay as they are.
   */
  readonly softLimitStatus?: boolean;
  /**
   * Monitors 0-14 have the widths and signs listed.
   *
   * If `false`: All of them are signed and have 32 bits.
   */
  readonly monitorWidths?: boolean;
  /**
   * The card returns the drive's alarm number unchanged, in hex, with nothing in the upper word.
   *
   * If `false`: The number is in decimal, so AL014 reads 14.
   */
  readonly alarmNumbers?: boolean;
  /**
   * A limit alarm can be reset while its switch is still pressed, and the drive then moves away
   * from the switch.
   *
   * If `false`: The alarm stays for as long as the switch is pressed, and then clears by itself.
   * Moves away from the switch run all the same.
   */
  readonly limitRecovery?: boolean;
  /**
   * In velocity and torque mode, the stage is not 0 until the motor stands.
   *
   * If `false`: The stage reads 0 in these modes, and while sd_stop ends them.
   */
  readonly stageInDriveModes?: boolean;
  /**
   * In velocity and torque mode, the command counter follows the motor.
   *
   * If `false`: The command counter stands, and catches up once the motor has stopped.
   */
  readonly commandFollowsMotor?: boolean;
  /**
   * emg_stop ends velocity and torque mode, as sd_stop does.
   *
   * If `false`: emg_stop leaves them running. sd_stop, the mode's own stop and turning the servo
   * off still end them.
   */
  readonly stopsEndDriveModes?: boolean;
  /**
   * Software limits also stop an axis in velocity and torque mode.
   *
   * If `false`: In these modes an axis runs through its software limits.
   */
  readonly softLimitsInDriveModes?: boolean;
  /**
   * On a healthy ring the master alarm and each node's error count are 0, and the connection
   * status is 1.
   *
   * If `false`: A healthy node's error count is steady, but not 0.
   */
  readonly linkStatus?: boolean;
  /**
   * The first three outputs of an SDO reply are the command byte, the object's index and its
   * sub-index. The manual and the header disagree on them.
   *
   * If `false`: They are the COB-ID, the command byte and the sub-index, much as one of Delta's
   * demos labels them.
   */
  readonly sdoReplyHead?: boolean;
  /**
   * The interrupt factor and status are masks with the causes in the manual's order, normal stop
   * lowest. Reading the status clears it.
   *
   * If `false`: Each is the number of one cause, with normal stop as 1. The status is that of
   * the last interrupt.
   */
  readonly interruptMask?: boolean;
  /**
   * The jog modes mean what they do on the A02 card.
   *
   * If `false`: The two modes are the other way round.
   */
  readonly jogPanel?: boolean;
  /**
   * The first point of a compare table takes the lowest bit of the level table.
   *
   * If `false`: The first point takes the highest bit of its word.
   */
  readonly levelTableOrder?: boolean;
  /**
   * An accepted move or homing shows in the stage or the counters within 3000 ms. One program in
   * the field waits 3000 ms.
   *
   * It can be set to a whole number from 0 to 60000.
   */
  readonly busyFlagMs?: number;
  /**
   * A node is lost once 3 exchanges with it have failed in a row. Fewer are noise.
   *
   * It can be set to a whole number from 1 to 1000.
   */
  readonly linkLossFailures?: number;
  /**
   * An RM04AD channel gives a true reading within 20 ms of being enabled or having its range
   * changed, plus one period of its bandwidth for each averaged conversion.
   *
   * It can be set to a whole number from 0 to 10000.
   */
  readonly analogInputSettleMs?: number;
  /**
   * While a node's link is down, reads give the last values and commands answer 16 (28 for SDO).
   * Its drive stops and turns its servo off. Digital outputs come back with the link; a dropped
   * analog output comes back with a new value or a cleared error.
   *
   * If `false`: Commands other than SDO requests answer 0, and are lost.
   */
  readonly lostLink?: boolean;
  /**
   * For 10 ms after set_monitor, get_monitor still gives the monitor chosen before.
   *
   * It can be set to a whole number from 0 to 10000.
   */
  readonly monitorLatencyMs?: number;
  /**
   * send_message waits for the reply, and get_message reads the object unless the last reply was
   * about it. send_message3 locks the channel for a cycle, and chokes it if a node does not
   * answer.
   *
   * If `false`: send_message returns at once and locks the channel until the reply comes, which
   * takes the simulator 3 ms. Until then, reads give the reply before.
   */
  readonly sdoChannel?: boolean;
  /**
   * After a start from rest, the stage still reads 0 for 0 ms while the counters already run.
   *
   * It can be set to a whole number from 0 to 10000.
   */
  readonly stageLagMs?: number;
  /**
   * Status bit 10 is set 0 ms after the motor has settled on its command.
   *
   * It can be set to a whole number from 0 to 10000.
   */
  readonly targetReachedLagMs?: number;
  /**
   * A node's error count is of the failures in a row, and falls back when an exchange succeeds.
   *
   * If `false`: The count only goes up, and wraps at 16 bits.
   */
  readonly linkCountResets?: boolean;
  /**
   * reset_card turns off the card's output pin, and the outputs of modules that were not told to
   * hold them.
   *
   * If `false`: All outputs keep their levels.
   */
  readonly resetClearsOutputs?: boolean;
  /**
   * For arc3 and spiral2, Dir 1 is clockwise, as documented. That is in doubt, since the helix
   * and the motion buffer seem to count the other way.
   *
   * If `false`: Dir 1 is counter-clockwise.
   */
  readonly arcDirection?: boolean;
  /**
   * For a helix, Dir 1 is counter-clockwise. The manual says the opposite, but Delta's figure in
   * 3.32 only closes this way.
   *
   * If `false`: Dir 1 is clockwise.
   */
  readonly helixDirection?: boolean;
  /**
   * A helix's depth is the travel of the third axis in absolute moves too.
   *
   * If `false`: In an absolute helix, the depth is the position at which the third axis ends.
   */
  readonly helixDepth?: boolean;
  /**
   * A spiral's angle is in degrees, clockwise when positive, and its radius grows by the
   * interval in each turn. A spiral to a point makes its whole turns and then what is left to
   * reach the point.
   *
   * If `false`: The turns of a spiral to a point include its last part of a turn, so a turn and
   * a half counts as 2.
   */
  readonly spiralArguments?: boolean;
  /**
   * Speed continue mode 0 keeps the acceleration and shortens the ramps of a short move.
   *
   * If `false`: Mode 0 keeps the ramp times and lowers the top speed, and mode 1 keeps the
   * acceleration.
   */
  readonly shortMoveMode?: boolean;
  /**
   * The card plays one DDA row in each cycle. Entry i moves node i + 1, as in Delta's demo.
   *
   * If `false`: Each row lasts two cycles.
   */
  readonly ddaRows?: boolean;
  /**
   * A move slows down to its start speed and then stops. A short move keeps its acceleration and
   * misses top speed. An S-curve is two parabolas and takes the time of the straight ramp. A
   * start speed above top speed answers 21.
   *
   * If `false`: A short move keeps its ramp times, and lowers its top speed to fit.
   */
  readonly rampShape?: boolean;
  /**
   * The speed of an interpolated move, a helix included, is the speed along its path.
   * get_current_speed gives the signed speed of the one axis.
   *
   * If `false`: The speed of a line is that of its longest axis, and the speed of a helix that
   * in its plane.
   */
  readonly pathSpeed?: boolean;
  /**
   * The buffer length leaves out the running move. An interpolated move takes a place on each of
   * its axes. Relative moves count from the end of the move before them, and get_target_pos
   * gives the target of the running or last move. Nothing can queue behind an endless move.
   *
   * If `false`: The running move counts towards the length, and takes one of the 20 places.
   */
  readonly bufferCounting?: boolean;
  /**
   * Whatever stops one axis of an interpolated move or of a group stops all of them. Stops are
   * accepted in any state, and also end homing and held moves. emg_stop overrides sd_stop, and
   * ends DDA playback.
   *
   * If `false`: A drive that drops out by an alarm, a limit switch, its link or its servo going
   * off leaves the other axes to finish the running move.
   */
  readonly wholeMoveStops?: boolean;
  /**
   * p_change works in every phase of a single-axis move to a point, and brakes and comes back if
   * the new target is too near. A speed or an override of 0 holds the move until a new speed
   * comes.
   *
   * If `false`: p_change works at top speed only, and answers 140 while the speed changes, as
   * the text of that code suggests.
   */
  readonly targetChange?: boolean;
  /**
   * A feed override above 1000% answers 153.
   *
   * It can be set to a whole number from 100 to 100000.
   */
  readonly maxOverridePercent?: number;
  /**
   * With speed continue, moves on the same axes start and end at rest and are added together
   * while one slows and the next gains speed. The ratio is the share of the shorter of those
   * ramps.
   *
   * If `false`: The moves do not overlap, and each comes to rest at its end.
   */
  readonly blending?: boolean;
  /**
   * The two radii of an arc given by centre and end may differ by 3 pulses; more answers 144.
   *
   * It can be set to a number from 0 to 1000000.
   */
  readonly arcTolerance?: number;
  /**
   * Dir 0 of a velocity move runs in the positive direction, as Delta's header says.
   *
   * If `false`: Dir 0 runs in the negative direction.
   */
  readonly jogDirection?: boolean;
  /**
   * A move with a negative top speed, start speed or end speed runs as it would without the
   * sign. One program in the field passes a negative top speed, and Delta's header gives 116 for
   * a speed of 0 only.
   *
   * If `false`: A negative speed answers 116.
   */
  readonly speedSignIgnored?: boolean;
  /**
   * enable_dda_mode takes a mask in which bit n is node n + 1, as in Delta's later demo. The
   * manual has it take 0 or 1.
   *
   * If `false`: The card knows only off and on, and any value but 0 hands all of nodes 1-12 to
   * the table.
   */
  readonly ddaMask?: boolean;
  /**
   * Axes outside the mask take moves and stops while the table plays, and the mode can begin
   * while they move, as an error code of the F01 card suggests.
   *
   * If `false`: The card refuses to move any of nodes 1-12 while the mode is on, and refuses the
   * mode while one of them moves.
   */
  readonly ddaOthersMove?: boolean;
  /**
   * The mask can change while the table plays. The rows stay, a node that is added follows them
   * from then on, and one that is taken out stands.
   *
   * If `false`: A new mask drops the rows that wait.
   */
  readonly ddaMaskChanges?: boolean;
  /**
   * A drive that drops out of a table, by an alarm, a limit switch, its link or its servo going
   * off, leaves the other nodes playing.
   *
   * If `false`: The table ends for every node.
   */
  readonly ddaDropOut?: boolean;
  /**
   * Ending DDA mode, by enable_dda_mode or by a stop, drops the rows that have not been played.
   * Delta's demo clears them itself.
   *
   * If `false`: The rows stay, and are played when the mode is next turned on. clear_dda_data
   * and reset_card drop them.
   */
  readonly ddaRowsDropped?: boolean;
  /**
   * The step from one DDA row to the next wraps at 32 bits, as the counters do. So a table can
   * take a rotary axis across their wrap.
   *
   * If `false`: The card takes the plain difference, and the motor leaps back by the counters'
   * whole range.
   */
  readonly ddaWraps?: boolean;
  /**
   * sd_stop ends DDA playback, and slows its axes on a ramp. Delta's demo uses emg_stop.
   *
   * If `false`: sd_stop and sd_abort answer 0, and the table plays on.
   */
  readonly tableStopRamps?: boolean;
}

/** The assumptions that a user can correct at run time. */
export const SETTABLE_ASSUMPTIONS: readonly SettableAssumption<keyof Assumptions>[] = [
  {
    id: 'operatingModes',
    type: 'boolean',
    default: true,
    otherwise: 'The mode stays 1 in velocity and torque mode.',
    allowed: 'true or false',
    statement:
      'The mode reads 1 in card-driven moves, 3 in velocity mode and 4 in torque mode. A move switches back to 1 by itself.',
  },
  {
    id: 'homeSpeedUnit',
    type: 'number',
    default: 1,
    min: 0.00001,
    max: 100,
    allowed: 'a number from 0.00001 to 100',
    statement:
      "One count of a servo's homing speeds is 1 rpm. An RM04PI's are in pulses a second times its homing ratio.",
  },
  {
    id: 'homeOffsetSign',
    type: 'number',
    default: 1,
    oneOf: [1, -1],
    allowed: '1 or -1',
    statement: 'After homing, both counters read the offset times 1.',
  },
  {
    id: 'positionSetsCommand',
    type: 'boolean',
    default: true,
    otherwise:
      'set_position leaves the command counter alone, so the next absolute move is off by the difference.',
    allowed: 'true or false',
    statement:
      "set_position gives its value to the command counter too. Two programs in the field zero an axis with it alone, and work only if that is so. Delta's demos and this SDK call set_command after it, which is right either way.",
  },
  {
    id: 'indexHoming',
    type: 'boolean',
    default: true,
    otherwise: 'Method 33 seeks it in the positive direction, and 34 in the negative.',
    allowed: 'true or false',
    statement:
      'Method 33 seeks the index pulse in the negative direction, 34 in the positive, and 35 stays where it is, as in CiA 402.',
  },
  {
    id: 'velocityLimitUnit',
    type: 'number',
    default: 1,
    min: 0.001,
    max: 100,
    allowed: 'a number from 0.001 to 100',
    statement:
      'One count of the speed limit of torque mode is 1 rpm. Were it less, the motor would run slower than asked, which is the safer error.',
  },
  {
    id: 'torqueLimitUnit',
    type: 'boolean',
    default: true,
    otherwise: 'It is in percent of rated torque.',
    allowed: 'true or false',
    statement: 'The torque limit of velocity mode is in thousandths of rated torque.',
  },
  {
    id: 'softLimitStatus',
    type: 'boolean',
    default: true,
    otherwise:
      'The status is 0 while the limit is touched, and 1 at all other times. The masks of an RM04PI in mode 1 stay as they are.',
    allowed: 'true or false',
    statement: "A software limit's status is not 0 while the axis has touched that limit.",
  },
  {
    id: 'monitorWidths',
    type: 'boolean',
    default: true,
    otherwise: 'All of them are signed and have 32 bits.',
    allowed: 'true or false',
    statement: 'Monitors 0-14 have the widths and signs listed.',
  },
  {
    id: 'alarmNumbers',
    type: 'boolean',
    default: true,
    otherwise: 'The number is in decimal, so AL014 reads 14.',
    allowed: 'true or false',
    statement:
      "The card returns the drive's alarm number unchanged, in hex, with nothing in the upper word.",
  },
  {
    id: 'limitRecovery',
    type: 'boolean',
    default: true,
    otherwise:
      'The alarm stays for as long as the switch is pressed, and then clears by itself. Moves away from the switch run all the same.',
    allowed: 'true or false',
    statement:
      'A limit alarm can be reset while its switch is still pressed, and the drive then moves away from the switch.',
  },
  {
    id: 'stageInDriveModes',
    type: 'boolean',
    default: true,
    otherwise: 'The stage reads 0 in these modes, and while sd_stop ends them.',
    allowed: 'true or false',
    statement: 'In velocity and torque mode, the stage is not 0 until the motor stands.',
  },
  {
    id: 'commandFollowsMotor',
    type: 'boolean',
    default: true,
    otherwise: 'The command counter stands, and catches up once the motor has stopped.',
    allowed: 'true or false',
    statement: 'In velocity and torque mode, the command counter follows the motor.',
  },
  {
    id: 'stopsEndDriveModes',
    type: 'boolean',
    default: true,
    otherwise:
      "emg_stop leaves them running. sd_stop, the mode's own stop and turning the servo off still end them.",
    allowed: 'true or false',
    statement: 'emg_stop ends velocity and torque mode, as sd_stop does.',
  },
  {
    id: 'softLimitsInDriveModes',
    type: 'boolean',
    default: true,
    otherwise: 'In these modes an axis runs through its software limits.',
    allowed: 'true or false',
    statement: 'Software limits also stop an axis in velocity and torque mode.',
  },
  {
    id: 'linkStatus',
    type: 'boolean',
    default: true,
    otherwise: "A healthy node's error count is steady, but not 0.",
    allowed: 'true or false',
    statement:
      "On a healthy ring the master alarm and each node's error count are 0, and the connection status is 1.",
  },
  {
    id: 'sdoReplyHead',
    type: 'boolean',
    default: true,
    otherwise:
      "They are the COB-ID, the command byte and the sub-index, much as one of Delta's demos labels them.",
    allowed: 'true or false',
    statement:
      "The first three outputs of an SDO reply are the command byte, the object's index and its sub-index. The manual and the header disagree on them.",
  },
  {
    id: 'interruptMask',
    type: 'boolean',
    default: true,
    otherwise:
      'Each is the number of one cause, with normal stop as 1. The status is that of the last interrupt.',
    allowed: 'true or false',
    statement:
      "The interrupt factor and status are masks with the causes in the manual's order, normal stop lowest. Reading the status clears it.",
  },
  {
    id: 'jogPanel',
    type: 'boolean',
    default: true,
    otherwise: 'The two modes are the other way round.',
    allowed: 'true or false',
    statement: 'The jog modes mean what they do on the A02 card.',
  },
  {
    id: 'levelTableOrder',
    type: 'boolean',
    default: true,
    otherwise: 'The first point takes the highest bit of its word.',
    allowed: 'true or false',
    statement: 'The first point of a compare table takes the lowest bit of the level table.',
  },
  {
    id: 'busyFlagMs',
    type: 'number',
    default: 3000,
    min: 0,
    max: 60000,
    integer: true,
    allowed: 'a whole number from 0 to 60000',
    statement:
      'An accepted move or homing shows in the stage or the counters within 3000 ms. One program in the field waits 3000 ms.',
  },
  {
    id: 'linkLossFailures',
    type: 'number',
    default: 3,
    min: 1,
    max: 1000,
    integer: true,
    allowed: 'a whole number from 1 to 1000',
    statement: 'A node is lost once 3 exchanges with it have failed in a row. Fewer are noise.',
  },
  {
    id: 'analogInputSettleMs',
    type: 'number',
    default: 20,
    min: 0,
    max: 10000,
    integer: true,
    allowed: 'a whole number from 0 to 10000',
    statement:
      'An RM04AD channel gives a true reading within 20 ms of being enabled or having its range changed, plus one period of its bandwidth for each averaged conversion.',
  },
  {
    id: 'lostLink',
    type: 'boolean',
    default: true,
    otherwise: 'Commands other than SDO requests answer 0, and are lost.',
    allowed: 'true or false',
    statement:
      "While a node's link is down, reads give the last values and commands answer 16 (28 for SDO). Its drive stops and turns its servo off. Digital outputs come back with the link; a dropped analog output comes back with a new value or a cleared error.",
  },
  {
    id: 'monitorLatencyMs',
    type: 'number',
    default: 10,
    min: 0,
    max: 10000,
    integer: true,
    allowed: 'a whole number from 0 to 10000',
    statement: 'For 10 ms after set_monitor, get_monitor still gives the monitor chosen before.',
  },
  {
    id: 'sdoChannel',
    type: 'boolean',
    default: true,
    otherwise:
      'send_message returns at once and locks the channel until the reply comes, which takes the simulator 3 ms. Until then, reads give the reply before.',
    allowed: 'true or false',
    statement:
      'send_message waits for the reply, and get_message reads the object unless the last reply was about it. send_message3 locks the channel for a cycle, and chokes it if a node does not answer.',
  },
  {
    id: 'stageLagMs',
    type: 'number',
    default: 0,
    min: 0,
    max: 10000,
    integer: true,
    allowed: 'a whole number from 0 to 10000',
    statement:
      'After a start from rest, the stage still reads 0 for 0 ms while the counters already run.',
  },
  {
    id: 'targetReachedLagMs',
    type: 'number',
    default: 0,
    min: 0,
    max: 10000,
    integer: true,
    allowed: 'a whole number from 0 to 10000',
    statement: 'Status bit 10 is set 0 ms after the motor has settled on its command.',
  },
  {
    id: 'linkCountResets',
    type: 'boolean',
    default: true,
    otherwise: 'The count only goes up, and wraps at 16 bits.',
    allowed: 'true or false',
    statement:
      "A node's error count is of the failures in a row, and falls back when an exchange succeeds.",
  },
  {
    id: 'resetClearsOutputs',
    type: 'boolean',
    default: true,
    otherwise: 'All outputs keep their levels.',
    allowed: 'true or false',
    statement:
      "reset_card turns off the card's output pin, and the outputs of modules that were not told to hold them.",
  },
  {
    id: 'arcDirection',
    type: 'boolean',
    default: true,
    otherwise: 'Dir 1 is counter-clockwise.',
    allowed: 'true or false',
    statement:
      'For arc3 and spiral2, Dir 1 is clockwise, as documented. That is in doubt, since the helix and the motion buffer seem to count the other way.',
  },
  {
    id: 'helixDirection',
    type: 'boolean',
    default: true,
    otherwise: 'Dir 1 is clockwise.',
    allowed: 'true or false',
    statement:
      "For a helix, Dir 1 is counter-clockwise. The manual says the opposite, but Delta's figure in 3.32 only closes this way.",
  },
  {
    id: 'helixDepth',
    type: 'boolean',
    default: true,
    otherwise: 'In an absolute helix, the depth is the position at which the third axis ends.',
    allowed: 'true or false',
    statement: "A helix's depth is the travel of the third axis in absolute moves too.",
  },
  {
    id: 'spiralArguments',
    type: 'boolean',
    default: true,
    otherwise:
      'The turns of a spiral to a point include its last part of a turn, so a turn and a half counts as 2.',
    allowed: 'true or false',
    statement:
      "A spiral's angle is in degrees, clockwise when positive, and its radius grows by the interval in each turn. A spiral to a point makes its whole turns and then what is left to reach the point.",
  },
  {
    id: 'shortMoveMode',
    type: 'boolean',
    default: true,
    otherwise:
      'Mode 0 keeps the ramp times and lowers the top speed, and mode 1 keeps the acceleration.',
    allowed: 'true or false',
    statement:
      'Speed continue mode 0 keeps the acceleration and shortens the ramps of a short move.',
  },
  {
    id: 'ddaRows',
    type: 'boolean',
    default: true,
    otherwise: 'Each row lasts two cycles.',
    allowed: 'true or false',
    statement:
      "The card plays one DDA row in each cycle. Entry i moves node i + 1, as in Delta's demo.",
  },
  {
    id: 'rampShape',
    type: 'boolean',
    default: true,
    otherwise: 'A short move keeps its ramp times, and lowers its top speed to fit.',
    allowed: 'true or false',
    statement:
      'A move slows down to its start speed and then stops. A short move keeps its acceleration and misses top speed. An S-curve is two parabolas and takes the time of the straight ramp. A start speed above top speed answers 21.',
  },
  {
    id: 'pathSpeed',
    type: 'boolean',
    default: true,
    otherwise:
      'The speed of a line is that of its longest axis, and the speed of a helix that in its plane.',
    allowed: 'true or false',
    statement:
      'The speed of an interpolated move, a helix included, is the speed along its path. get_current_speed gives the signed speed of the one axis.',
  },
  {
    id: 'bufferCounting',
    type: 'boolean',
    default: true,
    otherwise: 'The running move counts towards the length, and takes one of the 20 places.',
    allowed: 'true or false',
    statement:
      'The buffer length leaves out the running move. An interpolated move takes a place on each of its axes. Relative moves count from the end of the move before them, and get_target_pos gives the target of the running or last move. Nothing can queue behind an endless move.',
  },
  {
    id: 'wholeMoveStops',
    type: 'boolean',
    default: true,
    otherwise:
      'A drive that drops out by an alarm, a limit switch, its link or its servo going off leaves the other axes to finish the running move.',
    allowed: 'true or false',
    statement:
      'Whatever stops one axis of an interpolated move or of a group stops all of them. Stops are accepted in any state, and also end homing and held moves. emg_stop overrides sd_stop, and ends DDA playback.',
  },
  {
    id: 'targetChange',
    type: 'boolean',
    default: true,
    otherwise:
      'p_change works at top speed only, and answers 140 while the speed changes, as the text of that code suggests.',
    allowed: 'true or false',
    statement:
      'p_change works in every phase of a single-axis move to a point, and brakes and comes back if the new target is too near. A speed or an override of 0 holds the move until a new speed comes.',
  },
  {
    id: 'maxOverridePercent',
    type: 'number',
    default: 1000,
    min: 100,
    max: 100000,
    integer: true,
    allowed: 'a whole number from 100 to 100000',
    statement: 'A feed override above 1000% answers 153.',
  },
  {
    id: 'blending',
    type: 'boolean',
    default: true,
    otherwise: 'The moves do not overlap, and each comes to rest at its end.',
    allowed: 'true or false',
    statement:
      'With speed continue, moves on the same axes start and end at rest and are added together while one slows and the next gains speed. The ratio is the share of the shorter of those ramps.',
  },
  {
    id: 'arcTolerance',
    type: 'number',
    default: 3,
    min: 0,
    max: 1000000,
    allowed: 'a number from 0 to 1000000',
    statement:
      'The two radii of an arc given by centre and end may differ by 3 pulses; more answers 144.',
  },
  {
    id: 'jogDirection',
    type: 'boolean',
    default: true,
    otherwise: 'Dir 0 runs in the negative direction.',
    allowed: 'true or false',
    statement: "Dir 0 of a velocity move runs in the positive direction, as Delta's header says.",
  },
  {
    id: 'speedSignIgnored',
    type: 'boolean',
    default: true,
    otherwise: 'A negative speed answers 116.',
    allowed: 'true or false',
    statement:
      "A move with a negative top speed, start speed or end speed runs as it would without the sign. One program in the field passes a negative top speed, and Delta's header gives 116 for a speed of 0 only.",
  },
  {
    id: 'ddaMask',
    type: 'boolean',
    default: true,
    otherwise:
      'The card knows only off and on, and any value but 0 hands all of nodes 1-12 to the table.',
    allowed: 'true or false',
    statement:
      "enable_dda_mode takes a mask in which bit n is node n + 1, as in Delta's later demo. The manual has it take 0 or 1.",
  },
  {
    id: 'ddaOthersMove',
    type: 'boolean',
    default: true,
    otherwise:
      'The card refuses to move any of nodes 1-12 while the mode is on, and refuses the mode while one of them moves.',
    allowed: 'true or false',
    statement:
      'Axes outside the mask take moves and stops while the table plays, and the mode can begin while they move, as an error code of the F01 card suggests.',
  },
  {
    id: 'ddaMaskChanges',
    type: 'boolean',
    default: true,
    otherwise: 'A new mask drops the rows that wait.',
    allowed: 'true or false',
    statement:
      'The mask can change while the table plays. The rows stay, a node that is added follows them from then on, and one that is taken out stands.',
  },
  {
    id: 'ddaDropOut',
    type: 'boolean',
    default: true,
    otherwise: 'The table ends for every node.',
    allowed: 'true or false',
    statement:
      'A drive that drops out of a table, by an alarm, a limit switch, its link or its servo going off, leaves the other nodes playing.',
  },
  {
    id: 'ddaRowsDropped',
    type: 'boolean',
    default: true,
    otherwise:
      'The rows stay, and are played when the mode is next turned on. clear_dda_data and reset_card drop them.',
    allowed: 'true or false',
    statement:
      "Ending DDA mode, by enable_dda_mode or by a stop, drops the rows that have not been played. Delta's demo clears them itself.",
  },
  {
    id: 'ddaWraps',
    type: 'boolean',
    default: true,
    otherwise:
      "The card takes the plain difference, and the motor leaps back by the counters' whole range.",
    allowed: 'true or false',
    statement:
      'The step from one DDA row to the next wraps at 32 bits, as the counters do. So a table can take a rotary axis across their wrap.',
  },
  {
    id: 'tableStopRamps',
    type: 'boolean',
    default: true,
    otherwise: 'sd_stop and sd_abort answer 0, and the table plays on.',
    allowed: 'true or false',
    statement:
      "sd_stop ends DDA playback, and slows its axes on a ramp. Delta's demo uses emg_stop.",
  },
];
