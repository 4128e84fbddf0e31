# yaml-language-server: $schema=../schema/spec.schema.json
# What the sources leave open about the card. Code reads each `value` from here.
assumptions:
  - id: addressRanges
    statement: Node IDs run from 1 to 32, the bits of the node table's first word, and slots from 0 to 3.
    check: Scan a ring with the highest ID that a device can be set to, and print all four words of the node table.
    matters: calls
  - id: statusBits
    statement: Status bit 4 shows input DI3, bit 6 a data error and bit 7 a trigger. Bit 11 and bits 16-31 are unused.
    check: Watch the raw status word while switching DI3.
    matters: calls
  - id: twoSegmentForms
    statement: The 2seg moves begin to change speed where the first segment ends. The 2seg2 moves have finished changing there.
    check: Record the speed of both forms with the same arguments.
    matters: calls
  - id: drivePositioning
    statement: The abs_rel argument of the drive's new-position move is 0 for absolute and 1 for relative, as its name and CiA 402 suggest.
    check: At position 5000, send 1000 with abs_rel 0. The axis must end at 1000.
    matters: calls
  - id: dwellMsPerCount
    statement: Each count of a dwell adds {value} ms.
    check: Record two moves with dwells of 100 and 200 between them, and compare the gaps.
    matters: calls
    value: 2
  - id: dwellBaseMs
    statement: A dwell lasts {value} ms more than its counts. A count of 0 lasts as long as a count of 1.
    check: Record the gaps for counts of 0, 1 and 2.
    matters: calls
    value: 2
  - id: feedOverrideScope
    statement: Feed override mode 0 changes the running move only.
    check: Queue two moves, override the first, and record the speed of the second.
    matters: calls
  - id: stopMode
    statement: The meaning of set_sd_mode's argument is unknown; the manual's example passes 1.
    check: On the card DLL alone, record sd_stop with queued moves in modes 0 and 1.
    matters: calls
  - id: speedMasterMode
    statement: With mode 1 the speed of a line is that of its longest axis; with 0 it is the speed along the path.
    check: Time a line of (30000, 40000) at 10,000 pulses a second in both modes. It must take 5 s and 4 s.
    matters: calls
  - id: slowDownInput
    statement: The SLD modes of an RM04PI in mode 1 are those of the related set_sld_mode, and sd_logic is the input's polarity.
    check: Switch SLD during a slow move in each mode.
    matters: calls
  - id: busAlarms
    statement: Alarms 0x185 and 0x301-0x305, known from other ASDA buses, mean the same on DMCNET.
    check: Pull the ring's cable and read the drive's display.
    matters: calls
  - id: pulseModuleErrors
    statement: The RM04PI alarm that the manual calls 299 is 0x299, and its motion error is one of the library's return codes.
    check: Send an arc of radius 0 to a module in mode 1, and read both codes.
    matters: calls
  - id: identityObject
    statement: A device's identity comes from object 0x1018, and is Delta's vendor ID, {value}.
    check: Compare get_devicetype's second output with an SDO read of 0x1018.
    matters: calls
    value: 0x1dd
  - id: sdoFrame
    statement: get_canopen_ret gives the eight bytes of the last reply.
    check: Fill a long buffer with 0xAA, read object 0x2300, and see what changed.
    matters: calls
  - id: broadcastSdo
    statement: The arrays of send_message3 have an entry for each of 12 nodes, and an index of 0 sends nothing.
    check: Put a read of 0x2300 in the second entry alone, and see which node answers.
    matters: calls
  - id: servoOutputs
    statement: Bit n of a drive's output word is terminal DO(n+1).
    check: Force each output from the drive's panel and read the word.
    matters: calls
  - id: stationPorts
    statement: A GE16 station has up to four ports each way, numbered from 0.
    check: Read object 0x623D, then read and write each port.
    matters: calls
  - id: handwheelSlope
    statement: The unit of the handwheel's slope is unknown; programs pass 500 or 1000.
    check: Record the response to one click with each.
    matters: calls
  - id: analogOutputStatus
    statement: Bits 4 and 5 of an RM04DA's return code show overrange and hold on link loss.
    check: Switch each setting and read the code.
    matters: calls
  - id: analogBandwidth
    statement: The RM04AD's conversion settings are frequencies in hertz.
    check: Feed a sine wave and find where it is damped by 3 dB.
    matters: calls
  - id: calibrationStatus
    statement: An RM04AD's calibration status is 1 once the calibration has finished, and 0 before.
    check: Start a calibration and poll the status.
    matters: calls
  - id: compareStatus
    statement: Bit 0 of the table channel's status is the level of its output.
    check: Read the status while switching the output by hand.
    matters: calls
  - id: moduleMemory
    statement: An RM04PI's password is two words, and its user memory is read and written one word at a time.
    check: Fill a long buffer with a pattern, read one address, and see how many words changed.
    matters: calls
  - id: debugFileFlag
    statement: The last argument of the debug file call is 1 to open the file and 0 to close it, as in Delta's demo.
    check: Call it with each value and look at the file.
    matters: calls
  - id: guessedErrors
    statement: The meanings of codes 38, 75, 249 and 250, and the second meaning of 62, are read from their names.
    check: Read a port that a module lacks, and move an axis that is in alarm.
    matters: calls
