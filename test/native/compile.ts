/** Builds C files into shared libraries for tests and benchmarks. */
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, renameSync, rmdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const CACHE = fileURLToPath(new URL('./.cache', import.meta.url));
const SYSTEM_COMPILER = process.env.CC || 'cc';

export interface CompileOptions {
  /** The file name of the library. The default is the source's, with the ending of its system. */
  readonly name?: string;
  /** Another compiler than the system's, such as MinGW's. */
  readonly compiler?: string;
  /** More arguments, such as `-DCARD_LIBRARY`, `-O2` or a library to link. */
  readonly flags?: readonly string[];
}

/**
 * For `describe.skipIf(!hasCompiler())`: without a compiler it says that tests are skipped, and in
 * CI it throws. Compile in `beforeAll`, since the body of a skipped suite still runs.
 */
export function hasCompiler(compiler: string = SYSTEM_COMPILER): boolean {
  if (spawnSync(compiler, ['--version']).status === 0) return true;
  const problem = `There is no C compiler "${compiler}"`;
  const required = process.env[compiler.includes('mingw') ? 'REQUIRE_ALL_TOOLS' : 'CI'];
  if (required) throw new Error(`${problem}, and CI must run the native tests.`);
  process.stderr.write(`${problem}, so these native tests are skipped. Install one, or set CC.\n`);
  return false;
}

function run(compiler: string, args: readonly string[]): Buffer {
  const { status, stdout, stderr, error } = spawnSync(compiler, args, { maxBuffer: 2 ** 28 });
  if (status !== 0) throw new Error(`${compiler} ${args.join(' ')} failed:\n${error ?? stderr}`);
  return stdout;
}

/**
 * Gives the path of the built library. It lies in a git-ignored cache, and is built again only when
 * the source, a header or an option changes. Others share that file: copy it before changing it.
 */
export function compileLibrary(source: string | URL, options: CompileOptions = {}): string {
  const { compiler = SYSTEM_COMPILER, flags = [] } = options;
  const file = source instanceof URL ? fileURLToPath(source) : source;
  const forWindows = compiler.includes('mingw') || process.platform === 'win32';
  const name = options.name ?? basename(file, '.c') + (forWindows ? '.dll' : '.so');
  const system = forWindows ? ['-static-libgcc'] : ['-fPIC', '-pthread'];
  const args = ['-shared', '-Wall', '-Werror=implicit-function-declaration', ...system, file];

  const hash = createHash('sha256')
    .update(JSON.stringify([compiler, process.arch, system, flags]))
    .update(run(compiler, ['-E', '-P', ...args, ...flags]));
  const folder = join(CACHE, hash.digest('hex').slice(0, 16));
  const library = join(folder, name);
  if (existsSync(library)) return library;

  // Test files run side by side, so the library appears whole or not at all.
  const draft = join(folder, `draft-${process.pid}`);
  mkdirSync(draft, { recursive: true });
  run(compiler, [...args, ...flags, ...(forWindows ? [] : ['-lm']), '-o', join(draft, name)]);
  renameSync(join(draft, name), library);
  rmdirSync(draft);
  return library;
}
