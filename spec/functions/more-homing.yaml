# yaml-language-server: $schema=../schema/spec.schema.json
title: More ways of homing, remote limits and probes
appliesTo: { devices: any, since: 2020, evidence: library, lengthsFrom: name, simulated: false }
functions:
  - symbol: _DMC_01_set_home_config2
    summary: Sets how an axis finds its home with `setHomeMove2`.
    target: axis
    since: 2017
    params:
      - { c: Mode, name: method, type: U16, doc: Probably a `HomeMethod`. }
      - { c: offset, name: offset, type: I32, unit: pulse, doc: Probably what the counters read at home. }
      - { c: lowSpeed, name: lowSpeed, type: U16, unit: unknown, doc: The speed of the last approach. }
      - { c: highSpeed, name: highSpeed, type: U16, unit: unknown, doc: The speed of the search. }
      - { c: acc, name: accelTime, type: F64, unit: s, min: 0, max: 1000, doc: The time to reach a speed. }

  - symbol: _DMC_01_set_home_config_offset2
    summary: Sets the offset of `setHomeMove2` alone.
    target: axis
    since: 2017
    params:
      - { c: offset, name: offset, type: I32, unit: pulse, doc: Probably what the counters read at home. }

  - symbol: _DMC_01_set_home_move2
    summary: Starts another form of homing. How it differs is unknown.
    target: axis
    action: home
    since: 2017
    params:
      - { c: Mode, name: mode, type: U16, doc: Its values are unknown. }

  - symbol: _DMC_01_set_home_config_by_torque_limit
    summary: Sets an axis to home against a hard stop, which it knows by a lasting torque.
    target: axis
    since: 2017
    params:
      - { c: Mode, name: mode, type: U16, doc: Its values are unknown. }
      - { c: offset, name: offset, type: I32, unit: pulse, doc: Probably what the counters read at home. }
      - { c: lowSpeed, name: lowSpeed, type: U16, unit: unknown, doc: The speed of the last approach. }
      - { c: highSpeed, name: highSpeed, type: U16, unit: unknown, doc: The speed of the search. }
      - { c: acc, name: accelTime, type: F64, unit: s, min: 0, max: 1000, doc: The time to reach a speed. }
      - { c: torque_ratio, name: torque, type: U16, unit: '%', min: 1, max: 300, doc: "The torque that shows the stop: the drive's P1-87." }
      - { c: qualified_ms, name: holdTime, type: U16, unit: ms, min: 2, max: 2000, doc: 'How long it must last: P1-88.' }
      - { c: max_torque_ratio, name: torqueMargin, type: U16, unit: '%', max: 10, doc: The drive's P2-42. }

  - symbol: _DMC_01_Home_Axis_Config
    summary: Describes how an axis homes on switches that are wired to an input module.
    target: card
    params:
      - { c: HomeNo, name: job, type: U16, doc: The number of a homing job. }
      - { c: NodeID, name: node, type: U16, role: node }
      - { c: SlotID, name: slot, type: U16, role: slot }
      - { c: Mode, name: mode, type: U16, doc: Its values are unknown. }
      - { c: Offset, name: offset, type: I32, unit: pulse, doc: Probably what the counters read at home. }
      - { c: FirstVel, name: firstVelocity, type: U32, unit: unknown, doc: Probably the speed of the search. }
      - { c: SecondVel, name: secondVelocity, type: U32, unit: unknown, doc: Probably the speed of the last approach. }
      - { c: Tacc, name: accelTime, type: F64, unit: s, min: 0, max: 1000, doc: The time from start speed to top speed. }
      - { c: Dir, name: direction, type: U16, doc: Its values are unknown. }
      - { c: Shift, name: shift, type: I32, unit: unknown, doc: Probably a travel after home is found. }

  - symbol: _DMC_01_Home_Move
    summary: Begins or abandons a homing job.
    target: card
    action: home
    endedBy: { with: { enabled: 0 } }
    params:
      - { c: HomeNo, name: job, type: U16, doc: The number of a homing job. }
      - { c: u16_LimitNo, name: switches, type: U16, doc: The number of a set of remote switches. }
      - { c: Enable, name: enabled, type: U16, flag: true, doc: Probably true to begin. }

  - symbol: _DMC_01_Home_Status
    summary: Gives the state of a homing job.
    target: card
    params:
      - { c: HomeNo, name: job, type: U16, doc: The number of a homing job. }
      - { c: Status, name: status, type: U16*, dir: out, length: 1, doc: Its values are unknown. }

  - symbol: _DMC_01_Remote_Limit_Config
    summary: Wires the limit and home switches of an axis to terminals of an input module.
    target: card
    params:
      - { c: LimitNo, name: switches, type: U16, doc: The number of a set of remote switches. }
      - { c: AxisNodeID, name: node, type: U16, role: node }
      - { c: AxisSlotID, name: slot, type: U16, role: slot }
      - { c: DINodeID, name: inputNode, type: U16, min: 1, max: 32, doc: The module's node. }
      - { c: DISlotID, name: inputSlot, type: U16, max: 3, doc: Its slot. }
      - { c: PELBitNo, name: positiveBit, type: U16, doc: The terminal of the positive limit. }
      - { c: NELBitNo, name: negativeBit, type: U16, doc: The terminal of the negative limit. }
      - { c: ORGBitNo, name: homeBit, type: U16, doc: The terminal of the home switch. }

  - symbol: _DMC_01_Remote_Limit_Edge_Trigger_Level
    summary: Sets the level at which each remote switch counts as pressed.
    target: card
    params:
      - { c: LimitNo, name: switches, type: U16, doc: The number of a set of remote switches. }
      - { c: PositiveLimt, name: positive, type: U16, doc: That of the positive limit. Its values are unknown. }
      - { c: NegativeLimit, name: negative, type: U16, doc: That of the negative limit. Its values are unknown. }
      - { c: HomeSensor, name: home, type: U16, doc: That of the home switch. Its values are unknown. }

  - symbol: _DMC_01_Remote_Limit_Enable
    summary: Makes an axis obey its remote switches, or ignore them.
    target: card
    params:
      - { c: LimitNo, name: switches, type: U16, doc: The number of a set of remote switches. }
      - { c: Enable, name: enabled, type: U16, flag: true, doc: True turns it on. }

  - symbol: _DMC_01_Remote_Limit_Status
    summary: Gives the state of a set of remote switches.
    target: card
    params:
      - { c: LimitNo, name: switches, type: U16, doc: The number of a set of remote switches. }
      - { c: PEL_Trigger_sts, name: positive, type: U16*, dir: out, length: 1, doc: The positive limit. Its values are unknown. }
      - { c: NEL_Trigger_sts, name: negative, type: U16*, dir: out, length: 1, doc: The negative limit. Its values are unknown. }
      - { c: ORG_Trigger_sts, name: home, type: U16*, dir: out, length: 1, doc: The home switch. Its values are unknown. }
      - { c: Motion_Dir, name: direction, type: I16*, dir: out, length: 1, doc: The direction of travel. Its values are unknown. }
      - { c: Limit_Status, name: status, type: U16*, dir: out, length: 1, doc: Its values are unknown. }

  - symbol: _DMC_01_G31_Set_Info
    summary: Wires a probe to a terminal, and sets how its moves stop.
    target: card
    params:
      - { c: u16_Group, name: group, type: U16, doc: The number of a probe group. }
      - { c: NodeID, name: node, type: U16, role: node }
      - { c: SlotID, name: slot, type: U16, role: slot }
      - { c: u16_DiPolarity, name: polarity, type: U16, doc: Which value means which level is unknown. }
      - { c: u16_DiBitNo, name: bit, type: U16, doc: The probe's terminal. }
      - { c: f64_McDec, name: deceleration, type: F64, unit: unknown, min: 0, doc: The ramp once the probe has touched. }
      - { c: enable, name: enabled, type: U16, flag: true, doc: True turns it on. }

  - symbol: _DMC_01_start_g31
    summary: Moves axes along a line until a probe touches.
    target: card
    action: move
    count: [1, 12]
    params:
      - { c: u16_Group, name: group, type: U16, doc: The number of a probe group. }
      - { c: AxisNum, name: axisCount, type: U16, role: count }
      - { c: NodeID, name: nodes, type: U16*, role: node }
      - { c: SlotID, name: slots, type: U16*, role: slot }
      - { c: DistArrary, name: targets, type: I32*, dir: in, length: axisCount, unit: pulse, doc: 'Distances or positions, as `positioning` says.' }
      - use: v3Profile

  - symbol: _DMC_01_G31_Get_Fbk
    summary: Tells whether a probe has touched, and where.
    target: card
    raw: true
    params:
      - { c: u16_Group, name: group, type: U16, doc: The number of a probe group. }
      - { c: pu16_State, name: state, type: U16*, dir: out, length: 1, doc: Its values are unknown. }
      - { c: pi32_Fbk, name: positions, type: I32*, dir: out, length: unknown, unit: pulse, doc: Perhaps one for each axis of the move. }
      - { c: enable, name: enabled, type: U16*, dir: out, length: 1, flag: true, doc: True while it is on. }
