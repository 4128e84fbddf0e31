import { createRequire, isBuiltin } from 'node:module';
import { fileURLToPath } from 'node:url';
import type * as Esbuild from 'esbuild';

const scripts = new Map<string, string>();

function bundle(entry: string): string {
  const { buildSync } = createRequire(entry)('esbuild') as typeof Esbuild;
  const { outputFiles, metafile } = buildSync({
    entryPoints: [entry],
    absWorkingDir: fileURLToPath(new URL('../..', import.meta.url)),
    bundle: true,
    packages: 'external',
    platform: 'node',
    target: 'node20',
    metafile: true,
    write: false,
  });
  const needed = Object.values(metafile.outputs)[0]!.imports.find(({ path }) => !isBuiltin(path));
  if (needed) throw new Error(`${entry} imports ${needed.path}, but a worker can load no package.`);
  return outputFiles[0]!.text;
}

/**
 * A worker's module and its imports as one script, which needs no file of its own and so survives an
 * application's bundler. The build puts the script in the place of each call that is written as
 * `bundleWorker(new URL('./NAME.worker.ts', import.meta.url))`, so this function is not shipped.
 */
export function bundleWorker(entry: URL): string {
  if (!scripts.has(entry.href)) scripts.set(entry.href, bundle(fileURLToPath(entry)));
  return scripts.get(entry.href)!;
}
