/** Follows docs/revising.md in a copy of the project, block by block. */
import { readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { ROOT, swap } from './sample-spec.js';
import { scratchRepository } from './scratch.js';

const repository = scratchRepository();
afterAll(() => repository.remove());
const read = (path) => readFileSync(join(repository.root, path), 'utf8');

/** These take a minute or more, and run only if `REVISION_RUNS` lists them, as `.ci/run` does. */
const SLOW_SCRIPTS = ['generate', 'api', 'typecheck', 'test'];
const runs = (script: string): boolean =>
  !SLOW_SCRIPTS.includes(script) || (process.env.REVISION_RUNS ?? '').split(',').includes(script);

function pnpm(line: string): string {
  const [, script, args] = /^pnpm (\S+)([^#]*)/.exec(line)!;
  const command = JSON.parse(read('package.json')).scripts[script];
  expect(command, line).toBeDefined();
  if (!runs(script)) return '';
  const PATH = join(ROOT, 'node_modules/.bin') + delimiter + process.env.PATH;
  const { status, stdout, stderr } = repository.run('sh', ['-c', command + args], {
    env: { PATH, IN_REVISED_COPY: '1' },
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

it.skipIf(process.platform === 'win32' || process.env.IN_REVISED_COPY)(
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
    if (runs('api')) {
      expect(read('docs/api/core.txt')).toContain('getVibration(');
      expect(read('docs/api/python.txt')).toContain('get_vibration(');
    }
    for (const name of ['ffi', 'core', 'rx', 'host', 'py-stub-docs'])
      expect(read(`packages/${name}/CHANGELOG.md`)).toContain('_DMC_01_get_vibration');
    expect(JSON.parse(read('packages/core/package.json')).version).toBe(
      major === '0' ? `0.${minor}.${Number(patch) + 1}` : `${major}.${Number(minor) + 1}.0`,
    );
  },
  3_600_000,
);
