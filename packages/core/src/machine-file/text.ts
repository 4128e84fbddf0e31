/** From a path to text, however an editor has saved it. */
import { closeSync, openSync, readSync } from 'node:fs';
import { messageOf } from '../connection/errors.js';
import { describeDoubt, detectEncoding, isDoubtful, withUnixNewlines } from '../text/encoding.js';
import { fullWidthHint } from '../text/full-width.js';
import { MachineFileError } from './error.js';
import { linesWithoutComments } from './yaml-source.js';

export const MAX_BYTES = 512 * 1024;
const REMEDY =
  'Save the file as UTF-8, or name its encoding: with --encoding, or in a program with the option encoding.';

export function checkSize(file: string, bytes: number): void {
  if (bytes <= MAX_BYTES) return;
  const message = `The file is larger than ${MAX_BYTES / 1024} KiB, the limit for a machine file.`;
  throw new MachineFileError(file, [{ message }]);
}

/** Stops one byte past the limit, since a pipe or a device has no size to ask for. */
export function readBounded(path: string | URL): Buffer {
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

export function readText(path: string | URL, file: string, codePage?: string): string {
  let bytes: Buffer;
  try {
    bytes = readBounded(path);
  } catch (cause) {
    const message = `The file cannot be read (${messageOf(cause).split(',')[0]}).`;
    throw new MachineFileError(file, [{ message }], { cause });
  }
  checkSize(file, bytes.length);
  const form = detectEncoding(bytes, codePage);
  if (form.encoding === 'utf-32')
    throw new MachineFileError(file, [{ message: 'The file is UTF-32. Save it as UTF-8.' }]);
  const text = withUnixNewlines(new TextDecoder(form.encoding).decode(bytes));
  const lines = linesWithoutComments(text);
  const index = lines.findIndex((line) => line.includes('\0') || isDoubtful(line, form));
  if (index < 0) return text;
  const message = lines[index]!.includes('\0')
    ? 'This line is not text. Save the file as UTF-8.'
    : `${describeDoubt(bytes, form, index + 1)} ${REMEDY}${fullWidthHint(lines[index]!)}`;
  throw new MachineFileError(file, [{ line: index + 1, message }]);
}
