# yaml-language-server: $schema=../schema/spec.schema.json
examples:
  - call: setRm04piIpulserMode
    given: pulseRing
    at: 1/2
    with: { mode: CwCcw }
    after:
      - { sim: axis.pulseModes, returns: { input: 1, output: 0 } }

  - call: setRm04piOpulserMode
    given: pulseRing
    at: 1/2
    with: { mode: StepDirectionHigh }
    after:
      - { sim: axis.pulseModes, returns: { input: 0, output: 3 } }

  - call: setRm04piSvonPolarity
    note: DO1, the lowest bit, is the servo-on output.
    given: pulseModule
    before:
      - { call: getServoDO, returns: 1 }
    at: 1/2
    with: { level: Low }
    after:
      - { call: getServoDO, returns: 0 }

  - call: setRm04piDO2
    given: pulseRing
    at: 1/2
    with: { on: true }
    after:
      - { call: getServoDO, returns: 2 }
      - { call: getServoDO, at: 1/1, returns: 0 }

  - call: setRm04piHomingRatio
    given: pulseModule
    at: 1/2
    with: { ratio: 20 }
    after:
      - { call: setHomeConfig, with: { method: PositiveLimit, offset: 0, lowSpeed: 100, highSpeed: 1000, accelTime: 0.1 } }
      - { call: setHomeMove }
      - { wait: 500 }
      - { call: getCurrentSpeed, returns: 20000 }

  - call: 04piSetPoweron
    given: pulseRing
    at: 1/2
    with: { on: true }
    after:
      - { call: getServoDO, returns: 1 }

  - call: rm04PIGetBuffer
    given: pulseCruising
    before:
      - { call: rm04piMd1StartMove, with: { target: 0, startVelocity: 0, maxVelocity: 10000, accelTime: 0.1, decelTime: 0.1, curve: Trapezoid, positioning: Absolute } }
      - { call: rm04piMd1StartMove, with: { target: 500, startVelocity: 0, maxVelocity: 10000, accelTime: 0.1, decelTime: 0.1, curve: Trapezoid, positioning: Absolute } }
    at: 1/1
    returns: 2
