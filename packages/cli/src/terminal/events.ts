/** An entry of the log, as the commands print it. */
import { join } from 'node:path';
import { printable, type LogEntry } from '@pci-dmc/core/internal';
import { localTime } from './words.js';

/** With the whole path of its recording. */
export function entryData(entry: LogEntry, folder: string): LogEntry {
  return { ...entry, ...(entry.recording && { recording: join(folder, entry.recording) }) };
}

export function entryLine(entry: LogEntry, folder: string): string {
  const { time, kind, message, by, count, recording } = entryData(entry, folder);
  const notes = [
    by && !message.includes(by) && `by ${by}`,
    count && `${count} more times`,
    recording && `recording: ${recording}`,
  ].flatMap((note) => (note ? [` [${note}]`] : []));
  return printable(`${localTime(time)}  ${kind.padEnd(14)}  ${message}${notes.join('')}`);
}
