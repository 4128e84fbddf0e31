# yaml-language-server: $schema=../schema/spec.schema.json
# What the machine layer takes for granted about timing and faults.
assumptions:
  - id: busyFlagMs
    statement: An accepted move or homing shows in the stage or the counters within this many milliseconds. One program in the field waits this long.
    check: Start 1000 moves and homings, polling the stage without a pause, and note the longest wait.
    value: 3000
  - id: linkLossFailures
    statement: A node is lost once this many exchanges with it have failed in a row. Fewer are noise.
    check: Log slave_error for an hour on a healthy ring, then pull a cable.
    value: 3
  - id: limitRecovery
    statement: After its limit alarm is reset, a drive moves away from a switch that is still pressed.
    check: Run onto a limit switch slowly, reset the alarm, and move the other way.
  - id: analogInputSettleMs
    statement: An RM04AD channel gives a true reading this many milliseconds after it was enabled or its range changed, plus one period of its bandwidth for each averaged conversion.
    check: Change the range with a steady input, and record the readings.
    value: 20
