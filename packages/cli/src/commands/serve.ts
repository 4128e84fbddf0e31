import { openSystem, type System } from '@pci-dmc/core';
import { defaultLogFolder, logOf, type EventLog, type LogEntry } from '@pci-dmc/core/internal';
import { loadGcode } from '@pci-dmc/gcode';
import { findHost, serve } from '@pci-dmc/host';
import { Option, type Command } from 'commander';
import { CommandError, ExitCode } from '../failures.js';
import { latestEntries } from '../files/log.js';
import { hostName } from '../machine/hosts.js';
import { untilAborted, type Session } from '../machine/session.js';
import { KEPT_EVENTS } from '../panel/messages.js';
import { SAMPLE_MACHINE } from '../panel/sample-machine.js';
import { keptSecret } from '../panel/secret.js';
import { portNumber } from '../terminal/arguments.js';
import { entryData, entryLine } from '../terminal/events.js';
import { addHelp, type Begin } from './definition.js';

const NOTE = `It opens the cards once, and offers them to the other dmc commands and to your
programs on this computer. It enables and moves nothing. Ctrl-C stops all motion,
turns the servos off and resets the cards. It prints what happens, and keeps it
for "dmc log".
With --sim and --panel but no machine file, it serves a sample machine.`;

interface ServeOptions {
  readonly panel?: boolean;
  readonly port?: number;
  readonly strict?: boolean;
  readonly time?: 'real' | 'fast';
  readonly log?: string | false;
  readonly untilStdinEnds?: boolean;
}

/** A reader who is behind misses events, since a host must not pile them up. The log has them all. */
function printEvents({ terminal, environment }: Session, log: EventLog): () => void {
  let missed = 0;
  const print = (entry: LogEntry): void => {
    if (entry.kind === 'opened' || entry.kind === 'closed') return;
    if (environment.stdout.behind) return void missed++;
    if (missed > 0) terminal.say(`(Events not shown here: ${missed}. "dmc log" has them.)`);
    missed = 0;
    terminal.report(entryData(entry, log.folder), [entryLine(entry, log.folder)]);
  };
  log.recent.forEach(print);
  // After the cycle that found a fault has sent its stops.
  return log.onEntry((entry) => queueMicrotask(() => print(entry)));
}

async function runHost(session: Session, options: ServeOptions): Promise<void> {
  const { terminal, environment, signal } = session;
  const simulated = session.options.sim === true;
  if (options.strict && !simulated)
    throw new CommandError('--strict is for testing programs on the simulator. Add --sim.');
  const name = hostName(environment, session.options);
  // Before any card is booted.
  const running = await findHost({ name });
  if (running)
    throw new CommandError(
      `The host "${running.name}" is running already, as process ${running.pid}. Use it, or give this one another --name.`,
      ExitCode.NoHardware,
    );
  const machine = session.machine ?? (simulated && options.panel ? SAMPLE_MACHINE : undefined);
  const fast = options.time === 'fast';
  if (fast && !simulated) throw new CommandError('--time fast needs --sim.');
  const backEnd = session.backEnd(machine, fast ? 'manual' : undefined);
  const simulator = 'clock' in backEnd ? backEnd : undefined;
  const folder = options.log ?? defaultLogFolder(simulated, name);
  const earlierEvents = options.panel && folder ? latestEntries(folder, KEPT_EVENTS) : [];

  const offer = async (system: System): Promise<void> => {
    await using host = await serve(system, {
      name,
      simulated,
      simulator,
      advanceWhileWaiting: fast,
      strict: options.strict,
      loadGcode,
    });
    const log = logOf(system);
    const subject = { system, host, earlierEvents, simulator, name: machine?.name ?? 'dmc panel' };
    // Loaded only now, so that no other command waits for the socket library.
    using panel = options.panel
      ? await (
          await import('../panel/server.js')
        ).servePanel(subject, environment.assets, {
          port: options.port,
          secret: options.port
            ? keptSecret(options.port, (text) => terminal.warn(`dmc: ${text}`))
            : undefined,
        })
      : undefined;
    terminal.report(
      {
        name: host.name,
        pid: process.pid,
        address: host.address,
        panel: panel?.url,
        log: log?.folder,
      },
      [
        `${session.describe(machine)} Serving as "${host.name}".${panel ? ` The panel is at ${panel.url}` : ''}`,
        `${log ? `The log is in ${log.folder}. ` : ''}Ctrl-C ends.`,
      ],
    );
    const stopPrinting = log && printEvents(session, log);
    await untilAborted(signal, ...(options.untilStdinEnds ? [endOf(environment.stdin)] : []));
    stopPrinting?.();
    if (options.untilStdinEnds) environment.stdin.pause();
  };
  const opening = (): Promise<System> => openSystem({ ...backEnd, machine, log: folder });
  if (!fast) return session.whileOpen(opening, offer);
  // No client waits for the opening and the closing, which take time too.
  await session.whileOpen(
    () => simulator!.run(opening()),
    (system) => offer(system).finally(() => simulator!.run(system.close())),
  );
}

function endOf(input: NodeJS.ReadableStream): AbortSignal {
  const ended = new AbortController();
  for (const event of ['end', 'error']) input.once(event, () => ended.abort());
  input.resume();
  return ended.signal;
}

export function addServe(program: Command, begin: Begin): void {
  const command = program
    .command('serve')
    .description('hold the cards open for other processes, and show a live panel')
    .option('--panel', 'also serve the panel, for a browser on this computer')
    .addOption(
      new Option(
        '--port <number>',
        "the panel's port, which keeps its address over restarts (default: any free port)",
      )
        .argParser(portNumber('--port'))
        .implies({ panel: true }),
    )
    .option('--strict', "with --sim, refuse programs that leave out a step of the card's start-up")
    .addOption(
      new Option('--time <mode>', "the simulator's time; fast passes only while a client waits")
        .choices(['real', 'fast'])
        .conflicts(['panel', 'port']),
    )
    .option(
      '--log <folder>',
      "where to keep events and recordings (default: the user's state folder)",
    )
    .option('--no-log', 'neither print nor keep events')
    .option(
      '--until-stdin-ends',
      'end when the standard input does, as when a parent process dies',
    );
  addHelp(command, NOTE, [
    'dmc --sim serve --panel',
    'dmc --machine machine.yaml serve',
    'dmc --sim serve --name tests --json',
  ]).action((options: ServeOptions) => {
    const session = begin();
    // A parent often reads the first line and no more.
    session.needsReader = false;
    return runHost(session, options).finally(() => session.environment.abandonOutput?.());
  });
}
