/** Runs each unittest module of test/python in a process of its own. */
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { hasCompiler } from '../../../test/native/compile.js';
import { buildProbe, buildStandInCard } from '../../../test/native/libraries.js';
import { hasPython, outputOf, PACKAGE, python } from './python.js';

const modules = readdirSync(join(PACKAGE, 'test/python')).filter((it) => /^test_.*\.py$/.test(it));

describe.skipIf(!hasPython() || !hasCompiler())('the Python package', () => {
  let env: Record<string, string>;

  beforeAll(() => {
    env = {
      PROBE: buildProbe(),
      CARD_LIBRARY_PROBE: buildProbe({ flags: ['-DCARD_LIBRARY'] }),
      STAND_IN_CARD: buildStandInCard({ flags: ['-DCOUNT_OVERLAPS'] }),
    };
  });

  it.each(modules)('passes %s', (file) => {
    const result = python(['-W', 'error', '-m', 'unittest', file.replace('.py', '')], { env });
    outputOf(result);
    expect(result.stderr).toMatch(/^Ran [1-9]\d* tests? in .*\n\nOK\n$/m);
  });

  it("passes the dispenser's tests", () => {
    const cwd = join(PACKAGE, '../../examples/dispenser');
    const result = python(['-B', '-W', 'error', '-m', 'unittest'], { cwd });
    outputOf(result);
    expect(result.stderr).toMatch(/^Ran 2 tests/m);
  });

  it('runs its example on the simulator, even where a library is named', () => {
    const result = python(['examples/first_move.py'], {
      env: { PCI_DMC_LIBRARY: env.STAND_IN_CARD },
    });
    expect(outputOf(result)).toMatch(
      /^node 1: SERVO_A2\n[^]*\nnode 9: .*\nposition: (499\d|5000)\n$/,
    );
  });

  it('runs its example on a card', () => {
    const result = python(['examples/first_move.py', '--card'], {
      env: { PCI_DMC_LIBRARY: env.STAND_IN_CARD },
    });
    expect(outputOf(result)).toBe('node 1: SERVO_A2\nnode 2: SERVO_A2\nposition: 5000\n');
  });
});
