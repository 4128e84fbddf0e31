/** Runs programs on the Windows build of Node, against stand-ins arranged as Delta's DLLs are. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, copyFileSync, mkdtempSync, openSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { inject } from 'vitest';
import { HUNG_AFTER_MS, type Outcome } from '../native/application.js';
import { compileLibrary } from '../native/compile.js';
import { buildProbe, buildStandInCard } from '../native/libraries.js';
import { MINGW_64 } from './install.js';
import { APPLICATION, WINE, wineEnvironment } from './prefix.js';

const prefix = inject('winePrefix');
export const DRIVE_C = join(prefix, 'drive_c');

/** A path under DRIVE_C, as Windows names it. */
export function windowsPath(path: string): string {
  return `C:\\${relative(DRIVE_C, path).replaceAll('/', '\\')}`;
}

/** A new folder, with spaces and Chinese characters in its name, holding copies of these files. */
export function folderWith(files: Readonly<Record<string, string>>): string {
  const folder = mkdtempSync(join(DRIVE_C, 'Delta 台達 運動控制 '));
  for (const [name, source] of Object.entries(files)) copyFileSync(source, join(folder, name));
  return folder;
}

export function buildDispatcher(compiler: string = MINGW_64): string {
  return compileLibrary(new URL('../native/generated/dispatcher.c', import.meta.url), { compiler });
}

export function buildProbeCard(compiler: string = MINGW_64): string {
  return buildProbe({ compiler, flags: ['-DCARD_LIBRARY'] });
}

/** Puts the dispatcher and a card DLL in a new folder. */
export function install(cardLibrary: string): string {
  return folderWith({ 'PCI_DMC_x64.dll': buildDispatcher(), 'PCI_DMC_01_x64.dll': cardLibrary });
}

/** Installs the stand-in card, and gives the value for `library`. */
export function installStandInCard(flags: readonly string[] = []): string {
  return windowsPath(install(buildStandInCard({ compiler: MINGW_64, flags })));
}

interface RunOptions {
  /** A path of this machine. */
  readonly cwd?: string;
  readonly env?: NodeJS.ProcessEnv;
}

/** Runs a file of ./programs or ../native/programs. */
export function runOnWindows(
  program: string,
  args: readonly string[] = [],
  options?: RunOptions,
): Promise<Outcome> {
  const script = windowsPath(join(DRIVE_C, APPLICATION, program));
  return runProgram('C:\\node\\node.exe', ['--expose-gc', script, ...args], options);
}

export async function runProgram(
  executable: string,
  args: readonly string[],
  { cwd = DRIVE_C, env = {} }: RunOptions = {},
): Promise<Outcome> {
  // Under Wine, Node cannot write to a pipe.
  const logs = mkdtempSync(join(prefix, 'output-'));
  const files = ['stdout', 'stderr'].map((name) => join(logs, name));
  const descriptors = files.map((file) => openSync(file, 'w'));
  const child = spawn(WINE[0], [...WINE.slice(1), executable, ...args], {
    cwd,
    env: { ...wineEnvironment(prefix), ...env },
    stdio: ['ignore', ...descriptors],
    timeout: HUNG_AFTER_MS,
    killSignal: 'SIGKILL',
  });
  descriptors.forEach((descriptor) => closeSync(descriptor));
  const [code, signal] = await once(child, 'exit');
  const [stdout, stderr] = files.map((file) => readFileSync(file, 'utf8'));
  return { status: code ?? signal, stdout: stdout!, stderr: stderr! };
}
