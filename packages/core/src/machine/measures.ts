/** What `rx`, `gcode` and `dmc` ask of an axis beyond its API. A host serves it, so they work on clients too. */
import type { Motor } from '../motor/motor.js';
import { checkMove } from '../moves/point-move.js';

/** @watcher */
export class AxisMeasures {
  constructor(private readonly motor: Motor) {}

  /** It rises with each stop of the axis, and with each pause that finds no motion to hold. */
  stopCount(): number {
    return this.motor.drive.stops;
  }

  checkMove(target: number, options: { velocity?: number; from?: number }): void {
    checkMove(this.motor, target, options);
  }

  /** Where the axis is commanded now, in pulses, and the units from there to a position. */
  wayTo(position: number, heading: number): { origin: number; distance: number } {
    const origin = this.motor.commandPulses();
    const { mapping } = this.motor;
    const here = mapping.units(origin);
    return { origin, distance: mapping.reaching(position, here, heading) - here };
  }

  /** Where the axis is, and the units that lie between there and an origin in pulses. */
  travelFrom(origin: number): { position: number; distance: number } {
    const pulses = this.motor.positionPulses();
    const { mapping } = this.motor;
    return {
      position: mapping.position(pulses),
      distance: mapping.distance((pulses - origin) | 0),
    };
  }
}
