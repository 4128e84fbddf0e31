# yaml-language-server: $schema=../schema/spec.schema.json
chapter: 36
title: Interrupts
appliesTo: { devices: [servo, pulseMode1, pulseMode2] }
functions:
  - symbol: _DMC_01_set_int_factor
    section: '36.1'
    summary: Chooses the events of a node that raise an interrupt.
    target: node
    params:
      - { c: int_factor, name: causes, type: U16, bits: InterruptCauses }

  - symbol: _DMC_01_int_enable
    section: '36.2'
    summary: Turns a node's interrupts on.
    target: node
    endedBy: { symbol: _DMC_01_int_disable }

  - symbol: _DMC_01_int_disable
    section: '36.3'
    sectionInferred: true
    summary: Turns a node's interrupts off.
    target: node

  - symbol: _DMC_01_get_int_count
    section: '36.4'
    summary: Counts a node's interrupts.
    target: node
    params:
      - { c: count, name: count, type: U16*, dir: out, length: 1, doc: The interrupts so far. }
    erratum: { harm: memory, types: { count: U16 } }

  - symbol: _DMC_01_get_int_status
    section: '36.5'
    summary: Tells which events have raised a node's interrupt.
    target: node
    sideEffect: It may clear the causes.
    params:
      - { c: event_int_status, name: causes, type: U16*, dir: out, length: 1, bits: InterruptCauses }
    erratum: { harm: memory, types: { event_int_status: U16 } }

  - symbol: _DMC_01_link_interrupt
    section: '36.6'
    summary: Sets the function that a card's interrupts call.
    target: card
    params:
      - { c: callbackAddr, name: handler, type: CALLBACK, doc: Gets the card and the node; null removes the handler. }
