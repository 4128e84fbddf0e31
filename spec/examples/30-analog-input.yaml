# yaml-language-server: $schema=../schema/spec.schema.json
examples:
  - call: set04adInputRange
    note: 2.5 V is half of this range.
    given: analogIn
    at: 1
    with: { channel: 1, range: Volts0To5 }
    after:
      - { wait: 20 }
      - { call: get04adData, with: { channel: 1 }, returns: 32768 }

  - { call: get04adInputRange, given: analogIn, at: 1, with: { channel: 1 }, returns: Volts0To10 }

  - call: set04adZeroScale
    given: analogIn
    before:
      - { sim: analog.setInput, args: [1, 0.05] }
      - { wait: 20 }
    at: 1
    with: { channel: 1 }
    after:
      - { wait: 1000 }
      - { call: get04adData, with: { channel: 1 }, returns: 0 }

  - call: get04adZeroScaleStatus
    given: analogIn
    before:
      - { call: get04adZeroScaleStatus, with: { channel: 1 }, returns: false }
      - { call: set04adZeroScale, with: { channel: 1 } }
      - { wait: 1000 }
    at: 1
    with: { channel: 1 }
    returns: true

  - call: set04adFullScale
    note: With 8 V as full scale, 4 V reads half.
    given: analogIn
    before:
      - { sim: analog.setInput, args: [1, 8] }
      - { wait: 20 }
    at: 1
    with: { channel: 1 }
    after:
      - { wait: 1000 }
      - { sim: analog.setInput, args: [1, 4] }
      - { wait: 20 }
      - { call: get04adData, with: { channel: 1 }, returns: { min: 32767, max: 32768 } }

  - call: get04adFullScaleStatus
    given: analogIn
    before:
      - { call: get04adFullScaleStatus, with: { channel: 1 }, returns: false }
      - { call: set04adFullScale, with: { channel: 1 } }
      - { wait: 1000 }
    at: 1
    with: { channel: 1 }
    returns: true

  - call: set04adConversionTime
    given: analogIn
    at: 1
    with: { bandwidth: Hz6200 }
    after:
      - { call: get04adConversionTime, returns: Hz6200 }

  - { call: get04adConversionTime, given: analogIn, at: 1, returns: Hz1300 }

  - { call: get04adData, note: 2.5 V is a quarter of the range., given: analogIn, at: 1, with: { channel: 1 }, returns: 16384 }

  - call: set04adAverageMode
    note: Just after a step from 2.5 V to 7.5 V, the mean lies between the two.
    given: analogIn
    at: 1
    with: { channel: 1, averaging: Samples32 }
    after:
      - { wait: 200 }
      - { sim: analog.setInput, args: [1, 7.5] }
      - { wait: 10 }
      - { call: get04adData, with: { channel: 1 }, returns: { min: 17000, max: 48000 } }
      - { wait: 200 }
      - { call: get04adData, with: { channel: 1 }, returns: 49152 }

  - call: get04adAverageMode
    given: analogIn
    before:
      - { call: set04adAverageMode, with: { channel: 1, averaging: Samples8 } }
    at: 1
    with: { channel: 1 }
    returns: Samples8

  - call: set04adInputEnable
    given: analogIn
    before:
      - { call: set04adInputRange, with: { channel: 3, range: VoltsPlusMinus10 } }
      - { sim: analog.setInput, args: [3, 5] }
      - { wait: 20 }
      - { call: get04adData, with: { channel: 3 }, returns: { max: 32768 } }
    at: 1
    with: { channel: 3, enabled: true }
    after:
      - { wait: 20 }
      - { call: get04adData, with: { channel: 3 }, returns: 49152 }
