import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** A file's bytes under its path from the repository's root, with forward slashes. */
export interface SpecFile {
  readonly path: string;
  readonly bytes: Uint8Array;
}

/** Reads the YAML files under `spec/`, in an order that is the same on every platform. */
export function readSpecFiles(root: string): SpecFile[] {
  return readdirSync(join(root, 'spec'), { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.ya?ml$/i.test(name))
    .map((name) => `spec/${name.replaceAll('\\', '/')}`)
    .sort()
    .map((path) => ({ path, bytes: readFileSync(join(root, path)) }));
}

/** Decodes UTF-8 or UTF-16, with or without a byte-order mark. Throws on anything else. */
export function decodeSpecText(bytes: Uint8Array): string {
  const [first, second] = bytes;
  let encoding = 'utf-8';
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) encoding = 'utf-16le';
  if ((first === 0xfe && second === 0xff) || first === 0) encoding = 'utf-16be';
  return new TextDecoder(encoding, { fatal: true }).decode(bytes).replace(/\r\n?/g, '\n');
}
