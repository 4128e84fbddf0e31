import {
  accessSync,
  constants,
  existsSync,
  mkdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import type { SpecFile } from '../../spec/files.js';

/** Saves all of the files or none. Each is written beside its place first, then moved there. */
export function saveAll(root: string, files: readonly SpecFile[]): void {
  const plans = files.map(({ path, bytes }) => {
    const target = join(root, path);
    const before = existsSync(target) ? readFileSync(target) : undefined;
    if (before) accessSync(target, constants.W_OK);
    return { target, staged: `${target}.${process.pid}.tmp`, bytes, before };
  });
  const written: string[] = [];
  const moved: typeof plans = [];
  try {
    for (const { staged, bytes } of plans) {
      mkdirSync(dirname(staged), { recursive: true });
      written.push(staged);
      writeFileSync(staged, bytes);
    }
    for (const plan of plans) {
      renameSync(plan.staged, plan.target);
      moved.push(plan);
    }
  } catch (error) {
    for (const { target, before } of moved) {
      if (before) writeFileSync(target, before);
      else rmSync(target);
    }
    for (const staged of written)
      if (statSync(staged, { throwIfNoEntry: false })?.isFile()) rmSync(staged);
    throw error;
  }
}
