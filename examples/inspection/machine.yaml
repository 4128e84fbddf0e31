# yaml-language-server: $schema=../../packages/core/dist/machine.schema.json
version: 1
name: Inspection cell

cards:
  - id: 0
    model: B01
    nodes:
      - id: 1
        type: ServoA2
        simulation:
          limits: { negative: -20000, positive: 3200000 }
          backlash: 300
          screwErrors: [[-20000, 0], [980000, 200], [1980000, 100], [2980000, 450]]
      - { id: 2, type: ServoA2, simulation: { homeSwitch: { from: -90000, to: -20000 } } }
      - { id: 3, type: ServoA2, simulation: { homeSwitch: { from: -90000, to: -18800 } } }
      - { id: 4, type: ServoA2, simulation: { limits: { negative: -700000, positive: 20000 } } }
      - {
          id: 5,
          type: RM04PIMode2,
          simulation: { limits: false, normallyClosed: [positiveLimit, negativeLimit] },
        }
      - { id: 6, type: RM32NT }

inputs:
  # The switch is closed while the door is shut, so a broken wire reads as an open door.
  - { name: door-open, node: card, bit: 0, inverted: true }

outputs:
  - { name: light, node: 6, bit: 0, safe: false, whenPaused: false }
  - { name: z-brake, node: 6, bit: 1 }

interlocks:
  - { input: door-open, action: pause }

axes:
  - name: x
    node: 1
    <<: &slide { unit: mm, pulsesPerUnit: 10000, velocity: 200, maxAcceleration: 2000 }
    softLimits: { min: 1, max: 300 }
    homing: { method: NegativeLimit, searchRpm: 20, required: true }
    backlash: 0.03
    screwErrors: x-screw.csv
    compare: { encoder: Qep1, countsPerUnit: 2000 }

  - name: y
    node: 2
    <<: *slide
    softLimits: { min: 0, max: 150 }
    homing: { method: NegativeSwitchOutside, searchRpm: 20, required: true }
    gantry: { node: 3, maxSkew: 0.5, homeOffset: 0.12 }

  - name: z
    node: 4
    <<: *slide
    softLimits: { min: -60, max: 0 }
    homing: { method: PositiveLimit, position: 2, searchRpm: 20, required: true }
    brake: { output: z-brake, releaseMs: 60, engageMs: 80 }

  - name: indexer
    node: 5
    unit: °
    pulsesPerUnit: 100
    modulo: 360
    velocity: 180
    encoder: false
    homing: { method: CurrentPosition }
    pulse: { output: StepDirectionHigh, inverted: [positiveLimit, negativeLimit] }
