import { describe } from 'vitest';
import { createApplication, scratchFolder } from './application.js';
import { hasCompiler } from './compile.js';
import { buildStandInCard } from './libraries.js';
import { describeMachine } from './machine-suite.js';

const run = createApplication(scratchFolder());

describe.skipIf(!hasCompiler())('on the stand-in card', () => {
  describeMachine(run, (flags) => buildStandInCard({ flags }));
});
