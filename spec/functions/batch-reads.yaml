# yaml-language-server: $schema=../schema/spec.schema.json
title: Batch reads
appliesTo: { devices: [servo, pulseMode1, pulseMode2], since: 2017, evidence: library, lengthsFrom: name }
functions:
  - symbol: _DMC_01_motion_done_multi_axes
    summary: Gives the stage of several axes at once.
    target: countedAxes
    count: [1, 12]
    declaredIn: cardLibrary
    assumes: [batchReads]
    params:
      - { c: MC_status, name: stages, type: U16*, dir: out, length: axisCount, enum: MotionStage }

  - symbol: _DMC_01_motion_status_multi_axes
    summary: Gives the status word of several axes at once.
    target: countedAxes
    count: [1, 12]
    declaredIn: cardLibrary
    assumes: [batchReads]
    params:
      - { c: MC_status, name: statuses, type: U32*, dir: out, length: axisCount, bits: MotionStatus }

  - symbol: _DMC_01_get_command_multi_axes
    summary: Gives the command counter of several axes at once.
    target: countedAxes
    count: [1, 12]
    declaredIn: cardLibrary
    assumes: [batchReads]
    params:
      - { c: cmd, name: commands, type: I32*, dir: out, length: axisCount, unit: pulse, doc: In the order of the axes. }

  - symbol: _DMC_01_get_position_multi_axes
    summary: Gives the feedback counter of several axes at once.
    target: countedAxes
    count: [1, 12]
    declaredIn: cardLibrary
    assumes: [batchReads]
    params:
      - { c: pos, name: positions, type: I32*, dir: out, length: axisCount, unit: pulse, doc: In the order of the axes. }

  - symbol: _DMC_01_get_target_pos_multi_axes
    summary: Gives the positions at which the moves of several axes will end.
    target: countedAxes
    count: [1, 12]
    declaredIn: cardLibrary
    assumes: [batchReads]
    params:
      - { c: pos, name: positions, type: I32*, dir: out, length: axisCount, unit: pulse, doc: In the order of the axes. }

  - symbol: _DMC_01_get_torque_multi_axes
    summary: Gives the torque of several motors at once, with its sign.
    target: countedAxes
    count: [1, 12]
    assumes: [batchReads]
    devices: [servo]
    params:
      - { c: torque, name: torques, type: I16*, dir: out, length: axisCount, unit: 0.1% of rated torque, doc: In the order of the axes. }

  - symbol: _DMC_01_get_current_speed_multi_axes
    summary: Gives the speed of several axes at once.
    target: countedAxes
    count: [1, 12]
    declaredIn: cardLibrary
    assumes: [batchReads]
    params:
      - { c: speed, name: velocities, type: I32*, dir: out, length: axisCount, unit: pulse/s, doc: In the order of the axes. }

  - symbol: _DMC_01_get_current_speed_rpm_multi_axes
    summary: Gives the speed of several shafts at once.
    target: countedAxes
    count: [1, 12]
    declaredIn: cardLibrary
    assumes: [batchReads]
    devices: [servo]
    params:
      - { c: rpm, name: speeds, type: I32*, dir: out, length: axisCount, unit: 0.1 rpm, doc: In the order of the axes. }

  - symbol: _DMC_01_get_buffer_length_multi_axes
    summary: Counts the commands that wait in the buffers of several axes.
    target: countedAxes
    count: [1, 12]
    declaredIn: cardLibrary
    assumes: [batchReads]
    devices: [servo, pulseMode2]
    params:
      - { c: bufferLength, name: lengths, type: U16*, dir: out, length: axisCount, doc: In the order of the axes. }

  - symbol: _DMC_01_get_rm_input_value_multi_axes
    summary: Gives the four input ports of a single module, despite its name.
    target: module
    declaredIn: cardLibrary
    assumes: [batchReads]
    devices: [digitalInput, digitalMixed]
    params:
      - { c: port0, name: port0, type: U16*, dir: out, length: 1, doc: 'Terminals 0-15, a bit each.' }
      - { c: port1, name: port1, type: U16*, dir: out, length: 1, doc: Terminals 16-31. }
      - { c: port2, name: port2, type: U16*, dir: out, length: 1, doc: Terminals 32-47. }
      - { c: port3, name: port3, type: U16*, dir: out, length: 1, doc: Terminals 48-63. }

  - symbol: _DMC_01_get_04ad_data_multi_axes
    summary: Gives the four channels of a single RM04AD, despite its name.
    target: module
    declaredIn: cardLibrary
    assumes: [batchReads]
    devices: [analogInput]
    params:
      - { c: value0, name: value0, type: U16*, dir: out, length: 1, doc: The count of channel 0. }
      - { c: value1, name: value1, type: U16*, dir: out, length: 1, doc: The count of channel 1. }
      - { c: value2, name: value2, type: U16*, dir: out, length: 1, doc: The count of channel 2. }
      - { c: value3, name: value3, type: U16*, dir: out, length: 1, doc: The count of channel 3. }
