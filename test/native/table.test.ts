import { describe } from 'vitest';
import { createApplication, scratchFolder } from './application.js';
import { hasCompiler } from './compile.js';
import { buildTableCard, describeTableWriter } from './table-suite.js';

const run = createApplication(scratchFolder());

describe.skipIf(!hasCompiler())('a planned path on the stand-in card', () => {
  describeTableWriter(run, buildTableCard);
});
