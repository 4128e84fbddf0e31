/** The shapes of the tables that are generated from the spec. */
import type { AlarmCode, DeviceType, ErrorCode, MonitorIndex } from './generated/enums.js';
import type { DeviceKind } from './generated/tables.js';

export type CardModel = 'A01' | 'B01';

/** Called when a node raises an interrupt. */
export type InterruptCallback = (card: number, node: number) => void;

/** One C parameter. */
export interface ParamInfo {
  /** Its name in Delta's header. */
  readonly c: string;
  /** Delta's name for the type, such as `U16`, `I32*`, `CSTR` or `CALLBACK`. */
  readonly type: string;
  /** A part of the address, the `count` of addresses, the `length` of a list, or a value. */
  readonly role: 'card' | 'node' | 'slot' | 'count' | 'length' | 'input' | 'output';
  /** The elements behind a pointer: a number, or another parameter divided and rounded up. */
  readonly length?: number | { readonly param: string; readonly per: number };
  /** The length is an assumption, so allocate far more. */
  readonly lengthUnknown?: boolean;
}

/** One C function. */
export interface FunctionInfo {
  /** The name of its typed wrapper. */
  readonly name: string;
  /** Its section in Delta's manual. */
  readonly section?: string;
  readonly summary: string;
  readonly returns: 'I16' | 'void';
  readonly params: readonly ParamInfo[];
  readonly cards: readonly CardModel[];
  /** The devices that it can address; none for a function of the card or the library. */
  readonly devices: readonly DeviceKind[] | 'any';
  /** The one DLL that exports it. */
  readonly onlyIn?: 'dispatcher' | 'cardLibrary';
  /** The parameters that the card DLL lacks when it is loaded without the dispatcher. */
  readonly cardLibraryOmits?: readonly string[];
  /** It awaits review, and has no wrapper yet. */
  readonly draft?: boolean;
}

/** One member of an enum, with its meaning. */
export interface ValueInfo<Value> {
  readonly value: Value;
  readonly name: string;
  readonly summary: string;
}

export interface ErrorInfo extends ValueInfo<ErrorCode> {
  /** Its name in Delta's header. */
  readonly c: string;
  readonly remedy?: string;
  /** The command was accepted all the same. */
  readonly remark?: boolean;
}

export interface DeviceInfo extends ValueInfo<DeviceType> {
  readonly kind: DeviceKind;
  /** Its ports of digital inputs. */
  readonly inputs: readonly number[];
  /** Its ports of digital outputs. */
  readonly outputs: readonly number[];
}

export interface MonitorInfo extends ValueInfo<MonitorIndex> {
  /** The real width and sign of the value, such as `I16`. */
  readonly type: string;
  readonly unit?: string;
  readonly devices: readonly DeviceKind[];
}

export interface AlarmInfo extends ValueInfo<AlarmCode> {
  readonly remedy?: string;
}
