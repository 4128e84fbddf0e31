import type { MotionStatus } from '@pci-dmc/ffi';
import type { ScrewState } from './screw.js';
import type { AxisSettings } from './settings.js';

/** A place in whole pulses, with the fraction that the card cannot hold. */
export interface Spot {
  readonly pulses: number;
  readonly fraction: number;
}

/** A modulo axis gets a new anchor once it is this far from the old one. */
export const ANCHOR_RANGE = 2 ** 29;

/**
 * The one mapping between a user's units and the card's pulses. It never changes: the motor gets
 * a new one. A `counter` has 32 bits and wraps. `pulses` are the same, except on a modulo axis,
 * where they go on counting; so do its `units`, and only a `position` lies within one turn.
 */
export class Mapping {
  readonly scale: number;
  /** -1 on a reversed axis. */
  readonly sign: 1 | -1;
  readonly modulo: number | undefined;

  constructor(
    private readonly settings: AxisSettings,
    readonly workOffset = 0,
    /** Pulses near which a modulo axis is, which tell how often its counters have wrapped. */
    readonly anchor = 0,
    /** With it, units are the load's, and pulses are still the motor's. */
    readonly screw?: ScrewState,
  ) {
    this.scale = settings.pulsesPerUnit ?? 1;
    this.sign = settings.reversed ? -1 : 1;
    this.modulo = settings.modulo;
  }

  /** The same axis with no work offset. */
  get machine(): Mapping {
    return new Mapping(this.settings, 0, this.anchor, this.screw);
  }

  /** The same axis on a perfect screw, whose pulses are the load's. */
  get ideal(): Mapping {
    return new Mapping(this.settings, this.workOffset, this.anchor);
  }

  /** A mapping that holds within 2^31 pulses of these. */
  near(pulses: number): Mapping {
    if (this.modulo === undefined || Math.abs(pulses - this.anchor) < ANCHOR_RANGE) return this;
    return new Mapping(this.settings, this.workOffset, pulses, this.screw);
  }

  unwrap(counter: number): number {
    return this.modulo === undefined ? counter : this.anchor + ((counter - this.anchor) | 0);
  }

  /** What a counter reads to the user. */
  position(counter: number): number {
    const { modulo, scale } = this;
    if (modulo === undefined) return this.units(counter);
    const within =
      (this.sign * this.#loadAt(this.unwrap(counter)) - this.workOffset * scale) % (modulo * scale);
    return ((within < 0 ? within + modulo * scale : within + 0) / scale) % modulo;
  }

  units(pulses: number): number {
    // Adding 0 turns -0 into 0, here and below.
    return (this.sign * this.#loadAt(pulses) - this.workOffset * this.scale) / this.scale + 0;
  }

  /** Also converts speeds. */
  distance(pulses: number): number {
    return (this.sign * pulses) / this.scale + 0;
  }

  followingError(command: number, position: number): number {
    return this.distance((command - position) | 0);
  }

  /** With its fraction. With backlash, it is for a move that goes straight there. */
  exactPulses(units: number): number {
    return this.motorAt(this.#exactNut(units));
  }

  /** Where the motor is when the load passes a position, with the card's `heading`. */
  pulsesHeading(units: number, heading: number): number {
    const load = this.#exactLoad(units);
    return this.#round(this.screw?.screw.motorFor(load, heading) ?? load);
  }

  /** What the counters must read for the load to be at a position, with nothing moving. */
  spotHere(units: number): Spot {
    return this.#split(0, this.#exactNut(units) - (this.screw?.gap ?? 0));
  }

  /** The nut is the motor without its backlash. */
  nutPulses(units: number): number {
    return this.#round(this.#exactNut(units));
  }

  nutAt(pulses: number): number {
    return this.screw?.nutAt(pulses) ?? pulses;
  }

  motorAt(nut: number): number {
    return this.screw?.motorAt(nut) ?? nut;
  }

  pulses(units: number): number {
    return this.#round(this.exactPulses(units));
  }

  spot(units: number): Spot {
    return this.#split(0, this.exactPulses(units));
  }

  /** Adds to the fraction alone, so that the sum is as exact after years of turning as at first. */
  shifted({ pulses, fraction }: Spot, distance: number): Spot {
    if (this.screw) return this.spot(this.units(pulses + fraction) + distance);
    return this.#split(pulses, fraction + this.sign * distance * this.scale);
  }

  /**
   * The units at which a modulo axis reads `position`, going from `units` the short way or, with a
   * `heading` of 1 or -1, that way. On any other axis, that is `position` itself.
   */
  reaching(position: number, units: number, heading = 0): number {
    const { modulo } = this;
    if (modulo === undefined) return position;
    const turns = (units - position) / modulo;
    // Within half a pulse the axis is there already, and must not go all the way round.
    const there = Math.abs(turns - Math.round(turns)) * modulo * this.scale <= 0.5;
    const round = there || heading === 0 ? Math.round : heading > 0 ? Math.ceil : Math.floor;
    return position + modulo * round(turns);
  }

  /** Names the limit switches as the user does. `raw` stays the card's word. */
  status<T extends Pick<MotionStatus, 'positiveLimit' | 'negativeLimit'>>(status: T): T {
    if (this.sign > 0) return status;
    return { ...status, positiveLimit: status.negativeLimit, negativeLimit: status.positiveLimit };
  }

  #loadAt(pulses: number): number {
    return this.screw?.screw.loadAt(this.screw.nutAt(pulses)) ?? pulses;
  }

  #exactLoad(units: number): number {
    return this.sign * (units * this.scale + this.workOffset * this.scale);
  }

  #exactNut(units: number): number {
    const load = this.#exactLoad(units);
    return this.screw?.screw.nutFor(load) ?? load;
  }

  /** Halves round the same way in units, so that a reversed axis mirrors a plain one exactly. */
  #round(pulses: number): number {
    return this.sign * Math.round(this.sign * pulses) + 0;
  }

  #split(base: number, more: number): Spot {
    const whole = this.#round(more);
    return { pulses: base + whole, fraction: more - whole };
  }
}
