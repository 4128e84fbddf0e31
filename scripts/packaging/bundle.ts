/** Bundles one package's code, because importing a hundred small modules costs more than loading the DLL. */
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, type Plugin } from 'esbuild';
import { bundlePages } from '../../packages/cli/page/build.js';
import { inlineWorkers } from './inline-workers.js';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const PACKAGES = ['ffi', 'core', 'sim', 'rx', 'gcode', 'host', 'cli'];

export function folderOf(name: string): string {
  return join(ROOT, 'packages', name);
}

/** The `NAME` of each `./dist/NAME` with this ending that the package's manifest mentions. */
export function namesInManifest(name: string, ending: '.js' | '.d.ts'): string[] {
  const manifest = readFileSync(join(folderOf(name), 'package.json'), 'utf8');
  const files = [...manifest.matchAll(/"\.\/dist\/([\w-]+)(\.js|\.d\.ts)"/g)];
  return [...new Set(files.filter((match) => match[2] === ending).map((match) => match[1]!))];
}

/** Made at each build, since its lists of devices and homing methods follow the spec. */
async function writeMachineSchema(outdir: string): Promise<void> {
  const { MACHINE_FILE_SCHEMA } = await import('../../packages/core/src/machine-file/format.js');
  const text = `${JSON.stringify(MACHINE_FILE_SCHEMA, null, 2)}\n`;
  writeFileSync(join(outdir, 'machine.schema.json'), text);
}

/** Builds each `./dist/NAME.js` of the manifest from `src/NAME.ts`, and the package's other files. */
export async function bundle(name: string, outdir: string, plugins: Plugin[] = []): Promise<void> {
  await build({
    entryPoints: namesInManifest(name, '.js').map((entry) =>
      join(folderOf(name), 'src', `${entry}.ts`),
    ),
    outdir,
    bundle: true,
    splitting: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    target: 'node20',
    sourcemap: true,
    logLevel: 'warning',
    plugins: [inlineWorkers, ...plugins],
  });
  if (name === 'core') await writeMachineSchema(outdir);
  if (name === 'host')
    cpSync(join(folderOf(name), 'drop-in'), join(outdir, 'c'), { recursive: true });
  if (name === 'cli') await bundlePages(outdir);
}
