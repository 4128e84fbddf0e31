/** Reads the log, while it is being written and rotated too. */
import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import {
  EVENT_FILES,
  isFault,
  LOG_VERSION,
  RECORDING_NAME,
  type LogEntry,
} from '@pci-dmc/core/internal';
import { accessing, fileError } from './lines.js';

const OPTIONAL = {
  axis: 'string',
  by: 'string',
  reason: 'string',
  count: 'number',
  positions: 'object',
};

function isEntry(entry: Partial<LogEntry> | null): entry is LogEntry {
  const { version, time, kind, message, recording } = entry ?? {};
  return (
    version === LOG_VERSION &&
    [time, kind, message].every((text) => typeof text === 'string') &&
    !Number.isNaN(Date.parse(time!)) &&
    (recording === undefined || RECORDING_NAME.test(recording)) &&
    Object.entries(OPTIONAL).every(([key, type]) => {
      const value = entry![key as keyof LogEntry];
      return value === undefined || (value !== null && typeof value === type);
    })
  );
}

/** Gives nothing for a line that is damaged. */
function parse(path: string, line: string, index: number): LogEntry | undefined {
  let entry: Partial<LogEntry> | null;
  try {
    entry = JSON.parse(line) as typeof entry;
  } catch {
    return undefined;
  }
  if (entry?.version !== undefined && entry.version > LOG_VERSION) {
    const problem = `This is version ${Number(entry.version)}, and this dmc reads version ${LOG_VERSION}.`;
    throw fileError(path, index + 1, problem);
  }
  return isEntry(entry) ? entry : undefined;
}

/** An editor or PowerShell may have saved it as UTF-16, and a power cut can leave zeros. */
function linesOf(path: string): string[] {
  const bytes = accessing(path, 'read', () => readFileSync(path));
  const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)];
  return new TextDecoder(encoding)
    .decode(bytes)
    .replaceAll('\0', '')
    .split(/\r\n|\n|\r/);
}

const isFile = (path: string): boolean => existsSync(path) && statSync(path).isFile();

/** The files of a folder that exist, the newest first; or the one file that was named. */
export function eventFilesOf(place: string): string[] {
  return [place, ...EVENT_FILES.map((name) => join(place, name))].filter(isFile);
}

export const folderOf = (place: string): string => (isFile(place) ? dirname(place) : place);

export class LogReader {
  /** How many lines have been read of each file. Rotation renames a file, so its first line stands for it. */
  readonly #read = new Map<string, number>();
  readonly #stamps = new Map<string, string>();

  constructor(
    private readonly place: string,
    private readonly onDamage: (problem: string) => void,
  ) {}

  /** The entries that no earlier call has given, the oldest first. */
  *news(): Generator<LogEntry> {
    for (const path of eventFilesOf(this.place).reverse()) {
      const stats = statSync(path, { throwIfNoEntry: false });
      const stamp = `${stats?.size} ${stats?.mtimeMs}`;
      if (!stats || this.#stamps.get(path) === stamp) continue;
      this.#stamps.set(path, stamp);
      const lines = linesOf(path);
      // The last line has no end. It is still being written, or was cut off, unless it is whole.
      if (!parse(path, lines.at(-1)!, lines.length - 1)) lines.pop();
      const from = this.#read.get(lines[0]!) ?? 0;
      this.#read.set(lines[0]!, lines.length);
      for (let index = from; index < lines.length; index++) {
        const [line, place] = [lines[index]!, `${path}:${index + 1}`];
        const entry = parse(path, line, index);
        if (!entry && line.trim())
          this.onDamage(`${place}: This line is damaged or no event, and is left out.`);
        else if (line.includes('\ufffd'))
          this.onDamage(`${place}: This line is not UTF-8, so some of its characters are lost.`);
        if (entry) yield entry;
      }
    }
  }
}

/** For commands that only show the log beside their own work, and so must not fail on it. */
export function latestEntries(
  folder: string,
  count: number,
  fits = (_entry: LogEntry): boolean => true,
): LogEntry[] {
  const found: LogEntry[] = [];
  try {
    for (const path of eventFilesOf(folder)) {
      const lines = linesOf(path);
      for (let index = lines.length - 1; index >= 0; index--) {
        const entry = parse(path, lines[index]!, index);
        if (entry && fits(entry) && found.unshift(entry) === count) return found;
      }
    }
  } catch {
    // "dmc log" names the cause.
  }
  return found;
}

export const lastFaultIn = (folder: string): LogEntry | undefined =>
  latestEntries(folder, 1, isFault)[0];
