/** The shape of the generated table of functions. */
import type { DeviceKind } from '../enums/generated/device-kind.js';

export type CardModel = 'A01' | 'B01';

/** Called when a node raises an interrupt. */
export type InterruptCallback = (card: number, node: number) => void;

/** One C parameter. */
export interface ParamInfo {
  /** Its name in Delta's header. */
  readonly c: string;
  /** Delta's name for the type, such as `U16`, `I32*`, `CSTR` or `CALLBACK`. */
  readonly type: string;
  /** For an array of structs, their name in Delta's header. The array holds their fields in turn. */
  readonly struct?: string;
  /** A part of the address, the `count` of addresses, the `length` of a list, or a value. */
  readonly role: 'card' | 'node' | 'slot' | 'count' | 'length' | 'input' | 'output';
  /** The library also reads this output. */
  readonly alsoInput?: boolean;
  /** The elements behind a pointer: a number, or `param` × `times` / `per`, rounded up. */
  readonly length?:
    number | { readonly param: string; readonly times?: string; readonly per: number };
  /** The library may read as few elements as this, by what an earlier call has set. */
  readonly fewest?: number;
  /** The length is an assumption or is missing, so allocate far more. */
  readonly lengthUnknown?: boolean;
}

/** One C function. */
export interface FunctionInfo {
  /** The name of its typed wrapper. */
  readonly name: string;
  /** Its section in Delta's manual. */
  readonly section?: string;
  readonly summary: string;
  readonly returns: 'I16' | 'U8' | 'void';
  readonly params: readonly ParamInfo[];
  readonly cards: readonly CardModel[];
  /** The devices that it can address; none for a function of the card or the library. */
  readonly devices: readonly DeviceKind[] | 'any';
  /** The one DLL that exports it. */
  readonly onlyIn?: 'dispatcher' | 'cardLibrary';
  /** The parameters that the card DLL lacks when it is loaded without the dispatcher. */
  readonly cardLibraryOmits?: readonly string[];
  /** The card DLL's own types for some parameters, by their names. */
  readonly cardLibraryTypes?: Readonly<Record<string, string>>;
  /** The sources disagree on its number of arguments, so a 32-bit process refuses to call it. */
  readonly argumentsDisputed?: boolean;
  /** The dispatcher exports it, but answers 902 and does not pass it on. */
  readonly dispatcherRefuses?: boolean;
  /** The year of the oldest library known to have it. Missing for the functions of the manual. */
  readonly since?: number;
  /** The year of the newest library known to have it, if a later one seems to lack it. */
  readonly until?: number;
  /** The lengths of its pointers are only inferred, so leave room after each buffer. */
  readonly lengthsInferred?: boolean;
  /** It has no wrapper, since the length of a pointer is unknown. */
  readonly raw?: boolean;
  /** False if too little is known of it for the simulator. */
  readonly simulated?: false;
  /** It awaits review, and has no wrapper yet. */
  readonly draft?: boolean;
}
