import type { Caller } from '../calls/checks.js';
import type { Motor } from '../motor/motor.js';
import type { AxisState } from '../motor/state.js';
import type { Suspect } from '../connection/suspects.js';
import type { Fault } from './faults.js';
import type { LimitCheck } from './limit-check.js';
import type { PathProgress } from './motion-error.js';
import type { Reading } from './fault-monitor.js';

/** The card cannot make a change on the fly: the axes slow to rest, and the task is resumed. */
export const RESTART = 'restart';
export type Restart = typeof RESTART;

/** A ramp to rest that a task plays itself. */
export interface Slowdown {
  /** How long it takes at most. */
  readonly ms: number;
  /** Tells whether the command has come to rest. If it throws, the axes stop at once. */
  poll(): boolean;
}

/** How a task takes changes of speed. */
export interface Pace {
  /** Refuses the motors' new `feedOverride` if it is too fast. It must send nothing. */
  checkOverride(call: Caller): void;
  /** Applies the motors' new `feedOverride` to a motion that is under way. */
  followOverride(changeTime: number): Restart | void;
  /** Takes a new programmed speed, in pulses a second. */
  changeSpeed?(pulseRate: number, changeTime: number, underWay: boolean): Restart | void;
}

/** One kind of motion. Its methods throw a Fault to end it. */
export interface Task {
  /** Such as `moveTo on card 0, node 1`. */
  readonly action: string;
  readonly state: AxisState;
  readonly motors: readonly Motor[];
  /** Axes that must stay idle meanwhile. */
  readonly reserved?: readonly Motor[];
  /** The ramp of a stop that is no emergency. */
  readonly stopSeconds: number;
  /** A shorter ramp would break an axis's `maxAcceleration`. */
  readonly shortestStopSeconds?: number;
  /** Touching a limit switch is part of the work. */
  readonly seeksLimits?: boolean;
  /** It goes on until it is stopped. With a name, another task of that name may take over. */
  readonly endless?: true | string;
  /** The assumptions that could make it overrun its time. */
  readonly slowedBy?: readonly Suspect[];
  /** Without it, a feed override waits for the next motion. */
  readonly pace?: Pace;
  /** Works out what to send, and passes it through each axis's limitCheck. It must move nothing. */
  prepare(limitChecks: readonly LimitCheck[]): void;
  start(): void;
  /** Runs at each poll from the start, during a pause too. */
  observe?(paused: boolean): void;
  /** Tells whether the motion has reached its end or, if it has none, its speed. */
  poll(readings: readonly Reading[]): boolean | Restart;
  /** The time that the motion should take from now, at its programmed speed. */
  expectedMs(): number;
  /** True once after each step forward, which restarts the time-out. */
  advanced?(): boolean;
  /** The motion has been given up, though a ramp of its own may still run. */
  giveUp?(): void;
  /** Begins a stop or a pause in place of the card's ramp. With no result, the card's is used. */
  slowDown?(seconds: number): Slowdown | undefined;
  /** The axes have come to rest for a pause or a restart. */
  suspend?(): void;
  /** Sends what is left, from where the axes stand. Without it, the task cannot pause. */
  resume?(limitChecks: readonly LimitCheck[]): void;
  /** Undoes the modes that `start` set. It runs however the motion ends, after any `slowDown`. */
  cleanUp?(failed: boolean): void;
  /** Once the axes stand after a stop: a fault that it came too soon for a poll to see. */
  overlooked?(): Fault | undefined;
  progress?(): PathProgress;
}
