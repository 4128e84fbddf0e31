import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { mebibytes, SPEC_LIMITS } from './limits.js';
import { SpecError } from './problems.js';

/** A file's bytes under its path from the repository's root, with forward slashes. */
export interface SpecFile {
  readonly path: string;
  readonly bytes: Uint8Array;
}

/** Hidden files are left out: editors and archivers put lock files and metadata there. */
export function isSpecPath(path: string): boolean {
  return /\.ya?ml$/i.test(path) && !path.includes('/.');
}

/** Throws if there is too much to read. It takes sizes, so that it can run before the reading. */
export function checkSizes(files: readonly { path: string; size: number }[]): void {
  const refuse = (file: string, message: string): never => {
    throw new SpecError([{ file, line: 1, column: 1, message }]);
  };
  const { files: mostFiles, fileBytes, totalBytes } = SPEC_LIMITS;
  if (files.length > mostFiles)
    refuse('spec', `There are ${files.length} files; the limit is ${mostFiles}.`);
  for (const { path, size } of files) {
    if (size > fileBytes)
      refuse(path, `The file has ${size} bytes; the limit is ${mebibytes(fileBytes)}. Split it.`);
  }
  const total = files.reduce((sum, { size }) => sum + size, 0);
  if (total > totalBytes)
    refuse('spec', `The files have ${total} bytes in all; the limit is ${mebibytes(totalBytes)}.`);
}

/** Reads the YAML files under `spec/`, in an order that is the same on every platform. */
export function readSpecFiles(root: string): SpecFile[] {
  const files = readdirSync(join(root, 'spec'), { recursive: true, encoding: 'utf8' })
    .map((name) => `spec/${name.replaceAll('\\', '/')}`)
    .filter(isSpecPath)
    .sort()
    .flatMap((path) => {
      const stats = statSync(join(root, path));
      return stats.isFile() ? { path, size: stats.size } : [];
    });
  checkSizes(files);
  return files.map(({ path }) => ({ path, bytes: readFileSync(join(root, path)) }));
}
