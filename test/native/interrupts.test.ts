import { describe } from 'vitest';
import { createApplication, scratchFolder } from './application.js';
import { hasCompiler } from './compile.js';
import { describeInterrupts } from './interrupt-suite.js';
import { buildStandInCard } from './libraries.js';

const run = createApplication(scratchFolder());

describe.skipIf(!hasCompiler())('in child processes', () => {
  describeInterrupts(run, (flags) => buildStandInCard({ flags }));
});
