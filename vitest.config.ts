import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const packages = fileURLToPath(new URL('./packages', import.meta.url));
const CONFORMANCE = ['test/{conformance,scenarios}/**/*.test.ts'];
/** The tests that also run through a host, unless all are asked for. */
const HOSTED = [
  'packages/core/test/{axis-drive,modules,named-io,triggers}.test.ts',
  'packages/rx/test/{axes,moves,observe}.test.ts',
];

/** The tests that also run with library calls that take time. */
const SLOW_CALLS = ['packages/core/test/{safety,pause,tables,planned-paths}.test.ts'];

export default defineConfig({
  resolve: {
    // Tests import the source; child processes that they start use the built packages.
    alias: [
      {
        find: /^@pci-dmc\/(ffi|core|rx|sim|gcode|host)$/,
        replacement: `${packages}/$1/src/index.ts`,
      },
      {
        find: /^@pci-dmc\/(ffi|core|rx|sim|host)\/([\w-]+)$/,
        replacement: `${packages}/$1/src/$2.ts`,
      },
    ],
  },
  test: {
    // The default leaves a core free, which on two cores doubles the time.
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 120_000,
    setupFiles: [fileURLToPath(new URL('./test/private-hosts.ts', import.meta.url))],
    projects: [
      // Many small files, each with a simulator of its own, that would spend most time importing.
      { extends: true, test: { name: 'conformance', include: CONFORMANCE, isolate: false } },
      {
        extends: true,
        test: {
          name: 'hosted',
          include: process.env.HOSTED === 'all' ? ['packages/{core,rx}/test/*.test.ts'] : HOSTED,
          // The log is the host's, and has its names.
          exclude: ['**/log.test.ts'],
          setupFiles: [fileURLToPath(new URL('./test/through-a-host.ts', import.meta.url))],
        },
      },
      {
        extends: true,
        test: { name: 'slow-calls', include: SLOW_CALLS, env: { CALL_MS: '0.15' }, isolate: false },
      },
      {
        extends: true,
        test: {
          name: 'packages',
          include: ['{packages/*,codegen}/test/**/*.test.ts', '{test,examples}/**/*.test.ts'],
          // The last two have scripts of their own: test:windows and test:packages.
          exclude: ['**/node_modules/**', ...CONFORMANCE, 'test/windows/**', 'test/packages/**'],
        },
      },
    ],
  },
});
