import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  root: fileURLToPath(new URL('../..', import.meta.url)),
  test: {
    include: ['test/packages/*.test.ts'],
    setupFiles: ['test/private-hosts.ts'],
    globalSetup: ['test/packages/global-setup.ts'],
    // An install from git fetches the build tools, and builds.
    testTimeout: 900_000,
    hookTimeout: 900_000,
  },
});
