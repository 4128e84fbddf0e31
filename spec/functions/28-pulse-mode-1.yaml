# yaml-language-server: $schema=../schema/spec.schema.json
chapter: 28
title: RM04PI moves in mode 1
appliesTo: { devices: [pulseMode1] }
functions:
  - symbol: _DMC_01_rm_04pi_md1_start_move
    section: '28.1'
    summary: Moves one channel.
    target: axis
    action: move
    params:
      - { c: Dist, name: target, type: I32, unit: pulse, doc: 'A distance or a position, as `positioning` says.' }
      - use: ramp
      - use: style

  - symbol: _DMC_01_rm_04pi_md1_v_move
    section: '28.2'
    summary: Runs one channel until it is stopped.
    target: axis
    action: move
    params:
      - use: rampUp
      - { c: dir, name: direction, type: I16, enum: Direction }
      - { c: m_curve, name: curve, type: U16, enum: Curve }

  - symbol: _DMC_01_rm_04pi_md1_start_line2
    section: '28.3'
    summary: Moves two channels along a line.
    target: slots
    action: move
    count: 2
    params:
      - { c: Dist, name: targets, type: I32*, dir: in, length: 2, unit: pulse, doc: 'Distances or positions, as `positioning` says.' }
      - use: ramp
      - use: style

  - symbol: _DMC_01_rm_04pi_md1_start_line3
    section: '28.4'
    summary: Moves three channels along a line.
    target: slots
    action: move
    count: 3
    params:
      - { c: Dist, name: targets, type: I32*, dir: in, length: 3, unit: pulse, doc: 'Distances or positions, as `positioning` says.' }
      - use: ramp
      - use: style

  - symbol: _DMC_01_rm_04pi_md1_start_line4
    section: '28.5'
    summary: Moves four channels along a line.
    target: slots
    action: move
    count: 4
    params:
      - { c: Dist, name: targets, type: I32*, dir: in, length: 4, unit: pulse, doc: 'Distances or positions, as `positioning` says.' }
      - use: ramp
      - use: style

  - symbol: _DMC_01_rm_04pi_md1_start_arc
    section: '28.6'
    summary: Turns two channels through an angle round a centre.
    target: slots
    action: move
    count: 2
    params:
      - { c: Center, name: center, type: I32*, dir: in, length: 2, unit: pulse, doc: 'The centre, on each of the two channels.' }
      - use: angle
      - use: ramp
      - use: style

  - symbol: _DMC_01_rm_04pi_md1_start_arc2
    section: '28.7'
    sectionInferred: true
    summary: Turns two channels through an angle to an end point.
    target: slots
    action: move
    count: 2
    params:
      - { c: End, name: end, type: I32*, dir: in, length: 2, unit: pulse, doc: 'The end, on each of the two channels.' }
      - use: chordAngle
      - use: ramp
      - use: style

  - symbol: _DMC_01_rm_04pi_md1_start_arc3
    section: '28.8'
    sectionInferred: true
    summary: Turns two channels round a centre to an end point.
    target: slots
    action: move
    count: 2
    params:
      - { c: Center, name: center, type: I32*, dir: in, length: 2, unit: pulse, doc: 'The centre, on each of the two channels.' }
      - { c: End, name: end, type: I32*, dir: in, length: 2, unit: pulse, doc: 'The end, on each of the two channels.' }
      - { c: dir, name: direction, type: I16, enum: ArcDirection }
      - use: ramp
      - use: style

  - symbol: _DMC_01_rm_04pi_md1_start_heli
    section: '28.9'
    summary: Circles a centre with two channels while the third travels.
    target: slots
    action: move
    count: 3
    params:
      - { c: Center, name: center, type: I32*, dir: in, length: 3, unit: pulse, doc: "X and Y, and a third entry that the manual's example passes too." }
      - use: helixRise
      - { c: dir, name: direction, type: I16, enum: HelixDirection }
      - use: ramp
      - use: style

  - symbol: _DMC_01_rm_04pi_md1_p_change
    section: '28.10'
    summary: Gives a channel's running move a new target.
    target: axis
    action: move
    params:
      - { c: NewPos, name: position, type: I32, unit: pulse, doc: The new target. }

  - symbol: _DMC_01_rm_04pi_md1_v_change
    section: '28.11'
    summary: Gives a channel's running move a new speed.
    target: axis
    action: move
    remarks: true
    params:
      - use: speedChange

  - symbol: _DMC_01_rm_04pi_md1_set_gear
    section: '28.12'
    summary: Scales a channel's output pulses, as a servo's electronic gear does.
    target: axis
    params:
      - { c: numerator, name: numerator, type: I16, doc: The upper term of the ratio. }
      - { c: denominator, name: denominator, type: I16, doc: The lower term of the ratio. }
      - { c: Enable, name: enabled, type: U16, flag: true, doc: True turns it on. }

  - symbol: _DMC_01_rm_04pi_md1_set_soft_limit
    section: '28.13'
    summary: Sets a channel's software limits and turns them on or off.
    target: axis
    action: setLimits
    params:
      - use: softLimits
      - { c: Enable, name: enabled, type: U16, flag: true, doc: True turns it on. }

  - symbol: _DMC_01_rm_04pi_md1_get_soft_limit_status
    section: '28.14'
    summary: Lists the slots that have touched each software limit. The negative limit comes first.
    target: axis
    params:
      - { c: NLimit_status, name: negativeSlots, type: U16*, dir: out, length: 1, bitList: 0, doc: Those at the lower limit. }
      - { c: PLimit_status, name: positiveSlots, type: U16*, dir: out, length: 1, bitList: 0, doc: Those at the upper limit. }

  - symbol: _DMC_01_rm_04pi_md1_set_sld
    section: '28.15'
    summary: Sets what a channel's SLD input does.
    target: axis
    params:
      - { c: enable, name: enabled, type: I16, flag: true, doc: True turns it on. }
      - { c: sd_logic, name: inverted, type: I16, flag: true, assumes: [slowDownInput], doc: True if the sense is reversed. }
      - { c: mode, name: action, type: I16, enum: SlowDownAction }

  - symbol: _DMC_01_rm_04pi_md1_get_mc_error_code
    section: '28.16'
    summary: Gives the cause of a channel's motion alarm.
    target: axis
    params:
      - { c: error_code, name: code, type: U16*, dir: out, length: 1, assumes: [pulseModuleErrors], doc: Taken to be one of the library's return codes. }
    erratum: { harm: memory, types: { error_code: U16 } }

  - symbol: _DMC_01_set_rm_04pi_ref_counter
    section: '28.17'
    summary: Chooses the counter that a channel resumes from after its link returns.
    target: axis
    params:
      - { c: mode, name: counter, type: U16, enum: ReferenceCounter }
