/** Bundles the scripts and styles of the pages, so that users need no build step and no network. */
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

/** Each page carries these libraries, and so their licences. */
const PAGES = [
  { script: 'plot-page.ts', libraries: ['uplot'] },
  { script: 'panel-page.tsx', libraries: ['uplot', 'preact'] },
];

function licenceOf(library: string): string {
  const manifest = createRequire(import.meta.url).resolve(`${library}/package.json`);
  return `/* Includes ${library}.\n${readFileSync(join(dirname(manifest), 'LICENSE'), 'utf8')}*/`;
}

export async function bundlePages(outdir: string): Promise<void> {
  for (const { script, libraries } of PAGES) {
    await build({
      entryPoints: [here(script), here(script.replace(/\.tsx?$/, '.css'))],
      outdir,
      bundle: true,
      minify: true,
      target: 'es2022',
      banner: { js: libraries.map(licenceOf).join('\n') },
      logLevel: 'warning',
    });
  }
}
