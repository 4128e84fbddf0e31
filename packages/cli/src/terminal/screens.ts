/**
 * Output that never holds up the event loop, which supervises the motors. Node's own streams block
 * it while a console is held by a click or by Ctrl-S, and on Windows while a pipe is full.
 */
import { fstatSync, write } from 'node:fs';
import { Writable } from 'node:stream';
import { setTimeout as delay } from 'node:timers/promises';
import { isatty, type WriteStream } from 'node:tty';
import { promisify } from 'node:util';
import type { Screen } from '../environment.js';
import { windowsConsole } from './windows-console.js';

/** Writes all of the bytes, on another thread. */
type Sink = (bytes: Buffer) => Promise<void>;

const BEHIND_BYTES = 16_384;
const FULL_PIPE_RETRY_MS = 2;
const writeSome = promisify(write);

function fileSink(fd: number): Sink {
  return async (bytes) => {
    for (let done = 0; done < bytes.length;) {
      try {
        done += (await writeSome(fd, bytes, done)).bytesWritten;
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error;
        await delay(FULL_PIPE_RETRY_MS);
      }
    }
  };
}

/** What waits for one console, pipe or file, in the order in which it was written. */
class Backlog {
  bytes = 0;
  readonly #runs: { readonly screen: QueuedScreen; readonly chunks: Buffer[] }[] = [];

  add(screen: QueuedScreen, chunk: Buffer): void {
    if (chunk.length === 0) return;
    const last = this.#runs.at(-1);
    if (last?.screen === screen) last.chunks.push(chunk);
    else this.#runs.push({ screen, chunks: [chunk] });
    const idle = this.bytes === 0;
    this.bytes += chunk.length;
    if (idle) void this.#drain();
  }

  async #drain(): Promise<void> {
    for (let run; (run = this.#runs.shift());) {
      const { screen, chunks } = run;
      const bytes = Buffer.concat(chunks);
      await screen.sink(bytes).catch((error: unknown) => screen.emit('error', error));
      this.bytes -= bytes.length;
    }
  }
}

class QueuedScreen extends Writable implements Screen {
  readonly isTTY: boolean;
  readonly sink: Sink;
  /** Node's own stream, which keeps the size of a console up to date. Nothing is written to it. */
  readonly #console: WriteStream | undefined;

  constructor(
    readonly fd: 1 | 2,
    private readonly backlog: Backlog,
  ) {
    super();
    // Making Node's stream turns a pipe non-blocking, so that the process can exit while it is full.
    const own = process[fd === 1 ? 'stdout' : 'stderr'];
    this.#console = isatty(fd) ? own : undefined;
    const windows = this.#console && process.platform === 'win32' ? windowsConsole(fd) : undefined;
    this.isTTY = windows?.takesEscapes ?? this.#console !== undefined;
    this.sink = windows?.write ?? fileSink(fd);
    // A reader that leaves, as `head` does, must not crash a process that has servos on.
    this.on('error', () => undefined);
  }

  get columns(): number | undefined {
    return this.#console?.columns;
  }

  get rows(): number | undefined {
    return this.#console?.rows;
  }

  get behind(): boolean {
    return this.backlog.bytes > BEHIND_BYTES;
  }

  override _write(chunk: Buffer, _: BufferEncoding, accepted: () => void): void {
    this.backlog.add(this, chunk);
    accepted();
  }
}

function destinationOf(fd: number): string {
  if (isatty(fd)) return 'console';
  try {
    const { dev, ino } = fstatSync(fd);
    return `${dev}:${ino}`;
  } catch {
    return 'unknown';
  }
}

/**
 * Replaces `process.stdout` and `process.stderr`, so that warnings and `console` cannot block
 * either. The process lives on until all is written.
 */
export function takeOverScreens(): { stdout: Screen; stderr: Screen } {
  const first = new Backlog();
  const second = destinationOf(1) === destinationOf(2) ? first : new Backlog();
  const screens = { stdout: new QueuedScreen(1, first), stderr: new QueuedScreen(2, second) };
  for (const [name, value] of Object.entries(screens))
    Object.defineProperty(process, name, { value, configurable: true });
  return screens;
}
