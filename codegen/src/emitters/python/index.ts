import type { Emitter } from '../../output/output.js';
import { emitDriver } from './driver.js';
import { pythonFile } from './module.js';
import { Prose } from './text.js';
import { emitValues } from './values.js';
import { emitWrappers } from './wrappers.js';

export const emit: Emitter = (model) => {
  const prose = Prose.of(model);
  return [
    pythonFile('__init__.py', 'spec/', ''),
    ...emitValues(model, prose),
    ...emitDriver(model, prose),
    ...emitWrappers(model, prose),
  ];
};
