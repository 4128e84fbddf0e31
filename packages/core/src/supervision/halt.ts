import { ErrorCode, MotionStage, OperatingMode, type CancelTimer } from '@pci-dmc/ffi';
import { DmcError } from '../calls/errors.js';
import type { Channel } from '../channel/channel.js';
import { attempt, messageOf } from '../connection/errors.js';
import { Fault, linkFault } from './faults.js';
import { halts } from './occupancy.js';

/** How long each way of stopping gets, beyond its ramp, before a harsher one is tried. */
export const STOP_MARGIN_MS = 1000;
/** In 0.1 rpm. A motor that holds still under its own drive never reads exactly 0. */
const STANDSTILL_SPEED = 10;

/** Seconds of ramp, or `now`. */
export type StopStyle = number | 'now';

export function isStill({ api, address, kind }: Channel): boolean {
  if (api.motionDone(address) !== MotionStage.Stopped) return false;
  const { mode } = api.motionStatus(address);
  const driveLed =
    kind === 'servo' && (mode === OperatingMode.Velocity || mode === OperatingMode.Torque);
  return !driveLed || Math.abs(api.getCurrentSpeedRpm(address)) <= STANDSTILL_SPEED;
}

/**
 * A stop in progress on one axis. It is sent at once, and watched until the axis stands. If a ramp
 * fails or takes too long, an emergency stop follows; if that does too, the servo is turned off.
 */
export class Halt {
  /** Never rejects: gives the fault if the stop could not be confirmed. */
  readonly finished: Promise<Fault | undefined>;
  #resolve!: (fault: Fault | undefined) => void;
  readonly #cancelTimer: CancelTimer;
  #emergency: 'no' | 'due' | 'sent' = 'no';
  #deadline = Infinity;
  #stillSince: number | undefined;
  readonly #errors: unknown[] = [];

  private constructor(private readonly channel: Channel) {
    this.finished = new Promise((resolve) => (this.#resolve = resolve));
    this.#cancelTimer = channel.connection.clock.every(channel.connection.pollMs, () =>
      this.poll(),
    );
  }

  static begin(channel: Channel, style: StopStyle): Halt {
    const halt = halts.get(channel) ?? new Halt(channel);
    halts.set(channel, halt);
    if (style === 'now') halt.#stopNow();
    else if (halt.#emergency === 'no') halt.#ramp(style);
    return halt;
  }

  poll(): void {
    if (this.#emergency === 'due') this.#stopNow();
    if (!attempt(() => this.#look(), this.#errors)) this.#errors.length = 1;
    if (
      halts.get(this.channel) !== this ||
      this.#stillSince !== undefined ||
      this.#now() < this.#deadline
    )
      return;
    if (this.#emergency === 'no') return this.#stopNow();
    const { api, address } = this.channel;
    const cut = attempt(() => api.ipoSetSvon(address, { on: false }));
    const [cause] = this.#errors;
    const outcome = cut ? 'so its servo was turned off' : 'and it may still be moving';
    const message = `the axis did not confirm its stop, ${outcome}. ${cause ? messageOf(cause) : ''}`;
    this.finish(new Fault('failed', message.trim(), { channel: this.channel, cause }));
  }

  finish(fault?: Fault): void {
    this.#cancelTimer();
    if (halts.get(this.channel) === this) halts.delete(this.channel);
    this.channel.connection.announceMotionEnd();
    this.#resolve(fault);
  }

  #now(): number {
    return this.channel.connection.clock.now();
  }

  #ramp(decelTime: number): void {
    try {
      this.channel.api.sdStop(this.channel.address, { decelTime });
    } catch (error) {
      if (!(error instanceof DmcError && error.code === ErrorCode.StopInProgress))
        return this.#stopNow();
    }
    const deadline = this.#now() + decelTime * 1000 + STOP_MARGIN_MS;
    this.#deadline = this.#deadline === Infinity ? deadline : Math.max(this.#deadline, deadline);
  }

  #stopNow(): void {
    if (this.#emergency === 'no') this.#deadline = this.#now() + STOP_MARGIN_MS;
    this.#emergency = attempt(() => this.channel.api.emgStop(this.channel.address), this.#errors)
      ? 'sent'
      : 'due';
  }

  #look(): void {
    const { channel } = this;
    const stillSince = this.#stillSince ?? this.#now();
    this.#stillSince = undefined;
    const link = channel.connection.linkOf(channel.address);
    if (link === 'lost') return this.finish(linkFault(channel));
    // Until a stop has been accepted, an idle axis may have a move that does not show yet.
    if (link !== 'up' || this.#emergency === 'due' || !isStill(channel)) return;
    const { targetReached, servoOn } = channel.api.motionStatus(channel.address);
    this.#stillSince = stillSince;
    // A jammed motor never settles, but it does stand.
    if (targetReached || !servoOn || this.#now() - stillSince >= STOP_MARGIN_MS) this.finish();
  }
}
