import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import type { Model } from './model/model.js';
import {
  commandArguments,
  REPORT_VERSION,
  repositoryRoot,
  runCommand,
  UsageError,
} from './revision/command-line.js';
import { Refusal } from './revision/reading/document.js';
import { PACKAGES } from './revision/versioning/changes.js';
import { changesetPath, changesets, releases } from './revision/versioning/changeset.js';
import { diffModels, impactText, LEVEL_WORDS, levelOf } from './revision/versioning/diff.js';
import { readSpecAt, resolveRef } from './revision/versioning/git-spec.js';
import { saveAll } from './revision/writing/save.js';
import { readSpecFiles } from './spec/files.js';
import { loadModel } from './model/load.js';
import { SpecError } from './spec/problems.js';

const USAGE = `Usage: spec:diff REF [options]

Compares the spec with that of a git commit, branch or tag, and classes each change as breaking,
additive or docs only for each package.

  --write, --changeset  write the changesets
  --check               exit with 1 if a change is breaking
  --json                print the report for scripts
  --root FOLDER         the repository, if not this one

Exit status: 0 compared, 1 breaking (with --check), 2 could not compare.`;

const FLAG = { type: 'boolean' } as const;
const OPTIONS = {
  write: FLAG,
  changeset: FLAG,
  check: FLAG,
  json: FLAG,
  root: { type: 'string' },
} as const;

function modelAt(root: string, ref: string, commit: string): Model {
  try {
    return loadModel(readSpecAt(root, commit));
  } catch (error) {
    throw error instanceof SpecError
      ? new Refusal(`The spec at ${ref} does not load:\n${error.message}`)
      : error;
  }
}

runCommand(USAGE, () => {
  const { values, positionals } = parseArgs({
    args: commandArguments(),
    options: OPTIONS,
    allowPositionals: true,
  });
  const [ref] = positionals;
  if (ref === undefined || positionals.length > 1) throw new UsageError('Name one git ref.');
  const root = repositoryRoot(values.root);
  const commit = resolveRef(root, ref);
  const diff = diffModels(modelAt(root, ref, commit), loadModel(readSpecFiles(root)));
  const planned = releases(root, diff);

  const writes = values.write || values.changeset;
  const files = writes ? changesets(diff, planned, commit) : [];
  saveAll(root, files);
  // An earlier run may have written a changeset for a change that has been undone since.
  for (const folder of PACKAGES.filter((name) => writes && !diff.packages[name]))
    rmSync(join(root, changesetPath(commit, folder)), { force: true });

  const written = files.map(({ path }) => path);
  const changes = diff.changes.map((change) => ({ ...change, level: levelOf(change) }));
  if (values.json) {
    const packages = Object.fromEntries(planned.map(({ folder, ...release }) => [folder, release]));
    console.log(
      JSON.stringify(
        { formatVersion: REPORT_VERSION, ref, commit, changes, packages, written },
        null,
        2,
      ),
    );
  } else if (changes.length === 0)
    console.log(`Nothing that users would notice has changed since ${ref}.`);
  else {
    const blocks = [
      changes.map(
        ({ subject, description, impact }) =>
          `${subject}: ${description}\n    ${impactText(impact)}`,
      ),
      planned.map(
        ({ name, level, bump }) => `${name.padEnd(24)}${LEVEL_WORDS[level].padEnd(11)}${bump}`,
      ),
      writes ? written.map((path) => `Wrote ${path}`) : ['--write writes the changesets.'],
    ];
    console.log(blocks.map((lines) => lines.join('\n')).join('\n\n'));
  }
  return values.check && changes.some(({ level }) => level === 'breaking') ? 1 : 0;
});
