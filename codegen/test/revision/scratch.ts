import { spawnSync } from 'node:child_process';
import {
  appendFileSync,
  cpSync,
  mkdirSync,
  mkdtempSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { basename, dirname, join, relative } from 'node:path';
import { ROOT } from './sample-spec.js';

const resolve = createRequire(join(ROOT, 'package.json')).resolve;

/** A git repository in a temporary folder, with ways to run the project's commands on it. */
export function scratchRepository() {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'pci-dmc-revision-')));
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(npm_|GIT_|VITEST)/.test(name),
  );
  const run = (command, args, { env = {}, cwd = root } = {}) =>
    spawnSync(command, args, {
      cwd,
      encoding: 'utf8',
      env: { ...Object.fromEntries(inherited), ...env },
    });
  const succeed = (command, args, options = {}) => {
    const { status, stdout, stderr, error } = run(command, args, options);
    if (status !== 0) throw new Error(`${command} ${args.join(' ')}\n${error ?? stdout + stderr}`);
    return stdout;
  };
  const identity = ['user.name=Test', 'user.email=test@example.com', 'commit.gpgsign=false'];
  const git = (...args) =>
    succeed('git', [...identity.flatMap((setting) => ['-c', setting]), ...args]);
  git('init', '-qb', 'main');
  return {
    root,
    git,
    run,
    succeed,
    tsx: resolve('tsx/cli'),
    command: (name, args, options = {}) =>
      run(
        process.execPath,
        [resolve('tsx/cli'), join(ROOT, `codegen/src/${name}-command.ts`), '--root', root, ...args],
        options,
      ),

    /** Fills it with this project. Git ignores `delta/`, which is for the vendor's files. */
    copyProject() {
      const derived = /^(\.git|\.cache|dist|build|site|__pycache__)$/;
      // Each package's links are relative, so they lead to its copied siblings.
      const filter = (path) =>
        !derived.test(basename(path)) && relative(ROOT, path) !== 'node_modules';
      cpSync(ROOT, root, { recursive: true, verbatimSymlinks: true, filter });
      symlinkSync(join(ROOT, 'node_modules'), join(root, 'node_modules'), 'junction');
      appendFileSync(join(root, '.gitignore'), '\nnode_modules\n/delta/\n');
    },
    write(texts) {
      for (const [path, text] of Object.entries(texts)) {
        mkdirSync(dirname(join(root, path)), { recursive: true });
        writeFileSync(join(root, path), text);
      }
    },
    commit() {
      git('add', '-A');
      git('commit', '-qm', 'Step');
    },
    changed: () =>
      git('status', '--porcelain', '-uall')
        .split('\n')
        .filter(Boolean)
        .map((line) => line.slice(3)),
    remove: () => rmSync(root, { recursive: true, force: true }),
  };
}
