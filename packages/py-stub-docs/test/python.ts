/** Runs Python on the package's source. */
import { spawnSync, type SpawnSyncOptions, type SpawnSyncReturns } from 'node:child_process';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const PACKAGE = fileURLToPath(new URL('..', import.meta.url));
export const PYTHON = process.env.PYTHON || (process.platform === 'win32' ? 'python' : 'python3');

/** Without Python its tests are skipped, except in CI. */
export function hasPython(): boolean {
  if (spawnSync(PYTHON, ['--version']).status === 0) return true;
  if (process.env.CI) throw new Error(`There is no "${PYTHON}", and CI must run the Python tests.`);
  process.stderr.write(`There is no "${PYTHON}", so its tests are skipped. Set PYTHON.\n`);
  return false;
}

export function hasMypy(): boolean {
  if (spawnSync('mypy', ['--version']).status === 0) return true;
  if (process.env.REQUIRE_ALL_TOOLS) throw new Error('There is no mypy, and CI must run it.');
  process.stderr.write('There is no mypy, so its test is skipped.\n');
  return false;
}

export function run(
  command: string,
  args: readonly string[],
  options: SpawnSyncOptions = {},
): SpawnSyncReturns<string> {
  // A deadlock must fail its test, and vitest cannot time a synchronous call out.
  const limits = { timeout: 110_000, killSignal: 'SIGKILL', maxBuffer: 2 ** 28 } as const;
  return spawnSync(command, args, { ...limits, ...options, encoding: 'utf8' });
}

/** Gives what was printed, and throws with the error output if the command fails. */
export function outputOf({ status, signal, stdout, stderr }: SpawnSyncReturns<string>): string {
  if (status !== 0) throw new Error(`Ended with ${status ?? signal}:\n${stdout}${stderr}`);
  return stdout;
}

export function python(
  args: readonly string[],
  { env, ...options }: SpawnSyncOptions = {},
): SpawnSyncReturns<string> {
  const PYTHONPATH = [join(PACKAGE, 'src'), join(PACKAGE, 'test/python')].join(delimiter);
  return run(PYTHON, ['-X', 'utf8', ...args], {
    cwd: PACKAGE,
    env: { ...process.env, PCI_DMC_LIBRARY: '', PYTHONPATH, ...env },
    ...options,
  });
}

/** Hands JSON to a script of `test/python`, and gives its answer. */
export function ask<Answer>(script: string, question: unknown, ...args: string[]): Answer {
  const input = JSON.stringify(question);
  return JSON.parse(outputOf(python(['-m', script, ...args], { input }))) as Answer;
}
