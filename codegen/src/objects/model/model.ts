/** The objects that a host serves, in no language's terms. Names are those of TypeScript. */

export type Type =
  | { readonly kind: 'number' | 'string' | 'boolean' | 'undefined' | 'unknown' }
  /** A `Float64Array`, an `AbortSignal`, and any `Error`. */
  | { readonly kind: 'numbers' | 'signal' | 'error' }
  | { readonly kind: 'literal'; readonly value: string | number | boolean }
  /** A stream is an iterable of any length, which the host reads as it goes. */
  | { readonly kind: 'list' | 'stream' | 'promise'; readonly of: Type }
  /** An object with any keys. */
  | { readonly kind: 'map'; readonly of: Type }
  | { readonly kind: 'tuple' | 'union'; readonly of: readonly Type[] }
  | { readonly kind: 'function'; readonly params: readonly Field[]; readonly result: Type }
  /** A record that has no name. */
  | { readonly kind: 'record'; readonly fields: readonly Field[] }
  /** An entry of the model's `classes`, `aliases` or `enums`. */
  | { readonly kind: 'class' | 'alias' | 'enum'; readonly name: string };

/** A field of a record or an error, or a parameter. */
export interface Field {
  readonly name: string;
  readonly doc: string;
  /** Without the `undefined` that being optional adds. */
  readonly type: Type;
  readonly optional: boolean;
}

export interface Member {
  readonly name: string;
  readonly doc: string;
  /**
   * A `constant` never changes, and a `property` is read each time. An `async` method gives a
   * promise. A `listener` takes a function, and gives the function that removes it.
   */
  readonly kind: 'constant' | 'property' | 'method' | 'async' | 'listener';
  readonly params: readonly Field[];
  /** For an `async` method, what it resolves to. */
  readonly result: Type;
  /** A client without control may use it. */
  readonly watcher: boolean;
  /** Its callback gets every call. That of any other async method gets only the latest. */
  readonly everyCall: boolean;
  /** It serves the SDK's own packages, and is no part of the public API. */
  readonly internal: boolean;
}

export interface ObjectClass {
  readonly name: string;
  readonly doc: string;
  /** Those that it inherits too. `Symbol.dispose` and `Symbol.asyncDispose` are named without `Symbol.`. */
  readonly members: readonly Member[];
  /** The interfaces among the model's classes that it can stand for. */
  readonly implements: readonly string[];
  /** `@pci-dmc/core` exports it as a value, so `instanceof` can ask for it. */
  readonly exported: boolean;
}

/** A named record, union or tuple. */
export interface Alias {
  readonly name: string;
  readonly doc: string;
  readonly type: Type;
}

export interface Enum {
  readonly name: string;
  readonly doc: string;
  readonly members: readonly { name: string; doc: string; value: string | number }[];
  /** It comes from the spec, so the other emitters have it too. */
  readonly fromSpec: boolean;
}

/** An error that `@pci-dmc/core` exports. */
export interface ErrorClass {
  readonly name: string;
  readonly doc: string;
  /** JavaScript's own error that it extends. */
  readonly base: string;
  /** Core exports it. The host depends on no other package that has errors. */
  readonly exported: boolean;
  readonly fields: readonly Field[];
}

export interface StreamMember {
  /** Without its `$`. */
  readonly name: string;
  readonly doc: string;
  /** Undefined if it is a property. */
  readonly params: readonly Field[] | undefined;
  readonly item: Type;
}

/** What `observe` gives for one kind of object. */
export interface ObservedClass {
  readonly name: string;
  readonly doc: string;
  /** Those of `observe`: the object, and the options. */
  readonly params: readonly Field[];
  readonly streams: readonly StreamMember[];
}

/** What `Session.subscribe` offers. */
export interface Streams {
  readonly observed: readonly ObservedClass[];
  readonly functions: readonly StreamMember[];
}

export interface ObjectModel {
  /** The first is `Session`, from which a client reaches all others. */
  readonly classes: readonly ObjectClass[];
  readonly aliases: readonly Alias[];
  readonly enums: readonly Enum[];
  readonly errors: readonly ErrorClass[];
  readonly streams: Streams;
}
