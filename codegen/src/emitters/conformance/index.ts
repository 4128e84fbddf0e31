import type { Emitter } from '../../output/output.js';
import { chapterTests, setupsModule } from './test-files.js';
import { forwardingLibrary } from './forwarding-library.js';

const FOLDER = 'test/conformance/generated';

export const emit: Emitter = (model) => [
  { path: `${FOLDER}/setups.ts`, content: setupsModule(model) },
  { path: `${FOLDER}/forwarding-library.c`, content: forwardingLibrary(model) },
  ...model.chapters
    .filter(({ functions }) => functions.length > 0)
    .map((chapter) => ({
      path: `${FOLDER}/${chapter.slug}.test.ts`,
      content: chapterTests(chapter, model),
    })),
];
