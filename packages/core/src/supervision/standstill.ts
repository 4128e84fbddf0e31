import { MotionStage } from '@pci-dmc/ffi';
import type { Caller } from '../calls/checks.js';
import type { Channel } from '../channel/channel.js';
import { StateError } from '../connection/errors.js';

/** Where the axes of a paused motion came to rest. */
export class Standstill {
  readonly #commands: readonly number[];
  readonly #positions: readonly number[];

  constructor(private readonly channels: readonly Channel[]) {
    this.#commands = channels.map((channel) => channel.commandPulses());
    this.#positions = channels.map((channel) => channel.positionPulses());
  }

  /** What is left of a path is only right from where it was left. */
  assertUnmoved(call: Caller): void {
    for (const [i, channel] of this.channels.entries()) {
      const busy = channel.api.motionDone(channel.address) !== MotionStage.Stopped;
      const [command, position] = [channel.commandPulses(), channel.positionPulses()];
      // The motor may have settled onto its command since.
      const off = Math.min(Math.abs(position - this.#positions[i]!), Math.abs(position - command));
      if (!busy && command === this.#commands[i] && off <= channel.tolerancePulses()) continue;
      const { mapping } = channel;
      throw new StateError(
        `${call.name}: ${channel.label} was moved during the pause, from ${mapping.position(this.#commands[i]!)} to ${mapping.position(position)}. The motion stays paused; stop it.`,
      );
    }
  }
}
