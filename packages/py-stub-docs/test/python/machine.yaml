version: 1
cards:
  - id: 0
    nodes:
      - { id: 1, type: ServoA2, simulation: { limits: false } }
      - { id: 2, type: ServoA2 }
      - { id: 5, type: RM32MN }
      - { id: 6, type: RM32NT }
inputs:
  - { name: probe, node: 5, bit: 0 }
outputs:
  - { name: valve, node: 6, bit: 0, safe: false }
axes:
  - &slide
    name: x
    node: 1
    unit: mm
    pulsesPerUnit: 1000
    velocity: 100
    maxAcceleration: 1000
  - { <<: *slide, name: y, node: 2, reversed: true }
