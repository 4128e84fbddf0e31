import { spawnSync } from 'node:child_process';
import { checkSizes, isSpecPath, type SpecFile } from '../../spec/files.js';
import { SPEC_LIMITS } from '../../spec/limits.js';
import { Refusal } from '../reading/document.js';

function git(root: string, args: readonly string[], input?: string): Buffer {
  const { error, status, stdout, stderr } = spawnSync('git', args, {
    cwd: root,
    input,
    maxBuffer: 2 * SPEC_LIMITS.totalBytes,
  });
  if (error) throw new Refusal(`git could not be run: ${error.message}`);
  if (status !== 0) throw new Refusal(String(stderr).trim());
  return stdout;
}

/** The commit that a branch, a tag or the like names. */
export function resolveRef(root: string, ref: string): string {
  try {
    return String(
      git(root, ['rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`]),
    ).trim();
  } catch (error) {
    throw new Refusal((error as Error).message || `git knows no commit, branch or tag "${ref}".`);
  }
}

/** The spec's files as they were in a commit. The working tree is not touched. */
export function readSpecAt(root: string, commit: string): SpecFile[] {
  const entries = String(git(root, ['ls-tree', '-r', '-l', '-z', commit, '--', 'spec']))
    .split('\0')
    .flatMap((line) => {
      const [, id, size, path] = /^\d+ blob (\w+) +(\d+)\t(.*)$/s.exec(line) ?? [];
      return path && isSpecPath(path) ? { id, path, size: Number(size) } : [];
    })
    .sort((a, b) => (a.path < b.path ? -1 : 1));
  if (entries.length === 0) throw new Refusal(`Commit ${commit.slice(0, 7)} has no spec.`);
  checkSizes(entries);
  const blobs = git(root, ['cat-file', '--batch'], entries.map(({ id }) => `${id}\n`).join(''));
  let end = -1;
  return entries.map(({ path, size }) => {
    const start = blobs.indexOf('\n', end + 1) + 1;
    end = start + size;
    return { path, bytes: blobs.subarray(start, end) };
  });
}
