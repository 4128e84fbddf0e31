import { CONSTANTS } from '@pci-dmc/ffi';
import type { Motor } from '../../motor/motor.js';
import type { Suspect } from '../../connection/suspects.js';
import type { Reading } from '../../cycle/readings.js';
import { approaches, lengthOf, pointAt, type Primitive } from '../../planning/primitives.js';
import { distance, type Point } from '../../planning/vectors.js';
import { Fault } from '../../supervision/faults.js';
import type { Shape } from './card-moves.js';
import type { Timed } from './overlap.js';
import { pathOverride } from '../../supervision/path-run.js';
import { type MoveBlock, type Place } from './blocks.js';
import { leadingShare } from './timing.js';

/** A move that the card has. */
export interface Sent extends Timed {
  timing: Timed['timing'];
  readonly at: number;
  /** How far an overlap with a neighbour may take the axes off it, in pulses. */
  cut: number;
}

/** A primitive, placed on a scale of the least milliseconds that the path can take. */
interface TimedPrimitive {
  readonly sent: Sent;
  readonly index: number;
  readonly primitive: Primitive;
  readonly start: number;
  readonly end: number;
  /** The feed override at which those times hold. */
  readonly factor: number;
}

const { cycleMs } = CONSTANTS;
/** The card may round otherwise than we do: by a few pulses, and by a share of a large radius. */
const ROUNDING = { pulses: 4, share: 1e-5 };
/** Two overlapping moves add up, and timers jitter. */
const HASTE = 2;
/** A speed that was measured over longer than this says little about the present one. */
const RECENT_MS = 20;
/** A move may take this long to show in the length of the buffer. */
const FIFO_MS = 50;

const SUSPECTS: Partial<Record<Shape['kind'], readonly Suspect[]>> = {
  helix: ['helixDirection'],
  spiral: ['arcDirection', 'spiralArguments'],
};

/**
 * Follows the command counters along the moves that were sent. It knows the part on which the
 * axes must be, between the earliest and the latest place that fit all it has seen. So it notices
 * an arc that runs backwards on its own circle, and tells a circle's end from its start.
 */
export class Tracker {
  #timeline: TimedPrimitive[] = [];
  #total = 0;
  #earliest = 0;
  #latest = 0;
  #reach = 0;
  #place: Place | undefined;
  #commands: Point;
  #lookedAt: number;
  #speed = 0;
  #fastestOverride = 0;

  constructor(
    private readonly motors: readonly Motor[],
    commands: Point,
    private readonly tolerance: number | undefined,
  ) {
    this.#commands = commands;
    this.#lookedAt = this.#now();
  }

  /** Whether the axes have had the time, since they were last seen, to get to the end. */
  get canHaveEnded(): boolean {
    return this.#reach >= this.#total;
  }

  /** The moves that may not have ended. */
  get open(): Sent[] {
    return [...new Set(this.#timeline.map(({ sent }) => sent))];
  }

  /** Where the axes were at the last look, and the moves that come after that one. */
  get remainder(): { place: Place | undefined; later: MoveBlock[] } {
    const blocks = this.open.map(({ block }) => block);
    const place = this.#place;
    const index = place ? blocks.indexOf(place.block) : -1;
    return { place: index < 0 ? undefined : place, later: blocks.slice(index + 1) };
  }

  add(sent: Sent, factor: number): void {
    const { move } = sent.block;
    if (this.#timeline.length === 0) this.#lookedAt = this.#now();
    for (const [index, primitive] of move.primitives.entries()) {
      // A spiral's angle grows fastest at its inner end.
      const pulses =
        primitive.kind === 'turn' && primitive.radius !== primitive.endRadius
          ? Math.hypot(
              Math.min(primitive.radius, primitive.endRadius) * primitive.angle,
              primitive.endRadius - primitive.radius,
            )
          : lengthOf(primitive) * leadingShare(move);
      if (pulses === 0) continue;
      const start = this.#total;
      this.#total += (1000 * pulses) / sent.timing.speed;
      this.#timeline.push({ sent, index, primitive, start, end: this.#total, factor });
    }
  }

  /** The axes stand at the end of all that was sent. */
  clear(): void {
    this.#timeline = [];
    this.#place = undefined;
    this.#total = this.#earliest = this.#latest = this.#reach = this.#fastestOverride = 0;
  }

  /** So many moves wait behind the running one, which is a help after a long gap between looks. */
  noteWaiting(count: number): void {
    const settled = this.open.filter(({ at }) => this.#now() - at >= FIFO_MS);
    // One more, for a move that is still slowing under the next, or a card that counts otherwise.
    const oldest = settled.at(-count - 3);
    const start = this.#timeline.find(({ sent }) => sent === oldest)?.start ?? 0;
    if (start > this.#earliest) this.#advance(start, Math.max(this.#latest, start));
  }

  /** Takes the counters from readings, or reads them. With `guard`, it throws if they have left a curve. */
  look(guard: boolean, readings: readonly Reading[] = []): void {
    const began = readings[0]?.at ?? this.#now();
    const commands = this.motors.map((motor, i) => motor.commandPulses(readings[i]));
    const now = this.#now();
    const elapsed = now - this.#lookedAt;
    const measured = distance(commands, this.#commands) / Math.max(cycleMs, elapsed);
    const recentSpeed = Math.max(measured, this.#speed);
    [this.#commands, this.#lookedAt, this.#speed] = [commands, began, measured];
    if (this.#timeline.length === 0) return;
    this.#extendReach(elapsed);

    let [earliest, latest, nearest] = [Infinity, -Infinity, Infinity];
    const window = this.#timeline.filter(({ start }) => start <= this.#reach);
    for (const timed of window) {
      const { sent, primitive, start, end } = timed;
      const speed = elapsed > RECENT_MS ? sent.timing.speed / 1000 : recentSpeed;
      // The counters are read one by one, so they may come from different cycles.
      const allowed = this.#corridor(timed) + HASTE * speed * (now - began + cycleMs);
      const tOf = (ms: number): number => Math.max(0, Math.min(1, (ms - start) / (end - start)));
      for (const t of approaches(primitive, commands, tOf(this.#earliest), tOf(this.#reach)).sort(
        (a, b) => a - b,
      )) {
        const off = distance(commands, pointAt(primitive, t));
        // Where the path passes one place twice, the first time counts.
        if (off < nearest - 0.25)
          [nearest, this.#place] = [off, { block: sent.block, primitive: timed.index, t }];
        if (off > allowed) continue;
        earliest = Math.min(earliest, start + t * (end - start));
        latest = Math.max(latest, start + t * (end - start));
      }
    }
    if (latest >= 0) return this.#advance(earliest, latest);
    const curve = window.find(({ sent }) => sent.block.move.shape.kind !== 'line');
    if (guard && curve) throw this.#fault(curve, nearest);
    this.#latest = this.#reach;
  }

  #extendReach(elapsed: number): void {
    this.#fastestOverride = Math.max(this.#fastestOverride, pathOverride(this.motors));
    let [haste, skip] = [1, 0];
    for (const { factor, start, sent } of this.#timeline) {
      haste = Math.max(haste, this.#fastestOverride / factor);
      if (start <= this.#latest)
        skip = Math.max(skip, (1000 * HASTE * sent.cut) / sent.timing.speed);
    }
    const reach = this.#latest + skip + HASTE * haste * (elapsed + 2 * cycleMs);
    this.#reach = Math.min(this.#total, reach);
  }

  #advance(earliest: number, latest: number): void {
    this.#earliest = Math.max(this.#earliest, earliest);
    this.#latest = Math.max(this.#latest, latest);
    while (this.#timeline.length > 1 && this.#timeline[0]!.end < this.#earliest)
      this.#timeline.shift();
  }

  #corridor({ sent, primitive }: TimedPrimitive): number {
    const tolerances = this.motors.map((motor) => motor.tolerancePulses(this.tolerance));
    const radius = primitive.kind === 'turn' ? primitive.radius : 0;
    return (
      Math.max(ROUNDING.pulses, Math.min(...tolerances)) +
      ROUNDING.share * radius +
      HASTE * sent.cut
    );
  }

  #fault({ sent }: TimedPrimitive, pulses: number): Fault {
    const { kind } = sent.block.move.shape;
    const off = +(pulses / this.motors[0]!.scale).toPrecision(2);
    return new Fault('off-path', `the card left the ${kind} by ${off}, so it was stopped.`, {
      suspects: SUSPECTS[kind],
    });
  }

  #now(): number {
    return this.motors[0]!.connection.clock.now();
  }
}
