import { detectEncoding, withUnixNewlines } from '../../../packages/core/src/text/encoding.js';

/** Decodes UTF-8 or UTF-16, with or without a byte-order mark. Throws on anything else. */
export function decodeSpecText(bytes: Uint8Array): string {
  const { encoding } = detectEncoding(bytes, 'utf-8');
  const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  if (text.includes('\0')) throw new TypeError('The data is not text.');
  return withUnixNewlines(text);
}

/** The first line that is not valid in the file's encoding. */
export function firstUndecodableLine(bytes: Uint8Array): number {
  const { encoding } = detectEncoding(bytes, 'utf-8');
  if (encoding === 'utf-32') return 1;
  const lines = withUnixNewlines(new TextDecoder(encoding).decode(bytes)).split('\n');
  return Math.max(lines.findIndex((line) => line.includes('\ufffd')) + 1, 1);
}

/** Encodes Unicode text with the encoding, byte-order mark and line ends of `original`. */
export function encodeLike(original: Uint8Array, text: string): Uint8Array {
  const { encoding, marked } = detectEncoding(original, 'utf-8');
  const newline = /\r\n?|\n/.exec(new TextDecoder(encoding).decode(original))?.[0] ?? '\n';
  const saved = (marked ? '\ufeff' : '') + text.replaceAll('\n', newline);
  if (encoding === 'utf-8') return Buffer.from(saved);
  const bytes = Buffer.from(saved, 'utf16le');
  return encoding === 'utf-16be' ? bytes.swap16() : bytes;
}
