# yaml-language-server: $schema=../schema/spec.schema.json
# What the sources leave open about the card. Code reads each `value` from here.
assumptions:
  - id: addressRanges
    statement: Node IDs run from 1 to 32, the bits of the node table's first word, and slots from 0 to 3.
    check: Scan a ring with the highest ID that a device can be set to, and print all four words of the node table.
  - id: statusBits
    statement: Status bit 4 shows input DI3, bit 6 a data error and bit 7 a trigger. Bit 11 and bits 16-31 are unused.
    check: Watch the raw status word while switching DI3.
  - id: operatingModes
    statement: The mode reads 1 in card-driven moves, 3 in velocity mode and 4 in torque mode. A move switches back to 1 by itself.
    check: Read the status word after homing, in each mode, and during the next move.
  - id: arcDirection
    statement: For arc3 and spiral2, Dir 1 is clockwise as documented, although the helix seems not to be.
    check: From (0, 0), run a half circle round (1000, 0) with Dir 1. Y must rise first.
  - id: helixDirection
    statement: For a helix, Dir 1 is counter-clockwise. The manual says the opposite, but Delta's figure in 3.32 only closes this way.
    check: From (0, 0), run half a turn round (1000, 0) with Dir 1. Y must fall first.
  - id: helixDepth
    statement: A helix's depth is the travel of the third axis in absolute moves too.
    check: With Z at 5000, run an absolute helix of depth 1000. Z must end at 6000.
  - id: spiralArguments
    statement: A spiral's angle is in degrees, clockwise when positive, and its radius grows by the interval in each turn. A spiral to a point makes its whole turns and then what is left to reach the point.
    check: Record one spiral of each form, and count the turns.
  - id: twoSegmentForms
    statement: The 2seg moves begin to change speed where the first segment ends. The 2seg2 moves have finished changing there.
    check: Record the speed of both forms with the same arguments.
  - id: drivePositioning
    statement: The abs_rel argument of the drive's new-position move is 0 for absolute and 1 for relative, as its name and CiA 402 suggest.
    check: At position 5000, send 1000 with abs_rel 0. The axis must end at 1000.
  - id: homeSpeedUnit
    statement: Homing speeds are in rpm for a servo, and in pulses a second times the homing ratio for an RM04PI. The value is the rpm in one count.
    check: Home with a high speed of 60 and time one turn of the shaft. It must take a second.
    value: 1
  - id: homeOffsetSign
    statement: After homing, both counters read the offset times this value.
    check: Home with an offset of 1000 and read the position.
    value: 1
  - id: indexHoming
    statement: Method 33 seeks the index pulse in the negative direction, 34 in the positive, and 35 stays where it is, as in CiA 402.
    check: Run each method slowly and watch the shaft.
  - id: velocityLimitUnit
    statement: The speed limit of torque mode is in rpm. Were it in tenths, the motor would run slower than asked, which is the safer error. The value is the rpm in one count.
    check: Apply a small torque to a free shaft with a limit of 100, and read the speed.
    value: 1
  - id: torqueLimitUnit
    statement: The torque limit of velocity mode is in thousandths of rated torque.
    check: Set 100, brake the shaft and read the torque. It must stay at 10%.
  - id: dwellMsPerCount
    statement: Each count of a dwell adds this many milliseconds.
    check: Record two moves with dwells of 100 and 200 between them, and compare the gaps.
    value: 2
  - id: dwellBaseMs
    statement: A dwell lasts this many milliseconds more than its counts. A count of 0 lasts as long as a count of 1.
    check: Record the gaps for counts of 0, 1 and 2.
    value: 2
  - id: feedOverrideScope
    statement: Feed override mode 0 changes the running move only.
    check: Queue two moves, override the first, and record the speed of the second.
  - id: shortMoveMode
    statement: Speed continue mode 0 keeps the acceleration and shortens the ramps of a short move.
    check: Record a move of 1000 pulses at 20,000 pulses a second in modes 0 and 1.
  - id: stopMode
    statement: The meaning of set_sd_mode's argument is unknown; the manual's example passes 1.
    check: On the card DLL alone, record sd_stop with queued moves in modes 0 and 1.
  - id: speedMasterMode
    statement: With mode 1 the speed of a line is that of its longest axis; with 0 it is the speed along the path.
    check: Time a line of (30000, 40000) at 10,000 pulses a second in both modes. It must take 5 s and 4 s.
  - id: softLimitStatus
    statement: A software limit's status is not 0 while the axis has touched that limit.
    check: Run into each limit and read the status.
  - id: slowDownInput
    statement: The SLD modes of an RM04PI in mode 1 are those of the related set_sld_mode, and sd_logic is the input's polarity.
    check: Switch SLD during a slow move in each mode.
  - id: monitorWidths
    statement: Monitors 0-14 have the widths and signs listed.
    check: Read each while turning backwards, and compare with the drive's display.
  - id: alarmNumbers
    statement: The card returns the drive's alarm number unchanged, in hex, with nothing in the upper word.
    check: Press the negative limit switch. The drive shows AL014, and the code must be 0x14.
  - id: busAlarms
    statement: Alarms 0x185 and 0x301-0x305, known from other ASDA buses, mean the same on DMCNET.
    check: Pull the ring's cable and read the drive's display.
  - id: pulseModuleErrors
    statement: The RM04PI alarm that the manual calls 299 is 0x299, and its motion error is one of the library's return codes.
    check: Send an arc of radius 0 to a module in mode 1, and read both codes.
  - id: linkStatus
    statement: On a healthy ring the master alarm and each node's error count are 0, and the connection status is 1.
    check: Read all three, pull a cable, and read them again.
  - id: identityObject
    statement: A device's identity comes from object 0x1018. The value is Delta's vendor ID.
    check: Compare get_devicetype's second output with an SDO read of 0x1018.
    value: 0x1dd
  - id: sdoReplyHead
    statement: The first three outputs of an SDO reply are the command byte, the object's index and its sub-index. The manual and the header disagree on them.
    check: Read object 0x2300 and print all outputs.
  - id: sdoFrame
    statement: get_canopen_ret gives the eight bytes of the last reply.
    check: Fill a long buffer with 0xAA, read object 0x2300, and see what changed.
  - id: broadcastSdo
    statement: The arrays of send_message3 have an entry for each of 12 nodes, and an index of 0 sends nothing.
    check: Put a read of 0x2300 in the second entry alone, and see which node answers.
  - id: interruptMask
    statement: The interrupt factor and status are masks with the causes in the manual's order, normal stop lowest. Reading the status clears it.
    check: Set factor 4 and see whether the interrupt comes at the end of acceleration or at the start of deceleration. Read the status twice.
  - id: servoOutputs
    statement: Bit n of a drive's output word is terminal DO(n+1).
    check: Force each output from the drive's panel and read the word.
  - id: stationPorts
    statement: A GE16 station has up to four ports each way, numbered from 0.
    check: Read object 0x623D, then read and write each port.
  - id: handwheelSlope
    statement: The unit of the handwheel's slope is unknown; programs pass 500 or 1000.
    check: Record the response to one click with each.
  - id: jogPanel
    statement: The jog modes mean what they do on the A02 card.
    check: Press each button in both modes.
  - id: analogOutputStatus
    statement: Bits 4 and 5 of an RM04DA's return code show overrange and hold on link loss.
    check: Switch each setting and read the code.
  - id: analogBandwidth
    statement: The RM04AD's conversion settings are frequencies in hertz.
    check: Feed a sine wave and find where it is damped by 3 dB.
  - id: calibrationStatus
    statement: An RM04AD's calibration status is 1 once the calibration has finished, and 0 before.
    check: Start a calibration and poll the status.
  - id: levelTableOrder
    statement: The first point of a compare table takes the lowest bit of the level table.
    check: Load two points with a level word of 1, and watch the output.
  - id: compareStatus
    statement: Bit 0 of the table channel's status is the level of its output.
    check: Read the status while switching the output by hand.
  - id: moduleMemory
    statement: An RM04PI's password is two words, and its user memory is read and written one word at a time.
    check: Fill a long buffer with a pattern, read one address, and see how many words changed.
  - id: debugFileFlag
    statement: The last argument of the debug file call is 1 to open the file and 0 to close it.
    check: Call it with each value and look at the file.
  - id: ddaRows
    statement: The card plays one DDA row in each cycle, and entry i moves node i + 1.
    check: Load 1000 rows that move the second entry only. Node 2 must move for one second.
  - id: guessedErrors
    statement: The meanings of codes 38, 75, 249 and 250, and the second meaning of 62, are read from their names.
    check: Read a port that a module lacks, and move an axis that is in alarm.
