# yaml-language-server: $schema=schema/spec.schema.json
# Runs of parameters that functions share through `use`.
groups:
  rampUp:
    - { c: StrVel, name: startVelocity, type: I32, unit: pulse/s, min: 0, atMost: maxVelocity, doc: The speed at which the move sets off. }
    - { c: MaxVel, name: maxVelocity, type: I32, unit: pulse/s, min: 1, doc: The top speed along the path. }
    - { c: Tacc, name: accelTime, type: F64, unit: s, min: 0, max: 1000, doc: The time from start speed to top speed. }
  ramp:
    - use: rampUp
    - { c: Tdec, name: decelTime, type: F64, unit: s, min: 0, max: 1000, doc: The time from top speed to the stop. }
  threeSpeeds:
    - { c: StrVel, name: startVelocity, type: I32, unit: pulse/s, min: 0, doc: The speed at which the move sets off. It may exceed the cruise speed. }
    - { c: ConstVel, name: cruiseVelocity, type: I32, unit: pulse/s, min: 1, doc: The speed between the two ramps. }
    - { c: EndVel, name: endVelocity, type: I32, unit: pulse/s, min: 0, doc: The speed on arrival. It may exceed the cruise speed. }
  phases:
    - { c: Tphase1, name: firstRampTime, type: F64, unit: s, min: 0, max: 1000, doc: The time from start speed to cruise speed. }
    - { c: Tphase2, name: secondRampTime, type: F64, unit: s, min: 0, max: 1000, doc: The time from cruise speed to end speed. }
  style:
    - { c: m_curve, name: curve, type: U16, enum: Curve }
    - { c: m_r_a, name: positioning, type: U16, enum: Positioning }
  v3Profile:
    - use: threeSpeeds
    - use: phases
    - use: style
  twoDistances:
    - { c: Dist, name: distance, type: I32, unit: pulse, doc: The length of the first segment. }
    - { c: Dist2, name: distance2, type: I32, unit: pulse, doc: The length of the second segment. It must have the sign of the first. }
  twoPositions:
    - { c: Dist, name: position, type: I32, unit: pulse, doc: Where the first segment ends. }
    - { c: Dist2, name: position2, type: I32, unit: pulse, doc: Where the second segment ends. It must lie further along. }
  twoSpeedRamp:
    - { c: StrVel, name: startVelocity, type: I32, unit: pulse/s, min: 0, atMost: maxVelocity, doc: The speed at which the move sets off. }
    - { c: MaxVel, name: maxVelocity, type: I32, unit: pulse/s, min: 1, doc: The top speed of the first segment. }
    - { c: MaxVel2, name: maxVelocity2, type: I32, unit: pulse/s, min: 1, doc: The top speed of the second segment. }
    - { c: Tacc, name: accelTime, type: F64, unit: s, min: 0, max: 1000, doc: The time from start speed to the first top speed. }
    - { c: Tsec, name: changeTime, type: F64, unit: s, min: 0, max: 1000, doc: The time from one top speed to the other. }
    - { c: Tdec, name: decelTime, type: F64, unit: s, min: 0, max: 1000, doc: The time from the second top speed to the stop. }
  speedChange:
    - { c: NewSpeed, name: velocity, type: I32, unit: pulse/s, min: 0, doc: The new top speed. }
    - { c: sec, name: changeTime, type: F64, unit: s, min: 0, max: 1000, doc: The time taken to reach it. }
  distanceXy:
    - { c: DisX, name: distanceX, type: I32, unit: pulse, doc: The travel of the first axis. }
    - { c: DisY, name: distanceY, type: I32, unit: pulse, doc: The travel of the second axis. }
  distanceXyz:
    - use: distanceXy
    - { c: DisZ, name: distanceZ, type: I32, unit: pulse, doc: The travel of the third axis. }
  positionXy:
    - { c: DisX, name: positionX, type: I32, unit: pulse, doc: Where the first axis ends. }
    - { c: DisY, name: positionY, type: I32, unit: pulse, doc: Where the second axis ends. }
  positionXyz:
    - use: positionXy
    - { c: DisZ, name: positionZ, type: I32, unit: pulse, doc: Where the third axis ends. }
  targetXy:
    - { c: DisX, name: targetX, type: I32, unit: pulse, doc: 'A distance or a position, as `positioning` says.' }
    - { c: DisY, name: targetY, type: I32, unit: pulse, doc: 'A distance or a position, as `positioning` says.' }
  center:
    - { c: Center_X, name: centerX, type: I32, unit: pulse, doc: A relative move counts the centre from its start. }
    - { c: Center_Y, name: centerY, type: I32, unit: pulse, doc: A relative move counts the centre from its start. }
  end:
    - { c: End_X, name: endX, type: I32, unit: pulse, doc: A relative move counts the end from its start. }
    - { c: End_Y, name: endY, type: I32, unit: pulse, doc: A relative move counts the end from its start. }
  angle:
    - { c: Angle, name: angle, type: F64, unit: degree, doc: 'Positive is clockwise, with X to the right and Y up.' }
  chordAngle: # Two points and a whole number of turns fix no centre; the library then returns garbage.
    - { c: Angle, name: angle, type: F64, unit: degree, notMultipleOf: 360, doc: 'Positive is clockwise, with X to the right and Y up.' }
  spiralToPoint:
    - { c: center_x, name: centerX, type: I32, unit: pulse, doc: 'The centre, on the first axis.' }
    - { c: center_y, name: centerY, type: I32, unit: pulse, doc: 'The centre, on the second axis.' }
    - { c: end_x, name: endX, type: I32, unit: pulse, doc: 'The end, on the first axis.' }
    - { c: end_y, name: endY, type: I32, unit: pulse, doc: 'The end, on the second axis.' }
    - { c: dir, name: direction, type: U16, enum: ArcDirection }
    - { c: circlenum, name: turns, type: U16, doc: Whole turns made before the last part of a turn., assumes: [spiralArguments] }
  helixRise:
    - { c: Depth, name: depth, type: I32, unit: pulse, doc: 'The travel of the third axis, with its sign.', assumes: [helixDepth] }
    - { c: Pitch, name: pitch, type: I32, unit: pulse, min: 1, doc: The travel of the third axis in one turn. }
  helix:
    - use: center
    - use: helixRise
    - { c: Dir, name: direction, type: I16, enum: HelixDirection }
  softLimits:
    - { c: PLimit, name: positive, type: I32, unit: pulse, doc: The highest position allowed. }
    - { c: NLimit, name: negative, type: I32, unit: pulse, atMost: positive, doc: The lowest position allowed. }
  parameterNumber:
    - { c: group, name: group, type: U16, max: 15, doc: The 1 of P1-44. }
    - { c: idx, name: index, type: U16, max: 255, doc: The 44 of P1-44. }
  sdoObject:
    - { c: Index, name: index, type: U16, doc: The object's index in the dictionary. }
    - { c: SubIdx, name: subIndex, type: U16, max: 255, doc: The entry within the object. }
  sdoReplyHead:
    - { c: Cmd, name: command, type: U16*, dir: out, length: 1, enum: SdoReply, assumes: [sdoReplyHead] }
    - { c: COBID, name: objectIndex, type: U16*, dir: out, length: 1, assumes: [sdoReplyHead], doc: The object that the reply is about. }
  sdoReplyBytes:
    - { c: Value0, name: byte0, type: U16*, dir: out, length: 1, doc: The lowest data byte. }
    - { c: Value1, name: byte1, type: U16*, dir: out, length: 1, doc: The second data byte. }
    - { c: Value2, name: byte2, type: U16*, dir: out, length: 1, doc: The third data byte. }
    - { c: Value3, name: byte3, type: U16*, dir: out, length: 1, doc: The highest data byte. }
  port:
    - { c: port, name: port, type: U16, max: 3, doc: A bank of 16 terminals. }
  channel:
    - { c: channelno, name: channel, type: U16, max: 3, doc: The channel of the module. }
  compareChannel:
    - { c: compare_channel, name: channel, type: U16, enum: CompareChannel }
  encoderChannel:
    - { c: compare_channel, name: encoder, type: U16, enum: CompareSource }
  panelAxes:
    - { c: NodeID, name: nodes, type: U16*, dir: in, length: 4, max: 32, doc: The node at each position of the axis selector; 0 where there is none. }
    - { c: SlotID, name: slots, type: U16*, dir: in, length: 4, max: 3, doc: The slot at each position of the axis selector. }
    - { c: enable, name: enabled, type: U16, flag: true, doc: True turns it on. }
  handwheel:
    - use: panelAxes
    - { c: pulser_ratio, name: pulsesPerClick, type: U16, enum: HandwheelPulses }
    - { c: ratio, name: ratios, type: U32*, dir: in, length: 4, doc: Motor turns for one turn of the handwheel. }
    - { c: slop, name: slopes, type: U32*, dir: in, length: 4, doc: How sharply each axis follows., assumes: [handwheelSlope] }
  follower:
    - { c: CompareChannel, name: encoder, type: U16, doc: Probably the number of the encoder input. }
    - { c: NodeID, name: node, type: U16, role: node }
    - { c: SlotID, name: slot, type: U16, role: slot }
    - { c: enable, name: enabled, type: U16, flag: true, doc: True turns it on. }
    - { c: pulser_ratio, name: pulsesPerClick, type: U16, unit: unknown, doc: Probably the pulses of one click. }
    - { c: ratio, name: ratio, type: U32, unit: unknown, doc: Probably how far the axis follows. }
    - { c: slop, name: slope, type: U32, unit: unknown, doc: Probably how sharply it follows. }
  followerOutputs:
    - { c: CompareChannel, name: encoder, type: U16*, dir: out, length: 1, doc: Probably the number of the encoder input. }
    - { c: NodeID, name: followerNode, type: U16*, dir: out, length: 1, doc: The node of the axis. }
    - { c: SlotID, name: followerSlot, type: U16*, dir: out, length: 1, doc: Its slot. }
    - { c: enable, name: enabled, type: U16*, dir: out, length: 1, flag: true, doc: True while it is on. }
    - { c: pulser_ratio, name: pulsesPerClick, type: U16*, dir: out, length: 1, unit: unknown, doc: Probably the pulses of one click. }
    - { c: ratio, name: ratio, type: U32*, dir: out, length: 1, unit: unknown, doc: Probably how far the axis follows. }
    - { c: slop, name: slope, type: U32*, dir: out, length: 1, unit: unknown, doc: Probably how sharply it follows. }
  coordinateSystem:
    - { c: TableNo, name: system, type: U16, doc: The number of the coordinate system. Delta's demo offers 0 to 6. }
  queue:
    - { c: FifoNo, name: queue, type: U16, doc: The number of its queue. Delta's demo offers 0 and 1. }
  rapidSegment:
    - { c: SynTargetVel, name: velocity, type: I32, unit: pulse/s, min: 1, doc: The speed along the path. }
    - { c: SynAcc, name: acceleration, type: I32, unit: pulse/s², min: 1, doc: The acceleration along the path. }
  segment:
    - { c: SynTargetVel, name: velocity, type: I32, unit: pulse/s, min: 1, doc: The speed along the path. }
    - { c: SynEndVel, name: endVelocity, type: I32, unit: pulse/s, min: 0, doc: The speed at its end. Delta's demo always passes 0. }
    - { c: SynAcc, name: acceleration, type: I32, unit: pulse/s², min: 1, doc: The acceleration along the path. }
  motionTable:
    - { c: TableNo, name: table, type: I16, min: 0, doc: The number of the table. A program in the field uses 0 and 1. }
