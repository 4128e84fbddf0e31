/** Finishes the declaration files that tsc has written for a package. */
import { readdirSync, readFileSync, rmdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { namesInManifest } from './bundle.js';

/** Without this, a consumer would have to name the library in its own tsconfig.json. */
const DISPOSABLE = '/// <reference lib="esnext.disposable" />\n';

function collect(file: string, reached: Set<string>): void {
  if (reached.has(file)) return;
  reached.add(file);
  const text = readFileSync(file, 'utf8');
  if (/Disposable\b|Symbol\.(asyncD|d)ispose/.test(text)) writeFileSync(file, DISPOSABLE + text);
  const code = text.replace(/\/\*\*.*?\*\//gs, '');
  for (const [, path] of code.matchAll(/(?:from |import[ (])['"](\.[^'"]+)\.js['"]/g))
    collect(join(dirname(file), `${path}.d.ts`), reached);
}

function prune(folder: string, reached: ReadonlySet<string>): void {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) {
      prune(path, reached);
      if (readdirSync(path).length === 0) rmdirSync(path);
    } else if (path.endsWith('.d.ts') && !reached.has(path)) rmSync(path);
  }
}

/** Keeps only the declarations that the package's entries reach. */
export function finishDeclarations(name: string, outdir: string): void {
  const reached = new Set<string>();
  for (const entry of namesInManifest(name, '.d.ts'))
    collect(join(outdir, `${entry}.d.ts`), reached);
  prune(outdir, reached);
}
