# yaml-language-server: $schema=../schema/spec.schema.json
title: Ramps, filters and coupled buffers
appliesTo: { devices: any, since: 2017, evidence: library, lengthsFrom: name, simulated: false }
functions:
  - symbol: _DMC_01_set_scurve_rate
    summary: Sets the shape of an axis's S-curves.
    target: axis
    params:
      - { c: scurve_rate, name: rate, type: U16, unit: unknown, doc: The share of a ramp that has even acceleration. }

  - symbol: _DMC_01_set_acc_dec_2_slop
    summary: Probably has ramps given as accelerations, in place of times.
    target: card
    params:
      - { c: time_slop_enable, name: enabled, type: U16, flag: true, doc: True turns it on. }

  - symbol: _DMC_01_set_normalamf_enable
    summary: Smooths the commands of all axes, or no longer.
    target: card
    params:
      - { c: afteramf_Num, name: stages, type: U16, doc: Probably the stages of the filter. }
      - { c: enable, name: enabled, type: U16, flag: true, doc: True turns it on. }

  - symbol: _DMC_01_set_axis_normalamf_enable
    summary: Smooths the command of one axis, or no longer.
    target: axis
    params:
      - { c: filterTime, name: time, type: U16, unit: unknown, doc: The length of the filter. }
      - { c: enable, name: enabled, type: U16, flag: true, doc: True turns it on. }

  - symbol: _DMC_01_ROUNDING
    summary: Lets a move end one cycle sooner when less than a pulse is left, or not.
    target: card
    since: 2018
    params:
      - { c: Enable, name: enabled, type: U16, flag: true, doc: True turns it on. }

  - symbol: _DMC_01_set_cv_mode
    summary: Sets how evenly an axis cruises, and how it passes the end of a move.
    target: axis
    cardLibraryOmits: [flag_dec_c]
    cardLibraryTypes: { CardNo: I16 }
    disputed: The dispatcher and the card DLL of 2015 take five arguments, and the card DLL's header of 2020 has four.
    params:
      - { c: flag_const_v, name: constantSpeed, type: U16, doc: Concerns the cruise. Its values are unknown. }
      - { c: flag_dec_c, name: deceleration, type: U16, doc: Concerns the end. Its values are unknown. }

  - symbol: _DMC_01_set_interrutp_buffer
    summary: Probably puts an interrupt among an axis's buffered moves.
    target: axis

  - symbol: _DMC_01_reference_pos_move_config
    summary: Probably makes a second axis wait until this one has passed a position.
    target: master
    since: 2018
    declaredIn: dispatcher
    params:
      - { c: SlaveNodeID, name: waitingNode, type: U16, min: 1, max: 32, doc: The node of the axis that waits. }
      - { c: SlaveSlotID, name: waitingSlot, type: U16, max: 3, doc: Its slot. }
      - { c: ReferencePos, name: position, type: I32, unit: pulse, doc: The position to pass. }
      - { c: Dir, name: direction, type: I16, doc: Its values are unknown. }

  - symbol: _DMC_01_buffer_correlation_master_slave
    summary: Couples the buffers of some nodes to a leader's.
    target: card
    since: 2018
    params:
      - { c: Slave_Node_Num, name: followerCount, type: U16, min: 1, max: 12, doc: The number of followers. }
      - { c: Master_NodeID, name: leaderNode, type: U16, min: 1, max: 32, doc: The leader's node. }
      - { c: Slave_NodeID, name: followerNodes, type: U16*, dir: in, length: followerCount, min: 1, max: 32, doc: The node of each follower. }
      - { c: Slave_SlotID, name: followerSlot, type: U16, max: 3, doc: The slot of the followers. }
      - { c: Enable, name: enabled, type: I16, flag: true, doc: True turns it on. }

  - symbol: _DMC_01_buffer_correlation_master
    summary: Makes an axis the leader of coupled buffers, or no longer.
    target: signedAxis
    since: 2020
    declaredIn: cardLibrary
    onlyIn: cardLibrary
    params:
      - { c: Enable, name: enabled, type: I16, flag: true, doc: True turns it on. }

  - symbol: _DMC_01_buffer_correlation
    summary: Makes an axis follow the leader of coupled buffers, or no longer.
    target: signedAxis
    since: 2020
    declaredIn: cardLibrary
    onlyIn: cardLibrary
    params:
      - { c: Enable, name: enabled, type: I16, flag: true, doc: True turns it on. }

  - symbol: _DMC_01_buffer_correlation_status
    summary: Lists the coupled buffers.
    target: card
    since: 2018
    raw: true
    params:
      - { c: Master_NodeID, name: leaders, type: U16*, dir: out, length: unknown, doc: Probably the leader's node. }
      - { c: correlation_NodeID, name: followers, type: U16*, dir: out, length: unknown, doc: Probably the followers' nodes. }
      - { c: correlation_enable, name: enabled, type: U16*, dir: out, length: unknown, doc: Probably whether each coupling is on. }
