import {
  DOCUMENT_LIMITS,
  excerpt,
  lineFinder,
  Unparsable,
  type ExampleBlock,
  type Heading,
  type PrintedCode,
  type Prototype,
  type Unreadable,
  type VendorDocument,
} from './document.js';
import { readPrintedPrototype } from './manual-prototype.js';

// Every repetition here is bounded, so that damaged text costs no more than sound text.
const GAP = String.raw`[\s\p{So}\p{Co}\p{Cc}•·:\ufffd]`;
const TYPE = String.raw`(?:[UI](?:8|16|32)|F(?:32|64)|[Vv]oid|VOID)`;
/** A vendor symbol, with the stray spaces that come beside its underscores. */
const SYMBOL = String.raw`(?:_ ?)?(?:DMC|misc) ?_(?: ?_|(?<=_) (?!FORMAT|Example)\w|\w){1,100}`;
const pattern = (source: string): RegExp => new RegExp(source, 'gu');

const RUNNING_HEAD = pattern(
  String.raw`Chapter (\d{1,3}) ([^|\n]{1,100})\|\s{0,200}PCI-DMC-\w{1,8}(?: ?/ ?PCI-DMC-\w{1,8}){0,8}`,
);
const PAGE_FOOT =
  /^[ \t\f]{0,200}(?:(?:\d{1,3}-\d{1,3}|Revised \w{3,9},? \d{4})[ \t]{0,200}){1,2}$/gm;
const HEADING = pattern(String.raw`(?<![\w.])(\d{1,3}\.\d{1,3})\s{1,200}(${SYMBOL})`);
/** The label before a prototype, or a prototype that has lost its label. */
const PROTOTYPE_START = pattern(
  String.raw`\b(?:FORMAT|(?:Format|Syntax|SYNTAX|Prototype)(?=${GAP}{1,200}${TYPE}))${GAP}{0,2000}(?<labelled>${TYPE})?|\b(?=${TYPE}\s{0,200}(?:(?:PASCAL|_{1,2}stdcall)\s{0,200}[_a-zD]|${SYMBOL}\s{0,200}\(\s{0,200}${TYPE}))${TYPE}`,
);
const LEADING_SYMBOL = new RegExp(String.raw`^[\w\s]{0,40}?(${SYMBOL})`);
const NEXT_LABEL = /\b(?:Purpose|Parameters|Example)\b(?!\s{0,9}[,)])/;
const EXAMPLE = pattern(
  String.raw`\b(?:Example|EXAMPLE)${GAP}{1,2000}(?=${TYPE}\b|//|/\*|(?:\w{1,40} ?= ?)?${SYMBOL} ?\()`,
);
const CALL = pattern(String.raw`(${SYMBOL})\s{0,9}\(`);
const CODE =
  /(?:(?<![\w.-])(?<before>\d{1,5}\s{1,200})?(?<value>-?\d{1,5})\s{1,200})?\b(?<name>ERR_(?:(?<=_) \w|\w){1,100})/g;
const EXAMPLE_LENGTH = 1200;

const squeezed = (symbol: string): string => symbol.replaceAll(' ', '');
const blanked = (text: string): string => text.replace(/[^\n]/g, ' ');

/** Whether text is a manual rather than a header. */
export function looksLikeManual(text: string): boolean {
  if (/^[ \t]{0,200}#[ \t]{0,9}(?:define|ifn?def|if|include|pragma)\b/m.test(text)) {
    // A manual's examples can have directives too, but a header has no sections.
    return new RegExp(`${HEADING.source}${GAP}{1,200}FORMAT`, 'u').test(text);
  }
  const marks = `\\bFORMAT${GAP}{1,200}${TYPE}|(?<!(?://|\\*).{0,200})(?:${HEADING.source}|\\b\\d{1,5}\\s{1,200}ERR_\\w)`;
  return new RegExp(marks, 'u').test(text);
}

class ManualReader {
  readonly prototypes: Prototype[] = [];
  readonly unreadable: Unreadable[] = [];
  readonly #text: string;
  readonly #lineOf: (offset: number) => number;
  readonly #titles = new Map<string, string>();
  readonly #headings: { start: number; end: number; heading: Heading }[];
  readonly #starts: RegExpExecArray[];
  readonly #used = new Set<Heading>();
  /** Where each function's section begins. */
  readonly #sections: { start: number; symbol?: string }[] = [];

  constructor(text: string) {
    // Page breaks can fall inside a prototype. Blanking them out keeps every offset as it is.
    this.#text = text.replace(PAGE_FOOT, blanked).replace(RUNNING_HEAD, (head, chapter, title) => {
      this.#titles.set(chapter, excerpt(title));
      return blanked(head);
    });
    this.#lineOf = lineFinder(text);
    this.#headings = [...this.#text.matchAll(HEADING)].map(
      ({ 0: all, 1: section, 2: symbol, index }) => ({
        start: index,
        end: index + all.length,
        heading: { line: this.#lineOf(index), section: section!, symbol: squeezed(symbol!) },
      }),
    );
    this.#starts = [...this.#text.matchAll(PROTOTYPE_START)];
    let next = 0;
    this.#starts.forEach((match, i) => {
      while ((this.#headings[next]?.start ?? Infinity) < match.index) next++;
      const end = Math.min(
        this.#starts[i + 1]?.index ?? Infinity,
        this.#headings[next]?.start ?? Infinity,
      );
      this.#prototype(match, end, this.#headingBefore(match.index, next - 1));
    });
  }

  bareHeadings(): Heading[] {
    return this.#headings.map(({ heading }) => heading).filter((one) => !this.#used.has(one));
  }

  examples(): ExampleBlock[] {
    const matches = [...this.#text.matchAll(EXAMPLE)];
    let next = 0;
    return matches.flatMap(({ 0: label, index }, i) => {
      while ((this.#sections[next]?.start ?? Infinity) < index) next++;
      // The chapters before the first function have sample programs, which belong to none.
      if (next === 0) return [];
      const start = index + label.length;
      const ends = [matches[i + 1]?.index, this.#sections[next]?.start];
      const end = Math.min(start + EXAMPLE_LENGTH, ...ends.map((offset) => offset ?? Infinity));
      const text = this.#text.slice(start, end);
      const calls = [...text.matchAll(CALL)].map((call) => squeezed(call[1]!));
      const after = this.#sections[next - 1]!.symbol;
      return { line: this.#lineOf(index), calls, after, text: excerpt(text, EXAMPLE_LENGTH) };
    });
  }

  codes(): PrintedCode[] {
    const rows = [...this.#text.matchAll(CODE)].map(({ 0: all, index, groups }) => ({
      line: this.#lineOf(index + all.length),
      name: squeezed(groups!.name!),
      value: groups!.value === undefined ? undefined : Number(groups!.value),
      before: groups!.before === undefined ? undefined : Number(groups!.before),
    }));
    // In a table that has lost its columns, a number before a name may be any number at all.
    const rises = (i: number): boolean => (rows[i]?.value ?? NaN) < (rows[i + 1]?.value ?? NaN);
    return rows.map(({ before, ...row }, i) => {
      const inColumn = before !== undefined && !(rises(i - 1) && rises(i));
      return { ...row, doubtful: inColumn || (rows.length > 1 && !rises(i - 1) && !rises(i)) };
    });
  }

  #headingBefore(offset: number, index: number): { start: number; heading: Heading } | undefined {
    const found = this.#headings[index];
    if (!found || offset - found.end > DOCUMENT_LIMITS.characters) return undefined;
    // A few words may follow the name, such as "(B01 only)".
    const between = this.#text.slice(found.end, offset).match(/\w+|---|\.\.\./g) ?? [];
    const near = between.length <= 4 && between.every((word) => /^\w/.test(word));
    return near && !this.#used.has(found.heading) ? found : undefined;
  }

  #prototype(
    match: RegExpExecArray,
    limit: number,
    headed?: { start: number; heading: Heading },
  ): void {
    const isLabel = /^(?:FORMAT|Format|Syntax|SYNTAX|Prototype)/.test(match[0]);
    const typed = match.groups!.labelled ?? (isLabel ? '' : match[0]);
    const start = match.index + match[0].length - typed.length;
    const region = this.#text.slice(start, Math.min(limit, start + DOCUMENT_LIMITS.characters));
    const text = region.split(NEXT_LABEL, 1)[0]!;
    const heading = headed?.heading;
    const named = LEADING_SYMBOL.exec(text)?.[1];
    // The word FORMAT also comes up in prose.
    if (!heading && !typed && !named) return;
    if (heading) this.#used.add(heading);
    const name = heading?.symbol ?? (named && squeezed(named));
    this.#sections.push({ start: headed?.start ?? match.index, symbol: name });
    const line = this.#lineOf(text.trim() ? start : match.index);
    try {
      const chapterTitle = heading && this.#titles.get(heading.section.split('.')[0]!);
      this.prototypes.push({ line, heading, chapterTitle, ...readPrintedPrototype(text) });
    } catch (error) {
      if (!(error instanceof Unparsable)) throw error;
      this.unreadable.push({ line, reason: error.reason, text: excerpt(text), name });
    }
  }
}

/** Reads the text of a manual, whether its lines are those of the page or a whole page each. */
export function readManual(text: string): VendorDocument {
  const reader = new ManualReader(text);
  return {
    kind: 'manual',
    edition: /\bVersion:?\s{0,9}(\d{1,3}(?:\.\d{1,3}){1,3})/.exec(text.slice(0, 1000))?.[1],
    prototypes: reader.prototypes,
    codes: reader.codes(),
    examples: reader.examples(),
    bareHeadings: reader.bareHeadings(),
    unreadable: reader.unreadable,
  };
}
