# yaml-language-server: $schema=../schema/spec.schema.json
# What is assumed of functions that the manual lacks, where headers and demos leave it open.
assumptions:
  - id: batchReads
    statement: A batch read takes 1 to 12 axes, and gives each what its single read would, all from one cycle. In the read of a whole module, a port that it lacks is 0.
    check: Read moving axes both ways in turn, with 1, 12 and 13 entries.
    matters: calls
  - id: cardIoWord
    statement: The card's own I/O is a word of 32 bits each way, whose bit 0 is the pin that the manual describes. An A01 or B01 may have no other points.
    check: Write 1 and 2 as words, and read the output back as a word, as a bit and at the pin.
    matters: calls
  - id: compareEnable
    statement: Both compare channels are enabled at power-on. A disabled one passes its points without firing, and still fires a single shot.
    check: Run past a table without the call, and again with the channel disabled for its first half.
    matters: calls
  - id: pulseInputPolarity
    statement: A polarity of 1 inverts the home or alarm input of a pulse module, as it does a limit input. An alarm input that is on shows as AL013, until it is off.
    check: Set each polarity to 0 and 1 with the switch open, and read the inputs and the alarm code.
    matters: calls
  - id: pitchTable
    statement: Pitch compensation draws straight lines between its points, keeps the nearest point's correction beyond them, and takes effect as the axis next moves. Direction 0 is positive travel, and its table is the single one. set_cam_table2 holds positions too. The position counter shows the correction, and the command counter does not. A move that ends before the first point answers 148.
    check: Load three points that are each 100 pulses off, move to and between and beyond them both ways, and read both counters.
    matters: calls
  - id: backlashTakeUp
    statement: At each reversal the motor runs the backlash further, in pulses, on a trapezoid whose three steps are cycles. The first move after enabling takes up nothing. The position counter shows the take-up, and the command counter does not.
    check: Set 100 pulses and steps of 10, move back and forth, and record both counters.
    matters: calls
  - id: motionBufferGeometry
    statement: In the motion buffer, a positive radius gives the short arc and a negative one the long. A helix with direction 1 turns counter-clockwise, as an arc does. With the origin flag, absolute coordinates count from the origin, and the position is read first in them and then as counters.
    check: Run a quarter circle with each sign of the radius, and a helix. Read the position with an origin of 1000.
    matters: calls
  - id: motionBufferRunning
    statement: A motion buffer's status is 1 while it runs and 0 otherwise, with the count of finished entries. Stop mode 0 is the smooth one. Both modes keep to the path and leave the rest for the next start, while any other stop empties the queue. A delay is in milliseconds. The path waits for an outside move in mode 1 only.
    check: Queue four slow lines, a delay of 100 and an outside move in each mode. Record the status through a stop in each mode and a new start.
    matters: calls
  - id: motionBufferJoints
    statement: Segments of the motion buffer join at their end speed, or at the corner speed once look-ahead is set. The simulator ignores the S-curve time and the arc speeds. It refuses to start a queue whose axes have left its beginning.
    check: Record the speed round a square and round a small circle, with and without look-ahead.
    matters: simulator
  - id: motionBufferEntries
    statement: A queue of the motion buffer holds {value} entries.
    check: Read the room left in an empty queue.
    matters: simulator
    value: 4096
  - id: ddaClearKeepsMode
    statement: clear_dda_data leaves DDA mode on, so rows that follow it within the same cycle are played with no gap.
    check: Play a slow table, clear it, and send new rows at once. The motor must go on.
