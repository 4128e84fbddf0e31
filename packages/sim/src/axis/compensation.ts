import { Profile } from '../trajectory/profile.js';
import { PitchTables } from './pitch-table.js';

/** The pulses of slack, and the cycles in which their take-up speeds up, runs on and slows down. */
export interface Backlash {
  readonly pulses: number;
  readonly cycles: readonly [number, number, number];
}

/** What the card adds to an axis's command on its way to the motor: pitch and backlash. */
export class Compensation {
  readonly pitch = new PitchTables();
  backlash: Backlash = { pulses: 0, cycles: [0, 0, 0] };
  private backlashEnabled = false;
  /** The side on which the slack is taken up; 0 until the axis has moved. */
  private side = 0;
  private forPitch = 0;
  private forSlack: number;
  private slackGoal: number;
  private takeUp: { readonly from: number; readonly profile: Profile } | undefined;

  /** `standing` is what has been added so far. It stays, so that the motor does not move. */
  constructor(standing: number) {
    this.forSlack = this.slackGoal = standing;
  }

  get takingUp(): boolean {
    return this.takeUp !== undefined;
  }

  enableBacklash(enabled: boolean): void {
    if (enabled !== this.backlashEnabled) this.side = 0;
    this.backlashEnabled = enabled;
  }

  /** Simulates a cycle in which the command moved in a direction, or 0. Gives the pulses to add. */
  step(command: number, direction: number): number {
    if (direction !== 0) {
      this.forPitch = this.pitch.correctionAt(command, direction);
      if (this.backlashEnabled && direction === -this.side) this.reverse(direction);
      this.side = direction;
    }
    if (this.takeUp) {
      const { from, profile } = this.takeUp;
      profile.time++;
      profile.seek();
      this.forSlack = profile.phase ? from + Math.round(profile.distance) : this.slackGoal;
      if (!profile.phase) this.takeUp = undefined;
    }
    return this.forPitch + this.forSlack;
  }

  /** The motor has lost power. The rest of a take-up is added to the next. */
  interrupt(): void {
    this.takeUp = undefined;
  }

  private reverse(direction: number): void {
    const [up, steady, down] = this.backlash.cycles;
    this.slackGoal += direction * this.backlash.pulses;
    const top = (this.slackGoal - this.forSlack) / (up / 2 + steady + down / 2);
    // This profile counts in cycles.
    const profile = new Profile([
      { seconds: up, from: 0, to: top, sCurve: false },
      { seconds: steady, from: top, to: top, sCurve: false },
      { seconds: down, from: top, to: 0, sCurve: false },
    ]);
    this.takeUp = { from: this.forSlack, profile };
  }
}
