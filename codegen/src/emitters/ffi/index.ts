import type { Emitter } from '../../output/output.js';
import { emitAssumptions } from './assumptions.js';
import { emitBitFields } from './bit-fields.js';
import { emitDriver } from './driver.js';
import { emitDeviceKind, emitEnums } from './enums.js';
import { emitFormerSymbols } from './former-symbols.js';
import { emitTables } from './tables.js';

const FOLDER = 'packages/ffi/src/generated';
/** Apart, since the hand-written shapes of the tables name these. */
const ENUMS = 'packages/ffi/src/enums/generated';

export const emit: Emitter = (model) =>
  Promise.all([
    ...emitDriver(model, FOLDER),
    emitFormerSymbols(model, FOLDER),
    ...emitAssumptions(model, FOLDER),
    emitEnums(model, ENUMS),
    emitDeviceKind(model, ENUMS),
    emitBitFields(model, FOLDER),
    ...emitTables(model, FOLDER),
  ]);
