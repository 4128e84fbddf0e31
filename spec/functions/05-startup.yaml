# yaml-language-server: $schema=../schema/spec.schema.json
chapter: 5
title: Opening the library
functions:
  - symbol: _DMC_01_open
    section: '5.1'
    summary: Starts the library and counts the cards. It can succeed and find none, and the dispatcher reports any failure as 904.
    target: none
    effect: starts
    sideEffect: It opens the library.
    params:
      - { c: existcard, name: cardCount, type: I16*, dir: out, length: 1, doc: The cards found. }

  - symbol: _DMC_01_close
    section: '5.2'
    summary: Shuts the library down and frees what it holds. The dispatcher closes the card DLL once more when the process ends.
    target: none
    effect: closes
    returns: void

  - symbol: _DMC_01_get_CardNo_seq
    section: '5.3'
    summary: Gives the number of the card at a place in the computer's list.
    target: none
    params:
      - { c: CardNo_seq, name: sequence, type: U16, max: 15, doc: 'The place in the list, from 0.' }
      - { c: CardNo, name: card, type: U16*, dir: out, length: 1, doc: The number set on that card's DIP switch. }

  - symbol: _DMC_01_pci_initial
    section: '5.4'
    summary: Boots a card. Every other call on it needs this first.
    target: card
    effect: starts

  - symbol: _DMC_01_get_card_version
    section: '5.5'
    summary: Gives the version of a card; 0x70 to 0x7F is a B01.
    target: card
    params:
      - { c: ver, name: version, type: U16*, dir: out, length: 1, doc: Its upper four bits tell the model. }
