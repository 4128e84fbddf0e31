# yaml-language-server: $schema=../schema/spec.schema.json
title: Changing and stopping moves
appliesTo: { devices: any, since: 2017, evidence: library, lengthsFrom: name, simulated: false }
functions:
  - symbol: _DMC_01_p_change_multi_axes
    summary: Sends the running move of several axes to another target, at other speeds.
    target: countedAxes
    action: move
    count: [2, 12]
    params:
      - { c: position, name: positions, type: I32*, dir: in, length: axisCount, unit: pulse, doc: The new target of each axis. }
      - { c: MaxVel, name: maxVelocity, type: I32, unit: pulse/s, min: 1, doc: The top speed. }
      - { c: EndVel, name: endVelocity, type: I32, unit: pulse/s, min: 0, doc: The speed on arrival. }
      - { c: Tacc, name: accelTime, type: F64, unit: s, min: 0, max: 1000, doc: The time from start speed to top speed. }
      - { c: Tdec, name: decelTime, type: F64, unit: s, min: 0, max: 1000, doc: The time from top speed to the end. }
      - { c: Curve_mode, name: curve, type: I16, doc: Probably 1 for straight ramps and 2 for S-curves. }

  - symbol: _DMC_01_change_pos_and_vel
    summary: Changes both the target and the speed of the running move.
    target: axis
    action: move
    since: 2020
    params:
      - { c: i32_TargetPos, name: position, type: I32, unit: pulse, doc: The new target. }
      - { c: i32_TargetVel, name: velocity, type: I32, unit: pulse/s, min: 0, doc: The new top speed. }
      - { c: f64_TransTime, name: changeTime, type: F64, unit: unknown, min: 0, doc: The time taken to reach it. }

  - symbol: _DMC_01_get_v_change
    summary: Gives the speed that was last set on the fly.
    target: axis
    params:
      - { c: New_Speed, name: velocity, type: I32*, dir: out, length: 1, unit: pulse/s, doc: The speed asked for. }

  - symbol: _DMC_01_feedrate_overwrite2
    summary: Overrides the speed, with no time given for the change.
    target: axis
    action: override
    endedBy: { with: { mode: 2, speed: 100 } }
    since: 2020
    params:
      - { c: Mode, name: mode, type: U16, doc: Probably a `FeedOverrideMode`. }
      - { c: New_Speed, name: speed, type: I32, doc: "A speed or a percentage, as the override's mode says." }

  - symbol: _DMC_01_get_feedrate_overwrite
    summary: Gives the number that the feed override was set to.
    target: axis
    params:
      - { c: New_Speed, name: speed, type: I32*, dir: out, length: 1, doc: "A speed or a percentage, as the override's mode says." }

  - symbol: _DMC_01_feedrate_overwrite_read
    summary: Gives all that the feed override was set to.
    target: axis
    since: 2018
    params:
      - { c: Mode, name: mode, type: U16*, dir: out, length: 1, doc: Probably a `FeedOverrideMode`. }
      - { c: New_Speed, name: speed, type: I32*, dir: out, length: 1, doc: "A speed or a percentage, as the override's mode says." }
      - { c: sec, name: changeTime, type: F64*, dir: out, length: 1, unit: s, doc: The time that the change takes. }

  - symbol: _DMC_01_set_feedrate_overwrite_rate
    summary: Scales the percentages of the feed override.
    target: axis
    params:
      - { c: feedrate, name: rate, type: F64, doc: The factor for each count. It is probably 0.01 at first. }

  - symbol: _DMC_01_emg_stop2
    summary: Stops an axis with no ramp. What sets it apart from `emgStop` is unknown.
    target: axis
    action: emergencyStop
    since: 2020
    declaredIn: cardLibrary
    onlyIn: cardLibrary
    effect: stops

  - symbol: _DMC_01_sd_stop_and_feedhold
    summary: Stops an axis on a ramp and holds it. No header has a call that lets it go on.
    target: axis
    since: 2018
    declaredIn: dispatcher
    params:
      - { c: Tdec, name: decelTime, type: F64, unit: s, min: 0, max: 1000, doc: The time from top speed to the end. }
      - { c: Mode, name: mode, type: U16, doc: Its values are unknown. }

  - symbol: _DMC_01_sd_buffer_link
    summary: Leaves the running one of several blended moves on a ramp, and goes on with the next.
    target: axis
    since: 2020
    declaredIn: cardLibrary
    onlyIn: cardLibrary
    params:
      - { c: Tdec, name: decelTime, type: F64, unit: s, min: 0, max: 1000, doc: The time from top speed to the end. }

  - symbol: _DMC_01_set_sd_time
    summary: Sets how long an axis takes to slow down for a stop.
    target: axis
    params:
      - { c: sd_dec, name: decelTime, type: F64, unit: unknown, min: 0, doc: Probably that of the SLD input. }

  - symbol: _DMC_01_set_dec_acceleration
    summary: Sets how hard an axis brakes.
    target: axis
    params:
      - { c: pss, name: deceleration, type: F64, unit: unknown, min: 0, doc: Probably in pulses a second squared. }

  - symbol: _DMC_01_set_sld_stop
    summary: Makes an axis obey its SLD input, or ignore it.
    target: axis
    params:
      - { c: enable, name: enabled, type: U16, flag: true, doc: True turns it on. }

  - symbol: _DMC_01_set_sld_mode
    summary: Sets what an axis's SLD input does.
    target: axis
    params:
      - { c: mode, name: action, type: U16, enum: SlowDownAction }
