/** The checks of `dmc doctor`. They open the library and count its cards, but boot none. */
import { basename } from 'node:path';
import { createApi, DmcError, LibraryError, type Driver, type Machine } from '@pci-dmc/core';
import { libraryInfo, type LibraryInfo } from '@pci-dmc/ffi';
import { noCardFound } from '@pci-dmc/ffi/internal';
import { exitCodeOf, messageOf } from '../failures.js';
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

function checkLibrary(session: Session, machine: Machine | undefined): Check[] {
  const [platform, bitness] = [
    `${process.platform}, Node.js ${process.versions.node}`,
    `Node.js is ${process.arch}`,
  ];
  const names = ['platform', 'bitness', 'library', 'exports', 'cards'];
  let driver: Driver;
  try {
    driver = session.connect(machine).driver;
  } catch (error) {
    const reason = error instanceof LibraryError ? error.reason : undefined;
    const culprit =
      reason === 'not-windows' ? 'platform' : reason === 'wrong-bitness' ? 'bitness' : 'library';
    return names.map((name) => {
      if (name === culprit) return failed(name, error, 'Check the options and the machine file.');
      return name === 'platform'
        ? passed(name, `${platform}.`)
        : skipped(name, 'Needs the library.');
    });
  }
  const library = libraryInfo(driver);
  const behind = library?.cardLibraryPath
    ? `, in front of ${basename(library.cardLibraryPath)}`
    : '';
  return [
    passed('platform', `${platform}.`),
    ...(library
      ? [
          passed('bitness', `${bitness}, and so is the library.`),
          passed('library', `${library.path}${behind}`),
          checkExports(library),
        ]
      : names.slice(1, -1).map((name) => skipped(name, 'The simulator needs no DLL.'))),
    checkCards(driver, machine),
  ];
}

export function runChecks(session: Session): Check[] {
  let machine: Machine | undefined;
  let file = skipped('machine file', 'None was given.');
  try {
    machine = session.machine;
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
  return [...checkLibrary(session, machine), file];
}
