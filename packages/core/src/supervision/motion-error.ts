import type { Address, Assumptions } from '@pci-dmc/ffi';
import type { SegmentName, Tag } from '../calls/errors.js';
import type { Alarm } from '../motor/alarm.js';

/** Why a motion did not reach its end. */
export type MotionFailure =
  /** Something stopped it: a stop call, its signal, or the closing of the system. */
  | 'interrupted'
  | 'hardware-limit'
  | 'soft-limit'
  | 'alarm'
  | 'servo-off'
  | 'link-lost'
  | 'timeout'
  /** The drive gave up its search for home. */
  | 'homing-failed'
  /** The axis has `homing.required`, and is not homed. */
  | 'not-homed'
  /** The card did not move the axes as it was asked to. */
  | 'off-path'
  /** The input of `moveUntil` was on before it began. */
  | 'input-on'
  /** `moveUntil` reached its target, and the input never came on. */
  | 'input-missed'
  /** Another motion has the axis, and goes on undisturbed. */
  | 'busy'
  /** The two sides of a gantry are further apart than its `maxSkew`. */
  | 'skew'
  /** An interlock stopped it, or was active when it was asked for. */
  | 'interlock'
  /** The card refused a call, or a path's source failed; `cause` has the error. */
  | 'failed';

/** How far a path has come, in segments or table rows. */
export interface PathProgress {
  /** Those handed to the card. */
  readonly sent: number;
  /** Those that the card has moved on from. This is also the index of the one that is running. */
  readonly completed: number;
  /** The tag of the segment that is running or, at the end, of the last. */
  readonly tag?: Tag;
}

/** What a `MotionError` knows. */
export interface MotionErrorDetails {
  readonly reason: MotionFailure;
  readonly address: Address;
  readonly position: number;
  readonly positions: readonly number[];
  readonly alarm?: Alarm;
  readonly progress?: PathProgress;
  readonly segment?: SegmentName;
  readonly cause?: unknown;
  readonly by?: string;
  readonly assumptions?: readonly (keyof Assumptions)[];
}

/** A motion did not reach its end. Unless the reason is `busy`, its axes have been stopped. */
export class MotionError extends Error {
  override readonly name: string = 'MotionError';
  readonly reason: MotionFailure;
  /** The axis at fault, or the first one. */
  readonly address: Address;
  /** Where that axis stands, in its units; NaN if that could not be read. */
  readonly position: number;
  /** Where each axis of the motion stands. */
  readonly positions: readonly number[];
  readonly alarm: Alarm | undefined;
  /** How far a path or a table got. */
  readonly progress: PathProgress | undefined;
  /** The segment that was refused, which may lie ahead of the one that was running. */
  readonly segment: SegmentName | undefined;
  /** The tag of that segment or, if none was refused, of the one that was running. */
  readonly tag: Tag | undefined;
  /** Who stopped it: `program`, or a client of a host. Undefined if the machine did. */
  readonly by: string | undefined;
  /** The assumptions that would explain it if they were wrong. `dmc verify` measures them. */
  readonly assumptions: readonly (keyof Assumptions)[];

  constructor(message: string, details: MotionErrorDetails) {
    super(message, details.cause === undefined ? undefined : { cause: details.cause });
    this.reason = details.reason;
    this.address = details.address;
    this.position = details.position;
    this.positions = details.positions;
    this.alarm = details.alarm;
    this.progress = details.progress;
    this.segment = details.segment;
    this.tag = (details.segment ?? details.progress)?.tag;
    this.by = details.by;
    this.assumptions = details.assumptions ?? [];
  }
}
