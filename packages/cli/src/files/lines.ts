/** Reads a text file of any size line by line, however an editor has saved it. */
import { closeSync, openSync, readSync } from 'node:fs';
import {
  describeDoubt,
  detectEncoding,
  encodingNamed,
  isDoubtful,
  type TextForm,
} from '@pci-dmc/core/internal';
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

export interface TextFile {
  readonly path: string;
  /** Its code page, if it is not Unicode and the user has named one. */
  readonly encoding?: string;
}

export interface Line {
  readonly number: number;
  readonly text: string;
  /** False for a last line without a line end, which may have been cut off. */
  readonly ended: boolean;
}

export interface OpenText {
  readonly lines: IterableIterator<Line>;
  /** Refuses a part of a line that may not be what its author wrote. */
  readonly requireCertain: (part: string, line: number) => void;
}

function formOf({ path, encoding }: TextFile, start: Buffer): TextForm {
  if (/^(504b0304|d0cf11e0)/.test(start.toString('hex', 0, 4)))
    throw fileError(path, undefined, 'This is a workbook or an archive. Save it as CSV UTF-8.');
  const codePage = encoding === undefined ? undefined : encodingNamed(encoding);
  if (encoding !== undefined && !codePage)
    throw new CommandError(
      `--encoding must name an encoding, such as big5 or gbk, but is ${JSON.stringify(encoding)}.`,
    );
  const form = detectEncoding(start, codePage);
  if (form.encoding !== 'utf-32') return form;
  throw fileError(path, undefined, 'The file is UTF-32. Save it as CSV UTF-8.');
}

/** A chunk may end in half a character, which would fit no encoding. */
function wholeLines(chunk: Buffer): Buffer {
  if (chunk.length < CHUNK_BYTES) return Buffer.from(chunk);
  const end = Math.max(chunk.lastIndexOf('\n'), chunk.lastIndexOf('\r'));
  return Buffer.from(chunk.subarray(0, end > 0 ? end : undefined));
}

function* splitLines(
  path: string,
  first: Buffer,
  nextChunk: () => Buffer,
  encoding: string,
): Generator<Line> {
  const decoder = new TextDecoder(encoding);
  let number = 0;
  const line = (text: string, ended: boolean): Line => {
    number++;
    if (!text.includes('\0')) return { number, text, ended };
    throw fileError(path, number, 'This line is not text. Save the file as CSV UTF-8.');
  };
  let rest = '';
  for (let chunk = first; ; chunk = nextChunk()) {
    const more = chunk.length > 0;
    rest += decoder.decode(chunk, { stream: more });
    // A CR at the end of a chunk may be half of a CRLF.
    const texts = rest.split(more ? /\r\n|\n|\r(?!$)/ : /\r\n|\n|\r/);
    rest = texts.pop()!;
    for (const text of texts) yield line(text, true);
    if (rest.length > MAX_LINE) throw fileError(path, number + 1, 'The line is over 1 MiB long.');
    if (!more) break;
  }
  if (rest) yield line(rest, false);
}

/** Opens a file for `read`. Its first chunk decides the encoding: only notes can come later. */
export function readText<T>(file: TextFile, read: (text: OpenText) => T): T {
  const { path } = file;
  const descriptor = accessing(path, 'read', () => openSync(path, 'r'));
  const buffer = Buffer.alloc(CHUNK_BYTES);
  const nextChunk = (): Buffer =>
    buffer.subarray(
      0,
      accessing(path, 'read', () => readSync(descriptor, buffer)),
    );
  try {
    const first = nextChunk();
    const start = wholeLines(first);
    const form = formOf(file, start);
    return read({
      lines: splitLines(path, first, nextChunk, form.encoding),
      requireCertain(part, line) {
        if (!isDoubtful(part, form)) return;
        const remedy = 'Save the file as CSV UTF-8, or name its encoding with --encoding.';
        throw fileError(path, line, `${describeDoubt(start, form, line)} ${remedy}`);
      },
    });
  } finally {
    closeSync(descriptor);
  }
}
