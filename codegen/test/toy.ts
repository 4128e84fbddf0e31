import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const REPOSITORY = fileURLToPath(new URL('../..', import.meta.url));
export const TOY = fileURLToPath(new URL('./fixtures/toy', import.meta.url));

/** A folder with the toy spec, removed after the test. */
export function toyCopy() {
  const root = mkdtempSync(join(tmpdir(), 'dmc-toy-'));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  cpSync(TOY, root, { recursive: true });
  return root;
}
