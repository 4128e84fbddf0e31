# yaml-language-server: $schema=../schema/spec.schema.json
chapter: 22
title: Helices
appliesTo: { devices: [servo, pulseMode2] }
functions:
  - symbol: _DMC_01_start_tr_heli_xy
    section: '22.1'
    summary: Circles a relative centre while the third axis travels, with trapezoidal ramps.
    target: axes
    action: move
    count: 3
    params:
      - use: helix
      - use: ramp

  - symbol: _DMC_01_start_sr_heli_xy
    section: '22.2'
    summary: Circles a relative centre while the third axis travels, with S-curve ramps.
    target: axes
    action: move
    count: 3
    params:
      - use: helix
      - use: ramp

  - symbol: _DMC_01_start_ta_heli_xy
    section: '22.3'
    summary: Circles an absolute centre while the third axis travels, with trapezoidal ramps.
    target: axes
    action: move
    count: 3
    params:
      - use: helix
      - use: ramp

  - symbol: _DMC_01_start_sa_heli_xy
    section: '22.4'
    summary: Circles an absolute centre while the third axis travels, with S-curve ramps.
    target: axes
    action: move
    count: 3
    params:
      - use: helix
      - use: ramp

  - symbol: _DMC_01_start_v3_heli_xy
    section: '22.5'
    summary: Runs a helix with its own start, cruise and end speeds.
    target: axes
    action: move
    count: 3
    params:
      - use: helix
      - use: v3Profile
    erratum: { harm: none, garbles: ConstVel }
