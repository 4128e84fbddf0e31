# yaml-language-server: $schema=../schema/spec.schema.json
# What the simulator assumes about the card's behaviour where the sources are silent.
assumptions:
  - id: startUpOrder
    statement: A call made too early answers 8 before pci_initial, 33 for start_ring before initial_bus, and 25 for a node before start_ring. reset_card turns servos off and forgets the card's settings; close leaves the card running.
    check: Make each call one step too early and note its code. Close the library during a slow move.
    matters: simulator
  - id: chainedMoves
    statement: A v3 move hands over to the next within the cycle, and one too short for its ramps still ends at its end speed. If the buffer runs dry, the axes stop dead on the last target. A ramped stop carries on along the chained moves.
    check: Record a chain of 20 short v3 lines, once to its end and once with sd_stop half way.
    matters: simulator
  - id: triggeredBuffer
    statement: With the triggered buffer on, each rising edge of SLD releases one move. Turning it off releases them all.
    check: Queue three moves and pulse DI3 twice.
    matters: simulator
  - id: hardwareLimits
    statement: A limit switch stops the axis at once and leaves the servo on. A servo also latches alarm 0x14 or 0x15 with status bit 5, and never moves further into the switch.
    check: Run slowly into a limit, reset, and try both directions.
    matters: simulator
  - id: alarmLatching
    statement: Any other alarm sets status bits 5 and 9, turns the servo off and empties the buffer. Until it is reset, moves and servo-on answer 38.
    check: Unplug the encoder during a slow move, and try a move before and after the reset.
    matters: simulator
  - id: softLimitStops
    statement: Software limits watch the command counter, except in homing. An immediate stop lands on the limit; a ramped one begins there and takes the move's own time to slow down.
    check: Record a move through a limit with each action.
    matters: simulator
  - id: separateCounters
    statement: Both counters read 0 at power-on. set_command leaves the feedback counter alone. Either counter can be overwritten during a move, and that never moves the motor.
    check: With the servo on, call set_command alone, then set_position alone, and watch both counters and the shaft.
    matters: simulator
  - id: settling
    statement: Status bit 10 is set whenever nothing runs or waits and the motor has settled on the command, also after a stop.
    check: Record the stage, the status and both counters through sd_stop in each mode.
    matters: simulator
  - id: cornerPoints
    statement: In a relative rounded corner, both the corner and the end count from the start. A rounding that does not fit on the two lines answers 146.
    check: Run the example of manual 40.1 and read where it ends.
    matters: simulator
  - id: shortestHomingMs
    statement: Homing shows stage 12 for at least {value} ms. A limit switch that the method does not expect ends it with status bit 13.
    check: Poll the stage during method 35, and run method 19 away from the switch.
    matters: simulator
    value: 20
  - id: encoderInputs
    statement: Each compare channel starts on the encoder input of its own number. A quadrature encoder counts nothing in CW/CCW mode. Table points are met in their order, from either side.
    check: Turn each encoder in both modes, and run a table forwards and backwards.
    matters: simulator
  - id: a01Version
    statement: The card version of an A01 is {value}.
    check: Read get_card_version on an A01.
    matters: simulator
    value: 0x10
  - id: moduleMemoryWords
    statement: An RM04PI's user memory has {value} words. Those not written to flash are lost when the card is reset.
    check: Write to rising addresses until one is refused; reset, and read them back.
    matters: simulator
    value: 256
  - id: calibrationMs
    statement: An RM04AD takes {value} ms to calibrate. A full scale that is not above zero is ignored.
    check: Start a calibration and poll the status in every cycle.
    matters: simulator
    value: 10
  - id: keyAlgorithm
    statement: The algorithm of _misc_security is unknown. The simulator's stand-in is the first 16 bytes of the SHA-256 of the four words, all little-endian, so its keys do not fit a real card.
    check: Compare the two for the same words.
    matters: simulator
