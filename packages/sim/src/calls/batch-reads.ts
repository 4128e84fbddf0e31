/** The reads of several axes in one call. */
import { CONSTANTS, ErrorCode } from '@pci-dmc/ffi';
import type { Report } from '../axis/report.js';
import { Startup } from '../card/card.js';
import { refuse } from '../refusal.js';
import type { Behaviour, Handler, Output } from './targets.js';

function readEach(
  reading: keyof Report,
): Handler<[number, number, Uint16Array, Uint16Array, Output]> {
  return (call, id, count, nodes, slots, out) => {
    const card = call.card(id, Startup.RingUp);
    if (count < 1 || count > CONSTANTS.maxAxes) refuse(ErrorCode.AxisRange);
    for (let i = 0; i < count; i++) out[i] = call.axis(card, nodes[i]!, slots[i]!).report[reading];
  };
}

export const BATCH_READ_CALLS = {
  _DMC_01_motion_done_multi_axes: readEach('stage'),
  _DMC_01_motion_status_multi_axes: readEach('status'),
  _DMC_01_get_command_multi_axes: readEach('command'),
  _DMC_01_get_target_pos_multi_axes: readEach('target'),
  _DMC_01_get_position_multi_axes: readEach('feedback'),
  _DMC_01_get_current_speed_multi_axes: readEach('velocity'),
  _DMC_01_get_current_speed_rpm_multi_axes: readEach('deciRpm'),
  _DMC_01_get_torque_multi_axes: readEach('torque'),
  _DMC_01_get_buffer_length_multi_axes: readEach('buffered'),
} satisfies Partial<Behaviour>;
