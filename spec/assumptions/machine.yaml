# yaml-language-server: $schema=../schema/spec.schema.json
# What the machine layer takes for granted about timing, the link and the modules.
assumptions:
  - id: linkStatus
    statement: On a healthy ring the master alarm and each node's error count are 0, and the connection status is 1.
    otherwise: A healthy node's error count is steady, but not 0.
    check: Read all three, pull a cable, and read them again.
    matters: machine
    settable: true
  - id: sdoReplyHead
    statement: The first three outputs of an SDO reply are the command byte, the object's index and its sub-index. The manual and the header disagree on them.
    otherwise: They are the COB-ID, the command byte and the sub-index, much as one of Delta's demos labels them.
    check: Read object 0x2300 and print all outputs.
    matters: machine
    settable: true
  - id: interruptMask
    statement: The interrupt factor and status are masks with the causes in the manual's order, normal stop lowest. Reading the status clears it.
    otherwise: Each is the number of one cause, with normal stop as 1. The status is that of the last interrupt.
    check: Set factor 4 and see whether the interrupt comes at the end of acceleration or at the start of deceleration. Read the status twice.
    matters: machine
    settable: true
  - id: jogPanel
    statement: The jog modes mean what they do on the A02 card.
    otherwise: The two modes are the other way round.
    check: Press each button in both modes.
    matters: machine
    settable: true
  - id: levelTableOrder
    statement: The first point of a compare table takes the lowest bit of the level table.
    otherwise: The first point takes the highest bit of its word.
    check: Load two points with a level word of 1, and watch the output.
    matters: machine
    settable: true
  - id: busyFlagMs
    statement: An accepted move or homing shows in the stage or the counters within {value} ms. One program in the field waits 3000 ms.
    check: Start 1000 moves and homings, polling the stage without a pause, and note the longest wait.
    matters: machine
    settable: true
    value: 3000
    min: 0
    max: 60000
    integer: true
  - id: linkLossFailures
    statement: A node is lost once {value} exchanges with it have failed in a row. Fewer are noise.
    check: Log slave_error for an hour on a healthy ring, then pull a cable.
    matters: machine
    settable: true
    value: 3
    min: 1
    max: 1000
    integer: true
  - id: analogInputSettleMs
    statement: An RM04AD channel gives a true reading within {value} ms of being enabled or having its range changed, plus one period of its bandwidth for each averaged conversion.
    check: Change the range with a steady input, and record the readings.
    matters: machine
    settable: true
    value: 20
    min: 0
    max: 10000
    integer: true
  - id: lostLink
    statement: While a node's link is down, reads give the last values and commands answer 16 (28 for SDO). Its drive stops and turns its servo off. Digital outputs come back with the link; a dropped analog output comes back with a new value or a cleared error.
    otherwise: Commands other than SDO requests answer 0, and are lost.
    check: Pull a node's cable during a slow move, make each kind of call, and plug it in again.
    matters: machine
    settable: true
  - id: monitorLatencyMs
    statement: For {value} ms after set_monitor, get_monitor still gives the monitor chosen before.
    check: Switch between two monitors and poll in every cycle.
    matters: machine
    settable: true
    value: 10
    min: 0
    max: 10000
    integer: true
  - id: sdoChannel
    statement: send_message waits for the reply, and get_message reads the object unless the last reply was about it. send_message3 locks the channel for a cycle, and chokes it if a node does not answer.
    otherwise: send_message returns at once and locks the channel until the reply comes, which takes the simulator 3 ms. Until then, reads give the reply before.
    check: Poll the lock after each kind of request, with and without the node's cable.
    matters: machine
    settable: true
  - id: stageLagMs
    statement: After a start from rest, the stage still reads 0 for {value} ms while the counters already run.
    check: Start a move at full speed, and read the stage and the command in every cycle.
    matters: machine
    settable: true
    value: 0
    min: 0
    max: 10000
    integer: true
  - id: targetReachedLagMs
    statement: Status bit 10 is set {value} ms after the motor has settled on its command.
    check: Read the position and the status in every cycle at the end of a move.
    matters: machine
    settable: true
    value: 0
    min: 0
    max: 10000
    integer: true
  - id: linkCountResets
    statement: A node's error count is of the failures in a row, and falls back when an exchange succeeds.
    otherwise: The count only goes up, and wraps at 16 bits.
    check: Pull a cable, plug it in again and read slave_error.
    matters: machine
    settable: true
  - id: resetClearsOutputs
    statement: reset_card turns off the card's output pin, and the outputs of modules that were not told to hold them.
    otherwise: All outputs keep their levels.
    check: Switch on an output that drives nothing, reset the card and look at its lamp. Start the card again and read the output.
    matters: machine
    settable: true
