import type { Caller } from '../calls/checks.js';
import type { Suspect } from '../connection/suspects.js';
import type { Reading } from '../cycle/readings.js';
import type { Motor } from '../motor/motor.js';
import type { AxisState } from '../motor/state.js';
import type { LimitCheck } from './limit-check.js';
import type { PathRun } from './path-run.js';

/** The card cannot make a change on the fly: the axes slow to rest, and the task starts again. */
export const RESTART = 'restart';
export type Restart = typeof RESTART;

/** `slowing` and `standing` belong to a pause or a restart. */
export type Phase = 'waiting' | 'running' | 'slowing' | 'standing' | 'over';

/** A ramp to rest that a task plays itself. */
export interface Slowdown {
  /** How long it takes at most. */
  readonly ms: number;
  /** Tells whether the command has come to rest. If it throws, the axes stop at once. */
  poll(): boolean;
  /** It ends the motion, so no output may leave its safe value on the way. */
  giveUp(): void;
}

/** How a task takes a pause, and changes of speed. */
export interface FeedControl {
  /** Refuses the motors' new `feedOverride` if it is too fast. It must send nothing. */
  checkOverride(call: Caller): void;
  /** Applies the motors' new `feedOverride` to a motion that is under way. */
  followOverride(changeTime: number): Restart | void;
  /** Takes a new programmed speed, in pulses a second. */
  changeSpeed?(pulseRate: number, changeTime: number, underWay: boolean): Restart | void;
  /** The axes have come to rest for a pause or a restart. */
  suspend?(): void;
}

/** One kind of motion. Its methods throw a Fault to end it. */
export interface Task {
  /** Such as `moveTo on card 0, node 1`. */
  readonly action: string;
  readonly state: AxisState;
  readonly motors: readonly Motor[];
  /** Axes that must stay idle meanwhile. */
  readonly reserved?: readonly Motor[];
  /** It goes on until it is stopped. With a name, another task of that name may take over. */
  readonly endless?: true | string;
  /** It moves a gantry's sides apart on purpose, and watches that itself. */
  readonly racks?: true;
  /** The assumptions that could make it overrun its time. */
  readonly slowedBy?: readonly Suspect[];
  /** Without it, a pause ends the task, and a feed override waits for the next one. */
  readonly feed?: FeedControl;
  readonly path?: PathRun;
  /** The ramp of a stop that is no emergency: its own or the one asked for, within `maxAcceleration`. */
  stopSeconds(asked?: number): number;
  /**
   * Passes what is left of its way through each axis's limits, and moves nothing. It runs before
   * every start, and whenever a limit changes.
   */
  check(limits: readonly LimitCheck[]): Restart | void;
  /** Sends what is left, from where the axes stand. */
  start(limits: readonly LimitCheck[]): void;
  /** Runs in each cycle from the start, during a pause too, and once more after a stop. */
  observe?(readings: readonly Reading[], phase: Phase): void;
  /** Tells whether the motion has reached its end or, if it has none, its speed. */
  poll(readings: readonly Reading[]): boolean | Restart;
  /** The time that the motion should take from now, at its programmed speed. */
  expectedMs(): number;
  /** Begins a stop or a pause in place of the card's ramp. */
  slowDown?(seconds: number): Slowdown;
  /** Undoes the modes that `start` set. It runs however the motion ends, after any `slowDown`. */
  cleanUp?(failed: boolean): void;
}
