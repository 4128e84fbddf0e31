/** What a check works with. All its waiting goes through here, so no move is ever unwatched. */
import type { Api, Card } from '@pci-dmc/core';
import { MotionStage, type Address, type Clock } from '@pci-dmc/ffi';
import { Inconclusive, type Finding } from './finding.js';
import { RPM, type Motor, type Reading } from './motor.js';
import type { Steps } from './pace.js';

export interface Check {
  /** How many motors it moves. */
  readonly motors: 0 | 1 | 2 | 3;
  measure(bench: Bench): Finding | Steps<Finding>;
}

/** Checks by the ID of their assumption. */
export type Checks = Readonly<Record<string, Check>>;

/** The first motor's reading, and the command counters of all that the check moves. */
export interface Sample extends Reading {
  readonly ms: number;
  readonly stage: MotionStage;
  readonly commands: readonly number[];
}

export interface Ramp {
  readonly startVelocity: number;
  readonly maxVelocity: number;
  readonly accelTime: number;
  readonly decelTime: number;
}

/** Short enough to leave most of a move at its top speed. */
export const RAMP_SECONDS = 0.02;
const PATIENCE_MS = 5000;
const LINK_CHECK_CYCLES = 20;

export class Bench {
  readonly api: Api;
  readonly clock: Clock;
  /** How late a move can show, as far as has been seen. */
  lateMs = 0;
  /** False while the motors are being stopped, which nothing may cut short. */
  guarded = true;
  /** The motors of the running check. */
  motors: readonly Motor[] = [];
  /** All that was read during the running check. */
  samples: Sample[] = [];
  #turn = Infinity;

  constructor(
    readonly card: Card,
    private readonly signal: AbortSignal,
  ) {
    this.api = card.system.api;
    this.clock = card.system.clock;
  }

  get motor(): Motor {
    return this.motors[0]!;
  }

  /** The first motor's address. */
  get at(): Required<Address> {
    return this.motor.address;
  }

  get pair(): [Address, Address] {
    return [this.at, this.motors[1]!.address];
  }

  get last(): Sample {
    return this.samples.at(-1)!;
  }

  /** The top speed of any move, in pulses a second. */
  get speed(): number {
    return Math.floor((this.#turn * RPM) / 60);
  }

  use(motors: readonly Motor[]): void {
    this.motors = motors;
    this.samples = [];
    this.#turn = Math.min(...motors.map(({ turn }) => turn));
    if (motors.length > 0) this.#sample();
  }

  /** So many turns of the motor that has the longest pulses. */
  pulses(turns: number): number {
    return Math.round(turns * this.#turn);
  }

  /** A speed profile at a share of the top speed. One of 0 seconds is at speed throughout. */
  ramp(seconds = RAMP_SECONDS, share = 1): Ramp {
    const maxVelocity = Math.round(this.speed * share);
    const time = seconds || RAMP_SECONDS;
    return {
      startVelocity: seconds ? 0 : maxVelocity,
      maxVelocity,
      accelTime: time,
      decelTime: time,
    };
  }

  /** Starts or queues a move of the first motor. */
  moveBy(distance: number, ramp = this.ramp()): void {
    this.api.startTrMove(this.at, { distance, ...ramp });
  }

  /** Waits for anything, and gives how many milliseconds that took. */
  *until(done: () => boolean, what: string, timeoutMs = PATIENCE_MS): Steps<number> {
    const from = this.clock.now();
    do {
      if (this.clock.now() - from > timeoutMs + this.lateMs)
        throw new Inconclusive(`Waited in vain for ${what}.`);
      yield;
      if (this.guarded) this.signal.throwIfAborted();
      if (this.motors.length > 0) this.#sample();
    } while (!done());
    return this.clock.now() - from;
  }

  /** Gives the samples from now until the one that is awaited. */
  *watch(done: (sample: Sample) => boolean, what: string, timeoutMs?: number): Steps<Sample[]> {
    const first = this.samples.length;
    yield* this.until(() => done(this.last), what, timeoutMs);
    return this.samples.slice(first);
  }

  wait(ms: number): Steps<Sample[]> {
    const end = this.clock.now() + ms;
    return this.watch(() => this.clock.now() >= end, 'the clock', Infinity);
  }

  /** Goes by the counters alone, since the stage may be late. */
  untilMoving(timeoutMs?: number): Steps<Sample[]> {
    const from = this.last;
    return this.watch((sample) => !this.#isSamePlace(sample, from), 'motion', timeoutMs);
  }

  untilStill(timeoutMs?: number): Steps<Sample[]> {
    // With a coarse gear, a motor that still moves can go long without a pulse.
    const quietMs = Math.max(30, 10_000 / this.speed);
    let since = this.last;
    const isStill = (sample: Sample): boolean => {
      if (sample.stage !== MotionStage.Stopped || !this.#isSamePlace(sample, since)) since = sample;
      return sample.ms - since.ms >= quietMs;
    };
    return this.watch(isStill, 'the motor to stand', timeoutMs);
  }

  /** Sees a move through that has just been started. */
  *finish(timeoutMs?: number): Steps<Sample[]> {
    return [...(yield* this.untilMoving()), ...(yield* this.untilStill(timeoutMs))];
  }

  /** Takes the first motor to a place. */
  *goTo(place: number): Steps<void> {
    const distance = place - this.last.command;
    if (distance === 0) return;
    this.moveBy(distance);
    yield* this.finish(PATIENCE_MS + (2000 * Math.abs(distance)) / this.speed);
  }

  #isSamePlace(a: Sample, b: Sample): boolean {
    return (
      Math.abs(a.position - b.position) <= this.motor.noise &&
      a.commands.every((command, i) => command === b.commands[i])
    );
  }

  #sample(): void {
    const { api, motors, samples } = this;
    const ms = this.clock.now();
    const stage = api.motionDone(this.at);
    const readings = motors.map((motor) => motor.read());
    const { command, position, rpm, status } = readings[0]!;
    const commands = readings.map((reading) => reading.command);
    samples.push({ ms, stage, command, position, rpm, status, commands });
    if (!this.guarded) return;
    for (const [i, motor] of motors.entries()) {
      motor.guard(readings[i]!);
      // A node that is off the ring goes on giving its last readings.
      if (samples.length % LINK_CHECK_CYCLES === 0 && !api.checkNodeno(motor.address))
        motor.fail('has lost its link');
    }
  }
}
