/**
 * Builds dist/ for an install from git, where the root package is all that gets installed. It holds
 * one copy of each package, and they import each other by relative paths.
 */
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import type { Plugin } from 'esbuild';
import ts from 'typescript';
import { bundle, folderOf, namesInManifest, PACKAGES, ROOT } from './packaging/bundle.js';
import { finishDeclarations } from './packaging/declarations.js';

const DIST = join(ROOT, 'dist');

/** The way from a folder of dist/ to `@pci-dmc/NAME` or `@pci-dmc/NAME/ENTRY`. */
function siblingPath(folder: string, specifier: string): string {
  const [, name = '', entry = 'index'] = specifier.split('/');
  const path = relative(folder, join(DIST, name, `${entry}.js`)).replaceAll('\\', '/');
  return path.startsWith('.') ? path : `./${path}`;
}

function siblingsFrom(folder: string): Plugin {
  return {
    name: 'siblings',
    setup: (build) =>
      build.onResolve({ filter: /^@pci-dmc\// }, ({ path }) => ({
        path: siblingPath(folder, path),
        external: true,
      })),
  };
}

function writeDeclarations(): void {
  const { config } = ts.readConfigFile(join(ROOT, 'tsconfig.json'), ts.sys.readFile);
  const program = ts.createProgram(
    PACKAGES.flatMap((name) =>
      namesInManifest(name, '.d.ts').map((entry) => join(folderOf(name), 'src', `${entry}.ts`)),
    ),
    {
      ...ts.parseJsonConfigFileContent(config, ts.sys, ROOT, {}, join(ROOT, 'tsconfig.json'))
        .options,
      noEmit: false,
      declaration: true,
      emitDeclarationOnly: true,
      rootDir: join(ROOT, 'packages'),
      outDir: DIST,
    },
  );
  const { diagnostics, emitSkipped } = program.emit(undefined, (path, text) => {
    const file = join(DIST, relative(DIST, path).replace(/[\\/]src(?=[\\/])/, ''));
    const linked = text.replace(
      /(?<=^(?:import|export) .*from ['"]|import\(['"])@pci-dmc\/[\w/-]+/gm,
      (specifier) => siblingPath(dirname(file), specifier),
    );
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, linked);
  });
  if (emitSkipped || diagnostics.length > 0)
    throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
}

rmSync(DIST, { recursive: true, force: true });
for (const name of PACKAGES) await bundle(name, join(DIST, name), [siblingsFrom(join(DIST, name))]);
writeDeclarations();
for (const name of PACKAGES) finishDeclarations(name, join(DIST, name));
// dmc reads its version from the folder above its own.
const { version } = JSON.parse(readFileSync(join(folderOf('cli'), 'package.json'), 'utf8'));
writeFileSync(join(DIST, 'package.json'), `${JSON.stringify({ type: 'module', version })}\n`);
