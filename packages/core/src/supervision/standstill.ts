import { MotionStage } from '@pci-dmc/ffi';
import type { Caller } from '../calls/checks.js';
import type { Motor } from '../motor/motor.js';
import { StateError } from '../connection/errors.js';

/** Where the axes of a paused motion came to rest. */
export class Standstill {
  readonly #commands: readonly number[];
  readonly #positions: readonly number[];

  constructor(private readonly motors: readonly Motor[]) {
    this.#commands = motors.map((motor) => motor.commandPulses());
    this.#positions = motors.map((motor) => motor.positionPulses());
  }

  /** What is left of a path is only right from where it was left. */
  assertUnmoved(call: Caller): void {
    for (const [i, motor] of this.motors.entries()) {
      const busy = motor.api.motionDone(motor.address) !== MotionStage.Stopped;
      const [command, position] = [motor.commandPulses(), motor.positionPulses()];
      // The motor may have settled onto its command since.
      const off = Math.min(Math.abs(position - this.#positions[i]!), Math.abs(position - command));
      if (!busy && command === this.#commands[i] && off <= motor.tolerancePulses()) continue;
      const { mapping } = motor;
      throw new StateError(
        `${call.name}: ${motor.label} was moved during the pause, from ${mapping.position(this.#commands[i]!)} to ${mapping.position(position)}. The motion stays paused; stop it.`,
      );
    }
  }
}
