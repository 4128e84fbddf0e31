# yaml-language-server: $schema=../schema/spec.schema.json
chapter: 15
title: Motion status
appliesTo: { devices: [servo, pulseMode1, pulseMode2] }
functions:
  - symbol: _DMC_01_motion_done
    section: '15.1'
    summary: Gives the stage of an axis's move. A move is over at Stopped with targetReached set.
    target: axis
    params:
      - { c: MC_status, name: stage, type: U16*, dir: out, length: 1, enum: MotionStage }

  - symbol: _DMC_01_motion_status
    section: '15.2'
    summary: Gives the status word of an axis.
    target: axis
    params:
      - { c: MC_status, name: status, type: U32*, dir: out, length: 1, bits: MotionStatus }
