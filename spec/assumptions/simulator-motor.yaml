# yaml-language-server: $schema=../schema/spec.schema.json
# The simulator's model of a motor. Real figures depend on the motor, the load and the tuning.
assumptions:
  - id: servoLagMs
    statement: A servo follows its command with a time constant of {value} ms. A pulse axis has no lag.
    check: Divide the following error by the speed during a steady move.
    matters: simulator
    value: 4
  - id: stallErrorPulses
    statement: A blocked servo raises alarm 0x09 at a following error of {value} pulses, the start value of P2-35. A blocked pulse axis loses steps unnoticed.
    check: Read P2-35, and command a slow move against a brake.
    matters: simulator
    value: 10000
  - id: ratedRpm
    statement: The motor's rated speed is {value} rpm, which also caps torque mode until a limit is set. Velocity mode refuses more than twice this.
    check: Read the motor's plate.
    matters: simulator
    value: 3000
  - id: runUpMs
    statement: Rated torque takes the motor to rated speed in {value} ms, friction aside.
    check: Record the speed after a step to rated torque.
    matters: simulator
    value: 100
  - id: peakTorque
    statement: The motor gives at most {value} thousandths of rated torque.
    check: Read the motor's data sheet.
    matters: simulator
    value: 3000
  - id: dryFriction
    statement: Turning the shaft at all takes {value} thousandths of rated torque.
    check: Read the torque at 1 rpm.
    matters: simulator
    value: 5
  - id: viscousFriction
    statement: Rated speed takes a further {value} thousandths of rated torque.
    check: Read the torque at rated speed.
    matters: simulator
    value: 50
  - id: pulseAxisPulsesPerTurn
    statement: A motor on a pulse output has {value} pulses in a turn, and so between its index pulses.
    check: Home twice with method 34 and compare the positions.
    matters: simulator
    value: 10000
  - id: handwheelResponse
    statement: In each cycle, the share of its lag behind the handwheel that an axis makes up is {value} times the slope.
    check: Record the response to one click with slopes of 500 and 1000.
    matters: simulator
    value: 0.0001
