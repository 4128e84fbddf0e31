# yaml-language-server: $schema=../schema/spec.schema.json
# What the machine layer takes for granted about homing, limits and the drives' own modes.
assumptions:
  - id: operatingModes
    statement: The mode reads 1 in card-driven moves, 3 in velocity mode and 4 in torque mode. A move switches back to 1 by itself.
    otherwise: The mode stays 1 in velocity and torque mode.
    check: Read the status word after homing, in each mode, and during the next move.
    matters: machine
    settable: true
  - id: homeSpeedUnit
    statement: One count of a servo's homing speeds is {value} rpm. An RM04PI's are in pulses a second times its homing ratio.
    check: Home with a high speed of 60 and time one turn of the shaft. The unit is 1 divided by the seconds.
    matters: machine
    settable: true
    value: 1
    min: 0.00001
    max: 100
  - id: homeOffsetSign
    statement: After homing, both counters read the offset times {value}.
    check: Home with an offset of 1000 and read the position.
    matters: machine
    settable: true
    value: 1
    oneOf: [1, -1]
  - id: positionSetsCommand
    statement: set_position gives its value to the command counter too. Two programs in the field zero an axis with it alone, and work only if that is so. Delta's demos and this SDK call set_command after it, which is right either way.
    otherwise: set_position leaves the command counter alone, so the next absolute move is off by the difference.
    check: With the servo on, call set_position alone and read the command.
    matters: machine
    settable: true
  - id: indexHoming
    statement: Method 33 seeks the index pulse in the negative direction, 34 in the positive, and 35 stays where it is, as in CiA 402.
    otherwise: Method 33 seeks it in the positive direction, and 34 in the negative.
    check: Run each method slowly and watch the shaft.
    matters: machine
    settable: true
  - id: velocityLimitUnit
    statement: One count of the speed limit of torque mode is {value} rpm. Were it less, the motor would run slower than asked, which is the safer error.
    check: Apply a small torque to a free shaft with a limit of 100, and read the speed.
    matters: machine
    settable: true
    value: 1
    min: 0.001
    max: 100
  - id: torqueLimitUnit
    statement: The torque limit of velocity mode is in thousandths of rated torque.
    otherwise: It is in percent of rated torque.
    check: Set 100, brake the shaft and read the torque. It must stay at 10%.
    matters: machine
    settable: true
  - id: softLimitStatus
    statement: A software limit's status is not 0 while the axis has touched that limit.
    otherwise: The status is 0 while the limit is touched, and 1 at all other times. The masks of an RM04PI in mode 1 stay as they are.
    check: Run into each limit and read the status.
    matters: machine
    settable: true
  - id: monitorWidths
    statement: Monitors 0-14 have the widths and signs listed.
    otherwise: All of them are signed and have 32 bits.
    check: Read each while turning backwards, and compare with the drive's display.
    matters: machine
    settable: true
  - id: alarmNumbers
    statement: The card returns the drive's alarm number unchanged, in hex, with nothing in the upper word.
    otherwise: The number is in decimal, so AL014 reads 14.
    check: Press the negative limit switch. The drive shows AL014, and the code must be 0x14.
    matters: machine
    settable: true
  - id: limitRecovery
    statement: A limit alarm can be reset while its switch is still pressed, and the drive then moves away from the switch.
    otherwise: The alarm stays for as long as the switch is pressed, and then clears by itself. Moves away from the switch run all the same.
    check: Run onto a limit switch slowly, reset the alarm, and move the other way.
    matters: machine
    settable: true
  - id: stageInDriveModes
    statement: In velocity and torque mode, the stage is not 0 until the motor stands.
    otherwise: The stage reads 0 in these modes, and while sd_stop ends them.
    check: Read the stage while the motor turns in each mode, and through sd_stop.
    matters: machine
    settable: true
  - id: commandFollowsMotor
    statement: In velocity and torque mode, the command counter follows the motor.
    otherwise: The command counter stands, and catches up once the motor has stopped.
    check: Read both counters while the motor turns in each mode.
    matters: machine
    settable: true
  - id: stopsEndDriveModes
    statement: emg_stop ends velocity and torque mode, as sd_stop does.
    otherwise: emg_stop leaves them running. sd_stop, the mode's own stop and turning the servo off still end them.
    check: Call emg_stop while the motor turns slowly in each mode.
    matters: machine
    settable: true
  - id: softLimitsInDriveModes
    statement: Software limits also stop an axis in velocity and torque mode.
    otherwise: In these modes an axis runs through its software limits.
    check: Set a limit a quarter of a turn ahead, and turn slowly towards it in velocity mode.
    matters: machine
    settable: true
