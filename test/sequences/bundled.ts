import { rmSync } from 'node:fs';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build } from 'esbuild';

const pathOf = (file) => fileURLToPath(new URL(file, import.meta.url));
/** For the CommonJS packages in the bundle. */
const REQUIRE = `const require = (await import('node:module')).createRequire(import.meta.url);`;

/**
 * Imports `run.ts` with the sources of the packages, as one file. Vitest makes each imported name a
 * getter, with which the sequences take nearly twice as long.
 */
export async function importRun() {
  const outfile = pathOf(`../node_modules/.cache/sequences-${process.pid}.mjs`);
  await build({
    entryPoints: [pathOf('./run.ts')],
    tsconfig: pathOf('../../tsconfig.json'),
    outfile,
    bundle: true,
    platform: 'node',
    format: 'esm',
    external: ['koffi'],
    banner: { js: REQUIRE },
  });
  return import(pathToFileURL(outfile).href).finally(() => rmSync(outfile));
}
