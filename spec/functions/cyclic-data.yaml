# yaml-language-server: $schema=../schema/spec.schema.json
title: Cyclic data and the link's health
appliesTo: { devices: any, since: 2017, evidence: library, lengthsFrom: name, simulated: false }
functions:
  - symbol: _DMC_01_send_message2
    summary: Sends an SDO request, as `sendMessage` does. What sets it apart is unknown.
    target: axis
    params:
      - use: sdoObject
      - { c: DataType, name: request, type: U16, enum: SdoRequest }
      - { c: Value0, name: byte0, type: U16, max: 255, doc: The lowest data byte. }
      - { c: Value1, name: byte1, type: U16, max: 255, doc: The second data byte. }
      - { c: Value2, name: byte2, type: U16, max: 255, doc: The third data byte. }
      - { c: Value3, name: byte3, type: U16, max: 255, doc: The highest data byte. }

  - symbol: _DMC_01_pdo_write_servo_parameter
    summary: Writes a parameter of a drive by way of its cyclic data.
    target: axis
    dispatcherRefuses: true
    params:
      - { c: Group, name: group, type: U16, max: 15, doc: The 1 of P1-44. }
      - { c: Index, name: index, type: U16, max: 255, doc: The 44 of P1-44. }
      - { c: Data, name: value, type: U32, doc: 'The new value, as 32 raw bits.' }

  - symbol: _DMC_01_pdo_check_servo_status
    summary: Probably shows how far `pdoWriteServoParameter` has got.
    target: axis
    dispatcherRefuses: true
    params:
      - { c: Status, name: status, type: U16*, dir: out, length: 1, doc: Its values are unknown. }

  - symbol: _DMC_01_set_pdo_Wdata
    summary: Overwrites the cyclic data for a node, in words of 16 bits.
    target: node
    params:
      - { c: slot, name: slot, type: U16, role: slot }
      - { c: Value0, name: word0, type: U16, doc: The first word. }
      - { c: Value1, name: word1, type: U16, doc: The second word. }
      - { c: Value2, name: word2, type: U16, doc: The third word. }
      - { c: Value3, name: word3, type: U16, doc: The fourth word. }

  - symbol: _DMC_01_get_pdo_Wdata
    summary: Gives the cyclic data of a node, in words of 16 bits.
    target: node
    params:
      - { c: slot, name: slot, type: U16, role: slot }
      - { c: Value0, name: word0, type: U16*, dir: out, length: 1, doc: The first word. }
      - { c: Value1, name: word1, type: U16*, dir: out, length: 1, doc: The second word. }
      - { c: Value2, name: word2, type: U16*, dir: out, length: 1, doc: The third word. }
      - { c: Value3, name: word3, type: U16*, dir: out, length: 1, doc: The fourth word. }

  - symbol: _DMC_01_set_pdo_DWdata
    summary: Overwrites the cyclic data for a node, in words of 32 bits.
    target: node
    params:
      - { c: slot, name: slot, type: U16, role: slot }
      - { c: Value0, name: word0, type: U32, doc: The first word. }
      - { c: Value1, name: word1, type: U32, doc: The second word. }

  - symbol: _DMC_01_get_pdo_DWdata
    summary: Gives the cyclic data of a node, in words of 32 bits.
    target: node
    params:
      - { c: slot, name: slot, type: U16, role: slot }
      - { c: Value0, name: word0, type: U32*, dir: out, length: 1, doc: The first word. }
      - { c: Value1, name: word1, type: U32*, dir: out, length: 1, doc: The second word. }

  - symbol: _DMC_01_get_pdo_data16
    summary: Gives an item of 16 bits from a node's cyclic data.
    target: axis
    since: 2018
    declaredIn: dispatcher
    params:
      - { c: Index, name: index, type: U16, doc: Which item. The items are unknown. }
      - { c: Value, name: value, type: U16*, dir: out, length: 1, doc: Its raw bits. }

  - symbol: _DMC_01_get_pdo_data32
    summary: Gives an item of 32 bits from a node's cyclic data.
    target: axis
    since: 2018
    declaredIn: dispatcher
    params:
      - { c: Index, name: index, type: U16, doc: Which item. The items are unknown. }
      - { c: Value, name: value, type: U32*, dir: out, length: 1, doc: Its raw bits. }

  - symbol: _DMC_01_set_fr_DWdata
    summary: Probably overwrites a node's word in the ring's frame.
    target: node
    since: 2020
    declaredIn: cardLibrary
    onlyIn: cardLibrary
    params:
      - { c: data, name: value, type: U32, doc: Its raw bits. }

  - symbol: _DMC_01_pdo_Rx_error
    summary: Gets or sets a node's two counts of bad frames received.
    target: axis
    lengthsFrom: header
    sideEffect: It can overwrite the counts.
    params:
      - { c: Rx_error1, name: first, type: U32*, dir: inout, length: 1, doc: The first count. }
      - { c: Rx_error2, name: second, type: U32*, dir: inout, length: 1, doc: The second count. }
      - { c: set_get, name: access, type: U16, doc: Chooses between reading and writing. Which value does which is unknown. }

  - symbol: _DMC_01_pdo_Tx_error
    summary: Gets or sets a node's count of frames that it failed to send.
    target: axis
    sideEffect: It can overwrite the count.
    params:
      - { c: Tx_error, name: count, type: U32*, dir: inout, length: 1, doc: The count. }
      - { c: set_get, name: access, type: U16, doc: Chooses between reading and writing. Which value does which is unknown. }

  - symbol: _DMC_01_pdo_Channel_error
    summary: Gets or sets a node's count of errors on each channel of its cable.
    target: axis
    since: 2020
    declaredIn: dispatcher
    sideEffect: It can overwrite the counts.
    params:
      - { c: ChannelA, name: channelA, type: U32*, dir: inout, length: 1, doc: The count of channel A. }
      - { c: ChannelB, name: channelB, type: U32*, dir: inout, length: 1, doc: The count of channel B. }
      - { c: set_get, name: access, type: U16, doc: Chooses between reading and writing. Which value does which is unknown. }

  - symbol: _DMC_01_set_slave_error_value
    summary: Probably sets after how many failures in a row a node counts as lost.
    target: card
    params:
      - { c: times, name: failures, type: U16, doc: The number of failures. }

  - symbol: _DMC_01_get_last_error_node_no
    summary: Gives the node that failed last.
    target: card
    params:
      - { c: ErrorNode, name: failedNode, type: U16*, dir: out, length: 1, doc: Its ID. }

  - symbol: _DMC_01_set_adjoint_status
    summary: Sets a word of the card whose use is unknown.
    target: card
    params:
      - { c: adjoint_status, name: value, type: U32, doc: Its meaning is unknown. }

  - symbol: _DMC_01_get_adjoint_status
    summary: Gives the word of `setAdjointStatus`.
    target: card
    params:
      - { c: adjoint_status, name: value, type: U32*, dir: out, length: 1, doc: Its meaning is unknown. }
