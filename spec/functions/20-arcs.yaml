# yaml-language-server: $schema=../schema/spec.schema.json
chapter: 20
title: Arcs and spirals
appliesTo: { devices: [servo, pulseMode2] }
functions:
  - symbol: _DMC_01_start_tr_arc_xy
    section: '20.1'
    summary: Turns through an angle round a relative centre, with trapezoidal ramps.
    target: axes
    action: move
    count: 2
    params:
      - use: center
      - use: angle
      - use: ramp

  - symbol: _DMC_01_start_sr_arc_xy
    section: '20.2'
    summary: Turns through an angle round a relative centre, with S-curve ramps.
    target: axes
    action: move
    count: 2
    params:
      - use: center
      - use: angle
      - use: ramp

  - symbol: _DMC_01_start_ta_arc_xy
    section: '20.3'
    summary: Turns through an angle round an absolute centre, with trapezoidal ramps.
    target: axes
    action: move
    count: 2
    params:
      - use: center
      - use: angle
      - use: ramp

  - symbol: _DMC_01_start_sa_arc_xy
    section: '20.4'
    summary: Turns through an angle round an absolute centre, with S-curve ramps.
    target: axes
    action: move
    count: 2
    params:
      - use: center
      - use: angle
      - use: ramp

  - symbol: _DMC_01_start_tr_arc2_xy
    section: '20.5'
    summary: Turns through an angle to a relative end point, with trapezoidal ramps.
    target: axes
    action: move
    count: 2
    params:
      - use: end
      - use: chordAngle
      - use: ramp

  - symbol: _DMC_01_start_sr_arc2_xy
    section: '20.6'
    summary: Turns through an angle to a relative end point, with S-curve ramps.
    target: axes
    action: move
    count: 2
    params:
      - use: end
      - use: chordAngle
      - use: ramp

  - symbol: _DMC_01_start_ta_arc2_xy
    section: '20.7'
    summary: Turns through an angle to an absolute end point, with trapezoidal ramps.
    target: axes
    action: move
    count: 2
    params:
      - use: end
      - use: chordAngle
      - use: ramp

  - symbol: _DMC_01_start_sa_arc2_xy
    section: '20.8'
    summary: Turns through an angle to an absolute end point, with S-curve ramps.
    target: axes
    action: move
    count: 2
    params:
      - use: end
      - use: chordAngle
      - use: ramp

  - symbol: _DMC_01_start_tr_arc3_xy
    section: '20.9'
    summary: Turns round a relative centre to a relative end point, with trapezoidal ramps.
    target: axes
    action: move
    count: 2
    params:
      - use: center
      - use: end
      - { c: Dir, name: direction, type: I16, enum: ArcDirection }
      - use: ramp

  - symbol: _DMC_01_start_sr_arc3_xy
    section: '20.10'
    summary: Turns round a relative centre to a relative end point, with S-curve ramps.
    target: axes
    action: move
    count: 2
    params:
      - use: center
      - use: end
      - { c: Dir, name: direction, type: I16, enum: ArcDirection }
      - use: ramp

  - symbol: _DMC_01_start_ta_arc3_xy
    section: '20.11'
    summary: Turns round an absolute centre to an absolute end point, with trapezoidal ramps.
    target: axes
    action: move
    count: 2
    params:
      - use: center
      - use: end
      - { c: Dir, name: direction, type: I16, enum: ArcDirection }
      - use: ramp

  - symbol: _DMC_01_start_sa_arc3_xy
    section: '20.12'
    summary: Turns round an absolute centre to an absolute end point, with S-curve ramps.
    target: axes
    action: move
    count: 2
    params:
      - use: center
      - use: end
      - { c: Dir, name: direction, type: I16, enum: ArcDirection }
      - use: ramp

  - symbol: _DMC_01_start_spiral_xy
    section: '20.13'
    summary: Winds through an angle round a centre, at a changing radius.
    target: axes
    action: move
    count: 2
    assumes: [spiralArguments]
    params:
      - use: center
      - { c: spiral_interval, name: interval, type: I32, unit: pulse, doc: The change of radius in one turn. }
      - { c: spiral_angle, name: angle, type: I32, unit: degree, doc: How far it winds; clockwise when positive. }
      - use: ramp
      - use: style

  - symbol: _DMC_01_start_spiral2_xy
    section: '20.14'
    summary: Winds round a centre to an end point.
    target: axes
    action: move
    count: 2
    params:
      - use: spiralToPoint
      - use: ramp
      - use: style

  - symbol: _DMC_01_start_v3_arc_xy
    section: '20.15'
    summary: Turns through an angle round a centre, with its own start, cruise and end speeds.
    target: axes
    action: move
    count: 2
    params:
      - use: center
      - use: angle
      - use: v3Profile

  - symbol: _DMC_01_start_v3_arc2_xy
    section: '20.16'
    summary: Turns through an angle to an end point, with its own start, cruise and end speeds.
    target: axes
    action: move
    count: 2
    params:
      - use: end
      - use: chordAngle
      - use: v3Profile

  - symbol: _DMC_01_start_v3_arc3_xy
    section: '20.17'
    summary: Turns round a centre to an end point, with its own start, cruise and end speeds.
    target: axes
    action: move
    count: 2
    params:
      - use: center
      - { c: End_x, name: endX, type: I32, unit: pulse, doc: 'The end, on the first axis.' }
      - { c: End_y, name: endY, type: I32, unit: pulse, doc: 'The end, on the second axis.' }
      - { c: Dir, name: direction, type: I16, enum: ArcDirection }
      - use: v3Profile

  - symbol: _DMC_01_start_v3_spiral_xy
    section: '20.18'
    summary: Winds through an angle round a centre, with its own start, cruise and end speeds.
    target: axes
    action: move
    count: 2
    assumes: [spiralArguments]
    params:
      - use: center
      - { c: spiral_interval, name: interval, type: I32, unit: pulse, doc: The change of radius in one turn. }
      - { c: spiral_angle, name: angle, type: U32, unit: degree, doc: How far it winds; clockwise when positive. }
      - use: v3Profile
    erratum: { harm: value, types: { spiral_angle: I32 } }

  - symbol: _DMC_01_start_v3_spiral2_xy
    section: '20.19'
    summary: Winds round a centre to an end point, with its own start, cruise and end speeds.
    target: axes
    action: move
    count: 2
    params:
      - use: spiralToPoint
      - use: v3Profile
    erratum: { harm: none, garbles: ConstVel }
