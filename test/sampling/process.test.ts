import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { describe, expect, it } from 'vitest';
import { createApplication, runNode, scratchFolder } from '../native/application.js';
import { hasCompiler } from '../native/compile.js';
import { buildWatchedCard } from './watched-card.js';

const PROGRAM = fileURLToPath(new URL('./programs/ending.mjs', import.meta.url));
const folder = scratchFolder();
createApplication(folder);

// The library writes to stderr if it is read after the reset.
describe.skipIf(!hasCompiler())('a process that samples', () => {
  it.each([
    ['close', 0],
    ['exit', 7],
    ['exit at once', 7],
    ['signal', 'SIGTERM'],
  ])('ends cleanly on %s', async (ending, status) => {
    const outcome = await runNode([PROGRAM, buildWatchedCard(), ending]);
    expect(outcome).toMatchObject({ status, stderr: '' });
  });

  it.each([
    ['esm', 'mjs'],
    ['cjs', 'cjs'],
  ] as const)('works as one minified bundle (%s)', async (format, extension) => {
    const outfile = join(folder, `application.${extension}`);
    const options = { bundle: true, minify: true, keepNames: true, external: ['koffi'] };
    await build({
      ...options,
      platform: 'node',
      entryPoints: [PROGRAM],
      outfile,
      format,
      logLevel: 'error',
      // The repository's own would lead to the source, and an application has the built packages.
      tsconfigRaw: {},
    });
    const { status, stdout, stderr } = await runNode([outfile, buildWatchedCard(), 'close']);
    expect([status, stderr, stdout.split('\n')[0]]).toEqual([0, '', '-3']);
  });
});
