# yaml-language-server: $schema=../schema/spec.schema.json
title: Versions, saved set-ups and single cards
appliesTo: { since: 2017, evidence: library, lengthsFrom: name, simulated: false }
functions:
  - symbol: _DMC_01_get_DLL_path
    summary: Tells which file takes the calls.
    target: none
    params:
      - { c: lpFilePath, name: path, type: I8*, dir: out, length: size, text: true, doc: The full path. }
      - { c: nSize, name: size, type: U32, always: 1024, doc: 'The room for the text, in bytes.' }
      - { c: nLength, name: length, type: U32*, dir: out, length: 1, doc: Probably the bytes of the text. }

  - symbol: _DMC_01_get_DLL_version
    summary: Tells which version of the library takes the calls.
    target: none
    params:
      - { c: lpBuf, name: version, type: I8*, dir: out, length: size, text: true, doc: 'The version, such as 3302.64.18.223.' }
      - { c: nSize, name: size, type: U32, always: 1024, doc: 'The room for the text, in bytes.' }
      - { c: nLength, name: length, type: U32*, dir: out, length: 1, doc: Probably the bytes of the text. }

  - symbol: _DMC_01_get_DLL_path_Single
    summary: Tells which file the dispatcher hands a card's calls to.
    target: card
    declaredIn: dispatcher
    params:
      - { c: lpFilePath, name: path, type: I8*, dir: out, length: size, text: true, doc: The full path. }
      - { c: nSize, name: size, type: U32, always: 1024, doc: 'The room for the text, in bytes.' }
      - { c: nLength, name: length, type: U32*, dir: out, length: 1, doc: Probably the bytes of the text. }

  - symbol: _DMC_01_get_DLL_version_Single
    summary: Tells which version of the card DLL the dispatcher hands a card's calls to.
    target: card
    declaredIn: dispatcher
    params:
      - { c: lpBuf, name: version, type: I8*, dir: out, length: size, text: true, doc: 'The version, such as 3302.64.18.223.' }
      - { c: nSize, name: size, type: U32, always: 1024, doc: 'The room for the text, in bytes.' }
      - { c: nLength, name: length, type: U32*, dir: out, length: 1, doc: Probably the bytes of the text. }

  - symbol: _DMC_01_get_fpga_version
    summary: Gives the version of a card's logic chip.
    target: card
    since: 2018
    params:
      - { c: ver, name: version, type: U16*, dir: out, length: 1, doc: Its form is unknown. }

  - symbol: _DMC_01_get_model_type
    summary: Tells what kind of card it is.
    target: card
    since: 2020
    declaredIn: dispatcher
    params:
      - { c: nModelType, name: model, type: U16*, dir: out, length: 1, doc: Its values are unknown. }

  - symbol: _DMC_01_save_device_info
    summary: Saves the present set of cards and nodes.
    target: card
    cardLibraryOmits: [CardNo]
    params:
      - { c: path, name: path, type: CSTR, doc: The file to write. }

  - symbol: _DMC_01_compare_device_info
    summary: Fails if the set of cards and nodes is not the saved one.
    target: card
    cardLibraryOmits: [CardNo]
    params:
      - { c: path, name: path, type: CSTR, doc: The file of `saveDeviceInfo`. }
      - { c: pathLog, name: logPath, type: CSTR, doc: The file that gets the differences. }

  - symbol: _DMC_01_open_assign
    summary: Starts the library for a single card.
    target: none
    since: 2020
    declaredIn: cardLibrary
    onlyIn: cardLibrary
    effect: starts
    sideEffect: It opens the card.
    params:
      - { c: PCI_CardNo, name: card, type: U16, role: card }
      - { c: existcard, name: cardCount, type: I16*, dir: out, length: 1, doc: Probably the cards found. }

  - symbol: _DMC_01_close_assign
    summary: Shuts the library down for a single card.
    target: card
    returns: void
    since: 2020
    declaredIn: cardLibrary
    onlyIn: cardLibrary
    effect: closes
