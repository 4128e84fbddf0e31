# yaml-language-server: $schema=schema/spec.schema.json
# What a function acts on. A target's C parameters come first, and a wrapper fills them from its address.
targets:
  none: { params: [] }
  card:
    params:
      - { c: CardNo, name: card, type: U16, role: card, min: 0, max: 15, doc: The number set on the card's DIP switch. }
  node:
    params:
      - use: card
      - { c: NodeID, name: node, type: U16, role: node, min: 1, max: 32, doc: The device's ID on the ring., assumes: [addressRanges] }
  axis:
    params:
      - use: node
      - { c: SlotID, name: slot, type: U16, role: slot, min: 0, max: 3, doc: The channel of an RM04PI in mode 1; otherwise 0., assumes: [addressRanges] }
  module:
    params:
      - use: axis
  signedAxis: # A few of the card DLL's functions declare the card's number so.
    params:
      - { c: CardNo, name: card, type: I16, role: card }
      - { c: NodeID, name: node, type: U16, role: node }
      - { c: SlotID, name: slot, type: U16, role: slot }
  master: # The input module that a handwheel or jog panel is wired to.
    params:
      - use: card
      - { c: MasterNodeID, name: masterNode, type: U16, role: node }
      - { c: MasterSlotID, name: masterSlot, type: U16, role: slot }
  axes: # The function's `count` says how many.
    params:
      - use: card
      - { c: NodeID, name: nodes, type: U16*, role: node }
      - { c: SlotID, name: slots, type: U16*, role: slot }
  slots: # Channels of one RM04PI in mode 1.
    params:
      - use: node
      - { c: SlotID, name: slots, type: U16*, role: slot }
  countedAxes:
    params:
      - use: card
      - { c: AxisNum, name: axisCount, type: U16, role: count }
      - { c: NodeID, name: nodes, type: U16*, role: node }
      - { c: SlotID, name: slots, type: U16*, role: slot }
  groupMembers:
    params:
      - use: axes
      - { c: NodeID_Num, name: axisCount, type: U16, role: count }
