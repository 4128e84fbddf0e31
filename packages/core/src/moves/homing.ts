import {
  ASSUMED,
  MotionStage,
  OperatingMode,
  type HomeMethod,
  type MotionStatus,
} from '@pci-dmc/ffi';
import { refuse, type Caller } from '../calls/checks.js';
import { counts, type WaitOptions } from '../calls/options.js';
import type { Channel } from '../channel/channel.js';
import { DEFAULT_RAMP_SECONDS, overlay, type HomeSettings } from '../channel/settings.js';
import { AxisState } from '../channel/state.js';
import { attempt } from '../connection/errors.js';
import type { Task } from '../supervision/activity.js';
import { Fault } from '../supervision/faults.js';
import { STOP_MARGIN_MS } from '../supervision/halt.js';
import type { Reading } from '../supervision/watch.js';

/** The options of homing. What is left out comes from the axis's `homing` settings. */
export interface HomeOptions extends HomeSettings, WaitOptions {}

/** The way to the switch is unknown, so the time-out cannot come from a distance. */
const EXPECTED_MS = 150_000;
const U16_MAX = 0xffff;

interface Speeds {
  readonly lowSpeed: number;
  readonly highSpeed: number;
  readonly ratio?: number;
}

function speedsOf(call: Caller, channel: Channel, settings: HomeSettings): Speeds {
  const isServo = channel.kind === 'servo';
  const [own, foreign] = isServo ? (['Rpm', 'Velocity'] as const) : (['Velocity', 'Rpm'] as const);
  for (const phase of ['search', 'creep'] as const) {
    const value = settings[`${phase}${foreign}`];
    if (value !== undefined)
      refuse(call, `${phase}${foreign}`, value, `left out: this axis takes ${phase}${own}`);
  }
  if (isServo) {
    const count = (name: string, rpm: number): number =>
      counts(call, name, rpm, 1 / ASSUMED.homeSpeedUnit, 1, U16_MAX);
    return {
      highSpeed: count('searchRpm', settings.searchRpm ?? 100),
      lowSpeed: count('creepRpm', settings.creepRpm ?? 10),
    };
  }
  const { searchVelocity = 20_000 / channel.scale, creepVelocity = 1000 / channel.scale } =
    settings;
  const fastest = Math.max(
    channel.toPulseRate(call, 'searchVelocity', searchVelocity),
    channel.toPulseRate(call, 'creepVelocity', creepVelocity),
  );
  // The speeds have 16 bits, and the module multiplies them by the ratio.
  const ratio = Math.ceil(fastest / U16_MAX);
  const count = (name: string, velocity: number): number =>
    counts(call, name, velocity, channel.scale / ratio, 1, U16_MAX);
  return {
    ratio,
    highSpeed: count('searchVelocity', searchVelocity),
    lowSpeed: count('creepVelocity', creepVelocity),
  };
}

function isHomed({ mode, homed, targetReached }: MotionStatus): boolean {
  return mode === OperatingMode.Homing && homed && targetReached;
}

export class Homing implements Task {
  readonly action: string;
  readonly state = AxisState.Homing;
  readonly seeksLimits = true;
  readonly channels: readonly Channel[];
  readonly stopSeconds: number;
  readonly #method: HomeMethod;
  readonly #home: number;
  readonly #speeds: Speeds;
  #wasHomed = false;
  #seenBusy = false;
  #lastBusy = 0;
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
    this.#home = channel.toPulses(call, 'position', settings.position ?? 0);
    this.#speeds = speedsOf(call, channel, settings);
  }

  prepare([reading]: readonly Reading[]): void {
    this.#wasHomed = reading!.status.mode === OperatingMode.Homing && reading!.status.homed;
  }

  start(): void {
    const { api, address, commands, softLimits, connection } = this.channel;
    const { ratio, ...speeds } = this.#speeds;
    // Software limits mean nothing until the axis knows where it is.
    this.#limitsSuspended = softLimits !== undefined;
    if (softLimits) commands.setSoftLimits(undefined);
    if (ratio !== undefined) api.setRm04piHomingRatio(address, { ratio });
    const offset = this.#home * ASSUMED.homeOffsetSign;
    api.setHomeConfig(address, {
      method: this.#method,
      offset,
      ...speeds,
      accelTime: this.stopSeconds,
    });
    api.setHomeMove(address);
    this.#lastBusy = connection.clock.now();
  }

  poll([reading]: readonly Reading[]): boolean {
    const { channel } = this;
    const { stage, status } = reading!;
    const now = channel.connection.clock.now();
    if (stage !== MotionStage.Stopped) {
      this.#seenBusy = true;
      this.#lastBusy = now;
      return false;
    }
    // The bits of an earlier homing stand until this one shows.
    const begun = this.#seenBusy || (!this.#wasHomed && isHomed(status));
    if (!begun && now - this.#lastBusy < ASSUMED.busyFlagMs) return false;
    if (status.mode === OperatingMode.Homing && status.homingError) {
      throw new Fault(
        'homing-failed',
        "the drive found no home. Check that the method suits the axis's switches.",
      );
    }
    const offHome = Math.abs(channel.positionPulses() - this.#home) > channel.tolerancePulses;
    if (isHomed(status) && !offHome) return true;
    if (now - this.#lastBusy < STOP_MARGIN_MS) return false;
    if (!isHomed(status))
      throw new Fault('interrupted', 'homing was stopped from outside, or never began.');
    throw new Fault(
      'homing-failed',
      `the drive reports home, but the position is not ${this.#home / channel.scale}.`,
    );
  }

  expectedMs(): number {
    return EXPECTED_MS;
  }

  cleanUp(failed: boolean): void {
    const { api, address, commands, softLimits } = this.channel;
    if (failed) attempt(() => api.escapeHomeMove(address));
    if (this.#limitsSuspended) commands.setSoftLimits(softLimits);
  }
}
