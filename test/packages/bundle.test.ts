import { copyFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { transformSync } from 'esbuild';
import { beforeAll, describe, expect, it } from 'vitest';
import { scratchFolder } from '../native/application.js';
import { hasCompiler } from '../native/compile.js';
import { ROOT, run } from './commands.js';
import { createProject, expectResult, installPacked, npmInstall, sourceOf } from './consumer.js';

const scratch = scratchFolder();
const guide = readFileSync(join(ROOT, 'docs/guides/installing.md'), 'utf8');
const configurations = [...guide.matchAll(/^```js\n(\/\/ (\S+\.config\.mjs)\n[^`]*)```/gm)];
const recipes = [
  ...[...guide.matchAll(/^npx (esbuild .*--outfile=(\S+).*)$/gm)].flatMap(([, command, file]) => [
    [command, file],
    [`${command} --minify --keep-names`, file],
  ]),
  ...[...guide.matchAll(/`npx ([^`]+)` writes `([^`]+)`/g)].map((match) => match.slice(1)),
].map(([command, file], i) => ({
  command: command!,
  file: file!,
  name: `${i + 1}-${command!.split(' ')[0]}-${basename(file!)}`,
}));

/** Between them they use the simulator, the C stand-in with a sampler, and a host. */
const PROGRAMS = ['core', 'streams', 'host'] as const;

describe.skipIf(!hasCompiler())('bundled by the recipes of the guide', () => {
  const target = createProject(scratch);

  beforeAll(async () => {
    const project = await installPacked(scratch, 'npm', {
      direct: ['core', 'rx', 'sim', 'host'],
      indirect: ['ffi'],
      others: ['rxjs@7', 'esbuild@0.28', 'webpack@5', 'webpack-cli@6', 'vite@8'],
    });
    for (const [, text, file] of configurations) writeFileSync(join(project, file!), text!);
    for (const program of PROGRAMS) {
      const { code } = transformSync(sourceOf(program), { loader: 'ts', target: 'node20' });
      writeFileSync(join(project, 'app.ts'), sourceOf(program));
      writeFileSync(join(project, 'app.js'), code);
      for (const { command, file, name } of recipes) {
        const output = await run(project, ['sh', '-c', `node_modules/.bin/${command} 2>&1`]);
        expect(output).not.toMatch(/warning/i);
        copyFileSync(join(project, file), join(target, `${program}-${name}`));
      }
    }
    // A bundle must not reach back to where it was built.
    rmSync(project, { recursive: true });
    await npmInstall(target, [/^npm install (koffi\S*)$/m.exec(guide)![1]!]);
  });

  it('the guide covers three bundlers, and esbuild in both module formats', () => {
    expect(new Set(recipes.map(({ name }) => name.replace(/^\d+-/, '')))).toEqual(
      new Set(['esbuild-app.cjs', 'esbuild-app.mjs', 'webpack-app.cjs', 'vite-app.mjs']),
    );
  });

  describe.each(recipes)('$name', ({ name }) => {
    it.each(PROGRAMS)('%s runs with koffi alone beside it', (program) =>
      expectResult(target, `${program}-${name}`, program),
    );
  });
});
