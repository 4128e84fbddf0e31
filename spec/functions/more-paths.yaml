# yaml-language-server: $schema=../schema/spec.schema.json
title: More paths
appliesTo: { devices: any, since: 2017, evidence: library, lengthsFrom: name, simulated: false }
functions:
  - symbol: _DMC_01_start_v3_sphere_xyz
    summary: Moves three axes on the circle through their start and two more points.
    target: axes
    action: move
    count: 3
    lengthsFrom: sibling
    params:
      - { c: pos1_x, name: firstX, type: I32, unit: pulse, doc: 'The first point, on the first axis.' }
      - { c: pos1_y, name: firstY, type: I32, unit: pulse, doc: 'The first point, on the second axis.' }
      - { c: pos1_z, name: firstZ, type: I32, unit: pulse, doc: 'The first point, on the third axis.' }
      - { c: pos2_x, name: secondX, type: I32, unit: pulse, doc: 'The second point, on the first axis.' }
      - { c: pos2_y, name: secondY, type: I32, unit: pulse, doc: 'The second point, on the second axis.' }
      - { c: pos2_z, name: secondZ, type: I32, unit: pulse, doc: 'The second point, on the third axis.' }
      - { c: StrVel, name: startVelocity, type: I32, unit: pulse/s, min: 0, doc: The speed at which the move sets off. }
      - { c: MaxVel, name: maxVelocity, type: I32, unit: pulse/s, min: 1, doc: The top speed. }
      - { c: EndVel, name: endVelocity, type: I32, unit: pulse/s, min: 0, doc: The speed on arrival. }
      - { c: Tacc, name: accelTime, type: F64, unit: s, min: 0, max: 1000, doc: The time from start speed to top speed. }
      - { c: Tdec, name: decelTime, type: F64, unit: s, min: 0, max: 1000, doc: The time from top speed to the end. }
      - use: style

  - symbol: _DMC_01_start_v3_msbrline_move
    summary: Moves up to 12 axes along two lines, rounding the corner between them.
    target: countedAxes
    action: move
    count: [2, 12]
    evidence: sample
    lengthsFrom: sample
    disputed: A C# binding in the field passes 18 arguments for the header's 19.
    params:
      - { c: ArcNodeBit, name: arcBits, type: U16, doc: Its meaning is unknown. Delta's demo passes 0. }
      - { c: DistArray, name: corner, type: I32*, dir: in, length: axisCount, unit: pulse, doc: 'Where the lines meet, for each axis.' }
      - { c: DistArray2, name: end, type: I32*, dir: in, length: axisCount, unit: pulse, doc: 'Where the second line ends, for each axis.' }
      - { c: Mode, name: mode, type: U16, doc: Probably a `CornerMode`. Delta's demo passes 0. }
      - { c: Parameter, name: size, type: F64, unit: unknown, doc: 'Probably the size of the rounding, as `mode` measures it.' }
      - { c: SpdRatio, name: speedRatio, type: F64, doc: Its meaning is unknown. Delta's demo passes 1. }
      - { c: Angle1, name: angle1, type: F64, doc: Its meaning is unknown. Delta's demo passes 0. }
      - { c: Angle2, name: angle2, type: F64, doc: Its meaning is unknown. Delta's demo passes 0. }
      - use: v3Profile

  - symbol: _DMC_01_multi_table_V3_move
    summary: Runs a chain of moves on one axis, with a speed and a ramp for each.
    target: card
    action: move
    params:
      - { c: MotionNum, name: moveCount, type: U16, min: 1, doc: The number of moves. }
      - { c: NodeID, name: node, type: U16, role: node }
      - { c: SlotID, name: slot, type: U16, role: slot }
      - { c: Dist, name: targets, type: I32*, dir: in, length: moveCount, unit: pulse, doc: 'Distances or positions, as `positioning` says.' }
      - { c: StrVel, name: startVelocity, type: I32, unit: pulse/s, min: 0, doc: The speed at which the move sets off. }
      - { c: ConstVel, name: cruiseVelocities, type: I32*, dir: in, length: moveCount, unit: pulse/s, min: 1, doc: The speed of each move. }
      - { c: EndVel, name: endVelocity, type: I32, unit: pulse/s, min: 0, doc: The speed on arrival. }
      - { c: Tphase, name: rampTimes, type: F64*, dir: in, length: moveCount, unit: s, min: 0, max: 1000, doc: The time that each takes to reach its speed. }
      - { c: Tdec, name: decelTime, type: F64, unit: s, min: 0, max: 1000, doc: The time from top speed to the end. }
      - use: style

  - symbol: _DMC_01_start_v3_multi_axes_arc
    summary: Turns through an angle round a centre, on more than two axes too.
    target: countedAxes
    action: move
    count: [2, 12]
    params:
      - { c: Center_X, name: centerX, type: I32, unit: pulse, doc: 'The centre, on the first axis.' }
      - { c: Center_Y, name: centerY, type: I32, unit: pulse, doc: 'The centre, on the second axis.' }
      - { c: Angle, name: angle, type: F64, unit: unknown, doc: How far it turns. Which sign is clockwise is unknown. }
      - use: v3Profile

  - symbol: _DMC_01_start_prov_multi_axes_arc
    summary: Takes what `startV3MultiAxesArc` takes. What else it does is unknown.
    target: countedAxes
    action: move
    count: [2, 12]
    params:
      - { c: Center_X, name: centerX, type: I32, unit: pulse, doc: 'The centre, on the first axis.' }
      - { c: Center_Y, name: centerY, type: I32, unit: pulse, doc: 'The centre, on the second axis.' }
      - { c: Angle, name: angle, type: F64, unit: unknown, doc: How far it turns. Which sign is clockwise is unknown. }
      - use: v3Profile

  - symbol: _DMC_01_start_v3_heli_multi_axes_move
    summary: Winds a helix on three axes while the others run a line.
    target: countedAxes
    action: move
    count: [2, 12]
    raw: true
    params:
      - { c: Center_X, name: centerX, type: I32, unit: pulse, doc: 'The centre, on the first axis.' }
      - { c: Center_Y, name: centerY, type: I32, unit: pulse, doc: 'The centre, on the second axis.' }
      - { c: Dist, name: targets, type: I32*, dir: in, length: unknown, unit: pulse, doc: Probably a distance or a position for each of the others. }
      - { c: Depth, name: depth, type: I32, unit: pulse, doc: The travel of the third axis. }
      - { c: Pitch, name: pitch, type: I32, unit: pulse, doc: The travel of the third axis in one turn. }
      - { c: Dir, name: direction, type: I16, doc: Its values are unknown. }
      - use: v3Profile

  - symbol: _DMC_01_start_multiarc
    summary: Turns an arc or winds a helix, on axes that are picked by masks.
    target: card
    action: move
    count: [2, 12]
    raw: true
    params:
      - { c: AxesNum, name: axisCount, type: U16, role: count }
      - { c: NodeID, name: nodes, type: U16*, role: node }
      - { c: SlotID, name: slots, type: U16*, role: slot }
      - { c: ArcBit, name: arcBits, type: U16, doc: Probably a mask of the two turning axes. }
      - { c: HelixBit, name: helixBits, type: U16, doc: Probably a mask of the rising axis. }
      - { c: ArcMode, name: arcMode, type: U16, doc: 'Probably which of centre, end and angle fix the arc. Its values are unknown.' }
      - { c: CenterPoint, name: center, type: I32*, dir: in, length: unknown, unit: pulse, doc: The centre of the arc. }
      - { c: EndPoint, name: end, type: I32*, dir: in, length: unknown, unit: pulse, doc: The end of the arc. }
      - { c: Angle, name: angle, type: F64, unit: unknown, doc: How far it turns. Which sign is clockwise is unknown. }
      - use: threeSpeeds
      - { c: Tacc, name: accelTime, type: F64, unit: s, min: 0, max: 1000, doc: The time from start speed to top speed. }
      - { c: Tdec, name: decelTime, type: F64, unit: s, min: 0, max: 1000, doc: The time from top speed to the end. }
      - { c: Curve_mode, name: curve, type: U16, doc: Probably 1 for straight ramps and 2 for S-curves. }
      - { c: AbsMode, name: positioning, type: U16, doc: Probably 0 for distances and 1 for positions. }

  - symbol: _DMC_01_Start_Multi_Arc
    summary: Turns an arc on two axes while the others run a line.
    target: card
    action: move
    count: [2, 12]
    since: 2020
    raw: true
    params:
      - { c: AxesNum, name: axisCount, type: U16, role: count }
      - { c: AxisArray, name: nodes, type: U16*, role: node }
      - { c: SlotID, name: slots, type: U16*, role: slot }
      - { c: DistArray, name: targets, type: I32*, dir: in, length: axisCount, unit: pulse, doc: A distance or a position for each axis. }
      - { c: SpeedMode, name: speedMode, type: U16, doc: Probably what the speed is measured along. Its values are unknown. }
      - { c: ArcMode, name: arcMode, type: U16, doc: 'Probably which of centre, end and angle fix the arc. Its values are unknown.' }
      - { c: Axis_index, name: arcAxes, type: U16*, dir: in, length: unknown, doc: Probably the places of the arc's two axes in the list. }
      - { c: CenterPoint, name: center, type: I32*, dir: in, length: 2, unit: pulse, doc: The centre of the arc. }
      - { c: EndPoint, name: end, type: I32*, dir: in, length: 2, unit: pulse, doc: The end of the arc. }
      - { c: Angle, name: angle, type: F64, unit: unknown, doc: How far it turns. Which sign is clockwise is unknown. }
      - { c: Dir, name: direction, type: U16, doc: Its values are unknown. }
      - use: threeSpeeds
      - { c: Tacc, name: accelTime, type: F64, unit: s, min: 0, max: 1000, doc: The time from start speed to top speed. }
      - { c: Tdec, name: decelTime, type: F64, unit: s, min: 0, max: 1000, doc: The time from top speed to the end. }
      - { c: Curve_mode, name: curve, type: U16, doc: Probably 1 for straight ramps and 2 for S-curves. }
      - { c: AbsMode, name: positioning, type: U16, doc: Probably 0 for distances and 1 for positions. }

  - symbol: _DMC_01_Start_Arc_follow
    summary: Turns an arc, with an axis that probably keeps a tool on its tangent.
    target: card
    action: move
    count: [2, 12]
    since: 2020
    params:
      - { c: AxesNum, name: axisCount, type: U16, role: count }
      - { c: AxisArray, name: nodes, type: U16*, role: node }
      - { c: SlotID, name: slots, type: U16*, role: slot }
      - { c: ArcMode, name: arcMode, type: U16, doc: 'Probably which of centre, end and angle fix the arc. Its values are unknown.' }
      - { c: Arc_Axis_index, name: arcAxes, type: U16*, dir: in, length: 2, doc: Probably the places of the arc's two axes in the list. }
      - { c: master_axis_index, name: masterAxis, type: U16, doc: Probably a place in the list of axes. Its role is unknown. }
      - { c: CenterPoint, name: center, type: I32*, dir: in, length: 2, unit: pulse, doc: The centre of the arc. }
      - { c: EndPoint, name: end, type: I32*, dir: in, length: 2, unit: pulse, doc: The end of the arc. }
      - { c: Angle, name: angle, type: F64, unit: unknown, doc: How far it turns. Which sign is clockwise is unknown. }
      - { c: Dir, name: direction, type: U16, doc: Its values are unknown. }
      - use: threeSpeeds
      - { c: Tacc, name: accelTime, type: F64, unit: s, min: 0, max: 1000, doc: The time from start speed to top speed. }
      - { c: Tdec, name: decelTime, type: F64, unit: s, min: 0, max: 1000, doc: The time from top speed to the end. }
      - { c: Curve_mode, name: curve, type: U16, doc: Probably 1 for straight ramps and 2 for S-curves. }
      - { c: AbsMode, name: positioning, type: U16, doc: Probably 0 for distances and 1 for positions. }

  - symbol: _DMC_01_Start_Move_Spiral_Circle
    summary: Winds through an angle round a centre, and probably closes with a whole circle.
    target: axes
    action: move
    count: 2
    since: 2018
    params:
      - { c: center_x, name: centerX, type: I32, unit: pulse, doc: 'The centre, on the first axis.' }
      - { c: center_y, name: centerY, type: I32, unit: pulse, doc: 'The centre, on the second axis.' }
      - { c: spiral_interval, name: interval, type: I32, unit: pulse, doc: How much the radius grows in each turn. }
      - { c: spiral_angle, name: angle, type: U32, unit: unknown, doc: How far it winds. }
      - { c: StrVel, name: startVelocity, type: I32, unit: pulse/s, min: 0, doc: The speed at which the move sets off. }
      - { c: MaxVel, name: maxVelocity, type: I32, unit: pulse/s, min: 1, doc: The top speed. }
      - { c: EndVel, name: endVelocity, type: I32, unit: pulse/s, min: 0, doc: The speed on arrival. }
      - { c: Tacc, name: accelTime, type: F64, unit: s, min: 0, max: 1000, doc: The time from start speed to top speed. }
      - { c: Tdec, name: decelTime, type: F64, unit: s, min: 0, max: 1000, doc: The time from top speed to the end. }
      - { c: Curve_mode, name: curve, type: I16, doc: Probably 1 for straight ramps and 2 for S-curves. }
      - { c: m_r_a, name: positioning, type: I16, enum: Positioning }

  - symbol: _DMC_01_Start_Move_Spiral2_Circle
    summary: Winds round a centre to an end point, and probably closes with a whole circle.
    target: axes
    action: move
    count: 2
    since: 2018
    params:
      - { c: center_x, name: centerX, type: I32, unit: pulse, doc: 'The centre, on the first axis.' }
      - { c: center_y, name: centerY, type: I32, unit: pulse, doc: 'The centre, on the second axis.' }
      - { c: end_x, name: endX, type: I32, unit: pulse, doc: 'The end, on the first axis.' }
      - { c: end_y, name: endY, type: I32, unit: pulse, doc: 'The end, on the second axis.' }
      - { c: dir, name: direction, type: U16, doc: Its values are unknown. }
      - { c: circlenum, name: turns, type: U16, doc: The number of turns. }
      - { c: StrVel, name: startVelocity, type: I32, unit: pulse/s, min: 0, doc: The speed at which the move sets off. }
      - { c: MaxVel, name: maxVelocity, type: I32, unit: pulse/s, min: 1, doc: The top speed. }
      - { c: EndVel, name: endVelocity, type: I32, unit: pulse/s, min: 0, doc: The speed on arrival. }
      - { c: Tacc, name: accelTime, type: F64, unit: s, min: 0, max: 1000, doc: The time from start speed to top speed. }
      - { c: Tdec, name: decelTime, type: F64, unit: s, min: 0, max: 1000, doc: The time from top speed to the end. }
      - { c: Curve_mode, name: curve, type: I16, doc: Probably 1 for straight ramps and 2 for S-curves. }
      - { c: m_r_a, name: positioning, type: I16, enum: Positioning }

  - symbol: _misc_app_get_ellipse_para
    summary: Works out a centre and a radius from three points. They are not always those of the circle through them.
    target: none
    params:
      - { c: x0, name: x0, type: F64, doc: The first point's X. }
      - { c: y0, name: y0, type: F64, doc: The first point's Y. }
      - { c: x1, name: x1, type: F64, doc: The second point's X. }
      - { c: y1, name: y1, type: F64, doc: The second point's Y. }
      - { c: x2, name: x2, type: F64, doc: The third point's X. }
      - { c: y2, name: y2, type: F64, doc: The third point's Y. }
      - { c: center_x, name: centerX, type: F64*, dir: out, length: 1, doc: The centre's X. }
      - { c: center_y, name: centerY, type: F64*, dir: out, length: 1, doc: The centre's Y. }
      - { c: radius, name: radius, type: F64*, dir: out, length: 1, doc: In the unit of the points. }

  - symbol: _misc_app_get_spiral_endpoint
    summary: Works out where a spiral ends.
    target: none
    since: 2020
    declaredIn: cardLibrary
    onlyIn: cardLibrary
    params:
      - { c: start_X, name: startX, type: I32, unit: pulse, doc: The start's X. }
      - { c: start_Y, name: startY, type: I32, unit: pulse, doc: The start's Y. }
      - { c: center_X, name: centerX, type: I32, unit: pulse, doc: The centre's X. }
      - { c: center_Y, name: centerY, type: I32, unit: pulse, doc: The centre's Y. }
      - { c: spiral_interval, name: interval, type: I32, unit: pulse, doc: How much the radius grows in each turn. }
      - { c: spiral_angle, name: angle, type: I32, unit: unknown, doc: How far it winds. }
      - { c: end_x, name: endX, type: I32*, dir: out, length: 1, unit: pulse, doc: The end's X. }
      - { c: end_y, name: endY, type: I32*, dir: out, length: 1, unit: pulse, doc: The end's Y. }
