import { unicodeForm, withUnixNewlines } from '../../spec/encoding.js';
import { mebibytes } from '../../spec/limits.js';
import { DOCUMENT_LIMITS, Refusal } from './document.js';

/**
 * Big5 and GBK cannot always be told apart, and need not be: both pair their bytes in the same way,
 * and only comments hold such text. What matters is that the second byte of a pair is never taken
 * for a backslash, which would hide the line after a `//` comment.
 */
const UNMARKED = ['utf-8', 'big5', 'gb18030'];

export function checkDocumentSize(bytes: number): void {
  if (bytes > DOCUMENT_LIMITS.bytes)
    throw new Refusal(`It has ${bytes} bytes; the limit is ${mebibytes(DOCUMENT_LIMITS.bytes)}.`);
}

function faults(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\ufffd'); at >= 0; at = text.indexOf('\ufffd', at + 1)) count++;
  return count;
}

function decodeUnmarked(bytes: Uint8Array): string {
  let best = { text: '', faults: Infinity };
  for (const encoding of UNMARKED) {
    const text = new TextDecoder(encoding).decode(bytes);
    const count = faults(text);
    if (count < best.faults) best = { text, faults: count };
    if (count === 0) break;
  }
  return best.text;
}

/** The text of a header or a manual, with plain spaces and punctuation, and `\n` between lines. */
export function decodeDocument(bytes: Uint8Array): string {
  checkDocumentSize(bytes.length);
  if (Buffer.from(bytes.subarray(0, 5)).toString('latin1') === '%PDF-')
    throw new Refusal('It is a PDF. Turn it into text first: pdftotext -layout FILE.pdf');
  const { encoding, marked } = unicodeForm(bytes);
  if (encoding === 'utf-32') throw new Refusal('It is UTF-32. Save it as UTF-8.');
  const text =
    encoding === 'utf-8' && !marked
      ? decodeUnmarked(bytes)
      : new TextDecoder(encoding).decode(bytes);
  if (text.includes('\0')) throw new Refusal('It is not text.');
  return (
    withUnixNewlines(text)
      // Ligatures, full-width punctuation and no-break spaces. Only these, since some others expand.
      .replace(
        /[\u00a0\u2000-\u200a\u202f\u3000\ufb00-\ufb06\uff01-\uff3b\uff3d-\uff5e]/g,
        (char) => char.normalize('NFKC'),
      )
      .replace(/[\u00ad\u200b\u2060\ufeff]/g, '')
      .replaceAll('\u2217', '*')
      // DOS editors end a file with this.
      .replaceAll('\x1a', ' ')
  );
}
