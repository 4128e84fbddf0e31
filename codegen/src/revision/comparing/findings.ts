/** How a document differs from the spec. */
import type { CardFunction, Dll, Erratum, ErrorMember } from '../../model/model.js';
import type { PrintedStruct, Prototype, Unreadable } from '../reading/document.js';
import type { Alignment } from './alignment.js';

export interface Finding {
  /** The C name of the function or the code. */
  readonly name: string;
  readonly line?: number;
  /** Why `--write` leaves it alone. */
  readonly held?: string;
}

export interface NewFunction extends Finding {
  readonly printed: Prototype;
  /** The last function before it in the document that the spec has. */
  readonly follows?: CardFunction;
  /** An absent function with the same prototype and a similar name. */
  readonly mayRename?: string;
}

export interface KnownFunction extends Finding {
  readonly fn: CardFunction;
  readonly printed: Prototype;
}

/** How the card DLL's prototype differs from the dispatcher's. */
export interface CardForm {
  readonly omits: readonly string[];
  readonly types: Readonly<Record<string, string>>;
}

export interface JudgedFunction extends KnownFunction {
  readonly differences: readonly string[];
}

export interface ChangedFunction extends KnownFunction {
  /** What to record of the card DLL. From its own header, that is the whole change. */
  readonly cardForm?: CardForm;
  readonly onlyCardForm?: boolean;
  readonly alignment: Alignment;
  readonly differences: readonly string[];
  /** What to record if it is the manual that is wrong. */
  readonly erratum?: Erratum;
}

export interface MendedErratum extends KnownFunction {
  /** What the manual still gets wrong. */
  readonly remaining?: Erratum;
}

export interface Absence<T> extends Finding {
  readonly entry: T;
  /** A document like this one would not have had it, so it is no difference. */
  readonly expected: boolean;
}

export interface Code extends Finding {
  readonly value: number;
}

export interface NewCode extends Code {
  /** The names that the spec has for this number already. */
  readonly reuses?: readonly string[];
  readonly onlyIn?: Dll;
}

export interface ChangedCode extends Code {
  readonly entry: ErrorMember;
}

export interface FunctionFindings {
  /** The functions whose prototype was read. */
  readonly parsed: number;
  /** It has under half of the spec's functions, so what it lacks says nothing. */
  readonly partial: boolean;
  readonly new: NewFunction[];
  readonly changed: ChangedFunction[];
  readonly renamed: KnownFunction[];
  readonly renumbered: KnownFunction[];
  /** Known only from a manual, or a draft from the other DLL's header, and agreed by this one. */
  readonly confirmed: KnownFunction[];
  readonly knownErrata: KnownFunction[];
  readonly mendedErrata: MendedErratum[];
  /** A header differs in a way that the spec has recorded. */
  readonly judged: JudgedFunction[];
  readonly otherCards: Finding[];
  readonly setAside: (Finding & { readonly reason: string })[];
  readonly absent: Absence<CardFunction>[];
}

export interface CodeFindings {
  readonly parsed: number;
  readonly new: NewCode[];
  readonly changed: ChangedCode[];
  readonly absent: Absence<ErrorMember>[];
  /** Numbers of a header that are not named like error codes. */
  readonly ignored: Code[];
  readonly otherCards: Finding[];
}

export interface ExampleFinding {
  readonly line: number;
  readonly name?: string;
  readonly text: string;
}

export interface Findings {
  readonly kind: 'manual' | 'header';
  readonly edition?: string;
  /** The edition that the spec's section numbers refer to after `--write`, if that changes. */
  readonly newEdition?: string;
  /** The DLL that a header describes, if that can be told. */
  readonly dll?: Dll;
  /** The header's structs that the spec lacks. */
  readonly newStructs: readonly PrintedStruct[];
  readonly functions: FunctionFindings;
  readonly codes: CodeFindings;
  /** `unplaced` blocks have lost both their heading and their call. */
  readonly examples: { readonly new: ExampleFinding[]; readonly unplaced: ExampleFinding[] };
  readonly unreadable: Unreadable[];
}

/** What a comparison knows besides the document and the spec. */
export interface Context {
  readonly dll?: Dll;
  /** The new symbol for an old one. */
  readonly renames: ReadonlyMap<string, string>;
  /** The functions for which the header counts for more than what the spec has recorded. */
  readonly overruled: ReadonlySet<string>;
}

export const HEADER_WINS = 'a manual never overrides a header';
