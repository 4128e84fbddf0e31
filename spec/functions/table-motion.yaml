# yaml-language-server: $schema=../schema/spec.schema.json
title: Table motion
appliesTo: { devices: any, since: 2017, evidence: library, lengthsFrom: name, simulated: false }
functions:
  - symbol: _DMC_01_start_tablemotion
    summary: Loads points that are passed at one speed. The sources differ on whether it also starts them.
    target: axes
    action: move
    count: [1, 12]
    evidence: field
    params:
      - use: motionTable
      - { c: PositionData, name: positions, type: I32*, dir: in, length: pointCount, times: axisCount, unit: pulse, doc: 'Point by point, an entry for each axis. Whether they are absolute is unknown.' }
      - { c: DataSize, name: pointCount, type: I32, min: 1, doc: The number of points. }
      - { c: AxisNum, name: axisCount, type: I16, role: count }
      - { c: MaxVel, name: maxVelocity, type: I32, unit: pulse/s, min: 1, doc: The top speed. }
      - { c: Tacc_Tdec, name: rampTime, type: F64, unit: s, min: 0, max: 1000, doc: The time of both ramps. }
      - { c: AMFNum, name: filterStages, type: U16, doc: 'The stages of the smoothing filter. The sources allow 1 and 2, and differ on 0.' }
      - { c: cycle, name: cycles, type: U16, doc: 'How often it runs. Unless this is 1, the path must end at its start.' }
      - { c: Motion_No, name: labels, type: U32*, dir: in, length: pointCount, doc: A number of your own for each point. }
      - { c: IOCtl, name: outputs, type: I32*, dir: in, length: pointCount, doc: "For each point, probably a mask of the table's four outputs." }

  - symbol: _DMC_01_start_tablemotion2
    summary: Loads points with a speed for each.
    target: axes
    action: move
    count: [1, 12]
    params:
      - use: motionTable
      - { c: PositionData, name: positions, type: I32*, dir: in, length: pointCount, times: axisCount, unit: pulse, doc: 'Point by point, an entry for each axis. Whether they are absolute is unknown.' }
      - { c: MaxVelocity, name: velocities, type: I32*, dir: in, length: pointCount, unit: pulse/s, doc: The speed at each point. }
      - { c: DataSize, name: pointCount, type: I32, min: 1, doc: The number of points. }
      - { c: AxisNum, name: axisCount, type: I16, role: count }
      - { c: Tacc_Tdec, name: rampTime, type: F64, unit: s, min: 0, max: 1000, doc: The time of both ramps. }
      - { c: AMFNum, name: filterStages, type: U16, doc: 'The stages of the smoothing filter. The sources allow 1 and 2, and differ on 0.' }
      - { c: cycle, name: cycles, type: U16, doc: 'How often it runs. Unless this is 1, the path must end at its start.' }
      - { c: Motion_No, name: labels, type: U32*, dir: in, length: pointCount, doc: A number of your own for each point. }
      - { c: IOCtl, name: outputs, type: I32*, dir: in, length: pointCount, doc: "For each point, probably a mask of the table's four outputs." }

  - symbol: _DMC_01_start_tablemotion3
    summary: Loads points with a speed, an arc mark and a wait for each.
    target: axes
    action: move
    count: [1, 12]
    since: 2018
    raw: true
    disputed: A C# binding in the field passes 15 arguments for the header's 17.
    params:
      - use: motionTable
      - { c: PositionData, name: positions, type: I32*, dir: in, length: pointCount, times: axisCount, unit: pulse, doc: 'Point by point, an entry for each axis. Whether they are absolute is unknown.' }
      - { c: Ref_Absolute_Pos, name: reference, type: I32*, dir: in, length: unknown, unit: pulse, doc: Probably a position for each axis. }
      - { c: MaxVelocity, name: velocities, type: I32*, dir: in, length: pointCount, unit: pulse/s, doc: The speed at each point. }
      - { c: DataSize, name: pointCount, type: I32, min: 1, doc: The number of points. }
      - { c: AxisNum, name: axisCount, type: I16, role: count }
      - { c: Tacc_Tdec, name: rampTime, type: F64, unit: s, min: 0, max: 1000, doc: The time of both ramps. }
      - { c: AMFNum, name: filterStages, type: U16, doc: 'The stages of the smoothing filter. The sources allow 1 and 2, and differ on 0.' }
      - { c: cycle, name: cycles, type: U16, doc: 'How often it runs. Unless this is 1, the path must end at its start.' }
      - { c: ArcBit, name: arcBits, type: U32*, dir: in, length: pointCount, doc: Marks the points of arcs. Its values are unknown. }
      - { c: Motion_No, name: labels, type: U32*, dir: in, length: pointCount, doc: A number of your own for each point. }
      - { c: Delay_CycleCount, name: delays, type: F64*, dir: in, length: pointCount, doc: Probably the cycles to wait at each point. }
      - { c: Abs_Mode, name: positioning, type: U16, doc: Probably 0 for distances and 1 for positions. }
      - { c: IOCtl, name: outputs, type: I32*, dir: in, length: pointCount, doc: "For each point, probably a mask of the table's four outputs." }

  - symbol: _DMC_01_start_tablemotion_cyclemode
    summary: Probably starts the points that were loaded.
    target: card
    action: move
    params:
      - use: motionTable

  - symbol: _DMC_01_start_tablemotion_buffer
    summary: Feeds a running table with points that are passed at one speed.
    target: axes
    action: move
    count: [1, 12]
    params:
      - use: motionTable
      - { c: PositionData, name: positions, type: I32*, dir: in, length: pointCount, times: axisCount, unit: pulse, doc: 'Point by point, an entry for each axis. Whether they are absolute is unknown.' }
      - { c: DataSize, name: pointCount, type: I32, min: 1, doc: The number of points. }
      - { c: AxisNum, name: axisCount, type: I16, role: count }
      - { c: MaxVel, name: maxVelocity, type: I32, unit: pulse/s, min: 1, doc: The top speed. }
      - { c: Tacc_Tdec, name: rampTime, type: F64, unit: s, min: 0, max: 1000, doc: The time of both ramps. }
      - { c: Single_Step_Enable, name: singleStep, type: U16, flag: true, doc: True runs one point at a time. }
      - { c: Motion_No, name: labels, type: U32*, dir: in, length: pointCount, doc: A number of your own for each point. }
      - { c: AMFNum, name: filterStages, type: U16, doc: 'The stages of the smoothing filter. The sources allow 1 and 2, and differ on 0.' }
      - { c: IOCtl, name: outputs, type: I32*, dir: in, length: pointCount, doc: "For each point, probably a mask of the table's four outputs." }

  - symbol: _DMC_01_start_tablemotion_buffer2
    summary: Feeds a running table with points and a speed for each.
    target: axes
    action: move
    count: [1, 12]
    params:
      - use: motionTable
      - { c: PositionData, name: positions, type: I32*, dir: in, length: pointCount, times: axisCount, unit: pulse, doc: 'Point by point, an entry for each axis. Whether they are absolute is unknown.' }
      - { c: MaxVelocity, name: velocities, type: I32*, dir: in, length: pointCount, unit: pulse/s, doc: The speed at each point. }
      - { c: DataSize, name: pointCount, type: I32, min: 1, doc: The number of points. }
      - { c: AxisNum, name: axisCount, type: I16, role: count }
      - { c: Tacc_Tdec, name: rampTime, type: F64, unit: s, min: 0, max: 1000, doc: The time of both ramps. }
      - { c: Single_Step_Enable, name: singleStep, type: U16, flag: true, doc: True runs one point at a time. }
      - { c: Motion_No, name: labels, type: U32*, dir: in, length: pointCount, doc: A number of your own for each point. }
      - { c: AMFNum, name: filterStages, type: U16, doc: 'The stages of the smoothing filter. The sources allow 1 and 2, and differ on 0.' }
      - { c: IOCtl, name: outputs, type: I32*, dir: in, length: pointCount, doc: "For each point, probably a mask of the table's four outputs." }

  - symbol: _DMC_01_start_tablemotion_buffer3
    summary: Feeds a running table with points, and a speed, an arc mark and a wait for each.
    target: axes
    action: move
    count: [1, 12]
    since: 2018
    raw: true
    params:
      - use: motionTable
      - { c: PositionData, name: positions, type: I32*, dir: in, length: pointCount, times: axisCount, unit: pulse, doc: 'Point by point, an entry for each axis. Whether they are absolute is unknown.' }
      - { c: Ref_Absolute_Pos, name: reference, type: I32*, dir: in, length: unknown, unit: pulse, doc: Probably a position for each axis. }
      - { c: MaxVelocity, name: velocities, type: I32*, dir: in, length: pointCount, unit: pulse/s, doc: The speed at each point. }
      - { c: DataSize, name: pointCount, type: I32, min: 1, doc: The number of points. }
      - { c: AxisNum, name: axisCount, type: I16, role: count }
      - { c: Tacc_Tdec, name: rampTime, type: F64, unit: s, min: 0, max: 1000, doc: The time of both ramps. }
      - { c: Single_Step_Enable, name: singleStep, type: U16, flag: true, doc: True runs one point at a time. }
      - { c: ArcBit, name: arcBits, type: U32*, dir: in, length: pointCount, doc: Marks the points of arcs. Its values are unknown. }
      - { c: Motion_No, name: labels, type: U32*, dir: in, length: pointCount, doc: A number of your own for each point. }
      - { c: Delay_CycleCount, name: delays, type: F64*, dir: in, length: pointCount, doc: Probably the cycles to wait at each point. }
      - { c: AMFNum, name: filterStages, type: U16, doc: 'The stages of the smoothing filter. The sources allow 1 and 2, and differ on 0.' }
      - { c: Abs_Mode, name: positioning, type: U16, doc: Probably 0 for distances and 1 for positions. }
      - { c: IOCtl, name: outputs, type: I32*, dir: in, length: pointCount, doc: "For each point, probably a mask of the table's four outputs." }

  - symbol: _DMC_01_start_tablemotion_profile_planning
    summary: Loads points whose speeds the library works out.
    target: axes
    count: [1, 12]
    raw: true
    params:
      - use: motionTable
      - { c: AccDec, name: accelerations, type: I32*, dir: in, length: unknown, unit: unknown, doc: Whether there is one for each axis or each point is unknown. }
      - { c: PositionData, name: positions, type: I32*, dir: in, length: pointCount, times: axisCount, unit: pulse, doc: 'Point by point, an entry for each axis. Whether they are absolute is unknown.' }
      - { c: DataSize, name: pointCount, type: I32, min: 1, doc: The number of points. }
      - { c: AxisNum, name: axisCount, type: I16, role: count }
      - { c: MaxVel, name: velocities, type: I32*, dir: in, length: unknown, unit: pulse/s, doc: Whether there is one for each axis or each point is unknown. }
      - { c: InitialVel_Ratio, name: startRatio, type: F64, doc: 'Probably the start speed, as a share of the top speed.' }
      - { c: IOCtl, name: outputs, type: I32*, dir: in, length: pointCount, doc: "For each point, probably a mask of the table's four outputs." }
      - { c: Motion_No, name: labels, type: U32*, dir: in, length: pointCount, doc: A number of your own for each point. }

  - symbol: _DMC_01_start_tablemotion_profile_planning2
    summary: Loads points whose speeds the library works out, with an arc mark and a wait for each.
    target: axes
    count: [1, 12]
    since: 2018
    raw: true
    disputed: A C# binding in the field passes 14 arguments for the header's 16.
    params:
      - use: motionTable
      - { c: AccDec, name: accelerations, type: I32*, dir: in, length: unknown, unit: unknown, doc: Whether there is one for each axis or each point is unknown. }
      - { c: PositionData, name: positions, type: I32*, dir: in, length: pointCount, times: axisCount, unit: pulse, doc: 'Point by point, an entry for each axis. Whether they are absolute is unknown.' }
      - { c: Ref_Absolute_Pos, name: reference, type: I32*, dir: in, length: unknown, unit: pulse, doc: Probably a position for each axis. }
      - { c: DataSize, name: pointCount, type: I32, min: 1, doc: The number of points. }
      - { c: AxisNum, name: axisCount, type: I16, role: count }
      - { c: MaxVel, name: velocities, type: I32*, dir: in, length: unknown, unit: pulse/s, doc: Whether there is one for each axis or each point is unknown. }
      - { c: InitialVel_Ratio, name: startRatio, type: F64, doc: 'Probably the start speed, as a share of the top speed.' }
      - { c: IOCtl, name: outputs, type: I32*, dir: in, length: pointCount, doc: "For each point, probably a mask of the table's four outputs." }
      - { c: ArcBit, name: arcBits, type: U32*, dir: in, length: pointCount, doc: Marks the points of arcs. Its values are unknown. }
      - { c: Motion_No, name: labels, type: U32*, dir: in, length: pointCount, doc: A number of your own for each point. }
      - { c: Delay_CycleCount, name: delays, type: F64*, dir: in, length: pointCount, doc: Probably the cycles to wait at each point. }
      - { c: Abs_Mode, name: positioning, type: U16, doc: Probably 0 for distances and 1 for positions. }

  - symbol: _DMC_01_start_tablemotion_profile_planning_para
    summary: Sets how the library finds corners and curves when it works speeds out.
    target: card
    params:
      - use: motionTable
      - { c: NanoSmoothDecectionLength, name: smoothingLength, type: I32, unit: unknown, doc: Probably the length below which segments are smoothed. }
      - { c: RefTurnOnSpd, name: cornerVelocity, type: I32, unit: unknown, doc: Probably the speed in a corner. }
      - { c: CurveDecectionFlag, name: findCurves, type: I16, doc: Probably 1 to look for curves. }
      - { c: CurveDecectionLength, name: curveLength, type: I32, unit: unknown, doc: Probably the longest segment of a curve. }
      - { c: CurveDecectionAngle, name: curveAngle, type: F64, unit: unknown, doc: Probably the sharpest bend of a curve. }
      - { c: ArcRefSpeed, name: arcVelocity, type: I32, unit: unknown, doc: Probably the speed allowed at `arcRadius`. }
      - { c: ArcRefRadius, name: arcRadius, type: I32, unit: unknown, doc: The radius that goes with `arcVelocity`. }

  - symbol: _DMC_01_start_tablemotion_profilemode
    summary: Starts points whose speeds the library has worked out.
    target: card
    action: move
    params:
      - use: motionTable

  - symbol: _DMC_01_start_tableMotion_profileMode_data_flying_photography
    summary: Loads a planned path whose last stretch has a speed of its own, so that a camera can shoot in passing.
    target: card
    since: 2020
    raw: true
    params:
      - use: motionTable
      - { c: PositionData, name: positions, type: I32*, dir: in, length: unknown, unit: pulse, doc: 'Point by point, an entry for each axis. Whether they are absolute is unknown.' }
      - { c: DataSize, name: pointCount, type: I32, min: 1, doc: The number of points. }
      - { c: AxisArray, name: nodes, type: U16*, dir: in, length: unknown, doc: Probably the node of each axis. No argument counts them. }
      - { c: SlotArray, name: slots, type: U16*, dir: in, length: unknown, doc: Probably the slot of each axis. }
      - { c: MaxVel, name: velocities, type: I32*, dir: in, length: unknown, unit: pulse/s, doc: Whether there is one for each axis or each point is unknown. }
      - { c: AccDecLimit, name: accelerations, type: I32*, dir: in, length: unknown, unit: unknown, doc: Whether there is one for each axis or each point is unknown. }
      - { c: Remain_Dist, name: lastDistance, type: I32, unit: unknown, doc: Probably the length of the last stretch. }
      - { c: Stage2_Velocity, name: lastVelocity, type: I32, unit: unknown, doc: Probably the speed on the last stretch. }
      - { c: InitialVel_Ratio, name: startRatio, type: F64, doc: 'Probably the start speed, as a share of the top speed.' }
      - { c: IOControl, name: outputs, type: I32*, dir: in, length: pointCount, doc: "For each point, probably a mask of the table's four outputs." }

  - symbol: _DMC_01_start_tableMotion_profileMode_data_flying_position
    summary: Probably gives the points of the path for a camera.
    target: card
    since: 2020
    raw: true
    params:
      - use: motionTable
      - { c: DataSize, name: pointCount, type: I32*, dir: out, length: 1, doc: Probably the number of points. Who writes it is unknown. }
      - { c: PositionData, name: positions, type: I32*, dir: out, length: unknown, doc: Probably the points. Who writes them is unknown. }

  - symbol: _DMC_01_tablemotion_feedrate_overwrite
    summary: Overrides the speed of a table.
    target: card
    params:
      - use: motionTable
      - { c: ratio, name: percent, type: I32, unit: '%', doc: Its range is unknown. }
      - { c: sec, name: changeTime, type: F64, unit: s, min: 0, max: 1000, doc: The time that the change takes. }

  - symbol: _DMC_01_tablemotion_feedhold
    summary: Holds a table on its path, or lets it go on.
    target: card
    action: move
    params:
      - use: motionTable
      - { c: On_Off, name: hold, type: U16, flag: true, doc: Probably true to hold and false to go on. }
      - { c: sec, name: changeTime, type: F64, unit: s, min: 0, max: 1000, doc: The time that the change takes. }

  - symbol: _DMC_01_set_tablemotion_blending_ratio
    summary: Sets how much a table's segments run into each other.
    target: card
    params:
      - use: motionTable
      - { c: Ratio, name: ratio, type: U32, unit: unknown, doc: The overlap. }

  - symbol: _DMC_01_set_tablemotion_ioctl_mapping
    summary: Wires one of a table's four outputs to a terminal of a module.
    target: card
    evidence: field
    params:
      - use: motionTable
      - { c: ionum, name: output, type: U16, max: 3, doc: The table's output. }
      - { c: NodeID, name: node, type: U16, role: node }
      - { c: SlotID, name: slot, type: U16, role: slot }
      - { c: iobit, name: bit, type: U16, doc: The terminal. }

  - symbol: _DMC_01_TableMotion_Single_Step
    summary: Makes a table run one point at a time, or no longer.
    target: card
    since: 2018
    params:
      - use: motionTable
      - { c: Enable, name: enabled, type: U16, flag: true, doc: True turns it on. }

  - symbol: _DMC_01_Execute_Single_Step
    summary: Lets a table that runs one point at a time take the next.
    target: card
    action: move
    since: 2018
    params:
      - use: motionTable

  - symbol: _DMC_01_get_tablemotion_length
    summary: Counts the points of a table.
    target: card
    params:
      - use: motionTable
      - { c: cnt, name: points, type: I32*, dir: out, length: 1, doc: Probably those that have not run yet. }

  - symbol: _DMC_01_get_tablemotion_cycle
    summary: Counts the rounds of a table.
    target: card
    params:
      - use: motionTable
      - { c: cycle, name: cycles, type: I32*, dir: out, length: 1, doc: Whether they are done or to come is unknown. }

  - symbol: _DMC_01_get_tablemotion_feedrate
    summary: Gives the override of a table's speed.
    target: card
    params:
      - use: motionTable
      - { c: feedrate, name: percent, type: I16*, dir: out, length: 1, unit: '%', doc: The present override. }

  - symbol: _DMC_01_get_tablemotion_current_speed
    summary: Gives the speed of a table.
    target: card
    params:
      - use: motionTable
      - { c: CurrentSpeed, name: velocity, type: I32*, dir: out, length: 1, unit: unknown, doc: The present speed. }

  - symbol: _DMC_01_get_tablemotion_vector_speed
    summary: Gives the speed along a table's path, with a fraction.
    target: card
    declaredIn: cardLibrary
    params:
      - use: motionTable
      - { c: vectorspeed, name: velocity, type: F64*, dir: out, length: 1, unit: unknown, doc: The present speed. }

  - symbol: _DMC_01_Get_TableMotion_Now_MotionNo
    summary: Gives the label of a table's running point.
    target: card
    since: 2018
    params:
      - use: motionTable
      - { c: MotionNo, name: label, type: U32*, dir: out, length: 1, doc: The number that you gave it. }
