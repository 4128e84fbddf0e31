/** The bytes of a program, which can be read many times and are the same each time. */
import { createHash } from 'node:crypto';
import { closeSync, openSync, readSync } from 'node:fs';
import { open, stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import { GcodeError, refuseLine } from './problems.js';

export interface Source {
  /** What messages call it. */
  readonly name: string;
  chunks(): Iterable<Uint8Array>;
}

const MAX_FILE_BYTES = 2 ** 31;
const CHUNK_BYTES = 2 ** 18;
/** This much of a file is held in memory. The rest is read again, and compared with its digests. */
const KEPT_CHUNKS = 16;

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'There is no such file.',
  EACCES: 'There is no permission to read the file.',
};

const digestOf = (bytes: Uint8Array): string => createHash('sha1').update(bytes).digest('base64');

function whyUnreadable(error: unknown): string {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return REASONS[code] ?? `The file cannot be read: ${message}.`;
}

/** The file is not held open, so that a job needs no closing. */
function readAgain(path: string, index: number, digest: string, buffer: Buffer): Uint8Array {
  let chunk: Uint8Array;
  try {
    const descriptor = openSync(path, 'r');
    try {
      chunk = buffer.subarray(0, readSync(descriptor, buffer, 0, CHUNK_BYTES, index * CHUNK_BYTES));
    } finally {
      closeSync(descriptor);
    }
  } catch (error) {
    refuseLine(whyUnreadable(error));
  }
  if (digestOf(chunk) !== digest)
    refuseLine('The file has changed since it was loaded. Load it again.');
  return chunk;
}

export function textSource(text: string | Uint8Array, name: string): Source {
  const bytes = Buffer.from(text);
  return { name, chunks: () => [bytes] };
}

export async function fileSource(file: string, name = file): Promise<Source> {
  const path = resolve(file);
  const kept: Uint8Array[] = [];
  const digests: string[] = [];
  const refusal = (message: string): GcodeError => new GcodeError(name, [{ line: 1, message }]);
  try {
    const stats = await stat(path);
    if (!stats.isFile()) throw refusal('This is not an ordinary file.');
    if (stats.size > MAX_FILE_BYTES)
      throw refusal(`The file is larger than ${MAX_FILE_BYTES / 2 ** 30} GiB. Split it.`);
    const handle = await open(path);
    try {
      const buffer = Buffer.alloc(CHUNK_BYTES);
      for (let at = 0; at < stats.size; at += CHUNK_BYTES) {
        const chunk = buffer.subarray(0, (await handle.read(buffer, 0, CHUNK_BYTES, at)).bytesRead);
        if (kept.length < KEPT_CHUNKS) kept.push(Buffer.from(chunk));
        else digests.push(digestOf(chunk));
      }
    } finally {
      await handle.close();
    }
  } catch (error) {
    throw error instanceof GcodeError ? error : refusal(whyUnreadable(error));
  }
  return {
    name,
    *chunks() {
      yield* kept;
      if (digests.length === 0) return;
      const buffer = Buffer.alloc(CHUNK_BYTES);
      for (const [i, digest] of digests.entries())
        yield readAgain(path, KEPT_CHUNKS + i, digest, buffer);
    },
  };
}
