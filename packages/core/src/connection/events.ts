/** What happens to a machine, told to whoever listens. */
import { messageOf } from './errors.js';

/** The kinds of event. `error` is a failure that no call could be told of. */
export type EventKind =
  | 'enabled'
  | 'disabled'
  | 'homed'
  | 'home-lost'
  | 'motion-done'
  | 'motion-stopped'
  | 'motion-failed'
  | 'alarm'
  | 'alarm-cleared'
  | 'brake-applied'
  | 'skew'
  | 'link-lost'
  | 'link-restored'
  | 'paused'
  | 'resumed'
  | 'stop'
  | 'emergency-stop'
  | 'interlock'
  | 'interlock-cleared'
  | 'safe-output'
  | 'control-taken'
  | 'control-lost'
  | 'client-died'
  | 'warning'
  | 'error';

/** Something that happened to the machine. */
export interface MachineEvent {
  /** Milliseconds since 1970. */
  readonly time: number;
  /** The same moment on the system's clock. */
  readonly clockMs: number;
  readonly kind: EventKind;
  readonly message: string;
  /** The name of the axis that it concerns most. */
  readonly axis?: string;
  /** Who caused it: `program`, or a client of a host. Left out if the machine did. */
  readonly by?: string;
  /** For a motion that did not reach its end: the `reason` of its `MotionError`. */
  readonly reason?: string;
  /** For a motion: where each of its axes stands, by name. */
  readonly positions?: Readonly<Record<string, number>>;
  /** For a fault, with a log: the path of the black box's recording. It is complete a second later. */
  readonly recording?: string;
}

/** The options of `onEvent`. */
export interface EventOptions {
  /** Tells of every successful motion too. Default: false. */
  readonly moves?: boolean;
}

type Details = Omit<MachineEvent, 'time' | 'clockMs' | 'kind' | 'message'>;

interface Subscription extends EventOptions {
  readonly listener: (event: MachineEvent) => void;
}

export const PROGRAM = 'program';
/** A failure that comes back in every cycle is reported this often. */
const REPEAT_MS = 10_000;
const MOST_REMEMBERED = 100;

let actor = PROGRAM;

/** Names who is behind the calls that `calls` makes before it returns. */
export function actingFor<T>(by: string, calls: () => T): T {
  const before = actor;
  actor = by;
  try {
    return calls();
  } finally {
    actor = before;
  }
}

export function currentActor(): string {
  return actor;
}

function warn(message: string): void {
  process.emitWarning(message, 'PciDmcWarning');
}

export class Events {
  /** Called when the first listener has come, or the last has gone. */
  onListening: (() => void) | undefined;
  /** The black box, which sees each event first and may name its recording. */
  recorder: ((event: MachineEvent) => string | undefined) | undefined;
  #subscriptions: readonly Subscription[] = [];
  readonly #reportedAt = new Map<string, number>();

  constructor(private readonly now: () => number) {}

  get listening(): boolean {
    return this.#subscriptions.length > 0;
  }

  get wantsMoves(): boolean {
    return this.#subscriptions.some(({ moves }) => moves);
  }

  listen(listener: Subscription['listener'], { moves }: EventOptions = {}): () => void {
    const subscription = { listener, moves };
    this.#subscribe([...this.#subscriptions, subscription]);
    return () => this.#subscribe(this.#subscriptions.filter((other) => other !== subscription));
  }

  emit(kind: EventKind, message: string, details: Details = {}): void {
    if (!this.listening) return;
    const given = Object.entries(details).filter(([, value]) => value !== undefined);
    const moment = { time: Date.now(), clockMs: this.now() };
    const plain = { ...moment, kind, message, ...Object.fromEntries(given) };
    const recording = this.recorder?.(plain);
    const event = Object.freeze(recording ? { ...plain, recording } : plain);
    for (const { listener, moves } of this.#subscriptions) {
      if (kind === 'motion-done' && !moves) continue;
      try {
        actingFor(PROGRAM, () => listener(event));
      } catch (error) {
        warn(`A listener of onEvent failed: ${messageOf(error)}`);
      }
    }
  }

  /** For what no call can throw. With nobody listening, it becomes a warning of the process. */
  report(kind: 'warning' | 'error', message: string, details?: Details): void {
    const now = this.now();
    if (now - (this.#reportedAt.get(message) ?? -Infinity) < REPEAT_MS) return;
    if (this.#reportedAt.size >= MOST_REMEMBERED) this.#reportedAt.clear();
    this.#reportedAt.set(message, now);
    if (this.listening) this.emit(kind, message, details);
    else warn(message);
  }

  /** Runs a step that has no caller to throw to. `what` names it, as in "Applying the brake". */
  guard(what: string, step: () => void): boolean {
    try {
      step();
      return true;
    } catch (error) {
      this.report('error', `${what} failed: ${messageOf(error)}`);
      return false;
    }
  }

  #subscribe(subscriptions: readonly Subscription[]): void {
    const before = this.listening;
    this.#subscriptions = subscriptions;
    if (this.listening !== before) this.onListening?.();
  }
}
