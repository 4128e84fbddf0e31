/** Runs dmc in this process on a fast simulator, or as the built program in a child. */
import { spawn } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PassThrough, Writable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import { createSimulator, type Simulator } from '@pci-dmc/sim';
import { HUNG_AFTER_MS, scratchFolder } from '../../../test/native/application.js';
import { run } from '../src/program.js';

export const DMC = fileURLToPath(new URL('../dist/dmc.js', import.meta.url));
export const GANTRY = fileURLToPath(new URL('../../../examples/machine.yaml', import.meta.url));

export interface Scene {
  /** Called with the new simulator, and a function that presses Ctrl-C. */
  readonly arrange?: (sim: Simulator, interrupt: () => void) => void;
  /** Makes the output a terminal. */
  readonly tty?: boolean;
  /** Makes the input a terminal, at which this is typed. */
  readonly typed?: string;
  readonly variables?: NodeJS.ProcessEnv;
}

export async function dmc(args: readonly string[], scene: Scene = {}) {
  const output = { stdout: '', stderr: '' };
  const screen = (name: keyof typeof output) =>
    new Writable({ write: (text, _, done) => ((output[name] += text), done()) });
  const stdin = Object.assign(new PassThrough(), { isTTY: scene.typed !== undefined });
  let handler: ((signal: NodeJS.Signals) => void) | undefined;
  let sim!: Simulator;
  const code = await run(args, {
    stdin: stdin.end(scene.typed),
    stdout: Object.assign(screen('stdout'), { isTTY: scene.tty }),
    stderr: screen('stderr'),
    variables: scene.variables ?? {},
    version: '1.2.3',
    assets: new URL('../dist/', import.meta.url),
    createSimulator(options) {
      sim = createSimulator({ ...options, time: 'fast', logCalls: true });
      scene.arrange?.(sim, () => handler!('SIGINT'));
      return sim;
    },
    onInterrupt: (own) => ((handler = own), () => (handler = undefined)),
  });
  return {
    code,
    ...output,
    sim,
    /** The symbols that were called, without their prefix. */
    calls: sim?.calls.map(({ symbol }) => symbol.replace('_DMC_01_', '')) ?? [],
    get json() {
      return JSON.parse(output.stdout);
    },
  };
}

export function startDmc(args: readonly string[], cwd: string, variables = {}) {
  const env = { ...process.env, DMC_MACHINE: '', PCI_DMC_LIBRARY: '', ...variables };
  const child = spawn(process.execPath, [DMC, ...args], {
    cwd,
    env,
    timeout: HUNG_AFTER_MS,
    killSignal: 'SIGKILL',
  });
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text));
  const ended = new Promise((resolve) =>
    child.on('close', (code, signal) => resolve(code ?? signal)),
  );
  return { child, output, ended };
}

/** Gives a function that names a new file in a scratch folder, and writes it if given contents. */
export function scratchFiles(): (name: string, contents?: string | Buffer) => string {
  const folder = scratchFolder();
  let made = 0;
  return (name, contents) => {
    const path = join(folder, `${made++}-${name}`);
    if (contents !== undefined) writeFileSync(path, contents);
    return path;
  };
}

export const PATIENTLY = { timeout: HUNG_AFTER_MS, interval: 20 };
