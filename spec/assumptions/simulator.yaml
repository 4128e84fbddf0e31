# yaml-language-server: $schema=../schema/spec.schema.json
# What the simulator assumes about the card's behaviour where the sources are silent.
assumptions:
  - id: startUpOrder
    statement: A call made too early answers 8 before pci_initial, 33 for start_ring before initial_bus, and 25 for a node before start_ring. reset_card turns servos off and forgets the card's settings; close leaves the card running.
    check: Make each call one step too early and note its code. Close the library during a slow move.
  - id: wrongDevice
    statement: A call aimed at the wrong kind of device, or given a selection that does not exist, answers 18 and has no effect.
    check: Send a move to an input module, and homing method 15 to a drive.
  - id: lostLink
    statement: While a node's link is down, reads give the last values and commands answer 16 (28 for SDO). Its drive stops and turns its servo off. Digital outputs come back with the link; a dropped analog output comes back with a new value or a cleared error.
    check: Pull a node's cable during a slow move, make each kind of call, and plug it in again.
  - id: rampShape
    statement: A move slows down to its start speed and then stops. A short move keeps its acceleration and misses top speed. An S-curve is two parabolas and takes the time of the straight ramp. A start speed above top speed answers 21.
    check: Record long and short moves of both curves with a start speed of a tenth of top speed.
  - id: pathSpeed
    statement: The speed of an interpolated move, a helix included, is the speed along its path. get_current_speed gives the signed speed of the one axis.
    check: Time a steep helix, and read each axis's speed during a line in the negative direction.
  - id: bufferCounting
    statement: The buffer length leaves out the running move. An interpolated move takes a place on each of its axes. Relative moves count from the end of the move before them, and get_target_pos gives the target of the running or last move. Nothing can queue behind an endless move.
    check: Queue 22 slow moves, reading the length and the target after each.
  - id: chainedMoves
    statement: A v3 move hands over to the next within the cycle, and one too short for its ramps still ends at its end speed. If the buffer runs dry, the axes stop dead on the last target. A ramped stop carries on along the chained moves.
    check: Record a chain of 20 short v3 lines, once to its end and once with sd_stop half way.
  - id: wholeMoveStops
    statement: Whatever stops one axis of an interpolated move or of a group stops all of them. Stops are accepted in any state, and also end homing, the drive's modes, DDA playback and held moves. emg_stop overrides sd_stop.
    check: Stop the second axis of a line, and one member of a group whose axes move separately.
  - id: targetChange
    statement: p_change works in every phase of a single-axis move to a point, and brakes and comes back if the new target is too near. A speed or an override of 0 holds the move until a new speed comes.
    check: Record p_change to a point behind the axis in each phase, and v_change to 0.
  - id: maxOverridePercent
    statement: A feed override above this percentage answers 153.
    check: Raise the percentage on a slow move until it is refused.
    value: 1000
  - id: blending
    statement: With speed continue, moves on the same axes start and end at rest and are added together while one slows and the next gains speed. The ratio is the share of the shorter of those ramps.
    check: Record a right angle at ratios of 0, 50 and 100.
  - id: triggeredBuffer
    statement: With the triggered buffer on, each rising edge of SLD releases one move. Turning it off releases them all.
    check: Queue three moves and pulse DI3 twice.
  - id: hardwareLimits
    statement: A limit switch stops the axis at once and leaves the servo on. A servo also latches alarm 0x14 or 0x15 with status bit 5. After a reset it can move away from the switch, but not further in.
    check: Run slowly into a limit, reset, and try both directions.
  - id: alarmLatching
    statement: Any other alarm sets status bits 5 and 9, turns the servo off and empties the buffer. Until it is reset, moves and servo-on answer 38.
    check: Unplug the encoder during a slow move, and try a move before and after the reset.
  - id: softLimitStops
    statement: Software limits watch the command counter, except in homing. An immediate stop lands on the limit; a ramped one begins there and takes the move's own time to slow down.
    check: Record a move through a limit with each action.
  - id: separateCounters
    statement: Both counters read 0 at power-on. Each can be overwritten alone, also during a move, and that never moves the motor.
    check: With the servo on, call set_position alone, then set_command alone, and watch the shaft.
  - id: settling
    statement: Status bit 10 is set whenever nothing runs or waits and the motor has settled on the command, also after a stop. In velocity and torque mode the command follows the motor, and the stage is not 0 until the motor stands.
    check: Record the stage, the status and both counters through sd_stop in each mode.
  - id: arcTolerance
    statement: The two radii of an arc given by centre and end may differ by this many pulses; more answers 144.
    check: Move the end point outwards a pulse at a time until the arc is refused.
    value: 3
  - id: cornerPoints
    statement: In a relative rounded corner, both the corner and the end count from the start. A rounding that does not fit on the two lines answers 146.
    check: Run the example of manual 40.1 and read where it ends.
  - id: shortestHomingMs
    statement: Homing shows stage 12 for at least this many milliseconds. A limit switch that the method does not expect ends it with status bit 13.
    check: Poll the stage during method 35, and run method 19 away from the switch.
    value: 20
  - id: monitorLatencyMs
    statement: get_monitor gives the monitor chosen before for this many milliseconds after set_monitor.
    check: Switch between two monitors and poll in every cycle.
    value: 10
  - id: sdoChannel
    statement: send_message waits for the reply, and get_message reads the object unless the last reply was about it. send_message3 locks the channel for a cycle, and chokes it if a node does not answer.
    check: Poll the lock after each kind of request, with and without the node's cable.
  - id: encoderInputs
    statement: Each compare channel starts on the encoder input of its own number. A quadrature encoder counts nothing in CW/CCW mode. Table points are met in their order, from either side.
    check: Turn each encoder in both modes, and run a table forwards and backwards.
  - id: a01Version
    statement: The card version of an A01.
    check: Read get_card_version on an A01.
    value: 0x10
  - id: moduleMemoryWords
    statement: Words in an RM04PI's user memory. Those not written to flash are lost when the card is reset.
    check: Write to rising addresses until one is refused; reset, and read them back.
    value: 256
  - id: calibrationMs
    statement: Milliseconds that an RM04AD takes to calibrate. A full scale that is not above zero is ignored.
    check: Start a calibration and poll the status in every cycle.
    value: 10
  - id: keyAlgorithm
    statement: The algorithm of _misc_security is unknown. The simulator's stand-in is the first 16 bytes of the SHA-256 of the four words, all little-endian, so its keys do not fit a real card.
    check: Compare the two for the same words.
