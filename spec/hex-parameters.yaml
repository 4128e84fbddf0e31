# yaml-language-server: $schema=schema/spec.schema.json
# The parameters that an ASDA-A2 displays in hexadecimal. Recalled from its manual, and not checked against it.
hexParameters:
  - { first: P0-03, summary: The analog monitor outputs. }
  - { first: P0-35, last: P0-42, summary: The targets of the mapped parameters. }
  - { first: P1-00, digits: 0x1142, summary: The type of pulse input. }
  - { first: P1-01, digits: 0x111f, summary: The control mode and the direction. }
  - { first: P1-02, last: P1-03, digits: 0x13, summary: Speed and torque limits; output polarity. }
  - { first: P1-32, digits: 0x20, summary: How the motor stops. }
  - { first: P1-74, summary: The full-closed loop. }
  - { first: P2-10, last: P2-17, digits: 0x15f, summary: The functions of the digital inputs. }
  - { first: P2-18, last: P2-22, digits: 0x13f, summary: The functions of the digital outputs. }
  - { first: P2-27, summary: Gain switching. }
  - { first: P2-36, last: P2-41, digits: 0x15f, summary: The functions of the extended inputs. }
  - { first: P2-49, summary: The speed filter. }
  - { first: P2-65, last: P2-66, summary: Special bits. }
  - { first: P2-68, last: P2-71, summary: Automatic enabling; the absolute encoder. }
  - { first: P3-00, last: P3-03, summary: The address and the serial link. }
  - { first: P3-05, last: P3-06, summary: The link's mode; the source of the inputs. }
  - { first: P3-09, last: P3-12, summary: Settings of the bus. }
  - { first: P4-06, last: P4-07, summary: Forced outputs and inputs. }
  - { first: P5-03, last: P5-04, summary: Protective ramps; the homing mode. }
