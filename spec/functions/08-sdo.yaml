# yaml-language-server: $schema=../schema/spec.schema.json
chapter: 8
title: SDO messages
appliesTo: { devices: any }
functions:
  - symbol: _DMC_01_check_canopen_lock
    section: '8.2'
    summary: Tells whether an SDO exchange is still under way.
    target: card
    params:
      - { c: lock, name: busy, type: U16*, dir: out, length: 1, flag: true, doc: True if one is. }

  - symbol: _DMC_01_get_canopen_ret
    section: '8.3'
    summary: Gives the last SDO reply as a raw frame.
    target: card
    params:
      - { c: COBID, name: cobId, type: U16*, dir: out, length: 1, doc: The frame's identifier. }
      - { c: value, name: frame, type: U8*, dir: out, length: unknown, assumedLength: 8, assumes: [sdoFrame], doc: Its bytes. }

  - symbol: _DMC_01_set_pdo_mode
    section: '8.4'
    summary: Chooses how the card talks to a node.
    target: module
    params:
      - { c: Enable, name: protocol, type: U16, enum: BusProtocol }

  - symbol: _DMC_01_send_message
    section: '8.5'
    summary: Sends an SDO request to a node.
    target: module
    params:
      - use: sdoObject
      - { c: DataType, name: command, type: U16, enum: SdoRequest }
      - { c: Value0, name: byte0, type: U16, max: 255, doc: The lowest data byte. }
      - { c: Value1, name: byte1, type: U16, max: 255, doc: The second data byte. }
      - { c: Value2, name: byte2, type: U16, max: 255, doc: The third data byte. }
      - { c: Value3, name: byte3, type: U16, max: 255, doc: The highest data byte. }

  - symbol: _DMC_01_send_message3
    section: '8.6'
    summary: Sends SDO requests without waiting for the replies.
    target: card
    assumes: [broadcastSdo]
    params:
      - { c: Index, name: indices, type: U16*, dir: in, length: unknown, assumedLength: 12, doc: The object of each request. }
      - { c: SubIdx, name: subIndices, type: U16*, dir: in, length: unknown, assumedLength: 12, max: 255, doc: The entry within each object. }
      - { c: DataType, name: commands, type: U16*, dir: in, length: unknown, assumedLength: 12, max: 255, doc: 'An SdoRequest, or 0 in an unused entry.' }
      - { c: Value0, name: bytes0, type: U16*, dir: in, length: unknown, assumedLength: 12, max: 255, doc: The lowest data byte of each. }
      - { c: Value1, name: bytes1, type: U16*, dir: in, length: unknown, assumedLength: 12, max: 255, doc: The second data byte of each. }
      - { c: Value2, name: bytes2, type: U16*, dir: in, length: unknown, assumedLength: 12, max: 255, doc: The third data byte of each. }
      - { c: Value3, name: bytes3, type: U16*, dir: in, length: unknown, assumedLength: 12, max: 255, doc: The highest data byte of each. }
    erratum: { harm: memory, types: { CardNo: I16, Index: U16, SubIdx: U16, DataType: U16, Value0: U16, Value1: U16, Value2: U16, Value3: U16 } }

  - symbol: _DMC_01_read_message
    section: '8.7'
    summary: Gives the last SDO reply that the card received.
    target: card
    params:
      - use: sdoReplyHead
      - { c: SubIdx, name: objectSubIndex, type: U16*, dir: out, length: 1, assumes: [sdoReplyHead], doc: The entry that the reply is about. }
      - use: sdoReplyBytes
    erratum: { harm: none, types: { CardNo: I16 } }

  - symbol: _DMC_01_read_message2
    section: '8.8'
    summary: Gives the last SDO reply of one node, with a count of reads.
    target: node
    sideEffect: It counts as a read.
    params:
      - use: sdoReplyHead
      - { c: SubIdx, name: objectSubIndex, type: U16*, dir: out, length: 1, assumes: [sdoReplyHead], doc: The entry that the reply is about. }
      - use: sdoReplyBytes
      - { c: cnt, name: count, type: U16*, dir: out, length: 1, doc: The reads so far. }
    erratum: { harm: none, types: { CardNo: I16 } }

  - symbol: _DMC_01_get_message
    section: '8.9'
    summary: Fetches a node's reply about an object.
    target: module
    sideEffect: It takes part in an SDO exchange.
    params:
      - use: sdoObject
      - use: sdoReplyHead
      - { c: SubIndex, name: objectSubIndex, type: U16*, dir: out, length: 1, assumes: [sdoReplyHead], doc: The entry that the reply is about. }
      - use: sdoReplyBytes
    erratum: { harm: memory, types: { CardNo: I16 }, omits: [SubIdx] }

  - symbol: _DMC_01_reset_sdo_choke
    section: '8.10'
    summary: Frees an SDO channel that is stuck.
    target: card

  - symbol: _DMC_01_get_sdo_retry_history
    section: '8.11'
    sectionInferred: true
    summary: Counts the SDO requests that had to be repeated.
    target: card
    params:
      - { c: cnt, name: retries, type: U32*, dir: out, length: 1, doc: The repeats so far. }
