import type { AnalogOutputModule, SpindleSpeedSettings, System } from '@pci-dmc/core';

/** The analog output that S drives. */
export class SpindleSpeed {
  private constructor(
    private readonly module: AnalogOutputModule,
    private readonly settings: SpindleSpeedSettings,
  ) {}

  /** Turns the output on, at S0. */
  static async open(
    system: System,
    settings: SpindleSpeedSettings,
    signal: AbortSignal,
  ): Promise<SpindleSpeed> {
    const { card = system.cards[0]!.id, node, channel, range } = settings;
    const module = system.card(card).analogOutput(node);
    await module.configure(channel, { range, signal });
    return new SpindleSpeed(module, settings);
  }

  set(speed: number): void {
    const { channel, max } = this.settings;
    const span = this.module.span(channel);
    const zero = Math.max(span.min, 0);
    this.module.write(channel, zero + (span.max - zero) * (speed / max));
  }
}
