/**
 * Cuts a source into lines of bytes. Code is ASCII, and in UTF-8, Big5, GBK and Shift JIS no part of
 * another character looks like a bracket, a semicolon or a line's end. So comments need no decoding.
 */
import { detectEncoding } from '@pci-dmc/core/internal';
import { refuseLine } from './problems.js';
import type { Source } from './source.js';

const MAX_LINE_BYTES = 65_536;
const [LF, CR] = [10, 13];
const UTF8_MARK_BYTES = 3;
const SNIFFED_BYTES = 512;

function* withoutUtf16(chunks: Iterable<Uint8Array>): Generator<Uint8Array> {
  let convert: ((chunk: Uint8Array) => Uint8Array) | undefined;
  for (let chunk of chunks) {
    if (!convert) {
      const { encoding, marked } = detectEncoding(chunk.subarray(0, SNIFFED_BYTES), 'latin1');
      if (encoding === 'utf-32') refuseLine('The file is in UTF-32. Save it as UTF-8.');
      if (encoding === 'utf-8' && marked) chunk = chunk.subarray(UTF8_MARK_BYTES);
      const decoder = encoding.startsWith('utf-16') && new TextDecoder(encoding);
      convert = (bytes) => (decoder ? Buffer.from(decoder.decode(bytes, { stream: true })) : bytes);
    }
    yield convert(chunk);
  }
}

/** Text from a file, without what a terminal would obey. */
export function printable(bytes: Uint8Array): string {
  const { encoding } = detectEncoding(bytes);
  const decoder = new TextDecoder(/^utf-(16|32)/.test(encoding) ? 'utf-8' : encoding);
  return decoder
    .decode(bytes)
    .replaceAll('\t', ' ')
    .replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, '\ufffd');
}

/** A cursor: after `next`, the line is `bytes` from `start` up to `end`. */
export class Lines {
  number = 0;
  bytes: Uint8Array = new Uint8Array();
  start = 0;
  end = 0;
  /** The file ends in this line, with no line ending. */
  unfinished = false;
  readonly #chunks: Iterator<Uint8Array>;
  #at = 0;
  #afterCr = false;

  constructor(source: Source) {
    this.#chunks = withoutUtf16(source.chunks());
  }

  get text(): string {
    return printable(this.bytes.subarray(this.start, this.end)).trim();
  }

  /** False at the end of the file. Throws a `BadLine` if the next line cannot be had. */
  next(): boolean {
    for (;;) {
      const { bytes } = this;
      if (this.#afterCr && this.#at < bytes.length) {
        if (bytes[this.#at] === LF) this.#at++;
        this.#afterCr = false;
      }
      let end = this.#at;
      while (end < bytes.length && bytes[end] !== LF && bytes[end] !== CR) end++;
      if (end - this.#at > MAX_LINE_BYTES)
        refuseLine(`The line is longer than ${MAX_LINE_BYTES} bytes. Is this a G-code file?`);
      if (end === bytes.length) {
        if (this.#refill()) continue;
        if (this.#at >= end) return false;
        this.unfinished = true;
      }
      this.start = this.#at;
      this.end = end;
      this.#at = Math.min(end + 1, bytes.length);
      this.#afterCr = bytes[end] === CR;
      this.number++;
      return true;
    }
  }

  #refill(): boolean {
    const chunk = this.#chunks.next();
    if (chunk.done) return false;
    this.bytes = Buffer.concat([this.bytes.subarray(this.#at), chunk.value]);
    this.#at = 0;
    return true;
  }
}
