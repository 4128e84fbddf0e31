import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { commandArguments, repositoryRoot, runCommand } from './revision/command-line.js';
import { Refusal } from './revision/reading/document.js';
import { followingVersion } from './revision/versioning/changeset.js';

const USAGE = `Usage: release:version [--root FOLDER]

Turns the changesets into new versions and changelogs. The root package, which a git install gives,
holds all the others, so it takes the largest of their steps.`;

const versionIn = (manifest: string): string => JSON.parse(readFileSync(manifest, 'utf8')).version;

runCommand(USAGE, () => {
  const { values } = parseArgs({ args: commandArguments(), options: { root: { type: 'string' } } });
  const root = repositoryRoot(values.root);
  const manifests = readdirSync(join(root, 'packages'))
    .map((folder) => join(root, 'packages', folder, 'package.json'))
    .filter((path) => existsSync(path));
  const versions = (): string[] => manifests.map(versionIn);
  const before = versions();
  const changesets = createRequire(import.meta.url).resolve('@changesets/cli/bin.js');
  const { status } = spawnSync(process.execPath, [changesets, 'version'], {
    cwd: root,
    stdio: 'inherit',
  });
  if (status !== 0) throw new Refusal('changesets could not set the versions.');

  const manifest = join(root, 'package.json');
  const old = versionIn(manifest);
  const next = followingVersion(old, before, versions());
  if (next === old) return 0;
  const text = readFileSync(manifest, 'utf8');
  writeFileSync(manifest, text.replace(/("version":\s*)"[^"]*"/, `$1"${next}"`));
  console.log(`The root package is now ${next}.`);
  return 0;
});
