# yaml-language-server: $schema=../schema/spec.schema.json
title: Moves by position, speed and time
appliesTo: { devices: any, since: 2017, evidence: library, lengthsFrom: sibling, simulated: false }
functions:
  - symbol: _DMC_01_Start_PVT
    summary: Passes points at given times and speeds.
    target: axis
    action: move
    params:
      - { c: Position, name: positions, type: F64*, dir: in, length: pointCount, unit: pulse, doc: The points. }
      - { c: Time, name: times, type: F64*, dir: in, length: pointCount, unit: unknown, doc: A time for each point. Whether it counts from the start or from the point before is unknown. }
      - { c: Velocity, name: velocities, type: F64*, dir: in, length: pointCount, unit: unknown, doc: The speed at each point. }
      - { c: MotionCnt, name: pointCount, type: I32, min: 1, doc: The number of points. }
      - { c: m_r_a, name: positioning, type: U16, enum: Positioning }

  - symbol: _DMC_01_Start_PVTComplete
    summary: Passes points at given times. The card works out the speeds between the ends.
    target: axis
    action: move
    params:
      - { c: Position, name: positions, type: F64*, dir: in, length: pointCount, unit: pulse, doc: The points. }
      - { c: Time, name: times, type: F64*, dir: in, length: pointCount, unit: unknown, doc: A time for each point. Whether it counts from the start or from the point before is unknown. }
      - { c: Str_Vel, name: startVelocity, type: F64, unit: unknown, doc: The speed at the first point. }
      - { c: End_Vel, name: endVelocity, type: F64, unit: unknown, doc: The speed at the last point. }
      - { c: MotionCnt, name: pointCount, type: I32, min: 1, doc: The number of points. }
      - { c: m_r_a, name: positioning, type: U16, enum: Positioning }

  - symbol: _DMC_01_Start_PVT_Enable
    summary: Probably releases the PVT moves of several axes in one cycle.
    target: card
    action: move
    since: 2020
    declaredIn: cardLibrary
    onlyIn: cardLibrary
    params:
      - { c: AxisNum, name: axisCount, type: U16, min: 1, max: 12, doc: The number of axes. }
      - { c: AxisArray, name: nodes, type: U16*, dir: in, length: axisCount, doc: Probably the node of each axis. }

  - symbol: _DMC_01_get_PVT_cnt
    summary: Counts the points of a PVT move.
    target: axis
    params:
      - { c: count, name: count, type: U32*, dir: out, length: 1, doc: Probably the number of the running one. }
