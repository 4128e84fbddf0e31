/** The checks of `dmc doctor`. They open the library and count its cards, but boot none. */
import { basename } from 'node:path';
import { createApi, DmcError, LibraryError, type Driver, type Machine } from '@pci-dmc/core';
import { libraryInfo, type LibraryInfo } from '@pci-dmc/ffi';
import { noCardFound } from '@pci-dmc/ffi/internal';
import type { HostInfo } from '@pci-dmc/host';
import { ExitCode, exitCodeOf, messageOf } from '../failures.js';
import { count } from '../terminal/words.js';
import { findMissingFunctions } from './missing-functions.js';
import type { Session } from './session.js';

export interface Check {
  readonly name: string;
  readonly result: 'ok' | 'warning' | 'failed' | 'skipped';
  readonly detail: string;
  readonly remedy?: string;
  readonly missing?: readonly string[];
  readonly exitCode?: number;
}

const passed = (name: string, detail: string): Check => ({ name, result: 'ok', detail });
const skipped = (name: string, detail: string): Check => ({ name, result: 'skipped', detail });
const needsLibrary = (name: string): Check => skipped(name, "Needs Delta's library.");

function failed(name: string, error: unknown, otherRemedy: string): Check {
  const failure = { name, result: 'failed', exitCode: exitCodeOf(error) } as const;
  if (!(error instanceof LibraryError))
    return { ...failure, detail: messageOf(error), remedy: otherRemedy };
  const message = messageOf(error);
  const end = error.message.length - error.remedy.length;
  return { ...failure, detail: message.slice(0, end).trim(), remedy: message.slice(end) };
}

function checkExports(library: LibraryInfo): Check {
  const { findings, remedies, missing } = findMissingFunctions(library);
  const detail = findings.join('\n');
  if (remedies.length === 0) return passed('exports', detail);
  return { name: 'exports', result: 'warning', detail, remedy: remedies.join('\n'), missing };
}

function checkCards(driver: Driver, machine: Machine | undefined): Check {
  const found = new Int16Array(1);
  try {
    const status = driver._DMC_01_open(found);
    try {
      if (status !== 0) throw new DmcError('open', '_DMC_01_open', status);
      if (found[0]! <= 0) throw noCardFound();
      const api = createApi(driver);
      const ids = Array.from({ length: found[0]! }, (_, sequence) =>
        api.getCardNoSeq({ sequence }),
      );
      const detail = `Found ${count(ids.length, 'card')}, numbered ${ids.join(', ')}.`;
      const absent = machine?.cards.find(({ id }) => !ids.includes(id));
      if (!absent) return passed('cards', detail);
      throw new LibraryError(
        'no-card',
        `${detail} The machine file names card ${absent.id}.`,
        "Set the card's DIP switch to that number, or change the file.",
      );
    } finally {
      driver._DMC_01_close();
    }
  } catch (error) {
    return failed(
      'cards',
      error,
      'Close other programs that use the card, and check its driver in Device Manager.',
    );
  }
}

function checkIdentity({ path, kind, cardLibraryPath }: LibraryInfo): Check {
  if (kind !== 'dropIn')
    return passed(
      'library',
      cardLibraryPath ? `${path}, in front of ${basename(cardLibraryPath)}` : path,
    );
  return {
    name: 'library',
    result: 'failed',
    detail: `${path} is this project's drop-in library, and not Delta's. It leads to a host, which may be a simulator.`,
    remedy: "Name Delta's library with --library, or take the drop-in out of that folder.",
    exitCode: ExitCode.NoHardware,
  };
}

function describeHost({ name, pid, simulated, controller, watchers }: HostInfo): string {
  const control = controller ? `${controller.label} (process ${controller.pid})` : 'Nobody';
  return `The host "${name}" (process ${pid}) has ${simulated ? 'a simulator' : 'the real card'}. ${control} has control, with ${count(watchers.length, 'watcher')}.`;
}

function checkLibrary(session: Session, machine: Machine | undefined): Check[] {
  const platform = passed('platform', `${process.platform}, Node.js ${process.versions.node}.`);
  const names = ['bitness', 'library', 'exports', 'cards'];
  const bitness = passed('bitness', `Node.js is ${process.arch}, and so is the library.`);
  let driver: Driver | undefined;
  try {
    const loaded =
      session.options.sim || session.host ? undefined : libraryInfo(session.loadLibrary());
    if (loaded?.kind === 'dropIn')
      return [platform, bitness, checkIdentity(loaded), ...names.slice(2).map(needsLibrary)];
    driver = session.host ? undefined : session.connect(machine).driver;
  } catch (error) {
    const reason = error instanceof LibraryError ? error.reason : undefined;
    const culprit =
      reason === 'not-windows' ? 'platform' : reason === 'wrong-bitness' ? 'bitness' : 'library';
    return [platform, ...names.map(needsLibrary)].map((check) =>
      check.name === culprit
        ? failed(culprit, error, 'Check the options and the machine file.')
        : check,
    );
  }
  if (!driver)
    return [platform, ...names.map((name) => skipped(name, 'The host has seen to this.'))];
  const library = libraryInfo(driver);
  return [
    platform,
    ...(library
      ? [bitness, checkIdentity(library), checkExports(library)]
      : names.slice(0, -1).map((name) => skipped(name, 'The simulator needs no DLL.'))),
    checkCards(driver, machine),
  ];
}

/** @param host The host that runs, also if it is of the kind that the command does not use. */
export function runChecks(session: Session, host: HostInfo | undefined): Check[] {
  let machine: Machine | undefined;
  let file = skipped('machine file', 'None was given.');
  try {
    machine = session.machinePath === undefined ? undefined : session.machine;
    if (machine)
      file = passed(
        file.name,
        `${session.machinePath} names ${count(machine.axes.length, 'axis', 'axes')}.`,
      );
  } catch (error) {
    file = failed(
      file.name,
      error,
      'Mend the file, or start a new one with: dmc scan --output FILE',
    );
  }
  const running = host ? passed('host', describeHost(host)) : skipped('host', 'None is running.');
  return [...checkLibrary(session, machine), file, running];
}
