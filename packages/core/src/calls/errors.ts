import { errorInfo, type ErrorCode } from '@pci-dmc/ffi';

/** The library answered a call with a failing status. */
export class DmcError extends Error {
  override readonly name: string = 'DmcError';
  /** The status. One that the spec does not know keeps its number. */
  readonly code: ErrorCode;
  /** Delta's name for the status, such as `ERR_Servo_on_first`, or `UNKNOWN`. */
  readonly codeName: string;
  /** The C function that failed. */
  readonly symbol: string;

  /** @param action What was asked, such as `startTrMove on card 0, node 3`. */
  constructor(action: string, symbol: string, code: number) {
    const info = errorInfo(code);
    const codeName = info?.c ?? 'UNKNOWN';
    const cause = (info?.summary ?? 'The library gave a status that the spec does not list')
      .replace(/\.$/, '')
      .replace(/^[A-Z](?![A-Z])/, (first) => first.toLowerCase());
    super(
      `${action} failed: ${cause} (${codeName}, ${code}).${info?.remedy ? ` ${info.remedy}` : ''}`,
    );
    this.code = code;
    this.codeName = codeName;
    this.symbol = symbol;
  }
}

/** A user's own name for a segment of a path, such as a line number. */
export type Tag = number | string;

/** The segment of a path that an error is about. */
export interface SegmentName {
  /** Counted from 0. */
  readonly index: number;
  readonly tag?: Tag;
}

/** An argument was refused before anything reached the card. */
export class ArgumentError extends RangeError {
  override readonly name: string = 'ArgumentError';
  /** The segment that was refused, and its tag. */
  declare readonly segment?: SegmentName;
  declare readonly tag?: Tag;

  constructor(
    action: string,
    /** The name of the argument, such as `maxVelocity` or `addresses[1].node`. */
    readonly parameter: string,
    problem: string,
  ) {
    super(`${action}: ${parameter} ${problem}.`);
  }
}
