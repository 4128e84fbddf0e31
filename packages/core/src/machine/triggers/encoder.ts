/** The card's encoder input that an axis is wired to. */
import { CompareSource, PulseInputMode } from '@pci-dmc/ffi';
import type { CompareSettings } from '../../motor/compare-settings.js';
import type { Motor } from '../../motor/motor.js';

export class CompareEncoder {
  /** Counts in one of the motor's pulses. */
  readonly ratio: number;
  /** The pulses at a count of 0. */
  #origin = 0;

  constructor(
    readonly motor: Motor,
    readonly settings: CompareSettings,
  ) {
    this.ratio = (settings.countsPerUnit ?? motor.scale) / motor.scale;
  }

  get name(): string {
    return CompareSource[this.settings.encoder];
  }

  countAt(pulses: number): number {
    return Math.round((pulses - this.#origin) * this.ratio) + 0;
  }

  read(): number {
    const { api, address } = this.motor;
    return api.getCompareChannelPosition(
      { card: address.card },
      { encoder: this.settings.encoder },
    );
  }

  /** Sets the counter to where the axis is. The axis must stand, since its position is a cycle old. */
  align(): void {
    const { motor, settings } = this;
    const { encoder, reversed = false } = settings;
    const card = { card: motor.address.card };
    motor.connection.assertLinked(motor.address);
    const pulses = motor.positionPulses();
    // The pulses of a rotary axis have no end, and the counter has 32 bits.
    this.#origin = motor.mapping.modulo === undefined ? 0 : pulses;
    motor.api.setCompareIpulserMode(card, { mode: PulseInputMode.Quadrature });
    motor.api.setCompareChannelDirection(card, { encoder, inverted: reversed });
    motor.api.setCompareChannelPosition(card, { encoder, position: this.countAt(pulses) | 0 });
  }
}
