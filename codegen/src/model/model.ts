/** The spec after checking: complete, with every reference resolved, before any emitter sees it. */
import type { Action, CardModel, Dll, Erratum, Evidence, LengthSource } from '../spec/source.js';
import type { BaseType } from './c-types.js';
import type { Example, Setup } from './example-model.js';

export type { CardModel, Dll, Erratum, Evidence, LengthSource };

/** What a user can put in an assumption's place at run time. */
export type Setting =
  | { readonly type: 'boolean'; readonly default: true; readonly otherwise?: string }
  | {
      readonly type: 'number';
      readonly default: number;
      readonly min?: number;
      readonly max?: number;
      readonly integer?: boolean;
      readonly oneOf?: readonly number[];
    };

export interface Assumption {
  readonly id: string;
  /** A whole sentence or more, with the value in it. */
  readonly statement: string;
  readonly check: string;
  readonly value?: number | string | boolean;
  readonly matters: 'machine' | 'calls' | 'simulator';
  readonly setting?: Setting;
  readonly source: string;
}

export interface Fact {
  readonly summary: string;
  readonly evidence: Evidence;
  readonly assumes: readonly Assumption[];
}

export interface Member extends Fact {
  readonly name: string;
  readonly value: number;
  readonly formerly: readonly string[];
  readonly facts?: Readonly<Record<string, number | string>>;
}

export interface Enum<M extends Member = Member> extends Fact {
  readonly name: string;
  readonly members: readonly M[];
  /** The spec file that defines it. */
  readonly source: string;
}

export interface ErrorMember extends Member {
  readonly c: string;
  readonly remedy?: string;
  readonly remark: boolean;
  readonly onlyIn?: Dll;
}

export interface DeviceMember extends Member {
  readonly kind: string;
  readonly inputs: readonly number[];
  readonly outputs: readonly number[];
}

export interface MonitorMember extends Member {
  readonly type: string;
  readonly unit?: string;
  readonly devices: readonly string[];
}

export interface AlarmMember extends Member {
  readonly remedy?: string;
}

export interface Field extends Fact {
  readonly name: string;
  readonly bit: number;
  readonly width: number;
  readonly mask: number;
  readonly enum?: Enum;
}

export interface BitField extends Fact {
  readonly name: string;
  readonly fields: readonly Field[];
  readonly source: string;
}

export interface Constant extends Fact {
  readonly name: string;
  readonly value: number | string;
}

/** A plain C struct. An array of them is passed as one typed array that holds their fields in turn. */
export interface Struct extends Fact {
  readonly c: string;
  readonly name: string;
  readonly fields: readonly Param[];
}

/** What one value of a parameter means. */
export type Meaning =
  | {
      readonly kind: 'number';
      readonly integer: boolean;
      readonly min: number;
      readonly max: number;
    }
  | { readonly kind: 'text' | 'callback' }
  | { readonly kind: 'flag'; readonly trueValue: number }
  | { readonly kind: 'enum'; readonly enum: Enum }
  | { readonly kind: 'bits'; readonly bits: BitField }
  | { readonly kind: 'struct'; readonly struct: Struct }
  /** The numbers of the first word's set bits, from `first` for the lowest up to `last`. */
  | { readonly kind: 'bitList'; readonly first: number; readonly last: number };

/** The elements behind a pointer. */
export type Length =
  /** A wrapper uses `count` elements of a buffer of `allocate`, which is larger when unknown. */
  | {
      readonly kind: 'fixed' | 'unknown';
      readonly count: number;
      readonly allocate: number;
      /** The library may read as few as this. A wrapper demands all, since 0 can be a position. */
      readonly fewest?: number;
    }
  /** `param` × `times` / `per`, rounded up. For structs of n fields, `per` is 1 / n. */
  | {
      readonly kind: 'counted';
      readonly param: string;
      readonly times?: string;
      readonly per: number;
    };

/**
 * Where a wrapper gets a C argument: from its address (`card`, `node`, `slot`, and `count` for the
 * number of addresses), from its named parameters (`input`), from the length of one of those
 * (`length`), or from a buffer that it returns (`output`).
 */
export type Role = 'card' | 'node' | 'slot' | 'count' | 'input' | 'length' | 'output';

export interface Param {
  readonly c: string;
  readonly name: string;
  /** As the vendor writes it, such as `U16*`. */
  readonly cType: string;
  readonly type: BaseType;
  readonly pointer: boolean;
  readonly role: Role;
  /** The library also reads this output, so it is among the inputs too. */
  readonly alsoInput: boolean;
  /** In the role `length`: the size that wrappers give an output. */
  readonly always?: number;
  /** Every pointer has one, except in a function without a wrapper or a fixed list of axes. */
  readonly length?: Length;
  /** A wrapper takes or gives a list of values, not one. */
  readonly list: boolean;
  readonly meaning: Meaning;
  readonly unit?: string;
  /** The name of another input that this one may not exceed. */
  readonly atMost?: string;
  readonly notMultipleOf?: number;
  readonly doc?: string;
  readonly assumes: readonly Assumption[];
}

/** A run of parameters that functions share. */
export interface ParamGroup {
  readonly name: string;
  /** The names of all its parameters, those of `uses` included. */
  readonly members: readonly string[];
  readonly uses: readonly ParamGroup[];
}

/** The first argument of a wrapper. */
export type Address =
  | { readonly kind: 'none' | 'card' | 'node' | 'slot' }
  | {
      readonly kind: 'list';
      readonly min: number;
      readonly max: number;
      readonly sameNode: boolean;
    };

export interface CardFunction extends Fact {
  readonly symbol: string;
  /** The wrapper's name. It can start with a digit. */
  readonly name: string;
  /** The name in PascalCase, and always an identifier. */
  readonly typeName: string;
  readonly pythonName: string;
  readonly section?: string;
  readonly sectionInferred: boolean;
  readonly returns: 'I16' | 'U8' | 'void';
  readonly target: string;
  readonly address: Address;
  /** All C parameters, in C's order. */
  readonly params: readonly Param[];
  readonly inputs: readonly Param[];
  readonly outputs: readonly Param[];
  readonly uses: readonly ParamGroup[];
  readonly lengthsFrom?: LengthSource;
  /** Its lengths are only inferred, so wrappers pad each buffer and check the padding. */
  readonly padded: boolean;
  readonly cards: readonly CardModel[];
  /** Device kinds; empty for a function that addresses no device. */
  readonly devices: readonly string[] | 'any';
  readonly prototypeFrom: 'header' | 'manual';
  readonly draft: boolean;
  /** Reviewed, but without a wrapper, since the length of a pointer is unknown. */
  readonly raw: boolean;
  /** Neither a draft nor raw. */
  readonly wrapped: boolean;
  readonly simulated: boolean;
  /** The years of the oldest and the newest library known to have it, where it matters. */
  readonly since?: number;
  readonly until?: number;
  /** Earlier symbols. */
  readonly formerly: readonly string[];
  /** The earlier names in each language, without those that a rename left as they were. */
  readonly formerNames: readonly string[];
  readonly formerPythonNames: readonly string[];
  readonly sideEffect?: string;
  /** It reads something from a card and changes nothing, so it can be polled. */
  readonly readsOnly: boolean;
  /** What a call does to a card, for whoever decides who may make it. */
  readonly effect: 'starts' | 'closes' | 'stops' | 'reads' | 'commands';
  readonly action?: Action;
  /** It can move other axes of the card than those that it names. */
  readonly wholeCard: boolean;
  /** The call that ends the mode which it leaves on. Other arguments are those of the same name. */
  readonly endedBy?: { readonly symbol: string; readonly with: Readonly<Record<string, number>> };
  /** It can keep the library busy for many cycles. */
  readonly slow: boolean;
  readonly remarks: boolean;
  /** The one DLL that exports it, and the one whose header declares it. They need not agree. */
  readonly onlyIn?: Dll;
  readonly declaredIn?: Dll;
  readonly dispatcherRefuses: boolean;
  readonly cardLibraryOmits: readonly string[];
  readonly cardLibraryTypes: Readonly<Record<string, string>>;
  /** How the sources disagree on its number of arguments. */
  readonly disputed?: string;
  readonly erratum?: Erratum;
  readonly alternative?: Alternative;
  /** In the order written. A function can be without one. */
  readonly examples: readonly Example[];
}

/** A second way to give one C argument: `param` in place of `replaces`. */
export interface Alternative {
  readonly param: Param;
  readonly replaces: Param;
  /** The function as it is when called that way. */
  readonly form: CardFunction;
}

/** A chapter of the manual, or a topic beyond it. */
export interface Chapter {
  readonly number?: number;
  readonly title: string;
  /** The file's name without its ending, such as `18-single-axis`. */
  readonly slug: string;
  /** Such as `SingleAxis`. */
  readonly typeName: string;
  readonly source: string;
  /** Those without a wrapper included. */
  readonly declared: readonly CardFunction[];
  /** Those with a wrapper. */
  readonly functions: readonly CardFunction[];
}

export interface Range {
  readonly min: number;
  readonly max: number;
}

export interface Model {
  readonly manual: string;
  /** What is known of each version of Delta's library, by year. */
  readonly libraries: Readonly<Record<string, string>>;
  readonly otherCards: Readonly<Record<'prefixes' | 'functions' | 'codes', readonly string[]>>;
  /** The functions of these cards that no binding can describe, each with the reason. */
  readonly setAside: ReadonlyMap<string, string>;
  readonly chapters: readonly Chapter[];
  /** Those without a wrapper included. */
  readonly declared: readonly CardFunction[];
  /** Those with a wrapper. */
  readonly functions: readonly CardFunction[];
  readonly addressRanges: Readonly<Record<'card' | 'node' | 'slot', Range>>;
  readonly errors: Enum<ErrorMember>;
  readonly devices: Enum<DeviceMember>;
  readonly monitors: Enum<MonitorMember>;
  readonly alarms: Enum<AlarmMember>;
  /** The enums other than the four above. */
  readonly selections: readonly Enum[];
  /** All enums. */
  readonly enums: readonly Enum[];
  readonly deviceKinds: readonly string[];
  readonly bitFields: readonly BitField[];
  readonly structs: readonly Struct[];
  readonly constants: readonly Constant[];
  readonly hexParameters: readonly { first: string; last: string; digits?: number }[];
  readonly assumptions: readonly Assumption[];
  /** What examples start from, each after the one that it builds on. */
  readonly setups: readonly Setup[];
}
