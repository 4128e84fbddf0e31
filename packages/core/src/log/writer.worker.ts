import { parentPort, workerData } from 'node:worker_threads';
import {
  formatHead,
  formatRow,
  type Column,
  type RecordingHead,
} from '../text/recording-format.js';
import { appendLine, saveRecording } from './files.js';
import type { LogEntry } from './format.js';

export interface Capture {
  readonly name: string;
  readonly head: RecordingHead;
  readonly columns: readonly Column[];
  readonly rows: readonly {
    readonly seconds: number;
    readonly missed: number;
    readonly event: string;
  }[];
}

/** A line of the log, or a recording. */
export type Job = string | Capture;

export interface WriterSetup {
  readonly folder: string;
  /** The jobs that are not done. The start of the worker counts as one. */
  readonly waiting: Int32Array;
  /** The lines that could not be written, since the log last told of them. */
  readonly lost: Int32Array;
}

const { folder, waiting, lost } = workerData as WriterSetup;
let failing = false;

function textOf({ head, columns, rows }: Capture): string {
  const lines = rows.map(({ seconds, missed, event }, row) =>
    formatRow(seconds, columns, row, missed, event),
  );
  return formatHead(head, true) + lines.join('');
}

function done(): void {
  Atomics.sub(waiting, 0, 1);
  Atomics.notify(waiting, 0);
}

function writeLine(line: string): void {
  const count = Atomics.load(lost, 0);
  if (count > 0) {
    const message = `The disk was full or too slow, so the log lacks ${count} of its lines.`;
    const { version, time } = JSON.parse(line) as LogEntry;
    appendLine(folder, JSON.stringify({ version, time, kind: 'warning', message }));
    Atomics.sub(lost, 0, count);
  }
  appendLine(folder, line);
  failing = false;
}

parentPort!.on('message', (job: Job) => {
  try {
    if (typeof job === 'string') writeLine(job);
    else saveRecording(folder, job.name, textOf(job));
  } catch (error) {
    if (typeof job === 'string') Atomics.add(lost, 0, 1);
    // Once, since the warning becomes a line that fails too.
    if (!failing) parentPort!.postMessage((error as Error).message);
    failing = true;
  }
  done();
});
done();
