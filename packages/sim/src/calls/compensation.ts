/** Pitch compensation and backlash. */
import { Direction, ErrorCode } from '@pci-dmc/ffi';
import type { Axis } from '../axis/axis.js';
import { Compensation } from '../axis/compensation.js';
import type { PitchTables } from '../axis/pitch-table.js';
import { member, refuse } from '../refusal.js';
import { onAxis, type Behaviour } from './targets.js';

const FULL_TABLE = 10_001;
const MOST_BACKLASH_CYCLES = 99;

const compensationOf = (axis: Axis): Compensation =>
  (axis.compensation ??= new Compensation(axis.correction));
const pitchOf = (axis: Axis): PitchTables => compensationOf(axis).pitch;
const tableOf = (axis: Axis, direction: number): PitchTables['positive'] =>
  pitchOf(axis)[member(Direction, direction) === Direction.Positive ? 'positive' : 'negative'];

function loadTable(axis: Axis, direction: number, entries: Int32Array, count = FULL_TABLE): void {
  if (count < 1) refuse(ErrorCode.ControlValue);
  tableOf(axis, direction).entries = entries.slice(0, count);
}

const atRest = (axis: Axis): Compensation =>
  axis.idle ? compensationOf(axis) : refuse(ErrorCode.BacklashBusy);

export const COMPENSATION_CALLS = {
  _DMC_01_set_cam_enable: onAxis((axis, on) => void (pitchOf(axis).enabled = on !== 0)),
  _DMC_01_set_cam_mode: onAxis((axis, mode) => {
    if (mode > 1) refuse(ErrorCode.ControlValue);
    pitchOf(axis).single = mode === 1;
  }),
  _DMC_01_set_cam_pitch: onAxis((axis, spacing) => {
    pitchOf(axis).spacing = spacing > 0 ? spacing : refuse(ErrorCode.ControlValue);
  }),
  _DMC_01_set_cam_org: onAxis((axis, direction, origin) => {
    tableOf(axis, direction).origin = origin;
  }),
  _DMC_01_set_cam_table: onAxis(loadTable),
  _DMC_01_set_cam_table2: onAxis(loadTable),

  _DMC_01_set_backlash: onAxis((axis, on) => atRest(axis).enableBacklash(on !== 0)),
  _DMC_01_set_backlash_info: onAxis((axis, pulses, up, steady, down) => {
    if (pulses < 0) refuse(ErrorCode.ControlValue);
    if (up + steady + down > MOST_BACKLASH_CYCLES) refuse(ErrorCode.BacklashSteps);
    atRest(axis).backlash = { pulses, cycles: [up, steady, down] };
  }),
} satisfies Partial<Behaviour>;
