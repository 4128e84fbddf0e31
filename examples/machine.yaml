# yaml-language-server: $schema=../packages/core/dist/machine.schema.json
# An XYZ table with a rotary axis. Try: dmc --sim --machine examples/machine.yaml status
version: 1
name: XYZ table

cards:
  - id: 0
    model: B01
    nodes:
      # Only the simulator reads `simulation`. Its positions are in pulses.
      - id: 1
        type: ServoA2
        simulation: { limits: { negative: -300000, positive: 4000000 } }
      - id: 2
        type: ServoA2
        simulation: { limits: { negative: -300000, positive: 3000000 } }
      - { id: 3, type: ServoA2, simulation: { limits: false, homeSwitch: false } }
      - { id: 5, type: RM32MN, simulation: { wiredTo: 6 } }
      - { id: 6, type: RM32NT }

axes:
  - &slide
    name: x
    node: 1
    unit: mm
    pulsesPerUnit: 10000
    velocity: 100
    maxVelocity: 500
    accelTime: 0.2
    curve: SCurve
    softLimits: { min: 0, max: 380 }
    # The limit switch is 5 mm outside the working range.
    homing: { method: NegativeLimit, position: -5, searchRpm: 30, creepRpm: 5 }

  - <<: *slide
    name: y
    node: 2
    softLimits: { min: 0, max: 280 }

  - name: table
    node: 3
    unit: deg
    pulsesPerUnit: 32000
    velocity: 90
    homing: { method: NextIndexPositive }
