import { openSystem, type Driver, type Machine, type System } from '@pci-dmc/core';
import { loadMachineFile } from '@pci-dmc/core/machine-file';
import { libraryInfo, loadDriver } from '@pci-dmc/ffi';
import type { Simulator } from '@pci-dmc/sim';
import type { Environment } from '../environment.js';
import { CommandError, ExitCode, exitCodeOfSignal, messageOf } from '../failures.js';
import { Terminal } from '../terminal/terminal.js';

/** npm passes Ctrl-C on to a child that has it already. That must not count as a second press. */
const ECHO_MS = 200;

/** The options that every command takes. */
export interface GlobalOptions {
  readonly sim?: boolean;
  readonly machine?: string;
  readonly library?: string;
  readonly encoding?: string;
  readonly json?: boolean;
  readonly yes?: boolean;
}

/** One run of a command: its output, and its way to the real machine or the simulator. */
export class Session {
  readonly terminal: Terminal;
  readonly source: 'simulator' | 'hardware';
  readonly machinePath: string | undefined;
  exitCode: number = ExitCode.Done;
  readonly #interrupt = new AbortController();
  #machine: Machine | undefined;
  #backEnd: Simulator | { readonly driver: Driver } | undefined;

  constructor(
    readonly environment: Environment,
    readonly options: GlobalOptions,
  ) {
    this.terminal = new Terminal(environment, options.json === true);
    this.source = options.sim ? 'simulator' : 'hardware';
    this.machinePath = options.machine ?? (environment.variables.DMC_MACHINE || undefined);
  }

  /** Aborted by Ctrl-C while the system is open. Its reason is the error to end with. */
  get signal(): AbortSignal {
    return this.#interrupt.signal;
  }

  get machine(): Machine | undefined {
    if (this.machinePath !== undefined)
      this.#machine ??= loadMachineFile(this.machinePath, { encoding: this.encoding });
    return this.#machine;
  }

  get library(): string | undefined {
    return this.options.library ?? (this.environment.variables.PCI_DMC_LIBRARY || undefined);
  }

  get encoding(): string | undefined {
    return this.options.encoding ?? (this.environment.variables.DMC_ENCODING || undefined);
  }

  /** Loads the library or builds the simulator, and says which. No card is touched yet. */
  connect(machine: Machine | undefined): { readonly driver: Driver } {
    if (this.#backEnd) return this.#backEnd;
    this.terminal.jsonHead = { source: this.source };
    this.#backEnd = this.options.sim
      ? this.environment.createSimulator({ machine })
      : { driver: loadDriver({ library: this.library }) };
    const library = libraryInfo(this.#backEnd.driver)?.path;
    const where = library ? `Real hardware, through ${library}` : 'Simulator: nothing real moves';
    this.terminal.say(`${where}.${machine?.name ? ` Machine: ${machine.name}.` : ''}`);
    return this.#backEnd;
  }

  /** Refuses at once if a confirmation will be needed and nobody is there to give it. */
  requireOperator(): void {
    this.connect(this.machine);
    if (this.options.sim || this.options.yes || this.environment.stdin.isTTY) return;
    throw new CommandError(
      'On real hardware this needs a confirmation, and there is no terminal to ask at. Add --yes.',
      ExitCode.NotConfirmed,
    );
  }

  async confirm(question: string): Promise<void> {
    this.requireOperator();
    if (this.options.sim || this.options.yes) return;
    if (await this.terminal.ask(question, this.signal)) return;
    throw new CommandError(
      'Not confirmed, so nothing was moved or written.',
      ExitCode.NotConfirmed,
    );
  }

  /** Opens the system with the machine file, for as long as the work takes. */
  use<T>(work: (system: System) => Promise<T> | T): Promise<T> {
    return this.useMachine(this.machine, work);
  }

  /** The first Ctrl-C stops the axes on their ramps and aborts `signal`; the second stops them dead. */
  async useMachine<T>(
    machine: Machine | undefined,
    work: (system: System) => Promise<T> | T,
  ): Promise<T> {
    const backEnd = this.connect(machine);
    let system: System | undefined;
    let firstMs: number | undefined;
    const release = this.environment.onInterrupt((signal) => {
      if (system && signal === 'SIGINT') {
        firstMs ??= system.clock.now();
        // Closing reports an axis that will not stop.
        if (system.clock.now() - firstMs > ECHO_MS) system.emergencyStop().catch(() => undefined);
      }
      this.#interrupt.abort(new CommandError('Interrupted.', exitCodeOfSignal(signal)));
    });
    try {
      system = await openSystem({ ...backEnd, machine });
      return await work(system);
    } finally {
      await system?.close().catch((error: unknown) => {
        this.terminal.warn(`dmc: ${messageOf(error)}`);
        this.exitCode = ExitCode.Failed;
      });
      release();
    }
  }
}

/** Resolves after the delay, or earlier at Ctrl-C. */
export async function pause({ clock }: System, ms: number, signal: AbortSignal): Promise<void> {
  await clock.sleep(ms, signal).catch((error: unknown) => {
    if (!signal.aborted) throw error;
  });
}
