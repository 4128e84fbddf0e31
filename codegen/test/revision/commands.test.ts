import { mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeEach, describe, expect, it } from 'vitest';
import { PACKAGES } from '../../src/revision/versioning/changes.js';
import { saveAll } from '../../src/revision/writing/save.js';
import { filesOf, HEADER, MANUAL, MOVES, ROOT, SAMPLE, swap } from './sample-spec.js';
import { scratchRepository } from './scratch.js';

const repository = scratchRepository();
const read = (path) => readFileSync(join(repository.root, path), 'utf8');
const project = (path) => readFileSync(join(ROOT, path), 'utf8');
const MANIFESTS = {
  root: 'package.json',
  ...Object.fromEntries(PACKAGES.map((name) => [name, `packages/${name}/package.json`])),
};
const manifests = Object.values(MANIFESTS).map((path) => [
  path,
  JSON.stringify({ ...JSON.parse(project(path)), version: '0.1.0' }),
]);
repository.write({
  ...SAMPLE,
  ...Object.fromEntries(manifests),
  ...Object.fromEntries(
    ['pnpm-workspace.yaml', '.changeset/config.json'].map((path) => [path, project(path)]),
  ),
  '.gitignore': 'node_modules\n',
  'from delta/manual.txt': MANUAL,
  'from delta/wider.h': `${swap(HEADER, 'I16 Dist', 'I32 Dist')}I16 _DMC_01_log(char* format, ...);`,
  'from delta/letter.txt': 'Dear customer,',
});
symlinkSync(join(ROOT, 'node_modules'), join(repository.root, 'node_modules'), 'junction');
repository.commit();

beforeEach(() => {
  repository.git('checkout', '-q', '.');
  repository.git('clean', '-qfd');
});
afterAll(() => repository.remove());

describe('spec:import', () => {
  it('exits with 0 on a file that agrees, named from where the user ran pnpm', () => {
    const env = {
      npm_lifecycle_event: 'spec:import',
      INIT_CWD: join(repository.root, 'from delta'),
    };
    const { status, stdout } = repository.command('import', ['--', 'manual.txt'], { env });
    expect(stdout).toMatch(/4 prototypes[^]*Known errata: 1[^]*agrees/);
    expect(status).toBe(0);
  });

  it('exits with 1 on one that differs, prints only JSON, and writes nothing unasked', () => {
    const { status, stdout } = repository.command('import', ['from delta/wider.h', '--json']);
    expect(JSON.parse(stdout)).toMatchObject({
      formatVersion: 1,
      result: 'differs',
      counts: { parsed: 3, unreadable: 1, changed: 1 },
      unreadable: [{ line: 5, name: '_DMC_01_log' }],
    });
    expect([status, repository.changed()]).toEqual([1, []]);
  });

  it.each([
    [['from delta/letter.txt'], /No prototype and no error code/],
    [['missing.h'], /There is no file .*missing\.h/],
    [['from delta/wider.h', '--wirte'], /Unknown option[^]*Usage/],
    [['from delta/wider.h', '--write', '--skip', 'nobody'], /"nobody"[^]*Nothing was written/],
  ])('exits with 2 and names the cause for %j', (args, message) => {
    const { status, stdout, stderr } = repository.command('import', args);
    expect(stdout + stderr).toMatch(message);
    expect([status, repository.changed()]).toEqual([2, []]);
  });

  it('saves no file if one of them cannot be saved', () => {
    mkdirSync(join(repository.root, `spec/z.yaml.${process.pid}.tmp/in-the-way`), {
      recursive: true,
    });
    expect(() => saveAll(repository.root, filesOf({ [MOVES]: '', 'spec/z.yaml': '' }))).toThrow(
      /z\.yaml/,
    );
    expect(repository.changed()).toEqual([]);
  });
});

describe('spec:diff and changesets', () => {
  const versions = () =>
    Object.fromEntries(
      Object.entries(MANIFESTS).map(([name, path]) => [name, JSON.parse(read(path)).version]),
    );

  it('take an imported change to new versions and changelogs', () => {
    repository.command('import', ['from delta/wider.h', '--write']);
    expect(repository.changed()).toEqual([MOVES]);
    // The wider number gives the function another code in the host's protocol.
    expect(repository.command('diff', ['HEAD', '--write', '--check']).status).toBe(1);
    expect(repository.command('version', []).status).toBe(0);
    expect(versions()).toMatchObject({
      ffi: '0.1.1',
      core: '0.1.1',
      host: '1.0.0',
      root: '1.0.0',
      rx: expect.stringMatching(/^0\.1\./),
      'py-stub-docs': '0.1.1',
    });
    expect(read('packages/ffi/CHANGELOG.md')).toMatch(
      /0\.1\.1[^]*`_DMC_01_move_by` \(additive\): Dist: I16 → I32/,
    );
    expect(readdirSync(join(repository.root, '.changeset'))).toEqual(['config.json']);
  });

  it('give a breaking change a major version, and take back a changeset that is out of date', () => {
    repository.write({
      [MOVES]: swap(SAMPLE[MOVES], 'the load.', 'the load.\n    sideEffect: Resets.'),
    });
    const { status, stdout } = repository.command('diff', ['main', '--write', '--check', '--json']);
    expect([status, JSON.parse(stdout).packages.rx]).toEqual([
      1,
      { name: '@pci-dmc/rx', level: 'breaking', bump: 'major' },
    ]);
    repository.write({ [MOVES]: swap(SAMPLE[MOVES], 'name: position', 'name: target') });
    repository.command('diff', ['main', '--write']);
    expect(repository.changed().join()).not.toContain('-rx.md');
    expect(repository.command('version', []).status).toBe(0);
    expect(versions()).toMatchObject({
      ffi: '0.1.1',
      core: '1.0.0',
      root: '1.0.0',
      'py-stub-docs': '1.0.0',
    });
  });

  it('name a ref that git does not know', () => {
    expect(repository.command('diff', ['v9'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('"v9"'),
    });
  });
});
