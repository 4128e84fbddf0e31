import { detectEncoding, withUnixNewlines } from '../../../packages/core/src/text/encoding.js';

export { encodeLike } from '../../../packages/core/src/text/encoding.js';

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
