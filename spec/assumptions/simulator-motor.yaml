# yaml-language-server: $schema=../schema/spec.schema.json
# The simulator's model of a motor. Real figures depend on the motor, the load and the tuning.
assumptions:
  - id: servoLagMs
    statement: A servo follows its command with this time constant, in milliseconds. A pulse axis has no lag.
    check: Divide the following error by the speed during a steady move.
    value: 4
  - id: stallErrorPulses
    statement: A blocked servo raises alarm 0x09 at this following error, the start value of P2-35. A blocked pulse axis loses steps unnoticed.
    check: Read P2-35, and command a slow move against a brake.
    value: 10000
  - id: ratedRpm
    statement: The rated speed of the motor, which also caps torque mode until a limit is set. Velocity mode refuses more than twice this.
    check: Read the motor's plate.
    value: 3000
  - id: runUpMs
    statement: Milliseconds in which rated torque takes the motor to rated speed, friction aside.
    check: Record the speed after a step to rated torque.
    value: 100
  - id: peakTorque
    statement: The most torque that the motor gives, in thousandths of rated torque.
    check: Read the motor's data sheet.
    value: 3000
  - id: dryFriction
    statement: The torque needed to turn the shaft at all, in thousandths of rated torque.
    check: Read the torque at 1 rpm.
    value: 5
  - id: viscousFriction
    statement: The further torque needed at rated speed, in thousandths of rated torque.
    check: Read the torque at rated speed.
    value: 50
  - id: pulseAxisPulsesPerTurn
    statement: Pulses in one turn of a motor on a pulse output, and so between its index pulses.
    check: Home twice with method 34 and compare the positions.
    value: 10000
  - id: handwheelResponse
    statement: In each cycle an axis makes up this share of its lag behind the handwheel, times the slope.
    check: Record the response to one click with slopes of 500 and 1000.
    value: 0.0001
