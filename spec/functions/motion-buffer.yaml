# yaml-language-server: $schema=../schema/spec.schema.json
title: The motion buffer
appliesTo: { since: 2018, evidence: library, lengthsFrom: sample, simulated: false }
functions:
  - symbol: _DMC_01_MotionBuf_Set_Crd_Parameters
    summary: Joins nodes into a coordinate system, and sets its limits. Call it before any segment.
    target: card
    evidence: sample
    simulated: true
    assumes: [motionBufferGeometry]
    params:
      - use: coordinateSystem
      - { c: AxisNum, name: axisCount, type: U16, min: 1, max: 12, doc: The number of axes. }
      - { c: AxisArray, name: nodes, type: U16*, dir: in, length: axisCount, min: 1, max: 32, doc: The node of each axis. Segments name an axis by its place here. }
      - { c: SycMaxVel, name: maxVelocity, type: I32, unit: pulse/s, doc: The top speed along any path. }
      - { c: SycMaxAcc, name: maxAcceleration, type: I32, unit: pulse/s², doc: The most acceleration along any path. }
      - { c: S_Curve_Time, name: smoothingTime, type: U16, unit: unknown, doc: "Probably in ms. Delta's demo passes 0, 1 and 20." }
      - { c: Max_IO_Advance_Time, name: maxOutputLead, type: U16, unit: unknown, doc: Probably how early an output may be switched. }
      - { c: SetOriginFlag, name: useOrigin, type: U16, flag: true, doc: True if the origin counts. }
      - { c: OriginPos, name: origin, type: I32*, dir: in, length: axisCount, unit: pulse, doc: A position for each axis. }

  - symbol: _DMC_01_MotionBuf_Get_Crd_Parameters
    summary: Gives the axes and limits of a coordinate system.
    target: card
    lengthsFrom: name
    params:
      - use: coordinateSystem
      - { c: AxisNum, name: axisCount, type: U16*, dir: out, length: 1, doc: The entries of the two lists that count. }
      - { c: AxisArray, name: nodes, type: U16*, dir: out, length: 12, doc: The node of each axis. }
      - { c: SycMaxVel, name: maxVelocity, type: I32*, dir: out, length: 1, unit: pulse/s, doc: The top speed along any path. }
      - { c: SycMaxAcc, name: maxAcceleration, type: I32*, dir: out, length: 1, unit: pulse/s², doc: The most acceleration along any path. }
      - { c: S_Curve_Time, name: smoothingTime, type: U16*, dir: out, length: 1, unit: unknown, doc: "Probably in ms. Delta's demo passes 0, 1 and 20." }
      - { c: Max_IO_Advance_Time, name: maxOutputLead, type: U16*, dir: out, length: 1, unit: unknown, doc: Probably how early an output may be switched. }
      - { c: SetOriginFlag, name: useOrigin, type: U16*, dir: out, length: 1, flag: true, doc: True if the origin counts. }
      - { c: OriginPos, name: origin, type: I32*, dir: out, length: 12, unit: pulse, doc: A position for each axis. }

  - symbol: _DMC_01_MotionBuf_Clear_Crd
    summary: Breaks a coordinate system up.
    target: card
    since: 2020
    params:
      - use: coordinateSystem
      - use: queue

  - symbol: _DMC_01_MotionBuf_Line_MultiAxis
    summary: Adds a line on all axes.
    target: card
    action: move
    evidence: sample
    simulated: true
    assumes: [motionBufferGeometry]
    params:
      - use: coordinateSystem
      - { c: TargetPosition, name: targets, type: I32*, dir: in, length: 12, fewest: 1, unit: pulse, doc: A distance or a position for each axis of the coordinate system. Entries beyond its axes are not read. }
      - use: segment
      - { c: AbsMode, name: positioning, type: U16, enum: Positioning }
      - use: queue

  - symbol: _DMC_01_MotionBuf_Line_MultiAxis_G00
    summary: Adds a rapid line on all axes. It takes no end speed.
    target: card
    action: move
    lengthsFrom: name
    params:
      - use: coordinateSystem
      - { c: TargetPosition, name: targets, type: I32*, dir: in, length: 12, fewest: 1, unit: pulse, doc: A distance or a position for each axis of the coordinate system. Entries beyond its axes are not read. }
      - use: rapidSegment
      - { c: AbsMode, name: positioning, type: U16, enum: Positioning }
      - use: queue

  - symbol: _DMC_01_MotionBuf_Line_MultiAxis2
    summary: Adds a line on chosen axes.
    target: card
    action: move
    since: 2020
    lengthsFrom: name
    params:
      - use: coordinateSystem
      - { c: AxisNum, name: axisCount, type: U16, min: 1, max: 12, doc: The number of axes. }
      - { c: Line_Axis, name: axes, type: U16*, dir: in, length: axisCount, doc: 'Probably places in the coordinate system, from 0.' }
      - { c: TargetPosition, name: targets, type: I32*, dir: in, length: axisCount, unit: pulse, doc: A distance or a position for each of them. }
      - use: segment
      - { c: AbsMode, name: positioning, type: U16, enum: Positioning }
      - use: queue

  - symbol: _DMC_01_MotionBuf_Line_MultiAxis2_G00
    summary: Adds a rapid line on chosen axes.
    target: card
    action: move
    since: 2020
    lengthsFrom: name
    params:
      - use: coordinateSystem
      - { c: AxisNum, name: axisCount, type: U16, min: 1, max: 12, doc: The number of axes. }
      - { c: Line_Axis, name: axes, type: U16*, dir: in, length: axisCount, doc: 'Probably places in the coordinate system, from 0.' }
      - { c: TargetPosition, name: targets, type: I32*, dir: in, length: axisCount, unit: pulse, doc: A distance or a position for each of them. }
      - use: rapidSegment
      - { c: AbsMode, name: positioning, type: U16, enum: Positioning }
      - use: queue

  - symbol: _DMC_01_MotionBuf_Arc_Radius
    summary: Adds an arc of a radius to an end point.
    target: card
    action: move
    evidence: sample
    simulated: true
    assumes: [motionBufferGeometry]
    params:
      - use: coordinateSystem
      - { c: Arc_Axis, name: axes, type: U16*, dir: in, length: 2, max: 11, doc: "The places of the arc's axes in the coordinate system, from 0." }
      - { c: Arc_TargetPosition, name: end, type: I32*, dir: in, length: 2, unit: pulse, doc: The end of the arc. }
      - { c: Radius, name: radius, type: I32, unit: pulse, doc: What its sign means is unknown. }
      - { c: CircleDir, name: direction, type: U16, enum: BufferArcDirection }
      - use: segment
      - { c: AbsMode, name: positioning, type: U16, enum: Positioning }
      - use: queue

  - symbol: _DMC_01_MotionBuf_Arc_CenterPos
    summary: Adds an arc round a centre to an end point.
    target: card
    action: move
    evidence: sample
    simulated: true
    assumes: [motionBufferGeometry]
    params:
      - use: coordinateSystem
      - { c: Arc_Axis, name: axes, type: U16*, dir: in, length: 2, max: 11, doc: "The places of the arc's axes in the coordinate system, from 0." }
      - { c: TargetPosition, name: end, type: I32*, dir: in, length: 2, unit: pulse, doc: The end of the arc. }
      - { c: CenterPos, name: center, type: I32*, dir: in, length: 2, unit: pulse, doc: 'Counted from the start of the segment, in an absolute one too.' }
      - { c: CircleDir, name: direction, type: U16, enum: BufferArcDirection }
      - use: segment
      - { c: AbsMode, name: positioning, type: U16, enum: Positioning }
      - use: queue

  - symbol: _DMC_01_MotionBuf_Arc_MidPos
    summary: Adds an arc through one point to another.
    target: card
    action: move
    since: 2020
    raw: true
    params:
      - use: coordinateSystem
      - { c: Arc_Axis, name: axes, type: U16*, dir: in, length: unknown, max: 11, doc: "The places of the arc's axes in the coordinate system, from 0." }
      - { c: Arc_TargetPosition, name: end, type: I32*, dir: in, length: unknown, unit: pulse, doc: The end of the arc. }
      - { c: Arc_MidTargetPosition, name: via, type: I32*, dir: in, length: unknown, unit: pulse, doc: A point on the arc. }
      - use: segment
      - { c: AbsMode, name: positioning, type: U16, enum: Positioning }
      - use: queue

  - symbol: _DMC_01_MotionBuf_Helix
    summary: Adds a helix.
    target: card
    action: move
    since: 2020
    evidence: sample
    simulated: true
    assumes: [motionBufferGeometry]
    params:
      - use: coordinateSystem
      - { c: Helix_Axis, name: axes, type: U16*, dir: in, length: 3, max: 11, doc: 'The places of the two turning axes and the rising one in the coordinate system, from 0.' }
      - { c: CenterPos, name: center, type: I32*, dir: in, length: 2, unit: pulse, doc: 'Counted from the start of the segment, in an absolute one too.' }
      - { c: Depth, name: depth, type: I32, unit: pulse, doc: 'The travel of the third axis, in an absolute segment too.' }
      - { c: Pitch, name: pitch, type: I32, unit: pulse, min: 1, doc: The travel of the third axis in one turn. }
      - { c: HelixDir, name: direction, type: I16, enum: BufferArcDirection, doc: Taken to be as in an arc. }
      - use: segment
      - { c: AbsMode, name: positioning, type: U16, enum: Positioning }
      - use: queue

  - symbol: _DMC_01_MotionBuf_MultiAxis_Arc1
    summary: Adds an arc through an angle round a centre, while other axes run a line.
    target: card
    action: move
    since: 2020
    raw: true
    params:
      - use: coordinateSystem
      - { c: FollowAxisNum, name: followerCount, type: U16, doc: The number of axes that travel along. }
      - { c: Axis_Array, name: axes, type: U16*, dir: in, length: unknown, doc: "Probably the arc's axes, then those that travel along." }
      - { c: CenterPos, name: center, type: I32*, dir: in, length: 2, unit: pulse, doc: 'Counted from the start of the segment, in an absolute one too.' }
      - { c: Angle, name: angle, type: F64, unit: unknown, doc: How far it turns. Which sign is clockwise is unknown. }
      - { c: CircleDir, name: direction, type: U16, enum: BufferArcDirection }
      - { c: Follow_TargetPosition, name: followerTargets, type: I32*, dir: in, length: followerCount, unit: pulse, doc: A distance or a position for each axis that travels along. }
      - use: segment
      - { c: SpeedMode, name: speedMode, type: U16, doc: Probably what the speed is measured along. Its values are unknown. }
      - { c: AbsMode, name: positioning, type: U16, enum: Positioning }
      - use: queue

  - symbol: _DMC_01_MotionBuf_MultiAxis_Arc2
    summary: Adds an arc through an angle to an end point, while other axes run a line.
    target: card
    action: move
    since: 2020
    raw: true
    params:
      - use: coordinateSystem
      - { c: FollowAxisNum, name: followerCount, type: U16, doc: The number of axes that travel along. }
      - { c: Axis_Array, name: axes, type: U16*, dir: in, length: unknown, doc: "Probably the arc's axes, then those that travel along." }
      - { c: Arc_TargetPosition, name: end, type: I32*, dir: in, length: 2, unit: pulse, doc: The end of the arc. }
      - { c: Angle, name: angle, type: F64, unit: unknown, doc: How far it turns. Which sign is clockwise is unknown. }
      - { c: CircleDir, name: direction, type: U16, enum: BufferArcDirection }
      - { c: Follow_TargetPosition, name: followerTargets, type: I32*, dir: in, length: followerCount, unit: pulse, doc: A distance or a position for each axis that travels along. }
      - use: segment
      - { c: SpeedMode, name: speedMode, type: U16, doc: Probably what the speed is measured along. Its values are unknown. }
      - { c: AbsMode, name: positioning, type: U16, enum: Positioning }
      - use: queue

  - symbol: _DMC_01_MotionBuf_MultiAxis_Arc3
    summary: Adds an arc round a centre to an end point, while other axes run a line.
    target: card
    action: move
    since: 2020
    raw: true
    params:
      - use: coordinateSystem
      - { c: FollowAxisNum, name: followerCount, type: U16, doc: The number of axes that travel along. }
      - { c: Axis_Array, name: axes, type: U16*, dir: in, length: unknown, doc: "Probably the arc's axes, then those that travel along." }
      - { c: Arc_TargetPosition, name: end, type: I32*, dir: in, length: 2, unit: pulse, doc: The end of the arc. }
      - { c: CenterPos, name: center, type: I32*, dir: in, length: 2, unit: pulse, doc: 'Counted from the start of the segment, in an absolute one too.' }
      - { c: CircleDir, name: direction, type: U16, enum: BufferArcDirection }
      - { c: Follow_TargetPosition, name: followerTargets, type: I32*, dir: in, length: followerCount, unit: pulse, doc: A distance or a position for each axis that travels along. }
      - use: segment
      - { c: SpeedMode, name: speedMode, type: U16, doc: Probably what the speed is measured along. Its values are unknown. }
      - { c: AbsMode, name: positioning, type: U16, enum: Positioning }
      - use: queue

  - symbol: _DMC_01_MotionBuf_MultiAxis_Arc4
    summary: Adds an arc through one point to another, while other axes run a line.
    target: card
    action: move
    since: 2020
    raw: true
    params:
      - use: coordinateSystem
      - { c: FollowAxisNum, name: followerCount, type: U16, doc: The number of axes that travel along. }
      - { c: Axis_Array, name: axes, type: U16*, dir: in, length: unknown, doc: "Probably the arc's axes, then those that travel along." }
      - { c: Arc_TargetPosition, name: end, type: I32*, dir: in, length: unknown, unit: pulse, doc: The end of the arc. }
      - { c: Arc_MidPosition, name: via, type: I32*, dir: in, length: unknown, unit: pulse, doc: A point on the arc. }
      - { c: Follow_TargetPosition, name: followerTargets, type: I32*, dir: in, length: followerCount, unit: pulse, doc: A distance or a position for each axis that travels along. }
      - use: segment
      - { c: SpeedMode, name: speedMode, type: U16, doc: Probably what the speed is measured along. Its values are unknown. }
      - { c: AbsMode, name: positioning, type: U16, enum: Positioning }
      - use: queue

  - symbol: _DMC_01_MotionBuf_Arc_follow
    summary: Adds an arc, with an axis that probably keeps a tool on its tangent.
    target: card
    action: move
    since: 2020
    lengthsFrom: name
    params:
      - use: coordinateSystem
      - { c: AxesNum, name: axisCount, type: U16, min: 1, max: 12, doc: The number of axes. }
      - { c: AxisArray, name: axes, type: U16*, dir: in, length: axisCount, doc: Whether these are nodes or places in the coordinate system is unknown. }
      - { c: ArcMode, name: arcMode, type: U16, doc: 'Probably which of centre, end and angle fix the arc. Its values are unknown.' }
      - { c: Arc_Axis_index, name: arcAxes, type: U16*, dir: in, length: 2, doc: Probably the places of the arc's two axes in the list. }
      - { c: master_axis_index, name: masterAxis, type: U16, doc: Probably a place in the list of axes. Its role is unknown. }
      - { c: CenterPoint, name: center, type: I32*, dir: in, length: 2, unit: pulse, doc: The centre of the arc. }
      - { c: EndPoint, name: end, type: I32*, dir: in, length: 2, unit: pulse, doc: The end of the arc. }
      - { c: Angle, name: angle, type: F64, unit: unknown, doc: How far it turns. Which sign is clockwise is unknown. }
      - { c: Dir, name: direction, type: U16, doc: Its values are unknown. }
      - use: segment
      - { c: AbsMode, name: positioning, type: U16, enum: Positioning }
      - use: queue

  - symbol: _DMC_01_MotionBuf_BufMove
    summary: Adds a move of an axis outside the coordinate system.
    target: card
    action: move
    evidence: sample
    simulated: true
    assumes: [motionBufferRunning]
    params:
      - use: coordinateSystem
      - { c: AxisNo, name: axisNode, type: U16, min: 1, max: 32, doc: The node of that axis. }
      - { c: Distance, name: target, type: I32, unit: pulse, doc: 'A distance or a position, as `positioning` says.' }
      - { c: TargetVel, name: velocity, type: I32, unit: pulse/s, min: 1, doc: Its top speed. }
      - { c: Acceleration, name: acceleration, type: I32, unit: pulse/s², min: 1, doc: Its acceleration. }
      - { c: AbsMode, name: positioning, type: U16, enum: Positioning }
      - { c: BufMove_Mode, name: mode, type: U16, doc: Delta's demo passes 0 and 1. What they do is unknown. }
      - use: queue

  - symbol: _DMC_01_MotionBuf_BufGear
    summary: Has an axis outside the coordinate system travel in step with the next segment.
    target: card
    action: move
    params:
      - use: coordinateSystem
      - { c: GearAxisNo, name: axisNode, type: U16, doc: Probably the node of that axis. }
      - { c: Distance, name: distance, type: I32, unit: pulse, doc: Its travel. }
      - use: queue

  - symbol: _DMC_01_MotionBuf_IOControl
    summary: Switches outputs when the path gets here. Their module must be active.
    target: card
    evidence: sample
    simulated: true
    assumes: [motionBufferRunning]
    params:
      - use: coordinateSystem
      - { c: IO_Control_Num, name: switchCount, type: U16, min: 1, doc: The number of outputs. }
      - { c: IO_Array, name: switches, type: IO_Set*, dir: in, length: switchCount }
      - use: queue

  - symbol: _DMC_01_MotionBuf_Advanced_IOControl
    summary: Switches outputs some time away from when the path gets here.
    target: card
    lengthsFrom: name
    params:
      - use: coordinateSystem
      - { c: IO_Control_Num, name: switchCount, type: U16, min: 1, doc: The number of outputs. }
      - { c: IO_Array, name: switches, type: IO_Set*, dir: in, length: switchCount }
      - { c: Time, name: time, type: U16, unit: unknown, doc: Probably how much earlier. }
      - { c: Mode, name: mode, type: U16, doc: Its values are unknown. }
      - use: queue

  - symbol: _DMC_01_MotionBuf_Delay
    summary: Adds a wait.
    target: card
    evidence: sample
    simulated: true
    assumes: [motionBufferRunning]
    params:
      - use: coordinateSystem
      - { c: DelayTime, name: time, type: F64, unit: unknown, min: 0, doc: Delta's demo starts with 1. }
      - use: queue

  - symbol: _DMC_01_MotionBuf_SoftLimit_On
    summary: Turns a software limit on when the path gets here.
    target: card
    params:
      - use: coordinateSystem
      - { c: CD_AxisNo, name: axis, type: U16, doc: 'Probably a place in the coordinate system, from 0.' }
      - { c: LimitType, name: limit, type: I16, doc: Probably which end it is. Its values are unknown. }
      - { c: Mode, name: mode, type: U16, doc: Its values are unknown. }
      - use: queue

  - symbol: _DMC_01_MotionBuf_SoftLimit_Off
    summary: Turns a software limit off when the path gets here.
    target: card
    params:
      - use: coordinateSystem
      - { c: CD_AxisNo, name: axis, type: U16, doc: 'Probably a place in the coordinate system, from 0.' }
      - { c: LimitType, name: limit, type: I16, doc: Probably which end it is. Its values are unknown. }
      - use: queue

  - symbol: _DMC_01_MotionBuf_SetUserSegNum
    summary: Tags the segments that are added from now on.
    target: card
    simulated: true
    assumes: [motionBufferRunning]
    params:
      - use: coordinateSystem
      - { c: SegNum, name: label, type: I32, doc: A number of your own. }
      - use: queue

  - symbol: _DMC_01_MotionBuf_GetUserSegNum
    summary: Gives the tag of the running segment.
    target: card
    evidence: sample
    simulated: true
    assumes: [motionBufferRunning]
    params:
      - use: coordinateSystem
      - { c: SegNum, name: label, type: I32*, dir: out, length: 1, doc: A number of your own. }
      - use: queue

  - symbol: _DMC_01_MotionBuf_Set_LookAhead_Parameters
    summary: Sets how fast corners and arcs are taken. Delta's demo calls it after the segments.
    target: card
    evidence: sample
    simulated: true
    assumes: [motionBufferJoints]
    params:
      - use: coordinateSystem
      - { c: RefSwerveSpd, name: cornerVelocity, type: I32, unit: pulse/s, min: 0, doc: The speed in a corner. }
      - { c: ArcSpdModify, name: slowInArcs, type: U16, doc: Probably 1 to lower the speed in tight arcs. }
      - { c: ArcRefSpeed, name: arcVelocity, type: I32, unit: pulse/s, min: 0, doc: Probably the speed allowed at `arcRadius`. }
      - { c: ArcRefRadius, name: arcRadius, type: I32, unit: pulse, min: 0, doc: The radius that goes with `arcVelocity`. }
      - use: queue

  - symbol: _DMC_01_MotionBuf_Start
    summary: Runs the segments of a queue.
    target: card
    action: move
    evidence: sample
    simulated: true
    assumes: [motionBufferRunning]
    params:
      - use: coordinateSystem
      - use: queue

  - symbol: _DMC_01_MotionBuf_Stop
    summary: Stops the segments of a queue.
    target: card
    evidence: sample
    simulated: true
    assumes: [motionBufferRunning]
    params:
      - use: coordinateSystem
      - use: queue
      - { c: Mode, name: mode, type: U16, doc: Delta's demo passes 0 and 1. Which is the gentle stop is unknown. }

  - symbol: _DMC_01_MotionBuf_Single_Step
    summary: Makes a queue run one segment at a time, or no longer.
    target: card
    params:
      - use: coordinateSystem
      - use: queue
      - { c: Enable, name: enabled, type: U16, flag: true, doc: True turns it on. }

  - symbol: _DMC_01_MotionBuf_Clear_Buffer
    summary: Drops the segments of a queue.
    target: card
    evidence: sample
    simulated: true
    assumes: [motionBufferRunning]
    params:
      - use: coordinateSystem
      - use: queue

  - symbol: _DMC_01_MotionBuf_Disable
    summary: Shuts a queue down.
    target: card
    since: 2020
    params:
      - use: coordinateSystem
      - use: queue

  - symbol: _DMC_01_MotionBuf_Set_Stop_Deceleration
    summary: Sets how hard the two stops brake.
    target: card
    evidence: sample
    simulated: true
    assumes: [motionBufferRunning]
    params:
      - use: coordinateSystem
      - { c: DecSmoothStop, name: smoothDeceleration, type: I32, unit: pulse/s², doc: That of the gentle stop. }
      - { c: DecAbruptStop, name: abruptDeceleration, type: I32, unit: pulse/s², doc: That of the hard stop. }

  - symbol: _DMC_01_MotionBuf_Get_Stop_Deceleration
    summary: Gives how hard the two stops brake.
    target: card
    evidence: sample
    simulated: true
    assumes: [motionBufferRunning]
    params:
      - use: coordinateSystem
      - { c: DecSmoothStop, name: smoothDeceleration, type: I32*, dir: out, length: 1, unit: pulse/s², doc: That of the gentle stop. }
      - { c: DecAbruptStop, name: abruptDeceleration, type: I32*, dir: out, length: 1, unit: pulse/s², doc: That of the hard stop. }

  - symbol: _DMC_01_MotionBuf_Feedrate_Override
    summary: Overrides the speed along the path.
    target: card
    params:
      - use: coordinateSystem
      - { c: SynVelRatio, name: ratio, type: F64, unit: unknown, doc: Whether full speed is 1 or 100 is unknown. }

  - symbol: _DMC_01_MotionBuf_Get_Feedrate_Override
    summary: Gives the override of the speed along the path.
    target: card
    since: 2020
    lengthsFrom: name
    params:
      - use: coordinateSystem
      - { c: SynVelRatio, name: ratio, type: F64*, dir: out, length: 1, unit: unknown, doc: Whether full speed is 1 or 100 is unknown. }

  - symbol: _DMC_01_MotionBuf_Get_Motion_Status
    summary: Gives the state of a queue.
    target: card
    evidence: sample
    simulated: true
    assumes: [motionBufferRunning]
    params:
      - use: coordinateSystem
      - { c: Status, name: status, type: U16*, dir: out, length: 1, doc: Its values are unknown. }
      - { c: MD_BlockNum, name: segments, type: I32*, dir: out, length: 1, doc: 'A count of segments, probably those that have run.' }
      - use: queue

  - symbol: _DMC_01_MotionBuf_Get_Remain_Buffer_Size
    summary: Gives the free places of a queue.
    target: card
    evidence: sample
    simulated: true
    assumes: [motionBufferEntries]
    params:
      - use: coordinateSystem
      - { c: RemainBufSize, name: places, type: I32*, dir: out, length: 1, doc: How many it has when empty is unknown. }
      - use: queue

  - symbol: _DMC_01_MotionBuf_Get_Position
    summary: Gives where the axes of a coordinate system are.
    target: card
    evidence: sample
    simulated: true
    assumes: [motionBufferGeometry]
    params:
      - use: coordinateSystem
      - { c: Now_Position, name: positions, type: I32*, dir: out, length: 12, unit: pulse, doc: 'One for each axis, probably from the origin. The rest are 0.' }
      - { c: Now_Position_org, name: machinePositions, type: I32*, dir: out, length: 12, unit: pulse, doc: 'The same, probably as the counters have them.' }

  - symbol: _DMC_01_MotionBuf_TargetPos
    summary: Gives the targets of a queue's axes.
    target: card
    since: 2020
    lengthsFrom: name
    declaredIn: cardLibrary
    onlyIn: cardLibrary
    params:
      - use: coordinateSystem
      - { c: Target_Position, name: targets, type: I32*, dir: out, length: 12, unit: pulse, doc: One for each axis. The rest are 0. }
      - use: queue

  - symbol: _DMC_01_MotionBuf_Get_Velocity
    summary: Gives the speed along the path.
    target: card
    evidence: sample
    simulated: true
    assumes: [motionBufferRunning]
    params:
      - use: coordinateSystem
      - { c: CurrentSpeed, name: velocity, type: I32*, dir: out, length: 1, unit: pulse/s, doc: The present speed. }

  - symbol: _DMC_01_MotionBuf_IOControl_Status
    summary: Lists the outputs that wait to be switched.
    target: card
    since: 2020
    raw: true
    declaredIn: cardLibrary
    onlyIn: cardLibrary
    params:
      - { c: IO_Control_Num, name: switchCount, type: U16*, dir: out, length: 1, doc: The number of outputs. }
      - { c: IO_Array, name: switches, type: IO_Set*, dir: out, length: unknown }

  - symbol: _DMC_01_MotionBuf_Set_G00_Check
    summary: Holds the path after a rapid line until its axes are near enough.
    target: card
    since: 2020
    raw: true
    params:
      - use: coordinateSystem
      - { c: Check_Time, name: time, type: U16, unit: unknown, doc: Probably how long the axes must stay within their ranges. }
      - { c: Error_Range, name: ranges, type: I32*, dir: in, length: unknown, unit: unknown, doc: Probably the error allowed on each axis. }
      - { c: Enable, name: enabled, type: U16, flag: true, doc: True turns it on. }

  - symbol: _DMC_01_MotionBuf_Get_G00_Check
    summary: Gives what the path waits for after a rapid line.
    target: card
    since: 2020
    raw: true
    params:
      - use: coordinateSystem
      - { c: Check_Time, name: time, type: U16*, dir: out, length: 1, unit: unknown, doc: Probably how long the axes must stay within their ranges. }
      - { c: Error_Range, name: ranges, type: I32*, dir: out, length: unknown, unit: unknown, doc: Probably the error allowed on each axis. }
      - { c: Enable, name: enabled, type: U16*, dir: out, length: 1, flag: true, doc: True while it is on. }

  - symbol: _DMC_01_MotionBuf_Get_G00_Check_Flag
    summary: Gives the state of the wait after a rapid line.
    target: card
    since: 2020
    lengthsFrom: name
    params:
      - use: coordinateSystem
      - { c: Check_G00_Flag, name: flag, type: U16*, dir: out, length: 1, doc: Its values are unknown. }

  - symbol: _DMC_01_MotionBuf_Get_G00_Check_match
    summary: Gives the positions at which the wait after a rapid line ended.
    target: card
    since: 2020
    raw: true
    params:
      - use: coordinateSystem
      - { c: feedback, name: positions, type: I32*, dir: out, length: unknown, unit: pulse, doc: Probably one for each axis. }
