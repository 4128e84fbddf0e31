# yaml-language-server: $schema=../schema/spec.schema.json
title: More on drives and their alarms
appliesTo: { devices: any, since: 2017, evidence: library, lengthsFrom: name, simulated: false }
functions:
  - symbol: _DMC_01_set_dmc_mode
    summary: Probably puts a drive back under the card's position commands.
    target: axis

  - symbol: _DMC_01_set_pr_mode
    summary: Probably lets a drive run the paths that it stores itself.
    target: axis
    declaredIn: dispatcher

  - symbol: _DMC_01_set_svon_mode_of_operation
    summary: Probably sets the mode in which a drive comes on.
    target: axis
    since: 2018
    declaredIn: dispatcher
    params:
      - { c: Mode, name: mode, type: U16, doc: Its values are unknown. }

  - symbol: _DMC_01_set_torque_velocity_feed_forward
    summary: Feeds a speed forward in torque mode.
    target: axis
    params:
      - { c: velocity_feed_forward, name: feedForward, type: U32, unit: unknown, doc: The speed. }

  - symbol: _DMC_01_set_velocity_torque_feed_forward
    summary: Feeds a torque forward in velocity mode.
    target: axis
    params:
      - { c: torque_feed_forward, name: feedForward, type: U32, unit: unknown, doc: The torque. }

  - symbol: _DMC_01_set_tl
    summary: Switches something of an axis, perhaps the limit on its torque.
    target: axis
    since: 2020
    params:
      - { c: Enable, name: enabled, type: U16, flag: true, doc: True turns it on. }

  - symbol: _DMC_01_set_ralm_servo_all
    summary: Clears the alarm of each drive on the ring.
    target: card

  - symbol: _DMC_01_set_ralm_retry
    summary: Sets how many tries the reset of an alarm gets.
    target: axis
    since: 2020
    declaredIn: cardLibrary
    onlyIn: cardLibrary
    params:
      - { c: retryCount, name: tries, type: U16, doc: The number of tries. }

  - symbol: _DMC_01_set_limit_auto_ralm
    summary: Probably has the alarm of a limit switch reset without being asked.
    target: card
    params:
      - { c: enable, name: enabled, type: U16, flag: true, doc: True turns it on. }

  - symbol: _DMC_01_set_connect_alm_reset
    summary: Probably has the drives' alarms reset when the ring comes up.
    target: card
    since: 2020
    declaredIn: cardLibrary
    onlyIn: cardLibrary
    params:
      - { c: Enable, name: enabled, type: U16, flag: true, doc: True turns it on. }

  - symbol: _DMC_01_get_monitor_I32
    summary: Gives the chosen monitor with its sign.
    target: axis
    since: 2018
    params:
      - { c: value, name: value, type: I32*, dir: out, length: 1, doc: In the unit of that monitor. }

  - symbol: _DMC_01_enable_always_monitorid
    summary: Probably keeps the chosen monitors up to date in every cycle.
    target: card
    params:
      - { c: enable, name: enabled, type: U16, flag: true, doc: True turns it on. }
