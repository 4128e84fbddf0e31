import type { Defines } from './c-preprocessor.js';
import { decodeDocument } from './decode.js';
import { Refusal, type VendorDocument } from './document.js';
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

function dllNamed(fileName: string): VendorDocument['namedFor'] {
  const name = /(?:^|[\\/])PCI_DMC(_B?01)?(?:_x64)?(?:_Err)?\.h$/i.exec(fileName);
  return name ? (name[1] ? 'cardLibrary' : 'dispatcher') : undefined;
}

function refuseCSharp(text: string, fileName: string): void {
  const hasImport = /^[ \t]{0,40}\[\s{0,9}(?:[\w.]{1,60}\.)?DllImport(?:Attribute)?\s{0,9}\(/m.test(
    text,
  );
  const hasClass = /^using System\b/m.test(text) && /\bpublic\s/.test(text);
  // A manual may show C# among its examples.
  if (/\.cs$/i.test(fileName) || ((hasImport || hasClass) && !looksLikeManual(text))) {
    throw new Refusal(
      "It is C# source, such as a binding of the library. What can be read is a C header (PCI_DMC.h, PCI_DMC_01.h or their headers of error codes) or the text of a manual. Delta's driver package has the headers.",
    );
  }
}

/** Reads a manual or a header. Throws a Refusal if the file as a whole cannot be read. */
export function readDocument(bytes: Uint8Array, options: ReadOptions = {}): VendorDocument {
  const text = decodeDocument(bytes);
  const { fileName = '', kind = kindOf(text, fileName), defines } = options;
  refuseCSharp(text, fileName);
  if (kind === 'manual') return readManual(text);
  return { ...readHeader(text, defines), namedFor: dllNamed(fileName) };
}
