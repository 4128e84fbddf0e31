# yaml-language-server: $schema=../schema/spec.schema.json
chapter: 6
title: The bus and the card
functions:
  - symbol: _DMC_01_initial_bus
    section: '6.1'
    summary: Brings up the DMCNET port of a card.
    target: card
    effect: starts

  - symbol: _DMC_01_start_ring
    section: '6.2'
    summary: Starts the ring and returns when its nodes have been scanned.
    target: card
    effect: starts
    params:
      - { c: RingNo, name: ring, type: U8, doc: Always 0 in known programs. }

  - symbol: _DMC_01_get_device_table
    section: '6.3'
    summary: Lists the devices with IDs up to 16.
    target: card
    params:
      - { c: value, name: devices, type: U16*, dir: out, length: 1, bitList: 1, doc: Their IDs. }

  - symbol: _DMC_01_get_node_table
    section: '6.4'
    sectionInferred: true
    summary: Lists the nodes that the scan found.
    target: card
    params:
      - { c: NodeIDTable, name: nodes, type: U32*, dir: out, length: 4, bitList: 1, assumes: [addressRanges], doc: Their IDs. }

  - symbol: _DMC_01_check_card_running
    section: '6.5'
    summary: Tells whether a card has been booted.
    target: card
    params:
      - { c: running, name: running, type: U16*, dir: out, length: 1, flag: true, doc: True if it has. }

  - symbol: _DMC_01_reset_card
    section: '6.6'
    sectionInferred: true
    summary: Returns a card to its state before booting.
    target: card
    effect: closes

  - symbol: _DMC_01_check_nodeno
    section: '6.7'
    summary: Tells whether a node and slot are on the ring.
    target: module
    devices: any
    params:
      - { c: exist, name: exists, type: U16*, dir: out, length: 1, flag: true, doc: True if they are. }

  - symbol: _DMC_01_get_master_connect_status
    section: '6.8'
    summary: Gives the state of the link between the card and its nodes.
    target: card
    params:
      - { c: Protocal, name: status, type: U16*, dir: out, length: 1, assumes: [linkStatus], doc: Its values are in no source. }

  - symbol: _DMC_01_get_mailbox_Error
    section: '6.9'
    sectionInferred: true
    summary: Counts the commands that the card's mailbox failed to take.
    target: card
    params:
      - { c: error_cnt, name: errors, type: U32*, dir: out, length: 1, doc: The failures so far. }

  - symbol: _DMC_01_get_mailbox_cnt
    section: '6.10'
    summary: Counts the commands that the computer sent and the card took.
    target: card
    params:
      - { c: PC_cnt, name: sent, type: U32*, dir: out, length: 1, doc: How many the computer has sent. }
      - { c: DSP_cnt, name: taken, type: U32*, dir: out, length: 1, doc: How many the card has taken. }

  - symbol: _DMC_01_get_dsp_cnt
    section: '6.11'
    sectionInferred: true
    summary: Counts the interrupts and main loops of the card's processor.
    target: card
    params:
      - { c: int_cnt, name: interrupts, type: U32*, dir: out, length: 1, doc: The interrupts so far. }
      - { c: main_cnt, name: loops, type: U32*, dir: out, length: 1, doc: The main loops so far. }

  - symbol: _DMC_01_set_dio_output
    section: '6.12'
    summary: Switches the card's own output pin.
    target: card
    params:
      - { c: On_Off, name: on, type: U16, flag: true, doc: True for on. }

  - symbol: _DMC_01_get_dio_output
    section: '6.13'
    sectionInferred: true
    summary: Reads back the card's own output pin.
    target: card
    params:
      - { c: On_Off, name: on, type: U16*, dir: out, length: 1, flag: true, doc: True for on. }

  - symbol: _DMC_01_get_dio_input
    section: '6.14'
    summary: Reads the card's own input pin.
    target: card
    params:
      - { c: On_Off, name: on, type: U16*, dir: out, length: 1, flag: true, doc: True for on. }

  - symbol: _DMC_01_get_cycle_time
    section: '6.15'
    sectionInferred: true
    summary: Gives the time that the card computes in each cycle. It should stay below 1000 µs.
    target: card
    params:
      - { c: time, name: time, type: I32*, dir: out, length: 1, unit: µs, doc: The computing time of one cycle. }

  - symbol: _DMC_01_initial_bus2
    section: '6.16'
    summary: Brings up the DMCNET ports of all cards. The dispatcher reports any failure as 904.
    target: none
    effect: starts

  - symbol: _DMC_01_motion_cnt
    section: '6.17'
    summary: Counts the moves that the computer sent to an axis and the card took.
    target: axis
    devices: [servo, pulseMode1, pulseMode2]
    params:
      - { c: pc_mc_cnt, name: sent, type: U16*, dir: out, length: 1, doc: How many the computer has sent. }
      - { c: dsp_mc_cnt, name: taken, type: U16*, dir: out, length: 1, doc: How many the card has taken. }
