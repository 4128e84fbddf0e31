import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { ringsOf } from '../../scripts/lint/rings.js';
import { scratchFolder } from '../native/application.js';

const root = scratchFolder();

it('each rule of imports can fail, on a type import too', () => {
  const wrong = [
    ['package-direction', 'packages/sim/src/a.ts', 'packages/core/src/index.ts'],
    ['package-without-a-place', 'packages/new/src/a.ts', 'packages/ffi/src/index.ts'],
    ['codegen-stands-alone', 'codegen/src/a.ts', 'packages/ffi/src/index.ts'],
    ['core-floors', 'packages/core/src/motor/a.ts', 'packages/core/src/moves/path/a.ts'],
    ['core-ground', 'packages/core/src/planning/a.ts', 'packages/core/src/calls/a.ts'],
    ['core-folder-without-a-floor', 'packages/core/src/a.ts', 'packages/core/src/new/a.ts'],
    ['entry-imported-from-within', 'packages/rx/src/moves/a.ts', 'packages/rx/src/index.ts'],
  ];
  const right = [
    ['packages/rx/src/b.ts', 'packages/core/src/index.ts'],
    ['packages/core/src/machine/b.ts', 'packages/core/src/motor/a.ts'],
    ['packages/core/src/planning/deep/b.ts', 'packages/core/src/planning/a.ts'],
  ];
  const ring = [
    ['codegen/src/model/a.ts', 'codegen/src/spec/b.ts'],
    ['codegen/src/spec/a.ts', 'codegen/src/model/b.ts'],
  ];
  const imports = [...wrong.map(([, ...pair]) => pair), ...right, ...ring];
  const files = new Map<string, string>();
  for (const [, to] of imports) files.set(to, 'export type T = 1;');
  for (const [from, to] of imports) {
    const name = to.startsWith('packages/core/src/index') ? '@pci-dmc/core' : undefined;
    const path = `./${posix.relative(posix.dirname(from), to).replace(/ts$/, 'js')}`;
    files.set(from, `import type { T } from '${name ?? path}';\nexport type U = T;`);
  }
  const paths = { '@pci-dmc/core': ['./packages/core/src/index.ts'] };
  files.set('tsconfig.json', JSON.stringify({ compilerOptions: { paths } }));
  for (const [path, text] of files) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }

  const here = (path: string) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
  const args = [here('node_modules/tsx/dist/cli.mjs'), here('scripts/lint/imports.ts')];
  const { status, stderr } = spawnSync(process.execPath, args, { cwd: root, encoding: 'utf8' });
  expect(stderr.trim().split('\n').sort()).toEqual(
    [
      ...wrong.map(([rule, from, to]) => `${rule}: ${from} → ${to}`),
      `ring: ${ring.map((step) => step.join(' → ')).join(', ')}`,
    ].sort(),
  );
  expect(status).toBe(1);
});

it.each([
  ['three folders', 'a/1 b/1, b/2 c/1, c/2 a/2', 1],
  ['a way in by a subfolder', 'a/1 b/deep/1, b/2 a/2', 1],
  ['two subfolders', 'a/x/1 a/y/1, a/y/2 a/x/2', 1],
  ['a folder and its parent', 'a/1 a/x/1, a/x/2 a/2', 1],
  ['a file at the top', 'top a/1, a/2 top', 1],
  ['an entry above, and a shared file below', 'index a/1, a/1 errors', 0],
  ['a diamond', 'a/1 b/1, a/1 c/1, b/1 d/1, c/1 d/1', 0],
])('rings are counted with %s', (_, imports, count) => {
  const pairs = imports.split(', ').map((pair) => pair.split(' ').map((path) => `p/src/${path}`));
  expect(ringsOf(pairs)).toHaveLength(count);
});
