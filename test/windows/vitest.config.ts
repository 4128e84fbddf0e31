import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import base from '../../vitest.config.js';

export default defineConfig({
  root: fileURLToPath(new URL('../..', import.meta.url)),
  resolve: base.resolve,
  test: {
    include: ['test/windows/*.test.ts'],
    setupFiles: base.test?.setupFiles,
    globalSetup: ['test/windows/global-setup.ts'],
    // The loader's tests put DLLs in the system folder, which all programs share.
    fileParallelism: false,
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
