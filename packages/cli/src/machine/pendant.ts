import { MotionError, type Axis } from '@pci-dmc/core';
import { CommandError, ExitCode } from '../failures.js';
import { redrawMs } from '../terminal/progress.js';
import { describePosition, unitOf } from './axes.js';
import { HeldJog } from './held-jog.js';
import { untilAborted, type Session } from './session.js';

/** The keys of the first, second and third axis: negative, and then positive. */
export const KEYS = [
  { names: ['left', 'right'], label: 'Left/Right' },
  { names: ['down', 'up'], label: 'Down/Up' },
  { names: ['pagedown', 'pageup'], label: 'PgDn/PgUp' },
];
const FACTORS = new Map([
  ['+', 2],
  ['=', 2],
  ['-', 0.5],
]);

/** Jogs by keys. A terminal reports no release, so a key counts as held for as long as it repeats. */
export class Pendant {
  readonly #done = new AbortController();
  #fault: unknown;
  #note = '';
  #jog: HeldJog | undefined;
  #shown = '';

  constructor(
    private readonly session: Session,
    private readonly axes: readonly Axis[],
    private speeds: readonly number[],
  ) {}

  /** Ends when the axes stand. It rejects on a fault or at Ctrl-C. */
  async runUntil(quit: AbortSignal): Promise<void> {
    const { terminal, signal } = this.session;
    const cancel = this.axes[0]!.card.system.clock.every(redrawMs(terminal), () => this.#show());
    this.#show();
    await untilAborted(quit, signal, this.#done.signal);
    this.#done.abort();
    cancel();
    this.#jog?.release();
    await this.#jog?.ended.catch(() => undefined);
    signal.throwIfAborted();
    if (this.#fault) throw this.#fault;
  }

  press(key: string): void {
    if (this.#done.signal.aborted) return;
    const place = KEYS.findIndex(({ names }) => names.includes(key));
    const axis = this.axes[place];
    const velocity = axis && this.speeds[place]! * (KEYS[place]!.names[0] === key ? -1 : 1);
    const jog = this.#jog;
    if (jog?.held && jog.axis === axis && jog.velocity === velocity) return jog.renew();
    jog?.release();
    const factor = FACTORS.get(key);
    if (factor) this.#scaleSpeeds(factor);
    if (axis && velocity) void this.#run(axis, velocity);
  }

  #show(): void {
    try {
      const lines = this.axes.map((axis, i) => {
        const speed = `${this.speeds[i]} ${unitOf(axis.settings)}/s`;
        return `  ${KEYS[i]!.label.padEnd(10)}  ${describePosition(axis, axis.position, 10)}  at ${speed}`;
      });
      if (this.#note) lines.push(this.#note);
      if (lines.join() !== this.#shown) this.session.terminal.live(lines);
      this.#shown = lines.join();
    } catch (error) {
      this.#end(error);
    }
  }

  /** Never beyond an axis's own speed, unless it started there. */
  #scaleSpeeds(factor: number): void {
    this.speeds = this.speeds.map((speed, i) => {
      const { velocity, maxVelocity = Infinity } = this.axes[i]!.settings;
      return Math.min(speed * factor, Math.max(velocity ?? maxVelocity, speed));
    });
  }

  /** A key that is still down must not start again what a fault or another process has stopped. */
  async #run(axis: Axis, velocity: number): Promise<void> {
    this.#jog = new HeldJog(axis, velocity);
    try {
      if ((await this.#jog.ended) === 'stopped')
        throw new CommandError('The jog was stopped from elsewhere.', ExitCode.Failed);
      this.#note = '';
    } catch (error) {
      // From a limit, the way back stays open.
      if (error instanceof MotionError && error.reason.endsWith('-limit'))
        this.#note = error.message;
      else this.#end(error);
    }
  }

  #end(fault?: unknown): void {
    this.#fault ??= fault;
    this.#done.abort();
  }
}
