# yaml-language-server: $schema=../schema/spec.schema.json
# What the machine layer takes for granted about the card's moves and its DDA table.
assumptions:
  - id: arcDirection
    statement: For arc3 and spiral2, Dir 1 is clockwise, as documented. That is in doubt, since the helix and the motion buffer seem to count the other way.
    otherwise: Dir 1 is counter-clockwise.
    check: From (0, 0), run a half circle round (1000, 0) with Dir 1. Y must rise first.
    matters: machine
    settable: true
  - id: helixDirection
    statement: For a helix, Dir 1 is counter-clockwise. The manual says the opposite, but Delta's figure in 3.32 only closes this way.
    otherwise: Dir 1 is clockwise.
    check: From (0, 0), run half a turn round (1000, 0) with Dir 1. Y must fall first.
    matters: machine
    settable: true
  - id: helixDepth
    statement: A helix's depth is the travel of the third axis in absolute moves too.
    otherwise: In an absolute helix, the depth is the position at which the third axis ends.
    check: With Z at 5000, run an absolute helix of depth 1000. Z must end at 6000.
    matters: machine
    settable: true
  - id: spiralArguments
    statement: A spiral's angle is in degrees, clockwise when positive, and its radius grows by the interval in each turn. A spiral to a point makes its whole turns and then what is left to reach the point.
    otherwise: The turns of a spiral to a point include its last part of a turn, so a turn and a half counts as 2.
    check: Record one spiral of each form, and count the turns.
    matters: machine
    settable: true
  - id: shortMoveMode
    statement: Speed continue mode 0 keeps the acceleration and shortens the ramps of a short move.
    otherwise: Mode 0 keeps the ramp times and lowers the top speed, and mode 1 keeps the acceleration.
    check: Record a move of 1000 pulses at 20,000 pulses a second in modes 0 and 1.
    matters: machine
    settable: true
  - id: ddaRows
    statement: The card plays one DDA row in each cycle. Entry i moves node i + 1, as in Delta's demo.
    otherwise: Each row lasts two cycles.
    check: Load 1000 rows that move the second entry only. Node 2 must move for one second.
    matters: machine
    settable: true
  - id: rampShape
    statement: A move slows down to its start speed and then stops. A short move keeps its acceleration and misses top speed. An S-curve is two parabolas and takes the time of the straight ramp. A start speed above top speed answers 21.
    otherwise: A short move keeps its ramp times, and lowers its top speed to fit.
    check: Record long and short moves of both curves with a start speed of a tenth of top speed.
    matters: machine
    settable: true
  - id: pathSpeed
    statement: The speed of an interpolated move, a helix included, is the speed along its path. get_current_speed gives the signed speed of the one axis.
    otherwise: The speed of a line is that of its longest axis, and the speed of a helix that in its plane.
    check: Time a steep helix, and read each axis's speed during a line in the negative direction.
    matters: machine
    settable: true
  - id: bufferCounting
    statement: The buffer length leaves out the running move. An interpolated move takes a place on each of its axes. Relative moves count from the end of the move before them, and get_target_pos gives the target of the running or last move. Nothing can queue behind an endless move.
    otherwise: The running move counts towards the length, and takes one of the 20 places.
    check: Queue 22 slow moves, reading the length and the target after each.
    matters: machine
    settable: true
  - id: wholeMoveStops
    statement: Whatever stops one axis of an interpolated move or of a group stops all of them. Stops are accepted in any state, and also end homing and held moves. emg_stop overrides sd_stop, and ends DDA playback.
    otherwise: A drive that drops out by an alarm, a limit switch, its link or its servo going off leaves the other axes to finish the running move.
    check: Turn off the servo of the second axis of a line. Stop one member of a group whose axes move separately.
    matters: machine
    settable: true
  - id: targetChange
    statement: p_change works in every phase of a single-axis move to a point, and brakes and comes back if the new target is too near. A speed or an override of 0 holds the move until a new speed comes.
    otherwise: p_change works at top speed only, and answers 140 while the speed changes, as the text of that code suggests.
    check: Record p_change to a point behind the axis in each phase, and v_change to 0.
    matters: machine
    settable: true
  - id: maxOverridePercent
    statement: A feed override above {value}% answers 153.
    check: Raise the percentage on a slow move until it is refused.
    matters: machine
    settable: true
    value: 1000
    min: 100
    max: 100000
    integer: true
  - id: blending
    statement: With speed continue, moves on the same axes start and end at rest and are added together while one slows and the next gains speed. The ratio is the share of the shorter of those ramps.
    otherwise: The moves do not overlap, and each comes to rest at its end.
    check: Record a right angle at ratios of 0, 50 and 100.
    matters: machine
    settable: true
  - id: arcTolerance
    statement: The two radii of an arc given by centre and end may differ by {value} pulses; more answers 144.
    check: Move the end point outwards a pulse at a time until the arc is refused.
    matters: machine
    settable: true
    value: 3
    min: 0
    max: 1000000
  - id: jogDirection
    statement: Dir 0 of a velocity move runs in the positive direction, as Delta's header says.
    otherwise: Dir 0 runs in the negative direction.
    check: Start tv_move slowly with Dir 0. The command must rise.
    matters: machine
    settable: true
  - id: speedSignIgnored
    statement: A move with a negative top speed, start speed or end speed runs as it would without the sign. One program in the field passes a negative top speed, and Delta's header gives 116 for a speed of 0 only.
    otherwise: A negative speed answers 116.
    check: Start a short move forwards with a negative top speed. It must run forwards at that speed.
    matters: machine
    settable: true
  - id: ddaMask
    statement: enable_dda_mode takes a mask in which bit n is node n + 1, as in Delta's later demo. The manual has it take 0 or 1.
    otherwise: The card knows only off and on, and any value but 0 hands all of nodes 1-12 to the table.
    check: Play a short table with the bit of a node set, and again without. It must move the first time only.
    matters: machine
    settable: true
  - id: ddaOthersMove
    statement: Axes outside the mask take moves and stops while the table plays, and the mode can begin while they move, as an error code of the F01 card suggests.
    otherwise: The card refuses to move any of nodes 1-12 while the mode is on, and refuses the mode while one of them moves.
    check: Play a table on one node, and meanwhile move and stop another. Both must do as they are told.
    matters: machine
    settable: true
  - id: ddaMaskChanges
    statement: The mask can change while the table plays. The rows stay, a node that is added follows them from then on, and one that is taken out stands.
    otherwise: A new mask drops the rows that wait.
    check: Play a table on one node, add a second node to the mask and take it out again. The first must reach the table's end.
    matters: machine
    settable: true
  - id: ddaDropOut
    statement: A drive that drops out of a table, by an alarm, a limit switch, its link or its servo going off, leaves the other nodes playing.
    otherwise: The table ends for every node.
    check: Play a table that moves one node and holds another, and turn the servo of the second off. The first must reach the table's end.
    matters: machine
    settable: true
  - id: ddaRowsDropped
    statement: Ending DDA mode, by enable_dda_mode or by a stop, drops the rows that have not been played. Delta's demo clears them itself.
    otherwise: The rows stay, and are played when the mode is next turned on. clear_dda_data and reset_card drop them.
    check: Load rows that hold every axis where it is, turn the mode on and off again, and read get_dda_cnt.
    matters: machine
    settable: true
  - id: ddaWraps
    statement: The step from one DDA row to the next wraps at 32 bits, as the counters do. So a table can take a rotary axis across their wrap.
    otherwise: The card takes the plain difference, and the motor leaps back by the counters' whole range.
    check: With the motor off its load, set both counters to 2147483600, and play rows that rise by 1 to beyond the wrap. The motor must creep on, with no alarm.
    matters: machine
    settable: true
  - id: tableStopRamps
    statement: sd_stop ends DDA playback, and slows its axes on a ramp. Delta's demo uses emg_stop.
    otherwise: sd_stop and sd_abort answer 0, and the table plays on.
    check: Call sd_stop half way through a slow table, and record the command.
    matters: machine
    settable: true
