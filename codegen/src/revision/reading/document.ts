/** What was read from one of Delta's documents. Lines count from 1. */
import type { Dll } from '../../model/model.js';

export interface PrintedParam {
  /** As the spec writes types, such as `U16*`. Missing where a manual garbles it. */
  readonly type?: string;
  /** Missing in `f(U16, U16)`. For a garbled parameter, all of its text. */
  readonly name?: string;
  /** The 12 of `I32 x[12]`. */
  readonly elements?: number;
  readonly noCommaAfter?: boolean;
}

export interface Prototype {
  readonly line: number;
  readonly symbol: string;
  readonly returns: string;
  readonly params: readonly PrintedParam[];
  /** The section of a manual that it stands in, and the name that heads it. */
  readonly heading?: Heading;
  readonly chapterTitle?: string;
}

/** A struct of plain numbers. Those of a nested struct stand in its place. */
export interface PrintedStruct {
  readonly name: string;
  readonly fields: readonly PrintedParam[];
}

export interface Heading {
  readonly line: number;
  readonly section: string;
  readonly symbol: string;
}

export interface PrintedCode {
  readonly line: number;
  readonly name: string;
  /** Missing where a manual's table has lost it. */
  readonly value?: number;
  /** The number beside it may belong to another row. */
  readonly doubtful?: boolean;
}

export interface ExampleBlock {
  readonly line: number;
  /** The functions that it calls, and that of the section before it. */
  readonly calls: readonly string[];
  readonly after?: string;
  readonly text: string;
}

export interface Unreadable {
  readonly line: number;
  readonly reason: string;
  readonly text: string;
  /** The function or code that it seems to be about. */
  readonly name?: string;
}

export interface VendorDocument {
  readonly kind: 'manual' | 'header';
  readonly edition?: string;
  /** The DLL that a header is for, if it has one of Delta's file names. */
  readonly namedFor?: Dll;
  readonly prototypes: readonly Prototype[];
  readonly structs?: readonly PrintedStruct[];
  /** The numbers that a header names, whether they are error codes or not. */
  readonly codes: readonly PrintedCode[];
  readonly examples: readonly ExampleBlock[];
  /** Headings and lines of the table of contents with no prototype after them. */
  readonly bareHeadings: readonly Heading[];
  readonly unreadable: readonly Unreadable[];
}

export const DOCUMENT_LIMITS = {
  bytes: 16 * 1024 * 1024,
  /** Brackets, `#if` blocks or macros inside each other. */
  nesting: 64,
  /** In one declaration, after its macros are expanded. */
  tokens: 2000,
  /** In one prototype of a manual. */
  characters: 4000,
} as const;

/** A command cannot go on. The message says why, and what to do. */
export class Refusal extends Error {
  override readonly name = 'Refusal';
}

export const CHOOSE_A_BRANCH = 'Choose a branch with --define or --undefine.';

/** One declaration cannot be read; the others still can. */
export class Unparsable {
  constructor(readonly reason: string) {}
}

const EXCERPT_LENGTH = 160;

/** A short piece of a document, on one line and safe for a terminal. */
export function excerpt(text: string, length = EXCERPT_LENGTH): string {
  const flat = text.replace(/[\s\p{C}]+/gu, ' ').trim();
  return flat.length > length ? `${flat.slice(0, length)}…` : flat;
}

/** Gives the line of an offset in `text`. */
export function lineFinder(text: string): (offset: number) => number {
  const starts = [0];
  for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1))
    starts.push(end + 1);
  return (offset) => {
    let [low, high] = [0, starts.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (starts[middle]! <= offset) low = middle;
      else high = middle;
    }
    return low + 1;
  };
}
