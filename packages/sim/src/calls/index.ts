import { ANALOG_CALLS } from './analog.js';
import { AXIS_STATE_CALLS } from './axis-state.js';
import { BATCH_READ_CALLS } from './batch-reads.js';
import { BUFFER_CALLS } from './buffer.js';
import { CARD_IO_CALLS } from './card-io.js';
import { COMPARE_CALLS } from './compare.js';
import { COMPENSATION_CALLS } from './compensation.js';
import { DIGITAL_CALLS } from './digital.js';
import { DRIVE_MODE_CALLS } from './drive-modes.js';
import { MISCELLANY_CALLS } from './miscellany.js';
import { MOTION_BUFFER_CALLS } from './motion-buffer.js';
import { MOVE_CALLS } from './moves.js';
import { PULSE_MODULE_CALLS } from './pulse-module.js';
import { SDO_CALLS } from './sdo.js';
import { SECURITY_CALLS } from './security.js';
import { STARTUP_CALLS } from './startup.js';
import type { Behaviour } from './targets.js';

/** If the compiler misses a property here, a function new to the spec needs its behaviour. */
export const BEHAVIOUR: Behaviour = {
  ...STARTUP_CALLS,
  ...SDO_CALLS,
  ...DRIVE_MODE_CALLS,
  ...AXIS_STATE_CALLS,
  ...BUFFER_CALLS,
  ...MOVE_CALLS,
  ...PULSE_MODULE_CALLS,
  ...DIGITAL_CALLS,
  ...ANALOG_CALLS,
  ...SECURITY_CALLS,
  ...COMPARE_CALLS,
  ...MISCELLANY_CALLS,
  ...CARD_IO_CALLS,
  ...BATCH_READ_CALLS,
  ...COMPENSATION_CALLS,
  ...MOTION_BUFFER_CALLS,
};
