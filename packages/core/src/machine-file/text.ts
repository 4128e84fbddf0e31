/** From a path to text, however an editor has saved it. */
import { closeSync, openSync, readSync } from 'node:fs';
import { messageOf } from '../connection/errors.js';
import { MachineFileError } from './error.js';

const MAX_BYTES = 512 * 1024;

export function checkSize(file: string, bytes: number): void {
  if (bytes <= MAX_BYTES) return;
  const message = `The file is larger than ${MAX_BYTES / 1024} KiB, the limit for a machine file.`;
  throw new MachineFileError(file, [{ message }]);
}

/** Stops one byte past the limit, since a pipe or a device has no size to ask for. */
function readBounded(path: string | URL): Buffer {
  const buffer = Buffer.alloc(MAX_BYTES + 1);
  const descriptor = openSync(path, 'r');
  try {
    let length = 0;
    for (let got = -1; got !== 0 && length < buffer.length; length += got)
      got = readSync(descriptor, buffer, length, buffer.length - length, null);
    return buffer.subarray(0, length);
  } finally {
    closeSync(descriptor);
  }
}

/** UTF-16 shows in its byte-order mark, or in the zero half of the first character. */
function encodingOf([first, second]: Buffer): string {
  if (first === 0xff || second === 0) return 'utf-16le';
  return first === 0xfe || first === 0 ? 'utf-16be' : 'utf-8';
}

export function readText(path: string | URL, file: string): string {
  let bytes: Buffer;
  try {
    bytes = readBounded(path);
  } catch (cause) {
    const message = `The file cannot be read (${messageOf(cause).split(',')[0]}).`;
    throw new MachineFileError(file, [{ message }], { cause });
  }
  checkSize(file, bytes.length);
  const text = new TextDecoder(encodingOf(bytes)).decode(bytes);
  const line = text.split(/\r\n?|\n/).findIndex((row) => /[\0\ufffd]/.test(row)) + 1;
  if (line === 0) return text;
  const message = 'This line is not UTF-8 or UTF-16 text. Save the file as UTF-8.';
  throw new MachineFileError(file, [{ line, message }]);
}
