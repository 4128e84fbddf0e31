import { HomeMethod, MotionStage, OperatingMode, type MotionStatus } from '@pci-dmc/ffi';
import { refuse, type Caller } from '../../calls/checks.js';
import type { WaitOptions } from '../../calls/options.js';
import { shortestRamp, shortestRampToRpm } from '../../channel/acceleration.js';
import type { Channel } from '../../channel/channel.js';
import type { Spot } from '../../channel/mapping.js';
import { DEFAULT_RAMP_SECONDS, overlay, type HomeSettings } from '../../channel/settings.js';
import { AxisState } from '../../channel/state.js';
import { attempt } from '../../connection/errors.js';
import { Fault } from '../../supervision/faults.js';
import type { Fence } from '../../supervision/fence.js';
import { STOP_MARGIN_MS } from '../../supervision/halt.js';
import type { Task } from '../../supervision/task.js';
import type { Reading } from '../../supervision/watch.js';
import { COUNTS_PER_RPM, OVERSHOOT } from '../drive-modes.js';
import { cardMethod, indexHeading, speedsOf, type Speeds } from './request.js';

/** The options of homing. What is left out comes from the axis's `homing` settings. */
export interface HomeOptions extends HomeSettings, WaitOptions {}

/** The way to the switch is unknown, so the time-out cannot come from a distance. */
const EXPECTED_MS = 150_000;
/** A motor that holds still under its drive shakes by a few rpm. */
const NOISE_RPM = 10;

function showsHome({ mode, homed }: MotionStatus): boolean {
  return mode === OperatingMode.Homing && homed;
}

/** Homes to 0 and then sets the counters, since the sign of the card's own offset is unknown. */
export class Homing implements Task {
  readonly action: string;
  readonly state = AxisState.Homing;
  readonly seeksLimits = true;
  readonly slowedBy = ['homeSpeedUnit'] as const;
  readonly channels: readonly Channel[];
  stopSeconds: number;
  shortestStopSeconds = 0;
  readonly #method: HomeMethod;
  readonly #home: Spot;
  readonly #speeds: Speeds;
  readonly #maxPulses: number;
  /** The bits of an earlier homing stand until this one shows. */
  #oldBits = false;
  #seenBusy = false;
  #seenMoving = false;
  #lastBusy = 0;
  #origin = 0;
  #counter = 0;
  #strayed = false;
  /** Where the counters stood before they were set aside. */
  #displaced: number | undefined;
  #limitsSuspended = false;

  constructor(
    call: Caller,
    private readonly channel: Channel,
    options: HomeOptions,
  ) {
    const settings = overlay<HomeSettings>(channel.settings.homing ?? {}, options);
    if (settings.method === undefined)
      refuse(call, 'method', undefined, "a HomeMethod, here or in the axis's homing settings");
    this.action = call.name;
    this.channels = [channel];
    this.stopSeconds = settings.accelTime ?? DEFAULT_RAMP_SECONDS;
    this.#method = settings.method;
    this.#home = channel.toSpot(call, 'position', settings.position ?? 0, channel.mapping.machine);
    this.#speeds = speedsOf(call, channel, settings);
    this.#maxPulses = (settings.maxDistance ?? Infinity) * channel.scale;
  }

  /** No limit holds here: the software limits mean nothing yet, and switches are what it seeks. */
  prepare([fence]: readonly Fence[]): void {
    const { channel } = this;
    this.#oldBits = showsHome(fence!.status);
    const least = channel.kind === 'servo' ? shortestRampToRpm : shortestRamp;
    this.shortestStopSeconds = least(channel, this.#speeds.fastest);
    this.stopSeconds = Math.max(this.stopSeconds, this.shortestStopSeconds);
  }

  start(): void {
    const { channel } = this;
    const { api, address, commands, softLimits } = channel;
    const { ratio, fastest, ...speeds } = this.#speeds;
    channel.homed = false;
    this.#limitsSuspended = softLimits !== undefined;
    if (softLimits) commands.setSoftLimits(undefined);
    if (this.#method === HomeMethod.CurrentPosition && this.#oldBits) this.#setCountersAside();
    this.#origin = this.#counter = channel.positionPulses() | 0;
    if (ratio !== undefined) api.setRm04piHomingRatio(address, { ratio });
    const method = cardMethod(channel, this.#method);
    api.setHomeConfig(address, { method, offset: 0, ...speeds, accelTime: this.stopSeconds });
    api.setHomeMove(address);
    this.#lastBusy = channel.connection.clock.now();
  }

  poll([reading]: readonly Reading[]): boolean {
    const { channel } = this;
    const { stage, status } = reading!;
    const { clock, assumptions } = channel.connection;
    const counter = channel.positionPulses() | 0;
    const moved = Math.abs((counter - this.#counter) | 0) > channel.tolerancePulses();
    if (moved) this.#counter = counter;
    this.#seenMoving ||= moved;
    this.#seenBusy ||= stage !== MotionStage.Stopped;
    this.#oldBits &&= showsHome(status);
    const atZero = Math.abs(counter) <= channel.tolerancePulses();
    if (stage !== MotionStage.Stopped || moved) {
      this.#lastBusy = clock.now();
      this.#checkSearch(atZero ? 0 : (counter - this.#origin) | 0);
      return false;
    }

    const idleMs = clock.now() - this.#lastBusy;
    const shown = this.#seenBusy || (!this.#oldBits && showsHome(status));
    if (!shown && idleMs < assumptions.busyFlagMs) return false;
    if (status.mode === OperatingMode.Homing && status.homingError) {
      throw new Fault(
        'homing-failed',
        "the drive found no home. Check that the method suits the axis's switches.",
      );
    }
    const found = (shown || this.#seenMoving) && showsHome(status);
    if (found && atZero && status.targetReached) return this.#finish();
    if (idleMs < STOP_MARGIN_MS + assumptions.targetReachedLagMs) return false;
    if (found && !atZero)
      throw new Fault('homing-failed', 'the drive reports home, but its counter is not 0.');
    throw new Fault('interrupted', 'homing was stopped from outside, or never began.', {
      suspects: found ? ['targetReachedLagMs'] : shown ? [] : ['busyFlagMs'],
    });
  }

  expectedMs(): number {
    return EXPECTED_MS;
  }

  cleanUp(failed: boolean): void {
    const { channel } = this;
    const { api, address, commands, softLimits } = channel;
    const pulses = this.#displaced;
    if (failed) attempt(() => api.escapeHomeMove(address));
    if (failed && pulses !== undefined) attempt(() => channel.setCounters({ pulses, fraction: 0 }));
    if (this.#limitsSuspended) commands.setSoftLimits(softLimits);
  }

  /** A homing that moves nothing could pass unseen. This way, the counters show that it ran. */
  #setCountersAside(): void {
    const { channel } = this;
    const aside = 2 * Math.ceil(channel.tolerancePulses()) + 2;
    const command = channel.commandPulses();
    if (Math.abs(command) >= aside) return;
    this.#displaced = command;
    channel.setCounters({ pulses: aside, fraction: 0 });
  }

  #checkSearch(travel: number): void {
    const fault = this.#searchFault(travel);
    // The counter jumps when home is found, which one look alone could take for travel.
    if (fault && this.#strayed) throw fault;
    this.#strayed = fault !== undefined;
  }

  #searchFault(travel: number): Fault | undefined {
    const { channel } = this;
    if (Math.abs(travel) > this.#maxPulses) {
      const most = this.#maxPulses / channel.scale;
      return new Fault(
        'homing-failed',
        `it found no home within its maxDistance of ${most}. Check the switch.`,
      );
    }
    if (travel * channel.mapping.sign * indexHeading(this.#method) < -channel.tolerancePulses()) {
      return new Fault('off-path', 'it sought the index pulse the wrong way.', {
        suspects: ['indexHoming'],
      });
    }
    if (channel.kind !== 'servo') return undefined;
    const rpm = Math.abs(channel.api.getCurrentSpeedRpm(channel.address)) / COUNTS_PER_RPM;
    if (rpm <= OVERSHOOT * this.#speeds.fastest + NOISE_RPM) return undefined;
    return new Fault('off-path', `the motor ran at ${rpm} rpm, far faster than it was asked to.`, {
      suspects: ['homeSpeedUnit'],
    });
  }

  #finish(): boolean {
    this.#displaced = undefined;
    this.channel.setCounters(this.#home);
    this.channel.homed = true;
    return true;
  }
}
