import { CONSTANTS, ErrorCode } from '@pci-dmc/ffi';
import { DmcError } from '../../calls/errors.js';
import type { Motor } from '../../motor/motor.js';
import type { Point } from '../../planning/vectors.js';
import { Arrival, type ArrivalState } from '../../supervision/arrival.js';
import type { Reading } from '../../cycle/readings.js';
import { durationMs, type FullProfile } from '../profile.js';
import { cutOf, keepsAcceleration, type Timed } from './overlap.js';
import { sendMove } from './send.js';
import { pathOverride } from '../../supervision/path-run.js';
import { type MoveBlock } from './blocks.js';
import { timingOf } from './timing.js';
import { Tracker, type Sent } from './tracker.js';

/** The percent by which moves overlap; `judged` overlaps only those that then keep the tolerance. */
export type Blend = number | 'judged';

/** Hands moves to the card's buffer, from one standstill on, and knows how far it has come. */
export class MoveBuffer {
  readonly tracker: Tracker;
  /** Sent, and not finished as far as the buffer's length tells. */
  readonly inFlight: Sent[] = [];
  shortestStopSeconds = 0;
  readonly #arrival: Arrival;
  #room: number = CONSTANTS.motionBufferSize;
  /** It must wait for a standstill. */
  #held: MoveBlock | undefined;

  constructor(
    private readonly motors: readonly Motor[],
    commands: Point,
    private readonly profile: FullProfile,
    private readonly tolerance: number | undefined,
    private readonly blend: Blend,
  ) {
    this.tracker = new Tracker(motors, commands, tolerance);
    this.#arrival = new Arrival(motors, commands, tolerance);
  }

  poll(readings: readonly Reading[]): ArrivalState {
    const { inFlight, tracker } = this;
    const state = this.#arrival.check(readings, tracker);
    // Idle and short of the target may be a stop from outside, after which nothing more may be sent.
    this.#room = 0;
    if (state === 'pending') return state;
    const waiting = state === 'moving' ? this.motors[0]!.commands.bufferLength() : 0;
    inFlight.splice(0, Math.max(0, inFlight.length - (state === 'moving' ? waiting + 1 : 0)));
    if (state === 'moving') tracker.noteWaiting(waiting);
    else tracker.clear();
    this.#room = CONSTANTS.motionBufferSize - waiting;
    return state;
  }

  /** Tells whether the card has taken the move. */
  offer(block: MoveBlock): boolean {
    const last = this.inFlight.at(-1);
    if (this.#room <= 0 || (last && this.#held === block)) return false;
    // How the card queues moves that lead with different axes is not known, so those run alone.
    if (last && (last.block.exactStop || last.block.move.order || block.move.order)) return false;
    const sent = { ...this.#timed(block), at: this.motors[0]!.connection.clock.now(), cut: 0 };
    if (last && !this.#join(last, sent)) {
      this.#held = block;
      return false;
    }
    try {
      sendMove(this.motors, block.move, sent.timing.ramp, this.profile.curve);
    } catch (error) {
      if (error instanceof DmcError && error.code === ErrorCode.BufferFull) return false;
      throw error;
    }
    this.#room--;
    this.#arrival.expect(block.move.end, block.move.roundedByCard);
    this.tracker.add(sent, pathOverride(this.motors));
    this.inFlight.push(sent);
    this.shortestStopSeconds = Math.max(
      ...this.tracker.open.map(({ timing }) => timing.shortestRamp),
    );
    return true;
  }

  /** Tells whether the moves that the card has keep their limits at the present feed override. */
  retime(): boolean {
    const { open } = this.tracker;
    const timings = open.map(({ block }) => this.#timed(block).timing);
    const same = open.every(({ timing: { ramp } }, i) => {
      const needed = timings[i]!.ramp;
      const gentle = ramp.accelTime >= needed.accelTime && ramp.decelTime >= needed.decelTime;
      return gentle && ramp.maxVelocity <= needed.maxVelocity;
    });
    if (!same) return false;
    // Until the change is through, the axes may run at either speed.
    for (const [i, sent] of open.entries())
      if (timings[i]!.speed > sent.timing.speed)
        sent.timing = { ...timings[i]!, ramp: sent.timing.ramp };
    this.shortestStopSeconds = Math.max(0, ...open.map(({ timing }) => timing.shortestRamp));
    return open.every((sent, i) => i === 0 || this.#join(open[i - 1]!, sent));
  }

  expectedMs(): number {
    // With blending, the move before the running one may not have ended.
    return this.inFlight
      .slice(0, 2)
      .reduce((sum, { block, timing }) => sum + durationMs(block.pulses, timing.ramp), 0);
  }

  #timed(block: MoveBlock): Timed {
    const { motors, blend } = this;
    // Where an overlap was asked for, each of the two moves may take half of an axis's acceleration.
    const budget = blend === 0 || blend === 'judged' ? 1 : 0.5;
    return {
      block,
      timing: timingOf(motors, block, this.profile, pathOverride(motors), budget),
    };
  }

  /** Tells whether two moves may overlap, and notes how far they then cut the path. */
  #join(before: Sent, after: Sent): boolean {
    const { motors, blend } = this;
    if (blend === 0) return true;
    const cut = cutOf(motors, before, after, blend === 'judged' ? 100 : blend);
    if (blend === 'judged') {
      const tolerances = motors.map((motor) => motor.tolerancePulses(this.tolerance) / motor.scale);
      if (cut.units > Math.min(...tolerances) + 1e-9 || !keepsAcceleration(before, after))
        return false;
    }
    for (const sent of [before, after]) sent.cut = Math.max(sent.cut, cut.pulses);
    return true;
  }
}
