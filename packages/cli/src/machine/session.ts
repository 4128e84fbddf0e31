import { openSystem, type Driver, type Machine, type System } from '@pci-dmc/core';
import { defaultLogFolder } from '@pci-dmc/core/internal';
import { loadMachineFile } from '@pci-dmc/core/machine-file';
import { connect, type ConnectOptions, type HostConnection, type HostInfo } from '@pci-dmc/host';
import { libraryInfo, loadDriver } from '@pci-dmc/ffi';
import type { Simulator, TimeMode } from '@pci-dmc/sim';
import type { Environment } from '../environment.js';
import { CommandError, ExitCode, exitCodeOfSignal, messageOf } from '../failures.js';
import { Terminal } from '../terminal/terminal.js';
import { hostName } from './hosts.js';

/** npm passes Ctrl-C on to a child that has it already. That must not count as a second press. */
const ECHO_MS = 200;

/** The options that every command takes. */
export interface GlobalOptions {
  readonly sim?: boolean;
  readonly machine?: string;
  readonly library?: string;
  readonly encoding?: string;
  readonly name?: string;
  readonly json?: boolean;
  readonly yes?: boolean;
}

type BackEnd = Simulator | { readonly driver: Driver };

/** What a command asks of a host. Without a host it has the cards to itself. */
export interface Access extends Pick<ConnectOptions, 'role' | 'silenceMs'> {
  /** Runs as soon as the host has answered, before the system is opened. */
  readonly onConnect?: (connection: HostConnection) => void;
}

/** For a command that only reads or stops, and so can run beside a program. */
export const WATCH: Access = { role: 'watch' };

/** One run of a command: its output, and its way to the real machine, the simulator or a host. */
export class Session {
  readonly terminal: Terminal;
  readonly source: 'simulator' | 'hardware';
  readonly machinePath: string | undefined;
  exitCode: number = ExitCode.Done;
  /** Whether the command ends when the reader of its output has left. */
  needsReader = true;
  readonly #interrupt = new AbortController();
  #machine: Machine | undefined;
  #backEnd: BackEnd | undefined;
  #announced = false;

  constructor(
    readonly environment: Environment,
    readonly options: GlobalOptions,
    /** Such as `dmc move`. */
    private readonly label: string,
    /** The host that the command goes through. It is of the kind that the options ask for. */
    readonly host?: HostInfo,
  ) {
    this.terminal = new Terminal(environment, options.json === true);
    this.source = options.sim ? 'simulator' : 'hardware';
    this.machinePath = options.machine ?? (environment.variables.DMC_MACHINE || undefined);
  }

  /** Aborted by Ctrl-C while the system is open. Its reason is the error to end with. */
  get signal(): AbortSignal {
    return this.#interrupt.signal;
  }

  /** From the machine file, or else the host's. */
  get machine(): Machine | undefined {
    if (this.machinePath !== undefined)
      this.#machine ??= loadMachineFile(this.machinePath, { encoding: this.encoding });
    return this.#machine ?? this.host?.machine;
  }

  /** The host's log, or else the usual place of one. */
  get logFolder(): string {
    const name = hostName(this.environment, this.options);
    return this.host?.log?.folder ?? defaultLogFolder(this.options.sim === true, name);
  }

  get library(): string | undefined {
    return this.options.library ?? (this.environment.variables.PCI_DMC_LIBRARY || undefined);
  }

  get encoding(): string | undefined {
    return this.options.encoding ?? (this.environment.variables.DMC_ENCODING || undefined);
  }

  /** Loads whichever library the options name. No card is touched yet. */
  loadLibrary(): Driver {
    return loadDriver({ library: this.library });
  }

  /** Loads the library or builds the simulator, once. */
  backEnd(machine: Machine | undefined, time?: TimeMode): BackEnd {
    this.terminal.jsonHead = { source: this.source };
    if (this.options.sim)
      return (this.#backEnd ??= this.environment.createSimulator({ machine, time }));
    const library = libraryInfo((this.#backEnd ??= { driver: this.loadLibrary() }).driver);
    if (library?.kind !== 'dropIn') return this.#backEnd;
    throw new CommandError(
      `${library.path} is this project's drop-in library, which leads to a host and perhaps to a simulator. Name Delta's with --library, or add --sim.`,
      ExitCode.NoHardware,
    );
  }

  /** Says in a line what the command runs on. */
  describe(machine: Machine | undefined): string {
    const { host } = this;
    const through = host
      ? `the host "${host.name}" (process ${host.pid})`
      : libraryInfo(this.backEnd(machine).driver)?.path;
    const where = this.options.sim ? 'Simulator' : 'Real hardware';
    const harmless = this.options.sim ? ': nothing real moves' : '';
    const name = machine?.name ?? (machine && machine === host?.machine && "the host's");
    return `${where}${through ? `, through ${through}` : ''}${harmless}.${name ? ` Machine: ${name}.` : ''}`;
  }

  /** Says what the command runs on, once. */
  announce(machine: Machine | undefined): void {
    if (this.host) this.terminal.jsonHead = { source: this.source, host: this.host.name };
    if (!this.#announced) this.terminal.say(this.describe(machine));
    this.#announced = true;
  }

  /** For a command that goes through no host: announces the back end, and gives it. */
  connect(machine: Machine | undefined): BackEnd {
    this.announce(machine);
    return this.backEnd(machine);
  }

  /** Refuses at once if a confirmation will be needed and nobody is there to give it. */
  requireOperator(): void {
    this.announce(this.machine);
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
  use<T>(work: (system: System) => Promise<T> | T, access?: Access): Promise<T> {
    return this.useMachine(this.machine, work, access);
  }

  useMachine<T>(
    machine: Machine | undefined,
    work: (system: System) => Promise<T> | T,
    access: Access = {},
  ): Promise<T> {
    this.announce(machine);
    const own = this.host ? undefined : this.backEnd(machine);
    // A watcher's Ctrl-C must not stop the program that it watches.
    const stopOnExit = own !== undefined || access.role !== 'watch';
    return this.whileOpen(
      own ? () => openSystem({ ...own, machine }) : () => this.#join(machine, access, stopOnExit),
      work,
      stopOnExit,
    );
  }

  /** The first Ctrl-C aborts `signal`. If the command `stops`, the second stops the axes dead. */
  async whileOpen<T>(
    open: () => Promise<System>,
    work: (system: System) => Promise<T> | T,
    stops = true,
  ): Promise<T> {
    let system: System | undefined;
    let firstMs: number | undefined;
    const release = this.environment.onInterrupt((signal) => {
      if (system && stops && signal === 'SIGINT') {
        firstMs ??= system.clock.now();
        // Closing reports an axis that will not stop.
        if (system.clock.now() - firstMs > ECHO_MS) system.emergencyStop().catch(() => undefined);
      }
      this.interrupt(signal);
    });
    try {
      system = await open();
      return await work(system);
    } finally {
      await system?.close().catch((error: unknown) => {
        this.terminal.warn(`dmc: ${messageOf(error)}`);
        this.exitCode = ExitCode.Failed;
      });
      release();
    }
  }

  interrupt(signal: NodeJS.Signals): void {
    if (signal === 'SIGPIPE' && !this.needsReader) return;
    this.#interrupt.abort(new CommandError('Interrupted.', exitCodeOfSignal(signal)));
  }

  async #join(
    machine: Machine | undefined,
    { onConnect, ...access }: Access,
    stopOnExit: boolean,
  ): Promise<System> {
    const connection = await connect({
      ...access,
      name: this.host!.name,
      label: this.label,
      // Another host may have taken the name since this one was found.
      simulated: this.options.sim === true,
      keepOutputs: true,
    });
    try {
      onConnect?.(connection);
      return await openSystem({ ...connection, machine, stopOnExit });
    } catch (error) {
      connection.close();
      throw error;
    }
  }
}

/** Resolves once any of the signals is aborted. */
export function untilAborted(...signals: readonly AbortSignal[]): Promise<void> {
  return new Promise((resolve) => {
    for (const signal of signals) {
      if (signal.aborted) resolve();
      signal.addEventListener('abort', () => resolve(), { once: true });
    }
  });
}

/** Resolves after the delay, or earlier at Ctrl-C. */
export async function pause({ clock }: System, ms: number, signal: AbortSignal): Promise<void> {
  await clock.sleep(ms, signal).catch((error: unknown) => {
    if (!signal.aborted) throw error;
  });
}
