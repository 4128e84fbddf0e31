import { HomeMethod, MotionStage, OperatingMode, type MotionStatus } from '@pci-dmc/ffi';
import { refuse, type Caller } from '../../calls/checks.js';
import type { WaitOptions } from '../../calls/options.js';
import { shortestRamp, shortestRampToRpm } from '../../motor/acceleration.js';
import type { Motor } from '../../motor/motor.js';
import type { Spot } from '../../motor/mapping.js';
import { DEFAULT_RAMP_SECONDS, overlay, type HomeSettings } from '../../motor/settings.js';
import { AxisState } from '../../motor/state.js';
import { attemptEach } from '../../connection/errors.js';
import { currentActor } from '../../connection/events.js';
import { Fault, tableSuspects } from '../../supervision/faults.js';
import type { LimitCheck } from '../../supervision/limit-check.js';
import { STOP_MARGIN_MS } from '../../supervision/halt.js';
import type { Task } from '../../supervision/task.js';
import type { Reading } from '../../cycle/readings.js';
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
  readonly slowedBy = ['homeSpeedUnit'] as const;
  readonly motors: readonly Motor[];
  readonly #accelTime: number;
  #shortestRamp = 0;
  readonly #by = currentActor();
  readonly #method: HomeMethod;
  readonly #position: number;
  readonly #speeds: Speeds;
  readonly #maxPulses: number;
  /** The bits of an earlier homing stand until this one shows. */
  #oldBits = false;
  #prepared = false;
  #seenBusy = false;
  #seenMoving = false;
  #lastBusy = 0;
  #origin = 0;
  #counter = 0;
  /** The counter at the last poll, and its step since the one before. */
  #last = { counter: 0, step: 0 };
  #strayed = false;
  /** Where the counters stood before they were set aside. */
  #displaced: number | undefined;

  constructor(
    call: Caller,
    private readonly motor: Motor,
    options: HomeOptions,
  ) {
    const settings = overlay<HomeSettings>(motor.settings.homing ?? {}, options);
    if (settings.method === undefined)
      refuse(call, 'method', undefined, "a HomeMethod, here or in the axis's homing settings");
    this.action = call.name;
    this.motors = [motor];
    this.#accelTime = settings.accelTime ?? DEFAULT_RAMP_SECONDS;
    this.#method = settings.method;
    this.#position = settings.position ?? 0;
    motor.toSpot(call, 'position', this.#position, motor.mapping.machine);
    this.#speeds = speedsOf(call, motor, settings);
    this.#maxPulses = (settings.maxDistance ?? Infinity) * motor.scale;
  }

  stopSeconds(asked = this.#accelTime): number {
    return Math.max(asked, this.#shortestRamp);
  }

  /** No limit holds here: the software limits mean nothing yet, and switches are what it seeks. */
  check(): void {
    const { motor } = this;
    const least = motor.kind === 'servo' ? shortestRampToRpm : shortestRamp;
    this.#shortestRamp = least(motor, this.#speeds.fastest);
  }

  start([limit]: readonly LimitCheck[]): void {
    this.prepare(limit!);
    this.setOff();
  }

  prepare(limit: LimitCheck): void {
    const { motor } = this;
    const { api, address, drive } = motor;
    const { ratio, fastest, ...speeds } = this.#speeds;
    this.#oldBits = showsHome(limit.status);
    drive.monitor.homedIn = undefined;
    if (this.#method === HomeMethod.CurrentPosition && this.#oldBits) this.#setCountersAside();
    this.#origin = this.#counter = motor.positionPulses() | 0;
    this.#last.counter = this.#counter;
    drive.homing = this.#prepared = true;
    if (ratio !== undefined) api.setRm04piHomingRatio(address, { ratio });
    const method = cardMethod(motor, this.#method);
    api.setHomeConfig(address, { method, offset: 0, ...speeds, accelTime: this.stopSeconds() });
  }

  setOff(): void {
    const { api, address, connection } = this.motor;
    api.setHomeMove(address);
    this.#lastBusy = connection.clock.now();
  }

  poll([reading]: readonly Reading[]): boolean {
    if (!this.search(reading!)) return false;
    this.setCounters();
    return this.declareHomed();
  }

  /** Tells whether the drive has found home. */
  search(reading: Reading): boolean {
    const { motor } = this;
    const { stage, status } = reading;
    const { clock, assumptions } = motor.connection;
    const counter = motor.positionPulses(reading) | 0;
    this.#follow(counter);
    const moved = Math.abs((counter - this.#counter) | 0) > motor.tolerancePulses();
    if (moved) this.#counter = counter;
    this.#seenMoving ||= moved;
    this.#seenBusy ||= stage !== MotionStage.Stopped;
    this.#oldBits &&= showsHome(status);
    const atZero = Math.abs(counter) <= motor.tolerancePulses();
    if (stage !== MotionStage.Stopped || moved) {
      this.#lastBusy = clock.now();
      this.#checkSearch(reading, atZero ? 0 : (counter - this.#origin) | 0);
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
    if (found && atZero && status.targetReached) return true;
    if (idleMs < STOP_MARGIN_MS + assumptions.targetReachedLagMs) return false;
    if (found && !atZero)
      throw new Fault('homing-failed', 'the drive reports home, but its counter is not 0.');
    throw new Fault('interrupted', 'homing was stopped from outside, or never began.', {
      suspects: found ? ['targetReachedLagMs'] : shown ? tableSuspects(motor) : ['busyFlagMs'],
    });
  }

  expectedMs(): number {
    return EXPECTED_MS;
  }

  cleanUp(failed: boolean): void {
    const { motor } = this;
    const pulses = this.#displaced;
    // One that was refused must leave the flag to the homing that runs.
    if (this.#prepared) motor.drive.homing = false;
    const steps = [
      () => motor.api.escapeHomeMove(motor.address),
      () => pulses !== undefined && motor.setCounters({ pulses, fraction: 0 }),
    ];
    if (failed) attemptEach(steps, (step) => step());
  }

  /** A homing that moves nothing could pass unseen. This way, the counters show that it ran. */
  #setCountersAside(): void {
    const { motor } = this;
    const aside = 2 * Math.ceil(motor.tolerancePulses()) + 2;
    const command = motor.commandPulses();
    if (Math.abs(command) >= aside) return;
    this.#displaced = command;
    motor.setCounters({ pulses: aside, fraction: 0 });
  }

  #checkSearch(reading: Reading, travel: number): void {
    const fault = this.#searchFault(reading, travel);
    // The counter jumps when home is found, which one look alone could take for travel.
    if (fault && this.#strayed) throw fault;
    this.#strayed = fault !== undefined;
  }

  #searchFault(reading: Reading, travel: number): Fault | undefined {
    const { motor } = this;
    if (Math.abs(travel) > this.#maxPulses) {
      const most = this.#maxPulses / motor.scale;
      return new Fault(
        'homing-failed',
        `it found no home within its maxDistance of ${most}. Check the switch.`,
      );
    }
    if (travel * motor.mapping.sign * indexHeading(this.#method) < -motor.tolerancePulses()) {
      return new Fault('off-path', 'it sought the index pulse the wrong way.', {
        suspects: ['indexHoming'],
      });
    }
    if (motor.kind !== 'servo') return undefined;
    const rpm = Math.abs(reading.value('rpm')) / COUNTS_PER_RPM;
    if (rpm <= OVERSHOOT * this.#speeds.fastest + NOISE_RPM) return undefined;
    return new Fault('off-path', `the motor ran at ${rpm} rpm, far faster than it was asked to.`, {
      suspects: ['homeSpeedUnit'],
    });
  }

  /** At home the counter jumps to 0, which a screw or a gantry must not take for travel. */
  #follow(counter: number): void {
    const { drive } = this.motor;
    const step = (counter - this.#last.counter) | 0;
    const usual = Math.abs(this.#last.step) + this.motor.tolerancePulses();
    const jumped = Math.abs(counter) <= usual && Math.abs(step - this.#last.step) > usual;
    if (jumped) drive.relabel(step);
    drive.followScrew(counter);
    this.#last = { counter, step: jumped ? 0 : step };
  }

  /** Makes the place where the axis stands its home position. */
  setCounters(): Spot {
    const { motor } = this;
    const home = motor.mapping.machine.spotHere(this.#position);
    this.#displaced = undefined;
    motor.setCounters(home);
    return home;
  }

  declareHomed(): true {
    const { motor } = this;
    motor.drive.monitor.homedIn = motor.frame;
    const axis = motor.drive.name;
    motor.connection.events.emit('homed', `${axis} was homed.`, { axis, by: this.#by });
    return true;
  }
}
