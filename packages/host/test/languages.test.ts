import { join } from 'node:path';
import { openSystem } from '@pci-dmc/core';
import { describe, expect, it } from 'vitest';
import { hasCompiler } from '../../../test/native/compile.js';
import { buildStandInCard } from '../../../test/native/libraries.js';
import { hasPython, PACKAGE, PYTHON } from '../../py-stub-docs/test/python.js';
import { expectEveryCallToCross } from './every-function.js';
import { programPath, start } from './rig.js';

describe('the arguments, outputs and status of every function cross whole', () => {
  it('from TypeScript', () =>
    expectEveryCallToCross(process.execPath, [programPath('call-all.mjs')]));

  it.skipIf(!hasPython())('from Python', () =>
    expectEveryCallToCross(PYTHON, [programPath('call_all.py')], {
      PYTHONPATH: join(PACKAGE, 'src'),
    }),
  );
});

const HOLDS = `
import sys, pci_dmc
try:
    print(pci_dmc.Api(pci_dmc.load_driver(sys.argv[1])).open(), flush=True)
except pci_dmc.LibraryError as error:
    print(error.reason, error, flush=True)
input()`;

describe.skipIf(!hasCompiler() || !hasPython())('a card that one of our processes has open', () => {
  it('is refused to the next, in either language, until the first closes or dies', async () => {
    const library = buildStandInCard();
    const python = () =>
      start(PYTHON, ['-c', HOLDS, library], { PYTHONPATH: join(PACKAGE, 'src') });
    const system = await openSystem({ library });
    expect(await python().line()).toMatch(new RegExp(`^card-in-use .*process ${process.pid}`));
    await system.close();

    const holder = python();
    expect(await holder.line()).toBe('1');
    await expect(openSystem({ library })).rejects.toMatchObject({
      reason: 'card-in-use',
      message: expect.stringContaining(`process ${holder.child.pid}`),
    });
    holder.child.kill('SIGKILL');
    await holder.ended;
    await (await openSystem({ library })).close();
  });
});
