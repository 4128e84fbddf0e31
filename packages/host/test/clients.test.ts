import { join } from 'node:path';
import { describe, it } from 'vitest';
import { hasPython, PACKAGE, PYTHON } from '../../py-stub-docs/test/python.js';
import { expectEveryCallToCross } from './every-function.js';
import { programPath } from './rig.js';

describe('the arguments, outputs and status of every function cross whole', () => {
  it('from TypeScript', () =>
    expectEveryCallToCross(process.execPath, [programPath('call-all.mjs')]));

  it.skipIf(!hasPython())('from Python', () =>
    expectEveryCallToCross(PYTHON, [programPath('call_all.py')], {
      PYTHONPATH: join(PACKAGE, 'src'),
    }),
  );
});
