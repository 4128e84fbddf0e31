import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { scratchFolder } from '../native/application.js';
import { hasCompiler } from '../native/compile.js';
import { ROOT, run, tool } from './commands.js';
import { createProject, expectResult, installPacked, npmInstall, sourceOf } from './consumer.js';

const scratch = scratchFolder();
const guide = readFileSync(join(ROOT, 'docs/guides/installing.md'), 'utf8');
const recipes = [...guide.matchAll(/^npx esbuild (.*--outfile=(\S+).*)$/gm)];

describe.skipIf(!hasCompiler())('bundled by the recipes of the guide', () => {
  let project: string;
  let target: string;

  beforeAll(async () => {
    project = await installPacked(scratch, 'npm', {
      direct: ['core', 'rx', 'sim'],
      indirect: ['ffi'],
      others: ['rxjs@7'],
    });
    target = createProject(scratch);
    await npmInstall(target, [/^npm install (koffi\S*)$/m.exec(guide)![1]!]);
  });

  it('there is one for each module format', () => {
    expect(recipes.map((recipe) => recipe[2])).toEqual(['app.cjs', 'app.mjs']);
  });

  describe.each(['', '--minify --keep-names'])('with the further options "%s"', (more) => {
    it.each(recipes.map(([, args, file]) => [file!, args!]))(
      '%s runs with koffi alone beside it',
      async (file, args) => {
        for (const program of ['core', 'streams'] as const) {
          writeFileSync(join(project, 'app.ts'), sourceOf(program));
          await run(project, ['sh', '-c', `"$0" ${args} ${more}`, tool('esbuild')]);
          copyFileSync(join(project, file), join(target, file));
          await expectResult(target, file, program);
        }
      },
    );
  });
});
