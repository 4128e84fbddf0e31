import { mkdtempSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, inject, it } from 'vitest';
import { scratchFolder } from '../native/application.js';
import { ROOT, run, tool } from './commands.js';

const scratch = scratchFolder();
const tarballs = inject('tarballs');
const NEEDED =
  /^(package\.json|README\.md|LICENSE|CHANGELOG\.md|dist\/.*\.(js|js\.map|d\.ts|css|schema\.json)|dist\/c\/.*\.[ch])$/;
const versionOf = (name: string) =>
  JSON.parse(readFileSync(join(ROOT, 'packages', name, 'package.json'), 'utf8')).version;

describe.each(['ffi', 'core', 'rx', 'sim', 'gcode', 'host', 'cli'])('the packed %s', (name) => {
  let folder: string;
  let files: string[];
  const read = (file: string) => readFileSync(join(folder, file), 'utf8');

  beforeAll(async () => {
    folder = mkdtempSync(join(scratch, name));
    await run(folder, ['tar', '-xzf', tarballs[name]!, '--strip-components=1']);
    files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((file) =>
      /\.|LICENSE/.test(file),
    );
  });

  it('has its README and licence, and nothing that it does not need', () => {
    expect(read('README.md')).toContain(`@pci-dmc/${name}`);
    expect(read('LICENSE')).toBe(readFileSync(join(ROOT, 'LICENSE'), 'utf8'));
    expect(files.filter((file) => !NEEDED.test(file))).toEqual([]);
    const users = files
      .filter((file) => /(\.js|package\.json)$/.test(file))
      .map((file) => read(file).replace(/sourceMappingURL.*/, ''))
      .join('');
    expect(
      files.filter(
        (file) => /\.(js|css)$/.test(file) && !users.includes(file.slice('dist/'.length)),
      ),
    ).toEqual([]);
  });

  it('has source maps that hold the source, and no path of this machine', () => {
    for (const file of files.filter((file) => file.endsWith('.js') && !file.includes('-page'))) {
      const { sources, sourcesContent } = JSON.parse(read(`${file}.map`));
      expect(sourcesContent).toHaveLength(sources.length);
    }
    expect(files.filter((file) => read(file).includes(ROOT))).toEqual([]);
  });

  it('pins ffi if it uses its internal entry', () => {
    const usesInternal = files.some(
      (file) => file.endsWith('.js') && read(file).includes('from "@pci-dmc/ffi/internal"'),
    );
    const range = JSON.parse(read('package.json')).dependencies?.['@pci-dmc/ffi'];
    expect(!usesInternal || range === versionOf('ffi')).toBe(true);
  });

  it('passes publint', async () => {
    expect(await run(folder, [tool('publint'), tarballs[name]!, '--strict'])).toContain('All good');
  });

  // The command exports nothing. The others are ES modules on purpose, which Node 20.19 can require.
  it.skipIf(name === 'cli')('passes are-the-types-wrong', async () => {
    const command = [tool('attw'), tarballs[name]!, '--ignore-rules', 'cjs-resolves-to-esm'];
    expect(await run(folder, command)).toContain('No problems found');
  });
});
