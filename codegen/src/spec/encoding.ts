/** How a Unicode file was saved, so that it can be saved in the same way again. */
export interface TextForm {
  readonly encoding: 'utf-8' | 'utf-16le' | 'utf-16be' | 'utf-32';
  readonly marked: boolean;
}

/** Goes by the byte-order mark, or else by the zero bytes that UTF-16 gives ASCII. */
export function unicodeForm(bytes: Uint8Array): TextForm {
  const startsWith = (...mark: number[]): boolean => mark.every((byte, i) => bytes[i] === byte);
  if (startsWith(0xff, 0xfe, 0, 0) || startsWith(0, 0, 0xfe, 0xff))
    return { encoding: 'utf-32', marked: true };
  if (startsWith(0xff, 0xfe)) return { encoding: 'utf-16le', marked: true };
  if (startsWith(0xfe, 0xff)) return { encoding: 'utf-16be', marked: true };
  if (startsWith(0xef, 0xbb, 0xbf)) return { encoding: 'utf-8', marked: true };
  const sample = bytes.subarray(0, 4096);
  const zerosAt = (parity: number): number =>
    sample.filter((byte, i) => byte === 0 && i % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (Math.max(even, odd) * 8 <= sample.length) return { encoding: 'utf-8', marked: false };
  return { encoding: odd > even ? 'utf-16le' : 'utf-16be', marked: false };
}

export function withUnixNewlines(text: string): string {
  return text.replace(/\r\n?/g, '\n');
}

function decode(bytes: Uint8Array): string {
  return new TextDecoder(unicodeForm(bytes).encoding, { fatal: true }).decode(bytes);
}

/** Decodes UTF-8 or UTF-16, with or without a byte-order mark. Throws on anything else. */
export function decodeSpecText(bytes: Uint8Array): string {
  const text = decode(bytes);
  if (text.includes('\0')) throw new TypeError('The data is not text.');
  return withUnixNewlines(text);
}

/** The first line that is not valid in the file's encoding. */
export function firstUndecodableLine(bytes: Uint8Array): number {
  const { encoding } = unicodeForm(bytes);
  if (encoding === 'utf-32') return 1;
  const lines = withUnixNewlines(new TextDecoder(encoding).decode(bytes)).split('\n');
  return Math.max(lines.findIndex((line) => line.includes('\ufffd')) + 1, 1);
}

/** Encodes text with the encoding, byte-order mark and line ends of `original`. */
export function encodeLike(original: Uint8Array, text: string): Uint8Array {
  const { encoding, marked } = unicodeForm(original);
  const newline = /\r\n?|\n/.exec(decode(original))?.[0] ?? '\n';
  const saved = (marked ? '\ufeff' : '') + text.replaceAll('\n', newline);
  if (encoding === 'utf-8') return Buffer.from(saved);
  const bytes = Buffer.from(saved, 'utf16le');
  return encoding === 'utf-16be' ? bytes.swap16() : bytes;
}
