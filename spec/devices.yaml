# yaml-language-server: $schema=schema/spec.schema.json
# `kind` decides which functions apply to a device. `inputs` and `outputs` list its ports of 16 terminals.
devices:
  - { name: ServoA2, value: 0x04020192, kind: servo, summary: ASDA-A2 servo drive., evidence: manual }
  - { name: ServoM, value: 0x06020192, kind: servo, summary: ASDA-M servo drive., evidence: manual }
  - { name: ServoA2R, value: 0x08020192, kind: servo, summary: ASDA-A2R servo drive., evidence: manual }
  - { name: ServoS, value: 0x09020192, kind: servo, summary: ASDA-S servo drive., evidence: manual }
  - { name: RM32MN, value: 0x04110191, kind: digitalInput, inputs: [0, 1], summary: 32 digital inputs., evidence: manual }
  - { name: RM64MN, value: 0x08110191, kind: digitalInput, inputs: [0, 1, 2, 3], summary: 64 digital inputs; also takes a handwheel., evidence: manual }
  - { name: RM32NT, value: 0x04120191, kind: digitalOutput, outputs: [0, 1], summary: 32 digital outputs., evidence: manual }
  - { name: RM64NT, value: 0x08120191, kind: digitalOutput, outputs: [0, 1, 2, 3], summary: 64 digital outputs., evidence: manual }
  - { name: RM32PT, value: 0x04130191, kind: digitalMixed, inputs: [0], outputs: [1], summary: 16 digital inputs and 16 outputs., evidence: field }
  - { name: RM04PIMode1, value: 0x1c100191, kind: pulseMode1, summary: 'Four pulse outputs as one node, slots 0-3.', evidence: manual }
  - { name: RM04PIMode2, value: 0x14100191, kind: pulseMode2, summary: One of four pulse outputs that are each a node., evidence: manual }
  - { name: RM04AD, value: 0x08140191, kind: analogInput, summary: Four analog inputs., evidence: manual }
  - { name: RM04DA, value: 0x08180191, kind: analogOutput, summary: Four analog outputs., evidence: sample }
  - { name: GE16, value: 0x08230191, kind: digitalMixed, inputs: [0, 1, 2, 3], outputs: [0, 1, 2, 3], summary: A station of GE16MN inputs and GE16NT outputs., evidence: sample, assumes: [stationPorts] }
  - { name: GE01PH, value: 0x11210191, kind: pulseMode2, summary: One pulse output., evidence: sample }
