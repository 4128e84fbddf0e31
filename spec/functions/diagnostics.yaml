# yaml-language-server: $schema=../schema/spec.schema.json
title: Diagnostics
appliesTo: { devices: any, since: 2017, evidence: library, lengthsFrom: name, simulated: false }
functions:
  - symbol: _DMC_01_get_motion_error_code
    summary: Gives the last error of an axis's moves.
    target: axis
    params:
      - { c: error_code, name: code, type: I16*, dir: out, length: 1, doc: Probably an `ErrorCode`. }

  - symbol: _DMC_01_get_motion_error_cnt
    summary: Counts the errors of an axis's moves.
    target: axis
    params:
      - { c: error_cnt, name: count, type: I16*, dir: out, length: 1, doc: The errors so far. }

  - symbol: _DMC_01_get_dda_error_global
    summary: Gives the error word of the card's interpolation.
    target: card
    params:
      - { c: error_global, name: errors, type: U32*, dir: out, length: 1, doc: Its bits are unknown. }

  - symbol: _DMC_01_get_nrline_status
    summary: Probably gives the state of a move with rounded corners.
    target: axis
    params:
      - { c: nrline_sts, name: status, type: U16*, dir: out, length: 1, doc: Its values are unknown. }

  - symbol: _DMC_01_get_passed_count
    summary: Gives a measure of how far an axis has got.
    target: axis
    since: 2020
    declaredIn: cardLibrary
    onlyIn: cardLibrary
    params:
      - { c: passed_count_, name: progress, type: F64*, dir: out, length: 1, unit: unknown, doc: What it counts is unknown. }

  - symbol: _DMC_01_get_module_mode
    summary: Gives the mode that a module runs in.
    target: axis
    params:
      - { c: MC_Mode, name: mode, type: U32*, dir: out, length: 1, doc: Its values are unknown. }

  - symbol: _DMC_01_get_fifo_cnt
    summary: Counts the commands between the computer and the card.
    target: card
    dispatcherRefuses: true
    params:
      - { c: fifo_cnt, name: count, type: U16*, dir: out, length: 1, doc: The commands that wait. }

  - symbol: _DMC_01_set_dsp_time
    summary: Starts the stopwatches of the card's processor. It is for Delta's own use.
    target: card
    since: 2018
    declaredIn: dispatcher

  - symbol: _DMC_01_get_dsp_time
    summary: Gives the stopwatches of the card's processor. It is for Delta's own use.
    target: card
    since: 2018
    declaredIn: dispatcher
    params:
      - { c: t1_buf_work, name: bufferTime1, type: I32*, dir: out, length: 1, unit: unknown, doc: The first mark of the work on buffers. }
      - { c: t2_buf_work, name: bufferTime2, type: I32*, dir: out, length: 1, unit: unknown, doc: The second. }
      - { c: t1_interpolation, name: interpolationTime1, type: I32*, dir: out, length: 1, unit: unknown, doc: The first mark of the interpolation. }
      - { c: t2_interpolation, name: interpolationTime2, type: I32*, dir: out, length: 1, unit: unknown, doc: The second. }
      - { c: t1_cal_pos, name: positionTime1, type: I32*, dir: out, length: 1, unit: unknown, doc: The first mark of the work on positions. }
      - { c: t2_cal_pos, name: positionTime2, type: I32*, dir: out, length: 1, unit: unknown, doc: The second. }

  - symbol: _DMC_01_get_dsp_intext4cnt
    summary: Counts four kinds of interrupt in the card's processor.
    target: card
    params:
      - { c: tm0, name: count0, type: U32*, dir: out, length: 1, doc: The first count. }
      - { c: tm1, name: count1, type: U32*, dir: out, length: 1, doc: The second count. }
      - { c: tm2, name: count2, type: U32*, dir: out, length: 1, doc: The third count. }
      - { c: tm3, name: count3, type: U32*, dir: out, length: 1, doc: The fourth count. }

  - symbol: _DMC_01_enable_record_mode
    summary: Has the card record its moves, or no longer.
    target: card
    params:
      - { c: enable, name: enabled, type: U16, flag: true, doc: True turns it on. }
      - { c: mode, name: mode, type: U16, doc: Its values are unknown. }

  - symbol: _DMC_01_get_enable_record_mode
    summary: Gives what `enableRecordMode` was last told.
    target: card
    since: 2020
    params:
      - { c: enable, name: enabled, type: U16*, dir: out, length: 1, flag: true, doc: True while it is on. }
      - { c: mode, name: mode, type: U16*, dir: out, length: 1, doc: Its values are unknown. }

  - symbol: _DMC_01_get_record_cnt
    summary: Counts the records that the card holds.
    target: card
    params:
      - { c: Record_Cnt, name: count, type: U16*, dir: out, length: 1, doc: Probably those not fetched yet. }

  - symbol: _DMC_01_get_record_data
    summary: Fetches what the card has recorded.
    target: card
    raw: true
    sideEffect: It probably takes the record off the card.
    params:
      - { c: record_data, name: data, type: U32*, dir: out, length: unknown, doc: Probably one whole record. Its layout is unknown. }

  - symbol: _DMC_01_word_read
    summary: Peeks at 16 bits inside the card.
    target: card
    since: 2020
    declaredIn: dispatcher
    params:
      - { c: addr, name: location, type: U32, doc: An address inside the card. }
      - { c: value, name: value, type: U16*, dir: out, length: 1, doc: Its raw bits. }

  - symbol: _DMC_01_word_write
    summary: Pokes 16 bits into the card. Nothing checks where they land.
    target: card
    since: 2020
    declaredIn: dispatcher
    params:
      - { c: addr, name: location, type: U32, doc: An address inside the card. }
      - { c: value, name: value, type: U16, doc: Its raw bits. }

  - symbol: _DMC_01_dword_read
    summary: Peeks at 32 bits inside the card.
    target: card
    since: 2020
    declaredIn: dispatcher
    params:
      - { c: addr, name: location, type: U32, doc: An address inside the card. }
      - { c: value, name: value, type: U32*, dir: out, length: 1, doc: Its raw bits. }

  - symbol: _DMC_01_dword_write
    summary: Pokes 32 bits into the card. Nothing checks where they land.
    target: card
    since: 2020
    declaredIn: dispatcher
    params:
      - { c: addr, name: location, type: U32, doc: An address inside the card. }
      - { c: value, name: value, type: U32, doc: Its raw bits. }
