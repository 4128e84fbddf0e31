import { readFile } from 'node:fs/promises';
import { pathToFileURL } from 'node:url';
import type { Plugin } from 'esbuild';
import { bundleWorker } from '../../packages/core/src/threads/bundle-worker.js';

const IMPORT = /^import \{ bundleWorker \} .*/m;
const CALL = /bundleWorker\(new URL\('([^']+)', import\.meta\.url\)\)/g;

/** In the files named `*-thread.ts`, replaces each call of `bundleWorker` by its result. */
export const inlineWorkers: Plugin = {
  name: 'inline-workers',
  setup(build) {
    build.onLoad({ filter: /-thread\.ts$/ }, async ({ path }) => ({
      loader: 'ts',
      contents: (await readFile(path, 'utf8'))
        .replace(IMPORT, '')
        .replace(CALL, (_, entry: string) =>
          JSON.stringify(bundleWorker(new URL(entry, pathToFileURL(path)))),
        ),
    }));
    build.onLoad({ filter: /[\\/]bundle-worker\.ts$/ }, () => ({
      errors: [{ text: 'A call of bundleWorker was not inlined: see inline-workers.ts.' }],
    }));
  },
};
