/** Runs dmc in this process on a fast simulator, or as the built program in a child. */
import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PassThrough, Writable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import { createSimulator, type Simulator, type SimulatorOptions } from '@pci-dmc/sim';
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
  /** An input that stays open, in place of `typed`. */
  readonly stdin?: PassThrough;
  /** Called with all the output so far whenever it grows, and a function that presses Ctrl-C. */
  readonly onOutput?: (stdout: string, interrupt: () => void) => void;
  readonly variables?: NodeJS.ProcessEnv;
  readonly simulator?: SimulatorOptions;
}

/** A machine with every kind of setting, whose axes home in a few tenths of a second. */
export const DISPENSER = `version: 1
name: Dispenser
cards:
  - id: 0
    nodes:
      - { id: 1, type: ServoA2, simulation: { limits: { negative: -30000 } } }
      - { id: 2, type: ServoA2, simulation: { limits: { positive: 30000 } } }
      - { id: 3, type: ServoA2, simulation: { limits: false, homeSwitch: false } }
      - { id: 5, type: RM32MN }
      - { id: 6, type: RM32NT }
inputs:
  - { name: door, node: 5, bit: 0, inverted: true }
  - { name: start, node: 5, bit: 1 }
outputs:
  - { name: valve, node: 6, bit: 3, safe: false }
  - { name: z-brake, node: 6, bit: 4 }
axes:
  - &slide
    name: x
    node: 1
    unit: mm
    pulsesPerUnit: 10000
    velocity: 100
    softLimits: { min: 0, max: 150 }
    homing: { method: NegativeLimit, position: -1, searchRpm: 10, creepRpm: 5 }
  - <<: *slide
    name: z
    node: 2
    reversed: true
    brake: { output: z-brake, releaseMs: 20, engageMs: 20 }
    homing: { method: NegativeLimit, position: -1, searchRpm: 10, creepRpm: 5, required: true }
  - { name: table, node: 3, unit: deg, pulsesPerUnit: 1000, velocity: 360, modulo: 360 }
`;

export async function dmc(args: readonly string[], scene: Scene = {}) {
  const output = { stdout: '', stderr: '' };
  const screen = (name: keyof typeof output) =>
    new Writable({
      write(text, _, done) {
        output[name] += text;
        scene.onOutput?.(output.stdout, () => handler!('SIGINT'));
        done();
      },
    });
  const stdin = Object.assign(new PassThrough(), { isTTY: scene.typed !== undefined });
  let handler: ((signal: NodeJS.Signals) => void) | undefined;
  let sim!: Simulator;
  const code = await run(args, {
    stdin: scene.stdin ?? stdin.end(scene.typed),
    stdout: Object.assign(screen('stdout'), { isTTY: scene.tty }),
    stderr: screen('stderr'),
    variables: scene.variables ?? {},
    version: '1.2.3',
    assets: new URL('../dist/', import.meta.url),
    createSimulator(options) {
      sim = createSimulator({ ...options, time: 'fast', logCalls: true, ...scene.simulator });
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

/** Runs `dmc serve` in this process, on real time and under a name that no other test has. */
export async function serving(args: readonly string[]) {
  const variables = { PCI_DMC_HOST: randomUUID() };
  let sim!: Simulator;
  let ended!: ReturnType<typeof dmc>;
  const [line, interrupt] = await new Promise<[string, () => void]>((resolve) => {
    ended = dmc(['serve', '--json', ...args], {
      variables,
      simulator: { time: 'real' },
      arrange: (own) => (sim = own),
      onOutput: (...news) => news[0] && resolve(news),
    });
  });
  return {
    sim,
    variables,
    ready: JSON.parse(line),
    /** Runs a command that can find this host. */
    dmc: (line: string, scene?: Scene) => dmc(line.split(' '), { ...scene, variables }),
    end: () => (interrupt(), ended),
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
