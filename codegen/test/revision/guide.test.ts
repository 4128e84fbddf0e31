/** Follows docs/revising.md in a copy of the project, block by block. */
import { readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { ROOT, swap } from './sample-spec.js';
import { scratchRepository } from './scratch.js';

const repository = scratchRepository();
afterAll(() => repository.remove());
const read = (path) => readFileSync(join(repository.root, path), 'utf8');

/**
 * What runs in place of the scripts that take minutes. `REVISION_CHECKS=1` runs them as they are,
 * but for this file.
 */
const STAND_INS = process.env.REVISION_CHECKS
  ? { test: 'tsx scripts/build.ts && vitest run --exclude "**/revision/guide.test.ts"' }
  : { typecheck: 'true', test: 'true' };

function pnpm(line: string): string {
  const [, script, args] = /^pnpm (\S+)([^#]*)/.exec(line)!;
  const command = STAND_INS[script] ?? JSON.parse(read('package.json')).scripts[script];
  const PATH = join(ROOT, 'node_modules/.bin') + delimiter + process.env.PATH;
  const { status, stdout, stderr } = repository.run('sh', ['-c', command + args], {
    env: { PATH },
  });
  expect(status, `${line}\n${stdout}${stderr}`).toBe(script === 'spec:import' ? 1 : 0);
  return stdout;
}

const indented = (text: string) => text.replace(/^(?=.)/gm, '  ');

function edit(place: string, text: string): void {
  const [, file, key] = /^# (\S+), under `(\w+)`$/.exec(place) ?? [];
  if (file)
    return repository.write({
      [file]: swap(read(file), `${key}:\n`, `${key}:\n${indented(text)}`),
    });
  const [, name] = /(?:symbol|c): (\w+)/.exec(text)!;
  const draft = new RegExp(`^  - .*\\b${name}\\b.*\\n(    .*\\n)*`, 'm');
  const path = repository.changed().find((changed) => draft.test(read(changed)))!;
  repository.write({ [path]: read(path).replace(draft, indented(text)) });
}

it.skipIf(process.platform === 'win32')(
  'the guide takes an invented revision to its release',
  () => {
    repository.copyProject();
    repository.git('add', '.changeset');
    repository.git('rm', '-qf', '--ignore-unmatch', '.changeset/*.md');
    repository.commit();
    const [major, minor, patch] = JSON.parse(read('packages/core/package.json')).version.split('.');

    let printed = '';
    for (const [, language, block] of read('docs/revising.md').matchAll(
      /^```(\w+)\n([^]*?)^```/gm,
    )) {
      const [first, ...rest] = block.split('\n');
      if (language === 'c') repository.write({ [first.replace('// ', '')]: block });
      else if (language === 'yaml') edit(first, rest.join('\n'));
      else if (language === 'text') expect(printed).toContain(block);
      else for (const line of block.trim().split('\n')) printed = pnpm(line);
    }

    expect(
      repository.run('git', ['grep', '--untracked', '-l', 'Not described yet', 'spec']).stdout,
    ).toBe('');
    expect(read('docs/api/core.txt')).toContain('getWear(');
    expect(read('docs/api/python.txt')).toContain('get_wear(');
    for (const name of ['ffi', 'core', 'rx', 'host', 'py-stub-docs'])
      expect(read(`packages/${name}/CHANGELOG.md`)).toContain('_DMC_01_get_wear');
    expect(JSON.parse(read('packages/core/package.json')).version).toBe(
      major === '0' ? `0.${minor}.${Number(patch) + 1}` : `${major}.${Number(minor) + 1}.0`,
    );
  },
  3_600_000,
);
