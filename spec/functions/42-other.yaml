# yaml-language-server: $schema=../schema/spec.schema.json
chapter: 42
title: Circle helpers, debug log and DDA table
functions:
  - symbol: _misc_app_get_circle_endpoint
    section: '42.1'
    summary: Works out where an arc ends.
    target: none
    params:
      - { c: Start_X, name: startX, type: I32, unit: pulse, doc: 'The start, on the first axis.' }
      - { c: Start_Y, name: startY, type: I32, unit: pulse, doc: 'The start, on the second axis.' }
      - { c: Center_X, name: centerX, type: I32, unit: pulse, doc: 'The centre, on the first axis.' }
      - { c: Center_Y, name: centerY, type: I32, unit: pulse, doc: 'The centre, on the second axis.' }
      - use: angle
      - { c: end_x, name: endX, type: I32*, dir: out, length: 1, unit: pulse, doc: 'The end, on the first axis.' }
      - { c: end_y, name: endY, type: I32*, dir: out, length: 1, unit: pulse, doc: 'The end, on the second axis.' }

  - symbol: _misc_app_get_circle_center_point
    section: '42.2'
    summary: Works out the centre of an arc.
    target: none
    params:
      - { c: Start_X, name: startX, type: I32, unit: pulse, doc: 'The start, on the first axis.' }
      - { c: Start_Y, name: startY, type: I32, unit: pulse, doc: 'The start, on the second axis.' }
      - { c: End_x, name: endX, type: I32, unit: pulse, doc: 'The end, on the first axis.' }
      - { c: End_y, name: endY, type: I32, unit: pulse, doc: 'The end, on the second axis.' }
      - use: chordAngle
      - { c: Center_X, name: centerX, type: I32*, dir: out, length: 1, unit: pulse, doc: 'The centre, on the first axis.' }
      - { c: Center_Y, name: centerY, type: I32*, dir: out, length: 1, unit: pulse, doc: 'The centre, on the second axis.' }

  - symbol: _misc_set_record_debuging
    section: '42.3'
    summary: Turns the library's log of calls on or off. The dispatcher reports any failure as 904.
    target: none
    params:
      - { c: enable, name: enabled, type: U16, flag: true, doc: True turns it on. }

  - symbol: _misc_open_record_debuging_file
    section: '42.4'
    sectionInferred: true
    summary: Sends the log of calls to a file, or ends that.
    target: card
    cardLibraryOmits: [CardNo]
    params:
      - { c: file_name, name: path, type: CSTR, doc: The file. }
      - { c: open, name: open, type: U16, flag: true, assumes: [debugFileFlag], doc: True opens it; false closes it. }

  - symbol: _DMC_01_enable_dda_mode
    section: '42.5'
    summary: Lets the DDA table drive the axes, or ends that.
    target: card
    action: playTable
    params:
      - c: enable
        name: enabled
        type: U16
        flag: true
        trueValue: 0xfff
        assumes: [ddaMask]
        doc: True sends the mask of all 12 nodes. The manual's 1 would drive node 1 alone.
        or:
          name: nodes
          bitList: 1
          max: 12
          doc: The nodes that the table drives, sent as a mask as in Delta's later demo. An empty list ends the mode.

  - symbol: _DMC_01_set_dda_data
    section: '42.6'
    summary: Appends one cycle's positions to the DDA table.
    target: card
    action: addRow
    params:
      - { c: abs_pos, name: positions, type: I32*, dir: in, length: 12, unit: pulse, assumes: [ddaRows], doc: An absolute position for each of nodes 1-12. }
    cardLibraryTypes: { abs_pos: U32* }
    erratum: { harm: value, types: { abs_pos: U32* } }

  - symbol: _DMC_01_get_dda_cnt
    section: '42.7'
    sectionInferred: true
    summary: Counts the rows of the DDA table that have not been played.
    target: card
    params:
      - { c: dda_cnt, name: rows, type: U16*, dir: out, length: 1, doc: The rows that wait. }

  - symbol: _DMC_01_get_cardtype_errorcode
    summary: Gives the real codes behind a status of 904.
    target: none
    returns: void
    evidence: library
    onlyIn: dispatcher
    params:
      - { c: returncode, name: codes, type: U16*, dir: out, length: 2, doc: "The A01/B01's code, then the F01's." }

  - symbol: _DMC_01_clear_cardtype_errorcode
    summary: Forgets the codes behind a status of 904.
    target: none
    returns: void
    evidence: library
    onlyIn: dispatcher
