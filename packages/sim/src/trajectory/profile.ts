/** One stretch of a speed profile. Speeds are signed, in pulses per second. */
export interface Phase {
  readonly seconds: number;
  readonly from: number;
  readonly to: number;
  readonly sCurve: boolean;
}

export const gainsSpeed = (phase: Phase): boolean => Math.abs(phase.to) > Math.abs(phase.from);

// An S-curve is two parabolas. It is symmetric, so it covers the distance of the straight ramp.
const sSpeed = (u: number): number => (u < 0.5 ? 2 * u * u : 1 - 2 * (1 - u) * (1 - u));
const sDistance = (u: number): number =>
  u < 0.5 ? (2 * u * u * u) / 3 : u - 0.5 + (2 * (1 - u) * (1 - u) * (1 - u)) / 3;

/** Distance and speed over time. `seek` works on fields alone, so it allocates nothing. */
export class Profile {
  readonly phases: readonly Phase[];
  /** Seconds; infinite for a velocity move or a feed hold. */
  readonly duration: number;
  /** Seconds since its start. It may only grow; `seek` then works the rest out. */
  time = 0;
  distance = 0;
  speed = 0;
  /** The phase that the last `seek` fell in; undefined once the profile is over. */
  phase: Phase | undefined;
  private index = 0;
  private phaseStart = 0;
  private covered = 0;

  constructor(phases: readonly Phase[]) {
    this.phases = phases.filter((phase) => phase.seconds > 0);
    this.duration = this.phases.reduce((sum, phase) => sum + phase.seconds, 0);
    this.seek();
  }

  /** True in a last phase that slows down. */
  get braking(): boolean {
    const { phase } = this;
    return phase !== undefined && this.index === this.phases.length - 1 && phase.to < phase.from;
  }

  seek(): void {
    const seconds = this.time;
    let phase = this.phases[this.index];
    while (phase && seconds >= this.phaseStart + phase.seconds) {
      this.phaseStart += phase.seconds;
      this.covered += ((phase.from + phase.to) / 2) * phase.seconds;
      phase = this.phases[++this.index];
    }
    this.phase = phase;
    if (!phase) {
      this.distance = this.covered;
      this.speed = 0;
      return;
    }
    const elapsed = seconds - this.phaseStart;
    const change = phase.to - phase.from;
    this.distance = this.covered + phase.from * elapsed;
    this.speed = phase.from;
    if (change === 0) return;
    const u = elapsed / phase.seconds;
    this.distance += change * phase.seconds * (phase.sCurve ? sDistance(u) : (u * u) / 2);
    this.speed += change * (phase.sCurve ? sSpeed(u) : u);
  }
}
