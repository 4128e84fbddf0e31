/** The form of the generated table of served classes. */

/**
 * Where objects lie within a value: the name of a class, or the shapes of some fields. Lists and
 * promises have the shape of what they hold.
 */
export type Shape = string | { readonly [field: string]: Shape };

export interface MemberEntry {
  readonly kind: 'constant' | 'property' | 'method' | 'async' | 'listener';
  /** A client without control may use it. */
  readonly watcher?: boolean;
  /** The place of a listener among its arguments. */
  readonly listenerAt?: number;
  /** Its callback must get every call, of which there are no more than the client's items. */
  readonly everyCall?: boolean;
  /** The shape of its result. */
  readonly gives?: Shape;
  /** The shape of what it calls a client's functions with. */
  readonly hands?: Shape;
}

export interface ClassEntry {
  /** The class of `@pci-dmc/core` of which a client's objects are instances too. */
  readonly base?: abstract new (...args: never) => object;
  readonly members: Readonly<Record<string, MemberEntry>>;
}
