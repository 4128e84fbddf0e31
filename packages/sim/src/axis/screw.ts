import type { AxisPlan } from '../rig/plan.js';

/** The screw between a motor and its load, with slack and errors of pitch. All is in pulses. */
export class Screw {
  private readonly backlash: number;
  private readonly errors: AxisPlan['screwErrors'];
  /** At power-on, the slack is taken up in the motor's positive direction. */
  private nut: number;

  constructor({ position, backlash, screwErrors }: AxisPlan) {
    this.nut = position;
    this.backlash = backlash;
    this.errors = screwErrors;
  }

  get loadPosition(): number {
    const { nut, errors } = this;
    const next = errors.findIndex(([position]) => position > nut);
    if (next <= 0) return nut + (errors.at(next)?.[1] ?? 0);
    const [[from, first], [to, second]] = [errors[next - 1]!, errors[next]!];
    return nut + first + ((second - first) * (nut - from)) / (to - from);
  }

  /** Simulates one cycle: the motor pushes the nut only from either end of the slack. */
  follow({ position }: { readonly position: number }): void {
    if (this.nut < position) this.nut = position;
    else if (this.nut > position + this.backlash) this.nut = position + this.backlash;
  }
}
