# yaml-language-server: $schema=../schema/spec.schema.json
chapter: 37
title: Security memory
appliesTo: { devices: [pulseMode1, pulseMode2] }
functions:
  - symbol: _DMC_01_read_security
    section: '37.1'
    summary: Reads a page of the card's security memory.
    target: card
    slow: true
    params:
      - { c: page, name: page, type: U16, max: 15, doc: The number of the page. }
      - { c: array, name: words, type: U16*, dir: out, length: 16, doc: All that the page holds. }
    erratum: { harm: memory, types: { array: U16 } }

  - symbol: _DMC_01_read_security_status
    section: '37.2'
    sectionInferred: true
    summary: Tells whether the card's security memory can be written.
    target: card
    params:
      - { c: status, name: access, type: U16*, dir: out, length: 1, enum: SecurityAccess }

  - symbol: _DMC_01_write_security
    section: '37.3'
    summary: Writes a page of the card's security memory.
    target: card
    params:
      - { c: page, name: page, type: U16, max: 15, doc: The number of the page. }
      - { c: array, name: words, type: U16*, dir: in, length: 16, doc: All that the page holds. }
    erratum: { harm: memory, types: { array: U16 } }

  - symbol: _DMC_01_write_security_status
    section: '37.4'
    sectionInferred: true
    summary: Allows or forbids writing to the card's security memory.
    target: card
    params:
      - { c: status, name: writable, type: U16, flag: true, doc: True allows it. }

  - symbol: _DMC_01_check_userpassword
    section: '37.5'
    summary: Logs in to the card. Its serial number, key and memory need this first.
    target: card
    sideEffect: It logs in.
    params:
      - { c: password_data, name: password, type: U32*, dir: in, length: 2, doc: Its two words. }
      - { c: password_state, name: accepted, type: U16*, dir: out, length: 1, flag: true, doc: True if it was right. }
    erratum: { harm: memory, types: { password_data: U32, password_state: U16 } }

  - symbol: _DMC_01_write_userpassword
    section: '37.6'
    sectionInferred: true
    summary: Changes the card's password.
    target: card
    params:
      - { c: password_data, name: password, type: U32*, dir: in, length: 2, doc: Its two words. }

  - symbol: _DMC_01_check_verifykey
    section: '37.7'
    summary: Compares a key with the one stored on the card.
    target: card
    sideEffect: It presents a key.
    params:
      - { c: VerifyKey, name: key, type: U32*, dir: in, length: 4, doc: Its four words. }
      - { c: state, name: accepted, type: U16*, dir: out, length: 1, flag: true, doc: True if it was right. }
    erratum: { harm: memory, types: { VerifyKey: U32, state: U16 } }

  - symbol: _DMC_01_write_verifykey
    section: '37.8'
    sectionInferred: true
    summary: Stores a key on the card.
    target: card
    params:
      - { c: verifykey, name: key, type: U32*, dir: in, length: 4, doc: Its four words. }

  - symbol: _DMC_01_read_serialno
    section: '37.9'
    summary: Reads the card's serial number.
    target: card
    slow: true
    params:
      - { c: SerialNo, name: serial, type: U32*, dir: out, length: 2, doc: Its two words. }
    erratum: { harm: memory, types: { SerialNo: U32 } }

  - symbol: _misc_slave_check_userpassword
    section: '37.10'
    summary: Logs in to an RM04PI.
    target: module
    sideEffect: It logs in.
    params:
      - { c: Password_data, name: password, type: U32*, dir: in, length: 2, assumes: [moduleMemory], doc: Its two words. }
      - { c: Password_state, name: accepted, type: U16*, dir: out, length: 1, flag: true, doc: True if it was right. }
    erratum: { harm: memory, types: { Password_data: U32 }, heading: misc_slave_check_userpassword }

  - symbol: _misc_slave_write_userpassword
    section: '37.11'
    summary: Changes an RM04PI's password.
    target: module
    params:
      - { c: Password_data, name: password, type: U32*, dir: in, length: 2, assumes: [moduleMemory], doc: Its two words. }
    erratum: { harm: memory, types: { Password_data: U32 } }

  - symbol: _misc_slave_get_serialno
    section: '37.12'
    summary: Reads an RM04PI's serial number.
    target: module
    slow: true
    params:
      - { c: SerialNO, name: serial, type: U32*, dir: out, length: 2, doc: Its two words. }
    erratum: { harm: memory, types: { SerialNO: U32 } }

  - symbol: _misc_security
    section: '37.13'
    summary: Derives a 128-bit key from a secret of yours and a serial number.
    target: none
    params:
      - { c: OtherWord0, name: secret0, type: U32, doc: The secret's first word. }
      - { c: OtherWord1, name: secret1, type: U32, doc: The secret's second word. }
      - { c: SyntekWord0, name: serial0, type: U32, doc: The serial number's first word. }
      - { c: SyntekWord1, name: serial1, type: U32, doc: The serial number's second word. }
      - { c: Password0, name: key0, type: U32*, dir: out, length: 1, doc: The key's first word. }
      - { c: Password1, name: key1, type: U32*, dir: out, length: 1, doc: The key's second word. }
      - { c: Password2, name: key2, type: U32*, dir: out, length: 1, doc: The key's third word. }
      - { c: Password3, name: key3, type: U32*, dir: out, length: 1, doc: The key's fourth word. }

  - symbol: _misc_slave_write_verifykey
    section: '37.14'
    summary: Stores a key on an RM04PI.
    target: module
    params:
      - { c: VerifyKey, name: key, type: U32*, dir: in, length: 4, doc: Its four words. }
    erratum: { harm: memory, types: { VerifyKey: U32 } }

  - symbol: _misc_slave_check_verifykey
    section: '37.15'
    summary: Compares a key with the one stored on an RM04PI.
    target: module
    sideEffect: It presents a key.
    params:
      - { c: VerifyKey, name: key, type: U32*, dir: in, length: 4, doc: Its four words. }
      - { c: Lock_state, name: accepted, type: U16*, dir: out, length: 1, flag: true, doc: True if it was right. }
    erratum: { harm: memory, types: { VerifyKey: U32 } }

  - symbol: _misc_slave_user_data_buffer_read
    section: '37.16'
    summary: Reads from an RM04PI's user memory.
    target: module
    slow: true
    params:
      - { c: Address, name: offset, type: U16, doc: The place in the memory. }
      - { c: Data, name: value, type: U32*, dir: out, length: unknown, assumedLength: 1, assumes: [moduleMemory], doc: One word. }
    erratum: { harm: none, noCommaAfter: SlotID }

  - symbol: _misc_slave_user_data_buffer_write
    section: '37.17'
    summary: Writes to the buffer of an RM04PI's user memory.
    target: module
    params:
      - { c: Address, name: offset, type: U16, doc: The place in the memory. }
      - { c: Data, name: value, type: U32*, dir: in, length: unknown, assumedLength: 1, assumes: [moduleMemory], doc: One word. }
    erratum: { harm: memory, types: { Data: U32 }, noCommaAfter: SlotID }

  - symbol: _misc_slave_user_data_to_flash
    section: '37.18'
    summary: Makes the buffer of an RM04PI's user memory permanent.
    target: module
