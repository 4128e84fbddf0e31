/** Tells how a text file was saved. The generator uses this too, so it imports nothing. */

export interface TextForm {
  /** A name that `TextDecoder` takes, or `utf-32`, which it does not. */
  readonly encoding: string;
  /** The file begins with a byte-order mark. */
  readonly marked: boolean;
  /** Present if `encoding` is a guess: the encodings that fit the bytes, which may be none. */
  readonly candidates?: readonly string[];
}

const MARKS = [
  ['utf-32', [0xff, 0xfe, 0, 0]],
  ['utf-32', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
  ['utf-8', [0xef, 0xbb, 0xbf]],
] as const;

/** What a wrong code page leaves behind: no character, a private one, or a control. */
const DEBRIS = /[\ufffd\p{Co}\x80-\x9f]/gu;
const debrisIn = (text: string): number => text.match(DEBRIS)?.length ?? 0;

const CHINESE = ['big5', 'gbk'];

/** Whether a reading could be right. The last three are here so that they do not pass for Chinese. */
const FITS: Readonly<Record<string, (text: string) => boolean>> = {
  big5: (text) => debrisIn(text) === 0,
  gbk: (text) => debrisIn(text) === 0,
  // Almost any bytes can be half-width kana, which nobody types.
  shift_jis: (text) => debrisIn(text) === 0 && !/[\uff61-\uff9f]/.test(text),
  'windows-1252': (text) => !/[^\0-\x7f]{4}|[\x81-\x83\x86-\x89\x98\x99¡-¦¨©«-¯´¶¸¹»-¿]/.test(text),
  // A file to which two editors have added.
  'utf-8': (text) => /^(?=.*\p{sc=Han})[^\ufffd\r\n]*$/mu.test(text),
};

/** The standard name of an encoding, or undefined if there is no such encoding. */
export function encodingNamed(name: string): string | undefined {
  const label = name.replace(/^(cp|windows-)?950$/i, 'big5').replace(/^(cp|windows-)?936$/i, 'gbk');
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}

/** Without a mark, UTF-16 shows in the zero halves of its ASCII characters. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const sample = bytes.subarray(0, 4096);
  const zerosAt = (parity: number): number =>
    sample.filter((byte, i) => byte === 0 && i % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (bytes[0] !== 0 && bytes[1] !== 0 && Math.max(even, odd) * 8 <= sample.length)
    return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/**
 * Big5 and GBK pair their bytes alike, so a guess between them still reads all ASCII rightly, and
 * never takes the second byte of a pair for a backslash or a bracket.
 */
function codePageOf(bytes: Uint8Array): TextForm {
  const read = (encoding: string): string => new TextDecoder(encoding).decode(bytes);
  const candidates = Object.keys(FITS).filter((encoding) => FITS[encoding]!(read(encoding)));
  // Full-width signs and digits do not come about by chance.
  const [big5, gbk] = CHINESE.map(read).map(
    (text) => debrisIn(text) - (/[\uff01-\uff5e]/.test(text) ? 0.5 : 0),
  );
  const encoding = gbk! < big5! ? 'gbk' : 'big5';
  const certain = candidates.length === 1 && candidates[0] === encoding;
  return { encoding, marked: false, ...(!certain && { candidates }) };
}

/** @param codePage The encoding to take if the bytes are not Unicode. */
export function detectEncoding(bytes: Uint8Array, codePage?: string): TextForm {
  const found = MARKS.find(([, mark]) => mark.every((byte, i) => bytes[i] === byte));
  if (found) return { encoding: found[0], marked: true };
  const encoding = unmarkedUtf16(bytes) ?? (isUtf8(bytes) ? 'utf-8' : codePage);
  return encoding === undefined ? codePageOf(bytes) : { encoding, marked: false };
}

export function withUnixNewlines(text: string): string {
  return text.replace(/\r\n?/g, '\n');
}

/** Whether a part of a file may not be what its author wrote. */
export function isDoubtful(part: string, { candidates }: TextForm): boolean {
  return candidates ? /[^\0-\x7f]/.test(part) : part.includes('\ufffd');
}

/** Says what is unclear about a line that is doubtful. Lines count from 1. */
export function describeDoubt(bytes: Uint8Array, form: TextForm, line: number): string {
  if (!form.candidates) return `This line is not ${form.encoding.toUpperCase()} text.`;
  if (form.candidates.length === 0) return 'This line is in no encoding that fits the whole file.';
  const readings = form.candidates.map((encoding) => {
    const text = withUnixNewlines(new TextDecoder(encoding).decode(bytes)).split('\n')[line - 1];
    const word = /\w{0,16}[^\0-\x7f][^\s,;]{0,16}/u.exec(text ?? '')?.[0] ?? '';
    return `${JSON.stringify(word)} in ${encoding}`;
  });
  return `The file does not say how it is encoded. This line has ${readings.join(', or ')}.`;
}
