# yaml-language-server: $schema=../schema/spec.schema.json
examples:
  - { call: open, manual: true, returns: 1 }

  - call: close
    given: ring
    after:
      - { call: checkCardRunning, fails: NoCardFound }

  - { call: getCardNoSeq, given: cardFive, with: { sequence: 0 }, returns: 5 }

  - call: pciInitial
    manual: true
    given: opened
    after:
      - { call: checkCardRunning, returns: true }

  - { call: getCardVersion, given: ring, note: The card is a B01., returns: { min: 0x70, max: 0x7f } }
