/** Runs the scripts of programs/ in child processes, as an application on the built packages. */
import { spawn } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll } from 'vitest';

export interface Outcome {
  /** The exit code, or the signal that ended it: SIGKILL means that it hung. */
  readonly status: number | string;
  readonly stdout: string;
  readonly stderr: string;
}

/** Runs a file of programs/ with arguments. */
export type RunProgram = (program: string, args: readonly string[]) => Promise<Outcome>;

export const PACKAGES = fileURLToPath(new URL('../../packages', import.meta.url));
const PROGRAMS = fileURLToPath(new URL('./programs', import.meta.url));
/** Far more than any program needs on a loaded machine, and less than a test may take. */
export const HUNG_AFTER_MS = 90_000;

/** A folder that is removed after the calling file's or suite's tests. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'pci-dmc-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** What a program that succeeded has printed as JSON. */
export function resultOf({ status, stdout, stderr }: Outcome): ReturnType<typeof JSON.parse> {
  if (status !== 0) throw new Error(`The program ended with ${status}.\n${stdout}\n${stderr}`);
  return JSON.parse(stdout);
}

export function runNode(args: readonly string[]): Promise<Outcome> {
  // pnpm's NODE_PATH would lend a program every package of the workspace.
  const env = { ...process.env, NODE_PATH: '' };
  const child = spawn(process.execPath, args, {
    env,
    timeout: HUNG_AFTER_MS,
    killSignal: 'SIGKILL',
  });
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text));
  return new Promise((resolve, reject) => {
    child.on('error', reject);
    child.on('close', (code, signal) => resolve({ status: code ?? signal!, ...output }));
  });
}

/** Lays the programs out in a folder where `@pci-dmc/*` and koffi resolve. */
export function createApplication(folder: string): RunProgram {
  const modules = join(folder, 'node_modules');
  mkdirSync(modules);
  symlinkSync(PACKAGES, join(modules, '@pci-dmc'), 'junction');
  symlinkSync(join(PACKAGES, 'ffi/node_modules/koffi'), join(modules, 'koffi'), 'junction');
  cpSync(PROGRAMS, folder, { recursive: true });
  return (program, args) => runNode(['--expose-gc', join(folder, program), ...args]);
}
