import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { OutputFile } from './output.js';

export interface Difference {
  readonly path: string;
  readonly kind: 'stale' | 'missing' | 'left over';
}

const NOT_OURS = /^(\..*|node_modules|dist|build|site|__pycache__)$/;

/** Every file in any folder named `generated`, so that the outputs of a removed emitter show too. */
function generatedFiles(root: string, folder = ''): string[] {
  return readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    if (NOT_OURS.test(entry.name)) return [];
    if (entry.isDirectory()) return generatedFiles(root, `${folder}${entry.name}/`);
    return `/${folder}`.includes('/generated/') ? [folder + entry.name] : [];
  });
}

/** How the files on disk differ from the outputs. `partial` looks only in the outputs' folders. */
export function compareOutputs(
  root: string,
  outputs: readonly OutputFile[],
  partial = false,
): Difference[] {
  const folderOf = (path: string): string => path.slice(0, path.indexOf('generated/'));
  const folders = new Set(outputs.map(({ path }) => folderOf(path)));
  const expected = new Set(outputs.map(({ path }) => path));
  const differences = outputs.flatMap(({ path, content }): Difference[] => {
    if (!existsSync(join(root, path))) return [{ path, kind: 'missing' }];
    return readFileSync(join(root, path), 'utf8') === content ? [] : [{ path, kind: 'stale' }];
  });
  for (const path of generatedFiles(root).sort()) {
    if (!expected.has(path) && (!partial || folders.has(folderOf(path))))
      differences.push({ path, kind: 'left over' });
  }
  return differences;
}

/** Touches only the files that differ. */
export function writeOutputs(
  root: string,
  outputs: readonly OutputFile[],
  differences: readonly Difference[],
): void {
  const contents = new Map(outputs.map(({ path, content }) => [path, content]));
  for (const { path } of differences) {
    const content = contents.get(path);
    if (content === undefined) rmSync(join(root, path));
    else {
      mkdirSync(dirname(join(root, path)), { recursive: true });
      writeFileSync(join(root, path), content);
    }
  }
}
