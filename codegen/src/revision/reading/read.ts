import type { Defines } from './c-preprocessor.js';
import { decodeDocument } from './decode.js';
import type { VendorDocument } from './document.js';
import { readHeader } from './header.js';
import { looksLikeManual, readManual } from './manual.js';

export interface ReadOptions {
  /** Goes by the file's name and its text if left out. */
  readonly kind?: VendorDocument['kind'];
  readonly fileName?: string;
  readonly defines?: Defines;
}

/**
 * A header may change confirmed prototypes and a manual may not, so text is taken for a header only
 * if it has the semicolons or directives of one.
 */
function kindOf(text: string, fileName: string): VendorDocument['kind'] {
  if (/\.(h|hh|hpp|hxx)$/i.test(fileName)) return 'header';
  const hasC = /\)\s{0,9};|\}\s{0,9}\w{0,99};|=[^\n;]{1,99};|#[ \t]{0,9}define\b/.test(text);
  return looksLikeManual(text) || !hasC ? 'manual' : 'header';
}

/** Reads a manual or a header. Throws a Refusal if the file as a whole cannot be read. */
export function readDocument(bytes: Uint8Array, options: ReadOptions = {}): VendorDocument {
  const text = decodeDocument(bytes);
  const kind = options.kind ?? kindOf(text, options.fileName ?? '');
  return kind === 'manual' ? readManual(text) : readHeader(text, options.defines);
}
