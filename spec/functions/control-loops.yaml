# yaml-language-server: $schema=../schema/spec.schema.json
title: Control loops on the card
appliesTo: { since: 2017, evidence: library, simulated: false }
functions:
  - symbol: _DMC_01_Set_PID_Parameters
    summary: Tunes a PID loop that the card runs.
    target: card
    params:
      - { c: PIDNo, name: loop, type: I16, doc: The number of the loop. }
      - { c: Proportional_Gain, name: proportionalGain, type: F64, doc: The P of the loop. }
      - { c: Integrat_Gain, name: integralGain, type: F64, doc: The I of the loop. }
      - { c: Dervative_Gain, name: derivativeGain, type: F64, doc: The D of the loop. }
      - { c: IntegratMax, name: integralMax, type: F64, unit: unknown, doc: The top of the integral. }
      - { c: IntegratMin, name: integralMin, type: F64, unit: unknown, doc: The bottom of the integral. }
      - { c: Command_Max, name: commandMax, type: F64, unit: unknown, doc: The top of the command. }
      - { c: Command_Min, name: commandMin, type: F64, unit: unknown, doc: The bottom of the command. }
      - { c: Feedback_Max, name: feedbackMax, type: F64, unit: unknown, doc: The top of the feedback. }
      - { c: Feedback_Min, name: feedbackMin, type: F64, unit: unknown, doc: The bottom of the feedback. }
      - { c: cycleTime, name: period, type: I32, unit: unknown, doc: The time between two steps. }

  - symbol: _DMC_01_PID_Set_Source_Target_Info
    summary: Wires a PID loop to its feedback and its output, and starts or ends it.
    target: card
    params:
      - { c: PIDNo, name: loop, type: U16, doc: The number of the loop. }
      - { c: OutputNodeNo, name: outputNode, type: U16, max: 32, doc: The node that it drives. }
      - { c: OutputSlotNo, name: outputSlot, type: U16, max: 3, doc: That node's slot. }
      - { c: OutputChannelNo, name: outputChannel, type: U16, doc: That node's channel. }
      - { c: FeedbackNodeNo, name: feedbackNode, type: U16, max: 32, doc: The node that it reads. }
      - { c: FeedbackSlotNo, name: feedbackSlot, type: U16, max: 3, doc: That node's slot. }
      - { c: FeedbackChannelNo, name: feedbackChannel, type: U16, doc: That node's channel. }
      - { c: Enable, name: enabled, type: U16, flag: true, doc: True turns it on. }

  - symbol: _DMC_01_PID_Set_DA_Vaule
    summary: Probably sets the value that a PID loop aims for.
    target: card
    params:
      - { c: PIDNo, name: loop, type: U16, doc: The number of the loop. }
      - { c: DA_Value, name: value, type: F64, unit: unknown, doc: An analog level. }
