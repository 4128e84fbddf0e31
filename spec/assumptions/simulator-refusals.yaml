# yaml-language-server: $schema=../schema/spec.schema.json
# Calls that the simulator refuses although the text of no return code names the case.
assumptions:
  - id: wrongDevice
    statement: A call aimed at the wrong kind of device, or given a selection that does not exist, answers 18 and has no effect.
    check: Send a move to an input module, and homing method 15 to a drive.
    matters: simulator
  - id: unknownMoveStyle
    statement: A move whose curve, positioning, direction or corner mode does not exist answers 128. That includes a curve of 0.
    check: Start a short line with m_curve 0, and another with m_r_a 2.
    matters: simulator
  - id: senselessSpeeds
    statement: A speed of 0 or less answers 116 in homing, in the drive's own moves and in the motion buffer. So does a negative speed change, override, corner speed or jog panel speed. A negative ramp time answers 117. A speed beyond an RM04PI's pulse rate, or beyond the motor's in velocity mode, answers 21.
    check: Configure method 35 with speeds of 0 and start it. Call v_change with -1000 during a slow move, and start a move with a ramp of -0.1 s.
    matters: simulator
  - id: senselessNumbers
    statement: 18 answers software limits that are the wrong way round, a negative dwell, delay, backlash or trigger count, an empty compare or pitch table, a compare interval or pitch spacing of 0, and an acceleration of 0 in the motion buffer. It also answers an overlap above 100%, a torque above the motor's peak, a ring other than 0, and a bit, monitor, drive parameter, table or queue that does not exist.
    check: Set a positive limit below the negative one, a dwell of -1 and a ratio of 101, and read parameter P9-99.
    matters: simulator
  - id: busyAxis
    statement: An axis that is not idle answers 114 to homing, velocity and torque mode, DDA mode, a motion buffer, a handwheel or jog panel, and a change of its PDO mode or gear. So does a move while one of those has the axis, and speed continue while an axis that it would take over moves. While a motion buffer runs, its command counters, its queue and its axes cannot be set either.
    check: Make each call during a slow move. Then start a move during homing and in velocity mode.
    matters: simulator
  - id: axisLists
    statement: A list that names an axis twice answers 11, as does an outside move of a motion buffer's own axis. One with more than 12 axes answers 112, as does an empty one in a batch read or a motion buffer.
    check: Start a line with the same node twice, and a move of 13 axes.
    matters: simulator
  - id: degeneratePaths
    statement: A spiral of 0 degrees, an arc to a point with a multiple of 360 degrees, and a corner that turns right back answer 145. A corner with a line of no length answers 128, and one of negative size 146. A centre beyond the counters' range answers 143, and an end beyond it 144. A two-segment move with an empty segment answers 142.
    check: Send each with a small radius, and note the code.
    matters: simulator
  - id: resetUnderEmergencyStop
    statement: While a drive's emergency stop input is on, set_ralm answers 38.
    check: Press the drive's emergency stop, and reset the alarm without releasing it.
    matters: simulator
