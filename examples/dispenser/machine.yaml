# yaml-language-server: $schema=../../packages/core/dist/machine.schema.json
version: 1
name: Glue dispenser

cards:
  - id: 0
    nodes:
      - { id: 1, type: ServoA2, simulation: { limits: { negative: -100000, positive: 3200000 } } }
      - { id: 2, type: ServoA2, simulation: { limits: { negative: -2200000, positive: 100000 } } }
      - { id: 3, type: ServoA2, simulation: { limits: { negative: -700000, positive: 100000 } } }
      - { id: 5, type: RM32MN }
      - { id: 6, type: RM32NT }

inputs:
  - { name: start, node: 5, bit: 0 }
  # The switch is closed while the door is shut, so a broken wire reads as an open door.
  - { name: door-open, node: 5, bit: 1, inverted: true }

outputs:
  - { name: valve, node: 6, bit: 0, safe: false, whenPaused: false }
  - { name: z-brake, node: 6, bit: 1 }

interlocks:
  - { input: door-open, action: pause }

axes:
  - &slide
    name: x
    node: 1
    unit: mm
    pulsesPerUnit: 10000
    velocity: 200
    maxVelocity: 300
    maxAcceleration: 2000
    softLimits: { min: 0, max: 300 }
    homing: { method: NegativeLimit, position: -2, searchRpm: 20, required: true, maxDistance: 340 }

  # Its motor is mounted the other way round.
  - <<: *slide
    name: y
    node: 2
    reversed: true
    softLimits: { min: 0, max: 200 }

  - <<: *slide
    name: z
    node: 3
    velocity: 100
    brake: { output: z-brake, releaseMs: 60, engageMs: 80 }
    softLimits: { min: -60, max: 0 }
    homing: { method: PositiveLimit, position: 2, searchRpm: 20, required: true, maxDistance: 90 }
