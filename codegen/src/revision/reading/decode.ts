import { detectEncoding, withUnixNewlines } from '../../../../packages/core/src/text/encoding.js';
import { mebibytes } from '../../spec/limits.js';
import { DOCUMENT_LIMITS, Refusal } from './document.js';

export function checkDocumentSize(bytes: number): void {
  if (bytes > DOCUMENT_LIMITS.bytes)
    throw new Refusal(`It has ${bytes} bytes; the limit is ${mebibytes(DOCUMENT_LIMITS.bytes)}.`);
}

/** The text of a header or a manual, with plain spaces and punctuation, and `\n` between lines. */
export function decodeDocument(bytes: Uint8Array): string {
  checkDocumentSize(bytes.length);
  if (Buffer.from(bytes.subarray(0, 5)).toString('latin1') === '%PDF-')
    throw new Refusal('It is a PDF. Turn it into text first: pdftotext -layout FILE.pdf');
  // A guess will do, since only comments hold more than ASCII.
  const { encoding } = detectEncoding(bytes);
  if (encoding === 'utf-32') throw new Refusal('It is UTF-32. Save it as UTF-8.');
  const text = new TextDecoder(encoding).decode(bytes);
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
