/** Reads a text file of any size line by line, however an editor has saved it. */
import { closeSync, openSync, readSync } from 'node:fs';
import { CommandError, messageOf } from '../failures.js';

const CHUNK_BYTES = 256 * 1024;
const MAX_LINE = 1024 * 1024;

export function fileError(path: string, line: number | undefined, problem: string): CommandError {
  return new CommandError(`${path}${line === undefined ? '' : `:${line}`}: ${problem}`);
}

/** Turns an error of the file system into one that names the file and the cause. */
export function accessing<T>(path: string, verb: 'read' | 'written', step: () => T): T {
  try {
    return step();
  } catch (error) {
    const cause = messageOf(error).split(',')[0];
    throw fileError(path, undefined, `The file cannot be ${verb} (${cause}).`);
  }
}

function decoderFor(path: string, start: Buffer): InstanceType<typeof TextDecoder> {
  if (/^(504b0304|d0cf11e0)/.test(start.toString('hex', 0, 4)))
    throw fileError(path, undefined, 'This is a workbook or an archive. Save it as CSV UTF-8.');
  // Without a byte-order mark, UTF-16 shows in the zero half of the first character.
  if (start[0] === 0xff || start[1] === 0) return new TextDecoder('utf-16le');
  return new TextDecoder(start[0] === 0xfe || start[0] === 0 ? 'utf-16be' : 'utf-8');
}

export interface Line {
  readonly number: number;
  readonly text: string;
  /** False for a last line without a line end, which may have been cut off. */
  readonly ended: boolean;
}

export function* readLines(path: string): Generator<Line, void> {
  const descriptor = accessing(path, 'read', () => openSync(path, 'r'));
  const chunk = Buffer.alloc(CHUNK_BYTES);
  let number = 0;
  const line = (text: string, ended: boolean): Line => {
    number++;
    if (!text.includes('\ufffd') && !text.includes('\0')) return { number, text, ended };
    throw fileError(path, number, 'This line is not UTF-8 or UTF-16 text. Save it as CSV UTF-8.');
  };
  try {
    let decoder: InstanceType<typeof TextDecoder> | undefined;
    let rest = '';
    for (let got = -1; got !== 0;) {
      got = accessing(path, 'read', () => readSync(descriptor, chunk));
      decoder ??= decoderFor(path, chunk.subarray(0, got));
      rest += decoder.decode(chunk.subarray(0, got), { stream: got > 0 });
      // A CR at the end of a chunk may be half of a CRLF.
      const texts = rest.split(got > 0 ? /\r\n|\n|\r(?!$)/ : /\r\n|\n|\r/);
      rest = texts.pop()!;
      for (const text of texts) yield line(text, true);
      if (rest.length > MAX_LINE) throw fileError(path, number + 1, 'The line is over 1 MiB long.');
    }
    if (rest) yield line(rest, false);
  } finally {
    closeSync(descriptor);
  }
}
