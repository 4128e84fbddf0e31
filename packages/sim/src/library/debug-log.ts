import { appendFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { ErrorCode } from '@pci-dmc/ffi';
import { BoundedLog } from '../bounded-log.js';
import { refuse } from '../refusal.js';

const HEADER = '# pci-dmc simulator debug log, version 1';
const KEPT_LINES = 1000;

function append(path: string, line: string): boolean {
  try {
    appendFileSync(path, `${line}\n`);
    return true;
  } catch {
    return false;
  }
}

/** The library's own log of calls, which a program turns on with `_misc_set_record_debuging`. */
export class DebugLog {
  enabled = false;
  readonly lines = new BoundedLog<string>(KEPT_LINES);
  private path: string | undefined;

  /** Adds to a file from now on. What the file holds already stays. */
  open(path: string): void {
    if (!append(path, HEADER)) refuse(ErrorCode.DebugFile);
    this.path = resolve(path);
  }

  close(): void {
    this.path = undefined;
  }

  record(timeMs: number, symbol: string, args: readonly unknown[], status: number): void {
    // Pointers are left out, as some hold passwords.
    const shown = args.map((arg) =>
      ['number', 'string'].includes(typeof arg) ? JSON.stringify(arg) : '*',
    );
    const line = `${timeMs} ${symbol}(${shown.join(', ')}) = ${status}`;
    this.lines.add(line);
    // A log that can no longer be written must not fail the call that it describes.
    if (this.path !== undefined && !append(this.path, line)) this.close();
  }
}
