/** Chooses the files to load, and refuses the wrong ones before any of their code runs. */
import { readFileSync, realpathSync, statSync, type Stats } from 'node:fs';
import { basename, delimiter, dirname, join, parse, resolve } from 'node:path';
import { CONSTANTS } from '../generated/constants.js';
import { FUNCTIONS } from '../generated/driver.js';
import {
  cardLibraryMissing,
  LibraryError,
  loadFailed,
  notDelta,
  notFound,
  notWindows,
  wrongBitness,
} from './errors.js';
import type { LibraryKind } from './library-info.js';
import { readPeFile } from './pe-file.js';

/** What the search needs to know of the process. */
export interface Host {
  readonly platform: string;
  readonly arch: string;
  readonly execPath: string;
  readonly env: Readonly<Record<string, string | undefined>>;
}

export interface Location {
  readonly path: string;
  /** The card DLL, which must be loaded first. */
  readonly cardLibraryPath?: string;
}

interface LibraryFile {
  readonly path: string;
  readonly bytes: Buffer;
}

export const DROP_IN_EXPORT = 'pci_dmc_drop_in';
export const NO_DELTA_EXPORTS = 'it exports none of its functions';

const DISPATCHERS = [CONSTANTS.dispatcher64, CONSTANTS.dispatcher32];
const CARD_LIBRARIES = [CONSTANTS.cardLibrary64, CONSTANTS.cardLibrary32];
const BITNESS: Readonly<Record<string, string>> = {
  ia32: '32-bit (x86)',
  x64: '64-bit (x64)',
  arm64: '64-bit (ARM)',
};
/** ELF and Mach-O, in which stand-ins for Delta's library come. */
const OTHER_LIBRARY_MAGIC = ['7f454c46', 'cffaedfe', 'cafebabe'];

/** The name for this bitness first. The other can be right too, or explains the failure. */
function ownFirst(names: readonly string[], host: Host): readonly string[] {
  return host.arch === 'ia32' ? names.toReversed() : names;
}

/** Which DLL a file is, if it has one of Delta's names. */
export function kindByName(path: string): LibraryKind | undefined {
  const matches = (name: string): boolean => name.toLowerCase() === basename(path).toLowerCase();
  if (DISPATCHERS.some(matches)) return 'dispatcher';
  return CARD_LIBRARIES.some(matches) ? 'cardLibrary' : undefined;
}

function stat(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    // PATH often names folders that are gone or closed to this user.
    return undefined;
  }
}

/** Where Windows would look, less the current directory and whatever depends on it. */
function usualFolders({ platform, execPath, env }: Host): string[] {
  if (platform !== 'win32') return [];
  const system = env.SystemRoot ? [join(env.SystemRoot, 'System32'), env.SystemRoot] : [];
  const path = (env.PATH ?? '').split(delimiter).map((entry) => entry.replaceAll('"', ''));
  const folders = [dirname(execPath), ...system, ...path];
  const absolute = folders.filter((folder) => /[\\/]$/.test(parse(folder).root));
  return [...new Set(absolute.map((folder) => resolve(folder)))];
}

function inspect(path: string, host: Host): LibraryFile {
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    throw loadFailed(path, error, 'Give this user the right to read the file.');
  }
  const dll = readPeFile(bytes);
  if (host.platform !== 'win32') {
    if (dll) throw notWindows(host.platform);
    if (!OTHER_LIBRARY_MAGIC.includes(bytes.toString('hex', 0, 4)))
      throw notDelta(path, 'it is not a shared library');
    return { path, bytes };
  }
  if (!dll) throw notDelta(path, 'it is not a DLL, or it is damaged');
  if (dll.arch !== host.arch)
    throw wrongBitness(path, BITNESS[dll.arch] ?? dll.arch, BITNESS[host.arch] ?? host.arch);
  if (!Object.keys(FUNCTIONS).some((symbol) => dll.exports.has(symbol)))
    throw notDelta(path, NO_DELTA_EXPORTS);
  return { path, bytes };
}

/** Installations hold both bitnesses side by side, so the wrong one fails only if it is alone. */
function firstUsable(paths: readonly string[], host: Host): LibraryFile | undefined {
  let mismatch: LibraryError | undefined;
  for (const path of paths.filter((candidate) => stat(candidate)?.isFile())) {
    try {
      return inspect(path, host);
    } catch (error) {
      if (!(error instanceof LibraryError && error.reason === 'wrong-bitness')) throw error;
      mismatch ??= error;
    }
  }
  if (mismatch) throw mismatch;
  return undefined;
}

function pathsIn(folders: readonly string[], names: readonly string[]): string[] {
  return folders.flatMap((folder) => names.map((name) => join(folder, name)));
}

/** Tries each group of names in every folder before the next group. */
function search(
  folders: readonly string[],
  groups: readonly (readonly string[])[],
  host: Host,
): LibraryFile {
  if (folders.length === 0) throw notWindows(host.platform);
  const paths = groups.flatMap((names) => pathsIn(folders, names));
  const file = firstUsable(paths, host);
  if (!file) throw notFound(folders, groups.flat());
  return file;
}

function findLibrary(library: string | undefined, host: Host): LibraryFile {
  const usualNames = [ownFirst(DISPATCHERS, host), ownFirst(CARD_LIBRARIES, host)];
  if (library === undefined) return search(usualFolders(host), usualNames, host);
  const isBareName = library === basename(library) && /\.dll$/i.test(library);
  if (isBareName) return search(usualFolders(host), [[library]], host);

  const path = resolve(library);
  const found = stat(path);
  if (found?.isDirectory()) return search([path], usualNames, host);
  if (found?.isFile()) return inspect(path, host);
  const forWindows = host.platform !== 'win32' && /^[a-z]:[\\/]/i.test(library);
  throw forWindows ? notWindows(host.platform) : notFound([path]);
}

function findCardLibrary({ path, bytes }: LibraryFile, host: Host): string | undefined {
  const kind = kindByName(path);
  if (kind === 'cardLibrary' || bytes.includes(DROP_IN_EXPORT)) return undefined;
  const name = ownFirst(CARD_LIBRARIES, host)[0]!;
  // A renamed dispatcher still holds the name that it will ask for.
  const asksForIt = bytes.includes(name) || bytes.includes(name, 0, 'utf16le');
  if (!asksForIt && !(kind === 'dispatcher' && host.platform === 'win32')) return undefined;

  const folders = [...new Set([dirname(path), ...usualFolders(host)])];
  const file = firstUsable(pathsIn(folders, [name]), host);
  if (!file) throw cardLibraryMissing(path, name, folders);
  return file.path;
}

/** `library` is a file, a folder or the bare name of a DLL. */
export function locate(library: string | undefined, host: Host): Location {
  const file = findLibrary(library ?? (host.env.PCI_DMC_LIBRARY || undefined), host);
  return { path: file.path, cardLibraryPath: findCardLibrary(file, host) };
}

/** The same for every path that leads to one file. */
export function fileIdentity(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    // Windows cannot resolve paths on some virtual drives.
    return path;
  }
}
