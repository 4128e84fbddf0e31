// Generated from spec/functions/control-loops.yaml. Do not edit: change the spec and run `generate`.
import type { FunctionInfo } from '../../facts/functions.js';

/** Control loops on the card: beyond the manual. */
export interface ControlLoopsDriver {
  /**
   * Tunes a PID loop that the card runs.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param PIDNo The number of the loop.
   * @param Proportional_Gain The P of the loop.
   * @param Integrat_Gain The I of the loop.
   * @param Dervative_Gain The D of the loop.
   * @param IntegratMax The top of the integral. Unit: unknown.
   * @param IntegratMin The bottom of the integral. Unit: unknown.
   * @param Command_Max The top of the command. Unit: unknown.
   * @param Command_Min The bottom of the command. Unit: unknown.
   * @param Feedback_Max The top of the feedback. Unit: unknown.
   * @param Feedback_Min The bottom of the feedback. Unit: unknown.
   * @param cycleTime The time between two steps. Unit: unknown.
   */
  _DMC_01_Set_PID_Parameters?(
    CardNo: number,
    PIDNo: number,
    Proportional_Gain: number,
    Integrat_Gain: number,
    Dervative_Gain: number,
    IntegratMax: number,
    IntegratMin: number,
    Command_Max: number,
    Command_Min: number,
    Feedback_Max: number,
    Feedback_Min: number,
    cycleTime: number,
  ): number;
  /**
   * Wires a PID loop to its feedback and its output, and starts or ends it.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param PIDNo The number of the loop.
   * @param OutputNodeNo The node that it drives. Range: 0 to 32.
   * @param OutputSlotNo That node's slot. Range: 0 to 3.
   * @param OutputChannelNo That node's channel.
   * @param FeedbackNodeNo The node that it reads. Range: 0 to 32.
   * @param FeedbackSlotNo That node's slot. Range: 0 to 3.
   * @param FeedbackChannelNo That node's channel.
   * @param Enable 1 or 0. True turns it on.
   */
  _DMC_01_PID_Set_Source_Target_Info?(
    CardNo: number,
    PIDNo: number,
    OutputNodeNo: number,
    OutputSlotNo: number,
    OutputChannelNo: number,
    FeedbackNodeNo: number,
    FeedbackSlotNo: number,
    FeedbackChannelNo: number,
    Enable: number,
  ): number;
  /**
   * Probably sets the value that a PID loop aims for.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param PIDNo The number of the loop.
   * @param DA_Value An analog level. Unit: unknown.
   */
  _DMC_01_PID_Set_DA_Vaule?(CardNo: number, PIDNo: number, DA_Value: number): number;
}

export const CONTROL_LOOPS_FUNCTIONS: Record<keyof ControlLoopsDriver, FunctionInfo> = {
  _DMC_01_Set_PID_Parameters: {
    name: 'setPIDParameters',
    summary: 'Tunes a PID loop that the card runs.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'PIDNo', type: 'I16', role: 'input' },
      { c: 'Proportional_Gain', type: 'F64', role: 'input' },
      { c: 'Integrat_Gain', type: 'F64', role: 'input' },
      { c: 'Dervative_Gain', type: 'F64', role: 'input' },
      { c: 'IntegratMax', type: 'F64', role: 'input' },
      { c: 'IntegratMin', type: 'F64', role: 'input' },
      { c: 'Command_Max', type: 'F64', role: 'input' },
      { c: 'Command_Min', type: 'F64', role: 'input' },
      { c: 'Feedback_Max', type: 'F64', role: 'input' },
      { c: 'Feedback_Min', type: 'F64', role: 'input' },
      { c: 'cycleTime', type: 'I32', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2017,
    simulated: false,
  },
  _DMC_01_PID_Set_Source_Target_Info: {
    name: 'pidSetSourceTargetInfo',
    summary: 'Wires a PID loop to its feedback and its output, and starts or ends it.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'PIDNo', type: 'U16', role: 'input' },
      { c: 'OutputNodeNo', type: 'U16', role: 'input' },
      { c: 'OutputSlotNo', type: 'U16', role: 'input' },
      { c: 'OutputChannelNo', type: 'U16', role: 'input' },
      { c: 'FeedbackNodeNo', type: 'U16', role: 'input' },
      { c: 'FeedbackSlotNo', type: 'U16', role: 'input' },
      { c: 'FeedbackChannelNo', type: 'U16', role: 'input' },
      { c: 'Enable', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2017,
    simulated: false,
  },
  _DMC_01_PID_Set_DA_Vaule: {
    name: 'pidSetDAVaule',
    summary: 'Probably sets the value that a PID loop aims for.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'PIDNo', type: 'U16', role: 'input' },
      { c: 'DA_Value', type: 'F64', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2017,
    simulated: false,
  },
};
